// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/driver/Beamwidth.h"
#include "widgets/tools/LevelMap.h"

#include <QCoreApplication>

namespace rahmonic {

/// A polar set, worked out.
struct PolarAnalysis {
    Directivity directivity;
    DirectivityIndex index;
    std::optional<double> measuredFromHz;
};

/// What the polar page draws of a set.
class PolarScenes {
    Q_DECLARE_TR_FUNCTIONS(rahmonic::PolarScenes)

public:
    /// `shown` is the set's directivity, normalised if that is chosen.
    PolarScenes(const PolarAnalysis& set, std::shared_ptr<const Directivity> shown, Plane plane, bool normalised,
                QString caption)
        : m_set(set), m_shown(std::move(shown)), m_plane(plane), m_normalised(normalised),
          m_caption(std::move(caption)) {}

    /// Contours lie at the multiples of `contourStepDb`; 0 gives none.
    LevelMap::Levels map(Range db, double contourStepDb) const;
    PlotScene beamEdges() const;
    PlotScene angles() const;
    PlotScene cta2034(const Cta2034& curves) const;
    PlotScene beamwidths() const;

    /// For the indices beside a level axis with this view: of the same scale, and on its grid.
    static RightAxis indexAxis(Range levelViewDb);

private:
    PlotScene emptyScene() const;
    PlotScene emptySceneOfPlane() const;
    void addIndex(PlotScene& scene) const;

    const PolarAnalysis& m_set;
    std::shared_ptr<const Directivity> m_shown;
    Plane m_plane;
    bool m_normalised;
    QString m_caption;
};

} // namespace rahmonic
