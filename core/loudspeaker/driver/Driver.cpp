// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/driver/Driver.h"

#include "core/dsp/Units.h"

namespace rahmonic {

const std::string& labelOf(const Measurement& measurement) {
    const bool namesItsFile = toUtf8(pathFromUtf8(measurement.source).stem()) == measurement.name;
    return namesItsFile ? measurement.source : measurement.name;
}

const Measurement* mainMeasurement(const Driver& driver) {
    const auto offAxisDeg = [](const Measurement& measurement) {
        return measurement.role == Role::FarField ? std::abs(wrapDegrees(measurement.angleDeg)) : HUGE_VAL;
    };
    const auto nearest = std::ranges::min_element(driver.measurements, {}, offAxisDeg);
    return nearest == driver.measurements.end() ? nullptr : &*nearest;
}

const Measurement* findMeasurement(const Driver& driver, Id id) {
    const auto found = std::ranges::find(driver.measurements, id, &Measurement::id);
    return found == driver.measurements.end() ? nullptr : &*found;
}

bool sameDirection(const Measurement& first, const Measurement& second) {
    const bool onAxis = std::fmod(first.angleDeg, 180) == 0;
    return wrapDegrees(first.angleDeg - second.angleDeg) == 0 && (onAxis || first.plane == second.plane);
}

bool isOtherDistance(const Measurement& other, const Measurement& measurement) {
    // Each plane of a polar set has a take on the axis, but both are from one place.
    const bool samePlace = other.plane != measurement.plane && other.distanceM == measurement.distanceM;
    return !samePlace && other.role == Role::FarField && other.impulse && other.impulse != measurement.impulse &&
           sameDirection(other, measurement);
}

bool peakAtOneSample(std::span<const Measurement> measurements) {
    std::optional<double> firstMs;
    int count = 0;
    for (const Measurement& measurement : measurements) {
        if (!measurement.impulse)
            continue;
        const ImpulseResponse& response = *measurement.impulse;
        const auto peak = std::ranges::max_element(response.samples, {}, [](double x) { return std::abs(x); });
        const double ms = response.timeMs(static_cast<double>(peak - response.samples.begin()));
        firstMs = firstMs.value_or(ms);
        if (std::abs(ms - *firstMs) > 750 / response.rateHz)
            return false;
        ++count;
    }
    return count > 1;
}

bool sameCalibration(const SharedCalibration& first, const SharedCalibration& second) {
    return first && second ? first->responseDb == second->responseDb : first == second;
}

bool isTimed(const Driver& driver) {
    const Measurement* main = mainMeasurement(driver);
    return main != nullptr && main->impulse;
}

} // namespace rahmonic
