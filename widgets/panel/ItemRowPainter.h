// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QStyledItemDelegate>

class QTreeView;

namespace rahmonic {

/// Draws a row of the list of items: its name on up to two lines, and a faint line of detail under it.
class ItemRowPainter : public QStyledItemDelegate {
public:
    static constexpr int detailRole = Qt::UserRole + 2;

    explicit ItemRowPainter(QTreeView& view);

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    QRect textBox(const QStyleOptionViewItem& option, const QModelIndex& index) const;

    QTreeView& m_view;
};

/// A name that is too wide is broken after a space or sign where there is one. Only a second line is ever shortened.
QStringList linesOfName(const QString& name, const QFontMetrics& metrics, int widthPx);

} // namespace rahmonic
