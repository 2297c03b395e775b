// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/jobs/LatestJob.h"
#include "app/shell/Workspace.h"
#include "core/base/Signals.h"
#include "widgets/plot/PlotItems.h"

#include <QTimer>

#include <map>

class QAction;

namespace rahmonic {

class Analyser;
class LoudspeakerInspector;
class LoudspeakerPanes;
class SelectionCommands;
class SelectionInspector;
class Shell;
struct Analysis;
struct InspectorState;

/// The panes and the inspector of a driver: document -> analysis on a worker -> scenes, and edits back.
class LoudspeakerWorkspace : public Workspace {
    Q_OBJECT

public:
    explicit LoudspeakerWorkspace(Shell& shell);
    ~LoudspeakerWorkspace() override;

    QWidget* panes() override;
    QWidget* inspector() override;
    bool holdsCurrent() const override;
    void exportResult() override;
    QJsonObject layout() const override;
    void setLayout(const QJsonObject& layout) override;
    QJsonObject view() const override;
    void setView(const QJsonObject& view) override;

    /// What can be done to the selected drivers and curves.
    QList<QAction*> curveActions() const;

    /// Further curves for the spectrum, while it shows levels. Each key has its own.
    void setExtraTraces(const QString& key, std::vector<Trace> traces);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

signals:
    void nearFieldPageRequested();

private:
    void joinNearField();
    void chooseInspector();
    void requestAnalysis();
    void take(Analysis analysis);
    /// Nothing until the current measurement has been analysed once.
    std::optional<InspectorState> currentState() const;
    void show();
    void fitViews(const Analysis* previous);
    void edit(const QString& name, const std::function<void(InspectorState&)>& change);
    std::optional<Range> detailHz() const;

    Shell& m_shell;
    LoudspeakerPanes* m_panes;
    LoudspeakerInspector* m_inspector;
    SelectionInspector* m_selectionInspector;
    QWidget* m_inspectors;
    SelectionCommands* m_commands;
    std::shared_ptr<Analyser> m_analyser;
    std::unique_ptr<const Analysis> m_analysis;
    std::map<QString, std::vector<Trace>> m_extraTraces;
    std::optional<Range> m_requestedDetailHz;
    std::optional<QJsonObject> m_wantedZoom;
    Id m_zoomedItem = 0;    ///< that was current when the zoom was saved
    QStringList m_findings; ///< under the list, while the panes are shown
    std::size_t m_selected = 0;
    QTimer m_slowAnalysis;
    LatestJob m_job;
};

} // namespace rahmonic
