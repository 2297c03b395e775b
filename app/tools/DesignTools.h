// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/jobs/LatestJob.h"

class QAction;

namespace rahmonic {

class LoudspeakerWorkspace;
class MeasurePage;
class Shell;

/// Gives the shell its pages.
class DesignTools : public QObject {
    Q_OBJECT

public:
    DesignTools(Shell& shell, LoudspeakerWorkspace& workspace);

    void showMeasurePage();
    /// Leaves the Measure page, which says nothing of a file.
    void showOpenedFile();

private:
    Shell& m_shell;
    QAction* m_measuring = nullptr;
    MeasurePage* m_measurePage = nullptr;
    LatestJob m_example;
};

} // namespace rahmonic
