// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/dsp/Noise.h"
#include "core/io/SoundFile.h"
#include "core/vocoder/ftt/Ftt.h"
#include "core/vocoder/ftt/FttPicture.h"
#include "core/vocoder/ftt/FttStream.h"
#include "tests/benchmarks/Benchmark.h"
#include "tests/benchmarks/core/AddedMemory.h"
#include "tests/benchmarks/core/MultiplyAddPeak.h"

#include <fmt/format.h>
#include <hwy/targets.h>

namespace rahmonic::benchmark {
namespace {

constexpr double fttRateHz = 44100;

/// A buzz with a wandering pitch, in noise: it has more part tones than speech.
Sound noisyBuzz(double seconds) {
    Noise noise(1);
    Sound sound{{std::vector<float>(static_cast<std::size_t>(seconds * fttRateHz))}, fttRateHz};
    double phase = 0;
    double hz = 100;
    for (float& sample : sound.channels[0]) {
        hz = hz < 200 ? hz + 50 / fttRateHz : 100;
        phase += hz / fttRateHz;
        phase -= std::floor(phase);
        sample = static_cast<float>(0.5 * (phase - 0.5) + noise.uniform(-0.02, 0.02));
    }
    return sound;
}

/// The kernel's arithmetic on one channel at a time, with its state in registers.
template <std::size_t Order>
void filterScalar(const FttBank& bank, std::span<const float> samples) {
    [[maybe_unused]] volatile float result = 0;
    for (const FttChannel& channel : bank.channels) {
        const std::complex<float> pole(channel.pole());
        const auto gain = static_cast<float>(2 * std::pow(channel.gain, Order));
        const auto kept = static_cast<float>(1 - channel.smoothing);
        std::array<float, Order> re{};
        std::array<float, Order> im{};
        float power = 0;
        for (const float sample : samples) {
            for (std::size_t i = 0; i < Order; ++i) {
                const float partRe = (i == 0 ? gain * sample : re[i - 1]) - pole.imag() * im[i];
                const float partIm = i == 0 ? pole.imag() * re[i] : im[i - 1] + pole.imag() * re[i];
                re[i] = pole.real() * re[i] + partRe;
                im[i] = pole.real() * im[i] + partIm;
            }
            power = kept * power + (re.back() * re.back() + im.back() * im.back());
        }
        result = power;
    }
}

/// Filters, smooths and writes every frame with its delays taken out, as the phase-true synthesis does.
void filterStream(const FttBank& bank, std::span<const float> samples, unsigned threads) {
    FttStream stream(bank, FttAlignment::WholeTone, samples, 0, threads);
    for (auto left = samples.size() / static_cast<std::size_t>(bank.hop); left > 0;) {
        const std::size_t batch = std::min(left, FttStream::batchFrames);
        stream.advance(batch);
        left -= batch;
    }
}

void measureKernel(const Sound& sound, const std::array<double, 4>& scalarSpeeds) {
    const std::string_view set = fttInstructionSet();
    const bool isAvx512 = set.starts_with("AVX3");
    const std::string_view name = isAvx512 ? "AVX-512" : set;
    const double peak = multiplyAddPeak();
    report(fmt::format("{}: multiply-add peak", name), peak / 1e9, "G/s");
    for (int order = 1; order <= 4; ++order) {
        const FttBank bank(sound.rateHz, {.order = order});
        const auto filterOn = [&](unsigned threads) {
            return [&, threads] { filterStream(bank, sound.channels[0], threads); };
        };
        const double speed = sound.seconds() / medianCpuSeconds(filterOn(1));
        const double operations = (4 * order + 4) * sound.rateHz * static_cast<double>(bank.channels.size());
        const std::string what = fmt::format("{}, order {}", name, order);
        report(what + ": one core", speed, "x real time");
        reportAtLeast(what + ": share of the peak", 100 * speed * operations / peak, "%", 70);
        reportAtLeast(what + ": against the scalar loop", speed / scalarSpeeds.at(static_cast<std::size_t>(order - 1)),
                      "x", isAvx512 ? 12 : 7);
        if (std::thread::hardware_concurrency() > 1)
            reportAtLeast(what + ": two cores", medianSeconds(filterOn(1)) / medianSeconds(filterOn(2)), "x one", 1.7);
    }
}

void measureKernels() {
    const Sound sound = noisyBuzz(30);
    const std::span second = std::span(sound.channels[0]).first(static_cast<std::size_t>(fttRateHz));
    const std::array scalarLoops{filterScalar<1>, filterScalar<2>, filterScalar<3>, filterScalar<4>};
    std::array<double, 4> scalarSpeeds{};
    for (std::size_t i = 0; i < scalarLoops.size(); ++i) {
        const FttBank bank(sound.rateHz, {.order = static_cast<int>(i + 1)});
        scalarSpeeds[i] = 1 / medianCpuSeconds([&] { scalarLoops[i](bank, second); });
        report(fmt::format("scalar loop, order {}", i + 1), scalarSpeeds[i], "x real time");
    }
    measureKernel(sound, scalarSpeeds);
    if (fttInstructionSet().starts_with("AVX3")) {
        hwy::SetSupportedTargetsForTest(HWY_AVX2);
        measureKernel(sound, scalarSpeeds);
        hwy::SetSupportedTargetsForTest(0);
    }
}

void measureFttCommand() {
    const Sound sound = noisyBuzz(10);
    const std::filesystem::path input = scratchFolder() / "buzz.wav";
    std::ignore = writeSound(input, sound);
    for (const std::string_view synthesis : enumNames(FttSynthesis{})) {
        for (const int order : {2, 4}) {
            const std::string command =
                fmt::format(R"("{}" ftt "{}" -o "{}" --order {} --synthesis {})", builtProgram("rahmonic-cli").string(),
                            input.string(), (scratchFolder() / "out.wav").string(), order, synthesis);
            bool failed = false;
            const double seconds = medianSeconds([&] { failed |= std::system(command.c_str()) != 0; });
            const std::string what = fmt::format("rahmonic-cli ftt on 10 s, {}, order {}", synthesis, order);
            if (failed)
                reportSkipped(what, "the command failed");
            else
                reportAtLeast(what, sound.seconds() / seconds, "x real time", 40);
        }
    }
}

void measureFttMemory() {
    const auto sound = std::make_shared<const Sound>(noisyBuzz(600));
    for (const FttSynthesis synthesis : {FttSynthesis::PhaseTrue, FttSynthesis::Linear}) {
        reportAddedMemory(fmt::format("ten minutes, {}", nameOf(synthesis)), sound->channels[0].size() * sizeof(float),
                          [&] { renderFtt(*sound, {.synthesis = synthesis}); });
    }
    reportAddedMemory("ten minutes drawn whole, then in 300 pages", 0, [&] {
        const FttPicture picture(sound, {});
        picture.image({0, sound->seconds()}, 1920);
        for (int page = 0; page < 300; ++page)
            picture.image({2.0 * page, 2.0 * page + 2}, 1920);
    });
}

const bool added = addBenchmark("ftt", [] {
    measureKernels();
    measureFttCommand();
    measureFttMemory();
});

} // namespace
} // namespace rahmonic::benchmark
