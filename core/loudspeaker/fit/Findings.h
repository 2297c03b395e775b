// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/Inference.h"

namespace rahmonic::fit {

/// What the evidence says of the loudspeaker and its rooms, wherever the gate ends. It takes most of a fit's time.
struct Findings {
    std::vector<Position> positions;
    std::vector<std::size_t> usedFarFields; ///< the index in the input of each position
    std::optional<NearEvidence> nearField;
    std::vector<Message> warnings; ///< of the evidence that was left out
    Inference inference;
    std::vector<double> model; ///< its impulse response, at the first position's rate
};

/// The input without what only shapes the gate: its stop, and the lifters on walls.
FitInput evidenceIn(FitInput input);

/// From the reflections that it finds itself, whatever the spans of `settings`. Throws the reason if the first far
/// field gives nothing to go on.
Findings findingsOf(const FitInput& evidence, const FitSettings& settings, const Tuning& tuning);

/// Those of the user's spans that begin before the first wall of `unaided`. From there on, the room's prior allows for
/// walls anyway. They are rounded to the rows, which see no finer.
std::vector<ReflectionSpan> spansNewTo(const Findings& unaided, std::span<const ReflectionSpan> spans);

/// Learns anew, with reflections in the spans of `settings` too.
Findings findingsWithSpans(const Findings& unaided, const FitSettings& settings, const Tuning& tuning);

} // namespace rahmonic::fit
