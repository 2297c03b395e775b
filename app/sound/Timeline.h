// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/sound/SpectrogramSource.h"
#include "app/sound/panel/EffectPanel.h"

class QSplitter;
class QToolButton;

namespace rahmonic {

class ColourKey;
class Plot;

/// The waveform and the spectrograms of input and result, which pan and zoom together. Times are the input's.
class Timeline : public QObject {
    Q_OBJECT

public:
    Timeline();

    QSplitter* widget() const { return m_splitter; }
    Plot& plot(SoundPane pane) const { return *m_plots.at(static_cast<std::size_t>(pane)); }
    std::size_t columns() const;
    int leftMarginPx() const;

    /// With no item, it lets go of the samples.
    void show(const SoundView& view, EffectPanel* panel);
    void redraw(SoundPane pane);
    /// Says why there is no result, and offers to render it if `stopped`.
    void setResultNotice(const QString& notice, bool stopped);

signals:
    void secondsRequested(rahmonic::Range seconds);
    void cursorRequested(double seconds);
    void selectionRequested(std::optional<rahmonic::Range> seconds);
    /// Empty when the mouse leaves.
    void hovered(std::optional<double> seconds);
    void readoutChanged(const QString& text);
    void renderRequested();
    void resized();
    void failed(const rahmonic::Message& error);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void wire(SoundPane pane);
    void moveHandle(SoundPane pane, Handle wanted);
    bool followStroke(SoundPane pane, const QEvent& event);
    void showReadout(SoundPane pane, QPointF at);
    void applyAxes(bool resetHeights);
    void requestPictures();
    void redrawAll();
    void drawFrameMark();
    PlotScene waveformScene() const;
    double stretchOf(SoundPane pane) const { return pane == SoundPane::Result ? m_view.stretch() : 1; }
    QPointF inHz(SoundPane pane, QPointF at) const;

    QSplitter* m_splitter;
    std::array<Plot*, 3> m_plots;
    ColourKey* m_key;
    QToolButton* m_render;
    SpectrogramSource m_input;
    SpectrogramSource m_result;
    SoundView m_view;
    EffectPanel* m_panel = nullptr;
    std::optional<QPointF> m_strokeEnd; ///< while one is being drawn
    QString m_resultNotice;
    bool m_settingViews = false;
};

} // namespace rahmonic
