// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/ftt/FttPanel.h"

#include "app/messages/Wording.h"
#include "app/shell/Shell.h"
#include "app/sound/ftt/FttAnalysisForm.h"
#include "app/sound/ftt/FttWindowPlots.h"
#include "app/sound/panel/Scales.h"
#include "core/vocoder/ftt/Ftt.h"
#include "core/vocoder/ftt/FttExport.h"

#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace rahmonic {

FttPanel::FttPanel(SoundHost& host) : EffectPanel(host), m_regions(host) {
    for (const auto& [source, pane] : {std::pair(&m_input, SoundPane::Input), {&m_result, SoundPane::Result}}) {
        host.shell().watch(source->job(), tr("Drawing the auditory spectrogram"));
        connect(source, &FttPictureSource::changed, this, [&host, pane = pane] { host.redraw(pane); });
    }
    connect(&m_frame, &FttPictureSource::changed, this, [&host] { host.redraw(SoundPane::Spectrum); });
}

QWidget* FttPanel::inspector() {
    m_form = new SettingsForm<FttSettings>(editorOf<FttSettings>());
    auto* analysis = new FttAnalysisForm([this](const QString& name, const FttAnalysisForm::Change& change) {
        m_form->edit(name, [&](FttSettings& settings) { change(settings.analysis); });
    });
    m_form->choice({tr("Resynthesis"), tr("Classic plays the part tones without their phase, and phase-true with it. "
                                          "Linear adds all channels up, and gives back the sound itself.")},
                   &FttSettings::synthesis, {tr("Classic"), tr("Phase-true"), tr("Linear")});
    m_form->addRow({}, analysis);
    QLabel* warning = m_form->addNote();
    m_form->onShow([=, this](const FttSettings& settings) {
        analysis->showSettings(settings.analysis);
        const std::vector<Message> warnings = fttWarnings(settings);
        warning->setText(warnings.empty() ? QString() : describe(warnings.front()));
        m_form->setRowVisible(warning, !warnings.empty());
    });
    QCheckBox* tones = m_form->addCheck(
        {tr("Show part tones"),
         tr("Mark the peaks of each frame in the input's spectrogram. A wide view shows only steady ones.")});
    tones->setChecked(m_showsTones);
    connect(tones, &QCheckBox::toggled, this, [this](bool on) {
        m_showsTones = on;
        host().redraw(SoundPane::Input);
    });
    m_regions.addRows(*m_form);
    return m_form;
}

QWidget* FttPanel::pane() {
    m_windowPlots = new FttWindowPlots;
    return m_windowPlots;
}

void FttPanel::show(const SoundView& view) {
    if (std::exchange(m_shownSound, view.item->sound).lock() != view.item->sound)
        leave();
    const FttSettings& settings = view.item->settings<FttSettings>();
    if (std::exchange(m_shownSettings, settings) != settings)
        m_form->showSettings(settings);
    m_regions.show(settings);
    m_windowPlots->showSettings(settings.analysis, view.input->rateHz);
    const auto wishFor = [&](const SharedSound& sound) {
        const std::size_t channel = sound && view.channel < sound->channels.size() ? view.channel : 0;
        return FttPictureSource::Wish{sound, settings.analysis, {.channel = channel}, view.seconds, view.columns};
    };
    if (!view.passageFirst)
        m_input.request(wishFor(view.input));
    else if (m_input.job().busy())
        m_input.request({});
    m_result.request(wishFor(view.result));
    FttPictureSource::Wish frame = wishFor(view.input);
    frame.view = {view.frameSeconds, view.frameSeconds};
    frame.options.budgetBytes /= 16;
    m_frame.request(frame);
}

void FttPanel::leave() {
    m_input.request({});
    m_result.request({});
    m_frame.request({});
}

void FttPanel::draw(SoundPane pane, PlotScene& scene) const {
    if (pane == SoundPane::Spectrum)
        drawSpectrum(scene);
    if ((pane != SoundPane::Input && pane != SoundPane::Result) || !m_shownSettings)
        return;
    const bool isInput = pane == SoundPane::Input;
    (isInput ? m_input : m_result).addLevelsTo(scene);
    const QPalette palette = m_form->palette();
    const Drawing tones = isInput && m_showsTones ? m_input.tones(palette, colourRangeDb(host().shown())) : Drawing();
    scene.drawing = tones;
    m_regions.draw(scene, isInput, palette);
}

void FttPanel::drawSpectrum(PlotScene& scene) const {
    const std::optional<FttPictureSource::Column> column = m_frame.firstColumn();
    if (!column)
        return;
    scene.traces.push_back({.name = tr("FTT"), .series = column->levels, .pen = {curveInk(3), 1.8}, .fitted = false});
    scene.traces.push_back({tr("Part tones"), column->tones, {curveInk(3), 1.8}, TraceStyle::Dots, false, false});
}

void FttPanel::clicked(SoundPane pane, QPointF at) {
    if (pane == SoundPane::Input)
        m_regions.pick(at);
    if (pane == SoundPane::Input || pane == SoundPane::Result)
        m_windowPlots->setFrequency(at.y());
}

std::vector<PanelExport> FttPanel::exports() {
    return {{tr("Part &Tones…"), [this] { exportPartTones(); }},
            {tr("&Auditory Spectrogram in View…"), [this] { exportSpectrogram(); }}};
}

void FttPanel::exportPartTones() const {
    const SoundView& view = host().shown();
    host().exportFile(QStringLiteral("part-tones"), tr("Text (*.txt *.csv)"),
                      [sound = view.input, settings = view.item->settings<FttSettings>()](
                          const std::filesystem::path& file, const Progress& progress) {
                          writePartTones(file, tableStyleFor(file), *sound, settings, progress);
                      });
}

void FttPanel::exportSpectrogram() const {
    host().exportFile(QStringLiteral("auditory-spectrogram"), tr("Text (*.txt *.csv)"), m_input.tableWriter());
}

} // namespace rahmonic
