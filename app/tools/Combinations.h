// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/jobs/LatestJob.h"
#include "core/project/Project.h"
#include "widgets/plot/PlotItems.h"

#include "core/loudspeaker/response/Response.h"
#include <map>

namespace rahmonic {

class Document;
class Results;

/// A combined curve of the project, worked out.
struct Combination {
    CombinedCurve curve;
    std::vector<Trace> partLevels = {};
    std::vector<Trace> partPhases = {};
    Response response = {}; ///< empty after an error
    std::vector<Message> findings = {};
    double modelledBelowHz = 0;
};

/// Keeps the project's combined curves, and the merged curves that are in use, up to date.
class Combinations : public QObject {
    Q_OBJECT

public:
    Combinations(Document& document, QObject* parent);

    /// In the project's order.
    const std::vector<Combination>& all() const { return m_curves.combinations; }
    /// For the main spectrum.
    const std::vector<Trace>& traces() const { return m_curves.traces; }

signals:
    void changed();

private:
    struct Curves {
        std::vector<Combination> combinations;
        std::vector<Trace> traces;
    };

    static Curves curvesOf(const Project& project, Results& results);
    void update();

    Document& m_document;
    Curves m_curves;
    LatestJob m_job;
};

} // namespace rahmonic
