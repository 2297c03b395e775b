// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/tools/FrequencyCursor.h"

#include "widgets/plot/Plot.h"

namespace rahmonic {

void FrequencyCursor::link(Plot& plot) {
    m_plots.push_back(&plot);
    plot.pinCursor(m_pinnedHz);
    connect(&plot, &QObject::destroyed, this, [this, gone = &plot] { std::erase(m_plots, gone); });
    connect(&plot, &Plot::hovered, this, [this](QPointF at) { moveTo(at.x()); });
    connect(&plot, &Plot::hoverEnded, this, [this] { moveTo(m_pinnedHz); });
    connect(&plot, &Plot::pinMoved, this, [this, &plot] {
        if (std::exchange(m_pinnedHz, plot.state().pinnedX) == plot.state().pinnedX)
            return;
        for (Plot* other : m_plots)
            other->pinCursor(m_pinnedHz);
        moveTo(m_pinnedHz);
    });
}

void FrequencyCursor::moveTo(std::optional<double> hz) {
    if (!hz)
        return;
    m_hz = hz;
    emit moved(*hz);
}

} // namespace rahmonic
