// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/EarlyEcho.h"

#include "core/dsp/Cepstrum.h"
#include "core/dsp/DampedSpectrum.h"
#include "core/dsp/Window.h"
#include "core/loudspeaker/fit/FitCode.h"
#include "core/loudspeaker/fit/Gaussian.h"
#include "core/loudspeaker/response/LeadingZeros.h"

#include <bit>

namespace rahmonic::fit {
namespace {

using Array = Eigen::ArrayXd;
using Spectrum = Eigen::ArrayXcd;

Array countingTo(Index count) {
    return Array::LinSpaced(count, 0, static_cast<double>(count - 1));
}

/// d(t) over the first milliseconds, where the loudspeaker plays, and its covariance without an echo.
class EarlyCepstrum {
public:
    EarlyCepstrum(const FarField& field, double untilMs, const Tuning::EarlyEcho& tuning) : m_tuning(tuning) {
        constexpr double leadMs = 0.3;
        const ImpulseResponse& response = *field.response;
        const auto first = static_cast<std::size_t>(std::max(0.0, response.indexAt(field.arrival.onsetMs - leadMs)));
        const DampedSpectrum spectrum(std::span(response.samples).subspan(first), response.rateHz, tuning.dampingPerS);
        const auto stride = static_cast<std::size_t>(std::lround(tuning.binHz / spectrum.hz(1)));
        const std::vector<double> playing = spectrum.playingWeights();
        const auto bins = static_cast<Index>(std::min(tuning.topHz, response.rateHz / 2) / spectrum.hz(stride)) + 1;
        hz = spectrum.hz(stride) * countingTo(bins);
        const auto strided = [&](const std::vector<double>& values) -> Array {
            return vectorOf(values)(Eigen::seqN(0, bins, static_cast<Index>(stride)));
        };
        logLevel = strided(spectrum.logLevel);
        m_weights = strided(playing) * fadeToTop(hz);
        m_first = std::lround(tuning.fromMs / 1000 / stepS());
        seconds = stepS() *
                  (static_cast<double>(m_first) + countingTo(std::lround((untilMs - tuning.fromMs) / 1000 / stepS())));
    }

    double stepS() const { return 0.5 / hz[hz.size() - 1]; }
    Array fadeToTop(const Array& at) const {
        const double topHz = 0.5 / stepS();
        return at.unaryExpr([&](double one) { return fadeOut(one, 0.75 * topHz, topHz); });
    }

    /// Of a log level over `hz`. The ramp comes before the weights, which then cannot smear the early quefrencies.
    Vector rowsOf(const Array& level) const {
        const auto size = static_cast<std::size_t>(2 * (hz.size() - 1));
        std::vector<double> cepstrum = irfft(std::vector<Complex>(level.begin(), level.end()), size);
        const double endS = 2 * m_tuning.untilMs / 1000;
        for (std::size_t n = 0; n < size; ++n) {
            const double t = static_cast<double>(n) * stepS();
            cepstrum[n] *= t < endS ? 2 * static_cast<double>(n) * std::exp(m_tuning.dampingPerS * t) *
                                          fadeOut(t, 0.6 * endS, endS)
                                    : 0;
        }
        std::vector<Complex> bins = rfft(cepstrum, size);
        Eigen::Map<Spectrum>(bins.data(), hz.size()) *= m_weights;
        return vectorOf(irfft(bins, size)).segment(m_first, seconds.size());
    }

    /// But for its scale.
    Cholesky ownCovariance() const {
        constexpr double leastPower = 1e-3;
        const Array power =
            (1 / hz.max(m_tuning.ownFlatBelowHz) + 1 / m_tuning.ownFlatAboveHz) * (m_weights.square() + leastPower);
        const std::vector<double> byLag =
            irfft(std::vector<Complex>(power.begin(), power.end()), static_cast<std::size_t>(2 * (hz.size() - 1)));
        const Array trend = seconds / seconds.maxCoeff();
        return Cholesky(Matrix::NullaryExpr(seconds.size(), seconds.size(), [&](Index i, Index j) {
            return byLag[static_cast<std::size_t>(std::abs(i - j))] / byLag[0] +
                   std::pow(m_tuning.ownTrend, 2) * (1 + trend[i] * trend[j]);
        }));
    }

    Array hz;
    Array logLevel;
    Array seconds;

private:
    const Tuning::EarlyEcho& m_tuning;
    Array m_weights;
    Index m_first = 0;
};

/// E(s) = (gain e^(-s delay) + the taps) s / (s + corner). The unknowns are the gain, the delay's distance from the
/// spike in ms, the log of the corner over its median, and then the taps.
struct Echo {
    static constexpr Index taps = 3; ///< the first of them

    double spikeS = 0;
    double usualCornerPerS = 0;
    Array tapsS;
    Vector unknowns;

    double delayS() const { return spikeS + unknowns[1] / 1000; }

    /// The derivatives of E by each unknown. E is linear in the gain and the taps.
    Eigen::ArrayXXcd slopesAt(const Spectrum& s, const Eigen::ArrayXXcd& delayedTaps) const {
        const double corner = usualCornerPerS * std::exp(unknowns[2]);
        const Spectrum highPass = s * (s + corner).conjugate() / (s + corner).abs2();
        const Spectrum unit = (-s * delayS()).exp() * highPass;
        Eigen::ArrayXXcd slopes(s.size(), unknowns.size());
        slopes << unit, -unknowns[0] / 1000 * s * unit, unit, delayedTaps.colwise() * highPass;
        slopes.col(2) = (highPass - 1) * valueFrom(slopes);
        return slopes;
    }

    Spectrum valueFrom(const Eigen::ArrayXXcd& slopes) const {
        Spectrum value = unknowns[0] * slopes.col(0);
        for (Index i = taps; i < unknowns.size(); ++i)
            value += unknowns[i] * slopes.col(i);
        return value;
    }

    Eigen::ArrayXXcd delayedTapsAt(const Spectrum& s, const Array& weights) const {
        Eigen::ArrayXXcd delayed(s.size(), tapsS.size());
        delayed.col(0) = weights * (-s * tapsS[0]).exp();
        const Spectrum step = (-s * (tapsS[1] - tapsS[0])).exp();
        for (Index i = 1; i < tapsS.size(); ++i)
            delayed.col(i) = delayed.col(i - 1) * step;
        return delayed;
    }
};

Spectrum complexFrequencies(const Array& hz, double dampingPerS) {
    return dampingPerS + Complex(0, twoPi) * hz;
}

/// The delay near `nearS` at which a single spike explains most.
double spikeNear(const EarlyCepstrum& cepstrum, const Cholesky& own, double nearS, const Tuning::EarlyEcho& tuning) {
    const Spectrum s = complexFrequencies(cepstrum.hz, tuning.dampingPerS);
    const Vector observed = own.whiten(cepstrum.rowsOf(cepstrum.logLevel));
    const auto reach = static_cast<int>(2 * tuning.snapMs / 1000 / cepstrum.stepS());
    std::pair best{0.0, nearS};
    for (int i = -reach; i <= reach; ++i) {
        const double delayS = nearS + i * cepstrum.stepS() / 2;
        const Vector spike = own.whiten(cepstrum.rowsOf((-s * delayS).exp().real()));
        best = std::max(best, {std::abs(spike.normalized().dot(observed)), delayS});
    }
    return best.second;
}

/// One step of Gauss-Newton, with that spread of the taps which explains the rows best.
void refine(Echo& echo, const Matrix& slopes, const Vector& residual, const Tuning::EarlyEcho& tuning) {
    constexpr int spreadsTried = 4;
    const Vector linear = residual + slopes * echo.unknowns;
    const Matrix information = covarianceOf(slopes.transpose());
    const double ownVariance =
        residual.squaredNorm() / static_cast<double>(residual.size()) + std::numeric_limits<double>::min();
    const Vector projected = slopes.transpose() * linear / ownVariance;
    // A woofer's echo comes at another time than the tweeter's, so the taps may hold a broad pulse too.
    const Index count = echo.tapsS.size();
    const Cholesky shape(Matrix::NullaryExpr(count, count, [&](Index i, Index j) {
        const double apart = 1000 * (echo.tapsS[i] - echo.tapsS[j]) / tuning.wooferWidthMs;
        return (i == j ? 1 : 0) + tuning.wooferShare * std::exp(-0.5 * apart * apart);
    }));
    const Matrix shapePrecision = covarianceOf(shape.whitenColumns(Matrix::Identity(count, count)).transpose());
    std::pair<double, Vector> best{HUGE_VAL, echo.unknowns};
    for (int i = 0; i < spreadsTried; ++i) {
        const double spread = tuning.leastShapeSpread * std::pow(tuning.shapeSpreadStep, i);
        Matrix prior = Matrix::Zero(slopes.cols(), slopes.cols());
        prior.diagonal().head(Echo::taps) =
            Eigen::Vector3d(tuning.gainSpread, tuning.delaySpreadMs, tuning.cornerHz.spread).array().pow(-2);
        prior.bottomRightCorner(count, count) = shapePrecision / (spread * spread);
        const Cholesky precision(information / ownVariance + prior);
        const Vector mean = precision.solve(projected);
        const double cost =
            precision.logDeterminant() + 2 * static_cast<double>(count) * std::log(spread) - projected.dot(mean);
        if (cost < best.first)
            best = {cost, mean};
    }
    // The logarithm is far from linear for a loud echo.
    constexpr double longestGainStep = 0.25;
    const Vector move = best.second - echo.unknowns;
    const double gainStep = std::hypot(move[0], move.tail(echo.tapsS.size()).norm());
    echo.unknowns += move * std::min({1.0, longestGainStep / gainStep, 1 / std::abs(move[2])});
}

Echo estimateEcho(const EarlyCepstrum& cepstrum, const Reflection& lifter, const Tuning::EarlyEcho& tuning) {
    const Cholesky own = cepstrum.ownCovariance();
    const double fromMs = std::max(lifter.fromMs, tuning.fromMs);
    const Index taps = std::max<Index>(
        2, std::lround((std::min(lifter.toMs, 1000 * cepstrum.seconds.maxCoeff()) - fromMs) / 1000 / cepstrum.stepS()));
    Echo echo{spikeNear(cepstrum, own, lifter.delayMs / 1000, tuning), twoPi * tuning.cornerHz.median,
              fromMs / 1000 + cepstrum.stepS() * countingTo(taps), Vector::Zero(Echo::taps + taps)};
    const Spectrum s = complexFrequencies(cepstrum.hz, tuning.dampingPerS);
    const Eigen::ArrayXXcd delayedTaps = echo.delayedTapsAt(s, cepstrum.fadeToTop(cepstrum.hz));
    for (int step = 0; step < tuning.steps; ++step) {
        const Eigen::ArrayXXcd slopes = echo.slopesAt(s, delayedTaps);
        const Spectrum comb = 1 + echo.valueFrom(slopes);
        const Spectrum inverse = comb.conjugate() / comb.abs2();
        Matrix rows(cepstrum.seconds.size(), slopes.cols());
        for (Index i = 0; i < slopes.cols(); ++i)
            rows.col(i) = cepstrum.rowsOf((slopes.col(i) * inverse).real());
        const Vector before = echo.unknowns;
        refine(echo, own.whitenColumns(rows), own.whiten(cepstrum.rowsOf(cepstrum.logLevel - comb.abs2().log() / 2)),
               tuning);
        if ((echo.unknowns - before).norm() < tuning.settled)
            break;
    }
    return echo;
}

} // namespace

RemovedEcho removeEarlyEcho(FarField& field, const Reflection& lifter, double cleanMs,
                            const Tuning::EarlyEcho& tuning) {
    constexpr double filterS = 0.04; // the rahmonics of the loudest echo have died away by then
    const EarlyCepstrum cepstrum(field, std::max(std::min(cleanMs, tuning.untilMs), earliestWallMs), tuning);
    const Echo echo = estimateEcho(cepstrum, lifter, tuning);
    if (!echo.unknowns.allFinite())
        throw Error(FitCode::NoLoudspeaker);

    ImpulseResponse response = *field.response;
    const std::size_t size = std::bit_ceil(static_cast<std::size_t>(filterS * response.rateHz));
    const Array hz = countingTo(static_cast<Index>(size / 2 + 1)) * response.rateHz / static_cast<double>(size);
    const Spectrum s = complexFrequencies(hz, 0);
    const Eigen::ArrayXXcd slopes = echo.slopesAt(s, echo.delayedTapsAt(s, cepstrum.fadeToTop(hz)));
    const Spectrum value = echo.valueFrom(slopes);
    // The minimum-phase inverse is stable whatever the echo's gain.
    std::vector<Complex> inverse = minimumPhaseLog(valuesOf(-(1 + value).abs().max(tuning.deepestNotch).log()), size);
    std::ranges::transform(inverse, inverse.begin(), [](Complex log) { return std::exp(log); });
    const std::size_t length = response.samples.size();
    const std::ptrdiff_t padding = leadingZerosOf(response.samples);
    response.samples = convolve(response.samples, irfft(inverse, size));
    response.samples.resize(length);
    std::fill_n(response.samples.begin(), padding, 0.0); // the transform's rounding is no lead-in
    field.response = std::make_shared<const ImpulseResponse>(std::move(response));

    const Array heard = cepstrum.fadeToTop(hz) / (hz + tuning.ownFlatBelowHz);
    const auto powerOf = [&](const Spectrum& part) { return (part.abs2() * heard).sum() / heard.sum(); };
    return {{1000 * echo.delayS(), toDb(powerOf(value)) / 2, lifter.fromMs, lifter.toMs},
            powerOf(tuning.gainDoubt * value) +
                powerOf(tuning.shapeDoubt * (value - echo.unknowns[0] * slopes.col(0)))};
}

} // namespace rahmonic::fit
