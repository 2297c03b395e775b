// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Progress.h"
#include "core/base/Signals.h"
#include "core/vocoder/lifter/LifterSettings.h"

namespace rahmonic {

/// The result has the sound's length. Empty if cancelled.
std::optional<Sound> renderLifter(const Sound& sound, const LifterSettings& settings, const Progress& progress = {});

} // namespace rahmonic
