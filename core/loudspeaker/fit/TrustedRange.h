// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/Fit.h"
#include "core/loudspeaker/fit/Tuning.h"

namespace rahmonic::fit {

/// The widest range up to `topHz` that reaches `midrangeHz`, and in which the band is narrow but for short stretches.
std::optional<TrustedRange> trustedRangeOf(const TrustBand& band, double midrangeHz, double topHz,
                                           const Tuning::Band& tuning);

} // namespace rahmonic::fit
