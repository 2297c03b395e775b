// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/PreparedResponse.h"

namespace rahmonic::fit {

/// What the band is judged by: powers over its frequencies.
struct Powers {
    /// The fit must have its cleaned response, its markers and its band's frequencies.
    Powers(const Fit& fit, const PreparedResponse& prepared, const Tuning& tuning);

    std::vector<double> result;
    std::vector<double> smoothResult;
    std::vector<double> ringing; ///< as the gate closes, which shows how much detail lies beyond it
    std::vector<double> noise;   ///< per sample
    std::vector<double> early;   ///< just before the start, over and above the noise
    double loudest = 0;
    double cornerHz = 0; ///< where the result first comes within 10 dB of its passband
};

/// A warning if sound precedes the arrival, in the passband and enough to matter.
std::optional<Message> earlyEnergyWarning(const Powers& powers, std::span<const double> hz, const Tuning::Band& tuning);

} // namespace rahmonic::fit
