// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <span>
#include <vector>

namespace rahmonic {

/// Up to five, rising: the resonances of an all-pole fit to a voice's envelope, whose magnitudes reach to half the
/// rate. Its plain peaks would not do, since those of a low voice are many more.
std::vector<double> formantsHz(std::span<const float> envelope, double rateHz, double pitchHz);

} // namespace rahmonic
