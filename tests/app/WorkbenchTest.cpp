// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/MainWindow.h"
#include "app/document/Document.h"
#include "core/io/ImpulseExport.h"
#include "core/loudspeaker/driver/Driver.h"
#include "core/loudspeaker/response/Arrival.h"
#include "core/loudspeaker/simulation/ExampleLoudspeakers.h"
#include "tests/support/Responses.h"
#include "tests/support/WindowSupport.h"
#include "widgets/files/ExportDialog.h"
#include "widgets/panel/NoticeBar.h"

#include "widgets/plot/PlotPicture.h"
#include <QAbstractSpinBox>
#include <QJsonObject>
#include <QLabel>
#include <QMimeData>
#include <QPushButton>
#include <QUndoStack>

using namespace rahmonic;
using namespace rahmonic::test;

/// The main job, from opening to export, in the real window.
class WorkbenchTest : public QObject {
    Q_OBJECT

    using Rows = std::vector<std::vector<double>>;

    std::unique_ptr<MainWindow> m_window;
    Scratch m_scratch;

    Plot& pane(const QString& title) { return *plotTitled(*m_window, title); }
    const CleanSettings& settings() { return m_window->document().currentDriver()->clean; }
    QString note(const char* name) { return m_window->findChild<QLabel*>(name)->text(); }

    bool open(const std::filesystem::path& file) {
        emit m_window->openRequested({QString::fromStdString(toUtf8(file))});
        return settle() && plotTitled(*m_window, "Spectrum") != nullptr;
    }

    bool open(const ImpulseResponse& response, const char* name = "response.wav") {
        writeImpulse(m_scratch / name, response);
        return open(m_scratch / name);
    }

    Series trace(const QString& title, const QString& name) {
        const std::vector<Trace>& traces = pane(title).state().scene.traces;
        const auto found = std::ranges::find(traces, name, &Trace::name);
        return found == traces.end() ? Series() : found->series;
    }

    bool dragHandle(const QString& title, std::size_t index, double to) {
        Plot& plot = pane(title);
        const Handle handle = plot.state().scene.handles.at(index);
        drag(plot, midway(plot, handle.x + handle.width / 2), midway(plot, to));
        return settle();
    }

    Rows exported() {
        const std::filesystem::path file = m_scratch / "window.frd";
        std::filesystem::remove(file);
        answeringWith(file, [this] { trigger(*m_window, "Export"); });
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        return numberRows(file);
    }

    Rows cleanedByCli(const std::filesystem::path& input, std::vector<std::string> options) {
        options.insert(options.begin(), {"clean", toUtf8(input), "-o", toUtf8(m_scratch / "cli.frd")});
        return runCli(options).status == 0 ? numberRows(m_scratch / "cli.frd") : Rows();
    }

    static double rmsDifferenceDb(const Series& first, const Series& second, Range hz) {
        std::vector<double> differences;
        for (const double each : logFrequencies(hz.lowest, hz.highest, 48))
            differences.push_back(first.valueAt(each).value_or(NAN) - second.valueAt(each).value_or(0));
        return rms(differences);
    }

    static Series levelsOf(const Rows& rows) {
        std::vector<double> hz;
        std::vector<double> levels;
        for (const auto& row : rows) {
            hz.push_back(row.at(0));
            levels.push_back(row.at(1));
        }
        return {hz, levels};
    }

private slots:
    void init() {
        m_window = std::make_unique<MainWindow>();
        QVERIFY(showWindow(*m_window));
    }

    void rowsComeBackAfterAChangeOfMind() {
        QVERIFY(open(twoWayExample().measured));
        QVERIFY(choose(*m_window, "Method", "Gate only") && typeInto(*m_window, "Stop", "17") && settle());
        QVERIFY(choose(*m_window, "Method", "Lifters") && settle());
        for (const char* name : {"Kind", "Position", "Length", "Shape"})
            QVERIFY2(control<QWidget>(*m_window, name) != nullptr, name);
        QVERIFY(choose(*m_window, "Method", "Cepstral fit") && settle());
        QVERIFY(control<QComboBox>(*m_window, "Box") != nullptr);
        QVERIFY(control<QComboBox>(*m_window, "Kind") == nullptr);
    }

    void cleanup() { m_window.reset(); }

    void bridgeRemovesTheFloorFromARealRoom() {
        REQUIRE_DATA(file, "room/morel538_2way_1m.wav");
        QVERIFY(open(file));
        const double arrivalMs = pane("Time").xView().lowest - pane("Cepstrum").xView().lowest;
        const Series gate =
            levelsOf(cleanedByCli(file, {"--method", "gate", "--stop", std::to_string(arrivalMs + 4.7)}));
        const auto combDb = [&] { return rmsDifferenceDb(trace("Spectrum", "Result"), gate, {300, 10000}); };

        QVERIFY(choose(*m_window, "Method", "Gate only") && settle());
        QVERIFY(dragHandle("Time", 1, arrivalMs + 7));
        VERIFY_AT_LEAST(combDb(), 1.5);
        doubleClick(pane("Cepstrum"), {10.5, 0});
        QVERIFY(settle());
        VERIFY_AT_LEAST(combDb(), 1.3);
        QVERIFY(dragHandle("Cepstrum", 0, 5.1));
        VERIFY_AT_MOST(combDb(), 0.4);

        const Rows rows = exported();
        VERIFY_AT_MOST(rmsDifferenceDb(levelsOf(rows), gate, {300, 10000}), 0.4);
        const Lifter lifter = settings().lifters->front();
        QCOMPARE(rows,
                 cleanedByCli(file, {"--method", "bridge", "--stop", std::to_string(*settings().stopMs), "--lifter",
                                     std::to_string(lifter.positionMs) + ":" + std::to_string(lifter.lengthMs)}));
    }

    void artaFilesExportAsOnTheCommandLine_data() {
        QTest::addColumn<QString>("name");
        QTest::newRow("PIR") << "pir/untitled_ver_deg0.pir";
        QTest::newRow("CSV") << "text/arta_ir_de620me90_hor0.csv";
    }

    void artaFilesExportAsOnTheCommandLine() {
        QFETCH(QString, name);
        REQUIRE_DATA(file, name.toStdString());
        QVERIFY(open(file));
        const Rows rows = exported();
        VERIFY_AT_LEAST(rows.size(), 500);
        QCOMPARE(rows, cleanedByCli(file, {}));
    }

    void theWindowReachesTheFileAndADragIsOneUndoStep() {
        QVERIFY(open(taps({{48, 1}, {288, 0.5}})));
        QVERIFY(choose(*m_window, "Method", "Gate only") && settle());
        QVERIFY(dragHandle("Time", 1, 5));
        VERIFY_AT_MOST(rmsDifferenceDb(levelsOf(exported()), {}, {20, 20000}), 0.001);
        QVERIFY(dragHandle("Time", 1, 9));
        VERIFY_NEAR(trace("Spectrum", "Result").valueAt(100).value(), toDb(0.5), 0.05);
        m_window->document().undoStack().undo();
        VERIFY_NEAR(*settings().stopMs, 5, 0.002);
        m_window->document().undoStack().redo();
        const Series combed = levelsOf(exported());
        VERIFY_NEAR(combed.valueAt(200).value(), toDb(1.5), 0.05);
    }

    void aClickOnAPeakAddsABridgeAndDeleteRemovesIt() {
        QVERIFY(open(taps({{48, 1}, {288, 0.5}})));
        QVERIFY(choose(*m_window, "Method", "Gate only") && typeInto(*m_window, "Stop", "9") && settle());
        Plot& cepstrum = pane("Cepstrum");
        click(cepstrum, midway(cepstrum, 2.5));
        QCOMPARE(settings().method, Method::Gate);
        click(cepstrum, midway(cepstrum, 5.1));
        QVERIFY(settle());
        QCOMPARE(settings().lifters->at(0).positionMs, 5);
        VERIFY_AT_MOST(rmsDifferenceDb(trace("Spectrum", "Result"), {}, {20, 19000}), 0.01);

        click(cepstrum, midway(cepstrum, 5));
        QTest::keyClick(cepstrum.canvas(), Qt::Key_Right);
        VERIFY_NEAR(settings().lifters->at(0).positionMs, 5 + 1.0 / 48, 0.001);
        QTest::keyClick(cepstrum.canvas(), Qt::Key_Delete);
        QVERIFY(settle());
        VERIFY_AT_LEAST(rmsDifferenceDb(trace("Spectrum", "Result"), {}, {20, 19000}), 2);
    }

    void phaseIsTheSameInThePlotAndInTheFile() {
        QVERIFY(open(taps({{48, 1}})));
        QVERIFY(choose(*m_window, "Method", "None") && typeInto(*m_window, "Time zero", "0") && settle());
        QVERIFY(choose(*m_window, "Spectrum shows", "Phase") && settle());
        VERIFY_NEAR(trace("Spectrum", "Result").valueAt(250).value(), -90, 0.01);
        const Rows rows = exported();
        const auto row = *std::ranges::find_if(rows, [](const auto& each) { return each.at(0) >= 250; });
        VERIFY_NEAR(row.at(1), 0, 0.001);
        VERIFY_NEAR(row.at(2), -0.36 * row.at(0), 0.01);
        QVERIFY(choose(*m_window, "Spectrum shows", "Level") && settle());
    }

    void theExampleShowsAFitWithItsBandAndSpans() {
        QVERIFY(trigger(*m_window, "Two-Way Loudspeaker in a Room (Simulated)") && settle());
        QVERIFY(note("verdict").startsWith("Good to ±2 dB above"));
        const Ribbon band = pane("Spectrum").state().scene.ribbons.at(0);
        const Series truth = trace("Spectrum", "Its true curve");
        for (const double hz : {50.0, 100.0, 200.0, 2000.0})
            VERIFY_BETWEEN(truth.valueAt(hz).value(), band.low.valueAt(hz).value(), band.high.valueAt(hz).value());
        QVERIFY(trace("Spectrum", "From the model").valueAt(40) && !trace("Spectrum", "From the model").valueAt(1000));

        const Handle first = pane("Cepstrum").state().scene.handles.at(0);
        VERIFY_BETWEEN(twoWayExample().firstReflectionMs, first.x, first.x + first.width);
        QVERIFY(dragHandle("Cepstrum", 0, first.x + first.width / 2 - 1));
        VERIFY_NEAR(settings().fit.spans->at(0).fromMs, first.x - 1, 0.002);
        QVERIFY(press(*m_window, "Find them automatically"));
        QVERIFY(!settings().fit.spans);
    }

    void theBandPassExampleLosesItsEchoes() {
        QVERIFY(trigger(*m_window, "Tauch's Band-Pass with Three Echoes (Simulated)") && settle());
        const Series truth = trace("Spectrum", "Its true curve");
        const double untouchedDb = rmsDifferenceDb(trace("Spectrum", "Gate"), truth, {200, 16000});
        VERIFY_AT_LEAST(untouchedDb, 6);
        // Smoothing flattens only the treble's ripple, which counts for little over log frequency.
        const double smoothedDb = rmsDifferenceDb(trace("Spectrum", "Simulated band-pass"), truth, {200, 16000});
        VERIFY_BETWEEN(smoothedDb, untouchedDb / 2, untouchedDb - 0.5);
        QVERIFY(press(*m_window, "Use the Other Lifters") && settle());
        VERIFY_AT_MOST(rmsDifferenceDb(trace("Spectrum", "Simulated band-pass"), truth, {200, 16000}), untouchedDb / 5);
    }

    void theBandPassExampleIsNoNearFieldOfTheOther() {
        QVERIFY(trigger(*m_window, "Two-Way Loudspeaker in a Room (Simulated)") && settle());
        QVERIFY(trigger(*m_window, "Tauch's Band-Pass with Three Echoes (Simulated)") && settle());
        for (const QAbstractButton* button : m_window->findChildren<QAbstractButton*>())
            QVERIFY(!button->isVisible() || button->text() != "Use It as That");
    }

    void anEarlyEchoIsOfferedALifterAndItsWarningMovesNothing() {
        ImpulseResponse echoed = twoWayExample().measured;
        const auto delay = static_cast<std::size_t>(0.0011 * echoed.rateHz);
        for (std::size_t n = echoed.samples.size(); n-- > delay;)
            echoed.samples[n] += 0.35 * echoed.samples[n - delay];
        QVERIFY(open(echoed));
        QVERIFY(m_window->notices().findings().join(' ').contains("too early for a gate"));
        QVERIFY(press(*m_window, "Lifter the Early Echo") && settle());
        QVERIFY(settings().method == Method::Fit && m_window->notices().findings().isEmpty());
        QVERIFY(note("report").contains("F6") && trace("Time", "Before").size() > 0);
        QCOMPARE(exported(), cleanedByCli(m_scratch / "response.wav", {"--method", "fit", "--lifter", "1.1"}));

        const auto exportAt = [&] {
            const QList<QPushButton*> buttons = m_window->findChildren<QPushButton*>();
            const auto isExport = [](const QPushButton* one) {
                return one->isVisible() && one->text().startsWith("Export");
            };
            return (*std::ranges::find_if(buttons, isExport))->mapTo(m_window.get(), QPoint());
        };
        const QPoint before = exportAt();
        QVERIFY(typeInto(*m_window, "Stop", QString::number(findArrival(echoed).peakMs + 9)) && settle());
        QVERIFY(m_window->notices().findings().join(' ').contains("stays in the result"));
        QCOMPARE(exportAt(), before);
    }

    void aNearFieldIsOfferedToTheFarFieldAndLeadsToItsPage() {
        QVERIFY(open(twoWayExample().measured, "far.wav") && open(twoWayExampleNearField(), "take 2.wav"));
        QVERIFY(press(*m_window, "Use It as That") && settle());
        const Project& project = m_window->document().project();
        QCOMPARE(project.drivers.size(), 1);
        QVERIFY(project.drivers[0]->measurements.back().role == Role::NearCone);
        QVERIFY(typeInto(*m_window, "Cone diameter", "130"));
    }

    void aNewProjectForgetsTitlesLocksAndHiddenCurves() {
        QVERIFY(open(twoWayExample().measured, "first.wav"));
        Plot& spectrum = pane("Spectrum");
        QCOMPARE(spectrum.pictureSettings().title, "first: Spectrum");
        spectrum.setPictureTitle("Mine");
        spectrum.setHold(Qt::Vertical, Hold::Locked);
        spectrum.toggleCurve({"Room", Ink::Faint});
        const QJsonObject view = m_window->view();
        const Project project = m_window->document().project();
        m_window->document().reset({});
        QVERIFY(open(twoWayExample().measured, "second.wav"));
        QCOMPARE(spectrum.pictureSettings().title, "second: Spectrum");
        QVERIFY(spectrum.hold(Qt::Vertical) == Hold::None && spectrum.state().hidden.empty());

        m_window->document().reset(project);
        m_window->setView(view);
        QVERIFY(settle());
        QCOMPARE(spectrum.pictureSettings().title, "Mine");
        QCOMPARE(spectrum.state().hidden.size(), 1);
    }

    void droppedFilesAreOverlaid() {
        QVERIFY(open(taps({{48, 1}}), "first.wav"));
        writeImpulse(m_scratch / "second.wav", taps({{96, 0.5}}));
        QMimeData files;
        files.setUrls({QUrl::fromLocalFile(QString::fromStdString(toUtf8(m_scratch / "second.wav")))});
        QDragEnterEvent enter({400, 300}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QDropEvent drop({400, 300}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QCoreApplication::sendEvent(m_window.get(), &enter);
        QCoreApplication::sendEvent(m_window.get(), &drop);
        QVERIFY(settle());
        VERIFY_NEAR(trace("Spectrum", "first").valueAt(2000).value(), 0, 0.05);
        VERIFY_NEAR(trace("Spectrum", "second").valueAt(2000).value(), toDb(0.5), 0.05);
    }

    void badInputIsNamedAndLosesNothing() {
        QVERIFY(open(taps({{48, 1}, {288, 0.5}})));
        const Project before = m_window->document().project();
        QVERIFY(open(m_scratch.write("empty.wav", "")));
        QVERIFY(m_window->notices().lines().join(' ').contains("empty.wav"));
        QVERIFY(m_window->document().project() == before);

        QVERIFY(typeInto(*m_window, "Stop", "4") && typeInto(*m_window, "Start", "6") && settle());
        QVERIFY(pane("Spectrum").state().scene.notice.contains("response"));
        QVERIFY(!m_window->notices().findings().isEmpty());
        QVERIFY(trigger(*m_window, "Export") && settle());
        const QWidget& dialog = *QApplication::activeModalWidget();
        QVERIFY(!control<QWidget>(dialog, "Export")->isEnabled() && press(dialog, "Close"));
        QVERIFY(dragHandle("Time", 0, 0.2));
        QVERIFY(pane("Spectrum").state().scene.notice.isEmpty());
    }

    void aButtonActsAfterWhatWasTyped() {
        QVERIFY(open(taps({{48, 1}, {288, 0.5}})));
        QVERIFY(choose(*m_window, "Method", "Lifters") && settle());
        auto* position = reach<QAbstractSpinBox>(*m_window, "Position");
        QVERIFY(position);
        position->setFocus();
        position->selectAll();
        QTest::keyClicks(position, "4");
        QVERIFY(press(*m_window, "Remove the selected one") && settle());
        QVERIFY(settings().lifters->empty());
        m_window->document().undoStack().undo();
        QCOMPARE(settings().lifters->at(0).positionMs, 4);
    }

    void theCurrentCurveIsInViewBesideALouderOne() {
        QVERIFY(open(taps({{48, 1}}), "loud.wav") && open(taps({{48, 1e-5}}), "quiet.wav"));
        QVERIFY(pane("Spectrum").yView().contains(0) && pane("Spectrum").yView().contains(-100));
    }

    void theLayoutIsRemembered() {
        QVERIFY(open(taps({{48, 1}})));
        QVERIFY(choose(*m_window, "Time shows", "Step") && settle());
        m_window->document().markSaved();
        QVERIFY(m_window->close());
        init();
        QVERIFY(open(taps({{48, 1}})));
        VERIFY_NEAR(trace("Time", "Measured").valueAt(50).value(), 1, 1e-6);
        QVERIFY(trigger(*m_window, "Reset the Layout") && settle());
        VERIFY_NEAR(trace("Time", "Measured").valueAt(50).value(), 0, 1e-6);
        m_window->document().markSaved();
        QVERIFY(m_window->close());
    }
};

RAHMONIC_TEST(WorkbenchTest)
#include "WorkbenchTest.moc"
