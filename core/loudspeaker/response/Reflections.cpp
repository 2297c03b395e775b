// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/response/Reflections.h"
#include "core/dsp/DampedSpectrum.h"
#include "core/dsp/Fft.h"
#include "core/dsp/Window.h"

#include <numeric>

// Reflections are sought in the cepstrum, where the loudspeaker's own ringing no longer smears them. Three bands share
// the work: the treble times a reflection best, but a woofer has none, and little of it leaves towards the walls.
namespace rahmonic {
namespace {

constexpr double searchedMs = 20;
constexpr double searchDampingPerS = 300;

struct SearchBand {
    double lowHz;
    double highHz;
    double earliestMs; ///< before this, the loudspeaker's own cepstrum is as large as an echo's
    double weakest;    ///< the gain of the weakest echo that counts
    double contrast;   ///< how far it must rise above what precedes it
    double ringingMs;  ///< a box's own ringing looks like an echo of this gain, over the delay in ms
};

constexpr auto searchBands = std::to_array<SearchBand>({
    {3000, 14000, 0.25, 0.04, 3.0, 0},
    {1000, 5000, 0.9, 0.04, 2.3, 0},
    {300, 2000, 2.2, 0.08, 1.8, 0.42},
});

struct Echo {
    double delayMs;
    double gain;
    double blurMs; ///< how uncertain its delay is
};

/// The cepstrum's envelope in one band, scaled to read an echo's gain. Empty if the loudspeaker does not play there.
std::vector<double> echoGains(const DampedSpectrum& spectrum, std::vector<Complex> bins, std::size_t count,
                              const std::vector<double>& playing, const SearchBand& band) {
    double whole = 0;
    double used = 0;
    for (std::size_t k = 0; k < bins.size(); ++k) {
        const double hz = spectrum.hz(k);
        const double weight =
            fadeOut(hz, 0.5 * band.highHz, 1.3 * band.highHz) * (1 - fadeOut(hz, 0.3 * band.lowHz, 1.5 * band.lowHz));
        whole += weight;
        used += weight * playing[k];
        bins[k] *= weight * playing[k];
    }
    if (used <= 0.4 * whole)
        return {};
    const std::vector<Complex> analytic = analyticSignal(bins, spectrum.size);
    const double scale = static_cast<double>(spectrum.size) / (2 * used);
    std::vector<double> gains(count);
    for (std::size_t n = 1; n < count; ++n)
        gains[n] = scale * std::sqrt(std::norm(analytic[n])) / static_cast<double>(n);
    return gains;
}

/// A box's edges echo too, but only early, and no more strongly than this.
double edgeEchoGain(double delayMs) {
    return 0.45 * std::exp(-delayMs / 1.6);
}

void addEchoes(std::vector<Echo>& echoes, const std::vector<double>& gains, const SearchBand& band, double rateHz) {
    const auto index = [&](double ms) { return static_cast<std::size_t>(std::max(1.0, ms * rateHz / 1000)); };
    const double widthMs = 1000 / (band.highHz - band.lowHz);
    const std::size_t width = index(widthMs);
    for (std::size_t n = index(band.earliestMs) + 1; n < index(searchedMs) && n + width < gains.size(); ++n) {
        const double ms = 1000 * static_cast<double>(n) / rateHz;
        if (gains[n] < std::max({band.weakest, edgeEchoGain(ms), band.ringingMs / ms}) || n <= width)
            continue;
        if (std::ranges::max(std::span(gains).subspan(n - width, 2 * width + 1)) > gains[n])
            continue;
        // The loudspeaker's own cepstrum falls as 1 / quefrency, so earlier values are scaled to compare.
        std::vector<double> before;
        for (std::size_t m = index(std::max(ms / 2, ms - 2.5)); m < n - width; ++m)
            before.push_back(gains[m] * static_cast<double>(m) / static_cast<double>(n));
        if (before.empty())
            continue;
        const auto middle = before.begin() + std::ssize(before) / 2;
        std::ranges::nth_element(before, middle);
        if (gains[n] < band.contrast * *middle)
            continue;
        const auto known = std::ranges::find_if(echoes, [&](const Echo& echo) {
            return echo.blurMs < widthMs / 2 && std::abs(echo.delayMs - ms) < widthMs;
        });
        if (known != echoes.end()) {
            known->gain = std::max(known->gain, gains[n]);
            continue;
        }
        const double curvature = gains[n - 1] + gains[n + 1] - 2 * gains[n];
        const double shift = curvature < 0 ? (gains[n - 1] - gains[n + 1]) / (2 * curvature) : 0;
        echoes.push_back({ms + 1000 * shift / rateHz, gains[n], widthMs / 2});
    }
}

/// Two echoes leave a third peak, with the product of their gains, at the sum of their delays.
bool isRahmonic(const Echo& echo, std::span<const Echo> earlier, std::span<const Echo> kept) {
    for (const Echo& first : earlier) {
        for (const Echo& second : kept) {
            if (std::abs(first.delayMs + second.delayMs - echo.delayMs) < echo.blurMs + second.blurMs &&
                echo.gain < 1.5 * first.gain * second.gain)
                return true;
        }
    }
    return false;
}

std::vector<Echo> echoesThatMatter(std::vector<Echo> echoes) {
    std::ranges::sort(echoes, {}, &Echo::delayMs);
    double strongest = 0;
    for (const Echo& echo : echoes)
        strongest = echo.delayMs < 12 ? std::max(strongest, echo.gain) : strongest;
    std::vector<Echo> kept;
    // Once the damped echoes outweigh the direct sound, later peaks of the cepstrum no longer read their gains.
    double dampedSum = 0;
    for (std::size_t i = 0; i < echoes.size() && dampedSum < 1; ++i) {
        const bool weak = echoes[i].gain < std::min(0.4 * strongest, 0.09);
        if (!weak && !isRahmonic(echoes[i], std::span(echoes).first(i), kept)) {
            kept.push_back(echoes[i]);
            dampedSum += echoes[i].gain * std::exp(-searchDampingPerS * echoes[i].delayMs / 1000);
        }
    }
    return kept;
}

} // namespace

std::vector<Reflection> findReflections(const ImpulseResponse& response, const Arrival& arrival) {
    const auto size = static_cast<double>(response.samples.size());
    const double start = std::clamp(response.indexAt(arrival.onsetMs - 0.3), 0.0, size);
    const auto samples = std::span(response.samples).subspan(static_cast<std::size_t>(start));
    if (std::ranges::all_of(samples, [](double sample) { return sample == 0; }))
        return {};

    const DampedSpectrum spectrum(samples, response.rateHz, searchDampingPerS);
    std::vector<double> ramped = spectrum.rampedCepstrum(0.001 * (searchedMs + 3), 16000);
    for (std::size_t n = 0; n < ramped.size(); ++n)
        ramped[n] *= fadeOut(1000 * static_cast<double>(n) / response.rateHz, searchedMs + 1, searchedMs + 3);
    const std::vector<Complex> bins = rfft(ramped, spectrum.size);
    const std::vector<double> playing = spectrum.playingWeights();
    std::vector<Echo> echoes;
    for (const SearchBand& band : searchBands)
        addEchoes(echoes, echoGains(spectrum, bins, ramped.size(), playing, band), band, response.rateHz);
    const double ringingMs = mirroredMs(response, arrival.peakMs, searchedMs + 1);
    std::erase_if(echoes, [ringingMs](const Echo& echo) { return echo.delayMs + 2 * echo.blurMs < ringingMs; });

    // A reflection rises as slowly as the direct sound, and its bass trails its treble.
    const double riseMs = arrival.peakMs - arrival.onsetMs;
    std::vector<Reflection> reflections;
    for (const Echo& echo : echoesThatMatter(std::move(echoes))) {
        const double leadMs = std::min(riseMs + echo.blurMs + 0.05, echo.delayMs / 2);
        reflections.push_back(
            {echo.delayMs, toDb(echo.gain), echo.delayMs - leadMs, echo.delayMs + std::min(1.0, echo.delayMs / 4)});
    }
    return reflections;
}

const Reflection* reflectionNear(std::span<const Reflection> reflections, double delayMs, double reachMs) {
    const auto apartMs = [&](const Reflection& reflection) { return std::abs(reflection.delayMs - delayMs); };
    const auto nearest = std::ranges::min_element(reflections, {}, apartMs);
    return nearest != reflections.end() && apartMs(*nearest) <= reachMs ? &*nearest : nullptr;
}

} // namespace rahmonic
