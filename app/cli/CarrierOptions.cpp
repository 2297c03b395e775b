// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/CarrierOptions.h"

#include "app/cli/Console.h"
#include "core/io/Files.h"
#include "core/io/Text.h"
#include "core/vocoder/common/ChannelCode.h"
#include "core/vocoder/melody/MidiFile.h"
#include "core/vocoder/melody/PitchFile.h"
#include "core/vocoder/stream/StreamSetup.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <sstream>

namespace rahmonic::cli {
namespace {

/// As in "major", "f#-minor" or "Eb:pentatonic".
void parseScale(const std::string& given, Melody& melody) {
    const std::string text = lowerCase(given);
    std::optional<Scale> scale = enumNamed<Scale>(text);
    std::optional<Tonic> tonic = Tonic{};
    if (const std::size_t gap = text.find_first_of("-:_ "); !scale && gap != std::string::npos) {
        const bool flat = gap == 2 && text[1] == 'b';
        scale = enumNamed<Scale>(text.substr(gap + 1));
        tonic = enumNamed<Tonic>(text.substr(0, flat ? 1 : gap));
        if (tonic && flat)
            tonic = static_cast<Tonic>((static_cast<int>(*tonic) + 11) % 12);
    }
    if (!scale || !tonic)
        throw UsageError(fmt::format("\"{}\" is not a scale such as f#-minor; there are {}", given,
                                     fmt::join(enumNames(Scale{}), ", ")));
    melody.scale = *scale;
    melody.tonic = *tonic;
}

auto readMelodyFile(const std::filesystem::path& file, const auto& parse) {
    std::vector<Message> warnings;
    auto read = naming(toUtf8(file), [&] { return parse(readFile(file), warnings); });
    printWarnings(warnings, toUtf8(file));
    return read;
}

} // namespace

void CarrierOptions::declareTuning(Arguments& arguments) {
    arguments.number("--transpose", transposeSemitones, CarrierSettings::transposeRangeSemitones,
                     "Semitones by which a pitched, sawtooth or chord carrier is raised");
    arguments.number("--hold", heldHz, CarrierSettings::pitchRangeHz, "Keep the pitched carrier on this pitch, in Hz");
    arguments.path("--pitch-curve", curveFile,
                   "Follow this table of seconds and Hz or of notes, or this PitchTier of Praat");
    arguments.path("--midi", midiFile, "Play the notes of this MIDI file");
    arguments.custom(
        "--snap", "SCALE", [this](const std::string& text) { parseScale(text, snapping); },
        "Snap the pitch to a scale, such as chromatic, c-major or f#-minor");
    arguments.number("--snap-time", snapping, &Melody::snapMs, "Time constant in ms of the snapping");
    const CarrierSettings usual;
    const auto parseRange = [this](const std::string& text) {
        const auto [lowest, highest] = parsePair(text, "LOW:HIGH", widestPitchRangeHz, widestPitchRangeHz);
        if (highest <= lowest)
            throw UsageError("LOW must lie below HIGH");
        trackedHz = {lowest, highest};
    };
    arguments.custom("--pitch-range", "LOW:HIGH", parseRange,
                     Arguments::withDefault(fmt::format("Where the pitch is looked for, within {:g} to {:g} Hz",
                                                        widestPitchRangeHz.lowest, widestPitchRangeHz.highest),
                                            fmt::format("{:g}:{:g}; all in the preset voice", usual.lowestTrackedHz,
                                                        usual.highestTrackedHz)));
    const auto parseBreath = [this](const std::string& text) { breath = parseOnOrOff(text); };
    arguments.custom("--breath", "on|off", parseBreath,
                     Arguments::withDefault("Mix noise into the pitched carrier, band by band as the input has it",
                                            usual.breath ? "on" : "off"));
}

void CarrierOptions::parse(const std::string& text) {
    const std::size_t colon = text.find(':');
    const std::string values = colon == std::string::npos ? "" : text.substr(colon + 1);
    kind = enumNamed<CarrierKind>(text.substr(0, colon)).value_or(CarrierKind::File);
    file = kind == CarrierKind::File ? pathFromUtf8(text) : std::filesystem::path();
    if (text.empty())
        throw UsageError(std::string("the carrier is ") + choices);
    if (kind == CarrierKind::File || colon == std::string::npos)
        return;
    if (kind == CarrierKind::Saw) {
        sawHz = parseNumber(values, CarrierSettings::pitchRangeHz);
        return;
    }
    if (kind != CarrierKind::Chord)
        throw UsageError("\"" + text.substr(0, colon) + "\" takes no value");
    notes.clear();
    std::istringstream list(values + ',');
    for (std::string word; std::getline(list, word, ',');) {
        const double note = parseNumber(word, CarrierSettings::noteRange);
        if (note != std::round(note))
            throw UsageError("the note " + word + " is not a whole number");
        notes.push_back(static_cast<int>(note));
    }
    if (notes.size() > CarrierSettings::mostNotes)
        throw UsageError("a chord has at most " + std::to_string(CarrierSettings::mostNotes) + " notes");
}

void CarrierOptions::applyTo(CarrierSettings& settings) const {
    settings.kind = kind.value_or(settings.kind);
    if (heldHz && settings.kind != CarrierKind::Pitched)
        throw UsageError("--hold needs the pitched carrier");
    if (transposeSemitones && !settings.hasPitch())
        throw UsageError("--transpose needs a pitched, sawtooth or chord carrier");
    settings.holdPitch = settings.holdPitch || heldHz;
    settings.pitchHz = heldHz.value_or(sawHz.value_or(settings.pitchHz));
    settings.transposeSemitones = transposeSemitones.value_or(settings.transposeSemitones);
    if (!notes.empty())
        settings.notes = notes;
    if (!midiFile.empty() && !settings.hasPitch())
        throw UsageError("--midi needs a pitched, sawtooth or chord carrier");
    if ((!curveFile.empty() || snapping.scale != Scale::Off) &&
        (!settings.hasPitch() || settings.kind == CarrierKind::Chord))
        throw UsageError("--pitch-curve and --snap need a pitched or sawtooth carrier");
    if (snapping.snapMs > 0 && snapping.scale == Scale::Off)
        throw UsageError("--snap-time needs --snap");
    settings.melody = snapping;
    if (!curveFile.empty()) {
        Melody read = readMelodyFile(curveFile, parsePitchTable);
        if (!read.notes.empty() && !midiFile.empty())
            throw UsageError("the table of --pitch-curve holds notes, which those of --midi would replace");
        settings.melody.curve = std::move(read.curve);
        settings.melody.notes = std::move(read.notes);
    }
    if (!midiFile.empty())
        settings.melody.notes = readMelodyFile(midiFile, parseMidi);
    if (breath && settings.kind != CarrierKind::Pitched)
        throw UsageError("--breath needs the pitched carrier");
    settings.breath = breath.value_or(settings.breath);
    settings.lowestTrackedHz = trackedHz ? trackedHz->lowest : settings.lowestTrackedHz;
    settings.highestTrackedHz = trackedHz ? trackedHz->highest : settings.highestTrackedHz;
}

SharedSound CarrierOptions::load(const InputOptions& input, double rateHz) const {
    if (kind != CarrierKind::File)
        return nullptr;
    // --channel picks from the input, and from a carrier only if that has such a channel.
    InputOptions whole = input;
    whole.import.channel.reset();
    Sound sound = whole.sound(file);
    if (const auto channel = static_cast<std::size_t>(input.import.channel.value_or(0));
        channel > 0 && channel <= sound.channels.size())
        sound.channels = {sound.channels[channel - 1]};
    const auto silent = [](const std::vector<float>& samples) {
        return std::ranges::all_of(samples, [](float sample) { return sample == 0; });
    };
    if (std::ranges::all_of(sound.channels, silent))
        printWarnings(std::vector<Message>{{ChannelCode::SilentCarrier}}, toUtf8(file));
    return carrierAtRate(std::make_shared<const Sound>(std::move(sound)), rateHz);
}

} // namespace rahmonic::cli
