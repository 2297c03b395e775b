// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/panel/Scales.h"

#include "core/dsp/Units.h"

namespace rahmonic {

Range colourRangeDb(const SoundView& view) {
    const bool known = view.inputWaveform && view.inputWaveform->peak() > 0 && !view.live;
    const double topDb =
        known ? std::clamp(5 * std::round(toDb(view.inputWaveform->peak()) / 5) - 5, -80.0, 40.0) : -15;
    return {std::max(topDb - view.display.depthDb, -150.0), topDb};
}

std::vector<double> rowEdgesHz(FrequencyScale scale, Range y, std::size_t rows) {
    std::vector<double> edgesHz;
    for (std::size_t edge = 0; edge <= rows; ++edge) {
        const double share = static_cast<double>(edge) / static_cast<double>(rows);
        const double place = scale == FrequencyScale::Logarithmic ? y.lowest * std::pow(y.highest / y.lowest, share)
                                                                  : y.lowest + share * y.width();
        edgesHz.push_back(scale == FrequencyScale::Bark ? hzFromBark(place) : place);
    }
    return edgesHz;
}

Series seriesAboveZeroHz(const std::vector<double>& hz, const std::vector<double>& values) {
    return {{hz.begin() + 1, hz.end()}, {values.begin() + 1, values.end()}};
}

} // namespace rahmonic
