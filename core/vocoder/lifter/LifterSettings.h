// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Settings.h"

#include <vector>

namespace rahmonic {

/// What is heard of a liftered sound.
enum class LifterKeeps {
    Direct, ///< all but the echoes, which are found in the cepstrum of the whole sound
    Source, ///< each frame's cepstrum above the cut-off: the pitch, without the vowels
    Filter, ///< each frame's cepstrum below the cut-off, played on noise
};

constexpr auto enumNames(LifterKeeps /*tag*/) {
    return std::to_array<std::string_view>({"direct", "source", "filter"});
}

/// Removes the echo whose first rahmonic lies under it, and so all its other rahmonics too.
struct EchoLifter {
    static constexpr Range positionRangeMs{0.2, 1000};
    static constexpr Range widthRangeMs{0.05, 20};

    double positionMs = 100; ///< of its middle
    double widthMs = 1;
    bool enabled = true;

    Range spanMs() const { return {positionMs - widthMs / 2, positionMs + widthMs / 2}; }

    static void fields(auto& self, auto&& visit) {
        visit("position_ms", self.positionMs, positionRangeMs);
        visit("width_ms", self.widthMs, widthRangeMs);
        visit("enabled", self.enabled);
    }
    bool operator==(const EchoLifter&) const = default;
};

struct LifterPassage {
    static constexpr Range timeRangeSeconds{0, 1e6};

    double startSeconds = 0;
    double endSeconds = 0;

    Range seconds() const { return {startSeconds, endSeconds}; }

    static void fields(auto& self, auto&& visit) {
        visit("start_s", self.startSeconds, timeRangeSeconds);
        visit("end_s", self.endSeconds, timeRangeSeconds);
    }
    bool operator==(const LifterPassage&) const = default;
};

struct LifterSettings {
    static constexpr Range cutoffRangeMs{0.2, 25};

    LifterKeeps keeps = LifterKeeps::Direct;
    std::optional<std::vector<EchoLifter>> lifters = {}; ///< unset: one on each echo that is found
    std::optional<LifterPassage> passage = {};           ///< whose cepstrum is taken; unset: the whole sound
    double cutoffMs = 2.5;                               ///< between filter and source

    bool needsWholeSound() const { return keeps == LifterKeeps::Direct; }

    void dropUnheard() {
        *this = keeps == LifterKeeps::Direct ? LifterSettings{.lifters = lifters, .passage = passage}
                                             : LifterSettings{.keeps = keeps, .cutoffMs = cutoffMs};
    }

    /// Drops a passage that comes to lie before the start.
    void shiftTimes(double seconds) {
        if (passage && passage->endSeconds + seconds > 0)
            passage = {std::max(passage->startSeconds + seconds, 0.0), passage->endSeconds + seconds};
        else
            passage.reset();
    }

    static void fields(auto& self, auto&& visit) {
        visit("keeps", self.keeps);
        visit("lifters", self.lifters);
        visit("passage", self.passage);
        visit("cutoff_ms", self.cutoffMs, cutoffRangeMs);
    }
    bool operator==(const LifterSettings&) const = default;
};

} // namespace rahmonic
