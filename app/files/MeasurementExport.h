// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/project/ExportRecord.h"
#include "widgets/files/ExportDialog.h"

namespace rahmonic {

class LatestJob;
class NumberField;
class Results;
class Shell;
struct Format;
struct Measurement;

/// The export dialog for a loudspeaker's result: any of its curves as text, or its samples as WAV, PIR or MAT.
class MeasurementExport : public ExportDialog {
    Q_OBJECT

public:
    /// `record` names the item and the product. It is exported as it is in the project now.
    MeasurementExport(Shell& shell, const ExportRecord& record, QWidget* parent)
        : MeasurementExport(shell, std::vector{record}, parent) {}
    /// Several go into a folder, with the same settings. The preview is of the first.
    MeasurementExport(Shell& shell, std::vector<ExportRecord> records, QWidget* parent);

    void reject() override;

private:
    void addFormatRow();
    void addCurveRows();
    void addFrequencyRows();
    void preview();
    void write(const QString& path);
    void writeAll(const QString& folder);
    QString extensionOf(const ExportRecord& record) const;
    bool hasSamples() const;
    bool isText() const;
    bool hasSpectrum() const;

    Shell& m_shell;
    std::shared_ptr<Results> m_results;
    std::vector<ExportRecord> m_records;
    ExportRecord m_record; ///< the first, with the settings for all
    const Format* m_format;
    QComboBox* m_curve = nullptr;
    NumberField* m_to = nullptr;
    SettingsForm<ExportSettings>* m_form;
    LatestJob* m_previewing;
    LatestJob* m_writing;
};

} // namespace rahmonic
