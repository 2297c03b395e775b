// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/lifter/SourceFilter.h"

#include "core/base/Parallel.h"
#include "core/dsp/Noise.h"
#include "core/dsp/Stft.h"
#include "core/vocoder/common/CepstralEnvelope.h"
#include "core/vocoder/common/FrameSize.h"
#include "core/vocoder/lifter/LifterCode.h"
#include "core/vocoder/lifter/LifterInput.h"

#include <Eigen/Core>

namespace rahmonic {
namespace {

using Eigen::ArrayXcf;
using Eigen::ArrayXf;

constexpr std::size_t hopsPerFrame = 4;
/// The source is not lifted by more where the filter passes next to nothing, as above the band of a telephone.
constexpr float deepestValley = 0.001F;
/// A flat spectrum sounds much louder than a voice of the same power, and has higher peaks.
constexpr float sourceGain = 0.35F;

/// Four periods of the lowest pitch that the lifter passes resolve its harmonics. Shorter frames blur the words less.
std::size_t hopFor(double cutoffMs, double rateHz) {
    constexpr double shortestFrameMs = 40;
    return nearestFastSize(std::max(shortestFrameMs, 4 * cutoffMs) * rateHz / 1000 / hopsPerFrame);
}

/// Splits one channel, frame by frame.
class Splitter {
public:
    Splitter(const LifterSettings& settings, double rateHz)
        : m_keeps(settings.keeps), m_cutoffSamples(settings.cutoffMs * rateHz / 1000),
          m_hop(hopFor(settings.cutoffMs, rateHz)), m_stft(hopsPerFrame * m_hop), m_envelope(m_stft.fftSize()),
          m_noiseFrame(m_stft.fftSize()) {}

    std::int64_t hop() const { return static_cast<std::int64_t>(m_hop); }

    void addFrame(std::span<const float> input, std::span<float> output, std::int64_t centre) {
        advanceNoise();
        auto bins = ArrayXcf::Map(m_stft.analyse(input, centre).data(), std::ssize(m_stft.bins()));
        m_magnitudes = bins.abs2().sqrt();
        const float level = m_magnitudes.matrix().norm();
        if (level < 1e-12F)
            return;
        m_magnitudes /= level;
        const auto filter = ArrayXf::Map(
            m_envelope.analyse({m_magnitudes.data(), m_stft.bins().size()}, m_cutoffSamples).data(), bins.size());
        if (m_keeps == LifterKeeps::Source) {
            m_gains = filter.max(deepestValley * filter.maxCoeff()).inverse();
            m_gains *= sourceGain / (m_gains * m_magnitudes).matrix().norm();
        } else {
            m_stft.analyse(std::span<const float>(m_noiseFrame), std::ssize(m_noiseFrame) / 2);
            m_gains = filter * (level / std::sqrt((filter.square() * bins.abs2()).sum()));
        }
        bins *= m_gains;
        m_stft.overlapAdd(output, centre, m_hop);
    }

private:
    void advanceNoise() {
        std::generate(std::shift_left(m_noiseFrame.begin(), m_noiseFrame.end(), hop()), m_noiseFrame.end(),
                      [this] { return static_cast<float>(m_noise.uniform(-1, 1)); });
    }

    LifterKeeps m_keeps;
    double m_cutoffSamples;
    std::size_t m_hop;
    Stft<float> m_stft;
    CepstralEnvelope<float> m_envelope;
    Noise m_noise{1}; ///< the same in every channel, which keeps a voice in its place
    std::vector<float> m_noiseFrame;
    ArrayXf m_magnitudes;
    ArrayXf m_gains;
};

} // namespace

std::optional<Sound> sourceOrFilter(const Sound& sound, const LifterSettings& settings, const Progress& progress) {
    checkLifterInput(sound, settings);
    Sound result{std::vector<std::vector<float>>(sound.channels.size()), sound.rateHz};
    std::atomic<std::int64_t> framesDone = 0;
    const auto total = static_cast<double>(sound.frames() * std::ssize(sound.channels) + 1);
    parallelFor(sound.channels.size(), [&](std::size_t channel) {
        result.channels[channel].resize(sound.channels[channel].size());
        Splitter splitter(settings, sound.rateHz);
        const std::int64_t hop = splitter.hop();
        for (std::int64_t centre = -hop; centre < sound.frames() + 2 * hop; centre += hop) {
            const auto done = static_cast<double>(framesDone += hop);
            if (!progress.advance(std::min(done / total, 1.0)))
                return;
            splitter.addFrame(sound.channels[channel], result.channels[channel], centre);
        }
    });
    return progress.stop.stop_requested() ? std::nullopt : std::optional(std::move(result));
}

std::vector<Message> sourceOrFilterNotes(const Sound& sound, const LifterSettings& settings) {
    const auto isSilent = [](const std::vector<float>& samples) {
        return std::ranges::all_of(samples, [](float sample) { return sample == 0; });
    };
    if (std::ranges::all_of(sound.channels, isSilent))
        return {{LifterCode::Silent}};
    if (const double lengthMs = 1000 * sound.seconds(); lengthMs <= settings.cutoffMs)
        return {{LifterCode::ShorterThanCutoff, {lengthMs, settings.cutoffMs}}};
    return {};
}

} // namespace rahmonic
