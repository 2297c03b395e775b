// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/carrier/Keyboard.h"
#include "core/io/SoundFile.h"
#include "core/vocoder/channel/ChannelFrame.h"
#include "core/vocoder/channel/Presets.h"
#include "tests/app/sound/SoundWindow.h"
#include "tests/support/NullSink.h"
#include "tests/support/TestSupport.h"
#include "widgets/sound/TransportBar.h"

#include <QCheckBox>
#include <QComboBox>
#include <QUndoStack>

using namespace rahmonic;
using namespace rahmonic::test;

class ChannelPanelsTest : public QObject {
    Q_OBJECT

    using Notes = std::vector<int>;

    const SoundItem& item() const { return *m_window->document().currentSound(); }
    const Effect& heard() const { return m_window->shown().recipe.effect; }
    Notes heardNotes() const { return std::get<ChannelSettings>(heard().settings).carrier.notes; }
    Keyboard* keyboard() const { return reach<Keyboard>(*m_window, "Keyboard"); }
    bool pick(const char* name, const char* entry) const { return choose(*m_window, name, entry) && settle(); }
    void tick(const char* name) const { press(*m_window, name); }

    std::unique_ptr<SoundWindow> m_window;

private slots:
    void init() {
        m_window = std::make_unique<SoundWindow>();
        QVERIFY(m_window->open(buzz(140, 0.2, 0.6)));
    }

    void cleanup() { m_window.reset(); }

    void controlsEditTheSettings() {
        QVERIFY(pick("Preset", "Vintage"));
        ChannelSettings expected = settingsOf(ChannelPreset::Vintage);
        QCOMPARE(item().settings<ChannelSettings>(), expected);
        for (const auto& [name, text] : {std::pair("Bands", "20"),
                                         {"Pitch", "80"},
                                         {"Transpose", "3"},
                                         {"Formants", "-2"},
                                         {"Attack", "7"},
                                         {"Release", "70"},
                                         {"Sibilants", "25"},
                                         {"Dry/wet", "50"},
                                         {"Gain", "-6"}})
            QVERIFY2(typeInto(*m_window, name, text), name);
        expected = {.bands = 20,
                    .carrier = {.kind = CarrierKind::Saw, .transposeSemitones = 3, .pitchHz = 80},
                    .formantSemitones = -2,
                    .attackMs = 7,
                    .releaseMs = 70,
                    .sibilants = 0.25,
                    .wet = 0.5,
                    .gainDb = -6,
                    .limiter = true};
        QCOMPARE(item().settings<ChannelSettings>(), expected);
        QCOMPARE(control<QComboBox>(*m_window, "Preset")->currentIndex(), -1);
        QVERIFY(pick("Mode", "FIR filter"));
        QVERIFY(control<QWidget>(*m_window, "Bands") == nullptr);
    }

    void paneShowsTheFrameUnderTheCursor() {
        m_window->workspace().setCursor(0.3);
        QVERIFY(settle());
        const ChannelFrame frame = channelFrameAt({item().sound}, std::get<ChannelSettings>(heard().settings), 0.3);
        const std::vector<Trace>& traces = m_window->plot("Vocoder").state().scene.traces;
        QCOMPARE(traces.at(1).series.valueAt(frame.hz[20]), frame.envelopeDb[20]);
        QCOMPARE(traces.at(2).series.valueAt(frame.hz[20]), frame.fittedDb[20]);
        QVERIFY(pick("Vocoder's view", "Band weights"));
        QCOMPARE(traces.at(0).series.y(7), frame.weights[7]);
        QVERIFY(pick("Vocoder's view", "Impulse response"));
        QCOMPARE(traces.at(0).series.y(3), frame.minimumPhase[3]);
        QCOMPARE(traces.at(1).series.y(3), frame.bankImpulse[3]);
    }

    void draggedLifterSetsWhatIsHeard() {
        QVERIFY(pick("Analysis", "Cepstrum"));
        const Sound before = *m_window->shown().result;
        Plot& cepstrum = m_window->plot("Cepstrum");
        drag(cepstrum, midway(cepstrum, 2.5), midway(cepstrum, 1));
        QVERIFY(settle());
        VERIFY_NEAR(std::get<ChannelSettings>(heard().settings).lifterMs, 1, 0.15);
        QVERIFY(*m_window->shown().result != before);
    }

    void freezeStartsAtTheCursorAndCanBeDragged() {
        m_window->workspace().setCursor(0.2);
        tick("Freeze");
        QCOMPARE(item().settings<ChannelSettings>().freezeAtSeconds, 0.2);
        Plot& waveform = m_window->plot("Waveform");
        drag(waveform, midway(waveform, 0.2), midway(waveform, 0.4));
        VERIFY_NEAR(item().settings<ChannelSettings>().freezeAtSeconds.value_or(0), 0.4, 0.01);
        tick("Freeze");
        QVERIFY(!item().settings<ChannelSettings>().freezeAtSeconds);
    }

    void liveFreezeIsPerformedAndEndsWithLiveMode() {
        REQUIRE_NULL_SINK();
        const auto frozen = [&] { return std::get<ChannelSettings>(heard().settings).freeze; };
        QVERIFY(pick("Carrier", "Chord"));
        tick("Freeze");
        const ChannelSettings stored = item().settings<ChannelSettings>();
        QAction* live = m_window->workspace().transportBar().commands().live;
        QVERIFY(trigger(*m_window, live));
        QTRY_VERIFY_WITH_TIMEOUT(m_window->shown().live, 20000);
        QVERIFY(!control<QCheckBox>(*m_window, "Freeze")->isChecked());
        tick("Freeze");
        tick("Latch");
        QVERIFY(frozen() && heardNotes().empty());
        QCOMPARE(item().settings<ChannelSettings>(), stored);
        QVERIFY(trigger(*m_window, live));
        QTRY_VERIFY(!m_window->shown().live);
        QVERIFY(!frozen() && heardNotes().empty());
    }

    void aFilesFreezeIsNotHeardLive() {
        REQUIRE_NULL_SINK();
        m_window->workspace().setCursor(0.2);
        tick("Freeze");
        QVERIFY(trigger(*m_window, "Live Mode"));
        const SoundView& view = m_window->shown();
        QTRY_VERIFY_WITH_TIMEOUT(view.live, 20000);
        QTest::qWait(2000);
        VERIFY_AT_MOST(std::ranges::max(view.result->channels[0]), 1e-3); // the muted loop feeds it silence
    }

    void tablesDescribeTheStoredChord() {
        const Scratch folder;
        QVERIFY(pick("Carrier", "Chord"));
        QVERIFY(exportTo(*m_window, "Band Weights over Time", folder / "latched.txt"));
        tick("Latch");
        QVERIFY(exportTo(*m_window, "Band Weights over Time", folder / "free.txt"));
        QCOMPARE(numberRows(folder / "free.txt"), numberRows(folder / "latched.txt"));
    }

    void clicksAndEnterToggleTheChordsNotes() {
        QVERIFY(control<Keyboard>(*m_window, "Keyboard") == nullptr);
        QVERIFY(pick("Carrier", "Chord"));
        for (const int note : {64, 63})
            QTest::mouseClick(keyboard(), Qt::LeftButton, {},
                              keyboard()->keyRect(note).center().toPoint() + QPoint(0, 5));
        QCOMPARE(item().settings<ChannelSettings>().carrier.notes, (Notes{48, 55, 60, 63}));
        QTest::keyClick(keyboard(), Qt::Key_Left);
        QTest::keyClick(keyboard(), Qt::Key_Return);
        QCOMPARE(item().settings<ChannelSettings>().carrier.notes, (Notes{48, 55, 60, 62, 63}));
    }

    void lettersPlayFromAnyControlAndLatchAsOneStep() {
        QVERIFY(pick("Carrier", "Chord"));
        QWidget* list = reach<QComboBox>(*m_window, "Carrier"); // where S would otherwise pick the sawtooth
        const int steps = m_window->document().undoStack().count();
        QTest::keyClick(list, Qt::Key_X);
        for (const Qt::Key key : {Qt::Key_S, Qt::Key_F, Qt::Key_H})
            QTest::keyPress(list, key);
        QCOMPARE(heardNotes(), (Notes{62, 65, 69}));
        for (const Qt::Key key : {Qt::Key_F, Qt::Key_S, Qt::Key_H})
            QTest::keyRelease(list, key);
        QCOMPARE(item().settings<ChannelSettings>().carrier.notes, (Notes{62, 65, 69}));
        QCOMPARE(m_window->document().undoStack().count(), steps + 1);
    }

    void withoutTheLatchNotesLastAsLongAsTheirKeys() {
        QVERIFY(pick("Carrier", "Chord"));
        const Notes chord = heardNotes();
        tick("Latch");
        QCOMPARE(heardNotes(), Notes{});
        QTest::keyPress(keyboard(), Qt::Key_A);
        QTest::keyPress(keyboard(), Qt::Key_W);
        QTest::keyRelease(keyboard(), Qt::Key_A);
        QCOMPARE(heardNotes(), Notes{49});
        QEvent leaving(QEvent::WindowDeactivate);
        QCoreApplication::sendEvent(m_window.get(), &leaving);
        QCOMPARE(heardNotes(), Notes{});
        tick("Latch");
        QCOMPARE(heardNotes(), chord);
    }

    void carrierIsOpenedWithoutLeavingTheVoice() {
        const Scratch folder;
        const Sound carrier = buzz(200, 0.1, 0.2, 22050);
        QVERIFY(writeSound(folder / "organ.wav", carrier).empty());
        QVERIFY(pick("Carrier", "Another sound"));
        QVERIFY(answeringWith(folder / "organ.wav", [&] { pick("Sound", "Open a file…"); }));
        QCOMPARE(item().name, "buzz");
        QCOMPARE(*m_window->document().project().sounds.at(1)->sound, carrier);
        QCOMPARE(*heard().carrier, *carrierAtRate(std::make_shared<const Sound>(carrier), item().sound->rateHz));
        QCOMPARE(control<QComboBox>(*m_window, "Sound")->currentText(), "organ");
        QVERIFY(pick("Sound", "The example chords"));
        VERIFY_NEAR(heard().carrier->seconds(), 4.5, 0.1);
    }

    void weightsAndPatchAreExported() {
        const Scratch folder;
        QVERIFY(exportTo(*m_window, "Band Weights over Time", folder / "w.txt"));
        QCOMPARE(numberRows(folder / "w.txt").at(30).size(), 41U);
        QVERIFY(exportTo(*m_window, "Pure Data Patch", folder / "v.pd"));
        QVERIFY(std::filesystem::exists(folder / "v-weights.txt"));
    }

    void stampsLimitIsDraggedAsANumberAndAsACurve() {
        QVERIFY(pick("Effect", "Timbre stamp"));
        Plot& gain = m_window->plot("Gain");
        QVERIFY(gain.state().scene.traces.at(0).series.size() > 100);
        drag(gain, {1000, 30}, {1000, 0});
        VERIFY_NEAR(item().settings<StampSettings>().limitDb, 0, 2);
        QVERIFY(item().settings<StampSettings>().limitCurve.empty());

        doubleClick(gain, {4000, -20});
        drag(gain, {4000, -20}, {200, 40});
        QCOMPARE(item().settings<StampSettings>().limitCurve.size(), 2U);
        VERIFY_NEAR(item().settings<StampSettings>().limitCurve[1].hz, 200, 10);
        VERIFY_NEAR(item().settings<StampSettings>().limitCurve[1].db, 40, 2);

        QTest::keyClick(gain.canvas(), Qt::Key_Delete);
        QVERIFY(item().settings<StampSettings>().limitCurve.empty());
        VERIFY_NEAR(item().settings<StampSettings>().limitDb, 0, 2);
        tick("Automatic carrier gain");
        QVERIFY(item().settings<StampSettings>().matchLevels);
    }
};

RAHMONIC_TEST(ChannelPanelsTest)
#include "ChannelPanelsTest.moc"
