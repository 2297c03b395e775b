// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/channel/Envelope.h"

#include "core/dsp/Window.h"
#include "core/vocoder/common/FrameSize.h"

#include <numeric>

namespace rahmonic {
namespace {

std::vector<double> analysisEdgesHz(EnvelopeAnalysis analysis) {
    if (analysis == EnvelopeAnalysis::Bark) { // Zwicker (1961)
        return {20,   100,  200,  300,  400,  510,  630,  770,  920,  1080, 1270,  1480, 1720,
                2000, 2320, 2700, 3150, 3700, 4400, 5300, 6400, 7700, 9500, 12000, 15500};
    }
    const bool octaves = analysis == EnvelopeAnalysis::Octave;
    const int bandsPerOctave = octaves ? 1 : 3;
    std::vector<double> edges;
    for (int band = octaves ? -4 : -13; band <= 4 * bandsPerOctave + 1; ++band) // counted from 1 kHz
        edges.push_back(1000 * std::exp2((band - 0.5) / bandsPerOctave));
    return edges;
}

/// The energy of the impulse response, which has died away after thirty times the reciprocal of the bandwidth.
double whiteNoisePower(const Cascade& cascade, double widthHz, double rateHz) {
    std::vector<double> response(static_cast<std::size_t>(30 * rateHz / widthHz));
    response.front() = 1;
    filter(cascade, response);
    return std::inner_product(response.begin(), response.end(), response.begin(), 0.0);
}

} // namespace

// A bank is too coarse to follow harmonics, and would only be pulled down into the valleys between them.
ChannelFraming::ChannelFraming(const ChannelSettings& settings, double rate)
    : rateHz(rate), hopFrames(standardHopFrames(rate) * (settings.mode == ChannelMode::Paper ? 2 : 1)),
      windowFrames((settings.resolvesHarmonics() ? 12 : 4) * standardHopFrames(rate)),
      fftSize(windowFrames * (settings.mode == ChannelMode::Paper ? 1 : 2)) {}

BandAnalyser::BandAnalyser(EnvelopeAnalysis analysis, const ChannelFraming& framing)
    : m_smoothing(1 - std::exp(-1 / (0.010 * framing.rateHz))) {
    const std::vector<double> edges = analysisEdgesHz(analysis);
    std::vector<double> centres;
    for (std::size_t i = 0; i + 1 < edges.size() && edges[i] < 0.42 * framing.rateHz; ++i) {
        const double highHz = std::min(edges[i + 1], 0.48 * framing.rateHz);
        const Cascade cascade = butterworthBandPass(6, edges[i], highHz, framing.rateHz);
        m_followers.push_back({cascade, whiteNoisePower(cascade, highHz - edges[i], framing.rateHz)});
        centres.push_back(std::sqrt(edges[i] * highHz));
    }
    std::size_t below = 0;
    for (std::size_t bin = 0; bin < framing.binCount(); ++bin) {
        const double hz = static_cast<double>(bin) * framing.binHz();
        while (below + 2 < centres.size() && hz > centres[below + 1])
            ++below;
        m_blends.push_back({below, static_cast<float>(1 - fadeOut(hz, centres[below], centres[below + 1]))});
    }
}

void BandAnalyser::analyse(std::span<const float> samples, std::span<float> envelope) {
    for (const float sample : samples) {
        for (Follower& follower : m_followers) {
            double value = sample;
            for (std::size_t stage = 0; stage < follower.states.size(); ++stage)
                value = follower.states[stage].process(follower.cascade[stage], value);
            follower.power += m_smoothing * (value * value - follower.power);
        }
    }
    for (Follower& follower : m_followers) {
        if (follower.power < 1e-36) { // denormal numbers are slow
            follower.states = {};
            follower.power = 0;
        }
        follower.level = static_cast<float>(std::sqrt(follower.power / follower.whitePower));
    }
    std::ranges::transform(m_blends, envelope.begin(), [this](const Blend& blend) {
        return std::lerp(m_followers[blend.below].level, m_followers[blend.below + 1].level, blend.shareAbove);
    });
}

void BandAnalyser::reset() {
    for (Follower& follower : m_followers) {
        follower.states = {};
        follower.power = 0;
    }
}

EnvelopeAnalyser::EnvelopeAnalyser(const ChannelSettings& settings, double rateHz)
    : m_framing(settings, rateHz), m_spectrum(m_framing.windowFrames, m_framing.fftSize),
      m_envelope(m_framing.binCount()) {
    const EnvelopeAnalysis analysis = settings.analysis;
    constexpr double criticalBands = 1.5;
    constexpr double highVoiceHz = 250;
    if (analysis == EnvelopeAnalysis::Cepstrum) {
        m_cepstral.emplace(m_framing.fftSize);
    } else if (analysis != EnvelopeAnalysis::Spectrum && analysis != EnvelopeAnalysis::Harmonics) {
        m_bands.emplace(analysis, m_framing);
    } else if (settings.mode == ChannelMode::Paper) {
        m_smoother.emplace(m_envelope.size(), [&](std::size_t) { return settings.smoothingBins; });
    } else {
        m_smoother = SpectrumSmoother::overCriticalBands(criticalBands, m_framing.fftSize, rateHz);
        m_wideSmoother = SpectrumSmoother::overCriticalBands(criticalBands, m_framing.fftSize, rateHz, highVoiceHz);
    }
}

// Critical bands resolve a voice's lowest harmonics. That helps while the carrier's lie on them. Otherwise it would
// single out one of the carrier's, and be heard as a second pitch.
void EnvelopeAnalyser::tune(const ChannelSettings& settings) {
    m_changesPitch = !settings.keepsHarmonics() && settings.carrier.kind != CarrierKind::Noise;
    m_lifterMs = settings.lifterMs;
}

std::span<const float> EnvelopeAnalyser::analyse(std::span<const float> window, bool steered) {
    m_spectrum.analyse(window);
    if (m_bands) {
        // The filters lag by about half a window, so running them to its end describes its middle.
        m_bands->analyse(window.last(m_framing.hopFrames), m_envelope);
    } else if (m_cepstral) {
        lifter();
    } else {
        ((m_changesPitch || steered) && m_wideSmoother ? m_wideSmoother : m_smoother)
            ->apply(m_spectrum.power(), m_envelope);
        for (float& value : m_envelope)
            value = std::sqrt(std::max(value, 0.0F));
    }
    return m_envelope;
}

// The envelope touches the harmonics' peaks, and is then lowered to the power that the frame has.
void EnvelopeAnalyser::lifter() {
    constexpr int refinements = 4;
    std::ranges::transform(m_spectrum.power(), m_envelope.begin(), [](float power) { return std::sqrt(power); });
    const auto smooth = m_cepstral->analyse(m_envelope, m_lifterMs / 1000 * m_framing.rateHz, refinements);
    const double power = std::inner_product(smooth.begin(), smooth.end(), smooth.begin(), 1e-40);
    const auto gain =
        static_cast<float>(std::sqrt(m_spectrum.meanPower() * static_cast<double>(smooth.size()) / power));
    std::ranges::transform(smooth, m_envelope.begin(), [gain](float magnitude) { return gain * magnitude; });
}

void EnvelopeAnalyser::reset() {
    if (m_bands)
        m_bands->reset();
}

} // namespace rahmonic
