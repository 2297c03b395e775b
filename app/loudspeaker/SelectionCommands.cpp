// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/loudspeaker/SelectionCommands.h"

#include "app/document/Document.h"
#include "app/files/MeasurementExport.h"
#include "app/files/Opener.h"
#include "app/shell/Shell.h"
#include "core/export/SeveralExports.h"
#include "core/export/Variants.h"
#include "core/project/Items.h"
#include "core/project/SoundItem.h"
#include "widgets/loudspeaker/SelectionInspector.h"
#include "widgets/panel/NoticeBar.h"
#include "widgets/style/Text.h"

#include <QAction>
#include <QInputDialog>

namespace rahmonic {
namespace {

/// Under names that neither the project nor another of them has.
void addVariants(Document& document, const QString& step, std::vector<Driver> variants) {
    std::vector<SharedDriver> named = document.project().drivers;
    for (Driver& variant : variants) {
        variant.name = unusedDriverName(named, variant.name);
        named.push_back(std::make_shared<const Driver>(variant));
    }
    document.add(step, std::move(variants), {});
}

} // namespace

SelectionCommands::SelectionCommands(Shell& shell, SelectionInspector& inspector, QObject* parent)
    : QObject(parent), m_shell(shell), m_document(shell.document()), m_inspector(inspector) {
    shell.addSeparator(Menu::Edit);
    m_note = shell.addAction(Menu::Edit, tr("&Note…"), {}, [this] { editNote(); });
    m_duplicate = shell.addAction(Menu::Edit, tr("&Duplicate"), Qt::CTRL | Qt::Key_D, [this] { duplicate(); });
    m_freeze =
        shell.addAction(Menu::Edit, tr("Free&ze the Curve"), Qt::CTRL | Qt::SHIFT | Qt::Key_D, [this] { freeze(); });
    shell.watch(m_aligning, tr("Aligning"));
    shell.watch(m_freezing, tr("Freezing"));
    connect(&m_document, &Document::changed, this, &SelectionCommands::showSelection);
    connect(&m_document, &Document::replaced, &m_aligning, &LatestJob::cancel);
    connect(&m_document, &Document::replaced, &m_freezing, &LatestJob::cancel);

    using Inspector = SelectionInspector;
    connect(&inspector, &Inspector::smoothingChosen, this,
            [this](int fraction) { change(tr("Smoothing"), [=](Driver& driver) { driver.smoothing = fraction; }); });
    connect(&inspector, &Inspector::levelAlignmentRequested, this, [this](const LevelAlignment& alignment) {
        align(tr("Align Levels"), &Driver::offsetDb,
              [alignment, shown = m_document.selection()](auto all, const Driver& reference, Results& results) {
                  return alignedOffsetsDb(all, reference, alignment, results, shown);
              });
    });
    connect(&inspector, &Inspector::arrivalAlignmentRequested, this, [this] {
        align(tr("Align Arrivals"), &Driver::delayMs,
              [shown = m_document.selection()](auto all, const Driver& reference, Results& results) {
                  return alignedDelaysMs(all, reference, results, shown);
              });
    });
    connect(&inspector, &Inspector::offsetRequested, this, &SelectionCommands::addOffset);
    connect(&inspector, &Inspector::resetRequested, this, [this] {
        change(tr("Reset Offsets and Delays"), [](Driver& driver) { driver.offsetDb = driver.delayMs = 0; });
    });
    connect(&inspector, &Inspector::calibrationRequested, this, &SelectionCommands::chooseCalibration);
    connect(&inspector, &Inspector::calibrationRemovalRequested, this,
            [this] { change(tr("Remove the Calibration"), [](Driver& driver) { driver.calibration.reset(); }); });
    connect(&inspector, &Inspector::exportRequested, this, &SelectionCommands::exportSelected);
    connect(&inspector, &Inspector::closingRequested, this, [this] { m_document.remove(m_document.selection()); });
    showSelection();
}

std::vector<SharedDriver> SelectionCommands::drivers() const {
    return driversHolding(m_document.project(), m_document.selection());
}

void SelectionCommands::showSelection() {
    const std::vector<Id>& ids = m_document.selection();
    const std::vector<SharedDriver> selected = drivers();
    const SharedDriver current = m_document.currentDriver();
    m_inspector.showSelection(ids.size(), selected, current ? QString::fromStdString(current->name) : QString());
    m_note->setEnabled(ids.size() == 1 && !selected.empty());
    m_duplicate->setEnabled(!selected.empty());
    m_freeze->setEnabled(!recordsOf(m_document.project(), ids).empty());
}

void SelectionCommands::change(const QString& name, const std::function<void(Driver&)>& change) {
    m_document.edit(name, [&](Project& project) { changeDrivers(project, m_document.selection(), change); });
}

void SelectionCommands::addOffset(double addedDb) {
    for (const SharedDriver& driver : drivers()) {
        if (!Driver::offsetRangeDb.contains(driver->offsetDb +
                                            addedDb)) { // to cut one short would part it from the rest
            m_shell.notices().add(
                NoticeBar::Kind::Error,
                tr("Nothing was changed, since the offset of %1 would exceed ±%2 dB.")
                    .arg(QString::fromStdString(driver->name), numberText(Driver::offsetRangeDb.highest, 0)));
            return;
        }
    }
    change(tr("Offset"), [=](Driver& driver) { driver.offsetDb += addedDb; });
}

void SelectionCommands::align(const QString& name, double Driver::*setting, Aligning work) {
    m_shell.notices().clear();
    for (const SharedDriver& driver : drivers()) {
        const auto isSelected = [&](const Measurement& one) {
            return std::ranges::count(m_document.selection(), one.id) > 0;
        };
        if (std::ranges::count_if(driver->measurements, isSelected) > 1)
            m_shell.notices().add(NoticeBar::Kind::Warning,
                                  tr("The measurements of %1 move together, so only the first is aligned.")
                                      .arg(QString::fromStdString(driver->name)));
    }
    m_aligning.request(
        [work = std::move(work), all = drivers(), reference = m_document.currentDriver(),
         results = m_document.results()](const Progress& /*progress*/) { return work(all, *reference, *results); },
        [=, this](const Aligned& aligned) {
            m_document.edit(name, [&](Project& project) {
                for (const auto& entry : aligned.values)
                    changeById(project.drivers, entry.first, [&](Driver& driver) { driver.*setting = entry.second; });
            });
            for (const Message& error : aligned.errors)
                m_shell.showError(error);
        });
}

void SelectionCommands::duplicate() {
    std::vector<Driver> copies;
    for (const SharedDriver& driver : drivers()) {
        Driver& copy = copies.emplace_back(*driver);
        copy.name = tr("%1, copy").arg(QString::fromStdString(driver->name)).toStdString();
        copy.visible = true;
    }
    addVariants(m_document, tr("Duplicate"), std::move(copies));
}

void SelectionCommands::freeze() {
    const auto work = [records = recordsOf(m_document.project(), m_document.selection()), pattern = tr("%1, frozen"),
                       results = m_document.results()](const Progress& /*progress*/) {
        std::vector<Driver> curves;
        for (const ExportRecord& record : records) {
            const std::string name = curveNameOf(record);
            curves.push_back(naming(name, [&] {
                return frozen(record, pattern.arg(QString::fromStdString(name)).toStdString(), *results);
            }));
        }
        return curves;
    };
    m_freezing.request(work, [this](std::vector<Driver> curves) {
        const auto [ids, current] = std::pair(m_document.selection(), m_document.current());
        addVariants(m_document, tr("Freeze the Curve"), std::move(curves));
        m_document.select(ids, current); // the work goes on with the original
    });
}

void SelectionCommands::editNote() {
    const Measurement& measurement = *m_document.currentMeasurement();
    auto* dialog = new QInputDialog(&m_shell);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setOption(QInputDialog::UsePlainTextEditForTextInput);
    dialog->setWindowTitle(tr("Note on %1").arg(QString::fromStdString(measurement.name)));
    dialog->setLabelText(tr("It is saved with the project, and written into the header of exports."));
    dialog->setTextValue(QString::fromStdString(measurement.note));
    connect(dialog, &QInputDialog::textValueSelected, this, [this, id = measurement.id](const QString& text) {
        m_document.edit(tr("Note"), [&](Project& project) { setNote(project, id, text.trimmed().toStdString()); });
    });
    dialog->open();
}

void SelectionCommands::chooseCalibration() {
    rahmonic::chooseCalibration(m_shell, m_document.selection());
}

void SelectionCommands::exportSelected() {
    const std::vector<ExportRecord> records = recordsOf(m_document.project(), m_document.selection());
    if (std::ranges::any_of(m_document.selection(),
                            [this](Id id) { return findById(m_document.project().sounds, id) != nullptr; }))
        m_shell.notices().add(NoticeBar::Kind::Warning, tr("The selected sounds are left out. Export each by itself."));
    if (!records.empty())
        (new MeasurementExport(m_shell, records, &m_shell))->open();
}

} // namespace rahmonic
