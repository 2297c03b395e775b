// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/melody/Snapper.h"

namespace rahmonic {
namespace {

// On ten voices, these kept the most frames in tune without straying further from the input's pitch.
constexpr double settlingSeconds = 0.025; // a voice starts off its pitch
constexpr double youngNoteSeconds = 0.15;
constexpr double pullToLeaveNewNote = 0.4;
constexpr double pullToLeaveOldNote = 0.05;
constexpr double leapSemitones = 4.5;

} // namespace

void Snapper::chooseNote(const Melody& melody, double note, double frameSeconds) {
    m_heldSeconds += frameSeconds;
    m_voicedSeconds += frameSeconds;
    const double nearest = melody.snapped(note, m_note);
    const double distance = std::abs(note - m_note);
    m_pullSemitoneSeconds =
        nearest == m_note ? 0 : m_pullSemitoneSeconds + frameSeconds * (distance - std::abs(note - nearest));
    const double needed = std::max(pullToLeaveOldNote, pullToLeaveNewNote * (1 - m_heldSeconds / youngNoteSeconds));
    const bool leftTheScale = melody.snapped(m_note, m_note) != m_note; // which can change while it plays
    if (m_voicedSeconds < settlingSeconds || distance > leapSemitones || m_pullSemitoneSeconds > needed ||
        leftTheScale) {
        m_note = nearest;
        m_heldSeconds = m_pullSemitoneSeconds = 0;
    }
}

double Snapper::next(const Melody& melody, double note, bool voiced, double frameSeconds) {
    if (voiced || m_note == 0)
        chooseNote(melody, note, frameSeconds);
    if (!voiced)
        m_voicedSeconds = 0;
    const double kept = melody.snapMs > 0 ? std::exp(-1000 * frameSeconds / melody.snapMs) : 0;
    m_correctionSemitones = std::lerp(m_note - note, m_correctionSemitones, kept);
    return note + m_correctionSemitones;
}

} // namespace rahmonic
