// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/export/Redo.h"

#include "core/io/CaseFolding.h"
#include "core/io/Files.h"
#include "core/io/SoundFile.h"
#include "core/loudspeaker/driver/Angles.h"
#include "core/project/SoundRender.h"
#include "core/project/Takes.h"

#include "core/io/IoCode.h"
#include "core/loudspeaker/driver/Beamwidth.h"
#include "core/loudspeaker/driver/Combination.h"
#include "core/loudspeaker/driver/Decay.h"
#include "core/loudspeaker/driver/PolarSet.h"
#include <set>

namespace rahmonic {

namespace {

const Driver& driverOf(const ExportRecord& record) {
    if (record.drivers.empty())
        throw Error(IoCode::NothingToExport);
    return *record.drivers.front();
}

/// Nothing if cancelled.
std::optional<Table> tableOf(const ExportRecord& record, Results& results, std::vector<Message>& warnings,
                             const Progress& progress) {
    if (record.product == Product::Distortion) {
        const Measurement* take = findMeasurement(driverOf(record), record.item);
        if (take == nullptr || !take->quality)
            throw Error(IoCode::NothingToExport);
        return distortionTable(qualityOfTake(driverOf(record), *take), record.distortionUnit);
    }
    if (record.product == Product::Decay) {
        const Result result = resultOf(record, results);
        warnings = result.warnings;
        return decayTable(decayOf(result, record.decay, record.settings));
    }
    const std::optional<ResultSet> set = results.ofSet(driverOf(record), record.settings, progress);
    if (!set)
        return std::nullopt;
    warnings = set->errors;
    std::ranges::copy(set->warnings, std::back_inserter(warnings));
    const Directivity directivity = directivityOf(*set, record.settings);
    if (record.product == Product::DirectivityMap)
        return directivityTable(record.normalised ? normalised(directivity) : directivity);
    if (record.product == Product::Beamwidth) {
        const DirectivityIndex index = directivityIndexOf(directivity);
        std::ranges::copy(index.warnings, std::back_inserter(warnings));
        return beamwidthTable(directivity, index, measuredFromHz(driverOf(record), *set, results));
    }
    const Cta2034 curves = cta2034Of(directivity, record.bounces);
    if (curves.onAxis.empty())
        throw Error(curves.warnings.front());
    std::ranges::copy(curves.warnings, std::back_inserter(warnings));
    return cta2034Table(curves);
}

} // namespace

std::string takeFileName(const std::string& name, const std::string& ending, std::set<std::string>& taken) {
    const std::string stem = safeFileName(name);
    std::string file = stem + ending;
    // Without case, as Windows and macOS compare them.
    for (int number = 2; !taken.insert(caseFolded(file)).second; ++number)
        file.assign(stem).append(" ").append(std::to_string(number)).append(ending);
    return file;
}

std::vector<ExportRecord> defaultExports(const Project& project) {
    std::vector<ExportRecord> records;
    std::set<std::string> taken;
    const auto add = [&](ExportRecord record, const std::string& name, const std::string& ending) {
        record.file = takeFileName(name, ending, taken);
        records.push_back(withCurrentItems(project, std::move(record)));
    };
    for (const SharedDriver& driver : project.drivers) {
        const bool several = std::ranges::count_if(driver->measurements, isSetMember) > 1;
        const Product product = bassInSets(*driver) == Bass::Spliced ? Product::Spliced : Product::Result;
        for (const Measurement& member : driver->measurements) {
            const std::string direction = several ? polarName("x", member.plane, member.angleDeg).substr(1) : "";
            if (isSetMember(member))
                add({.item = member.id, .product = product}, driver->name, direction + ".frd");
        }
    }
    for (const CombinedCurve& curve : project.combinedCurves) {
        if (curve.drivers.size() > 1)
            add({.product = Product::Combination, .combination = curve}, curve.name, ".frd");
    }
    for (const SharedSoundItem& item : project.sounds)
        add({.item = item->id}, item->name + " " + std::string(nameOf(item->effect)), ".wav");
    return records;
}

std::vector<std::filesystem::path> sourceFiles(const Project& project) {
    std::vector<std::filesystem::path> files;
    for (const SharedDriver& driver : project.drivers) {
        for (const Measurement& measurement : driver->measurements)
            files.push_back(pathFromUtf8(measurement.source));
    }
    for (const SharedSoundItem& item : project.sounds)
        files.push_back(pathFromUtf8(item->source));
    return files;
}

void checkExportTarget(const Project& project, const std::filesystem::path& file) {
    std::vector<std::filesystem::path> inputs = sourceFiles(project);
    for (const SharedDriver& driver : project.drivers) {
        std::error_code ignored;
        if (driver->calibration && driver->calibration->name == toUtf8(file.filename()) && exists(file, ignored))
            inputs.push_back(file);
    }
    checkOutputs({file}, inputs);
}

std::filesystem::path exportPath(const std::filesystem::path& folder, const ExportRecord& record) {
    return folder / pathFromUtf8(safeFileName(record.file));
}

Result resultOf(const ExportRecord& record, Results& results) {
    if (record.product == Product::Combination) {
        const std::vector<Result> parts = results.partsOf(record.combination, record.drivers, record.settings);
        return combinedResult(record.combination, parts, record.settings);
    }
    const Driver& driver = driverOf(record);
    const Measurement* measurement = findMeasurement(driver, record.item);
    if (measurement == nullptr)
        throw Error(IoCode::NothingToExport);
    return results.of(driver, *measurement, record.product == Product::Spliced ? Bass::Spliced : Bass::Fitted,
                      record.settings);
}

std::vector<Message> writeExport(const std::filesystem::path& file, const ExportRecord& record, Results& results,
                                 const Progress& progress) {
    return naming(toUtf8(file), [&]() -> std::vector<Message> {
        if (const SharedSoundItem item = findById(record.sounds, record.item)) {
            checkSoundExtension(file);
            if (record.unprocessed)
                return writeSound(file, *item->sound, record.sampleFormat);
            Recipe recipe = recipeOf(*item, record.sounds);
            if (record.endSeconds)
                recipe.seconds = {record.startSeconds, *record.endSeconds};
            const std::optional<Sound> sound = render(recipe, progress);
            return sound ? writeSound(file, *sound, record.sampleFormat) : std::vector<Message>();
        }
        std::vector<Message> warnings;
        if (record.product >= Product::DirectivityMap) {
            if (std::optional<Table> table = tableOf(record, results, warnings, progress))
                writeTable(file, selectRows(std::move(*table), record.selection), record.style);
            return warnings;
        }
        const Result result = resultOf(record, results);
        warnings = exportResult(file, result, record.settings, record.style);
        std::ranges::copy(result.warnings, std::back_inserter(warnings));
        return warnings;
    });
}

} // namespace rahmonic
