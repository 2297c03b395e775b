// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/ftt/FttBank.h"

#include "core/dsp/Bark.h"
#include "core/vocoder/ftt/FttCode.h"

namespace rahmonic {
namespace {

/// Solves |H|^2 = 1/2 at half the bandwidth for the gain of one of `order` stages.
double stageGain(double bandwidthHz, double rateHz, int order) {
    const double sine = std::sin(pi * bandwidthHz / (2 * rateHz));
    const double c = 2 * sine * sine / (std::exp2(1.0 / order) - 1);
    return std::sqrt(c * c + 2 * c) - c;
}

} // namespace

FttChannel::FttChannel(double centreHz, double sampleRateHz, const FttAnalysisSettings& settings)
    : order(settings.order), rateHz(sampleRateHz), hz(centreHz),
      bandwidthHz(settings.bandwidthOrPreset() * criticalBandwidthHz(hz)), gain(stageGain(bandwidthHz, rateHz, order)),
      smoothing(-std::expm1(-twoPi * settings.smoothing * bandwidthHz / rateHz)) {}

double FttChannel::window(std::int64_t sample) const {
    const auto m = static_cast<double>(sample);
    double value = 2 * gain * std::pow(1 - gain, m);
    for (int stage = 1; stage < order; ++stage)
        value *= gain * (m + stage) / stage;
    return sample < 0 ? 0 : value;
}

double FttChannel::responseDb(double offsetHz) const {
    return order * toDb(gain / std::abs(1.0 - std::polar(1 - gain, twoPi * offsetHz / rateHz)));
}

std::int64_t FttChannel::delay(FttAlignment alignment) const {
    switch (alignment) {
    case FttAlignment::WindowPeak:
        return std::llround((order - 1) * (1 - gain) / gain);
    case FttAlignment::WholeTone: // the window of order 1 peaks at a jump
        return std::llround(std::max(order - 1.0, 0.5) * (1 - gain) / gain);
    case FttAlignment::Envelope:
        return std::llround(groupDelay() + (1 - smoothing) / smoothing);
    case FttAlignment::None:
        break;
    }
    return 0;
}

FttBank::FttBank(double sampleRateHz, const FttAnalysisSettings& analysis) : settings(analysis), rateHz(sampleRateHz) {
    checkRanges(settings);
    if (!rateRangeHz.contains(rateHz))
        throw Error(FttCode::UnsupportedRate, {rateHz, rateRangeHz.lowest, rateRangeHz.highest});
    hop = std::max<std::int64_t>(1, std::llround(settings.hopMs * rateHz / 1000));
    for (std::size_t k = 0; bark(k) < highestBark + 1e-9; ++k) {
        const double hz = hzFromBark(bark(k));
        if (hz >= rateHz / 2)
            break;
        channels.emplace_back(hz, rateHz, settings);
    }
}

std::int64_t FttBank::memorySamples() const {
    const FttChannel& slowest = channels.front();
    // Amplitude falls by 140 dB in 16 time constants, and a few more for each further stage; power needs twice that.
    return std::llround(std::max((13 + 3 * slowest.order) / slowest.gain, 32 / slowest.smoothing));
}

std::vector<Complex> FttBank::inverseWeights(FttAlignment alignment) const {
    std::vector<Complex> weights;
    for (std::size_t k = 0; k < channels.size(); ++k) {
        const std::size_t below = k > 0 ? k - 1 : k;
        const std::size_t above = std::min(k + 1, channels.size() - 1);
        const double spacing = (channels[above].omega() - channels[below].omega()) / static_cast<double>(above - below);
        const FttChannel& channel = channels[k];
        const std::int64_t delay = channel.delay(alignment);
        weights.push_back(
            std::polar(spacing / (pi * channel.window(delay)), -channel.omega() * static_cast<double>(delay)));
    }
    return weights;
}

void checkFttInput(std::span<const float> samples) {
    constexpr float largest = 1e12F; // its square, gathered by the slowest smoother, still fits a float
    const auto wild = std::ranges::find_if_not(samples, [](float sample) { return std::abs(sample) <= largest; });
    if (wild != samples.end())
        throw Error(FttCode::WildSample, {wild - samples.begin() + 1});
}

} // namespace rahmonic
