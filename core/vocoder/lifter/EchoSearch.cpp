// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/lifter/EchoSearch.h"

#include "core/dsp/Fft.h"
#include "core/dsp/Window.h"
#include "core/vocoder/lifter/LifterCode.h"

#include <numeric>

namespace rahmonic {
namespace {

/// In deviations of the floor. Dry voices and instruments reach 8, and a dull echo of -10 dB in two seconds 15.
constexpr double echoHeight = 10;
/// Where it is known at which quefrency to look.
constexpr double repeatHeight = 6;
/// Below -20 dB lie the reflections of an ordinary room, which belong to the recording.
constexpr double weakestFoundGain = 0.1;
constexpr double weakestRepeatGain = 0.02;
constexpr std::size_t mostEchoes = 8;

/// The standard deviation of values that have these sizes, from their median, which spikes do not move.
double deviationOf(std::span<double> sizes) {
    constexpr double medianOfGaussian = 0.6745;
    const auto median = sizes.begin() + std::ssize(sizes) / 2;
    std::ranges::nth_element(sizes, median);
    return *median / medianOfGaussian;
}

/// The standard deviation of a cepstrum without its spikes, over short stretches.
class Floor {
public:
    Floor(std::span<const double> values, double rateHz)
        : m_stretch(static_cast<std::size_t>(stretchSeconds * rateHz)) {
        for (std::size_t first = 0; first < values.size(); first += m_stretch) {
            // The last stretch overlaps its neighbour rather than be short.
            const std::size_t end = std::min(first + m_stretch, values.size());
            std::vector<double> sizes;
            for (std::size_t n = end - std::min(m_stretch, end); n < end; ++n)
                sizes.push_back(std::abs(values[n]));
            m_deviations.push_back(std::max(deviationOf(sizes), lowest));
        }
    }

    double at(std::size_t index) const { return m_deviations[std::min(index / m_stretch, m_deviations.size() - 1)]; }

private:
    static constexpr double stretchSeconds = 0.006;
    static constexpr double lowest = 0.001; ///< a click has no floor at all

    std::size_t m_stretch;
    std::vector<double> m_deviations;
};

/// The cepstrum of the lowest 3 kHz, in which a dull echo, or one under hiss, stands higher.
std::vector<double> lowBandOf(std::span<const double> values, double rateHz) {
    const auto reach = static_cast<std::size_t>(rateHz / 3000);
    std::vector<double> low(values.begin(), values.end());
    for (std::size_t k = 1; k < std::min(reach, values.size()); ++k) {
        const double weight = windowAt(WindowShape::Hann, static_cast<double>(k) / static_cast<double>(reach));
        for (std::size_t n = k; n < values.size(); ++n) {
            low[n] += weight * values[n - k];
            low[n - k] += weight * values[n];
        }
    }
    return low;
}

struct Spike {
    std::size_t index = 0;
    double height = 0; ///< in deviations of the floor
};

/// What the echoes that are known so far leave of a cepstrum.
class Remainder {
public:
    explicit Remainder(const SoundCepstrum& cepstrum)
        : m_cepstrum(cepstrum), m_values(cepstrum.values), m_low(lowBandOf(m_values, cepstrum.rateHz)),
          m_floor(m_values, cepstrum.rateHz), m_lowFloor(m_low, cepstrum.rateHz), m_passed(m_values.size()) {}

    const std::vector<Echo>& echoes() const { return m_echoes; }

    Spike highestSpike(Range ms) const {
        const auto [first, end] = indicesOf(ms);
        Spike highest{first};
        for (std::size_t n = first; n < end; ++n) {
            const double height = std::max(heightAt(n), std::abs(m_low[n]) / m_lowFloor.at(n));
            if (height > highest.height && !m_passed[n])
                highest = {n, height};
        }
        return highest;
    }

    /// As wide as the spike stands out, and a margin for what is hidden in the floor.
    EchoLifter lifterOn(Spike spike) const {
        constexpr double longestTailMs = 2;
        constexpr double tailHeight = 4;
        const double spikeMs = m_cepstrum.msOf(static_cast<double>(spike.index));
        double reachMs = 0.1;
        const auto [first, end] = indicesOf({spikeMs, spikeMs + longestTailMs});
        for (std::size_t n = first; n < end; ++n) {
            const double ms = m_cepstrum.msOf(static_cast<double>(n)) - spikeMs;
            if (heightAt(n) > tailHeight && ms < reachMs + marginMs)
                reachMs = std::max(reachMs, ms);
        }
        // The envelope of the sound's own spectrum lies at low quefrencies, and is to stay.
        const double widthMs = std::min(std::round(20 * (reachMs + marginMs)) / 10, spikeMs / 4);
        return {EchoLifter::positionRangeMs.clamp(std::round(100 * spikeMs) / 100),
                EchoLifter::widthRangeMs.clamp(widthMs)};
    }

    /// An echo without bass, as from a small wall, has a long tail that is hidden in the floor but for its sum.
    EchoLifter withTail(const EchoLifter& lifter) const {
        constexpr double summedMs = 3;
        constexpr double tailMs = 7;
        constexpr int neighbours = 16; // on either side
        constexpr double tailHeight = 4;
        constexpr double leastSum = 0.05;
        const Range span = lifter.spanMs();
        const auto sumFrom = [this](double ms) {
            const auto [first, end] = indicesOf({ms, ms + summedMs});
            const auto values = std::span(m_values).subspan(first, end - first);
            return std::abs(std::reduce(values.begin(), values.end()));
        };
        std::vector<double> others;
        for (int i = 1; i <= neighbours; ++i) {
            others.push_back(sumFrom(span.highest + i * summedMs));
            if (const double earlier = span.lowest - (i + 1) * summedMs; earlier > 0)
                others.push_back(sumFrom(earlier));
        }
        if (lifter.positionMs < earliestFoundEchoMs ||
            sumFrom(lifter.positionMs + marginMs) < std::max(tailHeight * deviationOf(others), leastSum))
            return lifter;
        return {EchoLifter::positionRangeMs.clamp(lifter.positionMs + tailMs / 2), lifter.widthMs + tailMs};
    }

    /// The values within `ms`, with those that hardly leave the floor turned down. It may have no taps.
    Echo echoWithin(Range ms) const {
        const auto [first, end] = indicesOf(ms);
        Echo echo{first};
        for (std::size_t n = first; n < end; ++n) {
            const double power = std::pow(std::max(heightAt(n), std::abs(m_low[n]) / m_lowFloor.at(n)), 2);
            echo.taps.push_back(m_values[n] * power / (power + 2));
        }
        return echo;
    }

    /// `ms` in pieces that are short against the fit's frames. The cuts fall where the cepstrum is quietest.
    std::vector<Range> piecesOf(Range ms) const {
        constexpr double longestMs = 21; // one lifter is never cut
        constexpr double stepMs = 0.5;
        const auto energyNear = [this](double at) {
            const auto [first, end] = indicesOf({at - 4 * stepMs, at + 2 * stepMs}); // an echo's tail follows it
            const auto values = std::span(m_values).subspan(first, end - first);
            return std::inner_product(values.begin(), values.end(), values.begin(), 0.0);
        };
        std::vector<Range> pieces;
        while (ms.width() > longestMs) {
            double cutMs = ms.lowest + longestMs / 2;
            for (int step = 1; step * stepMs < longestMs / 2; ++step) {
                if (const double at = ms.lowest + longestMs / 2 + step * stepMs; energyNear(at) < energyNear(cutMs))
                    cutMs = at;
            }
            const std::size_t cut = indicesOf({cutMs, cutMs}).first;
            if (cut + 1 >= m_values.size())
                break;
            pieces.push_back({ms.lowest, m_cepstrum.msOf(static_cast<double>(cut))});
            ms.lowest = m_cepstrum.msOf(static_cast<double>(cut + 1));
        }
        pieces.push_back(ms);
        return pieces;
    }

    /// Two echoes of which the later has twice the delay fail the first test too, but not the second.
    bool repeats(const Echo& echo) const { return lacksSecondRahmonic(echo) && !isOpposedAtThird(echo); }

    void take(const Echo& echo) {
        m_echoes = knownAnd(echo);
        std::ranges::transform(m_cepstrum.values, rahmonicsOf(m_echoes, m_values.size()), m_values.begin(),
                               std::minus());
        m_low = lowBandOf(m_values, m_cepstrum.rateHz);
    }

    /// highestSpike() no longer looks there.
    void pass(Range ms) {
        const auto [first, end] = indicesOf(ms);
        for (std::size_t n = first; n < end; ++n)
            m_passed[n] = true;
    }

private:
    static constexpr double marginMs = 0.4; ///< an echo that is dull from 2 kHz on has died away by then
    static constexpr double doubtfulDeviations = 2.5;

    std::vector<Echo> knownAnd(const Echo& echo) const {
        std::vector<Echo> echoes = m_echoes;
        echoes.push_back(echo);
        keepRemovable(echoes, m_cepstrum.rateHz);
        return echoes;
    }

    /// How much of `shape` lies at this index, and how much the floor could pretend.
    std::pair<double, double> matchAt(std::size_t first, std::span<const double> shape) const {
        double match = 0;
        double energy = 0;
        for (std::size_t k = 0; k < shape.size() && first + k < m_values.size(); ++k) {
            match += m_values[first + k] * shape[k];
            energy += shape[k] * shape[k];
        }
        return {match, doubtfulDeviations * m_floor.at(first) * std::sqrt(energy)};
    }

    /// An echo's is minus half the square of its first, unless a known echo adds to it. What repeats has a positive
    /// one.
    bool lacksSecondRahmonic(const Echo& echo) const {
        constexpr double leastShare = 0.25;
        const std::size_t first = 2 * echo.delayFrames;
        const std::size_t end = 2 * echo.endFrames();
        if (end >= m_values.size())
            return false;
        const std::vector<float> before = rahmonicsOf(m_echoes, end);
        const std::vector<float> after = rahmonicsOf(knownAnd(echo), end);
        std::vector<double> expected;
        for (std::size_t n = std::max(first, echo.endFrames()); n < end; ++n)
            expected.push_back(after[n] - before[n]);
        const auto [match, doubt] = matchAt(end - expected.size(), expected);
        const double whole = std::inner_product(expected.begin(), expected.end(), expected.begin(), 0.0);
        return match < std::min(leastShare * whole, whole - doubt);
    }

    /// Two echoes leave minus their product at the sum of their delays.
    bool isOpposedAtThird(const Echo& echo) const {
        const auto second = std::span(m_cepstrum.values).subspan(2 * echo.delayFrames, 2 * echo.taps.size());
        const auto [match, doubt] = matchAt(3 * echo.delayFrames, convolve(echo.taps, second));
        return match < -2 * doubt;
    }

    double heightAt(std::size_t n) const { return std::abs(m_values[n]) / m_floor.at(n); }

    /// One at least, unless they lie after the end.
    std::pair<std::size_t, std::size_t> indicesOf(Range ms) const {
        const auto nearest = [this](double at) {
            return static_cast<std::size_t>(std::max(std::round(m_cepstrum.indexAt(at)), 1.0));
        };
        return {std::min(nearest(ms.lowest), m_values.size()), std::min(nearest(ms.highest) + 1, m_values.size())};
    }

    const SoundCepstrum& m_cepstrum;
    std::vector<double> m_values;
    std::vector<double> m_low;
    Floor m_floor;
    Floor m_lowFloor;
    std::vector<bool> m_passed;
    std::vector<Echo> m_echoes;
};

bool isInEveryPart(const Echo& echo, const SoundCepstrum& cepstrum) {
    constexpr double leastShare = 0.2;
    constexpr double pauseDb = -25; // under the whole; such a part may hold only noise
    const auto strengthIn = [&echo](const SoundCepstrum& part) {
        const std::span values = std::span(part.values).subspan(echo.delayFrames);
        return std::inner_product(echo.taps.begin(), echo.taps.end(), values.begin(), 0.0);
    };
    return std::ranges::all_of(cepstrum.parts, [&](const SoundCepstrum& part) {
        return part.rms < fromDb(pauseDb) * cepstrum.rms || strengthIn(part) > leastShare * strengthIn(cepstrum);
    });
}

/// By rising quefrency. Those that touch become one, since no tap may belong to two echoes.
std::vector<Range> spansOf(std::span<const EchoLifter> lifters, double sampleMs) {
    std::vector<Range> spans;
    for (const EchoLifter& lifter : lifters) {
        // However wide, it keeps off the quefrencies that hold the sound's own spectrum.
        if (lifter.enabled)
            spans.push_back({std::max(lifter.spanMs().lowest, lifter.positionMs / 2), lifter.spanMs().highest});
    }
    std::ranges::sort(spans, {}, &Range::lowest);
    std::vector<Range> joined;
    for (const Range span : spans) {
        if (!joined.empty() && span.lowest <= joined.back().highest + sampleMs)
            joined.back().highest = std::max(joined.back().highest, span.highest);
        else
            joined.push_back(span);
    }
    return joined;
}

bool overlap(const Echo& one, const Echo& other) {
    return one.delayFrames < other.endFrames() && other.delayFrames < one.endFrames();
}

/// A delay with feedback has further echoes at the multiples of its first.
void takeRepeats(const Echo& first, Remainder& remainder, const SoundCepstrum& cepstrum) {
    const double delayMs = cepstrum.msOf(first.peakFrames());
    const double reachMs = std::min(0.6, delayMs / 4);
    for (std::size_t order = 2; order <= mostEchoes; ++order) {
        const double ms = static_cast<double>(order) * delayMs;
        const Range span{ms - reachMs, ms + reachMs};
        const Echo repeat = remainder.echoWithin(span);
        if (std::ranges::any_of(remainder.echoes(), [&](const Echo& known) { return overlap(known, repeat); }))
            continue;
        if (remainder.highestSpike(span).height < repeatHeight || repeat.gain(cepstrum.rateHz) < weakestRepeatGain)
            return;
        remainder.take(repeat);
    }
}

} // namespace

EchoSearch findEchoes(const SoundCepstrum& cepstrum) {
    // Each half of the recording is to hold the delay twice.
    constexpr double delaysInSound = 4;
    const Range searchedMs{earliestFoundEchoMs,
                           std::min(EchoLifter::positionRangeMs.highest, cepstrum.lengthMs() / delaysInSound)};
    if (searchedMs.width() <= 0)
        return {{}, {{LifterCode::TooShortToSearch, {cepstrum.lengthMs(), delaysInSound * earliestFoundEchoMs}}}};

    EchoSearch search;
    Remainder remainder(cepstrum);
    double leastHeight = echoHeight;
    std::vector<double> beatsMs;
    for (std::size_t tried = 0; tried < 4 * mostEchoes && search.lifters.size() < mostEchoes; ++tried) {
        const Spike spike = remainder.highestSpike(searchedMs);
        if (spike.height < leastHeight)
            break;
        const EchoLifter lifter = remainder.lifterOn(spike);
        const Echo echo = remainder.echoWithin(lifter.spanMs());
        remainder.pass(lifter.spanMs());
        if (echo.gain(cepstrum.rateHz) < weakestFoundGain)
            continue;
        const bool repeats = remainder.repeats(echo);
        if (!repeats && isInEveryPart(echo, cepstrum)) {
            const Range span = search.lifters.emplace_back(remainder.withTail(lifter)).spanMs();
            remainder.pass(span);
            remainder.take(remainder.echoWithin(span));
            continue;
        }
        if (repeats)
            beatsMs.push_back(lifter.positionMs);
        if (!search.note) {
            search.note = {repeats ? LifterCode::SpikeRepeats : LifterCode::SpikeInPartOnly, {lifter.positionMs}};
            // Whatever made this spike has made lower ones too, and one of them might pass by chance.
            leastHeight = std::max(leastHeight, spike.height / 2);
        }
    }
    // A beat at its second rahmonic leaves nothing to tell an echo by.
    for (const double ms : beatsMs)
        std::erase_if(search.lifters, [ms](const EchoLifter& lifter) { return lifter.spanMs().contains(ms / 2); });
    std::ranges::sort(search.lifters, {}, &EchoLifter::positionMs);
    if (search.lifters.empty() && !search.note)
        search.note = {LifterCode::NoEcho, {searchedMs.lowest, searchedMs.highest}};
    return search;
}

EchoLifter lifterOnSpike(const SoundCepstrum& cepstrum, Range ms, std::span<const EchoLifter> others) {
    Remainder remainder(cepstrum);
    for (const Echo& echo : echoesUnder(cepstrum, others))
        remainder.take(echo);
    for (const EchoLifter& other : others)
        remainder.pass(other.spanMs());
    const Spike spike = remainder.highestSpike(ms);
    if (spike.height == 0)
        return {EchoLifter::positionRangeMs.clamp(std::midpoint(ms.lowest, ms.highest))};
    return remainder.withTail(remainder.lifterOn(spike));
}

std::vector<Echo> echoesUnder(const SoundCepstrum& cepstrum, std::span<const EchoLifter> lifters) {
    Remainder remainder(cepstrum);
    std::vector<Echo> fedBack;
    for (const Range span : spansOf(lifters, cepstrum.msOf(1))) {
        for (const Range piece : remainder.piecesOf(span)) {
            const Echo echo = remainder.echoWithin(piece);
            if (echo.taps.empty())
                continue;
            if (remainder.repeats(echo))
                fedBack.push_back(echo);
            remainder.take(echo);
        }
    }
    for (const Echo& echo : fedBack)
        takeRepeats(echo, remainder, cepstrum);
    return remainder.echoes();
}

} // namespace rahmonic
