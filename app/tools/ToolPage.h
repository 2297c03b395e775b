// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/jobs/LatestJob.h"
#include "app/shell/Page.h"
#include "widgets/plot/PlotItems.h"

#include <filesystem>
#include <span>

class QAbstractButton;
class QBoxLayout;
class QLabel;
class QSplitter;

namespace rahmonic {

class Document;
class FrequencyCursor;
class Plot;
class Shell;
struct ExportRecord;
struct Loaded;
struct Response;
struct Table;

/// The page of a design tool. It follows the document while it is shown, and its jobs run on while it is not.
class ToolPage : public Page {
    Q_OBJECT

public:
    ToolPage(Shell& shell, FrequencyCursor& cursor);

    QWidget* inspector() override { return m_inspector; }
    bool exportResult() override;

protected:
    /// The page has come up, or the document has changed while it is shown.
    virtual void refresh() = 0;
    /// In all of its plots.
    virtual void showCursor(std::optional<double> hz);

    Shell& shell() const { return m_shell; }
    Document& document() const;

    /// Above the panes.
    void addBar(QWidget* bar);
    void addPane(QWidget* pane, int share = 1);
    void addControls(QWidget* controls);
    /// Gives the plot a frequency axis that moves with the page's others, and the linked cursor.
    Plot* overFrequency(Plot* plot, const Axis& y);

    void showErrors(std::span<const Message> errors);
    /// What holds for the present result, in place of what held for the last. It comes and goes with the page.
    void showFindings(std::span<const Message> findings);
    /// Names what the page shows, above its controls.
    void setSubject(const std::string& name);

    /// Reads files and folders as File > Open does, and asks for what they do not state.
    void readResponses(LatestJob& job, std::vector<std::filesystem::path> paths,
                       const std::function<void(Loaded)>& done);

    /// The button that File > Export presses.
    void setMainExport(QAbstractButton* button) { m_mainExport = button; }
    /// Makes the button export once the job has delivered its last result, and so never one of older settings.
    void exportOnClick(QAbstractButton* button, LatestJob& job, std::function<void()> exporting);
    void exportCurve(const ExportRecord& record);
    /// `record` says how the table is made, for the project to remember.
    void exportTable(Table table, const std::string& name, const ExportRecord& record);

    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    Shell& m_shell;
    FrequencyCursor& m_cursor;
    QSplitter* m_panes;
    QWidget* m_inspector;
    QLabel* m_subject;
    QStringList m_findings;
    std::vector<Plot*> m_frequencyPlots;
    QAbstractButton* m_mainExport = nullptr;
    const QAbstractButton* m_waitingExport = nullptr;
};

QWidget* sideBySide(std::initializer_list<QWidget*> widgets);
Series levelSeries(const Response& response);
/// Wrapped.
Series phaseSeries(const Response& response);

} // namespace rahmonic
