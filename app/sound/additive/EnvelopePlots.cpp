// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/additive/EnvelopePlots.h"

#include "core/vocoder/additive/ChannelTrace.h"
#include "widgets/plot/Plot.h"
#include "widgets/style/Text.h"

#include <QScopedValueRollback>

namespace rahmonic {
namespace {

Series seriesOfTimes(const TimeSeries& series) {
    return {series.seconds, series.values};
}

/// In the colours of the input and the result.
std::vector<Trace> envelopeTraces(const TimeSeries& measured, const TimeSeries& stored, const TimeSeries& breakpoints) {
    const bool compressed = !stored.values.empty();
    std::vector<Trace> traces{{.name = EnvelopePlots::tr("Measured"),
                               .series = seriesOfTimes(measured),
                               .pen = {curveInk(0), 1},
                               .inLegend = false}};
    if (compressed) {
        traces.push_back({.name = EnvelopePlots::tr("Stored"),
                          .series = seriesOfTimes(stored),
                          .pen = {curveInk(1)},
                          .inLegend = false});
        traces.push_back({.name = EnvelopePlots::tr("Breakpoints"),
                          .series = seriesOfTimes(breakpoints),
                          .pen = {curveInk(1)},
                          .style = TraceStyle::Dots,
                          .inLegend = false});
    }
    return traces;
}

/// The frequency leaps at a note's ends, and a view of that would flatten the rest.
std::optional<Range> usualRange(std::vector<double> values) {
    std::erase_if(values, [](double value) { return std::isnan(value); });
    if (values.empty())
        return std::nullopt;
    std::ranges::sort(values);
    const std::size_t outliers = values.size() / 40;
    const Range usual{values[outliers], values[values.size() - 1 - outliers]};
    const double margin = std::max(usual.width() / 2, 0.5);
    return Range{usual.lowest - margin, usual.highest + margin};
}

} // namespace

struct EnvelopePlots::Curves {
    std::vector<Trace> amplitudes;
    Trace follower;
};

EnvelopePlots::EnvelopePlots()
    : QSplitter(Qt::Vertical), m_amplitude(new Plot(tr("Amplitude"))), m_frequency(new Plot(tr("Frequency"))) {
    for (Plot* plot : {m_amplitude, m_frequency}) {
        addWidget(plot);
        wire(plot);
    }
    m_amplitude->setAutoFit(true);
}

void EnvelopePlots::unfold(bool amplitude, bool frequency) {
    constexpr int share = 4000; // far above any size hint
    setSizes({amplitude ? share : 0, frequency ? share : 0});
    if (auto* column = qobject_cast<QSplitter*>(parentWidget())) {
        QList<int> shares(column->count(), share);
        shares[column->indexOf(this)] *= amplitude && frequency ? 2 : 1;
        column->setSizes(shares);
    }
}

void EnvelopePlots::showFollower(bool shown) {
    m_showsFollower = shown;
    showAmplitudes();
}

void EnvelopePlots::wire(Plot* plot) {
    plot->setLeftMargin(fontMetrics().height() + fontMetrics().horizontalAdvance(QStringLiteral("−0.005")));
    connect(plot, &Plot::xViewChanged, this, [this](Range view) {
        if (!m_settingView)
            emit secondsRequested(view);
    });
    connect(plot, &Plot::clicked, this, [this](QPointF at) { emit cursorRequested(at.x()); });
    connect(plot, &Plot::hoverEnded, this, [this] { emit readoutChanged({}); });
    connect(plot, &Plot::hovered, this, [this](QPointF at) {
        const auto measured = [&](const Plot* of) {
            const std::vector<Trace>& traces = of->state().scene.traces;
            return traces.empty() ? std::nullopt : traces.front().series.valueAt(at.x());
        };
        QStringList parts{tr("%1 s").arg(numberText(at.x(), 3))};
        if (const auto amplitude = measured(m_amplitude))
            parts << tr("%1 = %2 dB").arg(numberText(*amplitude, 4), numberText(toDb(*amplitude), 1));
        if (const auto hz = measured(m_frequency))
            parts << tr("%1 Hz").arg(numberText(*hz, 2));
        emit readoutChanged(parts.join(QStringLiteral("  ·  ")));
    });
}

void EnvelopePlots::setSeconds(Range inView, double length) {
    if (std::exchange(m_seconds, {{inView, length}}) == std::pair(inView, length))
        return;
    const QScopedValueRollback setting(m_settingView, true);
    const Range whole{0, std::max(length, inView.highest)};
    const Axis time{.label = tr("Time (s)"), .limits = whole};
    m_amplitude->setAxes(time, {.label = tr("Amplitude")});
    m_frequency->setAxes(time, {.label = frequencyAxis().label, .smallestSpan = 0.01});
    m_amplitude->setHome(whole);
    m_frequency->setHome(whole, m_usualHz);
    for (Plot* plot : {m_amplitude, m_frequency})
        plot->setXView(inView);
}

void EnvelopePlots::setFrameSeconds(double seconds) {
    for (Plot* plot : {m_amplitude, m_frequency})
        plot->setOverlay(QStringLiteral("frame"), {{{seconds}}});
}

void EnvelopePlots::showChannel(std::size_t channel, const ChannelTrace& trace) {
    m_amplitude->setTitle(tr("Amplitude of channel %1").arg(channel));
    m_frequency->setTitle(tr("Frequency of channel %1").arg(channel));
    m_curves = std::make_shared<Curves>(
        Curves{envelopeTraces(trace.amplitude, trace.storedAmplitude, trace.amplitudeBreakpoints),
               {.name = tr("Follower"), .series = seriesOfTimes(trace.follower), .pen = {curveInk(2), 1}}});
    showAmplitudes();
    m_frequency->setScene(
        {.traces = envelopeTraces(trace.frequencyHz, trace.storedFrequencyHz, trace.angleBreakpointsHz)});
    // While only the compression changes, the user's zoom stays.
    if (const std::optional<Range> usual = usualRange(trace.frequencyHz.values);
        std::exchange(m_usualHz, usual) != usual) {
        m_frequency->setHome(m_frequency->state().xAxis.limits, usual);
        m_frequency->fitHeight();
    }
}

void EnvelopePlots::showAmplitudes() {
    if (!m_curves)
        return;
    PlotScene scene{.traces = m_curves->amplitudes};
    if (m_showsFollower)
        scene.traces.push_back(m_curves->follower);
    // One legend serves both plots, which have no room to spare.
    for (Trace& trace : scene.traces)
        trace.inLegend = scene.traces.size() > 1 && trace.style == TraceStyle::Line;
    m_amplitude->setScene(std::move(scene));
}

void EnvelopePlots::showNothing(const QString& why) {
    m_curves.reset();
    m_amplitude->setTitle(tr("Amplitude"));
    m_frequency->setTitle(tr("Frequency"));
    for (Plot* plot : {m_amplitude, m_frequency})
        plot->setScene({.notice = why});
}

} // namespace rahmonic
