// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/files/FileMenu.h"

#include "app/document/Document.h"
#include "app/files/Opener.h"
#include "app/files/ProjectKeeper.h"
#include "app/shell/Shell.h"
#include "widgets/files/FileChoice.h"
#include "widgets/style/Text.h"

#include <QDir>
#include <QMenu>
#include <QSettings>

namespace rahmonic {
namespace {

constexpr auto recentKey = "files/recent";
constexpr int recentCount = 10;

} // namespace

FileMenu::FileMenu(Shell& shell)
    : QObject(&shell), m_keeper(new ProjectKeeper(shell)), m_opener(new Opener(shell, *m_keeper)) {
    shell.addAction(Menu::File, tr("&New Project"), QKeySequence::New, [this] { m_keeper->replace({}, {}); });
    shell.addAction(Menu::File, tr("&Open…"), QKeySequence::Open, [this] { m_opener->open({}); });
    m_recent = shell.addMenu(Menu::File, tr("Open &Recent"));
    shell.addAction(Menu::File, tr("&Import with Options…"), Qt::CTRL | Qt::Key_I,
                    [this] { m_opener->openWithOptions(); });
    shell.addSeparator(Menu::File);
    shell.addAction(Menu::File, tr("&Save Project"), QKeySequence::Save, [this] { m_keeper->save(); });
    shell.addAction(Menu::File, tr("Save Project &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S,
                    [this] { m_keeper->saveAs(); });
    shell.addSeparator(Menu::File);

    m_recent->setToolTipsVisible(true);
    connect(shell.menu(Menu::File), &QMenu::aboutToShow, this, &FileMenu::listRecentFiles);
    connect(m_opener, &Opener::fileOpened, this, &FileMenu::remember);
    connect(m_keeper, &ProjectKeeper::fileSaved, this, &FileMenu::remember);
    connect(m_opener, &Opener::fileOpened, this, &FileMenu::fileOpened);
    connect(m_keeper, &ProjectKeeper::fileSaved, &shell.document(), &Document::keepExamples);
}

QStringList FileMenu::recentFiles() {
    return QSettings().value(recentKey).toStringList();
}

void FileMenu::remember(const QString& path) {
    QSettings settings;
    QStringList paths = settings.value(recentKey).toStringList();
    paths.removeAll(path);
    paths.prepend(path);
    settings.setValue(recentKey, paths.mid(0, recentCount));
    rememberFolderOf(path);
    emit recentFilesChanged();
}

void FileMenu::listRecentFiles() {
    const QStringList paths = recentFiles();
    m_recent->clear();
    m_recent->setEnabled(!paths.isEmpty());
    for (const QString& path : paths) {
        // Measurements in different folders often have the same name.
        const QFileInfo file(path);
        const QString text = QStringLiteral("%1 – %2").arg(file.fileName(), file.dir().dirName());
        m_recent->addAction(plainMenuText(text), this, [this, path] { m_opener->open({path}); })
            ->setToolTip(plainToolTip(QDir::toNativeSeparators(path)));
    }
    m_recent->addSeparator();
    m_recent->addAction(tr("&Clear the List"), this, [this] {
        QSettings().remove(recentKey);
        emit recentFilesChanged();
    });
}

} // namespace rahmonic
