// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/loudspeaker/Analyser.h"

#include "core/base/Parallel.h"
#include "core/dsp/Spectrum.h"
#include "core/loudspeaker/clean/Spikes.h"
#include "core/loudspeaker/driver/ModelledBass.h"
#include "core/loudspeaker/driver/NearFieldGuess.h"

namespace rahmonic {
namespace {

constexpr double lowestDrawnHz = 5;
constexpr double drawnPointsPerOctave = 96;
constexpr double detailPoints = 1200;
constexpr double drawnQuefrencyMs = 100;

std::vector<double> drawnFrequencies(double belowHz, std::optional<Range> detailHz) {
    std::vector<double> hz = logFrequencies(lowestDrawnHz, belowHz, drawnPointsPerOctave);
    if (detailHz) {
        std::erase_if(hz, [&](double each) { return detailHz->contains(each); });
        const std::vector<double> detail =
            logFrequencies(detailHz->lowest, std::min(detailHz->highest, belowHz),
                           detailPoints / std::log2(detailHz->highest / detailHz->lowest));
        hz.insert(std::ranges::lower_bound(hz, detailHz->lowest), detail.begin(), detail.end());
    }
    return hz;
}

Series seriesOf(ImpulseResponse samples) {
    return {samples.startMs, 1000 / samples.rateHz, std::move(samples.samples)};
}

/// `axisRateHz` is that of the file whose axes it is drawn on: an impulse of one level is the lower, the higher its
/// rate.
Series timeSeries(ImpulseResponse response, TimeCurve curve, Placement placement, double axisRateHz) {
    const double gain = placement.gain * (curve == TimeCurve::Step ? 1 : response.rateHz / axisRateHz);
    for (double& sample : response.samples)
        sample *= gain;
    response.startMs += placement.shiftMs;
    return seriesOf(curve == TimeCurve::Envelope ? envelopeDb(std::move(response))
                    : curve == TimeCurve::Step   ? stepResponse(std::move(response))
                                                 : std::move(response));
}

bool isSelected(const AnalysisRequest& request, const Driver& driver, const Measurement& measurement) {
    return std::ranges::any_of(request.selection, [&](Id id) {
        return id == measurement.id || (id == driver.id && &measurement == mainMeasurement(driver));
    });
}

/// Beside the current one: the selected measurements of a driver, or else the one that stands for it.
std::vector<const Measurement*> overlaidOf(const AnalysisRequest& request, const Driver& driver) {
    std::vector<const Measurement*> overlaid;
    for (const Measurement& measurement : driver.measurements) {
        if (measurement.id != request.measurement && isSelected(request, driver, measurement))
            overlaid.push_back(&measurement);
    }
    if (overlaid.empty() && findMeasurement(driver, request.measurement) == nullptr)
        overlaid.push_back(mainMeasurement(driver));
    return driver.visible ? overlaid : std::vector<const Measurement*>();
}

Series cepstrumSeries(ImpulseResponse cepstrum, bool timesQuefrency) {
    const double origin = std::round(cepstrum.indexAt(0));
    for (std::size_t n = 0; timesQuefrency && n < cepstrum.samples.size(); ++n)
        cepstrum.samples[n] *= static_cast<double>(n) - origin;
    return seriesOf(std::move(cepstrum));
}

bool isLiftered(const Cleaned& cleaned) {
    return std::ranges::any_of(cleaned.lifters, &Lifter::enabled);
}

} // namespace

Analysis Analyser::analyse(const AnalysisRequest& request) {
    const std::vector<SharedDriver>& drivers = request.project.drivers;
    std::erase_if(m_memories, [&](const auto& entry) {
        return std::ranges::none_of(drivers,
                                    [&](const SharedDriver& one) { return findMeasurement(*one, entry.first); });
    });
    Results& results = *request.results;
    Analysis analysis{request.choices};
    for (const SharedDriver& driver : drivers) {
        const std::optional<double> arrivalMs = results.arrivalMs(*driver);
        if (arrivalMs)
            analysis.timeZerosMs[driver->id] = results.timeZeroMs(*driver);
        if (const Measurement* current = findMeasurement(*driver, request.measurement)) {
            analysis.current = analyseOne(driver, *current, request);
            analysis.arrivalMs = arrivalMs.value_or(0);
        }
        for (const Measurement* other : overlaidOf(request, *driver))
            analysis.others.push_back(analyseOne(driver, *other, request));
    }
    for (Analysed& other : analysis.others) {
        analysis.comparing = analysis.comparing || other.selected;
        if (other.cleaned && (other.selected || request.choices.allInTime))
            addOverlaidTime(other, analysis.current, request.choices.time);
    }
    return analysis;
}

Analyser::Memory& Analyser::memoryOf(const Measurement& measurement) {
    Memory& memory = m_memories[measurement.id];
    if (memory.impulse != measurement.impulse)
        memory = {measurement.impulse};
    return memory;
}

Analysed Analyser::analyseOne(const SharedDriver& driver, const Measurement& measurement,
                              const AnalysisRequest& request) {
    Analysed result{.driver = driver, .measurement = &measurement};
    result.adjustment = request.results->adjustmentOf(*driver, measurement);
    result.selected = isSelected(request, *driver, measurement);
    const auto attempt = [&](const auto& stage) {
        try {
            stage();
        } catch (...) {
            result.error = result.error.value_or(currentError(measurement.name));
        }
    };
    // If the settings are at fault, the file itself is still drawn, so that they can be mended.
    attempt([&] {
        if (measurement.impulse)
            result.survey = request.results->surveyOf(measurement);
        const Result own = request.results->of(*driver, measurement);
        result.cleaned = own.cleaned;
        result.warnings = own.warnings;
        result.evidence = own.evidence;
        result.modelledBelowHz = modelledBelowHz(own);
        if (const std::optional<Message> aliasing = aliasingWarning(own, {}))
            result.warnings.push_back(*aliasing);
    });
    if (result.survey) {
        result.nearFieldGuess = memoryOf(measurement).nearFieldGuess.get({measurement.name, measurement.role}, [&] {
            return guessNearField(measurement, *result.survey);
        });
    }
    if (measurement.id == request.measurement && result.survey) {
        // The two halves share nothing that they change.
        const auto half = [&](std::size_t index) {
            if (index == 0)
                return addSpectra(result, request);
            addTime(result, request.choices);
            addCepstra(result, request.choices);
        };
        attempt([&] { parallelFor(2, half); });
    } else {
        attempt([&] { addSpectra(result, request); });
    }
    return result;
}

void Analyser::addSpectra(Analysed& result, const AnalysisRequest& request) {
    const Measurement& measurement = *result.measurement;
    const DisplayChoices& choices = request.choices;
    ResponseOptions options{result.driver->smoothing, needsMinimumPhase(choices.part)};
    const auto drawn = [&](const Response& raw) {
        Response response = adjusted(raw, result.adjustment);
        return Series(response.hz, valuesOf(response, choices.part));
    };
    const auto drawResult = [&](const Response& raw) {
        result.after = drawn(raw);
        if (measurement.id == request.measurement && choices.phase && choices.part == ResponsePart::Level)
            result.phaseBesideLevel = {raw.hz, valuesOf(adjusted(raw, result.adjustment), ResponsePart::Phase)};
    };
    if (!measurement.impulse) {
        const Curve& curve = *measurement.curve;
        if (measurement.role == Role::Impedance)
            result.after = {curve.hz, choices.part == ResponsePart::Level ? curve.values : curve.phaseDeg};
        else
            drawResult(responseOf(curve, drawnFrequencies(curve.hz.back(), request.detailHz), options));
        return;
    }

    if (!result.survey)
        return;
    Memory& memory = memoryOf(measurement);
    const std::shared_ptr<const Cleaned>& cleaned = result.cleaned;
    options.arrivalMs = cleaned ? cleaned->arrivalMs : result.survey->arrival.peakMs;
    const Grid grid{request.detailHz, options.smoothing, options.minimumPhase};
    const auto computing = [&](const ImpulseResponse& impulse) {
        const double belowHz = std::min(impulse.rateHz, measurement.impulse->rateHz) / 2;
        return [&, belowHz] { return responseOf(impulse, drawnFrequencies(belowHz, request.detailHz), options); };
    };
    const bool current = measurement.id == request.measurement;
    if (current && choices.unwindowed)
        result.unwindowed = drawn(memory.unwindowed.get(grid, computing(*measurement.impulse)));
    if (!cleaned)
        return;
    const Response& after = memory.after.get({grid, cleaned}, computing(cleaned->after));
    drawResult(after);
    if (current && choices.before)
        result.before = cleaned->before == cleaned->after
                            ? result.after
                            : drawn(memory.before.get({grid, cleaned->before}, computing(cleaned->before)));
    if (current && choices.before && isLiftered(*cleaned)) {
        const CleanSettings& own = result.driver->clean;
        const CleanSettings plain{.method = Method::Gate,
                                  .startMs = cleaned->gate.startMs,
                                  .window = own.window,
                                  .taperShare = own.taperShare};
        result.shortGate = drawn(memory.shortGate.get(
            {grid, plain}, [&] { return computing(clean(measurement.impulse, *result.survey, plain).after)(); }));
    }
    if (current && choices.band && cleaned->method != Method::None && choices.part == ResponsePart::Level) {
        BandEdges edges = bandAround(adjusted(after, result.adjustment), bandOf(*cleaned));
        result.bandLow = {after.hz, std::move(edges.lowDb)};
        result.bandHigh = {after.hz, std::move(edges.highDb)};
    }
}

void Analyser::addOverlaidTime(Analysed& other, const Analysed& current, TimeCurve curve) {
    const Placement placement = placementOf(other.adjustment, current.adjustment);
    const double rateHz = (current.measurement->impulse ? current : other).measurement->impulse->rateHz;
    other.timeAfter = memoryOf(*other.measurement).timeAfter.get({curve, placement, other.cleaned, rateHz}, [&] {
        return timeSeries(other.cleaned->after, curve, placement, rateHz);
    });
}

void Analyser::addTime(Analysed& result, const DisplayChoices& choices) {
    Memory& memory = m_memories.at(result.measurement->id);
    const ImpulseResponse& whole = *memory.impulse;
    const Placement placement = placementOf(result.adjustment, result.adjustment);
    const auto inTime = [&](const ImpulseResponse& response) {
        return timeSeries(response, choices.time, placement, whole.rateHz);
    };
    result.timeWhole = memory.timeWhole.get({choices.time, placement}, [&] { return inTime(whole); });
    const Cleaned* cleaned = result.cleaned.get();
    if (cleaned == nullptr)
        return;
    result.timeAfter = cleaned->method == Method::None ? result.timeWhole : inTime(cleaned->after);
    if (choices.before && isLiftered(*cleaned))
        result.timeBefore = inTime(cleaned->before);
}

void Analyser::addCepstra(Analysed& result, const DisplayChoices& choices) {
    Memory& memory = m_memories.at(result.measurement->id);
    const ImpulseResponse& whole = result.survey->withLeadIn ? *result.survey->withLeadIn : *memory.impulse;
    const Arrival& arrival = result.survey->arrival;
    result.spikes = memory.spikes.get({}, [&] {
        return std::make_shared<const ImpulseResponse>(earlyCepstrumOf(whole, arrival, CepstrumKind::Minimum, earlyMs));
    });
    // Plain lifters edit the gate's cepstrum. Otherwise the reflections lie beyond the gate.
    const Cleaned* cleaned = result.cleaned.get();
    const bool editsGate = cleaned != nullptr && cleaned->method == Method::Lifters;
    if (!editsGate && (cleaned == nullptr || cleaned->method != Method::None)) {
        result.cepstrumEarly = memory.cepstrumEarly.get({choices.cepstrum, choices.timesQuefrency}, [&] {
            return cepstrumSeries(choices.cepstrum == CepstrumKind::Minimum
                                      ? *result.spikes
                                      : earlyCepstrumOf(whole, arrival, choices.cepstrum, earlyMs),
                                  choices.timesQuefrency);
        });
    }
    if (cleaned == nullptr)
        return;
    const Range playingHz = memory.playingHz.get({}, [&] { return playingRangeHz(whole, arrival); });
    const auto drawn = [&](CepstrumCurve& curve) {
        return cepstrumSeries(quieted(std::move(curve.values), playingHz), choices.timesQuefrency);
    };
    if (editsGate) {
        Cepstra cepstra = cepstraOf(*cleaned, choices.cepstrum, drawnQuefrencyMs);
        result.cepstrumWarnings = cepstra.after.warnings;
        if (cepstra.before.values != cepstra.after.values)
            result.cepstrumBefore = drawn(cepstra.before);
        result.cepstrumAfter = drawn(cepstra.after);
    } else {
        CepstrumCurve after = cepstrumAfter(*cleaned, choices.cepstrum, drawnQuefrencyMs);
        result.cepstrumWarnings = after.warnings;
        result.cepstrumAfter = drawn(after);
    }
}

} // namespace rahmonic
