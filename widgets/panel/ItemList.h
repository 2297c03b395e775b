// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Signals.h"
#include "widgets/style/Theme.h"

#include <QTreeWidget>

namespace rahmonic {

struct ItemRow {
    Id id = 0;
    QString name;
    QString detail; ///< such as its role
    QString tip;
    std::optional<Ink> ink = {};      ///< of its curve
    std::optional<bool> visible = {}; ///< if it can be hidden
    std::vector<ItemRow> children = {};

    bool operator==(const ItemRow&) const = default;
};

/// A patch of a curve's colour, with a rim that sets it off from a selected row.
QIcon swatchOf(Ink ink, const QPalette& palette);

/// The open drivers, combined curves and sounds, of which several can be selected.
class ItemList : public QTreeWidget {
    Q_OBJECT

public:
    explicit ItemList(QWidget* parent = nullptr);

    void setRows(const std::vector<ItemRow>& rows, const std::vector<Id>& selected, Id current);
    QSize sizeHint() const override { return {190, 300}; }

signals:
    void selectionRequested(const std::vector<rahmonic::Id>& ids, rahmonic::Id current);
    void visibilityRequested(rahmonic::Id id, bool visible);
    void renameRequested(rahmonic::Id id, const QString& name);
    void removalRequested();

protected:
    void changeEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void announceSelection();
    void fill(QTreeWidgetItem* parent, const std::vector<ItemRow>& rows);

    std::vector<ItemRow> m_rows;
    bool m_filling = false;
};

} // namespace rahmonic
