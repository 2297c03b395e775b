// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/export/SeveralExports.h"

#include "core/loudspeaker/driver/TimeZero.h"
#include "core/project/Items.h"

namespace rahmonic {

std::vector<ExportRecord> recordsOf(const Project& project, std::span<const Id> ids) {
    std::vector<ExportRecord> records;
    for (const Id id : ids) {
        if (const auto index = combinedCurveIndex(project, id)) {
            records.push_back(withCurrentItems(
                project, {.product = Product::Combination, .combination = project.combinedCurves[*index]}));
        } else if (const SharedDriver driver = driverHolding(project.drivers, id)) {
            const Id item = driver->id == id ? mainMeasurement(*driver)->id : id;
            if (std::ranges::count(records, item, &ExportRecord::item) == 0)
                records.push_back(withCurrentItems(project, {.item = item}));
        }
    }
    return records;
}

std::string curveNameOf(const ExportRecord& record) {
    if (record.product == Product::Combination)
        return record.combination.name;
    const Driver& driver = *record.drivers.at(0);
    return driver.measurements.size() == 1 ? driver.name : findMeasurement(driver, record.item)->name;
}

ExportOutcome writeExports(const std::filesystem::path& folder, std::span<const ExportRecord> records,
                           const Project& project, Results& results) {
    ExportOutcome outcome;
    std::vector<NamedTimeZero> timeZeros;
    for (const ExportRecord& record : records) {
        const std::filesystem::path file = exportPath(folder, record);
        try {
            checkExportTarget(project, file);
            for (Message& warning : writeExport(file, record, results)) {
                warning.source = record.file;
                outcome.warnings.push_back(std::move(warning));
            }
            outcome.written.push_back(record);
            if (const Driver& driver = *record.drivers.front();
                isTimed(driver) && record.settings.curve <= ExportedCurve::GroupDelay)
                timeZeros.push_back({record.file, results.timeZeroMs(driver)});
        } catch (...) {
            outcome.errors.push_back(currentError(toUtf8(file)));
        }
    }
    std::ranges::copy(timeZeroWarnings(timeZeros), std::back_inserter(outcome.warnings));
    return outcome;
}

} // namespace rahmonic
