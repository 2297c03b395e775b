// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/tools/ToolPage.h"
#include "core/loudspeaker/driver/CombinedCurve.h"
#include "core/loudspeaker/driver/Driver.h"
#include "widgets/form/Form.h"

class QLineEdit;
class QListWidget;
class QListWidgetItem;

namespace rahmonic {

class Combinations;
struct Combination;

/// Makes sums, differences and averages of the drivers, and adjusts each against the others.
class ComparePage : public ToolPage {
    Q_OBJECT

public:
    ComparePage(Shell& shell, FrequencyCursor& cursor, Combinations& combinations);

protected:
    void refresh() override;

private:
    QWidget* curveForm();
    QWidget* driverForm();
    void addCurve();
    void followSelection();
    void editCurve(const QString& name, const std::function<void(CombinedCurve&)>& change);
    void takeTick(const QListWidgetItem* item);
    void showDrivers(const CombinedCurve& curve);
    void showCombination();
    const Combination* chosen() const;

    Combinations& m_combinations;
    std::size_t m_index = 0;
    std::vector<Id> m_followedSelection;
    bool m_fitWanted = true;
    QComboBox* m_curveList = nullptr;
    QLineEdit* m_name = nullptr;
    QWidget* m_remove = nullptr;
    QListWidget* m_driverList;
    SettingsForm<CombinedCurve>* m_curveForm;
    SettingsForm<Driver>* m_driverForm;
    QPushButton* m_export = nullptr;
    Plot* m_levels;
    Plot* m_phases;
};

} // namespace rahmonic
