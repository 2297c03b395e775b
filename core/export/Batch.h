// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/export/ResultExport.h"
#include "core/loudspeaker/driver/PolarSet.h"
#include "core/project/ExportRecord.h"

// A file for each member of each set. One that fails is reported, and the rest go on.

namespace rahmonic {

struct BatchSettings {
    std::filesystem::path folder; ///< made if it is missing
    std::string extension = ".frd";
    ExportSettings output = {};
    bool ownWindows = false;                             ///< or else those without angles share one
    unsigned threads = 0;                                ///< 0: one a core
    std::vector<std::filesystem::path> otherInputs = {}; ///< protected, like the measurements' sources
};

struct BatchReport {
    std::vector<ExportRecord> written;
    std::vector<Message> errors;
    std::vector<Message> warnings;
    std::vector<double> timeZerosMs; ///< all that were taken out, rising
    bool cancelled = false;          ///< each file is then either whole or as it was
};

/// Without what an earlier run into the same folder made of the other files, so that a run can be repeated.
std::vector<std::filesystem::path> withoutEarlierResults(std::vector<std::filesystem::path> files,
                                                         const BatchSettings& settings, std::vector<Message>& warnings);

/// Such as "NAME hor 30.frd".
std::filesystem::path outputPathOf(const PolarGroup& group, const Measurement& measurement,
                                   const BatchSettings& settings);

/// To ask before the export. Whatever else goes wrong is left for the export to report.
std::optional<Message> firstAliasingWarning(std::span<const PolarGroup> groups, const BatchSettings& settings,
                                            Results& results, const Progress& progress = {});

/// No measurement's source is overwritten.
BatchReport exportSets(std::vector<PolarGroup> groups, const BatchSettings& settings, Results& results,
                       const Progress& progress = {});

} // namespace rahmonic
