// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/Timeline.h"

#include "app/sound/panel/Scales.h"
#include "core/dsp/Units.h"
#include "widgets/plot/Plot.h"
#include "widgets/sound/LevelPicture.h"
#include "widgets/sound/WaveformDrawing.h"
#include "widgets/style/Text.h"

#include <QMenu>
#include <QMouseEvent>
#include <QScopedValueRollback>
#include <QSplitter>
#include <QToolButton>

namespace rahmonic {
namespace {

constexpr std::array timePanes{SoundPane::Waveform, SoundPane::Input, SoundPane::Result};
constexpr int cursorHandle = -1;
constexpr int selectionStartHandle = -2;
constexpr int selectionEndHandle = -3;

/// The view without what only the overlays and the frame's panes show.
SoundView drawnPart(SoundView view) {
    view.frameSeconds = 0;
    view.playing = false;
    return view;
}

} // namespace

Timeline::Timeline()
    : m_splitter(new QSplitter(Qt::Vertical)),
      m_plots{new Plot(tr("Waveform")), new Plot(tr("Input")), new Plot(tr("Result"))}, m_key(new ColourKey),
      m_render(new QToolButton) {
    for (const SoundPane pane : timePanes) {
        m_splitter->addWidget(&plot(pane));
        plot(pane).setLeftMargin(leftMarginPx());
        wire(pane);
    }
    m_splitter->setSizes({2200, 3900, 3900});
    m_splitter->installEventFilter(this);
    plot(SoundPane::Input).addTool(m_key);
    plot(SoundPane::Input).canvas()->installEventFilter(this);
    plot(SoundPane::Result).canvas()->installEventFilter(this);
    m_render->setText(tr("Render"));
    describeControl(m_render, tr("Render"), tr("Compute the result again"));
    plot(SoundPane::Result).addTool(m_render);
    m_render->hide();
    connect(m_render, &QToolButton::clicked, this, &Timeline::renderRequested);
    connect(&m_input, &SpectrogramSource::changed, this, [this] { redraw(SoundPane::Input); });
    connect(&m_result, &SpectrogramSource::changed, this, [this] { redraw(SoundPane::Result); });
    for (const SpectrogramSource* source : {&m_input, &m_result})
        connect(source, &SpectrogramSource::failed, this, &Timeline::failed);
}

void Timeline::wire(SoundPane pane) {
    Plot* own = &plot(pane);
    own->setSelectable(true);
    const auto inputTimes = [=, this](Range x) {
        return Range{x.lowest / stretchOf(pane), x.highest / stretchOf(pane)};
    };
    connect(own, &Plot::xViewChanged, this, [=, this](Range view) {
        if (!m_settingViews)
            emit secondsRequested(inputTimes(view));
    });
    connect(own, &Plot::yViewChanged, this, [=, this](Range view) {
        if (m_settingViews || pane == SoundPane::Waveform)
            return;
        const QScopedValueRollback setting(m_settingViews, true);
        plot(pane == SoundPane::Input ? SoundPane::Result : SoundPane::Input).setYView(view);
        requestPictures();
    });
    connect(own, &Plot::resized, this, [this] {
        requestPictures();
        emit resized();
    });
    connect(own, &Plot::hovered, this, [=, this](QPointF at) {
        emit hovered(at.x() / stretchOf(pane));
        showReadout(pane, at);
    });
    connect(own, &Plot::hoverEnded, this, [this] {
        emit hovered({});
        emit readoutChanged({});
    });
    connect(own, &Plot::clicked, this, [=, this](QPointF at) {
        emit cursorRequested(at.x() / stretchOf(pane));
        if (m_panel != nullptr)
            m_panel->clicked(pane, inHz(pane, at));
    });
    connect(own, &Plot::doubleClicked, this, [=, this](QPointF at) {
        if (m_panel != nullptr)
            m_panel->doubleClicked(pane, inHz(pane, at));
    });
    connect(own, &Plot::regionDragged, this, [=, this](Range x, Range y) {
        const Range hz{m_view.hzOfPlace(y.lowest), m_view.hzOfPlace(y.highest)};
        if (pane == SoundPane::Waveform || m_panel == nullptr || !m_panel->regionDragged(inputTimes(x), hz))
            emit selectionRequested(inputTimes(x));
    });
    connect(own, &Plot::handleMoved, this, [=, this](const Handle& wanted) { moveHandle(pane, wanted); });
    connect(own, &Plot::handleRemovalRequested, this, [=, this](int id) {
        if (id == selectionStartHandle || id == selectionEndHandle)
            emit selectionRequested({});
        else if (id >= 0 && m_panel != nullptr)
            m_panel->handleRemoved(pane, id);
    });
    connect(own, &Plot::menuOpening, this, [this](QMenu* menu) {
        if (const std::optional<Range> selection = m_view.selection) {
            menu->addAction(tr("&Zoom to the Selection"), this, [=, this] { emit secondsRequested(*selection); });
            menu->addAction(tr("Select &Nothing"), this, [this] { emit selectionRequested({}); });
        }
    });
}

QPointF Timeline::inHz(SoundPane pane, QPointF at) const {
    return {at.x(), pane == SoundPane::Waveform ? at.y() : m_view.hzOfPlace(at.y())};
}

void Timeline::moveHandle(SoundPane pane, Handle wanted) {
    if (wanted.id == cursorHandle) {
        emit cursorRequested(wanted.x);
    } else if (wanted.id < 0 && m_view.selection) {
        constexpr double shortestSeconds = 0.001;
        const auto [start, end] = *m_view.selection;
        emit selectionRequested(wanted.id == selectionStartHandle
                                    ? Range{std::min(wanted.x, end - shortestSeconds), end}
                                    : Range{start, std::max(wanted.x, start + shortestSeconds)});
    } else if (wanted.id >= 0 && m_panel != nullptr) {
        wanted.y = inHz(pane, {wanted.x, wanted.y}).y();
        m_panel->handleMoved(pane, wanted);
    }
}

void Timeline::showReadout(SoundPane pane, QPointF at) {
    if (!m_view.item)
        return;
    QStringList parts{
        tr("%1 s = sample %2").arg(numberText(at.x(), 3), QString::number(qRound64(at.x() * m_view.input->rateHz)))};
    if (pane != SoundPane::Waveform) {
        const PlotScene& scene = plot(pane).state().scene;
        const double hz = m_view.hzOfPlace(at.y());
        parts << tr("%1 = %2 Bark").arg(frequencyText(hz), numberText(barkFromHz(hz), 1));
        if (const auto db = levelDbAt(scene, plot(pane).map(), plot(pane).map().pixelOf(at)))
            parts << numberText(*db, 0) + QStringLiteral(" dB");
        const auto track = std::ranges::find(scene.traces, SpectrogramSource::tr("Pitch"), &Trace::name);
        if (const auto place = track == scene.traces.end() ? std::nullopt : track->series.valueAt(at.x()))
            parts << tr("pitch %1").arg(frequencyText(m_view.hzOfPlace(*place)));
    }
    emit readoutChanged(parts.join(QStringLiteral("  ·  ")));
}

int Timeline::leftMarginPx() const {
    return m_splitter->fontMetrics().height() + m_splitter->fontMetrics().horizontalAdvance(QStringLiteral("−0.005"));
}

std::size_t Timeline::columns() const {
    const QWidget* canvas = plot(SoundPane::Input).canvas();
    return static_cast<std::size_t>(canvas->width() * canvas->devicePixelRatioF());
}

void Timeline::show(const SoundView& view, EffectPanel* panel) {
    const SoundView old = std::exchange(m_view, view);
    const bool otherPanel = std::exchange(m_panel, panel) != panel;
    const bool otherSound = !old.item || !view.item || old.item->sound != view.item->sound || old.live != view.live;
    if (otherSound) {
        m_input.clear();
        m_result.clear();
    }
    if (!view.item) {
        for (const SoundPane pane : timePanes)
            plot(pane).setScene({});
        return;
    }
    if (otherPanel || drawnPart(old) != drawnPart(view)) {
        applyAxes(otherSound || old.display.scale != view.display.scale || old.input->rateHz != view.input->rateHz);
        if (otherSound || (!old.inputWaveform && view.inputWaveform))
            plot(SoundPane::Waveform).fitHeight();
        requestPictures();
        redrawAll();
    }
    drawFrameMark();
}

void Timeline::applyAxes(bool resetHeights) {
    const QScopedValueRollback setting(m_settingViews, true);
    const double rateHz = m_view.input->rateHz;
    const bool bark = m_view.display.scale == FrequencyScale::Bark;
    const bool logarithmic = m_view.display.scale == FrequencyScale::Logarithmic;
    const Axis frequency{.label = frequencyAxis().label,
                         .limits = {m_view.placeOfHz(logarithmic ? 10 : 0), m_view.placeOfHz(rateHz / 2)},
                         .logarithmic = logarithmic,
                         .smallestSpan = 0.2,
                         .placeOfHz = bark ? barkFromHz : nullptr};
    const Range heard{m_view.placeOfHz(logarithmic ? 50
                                       : bark      ? 20
                                                   : 0),
                      m_view.placeOfHz(std::min(rateHz / 2, 20000.0))};
    const bool scaled = m_view.inputWaveform && m_view.inputWaveform->peak() > 0 && !m_view.live;
    const double height = scaled ? 1.25 * m_view.inputWaveform->peak() : 1;
    for (const SoundPane pane : timePanes) {
        const double stretch = stretchOf(pane);
        const double shortest = 8 / rateHz;
        const Axis time{.label = pane == SoundPane::Waveform ? QString() : tr("Time (s)"),
                        .limits = {0, std::max(m_view.input->seconds(), shortest) * stretch},
                        .smallestSpan = shortest * stretch,
                        .unit = QStringLiteral("s")};
        const bool waveform = pane == SoundPane::Waveform;
        plot(pane).setAxes(time, waveform ? Axis{tr("Amplitude")} : frequency);
        plot(pane).setHome(time.limits, waveform ? Range{-height, height} : heard);
        plot(pane).setXView({m_view.seconds.lowest * stretch, m_view.seconds.highest * stretch});
    }
    if (!resetHeights)
        return;
    // The spectrograms share their height, whichever of them it was set in.
    const bool resultLeads = plot(SoundPane::Result).hold(Qt::Vertical) > plot(SoundPane::Input).hold(Qt::Vertical);
    Plot& leader = plot(resultLeads ? SoundPane::Result : SoundPane::Input);
    if (leader.hold(Qt::Vertical) == Hold::None)
        leader.setYView(heard);
    plot(resultLeads ? SoundPane::Input : SoundPane::Result).setYView(leader.yView());
}

void Timeline::requestPictures() {
    if (!m_view.item)
        return;
    for (const SoundPane pane : {SoundPane::Input, SoundPane::Result}) {
        const Plot& own = plot(pane);
        SoundDisplay display = m_view.display;
        display.pitch = display.pitch && !m_view.live;
        display.depthDb = 0; // the colours need no analysis
        const SharedSound& sound = pane == SoundPane::Input ? m_view.input : m_view.result;
        (pane == SoundPane::Input ? m_input : m_result)
            .request({sound, m_view.channelOf(sound), own.xView(), own.yView(),
                      own.canvas()->size() * own.devicePixelRatioF(), display, !m_panel->replacesPicture(pane),
                      pane == SoundPane::Input ? m_view.pitchRangeHz() : widestPitchRangeHz});
    }
}

void Timeline::setResultNotice(const QString& notice, bool stopped) {
    m_render->setVisible(stopped);
    if (std::exchange(m_resultNotice, notice) != notice)
        redraw(SoundPane::Result);
}

PlotScene Timeline::waveformScene() const {
    PlotScene scene;
    scene.drawing = [view = m_view, palette = m_splitter->palette()](QPainter& painter, const PlotMap& map) {
        // The one that is heard lies in front, and lets the other show through.
        for (const bool input : {!view.hearsInput, view.hearsInput}) {
            if (const SharedWaveform& waveform = input ? view.inputWaveform : view.resultWaveform)
                drawWaveform(painter, map, *waveform, view.channelOf(waveform->sound()), input ? 1 : view.stretch(),
                             colourOf(curveInk(input ? 0 : 1), palette, input == view.hearsInput ? 0.7 : 1));
        }
    };
    if (m_view.live)
        return scene;
    scene.handles.push_back({.id = cursorHandle, .x = m_view.cursorSeconds, .ink = Ink::Cursor});
    if (m_view.selection) {
        scene.shades.push_back({.x = *m_view.selection, .ink = Ink::Start});
        scene.handles.push_back({.id = selectionStartHandle, .x = m_view.selection->lowest, .ink = Ink::Start});
        scene.handles.push_back({.id = selectionEndHandle, .x = m_view.selection->highest, .ink = Ink::Start});
    }
    return scene;
}

void Timeline::redraw(SoundPane pane) {
    if (!m_view.item)
        return;
    PlotScene scene = pane == SoundPane::Waveform ? waveformScene() : PlotScene{};
    if (pane != SoundPane::Waveform) {
        (pane == SoundPane::Input ? m_input : m_result).addTo(scene);
        if (pane == SoundPane::Result && !m_view.result)
            scene.notice = m_resultNotice;
        if (const std::optional<Range> done = m_view.previewSeconds; done && pane == SoundPane::Result) {
            const double stretch = stretchOf(pane);
            for (const Range rest :
                 {Range{0, done->lowest * stretch}, Range{done->highest * stretch, m_view.result->seconds()}})
                scene.shades.push_back({.x = rest, .label = m_resultNotice, .hatched = true});
        }
        if (m_view.selection) {
            for (const double edge : {m_view.selection->lowest, m_view.selection->highest})
                scene.guides.push_back({edge * stretchOf(pane), {}, {Ink::Start, 1}});
        }
    }
    m_panel->draw(pane, scene);
    colourLevels(scene, colourRangeDb(m_view), m_splitter->palette());
    plot(pane).setScene(std::move(scene));
}

void Timeline::redrawAll() {
    m_key->setLevels(colourRangeDb(m_view));
    for (const SoundPane pane : timePanes)
        redraw(pane);
}

void Timeline::drawFrameMark() {
    const Pen pen = m_view.playing ? Pen{curveInk(0), 2} : Pen{Ink::Cursor, 1};
    for (const SoundPane pane : timePanes)
        plot(pane).setOverlay(QStringLiteral("frame"), {{{m_view.frameSeconds * stretchOf(pane), {}, pen}}});
}

bool Timeline::eventFilter(QObject* watched, QEvent* event) {
    if (watched != m_splitter)
        return followStroke(watched == plot(SoundPane::Input).canvas() ? SoundPane::Input : SoundPane::Result, *event);
    if (event->type() == QEvent::PaletteChange)
        redrawAll();
    return false;
}

/// True if the panel takes the mouse, so that the plot does not pan.
bool Timeline::followStroke(SoundPane pane, const QEvent& event) {
    const QEvent::Type type = event.type();
    if (m_panel == nullptr ||
        (type != QEvent::MouseButtonPress && type != QEvent::MouseMove && type != QEvent::MouseButtonRelease))
        return false;
    const auto& mouse = static_cast<const QMouseEvent&>(event);
    const PlotMap map = plot(pane).map();
    const QPointF pixel(std::clamp(mouse.position().x(), map.area.left(), map.area.right()),
                        std::clamp(mouse.position().y(), map.area.top(), map.area.bottom()));
    const QPointF at = inHz(pane, map.valueOf(pixel));
    if (type == QEvent::MouseButtonPress) {
        const bool plain =
            mouse.button() == Qt::LeftButton && mouse.modifiers() == Qt::NoModifier && pixel == mouse.position();
        const bool takes = m_panel->pressed(pane) && plain;
        m_strokeEnd = takes ? std::optional(at) : std::nullopt;
        return takes;
    }
    if (!m_strokeEnd)
        return false;
    const QPointF from = *std::exchange(m_strokeEnd, type == QEvent::MouseMove ? std::optional(at) : std::nullopt);
    if (from != at)
        m_panel->stroked(from, at);
    return true;
}

} // namespace rahmonic
