// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/vocoder/stream/CarrierSettings.h"

namespace rahmonic {

enum class ChannelMode {
    Paper,    ///< Dobbler and Pausch (2011): 25 biquads fitted to the envelope's impulse response
    Improved, ///< any number of biquads, fitted for relative error, with the carrier's own envelope divided out
    Fir,      ///< no bank: the carrier is convolved with the envelope's impulse response
};

constexpr auto enumNames(ChannelMode /*tag*/) {
    return std::to_array<std::string_view>({"paper", "improved", "fir"});
}

/// How the envelope is found: by smoothing the spectrum, by a bank of band-pass filters, by liftering, or from
/// the peaks of a voice's harmonics.
enum class EnvelopeAnalysis { Spectrum, Octave, ThirdOctave, Bark, Cepstrum, Harmonics };

constexpr auto enumNames(EnvelopeAnalysis /*tag*/) {
    return std::to_array<std::string_view>({"spectrum", "octave", "third-octave", "bark", "cepstrum", "harmonics"});
}

struct ChannelSettings {
    static constexpr Range bandsRange{2, 128};
    static constexpr Range smoothingRangeBins{1, 100};
    static constexpr Range lifterRangeMs{0.2, 25};
    static constexpr Range formantRangeSemitones{-12, 12};
    static constexpr Range attackRangeMs{0, 500};
    static constexpr Range releaseRangeMs{0, 5000};
    static constexpr Range freezeRangeSeconds{0, 86400};
    static constexpr Range shareRange{0, 1};
    static constexpr Range gainRangeDb{-40, 20};

    ChannelMode mode = ChannelMode::Improved;
    int bands = 40; ///< of the improved mode
    EnvelopeAnalysis analysis = EnvelopeAnalysis::Spectrum;
    double lifterMs = 2.5; ///< the cut-off of EnvelopeAnalysis::Cepstrum
    CarrierSettings carrier = {};
    double formantSemitones = 0;
    double attackMs = 0;  ///< the envelope's time constant upwards
    double releaseMs = 0; ///< and downwards
    bool freeze = false;  ///< holds the envelope and the pitch
    /// Freezes from this time of the input on, which lets a file hold what a key holds live.
    std::optional<double> freezeAtSeconds = {};
    double sibilants = 0; ///< the share of the input's hiss that passes unprocessed
    double wet = 1;       ///< 0 is the input alone
    double gainDb = 0;
    double smoothingBins = 11; ///< of the paper mode's spectrum; the paper's own width
    bool limiter = false;      ///< keeps the vocoded sound under full scale, before the mix and the gain

    /// Whether the carrier's harmonics lie on those of the input, and take their levels, but for the melody.
    bool keepsHarmonics() const {
        return carrier.kind == CarrierKind::Pitched && !carrier.holdPitch && carrier.transposeSemitones == 0 &&
               formantSemitones == 0;
    }
    /// Whether the voice model has to hit a given pitch, which a filter whose phase moves quickly would bend.
    bool steadiesPhase() const {
        const bool given = carrier.kind != CarrierKind::Pitched || carrier.holdPitch || carrier.melody.changesPitch();
        return mode == ChannelMode::Fir && analysis == EnvelopeAnalysis::Harmonics && carrier.hasPitch() && given;
    }
    /// Whether the lifter reaches the periods of voices, whose harmonics only a longer frame resolves.
    bool resolvesHarmonics() const {
        return mode == ChannelMode::Fir && analysis == EnvelopeAnalysis::Cepstrum && lifterMs > 4;
    }

    /// The time of a freeze that a processor can prepare for.
    std::optional<double> rehearsedSeconds() const { return freeze ? std::nullopt : freezeAtSeconds; }

    /// Whether a processor that was made for these can be tuned to the others.
    bool sameStructure(const ChannelSettings& other) const {
        return mode == other.mode && bands == other.bands && analysis == other.analysis &&
               smoothingBins == other.smoothingBins && limiter == other.limiter &&
               steadiesPhase() == other.steadiesPhase() && carrier.sameStructure(other.carrier) &&
               rehearsedSeconds() == other.rehearsedSeconds() && resolvesHarmonics() == other.resolvesHarmonics();
    }
    /// With another analysis the lifter only draws the frame's envelope.
    void dropUnheard() {
        if (analysis != EnvelopeAnalysis::Cepstrum)
            lifterMs = ChannelSettings{}.lifterMs;
    }
    void shiftTimes(double seconds) {
        carrier.melody.shiftTimes(seconds);
        if (freezeAtSeconds)
            freezeAtSeconds = freezeRangeSeconds.clamp(*freezeAtSeconds + seconds);
    }
    void dropTimes() {
        carrier.melody.dropTimes();
        freezeAtSeconds.reset();
    }

    static void fields(auto& self, auto&& visit) {
        visit("mode", self.mode);
        visit("bands", self.bands, bandsRange);
        visit("analysis", self.analysis);
        visit("lifter_ms", self.lifterMs, lifterRangeMs);
        visit("carrier", self.carrier);
        visit("formant_semitones", self.formantSemitones, formantRangeSemitones);
        visit("attack_ms", self.attackMs, attackRangeMs);
        visit("release_ms", self.releaseMs, releaseRangeMs);
        visit("freeze", self.freeze);
        visit("freeze_at_seconds", self.freezeAtSeconds, freezeRangeSeconds);
        visit("sibilants", self.sibilants, shareRange);
        visit("wet", self.wet, shareRange);
        visit("gain_db", self.gainDb, gainRangeDb);
        visit("smoothing_bins", self.smoothingBins, smoothingRangeBins);
        visit("limiter", self.limiter);
    }
    bool operator==(const ChannelSettings&) const = default;
};

} // namespace rahmonic
