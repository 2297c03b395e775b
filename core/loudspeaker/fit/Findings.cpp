// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/Findings.h"

#include "core/loudspeaker/fit/Band.h"
#include "core/loudspeaker/fit/FitCode.h"
#include "core/loudspeaker/fit/ModelResponse.h"

namespace rahmonic::fit {
namespace {

/// Whether a further measurement has sound before its arrival, as the gate sees it.
bool isSpoiled(const Position& position, const Tuning& tuning) {
    const PreparedResponse& prepared = position.prepared();
    Fit gate{.cleaned = prepared.sound, .cleanMs = position.cleanMs()};
    const double stopMs = prepared.arrival.peakMs + gate.cleanMs;
    gate.cleaned.samples = fadedOut(prepared.sound, stopMs - (1 - tuning.tail.gateFadeFrom) * gate.cleanMs, stopMs);
    layOutBand(gate, tuning.band);
    return earlyEnergyWarning(Powers(gate, prepared, tuning), gate.band.hz, tuning.band).has_value();
}

void addFurtherPositions(Findings& findings, std::span<const FarField> fields, const Tuning& tuning) {
    for (std::size_t i = 1; i < fields.size(); ++i) {
        try {
            Position position(fields[i], tuning);
            if (isSpoiled(position, tuning)) {
                findings.warnings.push_back({FitCode::PositionSpoiled, {fields[i].name}});
                continue;
            }
            findings.positions.push_back(std::move(position));
            findings.usedFarFields.push_back(i);
        } catch (const Error&) {
            findings.warnings.push_back({FitCode::PositionIgnored, {fields[i].name}});
        }
    }
}

Findings inferred(Findings findings, const FitSettings& settings, const Tuning& tuning) {
    Inference inference = infer(findings.positions, findings.nearField, settings, tuning);
    std::vector<double> model =
        modelResponse(inference.posterior(), findings.positions.front().field().response->rateHz, tuning.tail.lengthS);
    return {std::move(findings.positions), std::move(findings.usedFarFields),
            std::move(findings.nearField), std::move(findings.warnings),
            std::move(inference),          std::move(model)};
}

/// The quefrency that stands for all between the same two rows. The room's prior has its thresholds at whole and half
/// rows, so it keeps off those.
double betweenRows(double ms) {
    constexpr double rowMs = 1000 * stepS;
    return (std::floor(ms / rowMs) + 0.75) * rowMs;
}

} // namespace

FitInput evidenceIn(FitInput input) {
    input.stopMs.reset();
    input.edit.apply = {};
    std::erase_if(input.edit.lifters, [](const Reflection& lifter) { return lifter.delayMs >= earliestWallMs; });
    std::erase_if(input.edit.switchedOff, [](const Reflection& lifter) { return lifter.fromMs >= earliestWallMs; });
    return input;
}

Findings findingsOf(const FitInput& evidence, const FitSettings& settings, const Tuning& tuning) {
    Findings findings{.usedFarFields = {0}};
    findings.positions.emplace_back(evidence.farFields.front(), tuning, evidence.startMs, evidence.edit);
    addFurtherPositions(findings, evidence.farFields, tuning);
    if (evidence.nearField) {
        findings.nearField = nearEvidenceOf(*evidence.nearField, tuning.nearField);
        if (!findings.nearField)
            findings.warnings.push_back({FitCode::NearFieldIgnored});
    }
    return inferred(std::move(findings), settings, tuning);
}

std::vector<ReflectionSpan> spansNewTo(const Findings& unaided, std::span<const ReflectionSpan> spans) {
    const double firstWallMs = betweenRows(unaided.positions.front().cleanMs());
    std::vector<ReflectionSpan> earlier;
    for (const ReflectionSpan& span : spans) {
        if (span.toMs < earliestWallMs)
            earlier.push_back(span);
        else if (betweenRows(span.fromMs) < firstWallMs)
            earlier.push_back({betweenRows(span.fromMs), betweenRows(span.toMs)});
    }
    return earlier;
}

Findings findingsWithSpans(const Findings& unaided, const FitSettings& settings, const Tuning& tuning) {
    Findings findings{unaided.positions, unaided.usedFarFields, unaided.nearField, unaided.warnings};
    findings.positions.front().startAgain(settings.spans.value_or(std::vector<ReflectionSpan>{}));
    for (Position& further : std::span(findings.positions).subspan(1))
        further.startAgain({});
    return inferred(std::move(findings), settings, tuning);
}

} // namespace rahmonic::fit
