// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/PreparedResponse.h"

// When a measurement gives the fit nothing to go on. Both functions throw the reason.
namespace rahmonic::fit {

/// Returns `field`.
const FarField& checkedFile(const FarField& field, std::optional<double> startMs, const Tuning::Refusal& tuning);

void checkSound(const PreparedResponse& prepared, bool rollsOff, double cleanMs, const Tuning& tuning);

} // namespace rahmonic::fit
