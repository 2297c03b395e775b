// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/melody/MidiFile.h"
#include "core/vocoder/melody/PitchFile.h"
#include "tests/fuzz/Fuzz.h"

using namespace rahmonic;

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    const std::string_view bytes(data, size);
    std::vector<Message> warnings;
    Melody melody;
    try {
        melody = isMidi(bytes) ? Melody{.notes = parseMidi(bytes, warnings)} : parsePitchTable(bytes, warnings);
    } catch (const Error&) {
        return 0;
    }
    checkRanges(melody);
    fuzz::require(melody.curve.empty() != melody.notes.empty());
    fuzz::require(std::ranges::is_sorted(melody.curve, {}, &PitchPoint::seconds));
    for (const Note& note : melody.notes)
        fuzz::require(note.endSeconds > note.startSeconds);
    for (const PitchPoint& point : melody.curve)
        fuzz::require(PitchPoint::rangeHz.contains(melody.curveHzAt(point.seconds + 0.001)));
    return 0;
}
