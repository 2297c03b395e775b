// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

namespace rahmonic {

/// How many zeros were put before a measurement. They say nothing of its noise.
inline std::ptrdiff_t leadingZerosOf(std::span<const double> samples) {
    return std::ranges::find_if(samples, [](double sample) { return sample != 0; }) - samples.begin();
}

} // namespace rahmonic
