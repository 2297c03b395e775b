// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/lifter/EchoFit.h"

#include "core/dsp/Stft.h"
#include "core/dsp/Window.h"
#include "core/vocoder/common/FrameSize.h"

#include <Eigen/Core>
#include <bit>
#include <numeric>
#include <utility>

namespace rahmonic {
namespace {

using Eigen::ArrayXcf;
using Eigen::ArrayXf;
using Eigen::Index;

/// It resolves the partials of low notes, and still fits into the pauses of speech.
constexpr double frameSeconds = 0.08;
/// No gap counts as deeper than this under the mean power: -60 dB.
constexpr float emptiestPower = 1e-6F;
/// In the mean of the logarithm of power. Chance makes up to 0.02 in a few seconds, and an echo of 0.5 in speech 0.4.
constexpr double clearDifference = 0.05;

/// Scaled so that no power leaves the range of a float.
std::vector<float> withUnitPower(std::span<const float> samples) {
    const auto input = ArrayXf::Map(samples.data(), std::ssize(samples)).cast<double>();
    const double rms = std::sqrt(input.square().mean());
    std::vector<float> scaled(samples.size());
    if (rms > 0)
        ArrayXf::Map(scaled.data(), input.size()) = (input / rms).cast<float>();
    return scaled;
}

std::vector<float> without(std::span<const Echo> echoes, std::vector<float> samples) {
    removeEchoes(samples, echoes);
    return samples;
}

/// Frames that overlap by half, of a sound with a power of about 1.
class Frames {
public:
    explicit Frames(double rateHz) : m_stft(nearestFastSize(frameSeconds * rateHz)) {}

    std::size_t size() const { return m_stft.fftSize(); }
    std::int64_t hop() const { return static_cast<std::int64_t>(size() / 2); }

    /// It lasts until the next call.
    Eigen::Map<ArrayXcf> spectrum(std::span<const float> samples, std::int64_t centre) {
        const auto bins = m_stft.analyse(samples, centre);
        return {bins.data(), std::ssize(bins)};
    }

    /// Over three bins: one alone would always be explained by its own error.
    const ArrayXf& smoothedPower(const Eigen::Ref<const ArrayXcf>& spectrum) {
        constexpr float meanSquaredHann = 0.375F;
        const Index inner = spectrum.size() - 2;
        m_power = spectrum.abs2() + emptiestPower * meanSquaredHann * static_cast<float>(size());
        m_smoothed = m_power;
        m_smoothed.segment(1, inner) = (m_power.head(inner) + m_power.segment(1, inner) + m_power.tail(inner)) / 3;
        return m_smoothed;
    }

private:
    Stft<float> m_stft;
    ArrayXf m_power;
    ArrayXf m_smoothed;
};

double meanLogPower(std::span<const float> samples, Frames& frames, std::int64_t firstCentre = 0) {
    double sum = 0;
    int count = 0;
    for (std::int64_t centre = firstCentre; centre < std::ssize(samples); centre += frames.hop(), ++count)
        sum += frames.smoothedPower(frames.spectrum(samples, centre)).log().mean();
    return sum / std::max(count, 1);
}

/// Where the samples were cut out of a longer sound, the cut is a click that has no echo, and would weigh heavily
/// against there being one. Where the sound itself starts abruptly, its click is the best evidence. So both are tried.
void fadeInIfCut(std::vector<float>& samples, std::span<const Echo> echoes, Frames& frames) {
    const std::size_t latest = std::ranges::max_element(echoes, {}, &Echo::endFrames)->endFrames();
    const std::span head = std::span(samples).first(std::min(samples.size(), 2 * latest + 3 * frames.size()));
    std::vector<float> faded(head.begin(), head.end());
    for (std::size_t n = 0; n < std::min(frames.size(), faded.size()); ++n)
        faded[n] *= static_cast<float>(1 - fadeOut(static_cast<double>(n), 0, static_cast<double>(frames.size())));
    // The fade itself empties the first frames, so those do not count.
    const auto afterFade = [&](std::span<const float> start) {
        return meanLogPower(without(echoes, {start.begin(), start.end()}), frames, 3 * frames.hop());
    };
    if (afterFade(faded) < afterFade(head))
        std::ranges::copy(faded, head.begin());
}

/// For each frequency, the weighted sums of a least-squares fit of the cleaned sound by its own delayed copy.
struct Evidence {
    ArrayXf power;
    ArrayXcf product;
};

/// A change D of the echoes changes the cleaned sound X by -D X / (1 + E), so the copy is cleaned a second time.
std::vector<Evidence> gatherEvidence(std::span<const Echo> echoes, const std::vector<float>& samples, Frames& frames) {
    const std::vector<float> once = without(echoes, samples);
    const std::vector<float> twice = without(echoes, once);
    const auto bins = static_cast<Index>(frames.size() / 2 + 1);
    std::vector<Evidence> evidence(echoes.size());
    for (Evidence& each : evidence) {
        each.power.setZero(bins);
        each.product.setZero(bins);
    }
    ArrayXcf cleaned;
    ArrayXf weights;
    for (std::int64_t centre = 0; centre < std::ssize(samples); centre += frames.hop()) {
        cleaned = frames.spectrum(once, centre);
        weights = frames.smoothedPower(cleaned).inverse();
        cleaned *= weights;
        for (std::size_t i = 0; i < echoes.size(); ++i) {
            const std::size_t delay = std::min(echoes[i].delayFrames + echoes[i].taps.size() / 2, twice.size());
            const auto copy = frames.spectrum(std::span(twice).first(twice.size() - delay),
                                              centre - static_cast<std::int64_t>(delay));
            evidence[i].power += weights * copy.abs2();
            evidence[i].product += cleaned * copy.conjugate();
        }
    }
    return evidence;
}

std::vector<double> correlationOf(const auto& spectrum, std::size_t size) {
    return irfft(std::vector<Complex>(spectrum.begin(), spectrum.end()), size);
}

/// Solves (T + diag(pull)) x = gradient, where T is the symmetric Toeplitz matrix with this first row. Conjugate
/// gradients need only products with T, which are convolutions; factoring it would take the cube of its size.
Eigen::ArrayXd solveNormalEquations(const Eigen::ArrayXd& firstRow, const Eigen::ArrayXd& pull,
                                    const Eigen::ArrayXd& gradient) {
    constexpr double settledShare = 1e-4; // of the residual; the next step of the fit mends what is left
    constexpr Index mostRoundsPerTap = 4;
    const Index count = gradient.size();
    RealFft<double> fft(std::bit_ceil(2 * static_cast<std::size_t>(count)));
    auto values = Eigen::ArrayXd::Map(fft.samples().data(), std::ssize(fft.samples()));
    auto bins = Eigen::ArrayXcd::Map(fft.bins().data(), std::ssize(fft.bins()));
    values.head(count) = firstRow;
    values.tail(count - 1) = firstRow.tail(count - 1).reverse();
    fft.forward();
    const Eigen::ArrayXd power = bins.real() / static_cast<double>(fft.size());

    const Eigen::ArrayXd diagonal = pull + firstRow[0];
    Eigen::ArrayXd solution = Eigen::ArrayXd::Zero(count);
    Eigen::ArrayXd residual = gradient;
    Eigen::ArrayXd direction = residual / diagonal;
    double misfit = (residual * direction).sum();
    const double settled = settledShare * settledShare * misfit;
    for (Index round = 0; round < mostRoundsPerTap * count && misfit > settled; ++round) {
        values << direction, Eigen::ArrayXd::Zero(values.size() - count);
        fft.forward();
        bins *= power;
        fft.inverse();
        const Eigen::ArrayXd product = values.head(count) + pull * direction;
        const double length = misfit / (direction * product).sum();
        solution += length * direction;
        residual -= length * product;
        const double before = std::exchange(misfit, (residual.square() / diagonal).sum());
        direction = residual / diagonal + misfit / before * direction;
    }
    return solution;
}

/// One step of Gauss and Newton. Returns its length.
double improve(Echo& echo, const Evidence& evidence, std::size_t frameSize) {
    const std::vector<double> autocorrelation = correlationOf(evidence.power, frameSize);
    const std::vector<double> cross = correlationOf(evidence.product, frameSize);
    auto taps = Eigen::VectorXd::Map(echo.taps.data(), std::ssize(echo.taps));
    const Index count = taps.size();
    const auto size = static_cast<Index>(frameSize);
    Eigen::ArrayXd firstRow(count);
    Eigen::ArrayXd pull(count);
    Eigen::ArrayXd gradient(count);
    for (Index i = 0; i < count; ++i) {
        firstRow[i] = autocorrelation.begin()[i]; // an echo is shorter than half a frame
        // Each tap is expected to be about as large as it and its neighbours are now. That draws those which hold only
        // noise to zero, so a lifter that is too wide costs little. The bins of a frame are far from independent.
        constexpr double dependentBins = 8;
        constexpr double leastVariance = 1e-7;
        const double variance =
            leastVariance + (2 * std::pow(taps[i], 2) + std::pow(taps[std::max<Index>(i - 1, 0)], 2) +
                             std::pow(taps[std::min(i + 1, count - 1)], 2)) /
                                4;
        pull[i] = dependentBins / static_cast<double>(size) / variance + 1e-6 * autocorrelation.front();
        gradient[i] = cross.begin()[(i - count / 2 + size) % size] - pull[i] * taps[i];
    }
    const Eigen::VectorXd step = solveNormalEquations(firstRow, pull, gradient);
    taps += step;
    return step.norm();
}

/// By their strong taps alone: under wide lifters, the noise of a first estimate adds up to a loud echo.
bool seemRemovable(std::vector<Echo> echoes, double rateHz) {
    constexpr double leastShare = 0.05;
    double strongest = 0;
    for (const Echo& echo : echoes) {
        for (const double tap : echo.taps)
            strongest = std::max(strongest, std::abs(tap));
    }
    for (Echo& echo : echoes)
        std::ranges::replace_if(
            echo.taps, [&](double tap) { return std::abs(tap) < leastShare * strongest; }, 0.0);
    return keepRemovable(echoes, rateHz);
}

} // namespace

bool fitEchoes(std::span<Echo> echoes, std::span<const float> samples, double rateHz, const std::stop_token& stop) {
    constexpr int mostSteps = 12;
    constexpr double settledStep = 0.002; // -54 dB
    std::vector<float> scaled = withUnitPower(samples);
    Frames frames(rateHz);
    fadeInIfCut(scaled, echoes, frames);
    const std::vector<Echo> rough(echoes.begin(), echoes.end());
    const bool wholeAtFirst = keepRemovable(echoes, rateHz) || (rough.size() > 1 && seemRemovable(rough, rateHz));
    bool whole = true;
    for (int step = 0; step < mostSteps && !stop.stop_requested(); ++step) {
        const std::vector<Evidence> evidence = gatherEvidence(echoes, scaled, frames);
        double longest = 0;
        for (std::size_t i = 0; i < echoes.size(); ++i)
            longest = std::max(longest, improve(echoes[i], evidence[i], frames.size()));
        whole = keepRemovable(echoes, rateHz);
        if (longest < settledStep)
            break;
    }
    return wholeAtFirst && whole;
}

bool addGhosts(std::span<const Echo> echoes, std::span<const float> samples, double rateHz, bool suspect) {
    double noiseRise = 0;
    for (const Echo& echo : echoes)
        noiseRise -= std::log(1 - std::inner_product(echo.taps.begin(), echo.taps.end(), echo.taps.begin(), 0.0));
    const double allowed = suspect ? 0 : noiseRise + 2 * clearDifference;
    const std::vector<float> scaled = withUnitPower(samples);
    Frames frames(rateHz);
    return meanLogPower(without(echoes, scaled), frames) > meanLogPower(scaled, frames) + allowed;
}

LouderCopy louderCopy(std::span<const Echo> echoes, std::span<const float> samples, double rateHz) {
    const std::vector<float> scaled = withUnitPower(samples);
    Frames frames(rateHz);
    std::vector<float> backwards = without(echoes, {scaled.rbegin(), scaled.rend()});
    std::ranges::reverse(backwards);
    const double ifLater = meanLogPower(backwards, frames);
    const double ifEarlier = meanLogPower(without(echoes, scaled), frames);
    if (ifEarlier < ifLater - clearDifference)
        return LouderCopy::Earlier;
    return ifLater + clearDifference < std::min(ifEarlier, meanLogPower(scaled, frames)) ? LouderCopy::Later
                                                                                         : LouderCopy::Unclear;
}

} // namespace rahmonic
