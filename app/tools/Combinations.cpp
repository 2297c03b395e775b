// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/tools/Combinations.h"

#include "app/document/Document.h"
#include "app/tools/ToolPage.h"
#include "core/loudspeaker/driver/Combination.h"

#include "core/loudspeaker/driver/ModelledBass.h"
#include "core/loudspeaker/driver/Results.h"
#include "widgets/plot/ModelledTrace.h"

namespace rahmonic {
namespace {

/// Far down a driver's slope, its phase is noise and no longer counts.
Series audiblePhases(Response response) {
    const double lowestDb = std::ranges::max(response.levelDb) - 40;
    for (std::size_t k = 0; k < response.hz.size(); ++k) {
        if (response.levelDb[k] < lowestDb)
            response.phaseDeg[k] = NAN;
    }
    return phaseSeries(response);
}

void workOut(Combination& combination, const Project& project, Results& results) {
    const std::vector<Result> parts = results.partsOf(combination.curve, project.drivers);
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const Response response = exportedResponse(parts[i], {});
        const QString name = QString::fromStdString(parts[i].measurement.name);
        const Pen pen{curveInk(findById(project.drivers, combination.curve.drivers[i])->colour)};
        addDashedBelow(combination.partLevels, {name, levelSeries(response), pen}, modelledBelowHz(parts[i]));
        if (!response.phaseDeg.empty())
            combination.partPhases.push_back({.name = name, .series = audiblePhases(response), .pen = pen});
    }
    const Result result = combinedResult(combination.curve, parts, {});
    combination.response = exportedResponse(result, {});
    combination.findings = result.warnings;
    combination.modelledBelowHz = modelledBelowHz(result);
}

} // namespace

Combinations::Curves Combinations::curvesOf(const Project& project, Results& results) {
    Curves curves;
    for (const CombinedCurve& curve : project.combinedCurves) {
        Combination& combination = curves.combinations.emplace_back(Combination{curve});
        try {
            workOut(combination, project, results);
            // A ratio lies around 0 dB, which may be far from the levels.
            const Qt::PenStyle style =
                curve.colour || curves.combinations.size() % 2 == 1 ? Qt::SolidLine : Qt::DotLine;
            if (curve.visible)
                addDashedBelow(curves.traces,
                               {.name = QString::fromStdString(curve.name),
                                .series = levelSeries(combination.response),
                                .pen = {curve.colour ? curveInk(*curve.colour) : Ink::Text, 1.5, 1, style},
                                .fitted = curve.operation != CurveOperation::Ratio},
                               combination.modelledBelowHz);
        } catch (...) {
            combination.findings = {currentError()};
        }
    }
    for (const SharedDriver& driver : project.drivers) {
        try {
            if (driver->visible && driver->splice.exported) {
                curves.traces.push_back({tr("%1, merged").arg(QString::fromStdString(driver->name)),
                                         levelSeries(exportedResponse(results.ofMain(*driver, Bass::Spliced), {})),
                                         {curveInk(driver->colour), 1.5, 1, Qt::DashDotLine}});
            }
        } catch (const Error&) { // the near-field page, and any export, say what is missing
        }
    }
    return curves;
}

Combinations::Combinations(Document& document, QObject* parent) : QObject(parent), m_document(document) {
    connect(&document, &Document::changed, this, &Combinations::update);
}

void Combinations::update() {
    const Project& project = m_document.project();
    const auto take = [this](Curves curves) {
        m_curves = std::move(curves);
        emit changed();
    };
    if (!project.combinedCurves.empty() ||
        std::ranges::any_of(project.drivers, [](const auto& driver) { return driver->splice.exported; })) {
        m_job.request(
            [project, results = m_document.results()](const Progress&) { return curvesOf(project, *results); }, take);
        return;
    }
    m_job.cancel();
    if (!m_curves.combinations.empty() || !m_curves.traces.empty())
        take({});
}

} // namespace rahmonic
