// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/common/Pitch.h"

#include "core/dsp/Window.h"
#include "core/vocoder/common/FramePower.h"
#include "core/vocoder/common/FrameSize.h"
#include "core/vocoder/common/PeriodWindow.h"

#include <array>
#include <numeric>

namespace rahmonic {
namespace {

constexpr std::size_t hopsPerPitchWindow = 8;
constexpr Range harmonicsRangeHz{50, 1600};
constexpr double whiteningTopHz = 2000;
constexpr double whiteningWidthHz = 800;
constexpr float whiteningFloor = 1e-4F;
constexpr float silentPower = 1e-7F;
// Only the bins of harmonicsRangeHz are transformed back, so one size gives lags in steps of 45 us at every rate.
constexpr std::size_t lagCount = 2048;

// Scores and costs are in units of normalised autocorrelation.
constexpr double unvoicedScore = 0.35;
constexpr double unvoicedScoreWhenQuiet = 0.65;
constexpr float scorePerOctave = 0.03F; // a period's multiples correlate as well as it does
constexpr float costPerOctaveJumped = 1.2F;
constexpr float costOfVoicingChange = 0.25F;
// The window holds few periods of such a pitch, so the end of any sound can pass for one frame of it.
constexpr float costOfGoingBelowSpeech = 0.3F;
constexpr float leastClarityBeyondSpeech = 0.85F; // a sung note is clear, and a formant's ringing is not

struct PitchCandidate {
    PitchEstimate estimate;
    float octave = 0;
    float score = -HUGE_VALF;
    bool isBelowSpeech = false;
};

/// "Unvoiced", and the six best periods.
using PitchCandidates = std::array<PitchCandidate, 7>;

float transitionCost(const PitchCandidate& from, const PitchCandidate& to) {
    const float entry = to.isBelowSpeech && !from.isBelowSpeech ? costOfGoingBelowSpeech : 0;
    if ((from.estimate.hz > 0) != (to.estimate.hz > 0))
        return entry + costOfVoicingChange;
    return entry + costPerOctaveJumped * std::abs(from.octave - to.octave);
}

/// The normalised autocorrelation of a Hann window, at a lag given as a share of its length (Boersma, 1993).
double hannAutocorrelation(double lag) {
    return (1 - lag) * (2 + std::cos(twoPi * lag)) / 3 + std::sin(twoPi * lag) / twoPi;
}

} // namespace

struct PitchTracker::State {
    State(double rateHz, Range wantedHz);
    float scoreOfNoPitch();
    void correlate();
    PitchCandidates candidates(std::span<const float> window);

    Range rangeHz;
    std::size_t hop;
    double binHz;
    FramePower spectrum;
    std::vector<float> smoothed;
    SpectrumSmoother smoother;
    std::vector<float> binWeights;
    std::vector<float> lagWeights;
    RealFft<float> lags{lagCount};
    float loudestDb = -HUGE_VALF; ///< of late, in the harmonics' range
    PitchCandidates paths;        ///< each with the score of the best way to it
};

PitchTracker::State::State(double rateHz, Range wantedHz)
    : rangeHz(wantedHz), hop(standardHopFrames(rateHz)),
      binHz(rateHz / static_cast<double>(2 * hopsPerPitchWindow * hop)),
      spectrum(hopsPerPitchWindow * hop, 2 * hopsPerPitchWindow * hop),
      smoothed(static_cast<std::size_t>(whiteningTopHz / binHz) + 1),
      smoother(smoothed.size(), [this](std::size_t) { return whiteningWidthHz / binHz; }) {
    for (double hz = 0; hz < harmonicsRangeHz.highest; hz += binHz)
        binWeights.push_back(hz > harmonicsRangeHz.lowest ? static_cast<float>(fadeOut(hz, 0, harmonicsRangeHz.highest))
                                                          : 0);
    const auto longestLag = static_cast<std::size_t>(lagCount * binHz / rangeHz.lowest) + 2;
    for (std::size_t lag = 0; lag <= longestLag; ++lag)
        lagWeights.push_back(static_cast<float>(1 / hannAutocorrelation(2 * static_cast<double>(lag) / lagCount)));
}

// Hum and the room's ring are periodic too, so a frame far under the recent loudest has to be clearer to count.
float PitchTracker::State::scoreOfNoPitch() {
    constexpr float forgottenDbPerHop = 0.035F; // 6 dB a second
    constexpr Range quietDb{10, 40};
    const float power = std::transform_reduce(binWeights.begin(), binWeights.end(), spectrum.power().begin(), 1e-30F);
    const float db = 10 * std::log10(power);
    loudestDb = std::max(db, loudestDb - forgottenDbPerHop);
    const double loudness = fadeOut(loudestDb - db, quietDb.lowest, quietDb.highest);
    return static_cast<float>(std::lerp(unvoicedScoreWhenQuiet, unvoicedScore, loudness));
}

// Whitening by half keeps a strong formant from winning, without raising the noise between the formants.
void PitchTracker::State::correlate() {
    const std::span<const float> power = spectrum.power();
    smoother.apply(power.first(smoothed.size()), smoothed);
    const float lowest = whiteningFloor * std::ranges::max(smoothed) + 1e-30F;
    std::ranges::fill(lags.bins(), 0.0F);
    for (std::size_t k = 0; k < binWeights.size(); ++k)
        lags.bins()[k] = binWeights[k] * power[k] / std::sqrt(std::max(smoothed[k], lowest));
    lags.inverse();
    const float scale = 1 / std::max(lags.samples()[0], 1e-30F);
    for (std::size_t lag = 0; lag < lagWeights.size(); ++lag)
        lags.samples()[lag] *= scale * lagWeights[lag];
}

PitchCandidates PitchTracker::State::candidates(std::span<const float> window) {
    PitchCandidates found;
    spectrum.analyse(window);
    found[0].score = scoreOfNoPitch();
    if (spectrum.meanPower() < silentPower)
        return found;
    correlate();

    const std::span<const float> r = lags.samples();
    const auto lagsPerSecond = static_cast<float>(lagCount * binHz);
    const auto highestHz = static_cast<float>(rangeHz.highest);
    for (auto lag = static_cast<std::size_t>(lagsPerSecond / highestHz); lag + 1 < lagWeights.size(); ++lag) {
        if (r[lag] <= r[lag - 1] || r[lag] < r[lag + 1])
            continue;
        const float slope = (r[lag + 1] - r[lag - 1]) / 2;
        const float offset = slope / ((r[lag] - r[lag - 1]) + (r[lag] - r[lag + 1]));
        const PitchEstimate peak{lagsPerSecond / (static_cast<float>(lag) + offset),
                                 std::min(r[lag] + slope * offset / 2, 1.0F)};
        if (peak.clarity < leastClarityBeyondSpeech && rangeHz != speechPitchRangeHz &&
            !speechPitchRangeHz.contains(peak.hz))
            continue;
        const float octave = std::log2(peak.hz / static_cast<float>(speechPitchRangeHz.highest));
        const PitchCandidate candidate{peak, octave, peak.clarity + scorePerOctave * octave,
                                       rangeHz.lowest < speechPitchRangeHz.lowest &&
                                           peak.hz < speechPitchRangeHz.lowest};
        auto& weakest = *std::ranges::min_element(std::span(found).subspan(1), {}, &PitchCandidate::score);
        if (candidate.score > weakest.score)
            weakest = candidate;
    }
    return found;
}

PitchTracker::PitchTracker(double rateHz, Range rangeHz) : m_state(std::make_unique<State>(rateHz, rangeHz)) {
    reset();
}

PitchTracker::~PitchTracker() = default;

std::size_t PitchTracker::windowFrames() const {
    return hopsPerPitchWindow * m_state->hop;
}

std::size_t PitchTracker::hopFrames() const {
    return m_state->hop;
}

PitchEstimate PitchTracker::next(std::span<const float> window) {
    PitchCandidates paths = m_state->candidates(window);
    for (PitchCandidate& path : paths) {
        float bestBefore = -HUGE_VALF;
        for (const PitchCandidate& before : m_state->paths)
            bestBefore = std::max(bestBefore, before.score - transitionCost(before, path));
        path.score += bestBefore;
    }
    const PitchCandidate best = std::ranges::max(paths, {}, &PitchCandidate::score);
    for (PitchCandidate& path : paths)
        path.score -= best.score;
    m_state->paths = paths;
    return best.estimate;
}

void PitchTracker::reset() {
    m_state->loudestDb = -HUGE_VALF;
    m_state->paths = {};
    m_state->paths[0].score = 0;
}

PitchEstimate PitchTracker::at(std::span<const float> samples, std::int64_t centre) {
    constexpr std::int64_t settlingHops = 6;
    reset();
    PitchEstimate estimate;
    for (std::int64_t early = settlingHops; early >= 0; --early)
        estimate =
            next(samplesAround(samples, centre - early * static_cast<std::int64_t>(hopFrames()), windowFrames()));
    return estimate;
}

std::optional<double> pitchBeyondSpeechHz(std::span<const float> samples, double rateHz) {
    constexpr double stepSeconds = 0.25;
    PitchTracker tracker(rateHz, widestPitchRangeHz);
    bool wasBeyond = false;
    for (std::int64_t centre = 0; centre < std::ssize(samples); centre += std::llround(stepSeconds * rateHz)) {
        const double hz = tracker.at(samples, centre).hz;
        const bool isBeyond = hz > 0 && !speechPitchRangeHz.contains(hz);
        if (isBeyond && wasBeyond)
            return hz;
        wasBeyond = isBeyond;
    }
    return std::nullopt;
}

double PitchTrack::hzAt(double seconds) const {
    const double index = std::round(seconds / hopSeconds);
    if (!Range{0, static_cast<double>(estimates.size()) - 1}.contains(index))
        return 0;
    return estimates[static_cast<std::size_t>(index)].hz;
}

std::optional<PitchTrack> trackPitch(std::span<const float> samples, double rateHz, const Progress& progress,
                                     Range rangeHz) {
    PitchTracker tracker(rateHz, rangeHz);
    const auto hop = static_cast<std::int64_t>(tracker.hopFrames());
    const auto half = static_cast<std::int64_t>(tracker.windowFrames() / 2);
    const std::int64_t frames = std::ssize(samples);
    PitchTrack track{static_cast<double>(hop) / rateHz, {}};
    std::vector<float> window(tracker.windowFrames());
    // It starts where the first sample enters the window, as it does in a stream.
    for (std::int64_t centre = hop - half; centre < frames && frames > 0; centre += hop) {
        const std::int64_t first = std::max<std::int64_t>(centre - half, 0);
        std::ranges::fill(window, 0.0F);
        std::copy(samples.begin() + first, samples.begin() + std::min(centre + half, frames),
                  window.begin() + (first - (centre - half)));
        const PitchEstimate estimate = tracker.next(window);
        if (centre >= 0)
            track.estimates.push_back(estimate);
        if (centre % (256 * hop) == 0 && !progress.advance(static_cast<double>(centre) / static_cast<double>(frames)))
            return std::nullopt;
    }
    return track;
}

} // namespace rahmonic
