// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/dsp/Cepstrum.h"
#include "core/loudspeaker/response/Response.h"

namespace rahmonic {

enum class TimeCurve { Linear, Envelope, Step };

constexpr auto enumNames(TimeCurve /*tag*/) {
    return std::to_array<std::string_view>({"linear", "envelope", "step"});
}

/// What the three panes show of a loudspeaker. None of it changes a result, so none of it is undone.
struct DisplayChoices {
    ResponsePart part = ResponsePart::Level;
    TimeCurve time = TimeCurve::Linear;
    CepstrumKind cepstrum = CepstrumKind::Minimum;
    bool timesQuefrency = true; ///< n c[n], in which the roll-off's tail and the spikes can both be seen
    bool after = true;
    bool before = true;
    bool unwindowed = true;
    bool band = true;
    bool phase = false;     ///< beside the level
    bool allInTime = false; ///< every shown driver in the time pane, and not only the selected ones
    bool locked = true;     ///< time and quefrency pan and zoom together

    static void fields(auto& self, auto&& visit) {
        visit("part", self.part);
        visit("time", self.time);
        visit("cepstrum", self.cepstrum);
        visit("times_quefrency", self.timesQuefrency);
        visit("after", self.after);
        visit("before", self.before);
        visit("unwindowed", self.unwindowed);
        visit("band", self.band);
        visit("phase", self.phase);
        visit("all_in_time", self.allInTime);
        visit("locked", self.locked);
    }
    bool operator==(const DisplayChoices&) const = default;
};

} // namespace rahmonic
