// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/lifter/LifterPanel.h"

#include "app/shell/Shell.h"
#include "core/vocoder/lifter/EchoSearch.h"
#include "core/vocoder/lifter/LifterTables.h"
#include "core/vocoder/lifter/SourceFilter.h"
#include "widgets/style/Text.h"

namespace rahmonic {
namespace {

/// The middle of the stretch of this width in which the spectrum is highest on average, and that average.
QPointF loudestStretchOf(const Series& spectrum, double widthHz) {
    constexpr double lowestHz = 100;
    const std::size_t count = std::max<std::size_t>(spectrum.indexAt(widthHz), 1);
    QPointF loudest(lowestHz + widthHz / 2, quietestDb);
    for (std::size_t first = spectrum.indexAt(lowestHz); first + count <= spectrum.size(); first += count) {
        double mean = 0;
        for (std::size_t i = first; i < first + count; ++i)
            mean += spectrum.y(i) / static_cast<double>(count);
        if (mean > loudest.y())
            loudest = {spectrum.x(first) + widthHz / 2, mean};
    }
    return loudest;
}

} // namespace

LifterPanel::LifterPanel(SoundHost& host)
    : EffectPanel(host),
      m_form(new LifterForm([this](const QString& name, const LifterForm::Change& change) { edit(name, change); })) {
    connect(m_form, &LifterForm::lifterRequested, this, &LifterPanel::addLifterOnHighestSpike);
    connect(&m_source, &EchoSource::analysed, this, &LifterPanel::findHomes);
    connect(&m_source, &EchoSource::changed, this, &LifterPanel::refresh);
    connect(&m_source, &EchoSource::failed, &host.shell(), &Shell::showError);
    findHomes();
}

std::vector<PanelExport> LifterPanel::exports() {
    using TableOf = Table (*)(const SoundCepstrum& input, const SoundCepstrum& result, const EchoRemoval& removal);
    const auto exporting = [this](const QString& suffix, TableOf tableOf) {
        return [=, this] {
            host().exportTable(suffix, [=, item = m_item](const Progress& progress) -> std::optional<Table> {
                const LifterSettings& settings = item->settings<LifterSettings>();
                const auto input = editedCepstrum(*item->sound, settings, progress);
                const auto removal = input ? learnEchoes(*item->sound, *input, settings, progress.stop) : std::nullopt;
                const auto result =
                    removal ? cepstrumOf(withoutEchoes(*item->sound, *removal), input->frames, progress) : std::nullopt;
                return result ? std::optional(tableOf(*input, *result, *removal)) : std::nullopt;
            });
        };
    };
    return {{tr("The Ec&hoes…"),
             exporting(tr("echoes"), [](const auto&, const auto&, const auto& removal) { return echoTable(removal); })},
            {tr("The &Whole Sound's Cepstrum…"),
             exporting(tr("whole-cepstrum"), [](const auto& input, const auto& result,
                                                const auto&) { return soundCepstrumTable(input, result); })},
            {tr("The Whole Sound's Spectrum and Com&b…"), exporting(tr("whole-spectrum"), soundSpectrumTable)}};
}

void LifterPanel::show(const SoundView& view) {
    const bool otherItem = std::exchange(m_item, view.item) != view.item;
    const bool otherSelection = std::exchange(m_state.selectedSeconds, view.selection) != view.selection;
    m_source.show(view);
    if (otherItem || otherSelection)
        refresh();
}

void LifterPanel::leave() {
    m_item = nullptr;
    m_source.clear();
}

bool LifterPanel::showsEchoes() const {
    return m_item && m_state.settings.keeps == LifterKeeps::Direct && !host().shown().live;
}

void LifterPanel::edit(const QString& name, const LifterForm::Change& change) {
    LifterState state = m_state;
    change(state);
    m_state.selected = state.selected;
    if (state.settings != m_state.settings)
        host().edit(name, [&](SoundItem& item) { item.settings<LifterSettings>() = state.settings; });
    else
        refresh();
}

void LifterPanel::refresh() {
    if (!m_item)
        return;
    m_state.settings = m_item->settings<LifterSettings>();
    m_state.found = m_source.found();
    m_state.selected = std::min(m_state.selected, std::max<std::size_t>(m_state.lifters().size(), 1) - 1);
    if (m_state.settings.keeps != LifterKeeps::Direct)
        m_state.notes = sourceOrFilterNotes(*m_item->sound, m_state.settings);
    else
        m_state.notes = m_source.removal() != nullptr ? m_source.removal()->notes : std::vector<Message>();
    m_form->showSettings(m_state);
    for (const SoundPane pane : {SoundPane::Spectrum, SoundPane::Cepstrum})
        host().redraw(pane);
}

std::optional<EchoFacts> LifterPanel::factsOf(const EchoLifter& lifter) const {
    return m_source.removal() != nullptr ? m_source.removal()->factsOf(lifter) : std::nullopt;
}

QString LifterPanel::labelOf(const EchoLifter& lifter) const {
    const std::optional<EchoFacts> facts = factsOf(lifter);
    return facts ? tr("Echo %1 ms, %2 dB").arg(numberText(facts->delayMs, 1), numberText(facts->levelDb, 1))
                 : tr("Lifter %1 ms").arg(numberText(lifter.positionMs, 1));
}

/// The cepstrum shows the last lifter's second rahmonic, and the spectrum some ripples of the first one.
void LifterPanel::findHomes() {
    constexpr double longestMs = EchoLifter::positionRangeMs.highest;
    const std::vector<EchoLifter> lifters =
        m_item ? m_item->settings<LifterSettings>().lifters.value_or(m_source.found()) : std::vector<EchoLifter>();
    const Range usualMs{earliestFoundEchoMs, longestMs};
    const auto [first, last] = lifters.empty()
                                   ? std::ranges::minmax_result<EchoLifter>{{usualMs.lowest}, {usualMs.highest}}
                                   : std::ranges::minmax(lifters, {}, &EchoLifter::positionMs);

    const auto [cepstrum, spectrum] = m_source.input();
    const double endMs =
        std::min(2.3 * last.positionMs, cepstrum.size() > 0 ? cepstrum.x(cepstrum.size() - 1) : longestMs);
    const std::size_t afterPitch = cepstrum.indexAt(0.9 * std::min(earliestFoundEchoMs, first.positionMs));
    const Range values = cepstrum.extremes(afterPitch, cepstrum.size()).value_or(Range{});
    const double height = std::max(1.3 * std::max(values.highest, -values.lowest), 0.1);
    m_cepstrumHome = {{}, {0, endMs}, {-0.6 * height, height}};

    constexpr double ripples = 12;
    const double widthHz = std::min(ripples * 1000 / first.positionMs, 4000.0);
    const QPointF loudest = loudestStretchOf(spectrum, widthHz);
    m_spectrumHome = {{}, {loudest.x() - widthHz / 2, loudest.x() + widthHz / 2}, {loudest.y() - 25, loudest.y() + 35}};
}

std::optional<PaneHome> LifterPanel::takesOver(SoundPane pane) const {
    if (!showsEchoes())
        return std::nullopt;
    const bool spectrum = pane == SoundPane::Spectrum;
    PaneHome home = spectrum ? m_spectrumHome : m_cepstrumHome;
    if (const std::optional<LifterPassage>& passage = m_state.settings.passage) {
        home.title = (spectrum ? tr("Spectrum from %1 to %2 s") : tr("Cepstrum from %1 to %2 s"))
                         .arg(numberText(passage->startSeconds, 2), numberText(passage->endSeconds, 2));
    } else {
        home.title = spectrum ? tr("Spectrum of the whole sound") : tr("Cepstrum of the whole sound");
    }
    return home;
}

void LifterPanel::draw(SoundPane pane, PlotScene& scene) const {
    if (!showsEchoes())
        return;
    if (pane == SoundPane::Waveform && m_state.settings.passage)
        scene.shades.push_back({m_state.settings.passage->seconds(), tr("Learnt from"), Ink::Lifter});
    if (pane != SoundPane::Spectrum && pane != SoundPane::Cepstrum)
        return;
    if (m_source.input().cepstrum.size() == 0)
        scene.notice = m_source.cepstrum() != nullptr ? tr("There is nothing to analyse.") : tr("Not yet analysed");
    else if (pane == SoundPane::Spectrum)
        drawSpectrum(scene);
    else
        drawCepstrum(scene);
}

/// The result lies in front, so whatever stands out behind it has been removed.
void LifterPanel::drawCepstrum(PlotScene& scene) const {
    scene.traces.push_back({.name = tr("Input"), .series = m_source.input().cepstrum, .pen = {curveInk(0), 2}});
    if (m_source.result().cepstrum.size() > 0)
        scene.traces.push_back({.name = tr("Result"), .series = m_source.result().cepstrum, .pen = {curveInk(1), 1}});
    for (std::size_t i = 0; i < m_state.lifters().size(); ++i) {
        const EchoLifter& lifter = m_state.lifters()[i];
        scene.handles.push_back({.id = static_cast<int>(i),
                                 .kind = HandleKind::Span,
                                 .x = lifter.spanMs().lowest,
                                 .width = lifter.widthMs,
                                 .label = labelOf(lifter),
                                 .keyStep = 0.05,
                                 .dimmed = !lifter.enabled});
        constexpr int markedRahmonics = 4;
        const std::optional<EchoFacts> facts = factsOf(lifter);
        for (int order = 2; i == m_state.selected && lifter.enabled && order <= markedRahmonics; ++order)
            scene.guides.push_back(
                {order * (facts ? facts->delayMs : lifter.positionMs), {}, {Ink::Lifter, 1, 0.4, Qt::DotLine}});
    }
}

void LifterPanel::drawSpectrum(PlotScene& scene) const {
    if (m_source.result().spectrum.size() > 0)
        scene.traces.push_back({tr("Result"), m_source.result().spectrum, {curveInk(1), 1, 0.8}});
    scene.traces.push_back({tr("Input"), m_source.input().spectrum, {curveInk(0), 1.5}});
    if (m_source.comb().size() == 0)
        return;
    // On the scale of the spectra, and above them.
    constexpr double headroomDb = 12;
    scene.rightAxis = {{tr("Comb (dB)")}, {headroomDb - m_spectrumHome.y.width(), headroomDb}};
    scene.traces.push_back({.name = tr("Comb"),
                            .series = m_source.comb(),
                            .pen = {Ink::Lifter, 1.5},
                            .fitted = false,
                            .onRightAxis = true});
}

void LifterPanel::handleMoved(SoundPane /*pane*/, const Handle& wanted) {
    edit(tr("Lifter"), [&](LifterState& state) {
        state.selected = static_cast<std::size_t>(wanted.id);
        if (!state.hasSelected())
            return;
        EchoLifter& lifter = state.ownLifters()[state.selected];
        lifter.positionMs = EchoLifter::positionRangeMs.clamp(wanted.x + wanted.width / 2);
        lifter.widthMs = EchoLifter::widthRangeMs.clamp(wanted.width);
    });
}

void LifterPanel::handleRemoved(SoundPane /*pane*/, int id) {
    edit(tr("Remove a Lifter"), [id](LifterState& state) {
        state.selected = static_cast<std::size_t>(id);
        state.removeSelected();
    });
}

void LifterPanel::handleSelected(SoundPane /*pane*/, int id) {
    edit({}, [id](LifterState& state) { state.selected = static_cast<std::size_t>(id); });
}

void LifterPanel::pointedAt(SoundPane pane, Range x) {
    if (pane == SoundPane::Cepstrum && showsEchoes() && m_source.cepstrum() != nullptr)
        edit(tr("Add a Lifter"), [&](LifterState& state) { state.add(lifterOnSpike(*m_source.cepstrum(), x)); });
}

void LifterPanel::addLifterOnHighestSpike() {
    if (m_source.cepstrum() == nullptr)
        return;
    edit(tr("Add a Lifter"), [this](LifterState& state) {
        state.add(lifterOnSpike(*m_source.cepstrum(), {earliestFoundEchoMs, EchoLifter::positionRangeMs.highest},
                                state.lifters()));
    });
}

} // namespace rahmonic
