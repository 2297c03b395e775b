// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/driver/NearFieldGuess.h"

#include "core/loudspeaker/driver/NameTokens.h"
#include "core/loudspeaker/fit/RoomLevels.h"

namespace rahmonic {

std::optional<Role> guessNearField(const Measurement& measurement, const Survey& survey) {
    // A living room ripples by 0.1 at 1 m and by 0.005 at 30 cm. Real cones' near fields stay under 0.001.
    constexpr double loudestRipple = 0.002;
    constexpr double lengthS = 0.3;
    constexpr double dampingPerS = 25;
    constexpr double highestStopbandHz = 100;
    constexpr double stopbandDb = 22;
    constexpr double portFallDb = 10; // from the octave above 35 Hz to that above 200 Hz
    constexpr double lowestRateHz = 8000;
    if (measurement.role != Role::FarField || !measurement.impulse || measurement.impulse->rateHz < lowestRateHz)
        return std::nullopt;
    const std::vector<NameToken> tokens = tokensOf(measurement.name);
    const auto says = [&](std::initializer_list<std::string_view> words) {
        return std::ranges::any_of(tokens, [&](const NameToken& token) { return token.isAnyOf(words); });
    };
    const ImpulseResponse& response = *measurement.impulse;
    const auto first = static_cast<std::size_t>(std::max(0.0, response.indexAt(survey.arrival.onsetMs - 1)));
    const auto count = std::min(response.samples.size() - first, static_cast<std::size_t>(lengthS * response.rateHz));
    const fit::RoomLevels levels(std::span(response.samples).subspan(first, count), response.rateHz, dampingPerS);

    const bool named = says({"near", "nearfield", "nf", "nah", "nahfeld"});
    const bool dry = levels.stopbandHz(stopbandDb) < highestStopbandHz && levels.ripple(110, 300, 50) < loudestRipple;
    const bool bandPass = levels.mean(35, 70) - levels.mean(200, 400) > portFallDb / dbPerNeper;
    const bool port = says({"port", "vent", "reflex", "br"}) && bandPass;
    if (!named && !dry && !port)
        return std::nullopt;
    return bandPass ? Role::NearPort : Role::NearCone;
}

} // namespace rahmonic
