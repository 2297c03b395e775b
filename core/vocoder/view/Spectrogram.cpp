// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/view/Spectrogram.h"

#include "core/dsp/Stft.h"

#include <numeric>

namespace rahmonic {
namespace {

/// The largest power between two places in `power`; linear between bins for a row that holds none.
float strongestBetween(std::span<const float> power, double from, double to) {
    const auto last = static_cast<double>(power.size() - 1);
    if (from >= last)
        return 0;
    const auto first = static_cast<std::size_t>(std::ceil(from));
    const auto end = static_cast<std::size_t>(std::ceil(std::min(to, last)));
    if (to - from >= 1 && first < end)
        return std::ranges::max(power.subspan(first, end - first));
    const double middle = std::min(std::midpoint(from, to), last - 1);
    const auto below = static_cast<std::size_t>(middle);
    return power[below] + static_cast<float>(middle - std::floor(middle)) * (power[below + 1] - power[below]);
}

/// NaN where it is unvoiced, leaps, or lasts too briefly to be a pitch. A line through those would draw bars.
std::vector<double> unbrokenRuns(const PitchTrack& track) {
    constexpr double widestStepOctaves = 0.2;
    constexpr double shortestRunSeconds = 0.03;
    const std::vector<PitchEstimate>& found = track.estimates;
    const auto goesOn = [&](std::size_t i) {
        return found[i - 1].hz > 0 && found[i].hz > 0 &&
               std::abs(std::log2(found[i].hz / found[i - 1].hz)) < widestStepOctaves;
    };
    std::vector<double> hz(found.size(), NAN);
    for (std::size_t first = 0, end = 1; first < found.size(); first = end++) {
        while (end < found.size() && goesOn(end))
            ++end;
        if (static_cast<double>(end - first) * track.hopSeconds < shortestRunSeconds)
            continue;
        const bool afterLeap = first > 0 && !std::isnan(hz[first - 1]);
        for (std::size_t i = first + (afterLeap ? 1 : 0); i < end; ++i)
            hz[i] = found[i].hz;
    }
    return hz;
}

} // namespace

Spectrogram spectrogram(std::span<const float> samples, double rateHz, Range seconds, std::size_t columns,
                        std::span<const double> edgesHz, double windowMs, const Spectrogram& earlier) {
    if (columns == 0 || edgesHz.size() < 2 || !(seconds.width() > 0))
        return {};
    const std::size_t window = windowFramesFor(windowMs, rateHz);
    // Frames closer than this all look alike.
    const double closestSeconds = static_cast<double>(window) / rateHz / 128;
    const double step = std::max(seconds.width() / static_cast<double>(columns), closestSeconds);
    const double first = std::floor(seconds.lowest / step);
    const double end = std::ceil(seconds.highest / step);
    Spectrogram result{{first * step, end * step}, static_cast<std::size_t>(end - first), edgesHz.size() - 1, {}};
    result.levelsDb.reserve(result.columns * result.rows);

    Stft<float> stft(window, 2 * window);
    const double binsPerHz = static_cast<double>(stft.fftSize()) / rateHz;
    const float scale = 4 / static_cast<float>(window);
    const auto quietest = static_cast<float>(std::pow(10, quietestDb / 10));
    std::vector<float> power(stft.bins().size());
    const auto known = static_cast<double>(earlier.columns);
    const bool sameGrid = earlier.rows == result.rows && std::abs(earlier.seconds.width() / step - known) < 1e-6;
    const double shift = first - std::round(earlier.seconds.lowest / step);
    for (std::size_t column = 0; column < result.columns; ++column) {
        if (const double old = static_cast<double>(column) + shift; sameGrid && old >= 0 && old < known) {
            const auto levels =
                std::span(earlier.levelsDb).subspan(static_cast<std::size_t>(old) * result.rows, result.rows);
            result.levelsDb.insert(result.levelsDb.end(), levels.begin(), levels.end());
            continue;
        }
        const auto bins =
            stft.analyse(samples, std::llround((first + static_cast<double>(column) + 0.5) * step * rateHz));
        for (std::size_t k = 0; k < bins.size(); ++k)
            power[k] = scale * scale * (bins[k].real() * bins[k].real() + bins[k].imag() * bins[k].imag());
        for (std::size_t row = 0; row < result.rows; ++row) {
            const float strongest = strongestBetween(power, edgesHz[row] * binsPerHz, edgesHz[row + 1] * binsPerHz);
            result.levelsDb.push_back(static_cast<float>(dbPerNeper / 2) * std::log(std::max(strongest, quietest)));
        }
    }
    return result;
}

PitchCurve pitchWithin(std::span<const float> samples, double rateHz, Range seconds, Range rangeHz) {
    // The tracker needs a moment to settle. On the whole sound's grid it then finds what it would there.
    constexpr double marginSeconds = 0.25;
    const std::size_t hop = PitchTracker(rateHz).hopFrames();
    const auto frameAt = [&](double time) {
        return static_cast<std::size_t>(std::clamp(time * rateHz, 0.0, static_cast<double>(samples.size())));
    };
    const std::size_t first = frameAt(seconds.lowest - marginSeconds) / hop * hop;
    const PitchTrack track =
        *trackPitch(samples.subspan(first, frameAt(seconds.highest + marginSeconds) - first), rateHz, {}, rangeHz);

    const std::vector<double> hz = unbrokenRuns(track);
    PitchCurve curve{seconds, {}, {}};
    for (std::size_t i = 0; i < track.estimates.size(); ++i) {
        const double time = static_cast<double>(first + i * hop) / rateHz;
        if (!seconds.contains(time))
            continue;
        curve.seconds.push_back(time);
        curve.hz.push_back(hz[i]);
    }
    return curve;
}

} // namespace rahmonic
