// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/jobs/LatestJob.h"
#include "app/sound/panel/SoundView.h"
#include "widgets/plot/PlotItems.h"

class QSplitter;

namespace rahmonic {

class Plot;

/// The cepstra of the input's frames over time, under the spectrograms. It shows while the display asks for it, and
/// while a source or a filter is heard.
class CepstrogramPane : public QObject {
    Q_OBJECT

public:
    /// It goes under the other panes of `timeline`, and lines up with their left margin.
    CepstrogramPane(QSplitter& timeline, int leftMarginPx);

    void show(const SoundView& view);

signals:
    void secondsRequested(rahmonic::Range seconds);
    void cursorRequested(double seconds);
    /// Empty when the mouse leaves.
    void hovered(std::optional<double> seconds);
    void readoutChanged(const QString& text);
    void failed(const rahmonic::Message& error);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Wish {
        SharedSound sound = {};
        std::size_t channel = 0;
        Range seconds = {};
        Range ms = {};
        QSize pixels = {};
        double windowMs = 0;

        bool operator==(const Wish&) const = default;
    };

    static Picture pictureFor(const Wish& wish);
    void setWanted(bool wanted);
    void requestPicture();
    void redraw();

    QSplitter& m_timeline;
    Plot* m_plot;
    SoundView m_view;
    bool m_wanted = false;
    bool m_settingView = false;
    Wish m_wish;
    std::optional<Picture> m_picture;
    LatestJob m_job;
};

} // namespace rahmonic
