// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/dsp/Bark.h"
#include "core/project/SoundRender.h"
#include "core/vocoder/view/Frame.h"
#include "core/vocoder/view/Waveform.h"

namespace rahmonic {

/// Input and Result are the two spectrograms. With the waveform they have seconds on x; a stretched result has its own.
enum class SoundPane { Waveform, Input, Result, Spectrum, Cepstrum };

enum class FrequencyScale { Logarithmic, Bark, Linear };

/// How sounds are drawn. It is kept with the window's layout, not in the project.
struct SoundDisplay {
    static constexpr Range windowRangeMs{2, 400};
    static constexpr Range depthRangeDb{20, 140};

    double windowMs = defaultFrameMs;
    FrequencyScale scale = FrequencyScale::Logarithmic;
    double depthDb = 80; ///< between the spectrograms' strongest and weakest colour
    bool pitch = true;
    bool cepstrogram = false;

    bool operator==(const SoundDisplay&) const = default;

    static void fields(auto& self, auto&& visit) {
        visit("window_ms", self.windowMs, windowRangeMs);
        visit("depth_db", self.depthDb, depthRangeDb);
    }
};

/// The cut-off whose handle stands in a frame's cepstrum. The Lifter effect has its own.
auto& envelopeLifterMs(auto& item) {
    return item.effect == effectKindOf<LifterSettings> ? item.template settings<LifterSettings>().cutoffMs
                                                       : item.template settings<ChannelSettings>().lifterMs;
}

/// All that the sound workspace shows, as a cheap value.
struct SoundView {
    SharedSoundItem item = {};
    Recipe recipe = {};      ///< of what is heard: with SoundHost::perform(), and the carrier at the rate
    SharedSound input = {};  ///< the item's sound; in live mode the microphone's last seconds
    SharedSound result = {}; ///< null until there is one; it may lag behind the recipe
    SharedWaveform inputWaveform = {};
    SharedWaveform resultWaveform = {};
    std::optional<Range> previewSeconds = {}; ///< if only these are in the result so far
    bool rendering = false;
    bool passageFirst = false;           ///< a preview is being rendered, so long analyses should wait
    std::optional<Message> failure = {}; ///< of the render

    std::size_t channel = 0;
    std::size_t resultChannel = 0; ///< a stereo carrier gives the result more channels than the input

    double frameSeconds = 0; ///< the playhead, else the mouse over a time pane, else the cursor
    double cursorSeconds = 0;
    std::optional<Range> selection = {};
    Range seconds = {};      ///< what the time panes have in view
    std::size_t columns = 0; ///< their width in pixels
    SoundDisplay display = {};
    bool scaleIsFixed = false; ///< by the effect, whatever the user chose
    bool hearsInput = false;   ///< rather than the result
    bool playing = false;
    bool live = false;

    /// The shown one of the input or the result.
    std::size_t channelOf(const SharedSound& sound) const {
        return sound ? std::min(resultChannel, sound->channels.size() - 1) : 0;
    }

    /// Where the pitch is looked for.
    Range pitchRangeHz() const {
        const CarrierSettings* carrier = recipe.effect.carrierSettings();
        return carrier != nullptr ? carrier->trackedHz() : widestPitchRangeHz;
    }

    /// The y of a frequency in the spectrograms, and back.
    double placeOfHz(double hz) const { return display.scale == FrequencyScale::Bark ? barkFromHz(hz) : hz; }
    double hzOfPlace(double y) const { return display.scale == FrequencyScale::Bark ? hzFromBark(y) : y; }
    /// The result's seconds for each of the input's.
    double stretch() const {
        return result && result->frames() > 0 && input->frames() > 0 ? result->seconds() / input->seconds() : 1;
    }

    bool operator==(const SoundView&) const = default;
};

} // namespace rahmonic
