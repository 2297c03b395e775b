// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/FitSettings.h"

namespace rahmonic {

/// A value, and the interval that holds the truth 95 times in 100.
struct Estimate {
    double value = 0;
    Range interval;
};

/// What would narrow the band most.
enum class NextMeasurement { None, Retake, NearField, BaffleSize };

constexpr auto enumNames(NextMeasurement /*tag*/) {
    return std::to_array<std::string_view>({"none", "retake", "near_field", "baffle_size"});
}

/// What the fit decided.
struct FitReport {
    struct Kind {
        BoxType box = BoxType::Unknown; ///< unknown for a driver that is crossed over far above its box
        double probability = 0;
    };

    std::vector<Kind> kinds; ///< the likeliest first
    std::optional<Estimate> f3Hz;
    std::optional<Estimate> f6Hz;
    Range referenceHz; ///< F3 and F6 count from the mean level here
    // Of the likeliest kind.
    std::optional<Estimate> tuningHz;
    std::optional<Estimate> resonanceHz;
    std::optional<Estimate> q;
    double distanceM = 0; ///< at which the result holds
    bool distanceIsGiven = false;
    bool nearFieldLacksPort = false;
    NextMeasurement next = NextMeasurement::None;
};

} // namespace rahmonic
