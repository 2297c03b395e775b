// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/project/Loading.h"

#include "core/base/Parallel.h"
#include "core/io/Formats.h"
#include "core/io/IoCode.h"
#include "core/io/Text.h"
#include "core/loudspeaker/driver/DriverCode.h"

namespace rahmonic {
namespace {

namespace fs = std::filesystem;

Driver singleDriver(const std::string& name, const fs::path& file, Role role) {
    return {.name = name, .measurements = {{.name = name, .source = toUtf8(file), .role = role}}};
}

Imported importResponses(const fs::path& file, ImportOptions options) {
    Imported imported = importFile(file, options);
    if (imported.kind == FileKind::Sound) { // behind a loudspeaker, a response has no clear peak
        options.kind = FileKind::Impulse;
        imported = importFile(file, options);
    }
    if (imported.kind != FileKind::Impulse && imported.kind != FileKind::Response)
        throw Error(Message{IoCode::NotAResponse, {}, toUtf8(file)});
    for (const Imported& other : imported.others) {
        for (const ImportedCurve& curve :
             other.kind == FileKind::Impedance ? other.curves : std::vector<ImportedCurve>())
            imported.warnings.push_back({IoCode::OtherKindSkipped, {curve.name}, toUtf8(file)});
    }
    std::erase_if(imported.others, [](const Imported& other) { return other.kind == FileKind::Impedance; });
    return imported;
}

/// Takes the first project out of the files. Any further one fails later, as a file that cannot be imported.
void takeProject(std::vector<fs::path>& files, Loaded& loaded) {
    const auto project = std::ranges::find_if(files, [](const fs::path& file) {
        try {
            return isProjectFile(file);
        } catch (const Error&) { // importing it gives the reason
            return false;
        }
    });
    if (project == files.end())
        return;
    try {
        loaded.project = {loadProject(*project), *project};
    } catch (...) {
        loaded.errors.push_back(currentError(toUtf8(*project)));
    }
    files.erase(project);
}

const void* samplesKeyOf(const Measurement& measurement) {
    return measurement.impulse ? static_cast<const void*>(measurement.impulse.get()) : measurement.curve.get();
}

} // namespace

void Loaded::add(const fs::path& file, Imported contents) {
    for (ImportedImpulse& impulse : contents.impulses) {
        Driver& driver = drivers.emplace_back(singleDriver(impulse.name, file, Role::FarField));
        driver.statedSpl = impulse.response.splOffsetDb.has_value();
        if (impulse.calibration)
            driver.calibration = std::make_shared<const Calibration>(std::move(*impulse.calibration));
        driver.measurements.front().impulse = std::make_shared<const ImpulseResponse>(std::move(impulse.response));
    }
    for (ImportedCurve& curve : contents.curves) {
        const Role role = contents.kind == FileKind::Impedance ? Role::Impedance : Role::Response;
        Driver& driver = drivers.emplace_back(singleDriver(curve.name, file, role));
        if (curve.isSpl)
            driver.splOffsetDb = 0;
        if (curve.removedDelayMs && Measurement::removedDelayRangeMs.contains(*curve.removedDelayMs))
            driver.measurements.front().removedDelayMs = curve.removedDelayMs;
        driver.measurements.front().curve = std::make_shared<const Curve>(std::move(curve.curve));
    }
    for (Imported& other : contents.others)
        add(file, std::move(other));
    if (contents.kind == FileKind::Calibration)
        calibration = std::make_shared<const Calibration>(std::move(contents.calibration));
    if (contents.kind == FileKind::Sound)
        sounds.push_back(newSoundItem(singleLine(toUtf8(file.stem())),
                                      std::make_shared<const Sound>(std::move(contents.sound)), toUtf8(file)));
    std::ranges::copy(contents.warnings, std::back_inserter(warnings));
    if (files.empty() || files.back() != file)
        files.push_back(file);
}

std::vector<fs::path> measurementFiles(std::span<const fs::path> filesAndFolders) {
    std::vector<fs::path> files;
    for (const fs::path& path : filesAndFolders) {
        if (std::error_code unknown; fs::is_directory(path, unknown))
            std::ranges::copy(measurementFilesIn(path), std::back_inserter(files));
        else
            files.push_back(path);
    }
    return files;
}

std::optional<Loaded> load(std::span<const fs::path> filesAndFolders, const LoadOptions& options,
                           const Progress& progress) {
    Loaded loaded;
    std::vector<fs::path> files;
    std::vector<Message> emptyFolders;
    for (const fs::path& path : filesAndFolders) {
        try {
            const std::vector<fs::path> found = measurementFiles({&path, 1});
            std::ranges::copy(found, std::back_inserter(files));
            if (found.empty())
                emptyFolders.push_back({DriverCode::NoMeasurementInFolder, {}, toUtf8(path)});
        } catch (...) {
            loaded.errors.push_back(currentError(toUtf8(path)));
        }
    }
    std::ranges::copy(emptyFolders, std::back_inserter(files.empty() ? loaded.errors : loaded.warnings));
    if (!options.onlyResponses)
        takeProject(files, loaded);

    std::vector<std::variant<Imported, Message>> outcomes(files.size());
    const auto read = [&](std::size_t i) {
        const auto answer = options.answers.find(files[i]);
        const ImportOptions& given = answer == options.answers.end() ? options.import : answer->second;
        try {
            outcomes[i] = options.onlyResponses ? importResponses(files[i], given) : importFile(files[i], given);
        } catch (...) {
            outcomes[i] = currentError(toUtf8(files[i]));
        }
    };
    if (!forEachWithProgress(files.size(), read, progress, options.threads))
        return std::nullopt;
    for (std::size_t i = 0; i < files.size(); ++i) {
        auto* contents = std::get_if<Imported>(&outcomes[i]);
        if (contents == nullptr) {
            loaded.errors.push_back(std::get<Message>(outcomes[i]));
            continue;
        }
        if (const Format* format = formatOf(files[i]);
            contents->kind == FileKind::Impulse && format != nullptr && format->mayHold(FileKind::Sound))
            loaded.guessedImpulse = files[i];
        loaded.add(files[i], std::move(*contents));
    }
    return loaded;
}

Driver loadDriver(const fs::path& file, const ImportOptions& options, std::vector<Message>& warnings) {
    Loaded loaded;
    loaded.add(file, importResponses(file, options));
    std::ranges::copy(loaded.warnings, std::back_inserter(warnings));
    if (loaded.drivers.size() > 1)
        warnings.push_back({IoCode::FirstOfSeveral, {loaded.drivers.size(), loaded.drivers[0].name}, toUtf8(file)});
    return std::move(loaded.drivers.front());
}

std::vector<PolarGroup> polarGroupsOf(const std::vector<Driver>& singles, std::vector<Message>& warnings) {
    std::map<const void*, const Driver*> owners;
    std::vector<Measurement> measurements;
    for (const Driver& single : singles)
        owners[samplesKeyOf(measurements.emplace_back(single.measurements.front()))] = &single;
    // A folder may hold an earlier export beside the impulse responses, which then come first.
    std::ranges::stable_sort(measurements, {}, &Measurement::role);

    std::vector<PolarGroup> groups;
    for (PolarGroup& named : groupByName(std::move(measurements))) {
        std::ranges::copy(named.warnings, std::back_inserter(warnings));
        const std::vector<Measurement>& members = named.driver.measurements;
        Driver set = *owners.at(samplesKeyOf(members.front()));
        for (const Measurement& member : members) {
            const Driver& owner = *owners.at(samplesKeyOf(member));
            if (!named.hasAngles)
                groups.push_back({owner, false});
            else if (member.role == members.front().role && !sameCalibration(owner.calibration, set.calibration))
                warnings.push_back({DriverCode::CalibrationOfFirst, {members.front().name}, labelOf(member)});
        }
        if (named.hasAngles) {
            set.name = std::move(named.driver.name);
            set.measurements = members;
            groups.push_back({std::move(set), true});
        }
    }
    return groups;
}

std::vector<Driver> joinPolarSets(std::vector<Driver> singles, std::vector<Message>& warnings) {
    std::map<const void*, std::size_t> places;
    std::map<Role, std::vector<Driver>> byRole;
    for (Driver& single : singles) {
        places.emplace(samplesKeyOf(single.measurements.front()), places.size());
        byRole[single.measurements.front().role].push_back(std::move(single));
    }
    std::vector<Driver> drivers = std::move(byRole[Role::Impedance]);
    for (const Role role : {Role::FarField, Role::Response}) {
        for (PolarGroup& group : polarGroupsOf(byRole[role], warnings)) {
            if (group.driver.measurements.size() == 1)
                group.driver.name = group.driver.measurements.front().name;
            drivers.push_back(std::move(group.driver));
        }
    }
    std::ranges::stable_sort(drivers, {}, [&](const Driver& one) { return places[samplesKeyOf(one.measurements[0])]; });
    return drivers;
}

} // namespace rahmonic
