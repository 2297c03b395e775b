// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/messages/Wording.h"
#include "core/vocoder/common/ChannelCode.h"

namespace rahmonic {

QString Wording::of(ChannelCode code) {
    switch (code) {
    case ChannelCode::NoCarrier:
        return tr("No sound is chosen as the carrier, or it has been closed.");
    case ChannelCode::NoBankInFirMode:
        return tr("The FIR mode has no bands, and so no weights. Choose the paper or the improved mode.");
    case ChannelCode::PatchPlaysPaperMode:
        return tr("The Pure Data patch plays the paper mode with a noise carrier and nothing of the dry input, so it "
                  "will not sound like this result.");
    case ChannelCode::PatchPlaysOneChannel:
        return tr("The Pure Data patch plays only one of the sound's channels.");
    case ChannelCode::SilentCarrier:
        return tr("The carrier is silent, so there is nothing for the effect to shape.");
    case ChannelCode::FrameOutsideSound:
        return tr("There is no frame at %1 s, as the sound ends at %2 s.");
    case ChannelCode::EmptyPassage:
        return tr("There is no sample from %1 s to %2 s. The sound lasts %3 s.");
    case ChannelCode::WildInput:
        return tr("At %1 s the sound is more than 180 dB over full scale, which is too loud to compute with.");
    case ChannelCode::WildCarrier:
        return tr("At %1 s the carrier is more than 180 dB over full scale, which is too loud to compute with.");
    case ChannelCode::NotMidi:
        return tr("This is not a Standard MIDI File.");
    case ChannelCode::MidiKindUnknown:
        return tr("This MIDI file has format %1 and a time division of %2. Only formats 0 and 1 can be read, with a "
                  "division above 0.");
    case ChannelCode::DamagedMidi:
        return tr("The MIDI file is damaged in track %1, near byte %2.");
    case ChannelCode::NoNotes:
        return tr("The MIDI file has no notes that have a pitch and a length.");
    case ChannelCode::NotesMoved:
        return tr("Notes outside C1 to C7 were moved by octaves: %1.");
    case ChannelCode::DrumsLeftOut:
        return tr("Drum notes on channel 10 were left out: %1.");
    case ChannelCode::GesturesLeftOut:
        return tr("The pitch bend and the sustain pedal in this file are not played.");
    case ChannelCode::NotAPitchTier:
        return tr(
            "This Praat file is not a PitchTier in text form. In Praat, convert it to one and save it as a text file.");
    case ChannelCode::DamagedPitchTier:
        return tr("The PitchTier promises %1 points of two numbers each, but %2 numbers follow.");
    case ChannelCode::NoPitchColumn:
        return tr("A pitch table is text with two columns: the time in seconds and the pitch in Hz.");
    case ChannelCode::NoPitches:
        return tr("The table has no pitch above 0 Hz.");
    case ChannelCode::PitchTimeOutOfOrder:
        return tr("Point %1 lies at %2 s. Times must start at 0 or later, and rise.");
    case ChannelCode::PitchOutOfRange:
        return tr("Point %1 has a pitch of %2 Hz. It must lie between %3 and %4 Hz, or be 0 for none.");
    case ChannelCode::PitchUnitUnknown:
        return tr("The unit of the column “%1” cannot be used. Give times in s or ms, and pitches in Hz, kHz or MIDI "
                  "numbers.");
    case ChannelCode::NotANote:
        return tr("Line %1 is not a note. It must end after it starts, and have a whole MIDI number from %2 to %3.");
    }
    return {};
}

} // namespace rahmonic
