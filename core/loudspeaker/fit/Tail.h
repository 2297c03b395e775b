// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/PreparedResponse.h"

// From a fitted model back to an impulse response.
namespace rahmonic::fit {

/// Whether the gate resolves the whole lower slope by itself, as a tweeter's does.
constexpr bool gateResolvesSlope(double stopbandHz, double gateMs, const Tuning::Tail& tuning) {
    return stopbandHz * gateMs / 1000 > tuning.resolvingPeriods;
}

/// Divides the fit's model out of the sound, gates what is left after `gateMs`, and multiplies the model back in.
/// That gives the fit its cleaned response and its bass gain.
void restoreTail(Fit& fit, const PreparedResponse& prepared, double gateMs, const Tuning& tuning);

/// Opens the gate of a cleaned fit from `gateMs` to its stop. What comes in is edited towards the cleaned response, and
/// adds only what the longer gate resolves better, which is returned.
std::vector<double> openGate(Fit& fit, const PreparedResponse& prepared, double gateMs, const FitEdit& edit,
                             const Tuning& tuning);

/// Puts back what `response` holds between `startMs` and the faded-in start of the cleaned response.
void extendStart(Fit& fit, const PreparedResponse& prepared, const ImpulseResponse& response, double startMs,
                 const Tuning::Tail& tuning);

/// A minimum-phase shelf of the second order, with this gain at 0 Hz and none above `cornerHz`.
void shelveBass(ImpulseResponse& response, double gain, double cornerHz);

} // namespace rahmonic::fit
