// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Progress.h"
#include "core/base/Signals.h"

namespace rahmonic {

/// The samples at which attacks begin, in rising order. Of two that are closer than `spacing`, the stronger is kept.
/// They are peaks of the log spectral flux, measured against the highest level of the last 30 ms, so that neither the
/// pulses of a low voice nor vibrato count. None if cancelled.
std::vector<std::int64_t> findOnsets(const Sound& sound, std::int64_t spacing, const Progress& progress = {});

struct StretchSettings;
/// keptOnsets() for a sound so long that it may be cancelled, which gives none.
std::vector<std::int64_t> keptOnsets(const Sound& sound, const StretchSettings& settings, const Progress& progress);

} // namespace rahmonic
