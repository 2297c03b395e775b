// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/sound/panel/EffectPanel.h"

#include <map>

class QSplitter;
class QToolButton;

namespace rahmonic {

class PaneLinks;
class Plot;

/// The spectrum and the cepstrum of the frame under the cursor or the playhead, linked to the waveform. A panel
/// may take either over.
class FramePanes : public QObject {
    Q_OBJECT

public:
    explicit FramePanes(Plot& waveform);

    QSplitter* widget() const { return m_splitter; }
    /// A panel's own, under the cepstrum.
    void addPane(QWidget* pane);
    const Frame& inputFrame() const { return m_input; }
    /// Empty while there is no result.
    const std::optional<Frame>& resultFrame() const { return m_result; }
    /// Whether the time panes show the same milliseconds after the frame's centre as the cepstrum does.
    bool locked() const;

    void show(const SoundView& view, EffectPanel* panel);
    void redraw(SoundPane pane);

signals:
    void lifterRequested(double ms);
    void readoutChanged(const QString& text);

private:
    void wire(SoundPane pane);
    void setLocked(bool locked);
    void applySpectrumAxes();
    void applyCepstrumAxes();
    /// Follows the panel's wish for the pane, and fits the view if that has changed or `reset` says so.
    void applyAxes(SoundPane pane, bool reset);
    PlotScene spectrumScene() const;
    PlotScene cepstrumScene() const;
    Plot& plot(SoundPane pane) const { return pane == SoundPane::Spectrum ? *m_spectrum : *m_cepstrum; }

    QSplitter* m_splitter;
    Plot& m_waveform;
    Plot* m_spectrum;
    Plot* m_cepstrum;
    PaneLinks* m_links;
    QToolButton* m_lock;
    QToolButton* m_linear;
    bool m_otherViewIsLinear = true; ///< the frame's spectrum and a panel's each keep their own axis
    std::map<SoundPane, std::optional<PaneHome>> m_takenOver;
    SoundView m_view;
    EffectPanel* m_panel = nullptr;
    Frame m_input;
    std::optional<Frame> m_result;
};

} // namespace rahmonic
