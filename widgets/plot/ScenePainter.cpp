// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/plot/ScenePainter.h"

#include <QPainter>

#include <cmath>

namespace rahmonic {
namespace {

constexpr double labelPaddingPx = 4;
constexpr int labelRows = 3;

} // namespace

QPen qPenOf(const Pen& pen, const QPalette& palette) {
    return {colourOf(pen.ink, palette, pen.opacity), pen.width, pen.style, Qt::FlatCap, Qt::BevelJoin};
}

void ScenePainter::paintBehind(const PlotScene& scene) {
    for (const Picture& picture : scene.pictures) {
        const QRectF target(m_map.pixelOf({picture.x.lowest, picture.y.highest}),
                            m_map.pixelOf({picture.x.highest, picture.y.lowest}));
        m_painter.setRenderHint(QPainter::SmoothPixmapTransform);
        m_painter.drawImage(target, picture.image);
    }
    for (const Shade& shade : scene.shades)
        paint(shade);
    for (const Handle& handle : scene.handles) {
        if (handle.kind == HandleKind::Span)
            m_painter.fillRect(column({handle.x, handle.x + handle.width}),
                               colour(handle.ink, handle.dimmed ? 0.04 : 0.13));
    }
    for (const Ribbon& ribbon : scene.ribbons)
        paint(ribbon);
}

void ScenePainter::paintInFront(const PlotScene& scene, std::optional<int> selectedHandle) {
    paint(scene.drawing);
    for (const Handle& handle : scene.handles)
        paint(handle, handle.id == selectedHandle);
    for (const Guide& guide : scene.guides)
        paint(guide);
    // Where room runs out, the later labels are left out.
    std::vector<Handle> handles = scene.handles;
    std::ranges::stable_partition(handles, [](const Handle& each) { return each.kind == HandleKind::Marker; });
    for (const Handle& handle : handles)
        paintLabel(handle, handle.id == selectedHandle);
    for (const Guide& guide : scene.guides)
        paintLabel(guide);
    for (const Shade& shade : scene.shades)
        paintLabel(shade);
    m_painter.setPen(colour(Ink::Faint));
    m_painter.drawText(m_map.area.adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap, scene.notice);
}

void ScenePainter::paintOverlay(const PlotOverlay& overlay, std::vector<PlacedLabel> labels) {
    m_labels = std::move(labels);
    paint(overlay.drawing);
    QRegion clear(m_map.area.toAlignedRect());
    for (const PlacedLabel& label : m_labels)
        clear -= label.box.toRect();
    m_painter.save();
    m_painter.setClipRegion(clear, Qt::IntersectClip);
    for (const Guide& guide : overlay.guides)
        paint(guide);
    m_painter.restore();
    m_linesPx.clear(); // a label that follows the mouse should not hop about
    for (const Guide& guide : overlay.guides)
        paintLabel(guide);
}

QRectF ScenePainter::column(Range x) const {
    const double left = std::max(m_map.pixelX(x.lowest), m_map.area.left() - 2);
    const double right = std::min(m_map.pixelX(x.highest), m_map.area.right() + 2);
    return {left, m_map.area.top(), std::max(right - left, 0.0), m_map.area.height()};
}

QSizeF ScenePainter::sizeOf(const QString& label) const {
    const QFontMetrics metrics = m_painter.fontMetrics();
    return {metrics.horizontalAdvance(label) + 2 * labelPaddingPx, metrics.height() + 1.0};
}

std::optional<QRectF> ScenePainter::placeLabel(const std::vector<QRectF>& places, std::optional<int> handle) {
    for (const bool mayCoverLines : {false, true}) {
        for (const QRectF& box : places) {
            const auto overlaps = [&](const PlacedLabel& other) { return other.box.intersects(box); };
            const auto crosses = [&](double x) { return x > box.left() + 1 && x < box.right() - 1; };
            if (m_map.area.contains(box) && std::ranges::none_of(m_labels, overlaps) &&
                (mayCoverLines || std::ranges::none_of(m_linesPx, crosses))) {
                m_labels.push_back({box, handle});
                return box;
            }
        }
    }
    return std::nullopt;
}

std::vector<QRectF> ScenePainter::placesBeside(const QString& text, double x) const {
    const QSizeF size = sizeOf(text);
    std::vector<QRectF> places;
    for (int row = 0; row < labelRows && !text.isEmpty(); ++row) {
        const double top = m_map.area.top() + 1 + row * (size.height() + 1);
        places.emplace_back(QPointF(x, top), size);
        places.emplace_back(QPointF(x - size.width(), top), size);
    }
    return places;
}

void ScenePainter::paintLabel(std::optional<QRectF> box, const QString& text, const QColor& ink, const QColor& ground) {
    if (!box)
        return;
    m_painter.fillRect(*box, ground);
    m_painter.setPen(ink);
    m_painter.drawText(*box, Qt::AlignCenter, text);
}

void ScenePainter::paintLabel(const Shade& shade) {
    const QRectF box = column(shade.x);
    if (shade.label.isEmpty() || sizeOf(shade.label).width() > box.width())
        return;
    paintLabel(placeLabel(placesBeside(shade.label, std::max(box.left(), m_map.area.left()) + 2)), shade.label,
               colour(shade.ink), Qt::transparent);
}

void ScenePainter::paintLabel(const Guide& guide) {
    if (guide.label.isEmpty())
        return;
    const QRectF above({m_map.area.left() + 1, m_map.pixelY(guide.at) - sizeOf(guide.label).height() - 1},
                       sizeOf(guide.label));
    const auto places = guide.orientation == Qt::Vertical ? placesBeside(guide.label, m_map.pixelX(guide.at) + 1)
                                                          : std::vector{above, above.translated(0, above.height() + 2)};
    paintLabel(placeLabel(places), guide.label, colour(guide.pen.ink), colour(Ink::Paper, 0.9));
}

void ScenePainter::paintLabel(const Handle& handle, bool selected) {
    const double left = m_map.pixelX(handle.x);
    if (handle.kind == HandleKind::Point || m_map.pixelX(handle.x + handle.width) < m_map.area.left())
        return;
    std::vector<QRectF> places = placesBeside(handle.label, std::max(left, m_map.area.left()));
    if (handle.kind == HandleKind::Span) { // at its left, it would seem to be its neighbour's
        std::erase_if(places, [&](const QRectF& place) { return place.left() < left - 1; });
        for (QRectF& place : places)
            place.moveRight(left > m_map.area.right() ? place.right() : std::min(place.right(), m_map.area.right()));
    }
    const QColor ink = colour(handle.ink, handle.dimmed ? 0.45 : 1);
    const bool solid = selected || handle.kind == HandleKind::Marker; // spans come in crowds
    paintLabel(placeLabel(places, handle.id), handle.label, solid ? colour(Ink::Paper) : ink,
               solid ? ink : colour(Ink::Paper));
}

void ScenePainter::paint(const Shade& shade) {
    const QRectF box = column(shade.x);
    if (box.isEmpty())
        return;
    m_painter.fillRect(box, shade.hatched ? QBrush(colour(shade.ink, 0.35), Qt::BDiagPattern)
                                          : QBrush(colour(shade.ink, shadeOpacity)));
}

void ScenePainter::paint(const Ribbon& ribbon) {
    QPolygonF outline;
    const auto add = [&](const Series& series, std::size_t i) {
        if (std::isfinite(series.y(i)))
            outline << m_map.pixelOf({series.x(i), series.y(i)});
    };
    for (std::size_t i = 0; i < ribbon.high.size(); ++i)
        add(ribbon.high, i);
    for (std::size_t i = ribbon.low.size(); i-- > 0;)
        add(ribbon.low, i);
    m_painter.save();
    // Smoothing a faint edge takes longer than all the curves, and shows only in a magnified picture.
    m_painter.setRenderHint(QPainter::Antialiasing, m_painter.worldTransform().isScaling());
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(colour(ribbon.ink, ribbonOpacity));
    m_painter.drawPolygon(outline);
    m_painter.restore();
}

void ScenePainter::paint(const Guide& guide) {
    const QRectF& area = m_map.area;
    m_painter.setPen(qPenOf(guide.pen, m_palette));
    if (guide.orientation == Qt::Horizontal) {
        const double y = m_map.pixelY(guide.at);
        m_painter.drawLine(QLineF(area.left(), y, area.right(), y));
        return;
    }
    const double x = m_map.pixelX(guide.at);
    if (x < area.left() || x > area.right())
        return;
    m_painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
    m_linesPx.push_back(x);
}

void ScenePainter::paint(const Handle& handle, bool selected) {
    const QRectF& area = m_map.area;
    const QColor ink = colour(handle.ink, handle.dimmed ? 0.45 : 1);
    const double left = m_map.pixelX(handle.x);
    const double right = m_map.pixelX(handle.x + handle.width);
    if (right < area.left() || left > area.right())
        return;
    if (handle.kind == HandleKind::Point) {
        m_painter.save();
        m_painter.setRenderHint(QPainter::Antialiasing);
        m_painter.setPen(QPen(ink, 2));
        m_painter.setBrush(selected ? ink : colour(Ink::Paper));
        m_painter.drawEllipse(QPointF(left, m_map.pixelY(handle.y)), 4.5, 4.5);
        m_painter.restore();
        return;
    }
    const bool marker = handle.kind == HandleKind::Marker;
    m_painter.setPen(QPen(marker || selected ? ink : colour(handle.ink, 0.45), (marker ? 2 : 1) + (selected ? 1 : 0)));
    m_painter.drawLine(QLineF(left, area.top(), left, area.bottom()));
    if (handle.kind == HandleKind::Span)
        m_painter.drawLine(QLineF(right, area.top(), right, area.bottom()));
    if (marker)
        m_linesPx.push_back(left);
}

void ScenePainter::paint(const Drawing& drawing) {
    if (!drawing)
        return;
    m_painter.save();
    drawing(m_painter, m_map);
    m_painter.restore();
}

} // namespace rahmonic
