// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/dsp/Fft.h"
#include "core/io/Import.h"
#include "core/loudspeaker/clean/Clean.h"
#include "core/loudspeaker/clean/FitLifters.h"
#include "core/loudspeaker/clean/Spikes.h"
#include "core/loudspeaker/fit/FitCode.h"
#include "core/loudspeaker/simulation/ExampleLoudspeakers.h"
#include "tests/support/FitTrials.h"
#include "tests/support/TestSupport.h"

using namespace rahmonic;
using namespace rahmonic::test;

class FitLifterTest : public QObject {
    Q_OBJECT

    /// With an echo that lacks what lies below `cornerHz`.
    static ImpulseResponse withEcho(ImpulseResponse response, double delayMs, double gain, double cornerHz) {
        const auto delay = static_cast<std::size_t>(std::lround(delayMs * response.rateHz / 1000));
        const std::vector<double> dry = response.samples;
        double bass = 0;
        for (std::size_t n = delay; n < dry.size(); ++n) {
            bass = std::lerp(dry[n - delay], bass, std::exp(-twoPi * cornerHz / response.rateHz));
            response.samples[n] += gain * (dry[n - delay] - bass);
        }
        return response;
    }

    static Cleaned cleanedWith(const ImpulseResponse& response, const std::vector<double>& liftersMs,
                               CleanSettings settings = {}) {
        const Survey survey = surveyOf(response);
        for (const double ms : liftersMs)
            settings.fitLifters.push_back(fitLifterAt(ms, survey.reflections));
        return clean(std::make_shared<const ImpulseResponse>(response), survey, settings);
    }

    static bool warns(const Cleaned& cleaned, FitCode code) {
        return std::ranges::count(cleaned.warnings, Code(code), &Message::code) == 1;
    }

    static double trebleErrorDb(const Cleaned& cleaned, const ImpulseResponse& truth) {
        return rms(levelDifferencesDb(cleaned.after, truth, logFrequencies(1000, 16000, 24)));
    }

private slots:
    void anEarlyEchoStaysInUnderAWiderBandUntilItGetsALifter() {
        for (const double rateHz : {44100, 96000}) {
            const SimulatedMeasurement scene = simulate(twoWayExampleLoudspeaker(), {.rateHz = rateHz});
            const ImpulseResponse echoed = withEcho(scene.measured, 1.1, 0.35, 600);
            const Cleaned kept = cleanedWith(echoed, {});
            QVERIFY(kept.fit && warns(kept, FitCode::EarlyEcho));
            VERIFY_NEAR(kept.fit->earlyEchoes.at(0).delayMs, 1.1, 0.03);
            VERIFY_AT_LEAST(trebleErrorDb(kept, scene.anechoic), 1.5);
            VERIFY_AT_LEAST(coverage(*kept.fit, scene.anechoic, logFrequencies(50, 16000, 24)), 0.9);

            const Cleaned liftered = cleanedWith(echoed, {1.15});
            QVERIFY(liftered.fit && liftered.warnings.empty());
            VERIFY_AT_MOST(trebleErrorDb(liftered, scene.anechoic), 0.3);
            VERIFY_AT_MOST(bassErrorDb(liftered.after, scene.anechoic), 0.85);
            VERIFY_AT_LEAST(coverage(*liftered.fit, scene.anechoic, logFrequencies(50, 16000, 24)), 0.9);
        }
    }

    void aLoudEchoGetsALifterUnaskedWhichCanBeSwitchedOff() {
        const SimulatedMeasurement scene = twoWayExample();
        const ImpulseResponse echoed = withEcho(scene.measured, 0.75, 0.7, 100);
        const Cleaned found = cleanedWith(echoed, {});
        QVERIFY(warns(found, FitCode::LoudEchoRemoved));
        VERIFY_NEAR(found.lifters.at(0).positionMs, 0.75, 0.03);
        VERIFY_AT_MOST(trebleErrorDb(found, scene.anechoic), 0.5);

        CleanSettings settings{.fitLifters = found.lifters};
        QVERIFY(cleanedWith(echoed, {}, settings).warnings.empty());
        settings.fitLifters[0].enabled = false;
        QVERIFY(warns(cleanedWith(echoed, {}, settings), FitCode::EarlyEcho));
    }

    void anEchoLouderThanTheDirectSoundGivesAFiniteResultAndAWord() {
        const Cleaned cleaned = cleanedWith(withEcho(twoWayExample().measured, 0.9, 1.3, 100), {0.9});
        QVERIFY(std::ranges::all_of(cleaned.after.samples, [](double sample) { return std::isfinite(sample); }));
        QVERIFY(!cleaned.warnings.empty());
    }

    void aLifterOnTheFloorKeepsTheBassAndOpensTheGate() {
        // A narrow resonance outlasts a gate that ends at the floor.
        SimulatedMeasurement scene = twoWayExample();
        ImpulseResponse truth = scene.anechoic;
        std::vector<double> ringing(2400);
        for (double t = 0; double& tap : ringing) {
            tap = (t == 0 ? 1 : 0) - 550 / truth.rateHz * std::exp(-300 * t) * std::cos(twoPi * 3500 * t);
            t += 1 / truth.rateHz;
        }
        truth.samples = convolve(truth.samples, ringing);
        const ImpulseResponse room = withEcho(withEcho(truth, 3, 0.4, 1), 14, 0.25, 1);
        const Cleaned plain = cleanedWith(room, {});
        const double arrivalMs = plain.arrivalMs;
        const Cleaned liftered = cleanedWith(room, {3.1}, {.stopMs = arrivalMs + 13});
        QVERIFY(liftered.warnings.empty());
        VERIFY_NEAR(liftered.lifters.at(0).positionMs, 3, 0.03);
        VERIFY_AT_MOST(bassErrorDb(liftered.after, truth), bassErrorDb(plain.after, truth) + 0.05);
        CleanSettings narrow{.stopMs = arrivalMs + 13, .fitLifters = liftered.lifters};
        narrow.fitLifters[0].lengthMs = 0.3;
        VERIFY_AT_MOST(trebleErrorDb(cleanedWith(room, {}, narrow), truth), 0.7 * trebleErrorDb(plain, truth));
        VERIFY_AT_MOST(liftered.fit->trusted.value().fromHz, 1.1 * plain.fit->trusted.value().fromHz);
        VERIFY_AT_LEAST(cleanedWith(room, {3}).gate.stopMs, plain.gate.stopMs + 1);
        QVERIFY(warns(cleanedWith(room, {}, {.stopMs = arrivalMs + 13}), FitCode::StopAfterReflection));
    }

    void noLifterThrowsTheBassOutOfItsBandOrTheCurveOffThePlot() {
        REQUIRE_DATA(file, "pairs/morel638_distances/system_50cm.wav");
        const ImpulseResponse response = readImpulse(file).response;
        const Cleaned plain = cleanedWith(response, {});
        for (const auto& [positionMs, lengthMs] :
             {std::pair{1.5, 1.5}, {2.2, 2.2}, {3, 5}, {3.4, 6}, {4.9, 9}, {12, 24}}) {
            const Cleaned cleaned =
                cleanedWith(response, {}, {.fitLifters = {{LifterKind::Notch, positionMs, lengthMs}}});
            QVERIFY(cleaned.fit);
            VERIFY_AT_LEAST(coverage(*plain.fit, cleaned.after, logFrequencies(40, 120, 12)), 0.99);
            VERIFY_AT_MOST(rms(levelDifferencesDb(cleaned.after, plain.after, logFrequencies(120, 16000, 12))), 2);
        }
    }

    void aLifterTakesItsWidthFromTheSpikeAndStaysOnItAsItsKindChanges() {
        const ImpulseResponse sharp = withEcho(twoWayExample().anechoic, 5, 0.4, 1);
        const ImpulseResponse cepstrum = earlyCepstrumOf(sharp, findArrival(sharp), CepstrumKind::Minimum, 20);
        const ImpulseResponse broad = withEcho(withEcho(sharp, 5.15, 0.3, 1), 5.3, 0.3, 1);
        Lifter lifter = lifterOnSpike(LifterKind::Bridge, 5, cepstrum);
        VERIFY_AT_LEAST(
            lifterOnSpike(LifterKind::Bridge, 5, earlyCepstrumOf(broad, findArrival(broad), CepstrumKind::Minimum, 20))
                .lengthMs,
            lifter.lengthMs + 0.5);
        for (const LifterKind kind :
             {LifterKind::Truncate, LifterKind::Polynomial, LifterKind::Average, LifterKind::Smooth}) {
            lifter = lifterOnSpike(kind, peakUnder(lifter, cepstrum), cepstrum);
            VERIFY_BETWEEN(lifter.positionMs, 4, 4.99);
        }
        VERIFY_NEAR(peakUnder(lifter, cepstrum), 5, 0.02);
    }

    void theEarlyCepstrumEndsWithoutASpike() {
        REQUIRE_DATA(file, "room/dayton_vifa_2way_1m.wav");
        const ImpulseResponse room = readImpulse(file).response;
        const ImpulseResponse shown = earlyCepstrumOf(room, findArrival(room), CepstrumKind::Minimum, 20);
        const ImpulseResponse longer = earlyCepstrumOf(room, findArrival(room), CepstrumKind::Minimum, 24);
        VERIFY_NEAR(shown.endMs(), 20, 0.05);
        for (const double ms : {19.75, 19.875, 20.0}) {
            const auto heightOf = [ms](const ImpulseResponse& cepstrum) {
                return ms * cepstrum.samples.at(static_cast<std::size_t>(std::lround(cepstrum.indexAt(ms))));
            };
            VERIFY_NEAR(heightOf(shown), heightOf(longer), 0.05); // the floor's spike is 0.35
        }
    }

    void otherAnglesLoseTheSameEcho() {
        const SimulatedMeasurement side = twoWayExample(30);
        const Cleaned axis = cleanedWith(withEcho(twoWayExample().measured, 1, 0.3, 600), {1});
        const Fit fit =
            applyFit(*axis.fit, withEcho(side.measured, 1.04, 0.25, 600), axis.gate.startMs, axis.gate.stopMs);
        VERIFY_AT_MOST(rms(levelDifferencesDb(fit.cleaned, side.anechoic, logFrequencies(1000, 16000, 24))), 0.4);
    }
};

RAHMONIC_TEST(FitLifterTest)
#include "FitLifterTest.moc"
