// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/Console.h"
#include "app/cli/EffectOutput.h"
#include "core/vocoder/ftt/Ftt.h"
#include "core/vocoder/ftt/FttCode.h"
#include "core/vocoder/ftt/FttExport.h"
#include "core/vocoder/ftt/FttPicture.h"
#include <fmt/format.h>
#include <fmt/ranges.h>

namespace rahmonic::cli {
namespace {

FttRegion parseFttRegion(const std::string& text) {
    std::vector<std::string> parts(1);
    for (const char letter : text) {
        if (letter == ':')
            parts.emplace_back();
        else
            parts.back() += letter;
    }
    if (parts.size() != 4)
        throw UsageError("a region is START:END:LOW:HIGH, in seconds and Hz");
    const FttRegion region{
        parseNumber(parts[0], FttRegion::timeRangeSeconds), parseNumber(parts[1], FttRegion::timeRangeSeconds),
        parseNumber(parts[2], FttRegion::frequencyRangeHz), parseNumber(parts[3], FttRegion::frequencyRangeHz)};
    if (region.isEmpty())
        throw UsageError("a region needs START before END, and LOW below HIGH");
    return region;
}

class FttCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.path("IN", m_input, "A sound, or an impulse response");
        m_output.declare(arguments);
        arguments.choice("--synthesis", m_settings.synthesis, "How the sound is put together again");
        declareAnalysis(arguments);
        declareRegions(arguments);
        arguments.path("--table", m_table, "Write the part tones as text");
        arguments.path("--spectrogram", m_spectrogram, "Write the auditory spectrogram as text");
        m_reading.declare(arguments);
    }

    int run() override {
        settleRegions();
        m_output.check({m_input}, {m_table, m_spectrogram});
        const auto sound = std::make_shared<const Sound>(m_reading.sound(m_input));
        printWarnings(fttWarnings(m_settings));
        warnOfLateRegions(*sound);
        const Sound result = naming(toUtf8(m_input), [&] {
            return m_output.finished(*sound, *renderFtt(*sound, m_settings, terminalProgress()));
        });
        if (!m_table.empty())
            writePartTones(m_table, tableStyleFor(m_table), *sound, m_settings, terminalProgress());
        if (!m_spectrogram.empty()) {
            writeAuditorySpectrogram(m_spectrogram, tableStyleFor(m_spectrogram),
                                     FttPicture(sound, m_settings.analysis), {0, sound->seconds()}, 0,
                                     terminalProgress());
        }
        m_output.write(result);
        return 0;
    }

private:
    void declareAnalysis(Arguments& arguments) {
        using Limits = FttAnalysisSettings;
        FttAnalysisSettings& analysis = m_settings.analysis;
        arguments.number("--order", analysis, &Limits::order, "Stages in each channel");
        std::vector<double> presets;
        for (int order = 1; Limits::orderRange.contains(order); ++order)
            presets.push_back(Limits{.order = order}.bandwidthOrPreset());
        arguments.number(
            "--bandwidth", analysis, &Limits::bandwidth,
            Arguments::withDefault("In critical bands", fmt::format("{}, by order", fmt::join(presets, ", "))));
        arguments.number("--step", analysis, &Limits::stepBark, "Bark between channels");
        arguments.number("--smoothing", analysis, &Limits::smoothing, "Cut-off of the power smoother, in bandwidths");
        arguments.number("--hop", analysis, &Limits::hopMs, "Milliseconds between frames");
        arguments.number("--prominence", analysis, &Limits::prominenceDb,
                         "dB that a part tone stands above its surroundings");
        arguments.number("--floor", analysis, &Limits::floorDb, "The weakest part tone, in dB re full scale");
        arguments.custom(
            "--delay-compensation", "on|off",
            [&analysis](const std::string& text) { analysis.delayCompensation = parseOnOrOff(text); },
            Arguments::withDefault("For the classic synthesis and the spectrogram",
                                   fmt::format("on from order {}", Limits::firstCompensatedOrder)));
    }

    void declareRegions(Arguments& arguments) {
        const auto solo = [this](const std::string& text) { m_soloed.push_back(parseFttRegion(text)); };
        arguments.custom("--solo", "START:END:LOW:HIGH", solo, "Keep only this region, in seconds and Hz; repeatable");
        const auto erase = [this](const std::string& text) { m_settings.gains.push_back({parseFttRegion(text)}); };
        arguments.custom("--erase", "START:END:LOW:HIGH", erase,
                         "Remove this region, which selects the linear synthesis; repeatable");
        const auto scale = [this](const std::string& text) {
            if (std::ranges::count(text, ':') != 4)
                throw UsageError("it is START:END:LOW:HIGH:DB");
            const std::size_t colon = text.rfind(':');
            m_settings.gains.push_back(
                {parseFttRegion(text.substr(0, colon)), parseNumber(text.substr(colon + 1), RegionGain::rangeDb)});
        };
        arguments.custom("--region", "START:END:LOW:HIGH:DB", scale,
                         "Give this region a gain, which selects the linear synthesis; repeatable");
    }

    /// One region alone picks the transform's channels, or its part tones. That cannot erase cleanly.
    void settleRegions() {
        if (!m_soloed.empty() && !m_settings.gains.empty())
            throw UsageError("--solo does not go with --erase or --region");
        if (!m_settings.gains.empty() && !given("--synthesis"))
            m_settings.synthesis = FttSynthesis::Linear;
        if (m_soloed.size() == 1) {
            m_settings.region = m_soloed.front();
            m_settings.regionMode = FttRegionMode::Solo;
        } else if (m_settings.gains.size() == 1 && given("--erase") && m_settings.synthesis != FttSynthesis::Linear) {
            m_settings.region = std::exchange(m_settings.gains, {}).front().region;
            m_settings.regionMode = FttRegionMode::Erase;
        } else if (!m_soloed.empty()) {
            m_settings.soloGains = true;
            for (const FttRegion& region : m_soloed)
                m_settings.gains.push_back({region, 0});
        }
    }

    void warnOfLateRegions(const Sound& sound) const {
        std::vector<RegionGain> all = m_settings.gains;
        if (m_settings.region)
            all.push_back({*m_settings.region});
        for (const RegionGain& gain : all) {
            if (gain.region.startSeconds >= sound.seconds())
                printWarnings(std::array{Message{FttCode::RegionAfterEnd, {gain.region.startSeconds, sound.seconds()}}},
                              toUtf8(m_input));
        }
    }

    std::filesystem::path m_input;
    std::filesystem::path m_table;
    std::filesystem::path m_spectrogram;
    InputOptions m_reading;
    EffectOutput m_output;
    FttSettings m_settings;
    std::vector<FttRegion> m_soloed;
};

const bool added = addCommand<FttCommand>("ftt", "Take a sound apart as the ear does, and put it together again");

} // namespace
} // namespace rahmonic::cli
