// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/lifter/EchoRemoval.h"
#include "core/dsp/Resample.h"
#include "core/dsp/Snr.h"
#include "core/io/Import.h"
#include "core/vocoder/common/ChannelCode.h"
#include "core/vocoder/lifter/EchoSearch.h"
#include "core/vocoder/lifter/LifterCode.h"
#include "tests/core/vocoder/EffectSupport.h"
#include "tests/support/Echoes.h"

using namespace rahmonic;
using namespace rahmonic::test;
using namespace rahmonic::test::effects;

namespace {

constexpr double lowRate = 16000;

const Sound& speech() {
    static const Sound sound{{resample(voice().channels[0], rate, lowRate)}, lowRate};
    return sound;
}

/// Bursts of noise that never repeat.
Sound bursts(double seconds, std::uint64_t seed = 1) {
    Noise noise(seed);
    double level = 0;
    return generated(
        seconds,
        [&](double) {
            level = noise.uniform() < 5 / lowRate ? 0.2 : level * (1 - 30 / lowRate);
            return (level + 1e-4) * noise.gaussian();
        },
        lowRate);
}

struct Outcome {
    EchoRemoval removal;
    Sound result;

    bool notes(LifterCode code) const {
        return std::ranges::any_of(removal.notes, [code](const Message& note) { return note.is(code); });
    }
    bool isFinite() const {
        return std::ranges::all_of(result.channels[0], [](float sample) { return std::abs(sample) < 10; });
    }
};

Outcome liftered(const Sound& sound, const LifterSettings& settings = {}) {
    const EchoRemoval removal = *learnEchoes(sound, *editedCepstrum(sound, settings), settings);
    return {removal, withoutEchoes(sound, removal)};
}

LifterSettings byHand(std::vector<EchoLifter> lifters) {
    return {.lifters = std::move(lifters)};
}

} // namespace

class EchoRemovalTest : public QObject {
    Q_OBJECT

private slots:
    void anEchoHasTheRahmonicsOfALogarithm() {
        const std::vector<Echo> echoes{{100, {0.5}}, {130, {0.2}}};
        const std::vector<float> predicted = rahmonicsOf(echoes, 400);
        const Sound click = generated(
            1, [](double t) { return t == 0 ? 1 : 0; }, lowRate);
        const Sound heard = withEchoes(click, {{0.5, 100 / 16.0}, {0.2, 130 / 16.0}});
        const SoundCepstrum measured = *editedCepstrum(heard, {});
        for (const auto& [n, value] : std::map<std::size_t, double>{
                 {100, 0.5}, {130, 0.2}, {150, 0}, {200, -0.125}, {230, -0.1}, {260, -0.02}, {300, 0.125 / 3}}) {
            VERIFY_NEAR(predicted[n], value, 1e-6);
            VERIFY_NEAR(measured.values[n], value, 1e-4);
        }
    }

    void theExampleLosesBothEchoes() {
        const Outcome outcome = liftered(exampleEchoes());
        QCOMPARE(outcome.removal.lifters.size(), 2U);
        QVERIFY(outcome.removal.notes.empty());
        const EchoFacts first = outcome.removal.factsOf(outcome.removal.lifters[0]).value();
        VERIFY_NEAR(first.delayMs, 140, 0.02);
        VERIFY_NEAR(first.levelDb, toDb(0.5), 0.1);
        VERIFY_NEAR(outcome.removal.lifters[1].positionMs, 330, 0.1);
        VERIFY_AT_LEAST(waveformSnrDb(voice(), outcome.result), 40);
        QVERIFY(render(exampleEchoes(), {LifterSettings{}}) == outcome.result);
    }

    void echoesAreFoundAndRemoved_data() {
        QTest::addColumn<std::vector<Wall>>("walls");
        QTest::newRow("between two samples") << std::vector<Wall>{{0.5, 87.531}};
        QTest::newRow("earliest") << std::vector<Wall>{{0.5, 21}};
        QTest::newRow("latest") << std::vector<Wall>{{0.5, 980}};
        QTest::newRow("inverted") << std::vector<Wall>{{-0.4, 60}};
        QTest::newRow("strong") << std::vector<Wall>{{0.9, 110}};
        QTest::newRow("weak") << std::vector<Wall>{{0.15, 200}};
        QTest::newRow("two dull ones") << std::vector<Wall>{{0.45, 47.3, 4000}, {0.3, 211.7, 2500}};
        QTest::newRow("one at twice the other") << std::vector<Wall>{{0.5, 120}, {0.3, 240}};
        QTest::newRow("three") << std::vector<Wall>{{0.3, 33}, {0.3, 151}, {0.25, 402}};
    }
    void echoesAreFoundAndRemoved() {
        QFETCH(std::vector<Wall>, walls);
        const Outcome outcome = liftered(withEchoes(speech(), walls));
        QCOMPARE(outcome.removal.lifters.size(), walls.size());
        for (std::size_t i = 0; i < walls.size(); ++i)
            VERIFY_NEAR(outcome.removal.lifters[i].positionMs, walls[i].delayMs, 0.15);
        VERIFY_AT_LEAST(waveformSnrDb(speech(), outcome.result), 30);
    }

    void anEchoWithoutBassGetsAWiderLifter() {
        const Sound sound = withEchoes(bursts(4), {{0.5, 120}, {-0.5, 120, 200}});
        const Outcome outcome = liftered(sound);
        VERIFY_AT_LEAST(outcome.removal.lifters.at(0).widthMs, 7);
        VERIFY_NEAR(outcome.removal.factsOf(outcome.removal.lifters[0]).value().delayMs, 120, 0.05);
        VERIFY_AT_LEAST(waveformSnrDb(bursts(4), outcome.result), 30);
    }

    void soundsWithNoEchoKeepEverySample() {
        const Sound beat = bursts(0.4, 5);
        Sound loop = beat;
        for (int bar = 1; bar < 10; ++bar)
            loop = joined(loop, beat);
        for (const Sound& sound :
             {speech(), exampleCarrier(), vowel(1, 100, lowRate), sine(2, 440, 0.5, lowRate), bursts(3), loop}) {
            const Outcome outcome = liftered(sound);
            QVERIFY(outcome.removal.lifters.empty() && outcome.result == sound);
            QCOMPARE(outcome.removal.notes.size(), 1U);
        }
        QVERIFY(liftered(loop).notes(LifterCode::SpikeRepeats));
    }

    void aDrumMachineIsNoEcho() {
        constexpr std::size_t stepFrames = 2000;
        Noise noise(7);
        const Sound hit = generated(
            0.2, [&](double t) { return 0.2 * std::exp(-40 * t) * noise.gaussian(); }, lowRate);
        for (int pattern = 0; pattern < 12; ++pattern) {
            Sound drums = whiteNoise(5, 1e-4, 1, lowRate);
            std::vector<float>& samples = drums.channels[0];
            for (std::size_t first = 0; first + hit.channels[0].size() < samples.size(); first += stepFrames) {
                const auto level = static_cast<float>(noise.uniform() < 0.35 ? noise.uniform(0.6, 1) : 0);
                for (std::size_t n = 0; n < hit.channels[0].size(); ++n)
                    samples[first + n] += level * hit.channels[0][n];
            }
            QVERIFY2(liftered(drums).result == drums, qPrintable(QString::number(pattern)));
        }
    }

    void realRecordingsKeepEverySampleOrLoseTheirEcho() {
        for (const std::string name : {"speech-male", "singing-female", "violin-B3", "bendir", "piano"}) {
            REQUIRE_DATA(file, "audio/" + name + ".wav");
            const Sound dry = readSound(file);
            QVERIFY2(liftered(dry).result == dry, name.c_str());
            VERIFY_AT_LEAST(waveformSnrDb(dry, liftered(withEchoes(dry, {{0.5, 123.4}})).result), 27);
        }
    }

    void anEchoInOnePassageIsLeftUntilThatIsPointedOut() {
        const Sound dry = bursts(4);
        const Sound sound = joined(withEchoes(dry, {{0.5, 90}}), bursts(4, 2));
        const Outcome whole = liftered(sound);
        QVERIFY(whole.notes(LifterCode::SpikeInPartOnly) && whole.result == sound);
        VERIFY_AT_LEAST(waveformSnrDb(dry, liftered(sound, {.passage = {{0, 4}}}).result), 30);
        VERIFY_ERROR(ChannelCode::EmptyPassage, liftered(sound, {.passage = {{9, 10}}}));
    }

    void aCombBelowThePitchIsRemovedByHand() {
        const Sound dry = bursts(3);
        const Sound combed = withEchoes(dry, {{0.7, 4}});
        QVERIFY(liftered(combed).result == combed);
        const EchoLifter lifter = lifterOnSpike(*editedCepstrum(combed, {}), {3.7, 4.1});
        VERIFY_NEAR(lifter.positionMs, 4, 0.01);
        VERIFY_AT_LEAST(waveformSnrDb(dry, liftered(combed, byHand({lifter})).result), 30);
    }

    void aDelayWithFeedbackGoesWithOneLifter() {
        Sound fedBack = speech();
        for (std::size_t n = 1600; n < fedBack.channels[0].size(); ++n)
            fedBack.channels[0][n] += 0.5F * fedBack.channels[0][n - 1600];
        QVERIFY(liftered(fedBack).notes(LifterCode::SpikeRepeats));
        VERIFY_AT_LEAST(waveformSnrDb(speech(), liftered(fedBack, byHand({{100}})).result), 27);
    }

    void wideOverlappingAndIdleLiftersDoNoHarm() {
        const Sound sound = withEchoes(speech(), {{0.5, 120}});
        VERIFY_AT_LEAST(waveformSnrDb(speech(), liftered(sound, byHand({{123, 20}})).result), 30);
        VERIFY_AT_LEAST(waveformSnrDb(speech(), liftered(sound, byHand({{120}, {120.2}, {120}})).result), 30);
        QVERIFY(liftered(sound, byHand({{.positionMs = 120, .enabled = false}})).result == sound);
        const Outcome missed = liftered(sound, byHand({{170}}));
        QVERIFY(missed.notes(LifterCode::NoEchoUnderLifter));
        VERIFY_AT_LEAST(waveformSnrDb(sound, missed.result), 35);
    }

    void longEchoesAreRemovedExactly() {
        const Sound dry = bursts(1);
        Noise noise(2);
        // Within a block of the removal, around its length, far beyond it, and after the end.
        for (const std::size_t delay : {1U, 300U, 2047U, 2048U, 2049U, 7000U, 20000U}) {
            for (const std::size_t taps : {65U, 900U, 2500U}) {
                std::vector<Echo> echoes{{delay, std::vector<double>(taps)}, {delay + taps + 50, {0.2, -0.1}}};
                for (double& tap : echoes.front().taps)
                    tap = 0.1 * noise.gaussian() / std::sqrt(static_cast<double>(taps));
                Sound heard = dry;
                std::vector<float>& samples = heard.channels[0];
                for (const Echo& echo : echoes) {
                    const std::vector<double> copy =
                        convolve(std::vector<double>(dry.channels[0].begin(), dry.channels[0].end()), echo.taps);
                    for (std::size_t n = echo.delayFrames; n < samples.size(); ++n)
                        samples[n] += static_cast<float>(copy[n - echo.delayFrames]);
                }
                removeEchoes(samples, echoes);
                VERIFY_AT_LEAST(waveformSnrDb(dry, heard), 110);
            }
        }
    }

    void liftersMayJoinToOutlastAFrame() {
        std::vector<EchoLifter> lifters(13);
        for (std::size_t i = 0; i < lifters.size(); ++i)
            lifters[i] = {110.0 + 19 * static_cast<double>(i), 20};
        for (const double rateHz : {4000.0, 8000.0}) {
            const Sound dry{{resample(speech().channels[0], lowRate, rateHz)}, rateHz};
            VERIFY_AT_LEAST(waveformSnrDb(dry, liftered(withEchoes(dry, {{0.5, 110}}), byHand(lifters)).result), 25);
        }
    }

    void wideLiftersTakeEveryEchoUnderThem() {
        const Sound dry{{resample(voice().channels[0], rate, 96000)}, 96000};
        const Outcome one = liftered(withEchoes(dry, {{0.5, 100}, {0.3, 107}}), byHand({{103, 20}}));
        VERIFY_AT_LEAST(waveformSnrDb(dry, one.result), 27);
        for (const double widthMs : {10.0, 20.0}) {
            const Outcome two =
                liftered(withEchoes(speech(), {{0.5, 100}, {0.3, 119}}), byHand({{100, widthMs}, {119, widthMs}}));
            VERIFY_AT_LEAST(waveformSnrDb(speech(), two.result), 27);
            QVERIFY(two.removal.notes.empty());
        }
    }

    void stereoKeepsItsImage() {
        const Sound dry{{speech().channels[0], scaled(speech(), -0.3F).channels[0]}, lowRate};
        const Sound result = liftered(withEchoes(dry, {{0.5, 75}})).result;
        VERIFY_AT_LEAST(waveformSnrDb(dry, result), 30);
        VERIFY_AT_LEAST(waveformSnrDb(scaled({{result.channels[0]}, lowRate}, -0.3F), {{result.channels[1]}, lowRate}),
                        80);

        const Sound oneSided{{withEchoes(speech(), {{0.5, 75}}).channels[0], scaled(speech(), 0).channels[0]}, lowRate};
        VERIFY_AT_LEAST(
            waveformSnrDb({{speech().channels[0], oneSided.channels[1]}, lowRate}, liftered(oneSided).result), 30);

        // Each microphone has a wall of its own.
        const Sound spaced{
            {withEchoes(speech(), {{0.5, 75}}).channels[0], withEchoes(speech(), {{0.4, 101}}).channels[0]}, lowRate};
        VERIFY_AT_LEAST(waveformSnrDb({{speech().channels[0], speech().channels[0]}, lowRate}, liftered(spaced).result),
                        30);
    }

    void aLongSoundIsLearntInBlocksAndAPassageIsPartOfItsResult() {
        const Sound dry = bursts(40);
        const Sound sound = withEchoes(dry, {{0.5, 310}});
        const Sound result = liftered(sound).result;
        VERIFY_AT_LEAST(waveformSnrDb(dry, result), 30);
        QVERIFY(renderPassage(sound, {LifterSettings{}}, {20, 20.5}) == partOfSound(result, 320000, 328000));
    }

    void theLevelDoesNotMatter() {
        for (const float gain : {1e-12F, 1e8F}) {
            const Sound dry = scaled(speech(), gain);
            VERIFY_AT_LEAST(waveformSnrDb(speech(), scaled(liftered(withEchoes(dry, {{0.5, 75}})).result, 1 / gain)),
                            30);
        }
    }

    void aLouderEchoIsKeptAndSaidToBeSo() {
        const Outcome outcome = liftered(withEchoes(speech(), {{2, 100}}));
        QVERIFY(outcome.notes(LifterCode::EchoIsLouder));
        VERIFY_NEAR(outcome.removal.factsOf(outcome.removal.lifters.at(0)).value().levelDb, 6, 0.2);
        VERIFY_AT_LEAST(waveformSnrDb(scaled(speech(), 2), partOfSound(outcome.result, 1600, outcome.result.frames())),
                        30);
    }

    void steadyNoiseDoesNotShowWhichCopyIsLouder() {
        const Sound sound = partOfSound(withEchoes(whiteNoise(5, 0.1, 1, lowRate), {{2, 100}}), 8000, 80000);
        QVERIFY(liftered(sound).notes(LifterCode::EchoMayBeLouder));
    }

    void echoesThatCancelTheDirectSoundGiveAFiniteResult() {
        const Outcome one = liftered(withEchoes(speech(), {{1, 100}}));
        QVERIFY(one.notes(LifterCode::EchoesTooStrong) && one.isFinite());
        const Sound two = withEchoes(speech(), {{0.7, 60}, {0.6, 143}});
        const Outcome found = liftered(two);
        QVERIFY(found.isFinite());
        QVERIFY(
            found.notes(found.removal.lifters.size() >= 2 ? LifterCode::EchoesTooStrong : LifterCode::SpikesTooStrong));
        const Outcome forced = liftered(two, byHand({{60}, {143}}));
        QVERIFY(forced.notes(LifterCode::EchoesTooStrong) && forced.isFinite());
    }

    void silenceAndShortSoundsStayAndAreSaidTo() {
        const Sound silence = scaled(bursts(1), 0);
        for (const LifterSettings& settings : {LifterSettings{}, byHand({{100}})}) {
            const Outcome outcome = liftered(silence, settings);
            QVERIFY(outcome.notes(LifterCode::Silent) && outcome.result == silence);
        }
        for (const Sound& sound : {whiteNoise(0.05, 0.1), Sound{{{0.5F}}, rate}}) {
            QVERIFY(liftered(sound).notes(LifterCode::TooShortToSearch));
            const Outcome outcome = liftered(sound, byHand({{100}}));
            QVERIFY(outcome.notes(LifterCode::LifterAfterEnd) && outcome.result == sound);
            QVERIFY(liftered(sound, byHand({{0.2, 20}, {49.9}})).isFinite());
        }
    }

    void badInputIsRefused() {
        VERIFY_ERROR(ChannelCode::WildInput, liftered({{{0, NAN, 0}}, rate}));
        VERIFY_ERROR(BaseCode::OutOfRange, liftered(speech(), byHand({{1200}})));
        std::stop_source cancelled;
        cancelled.request_stop();
        QVERIFY(!renderLifter(speech(), {}, {cancelled.get_token()}));
    }
};

RAHMONIC_TEST(EchoRemovalTest)
#include "EchoRemovalTest.moc"
