// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <span>
#include <vector>

namespace rahmonic::fit {

/// The log level of a whole excerpt, room and all, below the treble. In nepers.
class RoomLevels {
public:
    RoomLevels(std::span<const double> samples, double rateHz, double dampingPerS);

    double mean(double fromHz, double toHz) const;
    /// That of the loudest octave.
    double passband() const;
    /// Where the lower slope first comes within `depthDb` of the passband.
    double stopbandHz(double depthDb) const;
    /// The variance about its mean over `smoothingHz`.
    double ripple(double fromHz, double spanHz, double smoothingHz) const;

private:
    double m_binHz = 0;
    std::vector<double> m_levels;
};

} // namespace rahmonic::fit
