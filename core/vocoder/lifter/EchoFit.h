// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/vocoder/lifter/Echo.h"

#include <stop_token>

namespace rahmonic {

// An echo fills the pauses of a sound, and the gaps between its partials. So the right echoes are those whose removal
// leaves the emptiest spectrogram, by the mean of its logarithm. That is the likelihood of a sound whose power changes
// with time and frequency, as in Nakatani et al. (2010). The cepstrum takes that power for steady, and so weighs a
// pause, in which the echo is heard alone, no more than any other moment.

/// Improves the taps of one echo or more, which must be roughly right. False if they are too strong for
/// keepRemovable().
bool fitEchoes(std::span<Echo> echoes, std::span<const float> samples, double rateHz, const std::stop_token& stop = {});

/// Whether their removal fills the gaps of the sound, as it does where it subtracts echoes that were never there. Noise
/// that has no echo rises too, which is excused unless the echoes are `suspect`.
bool addGhosts(std::span<const Echo> echoes, std::span<const float> samples, double rateHz, bool suspect);

enum class LouderCopy { Earlier, Later, Unclear };

/// An echo of gain g after a sound and one of gain g before it have the same cepstrum. The second is what an echo of
/// 1 / g comes to. Only a sound that changes tells them apart.
LouderCopy louderCopy(std::span<const Echo> echoes, std::span<const float> samples, double rateHz);

} // namespace rahmonic
