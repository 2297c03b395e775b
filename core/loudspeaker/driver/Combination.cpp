// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/driver/Combination.h"

#include "core/loudspeaker/driver/DriverCode.h"
#include "core/loudspeaker/driver/ModelledBass.h"
#include "core/loudspeaker/driver/TimeZero.h"

#include <fmt/format.h>

namespace rahmonic {
namespace {

/// The phase is unwrapped against the first's, which holds the common delay however coarse the frequencies are.
Response weightedSum(std::span<const Response> parts, double firstWeight, double otherWeight) {
    Response sum = parts.front();
    std::vector<double> turnsDeg;
    for (std::size_t k = 0; k < sum.hz.size(); ++k) {
        Complex total = firstWeight * fromDb(sum.levelDb[k]);
        for (const Response& part : parts.subspan(1))
            total += otherWeight *
                     std::polar(fromDb(part.levelDb[k]), (part.phaseDeg[k] - sum.phaseDeg[k]) / degreesPerRadian);
        sum.levelDb[k] = toDb(std::abs(total));
        turnsDeg.push_back(std::arg(total) * degreesPerRadian);
    }
    unwrap(turnsDeg, 360);
    std::ranges::transform(sum.phaseDeg, turnsDeg, sum.phaseDeg.begin(), std::plus());
    return sum;
}

Response ratioOf(std::span<const Response> parts) {
    Response ratio = parts.front();
    for (const Response& part : parts.subspan(1)) {
        std::ranges::transform(ratio.levelDb, part.levelDb, ratio.levelDb.begin(), std::minus());
        if (part.phaseDeg.empty())
            ratio.phaseDeg.clear();
        std::ranges::transform(ratio.phaseDeg, part.phaseDeg, ratio.phaseDeg.begin(), std::minus());
    }
    return ratio;
}

Response powerAverageOf(std::span<const Response> parts) {
    Response average = parts.front();
    average.phaseDeg.clear();
    for (std::size_t k = 0; k < average.hz.size(); ++k) {
        double power = 0;
        for (const Response& part : parts)
            power += fromDb(2 * part.levelDb[k]) / static_cast<double>(parts.size());
        average.levelDb[k] = toDb(std::sqrt(power));
    }
    return average;
}

/// The parts' calibrations are in the combined curve already. This flat one names them in the header.
SharedCalibration calibrationOfParts(std::span<const Result> parts) {
    std::string names;
    for (const Result& part : parts) {
        if (const SharedCalibration& own = part.adjustment.calibration)
            names += fmt::format("{}{} in {}", names.empty() ? "" : ", ", own->name, part.measurement.name);
    }
    if (names.empty())
        return nullptr;
    Calibration flat;
    flat.name = std::move(names);
    flat.responseDb = Curve{{1, 1e6}, {0, 0}};
    return std::make_shared<const Calibration>(std::move(flat));
}

std::vector<Message> timingWarningsOf(std::span<const Result> parts) {
    std::vector<Measurement> measurements;
    std::vector<NamedTimeZero> timeZeros;
    for (const Result& part : parts) {
        measurements.push_back(part.measurement);
        if (const std::optional<double> ms = removedDelayMs(part))
            timeZeros.push_back({part.measurement.name, *ms});
    }
    return peakAtOneSample(measurements) ? std::vector<Message>{{DriverCode::NoSharedTimeZero}}
                                         : timeZeroWarnings(timeZeros);
}

} // namespace

Response restricted(const Response& response, Range hz) {
    const auto first = std::ranges::lower_bound(response.hz, hz.lowest) - response.hz.begin();
    const auto last = std::max(first, std::ranges::upper_bound(response.hz, hz.highest) - response.hz.begin());
    const auto part = [&](const std::vector<double>& values) {
        return values.empty() ? values : std::vector(values.begin() + first, values.begin() + last);
    };
    return {part(response.hz), part(response.levelDb), part(response.phaseDeg), part(response.groupDelayMs),
            part(response.minimumPhaseDeg)};
}

Response combined(CurveOperation operation, std::span<const Response> responses) {
    if (responses.size() < 2)
        throw Error(DriverCode::NeedsTwoCurves);
    Range common{0, HUGE_VAL};
    for (const Response& response : responses) {
        if (response.hz.empty())
            throw Error(DriverCode::NoCommonFrequencies);
        if (needsPhases(operation) && response.phaseDeg.empty())
            throw Error(DriverCode::NeedsPhase);
        common = {std::max(common.lowest, response.hz.front()), std::min(common.highest, response.hz.back())};
    }
    std::vector<Response> parts;
    for (const Response& response : responses) {
        Response& part = parts.emplace_back(restricted(response, common));
        part.groupDelayMs.clear();
        part.minimumPhaseDeg.clear();
        if (part.hz.empty() || part.hz != parts.front().hz)
            throw Error(DriverCode::NoCommonFrequencies);
    }
    const double share = 1 / static_cast<double>(parts.size());
    switch (operation) {
    case CurveOperation::Sum:
        return weightedSum(parts, 1, 1);
    case CurveOperation::Difference:
        return weightedSum(parts, 1, -1);
    case CurveOperation::Average:
        return weightedSum(parts, share, share);
    case CurveOperation::Ratio:
        return ratioOf(parts);
    case CurveOperation::PowerAverage:
        break;
    }
    return powerAverageOf(parts);
}

Result combinedResult(const CombinedCurve& curve, std::span<const Result> parts, const ExportSettings& rows) {
    ExportSettings partRows = rows;
    partRows.curve = ExportedCurve::Response;
    if (rows.smoothing)
        partRows.smoothing = 0;
    std::vector<Response> responses;
    std::vector<std::string> notes{fmt::format("Operation: {}", nameOf(curve.operation))};
    for (const Result& part : parts) {
        naming(part.measurement.name, [&] {
            responses.push_back(exportedResponse(part, partRows));
            if (needsPhases(curve.operation) && responses.back().phaseDeg.empty())
                throw Error(DriverCode::NeedsPhase);
        });
        const Adjustment& adjustment = part.adjustment;
        notes.push_back(fmt::format("Part: {}, {:+g} dB, {:+g} ms{}", part.measurement.name, adjustment.gainDb(),
                                    adjustment.delayMs, adjustment.inverted ? ", inverted" : ""));
        if (adjustment.referenceDelayMs != parts.front().adjustment.referenceDelayMs)
            notes.back() += fmt::format(", with its own time zero of {:.6f} ms", adjustment.referenceDelayMs);
    }
    Response response = combined(curve.operation, responses);
    if (const int smoothing = partRows.smoothing.value_or(parts.front().smoothing); smoothing > 0)
        notes.push_back(fmt::format("The parts were smoothed to 1/{} octave", smoothing));

    // The header states the delay that was taken out, so it goes back in here. In a ratio it has cancelled.
    const bool isRatio = curve.operation == CurveOperation::Ratio;
    const double referenceMs = isRatio ? 0 : parts.front().adjustment.referenceDelayMs;
    Adjustment stated{.calibration = calibrationOfParts(parts), .referenceDelayMs = referenceMs};
    const auto isSpl = [](const Result& part) { return part.adjustment.splOffsetDb.has_value(); };
    if (!isRatio && std::ranges::all_of(parts, isSpl))
        stated.splOffsetDb = 0;
    Result result =
        resultOfCurve(curve.name, adjusted(std::move(response), {.delayMs = referenceMs}), stated, std::move(notes));
    if (const Result& first = parts.front(); first.arrivalMs && !isRatio)
        result.arrivalMs = *first.arrivalMs + first.adjustment.delayMs;
    if (!isRatio)
        result.measurement.removedDelayMs = parts.front().measurement.removedDelayMs;
    if (needsPhases(curve.operation))
        result.warnings = timingWarningsOf(parts);
    for (const Result& part : parts) {
        std::ranges::copy(part.warnings, std::back_inserter(result.warnings));
        if (modelledBelowHz(part) > modelledBelowHz(result))
            result.measurement.modelledBelowHz = modelledBelowHz(part);
    }
    return result;
}

} // namespace rahmonic
