// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Settings.h"

#include <QObject>
#include <QPointF>

namespace rahmonic {

class Plot;

/// What the links need to know of the signal in the panes.
struct PaneContext {
    double originOnTimeAxis = 0; ///< where quefrency 0 lies: the arrival, or the frame's centre
    double msPerTimeUnit = 1;    ///< 1000 if the time pane is in seconds
    double rateHz = 48000;
    double soundSpeedMps = 343;
};

/// Ties a time, a spectrum (Hz) and a cepstrum (ms) pane together. A cursor in one shows what it means in the others:
/// a delay its rahmonics and its comb, a frequency its period. While locked, time and quefrency pan and zoom as one.
class PaneLinks : public QObject {
    Q_OBJECT

public:
    PaneLinks(Plot& time, Plot& spectrum, Plot& cepstrum);

    void setContext(const PaneContext& context);
    void setLocked(bool locked);
    /// Turn it off where the time pane's cursor means a place in a sound, and no delay.
    void setTimeShowsDelay(bool on) { m_timeShowsDelay = on; }

signals:
    /// Empty when the mouse leaves.
    void readoutChanged(const QString& text);

private:
    void showDelay(double delayMs);
    void showFrequency(double hz);
    void hideCursors();
    void follow(Plot& leader);
    double timeOf(double delayMs) const { return m_context.originOnTimeAxis + delayMs / m_context.msPerTimeUnit; }
    double delayOf(double time) const { return (time - m_context.originOnTimeAxis) * m_context.msPerTimeUnit; }

    Plot& m_time;
    Plot& m_spectrum;
    Plot& m_cepstrum;
    PaneContext m_context;
    bool m_locked = true;
    bool m_following = false;
    bool m_timeShowsDelay = true;
};

} // namespace rahmonic
