// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/vocoder/lifter/Echo.h"
#include "core/vocoder/lifter/LifterSettings.h"
#include "core/vocoder/lifter/SoundCepstrum.h"

namespace rahmonic {

/// Below this lie the periods of voices and notes, which no rule can tell from a comb.
inline constexpr double earliestFoundEchoMs = 20;

struct EchoSearch {
    std::vector<EchoLifter> lifters = {}; ///< by rising quefrency
    std::optional<Message> note = {};     ///< on the highest spike that is no echo, or on finding none
};

/// A spike is an echo if it stands well out of the floor, has an echo's second rahmonic, and is there in every part of
/// the recording. A note or a beat fails one of those.
EchoSearch findEchoes(const SoundCepstrum& cepstrum);

/// A lifter that fits the highest spike within `ms`, for a hand that points only roughly. What the `others` remove
/// does not count.
EchoLifter lifterOnSpike(const SoundCepstrum& cepstrum, Range ms, std::span<const EchoLifter> others = {});

/// The echoes that the cepstrum shows under the enabled lifters, and the repeats of any that is fed back.
std::vector<Echo> echoesUnder(const SoundCepstrum& cepstrum, std::span<const EchoLifter> lifters);

} // namespace rahmonic
