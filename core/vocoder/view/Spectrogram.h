// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/vocoder/view/Frame.h"

namespace rahmonic {

/// Levels over time and frequency, for one view. A full-scale sine reads 0 dB.
struct Spectrogram {
    Range seconds; ///< from the first column's left edge to the last one's right
    std::size_t columns = 0;
    std::size_t rows = 0;
    std::vector<float> levelsDb; ///< column after column, each from its lowest row up

    float at(std::size_t column, std::size_t row) const { return levelsDb[column * rows + row]; }
};

/// Covers `seconds` with about `columns` frames, so its cost does not depend on the sound's length. The columns lie on
/// a grid that starts at time 0, which keeps a scrolling picture still. A row spans two neighbours of the rising
/// `edgesHz`, and shows the strongest bin between them. Columns are taken over from `earlier`, which was made with the
/// same arguments but for the seconds.
Spectrogram spectrogram(std::span<const float> samples, double rateHz, Range seconds, std::size_t columns,
                        std::span<const double> edgesHz, double windowMs, const Spectrogram& earlier = {});

struct PitchCurve {
    Range coveredSeconds;
    std::vector<double> seconds;
    std::vector<double> hz; ///< NaN where unvoiced
};

/// The pitch within `seconds` alone.
PitchCurve pitchWithin(std::span<const float> samples, double rateHz, Range seconds,
                       Range rangeHz = speechPitchRangeHz);

} // namespace rahmonic
