// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/Fit.h"
#include "core/loudspeaker/fit/Tuning.h"

namespace rahmonic::fit {

struct RemovedEcho {
    Reflection echo;     ///< the delay and level that were found, and the lifter's span
    double variance = 0; ///< of the log level, from what may be left of it
};

/// Estimates the echo under a lifter, and divides it out of the whole response, with all its rahmonics.
/// The echo is a gain, a delay and a bass corner, plus whatever else the cepstrum plainly shows inside the lifter.
/// `cleanMs` is when the room begins.
RemovedEcho removeEarlyEcho(FarField& field, const Reflection& lifter, double cleanMs, const Tuning::EarlyEcho& tuning);

} // namespace rahmonic::fit
