// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/plot/PlotCanvas.h"

#include "widgets/plot/AxisText.h"
#include "widgets/plot/Ticks.h"
#include "widgets/plot/TracePainter.h"
#include "widgets/style/Text.h"

#include <qcustomplot.h>

#include <span>

namespace rahmonic {
namespace {

enum class Reach { Area, Canvas };

class PaintedLayer : public QCPLayerable {
public:
    PaintedLayer(QCustomPlot* plot, const QString& layer, Reach reach, std::function<void(QCPPainter&)> paint)
        : QCPLayerable(plot, layer), m_reach(reach), m_paint(std::move(paint)) {}

protected:
    QRect clipRect() const override {
        return m_reach == Reach::Area ? parentPlot()->axisRect()->rect() : parentPlot()->viewport();
    }
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(false); }
    void draw(QCPPainter* painter) override {
        painter->setFont(parentPlot()->xAxis->tickLabelFont());
        m_paint(*painter);
    }

private:
    Reach m_reach;
    std::function<void(QCPPainter&)> m_paint;
};

class GivenTicks : public QCPAxisTicker {
public:
    explicit GivenTicks(std::function<std::vector<Tick>()> ticks) : m_ticks(std::move(ticks)) {}

    void generate(const QCPRange& /*range*/, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/,
                  QVector<double>& major, QVector<double>* minor, QVector<QString>* labels) override {
        QVector<double> minors;
        QVector<QString> texts;
        major.clear();
        for (const Tick& tick : m_ticks()) {
            (tick.label.isEmpty() ? minors : major) << tick.at;
            if (!tick.label.isEmpty())
                texts << tick.label;
        }
        if (minor != nullptr)
            *minor = minors;
        if (labels != nullptr)
            *labels = texts;
    }

private:
    std::function<std::vector<Tick>()> m_ticks;
};

/// Copies are told at once, and different curves by their first points.
bool samePoints(const Series& first, const Series& second) {
    if (first == second || first.size() != second.size())
        return first == second;
    for (std::size_t i = 0; i < first.size(); ++i) {
        const bool gaps = std::isnan(first.y(i)) && std::isnan(second.y(i));
        if ((first.y(i) != second.y(i) && !gaps) || first.x(i) != second.x(i))
            return false;
    }
    return true;
}

/// A faint first trace, such as the whole file, and a crowd of other files after it are the costliest to draw and
/// seldom change. They go with the grid.
std::span<const Trace> backdropOf(const PlotScene& scene) {
    if (!scene.pictures.empty() || scene.traces.empty())
        return {};
    auto end = scene.traces.begin() + (scene.traces.front().pen.ink == Ink::Faint ? 1 : 0);
    if (isCrowded(scene))
        end = std::find_if(end, scene.traces.end(),
                           [](const Trace& each) { return each.pen.width <= 1 || each.pen.width > Pen{}.width; });
    return {scene.traces.begin(), end};
}

bool sameBackdrop(const PlotScene& first, const PlotScene& second) {
    return isCrowded(first) == isCrowded(second) &&
           std::ranges::equal(backdropOf(first), backdropOf(second), [](const Trace& one, const Trace& other) {
               return one.pen == other.pen && one.style == other.style && samePoints(one.series, other.series);
           });
}

/// An axis that was never given a view has nothing to say.
std::vector<Tick> ticksIfSet(const PlotScene& scene, Range view, std::vector<Tick> ticks) {
    const bool empty = scene.traces.empty() && scene.pictures.empty() && scene.handles.empty() && !scene.drawing;
    return empty && view == PlotState{}.y ? std::vector<Tick>() : std::move(ticks);
}

/// At the right end of `row`. Returns the width that it took.
double paintColourKey(QPainter& painter, QRectF row, const ColourScale& scale) {
    constexpr double barPx = 90;
    const double right = row.right();
    const auto write = [&](const QString& text) {
        painter.drawText(row, Qt::AlignRight | Qt::AlignVCenter, text);
        row.setRight(row.right() - painter.fontMetrics().horizontalAdvance(text) - 4);
    };
    write(numberText(scale.db.highest, 0) + QStringLiteral(" dB"));
    const QRectF bar(row.right() - barPx, row.center().y() - 4, barPx, 8);
    for (qsizetype i = 0; i < scale.colours.size(); ++i) {
        const double left = barPx * static_cast<double>(i) / static_cast<double>(scale.colours.size());
        painter.fillRect(bar.adjusted(left, 0, 0, 0), QColor(scale.colours[i]));
    }
    row.setRight(bar.left() - 4);
    write(numberText(scale.db.lowest, 0));
    return right - row.right() + 12;
}

QFont titleFont(QFont font) {
    font.setPointSizeF(1.25 * font.pointSizeF());
    font.setBold(true);
    return font;
}

} // namespace

PlotCanvas::PlotCanvas(const PlotState& state, QWidget* parent)
    : QObject(parent), m_state(state), m_plot(new QCustomPlot(parent)) {
    m_plot->axisRect()->setMinimumMargins({46, 0, 0, 0});
    m_plot->xAxis->setTicker(QSharedPointer<GivenTicks>::create([this] {
        const int digitPx = QFontMetrics(m_plot->xAxis->tickLabelFont()).horizontalAdvance(u'0');
        const int lengthPx = m_plot->viewport().width() - m_legend.rightPx() - 60;
        return ticksIfSet(m_shown, m_state.x, ticksOf(m_state.xAxis, m_state.x, lengthPx, 48, digitPx));
    }));
    const auto heightPx = [this] { return m_plot->viewport().height() - m_legend.bottomPx() - 26; };
    m_plot->yAxis->setTicker(QSharedPointer<GivenTicks>::create(
        [=, this] { return ticksIfSet(m_shown, m_state.y, ticksOf(m_state.yAxis, m_state.y, heightPx(), 26)); }));
    m_plot->yAxis2->setTicker(QSharedPointer<GivenTicks>::create([=, this] {
        const std::optional<RightAxis>& right = m_shown.rightAxis;
        return right ? ticksOf(right->axis, right->view, heightPx(), 26) : std::vector<Tick>();
    }));
    addLayers();
    connect(m_plot, &QCustomPlot::beforeReplot, this, &PlotCanvas::applyState);
    connect(m_plot, &QCustomPlot::afterLayout, this, [this] { m_drawnMap = map(); });
    m_plot->installEventFilter(this);
    applyPalette();
}

/// Three buffers: what stands still during a drag, the rest of the scene, and what follows the cursor.
void PlotCanvas::addLayers() {
    m_plot->moveLayer(m_plot->layer("main"), m_plot->layer("legend"), QCustomPlot::limAbove);
    m_plot->layer("main")->setMode(QCPLayer::lmBuffered);
    new PaintedLayer(m_plot, "axes", Reach::Area, [this](QCPPainter& painter) {
        TracePainter traces(painter, m_drawnMap, m_plot->palette(), m_shown);
        for (const Trace& trace : backdropOf(m_shown))
            traces.paint(trace);
    });
    new PaintedLayer(m_plot, "main", Reach::Area, [this](QCPPainter& painter) {
        ScenePainter scene(painter, m_drawnMap, m_plot->palette());
        scene.paintBehind(m_shown);
        TracePainter traces(painter, m_drawnMap, m_plot->palette(), m_shown);
        for (const Trace& trace : std::span(m_shown.traces).subspan(backdropOf(m_shown).size()))
            traces.paint(trace);
        scene.paintInFront(m_shown, m_state.selectedHandle);
        m_labels = scene.labels();
    });
    new PaintedLayer(m_plot, "overlay", Reach::Area, [this](QCPPainter& painter) { paintOverlays(painter); });
    new PaintedLayer(m_plot, "overlay", Reach::Canvas, [this](QCPPainter& painter) {
        m_legend.paint(painter, m_state, m_drawnMap.area, m_plot->palette());
        paintTitle(painter);
    });
}

void PlotCanvas::paintOverlays(QPainter& painter) {
    ScenePainter scene(painter, m_drawnMap, m_plot->palette());
    PlotOverlay cursors;
    if (const std::optional<double> pinned = m_state.pinnedX)
        cursors.guides.push_back({*pinned, cursorText(m_state.xAxis, m_state.x, *pinned), {Ink::Warning, 1}});
    if (m_state.cursorX && m_state.pinnedX)
        cursors.guides.push_back(
            {*m_state.cursorX, differenceText(m_state.xAxis, m_state.x, *m_state.pinnedX, *m_state.cursorX)});
    else if (m_state.cursorX && !m_legend.entries().empty())
        cursors.guides.push_back({*m_state.cursorX, {}, {Ink::Cursor, 1, 0.5}});
    scene.paintOverlay(cursors, m_labels);
    for (const auto& entry : m_state.overlays)
        scene.paintOverlay(entry.second, scene.labels());
}

void PlotCanvas::paintTitle(QPainter& painter) const {
    if (!m_pictureTitle)
        return;
    QRectF row(m_drawnMap.area.left(), 0, m_plot->viewport().width() - m_drawnMap.area.left() - 12,
               m_drawnMap.area.top() - 2);
    painter.setPen(colourOf(Ink::Faint, m_plot->palette()));
    if (m_shown.colourScale)
        row.adjust(0, 0, -paintColourKey(painter, row, *m_shown.colourScale), 0);
    painter.drawText(row, Qt::AlignRight | Qt::AlignVCenter, m_shown.caption);
    row.adjust(0, 0, -painter.fontMetrics().horizontalAdvance(m_shown.caption) - 12, 0);
    painter.setPen(colourOf(Ink::Text, m_plot->palette()));
    painter.setFont(titleFont(painter.font()));
    painter.drawText(row, Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(*m_pictureTitle, Qt::ElideRight, qRound(row.width())));
}

QWidget* PlotCanvas::widget() const {
    return m_plot;
}

PlotMap PlotCanvas::map() const {
    // QCustomPlot puts the lowest y on the last row of pixels, not below it.
    const QRectF area = QRectF(m_plot->axisRect()->rect()).translated(0, -1);
    return {area.isEmpty() ? QRectF(0, 0, 1, 1) : area, m_state.x, m_state.y, m_state.xAxis.logarithmic,
            m_state.yAxis.logarithmic};
}

void PlotCanvas::redraw() {
    m_stale = true;
    m_shown.drawing = {}; // it may hold a closed sound, and a hidden plot is never drawn again
    m_plot->update();
}

void PlotCanvas::setLeftMargin(int leastPx) {
    QMargins margins = m_plot->axisRect()->minimumMargins();
    margins.setLeft(leastPx);
    m_plot->axisRect()->setMinimumMargins(margins);
}

void PlotCanvas::redrawOverlay() {
    if (!m_stale && m_plot->isVisible())
        m_plot->layer("overlay")->replot();
    else
        redraw();
}

bool PlotCanvas::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        applyPalette();
    } else if (event->type() == QEvent::Paint && m_stale) {
        // Drawing only now means that a hidden plot costs nothing. A replot asks for a paint, which this already is.
        m_plot->setAttribute(Qt::WA_UpdatesDisabled, true);
        if (applyState()) {
            m_plot->replot(QCustomPlot::rpQueuedRefresh);
        } else {
            m_plot->layer("main")->replot();
            m_plot->layer("overlay")->replot();
        }
        m_plot->setAttribute(Qt::WA_UpdatesDisabled, false);
        m_stale = false;
    }
    return false;
}

void PlotCanvas::applyPalette() {
    const QPalette& palette = m_plot->palette();
    QFont font = m_plot->font();
    font.setPointSizeF(0.9 * QFontInfo(font).pointSizeF());
    m_plot->setBackground(colourOf(Ink::Paper, palette));
    for (QCPAxis* axis : {m_plot->xAxis, m_plot->yAxis, m_plot->yAxis2}) {
        axis->setBasePen(QPen(colourOf(Ink::Faint, palette), 0));
        axis->setTickPen(Qt::NoPen);
        axis->setSubTickPen(Qt::NoPen);
        axis->setTickLabelColor(colourOf(Ink::Text, palette));
        axis->setLabelColor(colourOf(Ink::Faint, palette));
        axis->setTickLabelFont(font);
        axis->setLabelFont(font);
        axis->setTickLabelPadding(3);
        axis->setLabelPadding(1);
        axis->setPadding(2);
        axis->grid()->setPen(QPen(colourOf(Ink::Grid, palette), 0));
        axis->grid()->setZeroLinePen(Qt::NoPen);
        axis->grid()->setSubGridPen(QPen(colourOf(Ink::Grid, palette, 0.45), 0));
        axis->grid()->setSubGridVisible(true);
    }
    m_drawnMap = {};
    redraw();
}

bool PlotCanvas::applyState() {
    const auto frame = [this] {
        const std::optional<RightAxis>& right = m_shown.rightAxis;
        return std::tuple(m_plot->axisRect()->minimumMargins(), m_plot->yAxis->label(), right ? right->view : Range{},
                          m_shown.traces.empty());
    };
    const auto oldFrame = frame();
    const PlotScene old = std::exchange(m_shown, shownScene(m_state));
    const auto apply = [](QCPAxis* target, const Axis& axis, Range view) {
        target->setScaleType(axis.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
        target->setRange(view.lowest, view.highest);
    };
    apply(m_plot->xAxis, m_state.xAxis, m_state.x); // its label shares a row with the legend, which draws it
    apply(m_plot->yAxis, m_state.yAxis, m_state.y);
    m_plot->yAxis->setLabel(m_state.yAxis.label);
    m_plot->yAxis2->setVisible(m_shown.rightAxis.has_value());
    if (const std::optional<RightAxis>& right = m_shown.rightAxis) {
        apply(m_plot->yAxis2, right->axis, right->view);
        m_plot->yAxis2->setLabel(right->axis.label);
    }

    // QCustomPlot drops a label that would cross the edge, so half of one must fit beyond each end of an axis.
    const QFontMetrics metrics(m_plot->xAxis->tickLabelFont());
    const int titlePx = m_pictureTitle ? 2 * metrics.height() : 0;
    const int rightPx = m_shown.rightAxis ? metrics.horizontalAdvance("−180") + metrics.height() + 10
                                          : metrics.horizontalAdvance("20k") / 2 + 4;
    m_legend = Legend(m_state, metrics, m_plot->viewport().adjusted(0, titlePx, 0, 0), m_pictureTitle.has_value());
    m_plot->axisRect()->setMinimumMargins({m_plot->axisRect()->minimumMargins().left(),
                                           std::max(titlePx, metrics.height() / 2), rightPx + m_legend.rightPx(),
                                           metrics.height() + 5 + m_legend.bottomPx()});
    return frame() != oldFrame || map() != m_drawnMap || !sameBackdrop(old, m_shown);
}

bool PlotCanvas::paintPicture(QPaintDevice& target, QSize sizePx, double magnification, const QString& title) {
    const QSize natural(qCeil(sizePx.width() / magnification), qCeil(sizePx.height() / magnification));
    m_pictureTitle = title;
    m_plot->setViewport({{}, natural});
    applyState();
    QCPPainter painter;
    if (!painter.begin(&target))
        return false;
    painter.setMode(QCPPainter::pmNonCosmetic);
    painter.setMode(QCPPainter::pmVectorized, painter.paintEngine()->type() != QPaintEngine::Raster);
    painter.scale(magnification, magnification);
    m_plot->toPainter(&painter, natural.width(), natural.height());
    if (painter.paintEngine()->type() == QPaintEngine::SVG) {
        // Qt 6.4 writes no clipping into SVG, so what spills over the edges is covered, and the axes are drawn again.
        for (const QRect& margin : QRegion(m_plot->viewport()) - m_plot->axisRect()->rect())
            painter.fillRect(margin, colourOf(Ink::Paper, m_plot->palette()));
        m_plot->setBackground(Qt::NoBrush);
        m_plot->layer("grid")->setVisible(false);
        m_plot->layer("main")->setVisible(false);
        m_shown.traces.clear();
        m_plot->toPainter(&painter, natural.width(), natural.height());
    }
    return painter.end();
}

} // namespace rahmonic
