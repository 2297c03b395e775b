// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/vocoder/common/Pitch.h"
#include "core/vocoder/melody/Snapper.h"
#include "core/vocoder/stream/Breath.h"
#include "core/vocoder/stream/CarrierSettings.h"
#include "core/vocoder/stream/Oscillators.h"
#include "core/vocoder/stream/StreamSetup.h"

#include <limits>

namespace rahmonic {

/// Makes a carrier, one hop at a time. The built-in ones have about unit variance. Only construction allocates.
class Carrier {
public:
    struct Tracked {
        double hz = 0; ///< of the last voiced frame
        bool voiced = false;
    };

    /// With `needsPitch` it tracks the input's pitch even if it does not follow it.
    Carrier(const CarrierSettings& settings, StreamSetup setup, std::size_t hopFrames, bool needsPitch);

    bool tracksPitch() const { return m_tracker.has_value(); }
    /// The input's pitch so long before the end of the last hop, which is at most a window of the channel vocoder. 0 if
    /// it was unvoiced.
    double inputPitchHz(std::size_t framesAgo) const;

    /// How far the carrier lags behind the input, which only pitch tracking makes it do.
    std::size_t delayFrames() const { return m_delayFrames; }
    /// How much of the latest input generate() needs.
    std::size_t historyFrames() const;

    /// Whether the melody has changed the pitch within that window.
    bool isSteered() const { return m_framesSinceSteering < m_recentHz.size(); }

    /// Takes settings of the same structure, and refers to their melody until the next call.
    void tune(const CarrierSettings& settings);
    /// Copies the melody, for settings that do not last. Allocates.
    void keepMelody();
    /// Stops following the input's pitch and voicing.
    void setFrozen(bool frozen) { m_frozen = frozen; }
    /// The input's pitch and voicing as last followed. A frozen carrier keeps what it is given.
    Tracked& tracked() { return m_tracked; }
    void reset(std::int64_t position);

    /// Fills one hop, which ends delayFrames() before the end of `input`.
    void generate(std::span<const float> input, std::span<float> output);

private:
    struct Voice {
        Sawtooth sawtooth;
        PulseTrain pulses;
        double pitch = 0;
        double level = 0;
        bool held = false;
    };
    /// What the pitched carrier is at a pitch frame's centre.
    struct Glottis {
        double pitch = 0;
        double voicing = 0;
    };

    void followPitch(std::span<const float> input, std::span<float> output);
    void takePitchFrame(std::span<const float> window, double seconds);
    void makePulses();
    double nextOfChord(double lead);
    Voice* holdNotes(double seconds);
    double steeredPitch(double seconds, double ownHz);
    void steerVoices(double seconds);
    void playVoices(std::span<float> output);
    void playFile(std::span<float> output);

    CarrierKind m_kind;
    StreamSetup m_setup;
    std::size_t m_hopFrames;
    std::size_t m_delayFrames = 0;
    std::int64_t m_position = 0;
    double m_transposition = 1;
    std::optional<double> m_heldHz;
    bool m_frozen = false;
    double m_sawHz = 0;
    const Melody* m_melody = nullptr;
    Melody m_ownMelody;
    Snapper m_snapper;
    std::size_t m_framesSinceSteering = 0;
    std::vector<Voice*> m_accompanying; ///< those of the pitched carrier that sound

    WhiteNoise m_noise;
    std::vector<Voice> m_voices; ///< one for a sawtooth; else one for each key

    std::optional<PitchTracker> m_tracker;
    std::array<float, 5> m_recentHz = {}; ///< the newest first
    std::optional<Breath> m_breath;
    PulseTrain m_pulses;
    // The pitched carrier up to the next pitch frame.
    std::vector<float> m_pitched;
    std::vector<float> m_hiss;
    Tracked m_tracked;
    Glottis m_from;
    Glottis m_to;
    std::size_t m_framesSincePitch = 0;
};

} // namespace rahmonic
