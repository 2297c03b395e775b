// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/MainWindow.h"
#include "app/document/Document.h"
#include "app/messages/Wording.h"
#include "core/io/ImpulseExport.h"
#include "core/loudspeaker/driver/Driver.h"
#include "core/loudspeaker/simulation/ExampleLoudspeakers.h"
#include "core/project/ProjectFile.h"
#include "tests/support/Responses.h"
#include "tests/support/WindowSupport.h"
#include "widgets/panel/ItemList.h"
#include "widgets/panel/ItemRowPainter.h"
#include "widgets/panel/NoticeBar.h"
#include "widgets/plot/PlotPicture.h"
#include "widgets/plot/PlotTables.h"
#include "widgets/style/Text.h"

#include <QApplication>
#include <QClipboard>
#include <QColorDialog>
#include <QComboBox>
#include <QContextMenuEvent>
#include <QFileDialog>
#include <QLabel>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QUndoStack>

using namespace rahmonic;
using namespace rahmonic::test;

/// Selecting, aligning and comparing several measurements in the real window.
class SeveralWindowTest : public QObject {
    Q_OBJECT

    std::unique_ptr<MainWindow> m_window;
    Scratch m_scratch;

    Plot& pane(const QString& title) const { return *plotTitled(*m_window, title); }
    const Project& project() const { return m_window->document().project(); }
    ItemList& list() const { return *m_window->findChild<ItemList*>(); }

    bool open(const std::vector<std::filesystem::path>& files) {
        QStringList paths;
        for (const std::filesystem::path& file : files)
            paths << toQString(file);
        emit m_window->openRequested(paths);
        return settle();
    }

    std::filesystem::path written(const char* name, const ImpulseResponse& response) const {
        writeImpulse(m_scratch / name, response);
        return m_scratch / name;
    }

    bool openPulses() {
        return open({written("a.wav", taps({{48, 1}})), written("b.wav", taps({{96, 0.1}})),
                     written("c.wav", taps({{144, 0.25}}, 8192, 96000))});
    }

    bool clickRow(int row, Qt::KeyboardModifiers keys = {}) {
        if (!reach(list()))
            return false;
        const QRect box = list().visualItemRect(list().topLevelItem(row));
        QTest::mouseClick(list().viewport(), Qt::LeftButton, keys, {box.right() - 10, box.center().y()});
        return settle();
    }

    bool selectAll() { return clickRow(0) && clickRow(list().topLevelItemCount() - 1, Qt::ShiftModifier); }

    bool useListMenu(const QString& entry) {
        QContextMenuEvent event(QContextMenuEvent::Keyboard, {10, 10}, list().mapToGlobal(QPoint(10, 10)));
        QCoreApplication::sendEvent(list().viewport(), &event);
        return trigger(*m_window, entry) && settle();
    }

    /// NaN if no such line is drawn there.
    double drawn(const QString& title, const QString& name, double x, Qt::PenStyle style = Qt::SolidLine) const {
        for (const Trace& trace : pane(title).state().scene.traces) {
            if (trace.name == name && trace.pen.style == style)
                return trace.series.valueAt(x).value_or(NAN);
        }
        return NAN;
    }

    /// Each click, typed value, choice or key is one action.
    void publish(const std::vector<std::filesystem::path>& files) {
        int actions = 0;
        const auto act = [&](bool done, int count = 1) {
            actions += count;
            return done && settle();
        };
        QVERIFY(act(open(files), 3)); // Ctrl+O, choose them, Enter
        Plot* spectrum = &pane("Spectrum");
        QCOMPARE(project().drivers.size(), 5U);
        QVERIFY(act(selectAll(), 2) && act(press(*m_window, "Align Levels")));
        QVERIFY(act(choose(*m_window, "Smoothing", "1/6 octave"), 2));
        QVERIFY(act(press(*spectrum, "Type or lock the limits")) && act(typeInto(*spectrum, "Span", "50"), 2));
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Escape);
        QApplication::clipboard()->clear();
        rightClick(*spectrum, midway(*spectrum, 1000));
        QVERIFY(act(trigger(*m_window, "Picture"), 3)); // with the key and the click before it
        QVERIFY(act(typeInto(*QApplication::activeModalWidget(), "Title", "Five loudspeakers"), 2));
        VERIFY_AT_MOST(actions, 19);

        const PlotState& state = spectrum->state();
        QCOMPARE(m_window->size(), QSize(1280, 720));
        QCOMPARE(QApplication::clipboard()->image(), pictureOf(state, spectrum->palette(), {"Five loudspeakers"}));
        VERIFY_NEAR(state.y.width(), 50, 1e-9);
        QCOMPARE(state.scene.caption, "Smoothing: 1/6 octave. Dashed: from the model");
        QCOMPARE(spectrum->legend().entries().size(), 5U);
        std::vector<double> meansDb;
        for (const SharedDriver& driver : project().drivers) {
            double& meanDb = meansDb.emplace_back();
            for (int step = 0; step <= 48; ++step)
                meanDb += drawn("Spectrum", QString::fromStdString(driver->name), 500 * std::exp2(step / 24.0)) / 49;
            VERIFY_NEAR(meanDb, meansDb.front(), 0.2); // smoothing averages power, and so fills dips a little
            VERIFY_BETWEEN(meanDb, state.y.lowest + 15, state.y.highest);
        }
    }

private slots:
    void init() {
        m_window = std::make_unique<MainWindow>();
        QVERIFY(showWindow(*m_window));
    }
    void cleanup() { m_window.reset(); }

    void fiveRealMeasurementsBecomeOnePicture() {
        REQUIRE_DATA(room, "room");
        publish({room / "morel538_2way_1m.wav", room / "morel938_2way_1m.wav", room / "rew_dayton_vifa_2way_1m.mdat",
                 *dataFile("pairs/morel638_distances/system_50cm.wav"), *dataFile("pir/untitled_ver_deg0.pir")});
    }

    void fiveSimulatedOnesDoToo() {
        std::vector<std::filesystem::path> files;
        ImpulseResponse response = twoWayExample().measured;
        for (const char* name : {"a.wav", "b.wav", "c.wav", "d.wav", "e.wav"}) {
            files.push_back(written(name, response));
            std::ranges::transform(response.samples, response.samples.begin(), [](double x) { return x / 20; });
        }
        publish(files);
        for (const char* name : {"a", "e"}) {
            QVERIFY(std::isnan(drawn("Spectrum", name, 40)) && std::isnan(drawn("Spectrum", name, 1000, Qt::DashLine)));
            VERIFY_NEAR(drawn("Spectrum", name, 40, Qt::DashLine), drawn("Spectrum", "c", 40, Qt::DashLine), 0.1);
        }
        const std::vector<NamedTable> tables = tablesOf(pane("Spectrum").state());
        QCOMPARE(tables.size(), 5U);
    }

    void onlyTheSelectedChangeAndEachCommandIsOneStep() {
        QVERIFY(openPulses() && clickRow(2) && clickRow(0, Qt::ControlModifier));
        const Project before = project();
        const int steps = m_window->document().undoStack().count();
        QVERIFY(choose(*m_window, "Smoothing", "1/3 octave") && press(*m_window, "Align Levels") && settle());
        QVERIFY(typeInto(*m_window, "Offset by", "-2") && press(*m_window, "Add to the Offsets"));
        {
            const auto file = choosing(m_scratch.write("mic.cal", "10 1\n1000 1\n48000 1\n"));
            QVERIFY(press(*m_window, "Microphone Calibration…") && settle());
        }
        VERIFY_NEAR(drawn("Spectrum", "a", 2000), -3, 0.05);
        VERIFY_NEAR(drawn("Spectrum", "c", 2000), -3, 0.05);
        QVERIFY(project().drivers[1] == before.drivers[1] && project().drivers[2]->smoothing == 3);
        QVERIFY(typeInto(*m_window, "Offset by", "195") && press(*m_window, "Add to the Offsets"));
        QCOMPARE(m_window->notices().lines().filter("the offset of c").size(), 1);
        QVERIFY(trigger(*m_window, "Close File") && settle());
        QCOMPARE(project().drivers.size(), 1U);
        QCOMPARE(m_window->document().undoStack().count(), steps + 5);
        m_window->document().undoStack().setIndex(steps);
        QVERIFY(project() == before && selectAll() && choose(*m_window, "Smoothing", "1/6 octave"));
        QVERIFY(clickRow(1) && choose(*m_window, "Smoothing", "None") && selectAll());
        QCOMPARE(control<QComboBox>(*m_window, "Smoothing")->currentIndex(), -1);
    }

    void responsesOverlayInTimeAsTheirSpectraDo() {
        QVERIFY(openPulses() && press(*m_window, "Invert") && settle());
        VERIFY_NEAR(drawn("Time", "Result", 1), -1, 0.05);
        QVERIFY(std::isnan(drawn("Time", "b", 2)) && press(pane("Time"), "All") && settle());
        VERIFY_NEAR(drawn("Time", "b", 2), 0.1, 0.005);
        VERIFY_NEAR(drawn("Time", "c", 1.5), 0.5, 0.025); // at twice the rate, a sample weighs half
        QVERIFY(press(pane("Time"), "All") && clickRow(1) && clickRow(0, Qt::ControlModifier));
        QVERIFY(press(*m_window, "Align Levels") && settle() && press(*m_window, "Align Arrivals") && settle());
        VERIFY_NEAR(project().drivers[1]->delayMs, -1, 1e-3);
        VERIFY_NEAR(drawn("Time", "b", 1), 1, 0.05);
        QVERIFY(choose(*m_window, "Time shows", "Step") && settle() && std::isnan(drawn("Time", "c", 2)));
        VERIFY_NEAR(drawn("Time", "b", 1.1), 1, 0.05);
        VERIFY_NEAR(drawn("Time", "a", 1.1), -1, 0.05);
    }

    void variantsColoursAndNotesAreSaved() {
        QVERIFY(open({written("a.wav", taps({{48, 1}, {288, 0.5}}))}) && choose(*m_window, "Method", "Gate only"));
        QVERIFY(trigger(*m_window, "Freeze the Curve") && settle() && useListMenu("Duplicate"));
        QVERIFY(choose(*m_window, "Method", "None") && useListMenu("Green") && clickRow(0));
        QVERIFY(typeInto(*m_window, "Offset", "-6") && useListMenu("Other"));
        auto* colours = qobject_cast<QColorDialog*>(QApplication::activeModalWidget());
        colours->setCurrentColor({0x12, 0x34, 0x56});
        QVERIFY(press(*colours, "OK") && useListMenu("Note"));
        QTest::keyClicks(QApplication::activeModalWidget()->findChild<QPlainTextEdit*>(), "<b>grille off");
        QVERIFY(press(*QApplication::activeModalWidget(), "OK") && settle());

        saveProject(m_scratch / "work.rahmonic", {project()});
        init();
        QVERIFY(open({m_scratch / "work.rahmonic"}));
        VERIFY_NEAR(drawn("Spectrum", "a", 1000), -6, 0.01);
        VERIFY_NEAR(drawn("Spectrum", "a, frozen", 1000), 0, 0.01);
        VERIFY_NEAR(drawn("Spectrum", "a, copy", 1000), toDb(1.5), 0.05);
        QCOMPARE(colourOf(pane("Spectrum").state().scene.traces.back().pen.ink, {}), QColor(0x12, 0x34, 0x56));
        QCOMPARE(project().drivers[2]->colour, 2);
        QCOMPARE(list().topLevelItem(0)->data(0, ItemRowPainter::detailRole), "Far field · <b>grille off");
    }

    void severalAreExportedAndRedone() {
        QVERIFY(openPulses() && typeIntoCell(list(), 1, 0, "A") && selectAll());
        std::filesystem::create_directory(m_scratch / "out");
        const auto folder = choosing(m_scratch / "out");
        QVERIFY(press(*m_window, "Export…") && settle() && press(*QApplication::activeModalWidget(), "Export") &&
                settle());
        VERIFY_NEAR(numberRows(m_scratch / "out/A 2.frd").at(400).at(1), -20, 0.05);
        VERIFY_NEAR(numberRows(m_scratch / "out/c.frd").at(400).at(1), toDb(0.25), 0.05);
        saveProject(m_scratch / "work.rahmonic", {project()});
        QCOMPARE(
            runCli({"export", toUtf8(m_scratch / "work.rahmonic"), "--out-dir", toUtf8(m_scratch / "again")}).status,
            0);
        QCOMPARE(contentsOf(m_scratch / "again/A 2.frd"), contentsOf(m_scratch / "out/A 2.frd"));

        m_scratch.write("out/c.frd", "mine");
        const auto refusal = pressing("No");
        QVERIFY(press(*m_window, "Export…") && settle() && press(*QApplication::activeModalWidget(), "Export") &&
                settle());
        QCOMPARE(contentsOf(m_scratch / "out/c.frd"), "mine");
    }

    void theListHoldsRolesAndCombinedCurves() {
        QVERIFY(openPulses());
        m_window->document().edit("Join", [](Project& all) {
            changeById(all.drivers, all.drivers[0]->id, [&](Driver& driver) {
                driver.measurements.push_back(all.drivers[2]->measurements[0]);
                driver.measurements.back().role = Role::NearPort;
            });
            all.drivers.pop_back();
            all.combinedCurves = {{"both", CurveOperation::Sum, {all.drivers[0]->id, all.drivers[1]->id}}};
        });
        QCOMPARE(list().topLevelItem(0)->child(1)->data(0, ItemRowPainter::detailRole), "Near field, port");
        QVERIFY(clickRow(2) && typeIntoCell(list(), 2, 0, "sum") && settle());
        QCOMPARE(std::ranges::count(project().combinedCurves[0].drivers, m_window->document().current()), 1);
        VERIFY_NEAR(drawn("Spectrum", "sum", 1000), toDb(1.1), 0.1);
        QVERIFY(useListMenu("Freeze the Curve"));
        VERIFY_NEAR(drawn("Spectrum", "sum, frozen", 1000), toDb(1.1), 0.1);
        QTest::keyClick(&list(), Qt::Key_Space);
        QVERIFY(settle() && std::isnan(drawn("Spectrum", "sum", 1000)));
        QTest::keyClick(&list(), Qt::Key_Delete);
        QVERIFY(project().combinedCurves.empty() && project().drivers.size() == 3);

        m_window->document().setCurrent(project().drivers[0]->measurements[1].id);
        QVERIFY(settle());
        VERIFY_NEAR(drawn("Spectrum", "c", 1000), toDb(0.25), 0.05);
    }

    void everyGateHasItsIntervalAndItsGreyZone() {
        QVERIFY(open({written("a.wav", taps({{48, 1}, {288, 0.5}}))}));
        for (const char* method : {"Gate only", "Lifters", "Freq.-dep. window"}) {
            QVERIFY(choose(*m_window, "Method", method) && settle());
            const PlotScene& scene = pane("Spectrum").state().scene;
            QCOMPARE(scene.ribbons.size(), 1U);
            QVERIFY2(
                m_window->findChild<QLabel*>("verdict")->text().contains(frequencyText(scene.shades.at(0).x.highest)),
                method);
        }
        QVERIFY(choose(*m_window, "Method", "None") && settle());
        QVERIFY(!control<QWidget>(*m_window, "Uncertainty")->isEnabled());
    }

    void aFileOpenedWithAProjectComesIntoView() {
        QVERIFY(open({written("quiet.wav", taps({{48, 1e-4}}))}));
        const auto file = choosing(m_scratch / "quiet.rahmonic");
        QVERIFY(trigger(*m_window, "Save Project") && settle());
        init();
        QVERIFY(open({m_scratch / "quiet.rahmonic", written("loud.wav", taps({{2400, 1}}))}));
        QVERIFY(pane("Spectrum").yView().contains(0) && pane("Time").xView().contains(50));
    }

    void longNamesTakeTwoLines() {
        const QFontMetrics metrics = list().fontMetrics();
        const int widthPx = metrics.horizontalAdvance("rew_dayton_vifa_2w");
        QCOMPARE(linesOfName("rew_dayton_vifa_2way_1m", metrics, widthPx),
                 (QStringList{"rew_dayton_vifa_", "2way_1m"}));
        QCOMPARE(linesOfName("woofer", metrics, widthPx).size(), 1);
    }
};

RAHMONIC_TEST(SeveralWindowTest)
#include "SeveralWindowTest.moc"
