// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/channel/ChannelPanel.h"

#include "app/document/Document.h"
#include "app/shell/Shell.h"
#include "app/sound/channel/ChannelPlot.h"
#include "core/export/Redo.h"
#include "core/io/Files.h"
#include "core/vocoder/channel/Presets.h"
#include "core/vocoder/channel/PureData.h"
#include "widgets/style/Text.h"

namespace rahmonic {

QWidget* ChannelPanel::inspector() {
    m_form = new SettingsForm<ChannelSettings>(editorOf<ChannelSettings>());
    addPresetRow();
    addMethodRows();
    m_form->addHeading(tr("Excitation"));
    addCarrierRows(*m_form);
    m_form->addHeading(tr("Shaping"));
    addShapingRows();
    addMixRows(*m_form);
    m_form->check({tr("Limiter"), tr("Keep the vocoded sound under full scale, before the mix and the gain")},
                  &ChannelSettings::limiter);
    return m_form;
}

void ChannelPanel::addPresetRow() {
    QComboBox* presets =
        m_form->addChoice({tr("Preset"), tr("Sets everything below but the pitch range and the melody")},
                          {tr("Voice"), tr("Natural"), tr("Classic 25 bands"), tr("Whisper"), tr("Robot"),
                           tr("Vintage"), tr("Choir"), tr("Pad"), tr("Giant"), tr("Child")});
    presets->setPlaceholderText(tr("Custom"));
    m_form->onShow([presets](const ChannelSettings& settings) {
        const QSignalBlocker blocker(presets);
        const std::optional<ChannelPreset> preset = presetOf(settings);
        presets->setCurrentIndex(preset ? static_cast<int>(*preset) : -1);
    });
    connect(presets, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_form->edit(tr("Preset"), [index](ChannelSettings& settings) {
            settings = withPreset(settings, static_cast<ChannelPreset>(index));
        });
    });
}

void ChannelPanel::addMethodRows() {
    using S = ChannelSettings;
    m_form->choice(
        {tr("Mode"),
         tr("The filter that shapes the carrier: the 25 biquads of Dobbler and Pausch, a closer fit with any "
            "number of them, or the envelope's own impulse response")},
        &S::mode, {tr("25 fixed bands"), tr("Auditory bands"), tr("FIR filter")});
    QWidget* bands = m_form->number({tr("Bands"), tr("The number of band-passes. Few sound like an old vocoder.")},
                                    &S::bands, {.decimals = 0, .slider = true, .logarithmic = true});
    m_form->visibleWhen(bands, [](const S& settings) { return settings.mode == ChannelMode::Improved; });
    m_form->choice({tr("Analysis"), tr("How the input's envelope is found")}, &S::analysis,
                   {tr("Smoothed spectrum"), tr("Octave bands"), tr("Third-octave bands"), tr("Bark bands"),
                    tr("Cepstrum"), tr("Harmonics")});
    QWidget* smoothing =
        m_form->number({tr("Smoothing"), tr("The bins of 43 Hz over which the spectrum is smoothed")},
                       &S::smoothingBins, {.unit = tr("bins"), .decimals = 0, .slider = true, .logarithmic = true});
    m_form->visibleWhen(smoothing, [](const S& settings) {
        return settings.mode == ChannelMode::Paper && settings.analysis == EnvelopeAnalysis::Spectrum;
    });
    QWidget* lifter = m_form->number(
        {tr("Lifter"),
         tr("In ms; also a handle in the cepstrum. Beyond the pitch period it lets the input's pitch through.")},
        &S::lifterMs, {.unit = QStringLiteral("ms"), .step = 0.1, .slider = true, .logarithmic = true});
    m_form->visibleWhen(lifter, [](const S& settings) { return settings.analysis == EnvelopeAnalysis::Cepstrum; });
}

void ChannelPanel::addShapingRows() {
    using S = ChannelSettings;
    const auto inMs = [](double step) {
        return NumberFormat{
            .unit = QStringLiteral("ms"), .decimals = 0, .step = step, .slider = true, .logarithmic = true};
    };
    m_form->number({tr("Formants"), tr("Raises the envelope by so many semitones, and leaves the pitch")},
                   &S::formantSemitones, {.unit = tr("st", "semitones"), .decimals = 1, .step = 0.5, .slider = true});
    m_form->number({tr("Attack"), tr("The time constant in ms of a rising envelope")}, &S::attackMs, inMs(5));
    m_form->number({tr("Release"), tr("The time constant in ms of a falling envelope")}, &S::releaseMs, inMs(10));
    m_form->number({tr("Sibilants"), tr("How much of the input's hiss passes unprocessed, in percent")}, &S::sibilants,
                   {.unit = QStringLiteral("%"), .decimals = 0, .step = 5, .slider = true}, 100);

    m_freeze =
        m_form->addCheck({tr("Freeze"), tr("Hold the envelope and the pitch from the cursor on, or from now on")});
    connect(m_freeze, &QCheckBox::clicked, this, &ChannelPanel::setFrozen);
}

void ChannelPanel::setFrozen(bool frozen) {
    if (host().shown().live) {
        freezeLive(frozen);
        return;
    }
    const double seconds = ChannelSettings::freezeRangeSeconds.clamp(host().shown().frameSeconds);
    m_form->edit(tr("Freeze"), [=](ChannelSettings& settings) {
        settings.freeze = false;
        settings.freezeAtSeconds = frozen ? std::optional(seconds) : std::nullopt;
    });
}

QWidget* ChannelPanel::pane() {
    return m_plot = new ChannelPlot;
}

void ChannelPanel::show(const SoundView& view) {
    m_form->showSettings(view.item->settings<ChannelSettings>());
    const auto& heard = std::get<ChannelSettings>(view.recipe.effect.settings);
    m_freeze->setChecked(heard.freeze || heard.freezeAtSeconds);
    CarrierPanel::show(view);
}

CarrierPanel::FrameWork ChannelPanel::frameWork() {
    return [plot = m_plot](const Probe& probe, const EffectSettings& settings, double seconds) {
        return [plot, frame = channelFrameAt(probe, std::get<ChannelSettings>(settings), seconds)] {
            plot->setFrame(frame);
        };
    };
}

void ChannelPanel::draw(SoundPane pane, PlotScene& scene) const {
    CarrierPanel::draw(pane, scene);
    const SoundView& view = host().shown();
    const ChannelSettings& settings = view.item->settings<ChannelSettings>();
    if (pane == SoundPane::Waveform && settings.freezeAtSeconds && !view.live) {
        scene.shades.push_back({.x = {*settings.freezeAtSeconds, view.input->seconds()}, .ink = Ink::Stop});
        // First, so that it is grabbed and not the cursor, on which it starts out.
        scene.handles.insert(scene.handles.begin(),
                             {.x = *settings.freezeAtSeconds, .label = tr("Freeze"), .ink = Ink::Stop});
    }
    // The workspace's lifter always draws an envelope, but only one analysis listens to it.
    if (pane == SoundPane::Cepstrum && settings.analysis == EnvelopeAnalysis::Cepstrum) {
        for (Handle& lifter : scene.handles)
            lifter.label = tr("Lifter %1 ms, heard").arg(numberText(settings.lifterMs, 2));
    }
}

void ChannelPanel::handleMoved(SoundPane pane, const Handle& wanted) {
    if (pane != SoundPane::Waveform) {
        CarrierPanel::handleMoved(pane, wanted);
        return;
    }
    const double seconds = std::clamp(wanted.x, 0.0, host().shown().input->seconds());
    m_form->edit(tr("Freeze"), [seconds](ChannelSettings& settings) { settings.freezeAtSeconds = seconds; });
}

void ChannelPanel::handleRemoved(SoundPane pane, int id) {
    if (pane == SoundPane::Waveform)
        setFrozen(false);
    else
        CarrierPanel::handleRemoved(pane, id);
}

void ChannelPanel::exportPatch() {
    const auto write = [shell = &host().shell(), probe = probe(), settings = stored(),
                        inputs = sourceFiles(host().shell().document().project())](const std::filesystem::path& file,
                                                                                   const Progress& progress) {
        checkOutputs({pureDataWeightsFile(file)}, inputs);
        const std::vector<Message> warnings = exportPureData(file, probe, settings, progress);
        QMetaObject::invokeMethod(
            shell, [=] { shell->showWarnings(warnings); }, Qt::QueuedConnection);
    };
    host().exportFile(QStringLiteral("vocoder"), tr("Pure Data patch (*.pd)"), write);
}

std::vector<PanelExport> ChannelPanel::exports() {
    const auto overTime = [this](const QString& suffix, auto tabulate) {
        return [=, this] {
            exportTable(suffix, [=, settings = stored()](const Probe& probe, const Progress& progress) {
                return tabulate(probe, settings, progress);
            });
        };
    };
    const auto ofFrame = [this](const QString& suffix, Table (*tabulate)(const ChannelFrame&)) {
        return [=, this] {
            exportTable(suffix, [=, settings = stored(), seconds = host().shown().frameSeconds](const Probe& probe,
                                                                                                const Progress&) {
                return tabulate(channelFrameAt(probe, settings, seconds));
            });
        };
    };
    return withMelodyExports(
        {{tr("Vocoder's Envelope over Time…"), overTime(QStringLiteral("envelopes"), envelopeOverTime)},
         {tr("Band Weights over Time…"), overTime(QStringLiteral("weights"), weightsOverTime)},
         {tr("Frame's Envelope and Fit…"), ofFrame(QStringLiteral("fit"), curvesTable)},
         {tr("Frame's Impulse Responses…"), ofFrame(QStringLiteral("impulse"), impulseTable)},
         {tr("Frame's Bands and Weights…"), ofFrame(QStringLiteral("bands"), bandsTable)},
         {tr("Pure Data Patch…"), [this] { exportPatch(); }}});
}

} // namespace rahmonic
