// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/io/Table.h"
#include "widgets/form/Form.h"

#include <QDialog>

class QLabel;
class QPlainTextEdit;
class QVBoxLayout;

namespace rahmonic {

/// The owner's options and the text's style at the left, and the first rows of the file at the right.
/// It keeps the style from one use to the next. Its owner makes the table and writes the file.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// `name` is that of what is exported, and the file's first name.
    ExportDialog(const QString& name, QWidget* parent);

    /// Above the style.
    void addOptions(QWidget* options);

    /// For a text file.
    void showTable(std::shared_ptr<const Table> table);
    /// For a file that is not text, in place of the rows.
    void showSummary(const QString& text);
    /// Instead of either: why nothing can be written.
    void showProblem(const QString& text);
    /// Under the preview, such as why writing failed.
    void showNote(const QString& text);

    /// Under that, until it is replaced: what the user should know before writing.
    void showWarning(const QString& text);

    /// With its dot. A change to or from ".csv" brings the separator that suits it.
    void setExtension(const QString& extension);
    /// For several files: fileChosen() then gives a folder, and nothing can be copied.
    void askForFolder();
    const TableStyle& tableStyle() const { return m_style; }
    const Table* table() const { return m_table.get(); }

signals:
    void fileChosen(const QString& path);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void addStyleRows();
    void chooseFile();
    void copyToClipboard();
    void showRows();
    void showText(const QString& text, bool canSave);

    QString m_name;
    QString m_extension;
    bool m_toFolder = false;
    TableStyle m_style;
    std::shared_ptr<const Table> m_table;
    QVBoxLayout* m_options;
    SettingsForm<TableStyle>* m_styleForm;
    QPlainTextEdit* m_preview;
    QLabel* m_note;
    QLabel* m_warning;
    QPushButton* m_copy = nullptr;
    QPushButton* m_save = nullptr;
};

} // namespace rahmonic
