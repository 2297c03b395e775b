// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/jobs/LatestJob.h"
#include "app/sound/panel/EffectPanel.h"
#include "widgets/form/Form.h"

namespace rahmonic {

class Plot;

/// Time stretch and pitch shift in the sound workspace. It marks the attacks that are kept, and plots how much each
/// instant is stretched.
class StretchPanel : public EffectPanel {
    Q_OBJECT

public:
    explicit StretchPanel(SoundHost& host);

    QWidget* inspector() override;
    QWidget* pane() override;
    std::vector<PanelExport> exports() override;

    void show(const SoundView& view) override;
    void leave() override;
    void draw(SoundPane pane, PlotScene& scene) const override;

private:
    void addRows();
    void requestOnsets();
    void refresh();
    void exportTimeMap() const;

    SettingsForm<StretchSettings>* m_form = nullptr;
    QLabel* m_outcome = nullptr;
    NumberField* m_size = nullptr;
    Plot* m_plot;
    SharedSoundItem m_item;
    std::optional<std::vector<std::int64_t>> m_onsets; ///< unless they are being looked for
    bool m_needsOnsets = false;
    bool m_settingView = false;
    LatestJob m_onsetJob;
};

} // namespace rahmonic
