// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/Observation.h"

namespace rahmonic::fit {

/// The room of one far field. Its early reflections are pulses on the rows' grid. A wall returns bass with a positive
/// sign, and walls are few, so the pulses are positive and sparse: the loudspeaker's curve is the floor that they stand
/// on. Expectation propagation (Minka, 2001) turns that knowledge into a mean and a variance for each pulse.
class Room {
public:
    /// Pulses are likely inside `walls` and `earlyEchoes`, and unlikely before the first wall.
    Room(const Observation& observation, std::span<const ReflectionSpan> walls,
         std::span<const ReflectionSpan> earlyEchoes, const Tuning& tuning);

    /// Weighs the pulses against this prior of the loudspeaker's rows.
    void learn(const Gaussian& loudspeaker);

    /// The observed rows without the room's mean, and with its covariance but for sharedCovariance().
    Gaussian evidence() const;
    /// The part of the late room that a move of the microphone does not change, over the room rows.
    Matrix sharedCovariance() const;
    /// The summed area of the pulses that start between two quefrencies, against the direct sound.
    double gainBetween(double fromMs, double toMs) const;

private:
    /// Its prior is a mixture of two exponential distributions, for which a Gaussian stands in.
    struct Pulse {
        Index row = 0;
        double decayS = 0;
        double chance = 0;        ///< that a wall is here
        double wallGain = 0;      ///< a wall's mean gain
        double faintGain = 0;     ///< the mean gain without one
        double precision = 0;     ///< of that Gaussian
        double precisionMean = 0; ///< its mean times its precision
        double mean = 0;          ///< in the posterior

        void match(double jointMean, double jointVariance, const Tuning::EarlyRoom& tuning);
    };

    void addPulse(Index row, double decayS, double chance, double faintShare);
    Vector ofEachPulse(double Pulse::*member) const;
    /// The observed rows without the late room's mean and the pulses' rahmonics.
    Vector linearRows() const;

    const Tuning* m_tuning;
    Observation m_observation;
    Gaussian m_late;
    std::vector<Pulse> m_pulses;
    Matrix m_shapes; ///< the far rows of each pulse, at an area of 1
};

} // namespace rahmonic::fit
