// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/dsp/Units.h"
#include "core/io/CaseFolding.h"
#include "core/io/ImpulseExport.h"
#include "core/io/SoundFile.h"
#include "tests/support/NullSink.h"
#include "tests/support/TestSupport.h"

#include <QDir>

using namespace rahmonic;
using namespace rahmonic::test;

class DesignCommandsTest : public QObject {
    Q_OBJECT

    Scratch m_scratch;

    std::string path(std::string_view name) const { return toUtf8(m_scratch / name); }

    std::string pulse(std::string_view name, std::size_t index, double gain = 1) const {
        ImpulseResponse response{std::vector<double>(2048), 48000};
        response.samples[index] = gain;
        writeImpulse(m_scratch / name, response);
        return path(name);
    }

    /// The row at 640 Hz, six octaves above the first.
    std::vector<double> row(std::string_view name) const { return numberRows(m_scratch / name).at(6 * 48); }

private slots:
    void sweepAndDeconvolve() {
        QCOMPARE(runCli({"sweep", "-o", path("sweep.wav"), "--seconds", "1", "--level", "-6"}).status, 0);
        Sound recording = readSound(m_scratch / "sweep.wav");
        std::vector<float>& samples = recording.channels[0];
        samples.insert(samples.begin(), 200, 0);
        QVERIFY(writeSound(m_scratch / "room.wav", recording).empty());
        const auto deconvolve = [&](std::vector<std::string> words) {
            words.insert(words.begin(), {"deconvolve", path("room.wav"), path("sweep.wav"), "-o"});
            return runCli(words);
        };
        QCOMPARE(deconvolve({path("ir.wav"), "--quality", path("quality.csv")}).status, 0);
        VERIFY_NEAR(readImpulse(m_scratch / "ir.wav").response.samples.at(200), 1, 0.01);
        QCOMPARE(numberRows(m_scratch / "quality.csv").front().size(), 8U);
        QCOMPARE(deconvolve({path("ir.frd"), "--delay", "4"}).status, 0);
        VERIFY_NEAR(row("ir.frd")[1], 0, 0.01);
        VERIFY_NEAR(row("ir.frd")[2], -360 * 640 * 8 / 48000.0, 0.1);
        QCOMPARE(deconvolve({path("room.wav")}).status, 1);

        std::ranges::for_each(samples, [](float& x) { x = std::clamp(x, -0.4F, 0.4F); });
        QVERIFY(writeSound(m_scratch / "room.wav", recording).empty());
        const CliResult refused = deconvolve({path("clipped.wav")});
        QCOMPARE(refused.status, 1);
        QVERIFY(refused.err.contains("room.wav") && refused.err.contains("clips"));
        QVERIFY(deconvolve({path("clipped.wav"), "--force"}).err.startsWith("warning:"));
    }

    void batchWritesWhatItCan() {
        const std::string bad = toUtf8(m_scratch.write("x_hor_deg60.wav", "not a sound"));
        const CliResult result = runCli({"batch", pulse("x_hor_deg0.wav", 48), bad, pulse("x_ver_deg-10.wav", 54, 0.5),
                                         pulse("other.wav", 60), "--method", "gate", "--out-dir", path("set")});
        QCOMPARE(result.status, 1);
        QVERIFY(result.err.contains("x_hor_deg60.wav"));
        VERIFY_NEAR(row("set/x hor 0.frd")[2], 0, 0.1);
        VERIFY_NEAR(row("set/x ver -10.frd")[1], toDb(0.5), 0.001);
        VERIFY_NEAR(row("set/x ver -10.frd")[2], -28.8, 0.1);
        VERIFY_NEAR(row("set/other.frd")[2], -57.6, 0.1);
    }

#ifdef _WIN32
    void wildcardsAreExpanded() {
        for (const char* name : {"[ä] one.wav", "[ä] two.WAV", "ä three.wav"})
            pulse(name, 48);
        QCOMPARE(runCli({"batch", path("[ä] *.wav"), "--method", "gate", "--out-dir", path("matched")}).status, 0);
        QCOMPARE(QDir(m_scratch / "matched").entryList(QDir::Files), (QStringList{"[ä] one.frd", "[ä] two.frd"}));
        const CliResult none = runCli({"batch", path("*.nothing"), "--out-dir", path("matched")});
        QVERIFY(none.status != 0 && none.err.contains("nothing matches"));
    }
#endif

    void polarGivesMapLevelsAndCta() {
        const std::vector<std::string> words{"polar",
                                             pulse("p hor 0.wav", 48, 0.5),
                                             pulse("p hor 30.wav", 50, 0.25),
                                             pulse("up.wav", 52, 0.5),
                                             "--method",
                                             "gate",
                                             "--cta",
                                             path("cta.txt")};
        QCOMPARE(runCli(words).status, 1);
        std::vector<std::string> more = words;
        more.insert(more.end(), {"--rename", "up=p ver 10", "--at", "1000", "--normalise", "-o", path("map.csv")});
        const CliResult result = runCli(more);
        QCOMPARE(result.status, 0);
        QVERIFY(result.out.contains("horizontal\t-30\t-6.021"));
        QCOMPARE(row("map.csv").size(), 7U);
        VERIFY_NEAR(row("cta.txt")[1], toDb(0.5), 0.001);
    }

    void mergeAndBatchSpliceTheNearField() {
        const std::vector<std::string> near{"--cone",       pulse("cone.wav", 5) + ":100",
                                            "--vent",       pulse("vent.wav", 5) + ":50",
                                            "--splice",     "800:1000",
                                            "--near-level", "0",
                                            "--method",     "gate"};
        const auto run = [&](std::vector<std::string> words) {
            words.insert(words.end(), near.begin(), near.end());
            return runCli(words).status;
        };
        QCOMPARE(run({"merge", pulse("m hor 0.wav", 480), "-o", path("merged.frd"), "--check", path("check.txt")}), 0);
        VERIFY_NEAR(row("merged.frd")[1], toDb(1.5), 0.001);
        VERIFY_NEAR(row("merged.frd")[2], 0, 0.1);
        VERIFY_NEAR(row("check.txt")[4], -toDb(1.5), 0.001);
        QCOMPARE(run({"batch", path("m hor 0.wav"), pulse("m hor 90.wav", 486, 0.5), "--out-dir", path("m")}), 0);
        VERIFY_NEAR(row("m/m hor 90.frd")[1], toDb(0.75), 0.001);
        VERIFY_NEAR(row("m/m hor 90.frd")[2], -28.8, 0.1);
    }

    void compareAdjustsEachInput() {
        const std::vector<std::string> words{
            "compare", pulse("a.wav", 48), pulse("b.wav", 96), "--method", "gate", "-o", path("sum.frd"), "--shift",
            "2:-1",    "--gain",           "2:-6.0206",        "--flip"};
        const auto flipping = [&](const char* number) {
            std::vector<std::string> all = words;
            all.emplace_back(number);
            return runCli(all).status;
        };
        QCOMPARE(flipping("2"), 0);
        VERIFY_NEAR(row("sum.frd")[1], toDb(0.5), 0.001);
        VERIFY_NEAR(row("sum.frd")[2], 0, 0.1);
        QCOMPARE(flipping("3"), 2);
    }

    void decayOfAPulseIsOverAtOnce() {
        QCOMPARE(runCli({"decay", pulse("d.wav", 48), "--method", "gate", "--duration", "2", "--slices", "2", "-o",
                         path("decay.csv")})
                     .status,
                 0);
        VERIFY_NEAR(row("decay.csv")[1], 0, 0.01);
        VERIFY_AT_MOST(row("decay.csv")[2], -100);
    }

    void aSumOfExportedCurvesWarnsOfTheirTimeZeros() {
        const auto exported = [&](const char* name, const char* delayMs) {
            runCli({"clean", pulse("z.wav", 480), "--method", "gate", "--delay", delayMs, "-o", path(name)});
            return path(name);
        };
        const auto warningsOfSum = [&](const std::string& first, const std::string& second, const char* name) {
            return runCli({"compare", first, second, "-o", path(name)}).err;
        };
        QVERIFY(warningsOfSum(exported("z1.frd", "9.5"), exported("z2.frd", "10"), "z.frd").contains("at 9.5 ms"));
        QCOMPARE(warningsOfSum(path("z1.frd"), exported("z3.frd", "9.5"), "z13.frd"), QString());
        // A sum passes the time zero of its parts on.
        QCOMPARE(warningsOfSum(path("z13.frd"), path("z1.frd"), "z.frd"), QString());
        QVERIFY(warningsOfSum(path("z13.frd"), path("z2.frd"), "z.frd").contains("at 9.5 ms"));
    }

    void aReflectionInsideAPlainGateIsWarnedOfAndWidensTheBand() {
        ImpulseResponse response{std::vector<double>(4096), 48000};
        response.samples[96] = 1;
        response.samples[96 + 240] = 0.5;
        writeImpulse(m_scratch / "echo.wav", response);
        const auto warnings = [&](const char* method, const char* stopMs) {
            return runCli({"clean", path("echo.wav"), "--method", method, "--stop", stopMs, "-o", path("echo.frd"),
                           "--band", path("band.txt")})
                .err;
        };
        QCOMPARE(warnings("gate", "6"), QString());
        QCOMPARE(warnings("bridge", "30"), QString());
        QVERIFY(warnings("gate", "30").contains("reflection at 5 ms"));
        QVERIFY(contentsOf(m_scratch / "echo.frd").find("a reflection inside") != std::string::npos);
        for (const std::vector<double>& edges : numberRows(m_scratch / "band.txt"))
            VERIFY_BETWEEN(0, edges.at(1), edges.at(2)); // the direct sound's level
    }

    void theStageBeforeSaysThatItStillHoldsTheReflection() {
        ImpulseResponse response{std::vector<double>(4096), 48000};
        response.samples[96] = 1;
        response.samples[96 + 240] = 0.5;
        writeImpulse(m_scratch / "echo.wav", response);
        for (const char* method : {"bridge", "fdw", "fit"}) {
            QCOMPARE(runCli({"clean", path("echo.wav"), "--method", method, "--stop", "30", "--stage", "before", "-o",
                             path("echo.frd"), "--band", path("band.txt")})
                         .status,
                     0);
            QVERIFY2(contentsOf(m_scratch / "echo.frd").find("a reflection inside") != std::string::npos, method);
            for (const std::vector<double>& edges : numberRows(m_scratch / "band.txt"))
                VERIFY_BETWEEN(0, edges.at(1), edges.at(2));
        }
    }

    void outputsThatDifferOnlyInCaseAreOneFileWhereTheSystemSaysSo() {
        const CliResult result =
            runCli({"clean", pulse("c.wav", 48), "-o", path("two.txt"), "--band", path("TWO.txt")});
        QCOMPARE(result.status, fileNamesIgnoreCase ? 1 : 0);
#ifdef Q_OS_WIN
        QCOMPARE(caseFolded("Ärger Ж"), caseFolded("ärger ж"));
#endif
    }

    void whatCannotBeMeantGetsAWarning() {
        const std::string input = pulse("w.wav", 48);
        QVERIFY(runCli({"clean", input, "-o", path("w.zma")}).err.contains("no impedance"));
        QVERIFY(runCli({"decay", input, "-o", path("w.csv"), "--curve", "step"}).err.contains("had no effect"));
        QVERIFY(runCli({"stretch", input, "-o", path("w2.wav"), "--harmonic-envelope", "off"})
                    .err.contains("had no effect"));
    }

    void measurePlaysNothingUnasked() { QCOMPARE(runCli({"measure"}).status, 2); }

    void measureTheLoop() {
        REQUIRE_NULL_SINK();
        const CliResult result = runCli({"measure", "--seconds", "1", "--buffer", "400", "--loopback", "2",
                                         "--loopback-output", "2", "--delay", "0", "-o", path("loop.frd")});
        QVERIFY2(result.status == 0, qPrintable(result.err));
        VERIFY_NEAR(row("loop.frd")[1], 0, 0.05);
        VERIFY_NEAR(row("loop.frd")[2], 0, 0.1);
    }
};

RAHMONIC_TEST(DesignCommandsTest)
#include "DesignCommandsTest.moc"
