// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Message.h"

namespace rahmonic {

enum class FttCode {
    UnsupportedRate, ///< %1 rate, %2 lowest, %3 highest, in Hz
    WildSample,      ///< %1 sample, from 1
    EmptyRegion,
    SparseChannels, ///< a warning: %1 step in Bark, %2 bandwidth in critical bands
    RegionAfterEnd, ///< a warning: %1 its start, %2 the sound's end, in seconds
};

} // namespace rahmonic
