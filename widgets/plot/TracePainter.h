// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "widgets/plot/PlotItems.h"

namespace rahmonic {

/// So many curves that all but the main ones become hairlines, which are quicker and hide less.
bool isCrowded(const PlotScene& scene);

/// Paints curves in a time that grows with the pixels that they cover, and hardly with their points.
class TracePainter {
public:
    TracePainter(QPainter& painter, const PlotMap& map, const QPalette& palette, const PlotScene& scene);

    void paint(const Trace& trace);

private:
    /// The points in view. Where a pixel column holds more than two, only its extremes stay, so no spike is ever lost.
    QPolygonF thinnedOut(const Series& series) const;
    void paintLine(const QPolygonF& pixels);

    QPainter& m_painter;
    const PlotMap& m_map;
    const QPalette& m_palette;
    std::optional<Range> m_rightView;
    bool m_crowded;
    double m_columnPx;
    std::vector<double> m_columnEnds; ///< in the units of x
};

} // namespace rahmonic
