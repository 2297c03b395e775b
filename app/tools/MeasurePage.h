// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/tools/ToolPage.h"
#include "core/base/Signals.h"

class QPushButton;
class QShortcut;

namespace rahmonic {

class DistortionPanes;
class InputMeter;
class MeasureControls;
struct Caption;
struct NewTake;

/// Plays a sweep when asked to, or reads a recording of one, and adds the take to the project.
class MeasurePage : public ToolPage {
    Q_OBJECT

public:
    MeasurePage(Shell& shell, FrequencyCursor& cursor);

    /// Asks what was played, which may be `stimulus`. The files' names give drivers and angles.
    void openRecordings(const QStringList& recordings, const QString& stimulus = {});

protected:
    void refresh() override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* commandBar();
    QWidget* fileButtons();
    QPushButton* newButton(const Caption& caption, const std::function<void()>& command);
    void showStatus(const QString& text);
    void report(std::span<const Message> warnings);
    bool reportedTakeIsOpen() const;
    void showEarlierTake();
    void showPlaying(bool playing);
    void lookForDevices();
    void listen();

    void checkLevel();
    void measure();
    void stop();
    void saveSweep();
    void exportDistortion();
    /// Returns its warnings.
    std::vector<Message> store(NewTake take);

    MeasureControls* m_controls;
    InputMeter* m_meter;
    DistortionPanes* m_panes = nullptr;
    std::vector<QPushButton*> m_idleButtons;
    QLabel* m_status = nullptr;
    QLabel* m_replacing = nullptr;
    std::vector<std::weak_ptr<const ImpulseResponse>> m_reportedTakes; ///< what the findings are about
    QPushButton* m_measure = nullptr;
    QPushButton* m_stop = nullptr;
    QShortcut* m_escape;
    LatestJob m_listing;
    LatestJob m_take;
    LatestJob m_files;
};

} // namespace rahmonic
