// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/dsp/Snr.h"
#include "core/vocoder/ExampleSounds.h"
#include "tests/app/sound/SoundWindow.h"
#include "widgets/panel/NoticeBar.h"
#include "widgets/style/Text.h"

#include <QLabel>

using namespace rahmonic;
using namespace rahmonic::test;

namespace {

constexpr const char* wholeCepstrum = "Cepstrum of the whole sound";

const LifterSettings& settingsIn(const SoundWindow& window) {
    return window.shown().item->settings<LifterSettings>();
}

QStringList handlesIn(const Plot& plot) {
    QStringList labels;
    for (const Handle& handle : plot.state().scene.handles)
        labels << handle.label;
    return labels;
}

bool says(const SoundWindow& window, const QString& words) {
    return std::ranges::any_of(allOnScreen<QLabel>(window),
                               [&](const QLabel* label) { return label->text().contains(words); });
}

double snrDb(const SoundWindow& window) {
    return waveformSnrDb(exampleVoice(), *window.shown().result);
}

} // namespace

class LifterPanelTest : public QObject {
    Q_OBJECT

private slots:
    void theExamplesEchoesAreMarkedRemovedAndEditedByHand() {
        SoundWindow window;
        QVERIFY(trigger(window, "A Voice with an Echo") && settle());
        Plot& cepstrum = window.plot(wholeCepstrum);
        const QStringList found = handlesIn(cepstrum);
        QCOMPARE(found.size(), 2);
        QVERIFY2(found[0].startsWith("Echo 140.0 ms, ") && found[1].startsWith("Echo 330.0 ms, "),
                 qPrintable(found[0]));
        VERIFY_AT_LEAST(seriesNamed(cepstrum, "Input").valueAt(140).value_or(0), 0.35);
        VERIFY_NEAR(seriesNamed(cepstrum, "Result").valueAt(140).value_or(1), 0, 0.02);
        VERIFY_AT_LEAST(snrDb(window), 40);

        click(cepstrum, midway(cepstrum, 140));
        QTest::keyClick(cepstrum.canvas(), Qt::Key_Delete);
        QVERIFY(settle());
        QCOMPARE(handlesIn(cepstrum).size(), 1);
        VERIFY_AT_LEAST(seriesNamed(cepstrum, "Result").valueAt(140).value_or(0), 0.3);
        VERIFY_AT_MOST(snrDb(window), 10);

        click(cepstrum, midway(cepstrum, 144));
        QVERIFY(settle());
        VERIFY_NEAR(settingsIn(window).lifters.value().at(1).positionMs, 140, 0.05);
        VERIFY_AT_LEAST(snrDb(window), 40);

        drag(cepstrum, midway(cepstrum, 140), midway(cepstrum, 200));
        QVERIFY(settle() && says(window, "no echo under the lifter"));
        QVERIFY(typeInto(window, "Position", "140") && settle());
        VERIFY_AT_LEAST(snrDb(window), 40);
        QVERIFY(press(window, "Switched on") && settle());
        VERIFY_AT_MOST(snrDb(window), 10);
        QVERIFY(press(window, "Find the echoes automatically") && settle());
        QCOMPARE(handlesIn(cepstrum), found);
        QVERIFY(press(window, "Remove the selected lifter") && settle());
        QVERIFY(press(window, "Add a lifter on the highest spike that has none") && settle());
        QCOMPARE(handlesIn(cepstrum), found);

        const Scratch scratch;
        QVERIFY(exportTo(window, "The Whole Sound's Cepstrum", scratch / "cepstrum.txt"));
        VERIFY_NEAR(numberRows(scratch / "cepstrum.txt").at(6174).at(1),
                    seriesNamed(cepstrum, "Input").valueAt(140).value(), 1e-5);
        QCOMPARE(window.notices().lines(), QStringList());
    }

    void theSelectionHasItsOwnCepstrum() {
        SoundWindow window;
        QVERIFY(window.open(exampleEchoes(), itemWith(LifterSettings{})));
        const double whole = seriesNamed(window.plot(wholeCepstrum), "Input").valueAt(500).value();
        drag(window.plot("Waveform"), {1, 0}, {4, 0}, Qt::ShiftModifier);
        QVERIFY(settle() && press(window, "Learn from the Selection") && settle());
        const Range seconds = window.shown().selection.value();
        const Plot* passage =
            plotTitled(window, QStringLiteral("Cepstrum from %1 to %2 s")
                                   .arg(numberText(seconds.lowest, 2), numberText(seconds.highest, 2)));
        QVERIFY(passage != nullptr && seriesNamed(*passage, "Input").valueAt(500).value() != whole);
        VERIFY_AT_LEAST(snrDb(window), 30);
        QVERIFY(press(window, "Learn from the Whole Sound") && settle());
        QCOMPARE(seriesNamed(window.plot(wholeCepstrum), "Input").valueAt(500).value(), whole);
    }

    void sourceAndFilterUseTheFramesLifterAndShowTheCepstrogram() {
        SoundWindow window;
        QVERIFY(window.open(buzz(125, 0.3, 0.5), itemWith(LifterSettings{})));
        QVERIFY(plotTitled(window, "Cepstrogram") == nullptr);
        QVERIFY(choose(window, "Keep", "The filter") && settle());
        Plot& cepstrum = window.plot("Cepstrum");
        drag(cepstrum, midway(cepstrum, 2.5), midway(cepstrum, 12));
        QVERIFY(settle());
        VERIFY_NEAR(settingsIn(window).cutoffMs, 12, 0.1);
        QVERIFY(*window.shown().result == renderLifter(*window.shown().input, settingsIn(window)));
        const Plot& cepstrogram = window.plot("Cepstrogram");
        VERIFY_AT_LEAST(levelAt(cepstrogram, {0.25, 8}) - levelAt(cepstrogram, {0.25, 11}), 20);

        QVERIFY(choose(window, "Keep", "The direct sound") && settle());
        QVERIFY(plotTitled(window, "Cepstrogram") == nullptr && plotTitled(window, wholeCepstrum) != nullptr);
    }

    void everyEffectHasLinearAxesAndTheCepstrogram() {
        SoundWindow window;
        QVERIFY(window.open(buzz(200, 0.3, 0.5), itemWith(NoEffectSettings{})));
        QVERIFY(window.plot("Spectrum").map().logarithmicX);
        QVERIFY(press(window, "Linear frequency axis") && settle());
        QVERIFY(!window.plot("Spectrum").map().logarithmicX && window.plot("Spectrum").xView() == (Range{0, 4000}));
        QVERIFY(press(window, "Display") && choose(window, "Frequency axis", "Linear") && settle());
        QVERIFY(!window.plot("Input").map().logarithmicY);
        VERIFY_NEAR(levelAt(window.plot("Input"), {0.25, 2000}), toDb(0.03), 3);

        QVERIFY(press(window, "Show the cepstrogram") && settle());
        QVERIFY(!window.plot("Cepstrogram").state().scene.pictures.empty());
        const Scratch scratch;
        QVERIFY(exportTo(window, "The Cepstrogram in View", scratch / "frames.txt"));
        const std::vector<double> frame = numberRows(scratch / "frames.txt").at(25);
        QCOMPARE(std::max_element(frame.begin() + 40, frame.end()) - frame.begin(), 1 + 80);
    }

    void silenceSaysSo() {
        SoundWindow window;
        QVERIFY(window.open(buzz(200, 0, 0.5), itemWith(LifterSettings{})));
        QVERIFY(says(window, "only silence") && *window.shown().result == *window.shown().input);
    }
};

RAHMONIC_TEST(LifterPanelTest)
#include "LifterPanelTest.moc"
