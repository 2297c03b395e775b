// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/io/Import.h"
#include "core/io/SoundFile.h"
#include "core/vocoder/channel/Presets.h"
#include "tests/core/vocoder/EffectSupport.h"
#include "tests/support/PureDataHost.h"

#include <QProcess>
#include <QStandardPaths>

using namespace rahmonic;
using namespace rahmonic::test;
using namespace rahmonic::test::effects;

class EffectCommandsTest : public QObject {
    Q_OBJECT

    using Words = std::vector<std::string>;

    std::string at(std::string_view name) const { return toUtf8(m_scratch / name); }

    std::string saved(std::string_view name, const Sound& sound) const {
        static_cast<void>(writeSound(m_scratch / name, sound));
        return at(name);
    }

    CliResult run(Words words, const Words& options) const {
        words.insert(words.end(), {"-o", at("out.wav")});
        words.insert(words.end(), options.begin(), options.end());
        return runCli(words);
    }

    CliResult vocode(const Words& options) const { return run({"vocode", at("in.wav")}, options); }
    Sound output() const { return readSound(m_scratch / "out.wav"); }

    Scratch m_scratch;
    const Sound m_input = joined(vowel(0.3, 140), whiteNoise(0.1, 0.05));

private slots:
    void initTestCase() { saved("in.wav", m_input); }

    void vocodeOptionsReachTheSettings() {
        const Sound carrier = vowel(0.1, 200, 22050);
        ChannelSettings robot = settingsOf(ChannelPreset::Robot);
        robot.bands = 20;
        const std::vector<std::pair<Words, ChannelSettings>> cases{
            {{}, {}},
            {{"--mode", "paper"}, {.mode = ChannelMode::Paper, .carrier = {.kind = CarrierKind::Noise}}},
            {{"--mode", "paper", "--carrier", "pitched", "--analysis", "third-octave"},
             {.mode = ChannelMode::Paper, .analysis = EnvelopeAnalysis::ThirdOctave}},
            {{"--mode", "fir", "--lifter", "3", "--hold", "90"},
             {.mode = ChannelMode::Fir,
              .analysis = EnvelopeAnalysis::Cepstrum,
              .lifterMs = 3,
              .carrier = {.holdPitch = true, .pitchHz = 90}}},
            {{"--bands", "20", "--preset", "robot"}, robot},
            {{"--carrier", "saw:99", "--transpose", "-2"},
             {.carrier = {.kind = CarrierKind::Saw, .transposeSemitones = -2, .pitchHz = 99}}},
            {{"--carrier", "chord:50,57"}, {.carrier = {.kind = CarrierKind::Chord, .notes = {50, 57}}}},
            {{"--carrier", saved("carrier.wav", carrier)}, {.carrier = {.kind = CarrierKind::File}}},
            {{"--formant", "3", "--attack", "4", "--release", "50", "--freeze", "0.37", "--sibilants", "0.5", "--wet",
              "0.8", "--gain", "-3"},
             {.formantSemitones = 3,
              .attackMs = 4,
              .releaseMs = 50,
              .freezeAtSeconds = 0.37,
              .sibilants = 0.5,
              .wet = 0.8,
              .gainDb = -3}}};
        for (const auto& [options, settings] : cases) {
            const CliResult result = vocode(options);
            QCOMPARE(result.err, "");
            QCOMPARE(output(), *render(m_input, Effect{settings, shared(carrier)}));
        }
    }

    void stampTakesTheCarrierFirst() {
        const std::string loud = saved("loud.wav", scaled(m_input, 100));
        QCOMPARE(run({"stamp", at("in.wav"), loud}, {"--limit", "20"}).status, 0);
        VERIFY_AT_MOST(largestDifference(part(output()), part(scaled(m_input, 10))), 1e-5);

        const Words options{"--limit-at",
                            "200:10",
                            "--limit-at",
                            "4000:-5",
                            "--match-levels",
                            "--frame-length",
                            "12",
                            "--overlap",
                            "8",
                            "--smooth",
                            "2",
                            "--wet",
                            "0.9",
                            "--gain",
                            "1",
                            "--frame-table",
                            at("frame.txt")};
        QCOMPARE(run({"stamp", "saw:100", at("in.wav")}, options).status, 0);
        const StampSettings settings{
            {.kind = CarrierKind::Saw, .pitchHz = 100}, 12, 8, 30, {{200, 10}, {4000, -5}}, 2, true, 0.9, 1};
        QCOMPARE(output(), *render(m_input, Effect{settings}));
        QCOMPARE(numberRows(m_scratch / "frame.txt").back().at(4), -5.0);
    }

    void tablesDescribeTheSound() {
        Words options{"--frame", "0.15"};
        for (const std::string table : {"envelope", "pitch", "weights", "frame", "impulse", "bands", "cepstrum"})
            options.insert(options.end(), {"--" + table + "-table", at(table + ".txt")});
        QCOMPARE(vocode(options).status, 0);
        const auto rows = [&](const std::string& table) { return numberRows(m_scratch / (table + ".txt")); };
        const auto column = [](std::size_t index) {
            return [=](const std::vector<double>& row) { return row.at(index); };
        };
        VERIFY_NEAR(rows("pitch").at(26).at(1), 140, 0.5);
        QCOMPARE(rows("weights").size(), 70U);
        QCOMPARE(rows("weights").at(26).size(), 41U);
        QCOMPARE(rows("bands").size(), 40U);
        VERIFY_NEAR(std::ranges::max(rows("frame"), {}, column(2)).at(0), 900, 100);
        const std::vector<double> envelope = rows("envelope").at(26);
        const auto loudest = std::max_element(envelope.begin() + 1, envelope.end()) - envelope.begin() - 1;
        VERIFY_NEAR(50 * std::exp2(double(loudest) / 6), 900, 110);
        QCOMPARE(rows("impulse").front().size(), 3U);
        VERIFY_AT_LEAST(rows("cepstrum").size(), 1024);
    }

    void wrongUsageIsNamedAndWritesNothing() {
        m_scratch.write("out.wav", "kept");
        for (const Words& options : std::vector<Words>{{"--bands", "1"},
                                                       {"--carrier", "saw:0"},
                                                       {"--carrier", "saw:"},
                                                       {"--carrier", "noise:3"},
                                                       {"--carrier", "chord:60,"},
                                                       {"--carrier", "chord:60.5"},
                                                       {"--hold", "100", "--carrier", "noise"},
                                                       {"--bands", "30", "--mode", "paper"},
                                                       {"--weights-table", at("w.txt"), "--mode", "fir"}}) {
            const CliResult result = vocode(options);
            QCOMPARE(result.status, 2);
            QVERIFY2(result.err.contains(options.front().c_str()), qPrintable(result.err));
        }
        QVERIFY(vocode({"--carrier", at("missing.wav")}).err.contains("missing.wav"));
        QCOMPARE(vocode({"--carrier", at("out.wav")}).status, 1);
        QCOMPARE(vocode({"--pitch-table", at("in.wav")}).status, 1);
        QCOMPARE(vocode({"--frame", "9"}).status, 1);
        QCOMPARE(contentsOf(m_scratch / "out.wav"), "kept");
    }

    void surprisesAreWarnedOf() {
        QVERIFY(vocode({"--carrier", saved("silent.wav", sine(0.1, 0, 0))}).err.contains("carrier is silent"));
        const CliResult result = vocode({"--pd", at("a b;c.pd")});
        QVERIFY(result.err.startsWith("warning:"));
        QVERIFY(contentsOf(m_scratch / "a b;c.pd").find("read a_b_c-weights.txt;") != std::string::npos);
        QVERIFY(std::filesystem::exists(m_scratch / "a_b_c-weights.txt"));
    }

    void idleOptionsAreWarnedOf() {
        for (const Words& options : std::vector<Words>{{"--bands", "8", "--mode", "fir"},
                                                       {"--lifter", "3", "--analysis", "bark"},
                                                       {"--freeze", "0.5"},
                                                       {"--frame", "0.1"}}) {
            const CliResult result = vocode(options);
            QCOMPARE(result.status, 0);
            QVERIFY2(result.err.contains((options.front() + " has no effect").c_str()), qPrintable(result.err));
        }
        const Words limits{"--limit", "9", "--limit-at", "100:3"};
        QVERIFY(run({"stamp", "noise", at("in.wav")}, limits).err.contains("--limit has no effect"));
    }

    void tablesOfAStereoSoundNameTheirChannel() {
        const std::string stereo = saved("stereo.wav", {{m_input.channels[0], m_input.channels[0]}, rate});
        const Words options{"--pitch-table", at("pitch.txt")};
        QVERIFY(run({"vocode", stereo}, options).err.contains("channel 1 of 2"));
        QVERIFY(contentsOf(m_scratch / "pitch.txt").find("Channel 1 of 2") != std::string::npos);
        QCOMPARE(vocode(options).err, "");
    }

    void pureDataPlaysTheRender_data() {
        QTest::addColumn<int>("rateHz");
        for (const int rateHz : {16000, 44100, 48000})
            QTest::addRow("%d Hz", rateHz) << rateHz;
    }

    void pureDataPlaysTheRender() {
        QFETCH(int, rateHz);
        ONLY_ON_LINUX();
        const QString program = QStandardPaths::findExecutable("pd");
        if (program.isEmpty())
            SKIP_TEST("Pure Data is not installed");
        const SharedSound input = carrierAtRate(shared(voice()), rateHz);
        const Words options{"--mode", "paper", "--gain", "-3", "--pd", at("patch.pd")};
        QCOMPARE(run({"vocode", saved("voice.wav", *input)}, options).err, "");

        QStringList arguments;
        for (const std::string& word : pureDataArguments(rateHz))
            arguments << word.c_str();
        m_scratch.write("host.pd", pureDataHost("patch", input->frames(), "heard.wav"));
        QProcess pd;
        pd.start(program, arguments << at("host.pd").c_str());
        QVERIFY(pd.waitForFinished(60000));
        const QString log = pd.readAllStandardError();
        QVERIFY2(!log.contains("error") && !log.contains("vocoder:"), qPrintable(log));

        const std::vector<double> native = part(output());
        std::vector<double> error = part(readSound(m_scratch / "heard.wav"));
        QCOMPARE(error.size(), native.size());
        std::ranges::transform(error, native, error.begin(), std::minus());
        const double snrDb = toDb(rms(native) / rms(error));
        qInfo("Pure Data matches to %.1f dB", snrDb);
        VERIFY_AT_LEAST(snrDb, 55);
    }
};

RAHMONIC_TEST(EffectCommandsTest)
#include "EffectCommandsTest.moc"
