// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/Console.h"
#include "app/cli/InputOptions.h"
#include "core/audio/Device.h"
#include "core/audio/Recorder.h"
#include "core/export/ResultExport.h"
#include "core/io/Files.h"
#include "core/io/Limits.h"
#include "core/io/Text.h"
#include "core/measure/ClockDrift.h"
#include "core/measure/Distortion.h"
#include "core/measure/MeasureCode.h"
#include "core/measure/Take.h"

#include "core/io/Formats.h"
#include "core/loudspeaker/driver/Results.h"
#include <fmt/format.h>

namespace rahmonic::cli {
namespace {

void declareSweep(Arguments& arguments, SweepSettings& settings, double& rateHz) {
    arguments.number("--rate", rateHz, limits::rateHz, "Sample rate in Hz");
    arguments.number("--lowest", settings, &SweepSettings::lowestHz,
                     "Below this many Hz the drive falls by 12 dB an octave; raise it for a tweeter");
    arguments.number("--highest", settings, &SweepSettings::highestHz,
                     "Above this many Hz the drive fades out within half an octave (default: none)");
    arguments.number("--seconds", settings, &SweepSettings::seconds, "The sweep's length");
    arguments.number("--level", settings, &SweepSettings::levelDb, "Peak level in dB FS");
}

void declareDrift(Arguments& arguments, std::optional<double>& driftPpm) {
    arguments.number("--drift", driftPpm, driftRangePpm,
                     "How many ppm faster the recorder's clock runs than the player's (default: as the marks show)");
}

void printTiming(const Deconvolved& result) {
    if (result.driftPpm)
        fmt::print("A clock drift of {:+.2f} ppm was taken out.\n", std::round(100 * *result.driftPpm) / 100 + 0.0);
    else if (result.timeReference == TimeReference::None)
        fmt::print("There are no timing marks. The phase holds only if player and recorder share a clock.\n");
    if (result.timeReference == TimeReference::Acoustic)
        fmt::print("Time zero is the arrival of the reference's sound.\n");
}

/// Where a deconvolved response and its quality go.
struct ResponseOutput {
    std::filesystem::path file;
    std::filesystem::path qualityFile;
    std::filesystem::path distortionFile;
    DistortionUnit distortionUnit = DistortionUnit::Db;
    ExportSettings settings;
    std::optional<double> delayMs;

    void declare(Arguments& arguments) {
        arguments.path("--quality", qualityFile, "Also write level, noise and harmonics 2 to 5 by frequency");
        arguments.path("--distortion", distortionFile, "Also write THD and harmonics 2 to 5 against the fundamental");
        arguments.choice("--distortion-unit", distortionUnit, "The unit of that file");
        arguments.choice("--curve", settings.curve, "What a text file holds");
        arguments.number("--delay", delayMs, CleanSettings::markerRangeMs,
                         "The delay in ms to take out of a text file's phase (default: the arrival)");
    }

    void check(const std::vector<std::filesystem::path>& inputs) const {
        checkResultExtension(file);
        checkOutputs({file, qualityFile, distortionFile}, inputs);
    }

    void write(Deconvolved result, const std::string& source) const {
        printWarnings(result.warnings, source);
        const Measurement measurement{.name = toUtf8(pathFromUtf8(source).stem()),
                                      .source = source,
                                      .impulse = std::make_shared<const ImpulseResponse>(std::move(result.response))};
        const Result exported =
            Results().ofMain({.clean = {Method::None}, .measurements = {measurement}, .timeZeroMs = delayMs});
        if (!distortionFile.empty())
            writeTable(distortionFile, distortionTable(result.quality, distortionUnit));
        if (!qualityFile.empty()) {
            if (result.quality.harmonicsDb.empty())
                printWarnings(std::vector<Message>{{MeasureCode::NotAnExponentialSweep}});
            writeTable(qualityFile, qualityTable(result.quality));
        }
        printWarnings(exportResult(file, exported, settings));
        fmt::print("The sound arrives at {:.3f} ms. The stimulus covers {:.0f} to {:.0f} Hz.\n",
                   exported.cleaned->arrivalMs, result.coveredHz.lowest, result.coveredHz.highest);
        printTiming(result);
        if (result.timeReference != TimeReference::None && !delayMs && formatOf(file)->written == Written::Table)
            fmt::print("This file's phase has its own arrival taken out. To keep the timing between drivers, give them "
                       "all the same --delay.\n");
    }
};

class SweepCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        m_output.declare(arguments);
        declareSweep(arguments, m_settings, m_rateHz);
        arguments.flag("--timing-marks", m_marks,
                       "Add chirps before and after the sweep, which show the drift of a recorder with its own clock");
        arguments.number("--reference-output", m_referenceChannel, {1, 2},
                         "Write two channels, with the marks on this one, for a loudspeaker that sets time zero");
    }

    int run() override {
        m_output.check({});
        const Wiring wiring{.referenceOutput = m_referenceChannel, .timingMarks = m_marks};
        m_output.write(soundOf(markedSweep(m_settings, wiring.markSource(), m_rateHz), m_referenceChannel.value_or(2)));
        return 0;
    }

private:
    SoundOutput m_output;
    SweepSettings m_settings;
    double m_rateHz = 48000;
    bool m_marks = false;
    std::optional<int> m_referenceChannel;
};

class DeconvolveCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.path("RECORDING", m_recordingFile, "What the microphone picked up");
        arguments.path("STIMULUS", m_stimulusFile, "What was played: a sweep, or any other broadband signal");
        arguments.requiredPath("-o,--out", m_output.file, "The response: .wav, .pir, .mat, .frd, .txt or .csv");
        arguments.number("--stimulus-channel", m_stimulusChannel, Wiring::channelRange,
                         "The channel of the stimulus, from 1 (default: the loudest)");
        arguments.number("--loopback", m_options.loopback, Wiring::channelRange,
                         "The recording's channel that holds a loopback, which then sets time zero");
        arguments.number("--lead", m_options.deconvolve, &DeconvolveSettings::leadMs,
                         "How many ms to keep before time zero");
        arguments.number("--length", m_options.deconvolve, &DeconvolveSettings::lengthMs,
                         "How many ms to keep after the arrival");
        declareDrift(arguments, m_options.driftPpm);
        arguments.flag("--force", m_options.force, "Only warn of a recording that clips or has a gap");
        m_output.declare(arguments);
        m_input.declare(arguments);
    }

    int run() override {
        m_output.check({m_recordingFile, m_stimulusFile});
        m_options.microphone = std::exchange(m_input.import.channel, std::nullopt);
        if (m_options.loopback && m_options.loopback == m_options.microphone)
            throw UsageError("--loopback and --channel name the same channel");
        const Sound recording = m_input.sound(m_recordingFile);
        const Sound played = InputOptions{{.rateHz = m_input.import.rateHz}}.sound(m_stimulusFile);
        const Stimulus stimulus = naming(toUtf8(m_stimulusFile), [&] { return stimulusIn(played, m_stimulusChannel); });
        const std::string source = toUtf8(m_recordingFile);
        m_output.write(naming(source, [&] { return analyseRecording(recording, stimulus, m_options); }), source);
        return 0;
    }

private:
    std::filesystem::path m_recordingFile;
    std::filesystem::path m_stimulusFile;
    std::optional<int> m_stimulusChannel;
    RecordingOptions m_options;
    InputOptions m_input;
    ResponseOutput m_output;
};

class MeasureCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        const auto into = [](std::string& target) { return [&target](const std::string& text) { target = text; }; };
        arguments.path("-o,--out", m_output.file, "The response: .wav, .pir, .mat, .frd, .txt or .csv");
        arguments.flag("--list", m_list, "List the sound devices, and play nothing");
        arguments.flag("--check", m_check, "Play a sweep of one second, and print the input's peak level");
        arguments.custom("--output-device", "NAME", into(m_wiring.outputDevice), "As --list names it");
        arguments.custom("--input-device", "NAME", into(m_wiring.inputDevice), "As --list names it");
        arguments.number("--output-channel", m_wiring, &Wiring::outputChannel, "To the loudspeaker");
        arguments.number("--input-channel", m_wiring, &Wiring::inputChannel, "From the microphone");
        arguments.number("--loopback", m_wiring, &Wiring::loopbackInput, "The input of the timing reference");
        arguments.number("--loopback-output", m_wiring, &Wiring::loopbackOutput,
                         "An output that also plays the sweep, for the loopback");
        arguments.number("--reference-output", m_wiring, &Wiring::referenceOutput,
                         "The output of a loudspeaker that stays in place, plays the timing marks and sets time zero");
        arguments.flag("--timing-marks", m_marks, "Play timing marks, as is the default without a loopback");
        arguments.flag("--no-timing-marks", m_noMarks, "Play the sweep alone, where input and output share a clock");
        declareDrift(arguments, m_driftPpm);
        arguments.number("--buffer", m_wiring, &Wiring::bufferMs, "The device's buffer in ms");
        declareSweep(arguments, m_sweep, m_wiring.rateHz);
        arguments.number("--repeats", m_sweep, &SweepSettings::repeats, "Sweeps to average");
        m_output.declare(arguments);
    }

    /// What was recorded cannot be had again.
    bool keepsEachOutput() const override { return true; }

    int run() override {
        if (int(m_list) + int(m_check) + int(!m_output.file.empty()) != 1)
            throw UsageError("give one of -o, --check and --list");
        if (m_wiring.loopbackOutput && !m_wiring.loopbackInput)
            throw UsageError("--loopback-output needs --loopback");
        if (m_noMarks && (m_marks || m_wiring.referenceOutput))
            throw UsageError("--no-timing-marks excludes --timing-marks and --reference-output");
        if (m_list)
            return list();
        if (!m_check)
            m_output.check({});
        std::vector<Message> warnings;
        m_wiring = workableWiring(m_wiring, warnings);
        printWarnings(warnings);
        m_wiring.timingMarks = !m_check && (m_marks || !(m_noMarks || m_driftPpm || m_wiring.loopbackInput));
        if (m_check)
            return checkLevel();
        const Stimulus stimulus = stimulusFor(m_sweep, m_wiring);
        const Recording take = recordTake(stimulus, m_wiring, terminalProgress()).value();
        m_output.write(analyseTake(take, stimulus, m_driftPpm), "sweep");
        return 0;
    }

private:
    static int list() {
        for (const AudioDevice& device : audioDevices())
            fmt::print("{}\t{} in\t{} out\n", singleLine(device.name), device.inputChannels, device.outputChannels);
        return 0;
    }

    int checkLevel() const {
        const Recording take = recordTake(stimulusFor(levelCheckOf(m_sweep), m_wiring), m_wiring).value();
        if (take.dropouts > 0)
            throw Error(MeasureCode::DeviceDropouts, {take.dropouts});
        const auto print = [](std::string_view name, const InputLevel& level) {
            fmt::print("{}: {:.1f} dB FS, {}\n", name, level.peakDb, nameOf(level.verdict));
        };
        print("microphone", inputLevelOf(take.microphone));
        if (!take.loopback.empty())
            print("loopback", inputLevelOf(take.loopback));
        return 0;
    }

    bool m_list = false;
    bool m_check = false;
    bool m_marks = false;
    bool m_noMarks = false;
    std::optional<double> m_driftPpm;
    SweepSettings m_sweep;
    Wiring m_wiring;
    ResponseOutput m_output;
};

const bool addedSweep = addCommand<SweepCommand>("sweep", "Write a measuring sweep, to play and record elsewhere");
const bool addedDeconvolve =
    addCommand<DeconvolveCommand>("deconvolve", "Get the impulse response from a recording and its stimulus");
const bool addedMeasure = addCommand<MeasureCommand>("measure", "Play a sweep and record the impulse response");

} // namespace
} // namespace rahmonic::cli
