// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/DiffuseRoom.h"

#include "core/loudspeaker/fit/LateRoom.h"

namespace rahmonic::fit {
namespace {

constexpr double referenceMs = 10; ///< a disturbance of c(t) grows in d(t), and its size is given here

/// How restless the rows have lately been, from row `first` on.
Vector activityOf(const Vector& rows, Index first, double decayS) {
    const double decay = std::exp(-stepS / decayS);
    Vector activity = Vector::Zero(cepstrumRows);
    double power = 0;
    for (Index row = std::max<Index>(first, 1); row < cepstrumRows; ++row) {
        const double change = rows[std::min(row + 1, cepstrumRows - 1)] - rows[row - 1];
        power = std::lerp(change * change / 2, power, decay);
        activity[row] = std::sqrt(power);
    }
    return activity;
}

/// A slow pulse of either sign at each row, and a fast one without area.
Matrix broadDisturbances(const Observation& observation, Index first, const Tuning::EarlyRoom& tuning) {
    const Eigen::ArrayXd steps = Eigen::ArrayXd::LinSpaced(cepstrumRows, 0, cepstrumRows - 1);
    const double slowRate = stepS / tuning.slowDecayS;
    const double fastRate = stepS / tuning.dullDecayS;
    const Vector slow = std::sqrt(-std::expm1(-2 * slowRate)) * (-slowRate * steps).exp();
    const Vector fast = (1 - steps * std::expm1(fastRate)) * (-fastRate * steps).exp();
    const Vector activity = activityOf(observation.rows.mean, first, tuning.activityDecayS);
    Matrix columns = Matrix::Zero(cepstrumRows, 2 * (cepstrumRows - first));
    for (Index row = first; row < cepstrumRows; ++row) {
        const Index rest = cepstrumRows - row;
        const double always = tuning.slowSpread + tuning.slowSpreadPerMs * (quefrencyMs(row) - quefrencyMs(first));
        const double restless = activity[row] * quefrencyMs(row) / referenceMs;
        columns.col(2 * (row - first)).tail(rest) =
            (observation.presence * always + tuning.slowPerActivity * restless) * slow.head(rest);
        columns.col(2 * (row - first) + 1).tail(rest) = tuning.ringingPerActivity * restless * fast.head(rest);
    }
    return columns;
}

/// A cosine and a sine for each frequency at which the rows ring after the first wall. Positive pulses would otherwise
/// be raised under each crest, and the loudspeaker lowered to match.
Matrix narrowRinging(const Observation& observation, Index first, const Tuning::EarlyRoom& tuning) {
    constexpr Index fewestRows = 16;
    const Index count = observation.usableRows - first;
    if (count < fewestRows)
        return Matrix::Zero(cepstrumRows, 0);
    const Eigen::ArrayXd steps = Eigen::ArrayXd::LinSpaced(count, 0, static_cast<double>(count - 1));
    const Eigen::ArrayXd growth = (quefrencyMs(first) + 1000 * stepS * steps) / referenceMs;
    const Eigen::ArrayXd rows = observation.rows.mean.segment(first, count);
    const Eigen::ArrayXd even = (rows - rows.mean()) / growth;

    const double binHz = 1 / (2 * static_cast<double>(count) * stepS);
    const double firstHz = binHz * std::ceil(tuning.narrowFromHz / binHz);
    const auto binsBelow = [&](double hz) { return static_cast<Index>(std::ceil((hz - firstHz) / binHz)); };
    const Index bins = binsBelow(tuning.narrowToHz);
    Eigen::ArrayXXd waves(count, 2 * bins);
    std::vector<double> powers;
    for (Index k = 0; k < bins; ++k) {
        const Eigen::ArrayXd phases = twoPi * (firstHz + static_cast<double>(k) * binHz) * stepS * steps;
        waves.middleCols(2 * k, 2) << phases.cos(), phases.sin();
        powers.push_back((waves.middleCols(2 * k, 2).colwise() * even).colwise().mean().square().sum());
    }
    std::vector<double> sorted(powers.begin(), powers.begin() + binsBelow(tuning.narrowFloorToHz));
    std::ranges::sort(sorted);
    const double floor = tuning.narrowContrast * sorted[sorted.size() / 2];

    const Eigen::ArrayXd envelope = growth * ((steps + 1) / tuning.narrowRiseRows).min(1.0);
    const auto powerAt = [&](Index k) { return powers[static_cast<std::size_t>(std::clamp<Index>(k, 0, bins - 1))]; };
    Matrix columns = Matrix::Zero(cepstrumRows, 2 * bins);
    Index used = 0;
    for (Index k = 0; k < bins; ++k) {
        const double excess = (powerAt(k - 1) + 2 * powerAt(k) + powerAt(k + 1)) / 4 - floor;
        if (excess > 0) {
            columns.block(first, used, count, 2) =
                std::sqrt(tuning.narrowVariance * excess) * (waves.middleCols(2 * k, 2).colwise() * envelope);
            used += 2;
        }
    }
    return columns.leftCols(used);
}

} // namespace

Matrix diffuseRoom(const Observation& observation, double firstMs, const Tuning::EarlyRoom& tuning) {
    Index first = 0;
    while (first < cepstrumRows && quefrencyMs(first) < firstMs)
        ++first;
    return covarianceOf(farRowsOf(broadDisturbances(observation, first, tuning))) +
           covarianceOf(farRowsOf(narrowRinging(observation, first, tuning)));
}

} // namespace rahmonic::fit
