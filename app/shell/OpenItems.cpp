// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/shell/OpenItems.h"

#include "app/document/Document.h"
#include "core/loudspeaker/driver/Driver.h"
#include "core/project/SoundItem.h"
#include "widgets/panel/ItemList.h"
#include "widgets/style/Text.h"

#include <QMenu>

namespace rahmonic {
namespace {

template <class Item>
ItemRow rowOf(const Item& item, const std::string& source) {
    return {item.id, QString::fromStdString(item.name), QString::fromStdString(source.empty() ? item.name : source)};
}

bool sameLevelSettings(const Driver& first, const Driver& second) {
    const auto settingsOf = [](const Driver& driver) {
        return std::tuple(driver.offsetDb, driver.delayMs, driver.inverted, driver.statedSpl, driver.splOffsetDb);
    };
    return sameCalibration(first.calibration, second.calibration) && settingsOf(first) == settingsOf(second);
}

/// Moves all measurements of one driver to another. Impulse responses get `role`.
void joinDrivers(Project& project, const Driver& joining, Id target, Role role) {
    changeById(project.drivers, target, [&](Driver& driver) {
        for (Measurement measurement : joining.measurements) {
            if (measurement.role != Role::Impedance && (measurement.impulse || role != Role::FarField))
                measurement.role = role;
            driver.measurements.push_back(std::move(measurement));
        }
    });
    std::erase_if(project.drivers, [&](const SharedDriver& driver) { return driver->id == joining.id; });
}

} // namespace

OpenItems::OpenItems(Document& document, ItemList& list, QObject* parent)
    : QObject(parent), m_document(document), m_list(list) {
    list.setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&document, &Document::changed, this, &OpenItems::showProject);
    connect(&list, &ItemList::currentRequested, &document, &Document::setCurrent);
    connect(&list, &ItemList::removalRequested, &document, qOverload<Id>(&Document::remove));
    connect(&list, &ItemList::renameRequested, this, &OpenItems::rename);
    connect(&list, &QWidget::customContextMenuRequested, this, &OpenItems::showMenu);
    connect(&list, &ItemList::visibilityRequested, this, [this](Id id, bool visible) {
        m_document.adjustDriver(id, visible ? tr("Show") : tr("Hide"),
                                [=](Driver& driver) { driver.visible = visible; });
    });
}

void OpenItems::showProject() {
    std::vector<ItemRow> rows;
    for (const SharedDriver& driver : m_document.project().drivers) {
        const bool single = driver->measurements.size() == 1;
        ItemRow& row = rows.emplace_back(rowOf(*driver, single ? driver->measurements.front().source : ""));
        row.ink = curveInk(driver->colour);
        row.visible = driver->visible;
        for (const Measurement& measurement : driver->measurements) {
            if (!single)
                row.children.push_back(rowOf(measurement, measurement.source));
        }
    }
    for (const SharedSoundItem& sound : m_document.project().sounds)
        rows.push_back(rowOf(*sound, sound->source));
    const SharedDriver current = m_document.currentDriver();
    m_list.setRows(rows, current && current->measurements.size() == 1 ? current->id : m_document.current());
}

void OpenItems::rename(Id id, const QString& name) {
    const auto apply = [&](auto& item) {
        if (item.id == id)
            item.name = name.toStdString();
    };
    m_document.edit(tr("Rename"), [&](Project& project) {
        changeById(project.sounds, id, apply);
        for (const SharedDriver& each : m_document.project().drivers) {
            changeById(project.drivers, each->id, [&](Driver& driver) {
                apply(driver);
                std::ranges::for_each(driver.measurements, apply);
            });
        }
    });
}

void OpenItems::showMenu(QPoint at) {
    if (m_list.currentItem() == nullptr)
        return;
    auto* menu = new QMenu(&m_list);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("&Rename"), this, [this] { m_list.editItem(m_list.currentItem()); });
    if (m_document.currentDriver())
        addDriverEntries(*menu);
    menu->addSeparator();
    menu->addAction(tr("&Close"), this, [this] { m_document.remove(m_document.current()); });
    menu->popup(m_list.viewport()->mapToGlobal(at));
}

void OpenItems::addDriverEntries(QMenu& menu) {
    const SharedDriver driver = m_document.currentDriver();
    menu.addAction(tr("&Next Colour"), this, [this, driver] {
        m_document.adjustDriver(driver->id, tr("Colour"),
                                [](Driver& one) { one.colour = (one.colour + 1) % curveInkCount; });
    });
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
