// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/Markers.h"

#include "core/dsp/Window.h"
#include "core/loudspeaker/fit/FitCode.h"

#include <numeric>

namespace rahmonic::fit {
namespace {

/// Those that end the gate: the user's, or else those found.
std::vector<Reflection> wallsOf(const Position& position, const FitSettings& settings) {
    if (!settings.spans)
        return position.reflections();
    std::vector<Reflection> walls;
    for (const ReflectionSpan& span : *settings.spans) {
        if (span.toMs >= earliestWallMs)
            walls.push_back({std::midpoint(span.fromMs, span.toMs), 0, span.fromMs, span.toMs});
    }
    return walls;
}

void noteWhatComesIn(Markers& markers, const Position& position, const FitEdit& edit, const Tuning::Band& tuning) {
    for (const Reflection& reflection : position.reflections()) {
        if (reflection.delayMs > markers.openMs)
            break;
        if (liesUnder(reflection, edit.lifters))
            continue;
        markers.leftIn.walls += tuning.wallVariance * std::pow(position.gainOf(reflection), 2);
        if (markers.warnings.empty())
            markers.warnings.push_back({FitCode::StopAfterReflection, {std::round(10 * reflection.delayMs) / 10}});
    }
    markers.leftIn.walls += tuning.weakWallsShare * position.observation().ripple *
                            (1 - fadeOut(markers.gateMs, tuning.weakWallsFromMs, tuning.weakWallsToMs));

    for (const Reflection& echo : position.earlyEchoes()) {
        markers.leftIn.earlyEchoes += tuning.echoVariance * std::pow(position.gainOf(echo), 2);
        markers.warnings.push_back(
            {FitCode::EarlyEcho, {std::round(100 * echo.delayMs) / 100, std::round(echo.levelDb)}});
    }
    markers.leftIn.earlyEchoes += position.removedEchoVariance();
}

} // namespace

Markers markersFor(const Position& position, std::optional<double> givenStopMs, const FitEdit& edit,
                   const FitSettings& settings, const Tuning& tuning) {
    const double longestMs = settings.spans ? tuning.revision.longestGateMs : position.longestGateMs();
    Markers markers{.gateMs = longestMs, .openMs = 0};
    for (const Reflection& lifter : edit.lifters)
        markers.openMs = std::max(markers.openMs, std::min(lifter.toMs, tuning.revision.searchedMs));
    for (const Reflection& wall : wallsOf(position, settings)) {
        markers.gateMs = std::min(markers.gateMs, wall.fromMs);
        if (!liesUnder(wall, edit.lifters))
            markers.openMs = std::min(markers.openMs, wall.fromMs);
    }
    if (markers.gateMs < tuning.refusal.shortestGateMs / 2)
        throw Error(FitCode::ReflectionTooEarly, {std::round(100 * markers.gateMs) / 100});

    const double arrivalMs = position.field().arrival.peakMs;
    const double stopMs = givenStopMs.value_or(arrivalMs + std::max(markers.gateMs, markers.openMs));
    markers.openMs = std::min(stopMs, position.prepared().sound.endMs()) - arrivalMs;
    markers.gateMs = edit.lifters.empty() ? markers.openMs : std::min(markers.gateMs, markers.openMs);
    markers.cleanMs = std::min(markers.gateMs, position.cleanMs());
    noteWhatComesIn(markers, position, edit, tuning.band);
    return markers;
}

} // namespace rahmonic::fit
