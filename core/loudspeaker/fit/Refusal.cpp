// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/Refusal.h"

#include "core/loudspeaker/fit/BandPower.h"
#include "core/loudspeaker/fit/FitCode.h"

namespace rahmonic::fit {
namespace {

/// Whether the rise of the direct sound is missing. One that was wrapped to the file's end leads up to its start.
bool beginsInDirectSound(const FarField& field, double cutShare) {
    constexpr double peakReachMs = 0.1;
    const ImpulseResponse& response = *field.response;
    const double peak =
        vectorOf(fadedOut(response, field.arrival.peakMs + peakReachMs, field.arrival.peakMs + peakReachMs))
            .lpNorm<Eigen::Infinity>();
    const double first = std::abs(response.samples.front());
    return first > cutShare * peak && std::abs(response.samples.back()) < cutShare * first;
}

/// The power of the whole excerpt over that of its first milliseconds, where the loudspeaker plays but no longer rings.
double roomToDirectDb(const PreparedResponse& prepared, double cleanMs, const Tuning& tuning) {
    constexpr double longestDirectMs = 8;
    constexpr double longestSlowDirectMs = 30; // of a subwoofer, which takes four rise times
    constexpr double fadeMs = 0.5;
    const ImpulseResponse& sound = prepared.sound;
    const double riseMs = prepared.arrival.peakMs - prepared.arrival.onsetMs;
    const double stopMs = prepared.arrival.peakMs + std::max(std::clamp(cleanMs, earliestWallMs, longestDirectMs),
                                                             std::min(4 * riseMs, longestSlowDirectMs));
    const double topHz = tuning.geometry.levelToHz / std::max(1.0, 2 * riseMs);
    const auto powerOf = [&](std::span<const double> samples) {
        return BandPower(samples, sound.rateHz).mean(topHz / 10, topHz);
    };
    return toDb(powerOf(sound.samples) / powerOf(fadedOut(sound, stopMs - fadeMs, stopMs))) / 2;
}

/// An impulse response is quiet before its arrival, and again at its end.
bool isImpulsive(const PreparedResponse& prepared, double loudestNoise) {
    const double loudest = loudestNoise * vectorOf(prepared.sound.samples).lpNorm<Eigen::Infinity>();
    const auto isQuiet = [&](const std::vector<double>& samples) {
        return vectorOf(samples).squaredNorm() <= loudest * loudest * static_cast<double>(samples.size());
    };
    return isQuiet(prepared.leadIn) && isQuiet(prepared.tail);
}

} // namespace

const FarField& checkedFile(const FarField& field, std::optional<double> startMs, const Tuning::Refusal& tuning) {
    constexpr double markerSlackMs = 0.05;
    const ImpulseResponse& response = *field.response;
    const auto last =
        std::find_if(response.samples.rbegin(), response.samples.rend(), [](double sample) { return sample != 0; });
    if (last == response.samples.rend())
        throw Error(FitCode::NoSound);
    if (response.rateHz < tuning.lowestRateHz)
        throw Error(FitCode::RateTooLow, {response.rateHz});
    const double lengthMs = response.timeMs(static_cast<double>(response.samples.rend() - last)) - field.arrival.peakMs;
    if (lengthMs < tuning.shortestGateMs)
        throw Error(FitCode::NoLoudspeaker);
    if (lengthMs < tuning.shortestFileMs)
        throw Error(FitCode::TooShort, {std::round(lengthMs)});
    if (beginsInDirectSound(field, tuning.cutShare))
        throw Error(FitCode::FileStartsLate);
    if (startMs && *startMs > field.arrival.onsetMs + markerSlackMs)
        throw Error(FitCode::StartTooLate);
    return field;
}

void checkSound(const PreparedResponse& prepared, bool rollsOff, double cleanMs, const Tuning& tuning) {
    const Tuning::Refusal& refusal = tuning.refusal;
    const double roomDb = roomToDirectDb(prepared, cleanMs, tuning);
    if (!isImpulsive(prepared, refusal.loudestNoise) || !rollsOff || roomDb > 2 * refusal.loudestRoomDb)
        throw Error(FitCode::NoLoudspeaker);
    if (roomDb > refusal.loudestRoomDb)
        throw Error(FitCode::TooFarIntoRoom);
}

} // namespace rahmonic::fit
