// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/dsp/Window.h"
#include "core/loudspeaker/fit/Fit.h"
#include "core/loudspeaker/fit/Tuning.h"
#include "core/loudspeaker/simulation/SimulatedRoom.h"
#include "tests/support/Responses.h"

// The fit against the known answer of a simulated room, for tests and benchmarks alike.
namespace rahmonic::test {

inline FarField farFieldOf(const ImpulseResponse& response) {
    return {std::make_shared<const ImpulseResponse>(response), findArrival(response)};
}

inline std::vector<double> levelsDb(const ImpulseResponse& response, std::span<const double> hz) {
    std::vector<double> levels;
    for (const Complex value : spectrumAt(response.samples, response.rateHz, hz))
        levels.push_back(toDb(std::abs(value)));
    return levels;
}

inline double median(std::vector<double> values) {
    std::ranges::sort(values);
    return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

/// From where `response` first comes within `depthDb` of its midrange, but 25 Hz at least, to 1 kHz.
inline std::vector<double> bassFrequencies(const ImpulseResponse& response, double depthDb) {
    std::vector<double> hz = logFrequencies(25, 1000, 24);
    const double lowestDb = median(levelsDb(response, logFrequencies(200, 1000, 24))) - depthDb;
    const std::vector<double> levels = levelsDb(response, hz);
    hz.erase(hz.begin(),
             hz.begin() + (std::ranges::find_if(levels, [&](double db) { return db > lowestDb; }) - levels.begin()));
    return hz;
}

/// The RMS error from the -6 dB point to 1 kHz.
inline double bassErrorDb(const ImpulseResponse& result, const ImpulseResponse& truth) {
    const std::vector<double> errors = levelDifferencesDb(result, truth, bassFrequencies(truth, 6));
    double sum = 0;
    for (const double error : errors)
        sum += error * error;
    return std::sqrt(sum / static_cast<double>(errors.size()));
}

/// The share of `hz` at which the truth lies inside the band.
inline double coverage(const Fit& fit, const ImpulseResponse& truth, std::span<const double> hz) {
    const std::vector<double> offsets = levelDifferencesDb(truth, fit.cleaned, hz);
    double inside = 0;
    for (std::size_t k = 0; k < hz.size(); ++k) {
        const Range band{interpolate(fit.band.hz, fit.band.lowDb, hz[k]),
                         interpolate(fit.band.hz, fit.band.highDb, hz[k])};
        inside += band.contains(offsets[k]) ? 1 : 0;
    }
    return inside / static_cast<double>(hz.size());
}

/// A gate that is told where the first reflection is.
inline ImpulseResponse informedGate(const SimulatedMeasurement& scene) {
    ImpulseResponse result = scene.measured;
    const double startMs = scene.arrivalMs - 1;
    const double stopMs = scene.arrivalMs + scene.firstReflectionMs - 0.3;
    result.samples.resize(static_cast<std::size_t>(result.indexAt(stopMs)));
    for (std::size_t n = 0; n < result.samples.size(); ++n) {
        const double ms = result.timeMs(static_cast<double>(n));
        result.samples[n] *= ms < startMs ? 0 : fadeOut(ms, std::lerp(stopMs, startMs, 0.12), stopMs);
    }
    return result;
}

enum class Scenery { Tidy, Untidy, Small, Woofer, Drifting };

/// A random loudspeaker in a random room.
struct Trial {
    explicit Trial(std::uint64_t seed, Scenery scenery = Scenery::Tidy, BoxType box = BoxType::Unknown)
        : loudspeaker(SimulatedLoudspeaker::random(seed, box)),
          room(SimulatedRoom::random(seed, scenery == Scenery::Small)) {
        if (scenery == Scenery::Untidy) {
            room.clutter = 10;
            room.noiseDb += 12;
            room.humDb = room.noiseDb;
        } else if (scenery == Scenery::Woofer) {
            loudspeaker.drivers = SimulatedLoudspeaker::Drivers::Woofer;
        } else if (scenery == Scenery::Drifting) {
            room.sweepFromHz = 15;
            room.calibrationDb = 2;
            room.latencyMs = 7;
        }
        scene = simulate(loudspeaker, room);
        input.farFields = {farFieldOf(scene.measured)};
    }

    void addDistances() {
        for (const double share : {0.8, 0.6}) {
            SimulatedRoom closer = room;
            closer.distanceM *= share;
            input.farFields.push_back(farFieldOf(simulate(loudspeaker, closer).measured));
        }
    }

    void addNearField(bool withBaffle) {
        input.nearField = {std::make_shared<const ImpulseResponse>(simulateNearField(loudspeaker)),
                           {},
                           withBaffle ? std::optional(loudspeaker.baffle) : std::nullopt};
    }

    SimulatedLoudspeaker loudspeaker;
    SimulatedRoom room;
    SimulatedMeasurement scene;
    FitInput input;
    FitSettings settings;
};

/// Figures over several trials. A fallback counts as an endless error.
struct Scores {
    explicit Scores(std::span<const Trial> trials, const fit::Tuning& tuning = fit::usualTuning) {
        const auto count = static_cast<double>(trials.size());
        std::vector<double> claims;
        for (const Trial& trial : trials) {
            const FitOutcome outcome = fitLoudspeaker(trial.input, trial.settings, tuning);
            const Fit* fit = std::get_if<Fit>(&outcome);
            const ImpulseResponse& truth = trial.scene.anechoic;
            const double errorDb = fit != nullptr ? bassErrorDb(fit->cleaned, truth) : HUGE_VAL;
            const double gateErrorDb = bassErrorDb(informedGate(trial.scene), truth);
            bassDb += errorDb / count;
            gateDb += gateErrorDb / count;
            worstLossDb = std::max(worstLossDb, errorDb - gateErrorDb);
            if (fit == nullptr)
                continue;
            coversBass += coverage(*fit, truth, bassFrequencies(truth, 15)) / count;
            coversTreble += coverage(*fit, truth, logFrequencies(1000, 16000, 24)) / count;
            claims.push_back(fit->trusted ? fit->trusted->fromHz : 1000);
        }
        claimedHz = claims.empty() ? HUGE_VAL : median(claims);
    }

    double bassDb = 0; ///< the mean of bassErrorDb()
    double gateDb = 0;
    double worstLossDb = -HUGE_VAL;
    double coversBass = 0; ///< from the -15 dB point
    double coversTreble = 0;
    double claimedHz = 0; ///< the median
};

inline std::vector<Trial> trialsOf(std::size_t count, Scenery scenery = Scenery::Tidy, BoxType box = BoxType::Unknown) {
    std::vector<Trial> trials;
    for (std::size_t seed = 1; seed <= count; ++seed)
        trials.emplace_back(seed, scenery, box);
    return trials;
}

} // namespace rahmonic::test
