// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/ftt/FttAnalysisForm.h"

#include <QLayout>

namespace rahmonic {

FttAnalysisForm::FttAnalysisForm(const Editor& editor) : SettingsForm(editor) {
    using Settings = FttAnalysisSettings;
    layout()->setContentsMargins({});
    number({tr("Order"), tr("Filter stages in each channel. More stages resolve distant tones better, and click more "
                            "when a tone starts or stops.")},
           &Settings::order, {.decimals = 0, .slider = true});
    NumberField* bandwidth = number(
        {tr("Bandwidth"), tr("The width of each channel, in critical bands. Narrow channels resolve close tones, "
                             "and wide ones close clicks. Left alone, it follows the order.")},
        &Settings::bandwidth, {.unit = tr("Bark"), .slider = true, .logarithmic = true});

    const Caption delay{tr("Channel delays"), tr("Low channels answer later than high ones. Compensating that makes a "
                                                 "click a straight line. Automatic compensates from order 3 on.")};
    static constexpr std::array<std::optional<bool>, 3> delayChoices{std::nullopt, true, false};
    QComboBox* compensation = addChoice(delay, {tr("Automatic"), tr("Compensated"), tr("Kept")});
    connect(compensation, &QComboBox::currentIndexChanged, this, [=, this](int index) {
        edit(delay.name, [=](Settings& settings) {
            settings.delayCompensation = delayChoices.at(static_cast<std::size_t>(index));
        });
    });

    SettingsForm* details = detailsForm(editor);
    addFolded(tr("More settings"), details);
    onShow([=](const Settings& settings) {
        bandwidth->setAutomaticValue(Settings{.order = settings.order}.bandwidthOrPreset());
        const QSignalBlocker blocker(compensation);
        compensation->setCurrentIndex(
            static_cast<int>(std::ranges::find(delayChoices, settings.delayCompensation) - delayChoices.begin()));
        details->showSettings(settings);
    });
}

SettingsForm<FttAnalysisSettings>* FttAnalysisForm::detailsForm(const Editor& editor) {
    using Settings = FttAnalysisSettings;
    auto* form = new SettingsForm(editor);
    form->layout()->setContentsMargins({});
    form->number({tr("Channel step"), tr("The distance between channels, in Bark")}, &Settings::stepBark,
                 {tr("Bark"), 3, 0.025});
    form->number({tr("Smoothing"), tr("The cut-off of the filter that smooths each channel's power, in bandwidths. "
                                      "Lower values give fewer false tones at an onset.")},
                 &Settings::smoothing, {QStringLiteral("×"), 2, 0.25});
    form->number({tr("Hop"), tr("The time between frames, in ms")}, &Settings::hopMs, {tr("ms"), 2, 0.05});
    form->number(
        {tr("Prominence"), tr("How far a peak must stand above the dips on both sides to be a part tone, in dB")},
        &Settings::prominenceDb, {tr("dB"), 1, 0.5});
    form->number({tr("Floor"), tr("The level of the weakest part tone, in dB")}, &Settings::floorDb, {tr("dB"), 0, 5});
    return form;
}

} // namespace rahmonic
