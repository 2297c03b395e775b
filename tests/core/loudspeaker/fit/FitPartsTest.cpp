// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/dsp/Fft.h"
#include "core/loudspeaker/fit/ModelResponse.h"
#include "core/loudspeaker/fit/PositivePrior.h"
#include "core/loudspeaker/fit/Room.h"
#include "core/loudspeaker/fit/Tail.h"
#include "core/loudspeaker/fit/TrustedRange.h"
#include "tests/support/Responses.h"
#include "tests/support/TestSupport.h"

#include <random>

using namespace rahmonic;
using namespace rahmonic::fit;
using namespace rahmonic::test;

/// Each part of the fit against an answer that shares none of its formulas.
class FitPartsTest : public QObject {
    Q_OBJECT

    using Transfer = std::function<Complex(Complex)>;
    static constexpr double rateHz = 96000;

    static Complex valueOf(const HighPass& highPass, Complex s) {
        Complex value = 1;
        for (std::size_t i = 0; i < highPass.poles.size(); ++i)
            value *= (i < highPass.zeros.size() ? s - highPass.zeros[i] : s) / (s - highPass.poles[i]);
        return value;
    }

    /// From an FFT of the log level along a line to the right of every root.
    static Vector cepstrumRowsOf(const Transfer& transfer) {
        constexpr double dampingPerS = 100;
        constexpr std::size_t size = 32768;
        std::vector<Complex> bins;
        for (std::size_t k = 0; k <= size / 2; ++k)
            bins.emplace_back(
                std::log(std::abs(transfer({dampingPerS, twoPi * rateHz * static_cast<double>(k) / size}))));
        std::vector<double> ramped = irfft(bins, size);
        for (double n = 0; double& value : ramped) {
            value *= 2 * n * std::exp(dampingPerS * n / rateHz);
            ++n;
        }
        return Vector::NullaryExpr(
            cepstrumRows, [&](Index row) { return splineMean(ramped, quefrencyS(row) * rateHz, stepS * rateHz); });
    }

    static std::vector<Alignment> woofers() { return alignmentsFor({}, 30, usualTuning); }

    static TrustBand bandWideIn(const std::vector<Range>& wideHz) {
        TrustBand band{.hz = logFrequencies(10, 24000, 48)};
        for (const double hz : band.hz) {
            band.highDb.push_back(std::ranges::any_of(wideHz, [&](Range range) { return range.contains(hz); }) ? 3 : 1);
            band.lowDb.push_back(-1);
        }
        return band;
    }

private slots:
    void theRowsOfEveryAlignmentAreItsCepstrum() {
        for (const Alignment& alignment : woofers()) {
            const std::vector<double> unknowns{0.7, -0.5, 1, 0.3, -1, 0.5};
            const HighPass highPass = Box(alignment, {}, unknowns, usualTuning).farField(0.5);
            const Vector expected = cepstrumRowsOf([&](Complex s) { return valueOf(highPass, s); });
            const Vector rows = rowsOf(highPass, View{});
            VERIFY_AT_MOST((rows.head(cepstrumRows) - expected).lpNorm<Eigen::Infinity>(), 0.003);
            VERIFY_NEAR(rowsOf(highPass, View{0, {{80}}})[0], std::log(std::abs(valueOf(highPass, {0, twoPi * 80}))),
                        1e-9);
        }
    }

    void theRowsOfAResonanceAreItsCepstrum() {
        const std::vector<Resonance> resonances = priorResonances(usualTuning.resonances);
        const Matrix rows = rowsOf(resonances, View{});
        for (std::size_t i = 0; i < resonances.size(); i += 9) {
            const Resonance& one = resonances[i];
            const Vector expected = cepstrumRowsOf([&](Complex s) {
                return std::exp(one.residue / (s - one.pole) + std::conj(one.residue) / (s - std::conj(one.pole)));
            });
            VERIFY_AT_MOST((rows.col(static_cast<Index>(i)).head(cepstrumRows) - expected).norm(),
                           0.01 * expected.norm() + 1e-3);
        }
    }

    /// A room row is the integral of the cepstrum against ofSpike().
    void aRoomRowIsTheLatePartOfTheCepstrum() {
        const HighPass highPass{{{-150, 250}, {-150, -250}}};
        const Vector rows = rowsOf(highPass, View{});
        for (Index row = cepstrumRows; const Probe& probe : roomProbes()) {
            constexpr double dt = 1e-5;
            double sum = 0;
            for (int n = 0; n < 60000; ++n) {
                const double t = (n + 0.5) * dt;
                sum += 2 * (std::exp(-150 * t) * std::cos(250 * t) - 1) / t * probe.ofSpike(t) * dt;
            }
            VERIFY_NEAR(rows[row++], sum, 1e-4);
        }
    }

    /// From the driver's and the box's impedances, with the port's true delay.
    void aVentedBoxIsConePlusPort() {
        const Tuning::Boxes& boxes = usualTuning.boxes;
        const double q = boxes.driverQ.median;
        const double tuningPerS = twoPi * boxes.tuningHz.median;
        const double driverPerS = tuningPerS / (boxes.tuningRatio.median * std::pow(q, -0.9));
        const double compliance = boxes.complianceRatio.median * std::pow(q, -2.87);
        const double pathM = usualTuning.geometry.rearPathM.median;
        const double coneM = 0.5 - usualTuning.geometry.centreM.median;
        const Box box(woofers().at(1), {{0.5}}, {}, usualTuning);
        for (const double hz : {25, 40, 48, 60, 100, 300}) {
            const Complex s(0, twoPi * hz);
            const Complex x = s / tuningPerS;
            const Complex boxLoad = x * x / (x * x + x / boxes.leakageQ.median + 1.0);
            const Complex y = s / driverPerS;
            const Complex cone = y * y / (y * y + y / q + 1.0 + compliance * boxLoad);
            const Complex vent =
                x * x + x / boxes.portQ + 1.0 - coneM / (coneM + pathM) * std::exp(-s * pathM / defaultSoundSpeedMps);
            const Complex coupling = std::pow(s / (s + twoPi * boxes.couplingHz), 2);
            const Complex expected = cone * vent / (x * x + x / boxes.leakageQ.median + 1.0) * coupling;
            VERIFY_NEAR(toDb(std::abs(valueOf(box.farField(), s))), toDb(std::abs(expected)), 0.1);
        }
    }

    void positiveMomentsAgreeWithQuadrature() {
        for (const auto [mean, spread, scale] :
             {std::array{0.1, 0.05, 0.2}, {-0.1, 0.05, 0.2}, {0.0, 0.02, 0.0005}, {0.3, 0.01, 0.1}}) {
            std::array<double, 3> sums{};
            const double dx = std::min(spread, scale) / 2000;
            for (int n = 0; n < 200000; ++n) {
                const double x = (n + 0.5) * dx;
                const double density =
                    std::exp(-0.5 * std::pow((x - mean) / spread, 2) - x / scale) / (std::sqrt(twoPi) * spread * scale);
                sums = {sums[0] + density * dx, sums[1] + x * density * dx, sums[2] + x * x * density * dx};
            }
            const Moments moments = timesExponential(mean, spread * spread, scale);
            VERIFY_NEAR(moments.logMass, std::log(sums[0]), 1e-4);
            VERIFY_NEAR(moments.mean / (sums[1] / sums[0]), 1, 1e-4);
            VERIFY_NEAR(moments.variance / (sums[2] / sums[0] - std::pow(sums[1] / sums[0], 2)), 1, 1e-3);
        }
    }

    void choleskyInvertsAndSaysWhenItCannot() {
        const Matrix columns = vectorOf(gaussianNoise(37 * 50)).reshaped(37, 50);
        const Matrix covariance = covarianceOf(columns);
        const Cholesky cholesky(covariance);
        for (const Index i : {0, 17, 36}) {
            const Vector column = cholesky.solve(Vector::Unit(37, i));
            VERIFY_AT_MOST((covariance * column - Vector::Unit(37, i)).norm(), 1e-10);
            VERIFY_NEAR(cholesky.inverseDiagonal()[i], column[i], 1e-10);
        }
        QVERIFY(std::isnan(Cholesky(-covariance).logDeterminant()));
    }

    void theRoomFindsAWallAndLeavesTheFloorUnderIt() {
        // A second-order high-pass and one echo, with no noise.
        constexpr double gain = 0.25;
        constexpr std::size_t size = 65536;
        const HighPass highPass{{{-280, 280}, {-280, -280}}};
        std::vector<Complex> bins;
        for (std::size_t k = 0; k <= size / 2; ++k) {
            const Complex s(0, twoPi * rateHz * static_cast<double>(k) / size);
            bins.push_back(valueOf(highPass, s) / std::pow(1.0 + s / 6e4, 4) * std::exp(-s * 0.02) *
                           (1.0 + gain * std::exp(-s * 0.005)));
        }
        const auto response = std::make_shared<const ImpulseResponse>(ImpulseResponse{irfft(bins, size), rateHz});
        const Observation observation(prepare({response, findArrival(*response)}, {}, usualTuning), usualTuning);
        const Vector truth = rowsOf(highPass, View{});
        VERIFY_AT_MOST((observation.rows.mean - truth).segment(2, 16).lpNorm<Eigen::Infinity>(), 0.02);

        Room room(observation, std::vector<ReflectionSpan>{{4.7, 6}}, {}, usualTuning);
        room.learn({truth, 1e-4 * Matrix::Identity(farRows, farRows)});
        VERIFY_NEAR(room.gainBetween(4.5, 5.5), gain, 0.05);
        VERIFY_AT_MOST(room.gainBetween(0, 4.4), 0.01);
    }

    /// If the loudspeaker is drawn from the prior and the noise from its covariance, 2 standard deviations must hold
    /// 95 %, and the model's impulse response must have the posterior's levels.
    void thePosteriorIsCalibratedOnDrawsFromItsPrior() {
        constexpr int draws = 150;
        const std::vector<Alignment> alignments = woofers();
        std::vector<double> odds;
        std::ranges::transform(alignments, std::back_inserter(odds), &Alignment::odds);
        const std::vector<Resonance> resonances = priorResonances(usualTuning.resonances);
        const View levels{0, {{60}, {90}, {140}, {300}}};
        const std::vector<View> views{View{}, levels};
        const Matrix shapes = (Matrix(farRows + levels.size(), std::ssize(resonances)) << rowsOf(resonances, views[0]),
                               rowsOf(resonances, levels))
                                  .finished();
        // Clean for 4 ms, and a room after that.
        const Vector spreads = Vector::NullaryExpr(farRows, [](Index row) {
            return row < 18 ? 0.05 : row < cepstrumRows ? 1.5 : 0.5;
        });

        std::mt19937_64 random(5);
        const auto normals = [&](Index count) -> Vector {
            return vectorOf(gaussianNoise(static_cast<std::size_t>(count), random()));
        };
        double inside = 0;
        double squares = 0;
        for (int draw = 0; draw < draws; ++draw) {
            std::size_t kind = 0;
            for (double left = (draw + 0.5) / draws * vectorOf(odds).sum(); (left -= odds[kind]) > 0;)
                ++kind;
            Vector heights = normals(std::ssize(resonances));
            for (Index i = 0; const Resonance& resonance : resonances)
                heights[i++] *= std::sqrt(resonance.variance);
            const Vector truth =
                rowsOf(Box(alignments[kind], {}, valuesOf(normals(16)), usualTuning), views) + shapes * heights;

            Posterior posterior(alignments, {}, {View{}}, usualTuning);
            const Gaussian evidence{truth.head(farRows) + spreads.cwiseProduct(normals(farRows)),
                                    spreads.cwiseAbs2().asDiagonal()};
            posterior.update(evidence);
            posterior.update(evidence);
            const auto [mean, variance] = posterior.levelsAt(levels.probes);
            const Eigen::ArrayXd deviations = (mean - truth.tail(levels.size())).array() / variance.array().sqrt();
            inside += static_cast<double>((deviations.abs() < 2).count()) / static_cast<double>(draws * levels.size());
            squares += deviations.square().mean() / draws;
            if (draw % 30 == 0) {
                const ImpulseResponse model{modelResponse(posterior, 48000, 0.34), 48000};
                for (Index k = 0; k < levels.size(); ++k) {
                    const double hz = levels.probes[static_cast<std::size_t>(k)].hz;
                    VERIFY_NEAR(std::log(std::abs(directSum(model, hz) / directSum(model, 300))), mean[k] - mean[3],
                                0.02);
                }
            }
        }
        qInfo("2 deviations hold %.3f, and the mean squared deviation is %.2f", inside, squares);
        VERIFY_BETWEEN(inside, 0.92, 0.985);
        VERIFY_BETWEEN(squares, 0.7, 1.35);
    }

    void theShelfHasItsGainBelowAndNoneAbove() {
        for (const double gain : {0.5, 2.0}) {
            ImpulseResponse response{std::vector<double>(24000), 48000};
            response.samples[0] = 1;
            shelveBass(response, gain, 150);
            VERIFY_NEAR(std::abs(directSum(response, 5)) / gain, 1, 0.01);
            VERIFY_NEAR(std::abs(directSum(response, 1000)), 1, 0.01);
        }
    }

    void aNarrowStretchIsAnExceptionAndAWideOneEndsTheRange() {
        const auto trusted = [](const std::vector<Range>& wideHz) {
            return trustedRangeOf(bandWideIn(wideHz), 1000, 16000, usualTuning.band);
        };
        const TrustedRange resonant = trusted({{0, 70}, {900, 1100}}).value();
        VERIFY_NEAR(resonant.fromHz, 71, 1);
        QVERIFY(!resonant.toHz);
        QCOMPARE(resonant.exceptHz.size(), 1);
        QVERIFY(resonant.exceptHz[0].contains(900) && resonant.exceptHz[0].contains(1100));
        VERIFY_NEAR(trusted({{0, 70}, {4000, 9000}}).value().toHz.value(), 3970, 30);
        VERIFY_NEAR(trusted({{0, 70}, {150, 400}}).value().fromHz, 403, 3);
        QVERIFY(!trusted({{0, 70}, {200, 24000}}));
    }
};

RAHMONIC_TEST(FitPartsTest)
#include "FitPartsTest.moc"
