// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/driver/NearField.h"

#include "core/dsp/Spectrum.h"
#include "core/loudspeaker/driver/Combination.h"
#include "core/loudspeaker/driver/DriverCode.h"

#include <fmt/format.h>

namespace rahmonic {
namespace {

std::vector<Measurement> nearFieldsOf(std::span<const Measurement> measurements) {
    std::vector<Measurement> near;
    std::ranges::copy_if(measurements, std::back_inserter(near), isNearField);
    std::ranges::stable_sort(near, {}, &Measurement::role);
    if (near.empty() || near.front().role != Role::NearCone)
        throw Error(DriverCode::NoNearCone);
    return near;
}

Response wholeResponseOf(const Measurement& measurement, std::span<const double> hz) {
    if (!measurement.impulse)
        return responseOf(*measurement.curve, hz);
    const auto end = std::ranges::lower_bound(hz, measurement.impulse->rateHz / 2);
    return responseOf(*measurement.impulse, {hz.begin(), end});
}

Response cleanedResponseOf(const Result& result, std::span<const double> hz) {
    if (!result.cleaned)
        return responseOf(*result.measurement.curve, hz);
    const auto end = std::ranges::lower_bound(hz, nyquistHz(result, Stage::After));
    return responseOf(result.cleaned->after, {hz.begin(), end}, {.arrivalMs = result.cleaned->arrivalMs});
}

double resolvedFromHz(const Result& result) {
    return result.cleaned ? result.cleaned->resolvedFromHz : 0;
}

Response sumOf(const std::vector<Response>& parts) {
    return parts.size() == 1 ? parts.front() : combined(CurveOperation::Sum, parts);
}

void applyBaffleStep(Response& response, const Baffle& baffle) {
    for (std::size_t k = 0; k < response.hz.size(); ++k) {
        const Complex step = baffleStep(baffle, response.hz[k]);
        response.levelDb[k] += toDb(std::abs(step));
        if (!response.phaseDeg.empty())
            response.phaseDeg[k] += std::arg(step) * degreesPerRadian;
    }
}

/// The octave above what the far field resolves, moved down as far as the near field's limit demands.
Range crossoverOf(const MergeInput& input, const SpliceSettings& settings) {
    constexpr double lowestHz = 150; // below it, even a long window holds the room's modes
    if (settings.fromHz || settings.toHz)
        return {settings.fromHz.value_or(settings.toHz.value_or(0) / 2),
                settings.toHz.value_or(settings.fromHz.value_or(0) * 2)};
    const double fromHz = std::max({lowestHz, 1.1 * resolvedFromHz(input.far), input.farField.hz.front()});
    const double toHz = std::min({2 * fromHz, input.limitHz.value_or(HUGE_VAL), input.nearField.hz.back()});
    return {std::round(std::min(fromHz, toHz / std::numbers::sqrt2)), std::floor(toHz)};
}

/// Least squares of `phaseDeg` = -360 f delay + whole half turns. Leaves the half turns that remain.
double matchPhase(Merge& result, const Response& ratio, std::optional<double> givenMs) {
    const auto count = static_cast<double>(ratio.hz.size());
    double meanHz = 0, meanDeg = 0, squares = 0, products = 0;
    for (std::size_t k = 0; k < ratio.hz.size(); ++k) {
        meanHz += ratio.hz[k] / count;
        meanDeg += ratio.phaseDeg[k] / count;
        squares += ratio.hz[k] * ratio.hz[k] / count;
        products += ratio.hz[k] * ratio.phaseDeg[k] / count;
    }
    const double slope = (products - meanHz * meanDeg) / (squares - meanHz * meanHz);
    const double atZeroHzDeg = meanDeg - slope * meanHz;
    // The same microphone gives the same polarity, so the evidence for another must be clear.
    result.inverted = std::abs(wrapDegrees(atZeroHzDeg)) > 135;
    const double polarityDeg = result.inverted ? 180 : 0;
    const double turnsDeg = atZeroHzDeg - wrapDegrees(atZeroHzDeg - polarityDeg);
    result.delayMs = givenMs.value_or(-(products - turnsDeg * meanHz) / squares / 0.36);
    const double leftDeg = meanDeg + 0.36 * meanHz * result.delayMs;
    return leftDeg - wrapDegrees(leftDeg - polarityDeg);
}

Response crossfaded(const Response& near, const Response& far, Range crossoverHz) {
    const bool phased = !near.phaseDeg.empty() && !far.phaseDeg.empty();
    Response merged;
    const auto add = [&](double hz, double nearShare) {
        const auto blend = [&](const std::vector<double>& nearValues, const std::vector<double>& farValues) {
            return std::lerp(interpolate(far.hz, farValues, hz), interpolate(near.hz, nearValues, hz), nearShare);
        };
        merged.hz.push_back(hz);
        merged.levelDb.push_back(blend(near.levelDb, far.levelDb));
        if (phased)
            merged.phaseDeg.push_back(blend(near.phaseDeg, far.phaseDeg));
    };
    for (const double hz : near.hz) {
        if (hz < crossoverHz.lowest)
            add(hz, 1);
    }
    for (const double hz : far.hz) {
        if (hz >= crossoverHz.lowest)
            add(hz, fadeOut(std::log(hz), std::log(crossoverHz.lowest), std::log(crossoverHz.highest)));
    }
    return merged;
}

std::vector<std::string> mergeNotes(const MergeInput& input, const Merge& merged) {
    std::vector<std::string> notes{fmt::format("Near field below {:g} Hz, far field above {:g} Hz",
                                               merged.crossoverHz.lowest, merged.crossoverHz.highest),
                                   fmt::format("Near field matched by {:+.2f} dB and {:+.3f} ms{}", merged.levelDb,
                                               merged.delayMs, merged.inverted ? ", inverted" : "")};
    if (const Cleaned* far = input.far.cleaned.get()) {
        notes.push_back(fmt::format("Far field: {}, window {:.3f} to {:.3f} ms", nameOf(far->method), far->gate.startMs,
                                    far->gate.stopMs));
    }
    return notes;
}

} // namespace

double nearFieldLimitHz(double coneDiameterMm) {
    return 1000 * defaultSoundSpeedMps / (pi * coneDiameterMm);
}

std::vector<Response> nearFieldParts(std::span<const Measurement> measurements, std::span<const double> hz) {
    const std::vector<Measurement> near = nearFieldsOf(measurements);
    std::vector<Response> parts;
    for (const Measurement& measurement : near) {
        Response part = wholeResponseOf(measurement, hz);
        if (near.size() > 1) {
            if (!measurement.diameterMm || part.phaseDeg.empty()) {
                const auto code = measurement.diameterMm ? DriverCode::NeedsPhase : DriverCode::NeedsDiameter;
                throw Error(Message{code, {}, measurement.name});
            }
            part = adjusted(std::move(part), {.offsetDb = toDb(*measurement.diameterMm / *near.front().diameterMm)});
        }
        parts.push_back(std::move(part));
    }
    return parts;
}

NearFieldInput nearFieldEvidence(std::span<const Measurement> measurements, const std::optional<Baffle>& baffle) {
    if (const std::vector<Measurement> near = nearFieldsOf(measurements); near.size() == 1)
        return {near.front().impulse, near.front().curve, baffle};
    const Response sum = sumOf(nearFieldParts(measurements, logFrequencies(5, 2000, 48)));
    return {{},
            std::make_shared<const Curve>(toCurve(sum)),
            baffle,
            std::ranges::count(measurements, Role::NearPort, &Measurement::role) == 0};
}

MergeInput prepareMerge(const Driver& driver, Result far, const ExportSettings& settings) {
    constexpr double highestCurveHz = 200000;
    checkRanges(settings);
    // The whole range, so that the match does not depend on where the export starts; but in step with its rows.
    const double octavesBelow = std::max(0.0, std::ceil(std::log2(settings.fromHz / 10)));
    const auto hz = logFrequencies(settings.fromHz / std::exp2(octavesBelow), highestCurveHz,
                                   settings.pointsPerOctave * std::ceil(48.0 / settings.pointsPerOctave));
    MergeInput input;
    input.parts = nearFieldParts(driver.measurements, hz);
    if (driver.baffle) {
        for (Response& part : input.parts)
            applyBaffleStep(part, *driver.baffle);
    } else {
        input.warnings.push_back({DriverCode::NoBaffle});
    }
    input.nearField = sumOf(input.parts);
    input.far = std::move(far);
    input.farField = cleanedResponseOf(input.far, hz);
    if (input.nearField.hz.empty() || input.farField.hz.empty())
        throw Error(DriverCode::NoCommonFrequencies);

    const std::vector<Measurement> near = nearFieldsOf(driver.measurements);
    for (const Measurement& measurement : near) {
        input.partNames.push_back(measurement.name);
        if (measurement.role == Role::NearCone && measurement.diameterMm)
            input.limitHz = std::min(input.limitHz.value_or(HUGE_VAL), nearFieldLimitHz(*measurement.diameterMm));
    }
    if (peakAtOneSample(near))
        input.warnings.push_back({DriverCode::NearFieldsShareNoTimeZero});
    return input;
}

Merge merge(const MergeInput& input, const SpliceSettings& settings) {
    checkRanges(settings);
    Merge result{.crossoverHz = crossoverOf(input, settings), .warnings = input.warnings};
    const Range range = result.crossoverHz;
    const std::array fields{restricted(input.farField, range), restricted(input.nearField, range)};
    if (fields[0].hz.size() < 2 || fields[0].hz != fields[1].hz)
        throw Error(DriverCode::EmptyCrossover, {range.lowest, range.highest});
    const Response ratio = combined(CurveOperation::Ratio, fields);

    double meanDb = 0;
    double meanSquare = 0;
    for (const double db : ratio.levelDb) {
        meanDb += db / static_cast<double>(ratio.hz.size());
        meanSquare += db * db / static_cast<double>(ratio.hz.size());
    }
    result.levelDb = settings.levelDb.value_or(meanDb);
    const double turnsDeg = ratio.phaseDeg.empty() ? 0 : matchPhase(result, ratio, settings.delayMs);
    result.nearField = adjusted(input.nearField, {.offsetDb = result.levelDb, .delayMs = result.delayMs});
    for (double& deg : result.nearField.phaseDeg)
        deg += turnsDeg;
    result.merged = crossfaded(result.nearField, input.farField, range);

    if (input.limitHz && range.highest > *input.limitHz)
        result.warnings.push_back({DriverCode::AboveNearFieldLimit, {std::round(*input.limitHz)}});
    if (const double resolvedHz = resolvedFromHz(input.far); range.lowest < resolvedHz)
        result.warnings.push_back({DriverCode::BelowFarFieldLimit, {std::round(resolvedHz)}});
    if (const double spreadDb = std::sqrt(std::max(0.0, meanSquare - meanDb * meanDb)); spreadDb > 1)
        result.warnings.push_back({DriverCode::SpliceDisagrees, {std::round(10 * spreadDb) / 10}});
    if (result.inverted)
        result.warnings.push_back({DriverCode::NearFieldInverted});
    return result;
}

Table mergeTable(const MergeInput& input, const Merge& merged) {
    const Response difference = combined(CurveOperation::Ratio, std::array{input.farField, merged.nearField});
    const auto levelsOf = [&](const Response& response) {
        const Range common{difference.hz.front(), difference.hz.back()};
        return adjusted(restricted(response, common), input.far.adjustment).levelDb;
    };
    return {mergeNotes(input, merged),
            {{"Frequency (Hz)", difference.hz, 3},
             {"Merged (dB)", levelsOf(merged.merged), 3},
             {"Near field (dB)", levelsOf(merged.nearField), 3},
             {"Far field alone (dB)", levelsOf(input.farField), 3},
             {"Far minus near (dB)", difference.levelDb, 3}}};
}

Result splicedResult(const MergeInput& input, const Merge& merged, const Result& angle) {
    const std::array fields{cleanedResponseOf(angle, input.farField.hz), input.farField};
    const Response offAxis = combined(CurveOperation::Ratio, fields);
    Response response = restricted(merged.merged, {0, offAxis.hz.back()});
    if (offAxis.phaseDeg.empty())
        response.phaseDeg.clear();
    for (std::size_t k = 0; k < response.hz.size(); ++k) {
        response.levelDb[k] += interpolate(offAxis.hz, offAxis.levelDb, response.hz[k]);
        if (!response.phaseDeg.empty())
            response.phaseDeg[k] += interpolate(offAxis.hz, offAxis.phaseDeg, response.hz[k]);
    }
    Result spliced = angle;
    spliced.measurement.role = Role::Response;
    spliced.measurement.impulse = nullptr;
    spliced.measurement.curve = std::make_shared<const Curve>(Curve{response.hz, response.levelDb, response.phaseDeg});
    spliced.measurement.modelledBelowHz.reset();
    spliced.cleaned = nullptr;
    spliced.evidence.nearFields = input.partNames;
    spliced.notes = mergeNotes(input, merged);
    return spliced;
}

} // namespace rahmonic
