// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/tools/MeasurePage.h"

#include "app/MainWindow.h"
#include "app/document/Document.h"
#include "app/tools/RecordingDialog.h"
#include "core/audio/Device.h"
#include "core/dsp/Resample.h"
#include "core/io/Import.h"
#include "core/io/SoundFile.h"
#include "core/loudspeaker/driver/Driver.h"
#include "core/project/ProjectFile.h"
#include "tests/support/NullSink.h"
#include "tests/support/Responses.h"
#include "tests/support/WindowSupport.h"
#include "widgets/panel/NoticeBar.h"

#include <QFileDialog>
#include <QLabel>
#include <QMessageBox>
#include <QSettings>

using namespace rahmonic;
using namespace rahmonic::test;

namespace {

bool openMeasure(MainWindow& window) {
    return showWindow(window) && press(window, "Measure…") && settle();
}

const std::vector<Trace>& tracesOf(const QWidget& window, const QString& plot = "Distortion") {
    return plotTitled(window, plot)->state().scene.traces;
}

bool showsText(const QWidget& window, const QString& part) {
    return std::ranges::any_of(window.findChildren<QLabel*>(), [&](const QLabel* label) {
        return !label->visibleRegion().isEmpty() && label->text().contains(part);
    });
}

/// In the second of two channels, with that share of a second harmonic, filters and a clock that is 40 ppm fast.
void record(const std::filesystem::path& file, const Sound& stimulus, double harmonic) {
    std::vector<double> samples(2000);
    const double peak = std::ranges::max(stimulus.channels[0]);
    for (const double x : stimulus.channels[0])
        samples.push_back(x + 2 * harmonic * x * x / peak);
    filter({{1, 0.1}}, samples);
    filter(butterworthHighPass(2, 40, 48000), samples);
    filter({{0.5, 0, 0, -0.3}}, samples);
    samples = resample(samples, 48000, 48000 * (1 + 40e-6));
    QVERIFY(writeSound(file, {{std::vector<float>(samples.size()), {samples.begin(), samples.end()}}, 48000}).empty());
}

} // namespace

class MeasurePageTest : public QObject {
    Q_OBJECT

private slots:
    void init() { QSettings().remove("measure"); }
    void cleanupTestCase() { init(); }

    void measuringWaitsStopsOnEscapeAndAddsTakes() {
        REQUIRE_NULL_SINK();
        MainWindow window;
        QVERIFY(openMeasure(window) && typeInto(window, "Buffer", "400") && typeInto(window, "Length", "60") &&
                typeInto(window, "Then turn by", "10") && settle());
        QVERIFY(press(window, "&Measure"));
        QVERIFY(LatestJob::anyBusy());
        QVERIFY(trigger(window, "Decay")); // Escape works on every page
        QTest::keyClick(&window, Qt::Key_Escape);
        QTRY_VERIFY_WITH_TIMEOUT(!LatestJob::anyBusy(), 20000);
        QVERIFY(window.document().project().drivers.empty());

        QVERIFY(trigger(window, "Measure") && settle() && typeInto(window, "Length", "1"));
        QVERIFY(press(window, "&Measure") && trigger(window, "Overview") && settle()); // the take goes on
        QCOMPARE(window.notices().lines().filter("changes from take to take").size(), 1);
        QVERIFY(trigger(window, "Undo Measure") && window.notices().lines().isEmpty() &&
                trigger(window, "Redo Measure"));
        QVERIFY(trigger(window, "Measure") && settle() && press(window, "&Measure") && settle());
        QCOMPARE(window.notices().lines(), QStringList());
        QVERIFY(showsText(window, "drift of 0.00 ppm") && !window.document().currentDriver()->timeZeroMs);
        QCOMPARE(window.document().currentDriver()->measurements.at(1).name, "Driver hor 10");
        VERIFY_NEAR(tracesOf(window, "Level, Harmonics and Noise").at(0).series.valueAt(1000).value(), 0, 0.05);

        QVERIFY(typeInto(window, "Angle", "10") && press(window, "Keep earlier takes"));
        for (int take = 0; take < 2; ++take)
            QVERIFY(press(window, "&Measure") && settle());
        QCOMPARE(window.document().project().drivers.at(0)->measurements.size(), 2U);
        QCOMPARE(window.document().project().drivers.at(1)->measurements.at(1).angleDeg, 20);
        QVERIFY(!window.notices().findings().filter("changes from take to take").isEmpty());
        QVERIFY(trigger(window, "Overview") && settle() && !control<QWidget>(window, "Shared with"));
    }

    void takesAreKeptBesideEachOtherWithOneTimeZero() {
        REQUIRE_NULL_SINK();
        const Scratch scratch;
        MainWindow window;
        QVERIFY(openMeasure(window) && typeInto(window, "Buffer", "400") && typeInto(window, "Length", "0.5") &&
                choose(window, "Timing", "Loopback") && typeInto(window, "Loopback from", "2"));
        {
            const auto answer = choosing(scratch.write("mic.cal", "20 2\n1000 2\n20000 2\n"));
            QVERIFY(press(window, "Calibration"));
        }
        QVERIFY(press(window, "&Measure") && settle() && showsText(window, "replaces “Driver hor 0”"));
        VERIFY_NEAR(tracesOf(window, "Level, Harmonics and Noise").at(0).series.valueAt(1000).value(), -2, 0.05);
        QVERIFY(typeInto(window, "Distance", "0.5") && !showsText(window, "replaces"));
        QVERIFY(press(window, "&Measure") && settle() && press(window, "Keep earlier takes"));
        QVERIFY(press(window, "&Measure") && settle());
        const std::vector<SharedDriver>& drivers = window.document().project().drivers;
        QCOMPARE(drivers.at(0)->measurements.at(1).distanceM, 0.5);
        QCOMPARE(drivers.at(1)->name, "Driver (2)");
        QCOMPARE(drivers[1]->timeZeroMs.value(), drivers[0]->timeZeroMs.value());
        QCOMPARE(tracesOf(window).size(), 4U);
    }

    void theMeterShowsTheInputAndSurvivesAStalledServer() {
        REQUIRE_NULL_SINK();
        AudioStream hum({.output = {"", {0}}, .rateHz = 48000, .latencyMs = 250});
        hum.start([](const AudioBlock& block) { std::ranges::fill(block.output[0], 0.1F); });
        MainWindow window;
        QVERIFY(openMeasure(window));
        QTRY_VERIFY_WITH_TIMEOUT(showsText(window, "20.0 dB FS") || showsText(window, "19.9 dB FS"), 20000);
        QVERIFY(typeInto(window, "Input channel", "2"));
        QTRY_VERIFY_WITH_TIMEOUT(showsText(window, "No signal"), 20000);
        const StalledServer stalled;
        QVERIFY(press(window, "&Measure") && settle());
        QVERIFY(window.notices().lines().join(u' ').contains("does not answer"));
    }

    void recordingsFromElsewhereAreDeconvolvedComparedSavedAndExported() {
        const Scratch scratch;
        MainWindow window;
        QVERIFY(openMeasure(window) && typeInto(window, "Length", "2"));
        QVERIFY(answeringWith(scratch / "sweep.wav", [&] { press(window, "Save Sweep…"); }));
        const Sound stimulus = readSound(scratch / "sweep.wav");
        record(scratch / "woofer hor 0.wav", stimulus, 0.01);
        record(scratch / "woofer hor 30.wav", stimulus, 0.001);

        const Answer<QMessageBox> deconvolving = pressing("Deconvolve…");
        const Answer<RecordingDialog> accepting([](RecordingDialog& dialog) { press(dialog, "Deconvolve"); });
        emit window.openRequested({toUtf8(scratch / "woofer hor 0.wav").c_str(), toUtf8(scratch / "sweep.wav").c_str(),
                                   toUtf8(scratch / "woofer hor 30.wav").c_str()});
        QTRY_VERIFY_WITH_TIMEOUT(window.document().currentDriver() && !LatestJob::anyBusy(), 60000);
        QVERIFY(window.document().project().sounds.empty() && showsText(window, "drift of 40.00 ppm"));
        QCOMPARE(window.document().currentMeasurement()->angleDeg, 30);

        saveProject(scratch / "p.rahmonic", {window.document().project()});
        window.document().reset(loadProject(scratch / "p.rahmonic").project);
        QVERIFY(settle() && choose(window, "Compare with", "This driver's takes") && choose(window, "Unit", "%"));
        VERIFY_NEAR(tracesOf(window).at(0).series.valueAt(500).value(), 1, 0.02);
        VERIFY_NEAR(tracesOf(window).at(1).series.valueAt(500).value(), 0.1, 0.002);

        QVERIFY(answeringWith(scratch / "thd.txt", [&] { press(window, "Export Distortion"); }));
        VERIFY_NEAR(numberRows(scratch / "thd.txt").at(40).at(2), 1, 0.02);
        saveProject(scratch / "p.rahmonic", {window.document().project()});
        QCOMPARE(runCli({"export", toUtf8(scratch / "p.rahmonic"), "--out-dir", toUtf8(scratch / "again")}).status, 0);
        QCOMPARE(contentsOf(scratch / "again/thd.txt"), contentsOf(scratch / "thd.txt"));

        QStringList unnamed;
        for (const char* name : {"bass.wav", "dome.wav"}) {
            copy_file(scratch / "woofer hor 0.wav", scratch / name);
            unnamed << toUtf8(scratch / name).c_str();
        }
        window.findChild<MeasurePage*>()->openRecordings(unnamed, toUtf8(scratch / "sweep.wav").c_str());
        QVERIFY(settle());
        QCOMPARE(window.document().currentDriver()->name, "dome");
    }
};

RAHMONIC_TEST(MeasurePageTest)
#include "MeasurePageTest.moc"
