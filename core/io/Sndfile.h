// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <sndfile.hh>

#include <mutex>

namespace rahmonic {

/// libsndfile keeps the reason for a failed open in one global variable, which every open resets.
inline std::mutex sndfileOpening;

inline constexpr std::size_t samplesAtOnce = 32768;

} // namespace rahmonic
