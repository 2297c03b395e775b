// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/tools/PolarScenes.h"

#include "widgets/style/Text.h"

#include <QLocale>

namespace rahmonic {

PlotScene PolarScenes::emptyScene() const {
    PlotScene scene{.caption = m_caption};
    if (const std::optional<double> hz = m_set.measuredFromHz) {
        scene.shades.push_back({{frequencyAxis().limits.lowest, *hz}, {}, Ink::Faint, true});
        scene.guides.push_back(
            {*hz, tr("Measured above %1").arg(frequencyText(*hz)), {Ink::Faint, 1, 1, Qt::DashLine}});
    }
    return scene;
}

PlotScene PolarScenes::emptySceneOfPlane() const {
    PlotScene scene = emptyScene();
    scene.caption += QStringLiteral(". ") + (m_plane == Plane::Horizontal ? tr("Horizontal") : tr("Vertical"));
    if (m_normalised)
        scene.caption = tr("%1, normalised").arg(scene.caption);
    return scene;
}

LevelMap::Levels PolarScenes::map(Range db, double contourStepDb) const {
    constexpr int rows = 360;
    const Orbit& orbit = m_shown->orbit(m_plane);
    LevelMap::Levels levels{
        m_shown->hz,
        {orbit.anglesDeg.front(), orbit.anglesDeg.back()},
        rows,
        [shown = m_shown, plane = m_plane](double deg) { return shown->orbit(plane).levelsAt(deg); },
        db};
    // The top is the axis itself, where a line would only trace its ripple.
    const double highestStep = contourStepDb > 0 ? std::floor((db.highest - 4) / contourStepDb) : 0;
    for (int down = 0; contourStepDb > 0 && (highestStep - down) * contourStepDb > db.lowest; ++down) {
        LevelMap::Contour& contour = levels.contours.emplace_back();
        contour.db = (highestStep - down) * contourStepDb;
        for (const ContourPiece& piece : contourOf(*m_shown, m_plane, contour.db))
            contour.pieces << QLineF(piece.hz[0], piece.angleDeg[0], piece.hz[1], piece.angleDeg[1]);
    }
    return levels;
}

PlotScene PolarScenes::beamEdges() const {
    const Orbit& orbit = m_shown->orbit(m_plane);
    const std::vector<Beam> beams = beamsOf(orbit);
    PlotScene scene = emptySceneOfPlane();
    for (Shade& shade : scene.shades) // grey is lost in the map's colours
        shade.ink = Ink::Paper;
    const auto add = [&](const QString& name, double Beam::*edge, double endDeg) {
        std::vector<double> degrees(beams.size());
        std::ranges::transform(beams, degrees.begin(),
                               [&](const Beam& beam) { return beam.*edge == endDeg ? NAN : beam.*edge; });
        if (!beams.empty())
            scene.traces.push_back(
                {.name = name, .series = {m_shown->hz, std::move(degrees)}, .pen = {curveInk(2), 2}, .fitted = false});
    };
    add(tr("Upper −6 dB edge"), &Beam::toDeg, orbit.anglesDeg.back());
    add(tr("Lower −6 dB edge"), &Beam::fromDeg, orbit.anglesDeg.front());
    return scene;
}

void PolarScenes::addIndex(PlotScene& scene) const {
    if (!m_set.index.db.empty())
        scene.traces.push_back({.name = m_set.index.estimated ? tr("DI, estimated") : tr("DI"),
                                .series = {m_shown->hz, m_set.index.db},
                                .pen = {Ink::Text, 2, 1, Qt::DashLine},
                                .onRightAxis = true});
}

PlotScene PolarScenes::angles() const {
    const Orbit& orbit = m_shown->orbit(m_plane);
    PlotScene scene = emptySceneOfPlane();
    for (std::size_t i = 0; i < orbit.anglesDeg.size(); ++i) {
        const double angle = orbit.anglesDeg[i];
        if (angle < 0 && (orbit.mirrored || angle == -180))
            continue;
        const Pen pen = std::fmod(angle, 30) == 0 ? Pen{curveInk(static_cast<int>(std::abs(angle) / 30)), 1.5, 1,
                                                        angle < 0 ? Qt::DashLine : Qt::SolidLine}
                                                  : Pen{Ink::Faint, 1, 0.5};
        scene.traces.push_back({QLocale().toString(angle) + u'°', {m_shown->hz, orbit.levelsDb[i]}, pen});
    }
    addIndex(scene);
    return scene;
}

PlotScene PolarScenes::cta2034(const Cta2034& curves) const {
    PlotScene scene = emptyScene();
    const auto add = [&](const QString& name, const std::vector<double>& db, Pen pen, bool isIndex = false) {
        if (!db.empty())
            scene.traces.push_back({.name = name, .series = {curves.hz, db}, .pen = pen, .onRightAxis = isIndex});
    };
    add(tr("On axis"), curves.onAxis, {Ink::Text});
    add(tr("Listening window"), curves.listeningWindow, {curveInk(0)});
    add(tr("Early reflections"), curves.earlyReflections, {curveInk(1)});
    add(tr("Sound power"), curves.soundPower, {curveInk(2)});
    add(tr("In-room estimate"), curves.inRoom, {curveInk(3), 1.5});
    add(tr("Early reflections DI"), curves.earlyReflectionsIndex, {curveInk(1), 1.5, 1, Qt::DashLine}, true);
    add(tr("Sound power DI"), curves.soundPowerIndex, {curveInk(2), 1.5, 1, Qt::DashLine}, true);
    if (curves.soundPowerIndex.empty())
        addIndex(scene);
    return scene;
}

PlotScene PolarScenes::beamwidths() const {
    PlotScene scene = emptyScene();
    for (const Plane plane : {Plane::Horizontal, Plane::Vertical}) {
        std::vector<double> degrees;
        for (const Beam& beam : beamsOf(m_shown->orbit(plane)))
            degrees.push_back(beam.widerThanMeasured ? NAN : beam.widthDeg());
        if (!degrees.empty())
            scene.traces.push_back({plane == Plane::Horizontal ? tr("Horizontal") : tr("Vertical"),
                                    {m_shown->hz, std::move(degrees)},
                                    {curveInk(static_cast<int>(plane))}});
    }
    addIndex(scene);
    return scene;
}

RightAxis PolarScenes::indexAxis(Range levelViewDb) {
    const double zeroAtDb = 10 * std::ceil((levelViewDb.lowest + 2) / 10);
    return {{tr("Directivity index (dB)")}, {levelViewDb.lowest - zeroAtDb, levelViewDb.highest - zeroAtDb}};
}

} // namespace rahmonic
