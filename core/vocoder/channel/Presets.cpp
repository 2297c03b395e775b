// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/channel/Presets.h"

namespace rahmonic {
namespace {

ChannelSettings unlimitedSettingsOf(ChannelPreset preset) {
    switch (preset) {
    case ChannelPreset::Voice:
        return {.mode = ChannelMode::Fir,
                .analysis = EnvelopeAnalysis::Harmonics,
                .carrier = {.breath = true,
                            .lowestTrackedHz = widestPitchRangeHz.lowest,
                            .highestTrackedHz = widestPitchRangeHz.highest}};
    case ChannelPreset::Natural:
        break;
    case ChannelPreset::Paper:
        return {.mode = ChannelMode::Paper, .carrier = {.kind = CarrierKind::Noise}};
    case ChannelPreset::Whisper:
        return {.analysis = EnvelopeAnalysis::Cepstrum, .carrier = {.kind = CarrierKind::Noise}};
    case ChannelPreset::Robot:
        return {.carrier = {.holdPitch = true, .pitchHz = 110}};
    case ChannelPreset::Vintage:
        return {.bands = 16,
                .carrier = {.kind = CarrierKind::Saw, .pitchHz = 98},
                .attackMs = 3,
                .releaseMs = 20,
                .sibilants = 0.7,
                .gainDb = -2};
    case ChannelPreset::Choir:
        return {.carrier = {.kind = CarrierKind::Chord}, .attackMs = 5, .releaseMs = 30, .sibilants = 1, .gainDb = -2};
    case ChannelPreset::Pad:
        return {.carrier = {.kind = CarrierKind::Chord}, .attackMs = 120, .releaseMs = 1200, .gainDb = -2};
    case ChannelPreset::Giant:
        return {.carrier = {.transposeSemitones = -7}, .formantSemitones = -4};
    case ChannelPreset::Child:
        return {.carrier = {.transposeSemitones = 7}, .formantSemitones = 4};
    }
    return {};
}

} // namespace

ChannelSettings settingsOf(ChannelPreset preset) {
    ChannelSettings settings = unlimitedSettingsOf(preset);
    settings.limiter = true;
    return settings;
}

ChannelSettings withPreset(const ChannelSettings& old, ChannelPreset preset) {
    ChannelSettings settings = settingsOf(preset);
    settings.carrier.melody = old.carrier.melody;
    settings.carrier.lowestTrackedHz = old.carrier.lowestTrackedHz;
    settings.carrier.highestTrackedHz = old.carrier.highestTrackedHz;
    if (!old.carrier.notes.empty())
        settings.carrier.notes = old.carrier.notes;
    return settings;
}

std::optional<ChannelPreset> presetOf(ChannelSettings settings) {
    settings.limiter = true;
    if (settings.carrier.notes.empty())
        settings.carrier.notes = CarrierSettings{}.notes;
    settings.freeze = false;
    settings.freezeAtSeconds.reset();
    for (std::size_t index = 0; index < enumNames(ChannelPreset{}).size(); ++index) {
        if (const auto preset = static_cast<ChannelPreset>(index); withPreset(settings, preset) == settings)
            return preset;
    }
    return std::nullopt;
}

} // namespace rahmonic
