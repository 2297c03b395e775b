// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/loudspeaker/Scenes.h"

#include "app/messages/Wording.h"
#include "core/loudspeaker/clean/Lifters.h"
#include "core/loudspeaker/response/Reflections.h"
#include "widgets/loudspeaker/ReflectionEditor.h"
#include "widgets/plot/ModelledTrace.h"
#include "widgets/plot/ScenePainter.h"
#include "widgets/style/Text.h"

#include <QApplication>
#include <QPainter>

#include "widgets/form/SmoothingChoice.h"
#include <set>

namespace rahmonic {
namespace {

constexpr Pen roomPen{Ink::Faint, 1, 0.33};
constexpr Pen gatePen{Ink::Text, 1, 0.75};
constexpr double farMs = 1e7;
constexpr std::size_t mostBoldCurves = 8;
constexpr std::size_t mostNamedInTime = 3; // the pane is small, and the spectrum names them all

void addTrace(PlotScene& scene, Trace trace) {
    if (trace.series.size() > 0)
        scene.traces.push_back(std::move(trace));
}

bool isImpedance(const Analysed& analysed) {
    return analysed.measurement->role == Role::Impedance;
}

bool isSpl(const Analysed& analysed) {
    return analysed.adjustment.splOffsetDb || (!analysed.measurement->impulse && analysed.driver->statedSpl);
}

/// With a gap where it jumps by a turn, so that no upright line crosses the level.
Series brokenAtWraps(const Series& phaseDeg) {
    std::vector<double> hz;
    std::vector<double> degrees;
    for (std::size_t i = 0; i < phaseDeg.size(); ++i) {
        if (i > 0 && std::abs(phaseDeg.y(i) - phaseDeg.y(i - 1)) > 180) {
            hz.push_back((phaseDeg.x(i - 1) + phaseDeg.x(i)) / 2);
            degrees.push_back(NAN);
        }
        hz.push_back(phaseDeg.x(i));
        degrees.push_back(phaseDeg.y(i));
    }
    return {std::move(hz), std::move(degrees)};
}

} // namespace

Axis Scenes::spectrumAxis() const {
    if (isImpedance(m_shown))
        return {m_choices.part == ResponsePart::Level ? tr("Impedance (Ω)") : tr("Phase (°)")};
    if (m_choices.part == ResponsePart::GroupDelay)
        return {tr("Group delay (ms)")};
    if (m_choices.part != ResponsePart::Level)
        return {tr("Phase (°)")};
    const bool spl = isSpl(m_shown) && std::ranges::all_of(overlaid(), [](const Analysed* one) { return isSpl(*one); });
    return {.label = spl ? tr("Level (dB SPL)") : tr("Level (dB)"), .fittedSpan = 50};
}

Axis Scenes::timeAxis() const {
    if (m_choices.time == TimeCurve::Envelope)
        return {.label = tr("Envelope (dB)"), .fittedSpan = 80};
    return {.label = m_choices.time == TimeCurve::Step ? tr("Step response") : tr("Amplitude"), .smallestSpan = 1e-15};
}

Axis Scenes::cepstrumAxis() const {
    return {m_choices.timesQuefrency ? QStringLiteral("n·c[n]") : QStringLiteral("c[n]")};
}

std::vector<const Analysed*> Scenes::overlaid() const {
    std::vector<const Analysed*> all;
    for (const Analysed& other : m_analysis.others) {
        if (isImpedance(other) == isImpedance(m_shown))
            all.push_back(&other);
    }
    if (m_analysis.comparing && m_shown.driver->visible) {
        all.push_back(&m_shown);
        std::ranges::stable_sort(all, {},
                                 [](const Analysed* one) { return std::pair(one->driver->id, one->measurement->id); });
    }
    return all;
}

Trace Scenes::traceOf(const Analysed& analysed, Series series) const {
    const Driver& driver = *analysed.driver;
    // Several measurements of one driver take the next colours.
    const auto isSibling = [&](const Analysed& one) { return one.driver == analysed.driver && &one != &analysed; };
    const auto isEarlier = [&](const Analysed& one) {
        return isSibling(one) && one.measurement < analysed.measurement;
    };
    const bool hasSiblings = isSibling(m_shown) || std::ranges::any_of(m_analysis.others, isSibling);
    const int earlier =
        static_cast<int>(std::ranges::count_if(m_analysis.others, isEarlier)) + (isEarlier(m_shown) ? 1 : 0);
    const Ink ink = curveInk(earlier == 0 ? driver.colour : driver.colour % curveInkCount + earlier);
    const bool standsForDriver = !hasSiblings && analysed.measurement == mainMeasurement(driver);
    const bool bold =
        m_analysis.comparing ? analysed.selected && m_analysis.others.size() < mostBoldCurves : &analysed == &m_shown;
    return {QString::fromStdString(standsForDriver ? driver.name : analysed.measurement->name),
            std::move(series),
            {ink, bold ? 2 : 1.25}};
}

PlotScene Scenes::spectrum() const {
    PlotScene scene{.caption = smoothingText()};
    const bool inDetail = m_shown.driver->visible && !m_analysis.comparing;
    if (inDetail)
        addTrace(scene, {tr("Room"), m_shown.unwindowed, roomPen, TraceStyle::Line,
                         !m_shown.cleaned || (!m_choices.after && !m_choices.before)});
    for (const Analysed* each : overlaid())
        addDashedBelow(scene.traces, traceOf(*each, each->after), each->modelledBelowHz);
    if (m_shown.driver->visible)
        addPhase(scene);
    if (inDetail) {
        addResult(scene);
        addUntrustedRanges(scene);
        addCalibration(scene);
    }
    if (std::ranges::any_of(scene.traces, [](const Trace& each) { return each.pen.style == Qt::DashLine; }))
        scene.caption = tr("%1. Dashed: from the model").arg(scene.caption);
    if (m_shown.error)
        scene.notice = describe(*m_shown.error);
    else if (m_shown.after.size() == 0)
        scene.notice = tr("This curve has no phase.");
    return scene;
}

void Scenes::addCalibration(PlotScene& scene) const {
    const bool level = m_choices.part == ResponsePart::Level;
    if (const SharedCalibration& calibration = m_shown.adjustment.calibration; calibration && level) {
        // It is a few dB around 0, so it rides on a line of its own near the bottom, wherever the view is.
        scene.drawingName = tr("Microphone, subtracted");
        scene.drawing = [calibration, name = scene.drawingName](QPainter& painter, const PlotMap& map) {
            const double zeroDb = map.y.lowest + 0.22 * map.y.width();
            const Curve& curve = calibration->responseDb;
            QPolygonF line;
            for (std::size_t i = 0; i < curve.hz.size(); ++i)
                line << map.pixelOf({curve.hz[i], zeroDb + curve.values[i]});
            painter.setPen(QPen(colourOf(Ink::Echo, QApplication::palette()), 1, Qt::DotLine));
            painter.drawLine(QLineF(map.area.left(), map.pixelY(zeroDb), map.area.right(), map.pixelY(zeroDb)));
            painter.setPen(painter.pen().color());
            painter.setRenderHint(QPainter::Antialiasing);
            painter.drawPolyline(line);
            painter.drawText(QPointF(map.area.center().x(), map.pixelY(zeroDb) - 6), name);
        };
    }
}

void Scenes::addResult(PlotScene& scene) const {
    const Cleaned* cleaned = m_shown.cleaned.get();
    Trace result = traceOf(m_shown, m_shown.after);
    if (m_analysis.others.empty() && cleaned != nullptr && m_shown.measurement == mainMeasurement(*m_shown.driver))
        result.name = tr("Result");
    if (m_shown.bandLow.size() > 0)
        scene.ribbons.push_back({tr("95 % uncertainty"), m_shown.bandLow, m_shown.bandHigh, m_ink});
    if (m_shown.shortGate != m_shown.before)
        addTrace(scene, {tr("Short gate"), m_shown.shortGate, {Ink::Text, 1, 1, Qt::DotLine}});
    if (m_shown.before != m_shown.after || !m_choices.after)
        addTrace(scene, {tr("Gate"), m_shown.before, gatePen});
    if (m_choices.after || cleaned == nullptr)
        addDashedBelow(scene.traces, std::move(result), m_shown.modelledBelowHz, tr("From the model"));
}

void Scenes::addPhase(PlotScene& scene) const {
    addTrace(scene, {.name = m_analysis.others.empty() ? tr("Phase") : tr("Phase of %1").arg(traceOf(m_shown, {}).name),
                     .series = brokenAtWraps(m_shown.phaseBesideLevel),
                     .pen = {Ink::Lifter, 1, 0.9},
                     .onRightAxis = true});
    scene.rightAxis = {{tr("Phase (°)")}, {-200, 200}};
}

QString Scenes::smoothingText() const {
    if (isImpedance(m_shown))
        return {};
    std::set<int> fractions;
    if (m_shown.driver->visible)
        fractions.insert(m_shown.driver->smoothing);
    for (const Analysed& other : m_analysis.others) {
        if (!isImpedance(other))
            fractions.insert(other.driver->smoothing);
    }
    return smoothingCaption(fractions);
}

void Scenes::addUntrustedRanges(PlotScene& scene) const {
    const Cleaned* cleaned = m_shown.cleaned.get();
    if (cleaned == nullptr || cleaned->method == Method::None)
        return;
    // As the inspector says. A fit has its own interval, and lifters limit the resolution further than their gate.
    const double fromHz = cleaned->fit ? cleaned->resolvedFromHz : trustedFromHz(*cleaned).value_or(0);
    scene.shades.push_back(
        {{0, fromHz}, fromHz == cleaned->resolvedFromHz ? tr("Below the gate's resolution") : tr("Not to be trusted")});
    if (!cleaned->fit)
        return;
    for (const Range& range : cleaned->fit->unmeasuredHz)
        scene.shades.push_back(
            {{range.lowest <= 10 ? 0 : range.lowest, range.highest}, tr("Unmeasured"), Ink::Faint, true});
}

QString Scenes::missingCurveNotice() const {
    return m_shown.measurement->impulse ? QString() : tr("This file holds a curve, and no impulse response.");
}

QString Scenes::delayText(double delayMs) const {
    return tr("%1 ms, +%2 m").arg(numberText(delayMs, 1), numberText(delayMs * m_state.soundSpeedMps / 1000, 2));
}

PlotScene Scenes::time() const {
    PlotScene scene;
    const bool inDetail = m_shown.survey && !m_analysis.comparing;
    if (inDetail && m_shown.timeAfter != m_shown.timeWhole)
        addTrace(scene, {tr("Measured"), m_shown.timeWhole, {Ink::Faint, 1}});
    if (inDetail)
        addTrace(scene, {tr("Before"), m_shown.timeBefore, {Ink::Lifter, 1}});
    std::vector<const Analysed*> shown = overlaid();
    std::erase_if(shown, [](const Analysed* each) { return each->timeAfter.size() == 0; });
    for (const Analysed* each : shown) {
        Trace trace = traceOf(*each, each->timeAfter);
        trace.pen.width = 1.25;
        trace.inLegend = shown.size() + (inDetail ? 1 : 0) <= mostNamedInTime;
        addTrace(scene, std::move(trace));
    }
    if (inDetail && (m_choices.after || m_shown.timeAfter == m_shown.timeWhole)) {
        const bool alone = shown.empty();
        addTrace(scene,
                 {alone ? tr("Result") : traceOf(m_shown, {}).name, m_shown.timeAfter, {m_ink, alone ? 1.25 : 1.75}});
    }
    if (inDetail && m_state.cleans() && m_state.driver.clean.method != Method::None)
        addGate(scene);
    if (scene.traces.empty())
        scene.notice = missingCurveNotice();
    return scene;
}

void Scenes::addGate(PlotScene& scene) const {
    for (const Reflection& reflection : m_shown.survey->reflections)
        scene.guides.push_back(
            {m_shown.survey->arrival.peakMs + reflection.delayMs, {}, {Ink::Echo, 1, 0.8, Qt::DotLine}});
    const Range gate = m_state.gateMs;
    const double sampleMs = 1000 / m_state.rateHz;
    scene.shades = {{{-farMs, gate.lowest}}, {{gate.highest, farMs}}};
    scene.drawing = taperShading();
    scene.handles = {
        {.id = StartMarker, .x = gate.lowest, .label = tr("Start"), .ink = Ink::Start, .keyStep = sampleMs},
        {.id = StopMarker, .x = gate.highest, .label = tr("Stop"), .ink = Ink::Stop, .keyStep = sampleMs}};
}

/// The grey outside the gate goes on over the taper, as far down as that takes away.
Drawing Scenes::taperShading() const {
    Gate gate = m_shown.cleaned ? m_shown.cleaned->gate : Gate{};
    gate.startMs = m_state.gateMs.lowest;
    gate.stopMs = m_state.gateMs.highest;
    if (gate.shape == GateShape::Rectangular || gate.lengthMs() <= 0)
        return {};
    return [gate](QPainter& painter, const PlotMap& map) {
        constexpr int steps = 24;
        const auto pixelAt = [&](double ms, double weight) {
            return QPointF(map.pixelX(ms), std::lerp(map.area.bottom(), map.area.top(), weight));
        };
        QPolygonF taper{pixelAt(gate.stopMs, 1)};
        for (int step = steps; step >= 0; --step) {
            const double ms = gate.stopMs - gate.taperShare * gate.lengthMs() * step / steps;
            taper << pixelAt(ms, gate.weightAt(ms));
        }
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colourOf(Ink::Faint, QApplication::palette(), shadeOpacity));
        painter.drawPolygon(taper);
    };
}

PlotScene Scenes::cepstrum() const {
    PlotScene scene{.notice = missingCurveNotice()};
    constexpr Pen spikesPen{Ink::Text, 1, 0.6};
    addTrace(scene, {tr("First %1 ms").arg(Analyser::earlyMs), m_shown.cepstrumEarly, spikesPen});
    addTrace(scene, {tr("Before"), m_shown.cepstrumBefore, spikesPen});
    addTrace(scene, {tr("Result"), m_shown.cepstrumAfter, {m_ink, 1.25}});
    if (!m_state.cleans())
        return scene;
    addLifters(scene);
    // More labels would stack over the spikes. The cursor gives any delay.
    constexpr std::size_t mostLabels = 2;
    for (std::size_t index = m_state.lifters.size(); const ReflectionSpan& span : m_state.spans) {
        const double peakMs = m_state.peakOf(span);
        const bool selected = index == m_state.selected;
        const bool liftered = std::ranges::any_of(m_state.lifters, [&](const Lifter& lifter) {
            return std::abs(lifter.positionMs - peakMs) <= lifter.lengthMs / 2;
        });
        if (selected || !liftered) {
            scene.handles.push_back(
                {.id = static_cast<int>(index),
                 .kind = HandleKind::Span,
                 .x = span.fromMs,
                 .width = span.toMs - span.fromMs,
                 .label = selected || scene.handles.size() < mostLabels ? delayText(peakMs) : QString(),
                 .ink = Ink::Echo,
                 .keyStep = 0.05});
        }
        ++index;
    }
    return scene;
}

/// The weights of each lifter, standing on the pane's bottom.
Drawing Scenes::lifterOutlines() const {
    return [lifters = m_state.lifters](QPainter& painter, const PlotMap& map) {
        constexpr int points = 49;
        constexpr double heightShare = 0.75;
        painter.setRenderHint(QPainter::Antialiasing);
        for (const Lifter& lifter : lifters) {
            const auto [spanMs, weights] = lifterOutline(lifter, points);
            const auto pixelAt = [&, ms = spanMs](double along, double weight) {
                return QPointF(map.pixelX(std::lerp(ms.lowest, ms.highest, along)),
                               map.area.bottom() - heightShare * weight * map.area.height());
            };
            QPolygonF outline{pixelAt(0, 0)};
            for (int i = 0; i < std::ssize(weights); ++i)
                outline << pixelAt(i / (points - 1.0), weights[i]);
            if (weights.empty() || (!lifter.enabled && lifters.size() > 1))
                continue;
            outline << pixelAt(1, 0);
            painter.setPen(QPen(colourOf(Ink::Lifter, QApplication::palette()), 1.25,
                                lifter.enabled ? Qt::SolidLine : Qt::DotLine));
            painter.setBrush(lifter.enabled ? QBrush(colourOf(Ink::Lifter, QApplication::palette(), shadeOpacity))
                                            : Qt::NoBrush);
            painter.drawPolygon(outline);
        }
    };
}

void Scenes::addLifters(PlotScene& scene) const {
    if (!m_state.lifters.empty())
        scene.drawing = lifterOutlines();
    for (const Lifter& lifter : m_state.lifters) {
        const bool centred = isCentred(lifter.kind);
        const bool labelled = m_state.lifters.size() <= mostNamedInTime || scene.handles.size() == m_state.selected;
        scene.handles.push_back(
            {.id = static_cast<int>(scene.handles.size()),
             .kind = centred ? HandleKind::Span : HandleKind::Marker,
             .x = lifter.positionMs - (centred ? lifter.lengthMs / 2 : 0),
             .width = centred ? lifter.lengthMs : 0,
             .label =
                 labelled ? ReflectionEditor::nameOf(lifter.kind) + u' ' + delayText(lifter.positionMs) : QString(),
             .keyStep = 1000 / m_state.rateHz,
             .dimmed = !lifter.enabled});
        const std::vector<Range> spans = lifterSpansMs(lifter, Lifter::positionRangeMs.highest);
        for (std::size_t i = centred ? 1 : 0; lifter.enabled && i < spans.size() && (!centred || !m_state.fits()); ++i)
            scene.shades.push_back({spans[i], {}, Ink::Lifter});
    }
}

} // namespace rahmonic
