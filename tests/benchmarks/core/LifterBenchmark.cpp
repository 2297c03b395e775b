// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/dsp/Noise.h"
#include "core/dsp/Snr.h"
#include "core/vocoder/lifter/EchoRemoval.h"
#include "core/vocoder/lifter/LifterEffect.h"
#include "tests/benchmarks/Benchmark.h"
#include "tests/benchmarks/core/AddedMemory.h"

namespace rahmonic::benchmark {
namespace {

constexpr double rateHz = 44100;
constexpr std::size_t delayFrames = 5292;
const LifterSettings byHand{.lifters = {{{1000 * delayFrames / rateHz}}}};

/// Five bursts of noise a second, other ones in each channel, with an echo of this gain.
Sound bursts(double seconds, std::size_t channels, float echoGain) {
    Noise noise(1);
    Sound sound{{}, rateHz};
    for (std::size_t channel = 0; channel < channels; ++channel) {
        std::vector<float>& samples = sound.channels.emplace_back(static_cast<std::size_t>(seconds * rateHz));
        double level = 0;
        for (float& sample : samples) {
            level = noise.uniform() < 5 / rateHz ? 0.3 : level * (1 - 30 / rateHz) + 1e-6;
            sample = static_cast<float>(level * noise.uniform(-1, 1));
        }
        for (std::size_t n = samples.size(); n-- > delayFrames;)
            samples[n] += echoGain * samples[n - delayFrames];
    }
    return sound;
}

// Processor time is what one core would take, and so the worst that an idle machine does.
void measureTenSeconds(std::size_t channels) {
    const Sound sound = bursts(10, channels, 0.5);
    const std::string what = channels == 1 ? "ten seconds of mono, " : "ten seconds of stereo, ";
    const SoundCepstrum cepstrum = editedCepstrum(sound, {}).value();
    const auto milliseconds = [](const std::function<void()>& work) { return 1000 * medianCpuSeconds(work); };
    report(what + "the cepstrum alone", milliseconds([&] { editedCepstrum(sound, {}); }), "ms");
    const auto placed = [&](const std::string& which, const LifterSettings& settings) {
        reportAtMost(what + which + " is placed or moved",
                     milliseconds([&] { withoutEchoes(sound, learnEchoes(sound, cepstrum, settings).value()); }), "ms",
                     200);
    };
    placed("a lifter", byHand);
    for (const double widthMs : {8.0, EchoLifter::widthRangeMs.highest})
        placed("one " + std::to_string(std::lround(widthMs)) + " ms wide",
               {.lifters = {{{1000 * delayFrames / rateHz, widthMs}}}});
    report(what + "told nothing, from the start", milliseconds([&] { renderLifter(sound, {}); }), "ms");
    reportAtMost(what + "the cut-off is moved",
                 milliseconds([&] { renderLifter(sound, {.keeps = LifterKeeps::Filter}); }), "ms", 200);
}

void measureTenMinutes() {
    const Sound sound = bursts(600, 2, 0.5);
    const std::size_t bytes = 2 * sound.channels[0].size() * sizeof(float);
    report("ten minutes of stereo, a plain copy", medianCpuSeconds([&] { std::ignore = Sound(sound); }, 1), "s");
    for (const LifterKeeps keeps : {LifterKeeps::Direct, LifterKeeps::Source, LifterKeeps::Filter}) {
        const std::string what = "ten minutes of stereo, " + std::string(nameOf(keeps));
        std::optional<Sound> result;
        double seconds = 0;
        reportAddedMemory(what, bytes, [&] {
            seconds = medianCpuSeconds([&] { result = renderLifter(sound, {.keeps = keeps}); }, 1);
        });
        reportAtMost(what + ": processor time", seconds, "s", 10);
        if (keeps == LifterKeeps::Direct && result)
            reportAtLeast(what + ": against the dry sound", waveformSnrDb(bursts(600, 2, 0), *result), "dB", 27);
    }
}

const bool addedLifter = addBenchmark("lifter", [] {
    measureTenSeconds(1);
    measureTenSeconds(2);
    measureTenMinutes();
});

} // namespace
} // namespace rahmonic::benchmark
