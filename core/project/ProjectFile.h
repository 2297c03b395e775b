// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/project/Project.h"

#include <filesystem>
#include <iosfwd>

/// A project file is a signature, a version, JSON with all settings, and then every sample as it is in memory.
/// docs/project-format.md gives the layout.
namespace rahmonic {

/// Raise it whenever the last release would drop something of a new file, and add a fixture of the new version.
inline constexpr std::uint32_t projectFormatVersion = 2;

struct SavedProject {
    Project project;
    std::string view = {}; ///< the window's zoom and layout, which core does not look into

    // What readProject() leaves for upgraded().
    std::uint32_t version = projectFormatVersion;
    std::optional<double> sharedTimeZeroMs = {}; ///< version 1 had one for all drivers
};

bool isProjectFile(const std::filesystem::path& file);

/// Samples that several items share are stored once, and shared again when they are read.
void writeProject(std::ostream& stream, const SavedProject& saved);
/// Checks every setting against its range and every count against the stream's length.
SavedProject readProject(std::istream& stream);

/// Leaves out the records of exports whose items were closed.
void saveProject(const std::filesystem::path& file, const SavedProject& saved);

/// Reads any version, and upgrades it.
SavedProject loadProject(const std::filesystem::path& file);

} // namespace rahmonic
