// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/Console.h"
#include "app/cli/EffectOutput.h"
#include "core/vocoder/lifter/EchoSearch.h"
#include "core/vocoder/lifter/LifterTables.h"
#include "core/vocoder/lifter/SourceFilter.h"
#include "core/vocoder/view/Cepstrogram.h"

#include <fmt/format.h>

namespace rahmonic::cli {
namespace {

class LifterCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.path("IN", m_input, "A sound");
        m_output.declare(arguments);
        arguments.custom(
            "--lifter", "MS[:WIDTH_MS]", [this](const std::string& text) { addLifter(text); },
            Arguments::withDefault(
                "Remove the echo or comb there; repeatable. Without a width, it moves to the nearest "
                "spike",
                "one on each echo that is found"));
        arguments.custom(
            "--learn-from", "START:END", [this](const std::string& text) { setPassage(text); },
            Arguments::withDefault("Take the cepstrum of these seconds", "the whole sound"));
        arguments.choice("--keep", m_settings.keeps, "The sound without its echoes, or a voice's source or filter");
        arguments.number("--cutoff", m_settings, &LifterSettings::cutoffMs,
                         "The quefrency in ms between filter and source");
        arguments.path("--echoes", m_echoes, "Write the echoes that were removed as text");
        arguments.path("--cepstrum", m_cepstrum, "Write the cepstrum of input and result as text, to one second");
        arguments.path("--spectrum", m_spectrum, "Write their spectra and the echoes' comb as text");
        arguments.path("--cepstrogram", m_cepstrogram, "Write the cepstra of the input's frames as text");
        m_reading.declare(arguments);
    }

    int run() override {
        refuseIdleOptions();
        m_output.check({m_input}, {m_echoes, m_cepstrum, m_spectrum, m_cepstrogram});
        const Sound sound = m_reading.sound(m_input);
        const Sound result = naming(toUtf8(m_input), [&] {
            return m_output.finished(sound, m_settings.keeps == LifterKeeps::Direct ? direct(sound) : split(sound));
        });
        if (!m_cepstrogram.empty()) {
            const std::size_t channel = loudestTrack(sound);
            Table table = cepstrogramTable(sound.channels[channel], sound.rateHz, {0, sound.seconds()}, defaultFrameMs);
            if (sound.channels.size() > 1)
                table.comments.push_back(fmt::format("Channel {}, the loudest", channel + 1));
            writeTable(m_cepstrogram, table);
        }
        m_output.write(result);
        return 0;
    }

private:
    struct WantedLifter {
        double positionMs = 0;
        std::optional<double> widthMs = {};
    };

    void addLifter(const std::string& text) {
        if (text.find(':') == std::string::npos) {
            m_wanted.push_back({parseNumber(text, EchoLifter::positionRangeMs)});
        } else {
            const auto [positionMs, widthMs] =
                parsePair(text, "MS:WIDTH_MS", EchoLifter::positionRangeMs, EchoLifter::widthRangeMs);
            m_wanted.push_back({positionMs, widthMs});
        }
    }

    void setPassage(const std::string& text) {
        const auto [start, end] =
            parsePair(text, "START:END", LifterPassage::timeRangeSeconds, LifterPassage::timeRangeSeconds);
        if (end <= start)
            throw UsageError("START must lie before END");
        m_settings.passage = LifterPassage{start, end};
    }

    void refuseIdleOptions() const {
        if (m_settings.keeps == LifterKeeps::Direct) {
            if (given("--cutoff"))
                throw UsageError("--cutoff needs --keep source or --keep filter");
            return;
        }
        for (const char* option : {"--lifter", "--learn-from", "--echoes", "--cepstrum", "--spectrum"}) {
            if (given(option))
                throw UsageError(fmt::format("{} is about echoes, and does not go with --keep {}", option,
                                             nameOf(m_settings.keeps)));
        }
    }

    Sound split(const Sound& sound) const {
        printWarnings(sourceOrFilterNotes(sound, m_settings), toUtf8(m_input));
        return sourceOrFilter(sound, m_settings, terminalProgress()).value();
    }

    Sound direct(const Sound& sound) {
        const SoundCepstrum cepstrum = editedCepstrum(sound, m_settings, terminalProgress()).value();
        for (const auto& [ms, widthMs] : m_wanted) {
            const double reachMs = std::min(2.0, ms / 20);
            std::vector<EchoLifter>& lifters = m_settings.lifters ? *m_settings.lifters : m_settings.lifters.emplace();
            lifters.push_back(widthMs ? EchoLifter{ms, *widthMs}
                                      : lifterOnSpike(cepstrum, {ms - reachMs, ms + reachMs}));
        }
        const EchoRemoval removal = learnEchoes(sound, cepstrum, m_settings).value();
        printWarnings(removal.notes, toUtf8(m_input));
        for (const EchoLifter& lifter : removal.lifters) {
            if (const std::optional<EchoFacts> facts = removal.factsOf(lifter))
                fmt::print("echo at {:.2f} ms, {:+.1f} dB: --lifter {:g}:{:g}\n", facts->delayMs, facts->levelDb,
                           lifter.positionMs, lifter.widthMs);
        }
        Sound result = withoutEchoes(sound, removal);
        writeTables(cepstrum, removal, result);
        return result;
    }

    void writeTables(const SoundCepstrum& cepstrum, const EchoRemoval& removal, const Sound& result) const {
        if (!m_echoes.empty())
            writeTable(m_echoes, echoTable(removal));
        if (m_cepstrum.empty() && m_spectrum.empty())
            return;
        const SoundCepstrum after = cepstrumOf(result, cepstrum.frames).value();
        if (!m_cepstrum.empty())
            writeTable(m_cepstrum, soundCepstrumTable(cepstrum, after));
        if (!m_spectrum.empty())
            writeTable(m_spectrum, soundSpectrumTable(cepstrum, after, removal));
    }

    std::filesystem::path m_input;
    std::filesystem::path m_echoes;
    std::filesystem::path m_cepstrum;
    std::filesystem::path m_spectrum;
    std::filesystem::path m_cepstrogram;
    InputOptions m_reading;
    EffectOutput m_output;
    LifterSettings m_settings;
    std::vector<WantedLifter> m_wanted;
};

const bool addedLifter =
    addCommand<LifterCommand>("lifter", "Remove a sound's echoes, or split a voice into source and filter");

} // namespace
} // namespace rahmonic::cli
