// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/export/Batch.h"

#include "core/base/Parallel.h"
#include "core/io/CaseFolding.h"
#include "core/io/Files.h"
#include "core/io/IoCode.h"
#include "core/io/Outputs.h"
#include "core/loudspeaker/driver/TimeZero.h"

#include <fmt/format.h>

#include "core/export/ExportHeader.h"
#include "core/io/Formats.h"
#include <set>

namespace rahmonic {
namespace {

namespace fs = std::filesystem;

void append(std::vector<Message>& messages, std::span<const Message> more) {
    messages.insert(messages.end(), more.begin(), more.end());
}

struct Output {
    fs::path file;
    Result result;
    SharedDriver driver;
    std::optional<Message> error = {};
    std::vector<Message> warnings = {};
    bool written = false;
};

std::vector<const Driver*> shareWindowWithoutAngles(std::span<PolarGroup> groups, Results& results) {
    std::vector<Driver*> drivers;
    for (PolarGroup& group : groups) {
        if (!group.hasAngles)
            drivers.push_back(&group.driver);
    }
    return drivers.size() < 2 ? std::vector<const Driver*>() : shareWindow(drivers, results);
}

void reportTiming(std::span<const PolarGroup> groups, Results& results, BatchReport& report) {
    std::vector<NamedTimeZero> timeZeros;
    std::set<double> distinctMs;
    for (const PolarGroup& group : groups) {
        if (results.arrivalMs(group.driver))
            distinctMs.insert(
                timeZeros.emplace_back(NamedTimeZero{group.driver.name, results.timeZeroMs(group.driver)}).ms);
    }
    report.timeZerosMs.assign(distinctMs.begin(), distinctMs.end());
    append(report.warnings, timingWarnings(groups));
    append(report.warnings, timeZeroWarnings(timeZeros));
}

std::vector<Output> outputsOf(std::span<const PolarGroup> groups, std::span<ResultSet> sets,
                              const std::vector<const Driver*>& inOneWindow, const BatchSettings& settings,
                              BatchReport& report) {
    std::vector<Output> outputs;
    std::set<std::string> names; // without case, as Windows and macOS compare them
    for (std::size_t i = 0; i < sets.size(); ++i) {
        append(report.errors, sets[i].errors);
        append(report.warnings, sets[i].warnings);
        const auto driver = std::make_shared<const Driver>(groups[i].driver);
        for (Result& member : sets[i].members) {
            if (std::ranges::binary_search(inOneWindow, &groups[i].driver))
                member.notes.push_back(fmt::format("One window for the {} files of a batch", inOneWindow.size()));
            const fs::path file = outputPathOf(groups[i], member.measurement, settings);
            if (names.insert(caseFolded(toUtf8(file))).second)
                outputs.push_back({file, std::move(member), driver});
            else
                report.errors.push_back({IoCode::SameOutputTwice, {}, toUtf8(file)});
        }
    }
    return outputs;
}

ExportRecord recordOf(const Output& output, const BatchSettings& settings) {
    return {.item = output.result.measurement.id,
            .file = toUtf8(output.file.filename()),
            .settings = settings.output,
            .style = tableStyleFor(output.file),
            .product = bassInSets(*output.driver) == Bass::Spliced ? Product::Spliced : Product::Result,
            .drivers = {output.driver}};
}

} // namespace

std::vector<fs::path> withoutEarlierResults(std::vector<fs::path> files, const BatchSettings& settings,
                                            std::vector<Message>& warnings) {
    std::set<std::string, std::less<>> names;
    for (const fs::path& file : files)
        names.insert(toUtf8(file.filename()));
    const auto isEarlierResult = [&](const fs::path& file) {
        std::error_code unknown;
        if (!fs::is_regular_file(file, unknown) ||
            !fs::equivalent(fs::absolute(file, unknown).parent_path(), settings.folder, unknown))
            return false;
        std::string head(1024, '\0');
        std::ifstream(file, std::ios::binary).read(head.data(), std::ssize(head));
        return std::ranges::any_of(sourcesNamedIn(head), [&](std::string_view source) {
            return names.contains(source) && source != toUtf8(file.filename());
        });
    };
    if (const std::size_t count = std::erase_if(files, isEarlierResult); count > 0)
        warnings.push_back({IoCode::OwnExportsSkipped, {count}, toUtf8(settings.folder)});
    return files;
}

fs::path outputPathOf(const PolarGroup& group, const Measurement& measurement, const BatchSettings& settings) {
    const std::string name = group.hasAngles ? polarName(group.driver.name, measurement.plane, measurement.angleDeg)
                                             : safeFileName(measurement.name);
    return settings.folder / pathFromUtf8(name + settings.extension);
}

std::optional<Message> firstAliasingWarning(std::span<const PolarGroup> groups, const BatchSettings& settings,
                                            Results& results, const Progress& progress) {
    if (const Format* format = formatOf("NAME" + settings.extension);
        format == nullptr || format->written != Written::Table)
        return std::nullopt;
    ExportSettings rows = settings.output;
    rows.trustedOnly = false;
    for (const PolarGroup& group : groups) {
        const ResultSet set = results.ofSet(group.driver, rows, progress).value_or(ResultSet{});
        for (const Result& member : set.members) {
            if (std::optional<Message> warning = aliasingWarning(member, rows)) {
                warning->source = member.measurement.name;
                return warning;
            }
        }
    }
    return std::nullopt;
}

BatchReport exportSets(std::vector<PolarGroup> groups, const BatchSettings& settings, Results& results,
                       const Progress& progress) {
    checkRanges(settings.output);
    checkResultExtension(settings.folder / pathFromUtf8("NAME" + settings.extension));
    std::error_code failure;
    if (fs::create_directories(settings.folder, failure); failure)
        throw Error(Message{IoCode::CannotWrite, {failure.message()}, toUtf8(settings.folder)});

    BatchReport report;
    const auto inOneWindow =
        settings.ownWindows ? std::vector<const Driver*>() : shareWindowWithoutAngles(groups, results);
    std::vector<const Driver*> drivers;
    std::vector<fs::path> inputs = settings.otherInputs;
    for (const PolarGroup& group : groups) {
        drivers.push_back(&group.driver);
        for (const Measurement& measurement : group.driver.measurements)
            inputs.push_back(pathFromUtf8(measurement.source));
    }
    auto sets = results.ofSets(drivers, settings.output, partOfProgress(progress, 0, 2), settings.threads);
    if (!sets)
        return {.cancelled = true};
    std::vector<Output> outputs = outputsOf(groups, *sets, inOneWindow, settings, report);
    reportTiming(groups, results, report);

    const ProtectedFiles protectedFiles(inputs);
    const auto write = [&](std::size_t i) {
        Output& output = outputs[i];
        try {
            protectedFiles.checkOutput(output.file);
            output.warnings = exportResult(output.file, output.result, settings.output);
            output.written = true;
        } catch (...) {
            output.error = currentError(toUtf8(output.file));
        }
    };
    report.cancelled = !forEachWithProgress(outputs.size(), write, partOfProgress(progress, 1, 2), settings.threads);
    for (const Output& output : outputs) {
        append(report.warnings, output.warnings);
        if (output.written)
            report.written.push_back(recordOf(output, settings));
        if (output.error)
            report.errors.push_back(*output.error);
    }
    return report;
}

} // namespace rahmonic
