// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/tools/DistortionPanes.h"

#include "app/document/Document.h"
#include "core/project/Takes.h"
#include "widgets/form/Form.h"
#include "widgets/plot/Plot.h"
#include "widgets/style/Text.h"

#include <QPushButton>

namespace rahmonic {
namespace {

enum class Others { ShownDrivers, ThisDriver, None };

constexpr Range emptyViewDb{-100, 0};
const Pen noisePen{Ink::Faint, 1.5, 1, Qt::DashLine};

Series seriesOf(const Curve& curve) {
    return {curve.hz, curve.values};
}

} // namespace

DistortionPanes::DistortionPanes(const Document& document, Plot& levels, Plot& distortion)
    : QObject(&distortion), m_document(document), m_levels(levels), m_distortion(distortion),
      m_unit(choiceBox({tr("Unit"), tr("Relative to the fundamental")}, {tr("dB"), QStringLiteral("%")})),
      m_others(choiceBox({tr("Compare with"), tr("The takes that are drawn beside the current one")},
                         {tr("Shown drivers"), tr("This driver's takes"), tr("No other take")})),
      m_export(new QPushButton(tr("Export…"))) {
    QStringList curves{tr("THD")};
    for (int order = 2; order <= SweepQuality::highestHarmonic; ++order)
        curves << tr("Harmonic %1").arg(order);
    m_curve = choiceBox({tr("Curve"), tr("THD sums the powers of harmonics 2 to 5")}, curves << tr("Signal to noise"));
    describeControl(m_export, tr("Export Distortion"), tr("Write THD and the harmonics of the current take as text"));
    for (QComboBox* box : {m_curve, m_unit, m_others}) {
        distortion.addTool(box);
        connect(box, &QComboBox::currentIndexChanged, this, &DistortionPanes::refresh);
    }
    distortion.addTool(m_export);
    connect(m_export, &QPushButton::clicked, this, &DistortionPanes::exportRequested);
    levels.setYView({-100, 20});
    distortion.setYView(emptyViewDb);
}

DistortionUnit DistortionPanes::unit() const {
    return static_cast<DistortionUnit>(m_unit->currentIndex());
}

bool DistortionPanes::showsNoiseRatio() const {
    return m_curve->currentIndex() == m_curve->count() - 1;
}

void DistortionPanes::refresh() {
    const Measurement* take = m_document.currentMeasurement();
    const bool hasQuality = take != nullptr && take->quality;
    m_export->setEnabled(hasQuality && !distortionOf(*take->quality, unit()).harmonics.empty());
    m_unit->setEnabled(!showsNoiseRatio());
    if (hasQuality) {
        showLevels(*m_document.currentDriver(), *take);
        showDistortion(*m_document.currentDriver(), *take);
        return;
    }
    m_levels.setScene({.notice = tr("A take's levels appear here.")});
    m_distortion.setScene({});
    m_distortion.setAxes(frequencyAxis(), {tr("Distortion (dB)")});
    if (m_distortion.hold(Qt::Vertical) == Hold::None)
        m_distortion.setYView(emptyViewDb);
}

void DistortionPanes::showLevels(const Driver& driver, const Measurement& take) {
    const SweepQuality quality = qualityOfTake(driver, take);
    PlotScene scene{.traces = {{tr("Fundamental"), seriesOf(quality.fundamentalDb), {curveInk(0), 2}}}};
    int order = 2;
    for (const Curve& harmonic : quality.harmonicsDb) {
        scene.traces.push_back({tr("Harmonic %1").arg(order), seriesOf(harmonic), {curveInk(order - 1), 1.2}});
        ++order;
    }
    scene.traces.push_back({tr("Noise"), seriesOf(quality.noiseDb), noisePen});
    m_levels.setScene(std::move(scene));
    m_levels.fitHeight();
}

Curve DistortionPanes::chosenCurve(const Driver& driver, const Measurement& take) const {
    if (showsNoiseRatio())
        return take.quality->signalToNoiseDb();
    const Distortion distortion = distortionOf(qualityOfTake(driver, take), unit());
    const auto index = static_cast<std::size_t>(m_curve->currentIndex());
    if (index == 0)
        return distortion.total;
    return index <= distortion.harmonics.size() ? distortion.harmonics[index - 1] : Curve{};
}

void DistortionPanes::showDistortion(const Driver& driver, const Measurement& take) {
    const auto others = static_cast<Others>(m_others->currentIndex());
    PlotScene scene;
    for (const SharedDriver& holder : m_document.project().drivers) {
        const bool isCurrent = holder->id == driver.id;
        for (const Measurement& other : holder->measurements) {
            const bool samePlace = other.role == take.role && sameDirection(other, take);
            const bool compared = others == Others::ShownDrivers ? (holder->visible || isCurrent) && samePlace
                                                                 : others == Others::ThisDriver && isCurrent;
            if (!other.quality || (other.id != take.id && !compared))
                continue;
            const QString name =
                tr("%1, %2 dB FS").arg(QString::fromStdString(other.name), numberText(other.quality->driveDb, 0));
            const Pen pen{curveInk(static_cast<int>(scene.traces.size())), other.id == take.id ? 2.2 : 1.2};
            scene.traces.push_back({name, seriesOf(chosenCurve(*holder, other)), pen});
        }
    }
    if (!showsNoiseRatio() && take.quality->harmonicsDb.empty())
        scene.notice = tr("Only an exponential sweep tells the harmonics apart.");
    else if (!showsNoiseRatio())
        scene.traces.push_back(
            {tr("Noise"), seriesOf(distortionOf(qualityOfTake(driver, take), unit()).noise), noisePen});

    Axis y{showsNoiseRatio() ? tr("Ratio (dB)") : tr("Distortion (dB)")};
    if (!showsNoiseRatio() && unit() == DistortionUnit::Percent)
        y = {.label = tr("Distortion (%)"), .limits = {1e-4, 1e4}, .logarithmic = true};
    m_distortion.setAxes(frequencyAxis(), y);
    m_distortion.setScene(std::move(scene));
    m_distortion.fitHeight();
}

} // namespace rahmonic
