// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/project/Items.h"

#include "core/loudspeaker/driver/Driver.h"
#include "core/project/SoundItem.h"

namespace rahmonic {
namespace {

bool isAmong(Id id, std::span<const Id> ids) {
    return std::ranges::find(ids, id) != ids.end();
}

/// `change` gets a Driver or a CombinedCurve.
void changeCurves(Project& project, std::span<const Id> ids, const auto& change) {
    changeDrivers(project, ids, change);
    for (const Id id : ids) {
        if (const auto index = combinedCurveIndex(project, id))
            change(project.combinedCurves[*index]);
    }
}

} // namespace

std::optional<std::size_t> combinedCurveIndex(const Project& project, Id id) {
    const bool exists = id < 0 && id > idOfCombinedCurve(project.combinedCurves.size());
    return exists ? std::optional(static_cast<std::size_t>(-1 - id)) : std::nullopt;
}

std::vector<SharedDriver> driversHolding(const Project& project, std::span<const Id> ids) {
    std::vector<SharedDriver> drivers = project.drivers;
    std::erase_if(drivers, [&](const SharedDriver& driver) {
        return !isAmong(driver->id, ids) &&
               std::ranges::none_of(driver->measurements, [&](const Measurement& one) { return isAmong(one.id, ids); });
    });
    return drivers;
}

void changeDrivers(Project& project, std::span<const Id> ids, const std::function<void(Driver&)>& change) {
    for (const SharedDriver& driver : driversHolding(project, ids))
        changeById(project.drivers, driver->id, change);
}

void closeItems(Project& project, std::span<const Id> ids) {
    const auto isClosed = [&](const auto& item) { return isAmong(item.id, ids); };
    changeDrivers(project, ids, [&](Driver& driver) { std::erase_if(driver.measurements, isClosed); });
    std::erase_if(project.drivers,
                  [&](const SharedDriver& driver) { return isClosed(*driver) || driver->measurements.empty(); });
    std::erase_if(project.sounds, [&](const SharedSoundItem& sound) { return isClosed(*sound); });
    for (std::size_t index = project.combinedCurves.size(); index-- > 0;) {
        if (isAmong(idOfCombinedCurve(index), ids))
            project.combinedCurves.erase(project.combinedCurves.begin() + static_cast<std::ptrdiff_t>(index));
    }
}

void renameItem(Project& project, Id id, const std::string& name) {
    const auto rename = [&](auto& item) {
        if (item.id == id)
            item.name = name;
    };
    changeById(project.sounds, id, rename);
    changeDrivers(project, {&id, 1}, [&](Driver& driver) {
        rename(driver);
        std::ranges::for_each(driver.measurements, rename);
    });
    if (const auto index = combinedCurveIndex(project, id))
        project.combinedCurves[*index].name = name;
}

void setNote(Project& project, Id measurement, const std::string& note) {
    changeDrivers(project, {&measurement, 1}, [&](Driver& driver) {
        for (Measurement& each : driver.measurements) {
            if (each.id == measurement)
                each.note = note;
        }
    });
}

void showItems(Project& project, std::span<const Id> ids, bool visible) {
    changeCurves(project, ids, [visible](auto& item) { item.visible = visible; });
}

void colourItems(Project& project, std::span<const Id> ids, int colour) {
    changeCurves(project, ids, [colour](auto& item) { item.colour = colour; });
}

void joinDrivers(Project& project, const Driver& joining, Id target, Role role) {
    changeById(project.drivers, target, [&](Driver& driver) {
        for (Measurement measurement : joining.measurements) {
            if (measurement.role != Role::Impedance && (measurement.impulse || role != Role::FarField))
                measurement.role = role;
            driver.measurements.push_back(std::move(measurement));
        }
    });
    std::erase_if(project.drivers, [&](const SharedDriver& driver) { return driver->id == joining.id; });
}

} // namespace rahmonic
