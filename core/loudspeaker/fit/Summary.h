// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/Inference.h"
#include "core/loudspeaker/fit/Powers.h"

// The figures of a FitReport.
namespace rahmonic::fit {

/// The kinds of box, the likeliest one's tuning or resonance, and the distance.
void reportBox(FitReport& report, const Inference& inference, const Tuning& tuning);

/// F3 and F6 of the result, between those of its band's edges.
void reportRollOff(FitReport& report, const TrustBand& band, const Powers& powers);

} // namespace rahmonic::fit
