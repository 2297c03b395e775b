// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/Parallel.h"
#include "core/dsp/Noise.h"
#include "core/io/IoCode.h"
#include "core/io/Sndfile.h"
#include "core/io/SoundFile.h"
#include "tests/support/TestSupport.h"

#include <atomic>

using namespace rahmonic;
using namespace rahmonic::test;

namespace {

/// Noise for the first tenth of a second and then silence, so that the first frames are the largest.
std::string encoded(int format, int frames, int rateHz = 44100) {
    const Scratch scratch;
    Noise noise(2);
    std::vector<float> samples(static_cast<std::size_t>(frames));
    std::generate_n(samples.begin(), rateHz / 10, [&] { return static_cast<float>(noise.uniform(-0.5, 0.5)); });
    SndfileHandle((scratch / "a").c_str(), SFM_WRITE, format, 1, rateHz).writef(samples.data(), frames);
    return contentsOf(scratch / "a");
}

} // namespace

class SoundStreamsTest : public QObject {
    Q_OBJECT

private slots:
    void mp3WithoutItsLengthIsReadToTheEnd() {
        const Scratch scratch;
        const std::string whole = encoded(SF_FORMAT_MPEG | SF_FORMAT_MPEG_LAYER_III, 441000);
        QCOMPARE(readSound(scratch.write("a.mp3", whole)).frames(), 441000);
        const std::string bare = whole.substr(whole.find(whole.substr(0, 2), whole.find("LAME")));
        QVERIFY(bare.find("Xing") == std::string::npos);
        std::vector<Message> warnings;
        // Without the frame, the encoder's delay and padding stay in.
        VERIFY_BETWEEN(readSound(scratch.write("b.mp3", bare), {}, &warnings).frames(), 441000, 441000 + 3 * 1152);
        const std::string paddedTag = std::string("ID3\3\0\0\0\0\0\x20", 10) + std::string(0x20 + 500, '\0');
        VERIFY_AT_LEAST(readSound(scratch.write("d.mp3", paddedTag + bare), {}, &warnings).frames(), 441000);
        QVERIFY(warnings.empty());
        std::ignore = readSound(scratch.write("c.mp3", whole + whole), {}, &warnings);
        QVERIFY(warnings.at(0).is(IoCode::BytesIgnored));
    }

    void chainedOggIsReadWhole() {
        const Scratch scratch;
        const int vorbis = SF_FORMAT_OGG | SF_FORMAT_VORBIS;
        const std::string first = encoded(vorbis, 20000);
        const Sound sound = readSound(scratch.write("a.ogg", first + encoded(vorbis, 30000)));
        QCOMPARE(sound.frames(), 50000);
        VERIFY_NEAR(sound.channels[0][21000], sound.channels[0][1000], 1e-3);
        VERIFY_ERROR(IoCode::StreamsDiffer, readSound(scratch.write("b.ogg", first + encoded(vorbis, 9000, 48000))));
    }

    void aCompressedFileThatBreaksOffWarns() {
        const Scratch scratch;
        for (const int format : {SF_FORMAT_OGG | SF_FORMAT_VORBIS, SF_FORMAT_MPEG | SF_FORMAT_MPEG_LAYER_III}) {
            const std::string whole = encoded(format, 882000);
            std::vector<Message> warnings;
            QCOMPARE(readSound(scratch.write("a", whole), {}, &warnings).frames(), 882000);
            QVERIFY(warnings.empty());
            const Sound part = readSound(scratch.write("b", whole.substr(0, whole.size() - 200)), {}, &warnings);
            VERIFY_AT_MOST(part.frames(), 881999);
            QVERIFY(warnings.size() == 1 && warnings[0].is(IoCode::LengthNotStated));
        }
    }

    void unfinishedWavIsReadWithAWarning() {
        const Scratch scratch;
        std::string bytes = encoded(SF_FORMAT_WAV | SF_FORMAT_PCM_16, 9000);
        const Sound whole = readSound(scratch.write("a.wav", bytes));
        bytes.replace(4, 4, std::string("\x24\0\0\0", 4)).replace(40, 4, std::string(4, '\0'));
        std::vector<Message> warnings;
        QVERIFY(readSound(scratch.write("b.wav", bytes), {}, &warnings) == whole);
        QVERIFY(warnings.size() == 1 && warnings[0].is(IoCode::LengthNotStated));
        VERIFY_ERROR(IoCode::NoSamples,
                     readSound(scratch.write("c.wav", bytes.substr(0, 44) + std::string("LIST\4\0\0\0INFO", 12))));
        bytes[5] = bytes[41] = 1; // as a recorder leaves it that updates its header now and then
        std::ignore = readSound(scratch.write("d.wav", bytes), {}, &warnings);
        QVERIFY(warnings.back().is(IoCode::BytesIgnored));
    }

    void eachThreadGetsItsOwnReason() {
        const Scratch scratch;
        const std::string good = encoded(SF_FORMAT_WAV | SF_FORMAT_PCM_16, 5000);
        const std::array files{scratch.write("a.wav", good), scratch.write("b.wav", good.substr(0, 30)),
                               scratch.write("c.wav", "\1\2\3\4 no sound at all")};
        const auto outcome = [&](std::size_t i) { return errorOf([&] { readSound(files.at(i % 3)); }); };
        const std::array alone{outcome(0), outcome(1), outcome(2)};
        std::atomic<int> wrong = 0;
        forEachWithProgress(
            3000, [&](std::size_t i) { wrong += outcome(i) != alone.at(i % 3) ? 1 : 0; }, {}, 8);
        QCOMPARE(wrong.load(), 0);
    }

    void aiffIsRefusedPastItsSize() {
        checkSoundFits("a.aiff", 1'000'000'000, SampleFormat::Float32);
        checkSoundFits("a.wav", 1'100'000'000, SampleFormat::Float32);
        VERIFY_ERROR(IoCode::TooLargeForAiff, checkSoundFits("a.aiff", 1'100'000'000, SampleFormat::Float32));
    }
};

RAHMONIC_TEST(SoundStreamsTest)
#include "SoundStreamsTest.moc"
