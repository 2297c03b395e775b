// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/dsp/Biquad.h"
#include "core/vocoder/channel/ChannelSettings.h"
#include "core/vocoder/common/CepstralEnvelope.h"
#include "core/vocoder/common/FramePower.h"

namespace rahmonic {

/// The sizes of a mode's frames, in samples.
struct ChannelFraming {
    ChannelFraming(const ChannelSettings& settings, double rateHz);

    std::size_t binCount() const { return fftSize / 2 + 1; }
    double binHz() const { return rateHz / static_cast<double>(fftSize); }

    double rateHz;
    std::size_t hopFrames;
    std::size_t windowFrames;
    std::size_t fftSize;
};

/// An envelope from the levels in sixth-order octave, third-octave or Bark bands.
class BandAnalyser {
public:
    BandAnalyser(EnvelopeAnalysis analysis, const ChannelFraming& framing);

    /// Takes the samples since the last call, and gives each bin's magnitude at their end.
    void analyse(std::span<const float> samples, std::span<float> envelope);
    void reset();

private:
    struct Follower {
        Cascade cascade;
        double whitePower = 0; ///< what it reads for noise of variance 1
        std::array<BiquadState, 3> states = {};
        double power = 0;
        float level = 0;
    };
    struct Blend {
        std::size_t below = 0;
        float shareAbove = 0;
    };

    double m_smoothing;
    std::vector<Follower> m_followers;
    std::vector<Blend> m_blends;
};

/// Finds a stream's spectral envelope, hop by hop. White noise reads its RMS value. Only construction allocates.
class EnvelopeAnalyser {
public:
    /// For EnvelopeAnalysis::Harmonics, which needs the pitch, it gives the smoothed spectrum.
    EnvelopeAnalyser(const ChannelSettings& settings, double rateHz);

    /// Takes the settings that need no new analyser.
    void tune(const ChannelSettings& settings);
    /// `window` lies one hop after the last, and is `steered` if a melody changes the pitch there. Returns a magnitude
    /// for each bin, which lasts until the next call.
    std::span<const float> analyse(std::span<const float> window, bool steered = false);
    void reset();

    /// Of the last window, unsmoothed.
    const FramePower& spectrum() const { return m_spectrum; }

private:
    void lifter();

    ChannelFraming m_framing;
    double m_lifterMs = 0;
    bool m_changesPitch = false;
    FramePower m_spectrum;
    std::optional<SpectrumSmoother> m_smoother;
    std::optional<SpectrumSmoother> m_wideSmoother; ///< of the improved modes, for when the pitch changes
    std::optional<BandAnalyser> m_bands;
    std::optional<CepstralEnvelope<float>> m_cepstral;
    std::vector<float> m_envelope;
};

} // namespace rahmonic
