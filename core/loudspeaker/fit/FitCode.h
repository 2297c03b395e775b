// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Message.h"

namespace rahmonic {

enum class FitCode {
    // Why the gate is used instead.
    NoSound,
    RateTooLow,         ///< %1 Hz
    TooShort,           ///< %1 ms after the arrival
    ReflectionTooEarly, ///< %1 ms after the arrival
    StopTooEarly,       ///< %1 ms after the arrival
    StartTooLate,
    FileStartsLate,
    TooFarIntoRoom,
    LiftersDiverge,
    NoLoudspeaker,

    // An error of applyFit().
    NothingBetweenMarkers,

    // Warnings.
    EnergyBeforeArrival, ///< %1 Hz, %2 dB against the direct sound
    SweepBeganLate,      ///< %1 Hz
    PositionIgnored,     ///< %1 its name
    NearFieldIgnored,
    EvidenceDisagrees,
    StopAfterReflection, ///< %1 the reflection's delay in ms
    PositionDisagrees,   ///< %1 its name, %2 by how many dB, %3 Hz
    NearFieldDisagrees,  ///< %1 by how many dB, %2 Hz
    PositionSpoiled,     ///< %1 its name
    EarlyEcho,           ///< %1 its delay in ms, %2 its level in dB
    LoudEchoRemoved,     ///< %1 its delay in ms
    BassLikeDipole,
};

} // namespace rahmonic
