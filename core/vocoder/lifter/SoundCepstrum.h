// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Progress.h"
#include "core/vocoder/common/SoundParts.h"

namespace rahmonic {

/// The minimum-phase cepstrum of a whole recording, as the mean over its channels. An echo of gain g and delay d adds
/// the rahmonics g, -g^2/2, g^3/3... at d, 2d, 3d..., over a floor that falls as the recording grows.
struct SoundCepstrum {
    double rateHz = 0;
    FrameRange frames = {};
    double rms = 0;
    /// Quefrency n is at index n. It reaches the second rahmonic of the latest lifter, or the recording's end.
    std::vector<double> values = {};
    std::vector<SoundCepstrum> parts = {}; ///< two to eight, one after the other

    double msOf(double index) const { return 1000 * index / rateHz; }
    double indexAt(double ms) const { return ms * rateHz / 1000; }
    double lengthMs() const { return msOf(static_cast<double>(frames.end - frames.first)); }
};

/// A long recording is averaged over blocks, in memory that does not grow with it. Empty if cancelled.
std::optional<SoundCepstrum> cepstrumOf(const Sound& sound, FrameRange frames, const Progress& progress = {});

/// The spectrum that the cepstrum's first second describes, in steps of half a hertz or less. White noise reads about
/// its RMS level.
Curve spectrumDbOf(const SoundCepstrum& cepstrum);

} // namespace rahmonic
