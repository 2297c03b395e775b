// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/shell/ItemRows.h"

#include "core/project/Items.h"
#include "core/project/SoundItem.h"

#include <QLocale>

namespace rahmonic {
namespace {

QString lines(QStringList parts) {
    parts.removeAll(QString());
    return parts.join(u'\n');
}

} // namespace

std::vector<ItemRow> ItemRows::of(const Project& project) {
    std::vector<ItemRow> rows;
    rows.reserve(project.drivers.size() + project.combinedCurves.size() + project.sounds.size());
    for (const SharedDriver& driver : project.drivers)
        rows.push_back(rowOf(*driver));
    for (std::size_t index = 0; index < project.combinedCurves.size(); ++index)
        rows.push_back(rowOf(project, index));
    for (const SharedSoundItem& sound : project.sounds) {
        const QString name = QString::fromStdString(sound->name);
        rows.push_back({sound->id, name, tr("Sound"), lines({name, QString::fromStdString(sound->source)})});
    }
    return rows;
}

QString ItemRows::roleOf(const Measurement& measurement) {
    const QStringList roles{tr("Far field"), tr("Near field, cone"), tr("Near field, port"), tr("Curve"),
                            tr("Impedance")};
    QStringList parts{roles.at(static_cast<int>(measurement.role))};
    if (!isSetMember(measurement))
        return parts.front();
    if (measurement.angleDeg != 0 || measurement.plane == Plane::Vertical)
        parts << (measurement.plane == Plane::Vertical ? tr("%1° ver") : tr("%1° hor"))
                     .arg(QLocale().toString(measurement.angleDeg));
    if (measurement.distanceM)
        parts << tr("%1 m").arg(QLocale().toString(*measurement.distanceM));
    return parts.join(QStringLiteral(", "));
}

ItemRow ItemRows::rowOf(const Measurement& measurement) {
    const QString note = QString::fromStdString(measurement.note);
    const QString role = roleOf(measurement);
    return {measurement.id, QString::fromStdString(measurement.name),
            note.isEmpty() ? role : role + QStringLiteral(" · ") + note.section(u'\n', 0, 0),
            lines({QString::fromStdString(measurement.source), role, note})};
}

ItemRow ItemRows::rowOf(const Driver& driver) {
    ItemRow row;
    if (driver.measurements.size() == 1) {
        row = rowOf(driver.measurements.front());
    } else {
        row.detail = tr("%1 measurements").arg(driver.measurements.size());
        for (const Measurement& measurement : driver.measurements) {
            ItemRow& child = row.children.emplace_back(rowOf(measurement));
            child.tip = lines({child.name, child.tip});
        }
    }
    row.id = driver.id;
    row.name = QString::fromStdString(driver.name);
    row.tip = lines({row.name, row.tip});
    row.ink = curveInk(driver.colour);
    row.visible = driver.visible;
    return row;
}

ItemRow ItemRows::rowOf(const Project& project, std::size_t combinedCurve) {
    const CombinedCurve& curve = project.combinedCurves[combinedCurve];
    const QStringList operations{tr("Sum of %1"), tr("Difference of %1"), tr("Difference in dB of %1"),
                                 tr("Average of %1"), tr("Power average of %1")};
    const QString& operation = operations.at(static_cast<int>(curve.operation));
    QStringList parts;
    for (const Id id : curve.drivers) {
        const SharedDriver driver = findById(project.drivers, id);
        parts << (driver ? QString::fromStdString(driver->name) : tr("a closed driver"));
    }
    return {.id = idOfCombinedCurve(combinedCurve),
            .name = QString::fromStdString(curve.name),
            .detail = operation.arg(parts.size()),
            .tip = operation.arg(parts.join(QStringLiteral(", "))),
            .ink = curve.colour ? curveInk(*curve.colour) : Ink::Text,
            .visible = curve.visible};
}

} // namespace rahmonic
