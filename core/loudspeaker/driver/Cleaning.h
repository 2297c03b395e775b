// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/driver/Result.h"

// How one impulse response of a driver is cleaned: by itself, or beside its axis. Results chooses, and remembers.

namespace rahmonic {

/// Turning a loudspeaker about its baffle, or changing the driver, moves the arrival by less than this.
inline constexpr double strayMs = 3;

/// All of a driver that the cleaning of one measurement depends on.
struct CleaningInput {
    CleanSettings settings;
    std::optional<Baffle> baffle = {};
    std::vector<Measurement> otherDistances = {};
    std::vector<Measurement> nearFields = {};

    bool operator==(const CleaningInput&) const = default;
};

struct Cleaning {
    Measurement measurement;
    Survey survey;
    Cleaned cleaned;
    UsedEvidence evidence = {};
    std::vector<Message> warnings = {}; ///< the reason for a fall-back first, and those of `cleaned` among them
};

CleaningInput cleaningInputOf(const Driver& driver, const Measurement& measurement, bool withNearField);

/// A near field is left whole, since the markers are the far field's.
Cleaning cleanAlone(const Measurement& measurement, const Survey& survey, const CleaningInput& input, FitMemory& fits);

/// Another angle takes the axis's window, lifters and bass model. It looks for its arrival near the axis's too, since a
/// reflection may be its largest peak. It depends on no third angle, so that it is the same alone as in the whole set.
Cleaning cleanBeside(const Cleaning& axis, const Measurement& measurement, const CleanSettings& settings);

/// `settings` with the markers of `cleaned` made explicit, and moved to let in sounds that arrive at these times too.
/// The window closes at `latestStopMs` if it can.
CleanSettings inWindowOf(const Cleaned& cleaned, CleanSettings settings, std::span<const Arrival> arrivals,
                         double latestStopMs = HUGE_VAL);

} // namespace rahmonic
