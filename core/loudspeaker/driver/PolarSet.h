// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/driver/Angles.h"
#include "core/loudspeaker/driver/Directivity.h"
#include "core/loudspeaker/driver/Results.h"

namespace rahmonic {

/// Gives drivers one window, as explicit markers: the first's, closed before the earliest reflection of any. Each keeps
/// its own arrival and fit. Returns those that share it; the others arrive far from the first, or have no window.
std::vector<const Driver*> shareWindow(std::span<Driver* const> drivers, Results& results);

/// A warning for each set that seems to have been measured without a timing reference, or else one for all together.
std::vector<Message> timingWarnings(std::span<const PolarGroup> groups);

/// The members' levels as they would be exported with these settings.
Directivity directivityOf(const ResultSet& set, const ExportSettings& rows);

/// Below this, the angles' differences are modelled or carried on from above. Nothing for a set of imported curves.
std::optional<double> measuredFromHz(const Driver& driver, const ResultSet& set, Results& results);

} // namespace rahmonic
