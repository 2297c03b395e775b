// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/clean/Spikes.h"

#include "core/dsp/DampedSpectrum.h"
#include "core/dsp/Window.h"
#include "core/loudspeaker/clean/Clean.h"
#include "core/loudspeaker/clean/Lifters.h"

#include <bit>

namespace rahmonic {
namespace {

/// As the fit and the reflection finder use, to make a room minimum phase.
constexpr double dampingPerS = 300;
constexpr double leadMs = 1;
/// Under the loudest. A band edge falls so far within a few per cent, and a comb's notch does not stay there.
constexpr double edgeDb = 24;
/// A woofer's roll-off is part of what the pane should show.
constexpr double lowestTweeterEdgeHz = 250;
/// Quieting would make a spike of the cepstrum's end, so that fades out first: over a period of the lowest edge.
constexpr double overhangMs = 1000 / lowestTweeterEdgeHz;
/// Of the peak: what is lower belongs to the line.
constexpr double spikeShare = 0.1;
/// A real reflection's bass is broader than its peak, by about this factor.
constexpr double widthPerSpike = 3;
/// Of its peak's quefrency: no spike begins sooner.
constexpr double earliestShare = 0.8;

DampedSpectrum dampedSpectrumOf(const ImpulseResponse& response, const Arrival& arrival) {
    const auto first = static_cast<std::size_t>(std::max(0.0, response.indexAt(arrival.onsetMs - leadMs)));
    return {std::span(response.samples).subspan(first), response.rateHz, dampingPerS};
}

/// n c[n] from `fromMs` to `toMs`, less its median.
ImpulseResponse heightsBetween(const ImpulseResponse& cepstrum, double fromMs, double toMs) {
    const auto indexAt = [&](double ms) {
        return static_cast<std::size_t>(
            std::clamp(std::round(cepstrum.indexAt(ms)), 0.0, static_cast<double>(cepstrum.samples.size())));
    };
    ImpulseResponse heights{{}, cepstrum.rateHz, cepstrum.timeMs(static_cast<double>(indexAt(fromMs)))};
    for (std::size_t n = indexAt(fromMs); n < indexAt(toMs); ++n)
        heights.samples.push_back(cepstrum.samples[n] * cepstrum.timeMs(static_cast<double>(n)));
    std::vector<double> sorted = heights.samples;
    std::ranges::sort(sorted);
    for (double& height : heights.samples)
        height = std::abs(height - sorted[sorted.size() / 2]);
    return heights;
}

} // namespace

Range playingRangeHz(const ImpulseResponse& response, const Arrival& arrival) {
    const DampedSpectrum spectrum = dampedSpectrumOf(response, arrival);
    const std::vector<double>& levels = spectrum.logLevel;
    const double edge = std::ranges::max(levels) - edgeDb / dbPerNeper;
    const auto plays = [edge](double level) { return level > edge; };
    const auto first = static_cast<std::size_t>(std::ranges::find_if(levels, plays) - levels.begin());
    const auto end = static_cast<std::size_t>(levels.rend() - std::find_if(levels.rbegin(), levels.rend(), plays));
    return {spectrum.hz(first) < lowestTweeterEdgeHz ? 0 : spectrum.hz(first),
            end == levels.size() ? HUGE_VAL : spectrum.hz(end)};
}

ImpulseResponse quieted(ImpulseResponse cepstrum, Range playingHz) {
    constexpr double fadeFromShare = 0.6;
    if (playingHz == Range{0, HUGE_VAL})
        return cepstrum;
    // The ramp comes first, or the large values near 0 would ring into all others.
    std::vector<double>& values = cepstrum.samples;
    const double origin = std::round(cepstrum.indexAt(0));
    std::vector<double> ramped = values;
    for (std::size_t n = 0; n < values.size(); ++n)
        ramped[n] *= static_cast<double>(n) - origin;
    const std::size_t size = std::bit_ceil(values.size() + values.size() / 4);
    std::vector<Complex> bins = rfft(ramped, size);
    for (std::size_t k = 0; k < bins.size(); ++k) {
        const double hz = static_cast<double>(k) * cepstrum.rateHz / static_cast<double>(size);
        bins[k] *=
            std::isfinite(playingHz.highest) ? fadeOut(hz, fadeFromShare * playingHz.highest, playingHz.highest) : 1;
        bins[k] *= playingHz.lowest > 0 ? 1 - fadeOut(hz, playingHz.lowest, 2 * playingHz.lowest) : 1;
    }
    ramped = irfft(bins, size);
    for (std::size_t n = 0; n < values.size(); ++n) {
        if (const double quefrency = static_cast<double>(n) - origin; quefrency != 0)
            values[n] = ramped[n] / quefrency;
    }
    return cepstrum;
}

ImpulseResponse earlyCepstrumOf(const ImpulseResponse& response, const Arrival& arrival, CepstrumKind kind,
                                double lengthMs) {
    const double dbPerMs = kind == CepstrumKind::Minimum ? dampingPerS * dbPerNeper / 1000 : 0;
    // Damped, the response needs no gate, whose edge would show.
    const double stopMs = arrival.peakMs + (dbPerMs > 0 ? 2 : 1) * lengthMs;
    const ImpulseResponse early = weighted(gated(response, {arrival.onsetMs - leadMs, stopMs}), dbPerMs);
    ImpulseResponse cepstrum = cepstrumOf(early, kind, lengthMs + overhangMs).values;
    for (std::size_t n = 0; n < cepstrum.samples.size(); ++n) {
        const double ms = cepstrum.timeMs(static_cast<double>(n));
        cepstrum.samples[n] *=
            fromDb(dbPerMs * std::max(0.0, ms)) * fadeOut(std::abs(ms), lengthMs, lengthMs + overhangMs);
    }
    const double halfSampleMs = 500 / cepstrum.rateHz;
    return gated(quieted(std::move(cepstrum), playingRangeHz(response, arrival)),
                 {-lengthMs, lengthMs + halfSampleMs, GateShape::Rectangular});
}

Range spikeAt(const ImpulseResponse& cepstrum, double peakMs) {
    constexpr double longestGapMs = 0.9; // floor and ceiling come about this close together
    const double sampleMs = 1000 / cepstrum.rateHz;
    const ImpulseResponse heights = heightsBetween(cepstrum, 0.6 * peakMs, 1.4 * peakMs + sampleMs);
    const auto size = std::ssize(heights.samples);
    const std::ptrdiff_t peak = std::lround(heights.indexAt(peakMs));
    if (peak < 0 || peak >= size)
        return {peakMs, peakMs};
    const auto heightAt = [&](std::ptrdiff_t n) { return heights.samples[static_cast<std::size_t>(n)]; };
    const std::ptrdiff_t gap = std::max(1L, std::lround(std::min(longestGapMs, peakMs / 5) / sampleMs));
    const auto edgeMs = [&](std::ptrdiff_t step) {
        std::ptrdiff_t edge = peak;
        for (std::ptrdiff_t n = peak; n >= 0 && n < size && std::abs(n - edge) <= gap; n += step)
            edge = heightAt(n) > spikeShare * heightAt(peak) ? n : edge;
        return heights.timeMs(static_cast<double>(edge));
    };
    return {edgeMs(-1), edgeMs(1)};
}

Lifter lifterOnSpike(LifterKind kind, double peakMs, const ImpulseResponse& cepstrum) {
    const Range spikeMs = spikeAt(cepstrum, peakMs);
    const double sampleMs = 1000 / cepstrum.rateHz;
    const double neededMs = widthPerSpike * spikeMs.width() + sampleMs;
    Lifter lifter = lifterAt(
        kind,
        isCentred(kind) ? peakMs : std::max(spikeMs.lowest - spikeMs.width() / 4 - sampleMs, earliestShare * peakMs),
        cepstrum.rateHz);
    if (isCentred(kind))
        lifter.lengthMs = std::min(lifter.lengthMs, lifter.shape == WindowShape::Rectangular ? neededMs : 2 * neededMs);
    else if (kind == LifterKind::Smooth)
        lifter.lengthMs = std::max(lifter.lengthMs, neededMs);
    return lifter;
}

double peakUnder(const Lifter& lifter, const ImpulseResponse& cepstrum) {
    const ImpulseResponse heights =
        heightsBetween(cepstrum, lifter.positionMs, 1.01 * lifter.positionMs / earliestShare + 1000 / cepstrum.rateHz);
    if (isCentred(lifter.kind) || heights.samples.empty())
        return lifter.positionMs;
    return heights.timeMs(static_cast<double>(std::ranges::max_element(heights.samples) - heights.samples.begin()));
}

} // namespace rahmonic
