// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/lifter/LifterInput.h"

#include "core/vocoder/common/ChannelCode.h"
#include "core/vocoder/common/FrameSize.h"
#include "core/vocoder/stream/HopProcessor.h"

namespace rahmonic {

void checkLifterInput(const Sound& sound, const LifterSettings& settings) {
    checkRanges(settings);
    standardHopFrames(sound.rateHz);
    for (const std::vector<float>& samples : sound.channels) {
        const auto wild =
            std::ranges::find_if_not(samples, [](float x) { return std::abs(x) < HopProcessor::largestSample; });
        if (wild != samples.end())
            throw Error(ChannelCode::WildInput, {static_cast<double>(wild - samples.begin()) / sound.rateHz});
    }
}

} // namespace rahmonic
