// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/io/Files.h"
#include "core/io/IoCode.h"
#include "core/io/SoundFile.h"
#include "core/vocoder/channel/Presets.h"
#include "core/vocoder/common/ChannelCode.h"
#include "core/vocoder/melody/MidiFile.h"
#include "core/vocoder/melody/PitchFile.h"
#include "core/vocoder/melody/Snapper.h"
#include "tests/core/vocoder/EffectSupport.h"

using namespace rahmonic;
using namespace rahmonic::test;
using namespace rahmonic::test::effects;

class MelodyTest : public QObject {
    Q_OBJECT

    static Sound sing(const Melody& melody, CarrierKind kind = CarrierKind::Pitched, double pitchHz = 143) {
        ChannelSettings settings = settingsOf(ChannelPreset::Voice);
        settings.carrier.kind = kind;
        settings.carrier.melody = melody;
        return *render(vowel(0.9, pitchHz), Effect{settings});
    }

    static double noteAt(const Sound& sound, double seconds) {
        return noteFromHz(trackPitch(sound.channels[0], rate)->hzAt(seconds));
    }

    static std::string chunk(const std::string& kind, const std::vector<int>& bytes) {
        return kind + std::string(3, '\0') + static_cast<char>(bytes.size()) + std::string(bytes.begin(), bytes.end());
    }

    /// 96 ticks a beat. The second beat, and all after it, last a quarter of a second.
    static std::string song() {
        return chunk("MThd", {0, 1, 0, 2, 0, 96}) +
               chunk("MTrk", {96, 0xff, 0x51, 3, 0x03, 0xd0, 0x90, 0, 0xff, 0x2f, 0}) + chunk("Xtra", {1, 2}) +
               chunk("MTrk", {0,   0x90, 57,   100, 96, 57, 0,    0,   60,  100, 0,    0x99, 36,
                              100, 96,   0x80, 60,  0,  0,  0x90, 110, 100, 96,  0xff, 0x2f, 0});
    }

    static std::vector<PitchPoint> curveIn(std::string_view text) {
        std::vector<Message> warnings;
        return parsePitchTable(text, warnings).curve;
    }

private slots:
    void theVoiceFollowsTheCurveAndKeepsItsPitchElsewhere() {
        const Sound output = sing({.curve = {{0.299, 0}, {0.3, 200}, {0.9, 320}}});
        VERIFY_NEAR(noteAt(output, 0.15), noteFromHz(143), 0.1);
        for (const double seconds : {0.4, 0.6, 0.8})
            VERIFY_NEAR(noteAt(output, seconds), noteFromHz(200 + 200 * (seconds - 0.3)), 0.1);
    }

    void everyTonalCarrierPlaysNotesAndChords() {
        const Melody melody{.notes = {{0, 0.3, 57}, {0.5, 0.9, 60}, {0.5, 0.9, 64}}};
        for (const CarrierKind kind : {CarrierKind::Pitched, CarrierKind::Saw, CarrierKind::Chord}) {
            const Sound output = sing(melody, kind);
            VERIFY_NEAR(noteAt(output, 0.15), 57, 0.1);
            const auto levelOf = [&](int key) {
                return bandDb(part(output, 0.6, 0.85), 3 * hzFromNote(key) - 15, 3 * hzFromNote(key) + 15);
            };
            VERIFY_AT_LEAST(levelOf(64), levelOf(62) + 20);
            QCOMPARE(levelOf(60) > levelOf(62) + 20, kind != CarrierKind::Saw);
            QCOMPARE(levelDb(output, 0.38, 0.44) < -80, kind != CarrierKind::Pitched);
        }
    }

    void thePitchSnapsAtItsSpeed() {
        const double hz = hzFromNote(50.7);
        VERIFY_NEAR(noteAt(sing({.scale = Scale::Chromatic}, CarrierKind::Pitched, hz), 0.4), 51, 0.05);
        VERIFY_NEAR(noteAt(sing({.scale = Scale::Major}, CarrierKind::Pitched, hz), 0.4), 50, 0.05);
        VERIFY_NEAR(
            noteAt(sing({.scale = Scale::Major, .tonic = *enumNamed<Tonic>("e")}, CarrierKind::Pitched, hz), 0.4), 51,
            0.05);
        VERIFY_NEAR(noteAt(sing({.scale = Scale::Major, .snapMs = 400}, CarrierKind::Pitched, hz), 0.4),
                    50 + 0.7 * std::exp(-1), 0.05);
    }

    void snappingPassesOverSlipsButNotOverNotes() {
        constexpr double frameSeconds = 0.005;
        Melody melody{.scale = Scale::Chromatic};
        Snapper snapper;
        const auto after = [&](double seconds, double note) {
            double snapped = 0;
            for (long frame = std::lround(seconds / frameSeconds); frame > 0; --frame)
                snapped = snapper.next(melody, note, true, frameSeconds);
            return snapped;
        };
        after(0.01, 63); // the voice starts too high
        VERIFY_NEAR(after(0.01, 60.2), 60, 1e-9);
        after(0.3, 60.2);
        VERIFY_NEAR(after(0.04, 60.8), 60, 1e-9);
        after(0.1, 60.2);
        VERIFY_NEAR(after(0.06, 61.1), 61, 1e-9);
        VERIFY_NEAR(after(frameSeconds, 68), 68, 1e-9);
        melody.scale = Scale::Major;
        VERIFY_NEAR(after(frameSeconds, 68.1), 69, 1e-9);
    }

    void aPitchBeyondSpeechIsTabulatedAndNamed() {
        const Scratch folder;
        for (const double hz : {143, 1000}) {
            QVERIFY(writeSound(folder / "in.wav", vowel(0.9, hz)).empty());
            const CliResult run = runCli({"vocode", toUtf8(folder / "in.wav"), "-o", toUtf8(folder / "out.wav"),
                                          "--pitch-table", toUtf8(folder / "pitch.txt")});
            QCOMPARE(run.err.contains("--pitch-range 50:1400"), hz > speechPitchRangeHz.highest);
            VERIFY_NEAR(Melody{curveIn(readFile(folder / "pitch.txt"))}.curveHzAt(0.4), hz, 0.01 * hz);
        }
    }

    void aStrokeReplacesOnlyWhatItCovers() {
        Melody melody;
        melody.draw({1, 100}, {2, 200});
        melody.draw({2, 200}, {3, 200});
        melody.draw({1.75, 400}, {1.5, 400});
        for (const auto& [seconds, hz] :
             {std::pair(0.9, 0), {1.25, 125}, {1.6, 400}, {1.9, 190}, {2.0005, 200}, {3.1, 0}})
            VERIFY_NEAR(melody.curveHzAt(seconds), hz, 1e-6);
        melody.erase({2.2, 2.4});
        QCOMPARE(melody.curveHzAt(2.3), 0.0);
        QCOMPARE(melody.curveHzAt(2.5), 200.0);
        melody.erase(melodyRangeSeconds);
        QVERIFY(melody.curve.empty());
    }

    void pitchFilesAreRead() {
        const std::vector<PitchPoint> expected{{0.25, 110.5}, {1, 220}};
        const std::string head = "File type = \"ooTextFile\"\nObject class = \"PitchTier\"\n\n";
        for (const std::string& text :
             {head + "xmin = 0 \nxmax = 2 \npoints: size = 2 \npoints [1]:\n    number = 0.25 \n    value = 110.5 "
                     "\npoints [2]:\n    number = 1 \n    value = 220 \n",
              head + "0\n2\n2\n0.25\n110.5\n1\n220\n",
              std::string("\"ooTextFile\"\n\"PitchTier\"\n0 2 2\n0.25\t110.5\n1\t220\n"),
              std::string("F0 (kHz);Time_s\n0,1105;0,25\n0,22;1\n"),
              std::string("frame,time,confidence,frequency\n1,0.25,0.9,110.5\n2,1,0.8,220\n"),
              std::string("Time (ms),Pitch (Hz)\n250,110.5\n1000,220\n"), formatTable(curveTable({.curve = expected}))})
            QVERIFY2(curveIn(text) == expected, text.c_str());
        QVERIFY((curveIn("Time_s F0_Hz\n0.1 --undefined--\n0.2 99\n") == std::vector<PitchPoint>{{0.1, 0}, {0.2, 99}}));

        QVERIFY((curveIn("t,Pitch (MIDI)\n0.1,69\n0.2,0\n") == std::vector<PitchPoint>{{0.1, 440}, {0.2, 0}}));
        const Melody tune{.notes = {{0, 0.5, 57}, {0, 0.5, 60}, {0.75, 1, 86}}};
        std::vector<Message> warnings;
        QVERIFY(parsePitchTable(formatTable(notesTable(tune)), warnings) == tune);

        VERIFY_ERROR(ChannelCode::NotANote, curveIn("Start,End,MIDI\n1,0.5,60\n"));
        VERIFY_ERROR(ChannelCode::PitchUnitUnknown, curveIn("Time (s),Pitch (mel)\n0,150\n1,160\n"));
        VERIFY_ERROR(ChannelCode::PitchUnitUnknown, curveIn("Time (samples),Pitch\n0,150\n512,160\n"));
        VERIFY_ERROR(ChannelCode::DamagedPitchTier, curveIn(head + "0\n2\n2\n0.25\n110.5\n"));
        VERIFY_ERROR(ChannelCode::NotAPitchTier, curveIn("File type = \"ooTextFile\"\nObject class = \"Pitch 1\"\n"));
        VERIFY_ERROR(ChannelCode::NoPitchColumn, curveIn("100\n200\n"));
        VERIFY_ERROR(ChannelCode::PitchTimeOutOfOrder, curveIn("1 100\n0.5 100\n"));
        VERIFY_ERROR(ChannelCode::PitchOutOfRange, curveIn("0 100\n1 -5\n"));
        VERIFY_ERROR(ChannelCode::NoPitches, curveIn("0 0\n1 0\n"));
        QVERIFY(errorOf([] { curveIn("0 100\n1 high\n2 100\n"); }));
    }

    void aMidiFileGivesItsNotesAtItsTempi() {
        std::vector<Message> warnings;
        QVERIFY((parseMidi(song(), warnings) == std::vector<Note>{{0, 0.5, 57}, {0.5, 0.75, 60}, {0.75, 1, 86}}));
        QVERIFY((warnings == std::vector<Message>{{ChannelCode::NotesMoved, {1}}, {ChannelCode::DrumsLeftOut, {1}}}));
    }

    void otherMidiEventsLeaveTheNotesAlone() {
        std::vector<Message> warnings;
        // A system message, a program, a note, a text, pressures, a bend, and the note's end after 192 ticks.
        const std::vector<int> track{0, 0xf0, 2, 0x7e, 0xf7, 0,  0xc0, 5, 0,    0x90, 60, 90,   0,    0xff, 1,  1, 'a',
                                     0, 0xd0, 9, 0,    0xa0, 60, 9,    0, 0xe0, 0,    70, 0x81, 0x40, 0x80, 60, 0};
        const std::string file = chunk("MThd", {0, 0, 0, 1, 0, 96}) + chunk("MTrk", track);
        QVERIFY((parseMidi(file, warnings) == std::vector<Note>{{0, 1, 60}}));
        QVERIFY((warnings == std::vector<Message>{{ChannelCode::GesturesLeftOut}}));
    }

    void aDamagedMidiFileIsRefusedOrStaysInRange() {
        std::vector<Message> warnings;
        const std::string header = chunk("MThd", {0, 0, 0, 1, 0, 96});
        VERIFY_ERROR(ChannelCode::NotMidi, parseMidi("RIFF", warnings));
        const auto errorIn = [&](const std::vector<int>& track) {
            return errorOf([&] { parseMidi(header + chunk("MTrk", track), warnings); });
        };
        QVERIFY((errorIn({0, 60, 100}) == Message{ChannelCode::DamagedMidi, {1, 24}}));            // no status
        QVERIFY((errorIn({0, 0x90, 60}) == Message{ChannelCode::DamagedMidi, {1, 25}}));           // half an event
        QVERIFY((errorIn({0, 0x90, 60, 0x90}) == Message{ChannelCode::DamagedMidi, {1, 26}}));     // no velocity
        QVERIFY((errorIn({0, 0xff, 0x51, 0}) == Message{ChannelCode::DamagedMidi, {1, 26}}));      // no tempo
        QVERIFY((errorIn({129, 128, 128, 128, 0}) == Message{ChannelCode::DamagedMidi, {1, 26}})); // no end to a time
        QVERIFY((errorIn({0, 0xff, 0x2f, 0}) == Message{ChannelCode::NoNotes}));
        for (std::size_t at = 4; at < song().size(); ++at) {
            VERIFY_ERROR(IoCode::EndsEarly, parseMidi(song().substr(0, at), warnings));
            for (const int byte : {0, 0x7f, 0x80, 0xf0, 0xff}) {
                std::string bytes = song();
                bytes[at] = static_cast<char>(byte);
                Melody melody;
                errorOf([&] { melody.notes = parseMidi(bytes, warnings); });
                QVERIFY(!errorOf([&] { checkRanges(melody); }));
            }
        }
    }

    void theCommandLineSingsAndCutsPassages() {
        const Scratch folder;
        const Sound input = vowel(0.9, 143);
        QVERIFY(writeSound(folder / "in.wav", input).empty());
        const auto vocode = [&](std::vector<std::string> options) {
            options.insert(options.begin(), {"vocode", toUtf8(folder / "in.wav"), "-o", toUtf8(folder / "out.wav"),
                                             "--preset", "voice"});
            return runCli(options);
        };
        QVERIFY(vocode({"--midi", toUtf8(folder.write("a.mid", song()))}).err.contains("channel 10"));
        VERIFY_NEAR(noteAt(readSound(folder / "out.wav"), 0.62), 60, 0.1);
        QCOMPARE(
            vocode({"--pitch-curve", toUtf8(folder.write("a.txt", "0 200\n1 200\n")), "--snap", "Eb-minor"}).status, 0);
        const Sound whole = readSound(folder / "out.wav");
        QCOMPARE(whole, sing({.curve = {{0, 200}, {1, 200}}, .scale = Scale::Minor, .tonic = *enumNamed<Tonic>("d#")}));

        QCOMPARE(vocode({"--hold", "200", "--apply-to", "0.3:0.6"}).status, 0);
        QCOMPARE(part(readSound(folder / "out.wav"), 0.6), part(input, 0.6));
        VERIFY_NEAR(noteAt(readSound(folder / "out.wav"), 0.45), noteFromHz(200), 0.1);
        QCOMPARE(vocode({"--trim", "0.3:0.6", "--normalise", "-6"}).status, 0);
        VERIFY_NEAR(readSound(folder / "out.wav").seconds(), 0.3, 1e-9);
        VERIFY_NEAR(toDb(peak(part(readSound(folder / "out.wav")))), -6, 1e-4);

        QCOMPARE(vocode({"--snap", "h-major"}).status, 2);
        QCOMPARE(vocode({"--snap", "major", "--carrier", "noise"}).status, 2);
        QCOMPARE(vocode({"--trim", "5:6"}).status, 1);
        const CliResult broken = vocode({"--midi", toUtf8(folder.write("b.mid", song().substr(0, 30)))});
        QVERIFY(broken.status == 1 && broken.err.contains("b.mid"));
    }
};

RAHMONIC_TEST(MelodyTest)
#include "MelodyTest.moc"
