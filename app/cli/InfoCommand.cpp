// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/Console.h"
#include "app/cli/InputOptions.h"
#include "app/messages/Wording.h"
#include "core/loudspeaker/response/Arrival.h"
#include "core/loudspeaker/response/PortTuning.h"
#include "core/loudspeaker/response/Reflections.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace rahmonic::cli {
namespace {

using InfoJson = nlohmann::ordered_json;

template <class Sample>
std::size_t peakIndex(const std::vector<Sample>& samples) {
    const auto peak = std::ranges::max_element(samples, {}, [](Sample sample) { return std::abs(sample); });
    return static_cast<std::size_t>(peak - samples.begin());
}

template <class Value>
void addIfKnown(InfoJson& facts, const char* key, const std::optional<Value>& value) {
    if (value)
        facts[key] = *value;
}

template <class Named>
void addNames(InfoJson& facts, const std::vector<Named>& parts) {
    facts["channels"] = parts.size();
    for (const Named& part : parts)
        facts["names"].push_back(part.name);
}

void addImpulse(InfoJson& facts, const ImportedImpulse& impulse) {
    const ImpulseResponse& response = impulse.response;
    const std::size_t peak = peakIndex(response.samples);
    const Arrival arrival = findArrival(response);
    facts["sample_rate"] = response.rateHz;
    facts["frames"] = response.samples.size();
    facts["start_ms"] = response.startMs;
    facts["peak_index"] = peak;
    facts["peak_value"] = response.samples[peak];
    facts["arrival_ms"] = arrival.peakMs;
    facts["reflections"] = InfoJson::array();
    for (const Reflection& reflection : findReflections(response, arrival))
        facts["reflections"].push_back({{"delay_ms", reflection.delayMs}, {"level_db", reflection.levelDb}});
    addIfKnown(facts, "spl_offset_db", response.splOffsetDb);
    addIfKnown(facts, "cursor_ms", impulse.cursorMs);
    addIfKnown(facts, "marker_ms", impulse.markerMs);
    if (impulse.calibration)
        facts["calibration"] = impulse.calibration->name;
    if (!impulse.note.empty())
        facts["note"] = impulse.note;
}

void addSound(InfoJson& facts, const Sound& sound) {
    std::size_t peak = 0;
    float peakValue = 0;
    for (const std::vector<float>& channel : sound.channels) {
        if (const std::size_t index = peakIndex(channel); std::abs(channel[index]) > std::abs(peakValue)) {
            peak = index;
            peakValue = channel[index];
        }
    }
    facts["sample_rate"] = sound.rateHz;
    facts["frames"] = sound.frames();
    facts["channels"] = sound.channels.size();
    facts["start_ms"] = 0;
    facts["peak_index"] = peak;
    facts["peak_value"] = peakValue;
}

void addCurve(InfoJson& facts, const Curve& curve) {
    facts["points"] = curve.hz.size();
    facts["from_hz"] = curve.hz.front();
    facts["to_hz"] = curve.hz.back();
    facts["has_phase"] = !curve.phaseDeg.empty();
}

InfoJson factsOf(const std::filesystem::path& file, const Imported& contents) {
    InfoJson facts{{"file", toUtf8(file)}, {"kind", nameOf(contents.kind)}, {"format", contents.format}};
    if (contents.kind == FileKind::Impulse) {
        addImpulse(facts, contents.impulses.front());
        addNames(facts, contents.impulses);
    } else if (contents.kind == FileKind::Sound) {
        addSound(facts, contents.sound);
    } else if (contents.kind == FileKind::Calibration) {
        addCurve(facts, contents.calibration.responseDb);
        addIfKnown(facts, "spl_offset_db", contents.calibration.splOffsetDb);
    } else {
        addCurve(facts, contents.curves.front().curve);
        addNames(facts, contents.curves);
    }
    if (contents.kind == FileKind::Impedance)
        addIfKnown(facts, "port_tuning_hz", portTuningHz(contents.curves.front().curve));
    for (const Imported& other : contents.others) {
        for (const ImportedCurve& curve : other.curves)
            facts["others"].push_back({{"kind", nameOf(other.kind)}, {"name", curve.name}});
    }
    // A whole rate is written as a whole number.
    if (const double rateHz = facts.value("sample_rate", 0.5); rateHz == std::round(rateHz))
        facts["sample_rate"] = std::lround(rateHz);
    facts["warnings"] = InfoJson::array();
    for (Message warning : contents.warnings) {
        warning.source.clear();
        facts["warnings"].push_back(describe(warning).toStdString());
    }
    return facts;
}

class Info : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.paths("FILE", m_files, "Measurements, sounds, responses, impedances or calibrations");
        arguments.choice("--kind", m_input.import.kind, "What to read the files as; default: found from the content");
        m_input.declare(arguments);
    }

    /// A bad file does not keep the others from being listed.
    int run() override {
        int status = 0;
        for (const std::filesystem::path& file : m_files) {
            try {
                const Imported contents = importFile(file, m_input.import);
                printWarnings(contents.warnings);
                fmt::print("{}\n", factsOf(file, contents).dump(-1, ' ', false, InfoJson::error_handler_t::replace));
            } catch (...) {
                printError(currentError(toUtf8(file)));
                status = 1;
            }
        }
        return status;
    }

private:
    std::vector<std::filesystem::path> m_files;
    InputOptions m_input;
};

const bool infoAdded = addCommand<Info>("info", "Describe files, as one JSON object a line");

} // namespace
} // namespace rahmonic::cli
