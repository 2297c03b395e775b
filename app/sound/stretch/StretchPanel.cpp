// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/stretch/StretchPanel.h"

#include "core/vocoder/stretch/Onsets.h"
#include "core/vocoder/stretch/Stretch.h"
#include "widgets/plot/Plot.h"
#include "widgets/style/Text.h"

#include <QLabel>
#include <QScopedValueRollback>

namespace rahmonic {
namespace {

/// The map's slope over the input's time, as steps.
Series localStretch(const TimeMap& map) {
    std::vector<double> seconds;
    std::vector<double> factors;
    for (std::size_t i = 0; i + 1 < map.inputs.size(); ++i) {
        const double factor = (map.outputs[i + 1] - map.outputs[i]) / (map.inputs[i + 1] - map.inputs[i]);
        seconds.insert(seconds.end(), {map.inputs[i], std::nextafter(map.inputs[i + 1], 0.0)});
        factors.insert(factors.end(), 2, factor);
    }
    return {std::move(seconds), std::move(factors)};
}

} // namespace

StretchPanel::StretchPanel(SoundHost& host) : EffectPanel(host), m_plot(new Plot(tr("Local stretch"))) {
    m_form = new SettingsForm<StretchSettings>(
        [editor = editorOf<StretchSettings>()](const QString& name, const auto& change) {
            editor(name, [change](StretchSettings& settings) {
                change(settings);
                if (settings.size)
                    *settings.size -= *settings.size % 4;
            });
        });
    addRows();
    m_plot->setAutoFit(true);
    connect(m_plot, &Plot::xViewChanged, this, [this, &host](Range view) {
        if (!m_settingView)
            host.setSecondsInView(view);
    });
    connect(m_plot, &Plot::clicked, this, [&host](QPointF at) { host.setCursor(at.x()); });
}

void StretchPanel::addRows() {
    m_form->number({tr("Length"), tr("The result's length over the input's")}, &StretchSettings::factor,
                   {QStringLiteral("×"), 3, 0.05, true, true});
    m_form->number({tr("Pitch"), tr("The shift in semitones; a hundredth is one cent")}, &StretchSettings::semitones,
                   {tr("st"), 2, 1, true});
    m_outcome = m_form->addNote();
    m_form->check({tr("Keep attacks"), tr("Pass each attack unstretched, and make up the time around it")},
                  &StretchSettings::keepTransients);
    m_form->check({tr("Keep formants"), tr("Hold the envelope in place while the pitch moves")},
                  &StretchSettings::keepFormants);
    m_form->visibleWhen(m_form->check({tr("From the harmonics"),
                                       tr("Suits one voice or instrument. Off, the envelope comes from the cepstrum.")},
                                      &StretchSettings::harmonicEnvelope),
                        [](const StretchSettings& settings) { return settings.keepFormants; });
    m_form->check({tr("Lock phases"), tr("Turn the bins of each partial together; without this they cancel in part")},
                  &StretchSettings::lockPhases);
    m_size =
        m_form->number({tr("Window"), tr("A longer one suits low notes and chords, a shorter one speech and drums")},
                       &StretchSettings::size, {tr("samples"), 0, 256});
}

QWidget* StretchPanel::inspector() {
    return m_form;
}

QWidget* StretchPanel::pane() {
    return m_plot;
}

std::vector<PanelExport> StretchPanel::exports() {
    return {{tr("&Time Map…"), [this] { exportTimeMap(); }}};
}

void StretchPanel::show(const SoundView& view) {
    const SharedSoundItem old = std::exchange(m_item, view.item);
    if (!old || old->sound != m_item->sound ||
        old->settings<StretchSettings>().size != m_item->settings<StretchSettings>().size ||
        old->settings<StretchSettings>().keepTransients != m_item->settings<StretchSettings>().keepTransients) {
        m_onsetJob.cancel();
        m_onsets.reset();
        m_needsOnsets = true;
    }
    if (!view.passageFirst && std::exchange(m_needsOnsets, false))
        requestOnsets();
    if (old != m_item)
        refresh();
    if (view.live)
        return;
    if (old != m_item || view.seconds != m_plot->xView()) {
        const QScopedValueRollback setting(m_settingView, true);
        const Range whole{0, std::max(view.input->seconds(), view.seconds.highest)};
        m_plot->setAxes({.label = tr("Time of the input (s)"), .limits = whole},
                        {.label = tr("Factor"), .smallestSpan = 0.1});
        m_plot->setHome(whole);
        m_plot->setXView(view.seconds);
    }
    m_plot->setOverlay(QStringLiteral("frame"), {{{view.frameSeconds}}});
}

void StretchPanel::leave() {
    m_onsetJob.cancel();
    m_item.reset();
    m_onsets.reset();
}

/// A setting that makes this fail makes the render fail too, which the workspace reports.
void StretchPanel::requestOnsets() {
    m_onsetJob.request(
        [item = m_item](const Progress& progress) {
            return keptOnsets(*item->sound, item->settings<StretchSettings>(), progress);
        },
        [this](std::vector<std::int64_t> onsets) {
            m_onsets = std::move(onsets);
            refresh();
            for (const SoundPane pane : {SoundPane::Waveform, SoundPane::Result})
                host().redraw(pane);
        });
}

void StretchPanel::refresh() {
    const Sound& sound = *m_item->sound;
    const StretchSettings& settings = m_item->settings<StretchSettings>();
    m_form->showSettings(settings);
    m_size->setAutomaticValue(static_cast<double>(stretchWindowSize({}, sound.rateHz)));
    QStringList lines{
        tr("%1 s become %2 s.").arg(numberText(sound.seconds(), 2), numberText(sound.seconds() * settings.factor, 2))};
    if (settings.keepTransients && m_onsets)
        lines << tr("Attacks kept: %1").arg(m_onsets->size());
    m_outcome->setText(lines.join(u'\n'));

    PlotScene scene;
    if (m_onsets) {
        scene.traces.push_back({.name = tr("Local stretch"),
                                .series = localStretch(stretchMapInSeconds(sound, settings, *m_onsets)),
                                .pen = {curveInk(1)},
                                .inLegend = false});
    }
    m_plot->setScene(std::move(scene));
}

void StretchPanel::draw(SoundPane pane, PlotScene& scene) const {
    // More lines than this would hide what they mark.
    constexpr std::size_t mostMarks = 100;
    const SoundView& view = host().shown();
    if (!m_onsets || view.live || (pane != SoundPane::Waveform && pane != SoundPane::Result))
        return;
    std::vector<Guide> marks;
    for (const std::int64_t onset : *m_onsets) {
        if (const double seconds = static_cast<double>(onset) / view.input->rateHz; view.seconds.contains(seconds))
            marks.push_back(
                {seconds * (pane == SoundPane::Result ? view.stretch() : 1), {}, {Ink::Echo, 1, 1, Qt::DashLine}});
    }
    if (marks.size() <= mostMarks)
        scene.guides.insert(scene.guides.end(), marks.begin(), marks.end());
}

void StretchPanel::exportTimeMap() const {
    if (!m_item)
        return;
    host().exportTable(QStringLiteral("time-map"), [item = m_item](const Progress& progress) -> std::optional<Table> {
        const TimeMap map = stretchMapInSeconds(*item->sound, item->settings<StretchSettings>(),
                                                keptOnsets(*item->sound, item->settings<StretchSettings>(), progress));
        return Table{{"The corners of a stretch's time map: it is straight between them"},
                     {{"Input time (s)", map.inputs, 6}, {"Result time (s)", map.outputs, 6}}};
    });
}

} // namespace rahmonic
