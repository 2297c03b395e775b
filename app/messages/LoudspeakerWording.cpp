// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/messages/Wording.h"
#include "core/loudspeaker/response/LoudspeakerCode.h"

namespace rahmonic {

QString Wording::of(LoudspeakerCode code) {
    switch (code) {
    case LoudspeakerCode::NoSignal:
        return tr("The impulse response is empty or silent.");
    case LoudspeakerCode::NotFinite:
        return tr("Sample %1 of the impulse response is not a finite number.");
    case LoudspeakerCode::StartAfterStop:
        return tr("The start at %1 ms must lie before the stop at %2 ms.");
    case LoudspeakerCode::GateOutsideFile:
        return tr("The gate from %1 to %2 ms holds no sample. The file runs from %3 to %4 ms.");
    case LoudspeakerCode::GateIsSilent:
        return tr("The gate from %1 to %2 ms holds only silence.");
    case LoudspeakerCode::NoImpulseResponse:
        return tr("This needs an impulse response, but the measurement is a curve.");
    case LoudspeakerCode::NoPhase:
        return tr("The curve has no phase.");
    case LoudspeakerCode::NoFrequencies:
        return tr("There is nothing to export from %1 Hz on, since the range ends at %2 Hz.");
    case LoudspeakerCode::NothingTrusted:
        return tr("No part of this curve is trusted, so it cannot start at the trusted limit.");
    case LoudspeakerCode::NoBand:
        return tr("Only a cleaned response has an uncertainty interval, and this one still holds all its reflections.");
    case LoudspeakerCode::NoFit:
        return tr("There is no fitted cepstrum, since this result does not come from the fit.");
    case LoudspeakerCode::CannotRender:
        return tr("The program %1 is missing or could not draw the plot. An SVG plot does not need it.");
    case LoudspeakerCode::NotMinimumPhase:
        return tr("The room is not minimum phase: its reflections carry %1 dB more energy than the direct sound, so "
                  "lifters cannot remove them fully. Move the microphone closer, or use exponential weighting.");
    case LoudspeakerCode::PhaseNotSettled:
        return tr("The phase could not be unwrapped reliably, so the complex, phase and all-pass cepstra are "
                  "uncertain. A shorter gate holds less noise.");
    case LoudspeakerCode::GateMissesArrival:
        return tr("The gate leaves out the direct sound, which arrives at %1 ms.");
    case LoudspeakerCode::NoReflectionToLifter:
        return tr("No reflection was found inside the gate, so no lifter was placed.");
    case LoudspeakerCode::LifterBeyondGate:
        return tr("The lifter at %1 ms lies beyond the gate, which ends %2 ms after the arrival. Lifter positions "
                  "count from the arrival.");
    case LoudspeakerCode::WeightingShortens:
        return tr("The weighting is too strong to undo over the whole gate, so the result ends after %1 ms.");
    case LoudspeakerCode::NotAnImpedance:
        return tr(
            "The file holds no impedance, but other programs will take a .zma file for one. Name it .frd or .txt.");
    case LoudspeakerCode::StartsEarlier:
        return tr("The result rings before the measured file begins, so it starts %1 ms earlier. Other programs will "
                  "show it later by that much.");
    case LoudspeakerCode::LouderSoundLater:
        return tr("The sound at %1 ms is taken for the direct one, although a louder one follows at %2 ms. If that is "
                  "wrong, cut the earlier sound off the file.");
    case LoudspeakerCode::TooFaint:
        return tr("No sample of the impulse response reaches %1, which is too faint for its levels to be right. Scale "
                  "it up.");
    case LoudspeakerCode::TooSlowForReflections:
        return tr("At a sample rate of %1 Hz, reflections cannot be told from the direct sound, so any gate may hold "
                  "them. For the response in the room, use the whole file (--method none).");
    }
    return {};
}

} // namespace rahmonic
