// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QWidget>

namespace rahmonic {

/// Panes that the user calls up in place of the current item's workspace. It follows the document by itself.
class Page : public QWidget {
    Q_OBJECT

public:
    /// The window takes it over, as it does a workspace's.
    virtual QWidget* inspector() = 0;
    /// For File > Export. False leaves that to the workspace.
    virtual bool exportResult() = 0;
};

} // namespace rahmonic
