// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/lifter/EchoRemoval.h"

#include "core/base/Parallel.h"
#include "core/dsp/Units.h"
#include "core/vocoder/lifter/EchoFit.h"
#include "core/vocoder/lifter/EchoSearch.h"
#include "core/vocoder/lifter/LifterCode.h"
#include "core/vocoder/lifter/LifterInput.h"

#include <numeric>

namespace rahmonic {
namespace {

/// -34 dB, which is what a fit finds in a few seconds of music without an echo.
constexpr double weakestReportedGain = 0.02;

/// The stretch that the echoes are fitted to. More would gain little, and a dragged lifter is to be heard at once.
std::vector<float> loudestStretch(std::span<const float> channel, const SoundCepstrum& cepstrum) {
    constexpr std::size_t steps = 24;
    constexpr double stepSeconds = 0.25;
    const auto step = static_cast<std::size_t>(stepSeconds * cepstrum.rateHz);
    const std::span<const float> samples(channel.begin() + cepstrum.frames.first,
                                         channel.begin() + cepstrum.frames.end);
    // Amplitudes are summed, not powers, so that one bang does not outweigh seconds of speech.
    std::vector<double> sums{0};
    for (std::size_t first = 0; first + step <= samples.size(); first += step) {
        const auto part = samples.subspan(first, step);
        sums.push_back(sums.back() + std::sqrt(std::transform_reduce(part.begin(), part.end(), part.begin(), 0.0)));
    }
    std::size_t best = 0;
    for (std::size_t first = 1; first + steps < sums.size(); ++first) {
        if (sums[first + steps] - sums[first] > sums[best + steps] - sums[best])
            best = first;
    }
    const auto stretch = samples.subspan(best * step, std::min(steps * step, samples.size()));
    return {stretch.begin(), stretch.end()};
}

/// False if the echoes of some channel had to be held back.
bool fitEachChannel(EchoRemoval& removal, const Sound& sound, const SoundCepstrum& cepstrum,
                    const std::stop_token& stop) {
    const std::size_t loudest = loudestTrack(sound);
    removal.backwards =
        comeFirst(removal.echoes[loudest], loudestStretch(sound.channels[loudest], cepstrum), sound.rateHz);
    std::atomic<bool> whole = true;
    parallelFor(sound.channels.size(), [&](std::size_t channel) {
        std::vector<float> samples = loudestStretch(sound.channels[channel], cepstrum);
        if (removal.backwards)
            std::ranges::reverse(samples);
        if (!fitEchoes(removal.echoes[channel], samples, sound.rateHz, stop))
            whole = false;
    });
    return whole;
}

void noteEachLifter(EchoRemoval& removal, double lengthMs) {
    std::optional<EchoFacts> loudest;
    for (const EchoLifter& lifter : removal.lifters) {
        if (!lifter.enabled)
            continue;
        const std::optional<EchoFacts> facts = removal.factsOf(lifter);
        if (facts && (!loudest || facts->levelDb < loudest->levelDb))
            loudest = facts;
        else if (!facts && lifter.positionMs >= lengthMs)
            removal.notes.push_back({LifterCode::LifterAfterEnd, {lifter.positionMs, lengthMs}});
        else if (!facts)
            removal.notes.push_back({LifterCode::NoEchoUnderLifter, {lifter.positionMs}});
    }
    if (removal.backwards && loudest)
        removal.notes.push_back({LifterCode::EchoIsLouder, {loudest->delayMs, std::round(10 * loudest->levelDb) / 10}});
}

} // namespace

std::optional<EchoFacts> EchoRemoval::factsOf(const EchoLifter& lifter) const {
    const Range span = lifter.spanMs();
    const auto indexAt = [this](double ms) { return std::max(std::round(ms * rateHz / 1000), 0.0); };
    std::optional<EchoFacts> facts;
    double strongest = weakestReportedGain;
    for (const std::vector<Echo>& channel : echoes) {
        for (const Echo& echo : channel) {
            // Lifters that overlap share one echo.
            const std::size_t first = std::max(echo.delayFrames, static_cast<std::size_t>(indexAt(span.lowest)));
            const std::size_t end = std::min(echo.endFrames(), static_cast<std::size_t>(indexAt(span.highest)) + 1);
            if (first >= end || !lifter.enabled)
                continue;
            const auto taps = std::span(echo.taps).subspan(first - echo.delayFrames, end - first);
            const Echo own{first, {taps.begin(), taps.end()}};
            if (const double gain = own.gain(rateHz); gain > strongest) {
                strongest = gain;
                facts = {1000 * own.peakFrames() / rateHz, toDb(backwards ? 1 / gain : gain)};
            }
        }
    }
    return facts;
}

std::optional<SoundCepstrum> editedCepstrum(const Sound& sound, const LifterSettings& settings,
                                            const Progress& progress) {
    checkLifterInput(sound, settings);
    return cepstrumOf(
        sound, settings.passage ? framesWithin(sound, settings.passage->seconds()) : FrameRange{0, sound.frames()},
        progress);
}

std::optional<EchoRemoval> learnEchoes(const Sound& sound, const SoundCepstrum& cepstrum,
                                       const LifterSettings& settings, const std::stop_token& stop) {
    checkRanges(settings);
    EchoRemoval removal{sound.rateHz, settings.lifters.value_or(std::vector<EchoLifter>())};
    removal.echoes.resize(sound.channels.size());
    if (cepstrum.rms == 0) {
        removal.notes.push_back({LifterCode::Silent});
        return removal;
    }
    if (!settings.lifters) {
        EchoSearch search = findEchoes(cepstrum);
        removal.lifters = std::move(search.lifters);
        if (search.note)
            removal.notes.push_back(*search.note);
    }
    std::ranges::fill(removal.echoes, echoesUnder(cepstrum, removal.lifters));
    if (!removal.echoes.front().empty() && !fitEachChannel(removal, sound, cepstrum, stop))
        removal.notes.push_back({LifterCode::EchoesTooStrong});
    if (stop.stop_requested())
        return std::nullopt;
    noteEachLifter(removal, cepstrum.lengthMs());
    return removal;
}

Sound withoutEchoes(Sound sound, const EchoRemoval& removal) {
    parallelFor(sound.channels.size(), [&](std::size_t channel) {
        std::vector<float>& samples = sound.channels[channel];
        if (removal.backwards)
            std::ranges::reverse(samples);
        removeEchoes(samples, removal.echoes[channel]);
        if (removal.backwards)
            std::ranges::reverse(samples);
    });
    return sound;
}

Curve combDbOf(const EchoRemoval& removal, std::size_t channel) {
    const std::vector<float> rahmonics = rahmonicsOf(removal.echoes[channel], static_cast<std::size_t>(removal.rateHz));
    return spectrumDbOf({.rateHz = removal.rateHz, .rms = 1, .values = {rahmonics.begin(), rahmonics.end()}});
}

} // namespace rahmonic
