// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/tools/DesignTools.h"

#include "app/document/Document.h"
#include "app/loudspeaker/LoudspeakerWorkspace.h"
#include "app/shell/Shell.h"
#include "app/tools/Combinations.h"
#include "app/tools/ComparePage.h"
#include "app/tools/DecayPage.h"
#include "app/tools/FrequencyCursor.h"
#include "app/tools/MeasurePage.h"
#include "app/tools/NearFieldPage.h"
#include "app/tools/PolarPage.h"
#include "core/base/Parallel.h"
#include "core/loudspeaker/driver/TimeZero.h"
#include "core/loudspeaker/simulation/ExampleLoudspeakers.h"
#include "core/project/SoundItem.h"
#include "widgets/loudspeaker/LoudspeakerPanes.h"

#include <QAction>

namespace rahmonic {
namespace {

/// The whole loudspeaker at every angle and with its near field, and its two drivers on the axis.
std::vector<Driver> designExample(const std::array<std::string, 4>& names, const Progress& progress) {
    const auto shared = [](ImpulseResponse response) {
        return std::make_shared<const ImpulseResponse>(std::move(response));
    };
    std::vector<SharedImpulse> angles(19);
    forEachWithProgress(
        angles.size(), [&](std::size_t i) { angles[i] = shared(twoWayExample(10 * static_cast<double>(i)).measured); },
        progress, 0);
    SimulatedLoudspeaker loudspeaker = twoWayExampleLoudspeaker();
    std::vector<Driver> drivers{{.name = names[0], .baffle = loudspeaker.baffle}};
    // The simulation is the same all around the axis.
    for (const Plane plane : {Plane::Horizontal, Plane::Vertical}) {
        for (int angle = plane == Plane::Horizontal ? 0 : -170; angle <= 180; angle += 10) {
            drivers[0].measurements.push_back({.name = polarName(names[0], plane, angle),
                                               .plane = plane,
                                               .angleDeg = static_cast<double>(angle),
                                               .impulse = angles[std::abs(angle) / 10]});
        }
    }
    drivers[0].measurements.push_back(
        {.name = names[1], .role = Role::NearCone, .diameterMm = 130, .impulse = shared(twoWayExampleNearField())});
    for (const auto part : {SimulatedLoudspeaker::Drivers::Woofer, SimulatedLoudspeaker::Drivers::Tweeter}) {
        loudspeaker.drivers = part;
        const std::string& name = names.at(drivers.size() + 1);
        drivers.push_back(
            {.name = name, .measurements = {{.name = name, .impulse = shared(simulate(loudspeaker, {}).measured)}}});
    }
    Results results;
    shareTimeZeros(drivers, {}, results);
    return drivers;
}

} // namespace

DesignTools::DesignTools(Shell& shell, LoudspeakerWorkspace& workspace) : QObject(&shell), m_shell(shell) {
    auto* combinations = new Combinations(shell.document(), this);
    connect(combinations, &Combinations::changed, &workspace,
            [=, &workspace] { workspace.setExtraTraces(QStringLiteral("design"), combinations->traces()); });

    auto* cursor = new FrequencyCursor(this);
    cursor->link(static_cast<LoudspeakerPanes*>(workspace.panes())->spectrum());
    m_measuring = shell.addPage(tr("&Measure"), Qt::Key_F5,
                                [=, this] { return m_measurePage = new MeasurePage(m_shell, *cursor); });
    connect(&shell, &Shell::deconvolutionRequested, this,
            [this](const QStringList& recordings, const QString& stimulus) {
                showMeasurePage();
                m_measurePage->openRecordings(recordings, stimulus);
            });
    shell.addPage(tr("&Polar Set"), Qt::Key_F6, [=, &shell] { return new PolarPage(shell, *cursor); });
    QAction* near =
        shell.addPage(tr("&Near Field"), Qt::Key_F7, [=, &shell] { return new NearFieldPage(shell, *cursor); });
    connect(&workspace, &LoudspeakerWorkspace::nearFieldPageRequested, near, &QAction::trigger);
    shell.addPage(tr("&Compare"), Qt::Key_F8, [=, &shell] { return new ComparePage(shell, *cursor, *combinations); });
    shell.addPage(tr("&Decay"), Qt::Key_F9, [=, &shell] { return new DecayPage(shell, *cursor); });

    shell.watch(m_example, tr("Simulating"));
    shell.addAction(Menu::Examples, tr("A Whole &Design, for the Tools Menu (Simulated)"), {}, [this, &shell] {
        const std::array names{tr("Two-way").toStdString(), tr("Cone and port").toStdString(),
                               tr("Woofer").toStdString(), tr("Tweeter").toStdString()};
        m_example.request([names](const Progress& progress) { return designExample(names, progress); },
                          [&shell](std::vector<Driver> drivers) {
                              shell.document().add(tr("Open an Example"), std::move(drivers), {},
                                                   Document::Origin::Example);
                          });
    });
}

void DesignTools::showMeasurePage() {
    m_measuring->trigger();
}

void DesignTools::showOpenedFile() {
    if (m_measuring->isChecked())
        m_shell.leavePage();
}

} // namespace rahmonic
