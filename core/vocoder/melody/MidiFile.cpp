// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/melody/MidiFile.h"

#include "core/io/Bytes.h"
#include "core/vocoder/common/ChannelCode.h"

#include <map>

// After the MIDI Association's "Standard MIDI Files 1.0".
namespace rahmonic {
namespace {

constexpr int drumChannel = 9;
constexpr int sustainPedal = 64;

/// The upper half of a status byte.
enum Command : int { NoteOff = 8, NoteOn, KeyPressure, Controller, Program, ChannelPressure, PitchBend };

constexpr int exclusiveStatus = 0xf0;
constexpr int escapeStatus = 0xf7;
constexpr int metaStatus = 0xff;
constexpr int tempoMeta = 0x51;

/// Gathers notes with their times in ticks.
class NoteReader {
public:
    explicit NoteReader(std::string_view bytes) : m_file(bytes, std::endian::big) {}

    std::vector<Note> read(std::vector<Message>& warnings);

private:
    void readChunks();
    void readTrack(ByteReader track);
    void readMeta(ByteReader& track);
    void play(int status, int first, int second);
    void release(int channel, int key);
    void toSeconds();

    /// Seven bits to a byte, in at most four bytes.
    std::uint32_t readQuantity(ByteReader& track) const {
        std::uint32_t quantity = 0;
        for (int count = 0; count < 4; ++count) {
            const auto byte = track.read<std::uint8_t>();
            quantity = quantity << 7U | (byte & 0x7fU);
            if (byte < 0x80)
                return quantity;
        }
        fail(track);
    }

    int readData(ByteReader& track) const {
        const int byte = track.read<std::uint8_t>();
        if (byte >= 0x80)
            fail(track);
        return byte;
    }

    [[noreturn]] void fail(const ByteReader& track) const {
        throw Error(ChannelCode::DamagedMidi, {m_track, m_file.position() - track.remaining()});
    }

    ByteReader m_file;
    int m_division = 0;
    int m_track = 0;
    double m_tick = 0;
    std::map<double, double> m_secondsPerBeat{{0, 0.5}}; ///< from each tick on
    std::multimap<std::pair<int, int>, double> m_held;   ///< since when, by channel and key
    std::vector<Note> m_notes;
    int m_drumNotes = 0;
    bool m_hasGestures = false;
};

void NoteReader::readChunks() {
    const auto readBody = [this] { return ByteReader(m_file.take(m_file.read<std::uint32_t>()), std::endian::big); };
    m_file.take(4);
    ByteReader header = readBody();
    const int format = header.read<std::uint16_t>();
    const int tracks = header.read<std::uint16_t>();
    m_division = header.read<std::uint16_t>();
    if (format > 1 || (m_division & 0x7fff) == 0 || (m_division > 0x7fff && (m_division & 0xff) == 0))
        throw Error(ChannelCode::MidiKindUnknown, {format, m_division});
    while (m_track < tracks) {
        const bool isTrack = m_file.take(4) == "MTrk"; // the standard allows chunks of other kinds
        const ByteReader body = readBody();
        if (!isTrack)
            continue;
        ++m_track;
        try {
            readTrack(body);
        } catch (const Error& error) {
            if (!error.message().is(IoCode::EndsEarly))
                throw;
            throw Error(ChannelCode::DamagedMidi, {m_track, m_file.position()}); // an event overruns its track
        }
    }
}

void NoteReader::readTrack(ByteReader track) {
    m_tick = 0;
    int runningStatus = 0;
    while (track.remaining() > 0) {
        m_tick += readQuantity(track);
        const int byte = track.read<std::uint8_t>();
        if (byte == metaStatus) {
            readMeta(track);
        } else if (byte == exclusiveStatus || byte == escapeStatus) {
            track.take(readQuantity(track));
        } else {
            const bool isStatus = byte >= 0x80;
            runningStatus = isStatus ? byte : runningStatus;
            const int command = runningStatus >> 4;
            if (command < NoteOff || command > PitchBend)
                fail(track);
            const int first = isStatus ? readData(track) : byte;
            play(runningStatus, first, command == Program || command == ChannelPressure ? 0 : readData(track));
        }
    }
    while (!m_held.empty())
        release(m_held.begin()->first.first, m_held.begin()->first.second);
}

void NoteReader::readMeta(ByteReader& track) {
    const int kind = track.read<std::uint8_t>();
    const std::string_view data = track.take(readQuantity(track));
    if (kind != tempoMeta)
        return;
    if (data.size() < 3)
        fail(track);
    int microseconds = 0;
    for (const char byte : data.substr(0, 3))
        microseconds = 256 * microseconds + static_cast<unsigned char>(byte);
    m_secondsPerBeat[m_tick] = microseconds * 1e-6;
}

void NoteReader::play(int status, int first, int second) {
    const int command = status >> 4;
    const int channel = status & 0xf;
    if (command == NoteOff || (command == NoteOn && second == 0))
        release(channel, first);
    else if (command == NoteOn && channel == drumChannel)
        ++m_drumNotes;
    else if (command == NoteOn)
        m_held.emplace(std::pair(channel, first), m_tick);
    else if (command == PitchBend)
        m_hasGestures = m_hasGestures || first != 0 || second != 64;
    else if (command == Controller)
        m_hasGestures = m_hasGestures || (first == sustainPedal && second >= 64);
}

void NoteReader::release(int channel, int key) {
    const auto held = m_held.lower_bound({channel, key});
    if (held != m_held.end() && held->first == std::pair(channel, key)) {
        m_notes.push_back({held->second, m_tick, key});
        m_held.erase(held);
    }
}

void NoteReader::toSeconds() {
    struct Pace {
        double tick = 0;
        double seconds = 0;
        double secondsPerTick = 0;

        double secondsAt(double later) const { return seconds + (later - tick) * secondsPerTick; }
    };
    std::vector<Pace> paces;
    if (m_division > 0x7fff) { // ticks divide the frames of a film, of which 29 stands for 29.97
        const int frames = 256 - (m_division >> 8);
        paces.push_back({0, 0, 1 / ((frames == 29 ? 30 / 1.001 : frames) * (m_division & 0xff))});
    } else {
        for (const auto& [tick, beatSeconds] : m_secondsPerBeat)
            paces.push_back({tick, paces.empty() ? 0 : paces.back().secondsAt(tick), beatSeconds / m_division});
    }
    for (Note& note : m_notes) {
        for (double* time : {&note.startSeconds, &note.endSeconds}) {
            const auto after = std::ranges::upper_bound(paces.begin() + 1, paces.end(), *time, {}, &Pace::tick);
            *time = melodyRangeSeconds.clamp((after - 1)->secondsAt(*time));
        }
    }
}

std::vector<Note> NoteReader::read(std::vector<Message>& warnings) {
    readChunks();
    toSeconds();
    std::erase_if(m_notes, [](const Note& note) { return note.endSeconds <= note.startSeconds; });
    if (m_notes.empty())
        throw Error(ChannelCode::NoNotes);
    int moved = 0;
    for (Note& note : m_notes) {
        moved += Note::keyRange.contains(note.key) ? 0 : 1;
        while (!Note::keyRange.contains(note.key))
            note.key += note.key < Note::keyRange.lowest ? 12 : -12;
    }
    if (moved > 0)
        warnings.push_back({ChannelCode::NotesMoved, {moved}});
    if (m_drumNotes > 0)
        warnings.push_back({ChannelCode::DrumsLeftOut, {m_drumNotes}});
    if (m_hasGestures)
        warnings.push_back({ChannelCode::GesturesLeftOut});
    std::ranges::stable_sort(m_notes, {}, &Note::startSeconds);
    return m_notes;
}

} // namespace

bool isMidi(std::string_view bytes) {
    return bytes.starts_with("MThd");
}

std::vector<Note> parseMidi(std::string_view bytes, std::vector<Message>& warnings) {
    if (!isMidi(bytes))
        throw Error(ChannelCode::NotMidi);
    return NoteReader(bytes).read(warnings);
}

} // namespace rahmonic
