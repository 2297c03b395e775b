// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/measure/ClockDrift.h"

#include "core/audio/Convolver.h"
#include "core/audio/Device.h"
#include "core/audio/RateConverter.h"
#include "core/dsp/Resample.h"
#include "core/dsp/Window.h"
#include "core/io/Import.h"
#include "core/io/SoundFile.h"
#include "core/loudspeaker/response/Arrival.h"
#include "core/loudspeaker/simulation/SimulatedRoom.h"
#include "core/measure/MeasureCode.h"
#include "core/measure/Take.h"
#include "tests/support/NullSink.h"
#include "tests/support/Responses.h"
#include "tests/support/TestSupport.h"

#include "core/dsp/Cepstrum.h"
#include <QRegularExpression>

using namespace rahmonic;
using namespace rahmonic::test;

namespace {

constexpr double rateHz = 48000;
using Drivers = SimulatedLoudspeaker::Drivers;

ImpulseResponse inRoom(Drivers drivers, double distanceM = 1, double angleDeg = 0) {
    return simulate({.drivers = drivers}, {.distanceM = distanceM, .angleDeg = angleDeg, .noiseDb = -200}).measured;
}

struct Path {
    ImpulseResponse loudspeaker;
    ImpulseResponse reference = {};
    double driftPpm = 0;
    double latencyFrames = 3000;
    double noiseDb = -60; ///< white, against the recording's RMS
    std::uint64_t seed = 1;
};

/// The drift is libsoxr's, which shares nothing with what takes it out.
std::vector<float> recorded(const Stimulus& stimulus, const Path& path) {
    const std::size_t size = fastFftSize(stimulus.frames() + 48000);
    std::vector<Complex> sum(size / 2 + 1);
    for (const auto& [period, response] :
         {std::tie(stimulus.period, path.loudspeaker), std::tie(stimulus.reference, path.reference)}) {
        std::vector<double> played;
        for (int repeat = 0; repeat < stimulus.repeats; ++repeat)
            played.insert(played.end(), period.begin(), period.end());
        const auto bins = rfft(played, size);
        const auto room = rfft(response.samples, size);
        for (std::size_t k = 0; k < sum.size(); ++k)
            sum[k] += bins[k] * room[k] * std::polar(1.0, -twoPi * double(k) * path.latencyFrames / double(size));
    }
    std::vector<double> samples = resample(irfft(sum, size), rateHz, rateHz * (1 + path.driftPpm / 1e6));
    samples.resize(stimulus.frames());
    const double noiseRms = rms(samples) * fromDb(path.noiseDb);
    Noise noise(path.seed);
    for (double& sample : samples)
        sample += noiseRms * noise.gaussian();
    return {samples.begin(), samples.end()};
}

struct PhaseError {
    double delayFrames = 0;
    double degrees = 0; ///< the largest that is left after that delay
};

/// In the 20 ms from each arrival: with the whole room, noise alone turns the phase in its notches.
PhaseError phaseError(const ImpulseResponse& response, const ImpulseResponse& truth, Range band) {
    const auto hz = logFrequencies(band.lowest, band.highest, 24);
    const auto spectrumOf = [&](ImpulseResponse gated, double arrivalMs) {
        for (std::size_t n = 0; n < gated.samples.size(); ++n)
            gated.samples[n] *= fadeOut(std::abs(gated.timeMs(double(n)) - arrivalMs), 10, 20);
        auto bins = spectrumAt(gated.samples, rateHz, hz);
        delaySpectrum(bins, hz, gated.startMs - arrivalMs);
        return bins;
    };
    const double foundMs = findArrival(response).peakMs;
    const double trueMs = findArrival(truth).peakMs;
    const auto found = spectrumOf(response, foundMs);
    const auto wanted = spectrumOf(truth, trueMs);
    // Unwrapped, since the arrival may be found on either of two peaks of like height.
    std::vector<double> radians(hz.size());
    std::ranges::transform(found, wanted, radians.begin(),
                           [](Complex one, Complex other) { return std::arg(one / other); });
    unwrap(radians, twoPi);
    double moment = 0;
    double inertia = 0;
    for (std::size_t k = 0; k < hz.size(); ++k) {
        moment += hz[k] * radians[k];
        inertia += hz[k] * hz[k];
    }
    PhaseError error{(foundMs - trueMs) * rateHz / 1000 - moment / inertia * rateHz / twoPi};
    for (std::size_t k = 0; k < hz.size(); ++k)
        error.degrees = std::max(error.degrees, std::abs(radians[k] - hz[k] * moment / inertia) * degreesPerRadian);
    return error;
}

/// Two loudspeakers and a USB microphone in real time: what the null sink plays goes through a room and a clock of its
/// own into a second sink, whose monitor is "ALSA: microphone".
class RoomInTheLoop {
public:
    explicit RoomInTheLoop(const Path& path)
        : m_clock(rateHz, rateHz * (1 + path.driftPpm / 1e6), 1, [this](Block block) {
              for (float& sample : block[0])
                  sample = m_air[m_read++ % m_air.size()];
          }) {
        for (std::size_t side = 0; side < 2; ++side) {
            const std::vector<double>& response = (side == 0 ? path.loudspeaker : path.reference).samples;
            m_filters[side] = Convolver::prepare(std::vector<float>(response.begin(), response.end()), rateHz);
            m_rooms[side].fadeTo(&m_filters[side]);
        }
        m_stream.emplace(StreamSettings{{"", {0, 1}}, {"ALSA: air", {0}}, rateHz, 400});
        m_stream->start([this](const AudioBlock& block) { serve(block); });
    }
    ~RoomInTheLoop() {
        m_stream.reset();
        pactl({"unload-module", m_module});
    }
    RoomInTheLoop(const RoomInTheLoop&) = delete;
    RoomInTheLoop& operator=(const RoomInTheLoop&) = delete;

private:
    void serve(const AudioBlock& block) {
        for (std::size_t side = 0; side < 2; ++side) {
            std::ranges::copy(block.input[side], m_sounds[side].begin());
            m_rooms[side].process(std::span(m_sounds[side]).first(block.frames));
        }
        for (std::size_t n = 0; n < block.frames; ++n)
            m_air[m_written++ % m_air.size()] = m_sounds[0][n] + m_sounds[1][n] + float(2e-5 * m_noise.gaussian());
        m_clock.process(block.output);
    }

    QString m_module = pactl({"load-module", "module-null-sink", "sink_name=air", "rate=48000", "channels=2",
                              "format=float32le", "norewinds=1"});
    AlsaConfiguration m_devices{"pcm.!default { type pulse }\npcm.air { type pulse device air }\n"
                                "pcm.microphone { type pulse device air.monitor }"};
    std::array<Convolver::Filter, 2> m_filters;
    std::array<Convolver, 2> m_rooms{Convolver(rateHz), Convolver(rateHz)};
    std::array<std::array<float, AudioStream::largestBlock>, 2> m_sounds{};
    std::vector<float> m_air = std::vector<float>(16384);
    std::size_t m_written = 2048; ///< a lead for the faster clock to use up
    std::size_t m_read = 0;
    Noise m_noise{1};
    RateConverter m_clock;
    std::optional<AudioStream> m_stream;
};

double printedDriftPpm(const CliResult& result) {
    const auto match = QRegularExpression("drift of (\\S+) ppm").match(result.out);
    return match.hasMatch() ? match.captured(1).toDouble() : NAN;
}

} // namespace

class ClockDriftTest : public QObject {
    Q_OBJECT

    ImpulseResponse m_twoWay;
    ImpulseResponse m_reference;

    static Stimulus sweepOf(double seconds, MarkSource source = MarkSource::Loudspeaker, int repeats = 1) {
        return markedSweep({10, seconds, -20, repeats}, source, rateHz);
    }

private slots:
    void initTestCase() {
        m_twoWay = inRoom(Drivers::Both);
        m_reference = inRoom(Drivers::Both, 2.5, 30);
    }

    void driftIsTakenOut_data() {
        QTest::addColumn<double>("seconds");
        QTest::addColumn<double>("ppm");
        for (const auto& [seconds, ppm] : {std::pair{2.0, -200.0}, {2, 200}, {5, 0}, {5, 13}, {20, -200}, {20, 200}})
            QTest::addRow("%g s, %g ppm", seconds, ppm) << seconds << ppm;
    }

    void driftIsTakenOut() {
        QFETCH(double, seconds);
        QFETCH(double, ppm);
        const Stimulus stimulus = sweepOf(seconds);
        const Deconvolved result = analyseTake({recorded(stimulus, {m_twoWay, {}, ppm})}, stimulus);
        const double degrees = phaseError(result.response, m_twoWay, {100, 18000}).degrees;
        qInfo("%.4f ppm, %.3f degrees", *result.driftPpm - ppm, degrees);
        VERIFY_NEAR(result.driftPpm.value(), ppm, 0.05);
        VERIFY_AT_MOST(degrees, 2);
        QVERIFY(result.warnings.empty());
        QCOMPARE(result.quality.harmonicsDb.size(), 4U);
    }

    void theLatencyMayBeAnyFractionOfASample() {
        const Stimulus stimulus = sweepOf(1);
        for (int tenths = 0; tenths < 10; ++tenths) {
            const Path path{m_twoWay, {}, -200, 3000 + tenths / 10.0};
            const Deconvolved result = analyseTake({recorded(stimulus, path)}, stimulus);
            VERIFY_AT_MOST(phaseError(result.response, m_twoWay, {100, 18000}).degrees, 2);
        }
    }

    void driftIsGivenByHand() {
        const Stimulus stimulus = sweepOf(2, MarkSource::None, 2);
        const Recording take{recorded(stimulus, {m_twoWay, {}, 50})};
        VERIFY_AT_MOST(phaseError(analyseTake(take, stimulus, 50).response, m_twoWay, {100, 18000}).degrees, 2);
        VERIFY_AT_LEAST(
            phaseError(analyseTake(take, sweepOf(2, MarkSource::None)).response, m_twoWay, {100, 18000}).degrees, 20);
    }

    void anyDriverCarriesTheMarks() {
        const std::array<std::pair<ImpulseResponse, double>, 4> paths{
            {{inRoom(Drivers::Woofer), 0.1},
             {inRoom(Drivers::Tweeter), 0.1},
             {inRoom(Drivers::Both, 1, 180), 0.1},
             {through(butterworthLowPass(4, 100, rateHz), m_twoWay), 3}}};
        const Stimulus stimulus = sweepOf(2);
        for (const auto& [response, tolerancePpm] : paths) {
            std::vector<float> samples = recorded(stimulus, {response, {}, -37});
            // An offset, hum, and a whine that is the same under all marks.
            for (std::size_t n = 0; n < samples.size(); ++n)
                samples[n] += float(0.01 + 1e-4 * std::sin(0.00655 * double(n)) + 1e-4 * std::sin(2.04 * double(n)));
            VERIFY_NEAR(analyseTake({samples}, stimulus).driftPpm.value(), -37, tolerancePpm);
        }
    }

    void repeatsAreAveragedInStep() {
        const Stimulus stimulus = sweepOf(1, MarkSource::Loudspeaker, 3);
        const Deconvolved result = analyseTake({recorded(stimulus, {m_twoWay, {}, 170})}, stimulus);
        VERIFY_AT_MOST(phaseError(result.response, m_twoWay, {100, 18000}).degrees, 2);
    }

    void lostSamplesAreRefused() {
        const Stimulus stimulus = sweepOf(5);
        const std::vector<float> good = recorded(stimulus, {m_twoWay, {}, 20});
        const auto without = [&](std::ptrdiff_t count, double seconds) {
            std::vector<float> samples = good;
            const auto from = samples.begin() + std::lround(seconds * rateHz);
            count > 0 ? std::shift_left(from, samples.end(), count) : std::shift_right(from, samples.end(), -count);
            return Recording{samples};
        };
        for (const auto& [count, seconds] : {std::pair{2, 3.0}, {-48, 5}, {512, 2}, {1, 0.7}})
            VERIFY_ERROR(MeasureCode::MarksDisagree, analyseTake(without(count, seconds), stimulus));
        QVERIFY(analyseTake(without(1, 4), stimulus).warnings.at(0) == (Message{MeasureCode::MarksWaver, {1.0}}));
        VERIFY_ERROR(MeasureCode::MarkNotFound, analyseTake(without(12000, 2), stimulus));
        const Sound cutShort{{{good.begin(), good.end() - 72000}}, rateHz};
        VERIFY_ERROR(MeasureCode::MarkNotFound, analyseRecording(cutShort, stimulus));
        QVERIFY(analyseRecording(cutShort, stimulus, {.driftPpm = 20}).warnings.empty());
    }

    void noiseIsNotTakenForLostSamples() {
        const Stimulus stimulus = sweepOf(1);
        const ImpulseResponse woofer = inRoom(Drivers::Woofer);
        for (std::uint64_t seed = 1; seed <= 6; ++seed) {
            const Path path{seed % 2 == 0 ? woofer : m_twoWay, {}, 30, 3000, -10, seed};
            VERIFY_NEAR(analyseTake({recorded(stimulus, path)}, stimulus).driftPpm.value(), 30, 3);
        }
    }

    void aReferenceGivesOneTimeZero() {
        const std::array<std::pair<Path, Range>, 4> takes{
            {{{m_twoWay, m_reference, 200, 3000.3}, {100, 18000}},
             {{inRoom(Drivers::Woofer), m_reference, -200, 5120.8}, {100, 3000}},
             {{inRoom(Drivers::Tweeter), m_reference, 15, 411.5}, {1500, 18000}},
             {{inRoom(Drivers::Both, 1, 60), m_reference, -40, 9000.1}, {100, 10000}}}};
        std::vector<double> zeros;
        for (const auto& [path, band] : takes) {
            const Stimulus stimulus = sweepOf(2 + double(zeros.size()), MarkSource::Reference);
            const Deconvolved result = analyseTake({recorded(stimulus, path)}, stimulus);
            QCOMPARE(result.timeReference, TimeReference::Acoustic);
            QVERIFY(result.warnings.empty());
            zeros.push_back(-phaseError(result.response, path.loudspeaker, band).delayFrames);
        }
        const auto [earliest, latest] = std::ranges::minmax(zeros);
        qInfo("%.4f samples", latest - earliest);
        VERIFY_AT_MOST(latest - earliest, 0.1);
        VERIFY_NEAR(earliest / 48, findArrival(m_reference).peakMs, 0.1);

        const Stimulus stimulus = sweepOf(1, MarkSource::Reference);
        VERIFY_ERROR(MeasureCode::MarkNotFound, analyseTake({recorded(stimulus, {m_twoWay})}, stimulus));
        const Deconvolved mixed = analyseTake({recorded(stimulus, {m_twoWay, m_twoWay})}, stimulus);
        QCOMPARE(mixed.warnings, std::vector<Message>({{MeasureCode::ReferenceIsTheDriver}}));
    }

    void onlyMarksAreTakenForMarks() {
        Stimulus thrice = sweepOf(0.5, MarkSource::None);
        QVERIFY(!splitOffMarks(thrice).marks);
        for (const std::vector<float> once = thrice.period; thrice.period.size() < 3 * once.size();)
            thrice.period.insert(thrice.period.end(), once.begin(), once.end());
        QVERIFY(!splitOffMarks(thrice).marks);
        for (const int channel : {1, 2}) {
            const Stimulus stimulus = sweepOf(0.5, MarkSource::Reference);
            const Stimulus read = stimulusIn(soundOf(stimulus, channel));
            QVERIFY(read.period == stimulus.period && read.reference == stimulus.reference);
        }
    }

    void theCommandsFindTheMarksInAFile() {
        const Scratch folder;
        const std::string sweep = toUtf8(folder / "sweep.wav");
        for (const char* option : {"--timing-marks", "--reference-output=1"}) {
            QCOMPARE(runCli({"sweep", option, "--seconds", "2", "--bits", "16", "-o", sweep}).status, 0);
            const std::vector<float> heard = recorded(stimulusIn(readSound(sweep)), {m_twoWay, m_reference, -80});
            QVERIFY(writeSound(folder / "room.wav", {{std::vector<float>(heard.size()), heard}, rateHz}).empty());
            const CliResult result =
                runCli({"deconvolve", toUtf8(folder / "room.wav"), sweep, "-o", toUtf8(folder / "ir.wav"),
                        "--distortion", toUtf8(folder / "thd.csv"), "--distortion-unit", "percent"});
            QVERIFY2(result.status == 0, qPrintable(result.err));
            VERIFY_NEAR(printedDriftPpm(result), -80, 0.05);
            VERIFY_AT_MOST(phaseError(readImpulse(folder / "ir.wav").response, m_twoWay, {100, 18000}).degrees, 2);
            VERIFY_BETWEEN(numberRows(folder / "thd.csv").at(40).at(2), 0, 0.1);
        }
    }

    void theWholeChainThroughTheSoundDevice() {
        ONLY_ON_LINUX();
        REQUIRE_NULL_SINK();
        const Scratch folder;
        std::vector<double> zeros;
        for (const auto& [ppm, option] :
             {std::pair{200.0, "--reference-output=2"}, {-120.0, "--reference-output=2"}, {-200.0, "--repeats=1"}}) {
            const RoomInTheLoop room({m_twoWay, m_reference, ppm});
            const CliResult result = runCli({"measure", "--input-device", "ALSA: microphone", option, "--seconds", "2",
                                             "--level", "-20", "--buffer", "800", "-o", toUtf8(folder / "ir.wav")});
            QVERIFY2(result.status == 0, qPrintable(result.err));
            const PhaseError error = phaseError(readImpulse(folder / "ir.wav").response, m_twoWay, {100, 18000});
            qInfo("%.2f ppm, %.3f degrees, %.4f samples", printedDriftPpm(result), error.degrees, error.delayFrames);
            VERIFY_NEAR(printedDriftPpm(result), ppm, 0.05);
            VERIFY_AT_MOST(error.degrees, 2);
            zeros.push_back(error.delayFrames);
        }
        VERIFY_NEAR(zeros[0], zeros[1], 0.1);
    }
};

RAHMONIC_TEST(ClockDriftTest)
#include "ClockDriftTest.moc"
