// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/plot/ModelledTrace.h"

#include <cmath>

namespace rahmonic {

void addDashedBelow(std::vector<Trace>& traces, Trace trace, double modelledBelowHz, const QString& dashedName) {
    const Series whole = trace.series;
    if (whole.size() == 0)
        return;
    // Both parts keep all frequencies, by which an export of the plot knows them for one curve. They share a point.
    if (const std::size_t joint = std::min(whole.indexAt(modelledBelowHz), whole.size() - 1); joint > 0) {
        std::vector<double> hz(whole.size());
        std::vector<double> modelled(whole.size());
        std::vector<double> measured(whole.size());
        for (std::size_t i = 0; i < whole.size(); ++i) {
            hz[i] = whole.x(i);
            modelled[i] = i <= joint ? whole.y(i) : NAN;
            measured[i] = i >= joint ? whole.y(i) : NAN;
        }
        Trace& dashed = traces.emplace_back(trace);
        dashed.series = {hz, std::move(modelled)};
        dashed.pen.style = Qt::DashLine;
        dashed.pen.width = std::min(trace.pen.width, 1.75);
        dashed.inLegend = !dashedName.isEmpty();
        if (dashed.inLegend)
            dashed.name = dashedName;
        trace.series = {std::move(hz), std::move(measured)};
    }
    traces.push_back(std::move(trace));
}

} // namespace rahmonic
