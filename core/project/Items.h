// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/project/Project.h"

#include <functional>

// What can be done to any of a project's items by its id: drivers, measurements, sounds and combined curves.

namespace rahmonic {

enum class Role;

/// A combined curve stores no id. This one holds until a curve before it is removed.
constexpr Id idOfCombinedCurve(std::size_t index) {
    return -1 - static_cast<Id>(index);
}

/// Its index, or nothing if the id is not that of one of the project's combined curves.
std::optional<std::size_t> combinedCurveIndex(const Project& project, Id id);

/// The drivers that are or hold these items, each once, in the project's order.
std::vector<SharedDriver> driversHolding(const Project& project, std::span<const Id> ids);

/// changeById() for each of driversHolding().
void changeDrivers(Project& project, std::span<const Id> ids, const std::function<void(Driver&)>& change);

/// A driver goes with its last measurement.
void closeItems(Project& project, std::span<const Id> ids);

void renameItem(Project& project, Id id, const std::string& name);
void setNote(Project& project, Id measurement, const std::string& note);

/// For a measurement, these two change its driver.
void showItems(Project& project, std::span<const Id> ids, bool visible);
void colourItems(Project& project, std::span<const Id> ids, int colour);

/// Moves all measurements of one driver to another. Impulse responses get `role`.
void joinDrivers(Project& project, const Driver& joining, Id target, Role role);

} // namespace rahmonic
