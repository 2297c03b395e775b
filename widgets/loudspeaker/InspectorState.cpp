// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/loudspeaker/InspectorState.h"

#include "core/loudspeaker/clean/FitLifters.h"
#include "core/loudspeaker/clean/Spikes.h"

#include <numeric>

namespace rahmonic {

void InspectorState::moveTimeZero(double ms) {
    for (OtherTimeZero& other : otherTimeZeros) {
        if (other.ms == timeZeroMs())
            other = {other.driver, other.name, ms, true};
    }
    driver.timeZeroMs = ms;
}

double InspectorState::peakOf(const ReflectionSpan& span) const {
    Reflection strongest{std::midpoint(span.fromMs, span.toMs), -HUGE_VAL};
    for (const Reflection& reflection : reflections) {
        if (Range{span.fromMs, span.toMs}.contains(reflection.delayMs) && reflection.levelDb > strongest.levelDb)
            strongest = reflection;
    }
    return strongest.delayMs;
}

std::vector<Lifter>& InspectorState::editedLifters() {
    return fits() ? driver.clean.fitLifters = lifters : driver.clean.lifters.emplace(lifters);
}

void InspectorState::addLifter(double positionMs) {
    const bool withFit = fits() && !fitFailed;
    if (!withFit && std::exchange(driver.clean.method, Method::Lifters) != Method::Lifters)
        lifters = driver.clean.lifters.value_or(std::vector<Lifter>{});
    selected = lifters.size();
    const Lifter lifter =
        withFit ? fitLifterAt(positionMs, reflections) : lifterOnSpike(LifterKind::Bridge, positionMs, *spikes);
    editedLifters().push_back(lifter);
}

void InspectorState::changeKind(LifterKind kind) {
    Lifter& lifter = editedLifter();
    lifter = lifterOnSpike(kind, peakUnder(lifter, *spikes), *spikes);
    if (fits()) // or it would turn into the lifter of an early echo
        lifter.positionMs = std::max(lifter.positionMs, earliestWallMs);
}

void InspectorState::addSpan(double delayMs) {
    // A wall's reflection starts sharply and trails off.
    constexpr Range aroundMs{-0.3, 0.9};
    driver.clean.fit.spans = spans;
    selected = lifters.size() + spans.size();
    driver.clean.fit.spans->push_back({ReflectionSpan::rangeMs.clamp(delayMs + aroundMs.lowest),
                                       ReflectionSpan::rangeMs.clamp(delayMs + aroundMs.highest)});
}

void InspectorState::removeSelected() {
    const auto erase = [](auto& items, std::size_t index) {
        items.erase(items.begin() + static_cast<std::ptrdiff_t>(index));
    };
    if (spanIsSelected())
        erase(driver.clean.fit.spans.emplace(spans), selected - lifters.size());
    else if (lifterIsSelected() && fits() && selected >= driver.clean.fitLifters.size())
        editedLifter().enabled = false; // the fit would find it again
    else if (lifterIsSelected())
        erase(editedLifters(), selected);
}

Lifter& InspectorState::editedLifter() {
    return editedLifters().at(selected);
}

ReflectionSpan& InspectorState::editedSpan() {
    return driver.clean.fit.spans.emplace(spans).at(selected - lifters.size());
}

} // namespace rahmonic
