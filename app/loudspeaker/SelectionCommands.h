// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/jobs/LatestJob.h"
#include "core/loudspeaker/driver/Alignment.h"

class QAction;

namespace rahmonic {

class Document;
class SelectionInspector;
class Shell;

/// Does what the user asks of the selected drivers and curves, each as one step of undo.
class SelectionCommands : public QObject {
    Q_OBJECT

public:
    SelectionCommands(Shell& shell, SelectionInspector& inspector, QObject* parent);

    /// They are in the Edit menu too.
    QList<QAction*> actions() const { return {m_note, m_duplicate, m_freeze}; }
    void editNote();
    void chooseCalibration();
    void exportSelected();

private:
    std::vector<SharedDriver> drivers() const;
    void showSelection();
    void change(const QString& name, const std::function<void(Driver&)>& change);
    void addOffset(double addedDb);
    /// `work` gets the drivers and the reference, on another thread.
    using Aligning = std::function<Aligned(std::span<const SharedDriver>, const Driver&, Results&)>;
    void align(const QString& name, double Driver::*setting, Aligning work);
    void duplicate();
    void freeze();

    Shell& m_shell;
    Document& m_document;
    SelectionInspector& m_inspector;
    QAction* m_note;
    QAction* m_duplicate;
    QAction* m_freeze;
    LatestJob m_aligning;
    LatestJob m_freezing;
};

} // namespace rahmonic
