// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/dsp/Spectrum.h"
#include "core/export/Batch.h"
#include "core/export/Redo.h"
#include "core/io/ImpulseExport.h"
#include "core/io/IoCode.h"
#include "core/loudspeaker/driver/Combination.h"
#include "core/loudspeaker/driver/DriverCode.h"
#include "core/loudspeaker/driver/TimeZero.h"
#include "core/loudspeaker/simulation/ExampleLoudspeakers.h"
#include "core/project/Loading.h"
#include "tests/support/TestSupport.h"

using namespace rahmonic;
using namespace rahmonic::test;

namespace {

/// A direct sound, and a reflection of 0.5 at sample 720.
Measurement pulseAt(const std::string& name, std::size_t index, double gain) {
    ImpulseResponse response{std::vector<double>(4096), 48000};
    response.samples[index] = gain;
    response.samples[720] = 0.5;
    return {.name = name, .impulse = std::make_shared<const ImpulseResponse>(response)};
}

std::vector<PolarGroup> gatedGroups(std::vector<Measurement> measurements) {
    std::vector<PolarGroup> groups = groupByName(std::move(measurements));
    for (PolarGroup& group : groups)
        group.driver.clean.method = Method::Gate;
    return groups;
}

BatchReport exportAll(std::vector<PolarGroup> groups, const BatchSettings& settings, const Progress& progress = {}) {
    Results results;
    std::vector<Driver*> drivers(groups.size());
    std::ranges::transform(groups, drivers.begin(), [](PolarGroup& group) { return &group.driver; });
    shareTimeZeros(drivers, {}, results);
    return exportSets(std::move(groups), settings, results, progress);
}

std::vector<PolarGroup> groupsIn(const std::filesystem::path& path) {
    Loaded loaded = load({&path, 1}, {.onlyResponses = true}).value();
    return polarGroupsOf(loaded.drivers, loaded.warnings);
}

std::vector<double> rowNear(const std::filesystem::path& file, double hz) {
    return std::ranges::min(numberRows(file), {}, [hz](const auto& row) { return std::abs(row[0] - hz); });
}

std::ptrdiff_t countOf(const std::vector<Message>& messages, Code code) {
    return std::ranges::count(messages, code, &Message::code);
}

Directivity patternOf(const std::function<double(double)>& gainAt, int fromDeg, int toDeg, int stepDeg) {
    std::vector<AngleCurve> curves;
    for (const Plane plane : {Plane::Horizontal, Plane::Vertical}) {
        for (int angle = fromDeg; angle <= toDeg; angle += stepDeg) {
            const double db = toDb(std::abs(gainAt(angle / degreesPerRadian)));
            curves.push_back({plane, static_cast<double>(angle), {{100, 1000}, {db, db}}});
        }
    }
    return directivityOf(curves);
}

} // namespace

class PolarSetTest : public QObject {
    Q_OBJECT

private slots:
    void anglesComeFromNames_data() {
        QTest::addColumn<QString>("expected");
        const std::vector<std::pair<const char*, const char*>> rows{{"x_hor_deg30", "x hor 30"},
                                                                    {"x hor 30", "x hor 30"},
                                                                    {"x ver -10", "x ver -10"},
                                                                    {"x_ver_deg-10", "x ver -10"},
                                                                    {"x_hor_deg+7.5", "x hor 7.5"},
                                                                    {"x-hor-30", "x hor 30"},
                                                                    {"x-hor--30", "x hor -30"},
                                                                    {"x_HOR-30", "x hor -30"},
                                                                    {"de620me90_hor0", "de620me90 hor 0"},
                                                                    {"1 (H05) ", "hor 5"},
                                                                    {"SB17 v2 V-20", "SB17 v2 ver -20"},
                                                                    {"-170°", "hor -170"},
                                                                    {"On-Axis", "hor 0"},
                                                                    {"x 30deg vertical", "x ver 30"},
                                                                    {"x ver m10", "x ver -10"},
                                                                    {"x hor 30 1m", "x hor 30"},
                                                                    {"x ver -0", "x ver 0"},
                                                                    {"Hochtöner hor 7,5", "Hochtöner hor 7.5"},
                                                                    {"woofer v2", ""},
                                                                    {"morel938_2way_1m", ""},
                                                                    {"anchor 30", ""},
                                                                    {"x hor 400", ""},
                                                                    {"", ""}};
        for (const auto& [name, expected] : rows)
            QTest::newRow(name) << QString::fromUtf8(expected);
    }

    void anglesComeFromNames() {
        QFETCH(QString, expected);
        const auto angle = angleInName(QTest::currentDataTag() ? QTest::currentDataTag() : "");
        const std::string found =
            angle ? polarName(angle->stem, angle->plane.value_or(Plane::Horizontal), angle->angleDeg) : "";
        QCOMPARE(QString::fromStdString(found), expected);
    }

    void groupsFollowNamesAndFolders() {
        const auto groups = groupByName({{.name = "w hor 0"},
                                         {.name = "t hor 0"},
                                         {.name = "W ver 10"},
                                         {.name = "near"},
                                         {.name = "10°", .source = "box/SPL Vertical.txt"}});
        QCOMPARE(groups.size(), 4U);
        QCOMPARE(groups[0].driver.measurements.size(), 2U);
        QVERIFY(!groups[2].hasAngles);
        QCOMPARE(groups[3].driver.name, "box");
        QCOMPARE(groups[3].driver.measurements[0].plane, Plane::Vertical);
        QVERIFY(groupByName({{.name = "mid_0"}, {.name = "mid_15"}}).front().hasAngles);
        QVERIFY(!groupByName({{.name = "take 0"}, {.name = "take 1"}}).front().hasAngles);
        QCOMPARE(polarName("../a:b", Plane::Vertical, 5), "_a_b ver 5");
    }

    void timingAndLevelSurviveALouderReflection() {
        const Scratch scratch;
        const auto groups =
            gatedGroups({pulseAt("w hor 150", 504, 0.05), pulseAt("w hor 0", 492, 1), pulseAt("t hor 0", 480, 1)});
        const BatchReport report = exportAll(groups, {scratch / "out"});
        QCOMPARE(report.written.size(), 3U);
        QVERIFY(report.errors.empty());
        QCOMPARE(report.timeZerosMs.size(), 1U);
        VERIFY_NEAR(report.timeZerosMs[0], 10, 0.001);
        const auto rear = rowNear(scratch / "out/w hor 150.frd", 640);
        VERIFY_NEAR(rear[1], toDb(0.05), 0.001);
        VERIFY_NEAR(rear[2], -360 * 640 * 24 / 48000.0, 0.3);
        VERIFY_NEAR(rowNear(scratch / "out/w hor 0.frd", 640)[2], -360 * 640 * 12 / 48000.0, 0.3);
        const ResultSet set = Results().ofSet(groups[0].driver).value();
        QCOMPARE(set.members[0].cleaned->gate, set.members[1].cleaned->gate);
    }

    void anEarlyAngleMovesNeitherTheDelayNorTheOthersWindows() {
        const Scratch scratch;
        auto groups =
            gatedGroups({pulseAt("w hor 0", 480, 1), pulseAt("w hor 30", 484, 1), pulseAt("w hor 90", 425, 1)});
        const Driver& driver = groups[0].driver;
        VERIFY_NEAR(Results().timeZeroMs(driver), 10, 0.001);
        QCOMPARE(exportAll(groups, {scratch / "out"}).timeZerosMs, std::vector{Results().timeZeroMs(driver)});
        const ResultSet set = Results().ofSet(groups[0].driver).value();
        VERIFY_AT_MOST(set.members.at(2).cleaned->gate.startMs, 425 / 48.0);
        for (const Result& member : set.members)
            QCOMPARE(Results().of(driver, member.measurement).cleaned->after, member.cleaned->after);
    }

    void setsAreRedoneFromTheirRecords() {
        for (const bool spliced : {false, true}) {
            const Scratch scratch;
            auto groups = gatedGroups({pulseAt("w_hor_deg0", 480, 1), pulseAt("w_hor_deg30", 484, 0.7)});
            Driver& driver = groups[0].driver;
            driver.measurements.push_back(pulseAt("cone", 100, 10));
            driver.measurements.back().role = Role::NearCone;
            driver.splice = {.levelDb = -14, .exported = spliced};
            Project project;
            driver.id = project.takeId();
            for (Measurement& measurement : driver.measurements)
                measurement.id = project.takeId();
            project.drivers = {std::make_shared<const Driver>(driver)};
            const BatchSettings settings{scratch / "out"};
            project.exports = exportAll(groups, settings).written;
            Results results;
            QCOMPARE(recordedExports(project).size(), 2U);
            for (const ExportRecord& record : project.exports) {
                writeExport(scratch / record.file, record, results);
                QCOMPARE(contentsOf(scratch / record.file), contentsOf(settings.folder / record.file));
            }
            QCOMPARE(defaultExports(project).at(1).file, "w hor 30.frd");
            QCOMPARE(defaultExports(project).at(1).item, project.exports[1].item);
        }
    }

    void driversKeepTheirOwnCalibration() {
        std::vector<Driver> singles;
        for (const char* name : {"w hor 0", "t hor 0", "t hor 10", "first", "second"}) {
            const double db = static_cast<double>(singles.size());
            const auto calibration = std::make_shared<const Calibration>(Calibration{name, {{10, 20}, {db, db}}});
            singles.push_back({.calibration = calibration, .statedSpl = true, .measurements = {pulseAt(name, 480, 1)}});
        }
        std::vector<Message> warnings;
        const std::vector<PolarGroup> groups = polarGroupsOf(singles, warnings);
        QCOMPARE(groups.size(), 4U);
        QCOMPARE(groups[1].driver.name, "t");
        QCOMPARE(groups[1].driver.calibration->name, "t hor 0");
        QVERIFY(groups[1].driver.statedSpl);
        QCOMPARE(groups[3].driver.calibration->name, "second");
        QCOMPARE(warnings, std::vector<Message>({{DriverCode::CalibrationOfFirst, {"t hor 0"}, "t hor 10"}}));
    }

    void aSumStatesItsPartsCalibrationAndLevel() {
        Driver driver = gatedGroups({pulseAt("w", 480, 1)}).front().driver;
        driver.calibration = std::make_shared<const Calibration>(Calibration{"mic", {{10, 30000}, {2, 2}}});
        driver.splOffsetDb = 90;
        const std::vector parts(2, Results().ofMain(driver));
        const Table sum = exportedTable(combinedResult({"sum"}, parts, {}), {});
        QCOMPARE(std::ranges::count(sum.comments, "Microphone correction: calibration mic in w, mic in w"), 1);
        QCOMPARE(sum.columns[1].title, "SPL (dB)");
        VERIFY_NEAR(sum.columns[1].values.at(300), 94.02, 0.01);
        QVERIFY(!combinedResult({"ratio", CurveOperation::Ratio}, parts, {}).adjustment.splOffsetDb);
    }

    void lostTimeZeroIsReported() {
        const Scratch scratch;
        const auto warningsOf = [&](std::size_t index) {
            return exportAll(gatedGroups({pulseAt("w hor 0", 480, 1), pulseAt("w hor 30", index, 0.9)}),
                             {scratch / "out"})
                .warnings;
        };
        QCOMPARE(countOf(warningsOf(480), DriverCode::NoSharedTimeZero), 1);
        QCOMPARE(countOf(warningsOf(482), DriverCode::NoSharedTimeZero), 0);
        QCOMPARE(countOf(warningsOf(100), DriverCode::StrayArrival), 1);
        VERIFY_NEAR(rowNear(scratch / "out/w hor 30.frd", 640)[1], toDb(0.9), 0.001);
    }

    void badFilesLeaveTheRestAndInputsAreSafe() {
        const Scratch scratch;
        writeImpulse(scratch / "w hor 10.wav", *pulseAt("", 481, 1).impulse);
        writeImpulse(scratch / "w hor 20.wav", *pulseAt("", 483, 1).impulse);
        scratch.write("w hor 0.wav", "RIFF");
        const std::array folders{scratch / ""};
        const Loaded loaded = load(folders, {.onlyResponses = true}).value();
        QCOMPARE(loaded.errors.size(), 1U);
        QVERIFY(loaded.errors[0].source.ends_with("w hor 0.wav"));
        const std::vector<PolarGroup> groups = groupsIn(folders[0]);
        QCOMPARE(exportAll(groups, {scratch / "out"}).written.size(), 2U);
        QCOMPARE(countOf(exportAll(groups, {scratch / "", ".wav"}).errors, IoCode::OutputIsInput), 2);
    }

    void cancelStopsTheExport() {
        const Scratch scratch;
        std::vector<Measurement> measurements;
        for (int angle = 0; angle < 100; angle += 10)
            measurements.push_back(pulseAt("w hor " + std::to_string(angle), 480 + angle / 10, 1));
        std::stop_source stop;
        const Progress progress{stop.get_token(), [&](double share) { share > 0.64 && stop.request_stop(); }};
        const BatchReport report =
            exportAll(gatedGroups(measurements), {.folder = scratch / "out", .threads = 1}, progress);
        QVERIFY(report.cancelled);
        QCOMPARE(report.written.size(), 3U);
    }

    void anglesShareTheBassModel() {
        std::vector<Measurement> measurements;
        std::vector<ImpulseResponse> truths;
        for (const int angle : {0, 60, 180}) {
            const SimulatedMeasurement example = twoWayExample(angle);
            measurements.push_back({.name = "box hor " + std::to_string(angle),
                                    .impulse = std::make_shared<const ImpulseResponse>(example.measured)});
            truths.push_back(example.anechoic);
        }
        PolarGroup group = groupByName(measurements).front();
        const auto hz = logFrequencies(50, 200, 6);
        const auto bassErrorsDb = [&](Method method) {
            group.driver.clean.method = method;
            std::vector<double> errors;
            const ResultSet set = Results().ofSet(group.driver).value();
            for (const Result& member : set.members) {
                std::vector<double> db = responseOf(member.cleaned->after, hz).levelDb;
                std::ranges::transform(db, responseOf(truths[errors.size()], hz).levelDb, db.begin(), std::minus());
                errors.push_back(rms(db));
            }
            return errors;
        };
        const auto fitted = bassErrorsDb(Method::Fit);
        const auto gated = bassErrorsDb(Method::Gate);
        QCOMPARE(fitted.size(), 3U);
        for (std::size_t i = 0; i < fitted.size(); ++i) {
            qInfo("fit %.2f dB, gate %.2f dB", fitted[i], gated[i]);
            VERIFY_AT_MOST(fitted[i], std::min(gated[i], 1.5));
        }
    }

    void directivityIndexOfKnownPatterns() {
        const Cta2034 omni = cta2034Of(patternOf([](double) { return 1; }, -170, 180, 10));
        QVERIFY(omni.warnings.empty());
        for (const auto* curve : {&omni.listeningWindow, &omni.earlyReflections, &omni.soundPower, &omni.inRoom})
            VERIFY_NEAR(curve->front(), 0, 1e-9);
        // A cardioid radiates a third of the power. The standard's weights are not quite those of the sphere's zones.
        const Cta2034 cardioid = cta2034Of(patternOf([](double a) { return (1 + std::cos(a)) / 2; }, 0, 180, 10));
        VERIFY_NEAR(cardioid.soundPower.front(), -4.77, 0.15);
        QCOMPARE(countOf(cardioid.warnings, DriverCode::VerticalMirrored), 1);
    }

    void missingAnglesAreNotInvented() {
        const Cta2034 front = cta2034Of(patternOf([](double) { return 1; }, -90, 90, 15));
        QVERIFY(!front.listeningWindow.empty() && front.soundPower.empty());
        QCOMPARE(countOf(front.warnings, DriverCode::AnglesInterpolated), 1);
        QVERIFY(cta2034Of(patternOf([](double) { return 1; }, 0, 20, 10)).onAxis.empty());
    }

    void ctaCurvesAgreeWithKlippel() {
        REQUIRE_DATA(folder, "spinorama/genelec_8030c");
        REQUIRE_DATA(reference, "text/klippel_cea2034.txt");
        const auto groups = groupsIn(folder);
        QCOMPARE(groups.size(), 1U);
        std::vector<AngleCurve> angles;
        for (const Measurement& measurement : groups[0].driver.measurements)
            angles.push_back({measurement.plane, measurement.angleDeg, *measurement.curve});
        const Cta2034 curves = cta2034Of(directivityOf(angles), BounceAverage::Klippel);
        const auto klippel = importFile(reference).curves;
        const std::array ours{&curves.onAxis, &curves.listeningWindow, &curves.earlyReflections, &curves.soundPower};
        for (std::size_t i = 0; i < ours.size(); ++i)
            VERIFY_AT_MOST(largestDifference(*ours[i], klippel[i].curve.values), 0.001);
    }

    void fileWithManyColumnsIsOneSet() {
        REQUIRE_DATA(file, "text/holm_ir_14angles.txt");
        const auto groups = groupsIn(file);
        QCOMPARE(groups.size(), 1U);
        QCOMPARE(groups[0].driver.name, "holm_ir_14angles");
        const ResultSet set = Results().ofSet(groups[0].driver).value();
        QCOMPARE(set.members.size(), 14U);
        QCOMPARE(set.members.back().measurement.angleDeg, 180.0);
        for (const Result& member : set.members)
            VERIFY_NEAR(member.cleaned->arrivalMs, set.members[0].cleaned->arrivalMs, 1.6);
    }
};

RAHMONIC_TEST(PolarSetTest)
#include "PolarSetTest.moc"
