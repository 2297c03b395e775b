// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/shell/ToolBar.h"

#include "app/shell/Shell.h"
#include "widgets/style/Icons.h"

#include <QMenu>
#include <QToolButton>

namespace rahmonic {

ToolBar::ToolBar(Shell& shell) : QToolBar(tr("Toolbar")) {
    setObjectName("toolbar");
    setMovable(false);
    setIconSize({16, 16});
    const QList<QAction*> entries = shell.menu(Menu::File)->actions() + shell.menu(Menu::Edit)->actions();
    const auto addEntry = [&](const QKeySequence& keys, Icon icon) {
        const auto entry = std::ranges::find(entries, keys, &QAction::shortcut);
        if (entry == entries.end())
            return;
        (*entry)->setIcon(iconOf(icon));
        addButton(*entry, Qt::ToolButtonIconOnly);
    };
    addEntry(QKeySequence::Open, Icon::Open);
    addEntry(QKeySequence::Save, Icon::Save);
    addEntry(Qt::CTRL | Qt::Key_E, Icon::Export);
    addEntry(Qt::CTRL | Qt::SHIFT | Qt::Key_C, Icon::Picture);
    addEntry(QKeySequence::Undo, Icon::Undo);
    addEntry(Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Icon::Redo);
    addSeparator();
    for (QAction* page : shell.pageActions())
        addButton(page, Qt::ToolButtonTextOnly);
    shell.addToolBar(this);
    shell.menu(Menu::View)->addAction(toggleViewAction());
}

void ToolBar::addButton(QAction* action, Qt::ToolButtonStyle style) {
    addAction(action);
    auto* button = static_cast<QToolButton*>(widgetForAction(action));
    button->setToolButtonStyle(style);
    button->setFocusPolicy(Qt::TabFocus);
    const auto describe = [action, button] {
        const QString tip = QStringLiteral("%1 (%2)").arg(action->iconText().remove(u'…'),
                                                          action->shortcut().toString(QKeySequence::NativeText));
        button->setToolTip(tip);
        button->setAccessibleName(tip);
    };
    connect(action, &QAction::changed, button, describe); // Undo names its step
    describe();
}

} // namespace rahmonic
