// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/files/TableExport.h"

#include "widgets/files/ExportGuard.h"
#include "widgets/form/Form.h"

#include "core/io/Formats.h"
#include "widgets/files/FileChoice.h"
#include <numeric>

namespace rahmonic {

TableExport::TableExport(const QString& name, std::vector<NamedTable> tables, QWidget* parent)
    : ExportDialog(name, parent), m_tables(std::move(tables)),
      m_form(new SettingsForm<TableSelection>([this](const QString& /*name*/, const auto& change) {
          change(m_selection);
          showSelection();
      })) {
    QStringList names;
    for (const NamedTable& table : m_tables)
        names << table.name;
    QComboBox* curve = m_form->addChoice({tr("Curve"), tr("The curve to export.")}, names);
    m_form->setRowVisible(curve, names != QStringList(name));
    std::vector<const Format*> formats = writtenFormats();
    // FRD is for frequency responses alone.
    std::erase_if(formats,
                  [](const Format* one) { return one->written != Written::Table || !one->mayHold(FileKind::Impulse); });
    const QComboBox* format = m_form->addChoice({tr("Format"), tr("The kind of file.")}, formatNames(formats));
    const NumberFormat anywhere{{}, 3, 1};
    NumberField* from = m_form->number({tr("From"), tr("The first row, in the unit of the first column.")},
                                       &TableSelection::from, anywhere);
    NumberField* to =
        m_form->number({tr("To"), tr("The last row, in the unit of the first column.")}, &TableSelection::to, anywhere);
    NumberField* density = m_form->number(
        {tr("Points per octave"), tr("Interpolates the curve. Unset, it keeps the points that are drawn.")},
        &TableSelection::pointsPerOctave, {{}, 0});
    density->setAutomaticValue({}, tr("as drawn"));
    m_form->visibleWhen(density, [this](const TableSelection& /*selection*/) { return m_canResample; });
    m_form->onShow([=, this](const TableSelection& /*selection*/) {
        if (m_chosen.rows() > 0) {
            from->setAutomaticValue(std::ranges::min(m_chosen.columns.front().values));
            to->setAutomaticValue(std::ranges::max(m_chosen.columns.front().values));
        }
    });
    connect(curve, &QComboBox::currentIndexChanged, this, &TableExport::choose);
    connect(format, &QComboBox::currentIndexChanged, this,
            [this, formats](int index) { setExtension(QString::fromUtf8(formats.at(index)->extensions.front())); });
    connect(this, &ExportDialog::fileChosen, this, &TableExport::write);
    if (!m_tables.empty())
        choose(0);
    addOptions(m_form);
}

void TableExport::choose(int index) {
    const NamedTable& entry = m_tables.at(static_cast<std::size_t>(index));
    m_chosen = entry.make();
    m_canResample = entry.overLogFrequency;
    if (!m_canResample)
        m_selection.pointsPerOctave.reset();
    showSelection();
}

void TableExport::showSelection() {
    m_form->showSettings(m_selection);
    showTable(std::make_shared<const Table>(selectRows(m_chosen, m_selection)));
}

void TableExport::write(const QString& path) {
    if (const QString objection = ExportGuard::objectionTo(path, this); !objection.isEmpty()) {
        showNote(objection);
        return;
    }
    try {
        writeTable(pathFromUtf8(path.toStdString()), *table(), tableStyle());
        emit written(path, m_selection);
        accept();
    } catch (...) {
        // All that can fail here has the system's reason as its first argument.
        const Message error = currentError();
        const auto* reason = error.arguments.empty() ? nullptr : std::get_if<std::string>(&error.arguments[0].value);
        showNote(
            tr("%1 cannot be written: %2").arg(path, reason != nullptr ? QString::fromStdString(*reason) : QString()));
    }
}

} // namespace rahmonic
