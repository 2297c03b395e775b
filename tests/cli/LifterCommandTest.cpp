// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/dsp/Snr.h"
#include "core/io/Import.h"
#include "core/io/SoundFile.h"
#include "core/vocoder/ExampleSounds.h"
#include "core/vocoder/lifter/LifterEffect.h"
#include "tests/support/TestSupport.h"

using namespace rahmonic;
using namespace rahmonic::test;

class LifterCommandTest : public QObject {
    Q_OBJECT

    CliResult runLifter(std::vector<std::string> options) const {
        options.insert(options.begin(), {"lifter", toUtf8(m_input), "-o", toUtf8(m_output)});
        return runCli(options);
    }

    bool wrote(const LifterSettings& settings) const { return readSound(m_output) == renderLifter(m_sound, settings); }

    Scratch m_scratch;
    std::filesystem::path m_input = m_scratch / "in.wav";
    std::filesystem::path m_output = m_scratch / "out.wav";
    Sound m_sound = exampleEchoes();

private slots:
    void initTestCase() { QVERIFY(writeSound(m_input, m_sound).empty()); }

    void itNamesTheEchoesAndWritesTheirTables() {
        const auto file = [this](const char* name) { return toUtf8(m_scratch / name); };
        const CliResult result = runLifter({"--echoes", file("e.txt"), "--cepstrum", file("c.txt"), "--spectrum",
                                            file("s.csv"), "--cepstrogram", file("g.txt")});
        QCOMPARE(result.err, "");
        QVERIFY2(result.out.startsWith("echo at 140.00 ms, -6.") && result.out.contains(" dB: --lifter 330:"),
                 qPrintable(result.out));
        QVERIFY(wrote({}));

        const std::vector<double> spike = numberRows(file("c.txt")).at(6174);
        VERIFY_NEAR(spike[0], 140, 1e-6);
        VERIFY_NEAR(spike[1], 0.41, 0.04); // the first value of a one-pole filter at 12 kHz, times 0.5
        VERIFY_NEAR(spike[2], 0, 0.02);
        double gainAtZeroHz = 0;
        for (const std::vector<double>& row : numberRows(file("e.txt")))
            gainAtZeroHz += row[1];
        VERIFY_NEAR(gainAtZeroHz, 1.8, 0.02);
        VERIFY_NEAR(numberRows(file("s.csv")).front().at(3), 5.1, 0.3);
        const auto frames = numberRows(file("g.txt"));
        QCOMPARE(frames.size(), 450U);
        VERIFY_NEAR(frames[100][0], 1.005, 1e-6);
    }

    void everyOptionReachesTheEffect() {
        QCOMPARE(runLifter({"--lifter", "330:2", "--lifter", "140:0.5", "--learn-from", "0:3"}).status, 0);
        QVERIFY(wrote({.lifters = {{{330, 2}, {140, 0.5}}}, .passage = {{0, 3}}}));
        QCOMPARE(runLifter({"--keep", "filter", "--cutoff", "12"}).status, 0);
        QVERIFY(wrote({.keeps = LifterKeeps::Filter, .cutoffMs = 12}));
    }

    void aLifterWithoutAWidthMovesToItsSpike() {
        QCOMPARE(runLifter({"--lifter", "141.5", "--lifter", "329"}).err, "");
        VERIFY_AT_LEAST(waveformSnrDb(exampleVoice(), readSound(m_output)), 40);
        QVERIFY(runLifter({"--lifter", "141.5:1"}).err.contains("no echo under the lifter at 141.5 ms"));
    }

    void optionsThatWouldDoNothingAreRefused() {
        for (const std::vector<std::string>& options : {std::vector<std::string>{"--cutoff", "3"},
                                                        {"--keep", "source", "--lifter", "100"},
                                                        {"--lifter", "2000"},
                                                        {"--lifter", "100:0"},
                                                        {"--learn-from", "2:1"}})
            QCOMPARE(runLifter(options).status, 2);
    }
};

RAHMONIC_TEST(LifterCommandTest)
#include "LifterCommandTest.moc"
