// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/lifter/EchoRemoval.h"

#include "core/base/Parallel.h"
#include "core/dsp/Units.h"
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

/// Learns from one sound, with whatever lifters.
class Learner {
public:
    Learner(const Sound& sound, const SoundCepstrum& cepstrum, std::stop_token stop)
        : m_cepstrum(cepstrum), m_heard{{}, sound.rateHz}, m_stop(std::move(stop)) {
        for (const std::vector<float>& channel : sound.channels)
            m_heard.channels.push_back(loudestStretch(channel, cepstrum));
        m_loudest = loudestTrack(m_heard);
    }

    /// The echoes as the cepstrum shows them. The mean over several channels would blend theirs.
    EchoRemoval rough(const std::vector<EchoLifter>& lifters) const {
        EchoRemoval removal{m_heard.rateHz, lifters, std::vector<std::vector<Echo>>(m_heard.channels.size())};
        if (lifters.empty())
            return removal;
        for (std::size_t channel = 0; channel < m_heard.channels.size(); ++channel) {
            if (m_heard.channels.size() == 1) {
                removal.echoes[channel] = echoesUnder(m_cepstrum, lifters);
            } else {
                const Sound alone{{m_heard.channels[channel]}, m_heard.rateHz};
                removal.echoes[channel] = echoesUnder(cepstrumOf(alone, {0, alone.frames()}).value(), lifters);
            }
        }
        return removal;
    }

    EchoRemoval fitted(EchoRemoval removal) const {
        if (removal.echoes.front().empty())
            return removal;
        removal.louder = louderCopy(removal.echoes[m_loudest], m_heard.channels[m_loudest], m_heard.rateHz);
        std::atomic<bool> whole = true;
        parallelFor(m_heard.channels.size(), [&](std::size_t channel) {
            std::vector<float> samples = m_heard.channels[channel];
            if (removal.backwards())
                std::ranges::reverse(samples);
            if (!fitEchoes(removal.echoes[channel], samples, m_heard.rateHz, m_stop))
                whole = false;
        });
        if (!whole)
            removal.notes.push_back({LifterCode::EchoesTooStrong});
        return removal;
    }

    EchoRemoval found() const {
        EchoSearch search = findEchoes(m_cepstrum);
        for (;;) {
            const EchoRemoval seen = rough(search.lifters);
            EchoRemoval removal = fitted(seen);
            const std::vector<EchoLifter> wrong = refuted(seen, removal, search.note.has_value());
            if (wrong.empty()) {
                if (search.note)
                    removal.notes.push_back(*search.note);
                return removal;
            }
            if (!removal.notes.empty())
                search.note = {LifterCode::SpikesTooStrong};
            search.note = search.note.value_or(Message{LifterCode::SpikeInPartOnly, {wrong.front().positionMs}});
            std::erase_if(search.lifters, [&](const EchoLifter& one) { return std::ranges::count(wrong, one) > 0; });
        }
    }

private:
    /// A drum machine plays one sample again and again, which can pass for an echo in the cepstrum. But some of its
    /// hits have no copy. Either those shrink the echo in the fit, or they gain a ghost. The echoes are
    /// `suspect` if another spike has proved to be none.
    std::vector<EchoLifter> refuted(const EchoRemoval& seen, const EchoRemoval& fit, bool suspect) const {
        constexpr double mostShrinkageDb = 6;
        const auto levelDb = [](const EchoRemoval& removal, const EchoLifter& lifter) {
            const std::optional<EchoFacts> facts = removal.factsOf(lifter);
            return facts ? -std::abs(facts->levelDb) : -HUGE_VAL;
        };
        std::vector<EchoLifter> wrong;
        std::ranges::copy_if(fit.lifters, std::back_inserter(wrong), [&](const EchoLifter& lifter) {
            return levelDb(fit, lifter) <= levelDb(seen, lifter) - mostShrinkageDb;
        });
        const bool rings = fit.lifters.size() == 1 && !fit.notes.empty(); // which its note says
        if (wrong.empty() && !fit.lifters.empty() && !fit.backwards() && !rings &&
            addGhosts(fit.echoes[m_loudest], m_heard.channels[m_loudest], m_heard.rateHz, suspect))
            return {std::ranges::min(fit.lifters, {}, [&](const EchoLifter& one) { return levelDb(fit, one); })};
        return wrong;
    }

    const SoundCepstrum& m_cepstrum;
    Sound m_heard; ///< the stretch of each channel that is fitted
    std::size_t m_loudest = 0;
    std::stop_token m_stop;
};

void noteEachLifter(EchoRemoval& removal, double lengthMs) {
    std::optional<EchoFacts> loudest;
    for (const EchoLifter& lifter : removal.lifters) {
        if (!lifter.enabled)
            continue;
        const std::optional<EchoFacts> facts = removal.factsOf(lifter);
        if (facts && (!loudest || std::abs(facts->levelDb) < std::abs(loudest->levelDb)))
            loudest = facts;
        else if (!facts && lifter.positionMs >= lengthMs)
            removal.notes.push_back({LifterCode::LifterAfterEnd, {lifter.positionMs, lengthMs}});
        else if (!facts)
            removal.notes.push_back({LifterCode::NoEchoUnderLifter, {lifter.positionMs}});
    }
    if (!loudest)
        return;
    // An echo that is four times as loud as its sound is no likely reading, and a comb lies within one frame.
    constexpr double doubtedDb = -11;
    const double levelDb = std::round(10 * loudest->levelDb) / 10;
    if (removal.backwards())
        removal.notes.push_back({LifterCode::EchoIsLouder, {loudest->delayMs, levelDb}});
    else if (removal.louder == LouderCopy::Unclear && levelDb > doubtedDb && loudest->delayMs >= earliestFoundEchoMs)
        removal.notes.push_back({LifterCode::EchoMayBeLouder, {loudest->delayMs}});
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
                facts = {1000 * own.peakFrames() / rateHz, toDb(backwards() ? 1 / gain : gain)};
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
    const Learner learner(sound, cepstrum, stop);
    if (cepstrum.rms == 0) {
        EchoRemoval nothing = learner.rough({});
        nothing.notes.push_back({LifterCode::Silent});
        return nothing;
    }
    EchoRemoval removal = settings.lifters ? learner.fitted(learner.rough(*settings.lifters)) : learner.found();
    if (stop.stop_requested())
        return std::nullopt;
    noteEachLifter(removal, cepstrum.lengthMs());
    return removal;
}

Sound withoutEchoes(Sound sound, const EchoRemoval& removal) {
    parallelFor(sound.channels.size(), [&](std::size_t channel) {
        std::vector<float>& samples = sound.channels[channel];
        if (removal.backwards())
            std::ranges::reverse(samples);
        removeEchoes(samples, removal.echoes[channel]);
        if (removal.backwards())
            std::ranges::reverse(samples);
    });
    return sound;
}

Curve combDbOf(const EchoRemoval& removal, std::size_t channel) {
    const std::vector<float> rahmonics = rahmonicsOf(removal.echoes[channel], static_cast<std::size_t>(removal.rateHz));
    return spectrumDbOf({.rateHz = removal.rateHz, .rms = 1, .values = {rahmonics.begin(), rahmonics.end()}});
}

} // namespace rahmonic
