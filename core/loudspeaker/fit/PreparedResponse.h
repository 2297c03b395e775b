// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/BassNoise.h"
#include "core/loudspeaker/fit/Fit.h"

namespace rahmonic::fit {

/// One far-field measurement, made ready for the fit.
struct PreparedResponse {
    /// From the start on, faded in, with hum and the predicted drift taken out.
    ImpulseResponse sound;
    Arrival arrival;
    double fadedInMs = 0;
    std::vector<double> leadIn;
    std::vector<double> whole; ///< lead-in and sound as measured, with soft ends that leak little
    std::vector<double> tail;  ///< the end of the file, if that is late enough to be mostly noise
    BassNoise noise;
};

/// It starts just before the onset, or at `startMs` if that is later.
PreparedResponse prepare(const FarField& field, std::optional<double> startMs, const Tuning& tuning);

/// The samples up to `toMs`, faded out from `fromMs` on.
std::vector<double> fadedOut(const ImpulseResponse& response, double fromMs, double toMs);

} // namespace rahmonic::fit
