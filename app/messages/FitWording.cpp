// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/messages/Wording.h"
#include "core/loudspeaker/fit/FitCode.h"

namespace rahmonic {

QString Wording::of(FitCode code) {
    switch (code) {
    case FitCode::NoSound:
        return tr("The file is silent, so the gate is used instead of the fit.");
    case FitCode::RateTooLow:
        return tr("A sample rate of %1 Hz is too low for the fit, so the gate is used.");
    case FitCode::TooShort:
        return tr("The file ends %1 ms after the arrival, too soon for the fit, so the gate is used.");
    case FitCode::ReflectionTooEarly:
        return tr("A reflection only %1 ms after the arrival leaves the fit nothing to go on, so the gate is used. "
                  "Move loudspeaker and microphone away from nearby surfaces. A near field needs no gate: give it that "
                  "role, or the method none.");
    case FitCode::StopTooEarly:
        return tr("The stop marker lies only %1 ms after the arrival, too soon for the fit, so the gate is used.");
    case FitCode::StartTooLate:
        return tr("The start marker cuts into the direct sound, so the gate is used instead of the fit.");
    case FitCode::FileStartsLate:
        return tr("The file begins in the middle of the direct sound, so the gate is used instead of the fit, and "
                  "even that may be decibels off. Export the impulse response with what precedes its peak.");
    case FitCode::NothingBetweenMarkers:
        return tr("This measurement holds nothing between the markers that it shares with the others.");
    case FitCode::TooFarIntoRoom:
        return tr("The room is far louder than the direct sound, so the gate is used instead of the fit. "
                  "Move the microphone to about 1 m from the loudspeaker.");
    case FitCode::LiftersDiverge:
        return tr(
            "The room is too loud for these lifters, so the gate is used instead of the fit. Make them shorter, or "
            "move the stop marker back.");
    case FitCode::NoLoudspeaker:
        return tr("This does not look like a loudspeaker's impulse response, so the gate is used instead of the fit.");
    case FitCode::EnergyBeforeArrival:
        return tr("There is energy before the arrival, near %1 Hz and %2 dB from the direct sound, so the uncertainty "
                  "interval is wider there. A noise during the sweep, a late start of the sweep or a linear-phase "
                  "filter causes this.");
    case FitCode::SweepBeganLate:
        return tr("The sweep seems to have begun near %1 Hz, where the loudspeaker still plays, so the uncertainty "
                  "interval is wider for an octave above that.");
    case FitCode::PositionIgnored:
        return tr("%1 gives the fit nothing to go on, and was left out.");
    case FitCode::NearFieldIgnored:
        return tr("The near-field measurement does not cover the bass, and was left out.");
    case FitCode::EvidenceDisagrees:
        return tr("The measurements and the facts of the box fit no one loudspeaker well, so the uncertainty interval "
                  "is wider.");
    case FitCode::StopAfterReflection:
        return tr("The gate closes after the reflection at %1 ms, which therefore stays in the result.");
    case FitCode::PositionDisagrees:
        return tr("By itself, %1 reads %2 dB away from the result near %3 Hz, so the uncertainty interval holds both. "
                  "Check that all measurements are of one loudspeaker with one crossover, and the diameters.");
    case FitCode::NearFieldDisagrees:
        return tr("Near field and far field differ by %1 dB near %2 Hz, so the uncertainty interval holds both. Check "
                  "the diameters and the baffle, that no port is missing, and that both were measured through the same "
                  "crossover.");
    case FitCode::PositionSpoiled:
        return tr("%1 has energy before its arrival, as a noise during the sweep causes, and was left out.");
    case FitCode::EarlyEcho:
        return tr("An echo of %2 dB at %1 ms comes too early for a gate, and stays in. If it is a stand's or a desk's, "
                  "and not the cabinet's own, put a lifter on it.");
    case FitCode::LoudEchoRemoved:
        return tr("The echo at %1 ms is too loud to be the cabinet's own, so it was given a lifter. Move the "
                  "loudspeaker away from that surface for a better result.");
    case FitCode::BassLikeDipole:
        return tr(
            "At this angle the bass is missing or inverted, as a dipole's is. If this is one, choose Box: Dipole, "
            "or the other angles' bass is made omnidirectional.");
    }
    return {};
}

} // namespace rahmonic
