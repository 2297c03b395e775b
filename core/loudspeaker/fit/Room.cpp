// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/Room.h"

#include "core/loudspeaker/fit/DiffuseRoom.h"
#include "core/loudspeaker/fit/LateRoom.h"
#include "core/loudspeaker/fit/PositivePrior.h"

namespace rahmonic::fit {
namespace {

bool covers(std::span<const ReflectionSpan> spans, double ms) {
    return std::ranges::any_of(spans, [&](const ReflectionSpan& span) { return ms >= span.fromMs && ms <= span.toMs; });
}

/// The cepstrum rows of an exponential pulse of area 1, as their spline blurs it.
Vector pulseShape(Index row, double decayS) {
    const Eigen::Vector3d spline(0.125, 0.75, 0.125);
    const double decay = std::exp(-stepS / decayS);
    Vector padded = Vector::Zero(cepstrumRows + 2);
    double area = 1 - decay;
    for (Index later = row; later < cepstrumRows && area > std::numeric_limits<double>::epsilon();
         ++later, area *= decay)
        padded.segment<3>(later) += area * quefrencyS(later) / stepS * spline;
    return padded.segment(1, cepstrumRows);
}

} // namespace

Room::Room(const Observation& observation, std::span<const ReflectionSpan> walls,
           std::span<const ReflectionSpan> earlyEchoes, const Tuning& tuning)
    : m_tuning(&tuning), m_observation(observation),
      m_late(lateRoom(observation.ripple, observation.presence,
                      tuning.lateRoom.usualWallGain * std::pow(observation.presence, 2), tuning.lateRoom)) {
    const Tuning::EarlyRoom& early = tuning.earlyRoom;
    const double firstMs = walls.empty() ? HUGE_VAL : std::ranges::min(walls, {}, &ReflectionSpan::fromMs).fromMs;
    const double presence = std::max(early.leastPresence, observation.presence);
    const double quietUntilMs = presence < early.plainPresence ? firstMs : std::min(firstMs, early.latestFirstMs);
    const double crowding = std::clamp(std::pow(early.usualFirstMs / firstMs, 2), 1.0, early.mostCrowding);

    for (Index row = 0; row < cepstrumRows; ++row) {
        const double ms = quefrencyMs(row);
        const bool quiet = ms < quietUntilMs - early.bassLeadMs;
        const bool inSpan = covers(walls, ms) || covers(earlyEchoes, ms);
        if (quiet && !inSpan && ms < early.earliestHiddenMs)
            continue;
        const double usual =
            std::min(early.chanceAtFirst + early.chanceAt10Ms * std::pow(ms / 10, 2), early.usualMostChance);
        const double unseen = presence * (quiet ? early.chanceEarly : std::min(usual * crowding, early.mostChance));
        const double chance = inSpan ? early.chanceInSpan : unseen;
        const double faintShare = early.faintShare * presence;
        addPulse(row, early.sharpDecayS, chance, faintShare);
        if (row % 2 == 0)
            addPulse(row, early.dullDecayS, chance, faintShare);
    }
    Matrix cepstra(cepstrumRows, std::ssize(m_pulses));
    for (Index column = 0; const Pulse& pulse : m_pulses)
        cepstra.col(column++) = pulseShape(pulse.row, pulse.decayS);
    m_shapes = farRowsOf(cepstra);
    m_observation.rows.covariance += diffuseRoom(observation, quietUntilMs, early);
}

void Room::addPulse(Index row, double decayS, double chance, double faintShare) {
    const double gain = m_tuning->earlyRoom.wallGain / (1 + defaultSoundSpeedMps * quefrencyS(row));
    const double mean = gain * std::lerp(faintShare, 1.0, chance);
    const double variance = 2 * gain * gain * std::lerp(faintShare * faintShare, 1.0, chance) - mean * mean;
    m_pulses.push_back({row, decayS, chance, gain, faintShare * gain, 1 / variance, mean / variance, 0});
}

Vector Room::ofEachPulse(double Pulse::*member) const {
    Vector values(std::ssize(m_pulses));
    std::ranges::transform(m_pulses, values.data(), member);
    return values;
}

// The cepstrum is the log of the room's response, so each pair of pulses leaves a third, negative one.
Vector Room::linearRows() const {
    const Vector pulses = m_shapes.topRows(cepstrumRows) * ofEachPulse(&Pulse::mean);
    Vector rahmonics = Vector::Zero(cepstrumRows);
    for (Index row = firstStep; row < cepstrumRows; ++row) {
        for (Index first = 0; first + firstStep <= row; ++first) {
            const Index second = row - firstStep - first;
            rahmonics[row] -= (pulses[first] + rahmonics[first]) * pulses[second] * stepS / quefrencyS(second);
        }
    }
    Vector rows = m_observation.rows.mean - farRowsOf(rahmonics);
    rows.tail(roomRows) -= m_late.mean;
    return rows;
}

void Room::Pulse::match(double jointMean, double jointVariance, const Tuning::EarlyRoom& tuning) {
    // The cavity is what the data and the other pulses say of this one. It is joined with the true prior.
    constexpr double leastCavityPrecision = 0.01;
    const double cavityPrecision = std::max(1 / jointVariance - precision, leastCavityPrecision);
    const double cavityPrecisionMean = jointMean / jointVariance - precisionMean;
    const auto given = [&](double gain) {
        return timesExponential(cavityPrecisionMean / cavityPrecision, 1 / cavityPrecision, gain);
    };
    const Moments matched = mixtureOf(given(wallGain), chance, given(faintGain));

    const double wanted =
        std::max(1 / matched.variance - cavityPrecision, tuning.leastPrecision / (wallGain * wallGain));
    precision = std::sqrt(precision * wanted);
    precisionMean =
        std::lerp(jointMean, matched.mean, tuning.meanStep) * (cavityPrecision + precision) - cavityPrecisionMean;
    // A stand-in far from any real wall would make the rounds swing.
    const double farthest = tuning.farthestMean * wallGain;
    precisionMean = std::clamp(precisionMean, -farthest * precision, std::max(farthest, matched.mean) * precision);
    mean = std::min(matched.mean, 1.0);
}

void Room::learn(const Gaussian& loudspeaker) {
    Matrix covariance = m_observation.rows.covariance + loudspeaker.covariance;
    covariance.bottomRightCorner(roomRows, roomRows) += m_late.covariance;
    const Cholesky noise(std::move(covariance));
    const Matrix shapes = noise.whitenColumns(m_shapes).transpose();
    const Matrix information = covarianceOf(shapes);

    for (int round = 0; round < m_tuning->earlyRoom.rounds; ++round) {
        const Cholesky precision(information + Matrix(ofEachPulse(&Pulse::precision).asDiagonal()));
        const Vector means = precision.solve(shapes * noise.whiten(linearRows() - loudspeaker.mean) +
                                             ofEachPulse(&Pulse::precisionMean));
        const Vector variances = precision.inverseDiagonal();
        for (Index i = 0; Pulse & pulse : m_pulses) {
            pulse.match(means[i], variances[i], m_tuning->earlyRoom);
            ++i;
        }
    }
    m_late = lateRoom(m_observation.ripple, m_observation.presence, gainBetween(0, HUGE_VAL), m_tuning->lateRoom);
}

Gaussian Room::evidence() const {
    const Vector variances = ofEachPulse(&Pulse::precision).cwiseInverse();
    Gaussian evidence{linearRows() - m_shapes * ofEachPulse(&Pulse::precisionMean).cwiseProduct(variances),
                      m_observation.rows.covariance + covarianceOf(m_shapes * variances.cwiseSqrt().asDiagonal())};
    evidence.covariance.bottomRightCorner(roomRows, roomRows) += m_late.covariance - sharedCovariance();
    return evidence;
}

Matrix Room::sharedCovariance() const {
    return m_tuning->lateRoom.sharedShare * m_late.covariance;
}

double Room::gainBetween(double fromMs, double toMs) const {
    double gain = 0;
    for (const Pulse& pulse : m_pulses)
        gain += Range{fromMs, toMs}.contains(quefrencyMs(pulse.row)) ? pulse.mean : 0;
    return gain;
}

} // namespace rahmonic::fit
