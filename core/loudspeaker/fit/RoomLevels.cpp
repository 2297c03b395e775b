// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/RoomLevels.h"

#include "core/dsp/Cepstrum.h"
#include "core/dsp/Spectrum.h"

#include <bit>

namespace rahmonic::fit {
namespace {

constexpr double widestBinHz = 2; ///< a room row at 22 Hz is 2.5 Hz wide
constexpr double lowestHz = 20;
constexpr double highestHz = 3800;
constexpr double highestStopbandHz = 1500;

} // namespace

RoomLevels::RoomLevels(std::span<const double> samples, double rateHz, double dampingPerS) {
    std::vector<double> weighted(samples.begin(), samples.end());
    const double decay = std::exp(-dampingPerS / rateHz);
    for (double weight = 1; double& sample : weighted) {
        sample *= weight;
        weight *= decay;
    }
    const std::size_t size = std::bit_ceil(static_cast<std::size_t>(rateHz / widestBinHz));
    m_binHz = rateHz / static_cast<double>(size);
    const std::vector<Complex> bins = rfft(weighted, size);
    m_levels = logMagnitude(std::span(bins).first(static_cast<std::size_t>(highestHz / m_binHz)));
}

double RoomLevels::mean(double fromHz, double toHz) const {
    const double from = fromHz / m_binHz;
    const double to = toHz / m_binHz;
    double sum = 0;
    for (auto k = static_cast<std::size_t>(std::lround(from)); static_cast<double>(k) < to + 0.5; ++k) {
        const auto centre = static_cast<double>(k);
        sum += m_levels.at(k) * (std::min(centre + 0.5, to) - std::max(centre - 0.5, from));
    }
    return sum / (to - from);
}

double RoomLevels::passband() const {
    double loudest = -HUGE_VAL;
    for (const double hz : logFrequencies(1.25 * lowestHz, highestHz / 2 - m_binHz, 2))
        loudest = std::max(loudest, mean(hz, 2 * hz));
    return loudest;
}

double RoomLevels::stopbandHz(double depthDb) const {
    constexpr double stepsPerOctave = 14;
    constexpr double halfBand = 1.2; // half an octave in all, which no room mode fills
    const double edge = passband() - depthDb / dbPerNeper;
    for (const double hz : logFrequencies(lowestHz, highestStopbandHz, stepsPerOctave)) {
        if (mean(hz / halfBand, hz * halfBand) >= edge)
            return hz;
    }
    return highestStopbandHz;
}

double RoomLevels::ripple(double fromHz, double spanHz, double smoothingHz) const {
    const int count = static_cast<int>(spanHz / widestBinHz);
    double sum = 0;
    for (int i = 0; i < count; ++i) {
        const double hz = fromHz + widestBinHz * i;
        const double fine = mean(hz - widestBinHz / 2, hz + widestBinHz / 2);
        sum += std::pow(fine - mean(hz - smoothingHz / 2, hz + smoothingHz / 2), 2);
    }
    return sum / count;
}

} // namespace rahmonic::fit
