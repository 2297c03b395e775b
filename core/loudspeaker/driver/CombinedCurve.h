// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/CurveColour.h"
#include "core/base/Settings.h"
#include "core/base/Signals.h"

namespace rahmonic {

enum class CurveOperation {
    Sum,          ///< as sound pressures add, with their phases
    Difference,   ///< the first less the others, with their phases
    Ratio,        ///< the first over the others: the difference in dB
    Average,      ///< the sum over their number
    PowerAverage, ///< ignores phase, and has none
};

constexpr auto enumNames(CurveOperation /*tag*/) {
    return std::to_array<std::string_view>({"sum", "difference", "ratio", "average", "power-average"});
}

/// A curve that follows the results of several drivers.
struct CombinedCurve {
    static constexpr Range colourRange{0, lastOwnColour};

    std::string name;
    CurveOperation operation = CurveOperation::Sum;
    std::vector<Id> drivers = {};
    bool visible = true;
    std::optional<int> colour = {}; ///< see firstOwnColour; unset: that of text

    static void fields(auto& self, auto&& visit) {
        visit("name", self.name);
        visit("operation", self.operation);
        visit("drivers", self.drivers);
        visit("visible", self.visible);
        visit("colour", self.colour, colourRange);
    }
    bool operator==(const CombinedCurve&) const = default;
};

} // namespace rahmonic
