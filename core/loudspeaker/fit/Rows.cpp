// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/Rows.h"

namespace rahmonic::fit {
namespace {

/// What splineMean() multiplies e^(pole t) by.
Complex splineGain(Complex pole) {
    const Complex x = pole * stepS / 2.0;
    const Complex box = std::sinh(x) / x;
    return box * box * box;
}

/// The real part of gain e^(pole t) in each cepstrum row. A few rows at a time, since this is the fit's inner loop.
Eigen::Array<double, cepstrumRows, 1> decayOf(Complex pole, Complex gain) {
    constexpr Index block = 8;
    static_assert(cepstrumRows % block == 0 && firstStep < block);
    const Complex ratio = std::exp(pole * stepS);
    Eigen::Array<double, block, 1> real;
    Eigen::Array<double, block, 1> imaginary;
    Complex power = 1;
    for (Index i = 0; i < block; ++i, power *= ratio) {
        real[i] = power.real();
        imaginary[i] = power.imag();
    }
    Eigen::Array<double, cepstrumRows, 1> rows;
    Complex first = gain * Complex(real[firstStep], imaginary[firstStep]);
    for (Index row = 0; row < cepstrumRows; row += block, first *= power)
        rows.segment<block>(row) = first.real() * real - first.imag() * imaginary;
    return rows;
}

void addRootDecays(Eigen::Ref<Vector> rows, std::span<const Complex> roots, double sign) {
    constexpr double leastImaginaryShare = 1e-6;
    constexpr double goneNepersPerStep = 6; // such a root has died away before the first row
    for (const Complex root : roots) {
        // A complex root stands for its conjugate too.
        const bool paired = std::abs(root.imag()) > leastImaginaryShare * std::abs(root.real());
        if (rows.size() > 0 && (!paired || root.imag() >= 0) && std::abs(root.real()) * stepS < goneNepersPerStep)
            rows.array() += decayOf(root, (paired ? 2 : 1) * sign * splineGain(root));
    }
}

double realOfQuotient(Complex above, Complex below) {
    return (above.real() * below.real() + above.imag() * below.imag()) / std::norm(below);
}

double levelOf(const HighPass& highPass, const Probe& probe) {
    const auto squaredDistances = [&](const Eigen::Array4d& dampings, Complex root) -> Eigen::Array4d {
        return (dampings - root.real()).square() + std::pow(twoPi * probe.hz - root.imag(), 2);
    };
    const Eigen::Array4d dampings = probe.dampingPerS + probe.lateRatePerS * Eigen::Array4d(0, 1, 2, 3);
    Eigen::Array4d above = Eigen::Array4d::Ones();
    Eigen::Array4d below = Eigen::Array4d::Ones();
    for (std::size_t i = 0; i < highPass.poles.size(); ++i) {
        above *= squaredDistances(dampings, i < highPass.zeros.size() ? highPass.zeros[i] : 0);
        below *= squaredDistances(dampings, highPass.poles[i]);
    }
    // The late weights, as powers, so that one logarithm does.
    const Eigen::Array4d powers = above / below;
    const double middle = powers[2] / powers[1];
    return 0.5 * std::log(probe.terms() == 1 ? powers[0] : powers[0] * middle * middle * middle / powers[3]);
}

} // namespace

double Probe::ofSpike(double seconds) const {
    const double late = lateRatePerS > 0 ? -std::expm1(-lateRatePerS * seconds) : 1;
    return late * late * late * std::exp(-dampingPerS * seconds) * std::cos(twoPi * hz * seconds);
}

const std::vector<Probe>& roomProbes() {
    static const std::vector<Probe> probes = [] {
        std::vector<Probe> all;
        for (Index row = 0; row < roomRows; ++row) {
            all.push_back({lowestRoomRowHz * std::exp2(static_cast<double>(row) / roomRowsPerOctave), roomDampingPerS,
                           roomLateRatePerS});
        }
        return all;
    }();
    return probes;
}

double splineMean(std::span<const double> samples, double index, double stepSamples) {
    const auto from = static_cast<std::ptrdiff_t>(std::ceil(index - 1.5 * stepSamples));
    double sum = 0;
    double weights = 0;
    for (std::ptrdiff_t n = from; static_cast<double>(n) < index + 1.5 * stepSamples; ++n) {
        const double apart = std::abs(static_cast<double>(n) - index) / stepSamples;
        const double weight = apart < 0.5 ? 0.75 - apart * apart : 0.5 * (1.5 - apart) * (1.5 - apart);
        weights += weight;
        if (n >= 0 && n < std::ssize(samples))
            sum += weight * samples[static_cast<std::size_t>(n)];
    }
    return weights > 0 ? sum / weights : 0;
}

// d(t) is the sum of e^(pole t) over the poles, less the same over the zeros.
Vector rowsOf(const HighPass& highPass, const View& view) {
    const std::size_t zerosAtOrigin = highPass.poles.size() - highPass.zeros.size();
    Vector rows = Vector::Constant(view.size(), -static_cast<double>(zerosAtOrigin));
    addRootDecays(rows.head(view.cepstrumCount), highPass.poles, 1);
    addRootDecays(rows.head(view.cepstrumCount), highPass.zeros, -1);
    std::ranges::transform(view.probes, rows.data() + view.cepstrumCount,
                           [&](const Probe& probe) { return levelOf(highPass, probe); });
    return rows;
}

Vector rowsOf(const Box& box, std::span<const View> views) {
    Vector rows;
    for (const View& view : views) {
        rows.conservativeResize(rows.size() + view.size());
        rows.tail(view.size()) = rowsOf(view.distanceRatio ? box.farField(*view.distanceRatio) : box.nearField(), view);
    }
    return rows;
}

Matrix rowsOf(std::span<const Resonance> resonances, const View& view) {
    Matrix rows = Matrix::Zero(view.size(), std::ssize(resonances));
    for (Index column = 0; const auto& [pole, residue, variance, narrow] : resonances) {
        if (view.cepstrumCount > 0) {
            // The spline's mean of t e^(pole t) is the derivative of that of e^(pole t) by the pole.
            const Complex gain = 2.0 * residue * splineGain(pole);
            const Complex shift = 1.5 * stepS / std::tanh(pole * stepS / 2.0) - 3.0 / pole;
            rows.col(column).head(cepstrumRows) =
                decayOf(pole, gain * shift) +
                decayOf(pole, gain) *
                    Eigen::ArrayXd::LinSpaced(cepstrumRows, quefrencyS(0), quefrencyS(cepstrumRows - 1));
        }
        for (Index row = view.cepstrumCount; const Probe& probe : view.probes) {
            for (std::size_t term = 0; term < probe.terms(); ++term) {
                const Complex s = probe.at(term);
                rows(row, column) +=
                    Probe::lateWeights.at(term) *
                    (realOfQuotient(residue, s - pole) + realOfQuotient(std::conj(residue), s - std::conj(pole)));
            }
            ++row;
        }
        ++column;
    }
    return rows;
}

} // namespace rahmonic::fit
