// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/dsp/Noise.h"
#include "core/io/Import.h"
#include "core/io/ImpulseExport.h"
#include "core/io/IoCode.h"
#include "tests/support/TestSupport.h"

using namespace rahmonic;
using namespace rahmonic::test;

namespace {

Imported importText(const QByteArray& text, const ImportOptions& options = {}, const std::string& name = "data.txt") {
    return importBytes(text.toStdString(), name, options);
}

bool warns(const Imported& contents, IoCode code) {
    return std::ranges::any_of(contents.warnings, [code](const Message& warning) { return warning.is(code); });
}

QByteArray asUtf16(const QString& text) {
    return {reinterpret_cast<const char*>(text.utf16()), 2 * text.size()};
}

/// A decaying response of 400 rows, in a printf format that takes the time and the value.
QByteArray timedRows(const char* format, double first, double step) {
    QByteArray text;
    for (int i = 0; i < 400; ++i)
        text += QString::asprintf(format, first + i * step, i < 20 ? 0 : std::pow(-0.8, i - 20)).toUtf8();
    return text;
}

} // namespace

class TextFileTest : public QObject {
    Q_OBJECT

private slots:
    void spellingsGiveTheSameCurve_data() {
        QTest::addColumn<QByteArray>("text");
        const auto row = [](const char* name, const QByteArray& text) { QTest::newRow(name) << text; };
        row("tabs", "20.5\t-3.2\t10.0\n19999.5\t81.25\t-170\n");
        row("padded", "   20.5   -3.2\t 10.0 \n19999.5  81.25 -170");
        row("commas", "20.5, -3.2, 10.0,\r\n19999.5,81.25,-170,\r\n");
        row("decimal commas", "20,5;-3,2;10,0\n19999,5;81,25;-170\n");
        row("decimal commas and blanks", "20,5 -3,2 10,0\r19999,5 81,25 -170\r");
        row("decimal commas and commas", "20,5, -3,2, 10,0\n19999,5, 81,25, -170,0\n");
        row("quoted decimal commas", "\"20,5\",\"-3,2\",\"10,0\"\n\"19999,5\",\"81,25\",-170\n");
        row("thousands commas", "20.5\t-3.2\t10\n19,999.5\t81.25\t-170\n");
        row("quoted thousands", "20.5,-3.2,10\n\"19,999.5\",81.25,-170\n");
        row("thousands points", "20,5;-3,2;10\n19.999,5;81,25;-170\n");
        row("thousands blanks", "20,5;\u22123,2;10\n19\u202F999,5;81,25;\u2212170\n");
        row("full width", "２０．５ -3.2 10\n19999.5 81.25 -170\n");
        row("apostrophes", "20.5;-3.2;10\n19'999.5;81.25;-170\n");
        row("exponents", "* caf\xE9\n+2.05E+001, -3.2E+000, +1.0E+001\n+1.99995E+004, +8.125E+001, -1.7E+002\n\x1A");
        row("titles and units",
            "My woofer;;\n;;\nFreq;Level;Phase\nHz;dB;deg\n20.5;-3.2;10\n;;\n19999.5;81.25;-170\n;;");
        row("remarks", "Hz,dB,Phase,Note\n20.5,-3.2,10,low\n# between\n19999.5,81.25,-170,\"high, very\"\n");
        row("from column B", ",Hz,dB,Phase\n,20.5,-3.2,10\n,19999.5,81.25,-170\n");
        row("data frame", ",freq,level,phase\n0,20.5,-3.2,10\n1,19999.5,81.25,-170\n");
        row("falling", "19999.5 81.25 -170\n20.5 -3.2 10\n");
        row("dummy at 0 Hz", "Hz dB Phase\n0 -inf 0\n20.5 -3.2 10\n19999.5 81.25 -170\n");
        row("CLIO", "Freq [Hz]  dBSPL  Phase [Deg]\n20.5 -3.2 10\n19999.5 81.25 -170\n");
        row("MLSSA",
            "\"Transfer Function\"\n  \"Hz\"  \"Mag (dB)\"  \"deg\"\n 20.5,  -3.2, 10\n 19999.5, 81.25, -170\n");
        row("units in cells", "f\tSPL\tPhase\n20.5 Hz\t-3.2 dB\t10°\n19.9995 kHz\t81.25 dB\t-170°\n");
        row("units and decimal commas", "20,5Hz;-3,2dB;10 deg\n19999,5Hz;81,25dB;-170 deg\n");
        row("phase titled dB", "f[Hz]\tLevel [dB}\tCompensated phase [dB}\n20.5\t-3.2\t10\n19999.5\t81.25\t-170\n");
        row("UTF-8 mark", "\uFEFF20.5 -3.2 10\n19999.5 81.25 -170\n");
        row("UTF-16", asUtf16("\uFEFF* 測定\r\n20.5\t-3.2\t10\r\n19999.5\t81.25\t-170\r\n"));
        row("UTF-16 without a mark", asUtf16("20.5\t-3.2\t10\r\n19999.5\t81.25\t-170\r\n"));
    }
    void spellingsGiveTheSameCurve() {
        QFETCH(QByteArray, text);
        const Imported contents = importText(text);
        QCOMPARE(contents.kind, FileKind::Response);
        QCOMPARE(contents.curves.size(), 1);
        QVERIFY(contents.curves[0].curve == (Curve{{20.5, 19999.5}, {-3.2, 81.25}, {10, -170}}));
        QVERIFY(contents.warnings.empty());
    }

    void timeColumnGivesRateAndStart_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<double>("rateHz");
        QTest::addColumn<double>("startMs");
        QTest::newRow("seconds") << timedRows("%.6e, %g\n", 0, 1 / 48000.0) << 48000.0 << 0.0;
        QTest::newRow("MATAA") << "* MATAA\n" + timedRows("%g\t%g\n", 0.00288, 1 / 44100.0) << 44100.0 << 2.88;
        QTest::newRow("coarse") << timedRows("%.5f %g\n", 0, 1 / 192000.0) << 192000.0 << 0.0;
        QTest::newRow("ms") << timedRows("%.4f;%g\n", -1, 1 / 96.0) << 96000.0 << -1.0;
        QTest::newRow("ms at 8 kHz") << timedRows("%g %g\n", 0, 0.125) << 8000.0 << 0.0;
        QTest::newRow("µs") << "t (µs),V\n" + timedRows("%g,%g\n", 500, 20) << 50000.0 << 0.5;
        QTest::newRow("from one") << "fs = 44,1 kHz\n" + timedRows("%g\t%g\n", 1, 1) << 44100.0 << 0.0;
        QTest::newRow("numbered") << "Sample rate: 48,000 Hz\n" + timedRows("%g\t%g\n", -48, 1) << 48000.0 << -1.0;
    }
    void timeColumnGivesRateAndStart() {
        QFETCH(QByteArray, text);
        QFETCH(double, rateHz);
        QFETCH(double, startMs);
        const ImpulseResponse response = importText(text).impulses.at(0).response;
        QCOMPARE(response.rateHz, rateHz);
        VERIFY_NEAR(response.startMs, startMs, 1e-9);
        QCOMPARE(response.samples.size(), 400);
        QCOMPARE(response.samples[21], -0.8);
    }

    void oneColumnNeedsARate() {
        VERIFY_ERROR(IoCode::RateNeeded, importText("0\n1\n-0.5\n"));
        VERIFY_ERROR(IoCode::RateNeeded, importText(timedRows("%g %g\n", 0, 1)));
        for (const char* text : {"0\n0.5\n0.25\n0\n", "0,0\n0,5\n0,25\n0,0\n", "0,a\n0.5,b\n0.25,\n0,d\n",
                                 "h\n0,\n.5,\n2.5e-1,\n1e-400\n"})
            QVERIFY(importText(text, {.rateHz = 8000}).impulses[0].response ==
                    (ImpulseResponse{{0, 0.5, 0.25, 0}, 8000}));
        QCOMPARE(importText("0,1,-0.5,0,0,0,0,0,0", {.rateHz = 8000}).impulses[0].response.samples.at(2), -0.5);
    }

    void decimalMarkIsFoundAmongZeros() {
        const QByteArray text = QByteArray("0\n").repeated(5001) + "0,125\n" + QByteArray("0\n").repeated(7000);
        QCOMPARE(importText(text, {.rateHz = 48000}).impulses[0].response.samples.at(5001), 0.125);
    }

    void columnsWithoutTimeAreChannels() {
        const QByteArray text = "0 0\n1 0.5\n-0.5 0.25\n0.1 0\n0 0\n";
        QCOMPARE(importText(text, {.rateHz = 8000}).impulses.size(), 2);
        QCOMPARE(importText(text, {.rateHz = 8000, .channel = 2}).impulses.at(0).response.samples[2], 0.25);
        QCOMPARE(importText(text, {.rateHz = 8000, .column = 1}).impulses.at(0).response.samples[2], -0.5);
        QCOMPARE(importText(text, {.kind = FileKind::Sound, .rateHz = 8000}).sound.channels.size(), 2);
        VERIFY_ERROR(IoCode::NoSuchColumn, importText(text, {.rateHz = 8000, .column = 3}));
        VERIFY_ERROR(IoCode::NoSuchChannel, importText(text, {.rateHz = 8000, .channel = 3}));
    }

    void onlyAUmik1sSensitivityGivesALevel() {
        const QByteArray rows = "\n20 -1\n1000 0\n20000 1\n";
        const Imported umik1 = importText("\"Sens Factor =-1dB, AGain =18dB, SERNO: 7100001\"" + rows);
        VERIFY_NEAR(umik1.calibration.splOffsetDb.value(), 125 - 3.0103, 1e-9);
        QVERIFY(umik1.warnings.empty());
        for (const char* header : {"\"Sens Factor =-12dB, AGain =18dB, SERNO: 8100001\"",
                                   "\"Sens Factor =-5dB, SERNO: 2000001\"", "* Calibration\nSensitivity -31.9 dBFS"}) {
            const Imported other = importText(header + rows);
            QVERIFY2(!other.calibration.splOffsetDb && warns(other, IoCode::SensitivityNotUsed), header);
        }
    }

    void rewExportIsScaledAndTimed() {
        const QByteArray notes = "* Impulse Response data saved by REW V5.31\n* IR is normalised\n"
                                 "* IR window has not been applied\n* IR is not the min phase version\n"
                                 "* Response measured over: 2,9 to 24 000,0 Hz\n";
        const QByteArray facts = "0.004 // Peak value before normalisation\n1 // Peak index\n3 // Response length\n"
                                 "2.0833333333333333E-5 // Sample interval (seconds)\n"
                                 "-0.0010104 // Start time (seconds)\n";
        const Imported newer = importText(notes + facts + "120.0 // Data offset (dB)\n* Data start\n0.0\n-1.0\n0.5\n");
        QVERIFY(newer.impulses[0].response ==
                (ImpulseResponse{{0, -0.004, 0.002}, 48000, 1000 * -0.0010104, 120 - 3.0103}));
        QCOMPARE(newer.format, "rew-text");
        QVERIFY(newer.warnings.empty());

        const QByteArray older = QByteArray(notes).replace("* ", "").replace("is norm", "is not norm") + facts + "\n";
        QCOMPARE(importText(older + "0\n0.004\n0\n").impulses[0].response.samples[1], 0.004);
        VERIFY_ERROR(IoCode::CutShort, importText(older + "0\n0.004\n"));
        QVERIFY(warns(importText(QByteArray(older).replace("has not", "has") + "0\n1\n0\n"), IoCode::AlreadyWindowed));
    }

    void audacityHeaderGivesTheRate() {
        const QByteArray header =
            "C:\\1 m\\sample-data.txt   2 channels (stereo)\nLeft and right channels on alternate "
            "lines.\nSample Rate: 44100 Hz. Sample values on linear scale.\n"
            "Length processed: 2 samples 0.00005 seconds.\n\n";
        const Imported contents = importText(header + "0.10000\n0.20000\n0.30000\n0.40000\n", {.rateHz = 48000});
        QVERIFY(contents.impulses.at(1).response == (ImpulseResponse{{0.2, 0.4}, 44100}));
        QVERIFY(warns(contents, IoCode::RateIgnored));
        VERIFY_ERROR(IoCode::NotSamples, importText(QByteArray(header).replace("linear", "dB") + "-20.0\n-3.0\n"));
    }

    void faultsAreNamedByLine_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<IoCode>("code");
        QTest::addColumn<int>("line");
        const auto row = [](const char* name, const QByteArray& text, IoCode code, int line) {
            QTest::newRow(name) << text << code << line;
        };
        row("word", "# head\n0.1\n0.2\noops\n0.3\n", IoCode::BadNumber, 4);
        row("NaN", "0.1\n\n0.2\nNaN\n0.3\n", IoCode::BadNumber, 4);
        row("NaN first", "nan\n0.2\n0.3\n", IoCode::BadNumber, 1);
        row("inf last", "0.1\n0.2\n-inf\n", IoCode::BadNumber, 3);
        row("spreadsheet error", "0.1\n#DIV/0!\n0.3\n", IoCode::BadNumber, 2);
        row("spoiled first", "0.1x\n0.2\n0.3\n", IoCode::BadNumber, 1);
        row("word before the first", "value\nca. 0.0012\n0.2\n0.3\n", IoCode::BadNumber, 2);
        row("spoiled first of three", "Hz,dB,deg\nca. 20.5,80,1\n40,81,2\n80,82,3\n", IoCode::BadNumber, 2);
        row("units in cells", "20 Hz;80 dB\n", IoCode::NotARow, 1);
        row("mixed marks", "0.1\n0.2\n0,3\n0.4\n", IoCode::BadNumber, 3);
        row("extra value", "0.1\n0.2 0.5\n0.3\n", IoCode::WrongColumnCount, 2);
        row("empty cell", "t,v\n0,0.1\n0.0001,\n0.0002,0.3\n", IoCode::EmptyCell, 3);
        const QByteArray rows = timedRows("%g %g\n", 0, 1e-4);
        row("missing row", QByteArray(rows).replace("\n0.001 0\n", "\n"), IoCode::UnevenTime, 11);
        row("repeated row", QByteArray(rows).replace("\n0.001 0\n", "\n0.001 0\n0.001 0\n"), IoCode::UnevenTime, 12);
        row("two curves", "20 80\n200 81\n2000 82\n20 70\n200 71\n", IoCode::FrequencyNotRising, 4);
        row("commas for both", "* x\n20,5,80,2\n40,5,81,3\n", IoCode::AmbiguousRow, 2);
        row("thousands or decimals", "500\t80\n1,000\t81\n2,000\t82\n", IoCode::AmbiguousNumber, 2);
    }
    void faultsAreNamedByLine() {
        QFETCH(QByteArray, text);
        QFETCH(IoCode, code);
        QFETCH(int, line);
        const auto error = errorOf([&] { importText(text, {.rateHz = 10000}); });
        QVERIFY(error);
        QCOMPARE(std::get<IoCode>(error->code), code);
        QCOMPARE(std::get<std::int64_t>(error->arguments.at(0).value), line);
    }

    void theUserSettlesWhatIsAmbiguous() {
        const auto hz = [](const QByteArray& text, DecimalMark mark) {
            return importText(text, {.decimalMark = mark}).curves.at(0).curve.hz.at(1);
        };
        QCOMPARE(hz("500\t80\n1,000\t81\n", DecimalMark::Point), 1000);
        QCOMPARE(hz("20,5,80,2\n40,5,81,3\n", DecimalMark::Comma), 40.5);

        QByteArray unclear;
        for (int i = 0; i < 100; ++i)
            unclear += QString::asprintf("%g %g\n", 10 + i * 0.125, 2 + std::sin(i)).toUtf8();
        VERIFY_ERROR(IoCode::KindNeeded, importText(unclear, {.kind = FileKind::Impulse}));
        QCOMPARE(importText(unclear, {.timeUnit = TimeUnit::Milliseconds}).impulses.at(0).response.rateHz, 8000);
        QCOMPARE(importText(unclear, {.kind = FileKind::Response}).curves.size(), 1);
    }

    void whatIsLeftOutIsWarnedOf() {
        const Imported counted = importText("20\n" + QByteArray("0.5\n").repeated(20), {.rateHz = 8000});
        QVERIFY(warns(counted, IoCode::CountLineSkipped) &&
                counted.impulses[0].response.samples == std::vector(20, 0.5));
        QVERIFY(warns(importText("0.1\n\n0.2\n", {.rateHz = 8000}), IoCode::BlankAmongSamples));
        QVERIFY(warns(importText("0.1\n0.2\nEnd of data\n", {.rateHz = 8000}), IoCode::TrailingTextIgnored));
        QVERIFY(warns(importText("20 80 0\n200 81 0\n2000 82 0\n20000 8"), IoCode::RowSkipped));
    }

    void magnitudesBecomeLevels() {
        const auto curveOf = [](const QByteArray& title) {
            return importText("Hz;" + title + "\n20;0.5\n200;2\n").curves.at(0);
        };
        for (const char* title :
             {"Sound pressure (Pa)", "SPL [Pa]", "Pa", "pressure_pa", "p [Pa/V]", "Druck in Pa", "Pressure (Pa)\nHz;-",
              "Pressure\nHz;[Pa]", "Mag (Pa) ch1", "Pressure (Pa), Point: (0, 0, 1)", "p/Pa", "p_pa", "Response Pa",
              "Pressure [N/m^2]", "Pressure in pascals"}) {
            QVERIFY2(curveOf(title).isSpl, title);
            VERIFY_NEAR(curveOf(title).curve.values[0], 87.959, 0.001);
        }
        for (const char* title : {"Amplitude (V)", "Magnitude (linear)", "lin", "U [Vrms]", "Voltage / V", "U/V",
                                  "Ch1 (V)", "Ch1 Volts", "Level (Vpk)"}) {
            QVERIFY2(!curveOf(title).isSpl, title);
            VERIFY_NEAR(curveOf(title).curve.values[0], -6.021, 0.001);
        }
        VERIFY_NEAR(curveOf("U (mV)").curve.values[0], -66.021, 0.001);
        for (const char* title : {"dB re 20 µPa", "SPL (2.83 V)", "Level (dBV)", "Woofer V", "SPL at 1 V", "PA system",
                                  "Club PA", "30° (V)", "SPL (V)", "On axis (V)", "Woofer 1 volt",
                                  "Level (Lin weighting)", "SPL (re 20 uPa)", "SPL re 20 uPa"})
            QVERIFY2(curveOf(title).curve.values[0] == 0.5, title);
        QCOMPARE(importText("Hz,Box (H),Box (V)\n20,80,70\n200,81,60\n").curves.at(1).curve.values[0], 70);
        VERIFY_NEAR(importText("20 Hz 500 mPa\n200 Hz 2 Pa\n").curves.at(0).curve.values[0], 87.959, 0.001);
        QVERIFY(warns(importText("Hz,Magnitude\n20,0.05\n200,0.5\n"), IoCode::PerhapsLinear));
        VERIFY_ERROR(IoCode::NegativeMagnitude, importText("Hz,Pa\n20,-3\n200,5\n"));
        QCOMPARE(importText("Hz,In phase (dB),Out of phase (dB)\n20,80,70\n200,81,60\n").curves.size(), 2);
    }

    void rowsWithoutAValueAreLeftOut() {
        for (const QByteArray mark : {"NA", "NaN", "n/a", "#DIV/0!", "*", "-", "-inf", ""}) {
            for (const QByteArray separator : {"\t", ",", ";", " "}) {
                for (const qsizetype place : {0, 1, 3}) {
                    QByteArrayList rows{"0.02|80.5|1", "0.2|81.5|2", "2|82.5|3"};
                    rows.insert(place, QByteArray::number(0.01 * std::pow(8, place)) + "|" + mark + "|" + mark);
                    const QByteArray text = QByteArray("kHz|dB|deg\n" + rows.join('\n')).replace("|", separator);
                    const Imported contents = importText(text);
                    QVERIFY2(contents.curves.at(0).curve == (Curve{{20, 200, 2000}, {80.5, 81.5, 82.5}, {1, 2, 3}}),
                             text);
                    QVERIFY2(contents.warnings == (std::vector<Message>{{IoCode::RowSkipped, {place + 2}}}), text);
                }
            }
        }
        QVERIFY(warns(importText("20,\n30,\n40,81.5\n80,82.5\n160,83.5\n"), IoCode::RowsSkipped));
        VERIFY_ERROR(IoCode::EmptyCell, importText("t,v\n0,\n0.0001,0.5\n0.0002,0.3\n"));
        VERIFY_ERROR(IoCode::BadNumber, importText("20\t80\n40\t8o.2\n80\t82\n160\t83\n"));
    }

    void tracedPointsAreSorted() {
        const Imported traced = importText("20, 80.5\n160, 82.5\n159.5, 81.5\n400, 84.5\n800, 85.5\n50, 80.7\n");
        QCOMPARE(traced.curves.at(0).curve.values, (std::vector{80.5, 80.7, 81.5, 82.5, 84.5, 85.5}));
        QVERIFY(traced.warnings == (std::vector<Message>{{IoCode::RowsSorted, {3}}}));
    }

    void refusalsQuoteTheLimit() {
        const QByteArray wide = (QByteArray("0.5 ").repeated(1026) + "\n").repeated(3);
        QVERIFY(errorOf([&] { importText(wide); }) == (Message{IoCode::TooManyColumns, {1026, 1024}}));
        const std::int64_t count = limits::impulseSamples + 5;
        QVERIFY(errorOf([&] { importText(QByteArray("0\n").repeated(count)); }) ==
                (Message{IoCode::TooManySamples, {count, limits::impulseSamples}}));
    }

    void aResponseIsNeverSamples() {
        for (const double stepHz : {0.125, 1.0, 1.346, 46.875}) {
            QByteArray text;
            for (int i = 0; i < 1000; ++i)
                text += QString::asprintf("%g %g\n", i * stepHz, -20 + 5 * std::sin(i / 30.0)).toUtf8();
            VERIFY_ERROR(IoCode::ResponseIsNotSamples, importText(text, {.kind = FileKind::Impulse, .rateHz = 48000}));
        }
        VERIFY_ERROR(IoCode::NotAResponse, importText("0\n1\n0\n", {.kind = FileKind::Response}));
        VERIFY_ERROR(IoCode::NotSamples, importText("Quefrency (ms)\tValue\n0\t1\n0.125\t0\n"));
        VERIFY_ERROR(IoCode::NotLevels, importText("Frequency (Hz)\tGroup delay (ms)\n20\t9\n200\t1\n"));
    }

    void curvesAreToldApart() {
        const auto kind = [](const QByteArray& text, const char* name = "a.txt") {
            return importText(text, {}, name).kind;
        };
        QCOMPARE(kind("20 7.1 30\n50 31 2\n300 6.2 -8\n20000 15 50\n"), FileKind::Impedance);
        QCOMPARE(kind("Hz Ohms\n20 70\n20000 75\n"), FileKind::Impedance);
        QCOMPARE(kind("20 70\n20000 75\n", "a.ZMA"), FileKind::Impedance);
        QCOMPARE(kind("20 70 80\n20000 75 -60\n"), FileKind::Response);
        QCOMPARE(kind("20 -0.4\n1000 0\n10000 2\n"), FileKind::Calibration);
        QCOMPARE(kind("# Source: lab\n20 -0.4\n1000 0\n10000 2\n"), FileKind::Calibration);
        QCOMPARE(kind("* Rahmonic\n* Calibration: mic.txt\n20 -0.4\n1000 0\n10000 2\n"), FileKind::Response);
        QCOMPARE(
            kind("# Kalibrierung\nEmpfindlichkeit 1000 Hz\t12.5\nf\tdB\tPhase\n20\t-1\t9\n900\t0\t1\n2e4\t3\t-9\n"),
            FileKind::Calibration);
        VERIFY_ERROR(IoCode::NotACalibration, importText("20 70\n20000 75\n", {.kind = FileKind::Calibration}));
        QVERIFY(importText("Hz SPL\n20 70\n20000 75\n").curves[0].isSpl);
        QVERIFY(!importText("Hz dB\n20 70\n20000 75\n").curves[0].isSpl);
    }

    void whateverIsWrittenIsReadBack() {
        Noise noise(6);
        for (int trial = 0; trial < 320; ++trial) {
            const TableStyle style{static_cast<Separator>(trial % 4), static_cast<DecimalMark>(trial / 4 % 2),
                                   trial / 8 % 2 == 0};
            const double rateHz = std::array{8000, 44100, 48000, 96000, 384000}.at(trial % 5);
            ImpulseResponse response{{}, rateHz, std::round(noise.uniform(-1e5, 1e4)) / 100};
            const double scale = std::pow(10, noise.uniform(-9, 4));
            for (int i = 0; i < 60 + trial; ++i)
                response.samples.push_back(scale * noise.gaussian() * std::exp(-i / 8.0));
            if (style.header)
                response.splOffsetDb = noise.uniform(60, 130);
            const std::string text = formatTable(impulseTable(response, {"Source: 1,5 m; Sample rate: 9000"}), style);
            QVERIFY2(importBytes(text, "a.txt").impulses.at(0).response == response, text.substr(0, 300).c_str());

            Curve curve;
            for (double hz = noise.uniform(1, 30); hz < 20000; hz *= noise.uniform(1.01, 1.5)) {
                curve.hz.push_back(hz);
                curve.values.push_back(noise.uniform(-60, 100));
                curve.phaseDeg.push_back(noise.uniform(-180, 180));
            }
            const Table table{
                {}, {{"Frequency (Hz)", curve.hz}, {"Level (dB)", curve.values}, {"Phase (deg)", curve.phaseDeg}}};
            QVERIFY(importBytes(formatTable(table, style), "a.txt").curves.at(0).curve == curve);
        }
    }

    void namesStayText() {
        const Table table{{"a\n1 2\r3\u2028b", "x,=SUM(1);\"@y\", +z"}, {{"Hz", {20}}, {"=cmd|x,-1", {-0.0001}, 2}}};
        QCOMPARE(formatTable(table, {Separator::Comma}),
                 "* a 1 2 3 b\n* x,'=SUM(1);'@y', '+z\n* Hz,'=cmd|x -1\n20,0.00\n");
    }
};

RAHMONIC_TEST(TextFileTest)
#include "TextFileTest.moc"
