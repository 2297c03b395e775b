// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/shell/OpenItems.h"

#include "app/document/Document.h"
#include "app/shell/ItemRows.h"
#include "core/project/Items.h"
#include "widgets/style/Text.h"

#include <QColorDialog>
#include <QMenu>

namespace rahmonic {
namespace {

bool sameLevelSettings(const Driver& first, const Driver& second) {
    const auto settingsOf = [](const Driver& driver) {
        return std::tuple(driver.offsetDb, driver.delayMs, driver.inverted, driver.statedSpl, driver.splOffsetDb);
    };
    return sameCalibration(first.calibration, second.calibration) && settingsOf(first) == settingsOf(second);
}

} // namespace

OpenItems::OpenItems(Document& document, ItemList& list, QObject* parent)
    : QObject(parent), m_document(document), m_list(list) {
    list.setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&document, &Document::changed, this, &OpenItems::showProject);
    connect(&list, &ItemList::selectionRequested, this, [this](const std::vector<Id>& ids, Id current) {
        m_document.select(ids, current);
        if (ids.empty()) // something always stays selected
            showProject();
    });
    connect(&list, &ItemList::removalRequested, this, &OpenItems::closeSelected);
    connect(&list, &ItemList::renameRequested, this, [this](Id id, const QString& name) {
        m_document.edit(tr("Rename"), [&](Project& project) { renameItem(project, id, name.toStdString()); });
    });
    connect(&list, &QWidget::customContextMenuRequested, this, &OpenItems::showMenu);
    connect(&list, &ItemList::visibilityRequested, this, [this](Id id, bool visible) {
        const std::vector<Id> ids = std::ranges::count(selectedRows(), id) > 0 ? selectedRows() : std::vector{id};
        m_document.edit(visible ? tr("Show") : tr("Hide"), [&](Project& project) { showItems(project, ids, visible); });
    });
}

/// A driver's only measurement has no row of its own.
Id OpenItems::rowShowing(Id id) const {
    const SharedDriver driver = driverHolding(m_document.project().drivers, id);
    return driver && driver->measurements.size() == 1 ? driver->id : id;
}

std::vector<Id> OpenItems::selectedRows() const {
    std::vector<Id> ids = m_document.selection();
    std::ranges::transform(ids, ids.begin(), [this](Id id) { return rowShowing(id); });
    return ids;
}

void OpenItems::showProject() {
    m_list.setRows(ItemRows::of(m_document.project()), selectedRows(), rowShowing(m_document.current()));
}

void OpenItems::closeSelected() {
    m_document.remove(selectedRows());
}

void OpenItems::showMenu(QPoint at) {
    if (m_list.currentItem() == nullptr)
        return;
    const std::vector<Id> ids = selectedRows();
    const bool hasDrivers = !driversHolding(m_document.project(), ids).empty();
    auto* menu = new QMenu(&m_list);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (ids.size() == 1)
        menu->addAction(tr("&Rename"), this, [this] { m_list.editItem(m_list.currentItem()); });
    if (hasDrivers || std::ranges::any_of(ids, [](Id id) { return id < 0; })) {
        addColours(*menu->addMenu(tr("C&olour")));
        menu->addActions(m_curveActions);
    }
    if (hasDrivers && ids.size() == 1)
        addJoiningEntries(*menu);
    menu->addSeparator();
    menu->addAction(tr("&Close"), this, &OpenItems::closeSelected);
    menu->popup(m_list.viewport()->mapToGlobal(at));
}

void OpenItems::addColours(QMenu& menu) {
    const auto give = [this](int colour) {
        m_document.edit(tr("Colour"), [&](Project& project) { colourItems(project, m_document.selection(), colour); });
    };
    const std::array<QString, curveInkCount> names{tr("Blue"),   tr("Orange"), tr("Green"), tr("Pink"),
                                                   tr("Yellow"), tr("Violet"), tr("Grey")};
    for (int colour = 0; colour < curveInkCount; ++colour)
        menu.addAction(swatchOf(curveInk(colour), m_list.palette()), names.at(colour), this, [=] { give(colour); });
    menu.addSeparator();
    menu.addAction(tr("&Other…"), this, [=, this] {
        const SharedDriver driver = m_document.currentDriver();
        auto* dialog = new QColorDialog(colourOf(curveInk(driver ? driver->colour : 0), m_list.palette()), &m_list);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        connect(dialog, &QColorDialog::colorSelected, this,
                [=](const QColor& colour) { give(firstOwnColour + static_cast<int>(colour.rgb() & RGB_MASK)); });
        dialog->open();
    });
}

void OpenItems::addJoiningEntries(QMenu& menu) {
    const SharedDriver driver = m_document.currentDriver();
    const auto addTargets = [&](const QString& text, Role role) {
        QMenu* targets = menu.addMenu(text);
        for (const SharedDriver& other : m_document.project().drivers) {
            if (other == driver)
                continue;
            targets->addAction(plainMenuText(QString::fromStdString(other->name)), this, [=, this] {
                m_document.edit(tr("Join Measurements"),
                                [&](Project& project) { joinDrivers(project, *driver, other->id, role); });
                m_document.setCurrent(other->id);
                if (!sameLevelSettings(*driver, *other))
                    emit warned(tr("%1 now has the calibration, offsets and polarity of %2, and no longer its own.")
                                    .arg(QString::fromStdString(driver->name), QString::fromStdString(other->name)));
            });
        }
        targets->setEnabled(!targets->isEmpty());
    };
    menu.addSeparator();
    addTargets(tr("Use as Another &Measurement Of"), Role::FarField);
    addTargets(tr("Use as the Cone's Near &Field Of"), Role::NearCone);
    addTargets(tr("Use as the &Port's Near Field Of"), Role::NearPort);
}

} // namespace rahmonic
