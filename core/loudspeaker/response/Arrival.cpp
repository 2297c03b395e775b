// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/response/Arrival.h"

#include "core/dsp/Units.h"
#include "core/dsp/Window.h"
#include "core/loudspeaker/response/LeadingZeros.h"

namespace rahmonic {
namespace {

/// How long after the direct sound its loudest reflection comes: in a room, and at most in a hall or outdoors.
constexpr double nearEchoMs = 30;
constexpr double farEchoMs = 200;

/// The band-limited signal between its samples.
double valueBetweenSamples(const std::vector<double>& samples, double index) {
    constexpr std::ptrdiff_t reach = 16;
    const auto centre = static_cast<std::ptrdiff_t>(std::floor(index));
    double sum = 0;
    for (auto n = std::max<std::ptrdiff_t>(0, centre - reach + 1); n <= centre + reach && n < std::ssize(samples);
         ++n) {
        const double apart = index - static_cast<double>(n);
        const double sinc = apart == 0 ? 1 : std::sin(pi * apart) / (pi * apart);
        sum += samples[static_cast<std::size_t>(n)] * sinc * windowAt(WindowShape::Hann, apart / reach);
    }
    return sum;
}

double refinedPeakIndex(const std::vector<double>& samples, std::size_t peak) {
    auto index = static_cast<double>(peak);
    for (const double step : {0.5, 0.1, 0.02}) {
        const double before = valueBetweenSamples(samples, index - step);
        const double after = valueBetweenSamples(samples, index + step);
        const double curvature = before + after - 2 * valueBetweenSamples(samples, index);
        if (curvature * samples[peak] < 0)
            index += std::clamp(step * (before - after) / (2 * curvature), -step, step);
    }
    return std::clamp(index, 0.0, static_cast<double>(samples.size() - 1));
}

std::size_t loudestIn(const std::vector<double>& samples, std::size_t from, std::size_t to) {
    std::size_t loudest = from;
    for (std::size_t n = from; n < std::min(to, samples.size()); ++n) {
        if (std::abs(samples[n]) > std::abs(samples[loudest]))
            loudest = n;
    }
    return loudest;
}

std::size_t samplesIn(const ImpulseResponse& response, double ms) {
    return static_cast<std::size_t>(std::max(0.0, std::ceil(ms * response.rateHz / 1000)));
}

/// A robust standard deviation of what comes well before `index`, or 0 if too little does.
double noiseBefore(const ImpulseResponse& response, std::size_t index) {
    const auto padding = static_cast<std::size_t>(leadingZerosOf(response.samples));
    const std::size_t from = std::max(padding, index - std::min(index, samplesIn(response, 60)));
    std::vector<double> sizes;
    int crossings = 0;
    for (std::size_t n = from; n < (from + index) / 2; ++n) {
        sizes.push_back(std::abs(response.samples[n]));
        crossings += response.samples[n] * response.samples[n + 1] < 0 ? 1 : 0;
    }
    if (from == padding && padding > 0 && crossings < 4) // it is the rise of a response without noise
        return 0;
    if (sizes.size() < std::max<std::size_t>(16, samplesIn(response, 1)))
        return 0;
    const auto middle = sizes.begin() + std::ssize(sizes) / 2;
    std::ranges::nth_element(sizes, middle);
    return 1.48 * *middle;
}

/// Where the first strong sound before `loudest` sets in.
std::size_t firstStrongSample(const ImpulseResponse& response, std::size_t from, std::size_t loudest) {
    const std::vector<double>& samples = response.samples;
    const double largest = std::abs(samples[loudest]);
    const auto firstAbove = [&](double level, double withinMs) {
        std::size_t n = std::max(from, loudest - std::min(loudest, samplesIn(response, withinMs)));
        while (n < loudest && std::abs(samples[n]) < level)
            ++n;
        return n;
    };
    const std::size_t near =
        firstAbove(std::min(largest, std::max(0.2 * largest, 8 * noiseBefore(response, loudest))), nearEchoMs);
    // Harmonics of a sweep come this early too, but are weaker, and noise has no silence before it.
    const std::size_t far = firstAbove(0.25 * largest, farEchoMs);
    const bool standsAlone = far >= samplesIn(response, 2) && std::abs(samples[far]) > 8 * noiseBefore(response, far);
    return far + samplesIn(response, nearEchoMs) < loudest && standsAlone ? far : near;
}

/// The arrival among the samples from `from` up to `to`.
Arrival arrivalAmong(const ImpulseResponse& response, std::size_t from, std::size_t to) {
    const std::vector<double>& samples = response.samples;
    const std::size_t loudest = loudestIn(samples, from, to);
    const double largest = std::abs(samples[loudest]);
    if (!(largest > 0))
        return {response.timeMs(static_cast<double>(from)), response.timeMs(static_cast<double>(from))};

    const std::size_t first = firstStrongSample(response, from, loudest);
    const double noise = noiseBefore(response, first + samplesIn(response, nearEchoMs) < loudest ? first : loudest);
    std::size_t peak = loudestIn(samples, first, std::min(to, first + samplesIn(response, 0.6) + 1));
    while (peak + 1 < to && std::abs(samples[peak + 1]) > std::abs(samples[peak]))
        ++peak;
    // A linear-phase filter rings before its peak as it does after it.
    const double loudestMs = response.timeMs(refinedPeakIndex(samples, loudest));
    const double ringingMs = peak == loudest ? 0 : mirroredMs(response, loudestMs, farEchoMs);
    const bool linearPhase =
        ringingMs > 2 * (loudestMs - response.timeMs(static_cast<double>(first))) && peak != loudest;
    if (linearPhase)
        peak = loudest;

    // The onset ends the last quiet stretch, which must outlast a zero crossing.
    const double quiet = linearPhase ? 0.002 * largest : std::max(0.02 * std::abs(samples[peak]), 4 * noise);
    const std::size_t stretch = samplesIn(response, 0.12) + (peak - first) / 2;
    const std::size_t earliest = linearPhase ? peak - std::min(peak, samplesIn(response, ringingMs)) : 0;
    std::size_t onset = first;
    for (std::size_t n = first; n > earliest && onset - n < stretch; --n) {
        if (std::abs(samples[n - 1]) > quiet)
            onset = n - 1;
    }
    const double peakIndex = refinedPeakIndex(samples, peak);
    const double onsetIndex = std::clamp(static_cast<double>(onset) - 1, 0.0, peakIndex);
    return {response.timeMs(peakIndex), response.timeMs(onsetIndex)};
}

} // namespace

double mirroredMs(const ImpulseResponse& response, double peakMs, double mostMs) {
    constexpr double weakestEcho = 0.02;
    const std::vector<double>& samples = response.samples;
    const double peak = response.indexAt(peakMs);
    const double most = std::min({mostMs * response.rateHz / 1000, peak, static_cast<double>(samples.size()) - peak});
    const double tolerance = weakestEcho * std::abs(valueBetweenSamples(samples, peak));
    double reach = 0;
    while (reach < most && std::abs(valueBetweenSamples(samples, peak - reach - 1) -
                                    valueBetweenSamples(samples, peak + reach + 1)) <= tolerance)
        ++reach;
    return 1000 * reach / response.rateHz;
}

Arrival findArrival(const ImpulseResponse& response) {
    if (response.samples.empty())
        return {response.startMs, response.startMs};
    return arrivalAmong(response, 0, response.samples.size());
}

Arrival findArrivalNear(const ImpulseResponse& response, double expectedMs, double withinMs) {
    const auto size = static_cast<double>(response.samples.size());
    const double from = std::clamp(std::floor(response.indexAt(expectedMs - withinMs)), 0.0, size);
    const double to = std::clamp(std::ceil(response.indexAt(expectedMs + withinMs)) + 1, 0.0, size);
    if (!(from < to))
        return findArrival(response);
    return arrivalAmong(response, static_cast<std::size_t>(from), static_cast<std::size_t>(to));
}

} // namespace rahmonic
