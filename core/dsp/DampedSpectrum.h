// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Signals.h"

#include <span>
#include <vector>

namespace rahmonic {

/// The log level of a response weighted by e^(-damping t). The weight makes a room minimum phase, so that its
/// cepstrum, once unweighted, shows no trace of a reflection before that reflection's delay.
struct DampedSpectrum {
    /// `samples` start just before the direct sound.
    DampedSpectrum(std::span<const double> samples, double rate, double damping);

    double hz(std::size_t bin) const { return static_cast<double>(bin) * rateHz / static_cast<double>(size); }

    /// n c[n] of the minimum-phase cepstrum for the first `seconds`, without what lies above twice `trebleHz`.
    std::vector<double> rampedCepstrum(double seconds, double trebleHz) const;
    /// 1 for each bin where the loudspeaker plays, falling to 0 where the cepstrum would show only noise.
    std::vector<double> playingWeights() const;

    double rateHz;
    double dampingPerS;
    std::size_t size;
    std::vector<double> logLevel;
};

} // namespace rahmonic
