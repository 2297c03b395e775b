// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/lifter/Echo.h"

#include "core/dsp/Fft.h"

#include <Eigen/Core>
#include <bit>
#include <numeric>

namespace rahmonic {
namespace {

/// The removal then lifts a notch by 40 dB.
constexpr double strongestGain = 0.99;
/// A block of this length stays in the processor's cache.
constexpr std::size_t cachedFrames = 2048;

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

void flushDenormals(std::span<float> samples) {
    constexpr float aboveDenormals = 1e-30F;
    for (float& sample : samples)
        sample = std::abs(sample) > aboveDenormals ? sample : 0;
}

void removeTapByTap(std::span<float> samples, std::span<const Echo> echoes) {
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
                if (first < end)
                    all.segment(first, end - first) -=
                        static_cast<float>(echo.taps[k]) * all.segment(first - delay, end - first);
            }
        }
        flushDenormals(samples.subspan(static_cast<std::size_t>(start), static_cast<std::size_t>(end - start)));
    }
}

/// The same in a time that does not grow with the number of taps. Each block loses the echoes of all earlier blocks by
/// overlap-save, and then those of its own samples, if any come so soon, by the first values of 1 / (1 + E).
void removeByTransforms(std::span<float> samples, std::span<const Echo> echoes) {
    std::size_t step = cachedFrames;
    for (const Echo& echo : echoes)
        step = std::max(step, std::bit_ceil(echo.taps.size()));
    RealFft<float> fft(2 * step);
    auto bins = Eigen::ArrayXcf::Map(fft.bins().data(), std::ssize(fft.bins()));
    const auto transform = [&](const auto& values, std::size_t at = 0) -> const auto& {
        std::ranges::fill(fft.samples(), 0.0F);
        std::ranges::transform(values, fft.samples().subspan(at).begin(), [](auto x) { return static_cast<float>(x); });
        fft.forward();
        return bins;
    };
    const auto size = static_cast<float>(fft.size());
    std::vector<Eigen::ArrayXcf> filters;
    filters.reserve(echoes.size());
    for (const Echo& echo : echoes)
        filters.emplace_back(transform(echo.taps) / size);
    Eigen::ArrayXcf inverse;
    if (std::ranges::min_element(echoes, {}, &Echo::delayFrames)->delayFrames < step) {
        std::vector<float> impulse{1};
        impulse.resize(step);
        removeTapByTap(impulse, echoes);
        inverse = transform(impulse) / size;
    }

    Eigen::ArrayXcf heard(bins.size());
    for (std::size_t start = 0; start < samples.size(); start += step) {
        const std::span<float> block = samples.subspan(start, std::min(step, samples.size() - start));
        heard.setZero();
        for (std::size_t i = 0; i < echoes.size(); ++i) {
            const std::size_t delay = echoes[i].delayFrames;
            if (delay >= start + step)
                continue;
            // The block before this one and this one, as they were a delay ago.
            const std::size_t first = start - std::min(start, delay + step);
            const std::size_t end = std::min(start, start + step - delay);
            heard += filters[i] * transform(samples.subspan(first, end - first), first + delay + step - start);
        }
        bins = heard;
        fft.inverse();
        std::ranges::transform(block, fft.samples().last(step), block.begin(), std::minus());
        if (inverse.size() > 0) {
            transform(block);
            bins *= inverse;
            fft.inverse();
            std::ranges::copy(fft.samples().first(block.size()), block.begin());
        }
        flushDenormals(block);
    }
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
    constexpr std::size_t tapsWorthATransform = 48; // where both ways were measured to take as long
    if (std::ranges::any_of(echoes, [](const Echo& echo) { return echo.taps.size() > tapsWorthATransform; }))
        removeByTransforms(samples, echoes);
    else if (!echoes.empty())
        removeTapByTap(samples, echoes);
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
