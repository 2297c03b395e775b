// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/files/FileChoice.h"

#include "core/io/Files.h"
#include "core/io/Formats.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QSettings>

namespace rahmonic {
namespace {

constexpr auto folderKey = "files/folder";

QStringList runFileDialog(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty())
        return {};
    rememberFolderOf(dialog.selectedFiles().front());
    return dialog.selectedFiles();
}

} // namespace

QString fileFilter(const QString& name, std::initializer_list<FileKind> kinds) {
    QStringList patterns;
    for (const std::string_view extension : extensionsOf(kinds))
        patterns << u'*' + QString::fromUtf8(extension);
    return QStringLiteral("%1 (%2)").arg(name, patterns.join(u' '));
}

QStringList formatNames(std::span<const Format* const> formats) {
    QStringList names;
    for (const Format* format : formats) {
        const QString name = QStringLiteral("%1 (%2)").arg(QString::fromUtf8(format->name),
                                                           QString::fromUtf8(format->extensions.front()));
        names << (format->written == Written::Impulse
                      ? QCoreApplication::translate("rahmonic::FileChoice", "Impulse, %1").arg(name)
                      : name);
    }
    return names;
}

QStringList chooseFilesToOpen(QWidget* parent, const QString& title, const QString& filters, bool several) {
    QFileDialog dialog(parent, title, QSettings().value(folderKey).toString(), filters);
    dialog.setFileMode(several ? QFileDialog::ExistingFiles : QFileDialog::ExistingFile);
    return runFileDialog(dialog);
}

QString chooseFileToWrite(QWidget* parent, const QString& title, const QString& stem, const QStringList& filters,
                          qsizetype* chosenFilter) {
    QFileDialog dialog(parent, title, QSettings().value(folderKey).toString());
    const auto useExtensionOf = [&](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", -1).chopped(1));
    };
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    useExtensionOf(filters.front());
    dialog.selectFile(stem + u'.' + dialog.defaultSuffix());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, useExtensionOf);
    QString path = runFileDialog(dialog).value(0);
    if (chosenFilter != nullptr)
        *chosenFilter = std::max<qsizetype>(0, filters.indexOf(dialog.selectedNameFilter()));
    return path;
}

QString fileNameFor(const QString& name) {
    return QString::fromStdString(safeFileName(name.toStdString()));
}

QString chooseFolder(QWidget* parent, const QString& title) {
    QFileDialog dialog(parent, title, QSettings().value(folderKey).toString());
    dialog.setFileMode(QFileDialog::Directory);
    return runFileDialog(dialog).value(0);
}

void rememberFolderOf(const QString& path) {
    QSettings().setValue(folderKey, QFileInfo(path).absolutePath());
}

} // namespace rahmonic
