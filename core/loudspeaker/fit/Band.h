// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/Posterior.h"
#include "core/loudspeaker/fit/Powers.h"

namespace rahmonic::fit {

/// What of the room may be in the result. The numbers are variances of the log level.
struct LeftIn {
    double walls = 0;                ///< above what the gate resolves
    double earlyEchoes = 0;          ///< at every frequency
    std::vector<double> opened = {}; ///< the samples that lifters have added
};

/// Gives the band its frequencies, and the model's share at each.
void layOutBand(Fit& fit, const Tuning::Band& tuning);

/// Gives it its edges: the posterior's spread, and what the posterior does not know of.
void estimateBand(Fit& fit, const Posterior& posterior, const Powers& powers, const LeftIn& leftIn,
                  const Tuning& tuning);

/// The levels, from 10 Hz up, in those quefrencies that a gate of this length leaves to the model.
std::vector<Probe> probesBeyond(double gateMs, const Tuning::Band& tuning);

std::vector<double> frequenciesOf(std::span<const Probe> probes);

/// Widens the band to hold another curve, given as its distance from the result at these frequencies.
void holdCurve(TrustBand& band, std::span<const double> hz, std::span<const double> apartDb);

/// Widens the band of a fit whose bass model was measured at another angle.
void widenForAngle(TrustBand& band, const Tuning::Band& tuning);

} // namespace rahmonic::fit
