// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/messages/Wording.h"
#include "core/loudspeaker/driver/DriverCode.h"

namespace rahmonic {

QString Wording::of(DriverCode code) { // NOLINT(readability-function-size): one sentence for each code
    switch (code) {
    case DriverCode::EvidenceNeedsFit:
        return tr("Not used, since only the cepstral fit takes in other distances and near fields: %1.");
    case DriverCode::NearFieldLacksCone:
        return tr("The near field is not used: it has a port but no cone.");
    case DriverCode::NearFieldLacksDiameter:
        return tr("Of the near field, only the cone is used: the parts cannot be summed without the diameter of %1.");
    case DriverCode::NearFieldLacksPhase:
        return tr("Of the near field, only the cone is used: the parts cannot be summed, since %1 has no phase.");
    case DriverCode::EndsAtAxisRate:
        return tr("The result ends at %1 Hz, since it shares the bass model of an axis that was measured at %2 Hz.");
    case DriverCode::CalibrationOfFirst:
        return tr("It was stored with another calibration than %1, but gets that one, as they are of one driver.");
    case DriverCode::OtherTimeZero:
        return tr("Its time zero is at %1 ms, but that of %2 at %3 ms, so their relative timing is lost. If they were "
                  "measured with one timing reference, give them the same time zero.");
    case DriverCode::PhaseAliases:
        return tr("A delay of %2 ms is left in the phase, which above %1 Hz turns by more than 180° between rows. Set "
                  "the time zero nearer to the arrival, or write more points per octave.");
    case DriverCode::AnglesGuessed:
        return tr("The names hold no angles, so they were set 10° apart. Correct them in the table.");
    case DriverCode::PartClosed:
        return tr("One of the curve's drivers has been closed.");
    case DriverCode::NoFarField:
        return tr("There is no far-field measurement.");
    case DriverCode::NoMeasurementInFolder:
        return tr("The folder holds no measurement files.");
    case DriverCode::NoSharedTimeZero:
        return tr("Every measurement peaks at the same sample, so they seem to share no time zero. Their relative "
                  "phase is then of no use for a crossover. Measure with a timing reference.");
    case DriverCode::StrayArrival:
        return tr("It arrives at %1 ms, but its set at %2 ms, so they seem to share no time zero. Its gate was "
                  "moved along.");
    case DriverCode::NoAngleInName:
        return tr("Its name holds no angle, such as \"hor 30\" or \"ver -10\".");
    case DriverCode::SameDirectionTwice:
        return tr("It has the same angle as %1, which is used instead.");
    case DriverCode::NoCommonFrequencies:
        return tr("The curves have no frequencies in common.");
    case DriverCode::NeedsBothPlanes:
        return tr("The CTA-2034 curves need the axis, horizontal angles to 30° and vertical angles to 10° at least.");
    case DriverCode::NeedsFullCircles:
        return tr("Early reflections and sound power need both planes all the way to 180°.");
    case DriverCode::AnglesInterpolated:
        return tr("CTA-2034 asks for steps of 10°. Steps of up to %1° were interpolated.");
    case DriverCode::VerticalMirrored:
        return tr("The vertical plane was measured to one side only and mirrored, which is right only for a "
                  "symmetric loudspeaker.");
    case DriverCode::IndexFromOnePlane:
        return tr("The directivity index is estimated from one plane, as if the source were symmetric about its axis.");
    case DriverCode::IndexHoldsLastAngle:
        return tr("The angles end at %1°. The directivity index assumes that the level stays the same behind that.");
    case DriverCode::IndexNeedsAngles:
        return tr("The directivity index needs the axis, and one plane's angles to 90° at least.");
    case DriverCode::NoNearCone:
        return tr("There is no near-field measurement of a cone.");
    case DriverCode::NeedsDiameter:
        return tr("Its diameter is needed, to sum it with the other near fields.");
    case DriverCode::NeedsPhase:
        return tr("The curve has no phase, so it cannot be added to another.");
    case DriverCode::NearFieldsShareNoTimeZero:
        return tr("The near fields all peak at the same sample, so their relative timing seems lost. Their sum is "
                  "less certain around the port's tuning and below it.");
    case DriverCode::NoBaffle:
        return tr(
            "No baffle is given, so the near field stands for an infinite baffle: its bass is up to 6 dB too high.");
    case DriverCode::EmptyCrossover:
        return tr("The splice range from %1 to %2 Hz is empty, or the curves do not both cover it.");
    case DriverCode::AboveNearFieldLimit:
        return tr("The splice range reaches above %1 Hz, where the near field of this cone no longer holds.");
    case DriverCode::BelowFarFieldLimit:
        return tr("The splice range reaches below %1 Hz, which the far field's gate does not resolve.");
    case DriverCode::SpliceDisagrees:
        return tr("Near and far field differ in shape by %1 dB RMS in the splice range, so the level is uncertain.");
    case DriverCode::NearFieldInverted:
        return tr("The near field has the opposite polarity of the far field, and was inverted.");
    case DriverCode::NeedsTwoCurves:
        return tr("At least two curves are needed.");
    case DriverCode::DecayNeedsImpulse:
        return tr("The decay needs an impulse response.");
    case DriverCode::BandNotCovered:
        return tr("Its level cannot be aligned, since the curve does not cover %1 to %2 Hz.");
    case DriverCode::NoLevelToAlign:
        return tr("An impedance has no level to align.");
    case DriverCode::NoArrivalToAlign:
        return tr("Only an impulse response has an arrival to align.");
    case DriverCode::TooFarToAlign:
        return tr("It cannot be aligned, since that needs more offset or delay than can be set.");
    case DriverCode::AngleDoubtful:
        return tr("Its name can be read in more than one way, and was taken for \"%1\". A name such as \"woofer hor "
                  "30\" or \"woofer ver -10\" leaves no doubt.");
    case DriverCode::ObliqueAngle:
        return tr("Its name gives a direction outside the horizontal and the vertical plane, so it belongs to no set.");
    }
    return {};
}

} // namespace rahmonic
