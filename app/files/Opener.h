// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Signals.h"

#include <span>

#include <QObject>
#include <QStringList>

namespace rahmonic {

class LatestJob;
class ProjectKeeper;
class Shell;
struct Loaded;
enum class SweepSound;

/// Reads files on another thread and adds them to the document. It asks about those that are ambiguous.
class Opener : public QObject {
    Q_OBJECT

public:
    Opener(Shell& shell, ProjectKeeper& keeper);

    /// With no paths, the user chooses them.
    void open(QStringList paths);
    /// Through the import dialog, to overrule what would be found from the content.
    void openWithOptions();

signals:
    void fileOpened(const QString& path);

private:
    void readWaiting();
    void take(Loaded loaded);
    /// Takes the sweeps out of `loaded` if the user wants them deconvolved.
    void offerDeconvolution(Loaded& loaded, std::span<const SweepSound> kinds);
    void addItems(Loaded items);
    void offerPortTuning(const Curve& impedance, Id driver);

    Shell& m_shell;
    ProjectKeeper& m_keeper;
    LatestJob* m_job;
    QStringList m_waiting;
    bool m_reading = false; ///< until the files are taken, since dialogs run the event loop
};

/// Lets the user choose a microphone calibration for the drivers that are or hold these items.
void chooseCalibration(Shell& shell, const std::vector<Id>& ids);

} // namespace rahmonic
