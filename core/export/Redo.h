// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Progress.h"
#include "core/export/ResultExport.h"
#include "core/loudspeaker/driver/Results.h"
#include "core/project/Project.h"

#include <set>

namespace rahmonic {

/// A file's name that is not in `taken` yet, and is from now on.
std::string takeFileName(const std::string& name, const std::string& ending, std::set<std::string>& taken);

/// An FRD file for each far field, response and combined curve, and a WAV file for each sound, under names that differ.
std::vector<ExportRecord> defaultExports(const Project& project);

/// The files that the project's items were read from, which no export may overwrite.
std::vector<std::filesystem::path> sourceFiles(const Project& project);

/// Throws if `file` is one of those, or exists under the name of a calibration in use, whose folder is not kept.
void checkExportTarget(const Project& project, const std::filesystem::path& file);

/// Where `record` goes in `folder`, whatever its name holds.
std::filesystem::path exportPath(const std::filesystem::path& folder, const ExportRecord& record);

/// The curve of a record of a result, a spliced curve or a combination.
Result resultOf(const ExportRecord& record, Results& results);

/// Writes `file` from the record's own items, and returns the warnings, those of the result too.
std::vector<Message> writeExport(const std::filesystem::path& file, const ExportRecord& record, Results& results,
                                 const Progress& progress = {});

} // namespace rahmonic
