// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/tools/LevelMap.h"

#include "core/dsp/Spectrum.h"
#include "widgets/plot/AxisText.h"
#include "widgets/sound/LevelPicture.h"
#include "widgets/style/Text.h"

#include <QEvent>
#include <QPainter>

#include <cmath>
#include <numeric>

namespace rahmonic {
namespace {

Drawing contourDrawing(const LevelMap::Levels& levels, const QPalette& palette) {
    return [contours = levels.contours, db = levels.db, palette](QPainter& painter, const PlotMap& map) {
        painter.setRenderHint(QPainter::Antialiasing);
        for (const LevelMap::Contour& contour : contours) {
            QList<QLineF> lines;
            for (const QLineF& piece : contour.pieces)
                lines << QLineF(map.pixelOf(piece.p1()), map.pixelOf(piece.p2()));
            // The colours run from the paper's towards the text's.
            const bool onStrongColour = contour.db > std::midpoint(db.lowest, db.highest);
            painter.setPen(QPen(colourOf(onStrongColour ? Ink::Paper : Ink::Text, palette, 0.6), 1));
            painter.drawLines(lines);
        }
    };
}

} // namespace

LevelMap::LevelMap(const QString& title, QWidget* parent) : Plot(title, parent), m_key(new ColourKey) {
    m_key->setToolTip(tr("The levels in dB that the colours stand for"));
    addTool(m_key);
    m_key->hide();
    const QString key = QStringLiteral("level");
    connect(this, &Plot::hovered, this, [=, this](QPointF at) {
        setOverlay(key, {{{at.y(), readingAt(at), {Ink::Cursor, 1}, Qt::Horizontal}}});
    });
    connect(this, &Plot::hoverEnded, this, [=, this] { setOverlay(key, {}); });
}

void LevelMap::showLevels(Levels levels, PlotScene above) {
    const bool otherHeight = levels.y != m_levels.y;
    m_levels = std::move(levels);
    const std::vector<double>& hz = m_levels.hz;
    const Range y = m_levels.y;
    const auto height = static_cast<std::size_t>(m_levels.rows);
    std::vector<float> cells(hz.size() * height);
    for (std::size_t i = 0; i < height; ++i) {
        const std::vector<double> db =
            m_levels.row(y.lowest + y.width() * (static_cast<double>(i) + 0.5) / m_levels.rows);
        for (std::size_t k = 0; k < hz.size(); ++k) // from the top, since the picture has no room for dB SPL
            cells[k * height + i] = static_cast<float>(db[k] - m_levels.db.highest);
    }
    const double halfStep = std::sqrt(hz[1] / hz[0]);
    above.pictures = {levelPicture(cells, hz.size(), height, {hz.front() / halfStep, hz.back() * halfStep}, y)};
    m_key->setLevels(m_levels.db);
    m_key->show();
    showColoured(std::move(above));
    if (otherHeight)
        setYView(y);
}

void LevelMap::showColoured(PlotScene scene) {
    colourLevels(scene, {-m_levels.db.width(), 0}, palette());
    scene.colourScale = levelScale(m_levels.db, palette());
    if (!m_levels.contours.empty()) {
        scene.drawing = contourDrawing(m_levels, palette());
        scene.drawingName = tr("Contours");
    }
    setScene(std::move(scene));
}

void LevelMap::showNotice(const QString& text) {
    m_levels = {};
    m_key->hide();
    setScene({.notice = text});
}

QString LevelMap::readingAt(QPointF at) const {
    if (!m_levels.row || !m_levels.y.contains(at.y()) || at.x() < m_levels.hz.front() || at.x() > m_levels.hz.back())
        return {};
    const double db = interpolate(m_levels.hz, m_levels.row(at.y()), at.x());
    if (!std::isfinite(db))
        return {};
    const QString height =
        cursorText(state().yAxis, yView(), at.y()).replace(QStringLiteral(" °"), QStringLiteral("°"));
    return QStringLiteral("%1: %2 dB").arg(height, numberText(db, 1));
}

void LevelMap::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange && m_levels.row)
        showColoured(state().scene);
    Plot::changeEvent(event);
}

} // namespace rahmonic
