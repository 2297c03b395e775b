// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/shell/Workspace.h"
#include "app/sound/CepstrogramPane.h"
#include "app/sound/ConvertedCarrier.h"
#include "app/sound/FramePanes.h"
#include "app/sound/Renderer.h"
#include "app/sound/Timeline.h"
#include "app/sound/Transport.h"
#include "app/sound/panel/SoundExporter.h"

#include <set>

namespace rahmonic {

class SoundInspector;

/// The window for a sound. Every change ends in refresh(), which builds one SoundView and hands it to all parts.
/// While a loudspeaker is the current item it is silent, but keeps its sound and result.
class SoundWorkspace final : public Workspace, public SoundHost {
    Q_OBJECT

public:
    explicit SoundWorkspace(Shell& shell);
    ~SoundWorkspace() override;

    QWidget* panes() override { return m_panes; }
    QWidget* inspector() override;
    QWidget* bottomBar() override;
    bool holdsCurrent() const override;
    void exportResult() override;
    QJsonObject layout() const override;
    void setLayout(const QJsonObject& layout) override;
    QJsonObject view() const override;
    void setView(const QJsonObject& view) override;

    Shell& shell() const override { return m_shell; }
    const SoundView& shown() const override { return m_view; }
    void edit(const QString& name, const Change& change) override;
    void perform(Change change) override;
    void redraw(SoundPane pane) override;
    void setCursor(double seconds) override;
    void setSecondsInView(Range seconds) override;
    void exportTable(const QString& suffix, TableWork work) override;
    void exportFile(const QString& suffix, const QString& filter, FileWork work) override;

    /// Empty selects nothing.
    void select(std::optional<Range> seconds);
    // Each of these three needs a selection.
    void exportSelection();
    void trimToSelection();
    void applyToSelection();
    void addResultAsSound();
    void exportInput();
    const FramePanes& frames() const { return m_frames; }
    const TransportBar& transportBar() const { return *m_bar; }
    /// Null while no sound is open.
    EffectPanel* panel() const { return m_panel != nullptr ? m_panel->panel.get() : nullptr; }

signals:
    /// Another sound or effect is shown, or none.
    void subjectChanged();
    void selectionChanged();
    /// For live mode, with no sound shown.
    void soundNeeded();

private:
    /// Where the user is in one sound.
    struct Place {
        std::optional<Range> seconds = {};
        std::optional<double> cursorSeconds = {}; ///< until it is set, the loudest frame is shown and play starts at 0
        std::optional<Range> selection = {};
        std::size_t channel = 0;
        bool hearsInput = false;
    };
    struct PanelSlot {
        std::unique_ptr<EffectPanel> panel;
        std::vector<QWidget*> widgets;
    };

    void wirePanes();
    void wireInspector();
    void wireTransport();
    void followDocument();
    void followPlayhead();
    void refresh();
    void refreshOnce();
    SoundView viewOfFile(const SharedSoundItem& item);
    void requestRender(const SoundItem& item);
    Recipe recipeOfSelection() const;
    Recipe heardRecipe(SoundItem item);
    void choosePanel(const SharedSoundItem& item);
    void showResultNotice();
    void setLifter(double ms);
    void addTake(const SharedSound& sound);
    QString proposedName(const QString& suffix) const;

    Shell& m_shell;
    QWidget* m_panes;
    QSplitter* m_columns;
    SoundInspector* m_inspector;
    TransportBar* m_bar;
    Renderer m_renderer;
    ConvertedCarrier m_carrier;
    Timeline m_timeline;
    CepstrogramPane m_cepstrogram;
    FramePanes m_frames;
    Transport m_transport;
    SoundExporter m_exporter;
    LatestJob m_applying;
    std::map<EffectKind, PanelSlot> m_panels;
    PanelSlot* m_panel = nullptr;

    Id m_id = 0;
    std::map<Id, Place> m_places;
    SoundDisplay m_display;
    std::optional<double> m_hoveredSeconds;
    double m_loudestSeconds = 0;
    Change m_performance;
    SoundView m_view;

    bool m_refreshing = false;
    bool m_refreshAgain = false;
    std::set<SoundPane> m_stalePanes;
};

} // namespace rahmonic
