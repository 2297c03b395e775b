// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/plot/PlotTables.h"

#include "widgets/plot/AxisText.h"
#include "widgets/plot/PlotState.h"

#include <numeric>

namespace rahmonic {
namespace {

/// The series share their x. A gap in one of them leaves the row out.
Table tableOfSeries(const QString& name, const Axis& xAxis, const Axis& yAxis, const QStringList& titles,
                    const std::vector<Series>& series) {
    Table table{{"Rahmonic", "Curve: " + name.toStdString()}, {{xAxis.label.toStdString(), {}}}};
    if (xAxis.placeOfHz != nullptr)
        table.columns.front().title = "Frequency (Hz)";
    for (const QString& title : titles)
        table.columns.push_back({title.toStdString(), {}});
    for (std::size_t i = 0; i < series.front().size(); ++i) {
        if (!std::ranges::all_of(series, [i](const Series& one) { return i < one.size() && std::isfinite(one.y(i)); }))
            continue;
        table.columns.front().values.push_back(valueOfPlace(xAxis, series.front().x(i)));
        for (std::size_t column = 0; column < series.size(); ++column)
            table.columns[column + 1].values.push_back(valueOfPlace(yAxis, series[column].y(i)));
    }
    // Few digits read better, where the unit tells how many are enough.
    for (Column& column : table.columns) {
        if (column.title.ends_with("Hz)") || column.title.find("(dB") != std::string::npos ||
            column.title.ends_with("°)"))
            column.decimals = 4;
        else if (&column == &table.columns.front())
            column.decimals = 7;
    }
    return table;
}

/// A curve that is drawn in two pens is two traces in one ink, each with a gap where the other is.
Series withGapsFilled(const Trace& trace, const Trace& behind) {
    const Series& own = trace.series;
    if (behind.pen.ink != trace.pen.ink || behind.pen.style == trace.pen.style || behind.series.size() != own.size())
        return own;
    std::vector<double> x(own.size());
    std::vector<double> y(own.size());
    for (std::size_t i = 0; i < own.size(); ++i) {
        const bool differs = std::abs(own.y(i) - behind.series.y(i)) > 0; // false in a gap
        if (differs || own.x(i) != behind.series.x(i))
            return own;
        x[i] = own.x(i);
        y[i] = std::isnan(own.y(i)) ? behind.series.y(i) : own.y(i);
    }
    return {std::move(x), std::move(y)};
}

} // namespace

std::vector<NamedTable> tablesOf(const PlotState& plot) {
    std::vector<NamedTable> tables;
    const auto add = [&](const QString& name, const Axis& yAxis, const QStringList& titles,
                         const std::vector<Series>& series) {
        if (!name.isEmpty() && series.front().size() > 0)
            tables.push_back({name, std::bind_front(tableOfSeries, name, plot.xAxis, yAxis, titles, series),
                              plot.xAxis.logarithmic});
    };
    // The scene runs from back to front, and the curve in front matters most.
    const QString& label = plot.yAxis.label;
    const std::vector<Trace>& traces = plot.scene.traces;
    for (std::size_t i = traces.size(); i-- > 0;) {
        if (i + 1 < traces.size() && !traces[i].inLegend && traces[i].name == traces[i + 1].name)
            continue; // a part of the curve in front of it
        const Axis& axis = traces[i].onRightAxis && plot.scene.rightAxis ? plot.scene.rightAxis->axis : plot.yAxis;
        add(traces[i].name, axis, {axis.label}, {i > 0 ? withGapsFilled(traces[i], traces[i - 1]) : traces[i].series});
    }
    for (const Ribbon& ribbon : plot.scene.ribbons)
        add(ribbon.name, plot.yAxis, {"Low " + label, "High " + label}, {ribbon.low, ribbon.high});
    return tables;
}

} // namespace rahmonic
