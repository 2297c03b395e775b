// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/export/SeveralExports.h"
#include "core/export/Variants.h"
#include "core/io/Import.h"
#include "core/loudspeaker/driver/Alignment.h"
#include "core/loudspeaker/driver/DriverCode.h"
#include "core/loudspeaker/driver/ModelledBass.h"
#include "core/loudspeaker/simulation/ExampleLoudspeakers.h"
#include "core/project/Items.h"
#include "tests/support/Responses.h"
#include "tests/support/TestSupport.h"

using namespace rahmonic;
using namespace rahmonic::test;

namespace {

Driver pulse(const char* name, Tap tap, double rateHz = 48000) {
    return {.name = name,
            .clean = {.method = Method::None},
            .measurements = {
                {.name = name, .impulse = std::make_shared<const ImpulseResponse>(taps({tap}, 4096, rateHz))}}};
}

Driver curve(const char* name, Curve points, Role role = Role::Response) {
    return {.name = name,
            .measurements = {{.name = name, .role = role, .curve = std::make_shared<const Curve>(std::move(points))}}};
}

Project projectOf(std::vector<Driver> drivers) {
    Project project;
    for (Driver& driver : drivers) {
        driver.id = project.takeId();
        for (Measurement& measurement : driver.measurements)
            measurement.id = project.takeId();
        project.drivers.push_back(std::make_shared<const Driver>(std::move(driver)));
    }
    return project;
}

} // namespace

/// Work on several measurements at once.
class SeveralTest : public QObject {
    Q_OBJECT

private slots:
    void levelsAreAlignedOverTheBand() {
        Driver loud = pulse("loud", {96, 0.1}, 96000);
        loud.splOffsetDb = 100;
        loud.offsetDb = 3;
        // 6 dB an octave through 0 dB at 1 kHz, so its mean from 1 to 4 kHz is 6 dB.
        const Project project =
            projectOf({pulse("first", {48, 0.5}), loud, curve("slope", {{250, 8000}, {-12, 18}, {}})});
        Results results;
        const Driver& first = *project.drivers[0];
        Aligned aligned = alignedOffsetsDb(project.drivers, first, {4000, 1000}, results);
        QVERIFY(aligned.errors.empty());
        QCOMPARE(aligned.values.at(1), 0.0);
        VERIFY_NEAR(aligned.values.at(3), toDb(0.5) - 80, 1e-6);
        VERIFY_NEAR(aligned.values.at(5), toDb(0.5) - 6, 1e-6);

        aligned = alignedOffsetsDb(project.drivers, first, {500, 500, 90}, results);
        VERIFY_NEAR(aligned.values.at(1), 90 - toDb(0.5), 1e-6);
        VERIFY_NEAR(aligned.values.at(5), 96, 1e-6);
    }

    void theMeasurementThatIsShownIsTheOneThatIsAligned() {
        Driver both = pulse("two takes", {48, 1});
        both.measurements.push_back(pulse("quiet", {48, 0.1}).measurements.front());
        both.measurements.back().role = Role::NearPort;
        const Project project = projectOf({pulse("reference", {48, 1}), both});
        const Driver& driver = *project.drivers[1];
        Results results;
        const std::array shown{driver.measurements.back().id};
        VERIFY_NEAR(alignedOffsetsDb(project.drivers, *project.drivers[0], {}, results, shown).values.at(driver.id), 20,
                    1e-6);
    }

    void whatCannotBeAlignedIsNamedAndLeft() {
        const Project project = projectOf({pulse("first", {48, 1}), curve("tweeter", {{1000, 20000}, {80, 80}, {}}),
                                           curve("ohms", {{10, 20000}, {8, 8}, {}}, Role::Impedance),
                                           pulse("slow", {4, 1}, 3000), curve("far", {{10, 20000}, {250, 250}, {}})});
        Results results;
        const Aligned aligned = alignedOffsetsDb(project.drivers, *project.drivers[0], {}, results);
        QCOMPARE(aligned.values.size(), 1U);
        QCOMPARE(aligned.errors.size(), 4U);
        const std::array codes{DriverCode::BandNotCovered, DriverCode::NoLevelToAlign, DriverCode::BandNotCovered,
                               DriverCode::TooFarToAlign};
        for (std::size_t i = 0; i < codes.size(); ++i) {
            QVERIFY(aligned.errors[i].is(codes[i]));
            QCOMPARE(aligned.errors[i].source, project.drivers[i + 1]->name);
        }
        VERIFY_ERROR(DriverCode::BandNotCovered, alignedOffsetsDb(project.drivers, *project.drivers[1], {}, results));
        VERIFY_ERROR(DriverCode::NoArrivalToAlign, alignedDelaysMs(project.drivers, *project.drivers[1], results));
    }

    void alignedArrivalsHaveOnePhase() {
        std::vector drivers{pulse("early", {48, 1}), pulse("late", {120, 1}), pulse("alone", {960, 1})};
        drivers[0].delayMs = 0.25;
        drivers[1].timeZeroMs = 1;
        const Project project = projectOf(drivers);
        Results results;
        const Aligned aligned = alignedDelaysMs(project.drivers, *project.drivers[0], results);
        for (const SharedDriver& each : project.drivers) {
            Driver driver = *each;
            driver.delayMs = aligned.values.at(driver.id);
            const Response response = exportedResponse(results.ofMain(driver), {.fromHz = 1000, .toHz = 1000});
            VERIFY_NEAR(valuesOf(response, ResponsePart::Phase).at(0), -90, 1e-3);
        }
    }

    void aFrozenCurveStaysWhatTheFitWas() {
        Driver driver{
            .name = "box", .offsetDb = 3, .delayMs = 0.1, .inverted = true, .splOffsetDb = 90, .smoothing = 6};
        driver.measurements = {
            {.name = "box", .impulse = std::make_shared<const ImpulseResponse>(twoWayExample().measured)}};
        Project project = projectOf({driver});
        Results results;
        const Result live = results.ofMain(*project.drivers[0]);
        const Result kept = results.ofMain(frozen(recordsOf(project, std::vector<Id>{1}).at(0), "kept", results));

        const ExportSettings rows{.fromHz = 20, .toHz = 20000};
        VERIFY_AT_MOST(largestDifference(exportedResponse(kept, rows).levelDb, exportedResponse(live, rows).levelDb),
                       0.05);
        const ExportSettings raw{.toHz = 20000, .smoothing = 0};
        const Response before = exportedResponse(live, raw);
        const Response after = exportedResponse(kept, raw);
        for (std::size_t k = 0; k < before.hz.size(); ++k)
            VERIFY_NEAR(wrapDegrees(after.phaseDeg.at(k) - before.phaseDeg[k]), 0, 1e-3);
        QVERIFY(kept.adjustment.splOffsetDb && !kept.measurement.impulse);
        QVERIFY(kept.measurement.note.find("Method: fit") != std::string::npos);
        VERIFY_BETWEEN(modelledBelowHz(live), 100, 400);
        QCOMPARE(modelledBelowHz(kept), modelledBelowHz(live));

        project.combinedCurves = {{"twice", CurveOperation::Sum, {1, 1}}};
        const ExportRecord sum = recordsOf(project, std::vector{idOfCombinedCurve(0)}).at(0);
        QCOMPARE(frozen(sum, "kept", results).measurements[0].modelledBelowHz, modelledBelowHz(live));
        QCOMPARE(unusedDriverName(project.drivers, "box"), "box 2");
    }

    void itemsOfEveryKindCloseTogether() {
        Driver set = pulse("set", {48, 1});
        set.measurements.push_back(set.measurements[0]);
        Project project = projectOf({set, pulse("single", {48, 1}), pulse("stays", {48, 1})});
        project.combinedCurves = {{"a"}, {"b"}, {"c"}};
        const SharedDriver untouched = project.drivers[2];
        closeItems(project, std::vector<Id>{2, 5, idOfCombinedCurve(0), idOfCombinedCurve(2), idOfCombinedCurve(3)});
        QCOMPARE(project.drivers.size(), 2U);
        QCOMPARE(project.drivers[0]->measurements.size(), 1U);
        QCOMPARE(project.drivers[0]->measurements[0].id, 3);
        QVERIFY(project.drivers[1] == untouched);
        QVERIFY(project.combinedCurves == std::vector<CombinedCurve>{{"b"}});
    }

    void anExportGoesOnPastAFailureAndSparesSources() {
        const Scratch scratch;
        std::vector drivers{pulse("a", {48, 1}), pulse("b", {48, 1}), pulse("c", {960, 0.5})};
        drivers[1].measurements[0].source = toUtf8(scratch.write("b.frd", "mine"));
        const Project project = projectOf(drivers);
        std::vector<ExportRecord> records = recordsOf(project, std::vector<Id>{1, 2, 3, 5});
        for (ExportRecord& record : records)
            record.file = curveNameOf(record) + ".frd";
        Results results;
        const ExportOutcome outcome = writeExports(scratch / "", records, project, results);
        QCOMPARE(outcome.written.size(), 2U);
        QCOMPARE(outcome.errors.size(), 1U);
        QCOMPARE(contentsOf(scratch / "b.frd"), "mine");
        VERIFY_NEAR(numberRows(scratch / "c.frd").at(100).at(1), toDb(0.5), 1e-3);
        QCOMPARE(std::ranges::count(outcome.warnings, Code(DriverCode::OtherTimeZero), &Message::code), 1);
    }

    void aNoteGoesIntoTheHeaderAndMisleadsNoReader() {
        const Scratch scratch;
        Project project = projectOf({pulse("a", {48, 1})});
        setNote(project, 2, "Sens Factor =-1.2dB\n100 200\nsample values on dB scale, sample rate 8000");
        Results results;
        ExportRecord record = recordsOf(project, std::vector<Id>{1}).at(0);
        writeExport(scratch / "a.frd", record, results);
        QVERIFY(contentsOf(scratch / "a.frd").find("* Note: 100 200\n") != std::string::npos);
        QVERIFY(importFile(scratch / "a.frd").kind == FileKind::Response);
        record.settings.curve = ExportedCurve::Impulse;
        writeExport(scratch / "a.txt", record, results);
        VERIFY_NEAR(readImpulse(scratch / "a.txt").response.rateHz, 48000, 1e-6);
    }
};

RAHMONIC_TEST(SeveralTest)
#include "SeveralTest.moc"
