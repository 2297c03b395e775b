// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/driver/Alignment.h"

#include "core/dsp/Units.h"
#include "core/loudspeaker/driver/DriverCode.h"

#include <cmath>
#include <numeric>

namespace rahmonic {
namespace {

constexpr double averagedPointsPerOctave = 96;

const Measurement& judgedOf(const Driver& driver, std::span<const Id> shown) {
    const auto found = std::ranges::find_first_of(driver.measurements, shown, {}, &Measurement::id);
    return found != driver.measurements.end() ? *found : *mainMeasurement(driver);
}

/// `valueOf` gives a driver's new setting, or throws.
Aligned alignEach(std::span<const SharedDriver> drivers, Range allowed, const auto& valueOf) {
    Aligned aligned;
    for (const SharedDriver& driver : drivers) {
        try {
            const double value = valueOf(*driver);
            if (!allowed.contains(value))
                throw Error(DriverCode::TooFarToAlign);
            aligned.values[driver->id] = value;
        } catch (...) {
            aligned.errors.push_back(currentError(driver->name));
        }
    }
    return aligned;
}

} // namespace

double meanLevelDb(const Result& result, Range hz) {
    if (result.measurement.role == Role::Impedance)
        throw Error(DriverCode::NoLevelToAlign);
    const double octaves = std::log2(hz.width() > 0 ? hz.highest / hz.lowest : 1);
    const auto steps = static_cast<std::size_t>(std::ceil(averagedPointsPerOctave * octaves));
    std::vector<double> at{hz.lowest};
    for (std::size_t step = 1; step <= steps; ++step)
        at.push_back(hz.lowest * std::exp2(octaves * static_cast<double>(step) / static_cast<double>(steps)));

    Response response;
    if (result.measurement.curve)
        response = responseOf(*result.measurement.curve, at);
    else if (hz.highest < nyquistHz(result, Stage::After))
        response = responseOf(samplesOf(result, Stage::After), at);
    if (response.hz.size() < at.size())
        throw Error(DriverCode::BandNotCovered, {hz.lowest, hz.highest});
    const std::vector<double> levelsDb = adjusted(std::move(response), result.adjustment).levelDb;
    return std::reduce(levelsDb.begin(), levelsDb.end()) / static_cast<double>(levelsDb.size());
}

Aligned alignedOffsetsDb(std::span<const SharedDriver> drivers, const Driver& reference,
                         const LevelAlignment& alignment, Results& results, std::span<const Id> shown) {
    checkRanges(alignment);
    const Range hz{std::min(alignment.fromHz, alignment.toHz), std::max(alignment.fromHz, alignment.toHz)};
    const auto levelDbOf = [&](const Driver& driver) {
        return naming(driver.name, [&] { return meanLevelDb(results.of(driver, judgedOf(driver, shown)), hz); });
    };
    const double wantedDb = alignment.levelDb ? *alignment.levelDb : levelDbOf(reference);
    return alignEach(drivers, Driver::offsetRangeDb,
                     [&](const Driver& driver) { return driver.offsetDb + (wantedDb - levelDbOf(driver)); });
}

Aligned alignedDelaysMs(std::span<const SharedDriver> drivers, const Driver& reference, Results& results,
                        std::span<const Id> shown) {
    const auto afterTimeZeroMs = [&](const Driver& driver) {
        if (!judgedOf(driver, shown).impulse)
            throw Error(Message{DriverCode::NoArrivalToAlign, {}, driver.name});
        return results.surveyOf(judgedOf(driver, shown))->arrival.peakMs - results.timeZeroMs(driver);
    };
    const double referenceMs = afterTimeZeroMs(reference);
    return alignEach(drivers, Driver::delayRangeMs,
                     [&](const Driver& driver) { return reference.delayMs + (referenceMs - afterTimeZeroMs(driver)); });
}

Placement placementOf(const Adjustment& own, const Adjustment& base) {
    return {(own.inverted ? -1 : 1) * fromDb(own.gainDb() - base.gainDb()),
            (own.delayMs - own.referenceDelayMs) - (base.delayMs - base.referenceDelayMs)};
}

} // namespace rahmonic
