// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

namespace rahmonic::fit {

/// Of a distribution that is not normalised.
struct Moments {
    double logMass = 0;
    double mean = 0;
    double variance = 0;
};

/// Of the Gaussian density with this mean and variance, times the exponential one on x >= 0 with the mean `scale`.
Moments timesExponential(double mean, double variance, double scale);

/// Of `first` with the prior probability `chance`, and `second` otherwise. Its mass is left out.
Moments mixtureOf(const Moments& first, double chance, const Moments& second);

} // namespace rahmonic::fit
