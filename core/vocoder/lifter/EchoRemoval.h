// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/vocoder/lifter/EchoFit.h"
#include "core/vocoder/lifter/LifterSettings.h"
#include "core/vocoder/lifter/SoundCepstrum.h"

namespace rahmonic {

/// What was found under a lifter, in the channel where it is strongest.
struct EchoFacts {
    double delayMs = 0;
    double levelDb = 0; ///< against the direct sound
};

/// All that is learnt of a sound's echoes.
struct EchoRemoval {
    double rateHz = 0;
    std::vector<EchoLifter> lifters = {}; ///< those given, or else those found
    /// Each channel has its own, since a wall is not equally far from two microphones.
    std::vector<std::vector<Echo>> echoes = {};
    LouderCopy louder = LouderCopy::Earlier;
    std::vector<Message> notes = {};

    /// The louder copy is the one that stays, so a later one takes a removal from the end to the start.
    bool backwards() const { return louder == LouderCopy::Later; }
    std::optional<EchoFacts> factsOf(const EchoLifter& lifter) const;
};

/// That of the settings' passage, or of the whole sound. Throws for bad settings or samples. Empty if cancelled.
std::optional<SoundCepstrum> editedCepstrum(const Sound& sound, const LifterSettings& settings,
                                            const Progress& progress = {});

/// Reads the echoes from the sound's `cepstrum`, and fits them to its samples. Empty if cancelled.
std::optional<EchoRemoval> learnEchoes(const Sound& sound, const SoundCepstrum& cepstrum,
                                       const LifterSettings& settings, const std::stop_token& stop = {});

/// With no echo to remove, every sample stays as it is.
Sound withoutEchoes(Sound sound, const EchoRemoval& removal);

/// The comb that the echoes have put on a channel's spectrum, on the frequencies of spectrumDbOf().
Curve combDbOf(const EchoRemoval& removal, std::size_t channel);

} // namespace rahmonic
