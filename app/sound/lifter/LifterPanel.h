// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/sound/lifter/EchoSource.h"
#include "app/sound/lifter/LifterForm.h"

namespace rahmonic {

/// The Lifter effect in the sound workspace. For echoes, the spectrum and the cepstrum are those of the whole sound,
/// with a handle for each lifter. For source and filter they stay the frame's, whose lifter is then heard.
class LifterPanel : public EffectPanel {
    Q_OBJECT

public:
    explicit LifterPanel(SoundHost& host);

    QWidget* inspector() override { return m_form; }
    std::vector<PanelExport> exports() override;
    RenderWork renderWork() override { return m_source.renderWork(); }
    void show(const SoundView& view) override;
    void leave() override;
    std::optional<PaneHome> takesOver(SoundPane pane) const override;
    void draw(SoundPane pane, PlotScene& scene) const override;
    void handleMoved(SoundPane pane, const Handle& wanted) override;
    void handleRemoved(SoundPane pane, int id) override;
    void handleSelected(SoundPane pane, int id) override;
    void pointedAt(SoundPane pane, Range x) override;

private:
    bool showsEchoes() const;
    void edit(const QString& name, const LifterForm::Change& change);
    void addLifterOnHighestSpike();
    void refresh();
    void findHomes();
    std::optional<EchoFacts> factsOf(const EchoLifter& lifter) const;
    QString labelOf(const EchoLifter& lifter) const;
    void drawCepstrum(PlotScene& scene) const;
    void drawSpectrum(PlotScene& scene) const;

    LifterForm* m_form;
    EchoSource m_source;
    SharedSoundItem m_item;
    LifterState m_state;
    PaneHome m_cepstrumHome;
    PaneHome m_spectrumHome;
};

} // namespace rahmonic
