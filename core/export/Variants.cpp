// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/export/Variants.h"

#include "core/export/ExportHeader.h"
#include "core/export/Redo.h"
#include "core/loudspeaker/driver/ModelledBass.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace rahmonic {
namespace {

constexpr int frozenPointsPerOctave = 384; // resolves the comb of a 10 ms echo up to 20 kHz

std::string originOf(Result result) {
    result.measurement.modelledBelowHz.reset(); // the frozen curve states that itself
    std::vector<std::string> lines = methodLines(result, {});
    lines.erase(lines.begin()); // the program's version
    std::ranges::copy(adjustmentLines(result), std::back_inserter(lines));
    return fmt::format("{}", fmt::join(lines, "\n"));
}

} // namespace

std::string unusedDriverName(std::span<const SharedDriver> drivers, const std::string& name) {
    std::string unused = name;
    for (int number = 2; std::ranges::count(drivers, unused, &Driver::name) > 0; ++number)
        unused = fmt::format("{} {}", name, number);
    return unused;
}

Driver frozen(ExportRecord record, const std::string& name, Results& results) {
    record.settings = {.pointsPerOctave = frozenPointsPerOctave};
    const Result result = resultOf(record, results);
    record.settings.smoothing = 0;
    Measurement curve{.name = name,
                      .role = result.measurement.role == Role::FarField ? Role::Response : result.measurement.role,
                      .plane = result.measurement.plane,
                      .angleDeg = result.measurement.angleDeg,
                      .distanceM = result.measurement.distanceM,
                      .diameterMm = result.measurement.diameterMm,
                      .curve = std::make_shared<const Curve>(toCurve(exportedResponse(result, record.settings))),
                      .note = originOf(result),
                      .removedDelayMs = removedDelayMs(result)};
    if (const double hz = modelledBelowHz(result); hz > 0)
        curve.modelledBelowHz = hz;
    return {.name = name,
            .splOffsetDb = result.adjustment.splOffsetDb ? std::optional(0.0) : std::nullopt,
            .smoothing = result.smoothing,
            .measurements = {std::move(curve)}};
}

} // namespace rahmonic
