// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QWidget>

class QBoxLayout;
class QMenu;
class QPushButton;

namespace rahmonic {

/// What the window shows while nothing is open.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    /// Each entry of `examples` gets a button.
    explicit WelcomePage(const QMenu& examples, QWidget* parent = nullptr);

    /// The newest first.
    void setRecentFiles(const QStringList& paths);

signals:
    /// With no paths, the user is to choose them.
    void openRequested(const QStringList& paths);
    void measuringRequested();

private:
    QWidget* m_recentHeading;
    QBoxLayout* m_recentRows;
};

} // namespace rahmonic
