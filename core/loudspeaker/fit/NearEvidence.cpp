// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/NearEvidence.h"

#include "core/dsp/Spectrum.h"
#include "core/loudspeaker/fit/PreparedResponse.h"

namespace rahmonic::fit {
namespace {

constexpr double silentDb = -300;
constexpr double unknownLevel = 10; ///< in nepers about its loudest
constexpr double widestDb = 100;

Curve curveOf(const NearFieldInput& input, const Tuning::NearField& tuning) {
    Curve curve{logFrequencies(tuning.lowestHz, tuning.highestHz, tuning.rowsPerOctave), {}};
    if (input.response && !input.response->samples.empty()) {
        const ImpulseResponse& response = *input.response;
        const double peakMs = findArrival(response).peakMs;
        const double lengthMs = std::min(tuning.lengthMs, response.endMs() - peakMs);
        const std::vector<double> samples = fadedOut(response, peakMs + lengthMs / 2, peakMs + lengthMs);
        const auto first = static_cast<std::size_t>(std::max(0.0, response.indexAt(peakMs - tuning.leadMs)));
        std::erase_if(curve.hz, [&](double hz) { return hz * lengthMs / 1000 < tuning.leastPeriods; });
        for (const Complex value : spectrumAt(std::span(samples).subspan(first), response.rateHz, curve.hz))
            curve.values.push_back(toDb(std::abs(value)));
    } else if (input.curve && !input.curve->hz.empty()) {
        std::erase_if(curve.hz, [&](double hz) { return hz < input.curve->hz.front() || hz > input.curve->hz.back(); });
        curve.values = interpolateOverOctaves(input.curve->hz, input.curve->values, curve.hz);
    }
    return curve;
}

} // namespace

std::optional<NearEvidence> nearEvidenceOf(const NearFieldInput& input, const Tuning::NearField& tuning) {
    const Curve curve = curveOf(input, tuning);
    if (curve.values.empty() || 2 * curve.hz.front() > std::min(curve.hz.back(), tuning.pistonHz) ||
        std::ranges::max(curve.values) < silentDb)
        return std::nullopt;
    const Eigen::ArrayXd hz = vectorOf(curve.hz);
    const Eigen::ArrayXd depthDb = std::ranges::max(curve.values) - vectorOf(curve.values).array();

    const Baffle baffle = input.baffle.value_or(Baffle{tuning.usualWidthMm, tuning.usualHeightMm});
    const auto stepOf = [&](double size) -> Vector {
        return hz.unaryExpr([&](double at) { return std::log(std::abs(baffleStep(baffle, at * size))); });
    };
    const Vector step = stepOf(1);
    const double sizeSpread = input.baffle ? tuning.knownBaffleSpread : tuning.unknownBaffleSpread;
    Matrix unknowns(hz.size(), 3);
    unknowns << Vector::Constant(hz.size(), unknownLevel), sizeSpread * (stepOf(1 / tuning.baffleRatio) - step),
        sizeSpread * (stepOf(tuning.baffleRatio) - step);

    const Eigen::ArrayXd slopeDb = tuning.slopeSpreadDb * (tuning.slopeGrowth * depthDb / dbPerNeper).exp();
    const Eigen::ArrayXd top = (hz / tuning.pistonHz).square() / dbPerNeper;
    const Eigen::ArrayXd rough = (std::pow(tuning.spreadDb, 2) + slopeDb.square()).sqrt().min(widestDb) / dbPerNeper;
    Matrix errors = Matrix::NullaryExpr(hz.size(), hz.size(), [&](Index i, Index j) {
        const double octaves = std::abs(std::log2(hz[i] / hz[j]));
        return rough[i] * rough[j] * std::exp(-octaves) + std::pow(tuning.topSpreadDb, 2) * top[i] * top[j] *
                                                              std::exp(-0.5 * std::pow(octaves / tuning.topOctaves, 2));
    });
    errors.diagonal().array() += tuning.ownShare * rough.square() + (tuning.topFineDb * top).square();

    NearEvidence evidence{{0, {}, std::nullopt},
                          {step - depthDb.matrix() / dbPerNeper, covarianceOf(unknowns) + errors},
                          input.mayLackPort,
                          input.baffle.has_value()};
    for (const double at : curve.hz)
        evidence.view.probes.push_back({at});
    return evidence;
}

} // namespace rahmonic::fit
