// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/io/ImpulseExport.h"
#include "core/loudspeaker/simulation/ExampleLoudspeakers.h"
#include "tests/benchmarks/Benchmark.h"
#include "tests/support/FitTrials.h"

#include <fmt/format.h>

#include <cstdlib>
#include <fstream>

namespace rahmonic::benchmark {
namespace {

using namespace rahmonic::test;

/// The median processor time of the Python model's fit(), if that can be run.
std::optional<double> pythonModelSeconds(const ImpulseResponse& response) {
    const auto model = dataFile("../tools/fit_reference.py");
    if (!model || !std::filesystem::exists(*model))
        return std::nullopt;
    const std::filesystem::path script = scratchFolder() / "time_fit.py";
    const std::filesystem::path input = scratchFolder() / "room.wav";
    const std::filesystem::path output = scratchFolder() / "seconds.txt";
    writeImpulse(input, response);
    std::ofstream(script) << R"(import os, statistics, sys, time, timeit
os.environ["OPENBLAS_NUM_THREADS"] = "1"
sys.path.insert(0, sys.argv[1])
import fit_reference, soundfile
samples, rate = soundfile.read(sys.argv[2])
print(statistics.median(timeit.repeat(lambda: fit_reference.fit([samples], rate), timer=time.process_time, number=1)))
)";
    const std::string command = fmt::format(R"(/usr/bin/python3 -B "{}" "{}" "{}" >"{}")", script.string(),
                                            model->parent_path().string(), input.string(), output.string());
    double seconds = 0;
    if (std::system(command.c_str()) != 0 || !(std::ifstream(output) >> seconds))
        return std::nullopt;
    return seconds;
}

double fitSeconds(const FitInput& input) {
    return medianCpuSeconds([&] { std::ignore = std::get<Fit>(fitLoudspeaker(input)); }, 21);
}

void measureFitSpeed() {
    const ImpulseResponse room = twoWayExample().measured;
    const double seconds = fitSeconds({{farFieldOf(room)}});
    reportAtMost("one fit at 48 kHz", 1000 * seconds, "ms", 16);
    if (const auto model = pythonModelSeconds(room)) {
        report("the Python model's fit()", 1000 * *model, "ms");
        reportAtLeast("speed against the Python model", *model / seconds, "x", 10);
    } else {
        reportSkipped("speed against the Python model", "it is not beside RAHMONIC_TEST_DATA, or cannot run");
    }
    const ImpulseResponse fast = simulate(twoWayExampleLoudspeaker(), {.rateHz = 192000}).measured;
    reportAtMost("one fit at 192 kHz", 1000 * fitSeconds({{farFieldOf(fast)}}), "ms", 50);
    Trial trial(1);
    trial.addDistances();
    trial.addNearField(true);
    report("three distances and a near field", 1000 * fitSeconds(trial.input), "ms");
}

void reportScores(std::string_view name, const std::vector<Trial>& trials) {
    const Scores scores(trials);
    report(fmt::format("{}: bass error (gate {:.2f})", name, scores.gateDb), scores.bassDb, "dB");
    report(fmt::format("{}: claims 2 dB from", name), scores.claimedHz, "Hz");
    reportAtLeast(fmt::format("{}: truth inside the band", name), 100 * scores.coversBass, "%", 90);
}

void measureFitEvidence() {
    for (const Scenery scenery : {Scenery::Tidy, Scenery::Small}) {
        const std::vector<Trial> trials = trialsOf(40, scenery);
        const auto reportWith = [&](std::string_view evidence, const std::function<void(Trial&)>& add) {
            std::vector<Trial> helped = trials;
            std::ranges::for_each(helped, add);
            reportScores(fmt::format("{}, {}", scenery == Scenery::Tidy ? "living room" : "small room", evidence),
                         helped);
        };
        reportWith("one measurement", [](Trial&) {});
        reportWith("box type", [](Trial& trial) { trial.settings.box = trial.loudspeaker.box; });
        reportWith("box type and tuning", [](Trial& trial) {
            trial.settings.box = trial.loudspeaker.box;
            if (trial.loudspeaker.box == BoxType::Vented)
                trial.settings.portHz = trial.loudspeaker.portHz;
        });
        reportWith("three distances", [](Trial& trial) { trial.addDistances(); });
        reportWith("near field", [](Trial& trial) { trial.addNearField(false); });
        reportWith("near field and baffle", [](Trial& trial) { trial.addNearField(true); });
    }
}

void measureAblation() {
    using fit::Tuning;
    constexpr int rooms = 100;
    const std::vector<std::pair<const char*, void (*)(Tuning&)>> changes{
        {"as it is", [](Tuning&) {}},
        {"no tempering", [](Tuning& t) { t.inference.temper = 0.5; }},
        {"no clutter", [](Tuning& t) { t.cepstrum.scatteredShare = 0; }},
        {"no narrow ringing", [](Tuning& t) { t.earlyRoom.narrowVariance = 0; }},
        {"no crowding", [](Tuning& t) { t.earlyRoom.mostCrowding = 1; }},
        {"no overruling of the finder",
         [](Tuning& t) { t.revision.keptGain = 0, t.revision.leastAddedGain = HUGE_VAL; }},
        {"no slope allowance", [](Tuning& t) { t.band.steeper = t.band.shallower = 0; }},
        {"no higher corner", [](Tuning& t) { t.band.mostShiftOctaves = 0; }},
        {"no ringing term", [](Tuning& t) { t.band.unseenShare = 0; }},
    };
    std::vector<Trial> trials;
    trials.reserve(rooms);
    for (int room = 0; room < rooms; ++room)
        trials.emplace_back(1 + room, static_cast<Scenery>(room % 5));
    for (const auto& [name, change] : changes) {
        Tuning tuning;
        change(tuning);
        const Scores scores(trials, tuning);
        report(fmt::format("{}: bass error", name), scores.bassDb, "dB");
        report("  the band holds the bass", 100 * scores.coversBass, "%");
        report("  and the treble", 100 * scores.coversTreble, "%");
    }
}

const bool addedAblation = addBenchmark("fit-ablation", measureAblation);
const bool addedFitSpeed = addBenchmark("fit", measureFitSpeed);
const bool addedFitEvidence = addBenchmark("fit-evidence", measureFitEvidence);

} // namespace
} // namespace rahmonic::benchmark
