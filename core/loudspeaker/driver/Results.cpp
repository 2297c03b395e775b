// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/driver/Results.h"

#include "core/base/Parallel.h"
#include "core/dsp/Units.h"
#include "core/loudspeaker/driver/Cleaning.h"
#include "core/loudspeaker/driver/DriverCode.h"
#include "core/loudspeaker/driver/NearField.h"
#include "core/loudspeaker/response/LoudspeakerCode.h"

#include <set>

namespace rahmonic {
namespace {

bool isCleanedFarField(const Measurement& measurement) {
    return measurement.role == Role::FarField && measurement.impulse;
}

/// Further distances on the axis have fits of their own. The other plane's take on the axis is an angle like any other.
bool sharesModel(const Measurement& measurement, const Measurement& axis) {
    return isCleanedFarField(measurement) && (measurement.plane != axis.plane || !sameDirection(measurement, axis));
}

/// The first in each direction. Further distances serve the fit.
std::vector<const Measurement*> membersOf(const Driver& driver, std::vector<Message>& warnings) {
    std::map<std::pair<Plane, double>, const Measurement*> firsts;
    std::vector<const Measurement*> members;
    for (const Measurement& measurement : driver.measurements) {
        if (!isSetMember(measurement))
            continue;
        const auto [first, isNew] = firsts.try_emplace({measurement.plane, measurement.angleDeg}, &measurement);
        const bool servesFit = driver.clean.method == Method::Fit && isOtherDistance(measurement, *first->second);
        if (isNew)
            members.push_back(&measurement);
        else if ((first->second->distanceM == measurement.distanceM && !servesFit) ||
                 !sameDirection(measurement, *mainMeasurement(driver)))
            warnings.push_back({DriverCode::SameDirectionTwice, {first->second->name}, labelOf(measurement)});
    }
    return members;
}

void addMember(ResultSet& set, Result member, const Measurement& measurement, const Cleaning* axis) {
    for (Message warning : member.warnings) {
        const bool saidByAxis = axis != nullptr && sharesModel(measurement, axis->measurement) &&
                                std::ranges::count(axis->warnings, warning.code, &Message::code) > 0;
        warning.source = labelOf(measurement);
        if (!saidByAxis)
            set.warnings.push_back(std::move(warning));
    }
    set.members.push_back(std::move(member));
}

} // namespace

/// A cleaning, and what it was computed from.
struct Results::Slot {
    Measurement measurement;
    CleaningInput input;
    SharedCleaning axis = {};
    SharedCleaning cleaning = {};

    bool hasInputOf(const Slot& other) const {
        return measurement == other.measurement && input == other.input && axis == other.axis;
    }
};

struct Results::Memory {
    std::shared_ptr<const Survey> survey;
    /// Several measurements may share their samples, and before they are in a project, their id too.
    std::map<std::tuple<Id, Bass, bool>, Slot> slots;
};

Result Results::of(const Driver& driver, const Measurement& measurement, Bass bass, const ExportSettings& rows) {
    checkRanges(driver);
    const SharedCleaning axis = isCleanedFarField(measurement) ? axisOf(driver, bass, &measurement) : nullptr;
    Result result = unspliced(driver, measurement, bass, axis);
    if (bass == Bass::Fitted || !isSetMember(measurement))
        return result;
    const MergeInput input = mergeInputOf(driver, rows);
    const Merge merged = merge(input, driver.splice);
    result = splicedResult(input, merged, result);
    std::ranges::copy(merged.warnings, std::back_inserter(result.warnings));
    return result;
}

Result Results::ofMain(const Driver& driver, Bass bass, const ExportSettings& rows) {
    const Measurement* main = mainMeasurement(driver);
    if (main == nullptr || main->role == Role::Impedance)
        throw Error(Message{DriverCode::NoFarField, {}, driver.name});
    return of(driver, *main, bass, rows);
}

std::optional<std::vector<ResultSet>> Results::ofSets(std::span<const Driver* const> drivers,
                                                      const ExportSettings& rows, const Progress& progress,
                                                      unsigned threads) {
    struct Shared {
        SharedCleaning axis;
        std::optional<std::pair<MergeInput, Merge>> splice;
        std::vector<const Measurement*> members;
    };
    std::vector<ResultSet> sets(drivers.size());
    std::vector<Shared> shared(drivers.size());
    const auto prepare = [&](std::size_t i) {
        const Driver& driver = *drivers[i];
        try {
            checkRanges(driver);
            shared[i].axis = axisOf(driver, bassInSets(driver));
            if (bassInSets(driver) == Bass::Spliced) {
                const MergeInput input = mergeInputOf(driver, rows);
                sets[i].warnings = shared[i].splice.emplace(input, merge(input, driver.splice)).second.warnings;
            }
            shared[i].members = membersOf(driver, sets[i].warnings);
        } catch (...) {
            sets[i].errors.push_back(currentError(driver.name));
        }
    };
    if (!forEachWithProgress(drivers.size(), prepare, partOfProgress(progress, 0, 2), threads))
        return std::nullopt;

    struct Member {
        std::size_t set;
        const Measurement* measurement;
        std::variant<Result, Message> outcome = {};
    };
    std::vector<Member> members;
    for (std::size_t i = 0; i < drivers.size(); ++i) {
        for (const Measurement* measurement : shared[i].members)
            members.push_back({i, measurement});
    }
    const auto complete = [&](std::size_t k) {
        Member& member = members[k];
        const Driver& driver = *drivers[member.set];
        const Shared& common = shared[member.set];
        try {
            const Result result = unspliced(driver, *member.measurement, bassInSets(driver), common.axis);
            member.outcome =
                common.splice ? splicedResult(common.splice->first, common.splice->second, result) : result;
        } catch (...) {
            member.outcome = currentError(labelOf(*member.measurement));
        }
    };
    if (!forEachWithProgress(members.size(), complete, partOfProgress(progress, 1, 2), threads))
        return std::nullopt;

    for (Member& member : members) {
        if (auto* result = std::get_if<Result>(&member.outcome))
            addMember(sets[member.set], std::move(*result), *member.measurement, shared[member.set].axis.get());
        else
            sets[member.set].errors.push_back(std::get<Message>(member.outcome));
    }
    return sets;
}

std::optional<ResultSet> Results::ofSet(const Driver& driver, const ExportSettings& rows, const Progress& progress) {
    auto sets = ofSets(std::array{&driver}, rows, progress);
    return sets ? std::optional(std::move(sets->front())) : std::nullopt;
}

std::vector<Result> Results::partsOf(const CombinedCurve& curve, std::span<const SharedDriver> drivers,
                                     const ExportSettings& rows) {
    std::vector<Result> parts;
    for (const Id id : curve.drivers) {
        const auto driver = std::ranges::find(drivers, id, &Driver::id);
        if (driver == drivers.end())
            throw Error(DriverCode::PartClosed);
        Result& part = parts.emplace_back(ofMain(**driver, bassInSets(**driver), rows));
        for (Message& warning : part.warnings)
            warning.source = labelOf(part.measurement);
        part.measurement.name = (*driver)->name;
    }
    return parts;
}

MergeInput Results::mergeInputOf(const Driver& driver, const ExportSettings& rows) {
    const Measurement* main = mainMeasurement(driver);
    if (main == nullptr || !isSetMember(*main)) {
        const auto first = std::ranges::find_if(driver.measurements, isSetMember);
        if (first == driver.measurements.end())
            throw Error(Message{DriverCode::NoFarField, {}, driver.name});
        main = &*first;
    }
    return prepareMerge(driver, unspliced(driver, *main, Bass::Spliced, nullptr), rows);
}

std::shared_ptr<const Survey> Results::surveyOf(const Measurement& measurement) {
    if (!measurement.impulse)
        throw Error(Message{LoudspeakerCode::NoImpulseResponse, {}, labelOf(measurement)});
    std::unique_lock lock(m_mutex);
    if (const auto known = m_memories.find(measurement.impulse); known != m_memories.end() && known->second->survey)
        return known->second->survey;
    lock.unlock();
    auto survey = std::make_shared<const Survey>(
        naming(labelOf(measurement), [&] { return rahmonic::surveyOf(*measurement.impulse); }));
    lock.lock();
    m_memories.try_emplace(measurement.impulse, std::make_shared<Memory>()).first->second->survey = survey;
    return survey;
}

std::optional<double> Results::arrivalMs(const Driver& driver) {
    try {
        return isTimed(driver) ? std::optional(surveyOf(*mainMeasurement(driver))->arrival.peakMs) : std::nullopt;
    } catch (const Error&) { // its own result gives the reason
        return std::nullopt;
    }
}

double Results::timeZeroMs(const Driver& driver) {
    return driver.timeZeroMs ? *driver.timeZeroMs : arrivalMs(driver).value_or(0);
}

Adjustment Results::adjustmentOf(const Driver& driver, const Measurement& measurement) {
    if (measurement.role == Role::Impedance)
        return {};
    // The time zero of a driver's impulse responses is not that of a curve among them: its maker has chosen one.
    const double takenOutMs = measurement.impulse || !isTimed(driver) ? timeZeroMs(driver) : 0;
    Adjustment adjustment{driver.calibration, driver.offsetDb, driver.splOffsetDb,
                          driver.delayMs,     takenOutMs,      driver.inverted};
    if (driver.statedSpl && !adjustment.splOffsetDb && measurement.impulse)
        adjustment.splOffsetDb = measurement.impulse->splOffsetDb;
    if (driver.statedSpl && !adjustment.splOffsetDb && measurement.impulse && driver.calibration)
        adjustment.splOffsetDb = driver.calibration->splOffsetDb;
    return adjustment;
}

void Results::keepOnly(std::span<const SharedDriver> drivers) {
    std::set<const ImpulseResponse*> held;
    for (const SharedDriver& driver : drivers) {
        for (const Measurement& measurement : driver->measurements)
            held.insert(measurement.impulse.get());
    }
    const std::scoped_lock lock(m_mutex);
    if (std::erase_if(m_memories, [&](const auto& entry) { return !held.contains(entry.first.get()); }) > 0)
        m_fits.clear();
}

Results::SharedCleaning Results::remembered(const Slot& slot, Bass bass, const std::function<Cleaning()>& compute) {
    std::unique_lock lock(m_mutex);
    const std::shared_ptr<Memory> memory =
        m_memories.try_emplace(slot.measurement.impulse, std::make_shared<Memory>()).first->second;
    Slot& known = memory->slots[{slot.measurement.id, bass, slot.axis != nullptr}];
    if (known.hasInputOf(slot))
        return known.cleaning;
    lock.unlock();
    SharedCleaning cleaning = std::make_shared<const Cleaning>(naming(labelOf(slot.measurement), compute));
    lock.lock();
    if (!known.hasInputOf(slot)) { // or else another thread was faster, and angles may rest on its result already
        known = slot;
        known.cleaning = std::move(cleaning);
    }
    return known.cleaning;
}

Results::SharedCleaning Results::cleaningAlone(const Driver& driver, const Measurement& measurement, Bass bass) {
    const Slot slot{measurement, cleaningInputOf(driver, measurement, bass == Bass::Fitted)};
    return remembered(slot, bass, [&] { return cleanAlone(measurement, *surveyOf(measurement), slot.input, m_fits); });
}

/// The far field nearest the axis that can be cleaned. Null if there is none before `orElse`.
Results::SharedCleaning Results::axisOf(const Driver& driver, Bass bass, const Measurement* orElse) {
    std::vector<const Measurement*> order;
    for (const Measurement& measurement : driver.measurements) {
        if (isCleanedFarField(measurement))
            order.push_back(&measurement);
    }
    std::ranges::stable_sort(order, {}, [](const Measurement* one) { return std::abs(wrapDegrees(one->angleDeg)); });
    for (const Measurement* candidate : order) {
        if (orElse != nullptr && !sharesModel(*orElse, *candidate))
            break;
        try {
            return cleaningAlone(driver, *candidate, bass);
        } catch (const Error&) { // its own result gives the reason, and the others' headers name the axis they got
        }
    }
    return nullptr;
}

Result Results::unspliced(const Driver& driver, const Measurement& measurement, Bass bass, const SharedCleaning& axis) {
    Result result{
        .measurement = measurement, .adjustment = adjustmentOf(driver, measurement), .smoothing = driver.smoothing};
    if (measurement.curve)
        return result;
    // One that is nearer the axis than the set's has failed there, and fails again here with its own reason.
    const auto offAxisDeg = [](const Measurement& one) { return std::abs(wrapDegrees(one.angleDeg)); };
    const bool beside =
        axis && sharesModel(measurement, axis->measurement) && offAxisDeg(measurement) >= offAxisDeg(axis->measurement);
    const SharedCleaning cleaning = beside ? remembered({measurement, {driver.clean}, axis}, bass,
                                                        [&] { return cleanBeside(*axis, measurement, driver.clean); })
                                           : cleaningAlone(driver, measurement, bass);
    result.cleaned = {cleaning, &cleaning->cleaned};
    result.evidence = cleaning->evidence;
    result.arrivalMs = cleaning->cleaned.arrivalMs;
    result.warnings = cleaning->warnings;
    return result;
}

} // namespace rahmonic
