// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/tools/PolarScenes.h"
#include "app/tools/ToolPage.h"
#include "core/export/Batch.h"
#include "core/project/Project.h"
#include "widgets/form/Form.h"

namespace rahmonic {

class AngleTable;
class PolarDiagram;

/// The current driver's angles: their table, map, polar plot, beamwidth and CTA-2034 curves, and the export of the set.
class PolarPage : public ToolPage {
    Q_OBJECT

public:
    PolarPage(Shell& shell, FrequencyCursor& cursor);

    /// Adds the sets in these files and folders to the project.
    void openSets(std::vector<std::filesystem::path> paths);
    /// Asks first if that would replace files.
    void exportTo(const std::filesystem::path& folder);
    /// Of the polar plot.
    void setFrequency(double hz);

protected:
    void refresh() override;

private:
    enum class LowerCurves { Cta2034, Angles, Beamwidth };
    enum class Contours { None, Each3Db, Each6Db };
    struct Choices {
        Plane plane = Plane::Horizontal;
        bool normalised = false;
        double depthDb = 30;
        Contours contours = Contours::Each6Db;
        double hz = 2000;
        LowerCurves curves = LowerCurves::Cta2034;
        BounceAverage bounces = BounceAverage::Standard;
        std::size_t format = 0; ///< among writtenFormats()
        bool trustedOnly = false;
        bool allDrivers = true;

        static void fields(auto& self, auto&& visit) {
            visit("depth_db", self.depthDb, Range{10, 60});
            visit("hz", self.hz, Range{10, 100000});
        }
    };
    struct Outcome {
        std::optional<PolarAnalysis> set = {};
        std::vector<Message> findings = {};
    };

    SettingsForm<Choices>* newForm();
    QWidget* openingForm();
    QWidget* viewForm();
    QWidget* exportForm();
    void addSets(Loaded loaded);
    void showResult();
    void showMap(const PolarScenes& scenes);
    void showCurves(const PolarScenes& scenes, std::vector<Message>& findings);
    void exportBeamwidth();
    std::vector<PolarGroup> groupsToExport() const;
    bool confirms(const QString& question);
    void writeSets(const std::vector<PolarGroup>& groups, const BatchSettings& settings);

    Choices m_choices;
    SharedDriver m_driver;
    Outcome m_result;
    bool m_resultIsOld = false;  ///< it is of an earlier state of the driver
    bool m_curvesChosen = false; ///< by the user; until then they are CTA-2034 where the set allows it
    std::shared_ptr<const Directivity> m_shown = std::make_shared<Directivity>(); ///< normalised, if that is chosen
    std::vector<SettingsForm<Choices>*> m_forms;
    AngleTable* m_table;
    LevelMap* m_map;
    PolarDiagram* m_polar;
    Plot* m_curves;
    LatestJob m_opening;
    LatestJob m_analysis;
    LatestJob m_export;
};

} // namespace rahmonic
