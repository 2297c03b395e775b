// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/MainWindow.h"
#include "app/document/Document.h"
#include "app/files/ImportDialog.h"
#include "app/files/MeasurementExport.h"
#include "app/tools/ToolPage.h"
#include "core/dsp/Units.h"
#include "core/io/ImpulseExport.h"
#include "core/loudspeaker/driver/Driver.h"
#include "core/loudspeaker/driver/DriverCode.h"
#include "tests/support/WindowSupport.h"
#include "widgets/panel/NoticeBar.h"
#include "widgets/plot/PlotPicture.h"
#include "widgets/tools/AngleTable.h"
#include "widgets/tools/LevelMap.h"
#include "widgets/tools/PolarDiagram.h"
#include "widgets/tools/Waterfall.h"

#include "core/project/Loading.h"
#include <QDoubleSpinBox>
#include <QPushButton>
#include <QUndoStack>

using namespace rahmonic;
using namespace rahmonic::test;

namespace {

ImpulseResponse pulse(std::size_t index, double gain = 1) {
    ImpulseResponse response{std::vector<double>(2048), 48000};
    response.samples[index] = gain;
    return response;
}

Driver pulseDriver(const std::string& name, double gain) {
    return {.name = name,
            .clean = {Method::Gate},
            .measurements = {{.name = name, .impulse = std::make_shared<const ImpulseResponse>(pulse(480, gain))}}};
}

Driver dipoleDriver() {
    Driver driver{.name = "dipole", .clean = {.method = Method::Gate, .stopMs = 15}};
    for (int deg = 0; deg <= 180; deg += 10) {
        const double gain = std::max(std::abs(std::cos(deg / degreesPerRadian)), 1e-3);
        driver.measurements.push_back(
            {.name = std::to_string(deg),
             .angleDeg = static_cast<double>(deg),
             .impulse = std::make_shared<const ImpulseResponse>(pulse(480 + deg / 60, gain))});
    }
    return driver;
}

/// The page's controls are in the window's inspector, so tests work on the window.
MainWindow& openPage(MainWindow& window, const QString& name) {
    trigger(window, name);
    settle();
    return window;
}

/// NaN if there is no such curve.
double valueOf(const QWidget& within, const QString& plot, const QString& trace, double hz) {
    const auto& traces = plotTitled(within, plot)->state().scene.traces;
    const auto found = std::ranges::find(traces, trace, &Trace::name);
    return found == traces.end() ? NAN : found->series.valueAt(hz).value_or(NAN);
}

/// Presses the button while its result is being worked out, and writes the file from the page's own dialog.
bool exportAtOnce(MainWindow& window, const QString& button, const std::filesystem::path& file) {
    return answeringWith(file, [&] { press(window, button); });
}

/// Presses the button, and gives `file` to the file dialog.
bool pressAndChoose(MainWindow& window, const QString& button, const std::filesystem::path& file) {
    const auto answer = choosing(file);
    return press(window, button) && settle() && answer.count() == 1;
}

} // namespace

class DesignToolsTest : public QObject {
    Q_OBJECT

private slots:
    void pagesTakeTheWorkspacesPlaceAndBearAnEmptyProject() {
        MainWindow window;
        QVERIFY(showWindow(window));
        QVERIFY(window.findChildren<ToolPage*>().empty());
        const auto visitAll = [&](const std::function<void()>& check) {
            for (const Qt::Key key : {Qt::Key_F6, Qt::Key_F7, Qt::Key_F8, Qt::Key_F9}) {
                const Page* before = window.currentPage();
                QTest::keyClick(&window, key);
                QVERIFY(settle() && window.currentPage() != before && !plotTitled(window, "Spectrum"));
                QCOMPARE(window.currentPage()->window(), &window);
                check();
            }
        };
        const auto isBlank = [&] {
            for (const Plot* plot : allOnScreen<Plot>(window))
                QVERIFY(plot->state().scene.traces.empty() && plot->state().scene.pictures.empty() &&
                        !plot->state().scene.drawing);
            QCOMPARE(window.notices().findings(), QStringList());
        };
        visitAll(isBlank);
        QVERIFY(trigger(window, "A Whole Design, for the Tools Menu (Simulated)") && settle());
        visitAll([&] {
            for (const Plot* plot : allOnScreen<Plot>(window))
                QVERIFY(plot->width() >= 450 && plot->height() >= 180);
        });
        QVERIFY(press(window, "Polar Set (F6)") && settle());
        const double onAxisDb = valueOf(window, "CTA-2034 (Spinorama)", "On axis", 100);
        VERIFY_NEAR(valueOf(openPage(window, "Near Field"), "Near and Far Field", "Merged", 100), onAxisDb, 1);
        QVERIFY(trigger(window, "Undo Open an Example") && settle());
        visitAll(isBlank);

        QVERIFY(trigger(window, "A Voice") && settle());
        QVERIFY(window.currentPage() == nullptr && window.pageActions().front()->isChecked());
    }

    void aJobOutlastsItsPage() {
        MainWindow window;
        QVERIFY(showWindow(window));
        window.document().addDriver({}, dipoleDriver());
        QVERIFY(trigger(window, "Polar Set") && LatestJob::anyBusy() && trigger(window, "Overview") && settle());
        QVERIFY(plotTitled(window, "Spectrum") && window.notices().findings().isEmpty());
        QVERIFY(trigger(window, "Polar Set") && !window.notices().findings().isEmpty());
        QVERIFY(trigger(window, "Decay") && trigger(window, "Close File") && trigger(window, "Polar Set") && settle());
        QVERIFY(plotTitled(window, "Directivity")->state().scene.pictures.empty() && !window.notices().isVisible());
        QVERIFY(trigger(window, "Undo Close") && settle());
        QCOMPARE(plotTitled(window, "Directivity")->state().scene.pictures.size(), 1U);
    }

    void theMapOfADipoleIsReadAndExported() {
        const Scratch scratch;
        MainWindow window;
        QVERIFY(showWindow(window));
        window.document().addDriver({}, dipoleDriver());
        QVERIFY(settle());
        Plot& spectrum = *plotTitled(window, "Spectrum");
        click(spectrum, midway(spectrum, 3000), Qt::ControlModifier);
        auto& map = *static_cast<LevelMap*>(plotTitled(openPage(window, "Polar Set"), "Directivity"));
        VERIFY_NEAR(map.state().pinnedX.value_or(0), 3000, 1);
        VERIFY_NEAR(control<QDoubleSpinBox>(window, "Polar plot at")->value(), 3000, 1);

        VERIFY_NEAR(valueOf(window, "Directivity", "Upper −6 dB edge", 3000), 59.9, 0.1);
        VERIFY_NEAR(valueOf(window, "Angles", "DI, estimated", 3000), 4.77, 0.1);
        QVERIFY(plotTitled(window, "Angles")->state().scene.traces.back().onRightAxis);
        QCOMPARE(window.notices().findings().filter("estimated from one plane").size(), 1);
        hover(map, {3000, 40});
        QVERIFY(map.state().overlays.at("level").guides.at(0).label.endsWith("2.3 dB"));
        VERIFY_NEAR(map.state().scene.shades.at(0).x.highest, 200, 1); // a gate of 5 ms
        QCOMPARE(map.state().scene.colourScale.value().db.width(), 30);
        PlotState keyless = map.state();
        keyless.scene.colourScale.reset();
        QVERIFY(pictureOf(map.state(), map.palette(), {}) != pictureOf(keyless, map.palette(), {}));
        QVERIFY(map.state().scene.drawing && choose(window, "Contours", "None") && !map.state().scene.drawing);

        QVERIFY(choose(window, "Curves", "Beamwidth"));
        VERIFY_NEAR(valueOf(window, "−6 dB Beamwidth", "Horizontal", 3000), 119.8, 0.2);
        QVERIFY(exportAtOnce(window, "Export Beamwidth", scratch / "beam.txt"));
        VERIFY_NEAR(numberRows(scratch / "beam.txt").at(400).at(1), 119.8, 0.2);
        VERIFY_NEAR(numberRows(scratch / "beam.txt").at(400).at(4), 4.77, 0.1);
    }

    void aWarningMovesNothingAndGoesWithItsCause() {
        MainWindow window;
        QVERIFY(showWindow(window));
        std::vector drivers{pulseDriver("tweeter", 0.5), pulseDriver("woofer", 1)};
        drivers[1].measurements[0].impulse = std::make_shared<const ImpulseResponse>(pulse(483));
        window.document().addLoaded({}, drivers, {});
        QVERIFY(press(openPage(window, "Compare"), "New") && settle());
        QCOMPARE(window.notices().findings(), QStringList());
        const auto places = [&] {
            QList<QPoint> corners;
            for (const QWidget* each : allOnScreen<QWidget>(window)) {
                if (!each->accessibleName().isEmpty() && !window.notices().isAncestorOf(each))
                    corners << each->mapTo(&window, QPoint());
            }
            return corners;
        };
        const QList<QPoint> before = places();
        window.showWarnings(std::vector<Message>{{DriverCode::NoSharedTimeZero, {}, "tweeter"}});
        QVERIFY(settle() && window.notices().isVisible());
        QCOMPARE(places(), before);
        QVERIFY(trigger(window, "Close File") && settle());
        QVERIFY(window.notices().lines().isEmpty() && !window.notices().findings().isEmpty());
        QVERIFY(trigger(window, "Undo Close") && settle() && !window.notices().isVisible());
    }

    void theFirstFileReplacesTheExampleAndIsOfferedAgain() {
        const Scratch scratch;
        writeImpulse(scratch / "mine.wav", pulse(480));
        MainWindow window;
        QVERIFY(showWindow(window) && press(window, "Two-Way Loudspeaker in a Room (Simulated)") && settle());
        const std::vector<SharedDriver>& drivers = window.document().project().drivers;
        QVERIFY(pressAndChoose(window, "Open (Ctrl+O)", scratch / "mine.wav"));
        QVERIFY(drivers.size() == 1 && drivers[0]->name == "mine");
        QVERIFY(trigger(window, "Undo Open") && drivers.size() == 2 && trigger(window, "Redo Open"));
        QVERIFY(trigger(window, "Two-Way Loudspeaker in a Room (Simulated)"));
        QVERIFY(pressAndChoose(window, "Open (Ctrl+O)", scratch / "mine.wav"));
        QCOMPARE(drivers.size(), 4U); // it was opened beside the user's own, and so on purpose

        window.document().reset({});
        const auto buttons = allOnScreen<QPushButton>(window);
        const auto recent =
            std::ranges::find_if(buttons, [](const QPushButton* each) { return each->text().startsWith("mine.wav"); });
        QVERIFY(recent != buttons.end() && press(**recent) && settle());
        QCOMPARE(drivers.size(), 1U);
    }

    void polarSetIsOpenedCorrectedAndExported() {
        const Scratch scratch;
        writeImpulse(scratch / "w_hor_deg0.wav", pulse(480));
        writeImpulse(scratch / "w_hor_deg30.wav", pulse(486, 0.5));
        scratch.write("w_hor_deg60.wav", "broken");
        MainWindow window;
        QVERIFY(showWindow(window));
        openPage(window, "Polar Set");
        QVERIFY(pressAndChoose(window, "Open Folder", scratch / ""));
        QVERIFY(settle());
        QVERIFY(window.notices().lines().join(u' ').contains("w_hor_deg60.wav"));

        auto* table = window.findChild<AngleTable*>();
        QVERIFY(typeIntoCell(*table, 1, AngleTable::AngleColumn, "45"));
        QVERIFY(typeIntoCell(*table, 1, AngleTable::AngleColumn, "much"));
        QVERIFY(settle());
        QCOMPARE(table->item(1, AngleTable::AngleColumn)->text(), "45°");
        hover(*plotTitled(window, "Directivity"), {5000, 0});
        const auto lobe = dynamic_cast<const PolarDiagram*>(control<QWidget>(window, "Polar plot"))->lobes().front();
        QCOMPARE(lobe.anglesDeg, std::vector({-45.0, 0.0, 45.0}));
        VERIFY_NEAR(lobe.levelsDb[2] - lobe.levelsDb[1], -6.02, 0.01);

        std::filesystem::create_directory(scratch / "out");
        QVERIFY(pressAndChoose(window, "Export Set…", scratch / "out"));
        VERIFY_NEAR(numberRows(scratch / "out/w hor 45.frd").at(6 * 48)[2], -28.8, 0.5);
    }

    void spliceRangeIsDraggedAndUndone() {
        const Scratch scratch;
        writeImpulse(scratch / "cone.wav", pulse(100, 10));
        MainWindow window;
        QVERIFY(showWindow(window));
        window.document().addDriver({}, pulseDriver("woofer", 1));
        openPage(window, "Near Field");
        QVERIFY(pressAndChoose(window, "Add Cone…", scratch / "cone.wav"));
        VERIFY_NEAR(valueOf(window, "Near and Far Field", "Merged", 50), 0, 0.01);
        QVERIFY(typeInto(window, "Cone diameter", "200") && settle());
        Plot& plot = *plotTitled(window, "Near and Far Field");
        VERIFY_NEAR(plot.state().scene.guides.at(0).at, 546, 1);

        drag(plot, midway(plot, 300), midway(plot, 500));
        VERIFY_NEAR(window.document().currentDriver()->splice.toHz.value_or(0), 500, 10);
        window.document().undoStack().undo();
        QCOMPARE(window.document().currentDriver()->splice, SpliceSettings{});

        QVERIFY(typeInto(window, "Level", "-14"));
        QVERIFY(press(window, "Use in polar sets and sums") && settle());
        VERIFY_NEAR(valueOf(openPage(window, "Overview"), "Spectrum", "woofer, merged", 50), 6, 0.01);
    }

    void sumFollowsItsDrivers() {
        MainWindow window;
        QVERIFY(showWindow(window));
        const Id first = window.document().addDriver({}, pulseDriver("woofer", 1));
        window.document().addDriver({}, pulseDriver("tweeter", 0.5));
        openPage(window, "Compare");
        QVERIFY(press(window, "New") && settle());
        VERIFY_NEAR(valueOf(window, "Level", "Curve 1", 1000), 3.52, 0.01);
        QVERIFY(press(window, "Invert") && settle());
        VERIFY_NEAR(valueOf(openPage(window, "Overview"), "Spectrum", "Curve 1", 1000), -6.02, 0.01);
        QVERIFY(choose(openPage(window, "Compare"), "Operation", "Difference in dB") && settle());
        VERIFY_NEAR(valueOf(window, "Level", "Curve 1", 1000), 6.02, 0.01);
        window.document().remove(first);
        QVERIFY(settle());
        QVERIFY(window.notices().findings().join(u' ').contains("closed"));
    }

    void exportWaitsForTheLatestSettings() {
        const Scratch scratch;
        MainWindow window;
        QVERIFY(showWindow(window));
        window.document().addDriver({}, pulseDriver("woofer", 1));
        window.document().addDriver({}, pulseDriver("tweeter", 0.5));
        openPage(window, "Compare");
        QVERIFY(press(window, "New") && settle());
        QVERIFY(press(window, "Invert"));
        QVERIFY(exportAtOnce(window, "Export Curve…", scratch / "sum.frd"));
        VERIFY_NEAR(numberRows(scratch / "sum.frd").at(300)[1], -6.02, 0.01);
    }

    void mergedCurveKeepsTheTimeZeroOfAnImportedFarField() {
        const Scratch scratch;
        writeImpulse(scratch / "cone.wav", pulse(100, 10));
        MainWindow window;
        QVERIFY(showWindow(window));
        window.document().addDriver({}, pulseDriver("tweeter", 1));
        const auto flat = std::make_shared<const Curve>(Curve{{10, 20000}, {0, 0}, {0, 0}});
        const Id id = window.document().addDriver(
            {}, {.name = "woofer", .measurements = {{.name = "far", .role = Role::Response, .curve = flat}}});
        openPage(window, "Near Field");
        QVERIFY(pressAndChoose(window, "Add Cone…", scratch / "cone.wav"));
        QVERIFY(exportAtOnce(window, "Export Merged Curve…", scratch / "merged.frd"));
        VERIFY_NEAR(numberRows(scratch / "merged.frd").at(400)[2], 0, 0.01);
        const ExportRecord& record = window.document().project().exports.at(0);
        QCOMPARE(record.drivers.at(0)->id, id);
        QCOMPARE(record.product, Product::Spliced);
    }

    void aFileWithoutARateIsAskedAbout() {
        const Scratch scratch;
        std::string samples;
        for (const double sample : pulse(480).samples)
            samples += std::to_string(sample) + "\n";
        scratch.write("w hor 0.txt", samples);
        MainWindow window;
        QVERIFY(showWindow(window));
        openPage(window, "Polar Set");
        const Answer<ImportDialog> declining([](ImportDialog& dialog) { press(dialog, "Cancel"); });
        QVERIFY(pressAndChoose(window, "Open Folder", scratch / ""));
        QCOMPARE(declining.count(), 1);
        QVERIFY(window.notices().lines().join(u' ').contains("w hor 0.txt"));
        const std::array files{scratch / "w hor 0.txt"};
        QCOMPARE(load(files, {.answers = {{files[0], {.rateHz = 48000}}}})->drivers.size(), 1U);
    }

    void decayStartsWithTheResponse() {
        MainWindow window;
        QVERIFY(showWindow(window));
        window.document().addDriver({}, pulseDriver("tweeter", 0.5));
        auto& waterfall = *static_cast<Waterfall*>(plotTitled(openPage(window, "Decay"), "Cumulative Spectral Decay"));
        // A pulse is a wall at the back, with nothing in front of it once the slices' rise has passed.
        const QImage image = waterfall.canvas()->grab().toImage();
        const auto lightnessAt = [&](double db, double depth) {
            return image.pixelColor(Waterfall::pixelOf(waterfall.map(), {3400, db}, depth).toPoint()).lightness();
        };
        VERIFY_AT_MOST(lightnessAt(-8, 1), 100);
        VERIFY_AT_LEAST(lightnessAt(-4, 1), 200);
        VERIFY_AT_LEAST(lightnessAt(-30, 0.3), 150);
        QVERIFY(choose(window, "View", "Flat slices") && settle());
        VERIFY_NEAR(valueOf(window, "Cumulative Spectral Decay", "0.00 ms", 3000), -6.02, 0.01);
        QCOMPARE(plotTitled(window, "Decay Map")->state().scene.pictures.size(), 1U);
    }
};

RAHMONIC_TEST(DesignToolsTest)
#include "DesignToolsTest.moc"
