// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/loudspeaker/LoudspeakerExamples.h"

#include "app/document/Document.h"
#include "app/shell/Shell.h"
#include "core/dsp/Spectrum.h"
#include "core/loudspeaker/clean/Lifters.h"
#include "core/loudspeaker/driver/Driver.h"
#include "core/loudspeaker/response/Response.h"
#include "core/loudspeaker/simulation/ExampleLoudspeakers.h"
#include "core/project/SoundItem.h"

namespace rahmonic {
namespace {

void openSimulated(Shell& shell, const QString& name, const QString& truthName, SimulatedMeasurement simulated,
                   const CleanSettings& settings) {
    const std::vector<double> hz = logFrequencies(10, simulated.anechoic.rateHz / 2, 48);
    const Curve truth =
        toCurve(adjusted(responseOf(simulated.anechoic, hz), {.referenceDelayMs = simulated.arrivalMs}));
    Driver measured{.name = name.toStdString(), .clean = settings};
    measured.measurements = {
        {.name = measured.name, .impulse = std::make_shared<const ImpulseResponse>(std::move(simulated.measured))}};
    Driver known{.name = truthName.toStdString()};
    known.measurements = {{.name = known.name, .role = Role::Response, .curve = std::make_shared<const Curve>(truth)}};
    shell.document().add(LoudspeakerExamples::tr("Open an Example"), {std::move(measured), std::move(known)}, {},
                         Document::Origin::Example);
}

} // namespace

void LoudspeakerExamples::addTo(Shell& shell) {
    shell.addAction(Menu::Examples, tr("&Two-Way Loudspeaker in a Room (Simulated)"), {},
                    [&shell] { openTwoWay(shell); });
    shell.addAction(Menu::Examples, tr("Tauch's &Band-Pass with Three Echoes (Simulated)"), {},
                    [&shell] { openBandPass(shell); });
}

void LoudspeakerExamples::openTwoWay(Shell& shell) {
    openSimulated(shell, tr("Simulated two-way"), tr("Its true curve"), twoWayExample(), {});
}

void LoudspeakerExamples::openBandPass(Shell& shell) {
    SimulatedMeasurement simulated = bandPassExample();
    // The echoes come too early for any gate. They and their sums fall on every fifth sample from the 15th on, and
    // these bridges with their rahmonics cover the first 110.
    const double sampleMs = 1000 / simulated.measured.rateHz;
    CleanSettings settings{.method = Method::Lifters, .stopMs = 80, .lifters = std::vector<Lifter>{}};
    // Tauch smoothed the cepstrum with a Hamming window of 5 from the 13th sample on. The bridges wait beside it.
    settings.lifters->push_back(lifterAt(LifterKind::Smooth, 13 * sampleMs, simulated.measured.rateHz));
    for (const int samples : {15, 20, 25, 35, 55, 65, 85, 95})
        settings.lifters->push_back({.positionMs = samples * sampleMs, .lengthMs = sampleMs, .enabled = false});
    openSimulated(shell, tr("Simulated band-pass"), tr("Its true curve"), std::move(simulated), settings);
}

} // namespace rahmonic
