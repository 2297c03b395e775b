// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/lifter/Echo.h"

#include "core/dsp/Fft.h"

#include <Eigen/Core>
#include <numeric>

namespace rahmonic {
namespace {

/// The removal then lifts a notch by 40 dB.
constexpr double strongestGain = 0.99;

std::size_t transformSizeFor(const Echo& echo) {
    return fastFftSize(4 * echo.taps.size());
}

double highestGain(const Echo& echo) {
    double power = 0;
    for (const Complex bin : rfft(echo.taps, transformSizeFor(echo)))
        power = std::max(power, std::norm(bin));
    return std::sqrt(power);
}

/// Frequency by frequency, so that noise in an empty band does not weaken the echo in the others.
void clipGain(Echo& echo) {
    constexpr int passes = 8; // cutting the filter back to its length lets a little of the excess return
    const std::size_t size = transformSizeFor(echo);
    for (int pass = 0; pass < passes && highestGain(echo) > strongestGain; ++pass) {
        std::vector<Complex> bins = rfft(echo.taps, size);
        for (Complex& bin : bins)
            bin /= std::max(1.0, std::abs(bin) / (0.99 * strongestGain));
        std::copy_n(irfft(bins, size).begin(), echo.taps.size(), echo.taps.begin());
    }
}

/// How far the echoes together oppose the direct sound at the worst frequency. Below 1, 1 + E is minimum phase.
double deepestCancellation(std::span<const Echo> echoes) {
    std::vector<double> response;
    for (const Echo& echo : echoes) {
        response.resize(std::max(response.size(), echo.endFrames()));
        for (std::size_t k = 0; k < echo.taps.size(); ++k)
            response[echo.delayFrames + k] += echo.taps[k];
    }
    constexpr std::size_t pointsPerRipple = 8;
    double deepest = 0;
    for (const Complex bin : rfft(response, fastFftSize(pointsPerRipple * response.size())))
        deepest = std::max(deepest, -bin.real());
    return deepest;
}

} // namespace

double Echo::peakFrames() const {
    const auto peak = std::ranges::max_element(taps, {}, [](double tap) { return std::abs(tap); });
    const auto at = static_cast<double>(delayFrames) + static_cast<double>(peak - taps.begin());
    if (peak == taps.begin() || peak + 1 == taps.end() || *peak == 0)
        return at;
    // A delay between two samples is a sinc, whose two highest values are as their distances from it.
    const double before = std::max(peak[-1] / *peak, 0.0);
    const double after = std::max(peak[1] / *peak, 0.0);
    return at + after / (1 + after) - before / (1 + before);
}

double Echo::gain(double rateHz) const {
    constexpr int bands = 10;
    constexpr double bandHz = 200;
    double middle = 0;
    for (int band = 1; band <= bands; ++band) {
        Complex response;
        for (std::size_t k = 0; k < taps.size(); ++k)
            response += taps[k] * std::polar(1.0, twoPi * band * bandHz / rateHz * static_cast<double>(k));
        middle += std::norm(response) / bands;
    }
    return std::sqrt(std::max(middle, std::inner_product(taps.begin(), taps.end(), taps.begin(), 0.0)));
}

void removeEchoes(std::span<float> samples, std::span<const Echo> echoes) {
    if (echoes.empty())
        return;
    constexpr double negligibleTap = 1e-5;
    constexpr float aboveDenormals = 1e-30F;
    constexpr std::size_t cachedFrames = 2048;
    // No sample of a block that is no longer than the shortest delay depends on another.
    const auto step = static_cast<Eigen::Index>(
        std::min(std::ranges::min_element(echoes, {}, &Echo::delayFrames)->delayFrames, cachedFrames));
    auto all = Eigen::ArrayXf::Map(samples.data(), std::ssize(samples));
    for (Eigen::Index start = 0; start < all.size(); start += step) {
        const Eigen::Index end = std::min(start + step, all.size());
        for (const Echo& echo : echoes) {
            for (std::size_t k = 0; k < echo.taps.size(); ++k) {
                const auto delay = static_cast<Eigen::Index>(echo.delayFrames + k);
                const Eigen::Index first = std::max(start, delay);
                if (first < end && std::abs(echo.taps[k]) > negligibleTap)
                    all.segment(first, end - first) -=
                        static_cast<float>(echo.taps[k]) * all.segment(first - delay, end - first);
            }
        }
        for (float& sample : all.segment(start, end - start))
            sample = std::abs(sample) > aboveDenormals ? sample : 0;
    }
}

// The derivative of ln(1 + E) is E' / (1 + E): n c[n] is what removing the echoes leaves of n e[n].
std::vector<float> rahmonicsOf(std::span<const Echo> echoes, std::size_t size) {
    std::vector<float> values(size);
    for (const Echo& echo : echoes) {
        for (std::size_t n = echo.delayFrames; n < std::min(echo.endFrames(), size); ++n)
            values[n] += static_cast<float>(static_cast<double>(n) * echo.taps[n - echo.delayFrames]);
    }
    removeEchoes(values, echoes);
    for (std::size_t n = 1; n < size; ++n)
        values[n] /= static_cast<float>(n);
    return values;
}

bool keepRemovable(std::span<Echo> echoes, double rateHz) {
    // Several echoes that go beyond the limit have the cepstrum of weaker ones, which stop a little short of it.
    const double doubtful = echoes.size() == 1 ? 0.97 : 0.9;
    const bool loud = echoes.size() == 1 && echoes.front().gain(rateHz) > doubtful;
    double deepest = 0;
    for (Echo& echo : echoes) {
        clipGain(echo);
        deepest += highestGain(echo);
    }
    // That is only a bound, and the repeats of a feedback stay far below it.
    if (echoes.size() > 1 && deepest > doubtful)
        deepest = deepestCancellation(echoes);
    for (Echo& echo : echoes) {
        for (double& tap : echo.taps)
            tap /= std::max(deepest / strongestGain, 1.0);
    }
    return echoes.size() == 1 ? !loud : deepest <= doubtful;
}

} // namespace rahmonic
