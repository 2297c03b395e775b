// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/lifter/SourceFilter.h"
#include "core/vocoder/lifter/LifterCode.h"
#include "core/vocoder/view/Cepstrogram.h"
#include "tests/core/vocoder/EffectSupport.h"

using namespace rahmonic;
using namespace rahmonic::test;
using namespace rahmonic::test::effects;

namespace {

Sound kept(const Sound& sound, LifterKeeps keeps, double cutoffMs = 2.5) {
    return *renderLifter(sound, {.keeps = keeps, .cutoffMs = cutoffMs});
}

/// Of the example voice's voiced frames, those in which `result` has the same pitch.
double shareWithPitch(const Sound& result) {
    static const std::vector<PitchEstimate> spoken = trackPitch(voice().channels[0], rate)->estimates;
    const std::vector<PitchEstimate> heard = trackPitch(result.channels[0], rate)->estimates;
    double voiced = 0;
    double same = 0;
    for (std::size_t i = 0; i < spoken.size(); ++i) {
        voiced += spoken[i].hz > 0 ? 1 : 0;
        same += spoken[i].hz > 0 && std::abs(heard[i].hz / spoken[i].hz - 1) < 0.05 ? 1 : 0;
    }
    return same / voiced;
}

/// How far the vowel's formant stands above its upper skirt.
double formantDb(const Sound& sound) {
    return bandDb(part(sound, 0.1, 0.9), 650, 1150) - bandDb(part(sound, 0.1, 0.9), 2050, 2550);
}

} // namespace

class SourceFilterTest : public QObject {
    Q_OBJECT

private slots:
    void theSourceHasThePitchAndTheFilterTheVowel() {
        VERIFY_AT_LEAST(shareWithPitch(kept(voice(), LifterKeeps::Source)), 0.7);
        VERIFY_AT_MOST(shareWithPitch(kept(voice(), LifterKeeps::Filter)), 0.1);

        const Sound sung = vowel(1, 100);
        VERIFY_AT_LEAST(formantDb(sung), 20);
        VERIFY_NEAR(formantDb(kept(sung, LifterKeeps::Source)), 0, 4);
        VERIFY_NEAR(formantDb(kept(sung, LifterKeeps::Filter)), formantDb(sung), 4);
        VERIFY_NEAR(levelDb(kept(sung, LifterKeeps::Filter)), levelDb(sung), 1.5);
    }

    void aLongLifterMovesThePitchToTheFilter() {
        VERIFY_AT_LEAST(shareWithPitch(kept(voice(), LifterKeeps::Filter, 16)), 0.7);
        // The source keeps the input's phases, and they hold some pitch.
        VERIFY_AT_MOST(shareWithPitch(kept(voice(), LifterKeeps::Source, 25)),
                       shareWithPitch(kept(voice(), LifterKeeps::Source)) - 0.3);
    }

    void aLongLifterLetsThePitchThroughTheChannelVocoder() {
        const auto vocoded = [](double lifterMs) {
            return *render(voice(), {ChannelSettings{.mode = ChannelMode::Fir,
                                                     .analysis = EnvelopeAnalysis::Cepstrum,
                                                     .lifterMs = lifterMs,
                                                     .carrier = {.kind = CarrierKind::Noise}}});
        };
        VERIFY_AT_MOST(shareWithPitch(vocoded(2.5)), 0.1);
        VERIFY_AT_LEAST(shareWithPitch(vocoded(16)), 0.7);
    }

    void aVoiceKeepsItsPlaceAndSilenceStays() {
        const Sound sung = vowel(0.2, 150);
        const Sound stereo{{sung.channels[0], scaled(sung, 0.25).channels[0], scaled(sung, 0).channels[0]}, rate};
        for (const LifterKeeps keeps : {LifterKeeps::Source, LifterKeeps::Filter}) {
            const Sound result = kept(stereo, keeps);
            QVERIFY(scaled({{result.channels[0]}, rate}, 0.25).channels[0] == result.channels[1]);
            QVERIFY(result.channels[2] == stereo.channels[2]);
            QVERIFY(std::isfinite(kept({{{0.5F}}, rate}, keeps, 25).channels[0].at(0)));
        }
        QVERIFY(sourceOrFilterNotes(stereo, {}).empty());
        QVERIFY(sourceOrFilterNotes(scaled(sung, 0), {}).at(0).is(LifterCode::Silent));
        QVERIFY(sourceOrFilterNotes({{{0.5F}}, rate}, {}).at(0).is(LifterCode::ShorterThanCutoff));
    }

    void theCepstrogramHoldsTheCepstraOfFrames() {
        const Sound sound = joined(vowel(0.5, 100), vowel(0.5, 200));
        const Cepstrogram all = cepstrogram(sound.channels[0], rate, {0, 1}, 2, {0, 15}, 1000, defaultFrameMs);
        QCOMPARE(all.columns, 2U);
        const Frame second = analyseFrame(sound.channels[0], rate, 0.75, defaultFrameMs, 2.5);
        for (std::size_t row = 0; row < all.rows; ++row)
            VERIFY_NEAR(all.values[all.rows + row], second.cepstrum[row], 0.003);

        const Sound noise = whiteNoise(1, 0.1);
        const Cepstrogram floor = cepstrogram(noise.channels[0], rate, {0.1, 0.9}, 20, {1, 5}, 1000, defaultFrameMs);
        VERIFY_NEAR(rms(std::vector<double>(floor.values.begin(), floor.values.end())) / floor.noiseDeviation, 1, 0.25);
    }
};

RAHMONIC_TEST(SourceFilterTest)
#include "SourceFilterTest.moc"
