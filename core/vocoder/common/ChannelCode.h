// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Message.h"

namespace rahmonic {

enum class ChannelCode {
    NoCarrier,
    NoBankInFirMode,
    PatchPlaysPaperMode,
    PatchPlaysOneChannel,
    SilentCarrier,
    FrameOutsideSound, ///< %1 the time asked for, %2 the sound's length, in seconds
    WildInput,         ///< %1 when, in seconds
    WildCarrier,       ///< the same
    EmptyPassage,      ///< %1 its start, %2 its end, %3 the sound's length, in seconds
    NotMidi,
    MidiKindUnknown, ///< %1 format, %2 division
    DamagedMidi,     ///< %1 the track, %2 the byte of the file
    NoNotes,
    NotesMoved,      ///< a warning: %1 how many
    DrumsLeftOut,    ///< a warning: %1 how many notes
    GesturesLeftOut, ///< a warning
    NotAPitchTier,
    DamagedPitchTier, ///< %1 points promised, %2 numbers found
    NoPitchColumn,
    NoPitches,
    PitchTimeOutOfOrder, ///< %1 the point, from 1, %2 its time in seconds
    PitchOutOfRange,     ///< %1 the point, %2 its pitch, %3 lowest, %4 highest, in Hz
    PitchUnitUnknown,    ///< %1 the column's title
    NotANote,            ///< %1 the line, %2 lowest, %3 highest MIDI number
};

} // namespace rahmonic
