// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/loudspeaker/LoudspeakerWorkspace.h"

#include "app/document/Document.h"
#include "app/loudspeaker/HandleEditor.h"
#include "app/loudspeaker/InspectorFacts.h"
#include "app/loudspeaker/Scenes.h"
#include "app/loudspeaker/SelectionCommands.h"
#include "app/shell/Shell.h"
#include "widgets/loudspeaker/LoudspeakerInspector.h"
#include "widgets/loudspeaker/LoudspeakerPanes.h"
#include "widgets/loudspeaker/SelectionInspector.h"
#include "widgets/plot/PaneLinks.h"

#include "core/project/Items.h"
#include "widgets/panel/NoticeBar.h"
#include <QBoxLayout>

namespace rahmonic {
namespace {

/// An analysis that takes longer would leave the handles behind the mouse, so they are drawn without it.
constexpr int patienceMs = 12;

/// The gate and the first reflections.
Range homeQuefrenciesMs(const InspectorState& state) {
    double reachMs = state.cleans() ? state.gateMs.highest - state.arrivalMs : 0;
    const double firstMs =
        state.lifters.empty() ? state.earlyEchoMs.value_or(HUGE_VAL) : state.lifters.front().positionMs;
    if (state.fits() && firstMs < earliestWallMs) // the walls would dwarf it
        reachMs = std::clamp(1.3 * reachMs, 4.0, 8.0);
    else if (firstMs < 1)
        reachMs = std::min(reachMs, 4 * firstMs);
    else
        reachMs = std::clamp(1.3 * reachMs, 14.0, 40.0);
    const double startMs = state.fits() ? 1.2 * (state.gateMs.lowest - state.arrivalMs) : 0;
    return {std::clamp(startMs, -0.4 * reachMs, -0.13 * reachMs), reachMs};
}

/// When this changes, the curves may have left the view.
auto levelsOf(const Analysis& analysis) {
    constexpr double noticedDb = 20;
    return std::tuple(analysis.choices.part, analysis.others.size(), analysis.comparing,
                      std::round(analysis.current.adjustment.gainDb() / noticedDb));
}

/// As by aligning them, which may take them far out of view.
bool othersJumped(const Analysis& previous, const Analysis& now) {
    constexpr double jumpDb = 3;
    return !std::ranges::equal(previous.others, now.others, [](const Analysed& before, const Analysed& after) {
        return std::abs(before.adjustment.gainDb() - after.adjustment.gainDb()) <= jumpDb;
    });
}

/// When this changes, the time pane's curves are of another height.
auto timeCurvesOf(const Analysis& analysis) {
    std::vector<std::pair<Id, double>> gains;
    for (const Analysed& other : analysis.others) {
        if (other.timeAfter.size() > 0)
            gains.emplace_back(other.measurement->id, placementOf(other.adjustment, analysis.current.adjustment).gain);
    }
    return std::tuple(analysis.choices.time, analysis.current.adjustment.inverted, gains);
}

} // namespace

LoudspeakerWorkspace::LoudspeakerWorkspace(Shell& shell)
    : m_shell(shell), m_panes(new LoudspeakerPanes), m_selectionInspector(new SelectionInspector),
      m_inspectors(new QWidget), m_commands(new SelectionCommands(shell, *m_selectionInspector, this)),
      m_analyser(std::make_shared<Analyser>()) {
    setObjectName("loudspeakers");
    const auto editor = [this](const QString& name, const auto& change) { edit(name, change); };
    m_inspector = new LoudspeakerInspector(editor);
    new HandleEditor(m_panes->time(), m_panes->cepstrum(), editor, this);
    auto* both = new QVBoxLayout(m_inspectors);
    both->setContentsMargins({});
    both->addWidget(m_inspector);
    both->addWidget(m_selectionInspector);
    chooseInspector();

    connect(&shell.document(), &Document::changed, this, &LoudspeakerWorkspace::chooseInspector);
    connect(&shell.document(), &Document::changed, this, &LoudspeakerWorkspace::requestAnalysis);
    connect(&shell.document(), &Document::replaced, this, [this] {
        m_job.cancel();
        m_analysis.reset(); // ids start again
        m_wantedZoom.reset();
    });
    connect(m_panes, &LoudspeakerPanes::choicesChanged, this, &LoudspeakerWorkspace::requestAnalysis);
    connect(&m_panes->spectrum(), &Plot::xViewChanged, this, [this] {
        if (detailHz() != m_requestedDetailHz)
            requestAnalysis();
    });
    connect(&m_panes->links(), &PaneLinks::readoutChanged, &shell, &Shell::showReadout);
    connect(m_inspector, &LoudspeakerInspector::exportRequested, this, &LoudspeakerWorkspace::exportResult);
    connect(m_inspector, &LoudspeakerInspector::calibrationRequested, m_commands,
            &SelectionCommands::chooseCalibration);
    connect(m_inspector, &LoudspeakerInspector::noteRequested, m_commands, &SelectionCommands::editNote);
    connect(m_inspector, &LoudspeakerInspector::nearFieldPageRequested, this,
            &LoudspeakerWorkspace::nearFieldPageRequested);
    connect(m_inspector, &LoudspeakerInspector::joiningRequested, this, &LoudspeakerWorkspace::joinNearField);
    m_panes->installEventFilter(this);
    shell.showErrorsOf(m_job);
    m_slowAnalysis.setSingleShot(true);
    m_slowAnalysis.setInterval(patienceMs);
    connect(&m_slowAnalysis, &QTimer::timeout, this, &LoudspeakerWorkspace::show);
    m_panes->spectrum().setAxes(frequencyAxis(), {});
    m_panes->spectrum().setXView({20, 20000});
}

LoudspeakerWorkspace::~LoudspeakerWorkspace() = default;

bool LoudspeakerWorkspace::eventFilter(QObject* /*watched*/, QEvent* event) {
    if ((event->type() == QEvent::Show || event->type() == QEvent::Hide) && !event->spontaneous())
        m_shell.notices().setFindings(event->type() == QEvent::Show ? m_findings : QStringList());
    return false;
}

QWidget* LoudspeakerWorkspace::panes() {
    return m_panes;
}

QWidget* LoudspeakerWorkspace::inspector() {
    return m_inspectors;
}

QList<QAction*> LoudspeakerWorkspace::curveActions() const {
    return m_commands->actions();
}

void LoudspeakerWorkspace::chooseInspector() {
    const Document& document = m_shell.document();
    const bool several = std::ranges::any_of(document.selection(), [&](Id id) { return id != document.current(); });
    m_inspector->setVisible(!several);
    m_selectionInspector->setVisible(several);
}

bool LoudspeakerWorkspace::holdsCurrent() const {
    return m_shell.document().currentDriver() != nullptr;
}

QJsonObject LoudspeakerWorkspace::layout() const {
    return m_panes->arrangement();
}

void LoudspeakerWorkspace::setLayout(const QJsonObject& layout) {
    m_panes->setArrangement(layout);
}

QJsonObject LoudspeakerWorkspace::view() const {
    return m_wantedZoom.value_or(m_analysis ? m_panes->zoom() : QJsonObject());
}

void LoudspeakerWorkspace::setView(const QJsonObject& view) {
    m_wantedZoom = view;
    m_zoomedItem = m_shell.document().current();
}

void LoudspeakerWorkspace::setExtraTraces(const QString& key, std::vector<Trace> traces) {
    if (traces.empty() && m_extraTraces[key].empty())
        return;
    m_extraTraces[key] = std::move(traces);
    show();
}

std::optional<Range> LoudspeakerWorkspace::detailHz() const {
    // In whole octaves, so that a pan seldom needs new curves.
    const Range view = m_panes->spectrum().xView();
    const Range octaves{std::floor(std::log2(view.lowest)), std::ceil(std::log2(view.highest))};
    return octaves.width() > 8 ? std::nullopt
                               : std::optional(Range{std::exp2(octaves.lowest), std::exp2(octaves.highest)});
}

void LoudspeakerWorkspace::requestAnalysis() {
    const Document& document = m_shell.document();
    const Measurement* measurement = document.currentMeasurement();
    if (measurement == nullptr) {
        if (document.project().drivers.empty()) { // lets go of the samples
            m_job.cancel();
            m_analyser = std::make_shared<Analyser>();
            m_analysis.reset();
        }
        return;
    }
    m_requestedDetailHz = detailHz();
    const AnalysisRequest request{document.project(), document.results(),  measurement->id,
                                  m_panes->choices(), m_requestedDetailHz, document.selection()};
    m_job.request([analyser = m_analyser, request](const Progress&) { return analyser->analyse(request); },
                  [this](Analysis analysis) { take(std::move(analysis)); });
    if (!m_slowAnalysis.isActive())
        m_slowAnalysis.start();
}

void LoudspeakerWorkspace::take(Analysis analysis) {
    const Measurement* wanted = m_shell.document().currentMeasurement();
    if (wanted == nullptr || wanted->id != analysis.current.measurement->id)
        return;
    const auto previous = std::exchange(m_analysis, std::make_unique<const Analysis>(std::move(analysis)));
    m_slowAnalysis.stop();
    show();
    fitViews(previous.get());
}

std::optional<InspectorState> LoudspeakerWorkspace::currentState() const {
    const Document& document = m_shell.document();
    const Measurement* measurement = document.currentMeasurement();
    if (!m_analysis || measurement == nullptr || measurement->id != m_analysis->current.measurement->id ||
        measurement->impulse != m_analysis->current.measurement->impulse)
        return std::nullopt;
    return InspectorFacts::stateOf(document.project(), *document.currentDriver(), *measurement, *m_analysis,
                                   m_selected);
}

void LoudspeakerWorkspace::show() {
    const std::optional<InspectorState> state = currentState();
    m_findings = state ? state->warnings : QStringList();
    if (m_panes->isVisible())
        m_shell.notices().setFindings(m_findings);
    if (!state) {
        for (Plot* plot : {&m_panes->spectrum(), &m_panes->time(), &m_panes->cepstrum()})
            plot->setScene({.notice = tr("Analysing…")});
        return;
    }
    m_inspector->showSettings(*state);
    const Analysed& current = m_analysis->current;
    const bool inDetail = current.survey && !m_analysis->comparing;
    m_panes->setOffer({inDetail, inDetail,
                       inDetail && current.cleaned && current.cleaned->method != Method::None &&
                           m_analysis->choices.part == ResponsePart::Level});
    const Scenes scenes(*m_analysis, *state);
    PlotScene spectrum = scenes.spectrum();
    if (m_analysis->choices.part == ResponsePart::Level && state->shown().role != Role::Impedance) {
        for (const auto& entry : m_extraTraces)
            spectrum.traces.insert(spectrum.traces.end(), entry.second.begin(), entry.second.end());
    }
    m_panes->spectrum().setAxes(frequencyAxis(), scenes.spectrumAxis());
    m_panes->time().setAxes({.label = tr("Time (ms)"), .limits = {-1e7, 1e7}, .smallestSpan = 0.02}, scenes.timeAxis());
    m_panes->cepstrum().setAxes({.label = tr("Quefrency (ms)"), .limits = {-1e7, 1e7}, .smallestSpan = 0.02},
                                scenes.cepstrumAxis());
    const bool alone = m_analysis->others.empty();
    for (Plot* plot : {&m_panes->spectrum(), &m_panes->time(), &m_panes->cepstrum()})
        plot->setSubject(alone || plot == &m_panes->cepstrum() ? QString::fromStdString(state->driver.name)
                                                               : QString());
    m_panes->spectrum().setScene(std::move(spectrum));
    m_panes->time().setScene(scenes.time());
    m_panes->cepstrum().setScene(scenes.cepstrum());
    m_panes->links().setContext({state->arrivalMs, 1, state->rateHz, state->soundSpeedMps});

    const Range home = homeQuefrenciesMs(*state);
    const ResponsePart part = m_analysis->choices.part;
    const bool wrapped =
        part != ResponsePart::Level && part != ResponsePart::GroupDelay && part != ResponsePart::UnwrappedPhase;
    m_panes->spectrum().setHome(Range{20, std::min(20000.0, state->rateHz / 2)},
                                wrapped ? std::optional(Range{-200, 200}) : std::nullopt);
    m_panes->time().setHome(Range{state->arrivalMs + home.lowest, state->arrivalMs + home.highest});
    m_panes->cepstrum().setHome(home);
}

/// Only where the curves are of another kind than before: during a drag, the axes must stand still.
void LoudspeakerWorkspace::fitViews(const Analysis* previous) {
    const Analysis& now = *m_analysis;
    const bool otherDriver = previous == nullptr || previous->current.driver->id != now.current.driver->id;
    const bool otherFile = otherDriver || previous->current.measurement->id != now.current.measurement->id;
    if (previous == nullptr)
        m_panes->spectrum().fitToData();
    else if (otherDriver || levelsOf(*previous) != levelsOf(now) || othersJumped(*previous, now) ||
             previous->current.measurement->role != now.current.measurement->role)
        m_panes->spectrum().fitHeight();
    if (otherDriver) {
        m_panes->cepstrum().fitToData();
        m_panes->time().fitToData();
    }
    if (otherFile || timeCurvesOf(*previous) != timeCurvesOf(now))
        m_panes->time().fitHeight();
    const auto cepstrumOf = [](const Analysis& one) {
        return std::tuple(one.choices.cepstrum, one.choices.timesQuefrency, one.current.driver->clean.method);
    };
    if (otherFile || cepstrumOf(*previous) != cepstrumOf(now))
        m_panes->cepstrum().fitHeight();
    if (!m_wantedZoom || m_job.busy())
        return;
    m_panes->setZoom(*std::exchange(m_wantedZoom, std::nullopt));
    if (m_zoomedItem != m_shell.document().current() &&
        driverHolding(m_shell.document().project().drivers, m_zoomedItem)) {
        // A file was opened along with the project.
        m_panes->spectrum().fitHeight();
        m_panes->cepstrum().fitToData();
        m_panes->time().fitToData();
    }
}

void LoudspeakerWorkspace::edit(const QString& name, const std::function<void(InspectorState&)>& change) {
    std::optional<InspectorState> state = currentState();
    if (!state)
        return;
    change(*state);
    const bool reselected = std::exchange(m_selected, state->selected) != state->selected;
    m_shell.document().adjust(name, [&](Project& project) {
        changeById(project.drivers, state->driver.id, [&](Driver& driver) { driver = state->driver; });
        for (const OtherTimeZero& other : state->otherTimeZeros) {
            if (other.moved)
                changeById(project.drivers, other.driver, [&](Driver& driver) { driver.timeZeroMs = other.ms; });
        }
        project.soundSpeedMps = state->soundSpeedMps;
    });
    if (reselected) {
        m_panes->cepstrum().selectHandle(static_cast<int>(m_selected));
        show();
    }
}

void LoudspeakerWorkspace::joinNearField() {
    const std::optional<InspectorState> state = currentState();
    if (!state || !state->nearFieldOffer)
        return;
    const NearFieldOffer& offer = *state->nearFieldOffer;
    m_shell.document().edit(tr("Add a Near Field"),
                            [&](Project& project) { joinDrivers(project, state->driver, offer.driver, offer.role); });
    m_shell.document().setCurrent(offer.driver);
    emit nearFieldPageRequested();
}

void LoudspeakerWorkspace::exportResult() {
    m_commands->exportSelected();
}

} // namespace rahmonic
