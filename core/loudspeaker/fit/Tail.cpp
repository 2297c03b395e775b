// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/Tail.h"

#include "core/dsp/Cepstrum.h"
#include "core/dsp/DampedSpectrum.h"
#include "core/dsp/Window.h"
#include "core/loudspeaker/fit/FitCode.h"

namespace rahmonic::fit {
namespace {

Eigen::Map<Vector> samplesOf(std::vector<double>& samples, std::size_t count) {
    samples.resize(std::max(samples.size(), count));
    return {samples.data(), static_cast<Index>(count)};
}

std::size_t countUpTo(const ImpulseResponse& sound, double ms) {
    constexpr double rounding = 1e-6;
    return static_cast<std::size_t>(
        std::clamp(std::ceil(sound.indexAt(ms) - rounding), 1.0, static_cast<double>(sound.samples.size())));
}

/// Cancels the lowest moments of `samples` by smooth shapes from `from` on, so that their spectrum falls towards 0 Hz
/// as a loudspeaker's does. Each shape takes about half a period of the length.
void removeBass(Eigen::Ref<Vector> samples, Index from, int shapes) {
    const Index count = samples.size() - from;
    if (count < 4 * shapes)
        return;
    const Eigen::ArrayXd x =
        (2 * Eigen::ArrayXd::LinSpaced(samples.size(), 0, static_cast<double>(samples.size() - 1)) -
         static_cast<double>(2 * from - 1)) /
            static_cast<double>(count) -
        1;
    Matrix chebyshev = Matrix::Ones(samples.size(), shapes);
    for (Index k = 1; k < shapes; ++k)
        chebyshev.col(k) = k == 1 ? x : (2 * x * chebyshev.col(k - 1).array() - chebyshev.col(k - 2).array()).eval();
    const Vector window = (1 - x.square()).max(0);
    const Cholesky overlap(covarianceOf((window.cwiseSqrt().asDiagonal() * chebyshev).transpose()));
    samples -= window.cwiseProduct(chebyshev * overlap.solve(chebyshev.transpose() * samples));
}

/// What the sound holds beyond the cleaned response, up to the end of the gate.
Vector gatedDifference(const ImpulseResponse& sound, Fit& fit, double arrivalMs, double gateMs,
                       const Tuning::Tail& tuning) {
    const std::size_t count = countUpTo(sound, arrivalMs + gateMs);
    Vector difference = vectorOf(sound.samples).head(static_cast<Index>(count)) - samplesOf(fit.cleaned.samples, count);
    for (Index n = 0; n < difference.size(); ++n)
        difference[n] *=
            fadeOut(sound.timeMs(static_cast<double>(n)) - arrivalMs, tuning.gateFadeFrom * gateMs, gateMs);
    return difference;
}

/// The sound, filtered by what the edit changes in its cepstrum over that of `reference`. Both are damped meanwhile,
/// which makes the room minimum phase.
ImpulseResponse editedTowards(const ImpulseResponse& reference, ImpulseResponse sound, double reachMs,
                              const FitEdit& edit, double dampingPerS) {
    const DampedSpectrum measured(sound.samples, sound.rateHz, dampingPerS);
    const DampedSpectrum model(reference.samples, sound.rateHz, dampingPerS);
    std::vector<Complex> bins(measured.logLevel.size());
    std::ranges::transform(measured.logLevel, model.logLevel, bins.begin(), std::minus());
    // Above the loudspeaker's range, the quotient is one of noises.
    const std::vector<double> playing = model.playingWeights();
    for (auto k = static_cast<std::size_t>(std::ranges::max_element(playing) - playing.begin()); k < bins.size(); ++k)
        bins[k] *= playing[k];
    const std::vector<double> real = irfft(bins, measured.size);

    const std::size_t count = std::min(measured.size / 4, countUpTo(sound, sound.startMs + 2 * reachMs));
    const Eigen::ArrayXd damping =
        (-dampingPerS / sound.rateHz *
         Eigen::ArrayXd::LinSpaced(static_cast<Index>(count), 0, static_cast<double>(count - 1)))
            .exp();
    const Vector quotient = 2 * vectorOf(real).head(damping.size()).array() / damping;
    std::vector<double> change = valuesOf(quotient);
    edit.apply(change, sound.rateHz, reachMs);
    samplesOf(change, count) = (vectorOf(change) - quotient).array() * damping;

    sound.samples.resize(count);
    samplesOf(sound.samples, count).array() *= damping;
    bins = rfft(sound.samples, measured.size);
    for (std::size_t k = 0; const Complex logFilter : rfft(change, measured.size))
        bins[k++] *= std::exp(logFilter);
    samplesOf(sound.samples, count) = vectorOf(irfft(bins, measured.size)).head(damping.size()).array() / damping;
    return sound;
}

} // namespace

void restoreTail(Fit& fit, const PreparedResponse& prepared, double gateMs, const Tuning& tuning) {
    const Tuning::Tail& tail = tuning.tail;
    const ImpulseResponse& sound = prepared.sound;
    const std::vector<double>& model = fit.model;
    const double arrivalMs = prepared.arrival.peakMs;
    const double resolvingMs = 1000 * tail.resolvingPeriods / fit.stopbandHz;
    const double headMs = std::min(gateMs, std::clamp(resolvingMs, tail.shortestHeadMs, tail.longestHeadMs));
    std::vector<double> head(countUpTo(sound, arrivalMs + headMs));
    for (std::size_t n = 0; n < head.size(); ++n) {
        double left = sound.samples[n];
        for (std::size_t k = 1; k <= n && k < model.size(); ++k)
            left -= model[k] * head[n - k];
        head[n] = left / model[0];
    }
    for (std::size_t n = 0; n < head.size(); ++n)
        head[n] *= fadeOut(sound.timeMs(static_cast<double>(n)) - arrivalMs, tail.headFadeFrom * headMs, headMs);
    fit.bassGain = vectorOf(head).sum();
    fit.cleaned = {convolve(head, model), sound.rateHz, sound.startMs, sound.splOffsetDb};

    // Up to the end of the gate, the measurement corrects that. Below what the gate resolves the model knows better,
    // and below a tweeter's slope there is only the gate's leak.
    Vector correction = gatedDifference(sound, fit, arrivalMs, gateMs, tail);
    const bool isTweeter =
        fit.stopbandHz > tuning.levels.highestWooferStopbandHz && gateResolvesSlope(fit.stopbandHz, gateMs, tail);
    if (!isTweeter)
        removeBass(correction, static_cast<Index>(countUpTo(sound, arrivalMs)), tail.slowShapes);
    const auto count = static_cast<std::size_t>(correction.size());
    samplesOf(fit.cleaned.samples, count) += correction;
    if (isTweeter)
        removeBass(samplesOf(fit.cleaned.samples, std::min(fit.cleaned.samples.size(), 4 * count)), 0, tail.slowShapes);
}

std::vector<double> openGate(Fit& fit, const PreparedResponse& prepared, double gateMs, const FitEdit& edit,
                             const Tuning& tuning) {
    constexpr int mostShapes = 24; // beyond that the polynomials lose their digits
    const double arrivalMs = prepared.arrival.peakMs;
    const double openMs = fit.stopMs - arrivalMs;
    // What is to go must not be in the response that it is edited towards.
    Fit reference = fit;
    const Reflection& first = *std::ranges::min_element(edit.lifters, {}, &Reflection::delayMs);
    if (first.delayMs < gateMs)
        restoreTail(reference, prepared, std::max(first.fromMs, first.delayMs - tuning.earlyRoom.bassLeadMs), tuning);
    const ImpulseResponse edited = editedTowards(reference.cleaned, prepared.sound, fit.stopMs - prepared.sound.startMs,
                                                 edit, tuning.cepstrum.dampingPerS);
    Vector correction = gatedDifference(edited, fit, arrivalMs, openMs, tuning.tail);
    const auto shapes = static_cast<int>(std::lround(tuning.tail.slowShapes * openMs / gateMs));
    removeBass(correction, 0, std::min(shapes, mostShapes));
    if (!(correction.norm() < 2 * vectorOf(prepared.sound.samples).norm()))
        throw Error(FitCode::LiftersDiverge);
    samplesOf(fit.cleaned.samples, static_cast<std::size_t>(correction.size())) += correction;
    return valuesOf(correction);
}

void extendStart(Fit& fit, const PreparedResponse& prepared, const ImpulseResponse& response, double startMs,
                 const Tuning::Tail& tuning) {
    ImpulseResponse& cleaned = fit.cleaned;
    const double from = std::max(0.0, std::round(response.indexAt(startMs)));
    const double missing = std::round(response.indexAt(cleaned.startMs)) - from;
    if (missing < 1)
        return;
    const std::vector<double> faded = fadedOut(response, cleaned.startMs, prepared.fadedInMs);
    Vector early = vectorOf(std::span(faded).subspan(static_cast<std::size_t>(from)));
    removeBass(early, 0, tuning.slowShapes);
    cleaned.samples.insert(cleaned.samples.begin(), static_cast<std::size_t>(missing), 0);
    cleaned.startMs = response.timeMs(from);
    samplesOf(cleaned.samples, static_cast<std::size_t>(early.size())) += early;
}

void shelveBass(ImpulseResponse& response, double gain, double cornerHz) {
    const Complex upper = std::polar(twoPi * cornerHz / response.rateHz, 0.75 * pi);
    const Complex zero = std::exp(upper * std::sqrt(std::min(gain, 1.0)));
    const Complex pole = std::exp(upper / std::sqrt(std::max(gain, 1.0)));
    std::array<double, 2> state{};
    for (double& sample : response.samples) {
        const double inner = sample + 2 * pole.real() * state[0] - std::norm(pole) * state[1];
        sample = inner - 2 * zero.real() * state[0] + std::norm(zero) * state[1];
        state = {inner, state[0]};
    }
}

} // namespace rahmonic::fit
