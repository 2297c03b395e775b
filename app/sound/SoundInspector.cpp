// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/SoundInspector.h"

#include "app/sound/PanelTable.h"
#include "widgets/style/Text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace rahmonic {

SoundInspector::SoundInspector() {
    m_effect = addChoice({tr("Effect"), tr("How the sound is taken apart and put together again")}, {});
    for (const PanelTable::Row& row : PanelTable::rows())
        m_effect->addItem(row.name, static_cast<int>(row.kind));
    connect(m_effect, &QComboBox::currentIndexChanged, this,
            [this] { emit effectChosen(static_cast<EffectKind>(m_effect->currentData().toInt())); });

    auto* panels = new QWidget;
    m_panelPlace = new QVBoxLayout(panels);
    m_panelPlace->setContentsMargins({});
    addRow({}, panels);

    addHeading(tr("Result"));
    addNormalisingRows();
    connect(addButton({tr("Export…"), tr("Write the result as a WAV or FLAC file")}), &QPushButton::clicked, this,
            &SoundInspector::exportRequested);
    connect(addButton({tr("Use as a New Sound"), tr("Add the result to the open files, to work on it further")}),
            &QPushButton::clicked, this, &SoundInspector::newSoundRequested);
    addDisplayForm();
}

void SoundInspector::addNormalisingRows() {
    m_normalise =
        addCheck({tr("Normalise exports"), tr("Scale what is exported, so that its highest peak has a set level")});
    connect(m_normalise, &QCheckBox::clicked, this, [this](bool on) {
        constexpr double usualPeakDb = -1; // leaves room for the peaks between samples
        emit peakRequested(on ? std::optional(usualPeakDb) : std::nullopt);
    });
    m_peak = addNumber({tr("Peak"), tr("The level of an export's highest sample, in dB re full scale")},
                       normalisedPeakRangeDb, {.unit = QStringLiteral("dB"), .decimals = 1, .step = 1});
    connect(m_peak, &NumberField::edited, this, [this](double db) { emit peakRequested(db); });
}

void SoundInspector::addDisplayForm() {
    m_displayForm = new SettingsForm<SoundDisplay>([this](const QString& /*name*/, const auto& change) {
        SoundDisplay display = m_display;
        change(display);
        emit displayRequested(display);
    });
    m_facts = m_displayForm->addNote();
    m_channel = m_displayForm->addNumber({tr("Shown channel"), tr("The channel that all panes show, counted from 1")},
                                         {1, 1024}, {.decimals = 0});
    connect(m_channel, &NumberField::edited, this,
            [this](double number) { emit channelChosen(static_cast<std::size_t>(number) - 1); });
    m_displayForm->number(
        {tr("Frame length"), tr("In ms. A long frame shows the harmonics, and a short one the formants and pulses.")},
        &SoundDisplay::windowMs,
        {.unit = QStringLiteral("ms"), .decimals = 1, .step = 1, .slider = true, .logarithmic = true});
    m_lifter = m_displayForm->addNumber(
        {tr("Envelope lifter"), tr("In ms. The cepstrum below this quefrency makes the envelope in the spectrum.")},
        ChannelSettings::lifterRangeMs, {.unit = QStringLiteral("ms"), .step = 0.1});
    connect(m_lifter, &NumberField::edited, this, &SoundInspector::lifterRequested);
    m_scale = m_displayForm->choice({tr("Frequency axis"), tr("The scale of the spectrograms")}, &SoundDisplay::scale,
                                    {tr("Logarithmic"), tr("Bark"), tr("Linear")});
    m_displayForm->number({tr("Level range"), tr("In dB, between the spectrograms' strongest and weakest colour")},
                          &SoundDisplay::depthDb,
                          {.unit = QStringLiteral("dB"), .decimals = 0, .step = 5, .slider = true});
    m_displayForm->check({tr("Show the pitch track"), tr("It is drawn while at most 30 s are in view")},
                         &SoundDisplay::pitch);
    m_displayForm->check(
        {tr("Show the cepstrogram"), tr("The input's cepstrum over time, in which its pitch is a ridge")},
        &SoundDisplay::cepstrogram);
    addFolded(tr("Display"), m_displayForm);
}

void SoundInspector::showView(const SoundView& view, const SoundDisplay& display) {
    m_display = display;
    m_displayForm->showSettings(display);
    const QSignalBlocker blocker(m_effect);
    m_effect->setCurrentIndex(m_effect->findData(static_cast<int>(view.item->effect)));
    m_normalise->setChecked(view.item->exportPeakDb.has_value());
    setRowVisible(m_peak, view.item->exportPeakDb.has_value());
    m_peak->setValue(view.item->exportPeakDb.value_or(0));

    const Sound& sound = *view.item->sound;
    m_facts->setText(tr("%1 s at %2 Hz; channels: %3")
                         .arg(numberText(sound.seconds(), 2), QString::number(sound.rateHz),
                              QString::number(sound.channels.size())));
    m_displayForm->setRowVisible(m_channel, view.recipe.effect.resultChannels(sound) > 1);
    m_displayForm->setRowVisible(m_scale, !view.scaleIsFixed);
    m_channel->setValue(static_cast<double>(view.resultChannel + 1));
    m_lifter->setValue(envelopeLifterMs(*view.item));
}

} // namespace rahmonic
