// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/vocoder/additive/AdditiveSettings.h"
#include "widgets/form/Form.h"

namespace rahmonic {

struct FilterBank;

/// The additive vocoder's settings, with its figures and the selected channel between them.
class AdditiveForm : public SettingsForm<AdditiveSettings> {
    Q_OBJECT

public:
    explicit AdditiveForm(const Editor& editor);

    /// Shows what the automatic settings came to, if that is known.
    void showBank(const FilterBank* bank);
    void showFigures(const QString& text);
    void showChannel(std::size_t channel, const QString& description, const AdditiveSettings& settings);
    /// For a window that is too low for both envelopes.
    void chooseAmplitudeAlone();

signals:
    void envelopesChosen(bool amplitude, bool frequency);
    void followerChosen(bool shown);
    void channelRequested(std::size_t channel);
    void exportRequested();

private:
    void addBankRows();
    void addCompressionRows();
    void addChannelRows();
    void addEnvelopeRows();
    QCheckBox* channelSwitch(const Caption& caption, std::vector<int> AdditiveSettings::*list);
    void addDetailRows(const Editor& editor);

    NumberField* m_pitch = nullptr;
    NumberField* m_periods = nullptr;
    NumberField* m_hop = nullptr;
    QLabel* m_figures = nullptr;
    NumberField* m_channel = nullptr;
    QLabel* m_channelNote = nullptr;
    QComboBox* m_envelopes = nullptr;
    QCheckBox* m_solo = nullptr;
    QCheckBox* m_mute = nullptr;
};

} // namespace rahmonic
