// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/view/Formants.h"

#include "core/dsp/Units.h"

#include <Eigen/Eigenvalues>

namespace rahmonic {
namespace {

// Five formants lie under 5 kHz in a man's voice and under 5.5 kHz in a woman's, as in Praat's standard settings.
constexpr double formantCount = 5;
constexpr double lowVoiceCeilingHz = 5000;
constexpr double highVoiceCeilingHz = 5500;
constexpr double highestLowVoiceHz = 165;
constexpr double emphasisFromHz = 50; // undoes the fall of the glottal source
constexpr double edgeHz = 90;         // a pole this near to either end only tilts the fit
constexpr double widestFormantHz = 1500;

/// Of the emphasised band up to `topHz`, as if that were half the rate.
Eigen::VectorXd autocorrelation(std::span<const float> envelope, double binHz, double topHz, Eigen::Index order) {
    Eigen::VectorXd lags = Eigen::VectorXd::Zero(order + 1);
    for (std::size_t bin = 0; bin < envelope.size() && static_cast<double>(bin) * binHz < topHz; ++bin) {
        const double hz = static_cast<double>(bin) * binHz;
        const double power = double{envelope[bin]} * envelope[bin] * (hz * hz + emphasisFromHz * emphasisFromHz);
        const std::complex<double> turn = std::polar(1.0, pi * hz / topHz);
        std::complex<double> term = power;
        for (double& lag : lags) {
            lag += term.real();
            term *= turn;
        }
    }
    return lags;
}

/// The recursion of Levinson and Durbin.
Eigen::VectorXd predictor(const Eigen::VectorXd& lags) {
    Eigen::VectorXd weights = Eigen::VectorXd::Zero(lags.size() - 1);
    double error = lags[0] * (1 + 1e-9);
    for (Eigen::Index n = 0; n < weights.size() && error > 0; ++n) {
        const double reflection = (lags[n + 1] - weights.head(n).dot(lags.segment(1, n).reverse())) / error;
        weights.head(n) -= reflection * weights.head(n).reverse().eval();
        weights[n] = reflection;
        error *= 1 - reflection * reflection;
    }
    return weights;
}

} // namespace

std::vector<double> formantsHz(std::span<const float> envelope, double rateHz, double pitchHz) {
    const double ceilingHz = pitchHz > highestLowVoiceHz ? highVoiceCeilingHz : lowVoiceCeilingHz;
    const double topHz = std::min(ceilingHz, rateHz / 2);
    const Eigen::Index order = 2 * std::max(std::lround(formantCount * topHz / ceilingHz), 1L);
    const double binHz = rateHz / 2 / static_cast<double>(envelope.size() - 1);
    Eigen::MatrixXd companion = Eigen::MatrixXd::Zero(order, order);
    companion.row(0) = predictor(autocorrelation(envelope, binHz, topHz, order)).transpose();
    companion.diagonal(-1).setOnes();
    const Eigen::EigenSolver<Eigen::MatrixXd> poles(companion, false);
    std::vector<double> found;
    if (poles.info() != Eigen::Success)
        return found;
    for (const std::complex<double> pole : poles.eigenvalues()) {
        const double hz = topHz * std::arg(pole) / pi;
        if (hz > edgeHz && hz < topHz - edgeHz && -2 * topHz * std::log(std::abs(pole)) / pi < widestFormantHz)
            found.push_back(hz);
    }
    std::ranges::sort(found);
    return found;
}

} // namespace rahmonic
