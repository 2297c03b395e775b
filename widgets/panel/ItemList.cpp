// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/panel/ItemList.h"

#include "widgets/panel/ItemRowPainter.h"
#include "widgets/style/Text.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>

namespace rahmonic {
namespace {

constexpr int idRole = Qt::UserRole;
constexpr int shownNameRole = Qt::UserRole + 1;

Id idOf(const QTreeWidgetItem* item) {
    return item->data(0, idRole).toLongLong();
}

} // namespace

QIcon swatchOf(Ink ink, const QPalette& palette) {
    constexpr int sidePx = 48; // scaled down to any screen
    constexpr int rimPx = 4;
    QPixmap patch(sidePx, sidePx);
    patch.fill(colourOf(Ink::Paper, palette));
    QPainter(&patch).fillRect(patch.rect() - QMargins(rimPx, rimPx, rimPx, rimPx), colourOf(ink, palette));
    QIcon icon(patch);
    icon.addPixmap(patch, QIcon::Selected);
    return icon;
}

ItemList::ItemList(QWidget* parent) : QTreeWidget(parent) {
    setHeaderHidden(true);
    setFrameShape(QFrame::NoFrame);
    setSelectionMode(ExtendedSelection);
    setItemDelegate(new ItemRowPainter(*this));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    setIndentation(12);
    setIconSize({12, 12});
    describeControl(
        this, tr("Open files"),
        tr("The open loudspeakers and sounds. Ctrl or Shift selects several, F2 renames, and Delete closes."));
    connect(this, &QTreeWidget::itemSelectionChanged, this, &ItemList::announceSelection);
    connect(this, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (item != nullptr && item->isSelected()) // or else a change of the selection follows
            announceSelection();
    });
    connect(this, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem* item) {
        if (m_filling)
            return;
        if (item->text(0) != item->data(0, shownNameRole).toString())
            emit renameRequested(idOf(item), item->text(0));
        else if (item->data(0, Qt::CheckStateRole).isValid())
            emit visibilityRequested(idOf(item), item->checkState(0) == Qt::Checked);
    });
}

void ItemList::announceSelection() {
    if (m_filling)
        return;
    std::vector<Id> ids;
    for (QTreeWidgetItemIterator item(this, QTreeWidgetItemIterator::Selected); *item != nullptr; ++item)
        ids.push_back(idOf(*item));
    emit selectionRequested(ids, currentItem() != nullptr ? idOf(currentItem()) : 0);
}

void ItemList::setRows(const std::vector<ItemRow>& rows, const std::vector<Id>& selected, Id current) {
    const QScopedValueRollback filling(m_filling, true);
    if (rows != m_rows) {
        m_rows = rows;
        fill(invisibleRootItem(), m_rows);
        setRootIsDecorated(std::ranges::any_of(rows, [](const ItemRow& row) { return !row.children.empty(); }));
        scheduleDelayedItemsLayout(); // a name may need another line
    }
    QTreeWidgetItem* wanted = nullptr;
    for (QTreeWidgetItemIterator item(this); *item != nullptr; ++item) {
        const bool isSelected = std::ranges::count(selected, idOf(*item)) > 0;
        if (isSelected != (*item)->isSelected())
            (*item)->setSelected(isSelected);
        if (isSelected && (wanted == nullptr || idOf(*item) == current))
            wanted = *item;
    }
    // Within the selection, the keys go on from where the user is.
    if (wanted != nullptr && (currentItem() == nullptr || !currentItem()->isSelected()))
        setCurrentItem(wanted, 0, QItemSelectionModel::NoUpdate);
}

// Items are reused, so that one which is being clicked or edited stays alive.
void ItemList::fill(QTreeWidgetItem* parent, const std::vector<ItemRow>& rows) {
    const auto count = static_cast<int>(rows.size());
    while (parent->childCount() > count)
        delete parent->takeChild(parent->childCount() - 1);
    for (int i = 0; i < count; ++i) {
        const ItemRow& row = rows[static_cast<std::size_t>(i)];
        QTreeWidgetItem* item = i < parent->childCount() ? parent->child(i) : new QTreeWidgetItem(parent);
        item->setFlags(item->flags() | Qt::ItemIsEditable);
        item->setText(0, row.name);
        item->setToolTip(0, plainToolTip(row.tip));
        item->setData(0, idRole, static_cast<qlonglong>(row.id));
        item->setData(0, shownNameRole, row.name);
        item->setData(0, ItemRowPainter::detailRole, row.detail);
        item->setData(0, Qt::AccessibleDescriptionRole, row.detail);
        item->setData(0, Qt::DecorationRole, row.ink ? QVariant(swatchOf(*row.ink, palette())) : QVariant());
        item->setData(0, Qt::CheckStateRole,
                      row.visible ? QVariant(*row.visible ? Qt::Checked : Qt::Unchecked) : QVariant());
        fill(item, row.children);
    }
}

void ItemList::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        const QScopedValueRollback filling(m_filling, true);
        fill(invisibleRootItem(), m_rows);
    }
    QTreeWidget::changeEvent(event);
}

void ItemList::resizeEvent(QResizeEvent* event) {
    QTreeWidget::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        scheduleDelayedItemsLayout();
}

void ItemList::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Delete && currentItem() != nullptr)
        emit removalRequested();
    else
        QTreeWidget::keyPressEvent(event);
}

} // namespace rahmonic
