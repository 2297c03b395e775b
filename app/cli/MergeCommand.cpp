// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/CleanOptions.h"
#include "app/cli/Console.h"
#include "app/cli/NearOptions.h"
#include "core/io/Files.h"
#include "core/loudspeaker/driver/NearField.h"
#include "core/loudspeaker/driver/Results.h"

#include <fmt/format.h>

namespace rahmonic::cli {
namespace {

class MergeCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.path("FAR", m_farFile, "The far field: an impulse response, or a curve");
        arguments.requiredPath("-o,--out", m_output, "The merged curve: .frd, .txt or .csv");
        arguments.path("--check", m_checkFile, "Also write near field, far field and their difference side by side");
        m_near.declare(arguments);
        m_options.declare(arguments);
    }

    int run() override {
        checkResultExtension(m_output);
        checkOutputs({m_output, m_checkFile}, m_near.inputsWith(m_options.inputsWith({m_farFile})));
        Driver driver = readDriver(m_farFile, m_options.input.import);
        m_options.applyTo(driver);
        m_near.addTo(driver, m_options.input.import.rateHz);

        Results results;
        const Result result = results.ofMain(driver, Bass::Spliced, m_options.exported);
        printWarnings(result.warnings, toUtf8(m_farFile));
        const MergeInput input = results.mergeInputOf(driver, m_options.exported);
        if (!m_checkFile.empty())
            writeTable(m_checkFile, mergeTable(input, merge(input, driver.splice)));
        printWarnings(exportResult(m_output, result, m_options.exported));
        for (const std::string& note : result.notes)
            fmt::print("{}\n", note);
        if (input.limitHz)
            fmt::print("The near field holds up to {:.0f} Hz\n", *input.limitHz);
        return 0;
    }

private:
    std::filesystem::path m_farFile;
    std::filesystem::path m_output;
    std::filesystem::path m_checkFile;
    NearOptions m_near;
    CleanOptions m_options;
};

const bool addedMerge = addCommand<MergeCommand>("merge", "Splice the near field of cone and port to a far field");

} // namespace
} // namespace rahmonic::cli
