// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/shell/Shell.h"
#include "app/shell/RunningExports.h"
#include "app/shell/ShortcutPriority.h"

#include "app/document/Document.h"
#include "app/jobs/LatestJob.h"
#include "app/messages/Wording.h"
#include "app/shell/Page.h"
#include "app/shell/Workspace.h"
#include "core/loudspeaker/driver/Driver.h"
#include "core/project/SoundItem.h"
#include "widgets/panel/ActivityIndicator.h"
#include "widgets/panel/NoticeBar.h"
#include "widgets/style/Text.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QDockWidget>
#include <QGuiApplication>
#include <QJsonDocument>
#include <QLabel>
#include <QMenuBar>
#include <QMimeData>
#include <QPointer>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QUndoStack>

namespace rahmonic {
namespace {

constexpr int inspectorWidthPx = 296;

QStringList localFiles(const QMimeData& dropped) {
    QStringList paths;
    for (const QUrl& url : dropped.urls()) {
        if (url.isLocalFile())
            paths << url.toLocalFile();
    }
    return paths;
}

QWidget* scrolling(QWidget* content) {
    auto* padded = new QWidget;
    auto* layout = new QVBoxLayout(padded);
    layout->setContentsMargins(8, 4, 8, 8);
    layout->addWidget(content);
    layout->addStretch();
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(padded);
    return area;
}

/// Whether an open item has this name, or is from this file.
bool isOpen(const Project& project, const std::string& source) {
    const auto matches = [&](const auto& item) { return item.name == source || item.source == source; };
    return std::ranges::any_of(project.sounds, [&](const SharedSoundItem& sound) { return matches(*sound); }) ||
           std::ranges::any_of(project.drivers, [&](const SharedDriver& driver) {
               return driver->name == source || std::ranges::any_of(driver->measurements, matches);
           });
}

/// A file's warnings come before its items do, and a file that cannot be read never has any.
NoticeBar::Holds untilClosed(const Document& document, const std::string& source) {
    if (source.empty())
        return {};
    return [&document, source, wasOpen = isOpen(document.project(), source)]() mutable {
        const bool open = isOpen(document.project(), source);
        return !std::exchange(wasOpen, open) || open;
    };
}

} // namespace

Shell::Shell()
    : m_document(new Document), m_notices(new NoticeBar), m_pages(new QStackedWidget), m_inspectors(new QStackedWidget),
      m_readout(plainLabel()) {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    m_menus = {file,
               file->addMenu(tr("E&xamples")),
               file->addMenu(tr("Export &Other")),
               menuBar()->addMenu(tr("&Edit")),
               menuBar()->addMenu(tr("&View")),
               menuBar()->addMenu(tr("&Tools")),
               menuBar()->addMenu(tr("&Help"))};

    connect(file, &QMenu::aboutToShow, this, [others = menu(Menu::Export)] {
        others->menuAction()->setVisible(std::ranges::any_of(others->actions(), &QAction::isEnabled));
    });
    m_pageActions = new QActionGroup(this);
    addPage(tr("&Overview"), Qt::Key_F4, [] { return nullptr; })->setChecked(true);

    setCentralWidget(m_pages);
    m_pages->addWidget(new QWidget);
    m_inspectors->addWidget(new QWidget);
    m_inspectors->setMinimumWidth(inspectorWidthPx);
    addDock("inspector", tr("Settings"), Qt::RightDockWidgetArea, m_inspectors);

    m_readout->setWordWrap(false);
    m_readout->setMinimumWidth(1);
    statusBar()->addPermanentWidget(m_readout);
    setAcceptDrops(true);
    putShortcutsFirst(*this);
    addCloseGuard([this] { return mayCloseDuringExport(*this); });
    connect(m_document, &Document::changed, this, &Shell::followDocument);
    connect(m_document, &Document::replaced, m_notices, &NoticeBar::clear);
    connect(m_document, &Document::modifiedChanged, this, &QWidget::setWindowModified);
}

Shell::~Shell() {
    // Hidden first, so that a field which loses the focus still has its page.
    m_inspectors->hide();
    m_pages->hide();
    m_page = nullptr;
    qDeleteAll(m_pages->findChildren<Page*>());
    // Parts go in the reverse of their making, and all before the document and the widgets that they use.
    m_document->disconnect();
    m_document->undoStack().disconnect();
    QList<QPointer<QObject>> parts;
    for (QObject* child : children()) {
        if (!child->isWidgetType() && child != layout())
            parts.prepend(child);
    }
    for (const QPointer<QObject>& part : parts)
        delete part.data();
    m_document->setParent(this); // the last child is deleted last
}

QAction* Shell::endOf(Menu menu) const {
    return menu == Menu::File ? this->menu(Menu::Examples)->menuAction() : nullptr;
}

QAction* Shell::addAction(Menu menu, const QString& text, const QKeySequence& shortcut, std::function<void()> run) {
    auto* action = new QAction(text, this->menu(menu));
    action->setShortcut(shortcut);
    connect(action, &QAction::triggered, this, std::move(run));
    this->menu(menu)->insertAction(endOf(menu), action);
    return action;
}

QMenu* Shell::addMenu(Menu menu, const QString& text) {
    auto* added = new QMenu(text, this->menu(menu));
    this->menu(menu)->insertMenu(endOf(menu), added);
    return added;
}

void Shell::addSeparator(Menu menu) {
    this->menu(menu)->insertSeparator(endOf(menu));
}

QDockWidget* Shell::addDock(const QString& name, const QString& title, Qt::DockWidgetArea area, QWidget* content) {
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(name);
    dock->setFeatures(QDockWidget::DockWidgetClosable);
    dock->setTitleBarWidget(new QWidget);
    dock->setWidget(content);
    addDockWidget(area, dock);
    menu(Menu::View)->addAction(dock->toggleViewAction());
    return dock;
}

void Shell::addWorkspace(Workspace* workspace) {
    workspace->setParent(this);
    m_workspaces.push_back(workspace);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(workspace->panes(), 1);
    if (QWidget* bar = workspace->bottomBar())
        layout->addWidget(bar);
    m_pages->addWidget(page);
    m_inspectors->addWidget(scrolling(workspace->inspector()));
}

void Shell::setWelcomePage(QWidget* page) {
    delete m_pages->widget(0);
    m_pages->insertWidget(0, page);
    showCurrentWorkspace();
}

Workspace* Shell::currentWorkspace() const {
    const auto found = std::ranges::find_if(m_workspaces, &Workspace::holdsCurrent);
    return found == m_workspaces.end() ? nullptr : *found;
}

QAction* Shell::addPage(const QString& text, const QKeySequence& shortcut, std::function<Page*()> make) {
    QAction* action = addAction(Menu::Tools, text, shortcut,
                                [this, make = std::move(make), page = static_cast<Page*>(nullptr)]() mutable {
                                    if (page == nullptr)
                                        page = make();
                                    showPage(page);
                                });
    action->setCheckable(true);
    return m_pageActions->addAction(action);
}

QList<QAction*> Shell::pageActions() const {
    return m_pageActions->actions();
}

void Shell::leavePage() {
    pageActions().front()->trigger();
}

void Shell::showPage(Page* page) {
    m_page = page;
    showReadout({});
    if (page == nullptr) {
        showCurrentWorkspace();
        return;
    }
    if (m_pages->indexOf(page) < 0) {
        m_pages->addWidget(page);
        m_inspectors->addWidget(scrolling(page->inspector()));
    }
    m_inspectors->setCurrentIndex(m_pages->indexOf(page));
    m_pages->setCurrentWidget(page);
}

void Shell::followDocument() {
    const bool otherItem = std::exchange(m_lastCurrent, m_document->current()) != m_document->current();
    if (m_page == nullptr)
        showCurrentWorkspace();
    else if (otherItem && m_document->currentSound()) // all pages are about loudspeakers
        leavePage();
    m_notices->dropLapsed();
}

void Shell::showCurrentWorkspace() {
    const auto found = std::ranges::find_if(m_workspaces, &Workspace::holdsCurrent);
    const int page = found == m_workspaces.end() ? 0 : 1 + static_cast<int>(found - m_workspaces.begin());
    m_pages->setCurrentIndex(page);
    m_inspectors->setCurrentIndex(page);
}

QJsonObject Shell::workspaceLayouts() const {
    QJsonObject layouts;
    for (const Workspace* workspace : m_workspaces)
        layouts[workspace->objectName()] = workspace->layout();
    return layouts;
}

void Shell::setWorkspaceLayouts(const QJsonObject& layouts) {
    for (Workspace* workspace : m_workspaces) {
        if (layouts.contains(workspace->objectName()))
            workspace->setLayout(layouts[workspace->objectName()].toObject());
    }
}

QJsonObject Shell::view() const {
    QJsonObject views;
    for (const Workspace* workspace : m_workspaces)
        views[workspace->objectName()] = workspace->view();
    return {{"current", static_cast<qint64>(m_document->current())}, {"layouts", workspaceLayouts()}, {"views", views}};
}

void Shell::setView(const QJsonObject& view) {
    m_document->setCurrent(view["current"].toInteger());
    setWorkspaceLayouts(view["layouts"].toObject());
    const QJsonObject views = view["views"].toObject();
    for (Workspace* workspace : m_workspaces) {
        if (views.contains(workspace->objectName()))
            workspace->setView(views[workspace->objectName()].toObject());
    }
}

void Shell::restoreLayout() {
    const QSize wanted(1440, 860);
    resize(wanted.boundedTo(screen()->availableSize()));
    if (size() != wanted && QGuiApplication::platformName() != u"offscreen") // or its frame would leave the screen
        setWindowState(Qt::WindowMaximized);
    m_firstDocks = saveState();
    m_firstLayouts = QJsonDocument(workspaceLayouts()).toJson();
    const QSettings settings;
    restoreGeometry(settings.value("window/geometry").toByteArray());
    restoreState(settings.value("window/docks").toByteArray());
    setWorkspaceLayouts(QJsonDocument::fromJson(settings.value("window/layouts").toByteArray()).object());
}

void Shell::resetLayout() {
    restoreState(m_firstDocks);
    setWorkspaceLayouts(QJsonDocument::fromJson(m_firstLayouts).object());
}

void Shell::showError(const Message& error) {
    m_notices->add(NoticeBar::Kind::Error, describe(error), untilClosed(*m_document, error.source));
}

void Shell::showWarnings(std::span<const Message> warnings) {
    for (const Message& warning : warnings)
        m_notices->add(NoticeBar::Kind::Warning, describe(warning), untilClosed(*m_document, warning.source));
}

void Shell::showErrorsOf(LatestJob& job) {
    struct Runs {
        int count = 0;
        bool areExports = false;
    };
    const auto runs = std::make_shared<Runs>();
    connect(&job, &LatestJob::busyChanged, this, [runs, &job](bool busy) {
        if (busy)
            *runs = {runs->count + 1, job.isExporting()};
    });
    connect(&job, &LatestJob::failed, this, [this, runs](const Message& error) {
        const auto holds = [runs, failed = runs->count, open = untilClosed(*m_document, error.source)] {
            return runs->areExports || (runs->count == failed && (!open || open()));
        };
        m_notices->add(NoticeBar::Kind::Error, describe(error), holds);
    });
    connect(&job, &LatestJob::finished, m_notices, &NoticeBar::dropLapsed);
}

void Shell::showStatus(const QString& text) {
    statusBar()->showMessage(text, 8000);
}

void Shell::showReadout(const QString& text) {
    m_readout->setText(text);
}

void Shell::watch(LatestJob& job, const QString& activity) {
    auto* indicator = new ActivityIndicator(activity);
    statusBar()->insertPermanentWidget(0, indicator);
    indicator->hide();
    showErrorsOf(job);
    connect(&job, &LatestJob::busyChanged, indicator, &ActivityIndicator::setBusy);
    connect(&job, &LatestJob::progressed, indicator, &ActivityIndicator::setProgress);
    connect(&job, &QObject::destroyed, indicator, &QObject::deleteLater);
    connect(indicator, &ActivityIndicator::cancelRequested, &job, &LatestJob::cancel);
}

void Shell::closeEvent(QCloseEvent* event) {
    if (!std::ranges::all_of(m_closeGuards, [](const auto& mayClose) { return mayClose(); })) {
        event->ignore();
        return;
    }
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/docks", saveState());
    settings.setValue("window/layouts", QJsonDocument(workspaceLayouts()).toJson(QJsonDocument::Compact));
    event->accept();
}

void Shell::dragEnterEvent(QDragEnterEvent* event) {
    if (!localFiles(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void Shell::dropEvent(QDropEvent* event) {
    // Queued, since a dialog that opened during the drop would block the program that the files came from.
    const QStringList paths = localFiles(*event->mimeData());
    QMetaObject::invokeMethod(
        this, [this, paths] { emit openRequested(paths); }, Qt::QueuedConnection);
    event->acceptProposedAction();
}

} // namespace rahmonic
