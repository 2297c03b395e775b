// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/sound/panel/SoundView.h"
#include "widgets/form/Form.h"

namespace rahmonic {

/// The choice of effect, the chosen one's settings, and what all effects share.
class SoundInspector : public Form {
    Q_OBJECT

public:
    SoundInspector();

    /// Where the panels' inspectors go.
    QLayout& panelPlace() const { return *m_panelPlace; }
    void showView(const SoundView& view, const SoundDisplay& display);

signals:
    void effectChosen(rahmonic::EffectKind kind);
    void displayRequested(const rahmonic::SoundDisplay& display);
    void channelChosen(std::size_t channel);
    void lifterRequested(double ms);
    void peakRequested(std::optional<double> db);
    void exportRequested();
    void newSoundRequested();

private:
    void addNormalisingRows();
    void addDisplayForm();

    QComboBox* m_effect;
    QLayout* m_panelPlace;
    SettingsForm<SoundDisplay>* m_displayForm = nullptr;
    NumberField* m_channel = nullptr;
    NumberField* m_lifter = nullptr;
    QComboBox* m_scale = nullptr;
    QCheckBox* m_normalise = nullptr;
    NumberField* m_peak = nullptr;
    QLabel* m_facts = nullptr;
    SoundDisplay m_display;
};

} // namespace rahmonic
