// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/MainWindow.h"
#include "app/sound/SoundWorkspace.h"
#include "core/io/SoundFile.h"
#include "core/vocoder/ExampleSounds.h"
#include "tests/benchmarks/core/AddedMemory.h"
#include "tests/benchmarks/window/WindowBenchmark.h"
#include "widgets/plot/Plot.h"

#include <QDeadlineTimer>
#include <fmt/format.h>

namespace rahmonic::benchmark {
namespace {

constexpr int longSeconds = 600;
constexpr int scrolledFrames = 101;

/// Returns its size as floats, in MB.
double writeLongSound(const std::filesystem::path& file) {
    const Sound voice = exampleVoice();
    const std::vector<float>& spoken = voice.channels.front();
    const auto frames = static_cast<std::size_t>(longSeconds * voice.rateHz);
    Sound sound{{2, std::vector<float>(frames)}, voice.rateHz};
    for (std::size_t i = 0; i < frames; ++i) {
        sound.channels[0][i] = spoken[i % spoken.size()];
        sound.channels[1][i] = spoken[(i + 5000) % spoken.size()];
    }
    std::ignore = writeSound(file, sound, SampleFormat::Pcm16);
    return static_cast<double>(2 * frames * sizeof(float)) / 1e6;
}

void paintUntil(const std::function<bool()>& done) {
    const QDeadlineTimer deadline(std::chrono::minutes(10));
    while (!done()) {
        if (deadline.hasExpired() || !LatestJob::anyBusy())
            throw std::logic_error("the window did not show the sound");
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    QApplication::processEvents();
}

void measureScrolling(Plot& pane, double secondsInView, const std::string& when) {
    double start = 100;
    const auto step = [&] {
        start += secondsInView / 100;
        pane.setXView({start, start + secondsInView});
        QApplication::processEvents();
    };
    const auto covered = [&] {
        const Range drawn = pane.state().scene.pictures.at(0).x;
        return drawn.contains(start + 1e-6) && drawn.contains(start + secondsInView - 1e-6);
    };
    const std::string what = fmt::format("scrolling with {} s in view, {}", secondsInView, when);
    step();
    paintUntil(covered);
    reportAtMost(what, 1000 * medianSeconds(step, scrolledFrames), "ms a frame", 16);
    report("  processor time, with the analyses in the background", 1000 * medianCpuSeconds(step, scrolledFrames),
           "ms a frame");
    const auto jump = [&] {
        start = start > 400 ? 0 : start + 1.1 * secondsInView;
        step();
        paintUntil(covered);
    };
    report("  from a jump to the new spectrogram", 1000 * medianSeconds(jump, 11), "ms");
}

void runLongSound() {
    const auto application = makeApplication();
    const std::filesystem::path file = scratchFolder() / "ten-minutes.wav";
    const double floatMegabytes = writeLongSound(file);
    const double readSeconds = medianSeconds([&] { readSound(file); }, 3);

    MainWindow window;
    window.resize(1280, 720);
    window.show();
    finishFrame();
    SoundWorkspace& workspace = *window.findChild<SoundWorkspace*>();
    const QList<Plot*> plots = workspace.panes()->findChildren<Plot*>();
    Plot& input = **std::ranges::find(plots, "Input", [](Plot* plot) { return plot->canvas()->accessibleName(); });

    const auto work = [&] {
        const auto open = [&] {
            emit window.openRequested({QString::fromStdString(toUtf8(file))});
            paintUntil([&] { return workspace.shown().inputWaveform && !input.state().scene.pictures.empty(); });
        };
        double openSeconds = 0;
        const double openCpuSeconds = medianCpuSeconds([&] { openSeconds = medianSeconds(open, 1); }, 1);
        reportAtMost("ten minutes of stereo: from opening to waveform and spectrogram", openSeconds, "s", 2);
        report("  processor time, with the start of the render", openCpuSeconds, "s");
        report("  reading the file alone", readSeconds, "s");
        measureScrolling(input, 10, "during the render");
        finishFrame();
        for (const double secondsInView : {1, 10, 100})
            measureScrolling(input, secondsInView, "with the result");
        workspace.edit({}, [](SoundItem& item) { item.settings<ChannelSettings>().formantSemitones = 3; });
        report("rendering again with another setting", medianSeconds(finishFrame, 1), "s");
        if (!workspace.shown().result)
            throw std::logic_error("the window has no result");
    };
    if (const std::optional<double> added = addedMegabytes(work)) {
        report("peak memory for all this", *added, "MB");
        reportAtMost("  against the sound as floats", *added / floatMegabytes, "times", 3);
    } else {
        work();
        reportSkipped("peak memory", "the peak of resident memory cannot be reset here");
    }

    workspace.select(Range{300, 305});
    for (const EffectKind kind :
         {effectKindOf<StretchSettings>, effectKindOf<AdditiveSettings>, effectKindOf<FttSettings>}) {
        const auto choose = [&] {
            workspace.edit({}, [kind](SoundItem& item) { item.effect = kind; });
            paintUntil([&] { return workspace.shown().result != nullptr; });
        };
        double seconds = 0;
        const double cpuSeconds = medianCpuSeconds([&] { seconds = medianSeconds(choose, 1); }, 1);
        reportAtMost("five selected seconds, until they can be heard: " + std::string(nameOf(kind)), seconds, "s", 1);
        report("  processor time of all threads", cpuSeconds, "s");
    }
}

const bool addedLongSound = addBenchmark("long-sound", runLongSound);

} // namespace
} // namespace rahmonic::benchmark
