// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/vocoder/view/Frame.h"

namespace rahmonic {

/// The real cepstra of frames over time, as in Frame. The pitch period is a ridge, and its rahmonics lie above it.
struct Cepstrogram {
    Range seconds; ///< from the first column's left edge to the last one's right
    Range ms;      ///< from the lowest row's lower edge to the highest one's upper
    double windowMs = 0;
    double noiseDeviation = 0; ///< of the values that noise gives
    std::size_t columns = 0;
    std::size_t rows = 0;
    std::vector<float> values; ///< column after column, each from its lowest row up
};

/// Covers `seconds` with about `columns` frames, and `ms` as far as half a frame. Where that is more samples than
/// `mostRows`, a row holds the highest of several.
Cepstrogram cepstrogram(std::span<const float> samples, double rateHz, Range seconds, std::size_t columns, Range ms,
                        std::size_t mostRows, double windowMs);

/// A row every 10 ms, or as many as a spreadsheet still takes, and a column for each quefrency up to 25 ms.
Table cepstrogramTable(std::span<const float> samples, double rateHz, Range seconds, double windowMs);

} // namespace rahmonic
