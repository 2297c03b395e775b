// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/export/ResultExport.h"
#include "core/io/Import.h"
#include "core/io/ImpulseExport.h"
#include "tests/support/Responses.h"
#include "tests/support/TestSupport.h"

#include "core/io/Files.h"
#include "core/loudspeaker/driver/Results.h"
#include "core/loudspeaker/simulation/ExampleLoudspeakers.h"
#include <QJsonDocument>
#include <QJsonObject>
#include <QXmlStreamReader>

using namespace rahmonic;
using namespace rahmonic::test;

class CleanCommandTest : public QObject {
    Q_OBJECT

    using Words = std::vector<std::string>;
    using Rows = std::vector<std::vector<double>>;

    std::string path(std::string_view name) const { return toUtf8(m_scratch / name); }

    std::string input(std::string_view name, const ImpulseResponse& response) const {
        writeImpulse(m_scratch / name, response);
        return path(name);
    }

    /// The rows that `command` writes, or none if it fails.
    Rows rowsOf(const std::string& command, const std::string& file, Words options) {
        options.insert(options.begin(), {command, file, "-o", path("out.txt")});
        m_last = runCli(options);
        return m_last.status == 0 ? numberRows(m_scratch / "out.txt") : Rows{};
    }

    static double valueAt(const Rows& rows, double first, std::size_t column) {
        const auto row = std::ranges::find_if(rows, [&](const auto& each) { return std::abs(each[0] - first) < 1e-5; });
        return row == rows.end() ? NAN : row->at(column);
    }

    static double largestLevelDb(const Rows& rows) {
        double largest = rows.empty() ? NAN : 0;
        for (const auto& row : rows)
            largest = std::max(largest, std::abs(row[1]));
        return largest;
    }

    bool headerHas(std::string_view text) const {
        return contentsOf(m_scratch / "out.txt").find(text) != std::string::npos;
    }

    Scratch m_scratch;
    CliResult m_last;
    const std::string m_unit = input("unit.wav", taps({{48, 1}}));
    const std::string m_echo = input("echo.wav", taps({{48, 1}, {288, 0.5}}));

private slots:
    void theReportAndTheHeaderSayWhatTheFitDecided() {
        const std::string near = input("cone.wav", twoWayExampleNearField());
        QVERIFY(!rowsOf("clean", input("room.wav", twoWayExample().measured),
                        {"--near", near, "--distance", "1", "--report", path("fit.json")})
                     .empty());
        const QJsonObject report =
            QJsonDocument::fromJson(QByteArray::fromStdString(readFile(m_scratch / "fit.json"))).object();
        QCOMPARE(report["box"][0]["kind"].toString(), "vented");
        const QJsonValue tuningHz = report["tuning_hz"]["interval"];
        VERIFY_BETWEEN(twoWayExampleLoudspeaker().portHz, tuningHz[0].toDouble(), tuningHz[1].toDouble());
        QCOMPARE(report["evidence"]["near_fields"][0].toString(), "cone");
        QCOMPARE(report["next_measurement"].toString(), "baffle_size");
        const std::string header = readFile(m_scratch / "out.txt");
        QVERIFY(header.find("Box: vented") != std::string::npos &&
                header.find("Holds at: 1 m, as given") != std::string::npos);
    }

    void theDefaultGridIsExact() {
        const Rows rows = rowsOf("clean", m_unit, {"--method", "none", "--delay", "0"});
        QCOMPARE(rows.size(), 539U);
        for (std::size_t k = 0; k < rows.size(); ++k) {
            const double hz = 10 * std::exp2(static_cast<double>(k) / 48);
            VERIFY_NEAR(rows[k][0], hz, 1e-6);
            VERIFY_NEAR(rows[k][1], 0, 1e-4);
            VERIFY_NEAR(wrapDegrees(rows[k][2] + 0.36 * hz), 0, 1e-4);
            VERIFY_BETWEEN(rows[k][2], -180, 180);
        }
        for (const char* key :
             {"* Source: unit.wav", "* Method:", "* Window:", "* Delay:", "* Smoothing:", "* Trusted:"})
            QVERIFY2(headerHas(key), key);
    }

    void theDelayChangesOnlyThePhase() {
        VERIFY_NEAR(valueAt(rowsOf("clean", m_unit, {"--delay", "0", "--from", "250"}), 250, 2), -90, 0.5);
        const Rows own = rowsOf("clean", m_echo, {"--from", "250"});
        QVERIFY2(m_last.out.contains("--delay 1.000"), qPrintable(m_last.out));
        const Rows other = rowsOf("clean", m_echo, {"--from", "250", "--delay", "6"});
        QCOMPARE(other.size(), own.size());
        for (std::size_t k = 0; k < own.size(); ++k)
            QCOMPARE(other[k][1], own[k][1]);
        VERIFY_NEAR(wrapDegrees(valueAt(other, 250, 2) - valueAt(own, 250, 2)), 90, 0.01);
    }

    void theWindowReachesTheFile() {
        VERIFY_AT_MOST(largestLevelDb(rowsOf("clean", m_echo, {"--method", "gate", "--stop", "5"})), 1e-4);
        const Rows combed = rowsOf("clean", m_echo, {"--method", "gate", "--stop", "9", "--from", "100"});
        VERIFY_NEAR(valueAt(combed, 100, 1), -6.0206, 1e-4);
        VERIFY_NEAR(valueAt(combed, 200, 1), 3.5218, 1e-4);
    }

    void everyLifterRemovesMostOfTheComb() {
        for (const char* method : {"truncate", "notch", "bridge", "average", "polynomial"})
            VERIFY_AT_MOST(std::abs(valueAt(rowsOf("clean", m_echo, {"--method", method, "--from", "4100"}), 4100, 1)),
                           method == std::string("notch") ? 1.7 : 0.1);
        VERIFY_AT_MOST(largestLevelDb(rowsOf("clean", m_echo, {"--lifter", "5:0.2", "--stop", "9"})), 1e-3);
        QVERIFY(headerHas("Lifter: bridge at 5.000 ms, 0.200 ms long, rectangular, with rahmonics"));
        VERIFY_AT_MOST(largestLevelDb(rowsOf("clean", m_echo, {"--method", "notch", "--rahmonics", "yes"})), 0.01);
    }

    void aLouderEchoWarns() {
        const Rows rows = rowsOf("clean", input("loud.wav", taps({{48, 1}, {288, 1.25}})), {"--method", "bridge"});
        QVERIFY(m_last.err.startsWith("warning: ") && m_last.err.contains("not minimum phase"));
        VERIFY_AT_MOST(largestLevelDb(rows), 3);
    }

    void theCommandWritesWhatTheLibraryWrites() {
        Driver driver{.clean = {.method = Method::Lifters, .stopMs = 8}, .smoothing = 6};
        const Measurement measurement{.name = "echo",
                                      .source = m_echo,
                                      .impulse = std::make_shared<const ImpulseResponse>(readImpulse(m_echo).response)};
        driver.measurements = {measurement};
        driver.timeZeroMs = 0.5;
        exportResult(m_scratch / "library.txt", Results().ofMain(driver), {});
        rowsOf("clean", m_echo, {"--method", "bridge", "--stop", "8", "--smooth", "6", "--delay", "0.5"});
        QCOMPARE(contentsOf(m_scratch / "out.txt"), contentsOf(m_scratch / "library.txt"));
    }

    void aCalibrationIsAppliedOnceInEveryExport() {
        const std::string mic = toUtf8(
            m_scratch.write("mic.txt", "\"Sens Factor =-1dB, SERNO: 7000001\"\n20 0\n1000 0\n10000 2\n20000 2\n"));
        const Words common{"--method", "gate", "--mic-cal", mic, "--from", "10000", "--band", path("band.txt")};
        VERIFY_NEAR(valueAt(rowsOf("clean", m_unit, common), 10000, 1), -2, 1e-4);
        QVERIFY(headerHas("calibration mic"));
        const Rows band = numberRows(m_scratch / "band.txt");
        VERIFY_NEAR(valueAt(band, 10000, 1) + valueAt(band, 10000, 2), -4, 1e-3);
        for (const char* name : {"c.wav", "c.pir", "c.csv", "c.mat"}) {
            Words words{"clean", m_unit, "-o", path(name), "--curve", "impulse"};
            words.insert(words.end(), common.begin(), common.end());
            QCOMPARE(runCli(words).status, 0);
            if (name == std::string("c.mat"))
                QVERIFY(contentsOf(m_scratch / name).starts_with("MATLAB 5.0"));
            else
                VERIFY_NEAR(toDb(std::abs(directSum(readImpulse(path(name)).response, 10000))), -2, 0.005);
        }
    }

    void exportedSamplesHaveTheExportedSpectrum() {
        ImpulseResponse room = through(butterworthHighPass(2, 80, 48000), taps({{200, -1}, {440, -0.4}}));
        room.startMs = -2;
        const std::string file = input("room.wav", room);
        for (const char* method : {"fit", "gate", "bridge", "fdw"}) {
            const Rows rows = rowsOf("clean", file, {"--method", method, "--delay", "0", "--ppo", "1", "--from", "40"});
            QCOMPARE(runCli({"clean", file, "--method", method, "-o", path("out.wav")}).status, 0);
            const ImpulseResponse samples = readImpulse(path("out.wav")).response;
            QCOMPARE(rows.size(), 10U);
            for (const auto& row : rows) {
                const Complex value = directSum(samples, row[0]);
                VERIFY_NEAR(toDb(std::abs(value)), row[1], 0.01);
                VERIFY_NEAR(wrapDegrees(degreesPerRadian * std::arg(value) - row[2]), 0, 0.1);
            }
        }
    }

    void withoutAMethodTheSamplesReturn() {
        const ImpulseResponse pair{{1, -1}, 48000};
        QCOMPARE(runCli({"clean", input("pair.wav", pair), "--method", "none", "-o", path("same.wav")}).status, 0);
        QVERIFY(readImpulse(path("same.wav")).response == pair);
    }

    void everyCurveCanBeWritten() {
        const auto curve = [&](const char* name) {
            return rowsOf("clean", m_echo, {"--method", "none", "--curve", name, "--from", "50", "--delay", "0"});
        };
        VERIFY_NEAR(valueAt(curve("unwrapped-phase"), 3200, 2), -1152, 1e-3);
        VERIFY_NEAR(valueAt(curve("minimum-phase"), 50, 2), -26.565, 1e-3);
        VERIFY_NEAR(valueAt(curve("excess-phase"), 50, 2), -18, 1e-3);
        VERIFY_NEAR(valueAt(curve("group-delay"), 100, 1), -4, 1e-5);
        VERIFY_NEAR(valueAt(curve("step"), 7, 1), 1.5, 1e-12);
        VERIFY_NEAR(valueAt(curve("envelope"), 6, 1), -6.02, 0.01);
        VERIFY_NEAR(valueAt(curve("cepstrum"), 10, 1), -0.125, 1e-9);
    }

    void anExportCanStartAtTheTrustedLimit() {
        const Rows rows =
            rowsOf("clean", m_echo, {"--method", "gate", "--stop", "5", "--from", "trusted", "--to", "640"});
        QVERIFY(!rows.empty() && headerHas("Trusted: above 250 Hz"));
        VERIFY_BETWEEN(rows.front()[0], 250, 254);
        QCOMPARE(rows.back()[0], 640.0);
    }

    void thePlotIsWellFormedWhateverTheName() {
        rowsOf("clean", input("a&b 'c'.wav", taps({{48, 1}, {288, 0.5}})),
               {"--method", "bridge", "--plot", path("p.svg")});
        QXmlStreamReader reader(QByteArray::fromStdString(contentsOf(m_scratch / "p.svg")));
        QStringList texts;
        while (!reader.atEnd()) {
            if (reader.readNext() == QXmlStreamReader::Characters)
                texts << reader.text().toString();
        }
        QVERIFY(!reader.hasError());
        QVERIFY(texts.contains("a&b 'c'") && texts.contains("Result") && texts.contains("1k"));
    }

    void thePlotComesAsPngAndPdfWithoutADisplay() {
        rowsOf("clean", m_echo, {"--method", "gate", "--plot", path("p.png")});
        QVERIFY2(m_last.status == 0 && m_last.err.isEmpty(), qPrintable(m_last.err));
        QVERIFY(contentsOf(m_scratch / "p.png").starts_with("\x89PNG"));
        rowsOf("clean", m_echo, {"--method", "gate", "--plot", path("p.pdf")});
        QVERIFY(contentsOf(m_scratch / "p.pdf").starts_with("%PDF"));
    }

    void cepstrumListsNegativeQuefrenciesFirst() {
        const std::string file = input("max.wav", taps({{5, -0.5}, {53, -1}}, 512));
        const Rows complex = rowsOf("cepstrum", file, {"--kind", "complex"});
        QVERIFY(std::ranges::is_sorted(complex) && !complex.empty() && complex.front()[0] < 0);
        VERIFY_NEAR(valueAt(complex, -1, 1), 0.5, 1e-9);
        VERIFY_NEAR(valueAt(complex, -2, 1), -0.125, 1e-9);
        VERIFY_NEAR(valueAt(rowsOf("cepstrum", file, {"--kind", "allpass"}), 1, 1), -0.5, 1e-9);
        const Rows gated = rowsOf("cepstrum", m_echo, {"--kind", "real", "--stop", "5", "--within", "10"});
        QCOMPARE(gated.size(), 961U);
        VERIFY_AT_MOST(largestLevelDb(gated), 1e-12);
    }

    void badInputNamesTheFileAndKeepsTheOutput() {
        const std::string kept = toUtf8(m_scratch.write("kept.frd", "precious"));
        const std::string silent = input("silent.wav", taps({}));
        const std::string empty = toUtf8(m_scratch.write("empty.wav", ""));
        const std::string cut =
            toUtf8(m_scratch.write("cut.pir", contentsOf(input("whole.pir", taps({{0, 1}}))).substr(0, 999)));
        const std::string curve = toUtf8(m_scratch.write("curve.frd", "20 80 0\n200 85 0\n2000 86 0\n"));
        const std::vector<std::pair<Words, std::string>> cases{
            {{silent}, silent},
            {{empty}, empty},
            {{cut}, cut},
            {{curve}, curve},
            {{path("missing.wav")}, "missing.wav"},
            {{m_echo, "--start", "9", "--stop", "3"}, m_echo},
            {{m_echo, "--start", "900", "--stop", "903"}, m_echo},
            {{m_echo, "--method", "gate", "--from", "30000"}, kept},
            {{m_echo, "--mic-cal", empty}, empty},
            {{m_echo, "--band", path("nowhere/band.txt")}, "band.txt"},
            {{m_echo, "--plot", path("plot.doc")}, "plot.doc"}};
        for (auto [words, named] : cases) {
            words.insert(words.begin(), {"clean", "-o", kept});
            const CliResult result = runCli(words);
            QVERIFY2(result.status == 1 && result.err.count('\n') == 1 && result.err.contains(named.c_str()),
                     qPrintable(result.err));
            QCOMPARE(contentsOf(kept), "precious");
        }
    }

    void anInputIsNeverOverwritten() {
        const std::string before = contentsOf(m_echo);
        QCOMPARE(runCli({"clean", m_echo, "-o", m_echo}).status, 1);
        QCOMPARE(runCli({"clean", m_unit, "--near", m_echo, "-o", m_echo}).status, 1);
        QCOMPARE(contentsOf(m_echo), before);
    }

    void wrongUsageEndsWithTwo() {
        for (const Words& options : std::vector<Words>{{"--method", "magic"},
                                                       {"--lifter", "5:"},
                                                       {"--lifter", "-1"},
                                                       {"--stop", "nan"},
                                                       {"--baffle", "200"},
                                                       {"--reflection", "5:4"},
                                                       {"--smooth", "2.5"},
                                                       {"--ppo", "0"}}) {
            rowsOf("clean", m_echo, options);
            QVERIFY2(m_last.status == 2 && m_last.err.contains(options[0].c_str()), options[0].c_str());
        }
    }

    void aStoredCalibrationIsAppliedUnlessRefused() {
        REQUIRE_DATA(file, "room/rew_dayton_vifa_2way_1m.mdat");
        const Curve stored = readImpulse(file).calibration.value_or(Calibration{}).responseDb;
        QVERIFY(!stored.hz.empty());
        const double storedDb = interpolate(stored.hz, stored.values, 10240);
        QVERIFY(std::abs(storedDb) > 0.1);
        const double with = valueAt(rowsOf("clean", toUtf8(file), {"--method", "gate"}), 10240, 1);
        const double without =
            valueAt(rowsOf("clean", toUtf8(file), {"--method", "gate", "--mic-cal", "none"}), 10240, 1);
        VERIFY_NEAR(without - with, storedDb, 0.01);
    }

    void realFilesOfOtherProgramsAreExported() {
        for (const char* name : {"pir/untitled_ver_deg0.pir", "text/arta_ir_de620me90_hor0.csv"}) {
            REQUIRE_DATA(file, name);
            const auto levelDb = [&](const char* method) {
                const Words options{"--method", method, "--from", "4000", "--smooth", "1"};
                return valueAt(rowsOf("clean", toUtf8(file), options), 4000, 1);
            };
            VERIFY_BETWEEN(levelDb("none") - levelDb("gate"), 0, 3); // the room adds a little energy
        }
    }
};

RAHMONIC_TEST(CleanCommandTest)
#include "CleanCommandTest.moc"
