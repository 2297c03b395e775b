// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/tools/ComparePage.h"

#include "app/document/Document.h"
#include "app/tools/Combinations.h"
#include "core/project/Items.h"
#include "widgets/plot/ModelledTrace.h"
#include "widgets/plot/Plot.h"
#include "widgets/style/Icons.h"
#include "widgets/style/Text.h"

#include "widgets/form/SmoothingChoice.h"
#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QToolButton>

namespace rahmonic {

ComparePage::ComparePage(Shell& shell, FrequencyCursor& cursor, Combinations& combinations)
    : ToolPage(shell, cursor), m_combinations(combinations), m_driverList(new QListWidget),
      m_curveForm(new SettingsForm<CombinedCurve>(
          [this](const QString& name, const auto& change) { editCurve(name, change); })),
      m_driverForm(new SettingsForm<Driver>([this](const QString& name, const auto& change) {
          document().adjustDriver(document().currentDriver()->id, name, change);
      })),
      m_levels(overFrequency(new Plot(tr("Level")), {.label = tr("Level (dB)"), .fittedSpan = 50})),
      m_phases(overFrequency(new Plot(tr("Phase")), {tr("Phase (°)")})) {
    addPane(m_levels, 2);
    addPane(m_phases);
    m_phases->setHome(m_phases->xView(), Range{-190, 190});
    m_phases->fitToData();
    describeControl(m_driverList, tr("Drivers"),
                    tr("Tick the drivers to combine. The order of ticking counts for a difference."));
    m_driverList->setFixedHeight(8 * fontMetrics().height());
    addControls(curveForm());
    addControls(m_curveForm);
    addControls(m_driverList);
    addControls(driverForm());

    auto* last = new Form;
    m_export = last->addButton({tr("Export Curve…"), tr("Write the combined curve")});
    addControls(last);
    setMainExport(m_export);
    connect(m_export, &QPushButton::clicked, this, [this] {
        if (const auto& curves = document().project().combinedCurves; m_index < curves.size())
            exportCurve({.product = Product::Combination, .combination = curves[m_index]});
    });
    connect(m_driverList, &QListWidget::itemChanged, this, &ComparePage::takeTick);
    connect(m_driverList, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item != nullptr)
            document().setCurrent(item->data(Qt::UserRole).toLongLong());
    });
    connect(&combinations, &Combinations::changed, this, &ComparePage::showCombination);
}

QWidget* ComparePage::curveForm() {
    m_curveList = choiceBox({tr("Combined curve"), tr("The project's combined curves")}, {});
    m_curveList->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    auto* add = new QPushButton(iconOf(Icon::Add), tr("New"));
    describeControl(add, tr("New"), tr("Add the sum of the shown drivers"));
    QToolButton* remove = iconButton(Icon::Remove, tr("Remove this curve"));
    m_remove = remove;
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->addWidget(m_curveList, 1);
    layout->addWidget(add);
    layout->addWidget(remove);
    connect(add, &QPushButton::clicked, this, &ComparePage::addCurve);
    connect(remove, &QToolButton::clicked, this, [this] {
        document().edit(tr("Remove a Combined Curve"), [this](Project& project) {
            project.combinedCurves.erase(project.combinedCurves.begin() + static_cast<std::ptrdiff_t>(m_index));
        });
    });
    connect(m_curveList, &QComboBox::activated, this, [this](int index) {
        m_index = static_cast<std::size_t>(index);
        m_fitWanted = true;
        refresh();
    });

    m_name = new QLineEdit;
    describeControl(m_name, tr("Name"), tr("The curve's name, in the spectrum and in its file"));
    m_curveForm->addRow(tr("Name"), m_name);
    connect(m_name, &QLineEdit::editingFinished, this, [this] {
        editCurve(tr("Rename"), [name = m_name->text().toStdString()](CombinedCurve& curve) { curve.name = name; });
    });
    m_curveForm->choice({tr("Operation"), tr("Sum, difference and average work on sound pressure, so phase counts")},
                        &CombinedCurve::operation,
                        {tr("Sum"), tr("Difference"), tr("Difference in dB"), tr("Average"), tr("Power average")});
    return row;
}

QWidget* ComparePage::driverForm() {
    QLabel* heading = m_driverForm->addHeading({});
    heading->setWordWrap(false);
    heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_driverForm->onShow([=](const Driver& driver) { heading->setText(QString::fromStdString(driver.name)); });
    m_driverForm->number({tr("Offset"), tr("dB added to this driver")}, &Driver::offsetDb, {tr("dB"), 2, 0.5});
    m_driverForm->number({tr("Delay"), tr("ms added to this driver")}, &Driver::delayMs, {tr("ms"), 3, 0.01});
    m_driverForm->check({tr("Invert"), tr("Reverse this driver's polarity")}, &Driver::inverted);
    return m_driverForm;
}

void ComparePage::addCurve() {
    m_index = document().project().combinedCurves.size();
    m_fitWanted = true;
    document().edit(tr("Add a Combined Curve"), [this](Project& project) {
        CombinedCurve curve{tr("Curve %1").arg(m_index + 1).toStdString()};
        for (const SharedDriver& driver : project.drivers) {
            const Measurement* main = mainMeasurement(*driver);
            if (driver->visible && main != nullptr && main->role != Role::Impedance)
                curve.drivers.push_back(driver->id);
        }
        project.combinedCurves.push_back(std::move(curve));
    });
}

void ComparePage::editCurve(const QString& name, const std::function<void(CombinedCurve&)>& change) {
    m_fitWanted = true;
    document().edit(name, [&](Project& project) {
        if (m_index < project.combinedCurves.size())
            change(project.combinedCurves[m_index]);
    });
}

void ComparePage::takeTick(const QListWidgetItem* item) {
    const Id id = item->data(Qt::UserRole).toLongLong();
    const bool ticked = item->checkState() == Qt::Checked;
    editCurve(tr("Choose the Drivers"), [&, drivers = document().project().drivers](CombinedCurve& curve) {
        std::erase_if(curve.drivers, [&](Id part) { return part == id || !findById(drivers, part); });
        if (ticked)
            curve.drivers.push_back(id);
    });
}

/// A combined curve that is picked in the window's list comes up here.
void ComparePage::followSelection() {
    if (std::exchange(m_followedSelection, document().selection()) == document().selection())
        return;
    for (const Id id : m_followedSelection) {
        if (const std::optional<std::size_t> index = combinedCurveIndex(document().project(), id))
            m_fitWanted |= std::exchange(m_index, *index) != *index;
    }
}

void ComparePage::refresh() {
    followSelection();
    const std::vector<CombinedCurve>& curves = document().project().combinedCurves;
    m_index = std::min(m_index, std::max<std::size_t>(curves.size(), 1) - 1);
    m_curveList->clear();
    for (const CombinedCurve& curve : curves)
        m_curveList->addItem(QString::fromStdString(curve.name));
    m_curveList->setCurrentIndex(static_cast<int>(m_index));
    const CombinedCurve curve = curves.empty() ? CombinedCurve{} : curves[m_index];
    for (QWidget* control : std::array<QWidget*, 4>{m_curveList, m_remove, m_curveForm, m_driverList})
        control->setEnabled(!curves.empty());
    m_name->setText(QString::fromStdString(curve.name));
    m_curveForm->showSettings(curve);
    showDrivers(curve);
    showCombination();
}

void ComparePage::showDrivers(const CombinedCurve& curve) {
    const std::vector<SharedDriver>& drivers = document().project().drivers;
    const SharedDriver current = document().currentDriver();
    const QSignalBlocker blocker(m_driverList);
    while (m_driverList->count() > std::ssize(drivers))
        delete m_driverList->item(m_driverList->count() - 1);
    for (int row = 0; row < std::ssize(drivers); ++row) {
        const Driver& driver = *drivers[row];
        QListWidgetItem* item =
            row < m_driverList->count() ? m_driverList->item(row) : new QListWidgetItem(m_driverList);
        const auto place = std::ranges::find(curve.drivers, driver.id);
        const bool ticked = place != curve.drivers.end();
        const QString name = QString::fromStdString(driver.name);
        item->setText(ticked ? QStringLiteral("%1. %2").arg(QString::number(place - curve.drivers.begin() + 1), name)
                             : name);
        item->setCheckState(ticked ? Qt::Checked : Qt::Unchecked);
        item->setData(Qt::UserRole, static_cast<qlonglong>(driver.id));
        if (drivers[row] == current)
            m_driverList->setCurrentRow(row);
    }
    m_driverForm->setEnabled(current != nullptr);
    m_driverForm->showSettings(current ? *current : Driver{});
}

const Combination* ComparePage::chosen() const {
    return m_index < m_combinations.all().size() ? &m_combinations.all()[m_index] : nullptr;
}

void ComparePage::showCombination() {
    const Combination* combination = chosen();
    m_export->setEnabled(combination != nullptr && !combination->response.hz.empty());
    if (combination == nullptr) {
        m_levels->setScene({.notice = tr("New combines the curves of two or more open drivers.")});
        m_phases->setScene({});
        showFindings({});
        return;
    }
    PlotScene levels{.traces = combination->partLevels};
    PlotScene phases{.traces = combination->partPhases};
    std::set<int> fractions;
    for (const SharedDriver& driver : document().project().drivers) {
        if (std::ranges::count(combination->curve.drivers, driver->id) > 0)
            fractions.insert(driver->smoothing);
    }
    levels.caption = phases.caption = smoothingCaption(fractions);
    if (combination->curve.operation == CurveOperation::Ratio) // on another scale than its parts
        levels.traces.clear();
    const Response& response = combination->response;
    const QString name = QString::fromStdString(combination->curve.name);
    if (!response.hz.empty())
        addDashedBelow(levels.traces, {name, levelSeries(response), {Ink::Text, 2}}, combination->modelledBelowHz);
    if (!response.phaseDeg.empty())
        phases.traces.push_back(
            {.name = name, .series = phaseSeries(response), .pen = {Ink::Text, 1, 1, Qt::DashLine}});
    m_levels->setScene(std::move(levels));
    m_phases->setScene(std::move(phases));
    showFindings(combination->findings);
    const std::vector<CombinedCurve>& curves = document().project().combinedCurves;
    if (m_index < curves.size() && curves[m_index] == combination->curve && std::exchange(m_fitWanted, false))
        m_levels->fitHeight();
}

} // namespace rahmonic
