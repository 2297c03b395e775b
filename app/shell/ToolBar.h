// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QToolBar>

namespace rahmonic {

class Shell;

/// The common entries of the menus, and the pages. Make it once the menus are full.
class ToolBar : public QToolBar {
    Q_OBJECT

public:
    explicit ToolBar(Shell& shell);

private:
    void addButton(QAction* action, Qt::ToolButtonStyle style);
};

} // namespace rahmonic
