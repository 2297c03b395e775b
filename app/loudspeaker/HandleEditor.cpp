// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/loudspeaker/HandleEditor.h"

#include "app/loudspeaker/Scenes.h"

#include <QMenu>

#include "core/loudspeaker/clean/Lifters.h"
#include <cmath>

namespace rahmonic {
namespace {

/// As the inspector shows it, so that typing that number, here or on the command line, gives the same curve.
double roundedMs(double ms) {
    return std::round(ms * 1000) / 1000;
}

} // namespace

HandleEditor::HandleEditor(Plot& time, Plot& cepstrum, SettingsForm<InspectorState>::Editor editor, QObject* parent)
    : QObject(parent), m_cepstrum(cepstrum), m_edit(std::move(editor)) {
    connect(&time, &Plot::handleMoved, this, &HandleEditor::moveMarker);
    connect(&time, &Plot::handleRemovalRequested, this, &HandleEditor::resetMarker);
    connect(&time, &Plot::menuOpening, this, [this](QMenu* menu, QPointF, std::optional<int> handle) {
        if (handle)
            menu->addAction(tr("&Reset the Marker"), this, [=, this] { resetMarker(*handle); });
    });
    connect(&cepstrum, &Plot::handleMoved, this, &HandleEditor::moveInCepstrum);
    connect(&cepstrum, &Plot::handleRemovalRequested, this, &HandleEditor::removeFromCepstrum);
    connect(&cepstrum, &Plot::menuOpening, this, &HandleEditor::extendCepstrumMenu);
    connect(&cepstrum, &Plot::doubleClicked, this, [this](QPointF at) { addAt(at.x()); });
    connect(&cepstrum, &Plot::clicked, this, [this](QPointF at) {
        if (const auto peakMs = peakNear(at.x()))
            addAt(*peakMs);
    });
    connect(&cepstrum, &Plot::handleClicked, this, [this](int /*id*/, QPointF at) {
        if (const auto peakMs = peakNear(at.x())) // a reflection's span lies over its peak
            addAt(*peakMs);
    });
    connect(&cepstrum, &Plot::handleSelected, this, [this](int id) {
        m_edit({}, [id](InspectorState& state) { state.selected = static_cast<std::size_t>(id); });
    });
}

void HandleEditor::moveMarker(const Handle& wanted) {
    const bool start = wanted.id == Scenes::StartMarker;
    m_edit(start ? tr("Move the Start") : tr("Move the Stop"), [&](InspectorState& state) {
        if (!state.cleans()) // a file that finished opening has become current during the drag
            return;
        const ImpulseResponse& file = *state.shown().impulse;
        const double shortestMs = 4000 / state.rateHz;
        const double ms = std::clamp(wanted.x, file.startMs, file.endMs());
        if (start)
            state.driver.clean.startMs = roundedMs(std::min(ms, state.gateMs.highest - shortestMs));
        else
            state.driver.clean.stopMs = roundedMs(std::max(ms, state.gateMs.lowest + shortestMs));
    });
}

void HandleEditor::resetMarker(int id) {
    m_edit(tr("Reset the Marker"), [id](InspectorState& state) {
        (id == Scenes::StartMarker ? state.driver.clean.startMs : state.driver.clean.stopMs).reset();
    });
}

void HandleEditor::moveInCepstrum(const Handle& wanted) {
    m_edit(wanted.ink == Ink::Lifter ? tr("Move the Lifter") : tr("Move the Reflection"), [&](InspectorState& state) {
        state.selected = static_cast<std::size_t>(wanted.id);
        if (state.lifterIsSelected()) {
            Lifter& lifter = state.editedLifter();
            lifter.positionMs = Lifter::positionRangeMs.clamp(roundedMs(wanted.x + wanted.width / 2));
            if (isCentred(lifter.kind))
                lifter.lengthMs = Lifter::lengthRangeMs.clamp(roundedMs(wanted.width));
        } else if (state.spanIsSelected()) {
            state.editedSpan() = {ReflectionSpan::rangeMs.clamp(roundedMs(wanted.x)),
                                  ReflectionSpan::rangeMs.clamp(roundedMs(wanted.x + wanted.width))};
        }
    });
}

void HandleEditor::removeFromCepstrum(int id) {
    m_edit(tr("Remove"), [id](InspectorState& state) {
        state.selected = static_cast<std::size_t>(id);
        state.removeSelected();
    });
    m_cepstrum.selectHandle(std::nullopt);
}

void HandleEditor::addAt(double quefrencyMs) {
    const bool taken = std::ranges::any_of(m_cepstrum.state().scene.handles, [&](const Handle& handle) {
        return handle.ink == Ink::Lifter && Range{handle.x, handle.x + handle.width}.contains(quefrencyMs);
    });
    if (taken || quefrencyMs <= 0)
        return;
    m_edit(tr("Add"), [&](InspectorState& state) {
        if (state.cleans())
            state.addLifter(roundedMs(quefrencyMs));
    });
}

std::optional<double> HandleEditor::peakNear(double quefrencyMs) const {
    constexpr double reachPx = 6;
    constexpr double leastProminence = 4;
    constexpr double leastShareOfView = 0.03;
    const std::vector<Trace>& traces = m_cepstrum.state().scene.traces;
    if (traces.empty())
        return std::nullopt;
    const Series& series = traces.front().series; // the one that still holds the reflections
    const PlotMap map = m_cepstrum.map();
    const std::size_t first = series.indexAt(std::max(map.x.lowest, 0.0));
    const std::size_t end = series.indexAt(map.x.highest);
    if (first + 1 >= end)
        return std::nullopt;
    // Against the line that it stands on, which a roll-off takes well below 0.
    const std::size_t around = (end - first) / 20;
    const std::size_t clicked = std::clamp(series.indexAt(quefrencyMs), first, end - 1);
    std::vector<double> nearby;
    for (std::size_t i = std::max(clicked, first + around) - around; i < std::min(end, clicked + around + 1); ++i)
        nearby.push_back(series.y(i));
    std::ranges::sort(nearby);
    const double line = nearby[nearby.size() / 2];
    double peakHeight = 0;
    double peakMs = 0;
    for (std::size_t i = first; i < end; ++i) {
        const double height = std::abs(series.y(i) - line);
        if (height > peakHeight && std::abs(map.pixelX(series.x(i)) - map.pixelX(quefrencyMs)) < reachPx) {
            peakHeight = height;
            peakMs = series.x(i);
        }
    }
    const double spread = (nearby[3 * nearby.size() / 4] - nearby[nearby.size() / 4]) / 2;
    return peakHeight > leastProminence * spread && peakHeight > leastShareOfView * map.y.width()
               ? std::optional(peakMs)
               : std::nullopt;
}

void HandleEditor::extendCepstrumMenu(QMenu* menu, QPointF at, std::optional<int> handle) {
    if (handle)
        menu->addAction(tr("&Remove"), this, [=, this] { removeFromCepstrum(*handle); });
    if (at.x() <= 0)
        return;
    menu->addAction(tr("Add a &Lifter Here"), this, [=, this] { addAt(at.x()); });
    menu->addAction(tr("&Mark a Reflection Here, for the Fit"), this, [=, this] {
        m_edit(tr("Add"), [=](InspectorState& state) {
            if (!state.cleans())
                return;
            if (std::exchange(state.driver.clean.method, Method::Fit) != Method::Fit) {
                state.lifters = state.driver.clean.fitLifters;
                state.spans = state.driver.clean.fit.spans.value_or(std::vector<ReflectionSpan>{});
            }
            state.addSpan(roundedMs(at.x()));
        });
    });
}

} // namespace rahmonic
