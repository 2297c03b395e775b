// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/io/Import.h"
#include "core/loudspeaker/clean/Clean.h"
#include "core/loudspeaker/fit/FitCode.h"
#include "core/loudspeaker/simulation/ExampleLoudspeakers.h"
#include "tests/support/FitTrials.h"
#include "tests/support/Responses.h"
#include "tests/support/TestSupport.h"

using namespace rahmonic;
using namespace rahmonic::test;

class FitTest : public QObject {
    Q_OBJECT

    static Fit fitOf(const ImpulseResponse& response, const FitSettings& settings = {}) {
        return std::get<Fit>(fitLoudspeaker({{farFieldOf(response)}}, settings));
    }

    static bool fallsBack(const FitInput& input, FitCode code) {
        const FitOutcome outcome = fitLoudspeaker(input);
        return std::holds_alternative<Message>(outcome) && std::get<Message>(outcome).is(code);
    }

    static bool fallsBack(const ImpulseResponse& response, FitCode code) {
        return fallsBack(FitInput{{farFieldOf(response)}}, code);
    }

    static bool warns(const Fit& fit, FitCode code) {
        return std::ranges::count(fit.warnings, Code(code), &Message::code) == 1;
    }

    static double widthDb(const Fit& fit, double hz) { return interpolate(fit.band.hz, fit.band.highDb, hz); }

    static ImpulseResponse withEcho(const ImpulseResponse& response, double delayMs, double gain) {
        ImpulseResponse echoed = response;
        const auto delay = static_cast<std::size_t>(delayMs * response.rateHz / 1000);
        for (std::size_t n = delay; n < echoed.samples.size(); ++n)
            echoed.samples[n] += gain * response.samples[n - delay];
        return echoed;
    }

    /// Made on first use, so that other test classes do not wait for it.
    static const SimulatedMeasurement& example() {
        static const SimulatedMeasurement scene = twoWayExample();
        return scene;
    }

private slots:
    void theBandHoldsARealLoudspeakerUnderAKnownEcho() {
        REQUIRE_DATA(file, "anechoic/ita_2way_processed.wav");
        const ImpulseResponse truth = readImpulse(file).response;
        for (const double delayMs : {4.0, 6.0, 9.0}) {
            const Fit fit = fitOf(withEcho(truth, delayMs, 0.4));
            const std::vector<double> claimed = logFrequencies(fit.trusted.value().fromHz, 1000, 24);
            VERIFY_AT_MOST(claimed.front(), 100);
            VERIFY_AT_MOST(largestMagnitude(levelDifferencesDb(fit.cleaned, truth, claimed)), 2);
            VERIFY_AT_LEAST(coverage(fit, truth, bassFrequencies(truth, 15)), 0.95);
        }
    }

    void keepsLevelPolarityAndTimingAtAnyRate() {
        for (const double rateHz : {16000, 44100, 192000}) {
            SimulatedMeasurement scene = simulate(twoWayExampleLoudspeaker(), {.rateHz = rateHz});
            constexpr double gain = -3e-4;
            for (double& sample : scene.measured.samples)
                sample *= gain;
            scene.measured.startMs = scene.anechoic.startMs = -250;
            const Fit fit = fitOf(scene.measured);
            for (const double hz : {100, 300, 1000, 2200, 6000})
                VERIFY_AT_MOST(std::abs(directSum(fit.cleaned, hz) / directSum(scene.anechoic, hz) / gain - 1.0), 0.12);
        }
    }

    void describesWhatItDid() {
        const Fit fit = fitOf(example().measured);
        QVERIFY(fit.warnings.empty());
        VERIFY_BETWEEN(fit.stopMs - example().arrivalMs - example().firstReflectionMs, -0.5, 0.05);
        VERIFY_BETWEEN(fit.trusted.value().fromHz, 30, 90);
        VERIFY_AT_MOST(widthDb(fit, fit.trusted->fromHz), 2);
        VERIFY_AT_LEAST(widthDb(fit, fit.trusted->fromHz / 1.03), 2);
        QCOMPARE(fit.band.modelShare.front(), 1.0);
        VERIFY_AT_MOST(interpolate(fit.band.hz, fit.band.modelShare, 1000), 1e-9);
        // A fourth-order high-pass takes n c[n] from 0 to about -4, and the model follows the clean rows.
        VERIFY_BETWEEN(fit.cepstrum.model.back(), -6, -3);
        VERIFY_NEAR(fit.cepstrum.model[10], fit.cepstrum.observed[10], 0.15);
    }

    void followsTheUsersSpansAndMarkers() {
        const double arrivalMs = findArrival(example().measured).peakMs;
        const std::vector<ReflectionSpan> spans{{6, 8}, {3, 5}};
        const Fit early = fitOf(example().measured, {.spans = spans});
        QVERIFY(early.spans == spans);
        VERIFY_NEAR(early.stopMs, arrivalMs + 3, 1e-9);
        VERIFY_AT_LEAST(coverage(early, example().anechoic, logFrequencies(40, 1000, 24)), 0.9);

        const Fit wide = std::get<Fit>(fitLoudspeaker({{farFieldOf(example().measured)}, {}, 2, arrivalMs + 9}));
        VERIFY_NEAR(wide.cleaned.startMs, 2, 0.011);
        QVERIFY(warns(wide, FitCode::StopAfterReflection));
        QVERIFY(!wide.trusted);
        VERIFY_AT_LEAST(
            largestMagnitude(levelDifferencesDb(wide.cleaned, example().anechoic, logFrequencies(400, 2000, 48))), 1.5);
        VERIFY_ERROR(BaseCode::OutOfRange, fitOf(example().measured, {.portHz = 1}));
    }

    void copesWithAnEchoLouderThanTheDirectSound() {
        const Fit fit = fitOf(withEcho(example().anechoic, 5, 1.25));
        VERIFY_AT_MOST(bassErrorDb(fit.cleaned, example().anechoic), 1);
    }

    void copesWithAWrappedOrMissingLeadIn() {
        const auto onset = static_cast<std::ptrdiff_t>(example().measured.indexAt(example().arrivalMs)) - 2;
        ImpulseResponse wrapped = example().measured;
        std::ranges::rotate(wrapped.samples, wrapped.samples.begin() + onset);
        VERIFY_AT_MOST(bassErrorDb(fitOf(wrapped).cleaned, fitOf(example().measured).cleaned), 0.2);

        ImpulseResponse cut = example().measured;
        cut.samples = {cut.samples.begin() + onset - 10, cut.samples.begin() + onset + 6000};
        VERIFY_AT_LEAST(coverage(fitOf(cut), example().anechoic, logFrequencies(40, 1000, 24)), 0.9);
    }

    void takesOutHum() {
        const SimulatedMeasurement humming = simulate(twoWayExampleLoudspeaker(), {.humDb = -50});
        VERIFY_AT_MOST(bassErrorDb(fitOf(humming.measured).cleaned, humming.anechoic), 0.3);
    }

    void warnsOfEnergyBeforeTheArrival() {
        ImpulseResponse spoiled = example().measured;
        for (std::size_t n = 0; n < 2000; ++n) {
            const double ms = spoiled.timeMs(static_cast<double>(n)) - example().arrivalMs;
            spoiled.samples[n] -= 0.005 * std::exp(-std::abs(ms) / 3) * std::cos(twoPi * 0.75 * ms);
        }
        const Fit fit = fitOf(spoiled);
        QVERIFY(warns(fit, FitCode::EnergyBeforeArrival));
        VERIFY_AT_LEAST(widthDb(fit, 750), 2 * widthDb(fitOf(example().measured), 750));
        VERIFY_AT_LEAST(coverage(fit, example().anechoic, logFrequencies(400, 1500, 24)), 0.9);
    }

    void inventsNoBassForATweeter() {
        SimulatedLoudspeaker tweeter = twoWayExampleLoudspeaker();
        tweeter.drivers = SimulatedLoudspeaker::Drivers::Tweeter;
        const SimulatedMeasurement scene = simulate(tweeter, {});
        const Fit fit = fitOf(scene.measured);
        VERIFY_BETWEEN(fit.unmeasuredHz.at(0).highest, 200, 900);
        VERIFY_AT_MOST(std::ranges::max(levelsDb(fit.cleaned, logFrequencies(20, 300, 12))), -35);
        VERIFY_AT_LEAST(widthDb(fit, 100), 20);
        VERIFY_AT_MOST(
            largestMagnitude(levelDifferencesDb(fit.cleaned, scene.anechoic, logFrequencies(1200, 16000, 24))), 0.5);
    }

    void marksWhatTheSweepDidNotCover() {
        const Fit fit = fitOf(simulate(twoWayExampleLoudspeaker(), {.sweepFromHz = 100}).measured);
        QVERIFY(warns(fit, FitCode::SweepBeganLate));
        VERIFY_BETWEEN(fit.unmeasuredHz.at(0).highest, 80, 200);
        VERIFY_AT_LEAST(coverage(fit, example().anechoic, logFrequencies(150, 1000, 24)), 0.9);
    }

    void saysWhyThereIsNothingToGoOn() {
        QVERIFY(fallsBack(FitInput{}, FitCode::NoSound));
        QVERIFY(fallsBack(taps({}), FitCode::NoSound));
        QVERIFY(fallsBack(taps({{48, 1}}), FitCode::NoLoudspeaker));
        QVERIFY(fallsBack(taps({{48, 1}, {288, 0.5}, {2000, 0.1}}), FitCode::NoLoudspeaker));
        QVERIFY(fallsBack(ImpulseResponse{gaussianNoise(48000), 48000}, FitCode::NoLoudspeaker));
        QVERIFY(fallsBack(ImpulseResponse{example().measured.samples, 4000}, FitCode::RateTooLow));
        const SimulatedRoom far{.sourceM = {0.8, 2.1, 1.15}, .distanceM = 4.2, .trebleReflection = 0.85};
        QVERIFY(fallsBack(simulate(twoWayExampleLoudspeaker(), far).measured, FitCode::TooFarIntoRoom));

        ImpulseResponse cut = example().measured;
        cut.samples.resize(900);
        QVERIFY(fallsBack(cut, FitCode::TooShort));
        const FarField field = farFieldOf(example().measured);
        QVERIFY(fallsBack(FitInput{{field}, {}, field.arrival.peakMs + 1}, FitCode::StartTooLate));
        QVERIFY(fallsBack(FitInput{{field}, {}, {}, field.arrival.peakMs + 0.5}, FitCode::StopTooEarly));
    }

    void leavesOutUselessEvidence() {
        const NearFieldInput treble{{}, std::make_shared<const Curve>(Curve{{2000, 20000}, {0, 0}})};
        const Fit fit = std::get<Fit>(fitLoudspeaker({{farFieldOf(example().measured), farFieldOf(taps({}))}, treble}));
        QVERIFY(warns(fit, FitCode::PositionIgnored));
        QVERIFY(warns(fit, FitCode::NearFieldIgnored));
        QVERIFY(fit.cleaned == fitOf(example().measured).cleaned);
    }

    void takesTheNearFieldAsACurveInAnyUnit() {
        const std::vector<double> hz = logFrequencies(10, 2000, 24);
        Curve curve{hz, levelsDb(twoWayExampleNearField(), hz)};
        for (double& level : curve.values)
            level += 94;
        const NearFieldInput near{{}, std::make_shared<const Curve>(curve), twoWayExampleLoudspeaker().baffle};
        const Fit fit = std::get<Fit>(fitLoudspeaker({{farFieldOf(example().measured)}, near}));
        VERIFY_AT_MOST(
            largestMagnitude(levelDifferencesDb(fit.cleaned, example().anechoic, logFrequencies(35, 400, 12))), 0.7);
    }

    void lendsItsBassToOtherAngles() {
        const Fit axis = fitOf(example().measured);
        for (const double angleDeg : {45, 170}) {
            const SimulatedMeasurement scene = twoWayExample(angleDeg);
            const Fit fit = applyFit(axis, scene.measured, axis.startMs, axis.stopMs);
            VERIFY_AT_MOST(bassErrorDb(fit.cleaned, scene.anechoic),
                           0.5 * bassErrorDb(informedGate(scene), scene.anechoic));
            VERIFY_AT_LEAST(widthDb(fit, 100), widthDb(axis, 100) + 0.3);
        }
        VERIFY_ERROR(FitCode::NothingBetweenMarkers, applyFit(axis, example().measured, 5000, 5004));
    }

    void returnsRealAnechoicFiles() {
        for (const char* name : {"ita_2way_processed", "ita_raw_tweeter", "ita_raw_woofer", "mit_optimus_pro7"}) {
            REQUIRE_DATA(file, std::string("anechoic/") + name + ".wav");
            const ImpulseResponse response = readImpulse(file).response;
            const std::vector<double> hz = logFrequencies(file.stem() == "ita_raw_tweeter" ? 800 : 100, 8000, 24);
            VERIFY_AT_MOST(rms(levelDifferencesDb(fitOf(response).cleaned, response, hz)), 0.3);
        }
    }

    void holdsRealNearFieldsInItsBand() {
        REQUIRE_DATA(data, "pairs");
        const std::vector<double> hz = logFrequencies(50, 201, 12);
        const auto worstMiss = [&](const std::filesystem::path& far, const std::vector<double>& referenceDb) {
            const Fit fit = fitOf(readImpulse(far).response);
            const std::vector<double> levels = levelsDb(fit.cleaned, hz);
            double worst = 0;
            for (std::size_t k = 0; k < hz.size(); ++k) {
                const double apartDb = levels[k] - levels.back() - referenceDb[k] + referenceDb.back();
                worst = std::max(worst, std::abs(apartDb) / widthDb(fit, hz[k]));
            }
            return worst;
        };
        // The box's size is not stated; this is a usual front for 27 litres.
        std::vector<double> nearDb = levelsDb(readImpulse(data / "caw938_distances/near.wav").response, hz);
        for (std::size_t k = 0; k < hz.size(); ++k)
            nearDb[k] += toDb(std::abs(baffleStep({280, 450}, hz[k])));
        VERIFY_AT_MOST(worstMiss(data / "caw938_distances/1m.wav", nearDb), 1);

        const Curve merge = readResponse(data.parent_path() / "text/rew_fr_v531.frd").curve;
        VERIFY_AT_MOST(
            worstMiss(data / "morel638_distances/woofer_far.wav", interpolateOverOctaves(merge.hz, merge.values, hz)),
            1);
    }

    void knowsWhatIsWrongWithRealFiles() {
        REQUIRE_DATA(spoiled, "pairs/morel638_distances/system_1m.wav");
        const std::filesystem::path data = spoiled.parent_path().parent_path().parent_path();
        const auto read = [&](const char* name) { return readImpulse(data / name).response; };
        QVERIFY(warns(fitOf(readImpulse(spoiled).response), FitCode::EnergyBeforeArrival));
        QVERIFY(fitOf(read("room/morel538_2way_1m.wav")).warnings.empty());
        VERIFY_BETWEEN(fitOf(read("room/sb26adc_tweeter_1m.wav")).unmeasuredHz.at(0).highest, 150, 300);
        VERIFY_BETWEEN(fitOf(read("text/arta_ir_de620me90_hor0.csv")).unmeasuredHz.at(0).highest, 200, 600);
        QVERIFY(fallsBack(read("room/porc_l48.wav"), FitCode::TooFarIntoRoom));
        for (const char* name : {"speech-male", "piano", "mridangam", "bendir", "bell_440", "vibraphone-C6"}) {
            const Sound sound = readSound(data / "audio" / (std::string(name) + ".wav"));
            const ImpulseResponse response{{sound.channels[0].begin(), sound.channels[0].end()}, sound.rateHz};
            QVERIFY2(std::holds_alternative<Message>(fitLoudspeaker({{farFieldOf(response)}})), name);
        }
    }
};

RAHMONIC_TEST(FitTest)
#include "FitTest.moc"
