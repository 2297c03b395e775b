// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/driver/Results.h"

#include "core/dsp/Resample.h"
#include "core/export/ResultExport.h"
#include "core/io/ImpulseExport.h"
#include "core/loudspeaker/clean/FitLifters.h"
#include "core/loudspeaker/driver/Combination.h"
#include "core/loudspeaker/driver/DriverCode.h"
#include "core/loudspeaker/driver/TimeZero.h"
#include "core/loudspeaker/fit/FitCode.h"
#include "core/loudspeaker/simulation/ExampleLoudspeakers.h"
#include "tests/support/TestSupport.h"

using namespace rahmonic;
using namespace rahmonic::test;

namespace {

Measurement measurementOf(const std::string& name, ImpulseResponse response, Role role = Role::FarField) {
    return {.name = name,
            .source = name + ".wav",
            .role = role,
            .impulse = std::make_shared<const ImpulseResponse>(std::move(response))};
}

/// A direct sound, and a reflection of half its level 5 ms later.
ImpulseResponse pulseAtMs(double ms) {
    ImpulseResponse response{std::vector<double>(4096), 48000};
    const auto index = static_cast<std::size_t>(48 * ms);
    response.samples[index] = 1;
    response.samples[index + 240] = 0.5;
    return response;
}

Driver gatedAtMs(const std::string& name, double ms) {
    return {.name = name, .clean = {Method::Gate}, .measurements = {measurementOf(name, pulseAtMs(ms))}};
}

bool warns(const Result& result, Code code) {
    return std::ranges::count(result.warnings, code, &Message::code) > 0;
}

bool states(const Result& result, const std::string& line) {
    return std::ranges::count(exportedTable(result, {}).comments, line) > 0;
}

} // namespace

class ResultsTest : public QObject {
    Q_OBJECT

    const Measurement m_axis = measurementOf("axis", twoWayExample().measured);
    const Measurement m_cone = measurementOf("cone", twoWayExampleNearField(), Role::NearCone);

private slots:
    void aNearFieldIsUsedAndNamedOrElseWarnedOf() {
        Results results;
        Driver driver{.measurements = {m_axis}};
        const Result alone = results.ofMain(driver);

        driver.measurements.push_back(m_cone);
        const Result withCone = results.ofMain(driver);
        QVERIFY(states(withCone, "Near field: cone") && withCone.cleaned->after != alone.cleaned->after);

        driver.measurements.push_back(measurementOf("port", twoWayExampleNearField(), Role::NearPort));
        const Result unsummed = results.ofMain(driver);
        QCOMPARE(unsummed.cleaned->after, withCone.cleaned->after);
        QCOMPARE(exportedTable(unsummed, {}).comments, exportedTable(withCone, {}).comments);
        QCOMPARE(unsummed.warnings.back(), Message({DriverCode::NearFieldLacksDiameter, {"cone"}}));

        driver.measurements.erase(driver.measurements.begin() + 1);
        QVERIFY(warns(results.ofMain(driver), DriverCode::NearFieldLacksCone));
        driver.clean.method = Method::Gate;
        QVERIFY(warns(results.ofMain(driver), DriverCode::EvidenceNeedsFit));
    }

    void aDistanceThatTheFitRefusesIsNotInTheHeader() {
        ImpulseResponse tooShort{std::vector<double>(60), 48000};
        tooShort.samples[50] = 1;
        const Result result = Results().ofMain(
            {.measurements = {m_axis, measurementOf("short", tooShort), measurementOf("again", *m_axis.impulse)}});
        QVERIFY(warns(result, FitCode::PositionIgnored));
        QVERIFY(states(result, "Other distance: again") && !states(result, "Other distance: short"));
    }

    void everyMemberIsTheSameAloneAsInItsSet() {
        Driver driver{.measurements = {m_axis, measurementOf("ver 0", twoWayExample(5).measured),
                                       measurementOf("hor 60", twoWayExample(60).measured), m_cone}};
        driver.measurements[1].plane = Plane::Vertical;
        driver.measurements[2].angleDeg = 60;
        for (const bool spliced : {false, true}) {
            driver.splice.exported = spliced;
            const ResultSet set = Results().ofSet(driver).value();
            QCOMPARE(set.members.size(), 3U);
            for (std::size_t i = 0; i < 3; ++i) {
                const Result alone = Results().of(driver, driver.measurements[i], bassInSets(driver));
                QCOMPARE(formatTable(exportedTable(alone, {})), formatTable(exportedTable(set.members[i], {})));
                QCOMPARE(states(alone, "Bass model: axis"), i > 0);
            }
        }
    }

    void anAngleAtAHigherRateEndsWithItsAxis() {
        const ImpulseResponse& measured = *m_axis.impulse;
        const double rateHz = measured.rateHz;
        Driver driver{.measurements = {m_axis, measurementOf("fast", {resample(measured.samples, rateHz, 2 * rateHz),
                                                                      2 * rateHz, measured.startMs})}};
        driver.measurements[1].angleDeg = 10;
        const Result result = Results().of(driver, driver.measurements[1]);
        VERIFY_BETWEEN(exportedResponse(result, {}).hz.back(), 0.49 * rateHz, 0.5 * rateHz);
        VERIFY_AT_LEAST(exportedResponse(result, {.stage = Stage::Unwindowed}).hz.back(), 0.98 * rateHz);
        QVERIFY(warns(result, DriverCode::EndsAtAxisRate));
    }

    void onlyWhatBearsOnTheCleaningCostsANewOne() {
        Results results;
        Driver driver{.measurements = {m_axis}};
        const auto first = results.ofMain(driver).cleaned;
        driver.offsetDb = 3;
        driver.timeZeroMs = 1;
        driver.name = "renamed";
        QCOMPARE(results.ofMain(driver).cleaned, first);
        QCOMPARE(results.ofMain(driver).adjustment.offsetDb, 3);
        driver.clean.fit.box = BoxType::Sealed;
        const auto second = results.ofMain(driver).cleaned;
        QVERIFY(second->after != first->after);
        results.keepOnly({});
        QVERIFY(results.ofMain(driver).cleaned != second);
    }

    void aRememberedFitEqualsOneFromNothing() {
        Driver driver{.measurements = {m_axis}};
        CleanSettings& clean = driver.clean;
        const Cleaned found = *Results().ofMain(driver).cleaned;
        const ReflectionSpan wall = found.fit->spans.front();
        const auto spansFrom = [&](double ms) { return std::vector<ReflectionSpan>{{wall.fromMs + ms, wall.toMs}}; };
        const std::vector<std::function<void()>> edits{
            [] {},
            [&] { clean.fitLifters = {fitLifterAt(wall.toMs - 0.5, {})}; },
            [&] { clean.fitLifters[0].lengthMs += 0.5; },
            [&] { clean.stopMs = found.gate.stopMs + 1; },
            [&] { clean.fit.spans = spansFrom(0.3); },
            [&] { clean.fit.spans = spansFrom(-1); },
            [&] { clean.fit.spans = spansFrom(-1.01); },
            [&] { clean.fit.spans = spansFrom(-1.5); },
            [&] { clean.fitLifters.push_back(fitLifterAt(0.8, {})); },
            [&] { clean.fitLifters[1].positionMs = 1; },
            [&] { clean.fitLifters[1].enabled = false; },
            [&] { clean.startMs = found.gate.startMs + 0.1; },
            [&] { clean.fit.box = BoxType::Sealed; },
            [&] { driver.measurements[0].distanceM = 0.7; },
            [&] { driver.measurements.push_back(m_cone); },
            [&] { driver.baffle = Baffle{}; },
            [&] { driver.measurements.push_back(measurementOf("again", twoWayExample(5).measured)); },
            [&] { clean = {}; }};
        Results results;
        for (const auto& edit : edits) {
            edit();
            const Result remembered = results.ofMain(driver);
            const Result fresh = Results().ofMain(driver);
            QVERIFY(fresh.cleaned->fit);
            QCOMPARE(remembered.cleaned->after, fresh.cleaned->after);
            QCOMPARE(remembered.cleaned->fit->band.lowDb, fresh.cleaned->fit->band.lowDb);
            QCOMPARE(remembered.cleaned->fit->band.highDb, fresh.cleaned->fit->band.highDb);
            QCOMPARE(formatTable(exportedTable(remembered, {})), formatTable(exportedTable(fresh, {})));
            QCOMPARE(remembered.warnings, fresh.warnings);
        }
    }

    void onlyWhatBearsOnTheInferenceCostsANewOne() {
        FitMemory memory;
        FitInput input{{{m_axis.impulse, findArrival(*m_axis.impulse)}}};
        const Fit found = std::get<Fit>(fitLoudspeaker(input, {}, memory));
        const auto first = memory.findingsOf(input, {});
        const ReflectionSpan wall = found.spans.front();
        input.stopMs = found.stopMs + 1;
        input.edit = fitEditOf(std::array{fitLifterAt(wall.toMs, {})});
        QVERIFY(memory.findingsOf(input, {.spans = found.spans}) == first);
        QVERIFY(memory.findingsOf(input, {.spans = {{{wall.fromMs + 1, wall.toMs + 1}}}}) == first);

        const FitSettings earlier{.spans = {{{2.45, 3.05}}}};
        const auto second = memory.findingsOf(input, earlier);
        QVERIFY(std::get<Fit>(fitLoudspeaker(input, earlier, memory)).model != found.model);
        QVERIFY(memory.findingsOf(input, {.spans = {{{2.55, 3.15}, wall}}}) == second);
        QVERIFY(memory.findingsOf(input, {}) == first);
    }

    void theDoubtsOfTheAxisAreThoseOfEveryAngle() {
        Driver driver{.measurements = {m_axis, measurementOf("hor 30", twoWayExample(30).measured)}};
        driver.measurements[1].angleDeg = 30;
        driver.clean.stopMs = Results().ofMain(driver).cleaned->gate.stopMs + 3;
        const ResultSet set = Results().ofSet(driver).value();
        const auto doubtsOf = [](const Result& result) {
            std::vector<std::string> lines = exportedTable(result, {}).comments;
            std::erase_if(lines, [](const std::string& line) { return !line.starts_with("Doubt: "); });
            return lines;
        };
        QCOMPARE(doubtsOf(set.members.at(0)).size(), 1U);
        QCOMPARE(doubtsOf(set.members.at(1)), doubtsOf(set.members.at(0)));
        QCOMPARE(std::ranges::count(set.warnings, Code(FitCode::StopAfterReflection), &Message::code), 1);
    }

    void onlyDriversThatArriveTogetherShareATimeZero() {
        Results results;
        std::vector drivers{gatedAtMs("woofer", 10.5), gatedAtMs("tweeter", 10), gatedAtMs("unrelated", 1)};
        shareTimeZeros(drivers, {}, results);
        VERIFY_NEAR(results.timeZeroMs(drivers[0]), 10, 1e-6);
        QCOMPARE(results.timeZeroMs(drivers[1]), results.timeZeroMs(drivers[0]));
        VERIFY_NEAR(results.timeZeroMs(drivers[2]), 1, 1e-6);

        const std::array open{std::make_shared<const Driver>(drivers[0])};
        std::vector later{gatedAtMs("earlier", 9), gatedAtMs("far off", 30)};
        shareTimeZeros(later, open, results);
        QCOMPARE(later[0].timeZeroMs, drivers[0].timeZeroMs);
        QVERIFY(!later[1].timeZeroMs);

        const auto sumWith = [&](const Driver& other) {
            return combinedResult({}, std::array{results.ofMain(drivers[0]), results.ofMain(other)}, {});
        };
        QVERIFY(sumWith(drivers[1]).warnings.empty());
        QVERIFY(warns(sumWith(drivers[2]), DriverCode::OtherTimeZero));
    }

    void aPhaseThatWouldAliasIsWarnedOf() {
        Driver driver = gatedAtMs("woofer", 10);
        QVERIFY(!aliasingWarning(Results().ofMain(driver), {}));
        driver.timeZeroMs = 0;
        const Result result = Results().ofMain(driver);
        const double fromHz = std::get<double>(aliasingWarning(result, {}).value().arguments.at(0).value);
        const Response rows = exportedResponse(result, {});
        for (std::size_t k = 1; k < rows.hz.size(); ++k)
            QCOMPARE(std::abs(rows.phaseDeg[k] - rows.phaseDeg[k - 1]) > 180, rows.hz[k - 1] > fromHz);
        QVERIFY(!aliasingWarning(result, {.pointsPerOctave = 384}));
        QVERIFY(!aliasingWarning(result, {.toHz = 2000}));
        QVERIFY(!aliasingWarning(result, {.curve = ExportedCurve::UnwrappedPhase}));
    }

    void unrelatedFilesInABatchAreNoEvidenceForEachOther() {
        const Scratch scratch;
        writeImpulse(scratch / "one.wav", *m_axis.impulse);
        writeImpulse(scratch / "other.wav", twoWayExample(40).measured);
        const std::string in = toUtf8(scratch / "");
        const CliResult shared = runCli({"batch", in, "--out-dir", toUtf8(scratch / "shared")});
        QVERIFY2(shared.status == 0 && shared.out.contains("other: no angle"), qPrintable(shared.out + shared.err));
        const std::string text = contentsOf(scratch / "shared/other.frd");
        QVERIFY(text.find("Other distance") == std::string::npos);
        QVERIFY(text.find("One window for the 2 files") != std::string::npos);

        QCOMPARE(runCli({"batch", in, "--own-windows", "--delay", "3", "--out-dir", toUtf8(scratch / "own")}).status,
                 0);
        runCli({"clean", toUtf8(scratch / "other.wav"), "--delay", "3", "-o", toUtf8(scratch / "own/alone.frd")});
        QCOMPARE(contentsOf(scratch / "own/other.frd"), contentsOf(scratch / "own/alone.frd"));
    }

    void aFileThatArrivesElsewhereKeepsItsOwnWindowInABatch() {
        const Scratch scratch;
        ImpulseResponse cramped = pulseAtMs(1);
        cramped.samples[48 + 100] = 0.5;
        writeImpulse(scratch / "a.wav", cramped);
        writeImpulse(scratch / "b.wav", pulseAtMs(10));
        const CliResult batch = runCli({"batch", toUtf8(scratch / ""), "--out-dir", toUtf8(scratch / "out")});
        QVERIFY(batch.out.contains("no common time zero") && batch.err.contains("relative timing is lost"));
        QCOMPARE(runCli({"clean", toUtf8(scratch / "b.wav"), "-o", toUtf8(scratch / "out/alone.frd")}).status, 0);
        QCOMPARE(contentsOf(scratch / "out/b.frd"), contentsOf(scratch / "out/alone.frd"));
    }

    void aResponseAddsInPhaseWithItsOwnExport() {
        const Scratch scratch;
        const std::string wav = toUtf8(scratch / "a.wav");
        const std::string frd = toUtf8(scratch / "a.frd");
        writeImpulse(scratch / "a.wav", pulseAtMs(10));
        QCOMPARE(runCli({"clean", wav, "--method", "gate", "-o", frd}).status, 0);
        QCOMPARE(runCli({"compare", wav, frd, "--method", "gate", "-o", toUtf8(scratch / "sum.frd")}).status, 0);
        const auto rows = numberRows(scratch / "sum.frd");
        VERIFY_AT_LEAST(rows.size(), 500);
        for (const std::vector<double>& row : rows)
            VERIFY_NEAR(row[1], 6.02, 0.01);
    }

    void aBatchReadsTheFolderThatItWrote() {
        const Scratch scratch;
        writeImpulse(scratch / "w hor 0.wav", pulseAtMs(2));
        const std::string mats = toUtf8(scratch / "mat");
        QCOMPARE(runCli({"batch", toUtf8(scratch / ""), "--format", "mat", "--out-dir", mats}).status, 0);
        QCOMPARE(runCli({"batch", mats, "--out-dir", toUtf8(scratch / "frd")}).status, 0);
        VERIFY_NEAR(numberRows(scratch / "frd/w hor 0.frd").at(400)[1], 0, 0.05);
    }
};

RAHMONIC_TEST(ResultsTest)
#include "ResultsTest.moc"
