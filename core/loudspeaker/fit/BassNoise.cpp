// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/BassNoise.h"

#include "core/loudspeaker/fit/Rows.h"

namespace rahmonic::fit {
namespace {

/// The covariance of white noise's spline means that lie 0, 1 and 2 steps apart.
constexpr std::array<double, 3> splineOverlap{0.55, 13.0 / 60, 1.0 / 120};
constexpr double jitter = 1e-8; ///< keeps a smooth process's covariance positive definite
constexpr Index fewestBlocks = 8;

/// From second differences, which rumble and drift barely reach.
double hissDensityOf(const Vector& blocks, double blockS) {
    constexpr double differenceGain = 6 * splineOverlap[0] - 8 * splineOverlap[1] + 2 * splineOverlap[2];
    const Index count = blocks.size() - 2;
    if (count < 1)
        return 0;
    const Vector differences = blocks.head(count) - 2 * blocks.segment(1, count) + blocks.tail(count);
    return differences.squaredNorm() / static_cast<double>(count) * blockS / differenceGain;
}

Matrix toeplitz(const Vector& byLag) {
    return Matrix::NullaryExpr(byLag.size(), byLag.size(), [&](Index i, Index j) { return byLag[std::abs(i - j)]; });
}

} // namespace

BassNoise::BassNoise(std::span<const double> leadIn, const ImpulseResponse& sound, std::span<const double> tail,
                     const Tuning::Noise& tuning)
    : m_tuning(tuning), m_blocks(blockMeans(leadIn, sound.rateHz)),
      m_hissDensity(hissDensityOf(m_blocks, tuning.blockS)) {
    if (m_blocks.size() < fewestBlocks && !tail.empty()) {
        // The tail of a short file is reverberation, and even a short lead-in shows that the noise is less.
        m_hissDensity = hissDensityOf(blockMeans(tail, sound.rateHz), tuning.blockS);
        if (const auto count = static_cast<double>(leadIn.size()); count > tuning.blockS * sound.rateHz)
            m_hissDensity = std::min(m_hissDensity, vectorOf(leadIn).squaredNorm() / count * tuning.blockS / 4);
    }
    const double peak = vectorOf(sound.samples).lpNorm<Eigen::Infinity>();
    m_hissDensity = std::max(m_hissDensity, tuning.leastHiss * peak * peak / sound.rateHz);
    chooseStrengths();
}

double BassNoise::slowCovariance(double apartS) const {
    return m_rumbleVariance * std::exp(-twoPi * m_tuning.rumbleCornerHz * std::abs(apartS)) +
           m_driftVariance * std::exp(-0.5 * std::pow(apartS / m_tuning.driftS, 2));
}

double BassNoise::blockTimeS(Index block) const {
    return -(static_cast<double>(block) + 1.5) * m_tuning.blockS;
}

Vector BassNoise::blockMeans(std::span<const double> samples, double rateHz) const {
    const auto end = static_cast<double>(samples.size());
    const double block = m_tuning.blockS * rateHz;
    const Index count = std::max<Index>(0, static_cast<Index>(end / block) - 2);
    return Vector::NullaryExpr(count,
                               [&](Index i) { return splineMean(samples, end + blockTimeS(i) * rateHz, block); });
}

Cholesky BassNoise::blockCovariance() const {
    return Cholesky(toeplitz(Vector::NullaryExpr(m_blocks.size(), [&](Index lag) {
        const double hiss = lag < std::ssize(splineOverlap) ? splineOverlap.at(static_cast<std::size_t>(lag)) : 0;
        return slowCovariance(static_cast<double>(lag) * m_tuning.blockS) * (lag == 0 ? 1 + jitter : 1) +
               hiss * m_hissDensity / m_tuning.blockS;
    })));
}

// The likeliest on a coarse grid.
void BassNoise::chooseStrengths() {
    constexpr std::array rumbleSteps{-2, -1, 0, 1, 2, 3};
    constexpr std::array driftShares{0.0, 0.5, 2.0, 8.0}; // of the lead-in's power
    const double usualRumble = m_hissDensity * pi * std::pow(m_tuning.usualRumbleHz, 2) / m_tuning.rumbleCornerHz;
    const double power = m_blocks.squaredNorm() / static_cast<double>(std::max<Index>(m_blocks.size(), 1));
    std::pair best{usualRumble, 0.0};
    double leastCost = HUGE_VAL;
    for (const int step : rumbleSteps) {
        for (const double share : driftShares) {
            m_rumbleVariance = usualRumble * std::pow(m_tuning.rumbleStep, step);
            m_driftVariance = share * power;
            const Cholesky covariance = blockCovariance();
            const double cost = covariance.whiten(m_blocks).squaredNorm() + covariance.logDeterminant() +
                                (step < 0 ? m_tuning.quieterCost : m_tuning.louderCost) * step * step +
                                (share > 0 ? m_tuning.driftCost : 0);
            if (cost < leastCost) {
                leastCost = cost;
                best = {m_rumbleVariance, m_driftVariance};
            }
        }
    }
    std::tie(m_rumbleVariance, m_driftVariance) = best;
}

Matrix BassNoise::links(Index steps) const {
    return blockCovariance().whitenColumns(Matrix::NullaryExpr(m_blocks.size(), steps, [&](Index block, Index step) {
        return slowCovariance(static_cast<double>(step) * stepS - blockTimeS(block));
    }));
}

void BassNoise::subtractPrediction(ImpulseResponse& sound) const {
    const auto steps = static_cast<Index>(5 * m_tuning.driftS / stepS); // by then it has died away
    const Vector predicted = links(steps).transpose() * blockCovariance().whiten(m_blocks);
    for (std::size_t n = 0; n < sound.samples.size(); ++n) {
        const double at = static_cast<double>(n) / sound.rateHz / stepS;
        const auto step = static_cast<Index>(at);
        if (step + 1 >= steps)
            break;
        sound.samples[n] -= std::lerp(predicted[step], predicted[step + 1], at - static_cast<double>(step));
    }
}

Matrix BassNoise::remainingCovariance(Index steps) const {
    Vector byLag =
        Vector::NullaryExpr(steps, [&](Index lag) { return slowCovariance(static_cast<double>(lag) * stepS); });
    byLag[0] += m_hissDensity / stepS + jitter * byLag[0];
    return toeplitz(byLag) - covarianceOf(links(steps).transpose());
}

double BassNoise::spectralVariance(double hz, double dampingPerS) const {
    const double omega = twoPi * hz;
    const double corner = twoPi * m_tuning.rumbleCornerHz;
    const double rumble = 2 * corner * m_rumbleVariance / (corner * corner + omega * omega);
    const double drift =
        std::sqrt(twoPi) * m_tuning.driftS * m_driftVariance * std::exp(-0.5 * std::pow(omega * m_tuning.driftS, 2));
    return (m_hissDensity + rumble + drift) / (2 * dampingPerS);
}

} // namespace rahmonic::fit
