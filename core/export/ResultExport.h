// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/io/MatFile.h"
#include "core/io/Table.h"
#include "core/loudspeaker/driver/Result.h"

#include <filesystem>
#include <string>
#include <vector>

namespace rahmonic {

/// What a text file of these settings holds, with its header.
Table exportedTable(const Result& result, const ExportSettings& settings);

/// Spectrum, band and cepstrum, to go beside exportedImpulse in a MAT file.
std::vector<MatVariable> matVariablesOf(const Result& result, const ExportSettings& settings);

/// Rows of quefrency in ms and value, after `comments` and a line that names the kind.
Table cepstrumTable(const CepstrumCurve& cepstrum, CepstrumKind kind, std::vector<std::string> comments);

/// Throws unless exportResult knows the extension.
void checkResultExtension(const std::filesystem::path& path);

/// Writes the format that the extension names, and returns the warnings. If it throws, an old file is as it was.
/// Without a `style`, a table has the one that the extension suggests.
std::vector<Message> exportResult(const std::filesystem::path& path, const Result& result,
                                  const ExportSettings& settings, const std::optional<TableStyle>& style = {});

} // namespace rahmonic
