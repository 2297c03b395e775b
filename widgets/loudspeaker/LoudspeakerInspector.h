// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "widgets/form/Form.h"
#include "widgets/loudspeaker/InspectorState.h"

namespace rahmonic {

/// A driver's settings, in the order of the work: window, reflections, result.
class LoudspeakerInspector : public SettingsForm<InspectorState> {
    Q_OBJECT

public:
    explicit LoudspeakerInspector(Editor editor);

signals:
    void exportRequested();
    void calibrationRequested();
    void noteRequested();
    void nearFieldPageRequested();
    /// To take up the state's offer.
    void joiningRequested();

private:
    void addWindowStep();
    void addNearFieldOffer();
    void addResultStep();
    void addReport();
    void addSmoothing();
    void addTimeZero();
    void addLevelAndTiming();
    void addCalibration(SettingsForm& form);
    void addMeasurementFacts();
    void askForCalibratorReading();
};

} // namespace rahmonic
