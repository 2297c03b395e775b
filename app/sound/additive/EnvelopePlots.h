// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Settings.h"

#include <QSplitter>

namespace rahmonic {

class Plot;
struct ChannelTrace;

/// One channel's amplitude and frequency over time: as measured, and as stored with their breakpoints.
class EnvelopePlots : public QSplitter {
    Q_OBJECT

public:
    EnvelopePlots();

    /// Folds the other away, and shares the column's height out anew.
    void unfold(bool amplitude, bool frequency);
    void showFollower(bool shown);
    void setSeconds(Range inView, double length);
    void setFrameSeconds(double seconds);
    void showChannel(std::size_t channel, const ChannelTrace& trace);
    void showNothing(const QString& why);

signals:
    void secondsRequested(rahmonic::Range seconds);
    void cursorRequested(double seconds);
    void readoutChanged(const QString& text);

private:
    void wire(Plot* plot);
    void showAmplitudes();

    struct Curves;

    Plot* m_amplitude;
    Plot* m_frequency;
    bool m_showsFollower = false;
    std::shared_ptr<const Curves> m_curves;
    std::optional<std::pair<Range, double>> m_seconds;
    std::optional<Range> m_usualHz;
    bool m_settingView = false;
};

} // namespace rahmonic
