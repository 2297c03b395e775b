// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/PreparedResponse.h"

namespace rahmonic::fit {

/// The rows of one far field.
struct Observation {
    Observation(const PreparedResponse& prepared, const Tuning& tuning);

    /// Whether the response falls towards 0 Hz, as that of every loudspeaker does.
    bool rollsOff = true;
    double stopbandHz = 0;
    bool hasBass = true;
    /// Later cepstrum rows hold nothing.
    Index usableRows = 0;
    /// The covariance is that of noise and clutter. The room is yet to be added.
    Gaussian rows;
    /// The variance of the log level's fine ripple in the lower passband: about 0.1 at 1 m in a living room.
    double ripple = 0;
    /// From 0 for an echo-free response to 1 for a room.
    double presence = 0;
};

} // namespace rahmonic::fit
