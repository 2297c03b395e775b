// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/Gaussian.h"
#include "core/loudspeaker/fit/Prior.h"

// The rows of the linear system y = loudspeaker + room + noise. Each is linear in the log of the response. First come
// the cepstrum rows, d(t) = t c(t) on an even grid; then levels in nepers, each named by a Probe.
namespace rahmonic::fit {

inline constexpr double stepS = 0.0002;
inline constexpr Index firstStep = 3; ///< earlier quefrencies hold the treble, which the gate measures
inline constexpr Index cepstrumRows = 80;
inline constexpr Index roomRows = 27;
inline constexpr Index farRows = cepstrumRows + roomRows;
inline constexpr double lowestRoomRowHz = 22;
inline constexpr double roomRowsPerOctave = 6;
inline constexpr double roomDampingPerS = 25; ///< fills the room's deepest nulls
inline constexpr double roomLateRatePerS = 800;

constexpr double quefrencyS(Index row) {
    return static_cast<double>(row + firstStep) * stepS;
}

constexpr double quefrencyMs(Index row) {
    return 1000 * quefrencyS(row);
}

/// The level at the complex frequency damping + j 2 pi hz. With a late rate, only that part of it which comes from
/// the cepstrum weighted by (1 - e^(-lateRate t))^3: level and treble drop out, and the model keeps a closed form.
struct Probe {
    static constexpr std::array<double, 4> lateWeights{1, -3, 3, -1};

    double hz = 0;
    double dampingPerS = 0;
    double lateRatePerS = 0;

    std::size_t terms() const { return lateRatePerS > 0 ? lateWeights.size() : 1; }
    Complex at(std::size_t term) const { return {dampingPerS + static_cast<double>(term) * lateRatePerS, twoPi * hz}; }
    /// What a cepstral spike of area 1 adds.
    double ofSpike(double seconds) const;
};

const std::vector<Probe>& roomProbes();

/// The rows that one measurement gives.
struct View {
    Index cepstrumCount = cepstrumRows; ///< all of them, or none
    std::vector<Probe> probes = roomProbes();
    std::optional<double> distanceRatio = 1; ///< to the first far field's; unset for a near field

    Index size() const { return cepstrumCount + std::ssize(probes); }
};

/// The mean of `samples` around `index` under a quadratic B-spline, three steps wide. Unlike a sharp low-pass, it lets
/// no reflection ring into earlier rows.
double splineMean(std::span<const double> samples, double index, double stepSamples);

Vector rowsOf(const HighPass& highPass, const View& view);
/// Those of all views, one below the other.
Vector rowsOf(const Box& box, std::span<const View> views);
/// A column for each resonance, at a height of 1.
Matrix rowsOf(std::span<const Resonance> resonances, const View& view);

} // namespace rahmonic::fit
