// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/plot/PlotGestures.h"

#include "widgets/plot/Plot.h"
#include "widgets/style/Text.h"

#include <QMouseEvent>
#include <QToolTip>

#include <cmath>

namespace rahmonic {
namespace {

constexpr double reachPx = 6;
constexpr double clickSlackPx = 3;
constexpr double zoomPerNotch = 0.8;

} // namespace

PlotGestures::PlotGestures(Plot& plot) : QObject(plot.canvas()), m_plot(plot), m_canvas(plot.canvas()) {
    m_canvas->setMouseTracking(true);
    m_canvas->installEventFilter(this);
}

bool PlotGestures::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::MouseButtonPress:
        press(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::MouseMove:
        move(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::MouseButtonRelease:
        release();
        return true;
    case QEvent::MouseButtonDblClick:
        doubleClick(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::Wheel:
        wheel(*static_cast<QWheelEvent*>(event));
        return true;
    case QEvent::KeyPress:
        return key(*static_cast<QKeyEvent*>(event));
    case QEvent::ContextMenu: {
        const QPoint at = static_cast<QContextMenuEvent*>(event)->pos();
        const auto grip = gripAt(at);
        m_plot.showMenu(at, grip ? std::optional(grip->handle.id) : std::nullopt);
        return true;
    }
    case QEvent::ToolTip: {
        const auto& help = *static_cast<QHelpEvent*>(event);
        const Legend::Entry* entry = m_plot.legend().entryAt(help.pos());
        const QString tip = Plot::tr("%1\nA click hides or shows it.");
        QToolTip::showText(help.globalPos(), entry != nullptr ? plainToolTip(tip.arg(entry->key.first)) : QString());
        return true;
    }
    case QEvent::Leave:
        hover({});
        return false;
    case QEvent::Resize:
        // Queued, since the canvas lays itself out only after this filter.
        QMetaObject::invokeMethod(&m_plot, &Plot::resized, Qt::QueuedConnection);
        return false;
    default:
        return false;
    }
}

std::optional<PlotGestures::Grip> PlotGestures::gripAt(QPointF pixel) const {
    const PlotMap map = m_plot.map();
    if (!map.area.adjusted(-reachPx, -reachPx, reachPx, 0).contains(pixel))
        return std::nullopt;
    std::optional<Grip> best;
    double bestDistance = HUGE_VAL;
    const auto offer = [&](const Handle& handle, Part part, double distance, bool inReach) {
        if (inReach && distance < bestDistance) {
            bestDistance = distance;
            best = {handle, part};
        }
    };
    for (const Handle& handle : m_plot.state().scene.handles) {
        const double left = pixel.x() - map.pixelX(handle.x);
        const double right = pixel.x() - map.pixelX(handle.x + handle.width);
        if (handle.kind == HandleKind::Point) {
            const double distance = std::hypot(left, pixel.y() - map.pixelY(handle.y));
            offer(handle, Part::Whole, distance, distance < 1.5 * reachPx);
            continue;
        }
        // A narrow span is resized from outside, so that its middle still moves it.
        const bool inside = left >= -1 && right <= 1;
        if (handle.kind == HandleKind::Marker) {
            offer(handle, Part::Whole, std::abs(left), std::abs(left) < reachPx);
        } else if (!inside || left - right > 3 * reachPx) {
            offer(handle, Part::Left, std::abs(left), std::abs(left) < reachPx);
            offer(handle, Part::Right, std::abs(right), std::abs(right) < reachPx);
        }
        const bool onLabel = std::ranges::any_of(m_plot.labels(), [&](const PlacedLabel& label) {
            return label.handle == handle.id && label.box.contains(pixel);
        });
        offer(handle, Part::Whole, reachPx + left - right, inside);
        offer(handle, Part::Whole, reachPx, onLabel);
    }
    return best;
}

void PlotGestures::press(const QMouseEvent& event) {
    if (event.button() != Qt::LeftButton && event.button() != Qt::MiddleButton)
        return;
    if (const Legend::Entry* entry = m_plot.legend().entryAt(event.position())) {
        m_plot.toggleCurve(CurveKey(entry->key));
        return;
    }
    const bool pins = event.modifiers().testFlag(Qt::ControlModifier);
    const bool marksRegion = m_plot.selectable() && event.modifiers().testFlag(Qt::ShiftModifier);
    const auto grip =
        event.button() == Qt::LeftButton && !marksRegion && !pins ? gripAt(event.position()) : std::nullopt;
    m_press = {event.position(), m_plot.map(), grip, marksRegion, pins};
    m_plot.selectHandle(grip ? std::optional(grip->handle.id) : std::nullopt);
    if (grip)
        emit m_plot.handleSelected(grip->handle.id);
}

void PlotGestures::move(const QMouseEvent& event) {
    const QPointF pixel = event.position();
    if (m_press && event.buttons() != Qt::NoButton) {
        if (!m_press->moved && (pixel - m_press->pixel).manhattanLength() >= clickSlackPx) {
            m_press->moved = true;
            hover({});
        }
        if (m_press->moved)
            drag(pixel);
        return;
    }
    const auto grip = gripAt(pixel);
    const bool edge = grip && (grip->part != Part::Whole || grip->handle.kind == HandleKind::Marker);
    const bool onLegend = m_plot.legend().entryAt(pixel) != nullptr;
    m_canvas->setCursor(edge       ? Qt::SplitHCursor
                        : grip     ? Qt::SizeAllCursor
                        : onLegend ? Qt::PointingHandCursor
                                   : Qt::CrossCursor);
    if (const PlotMap map = m_plot.map(); map.area.contains(pixel))
        hover(map.valueOf(pixel));
    else
        hover({});
}

void PlotGestures::hover(std::optional<QPointF> at) {
    m_plot.setCursorX(at ? std::optional(at->x()) : std::nullopt);
    if (at)
        emit m_plot.hovered(*at);
    else
        emit m_plot.hoverEnded();
}

void PlotGestures::doubleClick(const QMouseEvent& event) {
    const PlotMap map = m_plot.map();
    if (m_plot.legend().entryAt(event.position()) != nullptr || event.modifiers().testFlag(Qt::ControlModifier))
        press(event);
    else if (map.area.contains(event.position()))
        emit m_plot.doubleClicked(map.valueOf(event.position()));
    else
        m_plot.askForLimits();
}

void PlotGestures::drag(QPointF pixel) {
    const Press press = *m_press;
    const PlotMap& map = press.map;
    QPointF by = pixel - press.pixel;
    if (press.marksRegion) {
        const QRectF region = QRectF(map.valueOf(press.pixel), map.valueOf(pixel)).normalized();
        emit m_plot.regionDragged({region.left(), region.right()}, {region.top(), region.bottom()});
    } else if (press.grip) {
        Handle wanted = press.grip->handle;
        const auto moved = [&](double x) { return map.valueX(map.pixelX(x) + by.x()); };
        const double right = wanted.x + wanted.width;
        const double newRight = press.grip->part == Part::Left ? right : moved(right);
        if (press.grip->part != Part::Right)
            wanted.x = std::min(moved(wanted.x), newRight);
        wanted.width = std::max(newRight - wanted.x, 0.0);
        if (wanted.kind == HandleKind::Point)
            wanted.y = map.valueY(map.pixelY(wanted.y) + by.y());
        emit m_plot.handleMoved(wanted);
    } else {
        // A drag on an axis moves that one alone.
        if (press.pixel.x() < map.area.left()) {
            by.setX(0);
            m_plot.setHold(Qt::Vertical, std::max(m_plot.hold(Qt::Vertical), Hold::ByHand));
        } else if (press.pixel.y() > map.area.bottom() ||
                   (m_plot.autoFit() && m_plot.hold(Qt::Vertical) == Hold::None)) {
            by.setY(0);
        }
        m_canvas->setCursor(Qt::ClosedHandCursor);
        pan(map, by);
    }
}

void PlotGestures::release() {
    const std::optional<Press> press = std::exchange(m_press, std::nullopt);
    if (press && press->grip && !press->moved)
        emit m_plot.handleClicked(press->grip->handle.id, press->map.valueOf(press->pixel));
    if (!press || press->grip)
        return;
    m_canvas->setCursor(Qt::CrossCursor);
    if (press->moved || !press->map.area.contains(press->pixel))
        return;
    const QPointF at = press->map.valueOf(press->pixel);
    const std::optional<double> pinned = m_plot.state().pinnedX;
    if (!press->pins)
        emit m_plot.clicked(at);
    else if (pinned && std::abs(press->map.pixelX(*pinned) - press->pixel.x()) < reachPx)
        m_plot.pinCursor({});
    else
        m_plot.pinCursor(at.x());
}

void PlotGestures::wheel(const QWheelEvent& event) {
    const bool vertical = event.position().x() < m_plot.map().area.left() ||
                          event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier);
    const QPoint delta = event.angleDelta();
    if (event.position().x() > m_canvas->width() - m_plot.legend().rightPx()) {
        m_plot.scrollLegend(-qRound(delta.y() / 40.0));
        return;
    }
    if (!vertical && std::abs(delta.x()) > std::abs(delta.y())) {
        pan(m_plot.map(), {delta.x() / 3.0, 0});
        return;
    }
    const double factor = std::pow(zoomPerNotch, (delta.x() + delta.y()) / 120.0);
    m_plot.zoom(event.position(), vertical ? 1 : factor, vertical ? factor : 1);
}

bool PlotGestures::key(const QKeyEvent& event) {
    const bool shift = event.modifiers().testFlag(Qt::ShiftModifier);
    const std::optional<int> selected = m_plot.state().selectedHandle;
    switch (event.key()) {
    case Qt::Key_Left:
    case Qt::Key_Right:
        arrow({event.key() == Qt::Key_Left ? -1 : 1, 0}, shift);
        return true;
    case Qt::Key_Up:
    case Qt::Key_Down:
        arrow({0, event.key() == Qt::Key_Up ? -1 : 1}, shift);
        return true;
    case Qt::Key_PageUp:
    case Qt::Key_PageDown:
        selectNext(event.key() == Qt::Key_PageUp ? -1 : 1);
        return true;
    case Qt::Key_Plus:
    case Qt::Key_Equal:
    case Qt::Key_Minus:
        m_plot.zoom(m_plot.map().area.center(), event.key() == Qt::Key_Minus ? 1 / zoomPerNotch : zoomPerNotch, 1);
        return true;
    case Qt::Key_Home:
        m_plot.resetView();
        return true;
    case Qt::Key_Delete:
    case Qt::Key_Backspace:
        if (selected)
            emit m_plot.handleRemovalRequested(*selected);
        return selected.has_value();
    case Qt::Key_Escape:
        m_plot.pinCursor({});
        m_plot.selectHandle(std::nullopt);
        return false;
    default:
        return false;
    }
}

void PlotGestures::arrow(QPoint direction, bool far) {
    const PlotMap map = m_plot.map();
    const std::vector<Handle>& handles = m_plot.state().scene.handles;
    const auto selected = std::ranges::find(handles, m_plot.state().selectedHandle, &Handle::id);
    const QPointF steps = direction * (far ? 10 : 1);
    if (selected == handles.end()) {
        pan(map, -20 * steps);
        return;
    }
    Handle wanted = *selected;
    const double step = wanted.keyStep > 0 ? wanted.keyStep : map.valueX(map.pixelX(wanted.x) + 1) - wanted.x;
    wanted.x += steps.x() * step;
    if (wanted.kind == HandleKind::Point) {
        wanted.y = map.valueY(map.pixelY(wanted.y) + steps.y());
    } else if (wanted.kind == HandleKind::Span) { // up widens it about its middle
        const double growth = std::max(-steps.y() * step, -wanted.width / 2);
        wanted.x -= growth;
        wanted.width += 2 * growth;
    }
    emit m_plot.handleMoved(wanted);
}

void PlotGestures::selectNext(int direction) {
    const std::vector<Handle>& handles = m_plot.state().scene.handles;
    if (handles.empty())
        return;
    const auto count = std::ssize(handles);
    const auto index = std::ranges::find(handles, m_plot.state().selectedHandle, &Handle::id) - handles.begin();
    const auto next = index == count && direction > 0 ? 0 : (index + direction + count) % count;
    const int id = handles[static_cast<std::size_t>(next)].id;
    m_plot.selectHandle(id);
    emit m_plot.handleSelected(id);
}

void PlotGestures::pan(const PlotMap& from, QPointF byPixels) {
    const QRectF area = from.area.translated(-byPixels);
    m_plot.setView(byPixels.x() == 0 ? from.x : Range{from.valueX(area.left()), from.valueX(area.right())},
                   byPixels.y() == 0 ? m_plot.yView() : Range{from.valueY(area.bottom()), from.valueY(area.top())});
}

} // namespace rahmonic
