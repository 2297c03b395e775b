// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/TrustedRange.h"

namespace rahmonic::fit {
namespace {

double octavesOf(Range hz) {
    return std::log2(hz.highest / hz.lowest);
}

/// The stretches in which the band is narrow. The one that reaches `topHz` has no end.
std::vector<Range> narrowRuns(const TrustBand& band, double topHz, const Tuning::Band& tuning) {
    std::vector<Range> runs;
    for (std::size_t k = 0; k < band.hz.size() && band.hz[k] <= topHz; ++k) {
        const bool narrow = band.highDb[k] <= tuning.toleranceDb && band.lowDb[k] >= -tuning.toleranceDb;
        const bool open = !runs.empty() && runs.back().highest == topHz;
        if (narrow && !open)
            runs.push_back({band.hz[k], topHz});
        else if (open && !narrow)
            runs.back().highest = band.hz[k - 1];
    }
    std::erase_if(runs, [&](Range run) { return octavesOf(run) < tuning.shortestRunOctaves; });
    return runs;
}

} // namespace

std::optional<TrustedRange> trustedRangeOf(const TrustBand& band, double midrangeHz, double topHz,
                                           const Tuning::Band& tuning) {
    std::vector<TrustedRange> ranges;
    for (const Range run : narrowRuns(band, topHz, tuning)) {
        if (ranges.empty() || octavesOf({*ranges.back().toHz, run.lowest}) > tuning.widestExceptionOctaves)
            ranges.push_back({run.lowest});
        else
            ranges.back().exceptHz.push_back({*ranges.back().toHz, run.lowest});
        ranges.back().toHz = run.highest;
    }
    const auto widthOf = [](const TrustedRange& range) { return octavesOf({range.fromHz, *range.toHz}); };
    std::erase_if(ranges, [&](const TrustedRange& range) {
        return *range.toHz < std::min(midrangeHz, topHz) || widthOf(range) < tuning.narrowestTrustedOctaves;
    });
    if (ranges.empty())
        return std::nullopt;
    TrustedRange widest = std::ranges::max(ranges, {}, widthOf);
    if (widest.toHz == topHz)
        widest.toHz.reset();
    return widest;
}

} // namespace rahmonic::fit
