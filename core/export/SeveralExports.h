// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/export/Redo.h"

// A file for each of several chosen curves. One that fails is reported, and the rest go on.

namespace rahmonic {

/// One for each driver, measurement and combined curve among `ids`, with its current items. A driver stands for its
/// main measurement.
std::vector<ExportRecord> recordsOf(const Project& project, std::span<const Id> ids);

/// What the list calls the record's curve.
std::string curveNameOf(const ExportRecord& record);

struct ExportOutcome {
    std::vector<ExportRecord> written;
    std::vector<Message> errors;
    std::vector<Message> warnings;
};

/// None of the project's source files is overwritten.
ExportOutcome writeExports(const std::filesystem::path& folder, std::span<const ExportRecord> records,
                           const Project& project, Results& results);

} // namespace rahmonic
