// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/files/MeasurementExport.h"

#include "app/document/Document.h"
#include "app/jobs/LatestJob.h"
#include "app/messages/Wording.h"
#include "app/shell/Shell.h"
#include "core/export/SeveralExports.h"
#include "widgets/form/Form.h"
#include "widgets/form/SmoothingChoice.h"
#include "widgets/style/Text.h"

#include "core/io/Formats.h"
#include "core/loudspeaker/driver/DriverCode.h"
#include "widgets/files/FileChoice.h"
#include <QFileInfo>
#include <QMessageBox>
#include <QStandardItemModel>

namespace rahmonic {
namespace {

void enableEntry(QComboBox& box, int index, bool enabled) {
    qobject_cast<QStandardItemModel*>(box.model())->item(index)->setEnabled(enabled);
}

bool isOverFrequency(ExportedCurve curve) {
    return curve <= ExportedCurve::Band;
}

/// The last export of this curve, or else how the last one of another laid out its frequencies.
ExportSettings lastExportSettings(const Project& project, const ExportRecord& record) {
    const auto own = std::find_if(project.exports.rbegin(), project.exports.rend(), [&](const ExportRecord& other) {
        return other.item == record.item && other.product == record.product && other.combination == record.combination;
    });
    if (own != project.exports.rend())
        return own->settings;
    ExportSettings settings;
    if (!project.exports.empty()) {
        const ExportSettings& last = project.exports.back().settings;
        settings.fromHz = last.fromHz;
        settings.toHz = last.toHz;
        settings.pointsPerOctave = last.pointsPerOctave;
    }
    return settings;
}

std::vector<ExportRecord> upToDate(const Project& project, std::vector<ExportRecord> records) {
    for (ExportRecord& record : records)
        record = withCurrentItems(project, record);
    return records;
}

QString titleOf(const Project& project, const std::vector<ExportRecord>& records) {
    return records.size() > 1 ? MeasurementExport::tr("%1 Curves").arg(records.size())
                              : QString::fromStdString(curveNameOf(withCurrentItems(project, records.front())));
}

/// Null for a derived curve.
const Measurement* measurementOf(const ExportRecord& record) {
    return record.product == Product::Result ? findMeasurement(*record.drivers.front(), record.item) : nullptr;
}

struct Preview {
    Result result;
    std::shared_ptr<const Table> table = {}; ///< of a text file
    ImpulseResponse impulse = {};            ///< of any other
    std::optional<Message> timingWarning = {};
};

Preview previewOf(const ExportRecord& record, Results& results, bool asText) {
    Preview preview{resultOf(record, results)};
    if (asText) {
        preview.table = std::make_shared<const Table>(exportedTable(preview.result, record.settings));
        const std::vector<Message>& warnings = preview.result.warnings;
        const auto apart = std::ranges::find(warnings, Code(DriverCode::OtherTimeZero), &Message::code);
        preview.timingWarning = apart != warnings.end() ? *apart : aliasingWarning(preview.result, record.settings);
    } else {
        preview.impulse = exportedImpulse(preview.result, record.settings);
    }
    return preview;
}

} // namespace

MeasurementExport::MeasurementExport(Shell& shell, std::vector<ExportRecord> records, QWidget* parent)
    : ExportDialog(titleOf(shell.document().project(), records), parent), m_shell(shell),
      m_results(shell.document().results()), m_records(upToDate(shell.document().project(), std::move(records))),
      m_record(m_records.front()), m_format(writtenFormats().front()),
      m_form(new SettingsForm<ExportSettings>([this](const QString& /*name*/, const auto& change) {
          change(m_record.settings);
          preview();
      })),
      m_previewing(new LatestJob(this)), m_writing(new LatestJob(this)) {
    m_record.settings = lastExportSettings(shell.document().project(), m_record);
    addFormatRow();
    addCurveRows();
    addFrequencyRows();
    if (m_records.size() > 1)
        askForFolder();
    connect(this, &ExportDialog::fileChosen, this,
            m_records.size() > 1 ? &MeasurementExport::writeAll : &MeasurementExport::write);
    connect(m_previewing, &LatestJob::failed, this, [this](const Message& error) { showProblem(describe(error)); });
    m_writing->markAsExport();
    connect(m_writing, &LatestJob::failed, this, [this](const Message& error) { showNote(describe(error)); });
    connect(m_writing, &LatestJob::busyChanged, this, &QWidget::setDisabled);
    preview();
    addOptions(m_form);
}

bool MeasurementExport::hasSamples() const {
    return std::ranges::all_of(m_records, [](const ExportRecord& record) {
        return measurementOf(record) != nullptr && measurementOf(record)->impulse;
    });
}

bool MeasurementExport::isText() const {
    return m_format->written == Written::Table;
}

bool MeasurementExport::hasSpectrum() const {
    return isText() ? isOverFrequency(m_record.settings.curve) : m_format->written == Written::Variables;
}

void MeasurementExport::addFormatRow() {
    const std::vector<const Format*> formats = writtenFormats();
    QComboBox* box =
        m_form->addChoice({tr("Format"), tr("The kind of file. Crossover simulators read FRD.")}, formatNames(formats));
    for (int index = 0; index < box->count(); ++index)
        enableEntry(*box, index, hasSamples() || formats[index]->written == Written::Table);
    connect(box, &QComboBox::currentIndexChanged, this, [this, formats](int index) {
        m_format = formats.at(static_cast<std::size_t>(index));
        preview();
    });
}

void MeasurementExport::addCurveRows() {
    m_curve =
        m_form->choice({tr("Curve"), tr("What the rows hold.")}, &ExportSettings::curve,
                       {tr("Level and phase"), tr("Level, unwrapped phase"), tr("Level, minimum phase"),
                        tr("Level, excess phase"), tr("Group delay"), tr("95 % uncertainty"), tr("Impulse response"),
                        tr("Step response"), tr("Envelope"), tr("Cepstrum"), tr("Fitted cepstrum")});
    for (auto index = static_cast<int>(ExportedCurve::Band); index < m_curve->count(); ++index)
        enableEntry(*m_curve, index, hasSamples());
    m_form->visibleWhen(m_curve, [this](const ExportSettings& /*settings*/) { return isText(); });
    QComboBox* stage =
        m_form->choice({tr("Stage"), tr("The result, the gate alone, or the whole file with its reflections.")},
                       &ExportSettings::stage, {tr("Result"), tr("Gate alone"), tr("Whole file")});
    m_form->setRowVisible(stage, hasSamples());
    QComboBox* cepstrum = m_form->choice({tr("Cepstrum"), tr("The kind of cepstrum.")}, &ExportSettings::cepstrum,
                                         {tr("Complex"), tr("Real"), tr("Phase"), tr("Minimum phase"), tr("All-pass")});
    m_form->visibleWhen(cepstrum, [this](const ExportSettings& settings) {
        return isText() ? settings.curve == ExportedCurve::Cepstrum : m_format->written == Written::Variables;
    });
}

void MeasurementExport::addFrequencyRows() {
    const NumberFormat hz{tr("Hz"), 1, 10};
    NumberField* from = m_form->number({tr("From"), tr("The lowest frequency, in Hz.")}, &ExportSettings::fromHz, hz);
    m_to = m_form->number({tr("To"), tr("The highest frequency, in Hz.")}, &ExportSettings::toHz, hz);
    NumberField* density = m_form->number({tr("Points per octave"), tr("How many rows each octave gets.")},
                                          &ExportSettings::pointsPerOctave, {{}, 0});
    QComboBox* smoothing = m_form->addChoice({tr("Smoothing"), tr("Its width, as a part of an octave.")}, {});
    smoothing->addItem(tr("As on screen"), -1);
    addSmoothingEntries(*smoothing);
    showSmoothing(*smoothing, m_record.settings.smoothing.value_or(-1));
    connect(smoothing, &QComboBox::currentIndexChanged, this, [=, this] {
        const int fraction = smoothing->currentData().toInt();
        m_record.settings.smoothing = fraction < 0 ? std::nullopt : std::optional(fraction);
        preview();
    });
    QCheckBox* trusted =
        m_form->check({tr("Only the trusted range"), tr("Leaves out the rows outside the range that can be trusted.")},
                      &ExportSettings::trustedOnly);
    trusted->setEnabled(hasSamples());
    for (QWidget* row : std::initializer_list<QWidget*>{from, m_to, density, smoothing, trusted})
        m_form->visibleWhen(row, [this](const ExportSettings& /*settings*/) { return hasSpectrum(); });
}

QString MeasurementExport::extensionOf(const ExportRecord& record) const {
    // Some formats hold a frequency response and nothing else.
    const bool isResponse = m_record.settings.curve <= ExportedCurve::ExcessPhase &&
                            (measurementOf(record) == nullptr || measurementOf(record)->role != Role::Impedance);
    const bool suits = isResponse || m_format->mayHold(FileKind::Impulse);
    return suits ? QString::fromUtf8(m_format->extensions.front()) : QStringLiteral(".txt");
}

void MeasurementExport::preview() {
    m_form->showSettings(m_record.settings);
    setExtension(extensionOf(m_record));
    showWarning({});
    const auto work = [record = m_record, results = m_results, asText = isText()](const Progress& /*progress*/) {
        return previewOf(record, *results, asText);
    };
    m_previewing->request(work, [this](const Preview& preview) {
        const Result& result = preview.result;
        enableEntry(*m_curve, static_cast<int>(ExportedCurve::FittedCepstrum), result.cleaned && result.cleaned->fit);
        m_to->setAutomaticValue(result.cleaned ? nyquistHz(result, m_record.settings.stage)
                                               : result.measurement.curve->hz.back());
        showWarning(preview.timingWarning ? describe(*preview.timingWarning) : QString());
        if (preview.table)
            return showTable(preview.table);
        const ImpulseResponse& impulse = preview.impulse;
        QString text = tr("The impulse response: %1 samples at %2 Hz, from %3 ms.")
                           .arg(QString::number(impulse.samples.size()), QString::number(impulse.rateHz),
                                numberText(impulse.startMs, 3));
        if (m_format->written == Written::Variables)
            text += u'\n' + tr("Its spectrum and its cepstrum are stored beside it.");
        showSummary(text);
    });
}

void MeasurementExport::reject() {
    if (!m_writing->busy()) // it closes by itself then, or shows why the file was not written
        ExportDialog::reject();
}

void MeasurementExport::write(const QString& path) {
    m_record.file = path.toStdString();
    m_record.style = tableStyle();
    const auto work = [record = m_record, results = m_results,
                       project = m_shell.document().project()](const Progress& progress) {
        const std::filesystem::path file = pathFromUtf8(record.file);
        checkExportTarget(project, file);
        return writeExport(file, record, *results, progress);
    };
    m_writing->request(
        work, [this, path, remember = m_shell.document().exportRecorder()](const std::vector<Message>& warnings) {
            remember(m_record);
            m_shell.showWarnings(warnings);
            m_shell.showStatus(tr("Exported %1").arg(path));
            accept();
        });
}

void MeasurementExport::writeAll(const QString& folder) {
    std::set<std::string> taken;
    int existing = 0;
    for (ExportRecord& record : m_records) {
        record.settings = m_record.settings;
        record.style = tableStyle();
        record.file = takeFileName(curveNameOf(record), extensionOf(record).toStdString(), taken);
        existing += QFileInfo::exists(toQString(exportPath(toPath(folder), record))) ? 1 : 0;
    }
    if (existing > 0 &&
        QMessageBox::question(this, windowTitle(),
                              tr("Files of these names are in the folder already: %1. Replace them?").arg(existing),
                              QMessageBox::Yes | QMessageBox::No, QMessageBox::No) != QMessageBox::Yes)
        return;
    const auto work = [path = toPath(folder), records = m_records, results = m_results,
                       project = m_shell.document().project()](const Progress& /*progress*/) {
        return writeExports(path, records, project, *results);
    };
    m_writing->request(
        work, [this, folder, remember = m_shell.document().exportRecorder()](const ExportOutcome& outcome) {
            std::ranges::for_each(outcome.written, remember);
            m_shell.showWarnings(outcome.warnings);
            for (const Message& error : outcome.errors)
                m_shell.showError(error);
            m_shell.showStatus(tr("Files written into %1: %2.").arg(folder, QString::number(outcome.written.size())));
            accept();
        });
}

} // namespace rahmonic
