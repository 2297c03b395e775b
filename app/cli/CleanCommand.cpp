// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/CleanOptions.h"
#include "app/cli/Console.h"
#include "app/cli/PlotFile.h"
#include "core/export/ResultPlot.h"
#include "core/io/Files.h"
#include "core/loudspeaker/response/LoudspeakerCode.h"

#include "core/export/FitText.h"
#include "core/loudspeaker/driver/Results.h"
#include <fmt/format.h>

namespace rahmonic::cli {
namespace {

class CleanCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.paths("IN", m_inputs, "An impulse response, or several of one loudspeaker at several distances");
        arguments.requiredPath("-o,--out", m_output, "The result: .frd, .txt, .csv, .wav, .pir or .mat");
        arguments.path("--band", m_bandFile, "Also write the 95 % uncertainty interval: Hz, low dB, high dB");
        arguments.path("--plot", m_plotFile, "Also draw the result: .svg, .png or .pdf");
        arguments.path("--report", m_reportFile, "Also write what the fit decided, as JSON");
        m_options.declare(arguments);
    }

    int run() override {
        checkFiles();
        ImportOptions asImpulse = m_options.input.import;
        asImpulse.kind = FileKind::Impulse;
        Driver driver = readDriver(m_inputs.front(), asImpulse);
        for (const std::filesystem::path& file : std::span(m_inputs).subspan(1))
            driver.measurements.push_back(readDriver(file, asImpulse).measurements.front());
        m_options.applyTo(driver);

        const Result result = Results().ofMain(driver);
        printWarnings(result.warnings, result.measurement.source);
        if (driver.statedSpl && !result.adjustment.splOffsetDb)
            fmt::print(stderr, "warning: --spl had no effect; no file states the level, so give --spl-offset\n");

        write(result);
        if (!driver.timeZeroMs)
            fmt::print("To keep other drivers in time with this one, clean them with --delay {:.6f}\n",
                       result.adjustment.referenceDelayMs);
        return 0;
    }

private:
    void checkFiles() const {
        checkResultExtension(m_output);
        if (!m_plotFile.empty())
            checkPlotExtension(m_plotFile);
        checkOutputs({m_output, m_bandFile, m_plotFile, m_reportFile}, m_options.inputsWith(m_inputs));
    }

    /// OUT comes last, so that no failure follows its replacement.
    void write(const Result& result) const {
        if (!m_bandFile.empty())
            writeBand(result);
        if (!m_plotFile.empty())
            naming(toUtf8(m_plotFile), [&] { writePlot(m_plotFile, resultPlotSvg(result, m_options.exported)); });
        if (!m_reportFile.empty())
            writeFile(m_reportFile, reportJsonOf(result));
        printWarnings(exportResult(m_output, result, m_options.exported));
    }

    void writeBand(const Result& result) const {
        ExportSettings settings = m_options.exported;
        settings.curve = ExportedCurve::Band;
        if (hasBand(result, settings.stage))
            naming(toUtf8(m_bandFile), [&] { writeTable(m_bandFile, exportedTable(result, settings)); });
        else
            printWarnings(std::vector<Message>{{LoudspeakerCode::NoBand}}, toUtf8(m_bandFile));
    }

    std::vector<std::filesystem::path> m_inputs;
    std::filesystem::path m_output;
    std::filesystem::path m_bandFile;
    std::filesystem::path m_plotFile;
    std::filesystem::path m_reportFile;
    CleanOptions m_options;
};

const bool addedClean = addCommand<CleanCommand>("clean", "Remove the reflections from a loudspeaker measurement");

} // namespace
} // namespace rahmonic::cli
