// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/project/Project.h"

#include <QObject>

#include <functional>

class QUndoStack;

namespace rahmonic {

class Results;
struct Measurement;

/// The open project, its undo history, and which of its items is being worked on.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);

    const Project& project() const { return m_project; }
    /// Of this project's drivers. A job takes a copy of the pointer.
    const std::shared_ptr<Results>& results() const { return m_results; }
    QUndoStack& undoStack() const { return *m_undoStack; }

    /// Replaces the project and forgets the history.
    void reset(Project project, bool modified = false);
    bool modified() const;
    void markSaved();

    /// One undo step called `name`, unless nothing changes.
    void edit(const QString& name, const std::function<void(Project&)>& change);
    /// The same, but repeats under one name are one step until the next press of a mouse button or key. So a drag is.
    void adjust(const QString& name, const std::function<void(Project&)>& change);
    /// adjust() for one item.
    void adjustDriver(Id id, const QString& name, const std::function<void(Driver&)>& change);
    void adjustSound(Id id, const QString& name, const std::function<void(SoundItem&)>& change);

    enum class Origin {
        Other,
        Example, ///< a loudspeaker that stands in until the user brings something
        User,    ///< from a file or a microphone; it replaces such examples, if nothing else is open
    };
    /// Gives the items and their measurements ids and the drivers unused colours, and makes the first one current.
    void add(const QString& name, std::vector<Driver> drivers, std::vector<SoundItem> sounds,
             Origin origin = Origin::Other);
    /// add(), for what comes from files, and so may share a time zero.
    void addLoaded(const QString& name, std::vector<Driver> drivers, std::vector<SoundItem> sounds);
    Id addDriver(const QString& name, Driver driver);
    Id addSound(const QString& name, SoundItem sound);
    /// Drivers, measurements, sounds or combined curves.
    void remove(Id id) { remove(std::vector{id}); }
    void remove(const std::vector<Id>& ids);
    /// The open examples become ordinary items, which nothing replaces.
    void keepExamples() { m_exampleIds.clear(); }

    /// Take it when an export starts, and call it with the record once the file is written. It does nothing if another
    /// project has been opened by then.
    std::function<void(const ExportRecord&)> exportRecorder();

    /// A driver, one of its measurements, or a sound; 0 only if the project is empty.
    Id current() const { return m_current; }
    /// Selects it alone.
    void setCurrent(Id id);
    /// What commands for several items act on. It holds the current one, unless it holds only combined curves.
    const std::vector<Id>& selection() const { return m_selection; }
    /// `current` counts only if it is among them.
    void select(std::vector<Id> ids, Id current);
    /// Each is null where the current item is of the other kind.
    SharedDriver currentDriver() const;
    SharedSoundItem currentSound() const;
    /// The chosen measurement of the current driver, or its main one. It lives as long as that driver.
    const Measurement* currentMeasurement() const;

signals:
    /// The project or the current item is another. Compare the items' pointers to see what changed.
    void changed();
    /// After reset(), and before its changed().
    void replaced();
    void modifiedChanged(bool modified);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    class Edit;
    void push(const QString& name, const std::function<void(Project&)>& change, bool merges, Id select = 0);
    void swapState(Project& project, Id& current);
    void keepCurrentValid();
    bool holdsOnlyExamples() const;

    Project m_project;
    std::shared_ptr<Results> m_results;
    std::vector<Id> m_exampleIds; ///< of their drivers and measurements
    int m_resets = 0;
    Id m_current = 0;
    std::vector<Id> m_selection;
    QUndoStack* m_undoStack;
    int m_gesture = 0;
};

} // namespace rahmonic
