// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/loudspeaker/Analyser.h"
#include "widgets/loudspeaker/InspectorState.h"
#include "widgets/plot/PlotItems.h"

#include <QCoreApplication>

namespace rahmonic {

/// Lays an analysis out for the three panes. Handles come from `state`, which may be newer than the analysis, so they
/// follow the mouse even while a fit runs.
class Scenes {
    Q_DECLARE_TR_FUNCTIONS(rahmonic::Scenes)

public:
    /// In the time pane. In the cepstrum, a handle's id is the index of its lifter or span.
    enum Marker { StartMarker, StopMarker };

    Scenes(const Analysis& analysis, const InspectorState& state)
        : m_analysis(analysis), m_shown(analysis.current), m_choices(analysis.choices), m_state(state),
          m_ink(curveInk(state.driver.colour)) {}

    PlotScene spectrum() const;
    PlotScene time() const;
    PlotScene cepstrum() const;

    Axis spectrumAxis() const;
    Axis timeAxis() const;
    Axis cepstrumAxis() const;

private:
    /// Its name and its pen among the others.
    Trace traceOf(const Analysed& analysed, Series series) const;
    /// Those on the current one's scale, in the list's order. The current one is among them only if they are compared.
    std::vector<const Analysed*> overlaid() const;
    void addResult(PlotScene& scene) const;
    void addCalibration(PlotScene& scene) const;
    void addGate(PlotScene& scene) const;
    void addPhase(PlotScene& scene) const;
    QString smoothingText() const;
    void addUntrustedRanges(PlotScene& scene) const;
    void addLifters(PlotScene& scene) const;
    Drawing lifterOutlines() const;
    Drawing taperShading() const;
    QString delayText(double delayMs) const;
    QString missingCurveNotice() const;

    const Analysis& m_analysis;
    const Analysed& m_shown;
    const DisplayChoices& m_choices;
    const InspectorState& m_state;
    Ink m_ink;
};

} // namespace rahmonic
