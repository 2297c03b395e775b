// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/Console.h"
#include "app/cli/EffectOutput.h"
#include "core/vocoder/additive/Additive.h"
#include "core/vocoder/additive/EnvelopeExport.h"

#include <fmt/format.h>

namespace rahmonic::cli {
namespace {

int parseBankChannel(const std::string& text) {
    const double channel = parseNumber(text, AdditiveSettings::channelRange);
    if (channel != std::round(channel))
        throw UsageError(text + " is not a whole number");
    return static_cast<int>(channel);
}

/// From a list such as "1,3,5-8".
void appendBankChannels(std::vector<int>& channels, const std::string& list) {
    for (std::size_t start = 0; start <= list.size();) {
        const std::string item = list.substr(start, list.find(',', start) - start);
        const std::size_t dash = item.find('-', 1);
        const int first = parseBankChannel(item.substr(0, dash));
        const int last = dash == std::string::npos ? first : parseBankChannel(item.substr(dash + 1));
        if (last < first)
            throw UsageError(item + " runs backwards");
        for (int channel = first; channel <= last; ++channel)
            channels.push_back(channel);
        start += item.size() + 1;
    }
}

class AdditiveCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.path("IN", m_input, "A sound");
        m_output.declare(arguments);
        declareAnalysis(arguments);
        // Without either there is no compression, so their settings' defaults are not the command's.
        arguments.number("--ratio", m_ratio, rangeOf(m_settings, m_settings.ratio),
                         "Compress to this many samples for each stored number");
        arguments.number("--tolerance", m_toleranceDb, rangeOf(m_settings, m_settings.toleranceDb),
                         "Or compress to this error, in dB re the largest amplitude");
        arguments.choice("--angle", m_settings.angle, "What is stored beside the amplitude");
        arguments.choice("--synthesis", m_settings.synthesis, "Overlap-add needs the uniform bank");
        arguments.custom(
            "--solo", "LIST", [this](const std::string& list) { appendBankChannels(m_settings.soloed, list); },
            "Only these channels of the bank, such as 1,3,5-8");
        arguments.custom(
            "--mute", "LIST", [this](const std::string& list) { appendBankChannels(m_settings.muted, list); },
            "Without these channels of the bank");
        arguments.flag("--residual", m_settings.residual, "Write the input minus the resynthesis");
        arguments.path("--table", m_table, "Write the envelopes or their breakpoints as text");
        m_reading.declare(arguments);
    }

    int run() override {
        settleOptions();
        m_output.check({m_input}, {m_table});
        const Sound sound = m_reading.sound(m_input);
        const AdditiveModel model =
            naming(toUtf8(m_input), [&] { return AdditiveModel::make(sound, m_settings, terminalProgress()).value(); });
        Resynthesis resynthesis = resynthesise(model, terminalProgress()).value();
        const AdditiveFigures figures = figuresOf(model, resynthesis);
        printWarnings(additiveWarnings(model.bank(), m_settings, figures), toUtf8(m_input));
        const Sound result = naming(
            toUtf8(m_input), [&] { return m_output.finished(sound, additiveOutput(model, std::move(resynthesis))); });
        if (!m_table.empty())
            writeEnvelopes(m_table, tableStyleFor(m_table), model, terminalProgress());
        m_output.write(result);
        fmt::print(
            "{} of {} channels, {:.2f} Hz apart; ratio {:.2f}:1; waveform SNR {:.1f} dB; spectral SNR {:.1f} dB\n",
            figures.channelsKept, figures.channels, model.bank().spacingHz(), figures.ratio, figures.waveformSnrDb,
            figures.spectralSnrDb);
        return 0;
    }

private:
    void declareAnalysis(Arguments& arguments) {
        arguments.choice("--bank", m_settings.bank, "A matched bank suits one note, and --pitch selects it");
        arguments.number("--size", m_settings, &AdditiveSettings::size, "The uniform bank's window in samples, even");
        arguments.number("--pitch", m_settings, &AdditiveSettings::pitchHz,
                         Arguments::withDefault("The matched bank's spacing in Hz", "the note's mean pitch"));
        arguments.number(
            "--periods", m_settings, &AdditiveSettings::periods,
            Arguments::withDefault("The matched bank's window",
                                   fmt::format("{}, and {} with compression", AdditiveSettings::usualPeriods,
                                               AdditiveSettings::compressedPeriods)));
        arguments.number("--hop", m_settings, &AdditiveSettings::hop,
                         Arguments::withDefault("Samples between envelope points", "it suits the window"));
        arguments.choice("--detector", m_settings.detector, "How amplitudes are measured");
        arguments.number("--prune", m_settings, &AdditiveSettings::pruneDb,
                         fmt::format("Drop channels with less energy, in dB re the strongest; {:g} keeps all",
                                     AdditiveSettings::pruneRangeDb.lowest));
    }

    /// An option that would have no effect is a mistake, which the user should hear of.
    void settleOptions() {
        if (m_ratio && m_toleranceDb)
            throw UsageError("give either --ratio or --tolerance");
        if (m_ratio || m_toleranceDb)
            m_settings.compression = m_ratio ? Compression::Ratio : Compression::Tolerance;
        m_settings.ratio = m_ratio.value_or(m_settings.ratio);
        m_settings.toleranceDb = m_toleranceDb.value_or(m_settings.toleranceDb);
        if (m_settings.pitchHz && !given("--bank"))
            m_settings.bank = Bank::Matched;
        if (m_settings.bank == Bank::Uniform && (m_settings.pitchHz || m_settings.periods))
            throw UsageError("--pitch and --periods need the matched bank");
        if (m_settings.bank == Bank::Matched &&
            (given("--size") || m_settings.synthesis == AdditiveSynthesis::OverlapAdd))
            throw UsageError("--size and --synthesis overlap-add need the uniform bank");
        if (m_settings.size % 2 != 0)
            throw UsageError("--size must be even");
    }

    std::filesystem::path m_input;
    std::filesystem::path m_table;
    InputOptions m_reading;
    EffectOutput m_output;
    AdditiveSettings m_settings;

    std::optional<double> m_ratio;
    std::optional<double> m_toleranceDb;
};

const bool addedAdditive =
    addCommand<AdditiveCommand>("additive", "Phase vocoder: take a sound apart into envelopes, and resynthesise it");

} // namespace
} // namespace rahmonic::cli
