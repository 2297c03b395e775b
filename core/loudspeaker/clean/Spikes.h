// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/dsp/Cepstrum.h"
#include "core/loudspeaker/clean/CleanSettings.h"
#include "core/loudspeaker/response/Arrival.h"

// The cepstrum as a place to see reflections in, and to point at them. Each is c[n], with quefrency for time.
namespace rahmonic {

/// Where the loudspeaker plays. It reaches 0 Hz for a woofer, and has no end if the response fills the whole band.
Range playingRangeHz(const ImpulseResponse& response, const Arrival& arrival);

/// Without what lies outside `playingHz`: the log of noise there would smear every quefrency.
ImpulseResponse quieted(ImpulseResponse cepstrum, Range playingHz);

/// Of the first `lengthMs`, whatever the gate. It is quieted.
ImpulseResponse earlyCepstrumOf(const ImpulseResponse& response, const Arrival& arrival, CepstrumKind kind,
                                double lengthMs);

/// The quefrencies around `peakMs` that stand out of the line.
Range spikeAt(const ImpulseResponse& cepstrum, double peakMs);

/// A notch or bridge lies around the spike at `peakMs`, and is as wide as it needs. The other kinds begin before it.
Lifter lifterOnSpike(LifterKind kind, double peakMs, const ImpulseResponse& cepstrum);

/// The spike that a lifter is against.
double peakUnder(const Lifter& lifter, const ImpulseResponse& cepstrum);

} // namespace rahmonic
