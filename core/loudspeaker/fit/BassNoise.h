// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Signals.h"
#include "core/loudspeaker/fit/Gaussian.h"
#include "core/loudspeaker/fit/Tuning.h"

namespace rahmonic::fit {

/// Hiss, rumble and drift, as the lead-in shows them. A sweep's fade-in, or a calibration that changes levels but not
/// phases, spreads the bass both ways in time. What precedes the arrival then predicts what lies under the sound.
class BassNoise {
public:
    /// `leadIn` ends where `sound` begins. `tail` stands in for it if it is too short.
    BassNoise(std::span<const double> leadIn, const ImpulseResponse& sound, std::span<const double> tail,
              const Tuning::Noise& tuning);

    void subtractPrediction(ImpulseResponse& sound) const;
    /// Of what could not be predicted, in so many steps from the sound's first sample.
    Matrix remainingCovariance(Index steps) const;
    /// The variance of the spectrum of the samples weighted by e^(-damping t), over the squared rate.
    double spectralVariance(double hz, double dampingPerS) const;

private:
    double slowCovariance(double apartS) const;
    double blockTimeS(Index block) const;
    Vector blockMeans(std::span<const double> samples, double rateHz) const;
    Cholesky blockCovariance() const;
    void chooseStrengths();
    /// The whitened covariance of the blocks with each step.
    Matrix links(Index steps) const;

    const Tuning::Noise& m_tuning;
    Vector m_blocks;          ///< the lead-in's means, the latest first
    double m_hissDensity = 0; ///< two-sided, per hertz
    double m_rumbleVariance = 0;
    double m_driftVariance = 0;
};

} // namespace rahmonic::fit
