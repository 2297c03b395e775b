// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/Fit.h"

#include "core/dsp/Resample.h"
#include "core/loudspeaker/fit/Doubts.h"
#include "core/loudspeaker/fit/EarlyEcho.h"
#include "core/loudspeaker/fit/Findings.h"
#include "core/loudspeaker/fit/FitCode.h"
#include "core/loudspeaker/fit/FitMemory.h"
#include "core/loudspeaker/fit/Markers.h"
#include "core/loudspeaker/fit/Summary.h"
#include "core/loudspeaker/fit/Tail.h"
#include "core/loudspeaker/fit/TrustedRange.h"
#include "core/loudspeaker/fit/Unmeasured.h"

namespace rahmonic {
namespace fit {
namespace {

bool warns(const Fit& fit, FitCode code) {
    return std::ranges::any_of(fit.warnings, [&](const Message& warning) { return warning.is(code); });
}

FitEdit withoutEarlyLifters(FitEdit edit) {
    std::erase_if(edit.lifters, [](const Reflection& lifter) { return lifter.delayMs < earliestWallMs; });
    return edit;
}

/// From the model and the stop of `fit`. Returns what lifters have added.
std::vector<double> cleanResponse(Fit& fit, const PreparedResponse& prepared, const ImpulseResponse& response,
                                  std::optional<double> startMs, const FitEdit& edit, const Tuning& tuning) {
    const double gateMs = fit.stopMs - fit.openedMs - prepared.arrival.peakMs;
    restoreTail(fit, prepared, gateMs, tuning);
    const bool edits = std::ranges::any_of(
        edit.lifters, [&](const Reflection& lifter) { return fit.openedMs > 0 || lifter.delayMs < gateMs; });
    std::vector<double> opened = edits ? openGate(fit, prepared, gateMs, edit, tuning) : std::vector<double>();
    if (startMs)
        extendStart(fit, prepared, response, *startMs, tuning.tail);
    fit.startMs = fit.cleaned.startMs;
    return opened;
}

FittedCepstrum cepstrumOf(const Observation& observation, const Posterior& posterior) {
    const Index count = observation.usableRows;
    return {valuesOf(Vector::LinSpaced(count, quefrencyMs(0), quefrencyMs(count - 1))),
            valuesOf(observation.rows.mean.head(count)), valuesOf(posterior.meanRows().head(count))};
}

void findTrustedRange(Fit& fit, const Tuning::Band& tuning) {
    constexpr double convertersShare = 0.4; // of the rate, above which their filters begin
    const double topHz = std::min(tuning.trustedTopHz, convertersShare * fit.cleaned.rateHz);
    // A subwoofer has no midrange to reach.
    const bool endsEarly = !fit.unmeasuredHz.empty() && fit.unmeasuredHz.back().lowest > 0;
    const double midrangeHz = std::min(tuning.midrangeHz, endsEarly ? fit.unmeasuredHz.back().lowest / 4 : HUGE_VAL);
    fit.trusted = trustedRangeOf(fit.band, midrangeHz, topHz, tuning);
}

/// In the order of what each gains; `core-benchmark fit-evidence` measures the amounts.
NextMeasurement nextMeasurementFor(const Fit& fit, const FitInput& input, bool hasModelledBass) {
    if (warns(fit, FitCode::EnergyBeforeArrival) || warns(fit, FitCode::SweepBeganLate))
        return NextMeasurement::Retake;
    if (!hasModelledBass)
        return NextMeasurement::None;
    if (!fit.usedNearField)
        return NextMeasurement::NearField;
    return input.nearField->baffle ? NextMeasurement::None : NextMeasurement::BaffleSize;
}

/// Throws the reason if there is nothing to go on.
Fit fitOrThrow(const FitInput& input, const FitSettings& settings, FitMemory& memory) {
    const Tuning& tuning = memory.tuning();
    if (input.farFields.empty())
        throw Error(FitCode::NoSound);
    const FarField& field = input.farFields.front();
    if (input.stopMs && *input.stopMs < field.arrival.peakMs + tuning.refusal.shortestGateMs)
        throw Error(FitCode::StopTooEarly, {std::round(100 * (*input.stopMs - field.arrival.peakMs)) / 100});

    const std::shared_ptr<const Findings> findings = memory.findingsOf(input, settings);
    const auto& [positions, usedFarFields, nearField, leftOut, inference, model] = *findings;
    Fit fit{
        .warnings = leftOut, .usedFarFields = usedFarFields, .usedNearField = nearField.has_value(), .model = model};
    const Posterior& posterior = inference.posterior();
    const Position& first = positions.front();
    const bool echoFree = first.cleanMs() == tuning.revision.longestGateMs;
    const bool hasModelledBass = !echoFree && first.observation().hasBass;
    if (!(posterior.misfit() < (echoFree ? HUGE_VAL : tuning.refusal.hopelessMisfit)))
        throw Error(FitCode::NoLoudspeaker);
    if (hasModelledBass && posterior.misfit() > tuning.inference.strainedMisfit)
        fit.warnings.push_back({FitCode::EvidenceDisagrees});

    const FitEdit edit = withoutEarlyLifters(input.edit);
    Markers markers = markersFor(first, input.stopMs, edit, settings, tuning);
    std::ranges::copy(markers.warnings, std::back_inserter(fit.warnings));
    fit.spans = settings.spans.value_or(spansOf(first.reflections()));
    fit.earlyEchoes = first.earlyEchoes();
    fit.removedEchoes = first.removedEchoes();
    for (const Reflection& echo : fit.removedEchoes) {
        if (!liesUnder(echo, input.edit.lifters))
            fit.warnings.push_back({FitCode::LoudEchoRemoved, {std::round(100 * echo.delayMs) / 100}});
    }
    fit.stopMs = field.arrival.peakMs + markers.openMs;
    fit.openedMs = markers.openMs - markers.gateMs;
    fit.cleanMs = markers.cleanMs;
    fit.stopbandHz = first.observation().stopbandHz;
    fit.cepstrum = cepstrumOf(first.observation(), posterior);
    markers.leftIn.opened = cleanResponse(fit, first.prepared(), *first.field().response, input.startMs, edit, tuning);

    reportBox(fit.report, inference, tuning);
    layOutBand(fit, tuning.band);
    const Powers powers(fit, first.prepared(), tuning);
    if (std::optional<Message> warning = earlyEnergyWarning(powers, fit.band.hz, tuning.band))
        fit.warnings.push_back(std::move(*warning));
    estimateBand(fit, posterior, powers, markers.leftIn, tuning);
    allowForUnmeasured(fit, first.prepared(), powers, tuning);
    holdDisagreeing(fit, positions, inference, powers.cornerHz, tuning);
    if (nearField && hasModelledBass && !fit.report.nearFieldLacksPort && !warns(fit, FitCode::PositionDisagrees))
        holdAgainstNearField(fit, *nearField, inference, powers.cornerHz, tuning);
    if (hasModelledBass)
        holdFarCurve(fit, inference, tuning);
    if (echoFree && !input.stopMs)
        holdPlainGate(fit, *first.field().response, tuning.band);

    findTrustedRange(fit, tuning.band);
    reportRollOff(fit.report, fit.band, powers);
    fit.report.next = nextMeasurementFor(fit, input, hasModelledBass);
    return fit;
}

ImpulseResponse atRate(ImpulseResponse response, double rateHz) {
    if (response.rateHz != rateHz) {
        response.samples =
            valuesOf(vectorOf(resample(response.samples, response.rateHz, rateHz)) * response.rateHz / rateHz);
        response.rateHz = rateHz;
    }
    return response;
}

/// A box is small against the bass's wavelength, and so sounds the same to every side.
void joinBassOf(const Fit& axis, Fit& fit, const Tuning& tuning) {
    const bool isBox = axis.stopbandHz <= tuning.levels.highestWooferStopbandHz && !axis.report.kinds.empty() &&
                       axis.report.kinds.front().box != BoxType::Dipole;
    if (!isBox)
        return;
    const double share = fit.bassGain / axis.bassGain;
    if (share > tuning.tail.weakestBoxBass)
        shelveBass(fit.cleaned, 1 / share, 1000 * tuning.tail.omniBelowPeriods / axis.cleanMs);
    else
        fit.warnings.push_back({FitCode::BassLikeDipole});
}

} // namespace
} // namespace fit

FitOutcome fitLoudspeaker(const FitInput& input, const FitSettings& settings) {
    return fitLoudspeaker(input, settings, fit::usualTuning);
}

FitOutcome fitLoudspeaker(const FitInput& input, const FitSettings& settings, const fit::Tuning& tuning) {
    FitMemory empty(tuning);
    return fitLoudspeaker(input, settings, empty);
}

FitOutcome fitLoudspeaker(const FitInput& input, const FitSettings& settings, FitMemory& memory) {
    checkRanges(settings);
    try {
        return fit::fitOrThrow(input, settings, memory);
    } catch (const Error& reason) {
        return reason.message();
    }
}

Fit applyFit(const Fit& fit, const ImpulseResponse& other, double startMs, double stopMs, const FitEdit& edit) {
    constexpr double stopMarginMs = 0.25;
    const fit::Tuning& tuning = fit::usualTuning;
    const auto response = std::make_shared<const ImpulseResponse>(fit::atRate(other, fit.cleaned.rateHz));
    if (response->samples.empty() || !(startMs < stopMs) || startMs >= response->endMs() || stopMs <= response->startMs)
        throw Error(FitCode::NothingBetweenMarkers);
    // The reflection that the gate keeps out may be far louder than the direct sound.
    const double openedMs = edit.lifters.empty() ? 0 : fit.openedMs;
    const double lengthMs = stopMs - openedMs - startMs;
    const double reachMs = std::max(lengthMs / 2 - stopMarginMs, lengthMs / 4);
    FarField field{response, findArrivalNear(*response, startMs + reachMs, reachMs)};
    for (const Reflection& echo : fit.removedEchoes)
        fit::removeEarlyEcho(field, echo, fit.cleanMs, tuning.earlyEcho);
    const fit::PreparedResponse prepared = fit::prepare(field, startMs, tuning);
    if (prepared.sound.samples.empty() || stopMs - openedMs <= field.arrival.peakMs)
        throw Error(FitCode::NothingBetweenMarkers);

    Fit result{.band = fit.band,
               .unmeasuredHz = fit.unmeasuredHz,
               .report = fit.report,
               .stopMs = stopMs,
               .cleanMs = fit.cleanMs,
               .warnings = fit.warnings, // they are about the model, the gate and the band, which it shares
               .model = fit.model,
               .stopbandHz = fit.stopbandHz,
               .openedMs = openedMs};
    fit::cleanResponse(result, prepared, *field.response, startMs, fit::withoutEarlyLifters(edit), tuning);
    fit::joinBassOf(fit, result, tuning);
    fit::widenForAngle(result.band, tuning.band);
    fit::findTrustedRange(result, tuning.band);
    return result;
}

} // namespace rahmonic
