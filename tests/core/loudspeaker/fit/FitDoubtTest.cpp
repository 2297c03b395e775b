// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/io/Import.h"
#include "core/loudspeaker/clean/Clean.h"
#include "core/loudspeaker/driver/NearField.h"
#include "core/loudspeaker/driver/NearFieldGuess.h"
#include "core/loudspeaker/fit/FitCode.h"
#include "core/loudspeaker/simulation/ExampleLoudspeakers.h"
#include "tests/support/FitTrials.h"
#include "tests/support/TestSupport.h"

#include <numeric>

using namespace rahmonic;
using namespace rahmonic::test;

/// What the fit claims must react to what speaks against it.
class FitDoubtTest : public QObject {
    Q_OBJECT

    static Fit fitOf(const FitInput& input, const FitSettings& settings = {}) {
        return std::get<Fit>(fitLoudspeaker(input, settings));
    }

    static const Message* warningOf(const Fit& fit, FitCode code) {
        const auto found = std::ranges::find(fit.warnings, Code(code), &Message::code);
        return found != fit.warnings.end() ? &*found : nullptr;
    }

    static double widthDb(const Fit& fit, double hz) {
        return interpolate(fit.band.hz, fit.band.highDb, hz) - interpolate(fit.band.hz, fit.band.lowDb, hz);
    }

    static void addRealFiles() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"pairs/morel638_distances/system_50cm.wav", "pairs/morel638_distances/system_30cm.wav",
                                 "pairs/morel638_distances/woofer_far.wav", "pairs/caw938_distances/30cm.wav",
                                 "pairs/caw938_distances/1m.wav", "room/morel538_2way_1m.wav",
                                 "room/morel938_2way_1m.wav", "room/dayton_vifa_2way_1m.wav"})
            QTest::newRow(name) << name;
    }

private slots:
    void aFileCutAtItsPeakIsRefused_data() { addRealFiles(); }

    void aFileCutAtItsPeakIsRefused() {
        QFETCH(QString, name);
        REQUIRE_DATA(file, name.toStdString());
        ImpulseResponse cut = readImpulse(file).response;
        cut.samples.erase(cut.samples.begin(), cut.samples.begin() + std::lround(cut.indexAt(findArrival(cut).peakMs)));
        const Cleaned cleaned = clean(std::make_shared<const ImpulseResponse>(cut), surveyOf(cut), {});
        QVERIFY(cleaned.fallback && cleaned.fallback->is(FitCode::FileStartsLate));
    }

    void theLeadInAndFaintNoiseMoveNothing_data() { addRealFiles(); }

    void theLeadInAndFaintNoiseMoveNothing() {
        QFETCH(QString, name);
        REQUIRE_DATA(file, name.toStdString());
        const ImpulseResponse response = readImpulse(file).response;
        const Fit fit = fitOf({{farFieldOf(response)}});
        const std::vector<double> hz = logFrequencies(40, 16000, 12);

        ImpulseResponse padded = response;
        padded.samples.insert(padded.samples.begin(), 4800, 0);
        padded.startMs = response.timeMs(-4800);
        VERIFY_AT_MOST(largestMagnitude(levelDifferencesDb(fitOf({{farFieldOf(padded)}}).cleaned, fit.cleaned, hz)),
                       1e-3);

        ImpulseResponse trimmed = response;
        const std::ptrdiff_t dropped = std::lround(response.indexAt(findArrival(response).peakMs - 3));
        trimmed.samples.erase(trimmed.samples.begin(), trimmed.samples.begin() + dropped);
        trimmed.startMs = response.timeMs(static_cast<double>(dropped));
        ImpulseResponse noisy = response;
        const double level = fromDb(-80) * largestMagnitude(response.samples);
        std::ranges::transform(noisy.samples, gaussianNoise(noisy.samples.size()), noisy.samples.begin(),
                               [&](double sample, double noise) { return sample + level * noise; });
        for (const ImpulseResponse& changed : {trimmed, noisy}) {
            const Fit other = fitOf({{farFieldOf(changed)}});
            VERIFY_NEAR(other.stopMs, fit.stopMs, 0.5);
            VERIFY_AT_LEAST(coverage(other, fit.cleaned, hz), 0.95);
        }
    }

    void aSpanDraggedOffItsReflectionEarnsNothing() {
        REQUIRE_DATA(file, "pairs/morel638_distances/system_50cm.wav");
        const FitInput input{{farFieldOf(readImpulse(file).response)}};
        const Fit found = fitOf(input);
        std::vector<ReflectionSpan> spans = found.spans;
        spans.front() = {spans.front().fromMs + 1.9, spans.front().toMs + 1.9};
        const Fit dragged = fitOf(input, {.spans = spans});
        QVERIFY(warningOf(dragged, FitCode::StopAfterReflection) != nullptr);
        VERIFY_AT_LEAST(dragged.trusted ? dragged.trusted->fromHz : HUGE_VAL, found.trusted.value().fromHz);
        VERIFY_AT_LEAST(widthDb(dragged, 1000), 2 * widthDb(found, 1000));
    }

    void aNearFieldOfAnotherLoudspeakerIsNamedAndWidensTheBand() {
        Trial trial(3, Scenery::Tidy, BoxType::Vented);
        trial.input.farFields.front().name = "far";
        const Fit alone = fitOf(trial.input);
        trial.addNearField(true);
        QVERIFY(fitOf(trial.input).warnings.empty());

        trial.loudspeaker = twoWayExampleLoudspeaker();
        trial.loudspeaker.portHz = 110;
        trial.addNearField(true);
        const Fit mixed = fitOf(trial.input);
        const Message* warning = warningOf(mixed, FitCode::PositionDisagrees);
        QVERIFY(warning != nullptr && warning->arguments.front() == Argument("far"));
        VERIFY_AT_LEAST(coverage(mixed, alone.cleaned, logFrequencies(60, 200, 12)), 0.9);
    }

    void aRealNearFieldThatDisagreesIsNamed() {
        REQUIRE_DATA(folder, "pairs/morel638_distances");
        const auto near = [&](const char* name, Role role, double diameterMm) {
            return Measurement{.role = role,
                               .diameterMm = diameterMm,
                               .impulse = std::make_shared<const ImpulseResponse>(readImpulse(folder / name).response)};
        };
        // The woofer's near field was measured without the system's crossover.
        FitInput input{{farFieldOf(readImpulse(folder / "system_50cm.wav").response)}};
        const Fit alone = fitOf(input);
        input.nearField = nearFieldEvidence(
            std::array{near("woofer_near.wav", Role::NearCone, 125), near("port_near.wav", Role::NearPort, 50)},
            Baffle{200, 350});
        const Fit both = fitOf(input);
        QVERIFY(warningOf(both, FitCode::NearFieldDisagrees) != nullptr);
        VERIFY_AT_LEAST(both.trusted.value().fromHz, alone.trusted.value().fromHz);
    }

    void nearFieldsAreRecognisedWithoutTheirNames() {
        REQUIRE_DATA(folder, "pairs");
        const auto guess = [&](const char* name) {
            const auto response = std::make_shared<const ImpulseResponse>(readImpulse(folder / name).response);
            return guessNearField({.name = "take 3", .impulse = response}, surveyOf(*response));
        };
        QVERIFY(guess("caw938_distances/near.wav") == Role::NearCone);
        QVERIFY(guess("morel638_distances/woofer_near.wav") == Role::NearCone);
        for (const char* name :
             {"caw938_distances/30cm.wav", "caw938_distances/1m.wav", "morel638_distances/system_30cm.wav"})
            QVERIFY2(!guess(name), name);
    }

    void aRisingWooferHasItsCornerInTheBass() {
        REQUIRE_DATA(file, "../scoring/real_rooms/nf_sb15/room.wav");
        VERIFY_BETWEEN(fitOf({{farFieldOf(readImpulse(file).response)}}).report.f6Hz.value().value, 30, 100);
    }

    void aSpoiledTakeIsNamedAndLeftOut() {
        REQUIRE_DATA(folder, "pairs/morel638_distances");
        FitInput input{{farFieldOf(readImpulse(folder / "system_50cm.wav").response)}};
        const Fit alone = fitOf(input);
        input.farFields.push_back(farFieldOf(readImpulse(folder / "system_1m.wav").response));
        input.farFields.back().name = "1 m";
        const Fit both = fitOf(input);
        const Message* warning = warningOf(both, FitCode::PositionSpoiled);
        QVERIFY(warning != nullptr && warning->arguments.front() == Argument("1 m"));
        QVERIFY(both.cleaned == alone.cleaned);
    }

    void theConeAloneTellsTheTuning() {
        REQUIRE_DATA(folder, "pairs/morel638_distances");
        const auto cone = std::make_shared<const ImpulseResponse>(readImpulse(folder / "woofer_near.wav").response);
        const std::vector<double> hz = logFrequencies(20, 80, 48);
        const std::vector<double> levels = levelsDb(*cone, hz);
        const double notchHz = hz[static_cast<std::size_t>(std::ranges::min_element(levels) - levels.begin())];
        const Fit fit = fitOf({{farFieldOf(readImpulse(folder / "woofer_far.wav").response)}, NearFieldInput{cone}});
        QVERIFY(fit.report.nearFieldLacksPort);
        VERIFY_NEAR(fit.report.tuningHz.value().value / notchHz, 1, 0.08);
    }

    void theReportsIntervalsHoldTheTruth() {
        constexpr int count = 24;
        int rightKind = 0;
        double claimed = 0;
        int tunings = 0;
        int tuningsHeld = 0;
        int cornersHeld = 0;
        for (int seed = 0; seed < count; ++seed) {
            const Trial trial(9001 + seed, Scenery::Tidy, seed % 3 == 0 ? BoxType::Sealed : BoxType::Vented);
            const FitReport report = fitOf(trial.input).report;
            QVERIFY(report.next == NextMeasurement::NearField);
            claimed += report.kinds.front().probability;
            rightKind += report.kinds.front().box == trial.loudspeaker.box ? 1 : 0;
            if (report.tuningHz && trial.loudspeaker.box == BoxType::Vented) {
                ++tunings;
                tuningsHeld += report.tuningHz->interval.contains(trial.loudspeaker.portHz) ? 1 : 0;
            }
            const std::vector<double> reference = levelsDb(
                trial.scene.anechoic, logFrequencies(report.referenceHz.lowest, report.referenceHz.highest, 48));
            const double f6Db =
                std::reduce(reference.begin(), reference.end()) / static_cast<double>(reference.size()) - 6;
            const Range f6Hz = report.f6Hz.value().interval;
            const std::vector<double> edges = levelsDb(trial.scene.anechoic, std::array{f6Hz.lowest, f6Hz.highest});
            cornersHeld += Range{edges[0], edges[1]}.contains(f6Db) ? 1 : 0;
        }
        qInfo("of %d: %d kinds right, %d F6 held; %d of %d tunings held", count, rightKind, cornersHeld, tuningsHeld,
              tunings);
        // Two standard errors of so many guesses.
        VERIFY_NEAR(rightKind, claimed, 2 * std::sqrt(claimed * (1 - claimed / count)));
        VERIFY_AT_LEAST(cornersHeld, 0.85 * count);
        VERIFY_AT_LEAST(tuningsHeld, 0.85 * tunings);
    }

    void aBoxsBassIsTheSameAllRoundAndADipolesIsNot() {
        const SimulatedMeasurement scene = twoWayExample();
        ImpulseResponse rear = scene.measured;
        for (double& sample : rear.samples)
            sample *= 0.5;
        const auto apartDb = [&](BoxType box, double hz) {
            const Fit axis = fitOf({{farFieldOf(scene.measured)}}, {.box = box});
            return levelDifferencesDb(applyFit(axis, rear, axis.startMs, axis.stopMs).cleaned, axis.cleaned,
                                      std::array{hz})[0];
        };
        VERIFY_NEAR(apartDb(BoxType::Unknown, 30), 0, 0.3);
        VERIFY_NEAR(apartDb(BoxType::Unknown, 400), -6, 0.3);
        VERIFY_NEAR(apartDb(BoxType::Dipole, 30), -6, 0.3);

        for (double& sample : rear.samples)
            sample *= -2;
        const Fit axis = fitOf({{farFieldOf(scene.measured)}});
        QVERIFY(warningOf(applyFit(axis, rear, axis.startMs, axis.stopMs), FitCode::BassLikeDipole) != nullptr);
    }
};

RAHMONIC_TEST(FitDoubtTest)
#include "FitDoubtTest.moc"
