// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Message.h"

namespace rahmonic {

enum class LoudspeakerCode {
    NoSignal,
    TooFaint,        ///< %1 the lowest peak that will do
    NotFinite,       ///< %1 sample, from 1
    StartAfterStop,  ///< %1 start in ms, %2 stop in ms
    GateOutsideFile, ///< %1 start, %2 stop, %3 the file's start, %4 its end, all in ms
    GateIsSilent,    ///< %1 start in ms, %2 stop in ms
    NoImpulseResponse,
    NoPhase,
    NoFrequencies, ///< %1 from Hz, %2 to Hz
    NothingTrusted,
    NoBand,
    NoFit,
    CannotRender, ///< %1 the program that should have drawn it

    // Warnings
    NotMinimumPhase, ///< %1 the reflections' energy against the direct sound's, in dB
    PhaseNotSettled,
    TooSlowForReflections, ///< %1 the sample rate
    LouderSoundLater,      ///< %1 the arrival, %2 the loudest sound, both in ms
    GateMissesArrival,     ///< %1 the arrival in ms
    NoReflectionToLifter,
    LifterBeyondGate,  ///< %1 its position in ms, %2 the gate's reach after the arrival in ms
    WeightingShortens, ///< %1 the length that is left in ms
    StartsEarlier,     ///< %1 by how many ms
    NotAnImpedance,
};

} // namespace rahmonic
