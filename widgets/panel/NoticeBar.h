// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QFrame>

#include <functional>
#include <vector>

class QTextEdit;
class QToolButton;

namespace rahmonic {

/// Errors and warnings as plain text, in a narrow panel that is hidden while it has none.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    enum class Kind { Warning, Error };
    /// Whether a notice's cause is still there.
    using Holds = std::function<bool()>;

    explicit NoticeBar(QWidget* parent = nullptr);

    /// Something that has happened. It stays until it is dismissed, or dropLapsed() finds its cause gone.
    void add(Kind kind, const QString& text, Holds holds = {});
    void dropLapsed();
    /// Leaves the findings.
    void clear();
    /// The oldest first.
    QStringList lines() const;

    /// What holds for the result on screen, in place of what held for the last.
    void setFindings(const QStringList& findings);
    const QStringList& findings() const { return m_findings; }

signals:
    /// It has something new to say.
    void raised();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Notice {
        Kind kind;
        QString text;
        Holds holds;
    };

    void showAll();
    void fitHeight();

    QTextEdit* m_text;
    QToolButton* m_dismiss;
    std::vector<Notice> m_notices;
    QStringList m_findings;
};

} // namespace rahmonic
