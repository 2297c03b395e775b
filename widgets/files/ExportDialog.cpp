// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/files/ExportDialog.h"

#include "widgets/files/FileChoice.h"
#include "widgets/form/Form.h"
#include "widgets/style/Text.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QKeyEvent>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>

namespace rahmonic {
namespace {

constexpr std::size_t previewRows = 300;

/// CSV files go to spreadsheets and the others to audio programs, so each has a style of its own.
QString styleGroup(const QString& extension) {
    return extension == u".csv" ? QStringLiteral("export/csv") : QStringLiteral("export/text");
}

TableStyle rememberedStyle(const QString& extension) {
    QSettings settings;
    settings.beginGroup(styleGroup(extension));
    TableStyle style = tableStyleFor("file" + extension.toStdString());
    const auto named = [&]<class Enum>(const char* key, Enum otherwise) {
        return enumNamed<Enum>(settings.value(key).toString().toStdString()).value_or(otherwise);
    };
    return {named("separator", style.separator), named("decimalMark", style.decimalMark),
            settings.value("header", true).toBool()};
}

void rememberStyle(const QString& extension, const TableStyle& style) {
    QSettings settings;
    settings.beginGroup(styleGroup(extension));
    settings.setValue("separator", QString::fromUtf8(nameOf(style.separator)));
    settings.setValue("decimalMark", QString::fromUtf8(nameOf(style.decimalMark)));
    settings.setValue("header", style.header);
}

} // namespace

ExportDialog::ExportDialog(const QString& name, QWidget* parent)
    : QDialog(parent), m_name(name), m_options(new QVBoxLayout), m_preview(new QPlainTextEdit), m_note(plainLabel()),
      m_warning(plainLabel()) {
    setWindowTitle(tr("Export %1").arg(name));
    setAttribute(Qt::WA_DeleteOnClose);
    m_styleForm = new SettingsForm<TableStyle>([this](const QString& /*name*/, const auto& change) {
        change(m_style);
        if (m_style.separator == Separator::Comma && m_style.decimalMark == DecimalMark::Comma)
            m_style.separator = Separator::Semicolon;
        rememberStyle(m_extension, m_style);
        showRows();
    });
    addStyleRows();
    m_preview->setReadOnly(true);
    m_preview->setTabChangesFocus(true);
    m_preview->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_preview->setTabStopDistance(16 * m_preview->fontMetrics().horizontalAdvance(u'0'));
    describeControl(m_preview, tr("Preview"), tr("The start of the file, as it will be written."));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    m_copy = buttons->addButton(tr("Co&py"), QDialogButtonBox::ActionRole);
    m_save = buttons->addButton(tr("&Export…"), QDialogButtonBox::AcceptRole);
    describeControl(m_copy, tr("Copy"), tr("Copies all rows to the clipboard."));
    describeControl(m_save, tr("Export"), tr("Asks for a name, and writes the file."));
    connect(m_copy, &QPushButton::clicked, this, &ExportDialog::copyToClipboard);
    connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::chooseFile);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* left = new QWidget;
    left->setFixedWidth(26 * fontMetrics().height() * 3 / 4);
    left->setLayout(m_options);
    m_options->setContentsMargins({});
    m_options->addWidget(m_styleForm);
    m_options->addStretch();
    auto* layout = new QGridLayout(this);
    layout->addWidget(left, 0, 0, 3, 1);
    layout->addWidget(m_preview, 0, 1);
    layout->addWidget(m_note, 1, 1);
    layout->addWidget(m_warning, 2, 1);
    layout->addWidget(buttons, 3, 0, 1, 2);
    m_warning->setObjectName("warning");
    m_warning->hide();
    layout->setRowStretch(0, 1);
    m_copy->setAutoDefault(false);
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);
    m_save->setDefault(true);
    resize(940, 540);
    setExtension(QStringLiteral(".txt"));
    showProblem({});
}

/// Enter in a field asks for the preview of the typed number, and not yet for the file.
void ExportDialog::keyPressEvent(QKeyEvent* event) {
    const bool isEnter = event->key() == Qt::Key_Enter || event->key() == Qt::Key_Return;
    if (!isEnter || qobject_cast<QAbstractSpinBox*>(focusWidget()) == nullptr)
        QDialog::keyPressEvent(event);
}

void ExportDialog::addStyleRows() {
    m_styleForm->addHeading(tr("Text"));
    m_styleForm->choice({tr("Separator"), tr("What stands between the columns.")}, &TableStyle::separator,
                        {tr("Tab"), tr("Comma"), tr("Semicolon"), tr("Space")});
    m_styleForm->choice({tr("Decimal mark"), tr("Audio programs expect a point. A spreadsheet may expect a comma.")},
                        &TableStyle::decimalMark, {tr("Point"), tr("Comma")});
    m_styleForm->check({tr("Header"), tr("Starts the file with comment lines that say what it holds.")},
                       &TableStyle::header);
}

void ExportDialog::addOptions(QWidget* options) {
    m_options->insertWidget(m_options->indexOf(m_styleForm), options);
    // Tab goes through the owner's options first.
    QWidget* previous = m_save;
    for (const QWidget* form : std::initializer_list<QWidget*>{options, m_styleForm}) {
        for (QWidget* control : form->findChildren<QWidget*>()) {
            if ((control->focusPolicy() & Qt::TabFocus) != 0 && control->window() == this &&
                control->focusProxy() == nullptr)
                setTabOrder(std::exchange(previous, control), control);
        }
    }
}

void ExportDialog::setExtension(const QString& extension) {
    m_extension = extension;
    m_style = rememberedStyle(extension);
    showRows();
}

void ExportDialog::askForFolder() {
    m_toFolder = true;
    m_copy->hide();
    m_save->setToolTip(tr("Asks for a folder, and writes the files."));
}

void ExportDialog::showTable(std::shared_ptr<const Table> table) {
    m_table = std::move(table);
    showRows();
}

void ExportDialog::showSummary(const QString& text) {
    m_table.reset();
    showText(text, true);
}

void ExportDialog::showProblem(const QString& text) {
    m_table.reset();
    showText(text, false);
}

void ExportDialog::showNote(const QString& text) {
    m_note->setText(text);
}

void ExportDialog::showWarning(const QString& text) {
    m_warning->setText(QStringLiteral("⚠ ") + text);
    m_warning->setVisible(!text.isEmpty());
}

void ExportDialog::showRows() {
    m_styleForm->showSettings(m_style);
    if (!m_table)
        return;
    const QString more = m_table->rows() > previewRows ? QStringLiteral("…") : QString();
    showText(QString::fromStdString(formatTable(*m_table, m_style, previewRows)) + more, m_table->rows() > 0);
    showNote(tr("Rows: %1").arg(m_table->rows()));
}

void ExportDialog::showText(const QString& text, bool canSave) {
    m_preview->setLineWrapMode(m_table ? QPlainTextEdit::NoWrap : QPlainTextEdit::WidgetWidth);
    m_preview->setPlainText(text);
    m_styleForm->setEnabled(m_table != nullptr);
    m_copy->setEnabled(m_table && canSave);
    m_save->setEnabled(canSave);
    showNote({});
}

void ExportDialog::chooseFile() {
    const QString filter = QStringLiteral("%1 (*%2)").arg(m_extension.mid(1).toUpper(), m_extension);
    const QString path = m_toFolder ? chooseFolder(this, windowTitle())
                                    : chooseFileToWrite(this, windowTitle(), fileNameFor(m_name), {filter});
    if (!path.isEmpty())
        emit fileChosen(path);
}

void ExportDialog::copyToClipboard() {
    QApplication::clipboard()->setText(QString::fromStdString(formatTable(*m_table, m_style)));
    showNote(tr("Rows copied to the clipboard: %1").arg(m_table->rows()));
}

} // namespace rahmonic
