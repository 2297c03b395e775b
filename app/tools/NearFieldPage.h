// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/tools/ToolPage.h"
#include "core/loudspeaker/driver/NearField.h"
#include "core/project/Project.h"
#include "widgets/form/Form.h"

namespace rahmonic {

/// Splices the current driver's near field to its far field, beside a result that was made without it.
class NearFieldPage : public ToolPage {
    Q_OBJECT

public:
    NearFieldPage(Shell& shell, FrequencyCursor& cursor);

    void addNearField(const std::filesystem::path& file, Role role);

protected:
    void refresh() override;

private:
    SettingsForm<Driver>* newForm();
    QWidget* sourcesForm();
    QWidget* spliceForm();
    void rebuildDiameters();
    void moveSplice(Range hz);
    void showMerge();
    void showCurves(const Merge& merged);
    void showProblem(const QString& text);

    SharedDriver m_driver;

    std::shared_ptr<const MergeInput> m_input;
    std::optional<Merge> m_merge;
    std::vector<SettingsForm<Driver>*> m_forms;
    Form* m_diameters;
    std::vector<std::pair<Id, NumberField*>> m_diameterFields;
    Plot* m_levels;
    Plot* m_difference;
    LatestJob m_reading;
    LatestJob m_preparing;
};

} // namespace rahmonic
