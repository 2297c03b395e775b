// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/dsp/Cepstrum.h"
#include "core/loudspeaker/clean/CleanSettings.h"
#include "core/loudspeaker/fit/Fit.h"
#include "core/loudspeaker/response/Gate.h"
#include "core/loudspeaker/response/Survey.h"

#include <memory>
#include <optional>
#include <vector>

namespace rahmonic {

class FitMemory;

/// A measurement without its reflections, and every choice that was made for it. No calibration or offset is applied.
struct Cleaned {
    Method method = Method::None;         ///< the one really used
    std::optional<Message> fallback = {}; ///< why that is not the one asked for
    double arrivalMs = 0;
    Gate gate = {};
    std::vector<Lifter> lifters = {}; ///< given or found, if the method is Lifters or Fit
    double weightingDbPerMs = 0;      ///< 0 unless the method is Lifters
    double fdwCycles = 0;             ///< 0 unless the method is Fdw
    EditedCepstrum edited = EditedCepstrum::Minimum;

    ImpulseResponse before = {}; ///< the gate alone, which for a fit is the plain gate to show beside it
    ImpulseResponse after = {};
    std::shared_ptr<const Fit> fit = {}; ///< null unless the method is Fit

    double resolvedFromHz = 0;          ///< one period of it fills the gate from the arrival on
    double gatedEchoGain = 0;           ///< of the reflections inside the gate, against the direct sound
    double keptEchoGain = 0;            ///< of those that a gate and plain lifters leave in
    std::vector<Message> warnings = {}; ///< the survey's among them
};

/// What a fit can use besides the measurement itself.
struct FitEvidence {
    std::string name = {}; ///< of the measurement itself, for warnings
    std::optional<double> distanceM = {};
    std::vector<FarField> otherDistances = {};
    std::optional<NearFieldInput> nearField = {};
    std::shared_ptr<const Fit> sharedModel = {}; ///< another angle's fit, whose bass model replaces a new fit
    FitMemory* memory = nullptr;                 ///< saves time, and changes no result
};

/// Throws for settings out of range, and for a gate that holds nothing. A fit takes ten times as long as the rest.
Cleaned clean(const SharedImpulse& response, const Survey& survey, const CleanSettings& settings,
              const FitEvidence& evidence = {});

/// The stage before lifters, fit or frequency-dependent window, as a result of its own.
Cleaned gateAloneOf(const Cleaned& cleaned);

/// The fit's band, or for the other methods an estimate from the gate's length and the reflections inside it.
TrustBand bandOf(const Cleaned& cleaned);

/// Where the fit's trusted range begins, or else what the gate resolves up to its first lifter. Nothing if a fit
/// trusts no range.
std::optional<double> trustedFromHz(const Cleaned& cleaned);

/// A cepstrum laid out for reading: negative quefrencies first.
struct CepstrumCurve {
    ImpulseResponse values; ///< c[n], with quefrency for time
    std::vector<Message> warnings = {};
};

/// Of the whole of `response`, without pure delay and polarity, and cut to `withinMs` either side of 0.
CepstrumCurve cepstrumOf(const ImpulseResponse& response, CepstrumKind kind, double withinMs = HUGE_VAL);

struct Cepstra {
    CepstrumCurve before;
    CepstrumCurve after;
};

/// Of the result alone.
CepstrumCurve cepstrumAfter(const Cleaned& cleaned, CepstrumKind kind, double withinMs = HUGE_VAL);

/// As the lifters see them, so with their weighting. Both have the same quefrencies.
Cepstra cepstraOf(const Cleaned& cleaned, CepstrumKind kind, double withinMs = HUGE_VAL);

} // namespace rahmonic
