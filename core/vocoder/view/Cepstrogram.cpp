// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/view/Cepstrogram.h"

#include "core/dsp/Stft.h"
#include "core/vocoder/common/CepstralEnvelope.h"

#include <fmt/format.h>

namespace rahmonic {

Cepstrogram cepstrogram(std::span<const float> samples, double rateHz, Range seconds, std::size_t columns, Range ms,
                        std::size_t mostRows, double windowMs) {
    const std::size_t window = windowFramesFor(windowMs, rateHz);
    const auto indexAt = [&](double at) {
        return std::min(static_cast<std::size_t>(std::max(at * rateHz / 1000, 0.0)), window / 2);
    };
    const std::size_t lowest = indexAt(ms.lowest);
    const std::size_t count = indexAt(ms.highest) + 1 - lowest;
    if (columns == 0 || mostRows == 0 || !(seconds.width() > 0))
        return {};
    const std::size_t perRow = (count + mostRows - 1) / mostRows;
    const std::size_t rows = count / perRow;
    const auto edgeMs = [&](std::size_t index) { return 1000 * (static_cast<double>(index) - 0.5) / rateHz; };

    // As in a spectrogram, the columns lie on a grid that starts at time 0.
    const double step = seconds.width() / static_cast<double>(columns);
    const double first = std::floor(seconds.lowest / step);
    const double end = std::ceil(seconds.highest / step - 1e-9);
    Cepstrogram result{.seconds = {first * step, end * step},
                       .ms = {edgeMs(lowest), edgeMs(lowest + rows * perRow)},
                       .windowMs = 1000 * static_cast<double>(window) / rateHz,
                       .noiseDeviation = pi / std::sqrt(12 * static_cast<double>(window)),
                       .columns = static_cast<std::size_t>(end - first),
                       .rows = rows,
                       .values = {}};

    Stft<float> stft(window, 2 * window);
    CepstralEnvelope<float> analyser(stft.fftSize());
    std::vector<float> magnitudes(stft.bins().size());
    const float scale = 4 / static_cast<float>(window);
    for (std::size_t column = 0; column < result.columns; ++column) {
        const std::int64_t centre = std::llround((first + static_cast<double>(column) + 0.5) * step * rateHz);
        std::ranges::transform(stft.analyse(samples, centre), magnitudes.begin(),
                               [scale](std::complex<float> bin) { return scale * std::sqrt(std::norm(bin)); });
        analyser.analyse(magnitudes, 1);
        for (std::size_t row = 0; row < rows; ++row)
            result.values.push_back(std::ranges::max(analyser.cepstrum().subspan(lowest + row * perRow, perRow)));
    }
    return result;
}

Table cepstrogramTable(std::span<const float> samples, double rateHz, Range seconds, double windowMs) {
    constexpr double stepSeconds = 0.01;
    constexpr double mostFrames = 6000;
    constexpr Range quefrenciesMs{0, 25};
    const double frames = std::clamp(std::round(seconds.width() / stepSeconds), 1.0, mostFrames);
    const Cepstrogram all = cepstrogram(samples, rateHz, seconds, static_cast<std::size_t>(frames), quefrenciesMs,
                                        windowFramesFor(windowMs, rateHz), windowMs);
    const double step = seconds.width() / frames;
    Table table{
        {fmt::format("Real cepstra of frames {:.1f} ms apart, Hann window of {:.1f} ms", 1000 * step, all.windowMs),
         "Each column is a quefrency"},
        {{"Time (s)", {}, 6}}};
    for (std::size_t row = 0; row < all.rows; ++row)
        table.columns.push_back({fmt::format("{:.4f} ms", 1000 * static_cast<double>(row) / rateHz), {}, 5});
    for (std::size_t frame = 0; frame < all.columns; ++frame) {
        table.columns[0].values.push_back(all.seconds.lowest + (static_cast<double>(frame) + 0.5) * step);
        for (std::size_t row = 0; row < all.rows; ++row)
            table.columns[row + 1].values.push_back(all.values[frame * all.rows + row]);
    }
    return table;
}

} // namespace rahmonic
