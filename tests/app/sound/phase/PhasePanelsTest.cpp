// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/dsp/Snr.h"
#include "core/vocoder/additive/Additive.h"
#include "core/vocoder/stretch/Stretch.h"
#include "tests/app/sound/SoundWindow.h"
#include "tests/support/Tones.h"

#include <QAbstractButton>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QSlider>
#include <QUndoStack>

using namespace rahmonic;
using namespace rahmonic::test;

class PhasePanelsTest : public QObject {
    Q_OBJECT

    static Sound note(double seconds = 0.6) { return vibratoTone(seconds, 220, 1, 16000); }

    static SoundItem matched(Compression compression = Compression::None) {
        return itemWith(AdditiveSettings{.bank = Bank::Matched, .periods = 4, .compression = compression});
    }

    static QString figures(const SoundWindow& window) { return control<QLabel>(window, "Ratio and error")->text(); }

    static bool press(const SoundWindow& window, const QString& name) { return test::press(window, name) && settle(); }

private slots:
    void aClickShowsThatChannelsEnvelopes() {
        SoundWindow window;
        QVERIFY(window.open(note(), matched()));
        VERIFY_NEAR(control<QDoubleSpinBox>(window, "Pitch")->value(), 220, 0.2);
        QVERIFY(plotTitled(window, "Amplitude of channel 1"));
        VERIFY_NEAR(levelAt(window.plot("Input"), {0.3, 660}), toDb(0.1), 1.5);
        VERIFY_AT_MOST(levelAt(window.plot("Input"), {0.3, 770}), toDb(0.1) - 20);
        VERIFY_AT_LEAST(window.plot("Spectrum").map().area.height(), 110);
        VERIFY_AT_LEAST(window.plot("Amplitude of channel 1").map().area.height(), 110);
        QVERIFY(choose(window, "Envelopes", "Both"));

        click(window.plot("Input"), {0.3, 700});
        QVERIFY(settle());
        const Plot& amplitude = window.plot("Amplitude of channel 3");
        VERIFY_NEAR(seriesNamed(amplitude, "Measured").valueAt(0.3).value_or(0), 0.1, 0.003);
        const Series& frequency = seriesNamed(window.plot("Frequency of channel 3"), "Measured");
        VERIFY_NEAR(frequency.valueAt(0.25).value_or(0), 666.6, 1);
        VERIFY_NEAR(frequency.valueAt(0.35).value_or(0), 653.4, 1);
        QVERIFY(press(window, "Plot the envelope follower"));
        VERIFY_NEAR(seriesNamed(amplitude, "Follower").valueAt(0.3).value_or(0), 0.1, 0.005);

        QVERIFY(typeInto(window, "Channel", "999") && settle());
        QCOMPARE(control<QDoubleSpinBox>(window, "Channel")->value(), 36);
        window.plot("Frequency of channel 36").setXView({0.1, 0.2});
        VERIFY_NEAR(window.plot("Input").xView().highest, 0.2, 1e-9);
    }

    void theSliderMovesRatioErrorAndBreakpoints() {
        SoundWindow window;
        QVERIFY(window.open(note(), matched()));
        QVERIFY(choose(window, "Compress", "To a ratio") && choose(window, "Envelopes", "Frequency"));
        std::size_t more = 1000;
        for (const double share : {0.25, 0.5}) {
            QVERIFY(slide(window, "Ratio", share));
            QVERIFY(settle());
            const double ratio = window.shown().item->settings<AdditiveSettings>().ratio;
            VERIFY_BETWEEN(figures(window).section(':', 0, 0).toDouble(), ratio, 1.1 * ratio);
            const double snrDb = spectralSnrDb(*window.shown().input, *window.shown().result);
            QVERIFY(figures(window).contains(QString::asprintf("Spectral SNR: %.1f dB", snrDb)));
            const std::size_t breakpoints = seriesNamed(window.plot("Frequency of channel 1"), "Breakpoints").size();
            VERIFY_BETWEEN(breakpoints, 2, static_cast<double>(more - 1));
            more = breakpoints;
        }
    }

    void aLongSoundIsFirstMeasuredAroundTheCursor() {
        SoundWindow window;
        QVERIFY(window.open(cosineTone(300, 40, 8000), matched(Compression::Ratio)));
        bool sawExcerpt = false;
        QTimer look;
        connect(&look, &QTimer::timeout, [&] { sawExcerpt |= figures(window).contains("around the cursor"); });
        look.start(0);
        QVERIFY(typeInto(window, "Ratio", "50") && settle());
        QVERIFY(sawExcerpt);
        QVERIFY(!figures(window).contains("around the cursor"));
    }

    void soloMuteAndResidualReachTheResult() {
        SoundWindow window;
        QVERIFY(window.open(note(), matched()));
        const QString whole = figures(window);
        QVERIFY(press(window, "Solo") && typeInto(window, "Channel", "2") && settle());
        QVERIFY(!control<QAbstractButton>(window, "Solo")->isChecked());
        QVERIFY(press(window, "Mute") && press(window, "Hear the residual"));
        QVERIFY(*window.shown().result ==
                renderAdditive(note(),
                               {.bank = Bank::Matched, .periods = 4, .soloed = {1}, .muted = {2}, .residual = true}));
        QCOMPARE(figures(window), whole);

        QVERIFY(press(window, "Hear all channels"));
        QVERIFY(window.shown().item->settings<AdditiveSettings>().sounds(2));
        window.document().undoStack().undo();
        QVERIFY(settle() && control<QAbstractButton>(window, "Mute")->isChecked());
        QVERIFY(choose(window, "Bank", "Uniform") && settle());
        QVERIFY(window.shown().item->settings<AdditiveSettings>().soloed.empty());
        QVERIFY(plotTitled(window, "Amplitude of channel 28"));
    }

    void envelopesAreExported() {
        SoundWindow window;
        QVERIFY(window.open(note(), matched(Compression::Tolerance)));
        const Scratch scratch;
        QVERIFY(exportTo(window, "Envelopes and Breakpoints", scratch / "envelopes.csv"));
        const auto rows = numberRows(scratch / "envelopes.csv");
        const auto isAmplitudeOfFirst = [](const auto& row) { return row[1] == 1 && row[6] != 2; };
        QCOMPARE(std::ranges::count_if(rows, isAmplitudeOfFirst),
                 seriesNamed(window.plot("Amplitude of channel 1"), "Breakpoints").size());
    }

    void aSoundWithoutPitchSaysSoAndRecovers() {
        SoundWindow window;
        QVERIFY(window.open({{std::vector<float>(8000)}, 16000}, matched()));
        QVERIFY(figures(window).contains("No pitch"));
        QVERIFY(typeInto(window, "Pitch", "200") && settle());
        QVERIFY(figures(window).contains("0 of 41 channels") && window.shown().result);
    }

    void stretchShowsItsAttacksAndItsMap() {
        Sound sound = cosineTone(300, 2, 16000);
        sound.channels[0][16000] += 0.5F;
        SoundWindow window;
        QVERIFY(window.open(sound, {.effect = effectKindOf<StretchSettings>}));
        QVERIFY(typeInto(window, "Length", "1.5") && typeInto(window, "Window", "515") && settle());
        QVERIFY(*window.shown().result == renderStretch(sound, {.factor = 1.5, .size = 512}));
        const auto stretchAt = [&](double seconds) {
            return seriesNamed(window.plot("Local stretch"), "Local stretch").valueAt(seconds).value_or(0);
        };
        const auto marksTheClick = [&] {
            return std::ranges::count(window.plot("Result").state().scene.guides, 1.5, &Guide::at) == 1;
        };
        VERIFY_NEAR(stretchAt(0.5), 1.5, 1e-9);
        VERIFY_NEAR(stretchAt(1.005), 1, 1e-9);
        QVERIFY(marksTheClick());

        const Scratch scratch;
        QVERIFY(exportTo(window, "Time Map", scratch / "map.txt"));
        QCOMPARE(numberRows(scratch / "map.txt").back(), (std::vector<double>{2, 3}));

        QVERIFY(press(window, "Keep attacks") && typeInto(window, "Pitch", "7") && press(window, "Keep formants"));
        VERIFY_NEAR(stretchAt(1.005), 1.5, 1e-9);
        QVERIFY(!marksTheClick());
        QVERIFY(*window.shown().result == renderStretch(sound, {1.5, 7, 512, true, false, true}));
    }
};

RAHMONIC_TEST(PhasePanelsTest)
#include "PhasePanelsTest.moc"
