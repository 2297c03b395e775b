// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/lifter/SoundCepstrum.h"

#include "core/base/Parallel.h"
#include "core/dsp/Cepstrum.h"
#include "core/dsp/Window.h"
#include "core/vocoder/lifter/LifterSettings.h"

#include <Eigen/Core>

namespace rahmonic {
namespace {

constexpr double longestQuefrencySeconds = 2.05 * EchoLifter::positionRangeMs.highest / 1000;
/// A block of length T shows an echo lower by d / T, and one of twice this length is slow to transform.
constexpr double shortestBlockSeconds = 6;
constexpr std::int64_t mostParts = 8;
/// A cut would spread the bass over the whole spectrum, and bury the ripple there.
constexpr double fadeSeconds = 0.05;

std::int64_t blocksIn(FrameRange frames, double rateHz) {
    return std::max<std::int64_t>((frames.end - frames.first) / std::llround(shortestBlockSeconds * rateHz), 1);
}

FrameRange shareOf(FrameRange frames, std::int64_t index, std::int64_t count) {
    const std::int64_t length = frames.end - frames.first;
    return {frames.first + length * index / count, frames.first + length * (index + 1) / count};
}

/// Loud ones count more, since a pause holds only noise, which need not have the echo.
class CepstrumMean {
public:
    explicit CepstrumMean(std::size_t size) : m_sum(size) {}

    template <class Real>
    void add(std::span<Real> values, double rms) {
        m_sum.resize(std::min(m_sum.size(), values.size()));
        for (std::size_t n = 0; n < m_sum.size(); ++n)
            m_sum[n] += rms * values[n];
        m_weight += rms;
        m_energy += rms * rms;
        ++m_count;
    }

    SoundCepstrum result(double rateHz, FrameRange frames) && {
        for (double& value : m_sum)
            value = m_weight > 0 ? value / m_weight : 0;
        return {rateHz, frames, std::sqrt(m_energy / std::max(m_count, 1)), std::move(m_sum)};
    }

private:
    std::vector<double> m_sum;
    double m_weight = 0;
    double m_energy = 0;
    int m_count = 0;
};

/// Leaves the block's cepstrum in fft.samples(), and returns its RMS value.
double transformBlock(std::span<const float> block, std::size_t fadeInFrames, std::size_t fadeOutFrames,
                      RealFft<float>& fft) {
    const auto input = Eigen::ArrayXf::Map(block.data(), std::ssize(block));
    const double norm = std::sqrt(input.cast<double>().square().sum());
    std::ranges::fill(fft.samples(), 0.0F);
    if (norm == 0)
        return 0;
    const std::span<float> samples = fft.samples().first(block.size());
    Eigen::ArrayXf::Map(samples.data(), input.size()) = (input.cast<double>() / norm).cast<float>();
    const auto fadeIn = [](auto first, std::size_t count) {
        for (std::size_t n = 0; n < count; ++n, ++first)
            *first *= static_cast<float>(1 - fadeOut(static_cast<double>(n), -1, static_cast<double>(count)));
    };
    fadeIn(samples.begin(), fadeInFrames);
    fadeIn(samples.rbegin(), fadeOutFrames);
    fft.forward();

    auto bins = Eigen::ArrayXcf::Map(fft.bins().data(), std::ssize(fft.bins()));
    Eigen::ArrayXf power = bins.abs2();
    // An echo of gain 1 may put a zero on a bin. This is what the logarithm comes to on average over that bin's width.
    if (const Eigen::Index inner = power.size() - 2; inner > 0) {
        const Eigen::ArrayXf least = power.head(inner).min(power.tail(inner)) / static_cast<float>(twoPi * twoPi);
        power.segment(1, inner) = power.segment(1, inner).max(least);
    }
    power = 0.5F * power.max(power.maxCoeff() * static_cast<float>(fromDb(2 * logFloorDb))).log();
    bins = power.cast<std::complex<float>>();
    minimumPhaseCepstrumInPlace(fft);
    const double rms = norm / std::sqrt(static_cast<double>(block.size()));
    fft.samples().front() += static_cast<float>(std::log(rms));
    return rms;
}

SoundCepstrum meanOverBlocks(const Sound& sound, FrameRange frames, const std::stop_token& stop) {
    const std::int64_t blocks = blocksIn(frames, sound.rateHz);
    const auto longest = static_cast<std::size_t>((frames.end - frames.first + blocks - 1) / blocks);
    const auto kept = std::min(longest, static_cast<std::size_t>(longestQuefrencySeconds * sound.rateHz));
    const auto fade = std::min(longest / 8, static_cast<std::size_t>(fadeSeconds * sound.rateHz));
    RealFft<float> fft(fastFftSize(longest + std::max(longest / 2, kept)));
    CepstrumMean mean(kept);
    for (std::int64_t index = 0; index < blocks && !stop.stop_requested(); ++index) {
        const auto [first, end] = shareOf(frames, index, blocks);
        for (const std::vector<float>& channel : sound.channels) {
            // The start of the sound is no cut, and may be all that it has, as in a click.
            const double rms =
                transformBlock({channel.begin() + first, channel.begin() + end}, first > 0 ? fade : 0, fade, fft);
            mean.add(fft.samples(), rms);
        }
    }
    return std::move(mean).result(sound.rateHz, frames);
}

} // namespace

std::optional<SoundCepstrum> cepstrumOf(const Sound& sound, FrameRange frames, const Progress& progress) {
    const std::int64_t blocks = blocksIn(frames, sound.rateHz);
    const std::int64_t parts = std::clamp<std::int64_t>(blocks, 2, mostParts);
    // A single block is transformed whole, which shows an echo better than the mean of its halves.
    std::vector<FrameRange> ranges(blocks == 1 ? 1 : 0, frames);
    for (std::int64_t part = 0; part < parts; ++part)
        ranges.push_back(shareOf(frames, part, parts));

    std::vector<SoundCepstrum> cepstra(ranges.size());
    const auto transform = [&](std::size_t i) { cepstra[i] = meanOverBlocks(sound, ranges[i], progress.stop); };
    if (!forEachWithProgress(ranges.size(), transform, progress) || progress.stop.stop_requested())
        return std::nullopt;

    CepstrumMean mean(cepstra.front().values.size());
    for (SoundCepstrum& cepstrum : std::span(cepstra).first(blocks == 1 ? 1 : cepstra.size()))
        mean.add(std::span(cepstrum.values), cepstrum.rms);
    SoundCepstrum whole = std::move(mean).result(sound.rateHz, frames);
    whole.parts.assign(std::make_move_iterator(cepstra.end() - parts), std::make_move_iterator(cepstra.end()));
    return whole;
}

Curve spectrumDbOf(const SoundCepstrum& cepstrum) {
    const auto second = static_cast<std::size_t>(cepstrum.indexAt(EchoLifter::positionRangeMs.highest));
    const std::size_t size = fastFftSize(2 * second);
    Curve curve;
    for (const Complex bin : rfft(std::span(cepstrum.values).first(std::min(second, cepstrum.values.size())), size)) {
        curve.hz.push_back(static_cast<double>(curve.hz.size()) * cepstrum.rateHz / static_cast<double>(size));
        curve.values.push_back(cepstrum.rms > 0 ? dbPerNeper * bin.real() : toDb(0));
    }
    return curve;
}

} // namespace rahmonic
