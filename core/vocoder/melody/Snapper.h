// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/vocoder/melody/Melody.h"

namespace rahmonic {

/// Pulls a pitch to a melody's scale, frame by frame.
///
/// Speech glides so fast that it would touch each note too briefly to be heard. So a note is left only once another has
/// been nearer for a while: what counts is by how many semitones, times for how long.
class Snapper {
public:
    /// Both are MIDI numbers. While the input is unvoiced, the note stays.
    double next(const Melody& melody, double note, bool voiced, double frameSeconds);

private:
    void chooseNote(const Melody& melody, double note, double frameSeconds);

    double m_note = 0;
    double m_heldSeconds = 0;
    double m_voicedSeconds = 0;
    double m_pullSemitoneSeconds = 0;
    double m_correctionSemitones = 0;
};

} // namespace rahmonic
