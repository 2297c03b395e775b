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

private:
    void addWindowStep();
    void addResultStep();
    void addSmoothing();
    void addTimeZero();
    void addLevelAndTiming();
    void addCalibration(SettingsForm& form);
    void addMeasurementFacts();
    void askForCalibratorReading();
};

} // namespace rahmonic
