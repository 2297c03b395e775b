// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Progress.h"
#include "core/vocoder/common/PitchRange.h"

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace rahmonic {

struct PitchEstimate {
    float hz = 0;      ///< 0 if unvoiced
    float clarity = 0; ///< the normalised autocorrelation at that period, up to 1
};

/// Follows the pitch of one voice or instrument by the autocorrelation of its half-whitened spectrum. A Viterbi search
/// over each frame's best periods discourages octave jumps. Only construction allocates.
class PitchTracker {
public:
    explicit PitchTracker(double rateHz, Range rangeHz = speechPitchRangeHz);
    ~PitchTracker();

    /// Even, and about 46 ms.
    std::size_t windowFrames() const;
    /// About 5.8 ms.
    std::size_t hopFrames() const;

    /// The pitch at the middle of `window`, which holds windowFrames() samples and lies one hop after the last.
    PitchEstimate next(std::span<const float> window);
    /// Starts anew, shortly before that sample. Allocates.
    PitchEstimate at(std::span<const float> samples, std::int64_t centre);
    void reset();

private:
    struct State;
    std::unique_ptr<State> m_state;
};

/// A pitch outside speechPitchRangeHz, if spot checks find that the sound stays there for a quarter of a second.
std::optional<double> pitchBeyondSpeechHz(std::span<const float> samples, double rateHz);

struct PitchTrack {
    double hopSeconds = 0; ///< estimate i is centred on i * hopSeconds
    std::vector<PitchEstimate> estimates;

    /// Of the nearest estimate; 0 if that is unvoiced, or there is none.
    double hzAt(double seconds) const;
};

/// What a PitchTracker finds in a whole signal. Empty if cancelled.
std::optional<PitchTrack> trackPitch(std::span<const float> samples, double rateHz, const Progress& progress = {},
                                     Range rangeHz = speechPitchRangeHz);

} // namespace rahmonic
