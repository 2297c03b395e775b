// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/driver/PolarSet.h"

#include "core/base/Parallel.h"
#include "core/loudspeaker/driver/Cleaning.h"
#include "core/loudspeaker/driver/DriverCode.h"

namespace rahmonic {

std::vector<const Driver*> shareWindow(std::span<Driver* const> drivers, Results& results) {
    std::shared_ptr<const Cleaned> first;
    std::vector<Driver*> sharing;
    std::vector<Arrival> arrivals;
    double latestStopMs = HUGE_VAL;
    for (Driver* driver : drivers) {
        if (!isTimed(*driver) || driver->clean.method == Method::None)
            continue;
        try {
            const std::shared_ptr<const Survey> survey = results.surveyOf(*mainMeasurement(*driver));
            if (!first)
                first = results.ofMain(*driver).cleaned;
            if (std::abs(survey->arrival.peakMs - first->arrivalMs) > strayMs)
                continue;
            const bool endsAtReflection = first->method == Method::Fit || first->method == Method::Gate;
            if (endsAtReflection && !sharing.empty() && !survey->reflections.empty())
                latestStopMs = std::min(latestStopMs, survey->arrival.peakMs + survey->reflections.front().fromMs);
            arrivals.push_back(survey->arrival);
            sharing.push_back(driver);
        } catch (const Error&) { // its own result gives the reason
        }
    }
    if (sharing.size() < 2)
        return {};
    for (Driver* driver : sharing) {
        const CleanSettings common = inWindowOf(*first, driver->clean, arrivals, latestStopMs);
        const bool asFound = common.startMs == first->gate.startMs && common.stopMs == first->gate.stopMs;
        if (driver != sharing.front() || !asFound)
            driver->clean = common;
    }
    return {sharing.begin(), sharing.end()};
}

std::vector<Message> timingWarnings(std::span<const PolarGroup> groups) {
    std::vector<Message> warnings;
    std::vector<Measurement> all;
    for (const PolarGroup& group : groups) {
        std::vector<Measurement> far = group.driver.measurements;
        std::erase_if(far, [](const Measurement& measurement) { return measurement.role != Role::FarField; });
        if (peakAtOneSample(far))
            warnings.push_back({DriverCode::NoSharedTimeZero, {}, group.driver.name});
        all.insert(all.end(), far.begin(), far.end());
    }
    if (warnings.empty() && groups.size() > 1 && peakAtOneSample(all))
        warnings.push_back({DriverCode::NoSharedTimeZero});
    return warnings;
}

Directivity directivityOf(const ResultSet& set, const ExportSettings& rows) {
    std::vector<AngleCurve> curves(set.members.size());
    parallelFor(curves.size(), [&](std::size_t i) {
        const Measurement& measurement = set.members[i].measurement;
        const Response response = naming(labelOf(measurement), [&] { return exportedResponse(set.members[i], rows); });
        curves[i] = {measurement.plane, measurement.angleDeg, {response.hz, response.levelDb}};
    });
    return directivityOf(curves);
}

std::optional<double> measuredFromHz(const Driver& driver, const ResultSet& set, Results& results) {
    // All share one gate. A spliced member is a curve, and no longer knows it.
    for (const Result& member : set.members) {
        const Measurement* measured = findMeasurement(driver, member.measurement.id);
        const auto cleaned =
            member.cleaned || measured == nullptr ? member.cleaned : results.of(driver, *measured).cleaned;
        if (cleaned)
            return cleaned->fit ? cleaned->resolvedFromHz : trustedFromHz(*cleaned);
    }
    return std::nullopt;
}

} // namespace rahmonic
