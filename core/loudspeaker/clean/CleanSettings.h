// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Settings.h"
#include "core/dsp/Window.h"
#include "core/loudspeaker/fit/FitSettings.h"
#include "core/loudspeaker/response/Gate.h"

#include <optional>
#include <vector>

namespace rahmonic {

/// How reflections are removed. Fdw is the frequency-dependent window.
enum class Method { Fit, Gate, Lifters, Fdw, None };

constexpr auto enumNames(Method /*tag*/) {
    return std::to_array<std::string_view>({"fit", "gate", "lifters", "fdw", "none"});
}

/// Editing the minimum-phase cepstrum leaves a crossover's allpass part alone.
enum class EditedCepstrum { Minimum, Complex };

constexpr auto enumNames(EditedCepstrum /*tag*/) {
    return std::to_array<std::string_view>({"minimum", "complex"});
}

enum class LifterKind {
    Truncate,   ///< zeroes all after the position, fading out over the length before it
    Notch,      ///< multiplies by 1 - shape, over the length around the position
    Bridge,     ///< replaces the length around the position by the line between its neighbours' means
    Smooth,     ///< convolves with the shape, of that length, from the position on
    Average,    ///< the moving average over the length, from the position on
    Polynomial, ///< a least-squares quartic from the position to the gate's end; it has no length
};

constexpr auto enumNames(LifterKind /*tag*/) {
    return std::to_array<std::string_view>({"truncate", "notch", "bridge", "smooth", "average", "polynomial"});
}

struct Lifter {
    static constexpr Range positionRangeMs{0.01, 1000};
    static constexpr Range lengthRangeMs{0, 1000};

    LifterKind kind = LifterKind::Bridge;
    double positionMs = 5; ///< a quefrency, so it counts from the arrival
    double lengthMs = 3;
    WindowShape shape = WindowShape::Rectangular; ///< of a notch, bridge or smoothing
    bool rahmonics = true;                        ///< a notch or bridge acts at the multiples of its position too
    bool enabled = true;

    static void fields(auto& self, auto&& visit) {
        visit("kind", self.kind);
        visit("position_ms", self.positionMs, positionRangeMs);
        visit("length_ms", self.lengthMs, lengthRangeMs);
        visit("shape", self.shape);
        visit("rahmonics", self.rahmonics);
        visit("enabled", self.enabled);
    }
    bool operator==(const Lifter&) const = default;
};

/// What is unset is found from the measurement, in the way that suits the method.
struct CleanSettings {
    static constexpr Range markerRangeMs{-1e6, 1e6};
    static constexpr Range taperRange{0, 1};
    static constexpr Range fdwCyclesRange{1, 50};
    static constexpr Range weightingRangeDbPerMs{0, 20};

    Method method = Method::Fit;
    std::optional<double> startMs = {}; ///< on the file's time axis
    std::optional<double> stopMs = {};
    GateShape window = GateShape::Hann;
    double taperShare = 0.12; ///< of the gate's length
    double fdwCycles = 5;     ///< the Gaussian's width between its half heights

    std::optional<std::vector<Lifter>> lifters = {};
    LifterKind foundLifterKind = LifterKind::Bridge;  ///< used while `lifters` is unset
    std::optional<WindowShape> foundLifterShape = {}; ///< unset: the kind's own
    std::optional<bool> foundLifterRahmonics = {};
    EditedCepstrum edited = EditedCepstrum::Minimum;
    double weightingDbPerMs = 0; ///< an exponential decay, applied before the lifters and undone after them

    FitSettings fit = {};
    std::vector<Lifter> fitLifters = {}; ///< those that work with the fit; `lifters` belong to the plain method

    static void fields(auto& self, auto&& visit) {
        visit("method", self.method);
        visit("start_ms", self.startMs, markerRangeMs);
        visit("stop_ms", self.stopMs, markerRangeMs);
        visit("window", self.window);
        visit("taper_share", self.taperShare, taperRange);
        visit("fdw_cycles", self.fdwCycles, fdwCyclesRange);
        visit("lifters", self.lifters);
        visit("found_lifter_kind", self.foundLifterKind);
        visit("found_lifter_shape", self.foundLifterShape);
        visit("found_lifter_rahmonics", self.foundLifterRahmonics);
        visit("edited_cepstrum", self.edited);
        visit("weighting_db_per_ms", self.weightingDbPerMs, weightingRangeDbPerMs);
        visit("fit", self.fit);
        visit("fit_lifters", self.fitLifters);
    }
    bool operator==(const CleanSettings&) const = default;
};

} // namespace rahmonic
