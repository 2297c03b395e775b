// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/Observation.h"

namespace rahmonic::fit {

/// Walls flex, ports face other ways than cones, and a box rings differently to each side: not all of an early room is
/// positive pulses. This is the covariance of the rest, over the far rows, for a room that begins at `firstMs`.
Matrix diffuseRoom(const Observation& observation, double firstMs, const Tuning::EarlyRoom& tuning);

} // namespace rahmonic::fit
