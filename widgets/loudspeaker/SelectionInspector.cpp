// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/loudspeaker/SelectionInspector.h"

#include "widgets/form/SmoothingChoice.h"

#include <QLabel>
#include <QPushButton>

namespace rahmonic {

SelectionInspector::SelectionInspector(QWidget* parent)
    : Form(parent), m_heading(addHeading({})), m_drivers(new Form),
      m_smoothing(m_drivers->addChoice({tr("Smoothing"), tr("Of the plots and of exports, in octaves")}, {})) {
    m_smoothing->setPlaceholderText(tr("Mixed"));
    addSmoothingEntries(*m_smoothing);
    connect(m_smoothing, &QComboBox::currentIndexChanged, this,
            [this] { emit smoothingChosen(m_smoothing->currentData().toInt()); });
    addAlignment();
    addLevels();
    addRow({}, m_drivers);
    addHeading(tr("Files"));
    connect(addButton({tr("Export…"), tr("Write a file for each selected curve (Ctrl+E)")}), &QPushButton::clicked,
            this, &SelectionInspector::exportRequested);
    connect(addButton({tr("Close"), tr("Take the selected items out of the project (Ctrl+W)")}), &QPushButton::clicked,
            this, &SelectionInspector::closingRequested);
}

void SelectionInspector::addAlignment() {
    m_drivers->addHeading(tr("Align"));
    m_reference = m_drivers->addNote();
    m_reference->setMinimumWidth(1);
    m_band = new SettingsForm<LevelAlignment>([this](const QString& /*name*/, const auto& change) {
        change(m_alignment);
        m_band->showSettings(m_alignment);
    });
    const NumberFormat hz{tr("Hz"), 0, 100};
    m_band->number({tr("From"), tr("The levels are averaged from this frequency")}, &LevelAlignment::fromHz, hz);
    m_band->number({tr("To"), tr("The levels are averaged up to this frequency")}, &LevelAlignment::toHz, hz);
    m_band->number({tr("Level"), tr("The mean level that they all get")}, &LevelAlignment::levelDb, {"dB", 1, 1})
        ->setAutomaticValue({}, tr("The reference's"));
    m_band->showSettings(m_alignment);
    m_drivers->addRow({}, m_band);
    connect(m_drivers->addButton({tr("Align Levels"), tr("Set the offsets so that the mean levels are equal")}),
            &QPushButton::clicked, this, [this] { emit levelAlignmentRequested(m_alignment); });
    connect(m_drivers->addButton({tr("Align Arrivals"), tr("Set the delays so that all arrive with the reference")}),
            &QPushButton::clicked, this, &SelectionInspector::arrivalAlignmentRequested);
}

void SelectionInspector::addLevels() {
    m_drivers->addHeading(tr("Level and microphone"));
    const NumberField* step = m_drivers->addNumber({tr("Offset by"), tr("What the next button adds to each offset")},
                                                   Driver::offsetRangeDb, {"dB", 2, 0.5});
    connect(m_drivers->addButton({tr("Add to the Offsets"), tr("Raise or lower them all alike")}),
            &QPushButton::clicked, this, [=, this] { emit offsetRequested(step->value()); });
    connect(m_drivers->addButton({tr("Reset Offsets and Delays"), tr("Set them all to 0")}), &QPushButton::clicked,
            this, &SelectionInspector::resetRequested);
    connect(
        m_drivers->addButton({tr("Microphone Calibration…"), tr("Load the microphone's own response, to subtract it")}),
        &QPushButton::clicked, this, &SelectionInspector::calibrationRequested);
    m_uncalibrate =
        m_drivers->addButton({tr("Remove the Calibration"), tr("Stop subtracting the microphone's response")});
    connect(m_uncalibrate, &QPushButton::clicked, this, &SelectionInspector::calibrationRemovalRequested);
}

void SelectionInspector::showSelection(std::size_t count, std::span<const SharedDriver> drivers,
                                       const QString& reference) {
    m_heading->setText(tr("Selected: %1").arg(count));
    setRowVisible(m_drivers, !drivers.empty());
    if (drivers.empty())
        return;
    m_reference->setText(tr("Reference: %1").arg(reference));
    m_uncalibrate->setEnabled(
        std::ranges::any_of(drivers, [](const auto& one) { return one->calibration != nullptr; }));
    const QSignalBlocker blocker(m_smoothing);
    if (const int first = drivers.front()->smoothing;
        std::ranges::count(drivers, first, &Driver::smoothing) == std::ssize(drivers))
        showSmoothing(*m_smoothing, first);
    else
        m_smoothing->setCurrentIndex(-1);
}

} // namespace rahmonic
