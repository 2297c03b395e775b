// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Signals.h"

#include <QObject>

class QAction;
class QMenu;

namespace rahmonic {

class Document;
class ItemList;

/// Keeps the list of open items and the document in step.
class OpenItems : public QObject {
    Q_OBJECT

public:
    OpenItems(Document& document, ItemList& list, QObject* parent);

    /// For the context menu of drivers and combined curves.
    void addCurveActions(const QList<QAction*>& actions) { m_curveActions << actions; }

signals:
    void warned(const QString& text);

private:
    Id rowShowing(Id id) const;
    std::vector<Id> selectedRows() const;
    void showProject();
    void closeSelected();
    void showMenu(QPoint at);
    void addColours(QMenu& menu);
    void addJoiningEntries(QMenu& menu);

    Document& m_document;
    ItemList& m_list;
    QList<QAction*> m_curveActions;
};

} // namespace rahmonic
