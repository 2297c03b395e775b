// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/Distances.h"

#include "core/loudspeaker/fit/BandPower.h"

namespace rahmonic::fit {
namespace {

double directAmplitude(const PreparedResponse& prepared, const Tuning::Geometry& tuning) {
    const double peakMs = prepared.arrival.peakMs;
    const BandPower direct(fadedOut(prepared.sound, peakMs + tuning.levelMs / 2, peakMs + tuning.levelMs),
                           prepared.sound.rateHz);
    return std::sqrt(direct.mean(tuning.levelFromHz, tuning.levelToHz));
}

double ratioOf(const Position& position, const Position& first, const Tuning::Geometry& tuning) {
    constexpr double samePeak = 1e-4;
    constexpr double widestRatio = 6;
    if (position.field().distanceM && first.field().distanceM)
        return *position.field().distanceM / *first.field().distanceM;
    // Files that were each scaled to one peak have lost their levels. The room's share grows with the distance too.
    const auto peakOf = [](const Position& one) {
        return vectorOf(one.field().response->samples).lpNorm<Eigen::Infinity>();
    };
    const double ratio = std::abs(peakOf(position) / peakOf(first) - 1) < samePeak
                             ? std::sqrt(position.observation().ripple / first.observation().ripple)
                             : directAmplitude(first.prepared(), tuning) / directAmplitude(position.prepared(), tuning);
    return std::isfinite(ratio) ? std::clamp(ratio, 1 / widestRatio, widestRatio) : 1;
}

} // namespace

Distances distancesOf(std::span<const Position> positions, const Tuning& tuning) {
    const Tuning::Geometry& geometry = tuning.geometry;
    Distances distances{{}, {1}};
    for (const Position& position : positions.subspan(1))
        distances.ratios.push_back(ratioOf(position, positions.front(), geometry));

    for (std::size_t i = 0; i < positions.size(); ++i) {
        if (const std::optional<double> givenM = positions[i].field().distanceM) {
            distances.firstM = {*givenM / distances.ratios[i], geometry.givenDistanceSpread};
            return distances;
        }
    }
    const auto farthest =
        static_cast<std::size_t>(std::ranges::max_element(distances.ratios) - distances.ratios.begin());
    const double ripple = positions[farthest].observation().ripple;
    const double share =
        ripple < tuning.revision.echoFreeRipple ? 1 : std::min(1.0, std::sqrt(ripple / geometry.closeRipple));
    const double farthestM = std::max(geometry.shortestDistanceM, share * geometry.usualDistanceM);
    distances.firstM = {farthestM / distances.ratios[farthest], geometry.distanceSpread};
    return distances;
}

} // namespace rahmonic::fit
