// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/common/HarmonicEnvelope.h"

#include "core/dsp/Window.h"
#include "core/vocoder/common/PeriodWindow.h"
#include "core/vocoder/common/PitchRange.h"

#include <numeric>

namespace rahmonic {
namespace {

constexpr double fewestPeriods = 3; // from which a Hann window's power no longer depends on where the pulses fall
constexpr double shortestWindowSeconds = 0.016;
constexpr double formantsEndHz = 5500;
// These three gave the least error on nine all-pole vowels from 100 to 460 Hz, and on speech with every second harmonic
// withheld. Levels are in nepers.
constexpr float exponent = -2.0F / 3;
constexpr float deepestDip = 0.9F;  // of a harmonic under the trend; a notch is no pole, and would ring
constexpr float highestRise = 0.5F; // over the stronger neighbour

double sinc(double x) {
    return x == 0 ? 1 : std::sin(pi * x) / (pi * x);
}

} // namespace

HarmonicEnvelope::HarmonicEnvelope(double rateHz, std::size_t fftSize)
    : m_rateHz(rateHz),
      m_spanFrames(2 * static_cast<std::size_t>(fewestPeriods * rateHz / widestPitchRangeHz.lowest / 2) + 6),
      m_fft(fastFftSize(m_spanFrames)), m_kernels(phases + 1),
      m_logLevels(static_cast<std::size_t>(rateHz / 2 / widestPitchRangeHz.lowest) + 4 * reach + 3),
      m_trend(m_logLevels), m_reciprocals(m_logLevels), m_envelope(fftSize / 2 + 1) {
    for (std::size_t phase = 0; phase <= phases; ++phase) {
        auto& kernel = m_kernels[phase];
        for (std::size_t tap = 0; tap < kernel.size(); ++tap) {
            const double distance = static_cast<double>(tap + 1) - reach - static_cast<double>(phase) / phases;
            kernel[tap] = static_cast<float>(sinc(distance) * windowAt(WindowShape::Hann, distance / reach));
        }
        const float sum = std::reduce(kernel.begin(), kernel.end());
        for (float& weight : kernel)
            weight /= sum;
    }
}

// A harmonic has the power around it. The edges of its share count less, since its neighbours leak there.
void HarmonicEnvelope::measureHarmonics(std::span<const float> samples, double pitchHz) {
    constexpr double edge = 0.2; // in harmonics
    const double periods = std::max(fewestPeriods, std::ceil(shortestWindowSeconds * pitchHz));
    const double windowPower =
        applyHann(samples, static_cast<double>(samples.size()) / 2, periods * m_rateHz / pitchHz, m_fft.samples());
    m_fft.forward();

    const auto bins = m_fft.bins();
    const double spacing = pitchHz * static_cast<double>(m_fft.size()) / m_rateHz;
    const auto count = std::max<std::size_t>(1, static_cast<std::size_t>(m_rateHz / 2 / pitchHz - 0.5));
    const std::span<float> levels = std::span(m_logLevels).subspan(2 * reach);
    for (std::size_t k = 1; k <= count; ++k) {
        const double centre = static_cast<double>(k) * spacing;
        const auto end = std::min(static_cast<std::size_t>(centre + spacing / 2) + 1, bins.size());
        double power = 1e-30;
        for (auto bin = static_cast<std::size_t>(centre - spacing / 2) + 1; bin < end; ++bin)
            power += std::min((0.5 - std::abs(static_cast<double>(bin) - centre) / spacing) / edge, 1.0) *
                     std::norm(std::complex<double>(bins[bin]));
        levels[k] = static_cast<float>(std::log(power / (spacing * windowPower)) / 2);
    }
    std::ranges::fill(levels.subspan(count + 1), levels[count]);
    levels[0] = levels[1];
    for (std::size_t k = 1; k <= 2 * reach; ++k)
        m_logLevels[2 * reach - k] = levels[k];
}

// Without the trend, the steep fall of a voice's spectrum would swamp the interpolation.
void HarmonicEnvelope::separateTrend(std::size_t count) {
    static constexpr std::array<float, 13> hann{0.007F, 0.027F, 0.056F, 0.087F, 0.116F, 0.136F, 0.142F,
                                                0.136F, 0.116F, 0.087F, 0.056F, 0.027F, 0.007F};
    for (std::size_t i = reach; i < count + 3 * reach; ++i) {
        const float smooth = std::inner_product(hann.begin(), hann.end(), &m_logLevels[i - hann.size() / 2], 0.0F);
        const float detail = std::max(m_logLevels[i] - smooth, -deepestDip);
        m_trend[i] = m_logLevels[i] - detail;
        m_reciprocals[i] = std::exp(exponent * detail);
    }
}

float HarmonicEnvelope::logLevelAt(double harmonic) const {
    const std::size_t below = static_cast<std::size_t>(harmonic) + 2 * reach;
    const auto along = static_cast<float>(harmonic - std::floor(harmonic));
    const auto& kernel = m_kernels[static_cast<std::size_t>(std::lround(along * phases))];
    const float reciprocal = std::inner_product(kernel.begin(), kernel.end(), &m_reciprocals[below + 1 - reach], 0.0F);
    return std::min(std::log(std::max(reciprocal, 1e-9F)) / exponent +
                        std::lerp(m_trend[below], m_trend[below + 1], along),
                    std::max(m_logLevels[below], m_logLevels[below + 1]) + highestRise);
}

std::span<const float> HarmonicEnvelope::analyse(std::span<const float> samples, double pitchHz) {
    pitchHz = std::max(pitchHz, widestPitchRangeHz.lowest);
    measureHarmonics(samples, pitchHz);
    const double lastSharp = std::min(formantsEndHz, m_rateHz / 2) / pitchHz;
    separateTrend(static_cast<std::size_t>(lastSharp) + 2);

    const double harmonicsPerBin = m_rateHz / 2 / pitchHz / static_cast<double>(m_envelope.size() - 1);
    for (std::size_t bin = 0; bin < m_envelope.size(); ++bin) {
        const double harmonic = static_cast<double>(bin) * harmonicsPerBin;
        const std::size_t below = static_cast<std::size_t>(harmonic);
        const float* level = &m_logLevels[below + 2 * reach];
        m_envelope[bin] = std::exp(static_cast<double>(below) < lastSharp
                                       ? logLevelAt(harmonic)
                                       : level[0] + static_cast<float>(harmonic - static_cast<double>(below)) *
                                                        (level[1] - level[0]));
    }
    return m_envelope;
}

} // namespace rahmonic
