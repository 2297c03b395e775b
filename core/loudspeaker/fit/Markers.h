// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/Band.h"
#include "core/loudspeaker/fit/Position.h"

namespace rahmonic::fit {

/// How long after the arrival the gate stays open, and what of the room it lets in.
struct Markers {
    double gateMs = 0;  ///< for the measurement as it is
    double openMs = 0;  ///< and with the edits; no less
    double cleanMs = 0; ///< for as long as no reflection has come; no more than either
    LeftIn leftIn = {};
    std::vector<Message> warnings = {};
};

/// `edit` holds no lifter of an early echo.
/// The user's spans and stop move the gate. They hide no reflection: one that comes in is named, and widens the band.
Markers markersFor(const Position& position, std::optional<double> givenStopMs, const FitEdit& edit,
                   const FitSettings& settings, const Tuning& tuning);

} // namespace rahmonic::fit
