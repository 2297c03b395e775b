// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace rahmonic {

/// A delayed copy of a sound, coloured by a short filter. With the echoes E, a sound X is heard as X (1 + E).
struct Echo {
    std::size_t delayFrames = 1; ///< of the first tap; at least 1
    std::vector<double> taps = {};

    std::size_t endFrames() const { return delayFrames + taps.size(); }
    /// The delay of its peak, which may lie between two taps.
    double peakFrames() const;
    /// Its RMS gain between 200 Hz and 2 kHz, or over all frequencies if that is more.
    double gain(double rateHz) const;
};

/// Divides by 1 + E, in place: the echoes of what is already clean are subtracted from what follows.
void removeEchoes(std::span<float> samples, std::span<const Echo> echoes);

/// The first `size` values of the cepstrum of 1 + E: every echo's rahmonics, and those at the sums of their delays.
std::vector<float> rahmonicsOf(std::span<const Echo> echoes, std::size_t size);

/// Weakens the echoes until they cancel the direct sound at no frequency, where removing them would ring for ever.
/// False if they come near enough to that for a part of them to remain.
bool keepRemovable(std::span<Echo> echoes, double rateHz);

} // namespace rahmonic
