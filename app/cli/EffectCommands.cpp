// SPDX-License-Identifier: GPL-3.0-or-later
// The commands "vocode" and "stamp".
#include "app/cli/CarrierOptions.h"
#include "app/cli/Console.h"
#include "app/cli/EffectOutput.h"
#include "core/vocoder/Effect.h"
#include "core/vocoder/channel/Presets.h"
#include "core/vocoder/channel/PureData.h"
#include "core/vocoder/common/ChannelCode.h"
#include "core/vocoder/common/Pitch.h"
#include "core/vocoder/stamp/StampFrame.h"
#include "core/vocoder/view/Frame.h"

#include <fmt/format.h>

namespace rahmonic::cli {
namespace {

using std::filesystem::path;

constexpr Range frameTimeRangeSeconds{0, 1e6};

void warnOfIdleOption(std::string_view option, std::string_view reason) {
    fmt::print(stderr, "warning: {} has no effect: {}\n", option, reason);
}

/// What both commands take.
class EffectCommand : public Command {
protected:
    void declareShared(Arguments& arguments) {
        m_output.declare(arguments);
        m_input.declare(arguments);
        m_carrier.declareTuning(arguments);
        arguments.number(
            "--frame", m_frameSeconds, frameTimeRangeSeconds,
            Arguments::withDefault("Time in seconds of the frame that tables describe", "the middle of the sound"));
    }

    Probe load(const std::vector<path>& otherOutputs) const {
        m_output.check({m_inputFile, m_carrier.file, m_carrier.curveFile, m_carrier.midiFile}, otherOutputs);
        const auto sound = std::make_shared<const Sound>(m_input.sound(m_inputFile));
        if (m_frameSeconds > sound->seconds())
            throw Error({ChannelCode::FrameOutsideSound, {*m_frameSeconds, sound->seconds()}, toUtf8(m_inputFile)});
        return {sound, m_carrier.load(m_input, sound->rateHz)};
    }

    Sound rendered(const Probe& job, const EffectSettings& settings) const {
        return naming(toUtf8(m_inputFile), [&] {
            return m_output.finished(*job.input,
                                     *render(*job.input, Effect{settings, job.carrier}, terminalProgress()));
        });
    }

    static void warnOfMelody(const Probe& job, const Melody& melody) {
        const double end = job.input->seconds();
        if (!melody.notes.empty() && melody.notes.front().startSeconds >= end)
            warnOfIdleOption("the melody", fmt::format("its first note comes after the sound's end at {:g} s", end));
        if (melody.curve.size() > 2 && melody.curve[melody.curve.size() / 2].seconds > 100 * end)
            fmt::print(stderr,
                       "warning: the pitch curve lies far beyond the sound's end at {:g} s; are its times seconds?\n",
                       end);
    }

    /// True if the sound's pitch leaves a range that was not asked for, and that earlier versions had.
    bool warnOfPitchRange(const Probe& job, const CarrierSettings& carrier) const {
        if (m_carrier.trackedHz || carrier.trackedHz() != speechPitchRangeHz)
            return false;
        const std::optional<double> hz = pitchBeyondSpeechHz(job.input->channels.front(), job.input->rateHz);
        if (hz && carrier.kind == CarrierKind::Pitched)
            fmt::print(stderr,
                       "warning: the pitch reaches {:.0f} Hz, but the carrier follows it only from {:g} to {:g} Hz; "
                       "give --pitch-range {:g}:{:g}\n",
                       *hz, speechPitchRangeHz.lowest, speechPitchRangeHz.highest, widestPitchRangeHz.lowest,
                       widestPitchRangeHz.highest);
        return hz.has_value();
    }

    double frameSeconds(const Probe& job) const { return m_frameSeconds.value_or(job.input->seconds() / 2); }

    static void write(const Probe& job, const path& file, Table table) {
        writeTable(file, withChannelNote(std::move(table), job));
    }

    void warnOfTables(const Probe& job, bool ofFrame, bool overTime) const {
        if (m_frameSeconds && !ofFrame)
            warnOfIdleOption("--frame", "no table of one frame is written");
        if (const std::size_t count = job.input->channels.size(); count > 1 && (ofFrame || overTime))
            fmt::print(stderr, "warning: tables describe channel 1 of {}; --channel picks another\n", count);
    }

    path m_inputFile;
    CarrierOptions m_carrier;
    EffectOutput m_output;

private:
    InputOptions m_input;
    std::optional<double> m_frameSeconds;
};

class VocodeCommand final : public EffectCommand {
public:
    void declare(Arguments& arguments) override;
    int run() override;

private:
    /// An option that replaces a preset's value.
    template <class Value>
    void setting(Arguments& arguments, const std::string& name, Value ChannelSettings::*member,
                 const std::string& help) {
        if constexpr (NamedEnum<Value>)
            arguments.choice(name, m_options.*member, help);
        else if constexpr (std::same_as<Value, bool>)
            arguments.onOrOff(name, m_options.*member, help);
        else
            arguments.number(name, m_options, member, help);
        m_overrides.emplace_back(name, [=, this](ChannelSettings& settings) { settings.*member = m_options.*member; });
    }
    ChannelSettings settings() const;
    void warnOfOptions(const Probe& job, const ChannelSettings& chosen) const;
    void writeTables(const Probe& job, const ChannelSettings& chosen) const;

    ChannelPreset m_preset = ChannelPreset::Natural;
    ChannelSettings m_options = settingsOf(m_preset); ///< only those that were given count
    std::vector<std::pair<std::string, std::function<void(ChannelSettings&)>>> m_overrides;
    path m_patch, m_envelopeTable, m_pitchTable, m_formantTable, m_weightsTable;
    path m_frameTable, m_impulseTable, m_bandsTable, m_cepstrumTable;
};

void VocodeCommand::declare(Arguments& arguments) {
    using S = ChannelSettings;
    arguments.path("IN", m_inputFile, "The voice or other sound whose envelope is taken");
    arguments.choice("--preset", m_preset,
                     "Settings to start from, which the other options change; a melody selects voice");
    setting(arguments, "--mode", &S::mode, "The filter that shapes the carrier");
    setting(arguments, "--bands", &S::bands, "Bands of the improved mode");
    arguments.custom(
        "--carrier", "CARRIER", [this](const std::string& text) { m_carrier.parse(text); },
        Arguments::withDefault(CarrierOptions::choices,
                               fmt::format("{}, and {} in the paper mode", nameOf(m_options.carrier.kind),
                                           nameOf(settingsOf(ChannelPreset::Paper).carrier.kind))));
    setting(arguments, "--analysis", &S::analysis, "How the envelope is found");
    setting(arguments, "--lifter", &S::lifterMs, "Cut-off in ms of the cepstral analysis, which it selects");
    setting(arguments, "--smoothing", &S::smoothingBins, "Bins over which the paper mode smooths the spectrum");
    setting(arguments, "--formant", &S::formantSemitones, "Formant shift in semitones");
    setting(arguments, "--attack", &S::attackMs, "Time constant in ms of a rising envelope");
    setting(arguments, "--release", &S::releaseMs, "Time constant in ms of a falling envelope");
    setting(arguments, "--freeze", &S::freezeAtSeconds, "Hold envelope and pitch from this second on");
    setting(arguments, "--sibilants", &S::sibilants, "Share of the input's hiss that passes, 0 to 1");
    setting(arguments, "--wet", &S::wet, "Share of the vocoded sound in the mix, 0 to 1");
    setting(arguments, "--limiter", &S::limiter, "Keep the vocoded sound under full scale");
    setting(arguments, "--gain", &S::gainDb, "Output gain in dB");
    declareShared(arguments);
    arguments.path("--pd", m_patch, "Write a Pure Data patch of the paper mode, and its weights beside it");
    arguments.path("--envelope-table", m_envelopeTable, "Write the envelope over time");
    arguments.path("--pitch-table", m_pitchTable, "Write the input's pitch over time");
    arguments.path("--formant-table", m_formantTable, "Write the input's formants over time");
    arguments.path("--weights-table", m_weightsTable, "Write the bands' weights over time");
    arguments.path("--frame-table", m_frameTable, "Write one frame's spectrum, envelope and fitted response");
    arguments.path("--impulse-table", m_impulseTable, "Write one frame's minimum-phase and bank impulse responses");
    arguments.path("--bands-table", m_bandsTable, "Write the bands' coefficients, and one frame's weights");
    arguments.path("--cepstrum-table", m_cepstrumTable, "Write one frame's real cepstrum");
}

ChannelSettings VocodeCommand::settings() const {
    ChannelPreset preset = m_preset;
    if (!given("--preset") && m_options.mode == ChannelMode::Paper)
        preset = ChannelPreset::Paper;
    else if (!given("--preset") && (given("--pitch-curve") || given("--midi") || given("--snap")))
        preset = ChannelPreset::Voice;
    ChannelSettings settings = settingsOf(preset);
    if (given("--lifter"))
        settings.analysis = EnvelopeAnalysis::Cepstrum;
    for (const auto& [name, replace] : m_overrides) {
        if (given(name))
            replace(settings);
    }
    m_carrier.applyTo(settings.carrier);

    if (settings.mode == ChannelMode::Paper && given("--bands") && settings.bands != 25)
        throw UsageError("--bands: the paper mode has 25; use --mode improved for another number");
    if (settings.mode == ChannelMode::Fir && !(m_weightsTable.empty() && m_bandsTable.empty()))
        throw UsageError("the FIR mode has no bands for --weights-table or --bands-table");
    return settings;
}

void VocodeCommand::warnOfOptions(const Probe& job, const ChannelSettings& chosen) const {
    if (given("--bands") && chosen.mode == ChannelMode::Fir)
        warnOfIdleOption("--bands", "the FIR mode has no bands");
    if (given("--lifter") && chosen.analysis != EnvelopeAnalysis::Cepstrum)
        warnOfIdleOption("--lifter", "only --analysis cepstrum has a lifter");
    if (given("--smoothing") && (chosen.mode != ChannelMode::Paper || chosen.analysis != EnvelopeAnalysis::Spectrum))
        warnOfIdleOption("--smoothing", "it is that of the paper mode's spectrum");
    if (chosen.freezeAtSeconds >= job.input->seconds())
        warnOfIdleOption("--freeze", fmt::format("the sound ends at {:g} s", job.input->seconds()));
    warnOfTables(
        job, !(m_frameTable.empty() && m_impulseTable.empty() && m_bandsTable.empty() && m_cepstrumTable.empty()),
        !(m_envelopeTable.empty() && m_weightsTable.empty() && m_pitchTable.empty() && m_formantTable.empty()));
}

void VocodeCommand::writeTables(const Probe& job, const ChannelSettings& chosen) const {
    const std::vector<float>& samples = job.input->channels.front();
    const double rateHz = job.input->rateHz;
    const double seconds = frameSeconds(job);
    if (!m_envelopeTable.empty())
        write(job, m_envelopeTable, *envelopeOverTime(job, chosen, terminalProgress()));
    if (!m_weightsTable.empty())
        write(job, m_weightsTable, *weightsOverTime(job, chosen, terminalProgress()));
    const Range trackedHz = warnOfPitchRange(job, chosen.carrier) ? widestPitchRangeHz : chosen.carrier.trackedHz();
    const auto track = [&] { return *trackPitch(samples, rateHz, terminalProgress(), trackedHz); };
    if (!m_pitchTable.empty())
        write(job, m_pitchTable, pitchTable(track()));
    if (!m_formantTable.empty())
        write(job, m_formantTable, *formantTable(samples, rateHz, track(), terminalProgress()));
    if (!m_frameTable.empty())
        write(job, m_frameTable, curvesTable(channelFrameAt(job, chosen, seconds)));
    if (!m_impulseTable.empty())
        write(job, m_impulseTable, impulseTable(channelFrameAt(job, chosen, seconds)));
    if (!m_bandsTable.empty())
        write(job, m_bandsTable, bandsTable(channelFrameAt(job, chosen, seconds)));
    if (!m_cepstrumTable.empty())
        write(job, m_cepstrumTable,
              cepstrumTable(analyseFrame(samples, rateHz, seconds, defaultFrameMs, chosen.lifterMs)));
}

int VocodeCommand::run() {
    const ChannelSettings chosen = settings();
    const Probe job =
        load({m_patch, m_patch.empty() ? path() : pureDataWeightsFile(m_patch), m_envelopeTable, m_pitchTable,
              m_formantTable, m_weightsTable, m_frameTable, m_impulseTable, m_bandsTable, m_cepstrumTable});
    warnOfOptions(job, chosen);
    warnOfMelody(job, chosen.carrier.melody);
    const Sound result = rendered(job, chosen);
    writeTables(job, chosen);
    if (!m_patch.empty())
        printWarnings(exportPureData(m_patch, job, chosen, terminalProgress()));
    m_output.write(result);
    return 0;
}

class StampCommand final : public EffectCommand {
public:
    void declare(Arguments& arguments) override;
    int run() override;

private:
    void addLimitPoint(const std::string& text);

    StampSettings m_settings;

    path m_frameTable;
};

void StampCommand::declare(Arguments& arguments) {
    using S = StampSettings;
    arguments.custom(
        "CARRIER", "CARRIER", [this](const std::string& text) { m_carrier.parse(text); },
        fmt::format("The sound that keeps its phases: {}", CarrierOptions::choices));
    arguments.path("CONTROL", m_inputFile, "The sound that gives its magnitudes, rate and length");
    arguments.number("--limit", m_settings, &S::limitDb, "Highest gain in dB");
    arguments.custom(
        "--limit-at", "HZ:DB", [this](const std::string& text) { addLimitPoint(text); },
        "A point of a gain limit that varies with frequency, and replaces --limit; repeatable");
    arguments.flag("--match-levels", m_settings.matchLevels,
                   "Bring the carrier to the control's level before the limit");
    arguments.number("--frame-length", m_settings, &S::frameMs, "In ms");
    arguments.number("--overlap", m_settings, &S::overlap, "Frames that cover each sample");
    arguments.number("--smooth", m_settings, &S::smoothingBands, "Smooth both spectra over this many critical bands");
    arguments.number("--wet", m_settings, &S::wet, "Share of the stamped sound in a mix with the control");
    arguments.number("--gain", m_settings, &S::gainDb, "Output gain in dB");
    declareShared(arguments);
    arguments.path("--frame-table", m_frameTable, "Write one frame's spectra, gain and limit");
}

void StampCommand::addLimitPoint(const std::string& text) {
    const auto [hz, db] = parsePair(text, "HZ:DB", LimitPoint::rangeHz, LimitPoint::rangeDb);
    m_settings.limitCurve.push_back({hz, db});
}

int StampCommand::run() {
    m_carrier.applyTo(m_settings.carrier);

    const Probe job = load({m_frameTable});
    if (given("--limit") && !m_settings.limitCurve.empty())
        warnOfIdleOption("--limit", "--limit-at replaces it");
    warnOfTables(job, !m_frameTable.empty(), false);
    warnOfMelody(job, m_settings.carrier.melody);
    const Sound result = rendered(job, m_settings);
    warnOfPitchRange(job, m_settings.carrier);
    if (!m_frameTable.empty())
        write(job, m_frameTable, curvesTable(stampFrameAt(job, m_settings, frameSeconds(job))));
    m_output.write(result);
    return 0;
}

const bool addedVocode = addCommand<VocodeCommand>("vocode", "Impose a sound's spectral envelope on a carrier");
const bool addedStamp = addCommand<StampCommand>("stamp", "Give a carrier the short-time magnitudes of another sound");

} // namespace
} // namespace rahmonic::cli
