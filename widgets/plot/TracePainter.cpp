// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/plot/TracePainter.h"

#include "widgets/plot/ScenePainter.h"

#include <QPaintEngine>
#include <QPainter>

#include <cmath>
#include <span>

namespace rahmonic {
namespace {

constexpr int crowdFromTraces = 16;
constexpr double unseenPx = 0.1; // of a smoothed line's position

/// Leaves out each point that lies within `slackPx` above or below the line between those that stay.
QPolygonF straightened(std::span<const QPointF> points, double slackPx) {
    QPolygonF kept{points.front()};
    Range slopes{-HUGE_VAL, HUGE_VAL}; // from the last point kept, that pass all since
    for (std::size_t i = 1; i < points.size(); ++i) {
        QPointF way = points[i] - kept.back();
        if (way.x() <= 0 || !slopes.contains(way.y() / way.x())) {
            if (points[i - 1] != kept.back())
                kept << points[i - 1];
            way = points[i] - kept.back();
            slopes = {-HUGE_VAL, HUGE_VAL};
        }
        if (way.x() > 0)
            slopes = {std::max(slopes.lowest, (way.y() - slackPx) / way.x()),
                      std::min(slopes.highest, (way.y() + slackPx) / way.x())};
        else
            kept << points[i];
    }
    if (kept.back() != points.back())
        kept << points.back();
    return kept;
}

bool isRaster(const QPainter& painter) {
    return painter.paintEngine()->type() == QPaintEngine::Raster;
}

} // namespace

bool isCrowded(const PlotScene& scene) {
    return std::ranges::count_if(scene.traces, [](const Trace& each) {
               return each.pen.width > 1 && each.pen.style == Qt::SolidLine;
           }) >= crowdFromTraces;
}

TracePainter::TracePainter(QPainter& painter, const PlotMap& map, const QPalette& palette, const PlotScene& scene)
    : m_painter(painter), m_map(map), m_palette(palette),
      m_rightView(scene.rightAxis ? std::optional(scene.rightAxis->view) : std::nullopt), m_crowded(isCrowded(scene)),
      m_columnPx(1 / (isRaster(painter) ? std::max(painter.deviceTransform().m11(), 1.0) : 2)) {
    const int columns = static_cast<int>(std::ceil(map.area.width() / m_columnPx));
    for (int column = 1; column <= columns; ++column)
        m_columnEnds.push_back(map.valueX(map.area.left() + column * m_columnPx));
}

QPolygonF TracePainter::thinnedOut(const Series& series) const {
    QPolygonF points;
    points.reserve(static_cast<qsizetype>(std::min(series.size(), 3 * m_columnEnds.size())));
    std::size_t next = std::max<std::size_t>(series.indexAt(m_map.x.lowest), 1) - 1;
    // Each part of a curve in two pens is a gap for all the other's length.
    std::size_t count = series.size();
    while (next < count && std::isnan(series.y(next)))
        ++next;
    while (count > next && std::isnan(series.y(count - 1)))
        --count;
    const auto takeUpTo = [&](std::size_t end) {
        for (; next < std::min(end, count); ++next)
            points.append({series.x(next), series.y(next)});
    };
    // A long line into or out of a column must still end at its own point.
    const auto isFar = [&](std::size_t i) {
        return i > 0 && i < count && m_map.pixelX(series.x(i)) - m_map.pixelX(series.x(i - 1)) > m_columnPx;
    };
    takeUpTo(next + 1);
    for (const double columnEnd : m_columnEnds) {
        if (next + 2 < count && series.x(next + 2) < columnEnd) {
            const std::size_t end = std::clamp(series.indexAt(columnEnd), next + 1, count);
            const Range extremes = series.extremes(next, end).value_or(Range{NAN, NAN});
            const bool rising = series.y(end - 1) >= series.y(next);
            if (isFar(next))
                points.append({series.x(next), series.y(next)});
            points.append({series.x(next), rising ? extremes.lowest : extremes.highest});
            points.append({series.x(end - 1), rising ? extremes.highest : extremes.lowest});
            if (isFar(end))
                points.append({series.x(end - 1), series.y(end - 1)});
            next = end;
        }
        while (next < count && series.x(next) < columnEnd)
            takeUpTo(next + 1);
    }
    takeUpTo(next + 1);
    return points;
}

void TracePainter::paint(const Trace& trace) {
    PlotMap map = m_map;
    if (trace.onRightAxis && m_rightView) {
        map.y = *m_rightView;
        map.logarithmicY = false;
    }
    QPolygonF pixels = thinnedOut(trace.series);
    for (QPointF& point : pixels)
        point = map.pixelOf(point);

    // A waveform with several samples to a pixel is a run of upright strokes, which smoothing only blurs and slows.
    const bool dense = !map.logarithmicX && trace.pen.width < 1.5 && pixels.size() > qRound(1.5 * map.area.width());
    QPen pen = qPenOf(trace.pen, m_palette);
    if (m_crowded && trace.pen.width < 2)
        pen.setWidthF(isRaster(m_painter) && !m_painter.worldTransform().isScaling() ? 0
                                                                                     : 0.75); // a picture is magnified
    else if (dense)
        pen.setWidthF(1);
    m_painter.save();
    m_painter.setPen(pen);
    m_painter.setRenderHint(QPainter::Antialiasing, !dense);
    if (!dense && isRaster(m_painter))
        m_painter.translate(0.5, 0.5); // to the middle of a pixel, where the grid's lines are
    if (trace.style == TraceStyle::Line || trace.style == TraceStyle::LineAndDots)
        paintLine(pixels);
    if (trace.style != TraceStyle::Line) {
        const double radius = 1 + trace.pen.width / 2;
        m_painter.setBrush(pen.color());
        for (const QPointF& pixel : std::as_const(pixels)) {
            if (std::isnan(pixel.y()))
                continue;
            if (trace.style == TraceStyle::Stems)
                m_painter.drawLine(pixel, {pixel.x(), map.pixelY(0)});
            else
                m_painter.drawEllipse(pixel, radius, radius);
        }
    }
    m_painter.restore();
}

void TracePainter::paintLine(const QPolygonF& pixels) {
    const auto isGap = [](const QPointF& pixel) { return std::isnan(pixel.y()); };
    // Joining the pieces of a wide line takes seconds on a noisy curve.
    const QPen& pen = m_painter.pen();
    const bool piecewise = isRaster(m_painter) && pen.style() == Qt::SolidLine && pen.widthF() > m_columnPx;
    for (auto first = pixels.begin(); (first = std::find_if_not(first, pixels.end(), isGap)) != pixels.end();) {
        const auto last = std::find_if(first, pixels.end(), isGap);
        const QPolygonF run = straightened({&*first, static_cast<std::size_t>(last - first)}, unseenPx * m_columnPx);
        for (qsizetype i = 1; piecewise && i < run.size(); ++i)
            m_painter.drawLine(run[i - 1], run[i]);
        if (!piecewise)
            m_painter.drawPolyline(run);
        first = last;
    }
}

} // namespace rahmonic
