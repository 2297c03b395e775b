// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/tools/PolarPage.h"

#include "app/document/Document.h"
#include "app/messages/Wording.h"
#include "app/shell/Shell.h"
#include "app/tools/FrequencyCursor.h"
#include "core/export/Redo.h"
#include "core/loudspeaker/driver/DriverCode.h"
#include "core/project/SoundItem.h"
#include "widgets/files/FileChoice.h"
#include "widgets/panel/NoticeBar.h"
#include "widgets/style/Text.h"
#include "widgets/tools/AngleTable.h"
#include "widgets/tools/LevelMap.h"
#include "widgets/tools/PolarDiagram.h"

#include "core/io/Formats.h"
#include "core/project/Loading.h"
#include "widgets/form/SmoothingChoice.h"
#include <QBoxLayout>
#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>
#include <QSplitter>

namespace rahmonic {
namespace {

double highestLevelDb(const Orbit& orbit) {
    double highest = -HUGE_VAL;
    for (const std::vector<double>& levels : orbit.levelsDb)
        highest = std::max(highest, std::ranges::max(levels));
    return highest;
}

/// Fifty dB on the grid, as CTA-2034 asks, with the highest level near the top.
Range levelViewOf(const PlotScene& scene) {
    double highestDb = -HUGE_VAL;
    for (const Trace& trace : scene.traces) {
        if (const auto extremes = trace.series.extremes(0, trace.series.size()); extremes && !trace.onRightAxis)
            highestDb = std::max(highestDb, extremes->highest);
    }
    const double topDb = std::isfinite(highestDb) ? 5 * std::ceil((highestDb + 2) / 5) : 0;
    return {topDb - 50, topDb};
}

} // namespace

PolarPage::PolarPage(Shell& shell, FrequencyCursor& cursor)
    : ToolPage(shell, cursor), m_table(new AngleTable), m_map(new LevelMap(tr("Directivity"))),
      m_polar(new PolarDiagram), m_curves(new Plot(tr("Curves"))) {
    overFrequency(m_map, {tr("Angle (°)"), {-180, 180}});
    overFrequency(m_curves, {tr("Level (dB)")});
    // Connected before the exports, so that they find no old result after a cancelled job.
    const auto dropOldResult = [this] {
        if (m_resultIsOld) {
            m_result = {};
            showResult();
        }
    };
    connect(&m_analysis, &LatestJob::finished, this, dropOldResult);
    auto* upper = new QSplitter;
    upper->addWidget(m_map);
    upper->addWidget(m_polar);
    upper->setSizes({5400, 2600});
    upper->setChildrenCollapsible(false);
    addPane(upper);
    addPane(m_curves);
    m_choices.hz = cursor.hz().value_or(m_choices.hz);
    connect(&cursor, &FrequencyCursor::moved, this, &PolarPage::setFrequency);

    m_table->setFixedHeight(9 * fontMetrics().height());
    addControls(openingForm());
    addControls(m_table);
    addControls(viewForm());
    addControls(exportForm());
    connect(m_table, &AngleTable::directionEdited, this, [this](Id id, Plane plane, double angleDeg) {
        document().adjustDriver(m_driver->id, tr("Change an Angle"), [=](Driver& driver) {
            Measurement& measurement = *std::ranges::find(driver.measurements, id, &Measurement::id);
            measurement.plane = plane;
            measurement.angleDeg = angleDeg;
        });
    });
    shell.watch(m_opening, tr("Opening"));
    shell.watch(m_analysis, tr("Cleaning"));
    shell.watch(m_export, tr("Exporting"));
    m_export.setParent(this); // where closing looks for it
    m_export.markAsExport();
    showResult();
}

SettingsForm<PolarPage::Choices>* PolarPage::newForm() {
    return m_forms.emplace_back(new SettingsForm<Choices>([this](const QString& /*name*/, const auto& change) {
        const LowerCurves before = m_choices.curves;
        change(m_choices);
        m_curvesChosen |= m_choices.curves != before;
        showResult();
    }));
}

QWidget* PolarPage::openingForm() {
    auto* folder = new QPushButton(tr("Open Folder…"));
    auto* files = new QPushButton(tr("Open Files…"));
    describeControl(folder, tr("Open Folder"),
                    tr("Open every measurement in a folder. Names such as \"woofer hor 30\" give the angles."));
    describeControl(files, tr("Open Files"), tr("Open several measurements, or one file with many columns"));
    connect(folder, &QPushButton::clicked, this, [this] {
        if (const QString path = chooseFolder(this, tr("Open a Polar Set")); !path.isEmpty())
            openSets({toPath(path)});
    });
    connect(files, &QPushButton::clicked, this, [this] {
        std::vector<std::filesystem::path> paths;
        std::ranges::transform(chooseFilesToOpen(this, tr("Open a Polar Set"), {}, true), std::back_inserter(paths),
                               toPath);
        if (!paths.empty())
            openSets(std::move(paths));
    });
    return sideBySide({folder, files});
}

QWidget* PolarPage::viewForm() {
    SettingsForm<Choices>& form = *newForm();
    form.addHeading(tr("View"));
    form.choice({tr("Plane"), tr("The plane of the map")}, &Choices::plane, {tr("Horizontal"), tr("Vertical")});
    form.check({tr("Normalised to on-axis"), tr("Show each angle's level minus that on the axis")},
               &Choices::normalised);
    form.number({tr("Range"), tr("How many dB the map and the polar plot span")}, &Choices::depthDb, {tr("dB"), 0, 5});
    form.choice({tr("Contours"), tr("Lines of equal level on the map")}, &Choices::contours,
                {tr("None"), tr("Every 3 dB"), tr("Every 6 dB")});
    form.number({tr("Polar plot at"), tr("In Hz. It follows the cursor in every spectrum.")}, &Choices::hz,
                {tr("Hz"), 0, 100});
    form.choice({tr("Curves"), tr("What the lower pane shows. CTA-2034 needs both planes.")}, &Choices::curves,
                {tr("CTA-2034"), tr("Each angle"), tr("Beamwidth")});
    QComboBox* bounces = form.choice(
        {tr("Reflections"), tr("The standard counts five bounces equally; Klippel's export counts 26 angles equally")},
        &Choices::bounces, {tr("As the standard"), tr("As Klippel")});
    form.visibleWhen(bounces, [](const Choices& choices) { return choices.curves == LowerCurves::Cta2034; });
    return &form;
}

QWidget* PolarPage::exportForm() {
    SettingsForm<Choices>& form = *newForm();
    form.addHeading(tr("Export"));
    form.choice({tr("Format"), tr("The kind of file. Crossover simulators read FRD.")}, &Choices::format,
                formatNames(writtenFormats()));
    form.check({tr("All shown drivers"), tr("Export every driver that is ticked in the list, not only this one")},
               &Choices::allDrivers);
    form.check({tr("Only the trusted range"), tr("Leaves out the rows outside the range that can be trusted.")},
               &Choices::trustedOnly);
    QPushButton* set =
        form.addButton({tr("Export Set…"), tr("Write a file for each angle, such as \"NAME hor 30.frd\"")});
    auto* map = new QPushButton(tr("Map…"));
    auto* cta = new QPushButton(tr("CTA-2034…"));
    auto* beam = new QPushButton(tr("Beamwidth and DI…"));
    describeControl(beam, tr("Export Beamwidth"), tr("Write the −6 dB beamwidth and the directivity index as a table"));
    describeControl(map, tr("Export Map"), tr("Write the map as a table, with a column for each angle"));
    describeControl(cta, tr("Export CTA-2034"), tr("Write the CTA-2034 curves as a table"));
    form.addRow({}, sideBySide({map, cta}));
    form.addRow({}, beam);
    setMainExport(set);
    form.onShow([=, this](const Choices&) {
        set->setEnabled(m_driver != nullptr);
        map->setEnabled(m_result.set.has_value());
        beam->setEnabled(m_result.set.has_value());
        cta->setEnabled(m_result.set && !m_shown->vertical.anglesDeg.empty());
    });
    connect(set, &QPushButton::clicked, this, [this] {
        if (const QString path = chooseFolder(this, tr("Export the Set into a Folder")); !path.isEmpty())
            exportTo(toPath(path));
    });
    exportOnClick(map, m_analysis, [this] {
        exportTable(directivityTable(*m_shown), m_driver->name + " map",
                    {.item = m_driver->id, .product = Product::DirectivityMap, .normalised = m_choices.normalised});
    });
    exportOnClick(beam, m_analysis, [this] { exportBeamwidth(); });
    exportOnClick(cta, m_analysis, [this] {
        const Cta2034 curves = cta2034Of(m_result.set->directivity, m_choices.bounces);
        if (curves.onAxis.empty())
            showErrors(curves.warnings);
        else
            exportTable(cta2034Table(curves), m_driver->name + " CTA-2034",
                        {.item = m_driver->id, .product = Product::Cta2034, .bounces = m_choices.bounces});
    });
    return &form;
}

void PolarPage::openSets(std::vector<std::filesystem::path> paths) {
    readResponses(m_opening, std::move(paths), [this](Loaded loaded) { addSets(std::move(loaded)); });
}

void PolarPage::addSets(Loaded loaded) {
    constexpr double guessedStepDeg = 10;
    std::vector<PolarGroup> groups = polarGroupsOf(loaded.drivers, loaded.warnings);
    const bool anyAngles = std::ranges::any_of(groups, &PolarGroup::hasAngles);
    std::ranges::stable_partition(groups, &PolarGroup::hasAngles);
    std::vector<Driver> drivers;
    for (PolarGroup& group : groups) {
        if (anyAngles && !group.hasAngles) // most likely a near field, or another driver
            loaded.warnings.push_back({DriverCode::NoAngleInName, {}, group.driver.name});
        if (anyAngles || drivers.empty()) {
            drivers.push_back(std::move(group.driver));
            continue;
        }
        std::vector<Measurement>& members = drivers.front().measurements;
        const double angleDeg = wrapDegrees(guessedStepDeg * static_cast<double>(members.size()));
        members.emplace_back(group.driver.measurements.front()).angleDeg = angleDeg;
    }
    if (!anyAngles && groups.size() > 1)
        loaded.warnings.push_back({DriverCode::AnglesGuessed});
    if (!drivers.empty())
        document().addLoaded(tr("Open a Polar Set"), std::move(drivers), {});
    shell().showWarnings(loaded.warnings);
    showErrors(loaded.errors);
}

void PolarPage::refresh() {
    const SharedDriver before = std::exchange(m_driver, document().currentDriver());
    if (before == m_driver && (!m_resultIsOld || m_analysis.busy()))
        return;
    setSubject(m_driver ? m_driver->name : "");
    m_table->showMeasurements(m_driver ? m_driver->measurements : std::vector<Measurement>());
    m_resultIsOld = m_table->rowCount() >= 2;
    if (!m_resultIsOld || !before || before->id != m_driver->id) {
        m_analysis.cancel();
        m_result = {};
        showResult();
    }
    if (!m_resultIsOld)
        return;
    const auto work = [driver = m_driver, results = document().results()](const Progress& progress) {
        Outcome result;
        try {
            const PolarGroup group{*driver, true};
            const ResultSet set = results->ofSet(*driver, {}, progress).value_or(ResultSet{});
            result.findings = set.errors;
            std::ranges::copy(timingWarnings({&group, 1}), std::back_inserter(result.findings));
            std::ranges::copy(set.warnings, std::back_inserter(result.findings));
            const Directivity directivity = directivityOf(set, {});
            result.set = {directivity, directivityIndexOf(directivity), measuredFromHz(*driver, set, *results)};
        } catch (...) {
            result.findings.push_back(currentError());
        }
        return result;
    };
    m_analysis.request(work, [this, driver = m_driver](Outcome result) {
        m_resultIsOld = driver != m_driver;
        m_result = std::move(result);
        showResult();
    });
    if (!m_result.set)
        showResult();
}

void PolarPage::showResult() {
    const Directivity absolute = m_result.set ? m_result.set->directivity : Directivity{};
    m_shown = std::make_shared<const Directivity>(m_choices.normalised ? normalised(absolute) : absolute);
    if (const Plane other = m_choices.plane == Plane::Vertical ? Plane::Horizontal : Plane::Vertical;
        m_shown->orbit(m_choices.plane).anglesDeg.empty() && !m_shown->orbit(other).anglesDeg.empty())
        m_choices.plane = other;
    std::vector<Message> findings = m_result.findings;
    if (m_shown->orbit(m_choices.plane).anglesDeg.empty()) {
        m_map->showNotice(m_analysis.busy() ? tr("Analysing…") : tr("Open a folder with one file for each angle."));
        m_map->setYView({-180, 180});
        m_curves->setScene({});
    } else {
        const QString caption = QStringLiteral("%1. %2").arg(QString::fromStdString(m_driver->name),
                                                             smoothingCaption({m_driver->smoothing}));
        const PolarScenes scenes(*m_result.set, m_shown, m_choices.plane, m_choices.normalised, caption);
        showMap(scenes);
        showCurves(scenes, findings);
    }
    showFindings(findings);
    setFrequency(m_choices.hz);
}

void PolarPage::showMap(const PolarScenes& scenes) {
    const double topDb = m_choices.normalised ? 3 : std::ceil(highestLevelDb(m_shown->orbit(m_choices.plane)));
    const double stepDb = 3 * static_cast<double>(m_choices.contours);
    m_map->showLevels(scenes.map({topDb - m_choices.depthDb, topDb}, stepDb), scenes.beamEdges());
}

void PolarPage::showCurves(const PolarScenes& scenes, std::vector<Message>& findings) {
    const Cta2034 cta = cta2034Of(m_result.set->directivity, m_choices.bounces);
    if (!m_curvesChosen)
        m_choices.curves = cta.onAxis.empty() ? LowerCurves::Angles : LowerCurves::Cta2034;
    const bool wantsCta = m_choices.curves == LowerCurves::Cta2034;
    if (wantsCta)
        std::ranges::copy(cta.warnings, std::back_inserter(findings));
    if (!wantsCta || cta.soundPowerIndex.empty())
        std::ranges::copy(m_result.set->index.warnings, std::back_inserter(findings));

    const bool showsBeam = m_choices.curves == LowerCurves::Beamwidth;
    const bool showsCta = wantsCta && !cta.onAxis.empty();
    PlotScene scene = showsBeam ? scenes.beamwidths() : showsCta ? scenes.cta2034(cta) : scenes.angles();
    m_curves->setTitle(showsBeam ? tr("−6 dB Beamwidth") : showsCta ? tr("CTA-2034 (Spinorama)") : tr("Angles"));
    m_curves->setAxes(frequencyAxis(), {showsBeam ? tr("Beamwidth (°)") : tr("Level (dB)")});
    const Range view = showsBeam ? Range{0, 405} : levelViewOf(scene);
    scene.rightAxis = PolarScenes::indexAxis(view);
    if (showsBeam) // 45° of the grid are 2.5 dB
        scene.rightAxis->view = {-5, 17.5};
    m_curves->setHome(Range{20, 20000}, view);
    m_curves->setScene(std::move(scene));
    m_curves->fitHeight();
}

void PolarPage::exportBeamwidth() {
    try {
        const PolarAnalysis& set = *m_result.set;
        exportTable(beamwidthTable(set.directivity, set.index, set.measuredFromHz), m_driver->name + " beamwidth",
                    {.item = m_driver->id, .product = Product::Beamwidth});
    } catch (const Error& error) {
        shell().showError(error.message());
    }
}

void PolarPage::setFrequency(double hz) {
    m_choices.hz = m_shown->hz.empty() ? hz : std::clamp(hz, m_shown->hz.front(), m_shown->hz.back());
    const auto lobeOf = [&](const QString& name, Plane plane) {
        return PolarDiagram::Lobe{name, m_shown->orbit(plane).anglesDeg, polarLevelsDb(*m_shown, plane, m_choices.hz)};
    };
    m_polar->setLobes(m_choices.hz,
                      {lobeOf(tr("Horizontal"), Plane::Horizontal), lobeOf(tr("Vertical"), Plane::Vertical)},
                      m_choices.depthDb, !m_result.set || m_choices.hz >= m_result.set->measuredFromHz.value_or(0));
    m_map->setOverlay(QStringLiteral("polar"),
                      {m_shown->hz.empty() ? std::vector<Guide>() : std::vector<Guide>{{m_choices.hz}}});
    for (SettingsForm<Choices>* form : m_forms)
        form->showSettings(m_choices);
}

std::vector<PolarGroup> PolarPage::groupsToExport() const {
    std::vector<PolarGroup> groups;
    for (const SharedDriver& driver : document().project().drivers) {
        if (driver->id == m_driver->id || (m_choices.allDrivers && driver->visible))
            groups.push_back({*driver, true});
    }
    return groups;
}

bool PolarPage::confirms(const QString& question) {
    QMessageBox box(QMessageBox::Question, tr("Export Set"), question, QMessageBox::Yes | QMessageBox::No, this);
    box.setTextFormat(Qt::PlainText);
    return box.exec() == QMessageBox::Yes;
}

void PolarPage::exportTo(const std::filesystem::path& folder) {
    if (!m_driver || m_export.busy())
        return;
    const std::vector<PolarGroup> groups = groupsToExport();
    const BatchSettings settings{.folder = folder,
                                 .extension = std::string(writtenFormats().at(m_choices.format)->extensions.front()),
                                 .output = {.trustedOnly = m_choices.trustedOnly},
                                 .otherInputs = sourceFiles(document().project())};

    std::ptrdiff_t replaced = 0;
    for (const PolarGroup& group : groups) {
        replaced += std::ranges::count_if(group.driver.measurements, [&](const Measurement& measurement) {
            return isSetMember(measurement) && QFileInfo::exists(toQString(outputPathOf(group, measurement, settings)));
        });
    }
    if (replaced > 0 &&
        !confirms(tr("Files of these names are in the folder already: %1. Replace them?").arg(replaced)))
        return;

    shell().notices().clear();
    const auto check = [groups, settings, results = document().results()](const Progress& progress) {
        return firstAliasingWarning(groups, settings, *results, progress);
    };
    m_export.request(
        check, [this, groups, settings, results = document().results()](const std::optional<Message>& aliasing) {
            if (results != document().results()) // another project is open by now
                return;
            if (!aliasing || confirms(describe(*aliasing) + QStringLiteral("\n\n") + tr("Export all the same?")))
                writeSets(groups, settings);
        });
}

void PolarPage::writeSets(const std::vector<PolarGroup>& groups, const BatchSettings& settings) {
    const auto work = [groups, settings, results = document().results()](const Progress& progress) {
        return exportSets(groups, settings, *results, progress);
    };
    m_export.request(
        work, [this, folder = settings.folder, remember = document().exportRecorder()](const BatchReport& report) {
            std::ranges::for_each(report.written, remember);
            shell().showWarnings(report.warnings);
            showErrors(report.errors);
            QStringList timeZeros;
            for (const double ms : report.timeZerosMs)
                timeZeros << numberText(ms, 3);
            QString status =
                tr("Files written into %1: %2.").arg(toQString(folder), QString::number(report.written.size()));
            if (!timeZeros.isEmpty())
                status += u' ' + tr("Time zero: %1 ms.").arg(timeZeros.join(QStringLiteral("; ")));
            shell().showStatus(status);
        });
}

} // namespace rahmonic
