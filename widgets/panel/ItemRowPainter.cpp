// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/panel/ItemRowPainter.h"

#include "widgets/style/Theme.h"

#include <QPainter>
#include <QTreeView>

namespace rahmonic {
namespace {

constexpr int paddingPx = 2;
constexpr int childInsetPx = 32; // its parent's check box and swatch

} // namespace

QStringList linesOfName(const QString& name, const QFontMetrics& metrics, int widthPx) {
    if (metrics.horizontalAdvance(name) <= widthPx)
        return {name};
    int fitting = 1;
    while (metrics.horizontalAdvance(name, fitting + 1) <= widthPx && fitting < name.size())
        ++fitting;
    int cut = fitting - (name[fitting - 1].isHighSurrogate() ? 1 : 0);
    for (int after = fitting; after > 0 && metrics.horizontalAdvance(name.mid(after)) <= widthPx; --after) {
        if (name[after - 1].isSpace() || name[after - 1].isPunct()) {
            cut = after;
            break;
        }
    }
    return {name.left(cut), metrics.elidedText(name.mid(cut), Qt::ElideLeft, widthPx)};
}

ItemRowPainter::ItemRowPainter(QTreeView& view) : QStyledItemDelegate(&view), m_view(view) {}

QRect ItemRowPainter::textBox(const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const QRect box = m_view.style()->subElementRect(QStyle::SE_ItemViewItemText, &option, &m_view);
    return box.adjusted(index.parent().isValid() ? childInsetPx : paddingPx, paddingPx, -paddingPx, 0);
}

void ItemRowPainter::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    QStyleOptionViewItem row = option;
    initStyleOption(&row, index);
    QRect box = textBox(row, index);
    const QString name = std::exchange(row.text, {});
    m_view.style()->drawControl(QStyle::CE_ItemViewItem, &row, painter, &m_view);

    const bool selected = row.state.testFlag(QStyle::State_Selected);
    const auto drawLine = [&](const QString& line, const QColor& colour) {
        painter->setPen(selected ? row.palette.color(QPalette::HighlightedText) : colour);
        painter->drawText(box, Qt::AlignTop | Qt::TextSingleLine, line);
        box.setTop(box.top() + row.fontMetrics.height());
    };
    painter->save();
    for (const QString& line : linesOfName(name, row.fontMetrics, box.width()))
        drawLine(line, row.palette.color(QPalette::Text));
    QFont small = row.font;
    small.setPointSizeF(0.9 * small.pointSizeF());
    painter->setFont(small);
    drawLine(QFontMetrics(small).elidedText(index.data(detailRole).toString(), Qt::ElideRight, box.width()),
             colourOf(Ink::Faint, row.palette));
    painter->restore();
}

QSize ItemRowPainter::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const {
    QStyleOptionViewItem row = option;
    initStyleOption(&row, index);
    const int depth = (index.parent().isValid() ? 1 : 0) + (m_view.rootIsDecorated() ? 1 : 0);
    row.rect = {0, 0, m_view.viewport()->width() - depth * m_view.indentation(), row.fontMetrics.height()};
    const qsizetype lines = linesOfName(row.text, row.fontMetrics, textBox(row, index).width()).size() + 1;
    return {row.rect.width(), static_cast<int>(lines) * row.fontMetrics.height() + 2 * paddingPx};
}

} // namespace rahmonic
