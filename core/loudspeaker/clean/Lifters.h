// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Message.h"
#include "core/base/Signals.h"
#include "core/loudspeaker/clean/CleanSettings.h"
#include "core/loudspeaker/response/Reflections.h"

#include <functional>
#include <span>
#include <vector>

namespace rahmonic {

/// What the editor, the header and the handles need to know of a kind.
struct LifterTraits {
    bool centred = false; ///< it lies around its position, and can be repeated at the rahmonics; others run on from it
    bool shaped = false;
    bool hasLength = true;
};

LifterTraits traitsOf(LifterKind kind);

inline bool isCentred(LifterKind kind) {
    return traitsOf(kind).centred;
}

/// A lifter at this position, with the length and shape that suit its kind.
Lifter lifterAt(LifterKind kind, double positionMs, double rateHz);

/// Lifters against the reflections that come within `reachMs` of the arrival.
std::vector<Lifter> findLifters(LifterKind kind, std::span<const Reflection> reflections, double reachMs,
                                double rateHz);

/// The quefrencies that a lifter changes, up to `untilMs`, for drawing it: its own span first, then its rahmonics.
std::vector<Range> lifterSpansMs(const Lifter& lifter, double untilMs);

/// Adds a warning if the lifter is on, and begins after the gate has closed, `reachMs` after the arrival.
void warnIfBeyondGate(std::vector<Message>& warnings, const Lifter& lifter, double reachMs);

/// Its weights from 0 to 1 at `count` even steps, and the quefrencies that they cover. A smoothing gives its kernel,
/// and a polynomial nothing.
std::pair<Range, std::vector<double>> lifterOutline(const Lifter& lifter, int count);

/// Edits c[0], c[1]... in place. `reachMs` is how long the gate stays open after the arrival.
void applyLifter(const Lifter& lifter, std::span<double> cepstrum, double rateHz, double reachMs);

struct Liftered {
    ImpulseResponse response;
    std::vector<Message> warnings;
};

/// The transform size that keeps the cepstrum of so many samples from aliasing.
std::size_t cepstrumSizeFor(std::size_t samples);

/// Multiplies by a decaying exponential a^n, which pulls zeros towards the origin and scales c[n] by a^n.
ImpulseResponse weighted(ImpulseResponse response, double dbPerMs);

/// Changes c[0], c[1]... in place. On the complex cepstrum it is called again for c[0], c[-1]...
using CepstrumEdit = std::function<void(std::span<double>)>;

/// Applies the edit as a filter, Y = X exp(FFT(edited - original)), so that no edit returns the input exactly.
Liftered editCepstrum(const ImpulseResponse& windowed, EditedCepstrum which, double weightingDbPerMs,
                      const CepstrumEdit& edit);

/// The same with the lifters of `settings`, one after the other.
Liftered liftered(const ImpulseResponse& windowed, double arrivalMs, const CleanSettings& settings);

} // namespace rahmonic
