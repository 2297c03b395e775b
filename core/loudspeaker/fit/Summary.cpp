// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/Summary.h"

namespace rahmonic::fit {
namespace {

/// Of one unknown, over the members of a kind.
Estimate estimateOf(const Posterior& posterior, BoxType box, Index unknown, LogNormal Alignment::*prior,
                    double deviations) {
    double probability = 0;
    double mean = 0;
    double meanSquare = 0;
    for (const Posterior::Member* member : posterior.likelyMembers()) {
        if (member->alignment.box != box)
            continue;
        const LogNormal& quantity = member->alignment.*prior;
        const double log = std::log(quantity.at(member->unknowns[unknown]));
        probability += member->probability;
        mean += member->probability * log;
        meanSquare += member->probability *
                      (log * log + std::pow(quantity.spread, 2) * member->precision.inverseDiagonal()[unknown]);
    }
    mean /= probability;
    const LogNormal found{std::exp(mean), std::sqrt(std::max(0.0, meanSquare / probability - mean * mean))};
    return {found.median, {found.at(-deviations), found.at(deviations)}};
}

} // namespace

void reportBox(FitReport& report, const Inference& inference, const Tuning& tuning) {
    const Posterior& posterior = inference.posterior();
    double lacksPort = 0;
    for (const Posterior::Member* member : posterior.likelyMembers()) {
        const auto kind = std::ranges::find(report.kinds, member->alignment.box, &FitReport::Kind::box);
        (kind != report.kinds.end() ? *kind : report.kinds.emplace_back(FitReport::Kind{member->alignment.box}))
            .probability += member->probability;
        lacksPort += member->alignment.nearFieldLacksVent ? member->probability : 0;
    }
    std::ranges::sort(report.kinds, std::greater(), &FitReport::Kind::probability);
    report.nearFieldLacksPort = lacksPort > 0.5;
    report.distanceM = inference.distances.firstM.median;
    report.distanceIsGiven = inference.distances.firstM.spread == tuning.geometry.givenDistanceSpread;

    const BoxType box = report.kinds.front().box;
    const double deviations = tuning.band.tuningDeviations;
    if (box == BoxType::Vented) {
        report.tuningHz = estimateOf(posterior, box, 0, &Alignment::cornerHz, deviations);
    } else if (box != BoxType::Unknown) {
        report.resonanceHz = estimateOf(posterior, box, 0, &Alignment::cornerHz, deviations);
        report.q = estimateOf(posterior, box, 1, &Alignment::q, deviations);
    }
}

void reportRollOff(FitReport& report, const TrustBand& band, const Powers& powers) {
    // Clear of the roll-off, and for a woofer mostly below the baffle step.
    report.referenceHz = {2 * powers.cornerHz, std::min(6 * powers.cornerHz, band.hz.back())};
    const Eigen::ArrayXd hz = vectorOf(band.hz);
    const Eigen::ArrayXd levelDb = vectorOf(powers.result).array().log() * dbPerNeper / 2;
    const auto inReference = hz >= report.referenceHz.lowest && hz <= report.referenceHz.highest;
    if (!inReference.any())
        return;
    const double referenceDb = inReference.select(levelDb, 0).sum() / static_cast<double>(inReference.count());

    const auto cornerAt = [&](double depthDb) -> std::optional<Estimate> {
        // Going down from the passband, since the band's edges part again in the stopband.
        const auto crossing = [&](const Eigen::ArrayXd& curveDb) {
            Index k = (hz < report.referenceHz.highest).count() - 1;
            for (Index at = k; at >= 0 && (hz[at] >= powers.cornerHz || k == at + 1); --at)
                k = curveDb[at] >= referenceDb - depthDb ? at : k;
            const double over = curveDb[k] - (referenceDb - depthDb);
            return k == 0 || over < 0 ? hz[k] : std::lerp(hz[k], hz[k - 1], over / (curveDb[k] - curveDb[k - 1]));
        };
        const double foundHz = crossing(levelDb);
        if (foundHz == hz[0])
            return std::nullopt;
        return Estimate{
            foundHz,
            {crossing(levelDb + vectorOf(band.highDb).array()), crossing(levelDb + vectorOf(band.lowDb).array())}};
    };
    report.f3Hz = cornerAt(3);
    report.f6Hz = cornerAt(6);
}

} // namespace rahmonic::fit
