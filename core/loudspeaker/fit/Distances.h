// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/Position.h"

namespace rahmonic::fit {

struct Distances {
    LogNormal firstM;
    std::vector<double> ratios; ///< of each position's to the first's
};

/// As given, or else from the treble's levels and from how much of the room is heard.
Distances distancesOf(std::span<const Position> positions, const Tuning& tuning);

} // namespace rahmonic::fit
