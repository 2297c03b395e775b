// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/MainWindow.h"
#include "app/document/Document.h"
#include "app/files/ProjectKeeper.h"
#include "app/jobs/LatestJob.h"
#include "app/messages/Wording.h"
#include "core/io/ImpulseExport.h"
#include "core/io/SoundFile.h"
#include "core/loudspeaker/driver/Driver.h"
#include "core/loudspeaker/simulation/ExampleLoudspeakers.h"
#include "core/vocoder/ExampleSounds.h"
#include "tests/support/WindowSupport.h"
#include "widgets/files/ExportDialog.h"

#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QLabel>
#include <QMessageBox>
#include <QProgressDialog>
#include <QPushButton>
#include <QThread>

#include <atomic>

using namespace rahmonic;
using namespace rahmonic::test;

namespace {

bool openIn(MainWindow& window, const std::filesystem::path& file) {
    const bool shown = showWindow(window);
    emit window.openRequested({toQString(file)});
    return shown && settle();
}

std::filesystem::path measurementIn(const Scratch& scratch) {
    writeImpulse(scratch / "in.txt", twoWayExample().measured);
    return scratch / "in.txt";
}

void setOffset(MainWindow& window, double db) {
    window.document().edit("Offset", [db](Project& project) {
        Driver driver = *project.drivers.front();
        driver.offsetDb = db;
        project.drivers.front() = std::make_shared<const Driver>(driver);
    });
}

double offsetIn(const std::filesystem::path& file) {
    return loadProject(file).project.drivers.front()->offsetDb;
}

} // namespace

class LostWorkTest : public QObject {
    Q_OBJECT

private slots:
    void savingOverAnotherWindowsWorkAsks() {
        const Scratch scratch;
        const auto file = scratch / "a.rahmonic";
        MainWindow first;
        QVERIFY(openIn(first, measurementIn(scratch)));
        {
            const auto choice = choosing(file);
            QVERIFY(trigger(first, "Save Project") && settle());
        }
        MainWindow second;
        QVERIFY(openIn(second, file));
        setOffset(second, 12.5);
        QVERIFY(trigger(second, "Save Project") && settle());

        QVERIFY(showWindow(first));
        setOffset(first, 3);
        for (const bool overwrite : {false, true}) {
            const auto answer = pressing(overwrite ? "Overwrite" : "Cancel");
            QVERIFY(trigger(first, "Save Project") && settle());
            QCOMPARE(answer.count(), 1);
            QCOMPARE(offsetIn(file), overwrite ? 3 : 12.5);
            QCOMPARE(first.document().modified(), !overwrite);
        }
        setOffset(first, 4);
        const auto unasked = pressing("Cancel");
        QVERIFY(trigger(first, "Save Project") && settle());
        QCOMPARE(offsetIn(file), 4);
    }

    void savingWhileReopeningKeepsWhatWasSaved() {
        const Scratch scratch;
        const auto file = scratch / "a.rahmonic";
        MainWindow window;
        QVERIFY(openIn(window, measurementIn(scratch)));
        QVERIFY(window.findChild<ProjectKeeper*>()->saveTo(toQString(file)));
        setOffset(window, 5);
        const auto answer = pressing("Save");
        QVERIFY(openIn(window, file));
        QCOMPARE(answer.count(), 1);
        QCOMPARE(offsetIn(file), 5);
        QCOMPARE(window.document().project().drivers.front()->offsetDb, 5);
    }

#ifdef Q_OS_LINUX
    void namesThatAreNotUtf8OpenAndSave() {
        const Scratch scratch;
        const auto folder = scratch / "Geh\xE4use";
        create_directory(folder);
        rename(measurementIn(scratch), folder / "Tieft\xF6ner.txt");
        MainWindow window;
        QVERIFY(openIn(window, folder / "Tieft\xF6ner.txt"));
        QCOMPARE(window.document().project().drivers.at(0)->name, "Tieftöner");
        setOffset(window, 2);
        QVERIFY(window.findChild<ProjectKeeper*>()->saveTo(toQString(folder / "a.rahmonic")));
        QCOMPARE(offsetIn(folder / "a.rahmonic"), 2);
    }
#endif

    void anEditDuringASaveStaysUnsaved() {
        const Scratch scratch;
        MainWindow window;
        QVERIFY(openIn(window, measurementIn(scratch)));
        auto* keeper = window.findChild<ProjectKeeper*>();
        QVERIFY(keeper->saveTo(toQString(scratch / "a.rahmonic")));
        setOffset(window, 1);
        QVERIFY(keeper->save() && window.document().modified()); // it has only begun
        setOffset(window, 2);
        QVERIFY(settle());
        QCOMPARE(offsetIn(scratch / "a.rahmonic"), 1);
        QVERIFY(window.document().modified());
    }

    void closingDuringAnExportAsks() {
        for (const QString button : {"Cancel", "Close When Done", "Stop the Export"}) {
            std::atomic<bool> mayEnd = false;
            bool done = false;
            MainWindow window;
            QVERIFY(showWindow(window));
            auto* job = new LatestJob(&window);
            job->markAsExport();
            job->request(
                [&](const Progress& progress) {
                    while (!mayEnd && progress.advance(0))
                        QThread::msleep(1);
                    return true;
                },
                [&](bool /*result*/) { done = true; });
            const auto answer = pressing(button);
            const Answer<QProgressDialog> waiting([&](QProgressDialog& /*dialog*/) { mayEnd = true; });
            QCOMPARE(window.close(), button != "Cancel");
            QCOMPARE(answer.count(), 1);
            QCOMPARE(done, button == "Close When Done");
        }
    }

    void closingSeesASoundsExport() {
        const Scratch scratch;
        QVERIFY(writeSound(scratch / "in.wav", exampleVoice(), SampleFormat::Float32).empty());
        MainWindow window;
        QVERIFY(openIn(window, scratch / "in.wav"));
        {
            const auto choice = choosing(scratch / "out.wav");
            QVERIFY(trigger(window, "Export"));
        }
        // No event has been handled since, so the export still counts as running.
        QVERIFY(std::ranges::any_of(window.findChildren<LatestJob*>(), &LatestJob::isExporting));
        QVERIFY(settle());
        QCOMPARE(readSound(scratch / "out.wav").frames(), exampleVoice().frames());
    }

    void exportCurvesSparesASource() {
        const Scratch scratch;
        const auto source = measurementIn(scratch);
        const std::string before = contentsOf(source);
        MainWindow window;
        QVERIFY(openIn(window, source));
        Plot& plot = *plotTitled(window, "Spectrum");
        rightClick(plot, midway(plot, 1000));
        const auto replace = pressing("Yes");
        QVERIFY(answeringWith(source, [&] { trigger(window, "Export Curves"); }));
        QVERIFY(contentsOf(source) == before);
        const auto labels = window.findChild<ExportDialog*>()->findChildren<QLabel*>();
        QVERIFY(std::ranges::any_of(labels, [](const QLabel* label) { return label->text().contains("is an input"); }));
    }

    void shortcutsWorkInAField() {
        const Scratch scratch;
        MainWindow window;
        QVERIFY(openIn(window, measurementIn(scratch)));
        QVERIFY(typeInto(window, "Stop", "12.5") && settle());
        auto* field = qobject_cast<QDoubleSpinBox*>(QApplication::focusWidget());
        QVERIFY(field != nullptr && window.document().currentDriver()->clean.stopMs == 12.5);
        QTest::keyClick(field, Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(settle() && !window.document().currentDriver()->clean.stopMs);

        // A field that accepts this event keeps the key from the window.
        int checked = 0;
        for (const QAction* action : window.findChildren<QAction*>()) {
            for (const QKeySequence& keys : action->shortcuts()) {
                if (!keys[0].keyboardModifiers().testFlag(Qt::ControlModifier))
                    continue;
                QKeyEvent offer(QEvent::ShortcutOverride, keys[0].key(), keys[0].keyboardModifiers());
                offer.ignore();
                QApplication::sendEvent(field, &offer);
                QVERIFY2(!offer.isAccepted(), qPrintable(keys.toString()));
                ++checked;
            }
        }
        VERIFY_AT_LEAST(checked, 10);
    }
};

RAHMONIC_TEST(LostWorkTest)
#include "LostWorkTest.moc"
