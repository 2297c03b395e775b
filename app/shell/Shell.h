// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Message.h"

#include <QMainWindow>

#include <array>
#include <span>

class QActionGroup;
class QDockWidget;
class QJsonObject;
class QLabel;
class QStackedWidget;

namespace rahmonic {

class Document;
class LatestJob;
class NoticeBar;
class Page;
class Workspace;

/// The menus that parts add to. File is the top of that menu, above Examples and Export.
enum class Menu { File, Examples, Export, Edit, View, Tools, Help };

/// The window's frame, and what it offers to the parts that are wired into it.
class Shell : public QMainWindow {
    Q_OBJECT

public:
    Shell();
    ~Shell() override;

    Document& document() const { return *m_document; }

    QAction* addAction(Menu menu, const QString& text, const QKeySequence& shortcut, std::function<void()> run);
    QMenu* addMenu(Menu menu, const QString& text);
    void addSeparator(Menu menu);

    /// Takes it over. The first that holds the current item is shown, and with none the welcome page.
    void addWorkspace(Workspace* workspace);
    void setWelcomePage(QWidget* page);
    /// An entry of the Tools menu that shows a page in the workspace's place. The page is made when it is first wanted.
    QAction* addPage(const QString& text, const QKeySequence& shortcut, std::function<Page*()> make);
    /// One of them is checked. The first stands for the current item's workspace.
    QList<QAction*> pageActions() const;
    /// Null while a workspace or the welcome page is shown.
    Page* currentPage() const { return m_page; }
    void leavePage();
    QMenu* menu(Menu menu) const { return m_menus.at(static_cast<std::size_t>(menu)); }
    Workspace* currentWorkspace() const;
    /// The layout, zoom and current item, for a project file. Set it just after Document::reset().
    QJsonObject view() const;
    void setView(const QJsonObject& view);

    /// Under the list, where they move no control. Each stays until it is dismissed, or the item that it names is
    /// closed.
    void showError(const Message& error);
    void showWarnings(std::span<const Message> warnings);
    /// Each stays until the job next runs without one. That of an export stays until it is dismissed.
    void showErrorsOf(LatestJob& job);
    NoticeBar& notices() const { return *m_notices; }
    /// For some seconds, in the status bar.
    void showStatus(const QString& text);
    /// The cursor's position, at the right of the status bar.
    void showReadout(const QString& text);
    /// Shows the job's errors, and while it takes long, its progress with a button that cancels it.
    void watch(LatestJob& job, const QString& activity);

    /// Asked in turn when the window is to close. One that returns false keeps it open.
    void addCloseGuard(std::function<bool()> guard) { m_closeGuards.push_back(std::move(guard)); }

signals:
    /// Files from the command line or dropped on the window; none if the user is to choose them.
    void openRequested(const QStringList& paths);
    /// Recordings of a sweep were opened, perhaps with the file that was played.
    void deconvolutionRequested(const QStringList& recordings, const QString& stimulus);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

    QDockWidget* addDock(const QString& name, const QString& title, Qt::DockWidgetArea area, QWidget* content);
    void restoreLayout();
    void resetLayout();

private:
    void showCurrentWorkspace();
    void showPage(Page* page);
    void followDocument();
    QAction* endOf(Menu menu) const;
    QJsonObject workspaceLayouts() const;
    void setWorkspaceLayouts(const QJsonObject& layouts);

    Document* m_document;
    std::array<QMenu*, 7> m_menus{};
    NoticeBar* m_notices;
    QStackedWidget* m_pages;
    QStackedWidget* m_inspectors;
    QLabel* m_readout;
    QActionGroup* m_pageActions = nullptr;
    Page* m_page = nullptr;
    qint64 m_lastCurrent = 0;
    std::vector<Workspace*> m_workspaces;
    std::vector<std::function<bool()>> m_closeGuards;
    QByteArray m_firstDocks;
    QByteArray m_firstLayouts;
};

} // namespace rahmonic
