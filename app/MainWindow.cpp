// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/MainWindow.h"

#include "app/document/Document.h"
#include "app/files/FileMenu.h"
#include "app/loudspeaker/LoudspeakerExamples.h"
#include "app/loudspeaker/LoudspeakerWorkspace.h"
#include "app/shell/HelpMenu.h"
#include "app/shell/OpenItems.h"
#include "app/shell/Page.h"
#include "app/shell/Preferences.h"
#include "app/shell/ToolBar.h"
#include "app/shell/Workspace.h"
#include "app/sound/SoundMenus.h"
#include "app/sound/ftt/FttImpulseWindow.h"
#include "app/tools/DesignTools.h"
#include "widgets/panel/ItemList.h"
#include "widgets/panel/NoticeBar.h"
#include "widgets/panel/WelcomePage.h"
#include "widgets/plot/Plot.h"
#include "widgets/plot/PlotPicture.h"

#include <QBoxLayout>
#include <QDockWidget>
#include <QMenu>
#include <QUndoStack>

namespace rahmonic {

MainWindow::MainWindow() {
    setWindowTitle(QStringLiteral("Rahmonic[*]"));
    auto* list = new ItemList;
    addListDock(list);
    auto* items = new OpenItems(document(), *list, this);
    connect(items, &OpenItems::warned, this, [this](const QString& text) {
        const QUndoStack& history = document().undoStack();
        notices().add(NoticeBar::Kind::Warning, text,
                      [&history, step = history.index()] { return history.index() >= step; });
    });
    connect(&document().undoStack(), &QUndoStack::indexChanged, &notices(), &NoticeBar::dropLapsed);
    addEditEntries();

    // Files
    auto* files = new FileMenu(*this);

    // Loudspeakers
    auto* loudspeakers = new LoudspeakerWorkspace(*this);
    addWorkspace(loudspeakers);
    items->addCurveActions(loudspeakers->curveActions());
    LoudspeakerExamples::addTo(*this);

    // Sounds
    addSounds(*this);

    connect(&document(), &Document::replaced, this, [this] {
        for (Plot* plot : findChildren<Plot*>())
            plot->forgetChoices();
    });

    // Tools
    auto* tools = new DesignTools(*this, *loudspeakers);
    connect(files, &FileMenu::fileOpened, tools, &DesignTools::showOpenedFile);
    addSeparator(Menu::Tools);
    FttImpulseWindow::install(*this);

    addFileEntries();
    new ToolBar(*this);
    addAction(Menu::View, tr("&Reset the Layout"), {}, [this] { resetLayout(); });
    Preferences::addTo(*this);
    HelpMenu::addTo(*this);
    auto* welcome = new WelcomePage(*menu(Menu::Examples));
    connect(welcome, &WelcomePage::openRequested, this, &Shell::openRequested);
    connect(welcome, &WelcomePage::measuringRequested, tools, &DesignTools::showMeasurePage);
    const auto showRecentFiles = [welcome] { welcome->setRecentFiles(FileMenu::recentFiles()); };
    connect(files, &FileMenu::recentFilesChanged, welcome, showRecentFiles);
    showRecentFiles();
    setWelcomePage(welcome);
    restoreLayout();
}

/// The notices grow upwards into the room that the list leaves, and so move nothing.
void MainWindow::addListDock(QWidget* list) {
    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(list, 1);
    layout->addWidget(&notices(), 1);
    QDockWidget* dock = addDock("items", tr("Open Files"), Qt::LeftDockWidgetArea, column);
    connect(&notices(), &NoticeBar::raised, dock, [this, dock] {
        if (dock->isHidden())
            showStatus(tr("%1 (View > Open Files shows all messages.)")
                           .arg((notices().findings() + notices().lines()).back()));
    });
}

void MainWindow::addFileEntries() {
    QMenu* file = menu(Menu::File);
    auto* exporting = new QAction(tr("&Export…"), file);
    exporting->setShortcut(Qt::CTRL | Qt::Key_E);
    connect(exporting, &QAction::triggered, this, [this] {
        if (currentPage() == nullptr || !currentPage()->exportResult())
            currentWorkspace()->exportResult();
    });
    file->insertSeparator(menu(Menu::Export)->menuAction());
    file->insertAction(menu(Menu::Export)->menuAction(), exporting);
    file->addSeparator();
    QAction* closing = file->addAction(tr("&Close File"), Qt::CTRL | Qt::Key_W, this,
                                       [this] { document().remove(document().selection()); });
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);

    const auto enable = [=, this] {
        exporting->setEnabled(currentWorkspace() != nullptr);
        closing->setEnabled(document().current() != 0);
    };
    connect(&document(), &Document::changed, this, enable);
    enable();
}

void MainWindow::addEditEntries() {
    QAction* undo = document().undoStack().createUndoAction(menu(Menu::Edit), tr("&Undo"));
    QAction* redo = document().undoStack().createRedoAction(menu(Menu::Edit), tr("&Redo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    menu(Menu::Edit)->addActions({undo, redo});
    addSeparator(Menu::Edit);
    addAction(Menu::Edit, tr("Copy &Picture"), Qt::CTRL | Qt::SHIFT | Qt::Key_C, [this] {
        const Plot* plot = Plot::foremostIn(*this);
        if (plot != nullptr)
            plot->copyPicture();
        showStatus(plot != nullptr ? tr("Copied the picture “%1”").arg(plot->pictureSettings().title)
                                   : tr("There is no plot to copy."));
    });
}

} // namespace rahmonic
