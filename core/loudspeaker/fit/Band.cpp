// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/Band.h"

#include "core/dsp/Spectrum.h"
#include "core/dsp/Window.h"
#include "core/loudspeaker/fit/BandPower.h"
#include "core/loudspeaker/fit/Tail.h"

namespace rahmonic::fit {
namespace {

using Array = Eigen::ArrayXd;

constexpr double lowestHz = 10;
constexpr Index pointsPerOctave = 48;
constexpr double passbandPerCorner = 3;

Array fadingOut(const Array& hz, double fromHz, double toHz) {
    return hz.unaryExpr([&](double at) { return fadeOut(at, fromHz, toHz); });
}

Array posteriorVariance(const Fit& fit, const Posterior& posterior, const Tuning::Band& tuning) {
    const std::vector<Probe> probes = probesBeyond(fit.cleanMs, tuning);
    const std::vector<double> variance = valuesOf(posterior.levelsAt(probes).variance);
    return vectorOf(interpolateOverOctaves(frequenciesOf(probes), variance, fit.band.hz)).array() *
           fadingOut(vectorOf(fit.band.hz), tuning.midrangeHz, tuning.modelTopHz);
}

/// The posterior is linear about its own corner, so above that corner it misses how fast the level would fall if the
/// true one lay higher. This lowers the band to the curve shifted by the corner's uncertainty.
void allowForHigherCorner(Array& lowDb, const Array& depth, const Array& variance, const Tuning::Band& tuning) {
    constexpr Index quarter = pointsPerOctave / 4;
    const Index knee = (depth > tuning.kneeDepth).count();
    if (knee < quarter || knee == depth.size())
        return;
    const double fallPerOctave = std::max(4 * (depth[knee - quarter] - depth[knee]), tuning.leastFallPerOctave);
    const double octaves =
        std::min(tuning.deviations * std::sqrt(variance[knee]) / fallPerOctave, tuning.mostShiftOctaves);
    const Index shift = std::lround(octaves * pointsPerOctave);
    for (Index k = shift; k < std::min(knee + pointsPerOctave, depth.size()); ++k)
        lowDb[k] = std::min(lowDb[k], dbPerNeper * (depth[k] - depth[k - shift]));
}

/// How far down its lower slope the result has been, on the way from the passband to each frequency.
Array slopeDepth(const Array& hz, const Powers& powers) {
    const double passbandHz = passbandPerCorner * powers.cornerHz;
    const Index top = (hz < passbandHz).count();
    const double passband = powers.smoothResult[static_cast<std::size_t>(std::min(top, hz.size() - 1))];
    Array depth = Array::Zero(hz.size());
    for (Index k = top - 2; k >= 0; --k)
        depth[k] = std::max(depth[k + 1], 0.5 * std::log(passband / powers.result[static_cast<std::size_t>(k)]));
    return depth;
}

} // namespace

std::vector<Probe> probesBeyond(double gateMs, const Tuning::Band& tuning) {
    constexpr double probesPerOctave = 8;
    std::vector<Probe> probes;
    for (const double hz : logFrequencies(lowestHz, tuning.modelTopHz, probesPerOctave))
        probes.push_back({hz, 0, 1000 * tuning.lateRatePerGate / gateMs});
    return probes;
}

std::vector<double> frequenciesOf(std::span<const Probe> probes) {
    std::vector<double> hz;
    std::ranges::transform(probes, std::back_inserter(hz), &Probe::hz);
    return hz;
}

void layOutBand(Fit& fit, const Tuning::Band& tuning) {
    fit.band = {logFrequencies(lowestHz, fit.cleaned.rateHz / 2, pointsPerOctave), {}, {}, {}};
    for (const double hz : fit.band.hz)
        fit.band.modelShare.push_back(fadeOut(hz * fit.cleanMs / 1000, tuning.modelToPeriods, tuning.modelFromPeriods));
}

void estimateBand(Fit& fit, const Posterior& posterior, const Powers& powers, const LeftIn& leftIn,
                  const Tuning& tuning) {
    const Tuning::Band& terms = tuning.band;
    const Array hz = vectorOf(fit.band.hz);
    const Array power = vectorOf(powers.result);
    const Array modelShare = vectorOf(fit.band.modelShare);
    const Array gateShare = 1 - modelShare;
    const Array whole = Array::Ones(hz.size());
    const bool gateAlone = gateResolvesSlope(fit.stopbandHz, fit.cleanMs, tuning.tail);

    // Variances of the log level.
    const double misfitScale = std::clamp(posterior.misfit() / terms.usualMisfit, 1.0, terms.mostMisfitScale);
    const double scale = fit.usedFarFields.size() > 1 ? terms.severalVariance : 1;
    const Array model =
        scale * misfitScale * posteriorVariance(fit, posterior, terms) * (gateAlone ? modelShare : whole);
    const Array resonances = std::pow(gateAlone ? 0 : terms.resonanceDb / dbPerNeper, 2) *
                             (1 - fadingOut(hz, terms.resonanceFromHz, 2 * terms.resonanceFromHz)) *
                             fadingOut(hz, terms.midrangeHz / 2, terms.modelTopHz);
    const Array ringing = terms.unseenShare * vectorOf(powers.ringing).array() *
                          (gateAlone ? whole : (1 - fadingOut(hz, terms.ringingFromHz, terms.modelTopHz / 2)).eval());
    const double gateSamples = (fit.stopMs - fit.startMs) * fit.cleaned.rateHz / 1000;
    const Array noise = gateSamples * vectorOf(powers.noise) + terms.mirrored * vectorOf(powers.early);
    const Array opened = terms.openedVariance *
                         vectorOf(BandPower(leftIn.opened, fit.cleaned.rateHz).smoothed(fit.band.hz, 1)).array() /
                         vectorOf(powers.smoothResult).array();
    const Array variance = model + opened + resonances + (ringing + noise) / power * (gateAlone ? whole : gateShare) +
                           leftIn.walls * gateShare + leftIn.earlyEchoes + std::pow(terms.floorDb / dbPerNeper, 2);

    const Array depth = slopeDepth(hz, powers);
    const Array slope = (fit.usedNearField ? terms.nearSlopeShare : 1) * depth;
    const auto widthDb = [&](double slopeSpread) -> Array {
        return terms.deviations * dbPerNeper * (variance + modelShare * (slopeSpread * slope).square()).sqrt();
    };
    Array lowDb = -widthDb(terms.steeper);
    allowForHigherCorner(lowDb, depth, model, terms);
    fit.band.lowDb = valuesOf(lowDb.max(-terms.widestDb));
    fit.band.highDb = valuesOf(widthDb(terms.shallower).min(terms.widestDb));
}

void holdCurve(TrustBand& band, std::span<const double> hz, std::span<const double> apartDb) {
    const std::vector<double> apart = interpolateOverOctaves(hz, apartDb, band.hz);
    for (std::size_t k = 0; k < band.hz.size() && band.hz[k] <= hz.back(); ++k) {
        band.lowDb[k] = std::min(band.lowDb[k], apart[k]);
        band.highDb[k] = std::max(band.highDb[k], apart[k]);
    }
}

void widenForAngle(TrustBand& band, const Tuning::Band& tuning) {
    for (std::size_t k = 0; k < band.hz.size(); ++k) {
        band.highDb[k] = std::hypot(band.highDb[k], tuning.betweenAnglesDb * band.modelShare[k]);
        band.lowDb[k] = -std::hypot(band.lowDb[k], tuning.betweenAnglesDb * band.modelShare[k]);
    }
}

} // namespace rahmonic::fit
