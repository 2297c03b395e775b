// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/dsp/Bark.h"
#include "core/vocoder/ftt/FttCode.h"
#include "core/vocoder/ftt/FttReference.h"
#include "core/vocoder/ftt/FttStream.h"
#include "tests/core/vocoder/ftt/FttSignals.h"
#include "tests/support/TestSupport.h"

#include <QScopeGuard>
#include <hwy/targets.h>

using namespace rahmonic;
using namespace rahmonic::test;

namespace {

struct KernelSnr {
    double outputDb;
    double previousDb;
    double powerDb;
};

/// The float kernel against the definition in double, on every thirteenth channel, so that all lanes take a turn.
KernelSnr kernelSnr(const FttBank& bank, FttAlignment alignment, const Sound& sound) {
    std::vector<FttFrame> frames(100);
    FttStream stream(bank, alignment, sound.channels[0]);
    for (std::size_t first = 0; first < frames.size(); first += 50) {
        stream.advance(50);
        for (std::size_t i = 0; i < 50; ++i)
            stream.read(i, frames[first + i]);
    }
    std::array<double, 3> signal{};
    std::array<double, 3> error{};
    for (std::size_t k = 0; k < bank.channels.size(); k += 13) {
        const std::vector<Complex> output = fttByComplexPoles(bank.channels[k], sound.channels[0]);
        const std::vector<double> power = fttPower(bank.channels[k], output);
        for (std::size_t j = 1; j < frames.size(); ++j) {
            const auto m =
                static_cast<std::size_t>(static_cast<std::int64_t>(j) * bank.hop + bank.channels[k].delay(alignment));
            const FttFrame& frame = frames[j];
            const std::array<Complex, 3> wanted{output.at(m), output.at(m - 1), std::sqrt(power.at(m))};
            const std::array<Complex, 3> actual{Complex(frame.re[k], frame.im[k]),
                                                Complex(frame.previousRe[k], frame.previousIm[k]),
                                                std::sqrt(frame.power[k])};
            for (std::size_t i = 0; i < 3; ++i) {
                signal[i] += std::norm(wanted[i]);
                error[i] += std::norm(wanted[i] - actual[i]);
            }
        }
    }
    const auto snr = [&](std::size_t i) { return toDb(signal[i] / error[i]) / 2; };
    return {snr(0), snr(1), snr(2)};
}

/// Switches off a complex tone at `hz`, and returns the channel's magnitude from the last sample of it on.
std::vector<double> afterToneEnds(const FttChannel& channel, double hz) {
    constexpr std::size_t length = 16000;
    std::vector<float> re(length + 8000);
    std::vector<float> im(re.size());
    for (std::size_t m = 0; m < length; ++m) {
        const Complex value = std::polar(0.5, twoPi * hz * static_cast<double>(m) / channel.rateHz);
        re[m] = static_cast<float>(value.real());
        im[m] = static_cast<float>(value.imag());
    }
    const auto fromRe = fttByComplexPoles(channel, re);
    const auto fromIm = fttByComplexPoles(channel, im);
    std::vector<double> magnitudes;
    for (std::size_t m = length - 1; m < re.size(); ++m)
        magnitudes.push_back(std::abs(fromRe[m] + Complex(0, 1) * fromIm[m]));
    return magnitudes;
}

} // namespace

class FttBankTest : public QObject {
    Q_OBJECT

private slots:
    void channelsFollowTheBarkScale() {
        const FttBank bank(44100, {});
        QCOMPARE(bank.channels.size(), 488U);
        QCOMPARE(bank.hop, 44);
        VERIFY_NEAR(bank.channels.front().hz, 20.242, 1e-3);
        VERIFY_NEAR(bank.channels[166].hz, 998.35207, 1e-5);
        VERIFY_NEAR(bank.channels.back().hz, 19728.08, 1e-2);
        VERIFY_NEAR(bank.channels.front().groupDelay() / 44.1, 16.4, 0.05);
        VERIFY_NEAR(bank.channels.back().groupDelay() / 44.1, 0.26, 0.005);
        VERIFY_BETWEEN(FttBank(8000, {}).channels.back().hz, 3950, 3999.999);
    }

    void knownAnswersAtOneKilohertz() {
        struct Row {
            double bandwidthHz, gain, peakAt, peak, groupDelay, oneBandOffDb, fallMs;
        };
        constexpr std::array<Row, 4> rows{{{16.2217, 1.154931, 0, 2.309861, 864.853, -26.03, 135.5},
                                           {40.5542, 4.478781, 222, 3.302708, 444.550, -28.79, 46.6},
                                           {48.6650, 6.776893, 293, 3.681103, 439.681, -32.96, 37.4},
                                           {48.6650, 7.938319, 374, 3.571230, 499.885, -38.94, 37.1}}};
        int order = 0;
        for (const Row& row : rows) {
            const FttChannel channel(1000, 44100, {.order = ++order});
            VERIFY_NEAR(channel.bandwidthHz, row.bandwidthHz, 1e-4);
            VERIFY_NEAR(1000 * channel.gain, row.gain, 1e-6);
            VERIFY_NEAR(channel.groupDelay(), row.groupDelay, 1e-3);
            VERIFY_NEAR(channel.responseDb(criticalBandwidthHz(1000)), row.oneBandOffDb, 0.01);
            VERIFY_NEAR(channel.responseDb(-channel.bandwidthHz / 2), -3.0103, 1e-4);
            VERIFY_NEAR(channel.delay(FttAlignment::WindowPeak), row.peakAt, 1);

            std::vector<float> click(30000);
            click[0] = 1;
            std::vector<double> window;
            for (const Complex value : fttByModulator(channel, click))
                window.push_back(value.real());
            VERIFY_NEAR(std::accumulate(window.begin(), window.end(), 0.0), 2, 1e-9);
            VERIFY_NEAR(std::ranges::max_element(window) - window.begin(), row.peakAt, 0);
            VERIFY_NEAR(1000 * std::ranges::max(window), row.peak, 1e-6);
            VERIFY_NEAR(channel.window(700), window[700], 1e-14);

            const auto decay = afterToneEnds(channel, 1000);
            const auto quiet = std::ranges::find_if(decay, [](double value) { return value < 1e-3; });
            VERIFY_NEAR(static_cast<double>(quiet - decay.begin()) / 44.1, row.fallMs, 0.1);
        }
    }

    void endingAToneClicksInTheNextBand() {
        for (const auto& [order, riseDb] : {std::pair(1, 0.0), {2, 6.2}, {4, 17.1}}) {
            const auto decay =
                afterToneEnds(FttChannel(1000, 44100, {.order = order}), 1000 + criticalBandwidthHz(1000));
            VERIFY_NEAR(toDb(std::ranges::max(decay) / decay.front()), riseDb, 0.1);
        }
    }

    void cosineReadsOneAndSineMinusJ() {
        const FttChannel channel(1000, 44100, {});
        for (const double phase : {0.0, -pi / 2}) {
            std::vector<float> samples(8820);
            for (std::size_t m = 0; m < samples.size(); ++m)
                samples[m] = static_cast<float>(std::cos(channel.omega() * static_cast<double>(m) + phase));
            const auto output = fttByModulator(channel, samples);
            const Complex mean = std::accumulate(output.end() - 441, output.end(), Complex()) / 441.0;
            VERIFY_AT_MOST(std::abs(mean - std::polar(1.0, phase)), 1e-6);
        }
    }

    void bothRealisationsAgree() {
        const Sound noise = uniformNoise(0.2);
        for (int order = 1; order <= 4; ++order) {
            const FttChannel channel(1000, 44100, {.order = order});
            const auto shifted = fttByModulator(channel, noise.channels[0]);
            const auto direct = fttByComplexPoles(channel, noise.channels[0]);
            double signal = 0;
            double error = 0;
            for (std::size_t m = 0; m < direct.size(); ++m) {
                signal += std::norm(direct[m]);
                error += std::norm(direct[m] - shifted[m] * std::polar(1.0, channel.omega() * static_cast<double>(m)));
            }
            VERIFY_AT_LEAST(10 * std::log10(signal / error), 220);
        }
    }

    void kernelMatchesDoubleOnEveryInstructionSet() {
        const Sound noise = uniformNoise(0.16);
        const std::int64_t supported = hwy::SupportedTargets();
        const auto restore = qScopeGuard([] { hwy::SetSupportedTargetsForTest(0); });
        std::string_view tested;
        for (std::int64_t left = supported; left != 0; left &= left - 1) {
            hwy::SetSupportedTargetsForTest(left);
            if (std::exchange(tested, fttInstructionSet()) == fttInstructionSet())
                continue;
            for (int order = 1; order <= 4; ++order) {
                const KernelSnr snr = kernelSnr(FttBank(44100, {.order = order}), FttAlignment::Envelope, noise);
                qInfo("%s, order %d: %.1f dB", tested.data(), order, snr.outputDb);
                VERIFY_AT_LEAST(snr.outputDb, 85);
                VERIFY_AT_LEAST(snr.previousDb, 85);
                VERIFY_AT_LEAST(snr.powerDb, 85);
            }
        }
    }

    void kernelKeepsLowTonesAndOddBanks() {
        for (int order = 1; order <= 4; ++order) {
            // The poles of the lowest channels are the hardest to round.
            const Sound low = cosines({20, 86, 150}, 0.3, 0.6);
            const double lowDb =
                kernelSnr(FttBank(44100, {.order = order, .hopMs = 5}), FttAlignment::None, low).outputDb;
            qInfo("low tones, order %d: %.1f dB", order, lowDb);
            VERIFY_AT_LEAST(lowDb, 85);
            const FttBank everySample(8000, {.order = order, .stepBark = 0.13, .hopMs = 0.02});
            VERIFY_AT_LEAST(kernelSnr(everySample, FttAlignment::WholeTone, uniformNoise(0.1, 8000)).outputDb, 85);
        }
    }

    void streamMayStartAnywhere() {
        const Sound noise = uniformNoise(1.3);
        const FttBank bank(44100, {.order = 4});
        FttStream whole(bank, FttAlignment::WindowPeak, noise.channels[0]);
        for (int batch = 0; batch < 3; ++batch)
            whole.advance(400);
        FttStream late(bank, FttAlignment::WindowPeak, noise.channels[0], 1100);
        late.advance(1);
        FttFrame wanted;
        FttFrame actual;
        whole.read(300, wanted);
        late.read(0, actual);
        for (std::size_t k = 0; k < bank.channels.size(); ++k)
            VERIFY_NEAR(actual.power[k] / wanted.power[k], 1, 1e-3);
    }

    void refusesWhatItCannotAnalyse() {
        VERIFY_ERROR(BaseCode::OutOfRange, FttBank(44100, {.order = 5}));
        VERIFY_ERROR(BaseCode::OutOfRange, FttBank(44100, {.bandwidth = std::nan("")}));
        VERIFY_ERROR(FttCode::UnsupportedRate, FttBank(0, {}));
        VERIFY_ERROR(FttCode::WildSample, checkFttInput(std::array{0.0F, std::nanf("")}));
        const Message aboutTheFirst{FttCode::WildSample, {1}};
        QVERIFY(errorOf([] { checkFttInput(std::array{-1e30F}); }) == aboutTheFirst);
    }
};

RAHMONIC_TEST(FttBankTest)
#include "FttBankTest.moc"
