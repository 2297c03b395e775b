// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/project/SoundItem.h"

#include "core/vocoder/channel/Presets.h"

namespace rahmonic {

SoundItem newSoundItem(std::string name, SharedSound sound, std::string source) {
    SoundItem item{.name = std::move(name), .source = std::move(source), .sound = std::move(sound)};
    item.choose(settingsOf(ChannelPreset::Voice));
    item.settings<StretchSettings>().harmonicEnvelope = true;
    CarrierSettings& stamped = item.settings<StampSettings>().carrier;
    stamped.lowestTrackedHz = widestPitchRangeHz.lowest;
    stamped.highestTrackedHz = widestPitchRangeHz.highest;
    return item;
}

void trim(SoundItem& item, Range seconds) {
    const FrameRange frames = framesWithin(*item.sound, seconds);
    const double early = static_cast<double>(frames.first) / item.sound->rateHz;
    item.sound = std::make_shared<const Sound>(partOfSound(*item.sound, frames.first, frames.end));
    std::apply([early](auto&... settings) { (shiftTimes(settings, -early), ...); }, item.effects);
}

} // namespace rahmonic
