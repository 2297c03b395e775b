// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/view/Waveform.h"

#include <numeric>
#include <span>

namespace rahmonic {
namespace {

constexpr std::size_t summaryFrames = 256;
/// Samples that are taken side by side, which the compiler may not arrange by itself for floats.
constexpr std::size_t lanes = 16;

void widen(Waveform::Extremes& extremes, float lowest, float highest) {
    extremes.lowest = std::min(extremes.lowest, lowest);
    extremes.highest = std::max(extremes.highest, highest);
}

void widen(Waveform::Extremes& extremes, std::span<const float> samples) {
    std::array<float, lanes> lowest{};
    std::array<float, lanes> highest{};
    lowest.fill(extremes.lowest);
    highest.fill(extremes.highest);
    for (; samples.size() >= lanes; samples = samples.subspan(lanes)) {
#pragma GCC unroll 1 // unrolled, it is not vectorised
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            const float sample = samples[lane];
            lowest[lane] = sample < lowest[lane] ? sample : lowest[lane];
            highest[lane] = sample > highest[lane] ? sample : highest[lane];
        }
    }
    extremes = {std::ranges::min(lowest), std::ranges::max(highest)};
    for (const float sample : samples)
        widen(extremes, sample, sample);
}

double energyOf(std::span<const float> samples) {
    return std::transform_reduce(samples.begin(), samples.end(), 0.0, std::plus(),
                                 [](double sample) { return sample * sample; });
}

} // namespace

Waveform::Waveform(SharedSound sound) : m_sound(std::move(sound)) {
    const auto frames = static_cast<std::size_t>(m_sound->frames());
    const std::size_t partFrames = summaryFrames * (1 + static_cast<std::size_t>(m_sound->rateHz / 20) / summaryFrames);
    std::vector<double> energies(frames / partFrames + 1);
    for (const std::span<const float> samples : m_sound->channels) {
        std::vector<Extremes>& blocks = m_blocks.emplace_back();
        blocks.reserve(frames / summaryFrames + 1);
        for (std::size_t start = 0; start < frames; start += summaryFrames) {
            Extremes extremes;
            const std::span<const float> block = samples.subspan(start, std::min(summaryFrames, frames - start));
            widen(extremes, block);
            blocks.push_back(extremes);
            if (extremes.lowest != 0 || extremes.highest != 0)
                energies[start / partFrames] += energyOf(block);
            m_peak = std::max({m_peak, double{extremes.highest}, double{-extremes.lowest}});
        }
    }
    const std::size_t loudest =
        static_cast<std::size_t>(std::ranges::max_element(energies) - energies.begin()) * partFrames;
    m_loudestSeconds = static_cast<double>(loudest + std::min(loudest + partFrames, frames)) / 2 / m_sound->rateHz;
    const double energy = std::reduce(energies.begin(), energies.end());
    m_power = energy / std::max(1.0, static_cast<double>(m_sound->frames() * std::ssize(m_blocks)));
}

std::vector<Waveform::Extremes> Waveform::outline(std::size_t channel, Range seconds, std::size_t columns) const {
    const std::span<const float> samples = m_sound->channels.at(channel);
    const auto firstFrameOf = [&](std::size_t column) {
        const double time =
            seconds.lowest + seconds.width() * static_cast<double>(column) / static_cast<double>(columns);
        return static_cast<std::size_t>(
            std::clamp(std::ceil(time * m_sound->rateHz), 0.0, static_cast<double>(samples.size())));
    };
    std::vector<Extremes> outline(columns);
    for (std::size_t column = 0; column < columns; ++column) {
        const std::size_t first = firstFrameOf(column);
        const std::size_t end = std::max(first, firstFrameOf(column + 1));
        const std::size_t headEnd = std::min(end, (first + summaryFrames - 1) / summaryFrames * summaryFrames);
        const std::size_t tailStart = std::max(headEnd, end / summaryFrames * summaryFrames);
        widen(outline[column], samples.subspan(first, headEnd - first));
        for (std::size_t block = headEnd / summaryFrames; block < tailStart / summaryFrames; ++block)
            widen(outline[column], m_blocks[channel][block].lowest, m_blocks[channel][block].highest);
        widen(outline[column], samples.subspan(tailStart, end - tailStart));
    }
    return outline;
}

} // namespace rahmonic
