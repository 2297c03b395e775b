// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/Console.h"
#include "app/cli/EffectOutput.h"
#include "core/vocoder/stretch/Stretch.h"
#include <fmt/format.h>

namespace rahmonic::cli {
namespace {

class StretchCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.path("IN", m_input, "A sound");
        m_output.declare(arguments);
        arguments.number("--factor", m_settings, &StretchSettings::factor, "The output's length over the input's");
        arguments.number("--semitones", m_settings, &StretchSettings::semitones, "The pitch shift");
        arguments.number(
            "--size", m_settings, &StretchSettings::size,
            Arguments::withDefault("The window in samples, a multiple of 4",
                                   fmt::format("about {:.0f} ms", 1000 * StretchSettings::usualWindowSeconds)));
        arguments.onOrOff("--locking", m_settings.lockPhases, "Turn each partial's bins together");
        arguments.onOrOff("--transients", m_settings.keepTransients, "Pass attacks unstretched");
        arguments.onOrOff("--formants", m_settings.keepFormants, "Keep the formants in a pitch shift");
        arguments.onOrOff("--harmonic-envelope", m_settings.harmonicEnvelope,
                          "Find those formants from a voice's harmonics, not from the cepstrum");
        m_reading.declare(arguments);
    }

    int run() override {
        if (m_settings.size.value_or(0) % 4 != 0)
            throw UsageError("--size must be a multiple of 4");
        if (!m_settings.harmonicEnvelope && !m_settings.keepFormants)
            warnOfNoEffect("--harmonic-envelope", "--formants on");

        m_output.check({m_input});
        const Sound sound = m_reading.sound(m_input);
        const Sound result = naming(toUtf8(m_input), [&] {
            return m_output.finished(sound, renderStretch(sound, m_settings, terminalProgress()).value());
        });
        m_output.write(result);
        return 0;
    }

private:
    std::filesystem::path m_input;
    InputOptions m_reading;
    EffectOutput m_output;
    StretchSettings m_settings{.harmonicEnvelope = true};
};

const bool addedStretch = addCommand<StretchCommand>("stretch", "Change a sound's length and pitch independently");

} // namespace
} // namespace rahmonic::cli
