// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/tools/NearFieldPage.h"

#include "app/document/Document.h"
#include "app/messages/Wording.h"
#include "app/shell/Shell.h"
#include "core/loudspeaker/driver/Combination.h"
#include "core/loudspeaker/driver/DriverCode.h"
#include "core/project/Loading.h"
#include "widgets/files/FileChoice.h"
#include "widgets/plot/Plot.h"
#include "widgets/style/Text.h"

#include "core/loudspeaker/driver/ModelledBass.h"
#include "core/loudspeaker/driver/Results.h"
#include "widgets/form/SmoothingChoice.h"
#include "widgets/plot/ModelledTrace.h"
#include <QInputDialog>
#include <QPushButton>

namespace rahmonic {

NearFieldPage::NearFieldPage(Shell& shell, FrequencyCursor& cursor)
    : ToolPage(shell, cursor), m_diameters(new Form),
      m_levels(overFrequency(new Plot(tr("Near and Far Field")), {.label = tr("Level (dB)"), .fittedSpan = 45})),
      m_difference(overFrequency(new Plot(tr("Check: Far Field Minus Near Field")), {tr("Difference (dB)")})) {
    constexpr Range bassHz{15, 3000};
    addPane(m_levels, 2);
    addPane(m_difference);
    m_levels->setHome(bassHz);
    m_difference->setHome(bassHz, Range{-7, 7});
    m_difference->fitToData();
    connect(m_levels, &Plot::handleMoved, this, [this](const Handle& span) {
        moveSplice({span.x, span.x + span.width});
    });
    addControls(sourcesForm());
    addControls(spliceForm());
    shell.watch(m_reading, tr("Opening"));
    connect(&document(), &Document::replaced, &m_reading, &LatestJob::cancel); // ids start again
}

SettingsForm<Driver>* NearFieldPage::newForm() {
    return m_forms.emplace_back(new SettingsForm<Driver>(
        [this](const QString& name, const auto& change) { document().adjustDriver(m_driver->id, name, change); }));
}

QWidget* NearFieldPage::sourcesForm() {
    SettingsForm<Driver>& form = *newForm();
    form.addHeading(tr("1  Cones and Ports"));
    form.addRow({}, m_diameters);
    const auto addOpener = [&](const Caption& caption, Role role) {
        connect(form.addButton(caption), &QPushButton::clicked, this, [=, this] {
            for (const QString& path : chooseFilesToOpen(this, tr("Open a Near Field"), {}, false))
                addNearField(toPath(path), role);
        });
    };
    addOpener({tr("Add Cone…"), tr("Open a measurement made a few mm from a cone")}, Role::NearCone);
    addOpener({tr("Add Port…"), tr("Open a measurement made at the mouth of a port, or at a passive radiator")},
              Role::NearPort);

    form.addHeading(tr("2  Baffle"));
    QCheckBox* step =
        form.addCheck({tr("Apply the baffle step"), tr("Without it, the near field stands for an infinite baffle")});
    form.onShow([=](const Driver& driver) { step->setChecked(driver.baffle.has_value()); });
    connect(step, &QCheckBox::clicked, this, [&form](bool on) {
        form.edit(tr("Baffle"), [on](Driver& driver) { driver.baffle = on ? std::optional(Baffle{}) : std::nullopt; });
    });
    const auto addSide = [&](const Caption& caption, double Baffle::*side) {
        NumberField* field = form.addNumber(caption, Baffle::sideRangeMm, {tr("mm"), 0, 10});
        form.onShow([=](const Driver& driver) {
            field->setValue(driver.baffle.value_or(Baffle{}).*side);
            field->setEnabled(driver.baffle.has_value());
        });
        connect(field, &NumberField::edited, this, [=, &form](double mm) {
            form.edit(caption.name,
                      [=](Driver& driver) { driver.baffle.emplace(driver.baffle.value_or(Baffle{})).*side = mm; });
        });
    };
    addSide({tr("Width"), tr("The baffle's width in mm")}, &Baffle::widthMm);
    addSide({tr("Height"), tr("The baffle's height in mm")}, &Baffle::heightMm);
    return &form;
}

QWidget* NearFieldPage::spliceForm() {
    SettingsForm<Driver>& form = *newForm();
    form.addHeading(tr("3  Splice"));
    const NumberFormat hertz{tr("Hz"), 0, 10};
    NumberField* from = form.number(
        {tr("From"), tr("Below this many Hz, the near field alone")},
        [](auto& driver) -> auto& { return driver.splice.fromHz; }, hertz);
    NumberField* to = form.number(
        {tr("To"), tr("Above this many Hz, the far field alone")},
        [](auto& driver) -> auto& { return driver.splice.toHz; }, hertz);
    NumberField* level = form.number({tr("Level"), tr("dB added to the near field")},
                                     [](auto& driver) -> auto& { return driver.splice.levelDb; }, {tr("dB"), 2, 0.1});
    NumberField* delay = form.number({tr("Delay"), tr("ms added to the near field")},
                                     [](auto& driver) -> auto& { return driver.splice.delayMs; }, {tr("ms"), 3, 0.01});
    form.check({tr("Use in polar sets and sums"), tr("Give every exported angle, and every combined curve, this bass")},
               [](auto& driver) -> auto& { return driver.splice.exported; });
    QPushButton* exporting = form.addButton({tr("Export Merged Curve…"), tr("Write the merged curve, with its phase")});
    setMainExport(exporting);
    exportOnClick(exporting, m_preparing,
                  [this] { exportCurve({.item = m_input->far.measurement.id, .product = Product::Spliced}); });
    form.onShow([=, this](const Driver&) {
        const auto found = [this](auto get) {
            return m_merge ? std::optional<double>(std::invoke(get, *m_merge)) : std::nullopt;
        };
        from->setAutomaticValue(found([](const Merge& merged) { return merged.crossoverHz.lowest; }));
        to->setAutomaticValue(found([](const Merge& merged) { return merged.crossoverHz.highest; }));
        level->setAutomaticValue(found(&Merge::levelDb));
        delay->setAutomaticValue(found(&Merge::delayMs));
        exporting->setEnabled(m_merge.has_value());
    });
    return &form;
}

void NearFieldPage::addNearField(const std::filesystem::path& file, Role role) {
    readResponses(m_reading, {file}, [this, role, id = m_driver->id](const Loaded& loaded) {
        shell().showWarnings(loaded.warnings);
        showErrors(loaded.errors);
        QStringList names;
        for (const Driver& single : loaded.drivers)
            names << QStringLiteral("%1. %2").arg(names.size() + 1).arg(QString::fromStdString(single.name));
        bool chosen = !names.empty();
        QString name = names.value(0);
        if (names.size() > 1)
            name =
                QInputDialog::getItem(this, tr("Open a Near Field"),
                                      tr("The file holds several measurements. Which one?"), names, 0, false, &chosen);
        if (!chosen)
            return;
        if (!findById(document().project().drivers, id))
            return shell().showError({DriverCode::NoFarField}); // it was closed while the file was read
        document().edit(tr("Add a Near Field"), [&](Project& project) {
            Measurement near = loaded.drivers.at(names.indexOf(name)).measurements.front();
            near.id = project.takeId();
            near.role = role;
            changeById(project.drivers, id, [&](Driver& driver) { driver.measurements.push_back(near); });
        });
    });
}

void NearFieldPage::rebuildDiameters() {
    std::vector<Measurement> near = m_driver ? m_driver->measurements : std::vector<Measurement>();
    std::erase_if(near, [](const Measurement& measurement) { return !isNearField(measurement); });
    if (!std::ranges::equal(near, m_diameterFields, {}, &Measurement::id,
                            [](const auto& field) { return field.first; })) {
        for (const auto& field : std::exchange(m_diameterFields, {}))
            m_diameters->removeRow(field.second);
        for (const Measurement& measurement : near) {
            const Caption caption{measurement.role == Role::NearCone ? tr("Cone diameter") : tr("Port diameter"),
                                  plainToolTip(tr("Of %1, in mm: the diameter of a circle with the radiating area")
                                                   .arg(QString::fromStdString(measurement.name)))};
            NumberField* field = m_diameters->addNumber(caption, Measurement::diameterRangeMm, {tr("mm"), 0});
            const auto assign = [this, id = measurement.id](std::optional<double> mm) {
                document().adjustDriver(m_driver->id, tr("Diameter"), [=](Driver& driver) {
                    std::ranges::find(driver.measurements, id, &Measurement::id)->diameterMm = mm;
                });
            };
            connect(field, &NumberField::edited, this, assign);
            connect(field, &NumberField::resetRequested, this, [=] { assign(std::nullopt); });
            m_diameterFields.emplace_back(measurement.id, field);
        }
    }
    for (std::size_t i = 0; i < near.size(); ++i)
        m_diameterFields[i].second->setOptionalValue(near[i].diameterMm);
}

void NearFieldPage::moveSplice(Range hz) {
    constexpr double narrowest = 1.1;
    constexpr Range allowed = SpliceSettings::crossoverRangeHz;
    const double fromHz = std::round(std::clamp(hz.lowest, allowed.lowest, allowed.highest / narrowest));
    const double toHz = std::round(allowed.clamp(std::max(hz.highest, narrowest * fromHz)));
    document().adjustDriver(m_driver->id, tr("Move the Splice Range"), [=](Driver& driver) {
        driver.splice.fromHz = fromHz;
        driver.splice.toHz = toHz;
    });
}

void NearFieldPage::refresh() {
    const SharedDriver before = std::exchange(m_driver, document().currentDriver());
    setSubject(m_driver ? m_driver->name : "");
    rebuildDiameters();
    for (QWidget* form : m_forms)
        form->setEnabled(m_driver != nullptr);
    if (m_diameterFields.empty()) {
        m_preparing.cancel();
        showProblem(m_driver ? tr("Add the near field of the cone, and of the port if there is one.")
                             : tr("Open or measure a far field first."));
        return;
    }
    if (!before || before->id != m_driver->id) {
        m_preparing.cancel();
        showProblem({});
    }
    const auto work = [driver = m_driver,
                       results = document().results()](const Progress&) -> std::variant<MergeInput, Message> {
        try {
            return results->mergeInputOf(*driver);
        } catch (...) {
            return currentError();
        }
    };
    m_preparing.request(work, [this](std::variant<MergeInput, Message> outcome) {
        if (const auto* problem = std::get_if<Message>(&outcome))
            return showProblem(describe(*problem));
        const bool first = m_input == nullptr;
        m_input = std::make_shared<const MergeInput>(std::get<MergeInput>(std::move(outcome)));
        showMerge();
        if (first)
            m_levels->fitHeight();
    });
    showMerge();
}

void NearFieldPage::showProblem(const QString& text) {
    m_input = nullptr;
    m_levels->setScene({.notice = text});
    m_difference->setScene({});
    showFindings({});
    showMerge();
}

void NearFieldPage::showMerge() {
    m_merge.reset();
    try {
        if (m_input) {
            m_merge = merge(*m_input, m_driver->splice);
            showCurves(*m_merge);
            showFindings(m_merge->warnings);
        }
    } catch (const Error& error) {
        m_levels->setScene({.notice = describe(error.message())});
        m_difference->setScene({});
        showFindings({});
    }
    for (SettingsForm<Driver>* form : m_forms)
        form->showSettings(m_driver ? *m_driver : Driver{});
}

void NearFieldPage::showCurves(const Merge& merged) {
    const Result& far = m_input->far;
    const Fit* fit = far.cleaned ? far.cleaned->fit.get() : nullptr;
    const auto shown = [&](const Response& response) { return adjusted(response, far.adjustment); };
    const Range range = merged.crossoverHz;
    PlotScene levels{
        .handles = {
            {.kind = HandleKind::Span, .x = range.lowest, .width = range.width(), .label = tr("Splice range")}}};
    PlotScene check{.shades = {{range, {}, Ink::Lifter}}, .guides = {{0, {}, {Ink::Faint, 1}, Qt::Horizontal}}};
    if (m_input->limitHz) {
        levels.guides.push_back({*m_input->limitHz,
                                 tr("Near field holds to %1").arg(frequencyText(*m_input->limitHz)),
                                 {Ink::Stop, 1.5, 1, Qt::DashLine}});
    }
    for (std::size_t i = 0; m_input->parts.size() > 1 && i < m_input->parts.size(); ++i) {
        const Response part = shown(adjusted(m_input->parts[i], {.offsetDb = merged.levelDb}));
        levels.traces.push_back({.name = QString::fromStdString(m_input->partNames[i]),
                                 .series = levelSeries(part),
                                 .pen = {curveInk(3 + static_cast<int>(i)), 1, 0.8, Qt::DotLine},
                                 .fitted = false});
    }
    const Response farField = shown(m_input->farField);
    const Response difference =
        restricted(combined(CurveOperation::Ratio, std::array{m_input->farField, merged.nearField}),
                   {0, std::max(range.highest, m_input->limitHz.value_or(2 * range.highest))});
    if (fit != nullptr) {
        const TrustBand& band = fit->band;
        BandEdges edges = bandAround(farField, band);
        levels.ribbons.push_back({tr("95 % uncertainty of the fit"),
                                  {farField.hz, std::move(edges.lowDb)},
                                  {farField.hz, std::move(edges.highDb)},
                                  curveInk(0)});
        // The truth lies between low and high above the fit, so the fit between -high and -low above the truth.
        const auto negated = [&](std::vector<double> db) {
            std::ranges::transform(db, db.begin(), std::negate());
            return Series(band.hz, std::move(db));
        };
        check.ribbons.push_back(
            {tr("95 % uncertainty of the fit"), negated(band.highDb), negated(band.lowDb), curveInk(0)});
    }
    levels.traces.push_back({.name = tr("Near field"),
                             .series = levelSeries(shown(merged.nearField)),
                             .pen = {curveInk(2), 1},
                             .fitted = false});
    addDashedBelow(
        levels.traces,
        {fit != nullptr ? tr("Fit without the near field") : tr("Far field"), levelSeries(farField), {curveInk(0)}},
        modelledBelowHz(far));
    levels.caption = smoothingCaption({0});
    levels.traces.push_back({tr("Merged"), levelSeries(shown(merged.merged)), {curveInk(1), 2}});
    check.traces.push_back(
        {.name = tr("Far field minus near field"), .series = levelSeries(difference), .pen = {Ink::Text}});
    m_levels->setScene(std::move(levels));
    m_difference->setScene(std::move(check));
}

} // namespace rahmonic
