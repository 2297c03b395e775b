// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/vocoder/EffectTable.h"
#include "core/vocoder/stream/Processor.h"
#include "core/vocoder/stream/StreamSetup.h"

namespace rahmonic {

/// Any effect, whole: with its input, this is all that a result depends on.
struct Effect {
    EffectSettings settings;
    /// For CarrierKind::File, at any rate. It loops; its channels are dealt out in turn. None is silence.
    SharedSound carrier = {};
    /// The sound that will be played, if it is known. With it, playback that starts after
    /// ChannelSettings::freezeAtSeconds still holds the frame of that time.
    SharedSound knownInput = {};

    EffectKind kind() const { return static_cast<EffectKind>(settings.index()); }
    /// Whether it has a processor, and so runs while the sound plays.
    bool streams() const;
    /// Whether a passage takes as long to render as the whole sound.
    bool needsWholeSound() const;
    /// Null if the effect has no carrier.
    const CarrierSettings* carrierSettings() const;
    /// Whether its settings ask for `carrier`.
    bool playsFile() const;
    /// A carrier with more channels than the input gives the result as many.
    std::size_t resultChannels(const Sound& input) const;
    /// The same for a microphone.
    Effect live() const;

    bool operator==(const Effect&) const = default;
};

/// Empty if cancelled.
std::optional<Sound> render(const Sound& input, const Effect& effect, const Progress& progress = {});

/// What becomes of these seconds alone, in a time that does not depend on the sound's length. Of a short sound it is a
/// part of render()'s result. In a long one, what an effect learns from all of a sound is learnt from the passage.
/// Throws if the passage holds no sample.
std::optional<Sound> renderPassage(const Sound& input, const Effect& effect, Range seconds,
                                   const Progress& progress = {});

inline constexpr double longestShortSoundSeconds = 15;

// The rest is for effects that stream.

/// Throws for settings or a rate out of range.
void checkStream(const Effect& effect, double rateHz);
/// Checks them, and brings a carrier file to that rate.
StreamSetup streamSetup(const Effect& effect, double rateHz, std::size_t channel = 0);

std::unique_ptr<HopProcessor> makeProcessor(const Effect& effect, const StreamSetup& setup);
std::unique_ptr<Processor> makeProcessor(const Effect& effect, double rateHz, std::size_t channel = 0);

/// Whether a processor that was made for one can be tuned to the other.
bool canBeTuned(const Effect& from, const Effect& to);
/// Does not allocate: the processor refers to `effect` until the next call.
void tune(HopProcessor& processor, const Effect& effect);

} // namespace rahmonic
