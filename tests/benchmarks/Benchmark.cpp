// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/benchmarks/Benchmark.h"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <ctime>
#include <map>
#include <random>
#include <vector>

namespace rahmonic::benchmark {
namespace {

std::filesystem::path programFolder;

std::map<std::string, std::function<void()>>& benchmarkTable() {
    static std::map<std::string, std::function<void()>> table;
    return table;
}

double medianBy(double (*clockSeconds)(), const std::function<void()>& work, int repeats) {
    std::vector<double> seconds;
    for (int i = 0; i < repeats; ++i) {
        const double start = clockSeconds();
        work();
        seconds.push_back(clockSeconds() - start);
    }
    std::ranges::sort(seconds);
    return seconds[seconds.size() / 2];
}

void printRow(std::string_view what, double value, std::string_view unit, std::string_view verdict) {
    fmt::print("  {:<64}{:>10.4g} {:<14}{}\n", what, value, unit, verdict);
    std::fflush(stdout);
}

} // namespace

bool addBenchmark(const std::string& name, std::function<void()> run) {
    return benchmarkTable().emplace(name, std::move(run)).second;
}

double medianSeconds(const std::function<void()>& work, int repeats) {
    using namespace std::chrono;
    return medianBy([] { return duration<double>(steady_clock::now().time_since_epoch()).count(); }, work, repeats);
}

double medianCpuSeconds(const std::function<void()>& work, int repeats) {
    return medianBy([] { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }, work, repeats);
}

void report(std::string_view what, double value, std::string_view unit) {
    printRow(what, value, unit, "");
}

void reportAtMost(std::string_view what, double value, std::string_view unit, double target) {
    printRow(what, value, unit, fmt::format("{} (at most {})", value <= target ? "met" : "MISSED", target));
}

void reportAtLeast(std::string_view what, double value, std::string_view unit, double target) {
    printRow(what, value, unit, fmt::format("{} (at least {})", value >= target ? "met" : "MISSED", target));
}

void reportSkipped(std::string_view what, std::string_view why) {
    fmt::print("  {:<64}skipped: {}\n", what, why);
}

std::filesystem::path builtProgram(const std::string& name) {
    return programFolder / name;
}

std::optional<std::filesystem::path> dataFile(const std::string& name) {
    const char* folder = std::getenv("RAHMONIC_TEST_DATA");
    return folder != nullptr ? std::optional(std::filesystem::path(folder) / name) : std::nullopt;
}

std::filesystem::path scratchFolder() {
    static const auto folder =
        std::filesystem::temp_directory_path() / fmt::format("rahmonic-benchmark-{:x}", std::random_device()());
    std::filesystem::create_directories(folder);
    return folder;
}

} // namespace rahmonic::benchmark

/// Runs the benchmarks named on the command line, or all of them.
int main(int argc, char** argv) {
    using namespace rahmonic::benchmark;
    programFolder = std::filesystem::absolute(argv[0]).parent_path();
    const std::vector<std::string> wanted(argv + 1, argv + argc);
    for (const std::string& name : wanted) {
        if (!benchmarkTable().contains(name)) {
            fmt::print(stderr, "No benchmark is called {}\n", name);
            return 2;
        }
    }
    for (const auto& [name, run] : benchmarkTable()) {
        if (wanted.empty() || std::ranges::count(wanted, name) > 0) {
            fmt::print("{}\n", name);
            run();
            std::filesystem::remove_all(scratchFolder());
        }
    }
}
