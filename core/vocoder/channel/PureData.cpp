// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/channel/PureData.h"

#include "core/io/Files.h"
#include "core/io/Outputs.h"
#include "core/io/Text.h"
#include "core/vocoder/channel/Envelope.h"
#include "core/vocoder/common/ChannelCode.h"
#include "core/vocoder/stream/Oscillators.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace rahmonic {
namespace {

/// Pure Data's file format, in which a connection names its boxes by their order in the file.
class Patch {
public:
    int object(int x, int y, std::string_view text) { return box("obj", x, y, text); }
    int message(int x, int y, std::string_view text) { return box("msg", x, y, text); }
    void comment(int x, int y, std::string_view text) { box("text", x, y, text); }

    void connect(int from, int outlet, int to, int inlet = 0) {
        m_connections += fmt::format("#X connect {} {} {} {};\n", from, outlet, to, inlet);
    }
    void chain(const std::vector<int>& boxes) {
        for (std::size_t i = 1; i < boxes.size(); ++i)
            connect(boxes[i - 1], 0, boxes[i]);
    }

    std::string text() const { return "#N canvas 40 40 1100 680 10;\n" + m_boxes + m_connections; }

private:
    int box(std::string_view kind, int x, int y, std::string_view text) {
        m_boxes += fmt::format("#X {} {} {} {};\n", kind, x, y, text);
        return m_count++;
    }

    std::string m_boxes;
    std::string m_connections;
    int m_count = 0;
};

/// The boxes that every band is connected to.
struct PatchSources {
    int weights = 0;
    int rampMs = 0;
    int clear = 0;
    int noise = 0;
};

PatchSources addPlayer(Patch& patch, const BiquadBank& bank, const std::string& weightsName) {
    const std::size_t hop = ChannelFraming({.mode = ChannelMode::Paper}, bank.rateHz).hopFrames;
    const int load = patch.object(20, 70, "loadbang");
    const int loaded = patch.object(20, 95, "t b b b");
    const int play = patch.message(20, 130, "play");
    const int stop = patch.message(70, 130, "stop");
    // From right to left: go back to the start, jump to the first weights, and then ramp to each next line.
    const int start = patch.object(20, 160, "t b b b b");
    const int metro = patch.object(20, 230, fmt::format("metro {} 1 samp", hop));
    const int lines = patch.object(20, 270, "textfile");
    const int silence = patch.message(140, 300, fmt::format("{}", fmt::join(std::vector(bank.bands.size(), 0), " ")));
    const int ended = patch.object(140, 270, "t b b");
    const PatchSources sources{
        .weights = patch.object(20, 330, fmt::format("unpack {}", fmt::join(std::vector(bank.bands.size(), 'f'), " "))),
        .rampMs = patch.object(300, 230, "f"),
        .clear = patch.message(440, 195, "clear"),
        .noise = patch.object(520, 260, fmt::format("*~ {:.9g}", std::numbers::sqrt3))};

    const int read = patch.message(120, 130, "read " + weightsName);
    const int rewind = patch.message(200, 195, "rewind");
    const int jump = patch.message(390, 195, "0");
    const int ramp = patch.message(300, 195, fmt::format("{:.9g}", 1000 * static_cast<double>(hop) / bank.rateHz));
    const int seed = patch.message(520, 195, fmt::format("seed {}", WhiteNoise::seed));
    const int checkRate = patch.object(700, 95, "samplerate~");

    patch.chain({load, loaded, play, start, metro, lines, sources.weights});
    patch.connect(loaded, 1, read);
    patch.connect(loaded, 2, checkRate);
    for (const int box : {rewind, jump, seed, sources.clear})
        patch.connect(start, 3, box);
    patch.connect(start, 2, lines);
    patch.connect(start, 1, ramp);
    patch.chain({read, lines});
    patch.chain({rewind, lines});
    patch.chain({jump, sources.rampMs});
    patch.chain({ramp, sources.rampMs});
    patch.chain({seed, patch.object(520, 230, "noise~"), sources.noise});
    patch.connect(lines, 1, ended);
    patch.chain({stop, ended, silence, sources.weights});
    const int halt = patch.message(140, 230, "0");
    patch.connect(ended, 1, halt);
    patch.chain({halt, metro});
    patch.chain({checkRate, patch.object(700, 120, fmt::format("!= {}", bank.rateHz)), patch.object(700, 145, "sel 1"),
                 patch.message(700, 170, fmt::format("these filters need a sample rate of {} Hz", bank.rateHz)),
                 patch.object(700, 195, "print vocoder")});
    return sources;
}

std::string patchText(const BiquadBank& bank, const std::string& weightsName, double gain) {
    constexpr int bandsPerRow = 5;
    Patch patch;
    patch.comment(20, 10,
                  fmt::format("A channel vocoder after Dobbler and Pausch (2011). One noise feeds {} band-passes whose "
                              "signed weights are read from a file. Run it at {} Hz and turn DSP on.",
                              bank.bands.size(), bank.rateHz));
    const PatchSources sources = addPlayer(patch, bank, weightsName);
    const int sum = patch.object(900, 260, fmt::format("*~ {:.9g}", gain));
    const int speakers = patch.object(900, 300, "dac~");
    patch.connect(sum, 0, speakers, 0);
    patch.connect(sum, 0, speakers, 1);
    patch.chain({sum, patch.object(960, 300, "outlet~")});

    int index = 0;
    for (const Band& band : bank.bands) {
        const int x = 20 + 210 * (index % bandsPerRow);
        const int y = 390 + 130 * (index / bandsPerRow);
        const int pack = patch.object(x + 110, y, "pack f f");
        const int line = patch.object(x + 110, y + 25, "vline~");
        // Pure Data adds the feedback terms, and the lowest band needs all nine digits to stay in tune.
        const int filter = patch.object(x, y + 50,
                                        fmt::format("biquad~ {:.9g} {:.9g} {:.9g} 0 {:.9g}, f 30", -band.biquad.a1,
                                                    -band.biquad.a2, band.biquad.b0, band.biquad.b2));
        const int product = patch.object(x, y + 100, "*~");
        patch.comment(x, y, fmt::format("{:.0f} Hz", band.centreHz()));
        patch.connect(sources.weights, index++, pack);
        patch.connect(sources.rampMs, 0, pack, 1);
        patch.chain({pack, line});
        patch.connect(line, 0, product, 1);
        patch.chain({sources.clear, filter});
        patch.chain({sources.noise, filter, product, sum});
    }
    return patch.text();
}

std::string weightsText(const Table& weights) {
    std::string text;
    for (std::size_t row = 0; row < weights.rows(); ++row) {
        for (const Column& column : std::span(weights.columns).subspan(1))
            fmt::format_to(std::back_inserter(text), "{} ", static_cast<float>(column.values[row]));
        text.back() = ';';
        text += '\n';
    }
    return text;
}

} // namespace

ChannelSettings pureDataSettings(ChannelSettings settings) {
    settings.mode = ChannelMode::Paper;
    settings.carrier.kind = CarrierKind::Noise;
    settings.sibilants = 0;
    settings.wet = 1;
    settings.limiter = false;
    return settings;
}

std::filesystem::path pureDataWeightsFile(const std::filesystem::path& patch) {
    std::string name = toUtf8(patch.stem());
    const auto meansSomething = [](char letter) {
        return static_cast<unsigned char>(letter) <= ' ' || contains(",;$\\{}~", {&letter, 1});
    };
    std::ranges::replace_if(name, meansSomething, '_');
    return patch.parent_path() / pathFromUtf8(name + "-weights.txt");
}

std::vector<Message> exportPureData(const std::filesystem::path& patch, const Probe& probe,
                                    const ChannelSettings& wanted, const Progress& progress) {

    const ChannelSettings settings = pureDataSettings(wanted);
    const std::filesystem::path weightsFile = pureDataWeightsFile(patch);
    checkOutputs({patch, weightsFile}, {});
    const std::optional<Table> weights = weightsOverTime(probe, settings, progress);
    if (!weights)
        return {};
    OutputSet outputs;
    writeFile(weightsFile, weightsText(*weights));
    writeFile(patch, patchText(BiquadBank::paper(probe.input->rateHz), toUtf8(weightsFile.filename()),
                               fromDb(settings.gainDb)));
    outputs.commit();

    std::vector<Message> warnings;
    ChannelSettings played = settings;
    played.limiter = wanted.limiter; // it acts only on what would clip
    if (played != wanted)
        warnings.push_back({ChannelCode::PatchPlaysPaperMode});
    if (probe.input->channels.size() > 1)
        warnings.push_back({ChannelCode::PatchPlaysOneChannel});
    return warnings;
}

} // namespace rahmonic
