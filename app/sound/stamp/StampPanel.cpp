// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/stamp/StampPanel.h"

#include "app/sound/panel/Scales.h"
#include "core/vocoder/stamp/StampFrame.h"
#include "core/vocoder/stamp/TimbreStamp.h"
#include "widgets/plot/Plot.h"
#include "widgets/style/Text.h"

#include <QLabel>
#include <QMenu>

namespace rahmonic {
namespace {

constexpr Range limitViewDb{-60, 70};

/// One number is shown as a curve of one point.
std::vector<LimitPoint> limitPointsOf(const StampSettings& settings) {
    return settings.limitCurve.empty() ? std::vector<LimitPoint>{{.db = settings.limitDb}} : settings.limitCurve;
}

LimitPoint limitPointAt(double hz, double db) {
    return {LimitPoint::rangeHz.clamp(hz), LimitPoint::rangeDb.clamp(db)};
}

} // namespace

QWidget* StampPanel::inspector() {
    using S = StampSettings;
    m_form = new SettingsForm<S>(editorOf<StampSettings>());
    addCarrierRows(*m_form);
    m_form->addHeading(tr("Gain limit"));
    addLimitRows();
    m_form->addHeading(tr("Shaping"));
    m_form->number({tr("Frame"), tr("The length in ms of the frames that are stamped")}, &S::frameMs,
                   {.unit = QStringLiteral("ms"), .decimals = 1, .step = 1, .slider = true, .logarithmic = true});
    m_form->number({tr("Overlap"), tr("How many frames cover each sample")}, &S::overlap, {.decimals = 0});
    m_form->number({tr("Smoothing"), tr("Over so many critical bands. It keeps the input's pitch out of the result.")},
                   &S::smoothingBands, {.unit = tr("Bark"), .decimals = 1, .step = 0.5, .slider = true});
    addMixRows(*m_form);
    return m_form;
}

void StampPanel::addLimitRows() {
    using S = StampSettings;
    QCheckBox* curved =
        m_form->addCheck({tr("Vary with frequency"), tr("Make the limit a curve through points that can be dragged")});
    m_form->onShow([curved](const S& settings) { curved->setChecked(!settings.limitCurve.empty()); });
    connect(curved, &QCheckBox::clicked, this, [this](bool on) {
        m_form->edit(tr("Gain limit"), [on](S& settings) {
            const double db = settings.limitDb;
            settings.limitCurve =
                on ? std::vector<LimitPoint>{{100, db}, {1000, db}, {3000, db}} : std::vector<LimitPoint>{};
        });
    });
    QWidget* number = m_form->number(
        {tr("Limit"),
         tr("The most in dB that any frequency of the carrier is raised. A high limit turns its noise into signal.")},
        &S::limitDb, {.unit = QStringLiteral("dB"), .decimals = 1, .step = 1, .slider = true});
    m_form->visibleWhen(number, [](const S& settings) { return settings.limitCurve.empty(); });
    m_form->visibleWhen(
        m_form->addNote(tr("Drag the points in the Gain pane. A double click adds one, and Delete removes it.")),
        [](const S& settings) { return !settings.limitCurve.empty(); });
    m_form->check({tr("Automatic carrier gain"), tr("Bring the carrier to the input's level before the limit applies")},
                  &S::matchLevels);
}

QWidget* StampPanel::pane() {
    m_plot = new Plot(tr("Gain"));
    m_plot->setAxes(frequencyAxis(), {tr("Gain (dB)")});
    const auto addPoint = [this](QPointF at) {
        editLimit([at](std::vector<LimitPoint>& points) { points.push_back(limitPointAt(at.x(), at.y())); });
    };
    connect(m_plot, &Plot::doubleClicked, this, addPoint);
    connect(m_plot, &Plot::menuOpening, this, [this, addPoint](QMenu* menu, QPointF at) {
        menu->addAction(tr("Add a Point to the Limit"), this, [=] { addPoint(at); });
    });
    connect(m_plot, &Plot::handleMoved, this, [this](const Handle& wanted) {
        editLimit([&](std::vector<LimitPoint>& points) {
            if (wanted.id < std::ssize(points))
                points[static_cast<std::size_t>(wanted.id)] = limitPointAt(wanted.x, wanted.y);
        });
    });
    connect(m_plot, &Plot::handleRemovalRequested, this, [this](int id) {
        editLimit([id](std::vector<LimitPoint>& points) {
            if (points.size() > 1 && id < std::ssize(points))
                points.erase(points.begin() + id);
        });
    });
    return m_plot;
}

void StampPanel::editLimit(const std::function<void(std::vector<LimitPoint>&)>& change) {
    m_form->edit(tr("Gain limit"), [&](StampSettings& settings) {
        settings.limitCurve = limitPointsOf(settings);
        change(settings.limitCurve);
        if (settings.limitCurve.size() == 1)
            settings.limitDb = std::exchange(settings.limitCurve, {}).front().db;
    });
}

void StampPanel::show(const SoundView& view) {
    m_form->showSettings(view.item->settings<StampSettings>());
    if (const double topHz = std::min(view.input->rateHz / 2, 20000.0); std::exchange(m_topHz, topHz) != topHz) {
        m_plot->setHome(Range{40, topHz}, limitViewDb);
        m_plot->fitToData();
    }
    if (std::exchange(m_settings, view.item->settings<StampSettings>()) != view.item->settings<StampSettings>())
        showLimit();
    CarrierPanel::show(view);
}

void StampPanel::showLimit() {
    PlotScene scene;
    std::vector<double> hz{LimitPoint::rangeHz.lowest, LimitPoint::rangeHz.highest};
    for (const LimitPoint& point : limitPointsOf(m_settings)) {
        hz.push_back(point.hz);
        scene.handles.push_back({.id = static_cast<int>(scene.handles.size()),
                                 .kind = HandleKind::Point,
                                 .x = point.hz,
                                 .y = point.db,
                                 .label = tr("%1 dB").arg(numberText(point.db, 0))});
    }
    std::ranges::sort(hz);
    std::vector<double> limitDb(hz.size());
    std::ranges::transform(hz, limitDb.begin(), [this](double at) { return limitDbAt(m_settings, at); });
    scene.traces = {{tr("Wanted"), m_wantedGain, {curveInk(0), 1}}, {tr("Limit"), {hz, limitDb}, {Ink::Lifter, 2}}};
    m_plot->setScene(std::move(scene));
}

CarrierPanel::FrameWork StampPanel::frameWork() {
    return [this](const Probe& probe, const EffectSettings& settings, double seconds) {
        const StampFrame frame = stampFrameAt(probe, std::get<StampSettings>(settings), seconds);
        return [this, wanted = seriesAboveZeroHz(frame.hz, frame.wantedGainDb)] {
            m_wantedGain = wanted;
            showLimit();
        };
    };
}

std::vector<PanelExport> StampPanel::exports() {
    const auto gains = [this] {
        exportTable(QStringLiteral("gains"), [settings = m_settings, seconds = host().shown().frameSeconds](
                                                 const Probe& probe, const Progress&) {
            return curvesTable(stampFrameAt(probe, settings, seconds));
        });
    };
    return withMelodyExports({{tr("Frame's Gains and Limit…"), gains}});
}

} // namespace rahmonic
