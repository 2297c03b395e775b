// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/LateRoom.h"

#include "core/dsp/Window.h"

namespace rahmonic::fit {
namespace {

// The late cepstrum is a row of spikes, which begins where the cepstrum rows start to hand over.
constexpr double handOverFromS = 0.0126;
constexpr double lateStepS = 0.0005;
constexpr Index lateSteps = 180;

Eigen::ArrayXd lateTimesS() {
    return handOverFromS + lateStepS * Eigen::ArrayXd::LinSpaced(lateSteps, 0, lateSteps - 1);
}

/// The share of the room's cepstrum at this quefrency that the cepstrum rows account for.
double earlyShare(double seconds) {
    return fadeOut(seconds, handOverFromS, quefrencyS(cepstrumRows));
}

/// A room row of a cepstral spike of area 1. It is a mean over a band, in which late spikes cancel.
double levelOfSpike(Index row, double seconds) {
    const Probe& probe = roomProbes()[static_cast<std::size_t>(row)];
    const double across = pi * probe.hz * seconds * std::numbers::ln2 / roomRowsPerOctave;
    return probe.ofSpike(seconds) * std::sin(across) / across;
}

const Matrix& lateSpikes() {
    static const Matrix spikes = Matrix::NullaryExpr(roomRows, lateSteps, [t = lateTimesS()](Index row, Index step) {
        return levelOfSpike(row, t[step]) * (1 - earlyShare(t[step]));
    });
    return spikes;
}

/// In the deep bass all images add in phase, with a density that grows as `growth` times t. Their sum is the room's
/// pressure gain, 1 + growth / s^2, whose cepstrum this is.
Vector pressureGain(double growthPerS2, double decayPerS) {
    const Eigen::ArrayXd t = lateTimesS();
    const Vector areas = 2 * (1 - (std::sqrt(growthPerS2) * t).cos()) * (-decayPerS * t).exp() / t * lateStepS;
    return lateSpikes() * areas;
}

} // namespace

Matrix farRowsOf(const Matrix& cepstra) {
    static const Matrix earlyLevels = Matrix::NullaryExpr(roomRows, cepstrumRows, [](Index row, Index at) {
        return levelOfSpike(row, quefrencyS(at)) * earlyShare(quefrencyS(at)) * stepS / quefrencyS(at);
    });
    Matrix rows(farRows, cepstra.cols());
    rows << cepstra, earlyLevels * cepstra;
    return rows;
}

Gaussian lateRoom(double ripple, double presence, double wallGain, const Tuning::LateRoom& tuning) {
    const Eigen::ArrayXd octaves = Eigen::ArrayXd::LinSpaced(roomRows, 0, roomRows - 1) / roomRowsPerOctave;
    const Eigen::ArrayXd hz = lowestRoomRowHz * (octaves * std::numbers::ln2).exp();

    // Reverberation is a cepstrum of decaying noise, which has the measured ripple's variance.
    const Vector decay = (-tuning.reverberationPerS * lateTimesS()).exp();
    const Matrix reverberation = lateSpikes() * decay.asDiagonal();
    const Vector spreads =
        (ripple + tuning.modalVariance * presence * presence / (1 + (hz / tuning.modalBelowHz).square())).sqrt() /
        reverberation.row(0).norm();
    const Matrix broad = Matrix::NullaryExpr(roomRows, roomRows, [&](Index i, Index j) {
        return std::pow(tuning.broadSpread * presence, 2) *
               std::exp(-0.5 * std::pow((octaves[i] - octaves[j]) / tuning.broadOctaves, 2));
    });

    // Leaks weaken the pressure gain, the volume is a guess, and so is the common level of the rows.
    const double growthPerS2 = tuning.growthPerS2 * std::min(wallGain, tuning.mostWallGain);
    const Vector gain = pressureGain(growthPerS2, tuning.pressureDecayPerS);
    Matrix unknowns(roomRows, 3);
    unknowns << tuning.leakSpread * gain,
        tuning.volumeSpread * (pressureGain(tuning.volumeRatio * growthPerS2, tuning.pressureDecayPerS) - gain),
        Vector::Constant(roomRows, tuning.commonSpread + tuning.commonRoomSpread * presence);
    return {gain, covarianceOf(spreads.asDiagonal() * reverberation) + broad + covarianceOf(unknowns)};
}

} // namespace rahmonic::fit
