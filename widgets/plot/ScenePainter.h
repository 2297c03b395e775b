// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "widgets/plot/PlotItems.h"

#include <QPen>

#include <optional>

namespace rahmonic {

inline constexpr double ribbonOpacity = 0.2;
inline constexpr double shadeOpacity = 0.1;

/// A text on the plot. Pressing on a handle's takes hold of that.
struct PlacedLabel {
    QRectF box;
    std::optional<int> handle = {};
};

QPen qPenOf(const Pen& pen, const QPalette& palette);

/// Paints all of a scene but its traces and its legend. No label lies on another, and no line runs over one.
class ScenePainter {
public:
    ScenePainter(QPainter& painter, const PlotMap& map, const QPalette& palette)
        : m_painter(painter), m_map(map), m_palette(palette) {}

    void paintBehind(const PlotScene& scene);
    void paintInFront(const PlotScene& scene, std::optional<int> selectedHandle);
    /// Keeps its labels clear of those of the scene.
    void paintOverlay(const PlotOverlay& overlay, std::vector<PlacedLabel> labels);
    const std::vector<PlacedLabel>& labels() const { return m_labels; }

private:
    QColor colour(Ink ink, double opacity = 1) const { return colourOf(ink, m_palette, opacity); }
    QRectF column(Range x) const;
    QSizeF sizeOf(const QString& label) const;
    /// The first of these places that is free, preferring one that covers no line.
    std::optional<QRectF> placeLabel(const std::vector<QRectF>& places, std::optional<int> handle = {});
    /// On either side of a line, in the top rows.
    std::vector<QRectF> placesBeside(const QString& text, double x) const;
    void paintLabel(std::optional<QRectF> box, const QString& text, const QColor& ink, const QColor& ground);
    void paintLabel(const Shade& shade);
    void paintLabel(const Guide& guide);
    void paintLabel(const Handle& handle, bool selected);
    void paint(const Shade& shade);
    void paint(const Ribbon& ribbon);
    void paint(const Guide& guide);
    void paint(const Handle& handle, bool selected);
    void paint(const Drawing& drawing);

    QPainter& m_painter;
    const PlotMap& m_map;
    const QPalette& m_palette;
    std::vector<PlacedLabel> m_labels;
    std::vector<double> m_linesPx;
};

} // namespace rahmonic
