// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/MainWindow.h"
#include "app/document/Document.h"
#include "app/files/MeasurementExport.h"
#include "app/tools/PolarPage.h"
#include "core/io/ImpulseExport.h"
#include "core/loudspeaker/simulation/ExampleLoudspeakers.h"
#include "core/project/ProjectFile.h"
#include "tests/support/WindowSupport.h"
#include "widgets/form/NumberField.h"

#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QMessageBox>
#include <QUndoStack>

using namespace rahmonic;
using namespace rahmonic::test;

namespace {

std::filesystem::path pulseFile(const Scratch& scratch, const std::string& name, std::size_t index) {
    ImpulseResponse response{std::vector<double>(4096), 48000};
    response.samples[index] = 1;
    writeImpulse(scratch / name, response);
    return scratch / name;
}

bool openFile(MainWindow& window, const std::filesystem::path& path) {
    emit window.openRequested({QString::fromStdString(toUtf8(path))});
    return settle();
}

bool exportResultTo(MainWindow& window, const std::filesystem::path& file) {
    return answeringWith(file, [&] { trigger(window, "Export"); });
}

MainWindow& onPage(MainWindow& window, const QString& name) {
    trigger(window, name);
    settle();
    return window;
}

/// Saves the project, and has the command line redo its exports.
bool redoInto(const MainWindow& window, const std::filesystem::path& folder) {
    const std::filesystem::path file = folder.parent_path() / "saved.rahmonic";
    saveProject(file, {window.document().project()});
    return runCli({"export", toUtf8(file), "--out-dir", toUtf8(folder)}).status == 0;
}

} // namespace

/// A measurement has one result, whichever way it is asked for.
class OnePathTest : public QObject {
    Q_OBJECT

private slots:
    void screenExportSetBatchAndRedoAgree() {
        const Scratch scratch;
        create_directory(scratch / "in");
        const std::vector<std::pair<std::string, double>> takes{{"w hor 0", 0}, {"w hor 40", 40}, {"w ver 0", 8}};
        for (const auto& [name, angleDeg] : takes)
            writeImpulse(scratch / ("in/" + name + ".wav"), twoWayExample(angleDeg).measured);
        QCOMPARE(runCli({"batch", toUtf8(scratch / "in"), "--out-dir", toUtf8(scratch / "batch")}).status, 0);

        MainWindow window;
        QVERIFY(showWindow(window) && openFile(window, scratch / "in"));
        const SharedDriver driver = window.document().currentDriver();
        QCOMPARE(driver->measurements.size(), takes.size());
        for (const Measurement& measurement : driver->measurements) {
            window.document().setCurrent(measurement.id);
            QVERIFY(settle() && exportResultTo(window, scratch / (measurement.name + " alone.frd")));
            const auto& traces = plotTitled(window, "Spectrum")->state().scene.traces;
            const std::string name = &measurement == mainMeasurement(*driver) ? "Result" : measurement.name;
            const auto drawn = std::ranges::find(traces, QString::fromStdString(name), &Trace::name);
            QVERIFY(drawn != traces.end());
            for (const std::vector<double>& row : numberRows(scratch / (measurement.name + " alone.frd"))) {
                if (row[0] > 400 && row[0] < 20000) // below, the modelled part is a trace of its own
                    VERIFY_NEAR(drawn->series.valueAt(row[0]).value_or(NAN), row[1], 0.001);
            }
        }
        onPage(window, "Polar Set").findChild<PolarPage*>()->exportTo(scratch / "set");
        QVERIFY(settle() && redoInto(window, scratch / "redone"));

        for (const auto& take : takes) {
            const std::string expected = contentsOf(scratch / ("batch/" + take.first + ".frd"));
            QVERIFY(expected.find("Method: fit") != std::string::npos);
            for (const std::string& file : {take.first + " alone", "set/" + take.first, "redone/" + take.first,
                                            "redone/" + take.first + " alone"})
                QVERIFY2(contentsOf(scratch / (file + ".frd")) == expected, file.c_str());
        }
    }

    void theWindowsHeaderNamesTheEvidence() {
        const Scratch scratch;
        const auto shared = [](ImpulseResponse one) { return std::make_shared<const ImpulseResponse>(std::move(one)); };
        MainWindow window;
        QVERIFY(showWindow(window));
        window.document().addDriver(
            {},
            {.measurements = {{.name = "far", .impulse = shared(twoWayExample().measured)},
                              {.name = "cone", .role = Role::NearCone, .impulse = shared(twoWayExampleNearField())}}});
        QVERIFY(settle() && exportResultTo(window, scratch / "a.frd") && redoInto(window, scratch / "redone"));
        QVERIFY(contentsOf(scratch / "a.frd").find("Near field: cone") != std::string::npos);
        QCOMPARE(contentsOf(scratch / "redone/a.frd"), contentsOf(scratch / "a.frd"));
    }

    void combinedCurvesAndTablesAreRedone() {
        const Scratch scratch;
        MainWindow window;
        QVERIFY(showWindow(window) && trigger(window, "A Whole Design, for the Tools Menu (Simulated)") && settle());
        const auto exported = [&](MainWindow& tool, const QString& button, const std::string& file) {
            return answeringWith(scratch / file, [&] { press(tool, button); });
        };
        MainWindow& polar = onPage(window, "Polar Set");
        QVERIFY(press(polar, "Normalised to on-axis") && exported(polar, "Export Map", "map.txt"));
        QVERIFY(exported(polar, "Export CTA-2034", "cta.txt") && exported(polar, "Export Beamwidth", "beam.txt"));
        QVERIFY(exported(onPage(window, "Near Field"), "Export Merged Curve…", "merged.frd"));
        MainWindow& decay = onPage(window, "Decay");
        QVERIFY(typeInto(decay, "Slices", "7") && exported(decay, "Export…", "decay.txt"));
        MainWindow& compare = onPage(window, "Compare");
        QVERIFY(press(compare, "New") && settle() && exported(compare, "Export Curve…", "sum.frd"));
        QVERIFY(press(compare, "Invert") && settle());

        QVERIFY(redoInto(window, scratch / "redone"));
        for (const std::string file : {"map.txt", "cta.txt", "beam.txt", "merged.frd", "decay.txt", "sum.frd"})
            QVERIFY2(contentsOf(scratch / ("redone/" + file)) == contentsOf(scratch / file), file.c_str());
    }

    void anUndoneOpeningLendsItsExportsToNoOtherFile() {
        const Scratch scratch;
        MainWindow window;
        QVERIFY(showWindow(window) && openFile(window, pulseFile(scratch, "a.wav", 100)));
        QVERIFY(exportResultTo(window, scratch / "a.frd"));
        window.document().undoStack().undo();
        QVERIFY(openFile(window, pulseFile(scratch, "b.wav", 200)) && redoInto(window, scratch / "redone"));
        QVERIFY(!exists(scratch / "redone/a.frd") && exists(scratch / "redone/b.frd"));
    }

    void anExportThatOutlivesItsProjectIsNotRecordedInTheNext() {
        Document document;
        const auto remember = document.exportRecorder();
        remember({1, "a.frd"});
        QCOMPARE(document.project().exports.size(), 1U);
        document.reset({});
        remember({1, "a.frd"});
        QVERIFY(document.project().exports.empty() && !document.modified());
    }

    void openingAFileChangesNoOtherExport() {
        const Scratch scratch;
        MainWindow window;
        QVERIFY(showWindow(window) && openFile(window, pulseFile(scratch, "woofer.wav", 960)));
        const Id woofer = window.document().current();
        QVERIFY(exportResultTo(window, scratch / "first.frd"));
        const auto sharers = [&] { return control<QComboBox>(window, "Shared with")->currentText(); };

        QVERIFY(openFile(window, pulseFile(scratch, "unrelated.wav", 48)));
        QCOMPARE(sharers(), "No other driver");
        QVERIFY(openFile(window, pulseFile(scratch, "tweeter.wav", 936)));
        QCOMPARE(sharers(), "woofer");
        QVERIFY(exportResultTo(window, scratch / "tweeter.frd"));
        const std::vector<double> row = numberRows(scratch / "tweeter.frd").at(240);
        VERIFY_NEAR(row[2], 360 * row[0] * 0.0005, 0.5);

        window.document().setCurrent(woofer);
        QVERIFY(settle() && exportResultTo(window, scratch / "second.frd"));
        QCOMPARE(contentsOf(scratch / "second.frd"), contentsOf(scratch / "first.frd"));

        QVERIFY(typeInto(window, "Time zero", "19") && settle());
        QCOMPARE(window.document().project().drivers.at(2)->timeZeroMs, 19);
        QVERIFY(!window.document().project().drivers.at(1)->timeZeroMs);
        QVERIFY(choose(window, "Shared with", "Take 1.000 ms from unrelated") && settle());
        QCOMPARE(sharers(), "unrelated");
    }

    void aliasingIsToldBeforeAnythingIsWritten() {
        const Scratch scratch;
        MainWindow window;
        QVERIFY(showWindow(window) && openFile(window, pulseFile(scratch, "woofer.wav", 960)));
        QVERIFY(typeInto(window, "Time zero", "0") && trigger(window, "Export") && settle());
        auto* dialog = window.findChild<MeasurementExport*>();
        const auto* warning = dialog->findChild<QLabel*>("warning");
        QVERIFY(isOnScreen(*warning) && warning->text().contains("180°"));
        QVERIFY(typeInto(*dialog, "To", "1000") && settle() && !isOnScreen(*warning));
        QTest::keyClick(dialog, Qt::Key_Escape);

        const auto declining = pressing("No");
        onPage(window, "Polar Set").findChild<PolarPage*>()->exportTo(scratch / "set");
        QVERIFY(settle() && declining.count() == 1 && !exists(scratch / "set"));
    }

    void aDragThatEndsWhereItBeganIsNoStep() {
        Document document;
        const Id id = document.addDriver("Open", {.measurements = {{}}});
        for (const double db : {1.0, 2.0, 0.0})
            document.adjustDriver(id, "Offset", [db](Driver& driver) { driver.offsetDb = db; });
        QCOMPARE(document.undoStack().count(), 1);
    }
};

RAHMONIC_TEST(OnePathTest)
#include "OnePathTest.moc"
