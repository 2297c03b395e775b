// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/PositivePrior.h"

#include "core/dsp/Units.h"

namespace rahmonic::fit {

// The product is a Gaussian with a lower mean, cut off at 0.
Moments timesExponential(double mean, double variance, double scale) {
    constexpr double farTail = -12; // beyond it, erfc's ratio to the density loses its digits, and a series does
    const double spread = std::sqrt(variance);
    const double z = mean / spread - spread / scale;
    if (z < farTail) {
        const double inverse = 1 / (z * z);
        return {-0.5 * mean * mean / variance - std::log(-z * std::sqrt(twoPi) * scale) - inverse,
                -spread / z * (1 - 2 * inverse), variance * inverse * (1 - 6 * inverse)};
    }
    const double kept = 0.5 * std::erfc(-z / std::numbers::sqrt2);
    const double hazard = std::exp(-0.5 * z * z) / std::sqrt(twoPi) / kept;
    return {0.5 * z * z - 0.5 * mean * mean / variance + std::log(kept / scale), spread * (z + hazard),
            variance * (1 - hazard * (z + hazard))};
}

Moments mixtureOf(const Moments& first, double chance, const Moments& second) {
    const double share = 1 / (1 + (1 - chance) / chance * std::exp(second.logMass - first.logMass));
    const double apart = first.mean - second.mean;
    return {0, second.mean + share * apart,
            std::lerp(second.variance, first.variance, share) + share * (1 - share) * apart * apart};
}

} // namespace rahmonic::fit
