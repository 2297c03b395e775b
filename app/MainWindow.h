// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/shell/Shell.h"

namespace rahmonic {

/// The shell with all of the program's parts wired into it.
class MainWindow : public Shell {
    Q_OBJECT

public:
    MainWindow();

private:
    void addListDock(QWidget* list);
    void addFileEntries();
    void addEditEntries();
};

} // namespace rahmonic
