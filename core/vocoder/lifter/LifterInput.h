// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Signals.h"
#include "core/vocoder/lifter/LifterSettings.h"

namespace rahmonic {

/// Throws for settings or a rate out of range, and for a sample that is no sound.
void checkLifterInput(const Sound& sound, const LifterSettings& settings);

} // namespace rahmonic
