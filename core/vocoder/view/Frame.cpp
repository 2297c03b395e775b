// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/view/Frame.h"

#include "core/dsp/Stft.h"
#include "core/dsp/Window.h"
#include "core/vocoder/common/CepstralEnvelope.h"
#include "core/vocoder/common/FrameSize.h"
#include "core/vocoder/common/HarmonicEnvelope.h"
#include "core/vocoder/common/PeriodWindow.h"
#include "core/vocoder/view/Formants.h"

#include <fmt/format.h>

namespace rahmonic {
namespace {

/// The highest peak from `first` to `end`, or 0 if there is none. A steady note's rahmonics are almost equally high,
/// so a comparable peak at a whole fraction of its quefrency takes its place.
std::size_t firstRahmonic(std::span<const double> cepstrum, std::size_t first, std::size_t end) {
    std::vector<std::size_t> peaks;
    for (std::size_t n = first; n < end; ++n) {
        if (cepstrum[n] > std::max(cepstrum[n - 1], 0.0) && cepstrum[n] >= cepstrum[n + 1])
            peaks.push_back(n);
    }
    if (peaks.empty())
        return 0;
    const std::size_t highest = std::ranges::max(peaks, {}, [&](std::size_t n) { return cepstrum[n]; });
    return *std::ranges::find_if(peaks, [&](std::size_t n) {
        const double order = static_cast<double>(highest) / static_cast<double>(n);
        return cepstrum[n] > 0.6 * cepstrum[highest] && std::abs(order / std::round(order) - 1) < 0.04;
    });
}

/// A voice's harmonics are regular only low down, and the noise above them would bury its peak. So the peak is sought
/// in the cepstrum of the band below 2 kHz, where it must stand four standard deviations above that of noise.
std::optional<double> cepstralPeakMs(std::span<const double> cepstrum, double rateHz, Range pitchRangeHz) {
    const std::size_t size = 2 * (cepstrum.size() - 1);
    const auto first = static_cast<std::size_t>(std::max(1.0, rateHz / pitchRangeHz.highest));
    const auto end = std::min(static_cast<std::size_t>(rateHz / pitchRangeHz.lowest) + 2, size / 4);
    if (first >= end)
        return {};
    std::vector<double> ripple(size);
    for (std::size_t n = first; n < cepstrum.size(); ++n)
        ripple[n] = ripple[size - n] = cepstrum[n];
    std::vector<Complex> bins = rfft(ripple, size);
    double squaredWeights = 0;
    for (std::size_t k = 0; k < bins.size(); ++k) {
        const double weight = fadeOut(static_cast<double>(k) * rateHz / static_cast<double>(size), 1000, 2000);
        bins[k] *= weight;
        squaredWeights += weight * weight;
    }
    const std::vector<double> low = irfft(bins, size);

    // The log magnitude of noise has a variance of pi^2 / 24, and padding makes every second bin redundant.
    const double noiseDeviation = std::sqrt(pi * pi / 24 * 2 * squaredWeights) * 2 / static_cast<double>(size);
    const std::size_t n = firstRahmonic(low, first, end);
    if (n == 0 || low[n] < 4 * noiseDeviation)
        return {};
    const double offset = 0.5 * (low[n - 1] - low[n + 1]) / (low[n - 1] - 2 * low[n] + low[n + 1]);
    return 1000 * (static_cast<double>(n) + offset) / rateHz;
}

void addVoiceEnvelope(Frame& frame, std::span<const float> samples, double rateHz, double pitchHz) {
    constexpr double unvoicedSpacingHz = 200;
    const std::int64_t centre = std::llround(frame.seconds * rateHz);

    const double spacingHz = pitchHz > 0 ? pitchHz : unvoicedSpacingHz;
    HarmonicEnvelope analyser(rateHz, 2 * (frame.hz.size() - 1));
    const auto densities = analyser.analyse(samplesAround(samples, centre, analyser.spanFrames()), spacingHz);
    for (const float density : densities)
        frame.voiceEnvelopeDb.push_back(std::max(toDb(2 * std::sqrt(spacingHz / rateHz) * density), quietestDb));
    if (pitchHz > 0)
        frame.formantsHz = formantsHz(densities, rateHz, pitchHz);
}

std::string frameComment(const Frame& frame) {
    return fmt::format("Frame at {:.4f} s, Hann window of {:.1f} ms", frame.seconds, frame.windowMs);
}

} // namespace

std::size_t windowFramesFor(double ms, double rateHz) {
    return fastFftSize(static_cast<std::size_t>(std::max(16.0, ms * rateHz / 1000)));
}

Frame analyseFrame(std::span<const float> samples, double rateHz, double seconds, double windowMs, double lifterMs,
                   Range pitchRangeHz) {
    const std::size_t window = windowFramesFor(windowMs, rateHz);
    Stft<double> stft(window, 2 * window);
    Frame frame{.seconds = seconds, .windowMs = 1000 * static_cast<double>(window) / rateHz, .lifterMs = lifterMs};
    std::vector<double> magnitudes;
    for (const Complex bin : stft.analyse(samples, std::llround(seconds * rateHz))) {
        frame.hz.push_back(static_cast<double>(magnitudes.size()) * rateHz / static_cast<double>(stft.fftSize()));
        magnitudes.push_back(std::max(std::sqrt(std::norm(bin)) * 4 / static_cast<double>(window), fromDb(quietestDb)));
        frame.levelDb.push_back(toDb(magnitudes.back()));
    }

    CepstralEnvelope<double> envelope(stft.fftSize());
    for (const double magnitude : envelope.analyse(magnitudes, lifterMs * rateHz / 1000))
        frame.envelopeDb.push_back(toDb(magnitude));
    for (std::size_t n = 0; n <= window / 2; ++n) {
        frame.quefrencyMs.push_back(1000 * static_cast<double>(n) / rateHz);
        frame.cepstrum.push_back(envelope.cepstrum()[n]);
    }
    const bool tracks = effectRateRangeHz.contains(rateHz);
    const double pitchHz =
        tracks ? PitchTracker(rateHz, pitchRangeHz).at(samples, std::llround(seconds * rateHz)).hz : 0;
    // Formants peak in the cepstrum too, where the periods of very high notes do.
    if (pitchHz <= speechPitchRangeHz.highest)
        pitchRangeHz.highest = std::min(pitchRangeHz.highest, speechPitchRangeHz.highest);
    frame.peakMs = cepstralPeakMs(envelope.cepstrum(), rateHz, pitchRangeHz);
    // A mix of notes has peaks too, but the tracker does not agree with them.
    if (constexpr double agreement = 0.1;
        tracks && frame.peakMs && std::abs(*frame.peakMs * pitchHz / 1000 - 1) > agreement)
        frame.peakMs.reset();
    addVoiceEnvelope(frame, samples, rateHz, pitchHz);
    return frame;
}

Table spectrumTable(const Frame& frame) {
    return {{frameComment(frame)}, {{"Frequency (Hz)", frame.hz, 3}, {"Level (dB)", frame.levelDb, 3}}};
}

Table envelopeTable(const Frame& frame) {
    return {{frameComment(frame), fmt::format("Cepstral envelope, lifter cut-off at {:.3f} ms", frame.lifterMs)},
            {{"Frequency (Hz)", frame.hz, 3}, {"Level (dB)", frame.envelopeDb, 3}}};
}

Table voiceEnvelopeTable(const Frame& frame) {
    Table table{{frameComment(frame), "Envelope through the harmonics"},
                {{"Frequency (Hz)", frame.hz, 3}, {"Level (dB)", frame.voiceEnvelopeDb, 3}}};
    for (std::size_t i = 0; i < frame.formantsHz.size(); ++i)
        table.comments.push_back(fmt::format("F{}: {:.0f} Hz", i + 1, frame.formantsHz[i]));
    return table;
}

std::optional<Table> formantTable(std::span<const float> samples, double rateHz, const PitchTrack& track,
                                  const Progress& progress) {
    constexpr std::size_t formants = 4;
    Table table{{"The poles of a fit to the envelope through the harmonics; 0 where there is none"},
                {{"Time (s)", {}, 6}}};
    for (std::size_t number = 1; number <= formants; ++number)
        table.columns.push_back({fmt::format("F{} (Hz)", number), {}, 0});
    HarmonicEnvelope analyser(rateHz, 2 * windowFramesFor(defaultFrameMs, rateHz));
    for (const PitchEstimate& estimate : track.estimates) {
        const auto row = static_cast<double>(table.rows());
        if (!progress.advance(row / static_cast<double>(track.estimates.size())))
            return std::nullopt;
        std::vector<double> hz;
        if (estimate.hz > 0) {
            const auto around =
                samplesAround(samples, std::llround(row * track.hopSeconds * rateHz), analyser.spanFrames());
            hz = formantsHz(analyser.analyse(around, estimate.hz), rateHz, estimate.hz);
        }
        hz.resize(formants);
        table.columns[0].values.push_back(row * track.hopSeconds);
        for (std::size_t i = 0; i < formants; ++i)
            table.columns[i + 1].values.push_back(hz[i]);
    }
    return table;
}

Table cepstrumTable(const Frame& frame) {
    return {{frameComment(frame), "Real cepstrum"},
            {{"Quefrency (ms)", frame.quefrencyMs, 6}, {"Value", frame.cepstrum, 8}}};
}

Table pitchTable(const PitchTrack& track) {
    Table table{{"A pitch of 0 is unvoiced"}, {{"Time (s)", {}, 6}, {"Pitch (Hz)", {}, 3}, {"Clarity", {}, 3}}};
    for (const PitchEstimate& estimate : track.estimates) {
        table.columns[0].values.push_back(static_cast<double>(table.rows()) * track.hopSeconds);
        table.columns[1].values.push_back(estimate.hz);
        table.columns[2].values.push_back(estimate.clarity);
    }
    return table;
}

} // namespace rahmonic
