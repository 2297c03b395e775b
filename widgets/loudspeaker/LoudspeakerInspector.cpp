// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/loudspeaker/LoudspeakerInspector.h"

#include "core/project/Project.h"
#include "widgets/form/SmoothingChoice.h"
#include "widgets/loudspeaker/ReflectionEditor.h"
#include "widgets/style/Text.h"
#include "widgets/style/Theme.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>

namespace rahmonic {
namespace {

template <class Value>
auto ofDriver(Value Driver::*member) {
    return [member](auto& state) -> auto& { return state.driver.*member; };
}

template <class Value>
auto ofCleaning(Value CleanSettings::*member) {
    return [member](auto& state) -> auto& { return state.driver.clean.*member; };
}

} // namespace

LoudspeakerInspector::LoudspeakerInspector(Editor editor) : SettingsForm(editor) {
    addNearFieldOffer();
    addWindowStep();
    auto* reflections = new ReflectionEditor(std::move(editor));
    addRow({}, reflections);
    onShow([reflections](const InspectorState& state) { reflections->showSettings(state); });
    visibleWhen(reflections, &InspectorState::cleans);
    addResultStep();
    addReport();
    addLevelAndTiming();
    addMeasurementFacts();
}

void LoudspeakerInspector::addWindowStep() {
    SettingsForm* form = part(std::identity());
    form->addHeading(tr("1  Gate"));
    const NumberFormat marker{"ms", 3, 0.05};
    NumberField* start = form->number({tr("Start"), tr("The green marker, on the file's time axis")},
                                      ofCleaning(&CleanSettings::startMs), marker);
    NumberField* stop = form->number({tr("Stop"), tr("The red marker, on the file's time axis")},
                                     ofCleaning(&CleanSettings::stopMs), marker);
    QLabel* length = form->addNote();
    length->setWordWrap(false);
    form->choice({tr("Window shape"), tr("How the gate closes")}, ofCleaning(&CleanSettings::window),
                 {tr("Rectangular"), tr("Half Hann")});
    form->visibleWhen(form->number({tr("Taper"), tr("The share of the gate over which it closes")},
                                   ofCleaning(&CleanSettings::taperShare), {"%", 0}, 100),
                      [](const InspectorState& state) { return state.driver.clean.window == GateShape::Hann; });
    addRow({}, form);
    onShow([=, this](const InspectorState& state) {
        start->setAutomaticValue(state.gateMs.lowest);
        stop->setAutomaticValue(state.gateMs.highest);
        const double ms = state.gateMs.width();
        length->setText(
            tr("Open for %1 ms = %2 m").arg(numberText(ms, 2), numberText(ms * state.soundSpeedMps / 1000, 2)));
        setRowVisible(form, state.cleans());
        form->setEnabled(state.driver.clean.method != Method::None);
    });
}

void LoudspeakerInspector::addResultStep() {
    QLabel* heading = addHeading({});
    heading->setContentsMargins(0, 6, 0, 0);
    QLabel* verdict = addNote();
    verdict->setObjectName("verdict");
    verdict->setMinimumHeight(2 * fontMetrics().lineSpacing()); // so that a longer one moves nothing
    verdict->setAlignment(Qt::AlignTop);
    onShow([=, this](const InspectorState& state) {
        heading->setText(state.cleans() ? tr("3  Result") : tr("Curve"));
        verdict->setText(state.verdict);
        setRowVisible(verdict, !state.verdict.isEmpty());
    });
    addSmoothing();
    addTimeZero();
    connect(addButton({tr("Export…"), tr("Write the result as FRD, text, WAV, PIR or MAT (Ctrl+E)")}),
            &QPushButton::clicked, this, &LoudspeakerInspector::exportRequested);
}

void LoudspeakerInspector::addNearFieldOffer() {
    QLabel* note = addNote();
    note->setMinimumWidth(1);
    QPushButton* join =
        addButton({tr("Use It as That"), tr("Give it to that driver's fit, and go on to the diameters")});
    connect(join, &QPushButton::clicked, this, &LoudspeakerInspector::joiningRequested);
    onShow([=, this](const InspectorState& state) {
        if (const std::optional<NearFieldOffer>& offer = state.nearFieldOffer) {
            note->setText((offer->role == Role::NearPort ? tr("This looks like the near field of a port of %1.")
                                                         : tr("This looks like the near field of a cone of %1."))
                              .arg(offer->name));
        }
        setRowVisible(note, state.nearFieldOffer.has_value());
        setRowVisible(join, state.nearFieldOffer.has_value());
    });
}

void LoudspeakerInspector::addReport() {
    SettingsForm* form = part(std::identity());
    form->addHeading(tr("What the fit decided"));
    QLabel* report = form->addNote();
    report->setObjectName("report");
    report->setMinimumWidth(1);
    report->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QLabel* advice = form->addNote();
    QPushButton* near =
        form->addButton({tr("Go to the Near Field"), tr("Add cones and ports, their diameters and the baffle (F7)")});
    connect(near, &QPushButton::clicked, this, &LoudspeakerInspector::nearFieldPageRequested);
    addRow({}, form);
    onShow([=, this](const InspectorState& state) {
        report->setText(state.report);
        advice->setText(state.advice);
        form->setRowVisible(advice, !state.advice.isEmpty());
        form->setRowVisible(near, state.adviceIsNearField);
        setRowVisible(form, !state.report.isEmpty());
    });
}

void LoudspeakerInspector::addSmoothing() {
    QComboBox* box = addChoice({tr("Smoothing"), tr("Of the plots and of exports, in octaves")}, {});
    addSmoothingEntries(*box);
    onShow([=](const InspectorState& state) { showSmoothing(*box, state.driver.smoothing); });
    connect(box, &QComboBox::currentIndexChanged, this, [this, box] {
        edit(tr("Smoothing"), [box](InspectorState& state) { state.driver.smoothing = box->currentData().toInt(); });
    });
}

void LoudspeakerInspector::addTimeZero() {
    const Caption caption{tr("Time zero"),
                          tr("The delay taken out of the phase. Drivers that share it keep their relative timing.")};
    NumberField* field = addNumber(caption, Driver::timeZeroRangeMs, {"ms", 3, 0.01});
    connect(field, &NumberField::edited, this,
            [=, this](double ms) { edit(caption.name, [ms](InspectorState& state) { state.moveTimeZero(ms); }); });
    connect(field, &NumberField::resetRequested, this,
            [=, this] { edit(caption.name, [](InspectorState& state) { state.driver.timeZeroMs.reset(); }); });

    // The first entry tells who shares it. The others are there to be joined.
    QComboBox* sharing =
        addChoice({tr("Shared with"), tr("Choose a driver that was measured against the same timing reference")}, {});
    connect(sharing, &QComboBox::activated, this, [=, this](int index) {
        edit(caption.name, [index](InspectorState& state) {
            if (index > 0 && index <= std::ssize(state.otherTimeZeros))
                state.driver.timeZeroMs = state.otherTimeZeros[index - 1].ms;
        });
        sharing->setCurrentIndex(0);
    });
    onShow([=, this](const InspectorState& state) {
        field->setOptionalValue(state.driver.timeZeroMs);
        field->setAutomaticValue(state.foundTimeZeroMs);
        QStringList sharers;
        QStringList entries;
        for (const OtherTimeZero& other : state.otherTimeZeros) {
            if (other.ms == state.timeZeroMs())
                sharers << other.name;
            entries << tr("Take %1 ms from %2").arg(numberText(other.ms, 3), other.name);
        }
        entries.prepend(sharers.isEmpty() ? tr("No other driver") : sharers.join(QStringLiteral(", ")));
        showEntries(*sharing, entries, 0);
        setRowVisible(field, state.shown().role != Role::Impedance);
        setRowVisible(sharing, !state.otherTimeZeros.empty());
    });
}

void LoudspeakerInspector::addLevelAndTiming() {
    SettingsForm* form = part(std::identity());
    form->number({tr("Offset"), tr("Added to the level")}, ofDriver(&Driver::offsetDb), {"dB", 2, 0.5});
    form->number({tr("Delay"), tr("Added to this driver alone")}, ofDriver(&Driver::delayMs), {"ms", 3, 0.01});
    form->check({tr("Invert"), tr("Turn the polarity round")}, ofDriver(&Driver::inverted));
    form->number({tr("Sound speed"), tr("Turns delays into metres")}, &InspectorState::soundSpeedMps, {"m/s", 1, 1});
    addCalibration(*form);
    addFolded(tr("Level, timing and microphone"), form);
}

void LoudspeakerInspector::addCalibration(SettingsForm& form) {
    form.visibleWhen(
        form.check({tr("Use the stated dB SPL"), tr("The file or the microphone's table gives an absolute level")},
                   ofDriver(&Driver::statedSpl)),
        [](const InspectorState& state) {
            const Driver& driver = state.driver;
            return driver.statedSpl || (driver.calibration && driver.calibration->splOffsetDb) ||
                   (state.shown().impulse && state.shown().impulse->splOffsetDb);
        });
    form.number({tr("SPL offset"), tr("Added to the level to give dB SPL")}, ofDriver(&Driver::splOffsetDb),
                {"dB", 2, 0.5})
        ->setAutomaticValue({}, tr("Not set"));
    connect(form.addButton({tr("From a Calibrator…"), tr("Work the SPL offset out from a calibrator's reading")}),
            &QPushButton::clicked, this, &LoudspeakerInspector::askForCalibratorReading);

    QLabel* name = form.addNote();
    name->setMinimumWidth(1);
    connect(form.addButton({tr("Microphone Calibration…"), tr("Load the microphone's own response, to subtract it")}),
            &QPushButton::clicked, this, &LoudspeakerInspector::calibrationRequested);
    QPushButton* remove =
        form.addButton({tr("Remove the Calibration"), tr("Stop subtracting the microphone's response")});
    connect(remove, &QPushButton::clicked, this, [this] {
        edit(tr("Remove the Calibration"), [](InspectorState& state) { state.driver.calibration.reset(); });
    });
    onShow([=, &form](const InspectorState& state) {
        const SharedCalibration& calibration = state.driver.calibration;
        if (calibration)
            name->setText(tr("Microphone: %1").arg(QString::fromStdString(calibration->name)));
        form.setRowVisible(name, calibration != nullptr);
        form.setRowVisible(remove, calibration != nullptr);
    });
}

void LoudspeakerInspector::askForCalibratorReading() {
    auto* dialog = new QDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Level from a Calibrator"));
    auto* form = new Form;
    form->addNote(tr("Record the calibrator with the gain of the measurement. A sound level meter's reading at one "
                     "frequency, against the plot's there, does as well."));
    NumberField* known =
        form->addNumber({tr("True level"), tr("What the calibrator or the meter gives")}, {0, 160}, {"dB SPL", 1});
    NumberField* read =
        form->addNumber({tr("Reads as"), tr("What that level reads as, with no offset")}, {-160, 160}, {"dB", 2, 0.1});
    known->setValue(94);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(form);
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    connect(dialog, &QDialog::accepted, this, [=, this] {
        const double offsetDb = Driver::offsetRangeDb.clamp(known->value() - read->value());
        edit(tr("SPL offset"), [=](InspectorState& state) { state.driver.splOffsetDb = offsetDb; });
    });
    dialog->open();
}

void LoudspeakerInspector::addMeasurementFacts() {
    auto* form = part([](auto& state) -> auto& { return state.driver.measurements.at(state.measurement); });
    QComboBox* role = form->addChoice({tr("Role"), tr("Where the microphone stood")},
                                      {tr("Far field"), tr("Near field of a cone"), tr("Near field of a port")});
    connect(role, &QComboBox::currentIndexChanged, this, [form](int index) {
        form->edit(tr("Role"), [index](Measurement& measurement) {
            measurement.role = index == 0 && !measurement.impulse ? Role::Response : static_cast<Role>(index);
        });
    });
    form->onShow([=](const Measurement& measurement) {
        const QSignalBlocker blocker(role);
        role->setCurrentIndex(isNearField(measurement) ? static_cast<int>(measurement.role) : 0);
        form->setEnabled(measurement.role != Role::Impedance);
    });
    const auto isFar = std::not_fn(isNearField);
    form->visibleWhen(form->choice({tr("Plane"), tr("The plane in which the angle lies")}, &Measurement::plane,
                                   {tr("Horizontal"), tr("Vertical")}),
                      isFar);
    form->visibleWhen(
        form->number({tr("Angle"), tr("Of the microphone, from the axis")}, &Measurement::angleDeg, {"°", 1, 5}),
        isFar);
    NumberField* distance = form->number({tr("Distance"), tr("Of the microphone, from the loudspeaker")},
                                         &Measurement::distanceM, {"m", 3, 0.1});
    NumberField* diameter =
        form->number({tr("Diameter"), tr("Of the cone or the port")}, &Measurement::diameterMm, {"mm", 0});
    distance->setAutomaticValue({}, tr("Unknown"));
    diameter->setAutomaticValue({}, tr("Unknown"));
    form->visibleWhen(distance, isFar);
    form->visibleWhen(diameter, isNearField);
    QLabel* note = form->addNote();
    note->setObjectName("note");
    note->setMinimumWidth(1);
    form->onShow([=](const Measurement& measurement) {
        note->setText(QString::fromStdString(measurement.note));
        form->setRowVisible(note, !measurement.note.empty());
    });
    connect(form->addButton({tr("Note…"), tr("Keep a note with this measurement")}), &QPushButton::clicked, this,
            &LoudspeakerInspector::noteRequested);
    addFolded(tr("This measurement"), form);
}

} // namespace rahmonic
