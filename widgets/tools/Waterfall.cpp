// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/tools/Waterfall.h"

#include "widgets/plot/Ticks.h"
#include "widgets/sound/LevelPicture.h"
#include "widgets/style/Text.h"

#include <QEvent>
#include <QPainter>

#include <cmath>

namespace rahmonic {
namespace {

using Slices = std::vector<Waterfall::Slice>;

// The back wall, in shares of the plot's area.
constexpr double backWidth = 0.82;
constexpr double backLeft = 0.03;
constexpr double backLift = 0.36;
constexpr double headroom = 0.03;

double floorDb(const PlotMap& map) {
    return map.y.lowest + backLift * map.y.width();
}

double depthOf(const Slices& slices, double ms) {
    return 1 - ms / slices.back().ms;
}

/// What lies under the floor lies on it. Gaps are left out.
QPolygonF outlineOf(const PlotMap& map, const Series& levelsDb, double depth) {
    QPolygonF outline;
    for (std::size_t k = levelsDb.indexAt(map.x.lowest); k < levelsDb.size() && levelsDb.x(k) <= map.x.highest; ++k) {
        if (std::isfinite(levelsDb.y(k)))
            outline << Waterfall::pixelOf(map, {levelsDb.x(k), std::max(levelsDb.y(k), floorDb(map))}, depth);
    }
    return outline;
}

/// The floor and the back wall, in place of the flat grid.
void paintRoom(QPainter& painter, const PlotMap& map, const QPalette& palette) {
    painter.fillRect(map.area.adjusted(1, 0, 1, 0), colourOf(Ink::Paper, palette));
    for (const Tick& tick : ticksOf(frequencyAxis(), map.x, map.area.width(), 48)) {
        const QPointF foot(tick.at, floorDb(map));
        painter.setPen(QPen(colourOf(Ink::Grid, palette, tick.label.isEmpty() ? 0.45 : 1), 1));
        painter.drawPolyline(QPolygonF({Waterfall::pixelOf(map, foot, 0), Waterfall::pixelOf(map, foot, 1),
                                        Waterfall::pixelOf(map, {tick.at, map.y.highest}, 1)}));
    }
    painter.setPen(QPen(colourOf(Ink::Grid, palette), 1));
    for (const Tick& tick : ticksOf({}, map.y, map.area.height(), 26)) {
        if (!tick.label.isEmpty() && tick.at >= floorDb(map))
            painter.drawLine(map.pixelOf({map.x.lowest, tick.at}),
                             Waterfall::pixelOf(map, {map.x.highest, tick.at}, 1));
    }
}

/// From the back, so that each hides what lies behind it.
void paintSlices(QPainter& painter, const PlotMap& map, const Slices& slices, const ColourScale& scale,
                 const QPalette& palette) {
    QGradientStops stops;
    for (const QRgb colour : scale.colours)
        stops.emplace_back(static_cast<double>(stops.size()) / static_cast<double>(scale.colours.size() - 1), colour);
    for (const Waterfall::Slice& slice : slices) {
        const double depth = depthOf(slices, slice.ms);
        const QPolygonF outline = outlineOf(map, slice.levelsDb, depth);
        if (outline.isEmpty())
            continue;
        const auto heightOf = [&](double db) { return Waterfall::pixelOf(map, {map.x.lowest, db}, depth).y(); };
        QLinearGradient colours(0, heightOf(scale.db.lowest), 0, heightOf(scale.db.highest));
        colours.setStops(stops);
        QPolygonF face = outline;
        face << QPointF(outline.back().x(), heightOf(floorDb(map)))
             << QPointF(outline.front().x(), heightOf(floorDb(map)));
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colours);
        painter.drawPolygon(face);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(colourOf(Ink::Text, palette, slices.size() > 80 ? 0.25 : 0.5), 1));
        painter.drawPolyline(outline);
    }
}

/// Along the floor's right edge.
void paintTimes(QPainter& painter, const PlotMap& map, const Slices& slices, const QPalette& palette) {
    const QPointF corner(map.x.highest, floorDb(map));
    painter.setPen(QPen(colourOf(Ink::Faint, palette), 1));
    painter.drawLine(Waterfall::pixelOf(map, corner, 0), Waterfall::pixelOf(map, corner, 1));
    const QFontMetrics metrics = painter.fontMetrics();
    for (const Tick& tick : ticksOf({}, {0, slices.back().ms}, backLift * map.area.height(), metrics.height() + 2)) {
        const QPointF at = Waterfall::pixelOf(map, corner, depthOf(slices, tick.at));
        const QString text = tick.at == 0 ? Waterfall::tr("%1 ms").arg(tick.label) : tick.label;
        const QRectF box(at + QPointF(7, -0.75 * metrics.height()), QSizeF(metrics.size(0, text)));
        if (tick.label.isEmpty() || !map.area.contains(box))
            continue;
        painter.setPen(colourOf(Ink::Text, palette));
        painter.drawLine(at, at + QPointF(5, 0));
        painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
    }
}

} // namespace

Waterfall::Waterfall(const QString& title, QWidget* parent) : Plot(title, parent) {}

QPointF Waterfall::pixelOf(const PlotMap& map, QPointF value, double depth) {
    const QPointF flat = map.pixelOf(value);
    const double backX = map.area.left() + backLeft * map.area.width() + backWidth * (flat.x() - map.area.left());
    return {std::lerp(flat.x(), backX, depth), flat.y() + (1 - depth) * backLift * map.area.height()};
}

Range Waterfall::viewFor(Range db) {
    const double spanDb = db.width() / (1 - backLift - headroom);
    return {db.lowest - backLift * spanDb, db.highest + headroom * spanDb};
}

void Waterfall::showSlices(std::vector<Slice> slices, Range db, const QString& caption) {
    m_slices = std::make_shared<const Slices>(std::move(slices));
    m_db = db;
    redraw(caption);
}

void Waterfall::showFlat(PlotScene scene) {
    m_slices.reset();
    setScene(std::move(scene));
}

void Waterfall::redraw(const QString& caption) {
    const ColourScale scale = levelScale(m_db, palette());
    const auto draw = [slices = m_slices, scale, colours = palette()](QPainter& painter, const PlotMap& map) {
        painter.setRenderHint(QPainter::Antialiasing);
        paintRoom(painter, map, colours);
        paintSlices(painter, map, *slices, scale, colours);
        paintTimes(painter, map, *slices, colours);
    };
    setScene({.drawing = draw, .caption = caption, .colourScale = scale});
}

void Waterfall::markFrequency(std::optional<double> hz) {
    PlotOverlay overlay;
    if (hz && m_slices) {
        overlay.drawing = [slices = m_slices, hz = *hz, ink = colourOf(curveInk(0), palette())](QPainter& painter,
                                                                                                const PlotMap& map) {
            QPolygonF path;
            for (const Slice& slice : *slices) {
                const double db = std::max(slice.levelsDb.valueAt(hz).value_or(-HUGE_VAL), floorDb(map));
                path << pixelOf(map, {hz, db}, depthOf(*slices, slice.ms));
            }
            painter.setRenderHint(QPainter::Antialiasing);
            painter.setPen(QPen(ink, 2));
            painter.drawPolyline(path);
        };
    }
    setOverlay(QStringLiteral("frequency"), std::move(overlay));
}

void Waterfall::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange && m_slices)
        redraw(QString(state().scene.caption));
    Plot::changeEvent(event);
}

} // namespace rahmonic
