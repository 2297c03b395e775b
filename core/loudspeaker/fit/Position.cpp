// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/Position.h"

#include "core/dsp/Window.h"
#include "core/loudspeaker/fit/EarlyEcho.h"
#include "core/loudspeaker/fit/Refusal.h"
#include "core/loudspeaker/fit/Rows.h"

namespace rahmonic::fit {
namespace {

constexpr double halfRowMs = 500 * stepS;

std::vector<Reflection> takeEarlierThan(std::vector<Reflection>& reflections, double ms) {
    const auto later = std::ranges::lower_bound(reflections, ms, {}, &Reflection::delayMs);
    std::vector<Reflection> earlier(reflections.begin(), later);
    reflections.erase(reflections.begin(), later);
    return earlier;
}

} // namespace

Position::Position(const FarField& field, const Tuning& tuning, std::optional<double> startMs, const FitEdit& edit)
    : m_tuning(tuning), m_field(checkedFile(field, startMs, tuning.refusal)), m_reflections(reflectionsAfter(edit)),
      m_earlyEchoes(takeEarlierThan(m_reflections, earliestWallMs)), m_unrevised(m_reflections),
      m_prepared(prepare(m_field, startMs, tuning)), m_observation(m_prepared, tuning), m_room(roomForReflections()) {
    checkSound(m_prepared, m_observation.rollsOff, cleanMs(), tuning);
}

void Position::startAgain(std::vector<ReflectionSpan> givenSpans) {
    m_givenSpans = std::move(givenSpans);
    m_reflections = m_unrevised;
    m_room = roomForReflections();
    m_learnt = false;
}

std::vector<Reflection> Position::reflectionsAfter(const FitEdit& edit) {
    const Tuning::EarlyEcho& tuning = m_tuning.earlyEcho;
    std::vector<Reflection> reflections = findReflections(*m_field.response, m_field.arrival);
    const auto remove = [&](const Reflection& lifter) {
        const auto wall = std::ranges::find_if(
            reflections, [&](const Reflection& one) { return one.delayMs > std::max(earliestWallMs, lifter.toMs); });
        const RemovedEcho removed =
            removeEarlyEcho(m_field, lifter, wall != reflections.end() ? wall->fromMs : HUGE_VAL, tuning);
        m_removedEchoes.push_back(removed.echo);
        m_removedEchoVariance += removed.variance;
        reflections = findReflections(*m_field.response, m_field.arrival);
    };
    for (const Reflection& lifter : edit.lifters) {
        if (lifter.delayMs < earliestWallMs)
            remove(lifter);
    }
    const auto loud = std::ranges::find_if(reflections, [&](const Reflection& echo) {
        return echo.delayMs < earliestWallMs && echo.levelDb > toDb(tuning.loudGain) &&
               !liesUnder(echo, edit.switchedOff) && !liesUnder(echo, m_removedEchoes);
    });
    if (loud != reflections.end())
        remove({loud->delayMs, 0, loud->delayMs - tuning.foundLengthMs / 2, loud->delayMs + tuning.foundLengthMs / 2});
    return reflections;
}

double Position::gainOf(const Reflection& reflection) const {
    return std::max(fromDb(reflection.levelDb), m_room.gainBetween(reflection.fromMs - halfRowMs, reflection.toMs));
}

double Position::longestGateMs() const {
    const Tuning::Revision& revision = m_tuning.revision;
    return m_observation.ripple < revision.echoFreeRipple ? revision.longestGateMs : revision.searchedMs;
}

double Position::cleanMs() const {
    double ms = longestGateMs();
    for (const Reflection& reflection : m_reflections)
        ms = std::min(ms, reflection.fromMs);
    return ms;
}

Room Position::roomForReflections() const {
    std::vector<ReflectionSpan> walls = spansOf(m_reflections);
    std::vector<ReflectionSpan> echoes = spansOf(m_earlyEchoes);
    for (const ReflectionSpan& span : m_givenSpans)
        (span.toMs < earliestWallMs ? echoes : walls).push_back(span);
    const double slownessMs = m_field.arrival.peakMs - m_field.arrival.onsetMs - m_tuning.revision.sharpRiseMs;
    for (ReflectionSpan& span : walls)
        span.fromMs += std::clamp(slownessMs, 0.0, std::abs(span.toMs - span.fromMs) / 2);
    return {m_observation, walls, echoes, m_tuning};
}

double Position::gainScale() const {
    return std::min(1.0, std::sqrt(m_observation.ripple / m_tuning.revision.fullRipple));
}

// The finder goes by the treble and the pulses by the bass. First reflections that are weak in both go.
bool Position::dropWeakReflections() {
    const Tuning::Revision& revision = m_tuning.revision;
    const auto firstWall = std::ranges::find_if(m_reflections, [&](const Reflection& reflection) {
        const double bassGain =
            m_room.gainBetween(reflection.fromMs - halfRowMs, reflection.delayMs + revision.wallLengthMs * 2 / 3);
        return reflection.levelDb > revision.sureEchoDb || reflection.delayMs > revision.sureAfterMs ||
               bassGain > revision.keptGain * gainScale();
    });
    if (firstWall == m_reflections.end() || firstWall == m_reflections.begin())
        return false;
    m_reflections.erase(m_reflections.begin(), firstWall);
    return true;
}

// A wall that only the bass shows. A bare threshold would let faint noise throw the gate from one wall to the next, so
// a doubtful one ends the gate the later, the more doubtful it is.
bool Position::addHiddenWall() {
    const Tuning::Revision& revision = m_tuning.revision;
    const double leastGain = std::max(revision.leastAddedGain, revision.addedGain * gainScale());
    const double untilMs =
        std::min({revision.latestAddedMs, quefrencyMs(m_observation.usableRows) - revision.wallLengthMs, cleanMs()});
    const double leadMs = m_field.arrival.peakMs - m_field.arrival.onsetMs + 2 * halfRowMs;
    const double foundMs = cleanMs() + leadMs;
    double expectedMs = foundMs;
    double wallGain = 0;
    for (Index row = 0; quefrencyMs(row) < untilMs - halfRowMs; ++row) {
        const double ms = quefrencyMs(row);
        const double gain = m_room.gainBetween(ms - halfRowMs, std::min(ms + revision.wallLengthMs, untilMs));
        const double firstGain = m_room.gainBetween(ms - halfRowMs, ms + halfRowMs) / revision.firstPulseShare;
        const double doubt =
            fadeOut(std::min(gain, firstGain) / leastGain, 1 - revision.doubtShare, 1 + revision.doubtShare);
        const double postponedMs = doubt < 1 ? ms + revision.postponedMs * doubt / (1 - doubt) : HUGE_VAL;
        if (ms >= m_tuning.earlyRoom.earliestHiddenMs && postponedMs < expectedMs) {
            expectedMs = postponedMs;
            wallGain = gain;
        }
    }
    if (expectedMs > foundMs - halfRowMs || m_observation.ripple < revision.echoFreeRipple)
        return false;
    m_reflections.insert(m_reflections.begin(),
                         {expectedMs, toDb(wallGain), std::max(expectedMs - leadMs, expectedMs / 2),
                          expectedMs + revision.wallLengthMs + halfRowMs});
    return true;
}

void Position::learn(const Gaussian& loudspeaker) {
    m_room.learn(loudspeaker);
    if (std::exchange(m_learnt, true))
        return;
    const bool dropped = dropWeakReflections();
    if (addHiddenWall() || dropped) {
        m_room = roomForReflections();
        m_room.learn(loudspeaker);
    }
}

bool liesUnder(const Reflection& reflection, std::span<const Reflection> lifters) {
    return std::ranges::any_of(lifters, [&](const Reflection& lifter) {
        return Range{lifter.fromMs, lifter.toMs}.contains(reflection.delayMs);
    });
}

std::vector<ReflectionSpan> spansOf(std::span<const Reflection> reflections) {
    std::vector<ReflectionSpan> spans;
    for (const Reflection& reflection : reflections) {
        if (!spans.empty() && reflection.fromMs < spans.back().toMs)
            spans.back().toMs = std::max(spans.back().toMs, reflection.toMs);
        else
            spans.push_back({reflection.fromMs, reflection.toMs});
    }
    return spans;
}

} // namespace rahmonic::fit
