// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QObject>

class QMenu;

namespace rahmonic {

class Opener;
class ProjectKeeper;
class Shell;

/// The File menu's entries for opening and saving, and its list of recent files.
class FileMenu : public QObject {
    Q_OBJECT

public:
    explicit FileMenu(Shell& shell);

    /// The newest first.
    static QStringList recentFiles();

signals:
    void recentFilesChanged();
    void fileOpened();

private:
    void remember(const QString& path);
    void listRecentFiles();

    ProjectKeeper* m_keeper;
    Opener* m_opener;
    QMenu* m_recent = nullptr;
};

} // namespace rahmonic
