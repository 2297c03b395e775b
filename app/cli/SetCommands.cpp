// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/CleanOptions.h"
#include "app/cli/Console.h"
#include "app/cli/NearOptions.h"
#include "core/export/Batch.h"
#include "core/io/Files.h"
#include "core/io/Formats.h"
#include "core/loudspeaker/driver/Beamwidth.h"
#include "core/loudspeaker/driver/DriverCode.h"
#include "core/loudspeaker/driver/TimeZero.h"
#include "core/project/Loading.h"

#include <fmt/format.h>

#include <map>

namespace rahmonic::cli {
namespace {

/// What `batch` and `polar` share: the files of polar sets, and how to clean them.
class SetCommand : public Command {
protected:
    void declareSets(Arguments& arguments) {
        const auto addName = [this](const std::string& text) { m_newNames.insert(sidesOf(text, '=', "OLD=NEW")); };
        arguments.paths("IN", m_inputs, "Files or folders; names such as \"woofer hor 30\" give the angles");
        arguments.custom("--rename", "OLD=NEW", addName, "Correct a measurement's name, and so its angle; repeatable");
        m_options.declare(arguments);
        m_near.declare(arguments);
    }

    std::vector<std::filesystem::path> allInputs() const {
        return m_near.inputsWith(m_options.inputsWith(measurementFiles(m_inputs)));
    }

    void leaveOutEarlierResults(const BatchSettings& settings) {
        std::vector<Message> warnings;
        std::vector<std::filesystem::path> files =
            withoutEarlierResults(measurementFiles(m_inputs), settings, warnings);
        if (!warnings.empty())
            m_inputs = std::move(files);
        printWarnings(warnings);
    }

    /// Prints what could not be read.
    std::vector<PolarGroup> readGroups(const Progress& progress, unsigned threads) {
        const LoadOptions options{.onlyResponses = true, .import = m_options.input.import, .threads = threads};
        Loaded loaded = load(m_inputs, options, progress).value();
        rename(loaded.drivers);
        std::vector<PolarGroup> groups = polarGroupsOf(loaded.drivers, loaded.warnings);
        report(loaded.errors, loaded.warnings);
        if (m_near.given() && groups.size() > 1 && std::ranges::any_of(groups, &PolarGroup::hasAngles))
            throw UsageError("a near field belongs to one driver, but the inputs are of several");
        for (PolarGroup& group : groups) {
            m_options.applyTo(group.driver);
            m_near.addTo(group.driver, m_options.input.import.rateHz);
            if (!isTimed(group.driver)) // a curve's maker has taken a delay out already
                group.driver.timeZeroMs.reset();
        }
        return groups;
    }

    void report(std::span<const Message> errors, std::span<const Message> warnings) {
        printWarnings(warnings);
        std::ranges::for_each(errors, printError);
        m_status = errors.empty() ? m_status : 1;
    }

    CleanOptions m_options;
    Results m_results;
    int m_status = 0;

private:
    void rename(std::vector<Driver>& singles) const {
        for (const auto& [before, after] : m_newNames) {
            const auto found = std::ranges::find(singles, before, &Driver::name);
            if (found == singles.end())
                throw UsageError(fmt::format("--rename: no measurement is named \"{}\"", before));
            found->name = found->measurements.front().name = after;
        }
    }

    std::vector<std::filesystem::path> m_inputs;
    NearOptions m_near;
    std::map<std::string, std::string> m_newNames;
};

class BatchCommand : public SetCommand {
public:
    void declare(Arguments& arguments) override {
        arguments.requiredPath("--out-dir", m_settings.folder, "The folder for the results; it is made if need be");
        std::string extensions;
        for (const Format* format : writtenFormats())
            extensions.append(extensions.empty() ? "" : "|").append(format->extensions.front().substr(1));
        arguments.custom(
            "--format", extensions, [this](const std::string& text) { m_settings.extension = "." + text; },
            Arguments::withDefault("The results' extension", m_settings.extension.substr(1)));
        arguments.flag("--own-windows", m_settings.ownWindows,
                       "Let each file without an angle in its name find its own gate, as clean does");
        arguments.number("--threads", m_settings.threads, {1, 256}, "How many to use (default: one a core)");
        declareSets(arguments);
    }

    bool keepsEachOutput() const override { return true; }

    int run() override {
        m_settings.output = m_options.exported;
        leaveOutEarlierResults(m_settings);
        m_settings.otherInputs = allInputs();
        const Progress progress = terminalProgress();
        std::vector<PolarGroup> groups = readGroups(partOfProgress(progress, 0, 2), m_settings.threads);
        if (groups.empty())
            return m_status;
        printReadings(groups);
        std::vector<Driver*> drivers(groups.size());
        std::ranges::transform(groups, drivers.begin(), [](PolarGroup& group) { return &group.driver; });
        shareTimeZeros(drivers, {}, m_results);

        const BatchReport result = exportSets(std::move(groups), m_settings, m_results, partOfProgress(progress, 1, 2));
        report(result.errors, result.warnings);
        if (result.timeZerosMs.size() <= 1)
            fmt::print("Files written: {}. To keep other drivers in time with them, use --delay {:.6f}\n",
                       result.written.size(), result.timeZerosMs.empty() ? 0 : result.timeZerosMs.front());
        else
            fmt::print("Files written: {}. They have no common time zero; --delay gives them one.\n",
                       result.written.size());
        return m_status;
    }

private:
    /// A misread angle would otherwise show only in the names of the results.
    static void printReadings(std::span<const PolarGroup> groups) {
        for (const PolarGroup& group : groups) {
            for (const Measurement& member : group.driver.measurements) {
                if (isSetMember(member) && group.hasAngles)
                    fmt::print("{}: driver \"{}\", {} {:g} degrees\n", member.name, group.driver.name,
                               nameOf(member.plane), member.angleDeg);
                else if (isSetMember(member))
                    fmt::print("{}: no angle\n", member.name);
            }
        }
    }

    BatchSettings m_settings;
};

class PolarCommand : public SetCommand {
public:
    void declare(Arguments& arguments) override {
        arguments.path("-o,--out", m_mapFile, "Write the directivity map: a column of levels for each angle");
        arguments.path("--cta", m_ctaFile, "Write the CTA-2034 curves");
        arguments.path("--beamwidth", m_beamFile, "Write the -6 dB beamwidth and the directivity index");
        arguments.choice("--bounces", m_bounces, "How early reflections are averaged");
        arguments.number("--at", m_atHz, ExportSettings::frequencyRangeHz,
                         "Print each angle's level at this frequency");
        arguments.flag("--normalise", m_normalise, "Give the map and --at normalised to on-axis");
        declareSets(arguments);
    }

    int run() override {
        if (m_mapFile.empty() && m_ctaFile.empty() && m_beamFile.empty() && !m_atHz)
            throw UsageError("give -o, --cta, --beamwidth or --at");
        checkOutputs({m_mapFile, m_ctaFile, m_beamFile}, allInputs());
        m_options.warnOfChosenCurve();
        const PolarGroup group = onlySet(readGroups({}, 0));
        const ResultSet set = m_results.ofSet(group.driver, m_options.exported, terminalProgress()).value();
        report(set.errors, set.warnings);
        const Directivity absolute = directivityOf(set, m_options.exported);
        const Directivity shown = m_normalise ? normalised(absolute) : absolute;
        if (m_atHz)
            printPolar(shown);
        if (!m_ctaFile.empty()) {
            const Cta2034 curves = cta2034Of(absolute, m_bounces);
            if (curves.onAxis.empty())
                throw Error(curves.warnings.front());
            printWarnings(curves.warnings);
            writeTable(m_ctaFile, cta2034Table(curves));
        }
        if (!m_beamFile.empty()) {
            const DirectivityIndex index = directivityIndexOf(absolute);
            const Table table = beamwidthTable(absolute, index, measuredFromHz(group.driver, set, m_results));
            printWarnings(index.warnings);
            writeTable(m_beamFile, table);
        }
        if (!m_mapFile.empty())
            writeTable(m_mapFile, directivityTable(shown));
        return m_status;
    }

private:
    static PolarGroup onlySet(std::vector<PolarGroup> groups) {
        for (const PolarGroup& group : groups) {
            if (!group.hasAngles)
                printWarnings(std::vector<Message>{{DriverCode::NoAngleInName}}, group.driver.name);
        }
        std::erase_if(groups, [](const PolarGroup& group) { return !group.hasAngles; });
        if (groups.empty())
            throw Error(DriverCode::NoFarField);
        if (groups.size() > 1)
            throw UsageError(fmt::format(R"(the inputs are of several drivers, such as "{}" and "{}")",
                                         groups[0].driver.name, groups[1].driver.name));
        return std::move(groups.front());
    }

    void printPolar(const Directivity& directivity) const {
        if (const Range known{directivity.hz.front(), directivity.hz.back()}; !known.contains(*m_atHz))
            throw Error(BaseCode::OutOfRange, {"--at", *m_atHz, known.lowest, known.highest});
        for (const Plane plane : {Plane::Horizontal, Plane::Vertical}) {
            const std::vector<double> levels = polarLevelsDb(directivity, plane, *m_atHz);
            for (std::size_t i = 0; i < levels.size(); ++i)
                fmt::print("{}\t{:g}\t{:.3f}\n", nameOf(plane), directivity.orbit(plane).anglesDeg[i], levels[i]);
        }
    }

    std::filesystem::path m_mapFile;
    std::filesystem::path m_ctaFile;
    std::filesystem::path m_beamFile;
    BounceAverage m_bounces = BounceAverage::Standard;
    std::optional<double> m_atHz;
    bool m_normalise = false;
};

const bool addedBatch = addCommand<BatchCommand>("batch", "Clean polar sets with one gate and one time zero");
const bool addedPolar = addCommand<PolarCommand>("polar", "Directivity map, polar levels and CTA-2034 curves of a set");

} // namespace
} // namespace rahmonic::cli
