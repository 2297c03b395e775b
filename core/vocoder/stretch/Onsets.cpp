// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/stretch/Onsets.h"

#include "core/dsp/Stft.h"

#include <set>

namespace rahmonic {
namespace {

constexpr double fluxWindowSeconds = 256.0 / 44100;
constexpr std::size_t fluxHopsPerWindow = 4;
constexpr std::size_t rememberedHops = 24;
/// The mean rise over all bands that makes an onset.
constexpr double onsetRiseDb = 2;
/// Levels this far under the sound's peak are taken for silence.
constexpr double onsetFloorDb = -60;

/// About three bands an octave, so that a kick drum counts as well as a cymbal. The last entry is the end.
std::vector<std::size_t> fluxBandEdges(std::size_t bins) {
    std::vector<std::size_t> edges{0};
    while (edges.back() < bins)
        edges.push_back(std::min(bins, edges.back() + std::max<std::size_t>(2, edges.back() / 4)));
    return edges;
}

/// The mean rise in dB at each hop.
std::vector<float> spectralFlux(const Sound& sound, std::size_t size, const std::stop_token& stop) {
    float peak = 0;
    for (const std::vector<float>& track : sound.channels) {
        for (const float sample : track)
            peak = std::max(peak, std::abs(sample));
    }
    if (peak == 0)
        return {};
    const double floorPerBin = std::pow(peak * fromDb(onsetFloorDb), 2) * 0.375 * static_cast<double>(size);
    const std::vector<std::size_t> edges = fluxBandEdges(size / 2 + 1);
    const std::size_t bands = edges.size() - 1;
    const std::size_t hop = size / fluxHopsPerWindow;

    Stft<float> stft(size);
    std::vector history(rememberedHops, std::vector<double>(bands));
    std::vector<double> before(bands);
    // A frame that reached past the end would take the cut for an attack.
    std::vector<float> flux((std::max<std::size_t>(sound.frames(), size / 2) - size / 2) / hop + 1);
    for (std::size_t j = 0; j < flux.size(); ++j) {
        if (stop.stop_requested())
            return {};
        std::vector<double>& powers = history[j % rememberedHops];
        std::ranges::fill(powers, 0.0);
        for (const std::vector<float>& track : sound.channels) {
            const auto bins = stft.analyse(track, static_cast<std::int64_t>(j * hop));
            for (std::size_t band = 0; band < bands; ++band) {
                for (std::size_t k = edges[band]; k < edges[band + 1]; ++k)
                    powers[band] += std::norm(Complex(bins[k]));
            }
        }
        // Frames that overlap this one already hold part of the attack.
        std::ranges::fill(before, 0.0);
        for (std::size_t age = fluxHopsPerWindow; age < rememberedHops; ++age) {
            const std::vector<double>& older = history[(j + rememberedHops - age) % rememberedHops];
            for (std::size_t band = 0; band < bands; ++band)
                before[band] = std::max(before[band], older[band]);
        }
        double rise = 1;
        for (std::size_t band = 0; band < bands; ++band) {
            const double floor = floorPerBin * static_cast<double>(edges[band + 1] - edges[band]);
            rise *= std::max(1.0, (powers[band] + floor) / (before[band] + floor));
        }
        flux[j] = static_cast<float>(toDb(rise) / 2 / static_cast<double>(bands));
    }
    return flux;
}

/// The sample near `centre` after which the slope's energy most exceeds that before it.
std::int64_t steepestRise(const Sound& sound, std::int64_t centre, std::int64_t reach) {
    const auto slopeEnergy = [&sound](std::int64_t at) {
        double energy = 0;
        if (at >= 0 && at < sound.frames()) {
            for (const std::vector<float>& track : sound.channels)
                energy += std::pow(track[at] - (at > 0 ? track[at - 1] : 0), 2);
        }
        return energy;
    };
    std::int64_t steepest = centre;
    double highest = 0;
    for (std::int64_t at = std::max<std::int64_t>(0, centre - reach); at <= centre + reach; ++at) {
        // Nearer samples count more, which gives a lone click one best place.
        double rise = 0;
        for (std::int64_t i = 0; i < reach / 2; ++i)
            rise += static_cast<double>(reach - 2 * i) * (slopeEnergy(at + i) - slopeEnergy(at - 1 - i));
        if (rise > highest) {
            highest = rise;
            steepest = at;
        }
    }
    return steepest;
}

} // namespace

std::vector<std::int64_t> findOnsets(const Sound& sound, std::int64_t spacing, const Progress& progress) {
    const double hopSamples = std::clamp(fluxWindowSeconds * sound.rateHz / fluxHopsPerWindow, 4.0, 1024.0);
    const std::size_t hop = fastFftSize(static_cast<std::size_t>(std::lround(hopSamples)));
    const std::vector<float> flux = spectralFlux(sound, hop * fluxHopsPerWindow, progress.stop);

    std::vector<std::size_t> peaks;
    for (std::size_t j = 0; j < flux.size(); ++j) {
        if (flux[j] > onsetRiseDb && (j == 0 || flux[j] > flux[j - 1]) &&
            (j + 1 == flux.size() || flux[j] >= flux[j + 1]))
            peaks.push_back(j);
    }
    std::ranges::stable_sort(peaks, std::greater(), [&flux](std::size_t j) { return flux[j]; });

    std::set<std::int64_t> onsets;
    for (const std::size_t j : peaks) {
        if (progress.stop.stop_requested())
            return {};
        const std::int64_t onset =
            steepestRise(sound, static_cast<std::int64_t>(j * hop), static_cast<std::int64_t>(2 * hop));
        const auto neighbour = onsets.upper_bound(onset - spacing);
        if (onset < sound.frames() && (neighbour == onsets.end() || *neighbour >= onset + spacing))
            onsets.insert(onset);
    }
    return {onsets.begin(), onsets.end()};
}

} // namespace rahmonic
