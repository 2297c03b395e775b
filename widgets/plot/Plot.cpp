// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/plot/Plot.h"

#include "widgets/plot/AxisText.h"
#include "widgets/plot/LimitsForm.h"
#include "widgets/plot/PictureDialog.h"
#include "widgets/plot/PlotFit.h"
#include "widgets/plot/PlotGestures.h"
#include "widgets/plot/PlotPicture.h"
#include "widgets/plot/PlotTables.h"
#include "widgets/style/Icons.h"
#include "widgets/style/Text.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QMenu>
#include <QScreen>
#include <QSplitter>
#include <QToolButton>

#include <cmath>

namespace rahmonic {

Plot::Plot(const QString& title, QWidget* parent)
    : QWidget(parent), m_canvas(new PlotCanvas(m_state, this)), m_title(plainLabel()), m_tools(new QHBoxLayout),
      m_limits(iconButton(Icon::Unlocked, tr("Type or lock the limits"))),
      m_maximise(iconButton(Icon::Maximise, tr("Maximise or restore this pane"))) {
    QFont bold = m_title->font();
    bold.setBold(true);
    m_title->setFont(bold);
    m_title->setWordWrap(false);
    m_title->setMinimumWidth(30);
    setTitle(title);

    auto* fit = iconButton(Icon::Fit, tr("Fit the view to the data (Home)"));
    connect(fit, &QToolButton::clicked, this, &Plot::resetView);
    connect(m_limits, &QToolButton::clicked, this, &Plot::askForLimits);
    m_maximise->setCheckable(true);
    connect(m_maximise, &QToolButton::toggled, this, &Plot::setMaximised);

    auto* header = new QHBoxLayout;
    header->setContentsMargins(6, 1, 2, 1);
    header->setSpacing(2);
    header->addWidget(m_title);
    header->addStretch();
    header->addLayout(m_tools);
    header->addWidget(m_limits);
    header->addWidget(fit);
    header->addWidget(m_maximise);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(header);
    layout->addWidget(canvas(), 1);

    canvas()->setMinimumSize(120, 70);
    canvas()->setFocusPolicy(Qt::StrongFocus);
    canvas()->setAccessibleDescription(tr("Drag to pan, and turn the wheel to zoom. Page Up and Page Down choose a "
                                          "handle, and the arrow keys move it."));
    new PlotGestures(*this);
}

Plot::~Plot() {
    // Both read m_state, which goes before the children would.
    delete canvas();
    delete m_canvas;
}

void Plot::setTitle(const QString& title) {
    m_title->setText(title);
    canvas()->setAccessibleName(title);
}

void Plot::addTool(QWidget* tool) {
    m_tools->addWidget(tool);
}

void Plot::setAxes(const Axis& x, const Axis& y) {
    if (x == m_state.xAxis && y == m_state.yAxis)
        return;
    if (quantityOf(x) != quantityOf(m_state.xAxis))
        m_state.pinnedX.reset();
    m_state.xAxis = x;
    m_state.yAxis = y;
    const auto viewOf = [this](Qt::Orientation axis, Range otherwise) {
        return hold(axis) == Hold::None ? otherwise : m_holds.at(holdKey(axis)).view;
    };
    moveView(viewOf(Qt::Horizontal, m_state.x), viewOf(Qt::Vertical, m_state.y));
    showLock();
    m_canvas->redraw();
}

void Plot::setScene(PlotScene scene) {
    m_state.scene = std::move(scene);
    if (m_autoFit)
        fitHeight();
    m_canvas->redraw();
}

void Plot::setOverlay(const QString& key, PlotOverlay overlay) {
    PlotOverlay& shown = m_state.overlays[key];
    const auto blank = [](const PlotOverlay& one) { return one.guides.empty() && !one.drawing; };
    if (blank(shown) && blank(overlay))
        return;
    shown = std::move(overlay);
    m_canvas->redrawOverlay();
}

void Plot::setView(Range x, Range y) {
    moveView(hold(Qt::Horizontal) == Hold::Locked ? m_state.x : x, hold(Qt::Vertical) == Hold::Locked ? m_state.y : y);
}

void Plot::moveView(Range x, Range y) {
    if (!std::isfinite(x.width()) || !std::isfinite(y.width()))
        return;
    const Range oldX = std::exchange(m_state.x, keptInside(x, m_state.xAxis));
    const Range oldY = std::exchange(m_state.y, keptInside(y, m_state.yAxis));
    m_holds[holdKey(Qt::Horizontal)].view = m_state.x;
    m_holds[holdKey(Qt::Vertical)].view = m_state.y;
    if (oldY != m_state.y) {
        m_canvas->redraw();
        emit yViewChanged(m_state.y);
    }
    if (oldX != m_state.x) {
        m_canvas->redraw();
        if (m_autoFit)
            fitHeight();
        emit xViewChanged(m_state.x);
    }
}

void Plot::setHome(std::optional<Range> x, std::optional<Range> y) {
    m_homeX = x;
    m_homeY = y;
}

void Plot::fitToData() {
    setXView(m_homeX ? *m_homeX : fittedWidth(m_state).value_or(m_state.x));
    fitHeight();
}

void Plot::fitHeight() {
    const Range fitted = m_homeY ? *m_homeY : fittedHeight(m_state).value_or(m_state.y);
    setYView(hold(Qt::Vertical) == Hold::None ? fitted : slidToCurves(m_state, fitted));
}

Plot::HoldKey Plot::holdKey(Qt::Orientation axis) const {
    const Axis& shown = axis == Qt::Vertical ? m_state.yAxis : m_state.xAxis;
    return {axis, quantityOf(shown), shown.logarithmic};
}

Hold Plot::hold(Qt::Orientation axis) const {
    const auto found = m_holds.find(holdKey(axis));
    return found == m_holds.end() ? Hold::None : found->second.hold;
}

void Plot::setHold(Qt::Orientation axis, Hold hold) {
    // Only a lock holds x: another file's arrival lies elsewhere, and linked panes follow each other.
    const bool vertical = axis == Qt::Vertical;
    m_holds[holdKey(axis)] = {vertical || hold == Hold::Locked ? hold : Hold::None, vertical ? m_state.y : m_state.x};
    showLock();
}

void Plot::showLock() {
    const bool locked = hold(Qt::Vertical) == Hold::Locked || hold(Qt::Horizontal) == Hold::Locked;
    m_limits->setIcon(iconOf(locked ? Icon::Locked : Icon::Unlocked));
    m_limits->setAutoRaise(!locked);
}

void Plot::typeLimits(Qt::Orientation axis, Range view) {
    setHold(axis, std::max(hold(axis), Hold::ByHand));
    moveView(axis == Qt::Horizontal ? view : m_state.x, axis == Qt::Vertical ? view : m_state.y);
}

void Plot::zoom(QPointF aroundPixel, double factorX, double factorY) {
    const PlotMap from = map();
    std::optional<Range> width = fittedWidth(m_state);
    widen(width, m_homeX);
    PlotState whole = m_state;
    whole.x = width.value_or(m_state.x);
    std::optional<Range> height = fittedHeight(whole);
    widen(height, m_homeY);
    factorX = allowedZoom(m_state.xAxis, m_state.x, width, factorX);
    factorY = allowedZoom(m_state.yAxis, m_state.y, height, factorY);
    if (factorY != 1)
        setHold(Qt::Vertical, std::max(hold(Qt::Vertical), Hold::ByHand));
    const auto x = [&](double edge) { return from.valueX(std::lerp(aroundPixel.x(), edge, factorX)); };
    const auto y = [&](double edge) { return from.valueY(std::lerp(aroundPixel.y(), edge, factorY)); };
    setView(factorX == 1 ? from.x : Range{x(from.area.left()), x(from.area.right())},
            factorY == 1 ? from.y : Range{y(from.area.bottom()), y(from.area.top())});
}

void Plot::resetView() {
    if (hold(Qt::Vertical) == Hold::ByHand)
        setHold(Qt::Vertical, Hold::None);
    fitToData();
}

void Plot::toggleCurve(const CurveKey& key) {
    if (m_state.hidden.erase(key) == 0)
        m_state.hidden.insert(key);
    setScene(m_state.scene);
}

void Plot::scrollLegend(int rows) {
    m_state.firstLegendRow = std::clamp(m_state.firstLegendRow + rows, 0, legend().lastFirstRow());
    m_canvas->redraw();
}

void Plot::setCursorX(std::optional<double> x) {
    if (std::exchange(m_state.cursorX, x) != x)
        m_canvas->redrawOverlay();
}

void Plot::pinCursor(std::optional<double> x) {
    if (std::exchange(m_state.pinnedX, x) == x)
        return;
    m_canvas->redrawOverlay();
    emit pinMoved();
}

void Plot::askForLimits() {
    auto* form = new LimitsForm(*this);
    QRect place({}, form->sizeHint().expandedTo(form->minimumSize()));
    place.moveTopRight(m_limits->mapToGlobal(m_limits->rect().bottomRight()));
    const QRect room = screen()->availableGeometry();
    place.moveBottom(std::min(place.bottom(), room.bottom()));
    place.moveLeft(std::max(place.left(), room.left()));
    form->setGeometry(place);
    form->show();
    form->findChild<NumberField*>()->setFocus(Qt::TabFocusReason);
}

void Plot::setAutoFit(bool on) {
    m_autoFit = on;
    if (on)
        fitHeight();
}

void Plot::selectHandle(std::optional<int> id) {
    if (std::exchange(m_state.selectedHandle, id) != id)
        m_canvas->redraw();
}

PictureSettings Plot::pictureSettings() const {
    const QString usual = m_subject.isEmpty() ? m_title->text() : m_subject + QStringLiteral(": ") + m_title->text();
    return {m_pictureTitle.value_or(usual), rememberedPictureSize()};
}

void Plot::forgetChoices() {
    m_pictureTitle.reset();
    m_holds.clear();
    showLock();
    while (!m_state.hidden.empty())
        toggleCurve(CurveKey(*m_state.hidden.begin()));
}

void Plot::copyPicture() const {
    QGuiApplication::clipboard()->setImage(pictureOf(m_state, palette(), pictureSettings()));
}

Plot* Plot::foremostIn(const QWidget& window) {
    QList<Plot*> plots = window.findChildren<Plot*>();
    plots.removeIf([&](const Plot* plot) { return !plot->isVisible() || plot->window() != &window; });
    const auto found = std::ranges::max_element(plots, {}, [](const Plot* plot) {
        return std::tuple(plot->underMouse(), plot->canvas()->hasFocus(), plot->width() * plot->height());
    });
    return found == plots.end() ? nullptr : *found;
}

void Plot::addCurveEntries(QMenu& menu) {
    QMenu* curves = menu.addMenu(tr("&Show"));
    for (const CurveKey& key : hideableIn(m_state.scene)) {
        QAction* entry = curves->addAction(plainMenuText(key.first), this, [this, key] { toggleCurve(key); });
        entry->setCheckable(true);
        entry->setChecked(!m_state.hidden.contains(key));
    }
    curves->setEnabled(!curves->isEmpty());
}

void Plot::showMenu(QPoint at, std::optional<int> handle) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    emit menuOpening(menu, map().valueOf(at), handle);
    menu->addSeparator();
    menu->addAction(tr("&Fit to Data"), this, &Plot::resetView);
    QAction* automatic = menu->addAction(tr("Fit the Height &Automatically"), this, [this](bool on) {
        if (on)
            setHold(Qt::Vertical, Hold::None);
        setAutoFit(on);
    });
    automatic->setCheckable(true);
    automatic->setChecked(m_autoFit && hold(Qt::Vertical) == Hold::None);
    menu->addAction(tr("&Limits…"), this, &Plot::askForLimits);
    menu->addSeparator();
    addCurveEntries(*menu);
    menu->addAction(tr("P&in a Cursor Here"), this,
                    [this, x = m_state.x.clamp(map().valueX(at.x()))] { pinCursor(x); });
    if (m_state.pinnedX)
        menu->addAction(tr("&Unpin the Cursor"), this, [this] { pinCursor({}); });
    menu->addSeparator();
    menu->addAction(tr("&Copy Picture"), this, &Plot::copyPicture);
    menu->addAction(tr("&Picture…"), this, [this] { (new PictureDialog(*this))->open(); });
    const std::vector<NamedTable> tables = tablesOf(m_state);
    const auto exportCurves = [this, tables] { (new TableExport(m_title->text(), tables, this))->open(); };
    menu->addAction(tr("&Export Curves…"), this, exportCurves)->setEnabled(!tables.empty());
    menu->popup(canvas()->mapToGlobal(at));
}

void Plot::showEvent(QShowEvent* event) {
    m_maximise->setVisible(qobject_cast<QSplitter*>(parentWidget()) != nullptr);
    QWidget::showEvent(event);
}

void Plot::setMaximised(bool on) {
    m_maximise->setIcon(iconOf(on ? Icon::Restore : Icon::Maximise));
    for (const QPointer<QWidget>& pane : std::exchange(m_hiddenPanes, {})) {
        if (pane)
            pane->show();
    }
    QWidget* kept = this;
    while (auto* splitter = on ? qobject_cast<QSplitter*>(kept->parentWidget()) : nullptr) {
        for (int i = 0; i < splitter->count(); ++i) {
            if (QWidget* pane = splitter->widget(i); pane != kept && !pane->isHidden()) {
                pane->hide();
                m_hiddenPanes << pane;
            }
        }
        kept = splitter;
    }
}

} // namespace rahmonic
