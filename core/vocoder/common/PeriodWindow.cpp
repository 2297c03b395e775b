// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/common/PeriodWindow.h"

#include "core/dsp/Units.h"
#include <algorithm>
#include <utility>

namespace rahmonic {

std::vector<float> samplesAround(std::span<const float> samples, std::int64_t centre, std::size_t count) {
    std::vector<float> around(count);
    const std::int64_t start = centre - std::ssize(around) / 2;
    for (std::int64_t n = std::max<std::int64_t>(start, 0);
         n < std::min<std::int64_t>(start + std::ssize(around), std::ssize(samples)); ++n)
        around[static_cast<std::size_t>(n - start)] = samples[static_cast<std::size_t>(n)];
    return around;
}

double applyHann(std::span<const float> samples, double centre, double length, std::span<float> windowed) {
    const double first = std::ceil(centre - length / 2);
    const std::span<const float> covered =
        samples.subspan(static_cast<std::size_t>(first), static_cast<std::size_t>(centre + length / 2 - first) + 1);
    // The recurrence of a cosine, since the length changes at every frame.
    const double step = twoPi / length;
    const double factor = 2 * std::cos(step);
    double before = std::cos(step * (first - 1 - centre));
    double cosine = std::cos(step * (first - centre));
    for (std::size_t n = 0; n < covered.size(); ++n) {
        windowed[n] = static_cast<float>(0.5 + 0.5 * cosine) * covered[n];
        before = std::exchange(cosine, factor * cosine - before);
    }
    std::ranges::fill(windowed.subspan(covered.size()), 0.0F);
    return 0.375 * length;
}

} // namespace rahmonic
