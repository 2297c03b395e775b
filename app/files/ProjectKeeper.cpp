// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/files/ProjectKeeper.h"
#include "app/jobs/LatestJob.h"

#include "app/document/Document.h"
#include "app/files/Recovery.h"
#include "app/messages/Wording.h"
#include "app/shell/Shell.h"
#include "core/export/Redo.h"
#include "core/io/Files.h"
#include "core/io/Outputs.h"
#include "core/project/SoundItem.h"
#include "widgets/files/ExportGuard.h"
#include "widgets/files/FileChoice.h"
#include "widgets/panel/NoticeBar.h"

#include <QApplication>
#include <QDateTime>
#include <QDir>
#include <QEventLoop>
#include <QJsonDocument>
#include <QJsonObject>
#include <QMessageBox>
#include <QPushButton>
#include <QUndoStack>

namespace rahmonic {
namespace {

/// In the view of a recovery copy: the file that the work belongs to.
constexpr auto ownPathKey = "project_path";
constexpr auto ownStampKey = "project_stamp";

/// Empty if there is no such file.
QString stampOf(const QString& path) {
    const std::filesystem::path file = toPath(path);
    std::error_code error;
    const std::uintmax_t size = std::filesystem::file_size(file, error);
    if (error)
        return {};
    return QStringLiteral("%1 %2").arg(size).arg(
        static_cast<qint64>(last_write_time(file, error).time_since_epoch().count()));
}

QJsonObject viewOf(const SavedProject& saved) {
    return QJsonDocument::fromJson(QByteArray::fromStdString(saved.view)).object();
}

std::string firstItemName(const Project& project, const QString& otherwise) {
    if (!project.drivers.empty())
        return project.drivers.front()->name;
    return project.sounds.empty() ? otherwise.toStdString() : project.sounds.front()->name;
}

} // namespace

ProjectKeeper::ProjectKeeper(Shell& shell)
    : QObject(&shell), m_shell(shell), m_saving(new LatestJob(this)),
      m_recovery(new Recovery([this] { return snapshot(true); }, this)) {
    const Document& document = shell.document();
    const auto keepCopy = [this, &document] {
        if (document.modified())
            m_recovery->noteUnsavedWork();
        else
            m_recovery->discardCopy();
    };
    connect(&document, &Document::changed, this, keepCopy);
    connect(&document, &Document::modifiedChanged, this, keepCopy);
    connect(m_recovery, &Recovery::failed, this, [this](const Message& error) {
        m_shell.notices().add(NoticeBar::Kind::Warning,
                              tr("No copy of unsaved work can be kept. %1").arg(describe(error)));
    });
    shell.addCloseGuard([this] { return mayDropWork(); });
    shell.watch(*m_saving, tr("Saving"));
    const auto objection = [this](const QString& path) {
        try {
            checkOutputs({toPath(path)}, {toPath(m_path)});
            checkExportTarget(m_shell.document().project(), toPath(path));
            return QString();
        } catch (...) {
            return describe(currentError());
        }
    };
    new ExportGuard(objection, &shell);
}

SavedProject ProjectKeeper::snapshot(bool withPath) const {
    QJsonObject view = m_shell.view();
    if (withPath) {
        view[ownPathKey] = m_path;
        view[ownStampKey] = m_stamp;
    }
    return {m_shell.document().project(), QJsonDocument(view).toJson(QJsonDocument::Compact).toStdString()};
}

void ProjectKeeper::setPath(const QString& path) {
    m_path = path;
    // A doubled placeholder stands for itself.
    const QString name = QFileInfo(path).completeBaseName().replace("[*]", "[*][*]");
    m_shell.setWindowTitle(path.isEmpty() ? QStringLiteral("Rahmonic[*]") : name + QStringLiteral("[*] – Rahmonic"));
}

bool ProjectKeeper::save() {
    finishSaving();
    if (m_path.isEmpty())
        return saveAs();
    if (const QString stamp = stampOf(m_path); !stamp.isEmpty() && stamp != m_stamp) {
        QMessageBox question(QMessageBox::Warning, tr("Changed on Disk"),
                             tr("%1 has been changed by another window or program.").arg(QFileInfo(m_path).fileName()),
                             QMessageBox::Cancel, &m_shell);
        question.setTextFormat(Qt::PlainText);
        question.setInformativeText(tr("Saving over it destroys those changes."));
        QPushButton* elsewhere = question.addButton(tr("Save &As…"), QMessageBox::AcceptRole);
        const QPushButton* overwrite = question.addButton(tr("&Overwrite"), QMessageBox::DestructiveRole);
        question.setDefaultButton(elsewhere);
        question.exec();
        if (question.clickedButton() != overwrite)
            return question.clickedButton() == elsewhere && saveAs();
    }
    startSaving(m_path);
    return true;
}

bool ProjectKeeper::saveAs() {
    const QString proposal =
        m_path.isEmpty()
            ? fileNameFor(QString::fromStdString(firstItemName(m_shell.document().project(), tr("Untitled"))))
            : QFileInfo(m_path).dir().filePath(QFileInfo(m_path).completeBaseName());
    const QString path =
        chooseFileToWrite(&m_shell, tr("Save the Project"), proposal, {tr("Rahmonic projects (*.rahmonic)")});
    if (!path.isEmpty())
        startSaving(path);
    return !path.isEmpty();
}

bool ProjectKeeper::saveTo(const QString& path) {
    startSaving(path);
    return finishSaving();
}

void ProjectKeeper::startSaving(const QString& path) {
    finishSaving();
    m_saved = false;
    const auto write = [path, saved = snapshot(false)](const Progress& progress) {
        checkOutputs({toPath(path)}, sourceFiles(saved.project));
        OutputSet outputs;
        saveProject(toPath(path), saved);
        if (!progress.stop.stop_requested())
            outputs.commit();
        return stampOf(path);
    };
    m_saving->request(write, [this, path, written = m_shell.document().project()](const QString& stamp) {
        m_saved = true;
        m_stamp = stamp;
        setPath(path);
        Document& document = m_shell.document();
        if (document.project() == written)
            document.markSaved();
        else // it was edited meanwhile, and no step of its history is known to be the file
            document.undoStack().resetClean();
        m_shell.showStatus(tr("Saved %1").arg(path));
        emit fileSaved(path);
    });
}

bool ProjectKeeper::finishSaving() {
    if (m_saving->busy()) {
        QApplication::setOverrideCursor(Qt::WaitCursor);
        QEventLoop loop;
        connect(m_saving, &LatestJob::finished, &loop, &QEventLoop::quit);
        loop.exec(QEventLoop::ExcludeUserInputEvents);
        QApplication::restoreOverrideCursor();
    }
    return m_saved;
}

bool ProjectKeeper::replace(SavedProject saved, const QString& path) {
    const QString stampAsRead = stampOf(path);
    if (!mayDropWork())
        return false;
    // If the answer was to save to this very file, what was read from it is out of date.
    if (const QString stamp = stampOf(path); stamp != stampAsRead && stamp == m_stamp)
        return true;
    show(std::move(saved), path, false);
    m_stamp = stampAsRead;
    return true;
}

void ProjectKeeper::show(SavedProject saved, const QString& path, bool modified) {
    setPath(path);
    m_shell.document().reset(std::move(saved.project), modified);
    m_shell.setView(viewOf(saved));
}

bool ProjectKeeper::mayDropWork() {
    if (m_saving->busy() && !finishSaving())
        return false;
    const Project& project = m_shell.document().project();
    const bool nothingToKeep = m_path.isEmpty() && project.drivers.empty() && project.sounds.empty();
    if (!m_shell.document().modified() || nothingToKeep)
        return true;
    QMessageBox question(QMessageBox::Warning, tr("Unsaved Work"), tr("Save the changes to this project?"),
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &m_shell);
    question.setInformativeText(tr("A project holds the open files with all their settings."));
    question.setDefaultButton(QMessageBox::Save);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save() && finishSaving());
}

void ProjectKeeper::offerRecovery() {
    for (QString copy = m_recovery->claimOrphan(); !copy.isEmpty(); copy = m_recovery->claimOrphan()) {
        const QString time = QLocale().toString(QFileInfo(copy).lastModified(), QLocale::ShortFormat);
        QMessageBox question(QMessageBox::Question, tr("Recover Unsaved Work"),
                             tr("Rahmonic was not closed properly. Recover the unsaved work of %1?").arg(time),
                             QMessageBox::NoButton, &m_shell);
        QPushButton* yes = question.addButton(tr("&Recover"), QMessageBox::AcceptRole);
        const QPushButton* discard = question.addButton(QMessageBox::Discard);
        question.setEscapeButton(question.addButton(tr("&Later"), QMessageBox::RejectRole));
        question.setDefaultButton(yes);
        question.exec();
        if (question.clickedButton() == discard) {
            m_recovery->discardOrphan();
            continue;
        }
        if (question.clickedButton() == yes)
            recover(copy);
        break;
    }
    m_recovery->releaseOrphan();
}

void ProjectKeeper::recover(const QString& copy) {
    try {
        SavedProject saved = loadProject(toPath(copy));
        const QString path = viewOf(saved)[ownPathKey].toString();
        if (!mayDropWork())
            return;
        m_stamp = viewOf(saved)[ownStampKey].toString();
        show(std::move(saved), path, true);
        m_recovery->adoptOrphan();
    } catch (...) {
        m_shell.showError(currentError(copy.toStdString()));
    }
}

} // namespace rahmonic
