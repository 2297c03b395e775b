// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/stretch/Stretch.h"

#include "core/dsp/Resample.h"
#include "core/vocoder/common/PhaseCode.h"
#include "core/vocoder/common/Pitch.h"
#include "core/vocoder/common/SoundParts.h"
#include "core/vocoder/stretch/FormantKeeper.h"
#include "core/vocoder/stretch/Onsets.h"
#include "core/vocoder/stretch/PhaseRotator.h"

namespace rahmonic {
namespace {

/// Of all tracks together: what a WAV file holds.
constexpr double mostStretchedSamples = 1e9;

/// Overlaps one track's frames and resamples what is complete, so that only the final sound is ever held.
class TrackWriter {
public:
    TrackWriter(std::size_t size, std::int64_t firstCentre, double pitchRatio, std::size_t length)
        : m_sum(size), m_start(firstCentre - static_cast<std::int64_t>(size / 2)), m_length(length) {
        m_output.reserve(length);
        if (pitchRatio != 1)
            m_resampler.emplace(pitchRatio, 1);
    }

    /// Takes the bins of the frame that lies one hop after the last.
    void add(Stft<double>& stft, std::int64_t hop) {
        stft.overlapAdd(m_sum, std::ssize(m_sum) / 2, hop);
        if (m_start >= 0)
            write(std::span(m_sum).first(hop));
        std::fill(std::shift_left(m_sum.begin(), m_sum.end(), hop), m_sum.end(), 0.0);
        m_start += hop;
    }

    std::vector<float> finish() {
        if (m_resampler)
            m_resampler->finish(m_output, m_length);
        m_output.resize(m_length);
        return std::move(m_output);
    }

private:
    void write(std::span<const double> samples) {
        if (m_resampler) {
            m_resampler->push(samples, m_output, m_length);
            return;
        }
        for (const double sample : samples.first(std::min(samples.size(), m_length - m_output.size())))
            m_output.push_back(static_cast<float>(sample));
    }

    std::vector<double> m_sum;
    std::int64_t m_start; ///< of m_sum, in the stretched signal
    std::size_t m_length;
    std::optional<StreamingResampler> m_resampler;
    std::vector<float> m_output;
};

std::size_t stretchedLength(const Sound& sound, double factor) {
    const double length = std::round(static_cast<double>(sound.frames()) * factor);
    const double most = mostStretchedSamples / static_cast<double>(std::max<std::size_t>(1, sound.channels.size()));
    if (length > most) {
        const double perMinute = 60 * sound.rateHz;
        throw Error(PhaseCode::StretchTooLong, {std::ceil(length / perMinute), std::floor(most / perMinute)});
    }
    return sound.frames() == 0 ? 0 : std::max<std::size_t>(1, static_cast<std::size_t>(length));
}

/// The onset that a frame centred here can see, if any.
std::optional<std::int64_t> onsetInFrame(std::span<const std::int64_t> onsets, std::int64_t centre, std::int64_t size) {
    const auto onset = std::ranges::upper_bound(onsets, centre - size / 2);
    return onset != onsets.end() && *onset < centre + size / 2 ? std::optional(*onset) : std::nullopt;
}

/// A pitch shift stretches further, and the resampler takes that back.
TimeMap mapBeforeResampling(const Sound& sound, const StretchSettings& settings, std::span<const std::int64_t> onsets) {
    return makeTimeMap(sound.frames(), settings.factor * settings.pitchRatio(), onsets,
                       static_cast<double>(stretchWindowSize(settings, sound.rateHz)));
}

} // namespace

std::size_t stretchWindowSize(const StretchSettings& settings, double rateHz) {
    if (settings.size) {
        if (*settings.size % 4 != 0)
            throw Error(PhaseCode::SizeNotMultiple, {*settings.size, 4});
        return *settings.size;
    }
    // The nearest of 2^n and 3 * 2^n.
    const double wanted = StretchSettings::sizeRange.clamp(StretchSettings::usualWindowSeconds * rateHz);
    const double unit = std::exp2(std::floor(std::log2(wanted)) - 1);
    return static_cast<std::size_t>(unit * std::round(wanted / unit));
}

std::vector<std::int64_t> keptOnsets(const Sound& sound, const StretchSettings& settings, const Progress& progress) {
    const auto spacing = static_cast<std::int64_t>(3 * stretchWindowSize(settings, sound.rateHz) / 2);
    return settings.keepTransients ? findOnsets(sound, spacing, progress) : std::vector<std::int64_t>();
}

std::vector<std::int64_t> keptOnsets(const Sound& sound, const StretchSettings& settings) {
    return keptOnsets(sound, settings, {});
}

TimeMap stretchMapInSeconds(const Sound& sound, const StretchSettings& settings, std::span<const std::int64_t> onsets) {
    TimeMap map = mapBeforeResampling(sound, settings, onsets);
    for (double& input : map.inputs)
        input /= sound.rateHz;
    for (double& output : map.outputs)
        output /= sound.rateHz * settings.pitchRatio();
    return map;
}

std::optional<Sound> renderStretch(const Sound& sound, const StretchSettings& settings, const Progress& progress) {
    checkRanges(settings);
    const std::size_t length = stretchedLength(sound, settings.factor);
    const auto size = static_cast<std::int64_t>(stretchWindowSize(settings, sound.rateHz));
    if (length == 0)
        return sound;
    const std::int64_t hop = size / 4;
    const double pitchRatio = settings.pitchRatio();
    const std::vector<std::int64_t> onsets = keptOnsets(sound, settings, progress);
    const TimeMap map = mapBeforeResampling(sound, settings, onsets);

    std::optional<FormantKeeper> formants;
    std::optional<PitchTrack> pitch;
    if (settings.keepFormants && pitchRatio != 1) {
        const std::span<const float> voice = sound.channels[loudestTrack(sound)];
        formants.emplace(size, sound.rateHz, pitchRatio, settings.harmonicEnvelope ? voice : std::span<const float>());
        pitch = trackPitch(voice, sound.rateHz, {progress.stop},
                           settings.harmonicEnvelope ? widestPitchRangeHz : speechPitchRangeHz);
        if (!pitch)
            return std::nullopt;
    }

    const std::int64_t firstCentre = -hop;
    const std::int64_t lastCentre = std::llround(static_cast<double>(length) * pitchRatio) + size / 2 + hop;
    std::vector<TrackWriter> writers;
    writers.reserve(sound.channels.size());
    for (std::size_t track = 0; track < sound.channels.size(); ++track)
        writers.emplace_back(size, firstCentre, pitchRatio, length);
    PhaseRotator rotator(sound, size, settings.lockPhases);
    Stft<double> stft(size);
    for (std::int64_t centre = firstCentre; centre <= lastCentre; centre += hop) {
        if (!progress.advance(std::max(0.0, static_cast<double>(centre) / static_cast<double>(lastCentre))))
            return std::nullopt;
        const std::int64_t source = std::llround(map.inputAt(static_cast<double>(centre)));
        rotator.advance(source, hop, onsetInFrame(onsets, source, size));
        std::span<const double> gains;
        if (formants)
            gains = formants->gains(rotator.powers(), pitch->hzAt(static_cast<double>(source) / sound.rateHz), source);
        for (std::size_t track = 0; track < writers.size(); ++track) {
            rotator.rotate(track, stft.bins());
            for (std::size_t k = 0; k < gains.size(); ++k)
                stft.bins()[k] *= gains[k];
            writers[track].add(stft, hop);
        }
    }
    Sound result{{}, sound.rateHz};
    for (TrackWriter& writer : writers)
        result.channels.push_back(writer.finish());
    return result;
}

} // namespace rahmonic
