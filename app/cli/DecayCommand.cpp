// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/CleanOptions.h"
#include "app/cli/Console.h"
#include "core/io/Files.h"
#include "core/loudspeaker/driver/Decay.h"
#include "core/loudspeaker/driver/Results.h"

namespace rahmonic::cli {
namespace {

class DecayCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.path("IN", m_input, "An impulse response");
        arguments.requiredPath("-o,--out", m_output, "A table with a column of levels for each time");
        arguments.number("--duration", m_settings, &DecaySettings::durationMs,
                         "How many ms after the arrival to follow (default: the gate, 20 at most)");
        arguments.number("--rise", m_settings, &DecaySettings::riseMs, "Each slice's rise in ms");
        arguments.number("--slices", m_settings, &DecaySettings::slices, "How many");
        m_options.declare(arguments);
    }

    int run() override {
        checkOutputs({m_output}, m_options.inputsWith({m_input}));
        m_options.warnOfChosenCurve();
        Driver driver = readDriver(m_input, m_options.input.import);
        m_options.applyTo(driver);
        const Result result = Results().ofMain(driver);
        printWarnings(result.warnings, toUtf8(m_input));
        writeTable(m_output, decayTable(naming(toUtf8(m_input),
                                               [&] { return decayOf(result, m_settings, m_options.exported); })));
        return 0;
    }

private:
    std::filesystem::path m_input;
    std::filesystem::path m_output;
    DecaySettings m_settings;
    CleanOptions m_options;
};

const bool addedDecay = addCommand<DecayCommand>("decay", "Cumulative spectral decay of the cleaned response");

} // namespace
} // namespace rahmonic::cli
