// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "widgets/plot/Series.h"
#include "widgets/style/Theme.h"

#include <QImage>
#include <QRectF>
#include <QString>

#include <functional>

class QPainter;

// What a plot shows. Positions are in the units of its axes, and labels are plain text.
namespace rahmonic {

struct Axis {
    QString label;              ///< with the unit in brackets, which the ticks and the ends of zooming follow
    Range limits{-1e12, 1e12};  ///< the view stays inside them
    bool logarithmic = false;   ///< labelled 20, 50, 100, 1k
    double smallestSpan = 1e-9; ///< of a linear axis
    double fittedSpan = 0;      ///< fitting shows exactly this much, from just above the highest value; 0: all values
    /// For a scale such as Bark: where a frequency lies on this linear axis, which is then labelled in Hz.
    double (*placeOfHz)(double) = nullptr;
    QString unit = {}; ///< where the label does not give it

    bool operator==(const Axis&) const = default;
};

/// The axis of every spectrum.
Axis frequencyAxis();

struct Pen {
    Ink ink = curveInk(0);
    double width = 1.5;
    double opacity = 1;
    Qt::PenStyle style = Qt::SolidLine;

    bool operator==(const Pen&) const = default;
};

enum class TraceStyle { Line, Dots, Stems, LineAndDots };

struct Trace {
    QString name; ///< for the legend and for export; without one it is in neither
    Series series;
    Pen pen = {};
    TraceStyle style = TraceStyle::Line;
    bool fitted = true; ///< counts when the view is fitted to the data
    bool inLegend = true;
    bool onRightAxis = false;
};

/// The area between two series that have the same x.
struct Ribbon {
    QString name;
    Series low;
    Series high;
    Ink ink = curveInk(0);
};

/// A stretch of x, tinted behind the curves.
struct Shade {
    Range x;
    QString label = {};
    Ink ink = Ink::Faint;
    bool hatched = false;
};

/// A line across the plot.
struct Guide {
    double at = 0;
    QString label = {};
    Pen pen = {Ink::Cursor, 1};
    Qt::Orientation orientation = Qt::Vertical;
};

/// An image stretched over the screen between these corners: on a logarithmic axis, its rows are spaced so too.
struct Picture {
    QImage image;
    Range x;
    Range y; ///< the image's first row is at the highest
};

enum class HandleKind {
    Marker, ///< a vertical line at x
    Span,   ///< x to x + width, dragged whole by its middle or tab, or by either edge
    Point,  ///< a dot at (x, y)
};

/// Something to drag. The plot only asks for the move; its owner makes it and sets the handles anew.
struct Handle {
    int id = 0;
    HandleKind kind = HandleKind::Marker;
    double x = 0;
    double width = 0;
    double y = 0;
    QString label = {};
    Ink ink = Ink::Lifter;
    double keyStep = 0; ///< of an arrow key in x; 0 is one pixel
    bool dimmed = false;
};

/// Between the units of the axes and pixels.
struct PlotMap {
    QRectF area;
    Range x;
    Range y;
    bool logarithmicX = false;
    bool logarithmicY = false;

    double pixelX(double value) const;
    double pixelY(double value) const;
    double valueX(double pixel) const;
    double valueY(double pixel) const;
    QPointF pixelOf(QPointF value) const { return {pixelX(value.x()), pixelY(value.y())}; }
    QPointF valueOf(QPointF pixel) const { return {valueX(pixel.x()), valueY(pixel.y())}; }
    bool operator==(const PlotMap&) const = default;
};

/// Draws what no item can. The painter is clipped to the plot's area.
using Drawing = std::function<void(QPainter&, const PlotMap&)>;

/// For a second quantity, such as phase beside level. It is linear, and stands still.
struct RightAxis {
    Axis axis;
    Range view;
};

/// What the colours of a scene stand for.
struct ColourScale {
    Range db;
    QList<QRgb> colours; ///< evenly spaced, from the lowest level up
};

/// From back to front.
struct PlotScene {
    std::vector<Picture> pictures = {};
    std::vector<Shade> shades = {};
    std::vector<Ribbon> ribbons = {};
    std::vector<Trace> traces = {};
    Drawing drawing = {};
    std::vector<Guide> guides = {};
    std::vector<Handle> handles = {};
    QString notice = {}; ///< in the middle, to say why there is nothing to see
    std::optional<RightAxis> rightAxis = {};
    QString drawingName = {};                    ///< with one, the user can hide the drawing
    QString caption = {};                        ///< beside a picture's title, such as the smoothing
    std::optional<ColourScale> colourScale = {}; ///< a picture shows it as a key
};

/// Drawn over the scene and redrawn without it, so it can follow the mouse or a playhead at no cost.
struct PlotOverlay {
    std::vector<Guide> guides = {};
    Drawing drawing = {};
};

} // namespace rahmonic
