// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/Powers.h"

namespace rahmonic::fit {

/// Finds where the measurement holds nothing, and opens the band there and above a sweep that began late.
void allowForUnmeasured(Fit& fit, const PreparedResponse& prepared, const Powers& powers, const Tuning& tuning);

} // namespace rahmonic::fit
