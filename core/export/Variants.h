// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/driver/Results.h"
#include "core/project/Project.h"

// Keeps one treatment of a measurement, to compare it with the next.

namespace rahmonic {

/// `name`, or else with the lowest number after it that no driver has.
std::string unusedDriverName(std::span<const SharedDriver> drivers, const std::string& name);

/// The record's curve as it is now, which no later setting changes. Its note tells how it was made. It keeps the
/// smoothing as a setting, and has no ids yet.
Driver frozen(ExportRecord record, const std::string& name, Results& results);

} // namespace rahmonic
