// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/driver/Cleaning.h"

#include "core/dsp/Units.h"
#include "core/loudspeaker/driver/DriverCode.h"
#include "core/loudspeaker/driver/NearField.h"
#include "core/loudspeaker/fit/FitCode.h"

namespace rahmonic {
namespace {

/// What a shared window keeps of the latest arrival, at the least.
constexpr double shortestReachMs = 0.5;
/// Even behind a loudspeaker, the direct sound is not further below the loudest reflection.
constexpr double weakestDirectDb = -40;

double largestIn(const ImpulseResponse& response, double fromMs, double toMs) {
    const auto indexAt = [&](double ms) {
        return static_cast<std::size_t>(
            std::clamp<double>(response.indexAt(ms), 0, static_cast<double>(response.samples.size())));
    };
    double largest = 0;
    for (std::size_t n = indexAt(fromMs), end = indexAt(toMs); n < end; ++n)
        largest = std::max(largest, std::abs(response.samples[n]));
    return largest;
}

/// Why the parts of a near field cannot be summed, as a warning that the fit goes without some.
Message withoutNearField(const Message& reason) {
    if (reason.is(DriverCode::NoNearCone))
        return {DriverCode::NearFieldLacksCone};
    if (reason.is(DriverCode::NeedsDiameter))
        return {DriverCode::NearFieldLacksDiameter, {reason.source}};
    if (reason.is(DriverCode::NeedsPhase))
        return {DriverCode::NearFieldLacksPhase, {reason.source}};
    return {FitCode::NearFieldIgnored};
}

/// A port that cannot be added leaves the cone, which the fit knows what to make of.
std::optional<NearFieldInput> usableNearField(std::vector<Measurement>& nearFields, const std::optional<Baffle>& baffle,
                                              std::vector<Message>& warnings) {
    try {
        return nearFieldEvidence(nearFields, baffle);
    } catch (const Error& error) {
        warnings.push_back(withoutNearField(error.message()));
    }
    const auto cone = std::ranges::find(nearFields, Role::NearCone, &Measurement::role);
    if (cone == nearFields.end())
        return std::nullopt;
    nearFields = {Measurement(*cone)};
    return nearFieldEvidence(nearFields, baffle);
}

/// Takes out of `input` what cannot be used.
FitEvidence evidenceFrom(const Measurement& measurement, CleaningInput& input, std::vector<Message>& warnings) {
    FitEvidence evidence{measurement.name, measurement.distanceM};
    if (input.settings.method != Method::Fit) {
        std::string unused;
        for (const auto* measurements : {&input.otherDistances, &input.nearFields}) {
            for (const Measurement& one : *measurements)
                unused += (unused.empty() ? "" : ", ") + one.name;
        }
        if (!input.otherDistances.empty() || !input.nearFields.empty())
            warnings.push_back({DriverCode::EvidenceNeedsFit, {unused}});
        return evidence;
    }
    for (const Measurement& other : input.otherDistances)
        evidence.otherDistances.push_back({other.impulse, findArrival(*other.impulse), other.distanceM, other.name});
    if (!input.nearFields.empty())
        evidence.nearField = usableNearField(input.nearFields, input.baffle, warnings);
    return evidence;
}

UsedEvidence evidenceUsedBy(const Fit& fit, const CleaningInput& input) {
    UsedEvidence used;
    for (const std::size_t index : std::span(fit.usedFarFields).subspan(1))
        used.otherDistances.push_back(input.otherDistances.at(index - 1).name);
    if (fit.usedNearField)
        std::ranges::transform(input.nearFields, std::back_inserter(used.nearFields), &Measurement::name);
    return used;
}

Cleaning cleaningOf(const Measurement& measurement, const Survey& survey, const CleanSettings& settings,
                    const FitEvidence& evidence) {
    Cleaning cleaning{measurement, survey, clean(measurement.impulse, survey, settings, evidence)};
    if (cleaning.cleaned.fallback)
        cleaning.warnings.push_back(*cleaning.cleaned.fallback);
    std::ranges::copy(cleaning.cleaned.warnings, std::back_inserter(cleaning.warnings));
    return cleaning;
}

/// Nothing if the response holds no sound near the axis's arrival.
std::optional<Survey> surveyNear(const Survey& axis, const ImpulseResponse& response) {
    const double axisMs = axis.arrival.peakMs;
    const double before = largestIn(response, -HUGE_VAL, axisMs - strayMs);
    const double around = largestIn(response, axisMs - strayMs, axisMs + strayMs);
    const double after = largestIn(response, axisMs + strayMs, HUGE_VAL);
    if (around <= before || around <= fromDb(weakestDirectDb) * after)
        return std::nullopt;
    const Arrival arrival = findArrivalNear(response, axisMs);
    Survey survey = axis.withLeadIn ? surveyOf(response, arrival) : Survey{arrival, {}, {}};
    survey.reflections = axis.reflections;
    return survey;
}

} // namespace

CleaningInput cleaningInputOf(const Driver& driver, const Measurement& measurement, bool withNearField) {
    if (measurement.role != Role::FarField)
        return {{.method = Method::None}};
    CleaningInput input{driver.clean};
    for (const Measurement& other : driver.measurements) {
        if (isOtherDistance(other, measurement))
            input.otherDistances.push_back(other);
        else if (withNearField && isNearField(other))
            input.nearFields.push_back(other);
    }
    if (!input.nearFields.empty())
        input.baffle = driver.baffle;
    return input;
}

Cleaning cleanAlone(const Measurement& measurement, const Survey& survey, const CleaningInput& input, FitMemory& fits) {
    if (measurement.role != Role::FarField)
        return cleaningOf(measurement, {survey.arrival, {}, {}}, input.settings, {});
    std::vector<Message> leftOut;
    CleaningInput usable = input;
    FitEvidence evidence = evidenceFrom(measurement, usable, leftOut);
    evidence.memory = &fits;
    Cleaning cleaning = cleaningOf(measurement, survey, input.settings, evidence);
    std::ranges::copy(leftOut, std::back_inserter(cleaning.warnings));
    if (cleaning.cleaned.fit)
        cleaning.evidence = evidenceUsedBy(*cleaning.cleaned.fit, usable);
    return cleaning;
}

Cleaning cleanBeside(const Cleaning& axis, const Measurement& measurement, const CleanSettings& settings) {
    const ImpulseResponse& response = *measurement.impulse;
    const std::optional<Survey> near = surveyNear(axis.survey, response);
    const Survey survey = near ? *near : surveyOf(response);
    const double lagMs = survey.arrival.peakMs - axis.survey.arrival.peakMs;
    const bool strays = !near && std::abs(lagMs) > strayMs; // it seems to have another time zero

    CleanSettings shared = inWindowOf(axis.cleaned, settings, std::span(&survey.arrival, strays ? 0 : 1));
    if (strays && shared.startMs && shared.stopMs) {
        *shared.startMs += lagMs;
        *shared.stopMs += lagMs;
    }
    shared.method = axis.cleaned.method;
    shared.lifters = axis.cleaned.lifters;
    Cleaning cleaning = cleaningOf(measurement, survey, shared, {.sharedModel = axis.cleaned.fit});

    if (cleaning.cleaned.fit) {
        cleaning.evidence = axis.evidence;
        cleaning.evidence.bassModel = axis.measurement.name;
    }
    // Whatever made the axis fall back or go without evidence holds for this angle too.
    std::ranges::copy_if(axis.warnings, std::back_inserter(cleaning.warnings),
                         [&](const Message& one) { return std::ranges::count(axis.cleaned.warnings, one) == 0; });
    if (strays)
        cleaning.warnings.push_back({DriverCode::StrayArrival, {survey.arrival.peakMs, axis.survey.arrival.peakMs}});
    if (const double rateHz = cleaning.cleaned.after.rateHz; rateHz < response.rateHz)
        cleaning.warnings.push_back({DriverCode::EndsAtAxisRate, {rateHz / 2, rateHz}});
    return cleaning;
}

CleanSettings inWindowOf(const Cleaned& cleaned, CleanSettings settings, std::span<const Arrival> arrivals,
                         double latestStopMs) {
    if (cleaned.method == Method::None)
        return settings;
    double startMs = cleaned.gate.startMs;
    double lastArrivalMs = cleaned.arrivalMs;
    for (const Arrival& arrival : arrivals) {
        startMs = std::min(startMs, std::max(arrival.onsetMs, arrival.peakMs - strayMs));
        lastArrivalMs = std::max(lastArrivalMs, arrival.peakMs);
    }
    const double stopMs = std::max(std::min(cleaned.gate.stopMs, latestStopMs), lastArrivalMs + shortestReachMs);
    settings.startMs = settings.startMs.value_or(startMs);
    settings.stopMs = settings.stopMs.value_or(stopMs);
    settings.window = cleaned.gate.shape;
    settings.taperShare = cleaned.gate.taperShare;
    return settings;
}

} // namespace rahmonic
