// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/clean/CleanSettings.h"
#include "core/loudspeaker/fit/Fit.h"

// Lifters that work together with the fit.
namespace rahmonic {

FitEdit fitEditOf(std::span<const Lifter> lifters);

/// And one for each loud echo that the fit took out unasked.
std::vector<Lifter> withFoundLifters(std::span<const Lifter> lifters, const Fit& fit);

/// A new one, on the reflection nearest to `positionMs` if there is one close by, and as long as that spike.
Lifter fitLifterAt(double positionMs, std::span<const Reflection> reflections);

} // namespace rahmonic
