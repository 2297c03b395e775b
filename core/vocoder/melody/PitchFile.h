// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/io/Table.h"
#include "core/vocoder/melody/Melody.h"

namespace rahmonic {

/// A text table of seconds and Hz, or a PitchTier of Praat in any of its text forms, gives a curve. A table of notes
/// gives those.
Melody parsePitchTable(std::string_view bytes, std::vector<Message>& warnings);

/// parsePitchTable() reads both back.
Table curveTable(const Melody& melody);
Table notesTable(const Melody& melody);

} // namespace rahmonic
