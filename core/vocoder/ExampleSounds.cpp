// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/ExampleSounds.h"

#include "core/dsp/Biquad.h"
#include "core/dsp/Window.h"
#include "core/vocoder/stream/CarrierSettings.h"
#include "core/vocoder/stream/Oscillators.h"

namespace rahmonic {
namespace {

constexpr double exampleRateHz = 44100;
constexpr auto exampleFrames = static_cast<std::size_t>(4.5 * exampleRateHz);

struct Phone {
    std::array<double, 3> formantsHz;
    double voice = 0;
    double breath = 0;
    double hiss = 0;
    double hissHz = 4000;
};

struct SpokenPhone {
    Phone phone;
    double ms = 0;
    double pitchHz = 0;
};

std::vector<SpokenPhone> exampleSentence() {
    constexpr Phone ee{{290, 2250, 2950}, 1};
    constexpr Phone ih{{390, 2020, 2600}, 1};
    constexpr Phone eh{{540, 1780, 2500}, 1};
    constexpr Phone uh{{540, 1300, 2450}, 0.8};
    constexpr Phone aw{{600, 900, 2500}, 1};
    constexpr Phone oh{{510, 980, 2350}, 1};
    constexpr Phone oo{{330, 920, 2250}, 0.9};
    constexpr Phone l{{340, 1020, 2850}, 0.55};
    constexpr Phone w{{290, 620, 2150}, 0.55};
    constexpr Phone y{{260, 2150, 3000}, 0.65};
    constexpr Phone n{{250, 1400, 2500}, 0.35};
    constexpr Phone h{eh.formantsHz, 0, 1};
    constexpr Phone s{{330, 1400, 2550}, 0, 0, 1, 6500};
    constexpr Phone sh{{310, 1850, 2750}, 0, 0, 1.3, 3200};
    constexpr Phone rest{uh.formantsHz};
    return {{rest, 120, 120}, {h, 90, 125},   {eh, 90, 132},  {l, 90, 140},   {oh, 210, 165},   {oo, 190, 98},
            {rest, 330, 115}, {sh, 140, 125}, {ee, 120, 135}, {s, 130, 135},  {aw, 250, 158},   {y, 80, 132},
            {oo, 110, 120},   {s, 140, 125},  {eh, 110, 146}, {ih, 90, 140},  {l, 80, 124},     {uh, 80, 114},
            {w, 110, 112},    {eh, 170, 142}, {ih, 110, 112}, {ee, 90, 122},  {rest, 260, 120}, {aw, 200, 138},
            {l, 90, 130},     {uh, 80, 116},  {l, 100, 114},  {oh, 210, 128}, {oo, 150, 98},    {n, 170, 86},
            {rest, 400, 84}};
}

/// A resonance with a gain of 1 at 0 Hz.
Biquad formantFilter(double hz, double widthHz) {
    const double radius = std::exp(-pi * widthHz / exampleRateHz);
    const double a1 = -2 * radius * std::cos(twoPi * hz / exampleRateHz);
    return {1 + a1 + radius * radius, 0, 0, a1, radius * radius};
}

/// Follows a value that jumps, as a tongue does: through two lags in a row.
class Articulator {
public:
    double follow(double wanted, double lagMs) {
        const double step = 1000 / (lagMs * exampleRateHz);
        m_first += step * (wanted - m_first);
        return m_second += step * (m_first - m_second);
    }

private:
    double m_first = 0;
    double m_second = 0;
};

/// A buzz and breath through a row of resonances, and hiss beside them. After Klatt (1980).
class Talker {
public:
    double next(const SpokenPhone& spoken) {
        const Phone& phone = spoken.phone;
        const double pitch = std::max(m_pitch.follow(spoken.pitchHz, 35), 50.0) / exampleRateHz;
        const double voice = m_voice.follow(phone.voice, 8);
        double sample =
            voice * m_buzz.next(pitch) + (0.012 * voice + 0.05 * m_breath.follow(phone.breath, 8)) * noise();
        for (std::size_t i = 0; i < m_tract.size(); ++i) {
            const auto order = static_cast<double>(i);
            const double hz =
                i < m_formants.size() ? m_formants[i].follow(phone.formantsHz[i], 14) : 500 + 1000 * order;
            sample = m_tract[i].process(formantFilter(hz, 70 + 25 * order * (1 + order / 2)), sample);
        }
        const double hissHz = std::max(m_hissHz.follow(phone.hissHz, 2), 1000.0);
        const double hiss = m_teeth.process(formantFilter(hissHz, 1800), m_lips.process({1, -2, 1}, noise()));
        return sample + 0.35 * m_hiss.follow(phone.hiss, 10) * hiss * std::pow(4000 / hissHz, 2);
    }

private:
    double noise() { return m_noise.next(); }

    Articulator m_pitch, m_voice, m_breath, m_hiss, m_hissHz;
    std::array<Articulator, 3> m_formants;
    Sawtooth m_buzz;
    WhiteNoise m_noise;
    std::array<BiquadState, 16> m_tract;
    BiquadState m_lips, m_teeth;
};

Sound soundWithPeak(std::vector<float> samples, float peak) {
    const auto [lowest, highest] = std::ranges::minmax(samples);
    const float gain = peak / std::max(-lowest, highest);
    for (float& sample : samples)
        sample *= gain;
    return {{std::move(samples)}, exampleRateHz};
}

} // namespace

Sound exampleVoice() {
    Talker talker;
    std::vector<float> samples;
    for (const SpokenPhone& spoken : exampleSentence()) {
        for (int n = 0; n < spoken.ms * exampleRateHz / 1000; ++n)
            samples.push_back(static_cast<float>(talker.next(spoken)));
    }
    samples.resize(exampleFrames);
    return soundWithPeak(std::move(samples), 0.4F);
}

Sound exampleEchoes() {
    struct Wall {
        double gain;
        double delaySeconds;
        double cornerHz;
    };
    const Sound voice = exampleVoice();
    Sound heard = voice;
    for (const Wall& wall : {Wall{0.5, 0.14, 12000}, Wall{0.3, 0.33, 3000}}) {
        const auto delay = static_cast<std::size_t>(std::lround(wall.delaySeconds * exampleRateHz));
        const double step = 1 - std::exp(-twoPi * wall.cornerHz / exampleRateHz);
        double dulled = 0;
        for (std::size_t n = delay; n < exampleFrames; ++n) {
            dulled += step * (voice.channels[0][n - delay] - dulled);
            heard.channels[0][n] += static_cast<float>(wall.gain * dulled);
        }
    }
    return heard;
}

Sound exampleCarrier() {
    constexpr std::array<std::array<int, 4>, 4> chords{
        {{45, 57, 60, 64}, {41, 57, 60, 65}, {43, 55, 59, 62}, {48, 55, 60, 64}}};
    constexpr std::size_t chordFrames = exampleFrames / chords.size();
    constexpr std::size_t fadeFrames = 1500;
    std::vector<float> samples(exampleFrames);
    for (std::size_t chord = 0; chord < chords.size(); ++chord) {
        for (const int note : chords[chord]) {
            for (const double detuning : {-0.06, 0.06}) {
                Sawtooth sawtooth;
                const double pitch = hzFromNote(note + detuning) / exampleRateHz;
                for (std::size_t n = 0; n < chordFrames + fadeFrames; ++n) {
                    const auto time = static_cast<double>(n);
                    const double level =
                        fadeOut(time, chordFrames, chordFrames + fadeFrames) - fadeOut(time, 0, fadeFrames);
                    samples[(chord * chordFrames + n) % exampleFrames] +=
                        static_cast<float>(level * sawtooth.next(pitch));
                }
            }
        }
    }
    return soundWithPeak(std::move(samples), 0.5F);
}

} // namespace rahmonic
