// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/dsp/Fft.h"
#include "core/io/Files.h"
#include "core/vocoder/ExampleSounds.h"
#include "core/vocoder/channel/Presets.h"
#include "core/vocoder/channel/PureData.h"
#include "tests/benchmarks/Benchmark.h"
#include "tests/support/PureDataHost.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/vocoder/Effect.h"
#include <cstdlib>

namespace rahmonic::benchmark {
namespace {

/// One channel, and so one core.
SharedSound minuteOfSpeech() {
    Sound sound = exampleVoice();
    std::vector<float>& samples = sound.channels.front();
    const std::size_t period = samples.size();
    samples.resize(static_cast<std::size_t>(60 * sound.rateHz));
    for (std::size_t n = period; n < samples.size(); ++n)
        samples[n] = samples[n - period];
    return std::make_shared<const Sound>(std::move(sound));
}

double renderSeconds(const Sound& input, const Effect& effect) {
    return medianCpuSeconds([&] { render(input, effect); });
}

/// Pure Data gets the weights ready made, and its start and the reading of them are not counted.
void compareWithPureData(const SharedSound& input) {
    const Effect paper{settingsOf(ChannelPreset::Paper)};
    const std::filesystem::path folder = scratchFolder();
    exportPureData(folder / "patch.pd", {input}, settingsOf(ChannelPreset::Paper));
    const std::string command =
        fmt::format("pd {} \"{}\"", fmt::join(test::pureDataArguments(44100), " "), toUtf8(folder / "host.pd"));
    bool ran = true;
    const auto secondsFor = [&](std::int64_t frames) {
        writeFile(folder / "host.pd", test::pureDataHost("patch", frames));
        return medianSeconds([&] { ran = ran && std::system(command.c_str()) == 0; });
    };
    const double pureData = secondsFor(input->frames()) - secondsFor(0);
    const double ours = medianSeconds([&] { render(*input, paper); });
    report("paper mode", input->seconds() / ours, "x real time");
    if (!ran) {
        reportSkipped("paper mode against Pure Data", "pd did not run");
        return;
    }
    report("Pure Data, playing the exported patch", input->seconds() / pureData, "x real time");
    reportAtLeast("paper mode against Pure Data", pureData / ours, "x as fast", 2);
}

/// The two take turns, so that a busy moment slows both.
void compareStampWithItsFfts(const Sound& input) {
    const Effect effect{StampSettings{.carrier = {.kind = CarrierKind::File}},
                        std::make_shared<const Sound>(exampleCarrier())};
    RealFft<float> fft(1024);
    const auto transformAll = [&] {
        for (std::int64_t frame = 0; frame < input.frames(); frame += 256) {
            fft.forward();
            fft.forward();
            fft.inverse();
        }
    };
    double bare = 0;
    double stamp = 0;
    constexpr int turns = 15;
    for (int turn = 0; turn < turns; ++turn) {
        bare += medianCpuSeconds(transformAll, 1) / turns;
        stamp += medianCpuSeconds([&] { render(input, effect); }, 1) / turns;
    }
    report("timbre stamp", input.seconds() / stamp, "x real time");
    report("its bare FFTs, in single precision", input.seconds() / bare, "x real time");
    reportAtMost("timbre stamp against its FFTs", stamp / bare, "x as long", 2);
}

void runVocoderBenchmark() {
    const SharedSound input = minuteOfSpeech();
    const auto speed = [&](const ChannelSettings& settings) {
        return input->seconds() / renderSeconds(*input, {settings});
    };
    reportAtLeast("default vocoder", speed({}), "x real time", 40);
    ChannelSettings voice = settingsOf(ChannelPreset::Voice);
    reportAtLeast("voice model", speed(voice), "x real time", 40);
    voice.carrier.transposeSemitones = 5;
    reportAtLeast("voice model, transposed", speed(voice), "x real time", 40);
    report("FIR mode", speed({.mode = ChannelMode::Fir}), "x real time");
    report("128 bands", speed({.bands = 128}), "x real time");
    compareWithPureData(input);
    compareStampWithItsFfts(*input);
}

const bool addedVocoder = addBenchmark("vocoder", runVocoderBenchmark);

} // namespace
} // namespace rahmonic::benchmark
