// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/PreparedResponse.h"

#include "core/dsp/Window.h"
#include "core/loudspeaker/fit/Rows.h"
#include "core/loudspeaker/response/LeadingZeros.h"

namespace rahmonic::fit {
namespace {

/// Samples `from` up to `to`. A file that starts at its arrival may keep its lead-in at its end.
std::vector<double> excerptOf(const ImpulseResponse& response, std::ptrdiff_t from, std::ptrdiff_t to, bool wrapped) {
    const std::ptrdiff_t size = std::ssize(response.samples);
    std::vector<double> samples;
    samples.reserve(static_cast<std::size_t>(std::max<std::ptrdiff_t>(0, to - from)));
    for (std::ptrdiff_t n = from; n < std::min(to, size); ++n) {
        const std::ptrdiff_t index = n < 0 && wrapped ? n + size : n;
        samples.push_back(index < 0 ? 0 : response.samples[static_cast<std::size_t>(index)]);
    }
    return samples;
}

/// The phasor of the steady sine that turns by `step` a block.
Complex phasorOf(std::span<const double> blocks, double step) {
    Complex sum = 0;
    const auto count = static_cast<double>(blocks.size());
    for (std::size_t n = 0; n < blocks.size(); ++n) {
        const auto at = static_cast<double>(n);
        sum += std::polar(1.0, -step * at) * (blocks[n] * windowAt(WindowShape::Hann, (2 * at + 1) / count - 1));
    }
    return 4.0 * sum / count;
}

/// Mains hum stays a steady sine through deconvolution, so the end of the file tells what to take out of its start.
void removeHum(std::vector<double>& samples, std::ptrdiff_t settled, double rateHz, const Tuning::Excerpt& tuning) {
    constexpr double blockS = 0.002;
    constexpr std::array besideBins{-4, -3, -2, 2, 3, 4};
    const double block = blockS * rateHz;
    const double first = static_cast<double>(settled) + 1.5 * block;
    std::vector<double> blocks;
    while (first + (static_cast<double>(blocks.size()) + 1.5) * block < static_cast<double>(samples.size()))
        blocks.push_back(splineMean(samples, first + static_cast<double>(blocks.size()) * block, block));
    const double seconds = static_cast<double>(blocks.size()) * blockS;
    if (seconds < tuning.shortestHumS)
        return;

    for (const double mainsHz : {50, 60}) {
        const double step = twoPi * mainsHz * blockS;
        const Complex hum = phasorOf(blocks, step);
        double beside = 0;
        for (const int bins : besideBins)
            beside += std::norm(phasorOf(blocks, step + twoPi * bins * blockS / seconds)) / besideBins.size();
        // A room mode decays from one half to the next, and seldom keeps the mains' phase.
        const double change = std::norm(phasorOf(std::span(blocks).first(blocks.size() / 2), step) - hum);
        if (std::norm(hum) < tuning.humContrast * beside || change > tuning.humChange * std::norm(hum))
            continue;
        const Complex turn = std::polar(1.0, twoPi * mainsHz / rateHz);
        const double splineGain = std::pow(std::sin(step / 2) / (step / 2), 3);
        Complex phasor = hum / splineGain * std::polar(1.0, -twoPi * mainsHz * first / rateHz);
        for (double& sample : samples) {
            sample -= phasor.real();
            phasor *= turn;
        }
    }
}

std::vector<double> withSoftEnds(std::span<const double> samples, std::ptrdiff_t lead) {
    constexpr double fadeFromShare = 0.7;
    std::vector<double> soft(samples.begin(), samples.end());
    const auto length = static_cast<double>(soft.size());
    for (double at = 0; double& sample : soft) {
        sample *= (1 - fadeOut(at, -1, static_cast<double>(lead))) * fadeOut(at, fadeFromShare * length, length);
        ++at;
    }
    return soft;
}

} // namespace

PreparedResponse prepare(const FarField& field, std::optional<double> startMs, const Tuning& tuning) {
    constexpr double longestS = 1;
    const Tuning::Excerpt& excerpt = tuning.excerpt;
    const ImpulseResponse& response = *field.response;
    const Arrival& arrival = field.arrival;
    const auto count = [&](double seconds) -> std::ptrdiff_t { return std::lround(seconds * response.rateHz); };

    const double earliestMs =
        arrival.onsetMs - excerpt.marginMs - excerpt.marginPerRise * (arrival.peakMs - arrival.onsetMs);
    const std::ptrdiff_t start = std::lround(response.indexAt(std::max(earliestMs, startMs.value_or(earliestMs))));
    const std::ptrdiff_t padding = leadingZerosOf(response.samples);
    const bool wrapped = start < 0 && response.endMs() - arrival.peakMs > 1000 * excerpt.lengthS;
    const std::ptrdiff_t fullLead = count(excerpt.leadInS);
    const std::ptrdiff_t lead = wrapped ? fullLead : std::clamp<std::ptrdiff_t>(start - padding, 0, fullLead);
    // A wrapped lead-in or a fade-out may occupy the very end.
    const std::ptrdiff_t size = std::ssize(response.samples);
    const std::ptrdiff_t end =
        size - start > count(excerpt.lengthS + excerpt.tailS) + fullLead ? size - fullLead : size;

    std::vector<double> all = excerptOf(response, start - lead, std::min(end, start + count(longestS)), wrapped);
    all.resize(std::max(all.size(), static_cast<std::size_t>(lead)));
    removeHum(all, lead + count(excerpt.humFromS), response.rateHz, excerpt);
    const auto first = all.begin() + lead;
    const auto last = first + std::min(all.end() - first, count(excerpt.lengthS));
    const ImpulseResponse sound{
        {first, last}, response.rateHz, response.timeMs(static_cast<double>(start)), response.splOffsetDb};
    const std::vector<double> leadIn(all.begin(), first);
    const bool hasTail = all.end() - first > count(excerpt.lengthS / 3);
    const std::vector<double> tail(all.end() - (hasTail ? count(excerpt.tailS) : 0), all.end());

    // Cutting into the converter's ringing would leave a step, which the bass would take for its own.
    const double fadeMs =
        std::clamp(excerpt.fadeInShare * (arrival.onsetMs - sound.startMs), 0.0, excerpt.longestFadeInMs);
    PreparedResponse prepared{sound,
                              arrival,
                              sound.startMs + fadeMs,
                              leadIn,
                              withSoftEnds({all.begin(), last}, lead),
                              tail,
                              {leadIn, sound, tail, tuning.noise}};
    prepared.noise.subtractPrediction(prepared.sound);
    for (std::size_t n = 0; n < sound.samples.size() && sound.timeMs(static_cast<double>(n)) < prepared.fadedInMs; ++n)
        prepared.sound.samples[n] *=
            1 - fadeOut(sound.timeMs(static_cast<double>(n)), sound.startMs, prepared.fadedInMs);
    return prepared;
}

std::vector<double> fadedOut(const ImpulseResponse& response, double fromMs, double toMs) {
    std::vector<double> samples;
    for (std::size_t n = 0; n < response.samples.size() && response.timeMs(static_cast<double>(n)) < toMs; ++n)
        samples.push_back(response.samples[n] * fadeOut(response.timeMs(static_cast<double>(n)), fromMs, toMs));
    return samples;
}

} // namespace rahmonic::fit
