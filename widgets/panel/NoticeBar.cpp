// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/panel/NoticeBar.h"

#include "widgets/style/Icons.h"
#include "widgets/style/Text.h"
#include "widgets/style/Theme.h"

#include <QAbstractTextDocumentLayout>
#include <QBoxLayout>
#include <QPainter>
#include <QScrollBar>
#include <QTextEdit>
#include <QToolButton>

namespace rahmonic {

NoticeBar::NoticeBar(QWidget* parent)
    : QFrame(parent), m_text(new QTextEdit), m_dismiss(iconButton(Icon::Close, tr("Close these messages"))) {
    m_dismiss->setText(tr("Dismiss"));
    m_dismiss->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    connect(m_dismiss, &QToolButton::clicked, this, &NoticeBar::clear);
    m_text->setAccessibleName(tr("Messages"));
    QFont smaller = font();
    smaller.setPointSizeF(0.9 * QFontInfo(smaller).pointSizeF());
    m_text->setFont(smaller);
    m_text->setReadOnly(true);
    m_text->setUndoRedoEnabled(false);
    m_text->setFrameShape(QFrame::NoFrame);
    m_text->setMinimumHeight(1);
    m_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored); // so that no text widens its column
    m_text->viewport()->setAutoFillBackground(false);
    connect(m_text->document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &NoticeBar::fitHeight, Qt::QueuedConnection);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 2, 0, 2);
    layout->setSpacing(0);
    layout->addWidget(m_text, 1);
    layout->addWidget(m_dismiss, 0, Qt::AlignRight);
    hide();
}

void NoticeBar::add(Kind kind, const QString& text, Holds holds) {
    constexpr std::size_t keptNotices = 100;
    std::erase_if(m_notices, [&](const Notice& earlier) { return earlier.text == text; });
    m_notices.push_back({kind, text, std::move(holds)});
    if (m_notices.size() > keptNotices)
        m_notices.erase(m_notices.begin());
    showAll();
    emit raised();
}

void NoticeBar::dropLapsed() {
    if (std::erase_if(m_notices, [](const Notice& notice) { return notice.holds && !notice.holds(); }) > 0)
        showAll();
}

void NoticeBar::clear() {
    m_notices.clear();
    showAll();
}

QStringList NoticeBar::lines() const {
    QStringList texts;
    for (const Notice& notice : m_notices)
        texts << notice.text;
    return texts;
}

void NoticeBar::setFindings(const QStringList& findings) {
    if (std::exchange(m_findings, findings) == findings)
        return;
    showAll();
    if (!findings.isEmpty())
        emit raised();
}

void NoticeBar::showAll() {
    // What does not fit is scrolled to, so errors and the newest come first.
    QStringList texts;
    for (const Kind kind : {Kind::Warning, Kind::Error}) {
        for (const Notice& notice : m_notices) {
            if (notice.kind == kind)
                texts.prepend(notice.text);
        }
    }
    texts << m_findings;
    texts.removeDuplicates();
    m_text->setPlainText(texts.join(QStringLiteral("\n\n")));
    m_dismiss->setVisible(!m_notices.empty());
    fitHeight();
    setVisible(!texts.isEmpty());
    update();
}

void NoticeBar::fitHeight() {
    const int wantedPx =
        qCeil(m_text->document()->size().height()) + 6 + (m_notices.empty() ? 0 : m_dismiss->sizeHint().height());
    setMaximumHeight(std::max(wantedPx, layout()->minimumSize().height()));
    m_text->verticalScrollBar()->setValue(0);
}

void NoticeBar::paintEvent(QPaintEvent* /*event*/) {
    const Ink ink = std::ranges::count(m_notices, Kind::Error, &Notice::kind) > 0 ? Ink::Stop : Ink::Warning;
    QPainter painter(this);
    painter.fillRect(rect(), colourOf(ink, palette(), 0.15));
    painter.fillRect(0, 0, 4, height(), colourOf(ink, palette()));
}

} // namespace rahmonic
