// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Message.h"

namespace rahmonic {

/// None is an error: each is a note on a result. Times are in ms.
enum class LifterCode {
    Silent,
    TooShortToSearch, ///< %1 the sound's length, %2 the least
    NoEcho,           ///< %1, %2 the delays that were searched
    SpikeRepeats,     ///< %1 its quefrency
    SpikeInPartOnly,  ///< %1 its quefrency
    SpikesTooStrong,
    LifterAfterEnd,    ///< %1 its position, %2 the sound's length
    NoEchoUnderLifter, ///< %1 its position
    EchoIsLouder,      ///< %1 its delay, %2 by how many dB
    EchoMayBeLouder,   ///< %1 its delay
    EchoesTooStrong,
    ShorterThanCutoff, ///< %1 the sound's length, %2 the cut-off
};

} // namespace rahmonic
