// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/Unmeasured.h"

#include "core/dsp/Spectrum.h"
#include "core/loudspeaker/fit/BandPower.h"
#include "core/loudspeaker/fit/FitCode.h"

namespace rahmonic::fit {
namespace {

/// How many points from the start are buried, taking no single null or peak for the edge.
std::size_t buriedCount(auto from, auto to) {
    std::size_t count = 0;
    int lead = 0;
    int most = 0;
    for (auto point = from; point != to; ++point) {
        lead += *point ? 1 : -1;
        if (lead > most) {
            most = lead;
            count = static_cast<std::size_t>(point - from) + 1;
        }
    }
    return count;
}

std::vector<Range> unmeasuredRanges(const Fit& fit, const PreparedResponse& prepared, const Powers& powers,
                                    std::span<const double> inRoom, const Tuning::Unmeasured& tuning) {
    const std::vector<double>& hz = fit.band.hz;
    const double gateSamples = (fit.stopMs - fit.startMs) * prepared.sound.rateHz / 1000;
    const std::ptrdiff_t peak = std::ranges::max_element(powers.smoothResult) - powers.smoothResult.begin();
    std::vector<bool> buried;
    for (std::size_t k = 0; k < hz.size(); ++k) {
        // The lower slope is heard in the whole excerpt, and the upper one in the gate.
        const bool lower = std::cmp_less(k, peak);
        const double level = lower ? inRoom[k] : powers.smoothResult[k];
        const double noise =
            powers.noise[k] * (lower ? tuning.roomNoiseMargin * static_cast<double>(prepared.whole.size())
                                     : tuning.gateNoiseMargin * gateSamples);
        const double faintest = powers.loudest * (lower ? tuning.leakPower : tuning.faintestPower);
        buried.push_back(level < tuning.unsweptShare * powers.smoothResult[k] || level < noise ||
                         std::min(level, powers.smoothResult[k]) < faintest);
    }
    std::vector<Range> ranges;
    if (const std::size_t count = buriedCount(buried.begin(), buried.begin() + peak); count > 0)
        ranges.push_back({0, hz[count]});
    if (const std::size_t count = buriedCount(buried.rbegin(), buried.rend() - peak - 1); count > 0)
        ranges.push_back({hz[hz.size() - 1 - count], prepared.sound.rateHz / 2});
    return ranges;
}

/// Inside an unmeasured range the curve is the model's guess, and the band opens quickly.
void openBand(Fit& fit, const Tuning& tuning) {
    TrustBand& band = fit.band;
    for (const Range& range : fit.unmeasuredHz) {
        for (std::size_t k = 0; k < band.hz.size(); ++k) {
            if (!range.contains(band.hz[k]))
                continue;
            const double octaves = std::log2(range.lowest > 0 ? band.hz[k] / range.lowest : range.highest / band.hz[k]);
            const double guessDb = tuning.unmeasured.edgeDb + tuning.unmeasured.perOctaveDb * octaves;
            band.lowDb[k] = -std::min(tuning.band.widestDb, std::hypot(band.lowDb[k], guessDb));
            band.highDb[k] = std::min(tuning.band.widestDb, std::hypot(band.highDb[k], guessDb));
        }
    }
}

/// However unsure the level is in the stopband, it does not climb again there.
void capStopband(Fit& fit, std::span<const double> powers, double leastCapDb) {
    TrustBand& band = fit.band;
    const double capDb =
        toDb(interpolate(band.hz, powers, fit.stopbandHz)) / 2 + interpolate(band.hz, band.highDb, fit.stopbandHz);
    for (std::size_t k = 0; k < band.hz.size() && band.hz[k] < fit.stopbandHz; ++k)
        band.highDb[k] = std::min(band.highDb[k], std::max(capDb - toDb(powers[k]) / 2, leastCapDb));
}

void allowForLateSweep(Fit& fit, const Powers& powers, std::span<const double> inRoom,
                       const Tuning::Unmeasured& tuning) {
    TrustBand& band = fit.band;
    if (fit.unmeasuredHz.empty() || fit.unmeasuredHz.front().lowest > 0)
        return;
    const double edgeHz = fit.unmeasuredHz.front().highest;
    const double resultPower = interpolate(band.hz, powers.smoothResult, edgeHz);
    if (edgeHz < tuning.lateSweepFromHz || resultPower < tuning.lateSweepPower * powers.loudest ||
        interpolate(band.hz, inRoom, edgeHz) > tuning.lateSweepShare * resultPower)
        return;
    fit.warnings.push_back({FitCode::SweepBeganLate, {std::round(edgeHz)}});
    for (std::size_t k = 0; k < band.hz.size(); ++k)
        band.highDb[k] = std::max(band.highDb[k],
                                  tuning.fadeInDb * std::pow(std::min(1.0, edgeHz / band.hz[k]), tuning.fadeInPower));
}

} // namespace

void allowForUnmeasured(Fit& fit, const PreparedResponse& prepared, const Powers& powers, const Tuning& tuning) {
    const std::vector<double> inRoom = BandPower(prepared.whole, prepared.sound.rateHz).smoothed(fit.band.hz, 1.0 / 3);
    fit.unmeasuredHz = unmeasuredRanges(fit, prepared, powers, inRoom, tuning.unmeasured);
    openBand(fit, tuning);
    capStopband(fit, powers.smoothResult, tuning.unmeasured.leastCapDb);
    allowForLateSweep(fit, powers, inRoom, tuning.unmeasured);
}

} // namespace rahmonic::fit
