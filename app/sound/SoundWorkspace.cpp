// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/SoundWorkspace.h"

#include "app/document/Document.h"
#include "app/messages/Wording.h"
#include "app/shell/Shell.h"
#include "app/sound/PanelTable.h"
#include "app/sound/SoundInspector.h"
#include "widgets/plot/Plot.h"
#include "widgets/sound/TransportBar.h"

#include <QBoxLayout>
#include <QJsonArray>
#include <QScopedValueRollback>
#include <QSplitter>

namespace rahmonic {
namespace {

/// How far before the newest live sample the frame lies, beyond half its length, so that an effect can look ahead.
constexpr double liveFrameLagSeconds = 0.06;

/// What `seconds` and a sound of this length have in common.
std::optional<Range> partWithin(std::optional<Range> seconds, double length) {
    if (!seconds)
        return std::nullopt;
    const Range part{std::max(seconds->lowest, 0.0), std::min(seconds->highest, length)};
    return part.width() > 0 ? std::optional(part) : std::nullopt;
}

QJsonValue jsonOfSeconds(std::optional<Range> seconds) {
    return seconds ? QJsonArray{seconds->lowest, seconds->highest} : QJsonValue();
}

std::optional<Range> secondsOfJson(const QJsonValue& value) {
    return value.isArray() ? std::optional(Range{value[0].toDouble(), value[1].toDouble()}) : std::nullopt;
}

} // namespace

SoundWorkspace::SoundWorkspace(Shell& shell)
    : m_shell(shell), m_panes(new QWidget), m_columns(new QSplitter), m_inspector(new SoundInspector),
      m_bar(new TransportBar), m_renderer(shell), m_cepstrogram(*m_timeline.widget(), m_timeline.leftMarginPx()),
      m_frames(m_timeline.plot(SoundPane::Waveform)), m_transport(shell, *m_bar), m_exporter(shell) {
    setObjectName(QStringLiteral("sound"));
    m_exporter.setParent(this); // where closing looks for its jobs
    m_columns->addWidget(m_timeline.widget());
    m_columns->addWidget(m_frames.widget());
    m_columns->setSizes({5600, 4400});
    auto* layout = new QVBoxLayout(m_panes);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_columns, 1);

    shell.watch(m_applying, tr("Applying the effect"));
    connect(&shell.document(), &Document::replaced, &m_applying, &LatestJob::cancel);
    wirePanes();
    wireInspector();
    wireTransport();
    connect(&m_renderer, &Renderer::changed, this, &SoundWorkspace::refresh);
    connect(&m_carrier, &ConvertedCarrier::ready, this, &SoundWorkspace::refresh);
    connect(&m_carrier, &ConvertedCarrier::failed, &shell, &Shell::showError);
    connect(&shell.document(), &Document::changed, this, &SoundWorkspace::followDocument);
    connect(&shell.document(), &Document::replaced, this, [this] {
        m_places.clear();
        m_id = 0;
    });
}

SoundWorkspace::~SoundWorkspace() {
    // A panel's widgets call back into it and into this, so they must not wait for the window to delete them.
    m_refreshing = true;
    for (const auto& entry : m_panels)
        qDeleteAll(entry.second.widgets);
}

void SoundWorkspace::wirePanes() {
    connect(&m_timeline, &Timeline::secondsRequested, this, &SoundWorkspace::setSecondsInView);
    connect(&m_timeline, &Timeline::cursorRequested, this, &SoundWorkspace::setCursor);
    connect(&m_timeline, &Timeline::selectionRequested, this, &SoundWorkspace::select);
    connect(&m_timeline, &Timeline::resized, this, &SoundWorkspace::refresh);
    connect(&m_timeline, &Timeline::failed, &m_shell, &Shell::showError);
    connect(&m_timeline, &Timeline::readoutChanged, &m_shell, &Shell::showReadout);
    connect(&m_timeline, &Timeline::hovered, this, [this](std::optional<double> seconds) {
        // Locked panes scroll with the frame, which must then not run after the mouse.
        m_hoveredSeconds = m_frames.locked() ? std::nullopt : seconds;
        refresh();
    });
    connect(&m_cepstrogram, &CepstrogramPane::secondsRequested, &m_timeline, &Timeline::secondsRequested);
    connect(&m_cepstrogram, &CepstrogramPane::cursorRequested, &m_timeline, &Timeline::cursorRequested);
    connect(&m_cepstrogram, &CepstrogramPane::hovered, &m_timeline, &Timeline::hovered);
    connect(&m_cepstrogram, &CepstrogramPane::readoutChanged, &m_shell, &Shell::showReadout);
    connect(&m_cepstrogram, &CepstrogramPane::failed, &m_shell, &Shell::showError);
    connect(&m_timeline, &Timeline::renderRequested, this, [this] {
        m_renderer.resume();
        refresh();
    });
    connect(&m_frames, &FramePanes::readoutChanged, &m_shell, &Shell::showReadout);
    connect(&m_frames, &FramePanes::lifterRequested, this, &SoundWorkspace::setLifter);
}

void SoundWorkspace::wireInspector() {
    connect(m_inspector, &SoundInspector::effectChosen, this,
            [this](EffectKind kind) { edit(tr("Effect"), [kind](SoundItem& item) { item.effect = kind; }); });
    connect(m_inspector, &SoundInspector::displayRequested, this, [this](const SoundDisplay& display) {
        m_display = display;
        refresh();
        m_inspector->showView(m_view, m_display);
    });
    connect(m_inspector, &SoundInspector::channelChosen, this, [this](std::size_t channel) {
        m_places[m_id].channel = channel;
        refresh();
        m_inspector->showView(m_view, m_display);
    });
    connect(m_inspector, &SoundInspector::lifterRequested, this, &SoundWorkspace::setLifter);
    connect(m_inspector, &SoundInspector::peakRequested, this, [this](std::optional<double> db) {
        edit(tr("Normalise"), [db](SoundItem& item) { item.exportPeakDb = db; });
    });
    connect(m_inspector, &SoundInspector::exportRequested, this, &SoundWorkspace::exportResult);
    connect(m_inspector, &SoundInspector::newSoundRequested, this, &SoundWorkspace::addResultAsSound);
}

void SoundWorkspace::wireTransport() {
    connect(&m_transport, &Transport::moved, this, &SoundWorkspace::followPlayhead);
    connect(&m_transport, &Transport::paused, this, &SoundWorkspace::setCursor);
    connect(&m_transport, &Transport::recorded, this, &SoundWorkspace::addTake);
    connect(&m_transport, &Transport::soundNeeded, this, &SoundWorkspace::soundNeeded);
    connect(m_bar->commands().hearInput, &QAction::toggled, this, [this](bool on) {
        m_places[m_id].hearsInput = on;
        refresh();
    });
    connect(m_bar->commands().rewind, &QAction::triggered, this, [this] {
        const double start = m_view.selection ? m_view.selection->lowest : 0;
        if (!m_view.seconds.contains(start))
            setSecondsInView({start, start + m_view.seconds.width()});
        setCursor(start);
    });
}

QWidget* SoundWorkspace::inspector() {
    return m_inspector;
}

QWidget* SoundWorkspace::bottomBar() {
    return m_bar;
}

bool SoundWorkspace::holdsCurrent() const {
    return m_shell.document().currentSound() != nullptr;
}

void SoundWorkspace::followDocument() {
    if (const SharedSoundItem current = m_shell.document().currentSound())
        m_id = current->id;
    refresh();
    m_bar->commands().hearInput->setChecked(m_places[m_id].hearsInput);
}

void SoundWorkspace::addTake(const SharedSound& sound) {
    const std::vector<SharedSoundItem>& sounds = m_shell.document().project().sounds;
    std::string name = tr("Recording").toStdString();
    for (int number = 2; std::ranges::count(sounds, name, &SoundItem::name) > 0; ++number)
        name = tr("Recording %1").arg(number).toStdString();
    m_shell.document().addSound(tr("Record"), {.name = name, .sound = sound, .effect = effectKindOf<NoEffectSettings>});
}

void SoundWorkspace::followPlayhead() {
    // The view turns the page when the playhead leaves it, but not if the user has scrolled elsewhere.
    const std::optional<double> playhead = m_transport.playhead();
    const Range seconds = m_view.seconds;
    if (playhead && seconds.contains(m_view.frameSeconds) && !seconds.contains(*playhead) && !m_frames.locked()) {
        const double start =
            std::max(0.0, std::min(*playhead - 0.02 * seconds.width(), m_view.input->seconds() - seconds.width()));
        m_places[m_id].seconds = {start, start + seconds.width()};
    }
    refresh();
}

void SoundWorkspace::refresh() {
    m_refreshAgain = true;
    if (m_refreshing)
        return;
    {
        const QScopedValueRollback refreshing(m_refreshing, true);
        while (std::exchange(m_refreshAgain, false))
            refreshOnce();
    }
    for (const SoundPane pane : std::exchange(m_stalePanes, {}))
        redraw(pane);
}

void SoundWorkspace::refreshOnce() {
    const Project& project = m_shell.document().project();
    const SharedSoundItem item = findById(project.sounds, m_id);
    const SoundView old = m_view;
    const bool otherSubject =
        !item != !old.item || (item && (item->id != old.item->id || item->effect != old.item->effect));
    if (otherSubject)
        choosePanel(item);
    if (item) {
        requestRender(*item);
    } else {
        m_renderer.setRecipe({});
        m_carrier.at(nullptr, 0);
    }

    SoundView view = item ? viewOfFile(item) : SoundView{};
    m_transport.setSound(holdsCurrent() ? view : SoundView{}, m_places[m_id].cursorSeconds.value_or(0));
    if (const std::optional<double> playhead = m_transport.playhead()) {
        view.playing = true;
        view.frameSeconds = *playhead;
    } else if (const SharedWaveform& microphone = m_transport.liveInput()) {
        view = {.item = item,
                .recipe = view.recipe,
                .input = microphone->sound(),
                .result = m_transport.liveResult()->sound(),
                .inputWaveform = microphone,
                .resultWaveform = m_transport.liveResult(),
                .frameSeconds = microphone->sound()->seconds() - view.display.windowMs / 2000 - liveFrameLagSeconds,
                .seconds = {0, microphone->sound()->seconds()},
                .columns = view.columns,
                .display = view.display,
                .live = true};
    }
    view.hearsInput = m_bar->commands().hearInput->isChecked();
    m_view = view;

    if (item && (view != old || otherSubject))
        panel()->show(view);
    m_timeline.show(view, panel());
    m_cepstrogram.show(view);
    m_frames.show(view, panel());
    m_bar->setPosition(view.live ? 0 : view.frameSeconds);
    showResultNotice();
    // Not at each move of the playhead, which would wipe out a number that is being typed.
    if (item && (item != old.item || view.display != old.display || view.resultChannel != old.resultChannel))
        m_inspector->showView(view, m_display);
    if (otherSubject)
        emit subjectChanged();
    if (view.selection != old.selection)
        emit selectionChanged();
}

void SoundWorkspace::requestRender(const SoundItem& item) {
    Recipe recipe = recipeOf(item, m_shell.document().project().sounds);
    recipe.peakDb.reset(); // of exports alone
    const Place& place = m_places[m_id];
    const std::optional<Range> focus =
        partWithin(place.selection ? place.selection : place.seconds, item.sound->seconds());
    m_renderer.setRecipe(recipe, panel()->renderWork(), focus.value_or(Range{}));
}

Recipe SoundWorkspace::heardRecipe(SoundItem item) {
    if (m_performance)
        m_performance(item);
    Recipe recipe = recipeOf(item, m_shell.document().project().sounds);
    const SharedWaveform& microphone = m_transport.liveInput();
    if (microphone)
        recipe.effect = recipe.effect.live();
    recipe.effect.carrier = m_carrier.at(recipe.effect.carrier, (microphone ? microphone->sound() : item.sound)->rateHz,
                                         microphone != nullptr);
    return recipe;
}

SoundView SoundWorkspace::viewOfFile(const SharedSoundItem& item) {
    const Place& place = m_places[m_id];
    const Range whole{0, item->sound->seconds()};
    SoundView view{.item = item,
                   .recipe = heardRecipe(*item),
                   .input = item->sound,
                   .result = m_renderer.result() ? m_renderer.result()->sound() : nullptr,
                   .inputWaveform = m_renderer.input(),
                   .resultWaveform = m_renderer.result(),
                   .previewSeconds = m_renderer.previewSeconds(),
                   .rendering = m_renderer.busy(),
                   .passageFirst = m_renderer.awaitsPreview(),
                   .failure = m_renderer.failure(),
                   .channel = std::min(place.channel, item->sound->channels.size() - 1),
                   .selection = partWithin(place.selection, whole.highest),
                   .seconds = partWithin(place.seconds, whole.highest).value_or(whole),
                   .columns = m_timeline.columns(),
                   .display = m_display};
    view.resultChannel = std::min(place.channel, view.recipe.effect.resultChannels(*item->sound) - 1);
    view.scaleIsFixed = panel()->scale().has_value();
    view.display.scale = panel()->scale().value_or(m_display.scale);
    if (view.inputWaveform != m_view.inputWaveform)
        m_loudestSeconds = view.inputWaveform ? view.inputWaveform->loudestSeconds() : 0;
    view.cursorSeconds = whole.clamp(place.cursorSeconds.value_or(m_loudestSeconds));
    view.frameSeconds = whole.clamp(m_hoveredSeconds.value_or(view.cursorSeconds));
    return view;
}

void SoundWorkspace::choosePanel(const SharedSoundItem& item) {
    m_performance = nullptr;
    PanelSlot* next = item ? &m_panels[item->effect] : nullptr;
    if (next == m_panel)
        return;
    if (m_panel != nullptr) {
        m_panel->panel->leave();
        std::ranges::for_each(m_panel->widgets, &QWidget::hide);
    }
    m_panel = next;
    if (next == nullptr)
        return;
    if (!next->panel) {
        next->panel = PanelTable::of(item->effect).makePanel(*this);
        m_inspector->panelPlace().addWidget(next->widgets.emplace_back(next->panel->inspector()));
        if (QWidget* pane = next->panel->pane())
            m_frames.addPane(next->widgets.emplace_back(pane));
        if (QWidget* strip = next->panel->strip())
            m_panes->layout()->addWidget(next->widgets.emplace_back(strip));
    }
    std::ranges::for_each(next->widgets, &QWidget::show);
}

void SoundWorkspace::showResultNotice() {
    const bool stopped = !m_renderer.busy() && !m_view.result;
    m_timeline.setResultNotice(!stopped               ? tr("Rendering…")
                               : m_renderer.failure() ? describe(*m_renderer.failure())
                                                      : tr("The render was cancelled."),
                               stopped);
}

void SoundWorkspace::edit(const QString& name, const Change& change) {
    m_shell.document().adjustSound(m_id, name, change);
}

void SoundWorkspace::setLifter(double ms) {
    edit(tr("Lifter"), [ms](SoundItem& item) { envelopeLifterMs(item) = ms; });
}

void SoundWorkspace::perform(Change change) {
    m_performance = std::move(change);
    refresh();
}

void SoundWorkspace::redraw(SoundPane pane) {
    if (m_refreshing)
        m_stalePanes.insert(pane);
    else if (pane == SoundPane::Spectrum || pane == SoundPane::Cepstrum)
        m_frames.redraw(pane);
    else
        m_timeline.redraw(pane);
}

void SoundWorkspace::setCursor(double seconds) {
    if (!m_view.item || m_view.live)
        return;
    m_places[m_id].cursorSeconds = std::clamp(seconds, 0.0, m_view.input->seconds());
    m_hoveredSeconds.reset();
    m_transport.seek(seconds);
    refresh();
}

void SoundWorkspace::select(std::optional<Range> seconds) {
    if (!m_view.live)
        m_places[m_id].selection = seconds;
    refresh();
}

void SoundWorkspace::setSecondsInView(Range seconds) {
    if (!m_view.live)
        m_places[m_id].seconds = seconds;
    refresh();
}

QString SoundWorkspace::proposedName(const QString& suffix) const {
    return QString::fromStdString(m_view.item->name) + u'-' + suffix;
}

void SoundWorkspace::exportResult() {
    m_exporter.exportSound(proposedName(QString::fromUtf8(nameOf(m_view.item->effect))), {.item = m_view.item->id},
                           m_renderer.finalResult(m_view.item->exportPeakDb));
}

void SoundWorkspace::exportInput() {
    m_exporter.exportSound(QString::fromStdString(m_view.item->name), {.item = m_view.item->id, .unprocessed = true},
                           [sound = m_view.item->sound](const Progress&) { return sound; });
}

Recipe SoundWorkspace::recipeOfSelection() const {
    Recipe recipe = recipeOf(*m_view.item, m_shell.document().project().sounds);
    recipe.seconds = m_view.selection;
    return recipe;
}

void SoundWorkspace::exportSelection() {
    const auto [start, end] = m_view.selection.value();
    const ExportRecord record{.item = m_view.item->id, .startSeconds = start, .endSeconds = end};
    m_exporter.exportSound(proposedName(tr("selection")), record,
                           [recipe = recipeOfSelection()](const Progress& progress) {
                               std::optional<Sound> sound = render(recipe, progress);
                               return sound ? std::make_shared<const Sound>(std::move(*sound)) : nullptr;
                           });
}

void SoundWorkspace::trimToSelection() {
    try {
        SoundItem trimmed = *m_view.item;
        trim(trimmed, m_view.selection.value());
        m_places.erase(m_id);
        edit(tr("Trim"), [&](SoundItem& item) { item = trimmed; });
    } catch (...) {
        m_shell.showError(currentError());
    }
}

void SoundWorkspace::applyToSelection() {
    Recipe recipe = recipeOfSelection();
    recipe.peakDb.reset();
    const auto work = [recipe](const Progress& progress) -> SharedSound {
        const std::optional<Sound> part = render(recipe, progress);
        return part ? std::make_shared<const Sound>(
                          spliced(*recipe.input, framesWithin(*recipe.input, recipe.seconds.value()), *part))
                    : nullptr;
    };
    m_applying.request(work, [this, id = m_id, input = recipe.input](const SharedSound& sound) {
        const SharedSoundItem now = findById(m_shell.document().project().sounds, id);
        if (!now || now->sound != input) {
            m_shell.showStatus(tr("The effect was not applied, since the sound has changed meanwhile."));
            return;
        }
        m_shell.document().adjustSound(id, tr("Apply the Effect"), [&](SoundItem& item) {
            item.sound = sound;
            item.effect = effectKindOf<NoEffectSettings>;
        });
    });
}

void SoundWorkspace::addResultAsSound() {
    m_exporter.addAsSound(QStringLiteral("%1 (%2)").arg(QString::fromStdString(m_view.item->name),
                                                        PanelTable::of(m_view.item->effect).name),
                          m_renderer.finalResult());
}

void SoundWorkspace::exportTable(const QString& suffix, TableWork work) {
    m_exporter.exportTable(proposedName(suffix), std::move(work));
}

void SoundWorkspace::exportFile(const QString& suffix, const QString& filter, FileWork work) {
    m_exporter.exportFile(proposedName(suffix), filter, std::move(work));
}

QJsonObject SoundWorkspace::layout() const {
    const auto stateOf = [](const QSplitter* splitter) {
        return QString::fromLatin1(splitter->saveState().toBase64());
    };
    return {{"columns", stateOf(m_columns)},
            {"timeline", stateOf(m_timeline.widget())},
            {"frames", stateOf(m_frames.widget())},
            {"frame_ms", m_display.windowMs},
            {"bark", m_display.scale == FrequencyScale::Bark},
            {"linear", m_display.scale == FrequencyScale::Linear},
            {"cepstrogram", m_display.cepstrogram},
            {"depth_db", m_display.depthDb},
            {"pitch", m_display.pitch}};
}

void SoundWorkspace::setLayout(const QJsonObject& layout) {
    const auto restore = [&](QSplitter* splitter, const char* key) {
        const Qt::Orientation orientation = splitter->orientation();
        splitter->restoreState(QByteArray::fromBase64(layout[key].toString().toLatin1()));
        splitter->setOrientation(orientation);
    };
    restore(m_columns, "columns");
    restore(m_timeline.widget(), "timeline");
    restore(m_frames.widget(), "frames");
    const SoundDisplay standard;
    m_display = {.windowMs = SoundDisplay::windowRangeMs.clamp(layout["frame_ms"].toDouble(standard.windowMs)),
                 .scale = layout["bark"].toBool()     ? FrequencyScale::Bark
                          : layout["linear"].toBool() ? FrequencyScale::Linear
                                                      : FrequencyScale::Logarithmic,
                 .depthDb = SoundDisplay::depthRangeDb.clamp(layout["depth_db"].toDouble(standard.depthDb)),
                 .pitch = layout["pitch"].toBool(standard.pitch),
                 .cepstrogram = layout["cepstrogram"].toBool()};
    refresh();
}

QJsonObject SoundWorkspace::view() const {
    QJsonObject places;
    for (const auto& [id, place] : m_places) {
        if (!findById(m_shell.document().project().sounds, id))
            continue;
        places[QString::number(id)] = QJsonObject{{"seconds", jsonOfSeconds(place.seconds)},
                                                  {"cursor", place.cursorSeconds ? *place.cursorSeconds : QJsonValue()},
                                                  {"selection", jsonOfSeconds(place.selection)},
                                                  {"channel", static_cast<int>(place.channel)}};
    }
    return places;
}

void SoundWorkspace::setView(const QJsonObject& view) {
    for (const QString& id : view.keys()) {
        const QJsonValue place = view[id];
        m_places[id.toLongLong()] = {
            secondsOfJson(place["seconds"]),
            place["cursor"].isDouble() ? std::optional(place["cursor"].toDouble()) : std::nullopt,
            secondsOfJson(place["selection"]), static_cast<std::size_t>(std::max(0, place["channel"].toInt()))};
    }
    refresh();
}

} // namespace rahmonic
