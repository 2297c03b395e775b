// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/dsp/Noise.h"
#include "core/io/Bytes.h"
#include "core/io/Files.h"
#include "core/io/Formats.h"
#include "core/io/ImpulseExport.h"
#include "core/io/IoCode.h"
#include "core/io/MatFile.h"
#include "core/io/PirFile.h"
#include "core/io/SoundFile.h"
#include "tests/core/io/MadeFiles.h"
#include "tests/support/TestSupport.h"

#include <QScopeGuard>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#endif

using namespace rahmonic;
using namespace rahmonic::test;

namespace {

/// Noise that decays with this time constant, after 5 ms of silence.
Sound decayingNoise(double decayMs, std::size_t frames = 24000) {
    Noise noise(3);
    std::vector<float> samples(frames);
    for (std::size_t i = 240; i < frames; ++i)
        samples[i] =
            static_cast<float>(noise.uniform(-0.9, 0.9) * std::exp(-static_cast<double>(i - 240) / 48 / decayMs));
    return {{samples}, 48000};
}

ImportedImpulse onlyImpulse(const std::string& bytes) {
    return importBytes(bytes, "wrong extension.txt").impulses.at(0);
}

} // namespace

class BinaryFileTest : public QObject {
    Q_OBJECT

private slots:
    void pirHasItsGateAndText() {
        const std::vector<float> samples{0, 1, -0.5, 0.25};
        const ImportedImpulse impulse = onlyImpulse(madePir(0x0101, samples, 1, 3, "Caf\xE9 \x80"));
        QVERIFY(impulse.response == (ImpulseResponse{{0, 1, -0.5, 0.25}, 44100}));
        QCOMPARE(impulse.note, "Café €");
        QCOMPARE(impulse.cursorMs.value(), 1 / 44.1);
        QCOMPARE(impulse.markerMs.value(), 3 / 44.1);
        QVERIFY(!onlyImpulse(madePir(0x0100, samples, 1, 3)).cursorMs);
        const ImportedImpulse withJunk = onlyImpulse(madePir(0x0101, samples, 0x75C86406, 853598));
        QVERIFY(!withJunk.cursorMs && !withJunk.markerMs);
    }

    void badPirIsRefused() {
        std::string bytes = madePir(0x0101, {0, 1, 0}, 0, -1);
        VERIFY_ERROR(IoCode::CutShort, onlyImpulse(bytes.substr(0, 88)));
        VERIFY_ERROR(IoCode::EndsEarly, onlyImpulse(bytes.substr(0, 40)));
        bytes[31] = 0x7F;
        VERIFY_ERROR(IoCode::TooManySamples, onlyImpulse(bytes));
        VERIFY_ERROR(IoCode::UnknownPirVersion, onlyImpulse(madePir(0x0200, {1}, 0, 0)));
        VERIFY_ERROR(IoCode::NotFinite, onlyImpulse(madePir(0x0101, {1, NAN}, 0, 0)));
        VERIFY_ERROR(IoCode::Silent, onlyImpulse(madePir(0x0101, {0, 0}, 0, 0)));
        VERIFY_ERROR(IoCode::NoSamples, onlyImpulse(madePir(0x0101, {}, 0, 0)));
    }

    void timKeepsItsRate() {
        QCOMPARE(onlyImpulse(madeTim(1 / 48.0F, {0, 1})).response.rateHz, 48000);
        const ImportedImpulse impulse = onlyImpulse(madeTim(0.0165F, {0, 1, -0.5}));
        VERIFY_NEAR(impulse.response.rateHz, 60606.06, 0.01);
        QCOMPARE(impulse.response.samples.at(2), -0.5);
        QCOMPARE(impulse.note, "Tweeter");
        VERIFY_ERROR(IoCode::RateOutOfRange, onlyImpulse(madeTim(0, {1})));
    }

    void matWithNarrowTypesOpens() {
        QVERIFY(onlyImpulse(madeMat({0, 1, -0.5})).response == (ImpulseResponse{{0, 1, -0.5}, 48000}));
        VERIFY_ERROR(IoCode::ForeignMat, onlyImpulse(madeMat({1}).substr(0, 128)));
    }

    void mdatGivesEachMeasurement() {
        // Java spells the loudspeaker sign as two surrogates.
        const Imported contents = importBytes(madeMdat({"Tieftöner", "none", "a\n\xED\xA0\xBD\xED\xB4\x88"}), "a");
        QCOMPARE(contents.impulses.size(), 2);
        QCOMPARE(contents.impulses[0].name, "Tieftöner");
        QVERIFY(contents.warnings.at(0).is(IoCode::MeasurementSkipped));
        const ImportedImpulse& second = contents.impulses[1];
        QCOMPARE(second.name, "a \U0001F508");
        QVERIFY(second.response == (ImpulseResponse{{0, 2, -0.5}, 48000, -1.5, 120 - 3.0103}));
        QVERIFY(second.calibration == (Calibration{"mic.txt", {{20, 1000, 10000}, {-1, 0, 2}}}));
    }

    void mdatGivesSubwoofersCurvesAndImpedances() {
        QCOMPARE(onlyImpulse(madeMdat({"sub"})).response.rateHz, 1500);
        const Imported curve = importBytes(madeMdat({"curve"}), "a");
        QCOMPARE(curve.kind, FileKind::Response);
        QVERIFY(curve.curves.at(0).isSpl &&
                curve.curves[0].curve == (Curve{{100, 200, 400}, {80, 81, 82}, {10, 0, -10}}));

        const std::string session = madeMdat({"ohms", "a", "curve"});
        const Imported all = importBytes(session, "a");
        QVERIFY(all.kind == FileKind::Impulse && all.warnings.empty() && all.others.size() == 2);
        const Imported ohms = importBytes(session, "a", {.kind = FileKind::Impedance});
        QCOMPARE(ohms.curves.at(0).curve.hz, (std::vector<double>{100, 150, 200}));
        QCOMPARE(std::ranges::count(ohms.warnings, Code(IoCode::OtherKindSkipped), &Message::code), 2);
    }

    void matrixGivesOneResponseForEachChannel() {
        for (const std::string& bytes : {madeMat({1, 2, 3, 4, 5, 6}, 2), madeMat({1, 4, 2, 5, 3, 6}, 3)}) {
            const Imported contents = importBytes(bytes, "a.mat");
            QCOMPARE(contents.impulses.size(), 2);
            QVERIFY(contents.impulses[1].response == (ImpulseResponse{{4, 5, 6}, 48000}));
        }
        VERIFY_ERROR(IoCode::MatIsComplex, onlyImpulse(madeMat({1, 2}, 1, {0, 1})));
        QCOMPARE(onlyImpulse(madeMat({1, 2}, 1, {0, 1e-17F})).response.samples.size(), 2);
    }

    void pirSaysWhatItHolds() {
        std::string bytes = formatPir({{0, 1}, 48000});
        QCOMPARE(int{bytes[40]}, 1); // an impulse response
        QCOMPARE(int{bytes[48]}, 1); // of one average
        QVERIFY(importBytes(bytes, "a").warnings.empty());
        bytes[40] = 0;
        QVERIFY(importBytes(bytes, "a").warnings.at(0).is(IoCode::PirIsRecording));
    }

    void rawFloatsAreRead() {
        const Scratch scratch;
        std::string floats(2000, '\0');
        std::string doubles(4000, '\0');
        std::string integers(2000, '\0');
        for (int i = 0; i < 100; ++i) {
            appendLittleEndian(floats, static_cast<float>(std::pow(-0.5, i)));
            appendLittleEndian(doubles, std::pow(-0.9, i));
            appendLittleEndian(integers, static_cast<std::int16_t>(30000 * std::pow(-0.9, i)));
        }
        VERIFY_ERROR(IoCode::RateNeeded, importFile(scratch.write("a.pcm", floats)));
        QCOMPARE(readImpulse(scratch / "a.pcm", {.rateHz = 48000}).response.samples.at(501), -0.5);
        QCOMPARE(readImpulse(scratch.write("b.bin", doubles), {.rateHz = 48000}).response.samples.at(501), -0.9);
        VERIFY_ERROR(IoCode::RawIsNotFloats, readImpulse(scratch.write("c.raw", integers), {.rateHz = 48000}));
    }

    void foreignFormatsAreNamed() {
        const Scratch scratch;
        const auto refusal = [&](const char* name, const std::string& head) {
            return errorOf([&] { importFile(scratch.write(name, head + std::string(64, '\0') + "\1\2\3")); }).value();
        };
        QVERIFY(refusal("a.sofa", "\x89HDF\r\n\x1A\n").is(IoCode::ForeignMeasurement));
        QVERIFY(refusal("a.lim", "LIM").arguments.at(0) == Argument("LIMP"));
        QVERIFY(refusal("a.MLS", "\x0BAUDIOMATICA").arguments.at(0) == Argument("CLIO"));
        QCOMPARE(measurementFilesIn(scratch / "").size(), 3);
        QVERIFY(refusal("a.wav", std::string("\0\0\0\x20", 4) + "ftypM4A ").is(IoCode::ForeignSound));
        QVERIFY(refusal("a.xlsx", "PK\3\4").is(IoCode::ForeignTable));
        for (const char* name : {"b.TMD", "b.tim", "b.mat"})
            scratch.write(name, "");
        QCOMPARE(measurementFilesIn(scratch / "").size(), 4);
    }

    void badMdatIsRefused() {
        VERIFY_ERROR(IoCode::UnknownMdatVersion, onlyImpulse(madeMdat({"a"}, "REW Measurement Data File V3")));
        VERIFY_ERROR(IoCode::MdatWithoutData, onlyImpulse(madeMdat({"none"})));
        const std::string whole = madeMdat({"a"});
        for (std::size_t size = 0; size < whole.size(); ++size) {
            const auto error = errorOf([&] { onlyImpulse(whole.substr(0, size)); });
            QVERIFY(error && std::holds_alternative<IoCode>(error->code));
        }
        VERIFY_ERROR(IoCode::Damaged, onlyImpulse(whole + std::string(100000, '\x73'))); // objects within objects
    }

    void impulsesComeBackFromEveryFormat() {
        const Scratch scratch;
        Noise noise(1);
        for (int trial = 0; trial < 4; ++trial) {
            ImpulseResponse response{{}, trial == 3 ? 60606.0625 : trial == 2 ? 1500 : 96000, trial * -1.2345};
            if (trial > 1)
                response.splOffsetDb = noise.uniform(90, 130);
            for (int i = 0; i < 501 + trial; ++i)
                response.samples.push_back(static_cast<float>(3 * noise.gaussian()));
            for (const char* name : {"測定 ü.wav", "ß.PIR", "a.txt", "a.csv"}) {
                writeImpulse(scratch / name, response);
                QVERIFY2(importFile(scratch / name).impulses.at(0).response == response, name);
            }
            writeMat(scratch / "a.mat", response, {{"spectrum", {1, 2}, {3, 4}}});
            QVERIFY(readImpulse(scratch / "a.mat").response == response);
        }
    }

    void bitDepthsAgree() {
        const Scratch scratch;
        const Sound sound = decayingNoise(2);
        const std::vector<double> exact(sound.channels[0].begin(), sound.channels[0].end());
        for (const char* name : {"a.wav", "a.flac", "a.aiff"}) {
            for (const SampleFormat format : {SampleFormat::Float32, SampleFormat::Pcm24, SampleFormat::Pcm16}) {
                QVERIFY(writeSound(scratch / name, sound, format).empty());
                VERIFY_AT_MOST(largestDifference(readImpulse(scratch / name).response.samples, exact),
                               format == SampleFormat::Pcm16 ? 0x1p-15 : 0x1p-23);
            }
        }
    }

    void extensibleWavOpens() {
        const QByteArray wav = QByteArray::fromHex(
            "52494646 48000000 57415645 666d7420 28000000 feff 0100 80bb0000 00ee0200 0400 2000 1600 2000 04000000"
            "01000000 0000 1000 800000aa00389b71 64617461 0c000000 00000000 01000040 000000e0");
        const Scratch scratch;
        QVERIFY(readImpulse(scratch.write("a.dat", wav.toStdString())).response ==
                (ImpulseResponse{{0, 0.5 + 0x1p-31, -0.25}, 48000}));
    }

    void overloadIsClippedNotWrapped() {
        const Scratch scratch;
        const Sound loud{{{0, 1.2F, -2}}, 48000};
        const auto warnings = writeSound(scratch / "a.wav", loud, SampleFormat::Pcm16);
        QVERIFY(warnings.at(0).is(IoCode::Clipped));
        QVERIFY(readSound(scratch / "a.wav").channels[0] == (std::vector<float>{0, 1 - 0x1p-15F, -1}));
        QVERIFY(writeSound(scratch / "a.wav", loud).empty());
        QVERIFY(readSound(scratch / "a.wav") == loud);
    }

    void contentTellsImpulseFromSound() {
        const Scratch scratch;
        const auto kindOf = [&](const Sound& sound, const ImportOptions& options = {}) {
            std::ignore = writeSound(scratch / "a.wav", sound);
            return importFile(scratch / "a.wav", options).kind;
        };
        QCOMPARE(kindOf(decayingNoise(3)), FileKind::Impulse);
        QCOMPARE(kindOf(decayingNoise(200)), FileKind::Sound);
        QCOMPARE(kindOf(decayingNoise(3), {.kind = FileKind::Sound}), FileKind::Sound);
        QCOMPARE(kindOf(decayingNoise(200), {.kind = FileKind::Impulse}), FileKind::Impulse);
        Sound liveRoom = decayingNoise(200);
        liveRoom.channels[0][240] = 30;
        QCOMPARE(kindOf(liveRoom), FileKind::Impulse);
        Sound lateEcho{{std::vector<float>(24000)}, 48000};
        lateEcho.channels[0][480] = 0.25;
        lateEcho.channels[0][2400] = 0.5;
        QCOMPARE(kindOf(lateEcho), FileKind::Impulse);
    }

    void channelsArePicked() {
        const Scratch scratch;
        std::ignore = writeSound(scratch / "a.wav", {{{1, 0}, {0, 0.5}}, 48000});
        std::vector<Message> warnings;
        QCOMPARE(readImpulse(scratch / "a.wav", {.channel = 2}, &warnings).response.samples[1], 0.5);
        QVERIFY(warnings.empty());
        QCOMPARE(readImpulse(scratch / "a.wav", {}, &warnings).name, "a 1");
        QVERIFY(warnings.at(0).is(IoCode::FirstOfSeveral));
        VERIFY_ERROR(IoCode::NoSuchChannel, readSound(scratch / "a.wav", {.channel = 3}));
    }

    void badFilesAreNamed() {
        const Scratch scratch;
        for (const char* name : {"a.wav", "a.aiff", "a.flac"}) {
            std::ignore = writeSound(scratch / name, decayingNoise(200));
            const std::string whole = contentsOf(scratch / name);
            VERIFY_ERROR(IoCode::CutShort, importFile(scratch.write(name, whole.substr(0, whole.size() / 2))));
        }
        std::ignore = writeSound(scratch / "pipe.wav", decayingNoise(200));
        std::string piped = contentsOf(scratch / "pipe.wav");
        piped.replace(piped.find("data") + 4, 4, "\xF0\xFF\xFF\x7F");
        QVERIFY(importFile(scratch.write("pipe.wav", piped)).warnings.at(0).is(IoCode::LengthNotStated));
        VERIFY_ERROR(IoCode::Empty, importFile(scratch.write("empty.wav", "")));
        VERIFY_ERROR(IoCode::NoNumbers, importFile(scratch.write("prose.wav", "Dear all,\nno numbers here.\n")));
        VERIFY_ERROR(IoCode::UnknownFormat, importFile(scratch.write("a.png", "\x89PNG\r\n\x1A\n\1\2\3\4\5\6\7")));
        VERIFY_ERROR(IoCode::CannotRead, importFile(scratch / ""));
        QCOMPARE(errorOf([&] { importFile(scratch / "gone.wav"); })->source, toUtf8(scratch / "gone.wav"));
        std::ignore = writeSound(scratch / "silent.wav", {{{0, 0, 0}}, 48000});
        VERIFY_ERROR(IoCode::Silent, readImpulse(scratch / "silent.wav"));
        QCOMPARE(importFile(scratch / "silent.wav").sound.frames(), 3);
        std::filesystem::resize_file(scratch.write("huge.txt", std::string(2000, '1')), 3'000'000'000);
        VERIFY_ERROR(IoCode::FileTooLarge, importFile(scratch / "huge.txt"));
    }

    void inputsAreNotOutputs() {
        const Scratch scratch;
        const auto input = scratch.write("in.wav", "old");
        std::filesystem::create_hard_link(input, scratch / "link.wav");
        VERIFY_ERROR(IoCode::OutputIsInput, checkOutputs({scratch / "link.wav"}, {input}));
        VERIFY_ERROR(IoCode::SameOutputTwice, checkOutputs({scratch / "a", scratch / "./a"}, {input}));
        VERIFY_ERROR(IoCode::CannotWrite, checkOutputs({scratch / "no/folder.frd"}, {input}));
        VERIFY_ERROR(IoCode::CannotWrite, checkOutputs({scratch / ""}, {input}));
        checkOutputs({scratch / "out.frd", {}}, {input, {}});
        QVERIFY(!std::filesystem::exists(scratch / "out.frd"));
    }

    void fullDiskLeavesTheOldFile() {
#ifdef Q_OS_UNIX
        const Scratch scratch;
        const Sound sound = decayingNoise(200);
        const ImpulseResponse response{{sound.channels[0].begin(), sound.channels[0].end()}, 48000};
        const std::vector<std::string> names{"a.wav", "a.pir", "a.txt", "a.flac", "a.mat"};
        for (const std::string& name : names)
            scratch.write(name, "old");
        std::vector<std::optional<Message>> errors;
        {
            rlimit before{};
            getrlimit(RLIMIT_FSIZE, &before);
            const auto restore = qScopeGuard([&] { setrlimit(RLIMIT_FSIZE, &before); });
            std::signal(SIGXFSZ, SIG_IGN);
            const rlimit small{10000, before.rlim_max};
            setrlimit(RLIMIT_FSIZE, &small);
            for (std::size_t i = 0; i < 3; ++i)
                errors.push_back(errorOf([&] { writeImpulse(scratch / names[i], response); }));
            errors.push_back(errorOf([&] { std::ignore = writeSound(scratch / "a.flac", sound); }));
            errors.push_back(errorOf([&] { writeMat(scratch / "a.mat", response); }));
        }
        for (std::size_t i = 0; i < names.size(); ++i) {
            QVERIFY2(errors[i] && errors[i]->is(IoCode::CannotWrite), names[i].c_str());
            QCOMPARE(contentsOf(scratch / names[i]), "old");
        }
        QCOMPARE(std::ranges::distance(std::filesystem::directory_iterator(scratch / "")), std::ssize(names));
#else
        ONLY_ON_LINUX();
#endif
    }
};

RAHMONIC_TEST(BinaryFileTest)
#include "BinaryFileTest.moc"
