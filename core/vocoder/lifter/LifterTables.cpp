// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/lifter/LifterTables.h"

#include <fmt/format.h>

#include <map>

namespace rahmonic {
namespace {

std::string passageComment(const SoundCepstrum& cepstrum) {
    return fmt::format("From {:.3f} to {:.3f} s, as the mean over all channels",
                       static_cast<double>(cepstrum.frames.first) / cepstrum.rateHz,
                       static_cast<double>(cepstrum.frames.end) / cepstrum.rateHz);
}

} // namespace

Table soundCepstrumTable(const SoundCepstrum& input, const SoundCepstrum& result) {
    Table table{{"Minimum-phase cepstrum, in which an echo reads its gain", passageComment(input)},
                {{"Quefrency (ms)", {}, 6}, {"Input", {}, 8}, {"Result", {}, 8}}};
    for (std::size_t n = 0; n < input.values.size(); ++n) {
        const double ms = input.msOf(static_cast<double>(n));
        if (ms > EchoLifter::positionRangeMs.highest)
            break;
        table.columns[0].values.push_back(ms);
        table.columns[1].values.push_back(input.values[n]);
        table.columns[2].values.push_back(result.values[n]);
    }
    return table;
}

Table soundSpectrumTable(const SoundCepstrum& input, const SoundCepstrum& result, const EchoRemoval& removal) {
    const Curve before = spectrumDbOf(input);
    Table table{{"The spectrum that the first second of the cepstrum describes", passageComment(input)},
                {{"Frequency (Hz)", before.hz, 3},
                 {"Input (dB)", before.values, 3},
                 {"Result (dB)", spectrumDbOf(result).values, 3}}};
    for (std::size_t channel = 0; channel < removal.echoes.size(); ++channel)
        table.columns.push_back({fmt::format("Comb {} (dB)", channel + 1), combDbOf(removal, channel).values, 3});
    return table;
}

Table echoTable(const EchoRemoval& removal) {
    Table table{{"The impulse response that was divided out; it is zero at the times that are left out"},
                {{"Time (ms)", {}, 6}}};
    for (const EchoLifter& lifter : removal.lifters) {
        if (const std::optional<EchoFacts> facts = removal.factsOf(lifter))
            table.comments.push_back(fmt::format("Echo at {:.2f} ms, {:+.1f} dB", facts->delayMs, facts->levelDb));
    }
    const std::size_t channels = removal.echoes.size();
    std::map<std::int64_t, std::vector<double>> rows{{0, std::vector(channels, 1.0)}};
    for (std::size_t channel = 0; channel < channels; ++channel) {
        table.columns.push_back({fmt::format("Channel {}", channel + 1), {}, 6});
        for (const Echo& echo : removal.echoes[channel]) {
            for (std::size_t k = 0; k < echo.taps.size(); ++k) {
                const auto frame = static_cast<std::int64_t>(echo.delayFrames + k) * (removal.backwards() ? -1 : 1);
                rows.try_emplace(frame, channels).first->second[channel] += echo.taps[k];
            }
        }
    }
    for (const auto& [frame, taps] : rows) {
        table.columns[0].values.push_back(1000 * static_cast<double>(frame) / removal.rateHz);
        for (std::size_t channel = 0; channel < channels; ++channel)
            table.columns[channel + 1].values.push_back(taps[channel]);
    }
    return table;
}

} // namespace rahmonic
