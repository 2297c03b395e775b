// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/channel/ChannelVocoder.h"

#include "core/dsp/Resample.h"
#include "core/dsp/Window.h"

namespace rahmonic {
namespace {

HopProcessor::Layout channelLayout(const ChannelSettings& settings, double rateHz) {
    const ChannelFraming framing(settings, rateHz);
    return {framing.hopFrames,
            framing.windowFrames,
            framing.windowFrames / 2 - framing.hopFrames,
            settings.analysis == EnvelopeAnalysis::Harmonics,
            settings.limiter,
            settings.steadiesPhase() ? 2 * framing.hopFrames : 0};
}

/// The paper knows only white carriers. Any other has to be whitened there too, or it comes out coloured and loud.
bool whitensCarrier(const ChannelSettings& settings) {
    const CarrierKind kind = settings.carrier.kind;
    return settings.mode != ChannelMode::Paper || (kind != CarrierKind::Noise && kind != CarrierKind::Pitched);
}

float keptPerHop(double timeConstantMs, const ChannelFraming& framing) {
    const double hopMs = 1000 * static_cast<double>(framing.hopFrames) / framing.rateHz;
    return timeConstantMs > 0 ? static_cast<float>(std::exp(-hopMs / timeConstantMs)) : 0;
}

/// Ends a decay before it reaches the denormal numbers, which are slow.
float flushed(float value) {
    return value > 1e-18F ? value : 0;
}

} // namespace

BiquadBank bankOf(const ChannelSettings& settings, double rateHz) {
    if (settings.mode == ChannelMode::Fir)
        return {{}, rateHz};
    return settings.mode == ChannelMode::Paper ? BiquadBank::paper(rateHz)
                                               : BiquadBank::auditory(settings.bands, rateHz);
}

ChannelVocoder::ChannelVocoder(const ChannelSettings& settings, const StreamSetup& setup)
    : TunableProcessor(channelLayout(settings, setup.rateHz), settings.carrier, setup),
      m_framing(settings, setup.rateHz), m_input(settings, setup.rateHz), m_sibilants(m_framing),
      m_followed(m_framing.binCount()), m_envelope(m_followed), m_carrierEcho(m_followed), m_target(m_followed),
      m_filter(m_framing.fftSize), m_steadyPhase(settings.steadiesPhase() ? m_framing.binCount() : 0),
      m_bank(bankOf(settings, setup.rateHz)), m_bankFilter(m_bank), m_weights(m_bank.bands.size()),
      m_convolution(m_framing.fftSize), m_segmentWindow(periodicHann(2 * m_framing.hopFrames)),
      m_sum(m_framing.fftSize) {
    if (whitensCarrier(settings))
        m_carrier.emplace(settings, setup.rateHz);
    if (settings.analysis == EnvelopeAnalysis::Harmonics)
        m_harmonics.emplace(setup.rateHz, m_framing.fftSize);
    if (settings.mode == ChannelMode::Paper)
        m_fit = makeImpulseFit(m_bank, m_framing.fftSize);
    if (settings.mode == ChannelMode::Improved)
        m_fit = makeRelativeFit(m_bank, m_framing.fftSize);
    tune(settings);
    carrier().keepMelody();
    reset(0);
}

void ChannelVocoder::tune(const ChannelSettings& settings) {
    m_input.tune(settings);
    if (m_carrier)
        m_carrier->tune(settings);
    m_formantRatio = std::exp2(settings.formantSemitones / 12);
    m_attackKept = keptPerHop(settings.attackMs, m_framing);
    m_releaseKept = keptPerHop(settings.releaseMs, m_framing);
    m_freezeFrame = settings.freeze ? -HUGE_VAL : settings.freezeAtSeconds.value_or(HUGE_VAL) * m_framing.rateHz;
    m_sibilantShare = settings.sibilants;
    m_keepsHarmonics = settings.keepsHarmonics();
    m_playsPulses = settings.carrier.kind == CarrierKind::Pitched;
    carrier().tune(settings.carrier);
    setMix(settings.wet, settings.gainDb);
}

void ChannelVocoder::forget() {
    m_framesHeard = 0;
    m_restsOnHarmonics = false;
    m_input.reset();
    if (m_carrier)
        m_carrier->reset();
    m_sibilants.reset();
    m_bankFilter.reset();
    for (std::vector<float>* values : {&m_followed, &m_carrierEcho, &m_sum, &m_steadyPhase})
        std::ranges::fill(*values, 0.0F);
}

void ChannelVocoder::transform(std::span<const float> input, std::span<const float> carrier, std::span<float> output) {
    const std::span<const float> found = m_input.analyse(input, this->carrier().isSteered());
    const bool frozen = updateFreeze();
    if (!frozen)
        follow(inputEnvelope(found));
    shiftFormants();
    m_sibilants.open(frozen ? 0 : m_sibilantShare, inputPower(), m_envelope);
    divideByCarrier(carrier, m_playsPulses && m_restsOnHarmonics);
    m_filter.design(m_target);
    // A formant that crosses a harmonic turns it by half a cycle. Over this long, that is a few cents.
    constexpr double steadyPhaseMs = 400;
    m_filter.followPhase(m_steadyPhase, 1 - keptPerHop(steadyPhaseMs, m_framing));

    const std::size_t start = layout().outputOffset;
    if (m_fit) {
        m_fit->solve(m_filter, m_weights);
        m_bankFilter.process(carrier.subspan(start, output.size()), m_weights, output);
    } else {
        convolve(carrier.subspan(start, 2 * output.size()), output);
    }
    m_sibilants.addTo(
        widestWindow().subspan(this->carrier().delayFrames() + start - layout().lateFrames, output.size()), output);
}

// While the carrier's harmonics lie on the input's, the smoothed spectrum has their levels too, and also what is
// between them. Unvoiced frames have nothing else.
std::span<const float> ChannelVocoder::inputEnvelope(std::span<const float> smoothed) {
    const bool moved = !m_keepsHarmonics || carrier().isSteered();
    const double pitchHz = m_harmonics && moved ? carrier().inputPitchHz(m_framing.windowFrames / 2) : 0;
    m_restsOnHarmonics = pitchHz > 0;
    return m_restsOnHarmonics ? m_harmonics->analyse(widestWindow(), pitchHz) : smoothed;
}

int ChannelVocoder::framesBeforeFreezing() const {
    return static_cast<int>(2 * m_framing.windowFrames / m_framing.hopFrames);
}

void ChannelVocoder::rehearseFreeze(const Sound& input, std::size_t channel) {
    const double rateHz = m_framing.rateHz;
    const auto hop = static_cast<double>(m_framing.hopFrames);
    const double slowestKept = std::max({m_attackKept, m_releaseKept, 0.5F});
    const double leadIn = std::min(0.3 * rateHz - 3 * hop / std::log(slowestKept), 3 * rateHz);
    const double start = hop * std::floor(std::max(m_freezeFrame - leadIn, 0.0) / hop);
    const double end = m_freezeFrame + static_cast<double>(latencyFrames());
    const auto inInput = [&](double frame) {
        return static_cast<std::size_t>(
            std::min<std::int64_t>(std::llround(frame * input.rateHz / rateHz), input.frames()));
    };
    const auto atOwnRate = [&](std::span<const float> excerpt) {
        std::vector<float> converted = resample(excerpt, input.rateHz, rateHz);
        converted.resize(static_cast<std::size_t>(end - start));
        return converted;
    };
    std::vector<float> guide(inInput(end) - inInput(start));
    PitchGuide(input.channels.size(), input.rateHz).mix(input.channels, inInput(start), guide);
    std::vector<float> samples = atOwnRate(std::span(input.channels[channel]).subspan(inInput(start), guide.size()));

    reset(static_cast<std::int64_t>(start));
    process(samples, atOwnRate(guide), samples);
    if (m_framesHeard == framesBeforeFreezing()) {
        m_rehearsedEnvelope = m_followed;
        m_rehearsedPitch = carrier().tracked();
    }
    reset(0);
}

// A stream that starts frozen has nothing to hold yet. Unless it has rehearsed, it first listens until a whole window
// has had sound in it.
bool ChannelVocoder::updateFreeze() {
    constexpr float quietPower = 1e-8F;
    const int framesNeeded = framesBeforeFreezing();
    const bool due = static_cast<double>(centreFrame()) > m_freezeFrame;
    if (due && m_framesHeard < framesNeeded && !m_rehearsedEnvelope.empty()) {
        std::ranges::copy(m_rehearsedEnvelope, m_followed.begin());
        carrier().tracked() = m_rehearsedPitch;
        m_restsOnHarmonics = m_harmonics && !m_keepsHarmonics && m_rehearsedPitch.voiced;
        m_framesHeard = framesNeeded;
    }
    const bool frozen = due && m_framesHeard == framesNeeded;
    if (m_framesHeard < framesNeeded && m_input.spectrum().meanPower() > quietPower)
        ++m_framesHeard;
    carrier().setFrozen(frozen);
    return frozen;
}

void ChannelVocoder::follow(std::span<const float> envelope) {
    const float attackKept = m_attackKept;
    const float releaseKept = m_releaseKept;
    for (std::size_t k = 0; k < envelope.size(); ++k) {
        const float behind = m_followed[k] - envelope[k];
        m_followed[k] =
            flushed(envelope[k] + attackKept * std::min(behind, 0.0F) + releaseKept * std::max(behind, 0.0F));
    }
}

void ChannelVocoder::shiftFormants() {
    if (m_formantRatio == 1) {
        std::ranges::copy(m_followed, m_envelope.begin());
        return;
    }
    const auto gain = static_cast<float>(1 / std::sqrt(m_formantRatio)); // the same power over a wider band
    const std::size_t last = m_followed.size() - 1;
    for (std::size_t k = 0; k <= last; ++k) {
        const double from = std::min(static_cast<double>(k) / m_formantRatio, static_cast<double>(last));
        const std::size_t below = std::min(static_cast<std::size_t>(from), last - 1);
        const auto along = static_cast<float>(from - static_cast<double>(below));
        m_envelope[k] = gain * (m_followed[below] + along * (m_followed[below + 1] - m_followed[below]));
    }
}

// Pulses are white. Their smoothed spectrum would show their lowest harmonics, and dividing by it would weaken those.
void ChannelVocoder::divideByCarrier(std::span<const float> carrier, bool isWhite) {
    if (!m_carrier || isWhite) {
        std::ranges::copy(m_envelope, m_target.begin());
        return;
    }
    const std::span<const float> level = m_carrier->analyse(carrier, this->carrier().isSteered());
    const float lowest = std::sqrt(0.01F * m_carrier->spectrum().meanPower() + 1e-12F);
    // The bands ring on when a carrier stops. Dividing by its silence would make a bang of that, so the divisor is
    // held up by an echo of the carrier that dies away more slowly than they do.
    const double ringMs = m_bank.bands.empty() ? 0 : 1000 / (pi * (m_bank.bands[0].highHz - m_bank.bands[0].lowHz));
    constexpr float echoLevel = 0.4F;
    const float kept = keptPerHop(std::max(3 * ringMs, 60.0), m_framing);
    for (std::size_t k = 0; k < level.size(); ++k) {
        const float divisor = std::max(level[k], lowest);
        m_carrierEcho[k] = std::max(kept * m_carrierEcho[k], echoLevel * divisor);
        m_target[k] = m_envelope[k] / std::max(divisor, m_carrierEcho[k]);
    }
}

void ChannelVocoder::convolve(std::span<const float> segment, std::span<float> output) {
    const std::span<float> samples = m_convolution.samples();
    const double scale = 1 / static_cast<double>(samples.size());
    std::ranges::fill(samples, 0.0F);
    for (std::size_t n = 0; n < segment.size(); ++n)
        samples[layout().lateFrames + n] = static_cast<float>(scale * m_segmentWindow[n] * segment[n]);
    m_convolution.forward();
    const auto bins = m_convolution.bins();
    std::ranges::transform(bins, m_filter.response(), bins.begin(), std::multiplies());
    m_convolution.inverse();

    std::ranges::transform(m_sum, samples, m_sum.begin(), std::plus());
    std::copy_n(m_sum.begin(), output.size(), output.begin());
    std::fill(std::shift_left(m_sum.begin(), m_sum.end(), std::ssize(output)), m_sum.end(), 0.0F);
}

} // namespace rahmonic
