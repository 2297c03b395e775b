// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/MainWindow.h"
#include "app/document/Document.h"
#include "app/files/ImportDialog.h"
#include "app/files/ProjectKeeper.h"
#include "app/files/Recovery.h"
#include "app/messages/Wording.h"
#include "core/export/Redo.h"
#include "core/io/ImpulseExport.h"
#include "core/io/IoCode.h"
#include "core/loudspeaker/driver/Driver.h"
#include "tests/core/io/MadeFiles.h"
#include "tests/support/WindowSupport.h"
#include "widgets/panel/NoticeBar.h"
#include "widgets/plot/PlotTables.h"

#include <QApplication>
#include <QClipboard>
#include <QDirIterator>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QUndoStack>

using namespace rahmonic;
using namespace rahmonic::test;

namespace {

bool openIn(MainWindow& window, const std::vector<std::filesystem::path>& files) {
    QStringList paths;
    for (const std::filesystem::path& file : files)
        paths << toQString(file);
    emit window.openRequested(paths);
    return settle();
}

/// A unit impulse at 1 ms, and half of it 5 ms later.
std::filesystem::path echoFile(const Scratch& scratch) {
    ImpulseResponse response{std::vector<double>(4800), 48000};
    response.samples[48] = 1;
    response.samples[48 + 240] = 0.5;
    writeImpulse(scratch / "Tieftöner.pir", response);
    return scratch / "Tieftöner.pir";
}

void gateWithOffset(MainWindow& window, double offsetDb) {
    window.document().adjustDriver(window.document().currentDriver()->id, "Offset", [=](Driver& driver) {
        driver.offsetDb = offsetDb;
        driver.clean.method = Method::Gate;
    });
    settle();
}

QString previewOf(const QDialog& dialog) {
    return settle() ? dialog.findChild<QPlainTextEdit*>()->toPlainText() : QString();
}

QStringList recoveryCopies() {
    QStringList copies;
    for (QDirIterator walk(Recovery::folder(), {"*.rahmonic"}, QDir::Files, QDirIterator::Subdirectories);
         walk.hasNext();)
        copies << walk.next();
    return copies;
}

} // namespace

class FilesWindowTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { QSettings().clear(); }

    void aBadFileCostsNothingThatIsOpen() {
        const Scratch scratch;
        MainWindow window;
        QVERIFY(showWindow(window));
        QVERIFY(openIn(window, {scratch.write("<b>.wav", ""), echoFile(scratch),
                                scratch.write("a.rahmonic", {"RAHMONIC\r\n\1\0\3\0\0\0", 16})}));
        QCOMPARE(window.document().project().drivers.size(), 1);
        QCOMPARE(window.document().currentDriver()->name, "Tieftöner");
        QCOMPARE(window.notices().lines().filter("<b>.wav: The file is empty").size(), 1);
        QCOMPARE(window.notices().lines().filter("format version 3").size(), 1);
        QVERIFY(!window.document().modified());

        const QAction* recent = menuEntry(window, "Open Recent")->menu()->actions().front();
        QVERIFY(recent->text().startsWith("Tieftöner.pir"));
    }

    void oneAnswerServesFilesWithoutARate() {
        const Scratch scratch;
        MainWindow window;
        QVERIFY(showWindow(window));
        double peakMs = 0;
        const Answer<ImportDialog> answer([&](ImportDialog& dialog) {
            typeInto(dialog, "Sample rate", "8000");
            settle();
            peakMs = plotTitled(dialog, "Preview")->state().scene.traces.at(0).series.x(2);
            press(dialog, "Import");
        });
        QVERIFY(openIn(window, {scratch.write("a.txt", "0\n0\n1\n0\n"), scratch.write("b.txt", "0\n1\n0\n0\n")}));
        QCOMPARE(answer.count(), 1);
        QCOMPARE(peakMs, 0.25);
        QCOMPARE(window.document().project().drivers.at(1)->measurements[0].impulse->rateHz, 8000);
    }

    void aFolderOpensAndNamesWhatWasCancelled() {
        const Scratch scratch;
        echoFile(scratch);
        scratch.write("a.txt", "0\n1\n0\n");
        scratch.write("b.txt", "0\n1\n0\n");
        MainWindow window;
        const Answer<ImportDialog> cancel([](ImportDialog& dialog) { press(dialog, "Cancel"); });
        QVERIFY(showWindow(window) && openIn(window, {scratch / ""}));
        QCOMPARE(window.document().project().drivers.size(), 1);
        QCOMPARE(window.notices().lines().filter("b.txt: The file states no sample rate").size(), 1);
    }

    void theImportDialogOverrulesTheContent() {
        const Scratch scratch;
        MainWindow window;
        QVERIFY(showWindow(window));
        const auto file = choosing(echoFile(scratch));
        bool refusedAsResponse = false;
        const Answer<ImportDialog> answer([&](ImportDialog& dialog) {
            refusedAsResponse = choose(dialog, "Read as", "Frequency response") && settle() &&
                                !control<QPushButton>(dialog, "Import")->isEnabled();
            choose(dialog, "Read as", "Sound");
            settle();
            press(dialog, "Import");
        });
        QVERIFY(trigger(window, "Import with Options"));
        QVERIFY(settle() && refusedAsResponse);
        QCOMPARE(window.document().project().sounds.size(), 1);
    }

    void rewMeasurementsBringTheirLevelAndMicrophone() {
        const Scratch scratch;
        MainWindow window;
        QVERIFY(showWindow(window) && openIn(window, {scratch.write("a.mdat", madeMdat({"Woofer", "Tweeter"}))}));
        const Driver& tweeter = *window.document().project().drivers.at(1);
        QCOMPARE(tweeter.name, "Tweeter");
        QVERIFY(tweeter.statedSpl && tweeter.calibration);
    }

    void anImpedanceOffersItsPortTuning() {
        const Scratch scratch;
        MainWindow window;
        QVERIFY(showWindow(window) && openIn(window, {echoFile(scratch)}));
        const auto yes = pressing("Yes");
        QVERIFY(openIn(window,
                       {scratch.write("box.zma", "10 7 20\n22 25 0\n36 7 -9\n40 6.5 0\n44 7 9\n70 24 0\n200 6 0\n")}));
        VERIFY_NEAR(window.document().project().drivers.at(0)->clean.fit.portHz.value(), 40, 1e-9);
        QCOMPARE(window.document().currentMeasurement()->role, Role::Impedance);
    }

    void theExportIsWhatThePreviewShowsAndTheCommandLineRedoes() {
        const Scratch scratch;
        MainWindow window;
        QVERIFY(showWindow(window));
        QVERIFY(openIn(window, {echoFile(scratch), scratch.write("mic.cal", "20 0\n1000 0\n8000 2\n20000 2\n")}));
        gateWithOffset(window, 6);
        QVERIFY(trigger(window, "Export") && settle());
        const QPointer<ExportDialog> dialog = window.findChild<ExportDialog*>();
        QVERIFY(typeInto(*dialog, "From", "1000") && typeInto(*dialog, "Points per octave", "1"));
        QVERIFY(choose(*dialog, "Format", "CSV (.csv)") && settle() && choose(*dialog, "Decimal mark", "Comma"));
        const QString preview = previewOf(*dialog);
        QVERIFY2(preview.contains("mic.cal") && preview.contains(QRegularExpression("\n16000,0*;4,0*;")),
                 qPrintable(preview));
        QVERIFY(press(*dialog, "Copy"));
        QCOMPARE(QApplication::clipboard()->text(), preview);
        {
            emit dialog->fileChosen(toQString(scratch / "gone/a.csv")); // back door: it went after being chosen
            QVERIFY(settle() && dialog->isVisible() && window.document().project().exports.empty());
        }
        {
            const auto file = choosing(scratch / "curve");
            reach<QComboBox>(*dialog, "Format")->setFocus();
            QTest::keyClick(dialog, Qt::Key_Return);
            QVERIFY(settle());
        }
        QCOMPARE(window.document().undoStack().undoText(), "Offset");
        window.document().undoStack().undo();
        QCOMPARE(window.document().project().exports.size(), 1);
        window.document().undoStack().redo();
        VERIFY_ERROR(IoCode::OutputIsInput, checkExportTarget(window.document().project(), scratch / "mic.cal"));
        QCOMPARE(QString::fromStdString(contentsOf(scratch / "curve.csv")), preview);

        const auto project = choosing(scratch / "work");
        QVERIFY(trigger(window, "Save Project") && settle());
        QCOMPARE(runCli({"export", toUtf8(scratch / "work.rahmonic"), "--out-dir", toUtf8(scratch / "again")}).status,
                 0);
        QCOMPARE(contentsOf(scratch / "again/curve.csv"), contentsOf(scratch / "curve.csv"));
    }

    void aPlotsCurvesExport() {
        Plot plot("Spectrum");
        plot.setAxes(frequencyAxis(), {"Phase (°)"});
        plot.setScene(
            {.traces = {{"=Name", Series({100, 200, 400, 800}, {170, -150, NAN, 0})}, {{}, Series({1, 2}, {1, 2})}}});
        QVERIFY(showWindow(plot));
        rightClick(plot, midway(plot, plot.xView().highest));
        QVERIFY(trigger(plot, "Export Curves"));
        const auto* dialog = plot.findChild<TableExport*>();
        QCOMPARE(control<QComboBox>(*dialog, "Curve")->count(), 1);
        QCOMPARE(dialog->table()->rows(), 3);
        QVERIFY(typeInto(*dialog, "Points per octave", "2") && typeInto(*dialog, "To", "200"));
        QVERIFY2(previewOf(*dialog).endsWith("100.0000\t170.0000\n141.4214\t-170.0000\n200.0000\t-150.0000\n"),
                 qPrintable(previewOf(*dialog)));
    }

    void aCurveInTwoPensExportsWhole() {
        PlotState plot;
        plot.scene.traces = {{"Model", Series({1, 2, 3}, {5, 6, NAN}), {.style = Qt::DashLine}},
                             {"Result", Series({1, 2, 3}, {NAN, 6, 7})}};
        QVERIFY(tablesOf(plot).front().make().columns.at(1).values == (std::vector<double>{5, 6, 7}));
    }

    void aProjectKeepsItsSamplesAndItsView() {
        const Scratch scratch;
        {
            MainWindow window;
            QVERIFY(showWindow(window) && openIn(window, {echoFile(scratch)}));
            gateWithOffset(window, -4);
            plotTitled(window, "Spectrum")->setXView({300, 3000});
            const auto save = pressing("Save");
            const auto file = choosing(scratch / "work");
            QVERIFY(window.close());
        }
        std::filesystem::remove(scratch / "Tieftöner.pir");
        MainWindow window;
        QVERIFY(showWindow(window) && openIn(window, {scratch / "work.rahmonic"}));
        QCOMPARE(window.document().currentDriver()->offsetDb, -4);
        QCOMPARE(window.document().currentMeasurement()->impulse->samples.at(288), 0.5);
        VERIFY_NEAR(plotTitled(window, "Spectrum")->xView().lowest, 300, 1e-6);
        QVERIFY(window.windowTitle().startsWith("work") && !window.isWindowModified());
    }

    void unsavedWorkIsNotDroppedUnasked() {
        const Scratch scratch;
        MainWindow window;
        QVERIFY(showWindow(window) && openIn(window, {echoFile(scratch)}));
        auto* keeper = window.findChild<ProjectKeeper*>();
        std::filesystem::create_directory(scratch / "stick");
        QVERIFY(keeper->saveTo(toQString(scratch / "stick/a.rahmonic")));
        gateWithOffset(window, 1);
        {
            const auto cancel = pressing("Cancel");
            QVERIFY(!window.close() && openIn(window, {scratch / "stick/a.rahmonic"}));
            QVERIFY(trigger(window, "New Project"));
            QCOMPARE(cancel.count(), 3);
        }
        std::filesystem::remove_all(scratch / "stick");
        const auto save = pressing("Save");
        QVERIFY(!window.close());
        QCOMPARE(window.notices().lines().filter("cannot be written").size(), 1);
        QVERIFY(!keeper->saveTo(toQString(scratch / "Tieftöner.pir")));
        QCOMPARE(window.document().currentDriver()->offsetDb, 1);
    }

    void workIsOfferedBackAfterAKill() {
        const Scratch scratch;
        const QString path = toQString(scratch / "a.rahmonic");
        {
            MainWindow killed;
            QVERIFY(showWindow(killed) && openIn(killed, {echoFile(scratch)}));
            QVERIFY(killed.findChild<ProjectKeeper*>()->saveTo(path));
            gateWithOffset(killed, 7);
            QTRY_COMPARE_WITH_TIMEOUT(recoveryCopies().size(), 1, 60000);

            MainWindow beside;
            const auto later = pressing("Later");
            beside.findChild<ProjectKeeper*>()->offerRecovery();
            QCOMPARE(later.count(), 0);
            // What a kill leaves: the copy, and no one who holds its lock.
            QVERIFY(QDir(Recovery::folder()).mkdir("dead"));
            QVERIFY(QFile::copy(recoveryCopies().front(), Recovery::folder() + "/dead/unsaved.rahmonic"));
        }
        MainWindow window;
        QVERIFY(showWindow(window));
        auto* keeper = window.findChild<ProjectKeeper*>();
        for (const char* choice : {"Later", "Recover"}) {
            const auto answer = pressing(choice);
            keeper->offerRecovery();
            QCOMPARE(answer.count(), 1);
        }
        QCOMPARE(window.document().currentDriver()->offsetDb, 7);
        QVERIFY(window.document().modified());
        QCOMPARE(keeper->path(), path);
        QCOMPARE(recoveryCopies().size(), 1);
        QVERIFY(keeper->save() && settle());
        QCOMPARE(recoveryCopies().size(), 0);
    }
};

RAHMONIC_TEST(FilesWindowTest)
#include "FilesWindowTest.moc"
