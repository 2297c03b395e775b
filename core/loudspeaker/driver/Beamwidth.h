// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/driver/Directivity.h"

namespace rahmonic {

/// How far under the axis the beam ends.
inline constexpr double beamEdgeDb = -6;

/// The angles at which the level first falls to beamEdgeDb, going outwards from the axis. Where it never does, the
/// edge is the last angle of the orbit.
struct Beam {
    double fromDeg = 0;
    double toDeg = 0;
    bool widerThanMeasured = false;

    double widthDeg() const { return toDeg - fromDeg; }
};

/// One for each frequency. Empty if the orbit does not reach across the axis.
std::vector<Beam> beamsOf(const Orbit& orbit);

/// The axis against the mean power over the sphere.
struct DirectivityIndex {
    std::vector<double> db = {};        ///< empty if the angles do not allow it
    bool estimated = false;             ///< from one plane, or without the rear
    std::vector<Message> warnings = {}; ///< what was assumed, or why there is none
};

/// Each half of each plane that reaches 90° stands for an equal share of the turn around the axis.
DirectivityIndex directivityIndexOf(const Directivity& directivity);

/// A straight piece of a line of equal level.
struct ContourPiece {
    std::array<double, 2> hz;
    std::array<double, 2> angleDeg;
};

std::vector<ContourPiece> contourOf(const Directivity& directivity, Plane plane, double levelDb);

/// Each plane's beam, and the index. Throws if there is neither.
Table beamwidthTable(const Directivity& directivity, const DirectivityIndex& index,
                     std::optional<double> measuredFromHz);

} // namespace rahmonic
