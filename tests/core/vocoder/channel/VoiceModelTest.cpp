// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/channel/ChannelFrame.h"
#include "core/vocoder/channel/Presets.h"
#include "core/vocoder/common/ChannelCode.h"
#include "core/vocoder/view/Frame.h"
#include "tests/core/vocoder/EffectSupport.h"

using namespace rahmonic;
using namespace rahmonic::test;
using namespace rahmonic::test::effects;

class VoiceModelTest : public QObject {
    Q_OBJECT

    /// An all-pole vowel with formants at 600, 1500, 2500, 3500 and 4500 Hz, under a falling source.
    static Complex tract(double hz) {
        Complex gain = 1.0 / Complex(1, hz / 200);
        for (const auto& [centreHz, widthHz] :
             {std::pair(600, 90), {1500, 120}, {2500, 160}, {3500, 250}, {4500, 300}}) {
            const Complex pole(-widthHz / 2.0, centreHz);
            gain *= std::norm(pole) / ((Complex(0, hz) - pole) * (Complex(0, hz) - std::conj(pole)));
        }
        return gain;
    }

    static Sound sung(double pitchHz) {
        std::vector<Complex> gains;
        for (int k = 1; k * pitchHz < 5500; ++k)
            gains.push_back(0.02 * tract(k * pitchHz));
        return generated(0.6, [&](double t) {
            const Complex turn = std::polar(1.0, twoPi * pitchHz * t);
            Complex sum;
            for (std::size_t k = gains.size(); k-- > 0;)
                sum = (sum + gains[k]) * turn;
            return sum.real();
        });
    }

    /// The deviation in dB of the harmonics up to 4 kHz from the vowel, at the best gain.
    static double vowelErrorDb(const Sound& sound, double pitchHz) {
        std::vector<double> errors;
        for (int k = 1; k * pitchHz < 4000; ++k)
            errors.push_back(bandDb(part(sound, 0.15, 0.5), (k - 0.3) * pitchHz, (k + 0.3) * pitchHz) -
                             toDb(std::abs(tract(k * pitchHz))));
        const double mean = std::reduce(errors.begin(), errors.end()) / static_cast<double>(errors.size());
        for (double& error : errors)
            error -= mean;
        return rms(errors);
    }

    static Sound transposed(const Sound& input, ChannelPreset preset, double semitones) {
        ChannelSettings settings = settingsOf(preset);
        settings.carrier.transposeSemitones = semitones;
        return *render(input, Effect{settings});
    }

    /// How far the harmonics of 200 Hz from this one on stand over what lies between them.
    static double harmonicityDb(const Sound& sound, int firstHarmonic) {
        double sum = 0;
        for (int k = firstHarmonic; k < firstHarmonic + 5; ++k)
            sum += bandDb(part(sound, 0.15, 0.55), 200.0 * k - 20, 200.0 * k + 20) -
                   bandDb(part(sound, 0.15, 0.55), 200.0 * k + 80, 200.0 * k + 120);
        return sum / 5;
    }

private slots:
    void aTransposedVowelStaysTheSame() {
        // 240 and 400 Hz are the worst cases: the first formant lies midway between two harmonics.
        for (const auto& [pitchHz, mostDb] : {std::pair(120.0, 0.5), {240.0, 2.0}, {400.0, 3.0}}) {
            const Sound input = sung(pitchHz);
            for (const double semitones : {-4, 5}) {
                const double movedHz = pitchHz * std::exp2(semitones / 12);
                const double errorDb = vowelErrorDb(transposed(input, ChannelPreset::Voice, semitones), movedHz);
                VERIFY_AT_MOST(errorDb, mostDb);
                VERIFY_AT_MOST(errorDb,
                               vowelErrorDb(transposed(input, ChannelPreset::Natural, semitones), movedHz) / 2);
            }
            VERIFY_NEAR(levelDb(transposed(input, ChannelPreset::Voice, 2), 0.15, 0.5), levelDb(input, 0.15, 0.5), 2.5);
        }
    }

    void aPitchShiftKeepsTheVowelByTheSameEnvelope() {
        const auto errorDb = [](bool harmonic) {
            return vowelErrorDb(
                *renderStretch(sung(240), {.semitones = 5, .keepFormants = true, .harmonicEnvelope = harmonic}),
                240 * std::exp2(5.0 / 12));
        };
        VERIFY_AT_MOST(errorDb(true), errorDb(false) / 2);
    }

    void breathStaysBreath() {
        Sound input = vowel(0.7, 200);
        std::ranges::transform(input.channels[0], whiteNoise(0.7, 0.002).channels[0], input.channels[0].begin(),
                               std::plus());
        const Sound voiced = transposed(input, ChannelPreset::Voice, 0);
        VERIFY_AT_LEAST(harmonicityDb(voiced, 3), 20);
        VERIFY_AT_MOST(harmonicityDb(voiced, 30), 4);
        VERIFY_AT_LEAST(harmonicityDb(transposed(input, ChannelPreset::Natural, 0), 30), 10);
        VERIFY_NEAR(bandDb(part(voiced), 5000, 9000), bandDb(part(input), 5000, 9000), 1);
    }

    void theTrackerCoversTheRangeThatItIsGiven() {
        for (const double hz : {52.0, 220.0, 950.0, 1380.0}) {
            const Sound input = sung(hz);
            VERIFY_NEAR(trackPitch(input.channels[0], rate, {}, widestPitchRangeHz)->hzAt(0.3), hz, 0.01 * hz);
        }
        VERIFY_NEAR(trackPitch(sung(400).channels[0], rate, {}, {100, 300})->hzAt(0.3), 200, 2);
    }

    void theEnvelopeRestsOnTheHarmonicsAndShowsTheFormants() {
        const Sound input = sung(130);
        const Frame frame = analyseFrame(input.channels[0], rate, 0.3, defaultFrameMs, 2.5);
        for (const double hz : {130, 650, 1560, 3120})
            VERIFY_NEAR(frame.voiceEnvelopeDb.at(static_cast<std::size_t>(std::lround(hz / frame.hz[1]))),
                        toDb(0.02 * std::abs(tract(hz))), 1);
        const Table formants = *formantTable(input.channels[0], rate, *trackPitch(input.channels[0], rate));
        std::size_t number = 0;
        for (const double hz : {600, 1500, 2500}) {
            VERIFY_NEAR(frame.formantsHz.at(number++), hz, 25);
            VERIFY_NEAR(formants.columns.at(number).values.at(50), hz, 25);
        }
        QVERIFY(analyseFrame(whiteNoise(0.3, 0.1).channels[0], rate, 0.15, defaultFrameMs, 2.5).formantsHz.empty());
    }

    void unevenHarmonicsAreNotFormants() {
        Sound input = sung(90);
        std::vector<float>& samples = input.channels[0];
        const auto delay = static_cast<std::size_t>(rate / 300); // a ripple of 5 dB
        for (std::size_t n = samples.size(); n-- > delay;)
            samples[n] += 0.3F * samples[n - delay];
        const Frame frame = analyseFrame(samples, rate, 0.3, defaultFrameMs, 2.5);
        std::size_t number = 0;
        for (const double hz : {600, 1500, 2500, 3500})
            VERIFY_NEAR(frame.formantsHz.at(number++), hz, 50);
    }

    void aPresetLeavesThePitchRange() {
        const ChannelSettings robot = withPreset(settingsOf(ChannelPreset::Voice), ChannelPreset::Robot);
        QCOMPARE(robot.carrier.trackedHz(), widestPitchRangeHz);
        QCOMPARE(presetOf(robot), ChannelPreset::Robot);
        QCOMPARE(settingsOf(ChannelPreset::Robot).carrier.trackedHz(), speechPitchRangeHz);
    }

    void noPresetClipsAndTheLimiterTouchesNothingElse() {
        const Sound piece{{{voice().channels[0].begin(), voice().channels[0].begin() + 30000}}, rate};
        const Sound loud =
            joined(scaled(piece, static_cast<float>(fromDb(-1) / peak(part(piece)))), sine(0.2, 200, fromDb(-1)));
        int limited = 0;
        for (std::size_t index = 0; index < enumNames(ChannelPreset{}).size(); ++index) {
            ChannelSettings settings = settingsOf(static_cast<ChannelPreset>(index));
            VERIFY_AT_MOST(peak(part(*render(loud, Effect{settings}))), 1);
            settings.limiter = false;
            limited += peak(part(*render(loud, Effect{settings}))) > 1 ? 1 : 0;
        }
        VERIFY_AT_LEAST(limited, 2);
        const Sound quiet = scaled(loud, 0.1F);
        QCOMPARE(*render(quiet, Effect{ChannelSettings{.wet = 0.5, .limiter = true}}),
                 *render(quiet, Effect{ChannelSettings{.wet = 0.5}}));
    }

    void thePapersSmoothingSetsTheEnvelopesWidth() {
        const auto fallDb = [](double bins) {
            const ChannelFrame frame = channelFrameAt({shared(sine(0.5, 46 * rate / 1024, 0.1))},
                                                      {.mode = ChannelMode::Paper, .smoothingBins = bins}, 0.25);
            return frame.envelopeDb.at(46) - frame.envelopeDb.at(66);
        };
        VERIFY_NEAR(fallDb(80), 3, 0.2); // a quarter of the kernel's width away
        VERIFY_AT_LEAST(fallDb(11), 40);
    }

    void aStereoCarrierMakesAMonoVoiceStereo() {
        const Sound input = vowel(0.3, 140);
        const Sound right = whiteNoise(0.3, 0.1);
        const SharedSound both = shared({{std::vector<float>(right.channels[0].size()), right.channels[0]}, rate});
        for (const EffectSettings& settings : {EffectSettings(ChannelSettings{.carrier = {.kind = CarrierKind::File}}),
                                               EffectSettings(StampSettings{.carrier = {.kind = CarrierKind::File}})}) {
            const Sound output = *render(input, Effect{settings, both});
            QCOMPARE(output.channels.size(), 2U);
            VERIFY_AT_MOST(levelDb(output), -180);
            QVERIFY(output.channels[1] == render(input, Effect{settings, shared(right)})->channels[0]);
        }
    }

    void aWildLevelIsRefusedAndNotSilenced() {
        const Sound wild = scaled(vowel(0.1, 140), 1e20F);
        VERIFY_ERROR(ChannelCode::WildInput, render(wild, Effect{ChannelSettings{}}));
        VERIFY_ERROR(
            ChannelCode::WildCarrier,
            render(vowel(0.1, 140), Effect{StampSettings{.carrier = {.kind = CarrierKind::File}}, shared(wild)}));
    }
};

RAHMONIC_TEST(VoiceModelTest)
#include "VoiceModelTest.moc"
