// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/vocoder/additive/Envelopes.h"

namespace rahmonic {

/// Samples to be added to a signal from `start` on. They may reach beyond its ends.
struct SignalPiece {
    std::int64_t start = 0;
    std::vector<double> samples;

    template <class Real>
    void addTo(std::vector<Real>& signal) const {
        const std::int64_t end = std::min<std::int64_t>(start + std::ssize(samples), std::ssize(signal));
        for (std::int64_t at = std::max<std::int64_t>(start, 0); at < end; ++at)
            signal[at] += static_cast<Real>(samples[at - start]);
    }
};

/// One oscillator for each channel, with amplitude and phase straight between frames. At hop 1 the uniform bank gives
/// its input back.
SignalPiece synthesiseOscillators(const FilterBank& bank, const EnvelopeBlock& block);

/// One channel's own band-passed signal, without its weight in the sum.
SignalPiece synthesiseChannel(const FilterBank& bank, FrameSpan frames, const ChannelEnvelopes& envelopes);

/// The inverse transform of the uniform bank, exact for any hop up to half the window. `lastFrame` is the signal's.
SignalPiece synthesiseOverlapAdd(const FilterBank& bank, const EnvelopeBlock& block, std::int64_t lastFrame);

} // namespace rahmonic
