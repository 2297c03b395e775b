// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/carrier/Keyboard.h"
#include "core/io/SoundFile.h"
#include "core/project/ProjectFile.h"
#include "tests/app/sound/SoundWindow.h"
#include "tests/support/NullSink.h"
#include "widgets/sound/TransportBar.h"
#include <QUndoStack>

using namespace rahmonic;
using namespace rahmonic::test;

class EditingWindowTest : public QObject {
    Q_OBJECT

    static const Melody& melodyOf(const SoundWindow& window) {
        return window.shown().item->settings<ChannelSettings>().carrier.melody;
    }

    /// From a short piece, since after a leap the tracker may stay an octave below.
    static double resultHzAt(const SoundWindow& window, double seconds) {
        const Sound& result = *window.shown().result;
        const auto piece =
            std::span(result.channels[0]).subspan(static_cast<std::size_t>((seconds - 0.08) * result.rateHz));
        return trackPitch(piece, result.rateHz)->hzAt(0.08);
    }

private slots:
    void thePitchIsDrawnExportedAndImported() {
        SoundWindow window;
        QVERIFY(window.open(buzz(150, 0.2, 1)) && press(window, "Draw the pitch"));
        drag(window.plot("Input"), {0.4, 340}, {0.8, 340});
        QVERIFY(settle());
        VERIFY_NEAR(resultHzAt(window, 0.6), 340, 10);
        VERIFY_NEAR(resultHzAt(window, 0.2), 150, 1);
        const Scratch folder;
        QVERIFY(exportTo(window, "Melody's Pitch Curve", folder / "curve.txt"));
        window.document().undoStack().undo();
        QVERIFY(melodyOf(window).curve.empty());
        QVERIFY(answeringWith(folder / "curve.txt", [&] { press(window, "Import a Melody…"); }));
        VERIFY_NEAR(resultHzAt(window, 0.6), 340, 10);
        QVERIFY(choose(window, "Preset", "Voice") && choose(window, "Snap to", "Pentatonic") && settle());
        VERIFY_NEAR(resultHzAt(window, 0.6), hzFromNote(64), 1);
    }

    void notesAndChordsArePlacedAndDragged() {
        SoundWindow window;
        QVERIFY(window.open(buzz(150, 0.2, 1)));
        Plot& input = window.plot("Input");
        input.setYView({100, 600});
        doubleClick(input, {0.2, 220});
        drag(input, {0.3, 220}, {0.5, 220});
        drag(input, {0.2, 220}, {0.3, hzFromNote(60)});
        QVERIFY(settle());
        VERIFY_NEAR(resultHzAt(window, 0.5), hzFromNote(60), 1);
        VERIFY_NEAR(resultHzAt(window, 0.2), 150, 1);

        QVERIFY(press(window, "Clear the Melody") && choose(window, "Carrier", "Chord") && settle());
        doubleClick(input, {0.2, hzFromNote(50)});
        drag(input, {0.25, hzFromNote(57)}, {0.25, hzFromNote(55)});
        drag(input, {0.2, hzFromNote(66)}, {0.4, hzFromNote(67)});
        std::vector<int> keys;
        for (const Note& note : melodyOf(window).notes) {
            keys.push_back(note.key);
            VERIFY_NEAR(note.startSeconds, 0.4, 0.01);
        }
        QCOMPARE(keys, (std::vector{51, 56, 63, 67}));
    }

    void keysAreRecordedAsNotes() {
        REQUIRE_NULL_SINK();
        SoundWindow window;
        QVERIFY(window.open(buzz(150, 0.2, 20), itemWith(ChannelSettings{.carrier = {.kind = CarrierKind::Chord}})));
        QVERIFY(press(window, "Record notes") && trigger(window, window.workspace().transportBar().commands().play));
        QTRY_VERIFY_WITH_TIMEOUT(window.shown().playing, 20000);
        Keyboard* keyboard = reach<Keyboard>(window, "Keyboard");
        const QPoint key = keyboard->keyRect(62).center().toPoint() + QPoint(0, keyboard->height() / 3);
        const double start = window.shown().frameSeconds;
        QTest::mousePress(keyboard, Qt::LeftButton, {}, key);
        QTRY_VERIFY_WITH_TIMEOUT(window.shown().frameSeconds > start + 0.3, 20000);
        const double end = window.shown().frameSeconds;
        QTest::mouseRelease(keyboard, Qt::LeftButton, {}, key);
        QVERIFY((melodyOf(window).notes == std::vector<Note>{{start, end, 62}}));
    }

    void theSelectionIsExportedAppliedAndTrimmed() {
        SoundWindow window;
        const Sound input = buzz(150, 0.2, 1);
        QVERIFY(window.open(input, itemWith(StretchSettings{.factor = 2})));
        QVERIFY(menuEntry(window, "Trim to the Selection") == nullptr);
        window.workspace().select(Range{0.25, 0.5});
        const Scratch folder;
        QVERIFY(press(window, "Normalise exports") && exportTo(window, "Export the Selection", folder / "part.wav"));
        const auto exported = std::make_shared<const Sound>(readSound(folder / "part.wav"));
        QCOMPARE(exported->seconds(), 0.5);
        VERIFY_NEAR(toDb(Waveform(exported).peak()), -1, 1e-4);
        QVERIFY(exportTo(window, "The Sound Itself", folder / "itself.wav"));
        saveProject(folder / "p.rahmonic", {window.document().project()});
        QCOMPARE(runCli({"export", toUtf8(folder / "p.rahmonic"), "--out-dir", toUtf8(folder / "again")}).status, 0);
        QCOMPARE(readSound(folder / "again/part.wav"), *exported);
        QCOMPARE(readSound(folder / "again/itself.wav"), input);

        QVERIFY(trigger(window, "Apply the Effect to the Selection") && settle());
        QCOMPARE(window.shown().result->seconds(), 1.25);
        QCOMPARE(partOfSound(*window.shown().result, 12000, 20000), partOfSound(input, 8000, 16000));
        window.document().undoStack().undo();
        QVERIFY(trigger(window, "Trim to the Selection") && settle());
        QCOMPARE(*window.shown().input, partOfSound(input, 4000, 8000));
        window.document().undoStack().undo();
        QCOMPARE(*window.shown().input, input);
    }

    void eachChannelOfAWiderResultCanBeShown() {
        SoundWindow window;
        Sound carrier = buzz(200, 0.2, 1);
        carrier.channels.insert(carrier.channels.begin(), std::vector<float>(carrier.channels[0].size()));
        QVERIFY(window.open(carrier, itemWith(NoEffectSettings{})));
        SoundItem voice = itemWith(ChannelSettings{.carrier = {.kind = CarrierKind::File}});
        voice.carrier = window.shown().item->id;
        QVERIFY(window.open(buzz(150, 0.2, 1), voice));
        VERIFY_AT_MOST(levelAt(window.plot("Result"), {0.5, 400}), -120);
        QVERIFY(press(window, "Display") && typeInto(window, "Shown channel", "2") && settle());
        VERIFY_AT_LEAST(levelAt(window.plot("Result"), {0.5, 400}), -40);
        VERIFY_NEAR(levelAt(window.plot("Input"), {0.5, 150}), toDb(0.2), 1.5);
    }

    void theSelectionOfALongSoundComesFirst() {
        SoundWindow window;
        QVERIFY(window.open(buzz(1500, 0.2, 40, 8000), itemWith(NoEffectSettings{})));
        window.workspace().select(Range{20, 21});
        SharedSound preview;
        QTimer look;
        connect(&look, &QTimer::timeout,
                [&] { preview = window.shown().previewSeconds ? window.shown().result : preview; });
        look.start(0);
        QVERIFY(choose(window, "Effect", "Stretch and pitch shift") && settle());
        QVERIFY(preview && !window.shown().previewSeconds);
        const auto powerAt = [](const Sound& sound, std::int64_t second) {
            return Waveform(std::make_shared<const Sound>(partOfSound(sound, 8000 * second, 8000 * (second + 1))))
                .power();
        };
        VERIFY_NEAR(powerAt(*preview, 20), powerAt(*window.shown().result, 20), 1e-5);
        QVERIFY(powerAt(*preview, 5) == 0 && powerAt(*window.shown().result, 5) > 0.01);
    }
};

RAHMONIC_TEST(EditingWindowTest)
#include "EditingWindowTest.moc"
