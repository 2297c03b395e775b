// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/Rows.h"

// What a room does to the room rows. The part that the cepstrum rows show is accounted for exactly; of the later part,
// only statistics are known.
namespace rahmonic::fit {

/// Completes disturbances of the cepstrum rows, one a column, with what they do to the room rows.
Matrix farRowsOf(const Matrix& cepstra);

/// Over the room rows. `ripple` and `presence` are those of Observation. `wallGain` is the summed gain of the early
/// reflections, which tells a small room from a large one.
Gaussian lateRoom(double ripple, double presence, double wallGain, const Tuning::LateRoom& tuning);

} // namespace rahmonic::fit
