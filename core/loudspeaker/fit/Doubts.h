// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/Inference.h"

// Other curves that the evidence could stand for. Each function widens a fit's band to hold them.
namespace rahmonic::fit {

/// What each position says by itself, where that is far from the result, with a warning that names it.
void holdDisagreeing(Fit& fit, std::span<const Position> positions, const Inference& inference, double cornerHz,
                     const Tuning& tuning);

/// What the first far field says by itself, where the near field says otherwise, with a warning.
void holdAgainstNearField(Fit& fit, const NearEvidence& near, const Inference& inference, double cornerHz,
                          const Tuning& tuning);

/// From close by, a port at the back is too quiet. This holds the curve further away.
void holdFarCurve(Fit& fit, const Inference& inference, const Tuning& tuning);

/// With no echo to remove, the plain gate is as good an answer as the fit. They part where the lead-in was taken for
/// drift, which may have been the loudspeaker's own.
void holdPlainGate(Fit& fit, const ImpulseResponse& response, const Tuning::Band& tuning);

} // namespace rahmonic::fit
