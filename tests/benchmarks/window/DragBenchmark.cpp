// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/MainWindow.h"
#include "app/document/Document.h"
#include "app/jobs/LatestJob.h"
#include "core/io/ImpulseExport.h"
#include "core/loudspeaker/driver/Driver.h"
#include "core/loudspeaker/simulation/ExampleLoudspeakers.h"
#include "core/project/SoundItem.h"
#include "tests/benchmarks/Benchmark.h"
#include "tests/benchmarks/window/WindowBenchmark.h"
#include "widgets/plot/Plot.h"
#include "widgets/plot/ScenePainter.h"

#include "core/loudspeaker/clean/FitLifters.h"
#include <QUndoStack>
#include <qcustomplot.h>

namespace rahmonic::benchmark {
namespace {

constexpr int timedFrames = 25;
/// The drag and its baseline take turns, so that a change in the machine's speed meets both.
constexpr int turns = 9;
constexpr int crowdSize = 100;

class PaintCounter : public QObject {
public:
    int paints = 0;
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        paints += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }
};

SimulatedMeasurement longMeasurement() {
    SimulatedMeasurement simulated = twoWayExample();
    simulated.measured.samples.resize(131072);
    return simulated;
}

std::vector<Plot*> shownPlots(const QWidget& window) {
    std::vector<Plot*> plots;
    std::ranges::copy_if(window.findChildren<Plot*>(), std::back_inserter(plots), &QWidget::isVisible);
    return plots;
}

Plot& shownPlot(const QWidget& window, const QString& title) {
    const std::vector<Plot*> plots = shownPlots(window);
    return **std::ranges::find(plots, title, [](Plot* each) { return each->canvas()->accessibleName(); });
}

/// From a move of the mouse by `stepPx` until every pane is painted with its result.
double dragSeconds(const QWidget& window, Plot& plot, double x, double stepPx, decltype(medianSeconds)& timed) {
    const auto send = [&](QEvent::Type type, double byPx) {
        const QPointF pixel(plot.map().pixelX(x) + byPx, plot.map().area.center().y());
        QMouseEvent event(type, pixel, pixel, Qt::LeftButton, Qt::LeftButton, {});
        QApplication::sendEvent(plot.canvas(), &event);
    };
    PaintCounter counter;
    for (Plot* each : shownPlots(window))
        each->canvas()->installEventFilter(&counter);
    send(QEvent::MouseButtonPress, 0);
    int frame = 0;
    const double seconds = timed(
        [&] {
            send(QEvent::MouseMove, stepPx * (4 + frame++ % 8));
            finishFrame();
        },
        timedFrames);
    send(QEvent::MouseButtonRelease, 0);
    if (counter.paints < 3 * timedFrames)
        throw std::logic_error("the drag did not repaint all three panes");
    return seconds;
}

/// The same curves, pens, sizes and ranges, and nothing else.
double bareSeconds(const QWidget& window, decltype(medianSeconds)& timed = medianSeconds) {
    std::vector<std::unique_ptr<QCustomPlot>> bare;
    for (const Plot* plot : shownPlots(window)) {
        const PlotState& state = plot->state();
        QCustomPlot& copy = *bare.emplace_back(std::make_unique<QCustomPlot>());
        copy.setPlottingHint(QCP::phFastPolylines);
        copy.xAxis->setScaleType(state.xAxis.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
        copy.xAxis->setRange(state.x.lowest, state.x.highest);
        copy.yAxis->setRange(state.y.lowest, state.y.highest);
        for (const Trace& trace : state.scene.traces) {
            QVector<QCPGraphData> points;
            for (std::size_t i = 0; i < trace.series.size(); ++i)
                points.append({trace.series.x(i), trace.series.y(i)});
            copy.addGraph()->data()->set(points, true);
            copy.graph()->setPen(qPenOf(trace.pen, plot->palette()));
        }
        copy.resize(plot->canvas()->size());
        copy.show();
    }
    QApplication::processEvents();
    return timed(
        [&] {
            for (const auto& plot : bare)
                plot->replot(QCustomPlot::rpImmediateRefresh);
        },
        timedFrames);
}

void runDrag() {
    const auto application = makeApplication();
    const SimulatedMeasurement simulated = longMeasurement();
    const double stopMs = simulated.arrivalMs + 19;
    for (const Method method : {Method::Gate, Method::Lifters, Method::Fit}) {
        MainWindow window;
        window.resize(1280, 720);
        window.show();
        Driver driver{.clean = {.method = method}};
        if (method != Method::Fit)
            driver.clean = {
                .method = method, .startMs = stopMs - 20, .stopMs = stopMs, .lifters = std::vector{Lifter{}}};
        driver.measurements = {{.impulse = std::make_shared<const ImpulseResponse>(simulated.measured)}};
        window.document().addDriver({}, driver);
        finishFrame();
        finishFrame();
        const auto measure = [&](const std::string& what, const QString& pane, std::size_t handle, double stepPx = 1) {
            Plot& plot = shownPlot(window, pane);
            const auto dragged = [&](decltype(medianSeconds)& timed) {
                const Handle grabbed = plot.state().scene.handles.at(handle);
                const double seconds = dragSeconds(window, plot, grabbed.x + grabbed.width / 2, stepPx, timed);
                window.document().undoStack().undo();
                finishFrame();
                return seconds;
            };
            std::vector<std::array<double, 3>> results; // their ratio, the drag, the baseline
            for (int turn = 0; turn < turns; ++turn) {
                const double seconds = dragged(medianSeconds);
                const double bare = method == Method::Fit ? 1 : bareSeconds(window);
                results.push_back({seconds / bare, seconds, bare});
            }
            std::ranges::sort(results);
            const auto [ratio, seconds, bare] = results[turns / 2];
            reportAtMost(what, 1000 * seconds, "ms a frame", 16);
            report("  processor time of all threads", 1000 * dragged(medianCpuSeconds), "ms a frame");
            if (method == Method::Fit)
                return;
            report("  the same curves in bare QCustomPlot", 1000 * bare, "ms a frame");
            reportAtMost("  against that", ratio, "times", 2);
        };
        if (method != Method::Fit)
            measure(method == Method::Gate ? "stop marker, gate only" : "stop marker, with a bridge", "Time", 1);
        if (method != Method::Gate)
            measure(method == Method::Fit ? "a reflection of the fit" : "bridge lifter", "Cepstrum", 0);
        if (method == Method::Fit) {
            measure("one before the first wall, so fast that each frame is a new fit", "Cepstrum", 0, -5);
            window.document().adjustDriver(window.document().currentDriver()->id, {}, [&](Driver& liftered) {
                liftered.clean.fitLifters = {fitLifterAt(simulated.firstReflectionMs, {})};
            });
            finishFrame();
            measure("a lifter with the fit", "Cepstrum", 0);
            window.document().adjustDriver(window.document().currentDriver()->id, {}, [](Driver& liftered) {
                liftered.clean.fitLifters = {fitLifterAt(0.8, {})};
            });
            finishFrame();
            measure("one at 0.8 ms, which comes before the fit", "Cepstrum", 0);
        }
    }
}

/// Ten simulated loudspeakers in their rooms, each at ten levels.
std::vector<Driver> crowd() {
    std::vector<Driver> drivers;
    for (int seed = 1; seed <= crowdSize / 10; ++seed) {
        const auto response = std::make_shared<const ImpulseResponse>(
            simulate(SimulatedLoudspeaker::random(seed), SimulatedRoom::random(seed)).measured);
        for (int level = 0; level < 10; ++level) {
            drivers.push_back({.name = "Loudspeaker " + std::to_string(drivers.size() + 1),
                               .clean = {Method::Gate},
                               .measurements = {{.impulse = response}}});
            drivers.back().offsetDb = -level;
        }
    }
    return drivers;
}

/// Processor time, from a move of the mouse until all that follows from it is painted.
double frameMs(Plot& plot, double x, Qt::MouseButtons held) {
    const QPointF start(plot.map().pixelX(x), plot.map().area.center().y());
    const auto send = [&](QEvent::Type type, double byPx) {
        const QPointF pixel = start + QPointF(byPx, 0);
        QMouseEvent event(type, pixel, pixel, Qt::LeftButton, held, {});
        QApplication::sendEvent(plot.canvas(), &event);
    };
    if (held != Qt::NoButton)
        send(QEvent::MouseButtonPress, 0);
    PaintCounter counter;
    plot.canvas()->installEventFilter(&counter);
    int frame = 0;
    const double seconds = medianCpuSeconds(
        [&] {
            send(QEvent::MouseMove, 4 + frame++ % 8);
            finishFrame();
        },
        timedFrames);
    send(QEvent::MouseButtonRelease, 0);
    if (counter.paints < timedFrames)
        throw std::logic_error("the mouse did not repaint the pane");
    return 1000 * seconds;
}

void runCrowd() {
    const auto application = makeApplication();
    MainWindow window;
    window.resize(1280, 720);
    window.show();
    window.document().add({}, crowd(), {});
    finishFrame();
    finishFrame();
    Plot& spectrum = shownPlot(window, "Spectrum");
    Plot& time = shownPlot(window, "Time");
    if (spectrum.state().scene.traces.size() < crowdSize)
        throw std::logic_error("not every measurement is shown");
    reportAtMost("100 measurements: the cursor", frameMs(spectrum, 1000, {}), "ms a frame", 16);
    reportAtMost("  a drag of the spectrum", frameMs(spectrum, 1000, Qt::LeftButton), "ms a frame", 16);
    reportAtMost("  a drag of the stop marker", frameMs(time, time.state().scene.handles.at(1).x, Qt::LeftButton),
                 "ms a frame", 16);
    report("  the same curves in bare QCustomPlot", 1000 * bareSeconds(window, medianCpuSeconds), "ms a frame");
}

/// Starts this program again, which does what the window's main() does and quits at the first result.
void runLaunch() {
    if (const QString file = qEnvironmentVariable("RAHMONIC_LAUNCHED_WITH"); !file.isEmpty()) {
        const auto application = makeApplication();
        MainWindow window;
        window.show();
        emit window.openRequested({file});
        finishFrame();
        finishFrame();
        const std::vector<Plot*> plots = shownPlots(window);
        std::filesystem::remove_all(scratchFolder());
        std::_Exit(plots.size() == 3 && !plots.front()->state().scene.traces.empty() ? 0 : 1);
    }
    const std::filesystem::path file = scratchFolder() / "long.wav";
    writeImpulse(file, longMeasurement().measured);
    const double seconds = medianSeconds([&] {
        QProcess process;
        process.setEnvironment(QProcess::systemEnvironment()
                               << "RAHMONIC_LAUNCHED_WITH=" + QString::fromStdString(file.string()));
        process.start(QString::fromStdString(builtProgram("window-benchmark").string()), {"launch"});
        if (!process.waitForFinished() || process.exitCode() != 0)
            throw std::logic_error("the window showed no result");
    });
    reportAtMost("from launch to the fit of a 131072-sample file on screen", seconds, "s", 1);
}

const bool added =
    addBenchmark("drag", runDrag) && addBenchmark("crowd", runCrowd) && addBenchmark("launch", runLaunch);

} // namespace
} // namespace rahmonic::benchmark
