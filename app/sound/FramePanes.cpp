// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/FramePanes.h"

#include "core/dsp/Units.h"
#include "widgets/plot/PaneLinks.h"
#include "widgets/plot/Plot.h"
#include "widgets/style/Icons.h"
#include "widgets/style/Text.h"

#include <QSplitter>
#include <QToolButton>

namespace rahmonic {
namespace {

constexpr int lifterHandle = -1;

/// Without the first point: 0 Hz has no place on a logarithmic axis, and quefrency 0 is only the frame's level.
Series fromSecondPoint(const std::vector<double>& x, const std::vector<double>& y) {
    return {x[1], x[1], std::vector(y.begin() + 1, y.end())};
}

} // namespace

FramePanes::FramePanes(Plot& waveform)
    : m_splitter(new QSplitter(Qt::Vertical)), m_waveform(waveform), m_spectrum(new Plot(tr("Spectrum"))),
      m_cepstrum(new Plot(tr("Cepstrum"))), m_links(new PaneLinks(waveform, *m_spectrum, *m_cepstrum)),
      m_lock(iconButton(Icon::Link, tr("Pan and zoom time and quefrency together"))), m_linear(new QToolButton) {
    m_links->setLocked(false);
    m_links->setTimeShowsDelay(false);
    connect(m_links, &PaneLinks::readoutChanged, this, &FramePanes::readoutChanged);
    m_lock->setCheckable(true);
    connect(m_lock, &QToolButton::toggled, this, &FramePanes::setLocked);
    m_cepstrum->addTool(m_lock);
    m_linear->setText(tr("Linear"));
    m_linear->setAutoRaise(true);
    m_linear->setCheckable(true);
    describeControl(m_linear, tr("Linear frequency axis"),
                    tr("Harmonics and combs are then an even ripple, whose spacing the cepstrum measures"));
    connect(m_linear, &QToolButton::clicked, this, [this] { applyAxes(SoundPane::Spectrum, true); });
    m_spectrum->addTool(m_linear);
    for (const SoundPane pane : {SoundPane::Spectrum, SoundPane::Cepstrum}) {
        m_splitter->addWidget(&plot(pane));
        wire(pane);
    }
}

void FramePanes::wire(SoundPane pane) {
    const Plot* own = &plot(pane);
    connect(own, &Plot::handleMoved, this, [=, this](const Handle& wanted) {
        if (wanted.id == lifterHandle)
            emit lifterRequested(ChannelSettings::lifterRangeMs.clamp(wanted.x));
        else if (m_panel != nullptr)
            m_panel->handleMoved(pane, wanted);
    });
    connect(own, &Plot::handleRemovalRequested, this, [=, this](int id) {
        if (id == lifterHandle)
            emit lifterRequested(ChannelSettings{}.lifterMs);
        else if (m_panel != nullptr)
            m_panel->handleRemoved(pane, id);
    });
    connect(own, &Plot::clicked, this, [=, this](QPointF at) {
        if (m_panel == nullptr)
            return;
        constexpr double reachPx = 6;
        const PlotMap map = own->map();
        const double pixel = map.pixelX(at.x());
        m_panel->clicked(pane, at);
        m_panel->pointedAt(pane, {map.valueX(pixel - reachPx), map.valueX(pixel + reachPx)});
    });
    connect(own, &Plot::handleSelected, this, [=, this](int id) {
        if (id != lifterHandle && m_panel != nullptr)
            m_panel->handleSelected(pane, id);
    });
    connect(own, &Plot::doubleClicked, this, [=, this](QPointF at) {
        if (m_panel != nullptr)
            m_panel->doubleClicked(pane, at);
    });
}

void FramePanes::addPane(QWidget* pane) {
    const QList<int> old = m_splitter->sizes();
    m_splitter->addWidget(pane);
    // Shares far above any size hint, so that it is they that count. The first two panes keep their ratio.
    constexpr int share = 4000;
    QList<int> sizes(m_splitter->count(), share);
    if (m_splitter->isVisible() && old[0] + old[1] > 0) {
        sizes[0] = 2 * share * old[0] / (old[0] + old[1]);
        sizes[1] = 2 * share - sizes[0];
    }
    for (int i = 2; i < m_splitter->count(); ++i) {
        const auto* stack = qobject_cast<QSplitter*>(m_splitter->widget(i));
        if (stack != nullptr && stack->orientation() == Qt::Vertical)
            sizes[i] *= stack->count();
    }
    pane->show();
    m_splitter->setSizes(sizes);
}

bool FramePanes::locked() const {
    return m_lock->isChecked();
}

void FramePanes::setLocked(bool locked) {
    if (locked) {
        const Range ms = m_cepstrum->xView();
        m_waveform.setXView({m_view.frameSeconds + ms.lowest / 1000, m_view.frameSeconds + ms.highest / 1000});
    }
    m_links->setLocked(locked);
    if (!locked)
        m_waveform.fitToData();
}

void FramePanes::show(const SoundView& view, EffectPanel* panel) {
    const SoundView old = std::exchange(m_view, view);
    m_panel = panel;
    if (!view.item)
        return;
    const auto analyse = [&](const SharedSound& sound, double seconds) {
        return analyseFrame(sound->channels[view.channelOf(sound)], sound->rateHz, seconds, view.display.windowMs,
                            envelopeLifterMs(*view.item), view.pitchRangeHz());
    };
    const auto frameOf = [](const SoundView& one) {
        return std::tie(one.item, one.recipe, one.input, one.result, one.inputWaveform, one.resultChannel,
                        one.frameSeconds, one.display);
    };
    if (frameOf(old) == frameOf(view))
        return;
    m_input = analyse(view.input, view.frameSeconds);
    m_result = view.result ? std::optional(analyse(view.result, view.frameSeconds * view.stretch())) : std::nullopt;
    const bool otherSound = !old.item || old.item->sound != view.item->sound || old.live != view.live ||
                            old.input->rateHz != view.input->rateHz || (!old.inputWaveform && view.inputWaveform);
    for (const SoundPane pane : {SoundPane::Spectrum, SoundPane::Cepstrum}) {
        // A panel's curves do not follow the frame, and it asks for their redrawing itself.
        if (m_takenOver[pane] && panel->takesOver(pane))
            continue;
        applyAxes(pane, otherSound);
        redraw(pane);
    }
    m_links->setContext({.originOnTimeAxis = view.frameSeconds, .msPerTimeUnit = 1000, .rateHz = view.input->rateHz});
}

void FramePanes::applyAxes(SoundPane pane, bool reset) {
    if (!m_view.item)
        return;
    const std::optional<PaneHome> home = m_panel->takesOver(pane);
    const std::optional<PaneHome> old = std::exchange(m_takenOver[pane], home);
    if (pane == SoundPane::Spectrum) {
        if (old.has_value() != home.has_value())
            m_linear->setChecked(std::exchange(m_otherViewIsLinear, m_linear->isChecked()));
        applySpectrumAxes();
    } else {
        applyCepstrumAxes();
    }
    if (home) {
        plot(pane).setTitle(home->title);
        plot(pane).setHome(home->x, home->y);
    }
    if (reset || old != home)
        plot(pane).fitToData();
}

// The heights are fixed by the whole sound, since curves that are fitted at each frame cannot be compared.
void FramePanes::applySpectrumAxes() {
    const double highestHz = m_view.input->rateHz / 2;
    const bool known = m_view.inputWaveform && m_view.inputWaveform->peak() > 0 && !m_view.live;
    const double topDb = known ? std::max(toDb(m_view.inputWaveform->peak()) + 3, -90.0) : 0;
    const Axis linear{.label = frequencyAxis().label, .limits = {0, highestHz}, .smallestSpan = 2};
    constexpr double resolvedHarmonicsHz = 4000;
    m_spectrum->setTitle(tr("Spectrum"));
    m_spectrum->setAxes(m_linear->isChecked() ? linear : frequencyAxis(), {tr("Level (dB)"), {quietestDb - 10, 700}});
    m_spectrum->setHome(m_linear->isChecked() ? Range{0, std::min(highestHz, resolvedHarmonicsHz)}
                                              : Range{50, std::min(highestHz, 20000.0)},
                        Range{topDb - 105, topDb});
}

void FramePanes::applyCepstrumAxes() {
    const double rateHz = m_view.input->rateHz;
    // A voice fills less of a wider band, so its cepstral peak shrinks as the rate grows.
    const double height = 0.25 * std::min(std::pow(44100 / rateHz, 0.75), 3.0);
    const double longestMs = m_takenOver[SoundPane::Cepstrum] ? EchoLifter::positionRangeMs.highest
                                                              : SoundDisplay::windowRangeMs.highest / 2;
    m_cepstrum->setTitle(tr("Cepstrum"));
    m_cepstrum->setAxes({.label = tr("Quefrency (ms)"), .limits = {0, longestMs}, .smallestSpan = 8000 / rateHz},
                        {tr("Value")});
    m_cepstrum->setHome(Range{0, std::min(m_input.quefrencyMs.back(), 18.0)}, Range{-0.6 * height, height});
}

PlotScene FramePanes::spectrumScene() const {
    PlotScene scene;
    if (m_result)
        scene.traces.push_back({tr("Result"), fromSecondPoint(m_result->hz, m_result->levelDb), {curveInk(1), 1, 0.7}});

    scene.traces.push_back({tr("Input"), fromSecondPoint(m_input.hz, m_input.levelDb), {curveInk(0), 1, 0.8}});
    scene.traces.push_back({tr("Liftered"), fromSecondPoint(m_input.hz, m_input.envelopeDb), {Ink::Lifter, 1.5}});
    scene.traces.push_back({tr("Envelope"), fromSecondPoint(m_input.hz, m_input.voiceEnvelopeDb), {curveInk(2), 2}});
    for (std::size_t i = 0; i < m_input.formantsHz.size(); ++i)
        scene.guides.push_back(
            {m_input.formantsHz[i], QStringLiteral("F%1").arg(i + 1), {curveInk(2), 1, 1, Qt::DotLine}});

    return scene;
}

PlotScene FramePanes::cepstrumScene() const {
    PlotScene scene;
    if (m_result) {
        scene.traces.push_back({.name = tr("Result"),
                                .series = fromSecondPoint(m_result->quefrencyMs, m_result->cepstrum),
                                .pen = {curveInk(1), 1, 0.55},
                                .inLegend = false});
    }
    scene.traces.push_back({.name = tr("Input"),
                            .series = fromSecondPoint(m_input.quefrencyMs, m_input.cepstrum),
                            .pen = {curveInk(0), 1},
                            .inLegend = false});
    scene.shades.push_back({.x = {0, m_input.lifterMs}, .ink = Ink::Lifter});
    scene.handles.push_back({.id = lifterHandle,
                             .x = m_input.lifterMs,
                             .label = tr("Lifter %1 ms").arg(numberText(m_input.lifterMs, 2)),
                             .keyStep = 0.05});
    if (m_input.peakMs)
        scene.guides.push_back({*m_input.peakMs,
                                tr("Pitch %1").arg(frequencyText(1000 / *m_input.peakMs)),
                                {curveInk(2), 1, 1, Qt::DotLine}});
    return scene;
}

void FramePanes::redraw(SoundPane pane) {
    if (!m_view.item)
        return;
    if (m_panel->takesOver(pane) != m_takenOver[pane])
        applyAxes(pane, false);
    PlotScene scene;
    if (!m_takenOver[pane])
        scene = pane == SoundPane::Spectrum ? spectrumScene() : cepstrumScene();
    m_panel->draw(pane, scene);
    plot(pane).setScene(std::move(scene));
}

} // namespace rahmonic
