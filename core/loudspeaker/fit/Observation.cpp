// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/Observation.h"

#include "core/dsp/Cepstrum.h"
#include "core/dsp/DampedSpectrum.h"
#include "core/loudspeaker/fit/LateRoom.h"
#include "core/loudspeaker/fit/RoomLevels.h"

namespace rahmonic::fit {
namespace {

constexpr Index fewestRows = 3;
constexpr double ignoredVariance = 1e4;

/// The level of the minimum-phase response at a damping above the spectrum's own, by Poisson's integral.
double levelFurtherRight(const DampedSpectrum& spectrum, Complex s) {
    constexpr double highestHz = 6000;
    const Index count = std::min(std::ssize(spectrum.logLevel), static_cast<Index>(highestHz / spectrum.hz(1)));
    const Eigen::ArrayXd binHz = Eigen::ArrayXd::LinSpaced(count, 0, spectrum.hz(static_cast<std::size_t>(count - 1)));
    const double widthHz = (s.real() - spectrum.dampingPerS) / twoPi;
    const auto kernel = [&](double hz) {
        return widthHz * spectrum.hz(1) / pi / (widthHz * widthHz + (binHz - hz).square());
    };
    Vector weights = kernel(s.imag() / twoPi) + kernel(-s.imag() / twoPi);
    weights[0] /= 2;
    // The probes' weights cancel the kernels' far tails, so any level will do there.
    const auto levels = vectorOf(spectrum.logLevel).head(count);
    return weights.dot(levels) + (1 - weights.sum()) * levels[count / 2];
}

/// The impulse response of the minimum-phase inverse, one sample a step.
std::vector<double> inverseOf(const DampedSpectrum& spectrum, double leadS) {
    constexpr std::size_t size = 512;
    std::vector<double> logLevel(size / 2 + 1);
    for (std::size_t k = 0; k < logLevel.size(); ++k) {
        const double bin = static_cast<double>(k) / (size * stepS) / spectrum.hz(1);
        const std::size_t below = std::min(static_cast<std::size_t>(bin), spectrum.logLevel.size() - 2);
        logLevel[k] = std::lerp(spectrum.logLevel[below], spectrum.logLevel[below + 1], bin - std::floor(bin));
    }
    std::vector<Complex> bins = minimumPhaseLog(logLevel, size);
    for (Complex& bin : bins)
        bin = std::exp(-bin - spectrum.dampingPerS * leadS);
    std::vector<double> inverse = irfft(bins, size);
    for (std::size_t n = 0; n < size; ++n)
        inverse[n] *= std::exp(spectrum.dampingPerS * stepS * static_cast<double>(n)) * spectrum.rateHz;
    return inverse;
}

/// The covariance of the measurement's noise in the cepstrum rows, which see it through the inverse response.
Matrix amplifiedNoise(const PreparedResponse& prepared, const DampedSpectrum& spectrum, double passband,
                      const Tuning::Cepstrum& tuning) {
    constexpr Index longestLead = 8;
    const double leadS = std::max(0.0, prepared.arrival.onsetMs - prepared.sound.startMs) / 1000;
    const Index lead = std::min<Index>(std::lround(leadS / stepS), longestLead);
    const Index steps = firstStep + cepstrumRows + lead;
    const std::vector<double> inverse = inverseOf(spectrum, leadS);
    const Matrix through = Matrix::NullaryExpr(cepstrumRows, steps, [&](Index row, Index step) {
        const Index lag = row + firstStep + lead - step;
        return lag < 0 ? 0 : quefrencyS(row) * inverse[static_cast<std::size_t>(lag)];
    });
    const double area = std::exp(passband) / spectrum.rateHz;
    Matrix noise = prepared.noise.remainingCovariance(steps).array() + std::pow(tuning.offsetSpreadPerS * area, 2);
    noise(lead, lead) += std::pow(tuning.cutSpread * area / stepS, 2);
    return through * noise * through.transpose();
}

/// Edges and small objects scatter the treble and leave the bass alone, so their pulses have no area. What the rows
/// fold down from above their bandwidth has none either.
Matrix clutterCovariance(const Vector& trebleDetail, const Tuning::Cepstrum& tuning) {
    const double decay = std::exp(-stepS / tuning.scatterDecayS);
    Matrix scattered = Matrix::Identity(cepstrumRows, cepstrumRows);
    Matrix folded = scattered;
    folded.diagonal(1).setConstant(-0.5);
    folded.diagonal(-1).setConstant(-0.5);
    for (Index lag = 1; lag < cepstrumRows; ++lag)
        scattered.diagonal(-lag).setConstant((decay - 1) * std::pow(decay, lag - 1));
    Vector own(cepstrumRows);
    for (Index row = 0; row < cepstrumRows; ++row) {
        scattered.col(row) *=
            tuning.scatteredShare * trebleDetail[row] * std::min(1.0, quefrencyS(row) / tuning.scatterFromS);
        folded.col(row) *= tuning.foldedShare * trebleDetail[row] + tuning.leastFolded;
        own[row] = std::hypot(tuning.leastSpread,
                              tuning.crossoverSpread * std::exp(-static_cast<double>(row) / tuning.crossoverDecayRows));
    }
    Matrix covariance = covarianceOf(farRowsOf(scattered));
    covariance.topLeftCorner(cepstrumRows, cepstrumRows) += covarianceOf(folded);
    covariance.diagonal().head(cepstrumRows) += own.cwiseAbs2();
    return covariance;
}

void observeCepstrum(Observation& seen, const PreparedResponse& prepared, const DampedSpectrum& spectrum,
                     double passband, const Tuning::Cepstrum& tuning) {
    const double lastS = quefrencyS(cepstrumRows + 2);
    const std::vector<double> ramped = spectrum.rampedCepstrum(lastS, tuning.trebleHz);
    const std::vector<double> detail =
        valuesOf((vectorOf(ramped) - vectorOf(spectrum.rampedCepstrum(lastS, tuning.detailHz))).cwiseAbs2());
    const auto rowMeans = [&](const std::vector<double>& samples) -> Vector {
        return Vector::NullaryExpr(cepstrumRows, [&](Index row) {
            return splineMean(samples, quefrencyS(row) * spectrum.rateHz, stepS * spectrum.rateHz);
        });
    };
    seen.rows = {Vector::Zero(farRows), clutterCovariance(rowMeans(detail).cwiseSqrt(), tuning)};

    // Later than a period of its stopband's edge, a tweeter's cepstrum shows only where the sweep began.
    const double usableS = seen.hasBass ? HUGE_VAL : std::max(tuning.shortestTweeterS, 1 / seen.stopbandHz);
    const Matrix noise = amplifiedNoise(prepared, spectrum, passband, tuning);
    Index& usable = seen.usableRows;
    while (usable < cepstrumRows && quefrencyS(usable) <= usableS &&
           (usable < fewestRows || std::sqrt(noise(usable, usable)) < tuning.swampedSpread))
        ++usable;
    seen.rows.mean.head(usable) = rowMeans(ramped).head(usable);
    seen.rows.covariance.topLeftCorner(usable, usable) += noise.topLeftCorner(usable, usable);
    seen.rows.covariance.diagonal().segment(usable, cepstrumRows - usable).array() += ignoredVariance;
}

void observeRoom(Observation& seen, const PreparedResponse& prepared, const RoomLevels& levels,
                 const DampedSpectrum& spectrum, const Tuning::Levels& tuning) {
    const ImpulseResponse& sound = prepared.sound;
    // The two dampings weaken the direct sound unequally, since it comes after the first sample.
    const double delayS = ((prepared.arrival.onsetMs + prepared.arrival.peakMs) / 2 - sound.startMs) / 1000 + stepS / 2;
    const double offset = (spectrum.dampingPerS - roomDampingPerS) * delayS;
    const double lengthS = (sound.endMs() - sound.startMs) / 1000;
    const double leak =
        std::exp(levels.passband()) * (tuning.leak + tuning.endLeak * std::exp(-roomDampingPerS * lengthS));
    const double halfBand = std::exp2(0.5 / roomRowsPerOctave);
    for (Index row = cepstrumRows; const Probe& probe : roomProbes()) {
        const double level = levels.mean(probe.hz / halfBand, probe.hz * halfBand);
        seen.rows.mean[row] = level - offset;
        for (std::size_t term = 1; term < probe.terms(); ++term)
            seen.rows.mean[row] += Probe::lateWeights.at(term) * levelFurtherRight(spectrum, probe.at(term));

        const double noise = prepared.noise.spectralVariance(probe.hz, roomDampingPerS) * sound.rateHz * sound.rateHz;
        const double relative = (2 * noise + leak * leak) * std::exp(-2 * level);
        const double fadeIn = tuning.fadeInSpread * std::pow(lowestRoomRowHz / probe.hz, 3);
        const double detail = tuning.leastSpread + tuning.roomSpread * seen.presence;
        seen.rows.covariance(row, row) +=
            std::min(relative * (1 + tuning.noiseLift * relative), ignoredVariance) + fadeIn * fadeIn + detail * detail;
        ++row;
    }
}

} // namespace

Observation::Observation(const PreparedResponse& prepared, const Tuning& tuning) {
    constexpr double nearlyZeroHz = 8;
    constexpr Index earlyRows = 12;
    const double rateHz = prepared.sound.rateHz;
    const Tuning::Levels& room = tuning.levels;
    const RoomLevels levels(prepared.sound.samples, rateHz, roomDampingPerS);
    // Noise hides the stopband in the whole excerpt, and without its lead-in, so does the leak of a late sweep.
    stopbandHz =
        std::max(levels.stopbandHz(room.stopbandDb), RoomLevels(prepared.whole, rateHz, 0).stopbandHz(room.stopbandDb));
    hasBass = stopbandHz <= room.highestWooferStopbandHz;
    ripple = levels.ripple(std::max(room.rippleFromHz, 2 * stopbandHz), room.rippleSpanHz, room.rippleSmoothingHz);
    presence = std::sqrt(ripple / (ripple + room.halfPresenceRipple));

    const DampedSpectrum spectrum(prepared.sound.samples, rateHz, tuning.cepstrum.dampingPerS);
    observeCepstrum(*this, prepared, spectrum, levels.passband(), tuning.cepstrum);
    if (hasBass)
        observeRoom(*this, prepared, levels, spectrum, room);
    else
        rows.covariance.diagonal().tail(roomRows).array() += ignoredVariance;
    rollsOff = levels.mean(0, nearlyZeroHz) < levels.passband() - tuning.refusal.leastRollOff ||
               rows.mean.head(earlyRows).minCoeff() < -tuning.refusal.leastEarlyFall;
}

} // namespace rahmonic::fit
