// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Progress.h"
#include "core/base/Signals.h"
#include "core/vocoder/lifter/LifterSettings.h"

namespace rahmonic {

/// A voice is a source through a filter, so the cepstrum of a frame is the sum of theirs: the filter's lies below the
/// pitch period, and the source's from there on. This keeps one of them, at the loudness that each frame had. A filter
/// makes no sound, so it is played on noise. Empty if cancelled.
std::optional<Sound> sourceOrFilter(const Sound& sound, const LifterSettings& settings, const Progress& progress = {});

std::vector<Message> sourceOrFilterNotes(const Sound& sound, const LifterSettings& settings);

} // namespace rahmonic
