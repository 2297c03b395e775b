// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/driver/Beamwidth.h"

#include "core/dsp/Units.h"
#include "core/loudspeaker/driver/DriverCode.h"

#include <fmt/format.h>

namespace rahmonic {
namespace {

/// `side` is 1 or -1. Nothing if the level stays above the edge's.
std::optional<double> edgeDeg(const Orbit& orbit, std::size_t k, double axisDb, int side) {
    double lastDeg = 0;
    double lastDb = 0;
    for (std::size_t step = 0; step < orbit.anglesDeg.size(); ++step) {
        const std::size_t i = side > 0 ? step : orbit.anglesDeg.size() - 1 - step;
        if (side * orbit.anglesDeg[i] <= 0)
            continue;
        const double db = orbit.levelsDb[i][k] - axisDb;
        if (db <= beamEdgeDb)
            return std::lerp(lastDeg, orbit.anglesDeg[i], (beamEdgeDb - lastDb) / (db - lastDb));
        lastDeg = orbit.anglesDeg[i];
        lastDb = db;
    }
    return std::nullopt;
}

/// To both sides.
double reachDeg(const Orbit& orbit) {
    return orbit.anglesDeg.empty() ? 0 : std::min(-orbit.anglesDeg.front(), orbit.anglesDeg.back());
}

/// Over the sphere, against the axis, if the orbit's two halves were turned about the axis.
std::vector<double> meanPowerOf(const Orbit& orbit) {
    const std::vector<double> axisDb = orbit.levelsAt(0);
    std::vector<double> power(axisDb.size());
    for (int deg = -180; deg < 180; ++deg) {
        const double share = std::abs(std::cos(deg / degreesPerRadian) - std::cos((deg + 1) / degreesPerRadian)) / 4;
        const std::vector<double> levelsDb = orbit.levelsAt(deg + 0.5);
        for (std::size_t k = 0; k < power.size(); ++k)
            power[k] += share * fromDb(2 * (levelsDb[k] - axisDb[k]));
    }
    return power;
}

void addBeamColumns(Table& table, const Orbit& orbit, const std::string& plane) {
    const std::vector<Beam> beams = beamsOf(orbit);
    const auto add = [&](const std::string& title, auto valueOf, int decimals) {
        Column& column = table.columns.emplace_back(Column{plane + title, {}, decimals});
        for (const Beam& beam : beams)
            column.values.push_back(static_cast<double>(std::invoke(valueOf, beam)));
    };
    if (beams.empty())
        return;
    add(" beamwidth (deg)", &Beam::widthDeg, 1);
    add(" beam from (deg)", &Beam::fromDeg, 1);
    add(" beam to (deg)", &Beam::toDeg, 1);
    if (reachDeg(orbit) < 180)
        add(" beam wider than measured (1: yes)", &Beam::widerThanMeasured, 0);
}

} // namespace

std::vector<Beam> beamsOf(const Orbit& orbit) {
    if (reachDeg(orbit) <= 0)
        return {};
    const std::vector<double> axisDb = orbit.levelsAt(0);
    const Range measured{orbit.anglesDeg.front(), orbit.anglesDeg.back()};
    std::vector<Beam> beams;
    for (std::size_t k = 0; k < axisDb.size(); ++k) {
        const std::optional<double> from = edgeDeg(orbit, k, axisDb[k], -1);
        const std::optional<double> to = edgeDeg(orbit, k, axisDb[k], 1);
        beams.push_back({from.value_or(measured.lowest), to.value_or(measured.highest),
                         (!from && measured.lowest > -180) || (!to && measured.highest < 180)});
    }
    return beams;
}

DirectivityIndex directivityIndexOf(const Directivity& directivity) {
    std::vector<double> sum(directivity.hz.size());
    int planes = 0;
    double leastReachDeg = 180;
    for (const Orbit* orbit : {&directivity.horizontal, &directivity.vertical}) {
        if (reachDeg(*orbit) < 90 || !std::ranges::binary_search(orbit->anglesDeg, 0.0))
            continue;
        std::ranges::transform(sum, meanPowerOf(*orbit), sum.begin(), std::plus());
        leastReachDeg = std::min(leastReachDeg, reachDeg(*orbit));
        ++planes;
    }
    if (planes == 0)
        return {.warnings = {{DriverCode::IndexNeedsAngles}}};
    DirectivityIndex index;
    for (const double power : sum)
        index.db.push_back(-toDb(std::sqrt(power / planes)));
    if (planes == 1)
        index.warnings.push_back({DriverCode::IndexFromOnePlane});
    if (leastReachDeg < 180)
        index.warnings.push_back({DriverCode::IndexHoldsLastAngle, {leastReachDeg}});
    index.estimated = !index.warnings.empty();
    return index;
}

/// Marching squares. Going around a cell, the line crosses none of its sides, two or all four.
std::vector<ContourPiece> contourOf(const Directivity& directivity, Plane plane, double levelDb) {
    const Orbit& orbit = directivity.orbit(plane);
    std::vector<ContourPiece> pieces;
    for (std::size_t i = 1; i < orbit.anglesDeg.size(); ++i) {
        for (std::size_t k = 1; k < directivity.hz.size(); ++k) {
            const std::array<std::pair<std::size_t, std::size_t>, 4> corners{
                {{i - 1, k - 1}, {i - 1, k}, {i, k}, {i, k - 1}}};
            ContourPiece piece{};
            std::size_t ends = 0;
            for (std::size_t side = 0; side < corners.size(); ++side) {
                const auto [i0, k0] = corners[side];
                const auto [i1, k1] = corners[(side + 1) % corners.size()];
                const double firstDb = orbit.levelsDb[i0][k0] - levelDb;
                const double secondDb = orbit.levelsDb[i1][k1] - levelDb;
                if ((firstDb > 0) == (secondDb > 0))
                    continue;
                const double share = firstDb / (firstDb - secondDb);
                piece.hz[ends % 2] = std::lerp(directivity.hz[k0], directivity.hz[k1], share);
                piece.angleDeg[ends % 2] = std::lerp(orbit.anglesDeg[i0], orbit.anglesDeg[i1], share);
                if (++ends % 2 == 0)
                    pieces.push_back(piece);
            }
        }
    }
    return pieces;
}

Table beamwidthTable(const Directivity& directivity, const DirectivityIndex& index,
                     std::optional<double> measuredFromHz) {
    Table table{{"Beamwidth: between the first angles at which the level is 6 dB under the axis"},
                {{"Frequency (Hz)", directivity.hz, 3}}};
    addBeamColumns(table, directivity.horizontal, "Horizontal");
    addBeamColumns(table, directivity.vertical, "Vertical");
    if (!index.db.empty())
        table.columns.push_back(
            {index.estimated ? "Estimated directivity index (dB)" : "Directivity index (dB)", index.db, 3});
    if (table.columns.size() == 1)
        throw Error(DriverCode::IndexNeedsAngles);
    for (const Message& assumption : index.warnings) {
        if (assumption.is(DriverCode::IndexFromOnePlane))
            table.comments.emplace_back("The index is estimated from one plane, turned about the axis");
        else if (assumption.is(DriverCode::IndexHoldsLastAngle))
            table.comments.emplace_back("The index assumes that the last angle's level holds to the rear");
    }
    if (measuredFromHz)
        table.comments.push_back(
            fmt::format("Below {:.0f} Hz the gate does not resolve the angles' differences", *measuredFromHz));
    return table;
}

} // namespace rahmonic
