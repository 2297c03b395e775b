// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/Doubts.h"

#include "core/dsp/Spectrum.h"
#include "core/loudspeaker/fit/Band.h"
#include "core/loudspeaker/fit/FitCode.h"
#include "core/loudspeaker/response/Gate.h"

namespace rahmonic::fit {

void holdDisagreeing(Fit& fit, std::span<const Position> positions, const Inference& inference, double cornerHz,
                     const Tuning& tuning) {
    if (!inference.joint)
        return;
    std::vector<Probe> probes = probesBeyond(fit.cleanMs, tuning.band);
    std::erase_if(probes, [&](const Probe& probe) { return probe.hz * fit.cleanMs > 1000; });
    for (std::size_t i = 0; i < positions.size() && !probes.empty(); ++i) {
        const Posterior::Levels alone = inference.alone[i].levelsAt(probes);
        const Vector apartDb =
            dbPerNeper * (alone.mean - inference.joint->levelsAt(probes, inference.distances.ratios[i]).mean);
        Vector excessDb = apartDb.cwiseAbs() - (tuning.inference.disagreement * dbPerNeper * alone.variance.cwiseSqrt())
                                                   .cwiseMax(tuning.inference.leastDisagreementDb);
        // Down the slope, a small shift of the corner is many decibels.
        excessDb.head(std::ranges::lower_bound(probes, cornerHz, {}, &Probe::hz) - probes.begin()).setZero();
        Index worst = 0;
        if (!(excessDb.maxCoeff(&worst) > 0))
            continue;
        fit.warnings.push_back({FitCode::PositionDisagrees,
                                {positions[i].field().name, std::round(10 * std::abs(apartDb[worst])) / 10,
                                 std::round(probes[static_cast<std::size_t>(worst)].hz)}});
        for (const double deviations : {-1, 1})
            holdCurve(fit.band, frequenciesOf(probes),
                      valuesOf(apartDb + deviations * dbPerNeper * alone.variance.cwiseSqrt()));
    }
}

void holdAgainstNearField(Fit& fit, const NearEvidence& near, const Inference& inference, double cornerHz,
                          const Tuning& tuning) {
    const Tuning::NearField& limits = tuning.nearField;
    const Eigen::ArrayXd hz = vectorOf(frequenciesOf(near.view.probes));
    const double resolvedHz = 1000 / fit.cleanMs;
    const auto matched = hz >= std::min(resolvedHz, limits.pistonHz / 2) && hz <= limits.pistonHz;
    if (!matched.any())
        return;
    std::vector<Probe> probes = near.view.probes;
    for (Probe& probe : probes)
        probe.lateRatePerS = tuning.band.lateRatePerGate * resolvedHz;
    // From far away, where a port counts as much as it does in the near field's sum.
    const Posterior& alone = inference.alone.front();
    const Posterior::Levels own = alone.levelsAt(probes, tuning.band.farM / inference.distances.firstM.median);
    const Eigen::ArrayXd farAlone = own.mean - inference.joint->levelsAt(probes).mean;
    const std::vector<Complex> result = spectrumAt(fit.cleaned.samples, fit.cleaned.rateHz, valuesOf(hz));
    Eigen::ArrayXd apart =
        near.rows.mean.array() - Eigen::Map<const Eigen::ArrayXcd>(result.data(), hz.size()).abs().log() - farAlone;
    apart -= matched.select(apart, 0).sum() / static_cast<double>(matched.count());

    const Eigen::ArrayXd allowedDb = dbPerNeper * tuning.band.deviations * own.variance.array().sqrt() +
                                     (near.hasBaffle ? limits.allowedDb : limits.allowedWithoutBaffleDb);
    const Eigen::ArrayXd excessDb =
        (hz >= cornerHz && hz <= resolvedHz).select(dbPerNeper * apart.abs() - allowedDb, 0);
    Index worst = 0;
    if (!(excessDb.maxCoeff(&worst) > 0))
        return;
    fit.warnings.push_back({FitCode::NearFieldDisagrees,
                            {std::round(10 * dbPerNeper * std::abs(apart[worst])) / 10, std::round(hz[worst])}});
    const Index count = (hz <= resolvedHz).count();
    for (const Eigen::ArrayXd& curve : {(farAlone - own.variance.array().sqrt()).eval(),
                                        (farAlone + own.variance.array().sqrt()).eval(), (farAlone + apart).eval()})
        holdCurve(fit.band, valuesOf(hz.head(count)), valuesOf(dbPerNeper * curve.head(count)));
}

void holdFarCurve(Fit& fit, const Inference& inference, const Tuning& tuning) {
    const double distanceM = inference.distances.firstM.median;
    if (distanceM >= tuning.band.closeM)
        return;
    const View view{0, probesBeyond(fit.cleanMs, tuning.band)};
    const Posterior& posterior = inference.posterior();
    // A port at the back can pass for a sealed box from close by, so each kind counts that is not unlikely.
    for (const Posterior::Member* member : posterior.likelyMembers()) {
        if (member->probability < tuning.band.unlikely)
            continue;
        const Box box = posterior.boxOf(*member);
        const Vector apart = rowsOf(box.farField(tuning.band.farM / distanceM), view) - rowsOf(box.farField(), view);
        holdCurve(fit.band, frequenciesOf(view.probes), valuesOf(dbPerNeper * apart));
    }
}

void holdPlainGate(Fit& fit, const ImpulseResponse& response, const Tuning::Band& tuning) {
    std::vector<double> hz = fit.band.hz;
    std::erase_if(hz, [&](double at) { return at > tuning.earlyFromHz; });
    const ImpulseResponse plain = gated(response, {fit.startMs, fit.stopMs});
    const std::vector<Complex> gate = spectrumAt(plain.samples, plain.rateHz, hz);
    const std::vector<Complex> fitted = spectrumAt(fit.cleaned.samples, fit.cleaned.rateHz, hz);
    std::vector<double> apartDb;
    for (std::size_t k = 0; k < hz.size(); ++k)
        apartDb.push_back(toDb(std::abs(gate[k])) - toDb(std::abs(fitted[k])));
    holdCurve(fit.band, hz, apartDb);
}

} // namespace rahmonic::fit
