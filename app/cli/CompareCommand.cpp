// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/CleanOptions.h"
#include "app/cli/Console.h"
#include "core/io/Files.h"
#include "core/loudspeaker/driver/Combination.h"
#include "core/loudspeaker/driver/Results.h"

#include <fmt/format.h>

#include <map>

namespace rahmonic::cli {
namespace {

class CompareCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.paths("IN", m_inputs, "Impulse responses, each cleaned by itself, or curves");
        arguments.requiredPath("-o,--out", m_output, "The result: .frd, .txt or .csv");
        arguments.choice("--operation", m_operation, "The ratio is the difference in dB");
        arguments.custom("--gain", "N:DB", numbered(m_gainsDb, Driver::offsetRangeDb), "Add dB to input N, from 1");
        arguments.custom("--shift", "N:MS", numbered(m_shiftsMs, Driver::delayRangeMs), "Delay input N");
        arguments.custom(
            "--flip", "N", [this](const std::string& text) { m_flips[inputNumber(text)] = true; }, "Invert input N");
        m_options.declare(arguments);
    }

    int run() override {
        checkResultExtension(m_output);
        checkOutputs({m_output}, m_options.inputsWith(m_inputs));
        if (m_inputs.size() < std::max<std::size_t>(2, m_highestNumber))
            throw UsageError(fmt::format("that needs {} inputs", std::max<std::size_t>(2, m_highestNumber)));
        Results results;
        std::vector<Driver> drivers;
        std::optional<double> earliestMs;
        for (const std::filesystem::path& file : m_inputs) {
            Driver& driver = drivers.emplace_back(readDriver(file, m_options.input.import));
            m_options.applyTo(driver);
            driver.offsetDb += m_gainsDb[drivers.size()];
            driver.delayMs += m_shiftsMs[drivers.size()];
            driver.inverted = driver.inverted != m_flips[drivers.size()];
            if (const std::optional<double> ms = results.arrivalMs(driver))
                earliestMs = std::min(*ms, earliestMs.value_or(HUGE_VAL));
        }
        // Impulse responses that are named for one sum share a time axis. A curve beside them has had its time zero
        // taken out already.
        std::vector<Result> parts;
        for (Driver& driver : drivers) {
            if (earliestMs)
                driver.timeZeroMs = isTimed(driver) ? driver.timeZeroMs.value_or(*earliestMs) : 0;
            Result& part = parts.emplace_back(results.ofMain(driver));
            printWarnings(std::exchange(part.warnings, {}), part.measurement.source);
        }
        const Result result =
            combinedResult({std::string(nameOf(m_operation)), m_operation}, parts, m_options.exported);
        printWarnings(result.warnings);
        printWarnings(exportResult(m_output, result, m_options.exported));
        return 0;
    }

private:
    std::size_t inputNumber(const std::string& text) {
        const double number = parseNumber(text, {1, 1000});
        if (number != std::floor(number))
            throw UsageError(fmt::format("{} is not a whole number", text));
        m_highestNumber = std::max(m_highestNumber, static_cast<std::size_t>(number));
        return static_cast<std::size_t>(number);
    }

    std::function<void(const std::string&)> numbered(std::map<std::size_t, double>& values, Range range) {
        return [this, &values, range](const std::string& text) {
            const auto sides = sidesOf(text, ':', "N:VALUE");
            values[inputNumber(sides.first)] = parseNumber(sides.second, range);
        };
    }

    std::vector<std::filesystem::path> m_inputs;
    std::filesystem::path m_output;
    CurveOperation m_operation = CurveOperation::Sum;
    std::map<std::size_t, double> m_gainsDb;
    std::map<std::size_t, double> m_shiftsMs;
    std::map<std::size_t, bool> m_flips;
    std::size_t m_highestNumber = 0;
    CleanOptions m_options;
};

const bool addedCompare = addCommand<CompareCommand>("compare", "Sum, difference, ratio or average of responses");

} // namespace
} // namespace rahmonic::cli
