// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/dsp/DampedSpectrum.h"

#include "core/dsp/Cepstrum.h"
#include "core/dsp/Window.h"

#include <bit>
#include <numeric>

namespace rahmonic {

DampedSpectrum::DampedSpectrum(std::span<const double> samples, double rate, double damping)
    : rateHz(rate), dampingPerS(damping), size(std::bit_ceil(static_cast<std::size_t>(0.08 * rate) + 16)) {
    std::vector<double> weighted(std::min(samples.size(), size));
    const double decay = std::exp(-damping / rate);
    double weight = 1;
    for (std::size_t n = 0; n < weighted.size(); ++n, weight *= decay)
        weighted[n] = samples[n] * weight;
    logLevel = logMagnitude(rfft(weighted, size));
}

std::vector<double> DampedSpectrum::rampedCepstrum(double seconds, double trebleHz) const {
    // The treble fades to a level that is met there, so that the fade itself leaves little in the cepstrum.
    const auto middle = static_cast<std::size_t>(1.5 * trebleHz / hz(1));
    const double rest = logLevel[std::min(middle, logLevel.size() - 1)];
    std::vector<Complex> bins(logLevel.size());
    for (std::size_t k = 0; k < bins.size() && hz(k) < 2 * trebleHz; ++k)
        bins[k] = (logLevel[k] - rest) * fadeOut(hz(k), trebleHz, 2 * trebleHz);
    std::vector<double> ramped = irfft(bins, size);
    ramped.resize(std::min(size / 2, static_cast<std::size_t>(seconds * rateHz) + 1));
    const double growth = std::exp(dampingPerS / rateHz);
    double weight = 2;
    for (std::size_t n = 0; n < ramped.size(); ++n, weight *= growth)
        ramped[n] *= weight * static_cast<double>(n);
    return ramped;
}

std::vector<double> DampedSpectrum::playingWeights() const {
    constexpr double playingDb = 22; // under the loudest
    constexpr double silentDb = 38;
    const std::size_t count = logLevel.size();
    std::vector<double> sums(count + 1);
    std::partial_sum(logLevel.begin(), logLevel.end(), sums.begin() + 1);
    std::vector<double> levels(count);
    for (std::size_t k = 0; k < count; ++k) {
        const std::size_t from = k - k / 6;
        const std::size_t to = std::min(count, k + k / 5 + 1);
        levels[k] = dbPerNeper * (sums[to] - sums[from]) / static_cast<double>(to - from);
    }
    const double loudestDb = std::ranges::max(levels);
    for (double& level : levels)
        level = fadeOut(loudestDb - level, playingDb, silentDb);
    return levels;
}

} // namespace rahmonic
