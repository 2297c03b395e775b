// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/stream/Carrier.h"
#include <numeric>

namespace rahmonic {
namespace {

constexpr double noteFadeSeconds = 0.015;
constexpr double chordNoteLevel = 0.5;

} // namespace

Carrier::Carrier(const CarrierSettings& settings, StreamSetup setup, std::size_t hopFrames, bool needsPitch)
    : m_kind(settings.kind), m_setup(std::move(setup)), m_hopFrames(hopFrames) {
    if (m_kind == CarrierKind::Saw)
        m_voices.resize(1);
    if (m_kind == CarrierKind::Chord || m_kind == CarrierKind::Pitched)
        m_voices.resize(static_cast<std::size_t>(CarrierSettings::noteRange.width()) + 1);
    m_accompanying.reserve(m_voices.size());
    if (m_kind == CarrierKind::Pitched || needsPitch) {
        m_tracker.emplace(m_setup.rateHz, settings.trackedHz());
        m_pitched = m_hiss = std::vector<float>(m_tracker->hopFrames());
        const bool inStep = hopFrames % m_tracker->hopFrames() == 0;
        m_delayFrames = m_tracker->windowFrames() / 2 + (inStep ? 0 : m_tracker->hopFrames());
    }
    if (m_kind == CarrierKind::Pitched && settings.breath)
        m_breath.emplace(m_setup.rateHz, m_tracker->hopFrames(), m_tracker->windowFrames());
}

double Carrier::inputPitchHz(std::size_t framesAgo) const {
    return m_recentHz.at(framesAgo / m_tracker->hopFrames());
}

std::size_t Carrier::historyFrames() const {
    return m_tracker ? m_delayFrames + m_hopFrames + m_tracker->windowFrames() / 2 : 0;
}

void Carrier::tune(const CarrierSettings& settings) {
    m_transposition = std::exp2(settings.transposeSemitones / 12);
    m_heldHz = settings.holdPitch ? std::optional(settings.pitchHz) : std::nullopt;
    m_sawHz = settings.pitchHz;
    m_melody = &settings.melody;
    const auto hold = [this](Voice& voice, double hz) {
        voice.held = true;
        voice.pitch = hz * m_transposition / m_setup.rateHz;
    };
    if (m_kind == CarrierKind::Saw)
        hold(m_voices.front(), settings.pitchHz);
    if (m_kind == CarrierKind::Chord) {
        for (Voice& voice : m_voices)
            voice.held = false;
        for (const int note : std::span(settings.notes).first(std::min(settings.notes.size(), settings.mostNotes)))
            hold(m_voices[static_cast<std::size_t>(note - CarrierSettings::noteRange.lowest)], hzFromNote(note));
    }
}

void Carrier::keepMelody() {
    m_ownMelody = *m_melody;
    m_melody = &m_ownMelody;
}

void Carrier::reset(std::int64_t position) {
    m_position = position - static_cast<std::int64_t>(m_delayFrames);
    m_recentHz = {};
    if (m_breath)
        m_breath->reset();
    m_frozen = false;
    m_noise = {};
    m_pulses = {};
    m_tracked = {};
    m_from = m_to = {};
    m_framesSincePitch = 0;
    if (m_tracker)
        m_tracker->reset();
    steerVoices(static_cast<double>(position) / m_setup.rateHz);
    m_snapper = {};
    m_framesSinceSteering = m_recentHz.size();
    for (Voice& voice : m_voices) {
        voice.sawtooth = {};
        voice.pulses = {};
        voice.level = voice.held && m_kind != CarrierKind::Pitched ? 1 : 0;
    }
}

void Carrier::generate(std::span<const float> input, std::span<float> output) {
    if (m_tracker)
        followPitch(input, output);
    const auto middleFrame = m_position + std::ssize(output) / 2;
    switch (m_kind) {
    case CarrierKind::Pitched:
        break;
    case CarrierKind::Noise:
        for (float& sample : output)
            sample = m_noise.next();
        break;
    case CarrierKind::Saw:
    case CarrierKind::Chord:
        steerVoices(static_cast<double>(middleFrame) / m_setup.rateHz);
        playVoices(output);
        break;
    case CarrierKind::File:
        playFile(output);
        break;
    }
    m_position += std::ssize(output);
}

void Carrier::followPitch(std::span<const float> input, std::span<float> output) {
    const std::size_t hop = m_tracker->hopFrames();
    const std::size_t window = m_tracker->windowFrames();
    const std::size_t start = input.size() - m_delayFrames - output.size();
    for (std::size_t n = 0; n < output.size(); ++n) {
        if (m_framesSincePitch == 0)
            takePitchFrame(input.subspan(start + n + hop - window / 2, window),
                           static_cast<double>(m_position + static_cast<std::int64_t>(n + hop)) / m_setup.rateHz);
        output[n] = m_pitched[m_framesSincePitch];
        if (++m_framesSincePitch == hop)
            m_framesSincePitch = 0;
    }
}

/// Holds the voices of the melody's notes, and returns the highest.
Carrier::Voice* Carrier::holdNotes(double seconds) {
    for (Voice& voice : m_voices)
        voice.held = false;
    Voice* highest = nullptr;
    std::size_t count = 0;
    for (const Note& note : m_melody->notes) {
        if (!note.soundsAt(seconds))
            continue;
        Voice& voice =
            m_voices[m_kind == CarrierKind::Saw ? 0 : static_cast<std::size_t>(note.key - Note::keyRange.lowest)];
        const double pitch = hzFromNote(note.key) * m_transposition / m_setup.rateHz;
        if (voice.held ? pitch <= voice.pitch : ++count > CarrierSettings::mostNotes)
            continue;
        voice.held = true;
        voice.pitch = pitch;
        highest = highest == nullptr || pitch > highest->pitch ? &voice : highest;
    }
    return highest;
}

/// The curve's pitch or else `ownHz`, transposed and snapped. Call it once a frame.
double Carrier::steeredPitch(double seconds, double ownHz) {
    const double curveHz = m_melody->curveHzAt(seconds);
    double hz = (curveHz > 0 ? curveHz : ownHz) * m_transposition;
    const bool snaps = m_melody->scale != Scale::Off && hz > 0;
    if (snaps) {
        const bool pitched = m_kind == CarrierKind::Pitched;
        const double frameSeconds = static_cast<double>(pitched ? m_pitched.size() : m_hopFrames) / m_setup.rateHz;
        hz = hzFromNote(m_snapper.next(*m_melody, noteFromHz(hz), !pitched || m_tracked.voiced, frameSeconds));
    }
    if (snaps || curveHz > 0)
        m_framesSinceSteering = 0;
    return hz / m_setup.rateHz;
}

/// With notes, a sawtooth or chord rests between them.
void Carrier::steerVoices(double seconds) {
    const bool playsNotes = !m_melody->notes.empty();
    if (m_kind == CarrierKind::Chord && playsNotes)
        holdNotes(seconds);
    if (m_kind == CarrierKind::Saw && holdNotes(seconds) == nullptr &&
        (!playsNotes || m_melody->curveHzAt(seconds) > 0)) {
        m_voices.front().held = true;
        m_voices.front().pitch = steeredPitch(seconds, m_sawHz);
    }
}

void Carrier::takePitchFrame(std::span<const float> window, double seconds) {
    const PitchEstimate estimate = m_tracker->next(window);
    std::shift_right(m_recentHz.begin(), m_recentHz.end(), 1);
    m_recentHz.front() = estimate.hz;
    if (m_kind != CarrierKind::Pitched)
        return;
    if (m_breath && estimate.hz > 0 && !m_frozen)
        m_breath->measure(window, estimate.hz);

    m_from = m_to;
    if (!m_frozen)
        m_tracked = {estimate.hz > 0 ? estimate.hz : m_tracked.hz, estimate.hz > 0};
    m_to.voicing = m_tracked.voiced ? 1 : 0;
    ++m_framesSinceSteering;
    m_to.pitch = steeredPitch(seconds, m_heldHz.value_or(m_tracked.hz));
    // The highest note goes to the pulses that were sounding, so a melody is one unbroken voice.
    if (Voice* lead = holdNotes(seconds)) {
        lead->held = false;
        m_to.pitch = lead->pitch;
        m_framesSinceSteering = 0;
    }
    if (m_from.voicing == 0)
        m_from.pitch = m_to.pitch;
    makePulses();
}

/// Adds the chord's lower notes to a sample of its highest, and keeps the power.
double Carrier::nextOfChord(double lead) {
    double power = 1;
    for (Voice* voice : m_accompanying) {
        voice->level = std::clamp(voice->level + (voice->held ? 1 : -1) / (noteFadeSeconds * m_setup.rateHz), 0.0, 1.0);
        lead += voice->level * voice->pulses.next(voice->pitch);
        power += voice->level * voice->level;
    }
    return m_accompanying.empty() ? lead : lead / std::sqrt(power);
}

void Carrier::makePulses() {
    m_accompanying.clear();
    for (Voice& voice : m_voices) {
        if (voice.held || voice.level > 0)
            m_accompanying.push_back(&voice);
    }
    for (std::size_t n = 0; n < m_pitched.size(); ++n) {
        const double along = static_cast<double>(n) / static_cast<double>(m_pitched.size());
        const double voicing = m_from.voicing + along * (m_to.voicing - m_from.voicing);
        m_hiss[n] = m_noise.next();
        double sample = m_breath ? 0 : std::sqrt(1 - voicing) * m_hiss[n];
        if (voicing > 0)
            sample +=
                std::sqrt(voicing) * nextOfChord(m_pulses.next(m_from.pitch + along * (m_to.pitch - m_from.pitch)));
        m_pitched[n] = static_cast<float>(sample);
    }
    if (m_breath)
        m_breath->mix(m_pitched, m_hiss, std::midpoint(m_from.voicing, m_to.voicing));
}

void Carrier::playVoices(std::span<float> output) {
    std::ranges::fill(output, 0.0F);
    const double fullLevel = m_kind == CarrierKind::Chord ? chordNoteLevel : 1;
    for (Voice& voice : m_voices) {
        if (!voice.held && voice.level == 0)
            continue;
        const double fadeStep = (voice.held ? 1 : -1) / (noteFadeSeconds * m_setup.rateHz);
        for (float& sample : output) {
            voice.level = std::clamp(voice.level + fadeStep, 0.0, 1.0);
            sample += static_cast<float>(fullLevel * voice.level * voice.sawtooth.next(voice.pitch));
        }
    }
}

void Carrier::playFile(std::span<float> output) {
    std::ranges::fill(output, 0.0F);
    if (!m_setup.carrier || m_setup.carrier->frames() == 0)
        return;
    const std::vector<float>& samples = m_setup.carrier->channels[m_setup.channel % m_setup.carrier->channels.size()];
    const std::int64_t end = std::min(m_position + std::ssize(output), m_setup.endFrame);
    for (std::int64_t frame = std::max<std::int64_t>(m_position, 0); frame < end;) {
        const std::int64_t inLoop = frame % std::ssize(samples);
        const std::int64_t count = std::min(end - frame, std::ssize(samples) - inLoop);
        std::copy_n(samples.begin() + inLoop, count, output.begin() + (frame - m_position));
        frame += count;
    }
}

} // namespace rahmonic
