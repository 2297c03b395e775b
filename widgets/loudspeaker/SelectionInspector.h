// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/driver/Alignment.h"
#include "widgets/form/Form.h"

namespace rahmonic {

/// What can be done to several items at once.
class SelectionInspector : public Form {
    Q_OBJECT

public:
    explicit SelectionInspector(QWidget* parent = nullptr);

    /// `drivers` are or hold some of the `count` items. The others are aligned to `reference`.
    void showSelection(std::size_t count, std::span<const SharedDriver> drivers, const QString& reference);

signals:
    void smoothingChosen(int fraction);
    void levelAlignmentRequested(const rahmonic::LevelAlignment& alignment);
    void arrivalAlignmentRequested();
    void offsetRequested(double addedDb);
    void resetRequested();
    void calibrationRequested();
    void calibrationRemovalRequested();
    void exportRequested();
    void closingRequested();

private:
    void addAlignment();
    void addLevels();

    QLabel* m_heading;
    Form* m_drivers; ///< the rows that need a driver
    QComboBox* m_smoothing;
    QLabel* m_reference = nullptr;
    QPushButton* m_uncalibrate = nullptr;
    SettingsForm<LevelAlignment>* m_band = nullptr;
    LevelAlignment m_alignment;
};

} // namespace rahmonic
