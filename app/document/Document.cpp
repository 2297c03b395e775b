// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/document/Document.h"

#include "core/loudspeaker/driver/TimeZero.h"
#include "core/project/Items.h"
#include "core/project/SoundItem.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QUndoStack>

namespace rahmonic {
namespace {

// A step keeps the samples of closed files alive.
constexpr int undoSteps = 200;

bool sameContents(const Project& first, const Project& second) {
    const auto sameItem = [](const auto& one, const auto& other) { return one == other || *one == *other; };
    return std::ranges::equal(first.drivers, second.drivers, sameItem) &&
           std::ranges::equal(first.sounds, second.sounds, sameItem) &&
           std::tie(first.soundSpeedMps, first.combinedCurves) == std::tie(second.soundSpeedMps, second.combinedCurves);
}

bool hasOwnId(const Project& project, Id id) {
    return driverHolding(project.drivers, id) || findById(project.sounds, id);
}

int unusedColour(const Project& project) {
    int colour = 0;
    while (std::ranges::any_of(project.drivers, [&](const SharedDriver& driver) { return driver->colour == colour; }))
        ++colour;
    return colour;
}

} // namespace

/// Holds the state that the document does not, and swaps the two.
class Document::Edit : public QUndoCommand {
public:
    Edit(Document& document, const QString& name, Project other, Id otherCurrent, std::optional<int> gesture)
        : QUndoCommand(name), m_document(document), m_other(std::move(other)), m_otherCurrent(otherCurrent),
          m_gesture(gesture) {}

    void redo() override { m_document.swapState(m_other, m_otherCurrent); }
    void undo() override { m_document.swapState(m_other, m_otherCurrent); }
    int id() const override { return m_gesture ? 1 : -1; }

    /// There is nothing to take over: this step already holds the state before both.
    bool mergeWith(const QUndoCommand* command) override {
        const auto* next = static_cast<const Edit*>(command);
        if (next->m_gesture != m_gesture || next->text() != text() || next->m_otherCurrent != m_otherCurrent)
            return false;
        setObsolete(sameContents(m_other, m_document.project())); // a drag that ends where it began
        return true;
    }

private:
    Document& m_document;
    Project m_other;
    Id m_otherCurrent;
    std::optional<int> m_gesture;
};

Document::Document(QObject* parent)
    : QObject(parent), m_results(std::make_shared<Results>()), m_undoStack(new QUndoStack(this)) {
    m_undoStack->setUndoLimit(undoSteps);
    connect(m_undoStack, &QUndoStack::cleanChanged, this, [this](bool clean) { emit modifiedChanged(!clean); });
    QCoreApplication::instance()->installEventFilter(this);
}

bool Document::eventFilter(QObject* /*watched*/, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::MouseButtonPress || type == QEvent::MouseButtonDblClick ||
        (type == QEvent::KeyPress && !static_cast<QKeyEvent*>(event)->isAutoRepeat()))
        ++m_gesture;
    return false;
}

void Document::reset(Project project, bool modified) {
    m_undoStack->clear();
    if (modified)
        m_undoStack->resetClean();
    else
        m_undoStack->setClean(); // clear() leaves an empty stack as it is
    m_project = std::move(project);
    m_results = std::make_shared<Results>();
    ++m_resets;
    keepExamples();
    m_current = 0;
    m_selection.clear();
    keepCurrentValid();
    emit replaced();
    emit changed();
}

bool Document::modified() const {
    return !m_undoStack->isClean();
}

void Document::markSaved() {
    m_undoStack->setClean();
}

void Document::push(const QString& name, const std::function<void(Project&)>& change, bool merges, Id select) {
    Project changed = m_project;
    change(changed);
    if (changed != m_project)
        m_undoStack->push(new Edit(*this, QString(name).replace(u'&', QStringLiteral("&&")), std::move(changed),
                                   select != 0 ? select : m_current, merges ? std::optional(m_gesture) : std::nullopt));
}

void Document::swapState(Project& project, Id& current) {
    std::swap(m_project, project);
    // Undo cannot take back a file that was written, and so neither its record nor the ids that the record names.
    m_project.exports = std::exchange(project.exports, {});
    m_project.nextId = std::max(m_project.nextId, project.nextId);
    m_results->keepOnly(m_project.drivers);
    std::swap(m_current, current);
    if (m_project.combinedCurves.size() != project.combinedCurves.size()) // their ids have moved
        std::erase_if(m_selection, [](Id id) { return id < 0; });
    keepCurrentValid();
    emit changed();
}

void Document::keepCurrentValid() {
    if (!hasOwnId(m_project, m_current))
        m_current = !m_project.drivers.empty()  ? m_project.drivers.front()->id
                    : !m_project.sounds.empty() ? m_project.sounds.front()->id
                                                : 0;
    std::erase_if(m_selection,
                  [this](Id id) { return !hasOwnId(m_project, id) && !combinedCurveIndex(m_project, id); });
    const bool onlyCombined = !m_selection.empty() && std::ranges::max(m_selection) < 0;
    if (!onlyCombined && std::ranges::count(m_selection, m_current) == 0)
        m_selection.assign(m_current != 0 ? 1 : 0, m_current);
}

void Document::edit(const QString& name, const std::function<void(Project&)>& change) {
    push(name, change, false);
}

void Document::adjust(const QString& name, const std::function<void(Project&)>& change) {
    push(name, change, true);
}

void Document::adjustDriver(Id id, const QString& name, const std::function<void(Driver&)>& change) {
    adjust(name, [&](Project& project) { changeById(project.drivers, id, change); });
}

void Document::adjustSound(Id id, const QString& name, const std::function<void(SoundItem&)>& change) {
    adjust(name, [&](Project& project) { changeById(project.sounds, id, change); });
}

void Document::add(const QString& name, std::vector<Driver> drivers, std::vector<SoundItem> sounds, Origin origin) {
    const auto addAll = [&](Project& project) {
        if (origin == Origin::User && !project.drivers.empty() && holdsOnlyExamples()) {
            project.drivers.clear();
            project.combinedCurves.clear();
        }
        for (Driver& driver : drivers) {
            driver.id = project.takeId();
            driver.colour = unusedColour(project);
            for (Measurement& measurement : driver.measurements)
                measurement.id = project.takeId();
            project.drivers.push_back(std::make_shared<const Driver>(std::move(driver)));
        }
        for (SoundItem& sound : sounds) {
            sound.id = project.takeId();
            project.sounds.push_back(std::make_shared<const SoundItem>(std::move(sound)));
        }
    };
    const Id first = m_project.nextId;
    push(name, addAll, false, first);
    for (Id id = first; origin == Origin::Example && id < m_project.nextId; ++id)
        m_exampleIds.push_back(id);
}

bool Document::holdsOnlyExamples() const {
    const auto isExample = [this](const auto& item) { return std::ranges::count(m_exampleIds, item.id) > 0; };
    return m_project.sounds.empty() && std::ranges::all_of(m_project.drivers, [&](const SharedDriver& driver) {
               return isExample(*driver) && std::ranges::all_of(driver->measurements, isExample);
           });
}

void Document::addLoaded(const QString& name, std::vector<Driver> drivers, std::vector<SoundItem> sounds) {
    shareTimeZeros(drivers, holdsOnlyExamples() ? std::vector<SharedDriver>() : m_project.drivers, *m_results);
    add(name, std::move(drivers), std::move(sounds), Origin::User);
}

Id Document::addDriver(const QString& name, Driver driver) {
    const Id id = m_project.nextId;
    add(name, {std::move(driver)}, {});
    return id;
}

Id Document::addSound(const QString& name, SoundItem sound) {
    const Id id = m_project.nextId;
    add(name, {}, {std::move(sound)});
    return id;
}

void Document::remove(const std::vector<Id>& ids) {
    edit(tr("Close"), [&](Project& project) { closeItems(project, ids); });
}

std::function<void(const ExportRecord&)> Document::exportRecorder() {
    return [this, resets = m_resets](const ExportRecord& record) {
        if (resets != m_resets)
            return;
        recordExport(m_project, record);
        m_undoStack->resetClean();
        emit changed();
    };
}

void Document::setCurrent(Id id) {
    if (hasOwnId(m_project, id))
        select({id}, id);
}

void Document::select(std::vector<Id> ids, Id current) {
    const auto before = std::pair(m_selection, m_current);
    const auto canBeCurrent = [&](Id id) { return hasOwnId(m_project, id) && std::ranges::count(ids, id) > 0; };
    if (canBeCurrent(current))
        m_current = current;
    else if (const auto first = std::ranges::find_if(ids, canBeCurrent); first != ids.end() && !canBeCurrent(m_current))
        m_current = *first;
    // A combined curve is drawn beside its parts.
    if (const auto curve = ids.size() == 1 ? combinedCurveIndex(m_project, ids.front()) : std::nullopt) {
        const std::vector<Id>& parts = m_project.combinedCurves[*curve].drivers;
        if (!parts.empty() && hasOwnId(m_project, parts.front()) && std::ranges::count(parts, m_current) == 0)
            m_current = parts.front();
    }
    m_selection = std::move(ids);
    keepCurrentValid();
    if (before != std::pair(m_selection, m_current))
        emit changed();
}

SharedDriver Document::currentDriver() const {
    return driverHolding(m_project.drivers, m_current);
}

SharedSoundItem Document::currentSound() const {
    return findById(m_project.sounds, m_current);
}

const Measurement* Document::currentMeasurement() const {
    const SharedDriver driver = currentDriver();
    if (!driver)
        return nullptr;
    const Measurement* chosen = findMeasurement(*driver, m_current);
    return chosen != nullptr ? chosen : mainMeasurement(*driver);
}

} // namespace rahmonic
