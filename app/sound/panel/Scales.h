// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/sound/panel/SoundView.h"
#include "widgets/plot/PlotItems.h"

namespace rahmonic {

/// The same for input and result, so that they can be compared. A live picture must not flicker with the peak.
Range colourRangeDb(const SoundView& view);

/// The edges of a picture's rows, which are equally high on an axis that shows `y` on this scale.
std::vector<double> rowEdgesHz(FrequencyScale scale, Range y, std::size_t rows);

/// A spectrum for a logarithmic axis, which has no place for its first bin.
Series seriesAboveZeroHz(const std::vector<double>& hz, const std::vector<double>& values);

} // namespace rahmonic
