// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/additive/AdditiveForm.h"

#include "core/vocoder/additive/FilterBank.h"
#include "widgets/style/Text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace rahmonic {
namespace {

/// Keeps the size even, and forgets the soloed and muted channels when their numbers come to mean other frequencies.
AdditiveForm::Editor keepingBankValid(const AdditiveForm::Editor& editor) {
    return [editor](const QString& name, const AdditiveForm::Change& change) {
        editor(name, [change](AdditiveSettings& settings) {
            const std::pair old(settings.bank, settings.size);
            change(settings);
            settings.size += settings.size % 2;
            if (old != std::pair(settings.bank, settings.size)) {
                settings.soloed.clear();
                settings.muted.clear();
            }
        });
    };
}

bool hasUniformBank(const AdditiveSettings& settings) {
    return settings.bank == Bank::Uniform;
}

} // namespace

AdditiveForm::AdditiveForm(const Editor& editor) : SettingsForm(keepingBankValid(editor)) {
    addBankRows();
    addCompressionRows();
    addChannelRows();
    addDetailRows(editor);
}

void AdditiveForm::addBankRows() {
    choice(
        {tr("Bank"), tr("A uniform bank suits any sound. One matched to a note's harmonics compresses it far better.")},
        &AdditiveSettings::bank, {tr("Uniform"), tr("Matched to the note")});
    visibleWhen(number({tr("Window"), tr("The window's length, which is twice the number of channels")},
                       &AdditiveSettings::size, {tr("samples"), 0, 64}),
                hasUniformBank);
    m_pitch = number({tr("Pitch"), tr("The spacing of the channels; unless set, the note's mean pitch")},
                     &AdditiveSettings::pitchHz, {tr("Hz"), 1, 1});
    visibleWhen(m_pitch, std::not_fn(hasUniformBank));
}

void AdditiveForm::addCompressionRows() {
    choice({tr("Compress"), tr("Replace the envelopes by straight lines between breakpoints")},
           &AdditiveSettings::compression, {tr("No"), tr("To a tolerance"), tr("To a ratio")});
    visibleWhen(number({tr("Tolerance"), tr("The error allowed in an envelope, against the largest amplitude")},
                       &AdditiveSettings::toleranceDb, {tr("dB"), 0, 1, true}),
                [](const AdditiveSettings& settings) { return settings.compression == Compression::Tolerance; });
    visibleWhen(number({tr("Ratio"), tr("Samples of the input for each number that is stored")},
                       &AdditiveSettings::ratio, {{}, 0, 10, true, true}),
                [](const AdditiveSettings& settings) { return settings.compression == Compression::Ratio; });
    m_figures = addNote();
    describeControl(m_figures, tr("Ratio and error"),
                    tr("Signal-to-noise ratios of the sum of all channels against the input (dB). "
                       "The spectral one compares short-time magnitudes, so it ignores phase."));
}

void AdditiveForm::addChannelRows() {
    m_channel =
        addNumber({tr("Channel"), tr("The channel whose envelopes are shown. A click in a picture selects one too.")},
                  AdditiveSettings::channelRange, {{}, 0});
    connect(m_channel, &NumberField::edited, this,
            [this](double channel) { emit channelRequested(static_cast<std::size_t>(channel)); });
    m_channelNote = addNote();
    addEnvelopeRows();

    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    m_solo = channelSwitch({tr("Solo"), tr("Hear only this channel and any others that are soloed")},
                           &AdditiveSettings::soloed);
    m_mute = channelSwitch({tr("Mute"), tr("Leave this channel out")}, &AdditiveSettings::muted);
    auto* all = new QPushButton(tr("All"));
    describeControl(all, tr("Hear all channels"), tr("End every solo and mute"));
    for (QWidget* control : std::initializer_list<QWidget*>{m_solo, m_mute, all})
        layout->addWidget(control);
    addRow({}, row);
    connect(all, &QPushButton::clicked, this, [this] {
        edit(tr("Hear all channels"), [](AdditiveSettings& settings) { settings.soloed = settings.muted = {}; });
    });
    onShow([all](const AdditiveSettings& now) { all->setEnabled(!now.soloed.empty() || !now.muted.empty()); });

    check({tr("Hear the residual"), tr("Make the result the input minus the resynthesis")},
          &AdditiveSettings::residual);
    connect(addButton({tr("Export Envelopes…"), tr("Write the envelopes of the channels that sound as text")}),
            &QPushButton::clicked, this, &AdditiveForm::exportRequested);
}

void AdditiveForm::addEnvelopeRows() {
    m_envelopes = addChoice({tr("Envelopes"), tr("Which of the channel's two envelopes are plotted")},
                            {tr("Amplitude"), tr("Frequency"), tr("Both")});
    m_envelopes->setCurrentIndex(m_envelopes->count() - 1);
    connect(m_envelopes, &QComboBox::currentIndexChanged, this,
            [this](int index) { emit envelopesChosen(index != 1, index != 0); });
    connect(addCheck({tr("Plot the envelope follower"), tr("Compare with the classic rectifier and 50 Hz low-pass")}),
            &QCheckBox::toggled, this, &AdditiveForm::followerChosen);
}

void AdditiveForm::chooseAmplitudeAlone() {
    m_envelopes->setCurrentIndex(0);
}

QCheckBox* AdditiveForm::channelSwitch(const Caption& caption, std::vector<int> AdditiveSettings::*list) {
    auto* box = new QCheckBox(caption.name);
    describeControl(box, caption.name, caption.tip);
    connect(box, &QCheckBox::clicked, this, [=, this](bool on) {
        edit(caption.name, [=, channel = static_cast<int>(m_channel->value())](AdditiveSettings& settings) {
            std::erase(settings.*list, channel);
            if (on)
                (settings.*list).push_back(channel);
        });
    });
    return box;
}

void AdditiveForm::addDetailRows(const Editor& editor) {
    auto* form = new SettingsForm<AdditiveSettings>(editor);
    m_periods = form->number({tr("Periods"), tr("The window's length, in periods of the note")},
                             &AdditiveSettings::periods, {{}, 0});
    form->visibleWhen(m_periods, std::not_fn(hasUniformBank));
    m_hop = form->number({tr("Hop"), tr("The distance between the points of an envelope")}, &AdditiveSettings::hop,
                         {tr("samples"), 0});
    form->number({tr("Prune below"), tr("Drop channels with less energy than this, against the strongest")},
                 &AdditiveSettings::pruneDb, {tr("dB"), 0, 5});
    form->choice({tr("Amplitude"), tr("From the analytic signal, or from the classic rectifier and low-pass")},
                 &AdditiveSettings::detector, {tr("Analytic"), tr("Envelope follower")});
    form->visibleWhen(
        form->choice({tr("Store"),
                      tr("The phase keeps the waveform. The frequency, which is the classic choice, lets it drift.")},
                     &AdditiveSettings::angle, {tr("Phase"), tr("Frequency")}),
        [](const AdditiveSettings& settings) { return settings.compression != Compression::None; });
    form->visibleWhen(form->choice({tr("Synthesis"), tr("One oscillator for each channel, or the inverse transform")},
                                   &AdditiveSettings::synthesis, {tr("Oscillators"), tr("Overlap-add")}),
                      hasUniformBank);
    addFolded(tr("Analysis and synthesis"), form);
    onShow([form](const AdditiveSettings& settings) { form->showSettings(settings); });
}

void AdditiveForm::showBank(const FilterBank* bank) {
    const bool matched = bank != nullptr && bank->kind == Bank::Matched;
    m_pitch->setAutomaticValue(matched ? std::optional(bank->spacingHz()) : std::nullopt);
    m_periods->setAutomaticValue(matched ? std::optional(bank->windowSamples / bank->periodSamples) : std::nullopt);
    m_hop->setAutomaticValue(bank != nullptr ? std::optional(static_cast<double>(bank->hop)) : std::nullopt);
    for (QWidget* control : std::initializer_list<QWidget*>{m_channel, m_solo, m_mute})
        control->setEnabled(bank != nullptr);
}

void AdditiveForm::showFigures(const QString& text) {
    m_figures->setText(text);
}

void AdditiveForm::showChannel(std::size_t channel, const QString& description, const AdditiveSettings& settings) {
    m_channel->setValue(static_cast<double>(channel));
    m_channelNote->setText(description);
    m_solo->setChecked(settings.isSoloed(channel));
    m_mute->setChecked(settings.isMuted(channel));
}

} // namespace rahmonic
