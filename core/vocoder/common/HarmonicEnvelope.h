// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/dsp/Fft.h"

#include <array>

namespace rahmonic {

/// The envelope that passes through the harmonics of a voice, whatever its pitch. White noise reads its RMS value. Only
/// construction allocates.
///
/// A window of a few periods gives each harmonic's level. Between them, what is interpolated is a negative power of the
/// level: a formant is a pole, and so a smooth dip in the reciprocal, while in dB it is a cusp that harmonics straddle.
class HarmonicEnvelope {
public:
    /// The result has the bins of a transform of `fftSize`.
    HarmonicEnvelope(double rateHz, std::size_t fftSize);

    /// How many samples analyse() needs.
    std::size_t spanFrames() const { return m_spanFrames; }

    /// The magnitudes at the middle of `samples`, which last until the next call.
    std::span<const float> analyse(std::span<const float> samples, double pitchHz);

private:
    static constexpr std::size_t reach = 8; ///< of the interpolation, in harmonics to either side
    static constexpr std::size_t phases = 64;

    void measureHarmonics(std::span<const float> samples, double pitchHz);
    void separateTrend(std::size_t count);
    float logLevelAt(double harmonic) const;

    double m_rateHz;
    std::size_t m_spanFrames;
    RealFft<float> m_fft;
    std::vector<std::array<float, 2 * reach>> m_kernels;
    // Harmonic k is at k + 2 * reach, with mirror images before it and a level run after the last.
    std::vector<float> m_logLevels;
    std::vector<float> m_trend;
    std::vector<float> m_reciprocals;
    std::vector<float> m_envelope;
};

} // namespace rahmonic
