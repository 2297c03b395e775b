// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/vocoder/channel/ChannelSettings.h"

namespace rahmonic {

enum class ChannelPreset { Voice, Natural, Paper, Whisper, Robot, Vintage, Choir, Pad, Giant, Child };

constexpr auto enumNames(ChannelPreset /*tag*/) {
    return std::to_array<std::string_view>(
        {"voice", "natural", "paper", "whisper", "robot", "vintage", "choir", "pad", "giant", "child"});
}

ChannelSettings settingsOf(ChannelPreset preset);
/// Keeps what belongs to the sound and not to a preset: melody, chord and pitch range.
ChannelSettings withPreset(const ChannelSettings& old, ChannelPreset preset);

/// The preset that has these settings, but for what withPreset() keeps, what is frozen, and the limiter.
std::optional<ChannelPreset> presetOf(ChannelSettings settings);

} // namespace rahmonic
