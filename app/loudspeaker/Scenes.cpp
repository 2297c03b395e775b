// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/loudspeaker/Scenes.h"

#include "app/messages/Wording.h"
#include "core/dsp/Spectrum.h"
#include "core/loudspeaker/clean/Lifters.h"
#include "core/loudspeaker/response/Reflections.h"
#include "widgets/loudspeaker/ReflectionEditor.h"
#include "widgets/style/Text.h"

#include <QApplication>
#include <QPainter>

#include <set>

namespace rahmonic {
namespace {

constexpr Pen roomPen{Ink::Faint, 1, 0.33};
constexpr Pen gatePen{Ink::Text, 1, 0.75};
constexpr double farMs = 1e7;

void addTrace(PlotScene& scene, Trace trace) {
    if (trace.series.size() > 0)
        scene.traces.push_back(std::move(trace));
}

bool isImpedance(const Analysed& analysed) {
    return analysed.measurement->role == Role::Impedance;
}

/// The parts of a curve that were measured, and that come mostly from the model. They share a point where they meet.
std::pair<Series, Series> splitByModelShare(const Series& curve, const TrustBand& band) {
    std::vector<double> hz(curve.size());
    std::vector<double> measured(curve.size(), NAN);
    std::vector<double> modelled(curve.size(), NAN);
    for (std::size_t i = 0; i < curve.size(); ++i) {
        hz[i] = curve.x(i);
        std::vector<double>& part = interpolate(band.hz, band.modelShare, hz[i]) > 0.5 ? modelled : measured;
        for (std::size_t k = std::max<std::size_t>(i, 1) - 1; k <= i; ++k)
            part[k] = curve.y(k);
    }
    return {{hz, std::move(measured)}, {hz, std::move(modelled)}};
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
    const bool spl = m_shown.adjustment.splOffsetDb || (!m_shown.measurement->impulse && m_shown.driver->statedSpl);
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

PlotScene Scenes::spectrum() const {
    PlotScene scene{.caption = smoothingText()};
    const bool level = m_choices.part == ResponsePart::Level;
    if (m_shown.driver->visible)
        addTrace(scene, {tr("Room"), m_shown.unwindowed, roomPen, TraceStyle::Line,
                         !m_shown.cleaned || (!m_choices.after && !m_choices.before)});
    for (const Analysed& other : m_analysis.others) {
        if (isImpedance(other) == isImpedance(m_shown))
            addTrace(scene,
                     {QString::fromStdString(other.driver->name), other.after, {curveInk(other.driver->colour), 1.25}});
    }
    if (m_shown.driver->visible) {
        addPhase(scene);
        addResult(scene);
        addUntrustedRanges(scene);
    }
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
    if (m_shown.error)
        scene.notice = describe(*m_shown.error);
    else if (m_shown.after.size() == 0)
        scene.notice = tr("This curve has no phase.");
    return scene;
}

void Scenes::addResult(PlotScene& scene) const {
    const Cleaned* cleaned = m_shown.cleaned.get();
    const bool alone = m_analysis.others.empty() && cleaned != nullptr;
    const bool isMain = m_shown.measurement == mainMeasurement(*m_shown.driver);
    const QString name =
        alone ? tr("Result") : QString::fromStdString(isMain ? m_shown.driver->name : m_shown.measurement->name);
    if (m_shown.bandLow.size() > 0)
        scene.ribbons.push_back({tr("95 % uncertainty"), m_shown.bandLow, m_shown.bandHigh, m_ink});
    if (m_shown.before != m_shown.after || !m_choices.after)
        addTrace(scene, {tr("Gate"), m_shown.before, gatePen});
    if (!m_choices.after && cleaned != nullptr)
        return;
    if (cleaned == nullptr || !cleaned->fit) {
        addTrace(scene, {name, m_shown.after, {m_ink, 2}});
        return;
    }
    auto [measured, modelled] = splitByModelShare(m_shown.after, cleaned->fit->band);
    if (modelled.extremes(0, modelled.size()))
        addTrace(scene, {tr("From the model"), std::move(modelled), {m_ink, 1.75, 1, Qt::DashLine}});
    addTrace(scene, {name, std::move(measured), {m_ink, 2}});
}

void Scenes::addPhase(PlotScene& scene) const {
    addTrace(scene, {.name = tr("Phase"),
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
    QStringList names;
    for (const int fraction : fractions)
        names << (fraction == 0 ? tr("none", "smoothing") : tr("1/%1 octave").arg(fraction));
    return names.isEmpty() ? QString() : tr("Smoothing: %1").arg(names.join(QStringLiteral(", ")));
}

void Scenes::addUntrustedRanges(PlotScene& scene) const {
    const Cleaned* cleaned = m_shown.cleaned.get();
    if (cleaned == nullptr || cleaned->method == Method::None)
        return;
    scene.shades.push_back({{0, cleaned->resolvedFromHz}, tr("Below the gate's resolution")});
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
    PlotScene scene{.notice = missingCurveNotice()};
    if (!m_shown.survey)
        return scene;
    const bool windowed = m_state.cleans() && m_state.driver.clean.method != Method::None;
    if (m_shown.timeAfter != m_shown.timeWhole)
        addTrace(scene, {tr("Measured"), m_shown.timeWhole, {Ink::Faint, 1}});
    if (m_choices.after || m_shown.timeAfter == m_shown.timeWhole)
        addTrace(scene, {tr("Result"), m_shown.timeAfter, {m_ink, 1.25}});
    if (!windowed)
        return scene;
    for (const Reflection& reflection : m_shown.survey->reflections)
        scene.guides.push_back(
            {m_shown.survey->arrival.peakMs + reflection.delayMs, {}, {Ink::Echo, 1, 0.8, Qt::DotLine}});
    const Range gate = m_state.gateMs;
    const double sampleMs = 1000 / m_state.rateHz;
    scene.shades = {{{-farMs, gate.lowest}}, {{gate.highest, farMs}}};
    scene.drawing = gateOutline();
    scene.handles = {
        {.id = StartMarker, .x = gate.lowest, .label = tr("Start"), .ink = Ink::Start, .keyStep = sampleMs},
        {.id = StopMarker, .x = gate.highest, .label = tr("Stop"), .ink = Ink::Stop, .keyStep = sampleMs}};
    return scene;
}

Drawing Scenes::gateOutline() const {
    Gate gate = m_shown.cleaned ? m_shown.cleaned->gate : Gate{};
    gate.startMs = m_state.gateMs.lowest;
    gate.stopMs = m_state.gateMs.highest;
    if (gate.shape == GateShape::Rectangular || gate.lengthMs() <= 0)
        return {};
    return [gate](QPainter& painter, const PlotMap& map) {
        constexpr int steps = 24;
        const auto pixelAt = [&](double ms, double weight) {
            return QPointF(map.pixelX(ms), std::lerp(map.area.bottom(), map.area.top() + 22, weight));
        };
        QPolygonF taper{pixelAt(gate.startMs, 1)};
        for (int step = steps; step >= 0; --step) {
            const double ms = gate.stopMs - gate.taperShare * gate.lengthMs() * step / steps;
            taper << pixelAt(ms, gate.weightAt(ms));
        }
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(colourOf(Ink::Stop, QApplication::palette(), 0.45), 1));
        painter.drawPolyline(taper);
    };
}

PlotScene Scenes::cepstrum() const {
    PlotScene scene{.notice = missingCurveNotice()};
    const bool fitted = m_shown.cepstrumIsFitted;
    addTrace(scene, {tr("First %1 ms").arg(Analyser::earlyMs), m_shown.cepstrumEarly, {Ink::Faint, 1, 0.7}});
    addTrace(scene, {fitted ? tr("Measured") : tr("Before"), m_shown.cepstrumBefore, {Ink::Faint, 1}});
    addTrace(scene, {fitted ? tr("Model") : tr("Result"), m_shown.cepstrumAfter, {m_ink, fitted ? 2 : 1.25}});
    if (!m_state.cleans())
        return scene;
    addLifters(scene);
    for (const ReflectionSpan& span : m_state.spans) {
        scene.handles.push_back({.id = static_cast<int>(scene.handles.size()),
                                 .kind = HandleKind::Span,
                                 .x = span.fromMs,
                                 .width = span.toMs - span.fromMs,
                                 .label = delayText(span.fromMs),
                                 .ink = Ink::Echo,
                                 .keyStep = 0.05});
    }
    return scene;
}

void Scenes::addLifters(PlotScene& scene) const {
    for (const Lifter& lifter : m_state.lifters) {
        const bool centred = isCentred(lifter.kind);
        scene.handles.push_back({.id = static_cast<int>(scene.handles.size()),
                                 .kind = centred ? HandleKind::Span : HandleKind::Marker,
                                 .x = lifter.positionMs - (centred ? lifter.lengthMs / 2 : 0),
                                 .width = centred ? lifter.lengthMs : 0,
                                 .label = ReflectionEditor::nameOf(lifter.kind) + u' ' + delayText(lifter.positionMs),
                                 .keyStep = 1000 / m_state.rateHz,
                                 .dimmed = !lifter.enabled});
        const std::vector<Range> spans = lifterSpansMs(lifter, Lifter::positionRangeMs.highest);
        for (std::size_t i = centred ? 1 : 0; lifter.enabled && i < spans.size(); ++i)
            scene.shades.push_back({spans[i], {}, Ink::Lifter});
    }
}

} // namespace rahmonic
