// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Message.h"

namespace rahmonic {

enum class DriverCode {
    // What a result leaves out
    EvidenceNeedsFit, ///< %1 the measurements' names
    NearFieldLacksCone,
    NearFieldLacksDiameter, ///< %1 the measurement's name
    NearFieldLacksPhase,    ///< %1 the measurement's name
    EndsAtAxisRate,         ///< %1 Hz, %2 the axis's rate in Hz
    CalibrationOfFirst,     ///< %1 the measurement whose calibration and level are used

    // Time zero
    OtherTimeZero, ///< %1 ms, %2 the other driver's name, %3 its time zero in ms
    PhaseAliases,  ///< %1 Hz, %2 the delay in ms that is left in the phase

    // Polar sets
    NoFarField,
    NoMeasurementInFolder,
    NoSharedTimeZero,
    StrayArrival, ///< %1 ms, %2 the set's arrival in ms
    NoAngleInName,
    AnglesGuessed,
    AngleDoubtful, ///< %1 what the name was taken for
    ObliqueAngle,
    SameDirectionTwice, ///< %1 the measurement that is used
    NoCommonFrequencies,
    NeedsBothPlanes,
    NeedsFullCircles,
    AnglesInterpolated, ///< %1 the largest step in degrees
    VerticalMirrored,
    IndexFromOnePlane,
    IndexHoldsLastAngle, ///< %1 the angle in degrees that all sides reach
    IndexNeedsAngles,

    // Near field
    NoNearCone,
    NeedsDiameter,
    NeedsPhase,
    NearFieldsShareNoTimeZero,
    NoBaffle,
    EmptyCrossover,      ///< %1 from, %2 to
    AboveNearFieldLimit, ///< %1 Hz
    BelowFarFieldLimit,  ///< %1 Hz
    SpliceDisagrees,     ///< %1 dB
    NearFieldInverted,

    // Comparing
    NeedsTwoCurves,
    PartClosed,
    DecayNeedsImpulse,

    // Aligning
    BandNotCovered, ///< %1 to %2 Hz
    NoLevelToAlign,
    NoArrivalToAlign,
    TooFarToAlign,
};

} // namespace rahmonic
