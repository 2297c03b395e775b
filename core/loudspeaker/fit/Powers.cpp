// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/Powers.h"

#include "core/dsp/Window.h"
#include "core/loudspeaker/fit/BandPower.h"
#include "core/loudspeaker/fit/FitCode.h"

namespace rahmonic::fit {
namespace {

constexpr double fineOctaves = 0.03;
constexpr double smoothOctaves = 0.5;
constexpr double passbandShare = 0.1;

/// The power that one sample of this noise adds to a spectrum. Empty if the stretch is too short to tell.
std::vector<double> noisePerSample(std::vector<double> samples, double rateHz, std::span<const double> hz) {
    constexpr double shortestS = 0.002;
    constexpr double hannPower = 3.0 / 8;
    const auto count = static_cast<double>(samples.size());
    if (count < shortestS * rateHz)
        return {};
    for (std::size_t n = 0; n < samples.size(); ++n)
        samples[n] *=
            windowAt(WindowShape::Hann, (2 * static_cast<double>(n) + 1) / count - 1) / std::sqrt(hannPower * count);
    return BandPower(samples, rateHz).smoothed(hz, 1);
}

/// Of the stretch between two times, with soft edges.
std::vector<double> powerBetween(const ImpulseResponse& sound, double fromMs, double toMs, std::span<const double> hz) {
    const double edgeMs = (toMs - fromMs) / 4;
    std::vector<double> samples = fadedOut(sound, toMs - edgeMs, toMs);
    for (std::size_t n = 0; n < samples.size(); ++n)
        samples[n] *= 1 - fadeOut(sound.timeMs(static_cast<double>(n)), fromMs, fromMs + edgeMs);
    return BandPower(samples, sound.rateHz).smoothed(hz, 1);
}

} // namespace

Powers::Powers(const Fit& fit, const PreparedResponse& prepared, const Tuning& tuning) {
    const double rateHz = prepared.sound.rateHz;
    const std::vector<double>& hz = fit.band.hz;
    const BandPower spectrum(fit.cleaned.samples, rateHz);
    result = spectrum.smoothed(hz, fineOctaves);
    smoothResult = spectrum.smoothed(hz, smoothOctaves);
    loudest = std::ranges::max(smoothResult);
    // A woofer's response may rise by more than that towards its breakup.
    const bool isWoofer = fit.stopbandHz <= tuning.levels.highestWooferStopbandHz;
    const auto bassEnd =
        isWoofer ? smoothResult.begin() + (std::ranges::upper_bound(hz, tuning.band.highestBassHz) - hz.begin())
                 : smoothResult.end();
    const double passband = *std::max_element(smoothResult.begin(), bassEnd);
    const auto corner =
        std::ranges::find_if(smoothResult, [&](double power) { return power >= passbandShare * passband; });
    cornerHz = hz.at(static_cast<std::size_t>(corner - smoothResult.begin()));
    const double arrivalMs = prepared.arrival.peakMs;
    ringing =
        powerBetween(fit.cleaned, arrivalMs + tuning.band.ringingFromShare * fit.cleanMs, arrivalMs + fit.cleanMs, hz);

    // The tail may still hold reverberation, and the lead-in may already hold sound.
    noise = noisePerSample(prepared.tail, rateHz, hz);
    const std::vector<double> before = noisePerSample(prepared.leadIn, rateHz, hz);
    if (noise.empty())
        noise = before.empty() ? std::vector<double>(hz.size()) : before;
    for (std::size_t k = 0; k < before.size(); ++k)
        noise[k] = std::min(noise[k], tuning.unmeasured.leadInNoiseMargin * before[k]);

    const Tuning::Band& band = tuning.band;
    const ImpulseResponse leadIn{prepared.leadIn, rateHz};
    early = powerBetween(leadIn, std::max(0.0, leadIn.endMs() - band.earlyMs), leadIn.endMs(), hz);
    const double noiseSamples = tuning.unmeasured.gateNoiseMargin * band.earlyMs / 1000 * rateHz;
    for (std::size_t k = 0; k < hz.size(); ++k)
        early[k] =
            std::max(0.0, early[k] - noiseSamples * noise[k]) * (1 - fadeOut(hz[k], band.earlyFromHz, band.earlyToHz));
}

std::optional<Message> earlyEnergyWarning(const Powers& powers, std::span<const double> hz,
                                          const Tuning::Band& tuning) {
    const Eigen::ArrayXd result = vectorOf(powers.smoothResult);
    const Eigen::ArrayXd shares =
        (result > passbandShare / 2 * powers.loudest).select(vectorOf(powers.early).array() / result, 0);
    Index worst = 0;
    if (shares.maxCoeff(&worst) < tuning.harmlessEarlyShare)
        return std::nullopt;
    return Message{FitCode::EnergyBeforeArrival,
                   {10 * std::round(hz[static_cast<std::size_t>(worst)] / 10), std::round(toDb(shares[worst]) / 2)}};
}

} // namespace rahmonic::fit
