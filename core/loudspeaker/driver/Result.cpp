// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/driver/Result.h"

#include "core/dsp/Spectrum.h"
#include "core/io/IoCode.h"
#include "core/loudspeaker/driver/DriverCode.h"
#include "core/loudspeaker/response/LoudspeakerCode.h"

#include <numeric>

namespace rahmonic {
namespace {

Range trustedRangeHz(const Result& result, Stage stage) {
    if (!hasBand(result, stage))
        return {0, HUGE_VAL};
    const Cleaned& cleaned = *result.cleaned;
    if (stage == Stage::Before)
        return {cleaned.resolvedFromHz, HUGE_VAL};
    const std::optional<double> fromHz = trustedFromHz(cleaned);
    if (!fromHz)
        throw Error(LoudspeakerCode::NothingTrusted);
    return {*fromHz, cleaned.fit ? cleaned.fit->trusted->toHz.value_or(HUGE_VAL) : HUGE_VAL};
}

std::vector<double> exportFrequencies(const Result& result, const ExportSettings& settings) {
    constexpr double justAbove = 1 + 1e-12;
    const Measurement& measurement = result.measurement;
    if (!measurement.impulse && (!measurement.curve || measurement.curve->hz.empty()))
        throw Error(IoCode::NothingToExport);
    const Range known = measurement.impulse ? Range{0, nyquistHz(result, settings.stage)}
                                            : Range{measurement.curve->hz.front() / justAbove,
                                                    measurement.curve->hz.back() * justAbove};
    const Range trusted = settings.trustedOnly ? trustedRangeHz(result, settings.stage) : Range{0, HUGE_VAL};
    const double fromHz = std::max(known.lowest, trusted.lowest);
    const double belowHz = std::min({known.highest, trusted.highest, settings.toHz.value_or(HUGE_VAL) * justAbove});

    std::vector<double> hz = logFrequencies(settings.fromHz, belowHz, settings.pointsPerOctave);
    std::erase_if(hz, [&](double frequency) { return frequency < fromHz; });
    if (hz.empty())
        throw Error(LoudspeakerCode::NoFrequencies, {std::max(fromHz, settings.fromHz), belowHz});
    return hz;
}

/// How many samples at the front hold next to nothing of the energy.
std::size_t negligibleLead(std::span<const double> samples) {
    constexpr double negligibleShare = 1e-9;
    double allowed = negligibleShare * std::inner_product(samples.begin(), samples.end(), samples.begin(), 0.0);
    std::size_t count = 0;
    for (; count + 1 < samples.size() && samples[count] * samples[count] <= allowed; ++count)
        allowed -= samples[count] * samples[count];
    return count;
}

} // namespace

std::optional<double> removedDelayMs(const Result& result) {
    if (!result.arrivalMs && !result.measurement.removedDelayMs)
        return std::nullopt;
    return result.measurement.removedDelayMs.value_or(0) + result.adjustment.referenceDelayMs;
}

const ImpulseResponse& samplesOf(const Result& result, Stage stage) {
    if (!result.cleaned)
        throw Error(LoudspeakerCode::NoImpulseResponse);
    if (stage == Stage::Unwindowed)
        return *result.measurement.impulse;
    return stage == Stage::Before ? result.cleaned->before : result.cleaned->after;
}

double nyquistHz(const Result& result, Stage stage) {
    const double rateHz = samplesOf(result, stage).rateHz;
    return std::min(rateHz, result.measurement.impulse->rateHz) / 2;
}

Response exportedResponse(const Result& result, const ExportSettings& settings) {
    checkRanges(settings);
    const std::vector<double> hz = exportFrequencies(result, settings);
    const Measurement& measurement = result.measurement;
    if (measurement.role == Role::Impedance && measurement.curve) // ohms are no level to smooth or adjust
        return responseOf(*measurement.curve, hz);
    const ResponseOptions options{settings.smoothing.value_or(result.smoothing),
                                  settings.curve == ExportedCurve::MinimumPhase ||
                                      settings.curve == ExportedCurve::ExcessPhase,
                                  result.cleaned ? result.cleaned->arrivalMs : 0};
    return adjusted(measurement.impulse ? responseOf(samplesOf(result, settings.stage), hz, options)
                                        : responseOf(*measurement.curve, hz, options),
                    result.adjustment);
}

bool hasBand(const Result& result, Stage stage) {
    return result.cleaned && stage != Stage::Unwindowed && result.cleaned->method != Method::None;
}

BandEdges exportedBand(const Result& result, Stage stage, const Response& response) {
    if (!hasBand(result, stage))
        throw Error(LoudspeakerCode::NoBand);
    return bandAround(response,
                      stage == Stage::Before ? bandOf(gateAloneOf(*result.cleaned)) : bandOf(*result.cleaned));
}

ImpulseResponse exportedImpulse(const Result& result, const ExportSettings& settings) {
    ImpulseResponse impulse = adjusted(samplesOf(result, settings.stage), result.adjustment);
    const ImpulseResponse& measured = *result.measurement.impulse;
    auto& samples = impulse.samples;
    double first = std::round(impulse.indexAt(measured.startMs));
    if (first < 0) {
        samples.insert(samples.begin(), static_cast<std::size_t>(-first), 0.0);
    } else {
        first = std::min(first, static_cast<double>(negligibleLead(samples)));
        samples.erase(samples.begin(), samples.begin() + static_cast<std::ptrdiff_t>(first));
    }
    impulse.startMs = impulse.timeMs(first);
    if (std::abs(impulse.startMs - measured.startMs) < 1e-9) // rounding would show in the file's header
        impulse.startMs = measured.startMs;
    const double measuredCount = static_cast<double>(measured.samples.size()) * impulse.rateHz / measured.rateHz;
    samples.resize(std::max(samples.size(), static_cast<std::size_t>(std::round(measuredCount))));
    return impulse;
}

std::optional<Message> aliasingWarning(const Result& result, const ExportSettings& settings) {
    constexpr double audibleToHz = 20000;
    const bool wrapped = settings.curve == ExportedCurve::Response || settings.curve == ExportedCurve::ExcessPhase;
    if (!wrapped || !result.arrivalMs || (result.measurement.curve && result.measurement.curve->phaseDeg.empty()))
        return std::nullopt;
    const double leftMs = *result.arrivalMs + result.adjustment.delayMs - result.adjustment.referenceDelayMs;
    const double rowStep = std::exp2(1.0 / settings.pointsPerOctave) - 1;
    const double halfTurnHz = 500 / (std::abs(leftMs) * rowStep);
    if (halfTurnHz >= std::min(audibleToHz, exportFrequencies(result, settings).back()))
        return std::nullopt;
    return Message{DriverCode::PhaseAliases, {std::round(halfTurnHz), std::round(1000 * leftMs) / 1000}};
}

Result resultOfCurve(const std::string& name, const Response& response, const Adjustment& adjustment,
                     std::vector<std::string> notes) {
    const auto curve = std::make_shared<const Curve>(Curve{response.hz, response.levelDb, response.phaseDeg});
    return {.measurement = {.name = name, .role = Role::Response, .curve = curve},
            .adjustment = adjustment,
            .notes = std::move(notes)};
}

} // namespace rahmonic
