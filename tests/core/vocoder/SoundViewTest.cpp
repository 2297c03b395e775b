// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/dsp/Noise.h"
#include "core/dsp/Spectrum.h"
#include "core/io/Import.h"
#include "core/vocoder/view/Spectrogram.h"
#include "core/vocoder/view/Waveform.h"
#include "tests/support/TestSupport.h"

#include <fstream>

using namespace rahmonic;
using namespace rahmonic::test;

class SoundViewTest : public QObject {
    Q_OBJECT

    static std::vector<float> harmonics(double hz, int count, double rateHz, double seconds) {
        std::vector<float> samples(static_cast<std::size_t>(seconds * rateHz));
        for (std::size_t i = 0; i < samples.size(); ++i) {
            for (int k = 1; k <= count; ++k)
                samples[i] += static_cast<float>(0.5 / k * std::sin(twoPi * k * hz * static_cast<double>(i) / rateHz));
        }
        return samples;
    }

    static std::vector<float> noise(std::size_t size) {
        Noise source(3);
        std::vector<float> samples(size);
        std::ranges::generate(samples, [&] { return static_cast<float>(source.uniform(-1, 1)); });
        return samples;
    }

private slots:
    void oneSampleHasItsFullHeightAtEveryZoom() {
        Sound sound{{std::vector<float>(131072)}, 48000};
        sound.channels[0][70001] = -0.75F;
        const Waveform waveform(std::make_shared<Sound>(sound));
        QCOMPARE(waveform.peak(), 0.75);
        for (double width = 1e-4; width < 20; width *= 1.7) {
            const double at = 70001 / 48000.0;
            const auto outline = waveform.outline(0, {at - 0.3 * width, at + 0.7 * width}, 777);
            QCOMPARE(std::ranges::count(outline, -0.75F, &Waveform::Extremes::lowest), 1);
        }
    }

    void theOutlineIsExact() {
        const Sound sound{{std::vector<float>(9000), noise(9000)}, 1024};
        const Waveform waveform(std::make_shared<Sound>(sound));
        VERIFY_NEAR(waveform.power(), 1.0 / 6, 0.005);
        const auto outline = waveform.outline(1, {-1000 / 1024.0, 10000 / 1024.0}, 11);
        QVERIFY(outline.front().isEmpty() && outline.back().isEmpty());
        for (std::size_t column = 1; column < 10; ++column) {
            const auto part = std::span(sound.channels[1]).subspan(1000 * (column - 1), 1000);
            QCOMPARE(outline[column].lowest, std::ranges::min(part));
            QCOMPARE(outline[column].highest, std::ranges::max(part));
        }
    }

    void aFrameShowsLevelAndPitchAtAnyRate() {
        for (const double rateHz : {8000.0, 44100.0, 192000.0}) {
            const auto samples = harmonics(160, static_cast<int>(std::min(0.45 * rateHz, 20000.0) / 160), rateHz, 0.1);
            const Frame frame = analyseFrame(samples, rateHz, 0.05, defaultFrameMs, 2.5);
            const auto loudest = std::ranges::max_element(frame.levelDb);
            VERIFY_NEAR(*loudest, toDb(0.5), 0.4);
            VERIFY_NEAR(frame.hz[static_cast<std::size_t>(loudest - frame.levelDb.begin())], 160, 6);
            VERIFY_NEAR(frame.peakMs.value_or(0), 6.25, 0.03);
        }
    }

    void theCepstralPeakIsThePitchOfRealSpeech() {
        REQUIRE_DATA(file, "audio/fda/rl002.wav");
        const Sound speech = readSound(file);
        std::ifstream reference(std::filesystem::path(file).replace_extension(".f0ref"));
        double voiced = 0;
        double found = 0;
        double seconds = 0;
        for (double hz = 0; reference >> hz; seconds += 0.015) {
            const Frame frame = analyseFrame(speech.channels[0], speech.rateHz, seconds, defaultFrameMs, 2.5);
            voiced += hz > 0 ? 1 : 0;
            found += std::abs(frame.peakMs.value_or(0) * hz / 1000 - 1) < 0.1 ? 1 : 0;
        }
        VERIFY_AT_LEAST(found / voiced, 2.0 / 3);
    }

    void aHigherRahmonicIsNotTakenForThePitch() {
        for (const char* name : {"singing-female", "soprano-E4", "oboe-A4", "trumpet-A4", "violin-B3"}) {
            REQUIRE_DATA(file, std::string("audio/") + name + ".wav");
            const Sound note = readSound(file);
            const PitchTrack track = *trackPitch(note.channels[0], note.rateHz);
            double marked = 0;
            double agreed = 0;
            for (double seconds = 0; seconds < note.seconds(); seconds += 0.03) {
                const auto peakMs = analyseFrame(note.channels[0], note.rateHz, seconds, defaultFrameMs, 2.5).peakMs;
                if (peakMs && track.hzAt(seconds) > 0) {
                    ++marked;
                    agreed += std::abs(*peakMs * track.hzAt(seconds) / 1000 - 1) < 0.1 ? 1 : 0;
                }
            }
            VERIFY_AT_LEAST(agreed / marked, 0.95);
        }
    }

    void theLifterDecidesWhetherTheEnvelopeHasHarmonics() {
        const auto samples = harmonics(200, 100, 48000, 0.1);
        const auto ripple = [&](double lifterMs) {
            const Frame frame = analyseFrame(samples, 48000, 0.05, defaultFrameMs, lifterMs);
            return interpolate(frame.hz, frame.envelopeDb, 4000) - interpolate(frame.hz, frame.envelopeDb, 4100);
        };
        VERIFY_NEAR(ripple(2.5), 0, 1);
        VERIFY_AT_LEAST(ripple(8), 20);
    }

    void noiseAndSilenceHaveNoPitch() {
        const auto hiss = noise(48000);
        for (double seconds = 0.1; seconds < 0.9; seconds += 0.05)
            QVERIFY(!analyseFrame(hiss, 48000, seconds, defaultFrameMs, 2.5).peakMs);
        for (const std::vector<float>& samples : {std::vector<float>(), std::vector<float>(3)}) {
            const Frame frame = analyseFrame(samples, 48000, 0, defaultFrameMs, 2.5);
            QVERIFY(!frame.peakMs);
            VERIFY_NEAR(std::ranges::max(frame.envelopeDb), quietestDb, 1e-6);
            QCOMPARE(cepstrumTable(frame).rows(), frame.cepstrum.size());
        }
    }

    void aToneLiesInItsRowAndItsTime() {
        std::vector<float> samples(48000);
        const auto tone = harmonics(1000, 1, 48000, 0.5);
        std::ranges::copy(tone, samples.begin() + 24000);
        const std::vector<double> edges = logFrequencies(50, 30000, 24);
        const Spectrogram picture = spectrogram(samples, 48000, {0, 1}, 100, edges, defaultFrameMs);
        QCOMPARE(picture.columns, 100U);
        const auto column = std::span(picture.levelsDb).subspan(75 * picture.rows, picture.rows);
        const auto row = static_cast<std::size_t>(std::ranges::max_element(column) - column.begin());
        VERIFY_BETWEEN(1000, edges[row], edges[row + 1]);
        VERIFY_NEAR(column[row], toDb(0.5), 0.4);
        VERIFY_NEAR(picture.at(46, row), quietestDb, 1e-3);
        VERIFY_NEAR(picture.at(53, row), toDb(0.5), 0.4);
    }

    void scrollingKeepsTheColumns() {
        const auto samples = noise(48000);
        const std::vector<double> edges{100, 1000, 10000};
        const Spectrogram before = spectrogram(samples, 48000, {0.25, 0.75}, 64, edges, 20);
        const Spectrogram after = spectrogram(samples, 48000, {0.25 + 2.5 / 128, 0.75 + 2.5 / 128}, 64, edges, 20);
        QCOMPARE(after.at(10, 1), before.at(12, 1));
        const Range seconds{0.25 + 2.5 / 128, 0.75 + 2.5 / 128};
        QCOMPARE(spectrogram(samples, 48000, seconds, 64, edges, 20, before).levelsDb, after.levelsDb);
        QCOMPARE(spectrogram({}, 48000, seconds, 64, edges, 20, before).at(10, 1), after.at(10, 1));
        VERIFY_NEAR(spectrogram({}, 48000, seconds, 32, edges, 20, before).at(10, 1), quietestDb, 1e-3);
    }

    void thePitchInViewIsThatOfTheWholeSound() {
        auto samples = harmonics(120, 10, 16000, 1);
        const auto higher = harmonics(170, 10, 16000, 1);
        samples.resize(20000);
        samples.insert(samples.end(), higher.begin(), higher.end());
        const PitchTrack whole = *trackPitch(samples, 16000);
        const PitchCurve part = pitchWithin(samples, 16000, {0.7, 1.6});
        VERIFY_NEAR(part.hz.front(), 120, 1);
        VERIFY_NEAR(part.hz.back(), 170, 1);
        for (std::size_t i = 0; i < part.hz.size(); ++i)
            QCOMPARE(std::isnan(part.hz[i]) ? 0 : part.hz[i], whole.hzAt(part.seconds[i]));
        QVERIFY(pitchWithin(samples, 16000, {5, 6}).hz.empty());
    }

    void thePitchLineBreaksAtALeap() {
        auto samples = harmonics(120, 10, 16000, 1);
        std::ranges::copy(harmonics(170, 10, 16000, 1), std::back_inserter(samples));
        const PitchCurve part = pitchWithin(samples, 16000, {0.7, 1.3});
        VERIFY_BETWEEN(std::ranges::count_if(part.hz, [](double hz) { return std::isnan(hz); }), 1, 6);
        for (std::size_t i = 1; i < part.hz.size(); ++i)
            QVERIFY(!(std::abs(part.hz[i] - part.hz[i - 1]) > 25));
    }
};

RAHMONIC_TEST(SoundViewTest)
#include "SoundViewTest.moc"
