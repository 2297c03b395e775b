// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/Rows.h"

namespace rahmonic::fit {

/// The loudspeaker, given the evidence: rows that are its own plus a disturbance of known covariance.
/// The resonances are linear and Gaussian, so they only add to that covariance. Each alignment is then fitted by
/// Gauss-Newton, and weighted by Laplace's approximation of its probability.
class Posterior {
public:
    /// One alignment at its best unknowns.
    struct Member {
        Alignment alignment;
        Vector unknowns = {};
        double probability = 0;
        Vector rows = {};
        Matrix slopes = {};      ///< of the rows, by each unknown
        Cholesky precision = {}; ///< of the unknowns
        double cost = 0;         ///< -2 ln of its probability, but for a constant
    };

    /// In nepers.
    struct Levels {
        Vector mean;
        Vector variance;
    };

    /// The evidence will hold the rows of these views.
    Posterior(const std::vector<Alignment>& alignments, const Setup& setup, std::vector<View> views,
              const Tuning& tuning);

    /// Starts from the last solution, if there is one.
    void update(const Gaussian& evidence);
    /// Scales the prior of the narrow resonances, region by region, to how much this loudspeaker rings there.
    void learnRinging();

    /// The prior of the rows, made linear about the present solution.
    Gaussian linearPrior() const;
    Vector meanRows() const;
    Levels levelsAt(const std::vector<Probe>& probes, double distanceRatio = 1) const;
    /// The mean squared whitened residual, which is near 1 if model and covariance describe the evidence.
    double misfit() const { return m_misfit; }

    /// Those whose probability is not negligible.
    std::vector<const Member*> likelyMembers() const;
    Box boxOf(const Member& member) const { return boxAt(member.alignment, member.unknowns); }
    const std::vector<Resonance>& resonances() const { return m_resonances; }
    const Vector& heights() const { return m_heights; }

private:
    Box boxAt(const Alignment& alignment, const Vector& unknowns) const;
    /// Sets the member's rows, and returns their whitened residual.
    Vector residualAt(Member& member) const;
    void findCorner(Member& member) const;
    void refine(Member& member, int steps) const;

    const Tuning& m_tuning;
    Setup m_setup;
    std::vector<View> m_views;
    std::vector<Member> m_members;
    std::vector<Resonance> m_resonances;
    Matrix m_resonanceRows;
    Vector m_variances; ///< of the heights, as learnt
    Matrix m_resonanceCovariance;
    Vector m_observed;
    Cholesky m_covariance; ///< of the disturbance and the resonances
    Vector m_heights;
    double m_misfit = 0;
};

} // namespace rahmonic::fit
