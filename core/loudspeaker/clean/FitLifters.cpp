// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/clean/FitLifters.h"

#include "core/loudspeaker/clean/Lifters.h"
#include "core/loudspeaker/fit/Tuning.h"

#include <numeric>

namespace rahmonic {
namespace {

/// A wall returns the bass of a box's back and sides for about this long after its treble.
constexpr double wallTailMs = 2.5;
constexpr double longestShare = 0.5; ///< of the position, or the notch would meet its own rahmonic
constexpr double snapMs = 0.3;

/// Over the model, what a notch or bridge takes out is the echo E itself. Its rahmonics are then known exactly, as the
/// rest of ln(1 + E), and nothing of the loudspeaker's need go with them.
void applyToQuotient(Lifter lifter, std::span<double> cepstrum, double rateHz, double reachMs) {
    const bool rahmonics = std::exchange(lifter.rahmonics, false) && isCentred(lifter.kind);
    std::vector<double> echo(cepstrum.begin(), cepstrum.end());
    applyLifter(lifter, cepstrum, rateHz, reachMs);
    if (!rahmonics)
        return;
    std::vector<std::size_t> taps;
    for (std::size_t n = 0; n < echo.size(); ++n) {
        echo[n] -= cepstrum[n];
        if (echo[n] != 0)
            taps.push_back(n);
    }
    std::vector<double> ramped(echo.size()); // n times the cepstrum of 1 + E, by its recursion
    for (std::size_t n = 1; n < echo.size(); ++n) {
        double sum = 0;
        for (std::size_t i = 0; i < taps.size() && taps[i] < n; ++i)
            sum += echo[taps[i]] * ramped[n - taps[i]];
        ramped[n] = static_cast<double>(n) * echo[n] - sum;
    }
    // The series has no sum if the echo outweighs the direct sound.
    const auto size = [](double value) { return std::abs(value); };
    const double loudest = size(std::ranges::max(echo, {}, size));
    for (std::size_t n = 1; n < echo.size(); ++n)
        echo[n] -= ramped[n] / static_cast<double>(n);
    if (std::ranges::all_of(echo, [&](double rahmonic) { return size(rahmonic) <= loudest; }))
        std::ranges::transform(cepstrum, echo, cepstrum.begin(), std::plus());
}

} // namespace

FitEdit fitEditOf(std::span<const Lifter> lifters) {
    FitEdit edit;
    std::vector<Lifter> later;
    for (const Lifter& lifter : lifters) {
        const Range spanMs =
            lifterSpansMs(lifter, isCentred(lifter.kind) ? 0 : Lifter::positionRangeMs.highest).front();
        (lifter.enabled ? edit.lifters : edit.switchedOff)
            .push_back({lifter.positionMs, 0, spanMs.lowest, spanMs.highest});
        if (lifter.positionMs >= earliestWallMs)
            later.push_back(lifter);
    }
    edit.apply = [later](std::span<double> cepstrum, double rateHz, double reachMs) {
        for (const Lifter& lifter : later)
            applyToQuotient(lifter, cepstrum, rateHz, reachMs);
    };
    return edit;
}

std::vector<Lifter> withFoundLifters(std::span<const Lifter> lifters, const Fit& fit) {
    std::vector<Lifter> all(lifters.begin(), lifters.end());
    const auto asked = std::ranges::count_if(
        lifters, [](const Lifter& one) { return one.enabled && one.positionMs < earliestWallMs; });
    for (auto i = static_cast<std::size_t>(asked); i < fit.removedEchoes.size(); ++i) {
        const Reflection& echo = fit.removedEchoes[i];
        all.push_back({LifterKind::Bridge, std::midpoint(echo.fromMs, echo.toMs), echo.toMs - echo.fromMs});
    }
    return all;
}

Lifter fitLifterAt(double positionMs, std::span<const Reflection> reflections) {
    const Reflection* spike = reflectionNear(reflections, positionMs, std::min(snapMs, positionMs / 8));
    const double atMs = Lifter::positionRangeMs.clamp(spike != nullptr ? spike->delayMs : positionMs);
    if (atMs < earliestWallMs)
        return {LifterKind::Bridge, atMs, fit::usualTuning.earlyEcho.foundLengthMs, WindowShape::Rectangular, true};
    // Before the first reflection the measurement equals the model, so the notch's early half changes nothing.
    double endMs = atMs + wallTailMs;
    for (const Reflection& next : reflections) {
        if (next.delayMs > atMs && next.fromMs < endMs - wallTailMs / 2)
            endMs = next.delayMs + wallTailMs;
    }
    const double tailMs = std::min(endMs - atMs, longestShare * atMs);
    return {LifterKind::Notch, atMs, 2 * tailMs, WindowShape::Rectangular, true};
}

} // namespace rahmonic
