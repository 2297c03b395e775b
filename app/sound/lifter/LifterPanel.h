// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/sound/panel/EffectPanel.h"
#include "widgets/form/Form.h"

#include <QCoreApplication>

namespace rahmonic {

class LifterPanel final : public EffectPanel {
    Q_DECLARE_TR_FUNCTIONS(rahmonic::LifterPanel)

public:
    using EffectPanel::EffectPanel;

    QWidget* inspector() override {
        m_form = new SettingsForm<LifterSettings>(editorOf<LifterSettings>());
        m_form->choice({tr("Keep"), tr("The sound without its echoes, or a voice's source or filter alone")},
                       &LifterSettings::keeps, {tr("The direct sound"), tr("The source"), tr("The filter")});
        return m_form;
    }
    void show(const SoundView& view) override { m_form->showSettings(view.item->settings<LifterSettings>()); }

private:
    SettingsForm<LifterSettings>* m_form = nullptr;
};

} // namespace rahmonic
