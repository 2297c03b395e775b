// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/clean/Clean.h"

#include "core/dsp/Spectrum.h"
#include "core/loudspeaker/clean/FitLifters.h"
#include "core/loudspeaker/clean/Lifters.h"
#include "core/loudspeaker/fit/FitCode.h"
#include "core/loudspeaker/fit/FitMemory.h"
#include "core/loudspeaker/response/LoudspeakerCode.h"

#include <bit>

namespace rahmonic {
namespace {

/// A band-limited peak rings for about this long before it rises.
constexpr double gateLeadMs = 1;
constexpr double gateMarginMs = 0.4;
/// findReflections looks no further.
constexpr double surveyedMs = 20;
/// A roll-off at 20 Hz has died away by then.
constexpr double longestFoundReachMs = 200;
/// The lifters that run on from their position were published with a window that holds many reflections.
constexpr double runningLifterReachMs = 15;

/// How long after the arrival no late echo comes. A sample's step stands for its treble, which ringing bass lacks.
double quietReachMs(const ImpulseResponse& response, double arrivalMs) {
    constexpr double weakestEchoDb = -40;
    double directStep = 0;
    const auto first = static_cast<std::size_t>(std::max(1.0, response.indexAt(arrivalMs - gateLeadMs)));
    for (std::size_t n = first; n < response.samples.size(); ++n) {
        const double delayMs = response.timeMs(static_cast<double>(n)) - arrivalMs;
        const double step = std::abs(response.samples[n] - response.samples[n - 1]);
        if (delayMs < surveyedMs)
            directStep = std::max(directStep, step);
        else if (delayMs >= longestFoundReachMs)
            return longestFoundReachMs;
        else if (step > directStep * fromDb(weakestEchoDb))
            return delayMs - gateMarginMs;
    }
    return response.endMs() - arrivalMs;
}

double reachBeforeReflections(const ImpulseResponse& response, const Survey& survey) {
    return survey.reflections.empty() ? quietReachMs(response, survey.arrival.peakMs)
                                      : survey.reflections.front().fromMs;
}

/// Just after the reflections that the lifters remove, since a room has more that are too weak to be listed. Only if
/// nothing at all follows does the gate stay open for the bass.
double reachForLifters(const ImpulseResponse& response, const Survey& survey, const CleanSettings& settings) {
    const auto first = std::span(survey.reflections).first(std::min<std::size_t>(1, survey.reflections.size()));
    double lastMs = 0;
    for (const Lifter& lifter :
         settings.lifters.value_or(findLifters(settings.foundLifterKind, first, HUGE_VAL, response.rateHz))) {
        const double runningMs = std::max(runningLifterReachMs, 2 * lifter.positionMs);
        lastMs = std::max(lastMs, isCentred(lifter.kind) ? lifter.positionMs + lifter.lengthMs / 2 : runningMs);
    }
    if (lastMs == 0)
        return reachBeforeReflections(response, survey);
    const double quietMs = quietReachMs(response, survey.arrival.peakMs);
    const bool nothingFollows = (survey.reflections.empty() || survey.reflections.back().delayMs < lastMs) &&
                                quietMs >= std::min(longestFoundReachMs, response.endMs() - survey.arrival.peakMs);
    return std::max(lastMs + gateMarginMs, nothingFollows ? quietMs : 0);
}

Gate gateFor(Method method, const ImpulseResponse& response, const Survey& survey, const CleanSettings& settings) {
    if (method == Method::None)
        return {response.startMs, response.endMs(), GateShape::Rectangular};
    const double arrivalMs = survey.arrival.peakMs;
    const double foundStartMs = std::max(response.startMs, std::min(survey.arrival.onsetMs, arrivalMs - gateLeadMs));
    Gate gate{settings.startMs.value_or(foundStartMs), 0, settings.window, settings.taperShare};
    if (settings.stopMs) {
        gate.stopMs = *settings.stopMs;
        return gate;
    }
    const double reachMs = method == Method::Fdw       ? fdwReachMs(settings.fdwCycles)
                           : method == Method::Lifters ? reachForLifters(response, survey, settings)
                                                       : reachBeforeReflections(response, survey);
    gate.stopMs = arrivalMs + reachMs;
    // A file that was cut short elsewhere is taken whole, and the taper must not reach into its direct sound.
    if (gate.stopMs >= response.endMs() - 1e-9) {
        gate.stopMs = response.endMs();
        gate.shape = GateShape::Rectangular;
    } else if (gate.startMs < arrivalMs) {
        gate.taperShare = std::min(gate.taperShare, reachMs / gate.lengthMs());
    }
    return gate;
}

void addWarnings(std::vector<Message>& warnings, std::span<const Message> more) {
    const std::size_t known = warnings.size();
    for (const Message& warning : more) {
        const auto earlier = std::span(warnings).first(known);
        if (std::ranges::find(earlier, warning.code, &Message::code) == earlier.end())
            warnings.push_back(warning);
    }
}

FitOutcome fitFor(const SharedImpulse& response, const Survey& survey, const CleanSettings& settings,
                  const FitEvidence& evidence, const Gate& gate) {
    const FitEdit edit = fitEditOf(settings.fitLifters);
    if (evidence.sharedModel)
        return applyFit(*evidence.sharedModel, *response, gate.startMs, gate.stopMs, edit);
    FitInput input{{{response, survey.arrival, evidence.distanceM, evidence.name}},
                   evidence.nearField,
                   settings.startMs,
                   settings.stopMs,
                   edit};
    input.farFields.insert(input.farFields.end(), evidence.otherDistances.begin(), evidence.otherDistances.end());
    return evidence.memory != nullptr ? fitLoudspeaker(input, settings.fit, *evidence.memory)
                                      : fitLoudspeaker(input, settings.fit);
}

void takeFit(Cleaned& result, FitOutcome outcome, const ImpulseResponse& response, std::span<const Lifter> lifters) {
    if (auto* reason = std::get_if<Message>(&outcome)) {
        result.method = Method::Gate;
        result.fallback = std::move(*reason);
        return;
    }
    result.fit = std::make_shared<const Fit>(std::move(std::get<Fit>(outcome)));
    result.gate.startMs = result.fit->startMs;
    result.gate.stopMs = result.fit->stopMs;
    result.before = gated(response, result.gate);
    result.after = result.fit->cleaned;
    result.after.splOffsetDb = response.splOffsetDb;
    result.lifters = withFoundLifters(lifters, *result.fit);
    addWarnings(result.warnings, result.fit->warnings);
    for (const Lifter& lifter : lifters)
        warnIfBeyondGate(result.warnings, lifter, result.gate.stopMs - result.arrivalMs);
}

void takeLifters(Cleaned& result, const Survey& survey, CleanSettings settings) {
    if (!settings.lifters) {
        const double reachMs = result.gate.stopMs - result.arrivalMs;
        settings.lifters = findLifters(settings.foundLifterKind, survey.reflections, reachMs, result.before.rateHz);
        for (Lifter& lifter : *settings.lifters) {
            lifter.shape = settings.foundLifterShape.value_or(lifter.shape);
            lifter.rahmonics = settings.foundLifterRahmonics.value_or(lifter.rahmonics);
        }
        if (settings.lifters->empty())
            result.warnings.push_back({LoudspeakerCode::NoReflectionToLifter});
    }
    Liftered outcome = liftered(result.before, result.arrivalMs, settings);
    result.after = std::move(outcome.response);
    result.lifters = std::move(*settings.lifters);
    result.weightingDbPerMs = settings.weightingDbPerMs;
    result.edited = settings.edited;
    addWarnings(result.warnings, outcome.warnings);
}

/// The reflections that the gate lets in and none of `lifters` removes, as loud as the gate leaves them.
std::vector<Reflection> reflectionsLeftIn(const Cleaned& result, const Survey& survey,
                                          std::span<const Lifter> lifters) {
    std::vector<Reflection> left;
    for (Reflection reflection : survey.reflections) {
        const auto covers = [&](const Lifter& lifter) {
            return lifter.enabled && std::ranges::any_of(lifterSpansMs(lifter, reflection.toMs),
                                                         [&](Range span) { return span.contains(reflection.delayMs); });
        };
        const double weight = result.gate.weightAt(result.arrivalMs + reflection.delayMs);
        if (weight == 0 || std::ranges::any_of(lifters, covers))
            continue;
        reflection.levelDb += toDb(weight);
        left.push_back(reflection);
    }
    return left;
}

double jointGainOf(std::span<const Reflection> reflections) {
    double sum = 0;
    double power = 0;
    for (const Reflection& reflection : reflections) {
        sum += fromDb(reflection.levelDb);
        power += fromDb(2 * reflection.levelDb);
    }
    return std::min(sum, std::sqrt(2 * power)); // many seldom add in phase: two standard deviations
}

void noteKeptReflections(Cleaned& result, const Survey& survey) {
    result.gatedEchoGain = jointGainOf(reflectionsLeftIn(result, survey, {}));
    if (result.method != Method::Gate && result.method != Method::Lifters)
        return; // the other methods reckon with theirs
    const std::vector<Reflection> kept = reflectionsLeftIn(result, survey, result.lifters);
    result.keptEchoGain = jointGainOf(kept);
    if (!kept.empty())
        result.warnings.push_back({FitCode::StopAfterReflection, {std::round(10 * kept.front().delayMs) / 10}});
}

double lowestResolvedHz(const Cleaned& result, const Survey& survey) {
    const double stopMs = std::min(result.gate.stopMs, result.before.endMs()) - (result.fit ? result.fit->openedMs : 0);
    const double reachMs =
        stopMs - (stopMs > result.arrivalMs ? std::max(result.arrivalMs, result.gate.startMs) : result.gate.startMs);
    // Below this, the frequency-dependent window lets in more than a sixteenth of the first reflection.
    const double fdwHz = survey.reflections.empty() ? 0 : 1000 * result.fdwCycles / survey.reflections.front().delayMs;
    return std::max(1000 / reachMs, fdwHz);
}

/// A lifter replaces what the longer gate measured by a guess, so it earns no more trust than a gate that ends there.
double gateTrustedFromHz(const Cleaned& cleaned) {
    double hz = cleaned.resolvedFromHz;
    for (const Lifter& lifter : cleaned.lifters) {
        if (lifter.enabled)
            hz = std::max(hz, 1000 / lifter.positionMs);
    }
    return hz;
}

CepstrumCurve cepstrumCurve(const ImpulseResponse& response, CepstrumKind kind, std::size_t size, double withinMs) {
    const Cepstrum c = cepstrum(response.samples, kind, size);
    const std::size_t half = size / 2;
    const double wanted = std::floor(withinMs * response.rateHz / 1000 + 1e-6);
    const auto reach = static_cast<std::size_t>(std::clamp(wanted, 0.0, static_cast<double>(half)));
    const std::size_t negative = std::min(reach, half - 1);
    CepstrumCurve curve{{{}, response.rateHz, -1000 * static_cast<double>(negative) / response.rateHz}};
    auto& values = curve.values.samples;
    values.assign(c.values.end() - static_cast<std::ptrdiff_t>(negative), c.values.end());
    values.insert(values.end(), c.values.begin(), c.values.begin() + static_cast<std::ptrdiff_t>(reach) + 1);
    if (!c.phaseSettled)
        curve.warnings.push_back({LoudspeakerCode::PhaseNotSettled});
    return curve;
}

CepstrumCurve cepstrumAsEdited(const Cleaned& cleaned, const ImpulseResponse& response, CepstrumKind kind,
                               double withinMs) {
    // A result that is longer than the gate is its padding already, filled by a tail.
    const std::size_t size =
        std::max(cepstrumSizeFor(cleaned.before.samples.size()), std::bit_ceil(cleaned.after.samples.size()));
    return cepstrumCurve(weighted(response, cleaned.weightingDbPerMs), kind, size, withinMs);
}

} // namespace

Cleaned clean(const SharedImpulse& response, const Survey& survey, const CleanSettings& settings,
              const FitEvidence& evidence) {
    if (!response)
        throw Error(LoudspeakerCode::NoImpulseResponse);
    checkRanges(settings);
    Cleaned result{.method = settings.method, .arrivalMs = survey.arrival.peakMs, .warnings = survey.warnings};
    const SharedImpulse& samples = survey.withLeadIn && settings.method != Method::None ? survey.withLeadIn : response;
    result.gate = gateFor(settings.method, *samples, survey, settings);
    result.before = gatedSignal(*samples, result.gate);
    if (result.arrivalMs < result.gate.startMs - 1000 / response->rateHz || result.arrivalMs > result.gate.stopMs)
        result.warnings.push_back({LoudspeakerCode::GateMissesArrival, {result.arrivalMs}});

    if (settings.method == Method::Fit) {
        takeFit(result, fitFor(samples, survey, settings, evidence, result.gate), *samples, settings.fitLifters);
    } else if (settings.method == Method::Lifters) {
        takeLifters(result, survey, settings);
    } else if (settings.method == Method::Fdw) {
        result.fdwCycles = settings.fdwCycles;
        result.after = frequencyDependentWindow(result.before, result.arrivalMs, settings.fdwCycles);
    }
    if (result.method == Method::Gate || result.method == Method::None)
        result.after = result.before;
    noteKeptReflections(result, survey);
    result.resolvedFromHz = lowestResolvedHz(result, survey);
    return result;
}

Cleaned gateAloneOf(const Cleaned& cleaned) {
    return {.method = Method::Gate,
            .arrivalMs = cleaned.arrivalMs,
            .gate = cleaned.gate,
            .before = cleaned.before,
            .after = cleaned.before,
            .resolvedFromHz = cleaned.resolvedFromHz,
            .gatedEchoGain = cleaned.gatedEchoGain,
            .keptEchoGain = cleaned.gatedEchoGain};
}

TrustBand bandOf(const Cleaned& cleaned) {
    if (cleaned.fit)
        return cleaned.fit->band;
    // A gate's error falls with the number of periods that it holds, down to the detail that it smooths away.
    constexpr double detailDb = 0.7;
    constexpr double atOnePeriodDb = 2;
    constexpr double deepestNotchGain = 0.1;
    const double widestDb = cleaned.method == Method::Fdw ? 15 : 60; // the fdw's bass is the room's, not a guess
    const double trustedHz = gateTrustedFromHz(cleaned);
    TrustBand band{.hz = logFrequencies(10, cleaned.after.rateHz / 2, 48)};
    for (const double hz : band.hz) {
        const double periods = hz / trustedHz;
        const double eitherWayDb = std::min(widestDb, detailDb + atOnePeriodDb / std::pow(periods, 1.5));
        band.lowDb.push_back(toDb(1 / (1 + cleaned.keptEchoGain)) - eitherWayDb);
        band.highDb.push_back(eitherWayDb - toDb(std::max(1 - cleaned.keptEchoGain, deepestNotchGain)));
    }
    band.modelShare.resize(band.hz.size());
    return band;
}

std::optional<double> trustedFromHz(const Cleaned& cleaned) {
    if (!cleaned.fit)
        return gateTrustedFromHz(cleaned);
    return cleaned.fit->trusted ? std::optional(cleaned.fit->trusted->fromHz) : std::nullopt;
}

CepstrumCurve cepstrumOf(const ImpulseResponse& response, CepstrumKind kind, double withinMs) {
    return cepstrumCurve(response, kind, cepstrumSizeFor(response.samples.size()), withinMs);
}

CepstrumCurve cepstrumAfter(const Cleaned& cleaned, CepstrumKind kind, double withinMs) {
    return cepstrumAsEdited(cleaned, cleaned.after, kind, withinMs);
}

Cepstra cepstraOf(const Cleaned& cleaned, CepstrumKind kind, double withinMs) {
    Cepstra cepstra{cepstrumAsEdited(cleaned, cleaned.before, kind, withinMs), {}};
    cepstra.after = cleaned.after == cleaned.before ? cepstra.before : cepstrumAfter(cleaned, kind, withinMs);
    return cepstra;
}

} // namespace rahmonic
