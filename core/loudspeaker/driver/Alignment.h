// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/driver/Results.h"

// Brings drivers to one level or one arrival, by their offsets and delays. Each is judged by the first of its
// measurements that is among `shown`, or else by its main one.

namespace rahmonic {

struct LevelAlignment {
    static constexpr Range frequencyRangeHz{1, 1e5};
    static constexpr Range levelRangeDb{-200, 200};

    double fromHz = 500;
    double toHz = 2000;
    std::optional<double> levelDb = {}; ///< unset: that of the reference

    static void fields(auto& self, auto&& visit) {
        visit("from_hz", self.fromHz, frequencyRangeHz);
        visit("to_hz", self.toHz, frequencyRangeHz);
        visit("level_db", self.levelDb, levelRangeDb);
    }
};

struct Aligned {
    std::map<Id, double> values; ///< each driver's new offset in dB, or its new delay in ms
    std::vector<Message> errors; ///< for each that is left as it is
};

/// The mean in dB over log frequency, without smoothing. Equal ends give the level there. Throws unless the curve
/// covers the whole band.
double meanLevelDb(const Result& result, Range hz);

/// Both throw if `reference` is needed and cannot serve.
Aligned alignedOffsetsDb(std::span<const SharedDriver> drivers, const Driver& reference,
                         const LevelAlignment& alignment, Results& results, std::span<const Id> shown = {});
Aligned alignedDelaysMs(std::span<const SharedDriver> drivers, const Driver& reference, Results& results,
                        std::span<const Id> shown = {});

/// How one response lies among the samples of another, so that levels and phases agree with their spectra.
struct Placement {
    double gain = 1; ///< negative if it is inverted
    double shiftMs = 0;

    bool operator==(const Placement&) const = default;
};

/// The axes of `base` are those of its file, so among its own samples a response has only its polarity.
Placement placementOf(const Adjustment& own, const Adjustment& base);

} // namespace rahmonic
