// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Message.h"
#include "core/base/Signals.h"
#include "core/loudspeaker/fit/FitReport.h"
#include "core/loudspeaker/response/BaffleStep.h"
#include "core/loudspeaker/response/Reflections.h"
#include "core/loudspeaker/response/Response.h"

#include <functional>

// The cepstral fit: a loudspeaker model, fitted to the cepstrum before and between the reflections, supplies the tail
// that a gate cuts off. docs/fit-model.md has its equations.
namespace rahmonic {

namespace fit {
struct Tuning;
}

/// What comes sooner after the arrival is an early echo, which no gate can exclude.
inline constexpr double earliestWallMs = 1.5;

struct FarField {
    SharedImpulse response;
    Arrival arrival;
    std::optional<double> distanceM = {};
    std::string name = {}; ///< for warnings
};

/// Cone and ports summed, at any level. Give a response, or a curve in dB.
struct NearFieldInput {
    SharedImpulse response = {};
    SharedCurve curve = {};
    std::optional<Baffle> baffle = {}; ///< without it, the baffle step is an unknown of the fit
    bool mayLackPort = true;           ///< then the fit decides whether it is the cone's alone
};

/// Lifters, as the fit needs to know them.
struct FitEdit {
    /// Changes c[0], c[1]... of the measurement over the model, at that rate, so 0 means "as the model says".
    std::function<void(std::span<double> cepstrum, double rateHz, double reachMs)> apply = {};
    /// The position of each, and the quefrencies that it changes. Those on an early echo are the fit's own business.
    std::vector<Reflection> lifters = {};
    std::vector<Reflection> switchedOff = {}; ///< an early echo under one of these stays in, however loud
};

struct FitInput {
    /// One loudspeaker at one or more distances. The result is that at the first, with its level, timing and treble.
    std::vector<FarField> farFields;
    std::optional<NearFieldInput> nearField = {};
    /// The gate, on the first file's time axis. Unset: from the onset to the first reflection that is not edited.
    std::optional<double> startMs = {};
    std::optional<double> stopMs = {};
    FitEdit edit = {};
};

/// The minimum-phase cepstrum as the fit sees it: n c[n], which does not depend on the rate, without the treble.
struct FittedCepstrum {
    std::vector<double> quefrencyMs;
    std::vector<double> observed;
    std::vector<double> model; ///< the smooth curve to draw through the cepstrum
};

/// Where the band stays within 2 dB either way.
struct TrustedRange {
    double fromHz = 0;
    std::optional<double> toHz = {};  ///< unset if it holds through the audible treble
    std::vector<Range> exceptHz = {}; ///< narrow stretches, such as a resonance that outlasts the gate
};

struct Fit {
    /// From the start marker to the end of the restored tail, on the first file's axis. Its spectrum is the result.
    ImpulseResponse cleaned;
    TrustBand band;
    std::vector<Range> unmeasuredHz; ///< where noise hides the loudspeaker, or the sweep did not reach
    std::optional<TrustedRange> trusted;
    FitReport report;
    FittedCepstrum cepstrum;
    std::vector<ReflectionSpan> spans;     ///< those of the settings, or else those found
    std::vector<Reflection> earlyEchoes;   ///< too early for any gate, and still in the result
    std::vector<Reflection> removedEchoes; ///< each with the span of its lifter
    double startMs = 0;
    double stopMs = 0;
    double cleanMs = 0; ///< how long after the arrival the result rests on the measurement alone
    std::vector<Message> warnings;
    std::vector<std::size_t> usedFarFields; ///< indices into the input's
    bool usedNearField = false;

    // For applyFit().
    std::vector<double> model; ///< its minimum-phase impulse response, at the rate of `cleaned`
    double bassGain = 0;       ///< of the measurement over the model, towards 0 Hz
    double stopbandHz = 0;     ///< below this the level is 22 dB under the passband
    double openedMs = 0;       ///< by how much lifters have opened the gate
};

/// The fit, or the reason why there is nothing to go on, in which case the caller uses the gate.
using FitOutcome = std::variant<Fit, Message>;

FitOutcome fitLoudspeaker(const FitInput& input, const FitSettings& settings = {});
/// The same with other constants, to see what each of them gains.
FitOutcome fitLoudspeaker(const FitInput& input, const FitSettings& settings, const fit::Tuning& tuning);

/// Cleans another angle of a polar set with the bass model of `fit`, between the given markers on that file's axis.
/// A box's bass joins that of the axis, and a dipole's keeps its difference. The band is that of `fit`, widened by what
/// the bass may differ between angles. It has no spans and no cepstrum.
Fit applyFit(const Fit& fit, const ImpulseResponse& other, double startMs, double stopMs, const FitEdit& edit = {});

} // namespace rahmonic
