// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/response/Arrival.h"
#include <span>

namespace rahmonic {

/// Times count from the arrival, so they are quefrencies too.
struct Reflection {
    double delayMs = 0;
    double levelDb = 0; ///< against the direct sound, where both have treble; above 0 if it is the louder
    double fromMs = 0;  ///< a gate that stops here is free of it
    double toMs = 0;

    bool operator==(const Reflection&) const = default;
};

/// The reflections of the first 20 ms, earliest first. Echoes too weak to matter, and the rahmonics of others, are left
/// out, so an echo-free response has none.
std::vector<Reflection> findReflections(const ImpulseResponse& response, const Arrival& arrival);

/// The nearest to `delayMs`, or null if none lies within `reachMs` of it.
const Reflection* reflectionNear(std::span<const Reflection> reflections, double delayMs, double reachMs);

} // namespace rahmonic
