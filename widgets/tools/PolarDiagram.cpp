// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/tools/PolarDiagram.h"

#include "core/dsp/Units.h"
#include "widgets/style/Text.h"
#include "widgets/style/Theme.h"

#include <QPainter>

namespace rahmonic {

PolarDiagram::PolarDiagram(QWidget* parent) : QWidget(parent) {
    describeControl(this, tr("Polar plot"), tr("The level in dB at each angle, at the frequency under the cursor"));
    setMinimumSize(180, 160);
}

void PolarDiagram::setLobes(double hz, std::vector<Lobe> lobes, double depthDb, bool measured) {
    m_hz = hz;
    m_lobes = std::move(lobes);
    m_depthDb = depthDb;
    m_measured = measured;
    update();
}

void PolarDiagram::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(rect(), colourOf(Ink::Paper, palette()));
    double rimDb = -HUGE_VAL;
    for (const Lobe& lobe : m_lobes) {
        for (const double db : lobe.levelsDb)
            rimDb = std::max(rimDb, 5 * std::ceil((db - 0.5) / 5));
    }
    if (!std::isfinite(rimDb))
        return;

    const double line = fontMetrics().height();
    const QPointF centre = QRectF(rect()).center();
    const double radius = std::min(width() / 2.0 - 2.6 * line, height() / 2.0 - 2.4 * line);
    const auto pointAt = [&](double angleDeg, double distance) {
        return centre +
               distance * QPointF(std::sin(angleDeg / degreesPerRadian), -std::cos(angleDeg / degreesPerRadian));
    };
    const auto distanceOf = [&](double db) { return radius * std::max(0.0, 1 - (rimDb - db) / m_depthDb); };
    const auto label = [&](QPointF at, const QString& text) {
        painter.setPen(colourOf(Ink::Faint, palette()));
        painter.drawText(QRectF(at, QSizeF()), Qt::AlignCenter | Qt::TextDontClip, text);
    };
    for (int angle = -150; angle <= 180; angle += 30) {
        painter.setPen(colourOf(Ink::Grid, palette()));
        painter.drawLine(centre, pointAt(angle, radius));
        label(pointAt(angle, radius + line * (0.6 + 0.6 * std::abs(std::sin(angle / degreesPerRadian)))),
              numberText(angle, 0) + u'°');
    }
    const int ringDb = m_depthDb > 20 ? 10 : 5;
    for (int down = 0; down < m_depthDb; down += ringDb) {
        const double distance = distanceOf(rimDb - down);
        painter.setPen(colourOf(Ink::Grid, palette()));
        painter.drawEllipse(centre, distance, distance);
        label(pointAt(180, distance - line / 2),
              numberText(rimDb - down, 0) + (down == 0 ? QStringLiteral(" dB") : QString()));
    }

    const QRect inner = rect().adjusted(6, 3, -6, -3);
    int index = 0;
    for (const Lobe& lobe : m_lobes) {
        QPolygonF points;
        for (std::size_t i = 0; i < lobe.anglesDeg.size(); ++i)
            points << pointAt(lobe.anglesDeg[i], distanceOf(lobe.levelsDb[i]));
        painter.setPen(QPen(colourOf(curveInk(index), palette()), 2, index == 0 ? Qt::SolidLine : Qt::DashLine));
        painter.drawPolyline(points);
        if (!points.empty())
            painter.drawText(inner, Qt::AlignBottom | (index == 0 ? Qt::AlignLeft : Qt::AlignRight), lobe.name);
        ++index;
    }
    painter.setPen(colourOf(Ink::Warning, palette()));
    if (!m_measured)
        painter.drawText(inner, Qt::AlignTop | Qt::AlignRight, tr("Not measured"));
    QFont bold = font();
    bold.setBold(true);
    painter.setFont(bold);
    painter.setPen(colourOf(Ink::Text, palette()));
    painter.drawText(inner, Qt::AlignTop | Qt::AlignLeft, frequencyText(m_hz));
}

} // namespace rahmonic
