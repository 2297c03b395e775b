// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/project/Takes.h"

#include "core/loudspeaker/response/Arrival.h"
#include "core/measure/Distortion.h"
#include "core/measure/MeasureCode.h"

namespace rahmonic {
namespace {

const Driver* driverNamed(std::span<const SharedDriver> drivers, const std::string& name) {
    const auto found = std::ranges::find(drivers, name, &Driver::name);
    return found == drivers.end() ? nullptr : found->get();
}

Measurement measurementAt(const TakePlace& place) {
    if (place.role != Role::FarField)
        return {.role = place.role};
    return {.plane = place.plane, .angleDeg = place.angleDeg, .distanceM = place.distanceM};
}

bool isTakeAt(const Measurement& other, const Measurement& place) {
    const bool isTake = other.impulse && (other.quality || other.source.empty());
    return isTake && other.role == place.role &&
           (isNearField(other) ||
            (other.plane == place.plane && other.angleDeg == place.angleDeg && other.distanceM == place.distanceM));
}

/// That of a driver whose main measurement was timed in this way, the driver's own first.
std::optional<double> timeZeroBy(TimeReference reference, const Driver* own, std::span<const SharedDriver> drivers) {
    const auto isTimedSo = [reference](const Driver& driver) {
        return driver.timeZeroMs && mainMeasurement(driver)->timeReference == reference;
    };
    if (own != nullptr && isTimedSo(*own))
        return own->timeZeroMs;
    const auto latest =
        std::find_if(drivers.rbegin(), drivers.rend(), [&](const auto& one) { return isTimedSo(*one); });
    return latest == drivers.rend() ? std::nullopt : (*latest)->timeZeroMs;
}

} // namespace

const Measurement* takeAt(std::span<const SharedDriver> drivers, const TakePlace& place) {
    const Driver* driver = driverNamed(drivers, place.driver);
    if (driver == nullptr)
        return nullptr;
    const auto found = std::ranges::find_if(
        driver->measurements, [wanted = measurementAt(place)](const auto& other) { return isTakeAt(other, wanted); });
    return found == driver->measurements.end() ? nullptr : &*found;
}

TakePlace placeBeside(std::span<const SharedDriver> drivers, TakePlace place) {
    const std::string name = place.driver;
    for (int number = 2; takeAt(drivers, place) != nullptr; ++number)
        place.driver = name + " (" + std::to_string(number) + ")";
    return place;
}

std::pair<Driver, std::size_t> driverWithTake(std::span<const SharedDriver> drivers, NewTake take,
                                              std::vector<Message>& warnings) {
    const Driver* known = driverNamed(drivers, take.place.driver);
    Driver driver = known != nullptr ? *known : Driver{.name = take.place.driver};
    if (!driver.calibration)
        driver.calibration = take.calibration;
    else if (take.calibration && !sameCalibration(take.calibration, driver.calibration))
        warnings.push_back({MeasureCode::OtherCalibration, {driver.calibration->name}});

    const TimeReference reference = take.result.timeReference;
    ImpulseResponse& response = take.result.response;
    const double arrivalMs = findArrival(response).peakMs;
    if (reference == TimeReference::None) {
        const double wantedMs = isTimed(driver) ? findArrival(*mainMeasurement(driver)->impulse).peakMs : 0;
        response.startMs += wantedMs - arrivalMs;
    }

    const Measurement* earlier = takeAt(drivers, take.place);
    const std::size_t index = earlier != nullptr ? earlier - known->measurements.data() : driver.measurements.size();
    if (earlier == nullptr)
        driver.measurements.emplace_back(measurementAt(take.place)).name = take.name;
    Measurement& placed = driver.measurements[index];
    placed.source = take.source;
    placed.impulse = std::make_shared<const ImpulseResponse>(std::move(response));
    placed.quality.reset();
    if (!take.result.quality.fundamentalDb.hz.empty())
        placed.quality = std::make_shared<const SweepQuality>(std::move(take.result.quality));
    placed.timeReference = reference;
    if (placed.role != Role::FarField)
        return {driver, index};

    if (mainMeasurement(driver) == &placed) {
        driver.timeZeroMs.reset();
        if (reference != TimeReference::None)
            driver.timeZeroMs =
                timeZeroBy(reference, known, drivers).value_or(Driver::timeZeroRangeMs.clamp(arrivalMs));
    }
    if (std::ranges::any_of(driver.measurements, [&](const Measurement& other) {
            return other.role == Role::FarField && other.quality && other.timeReference != reference;
        }))
        warnings.push_back({MeasureCode::ReferencesMixed});
    else if (reference == TimeReference::None)
        warnings.push_back({MeasureCode::NoTimingReference});
    return {driver, index};
}

SweepQuality qualityOfTake(const Driver& driver, const Measurement& take) {
    return driver.calibration ? calibrated(*take.quality, *driver.calibration) : *take.quality;
}

} // namespace rahmonic
