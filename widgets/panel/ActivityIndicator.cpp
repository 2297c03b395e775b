// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/panel/ActivityIndicator.h"

#include "widgets/style/Icons.h"
#include "widgets/style/Text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace rahmonic {

ActivityIndicator::ActivityIndicator(const QString& activity, QWidget* parent)
    : QWidget(parent), m_bar(new QProgressBar) {
    QLabel* label = plainLabel(activity);
    label->setWordWrap(false);
    m_bar->setFixedSize(110, 12);
    m_bar->setTextVisible(false);
    m_bar->setAccessibleName(activity);
    auto* cancel = iconButton(Icon::Close, tr("Cancel"));
    cancel->setFixedHeight(fontMetrics().height() + 2);
    connect(cancel, &QToolButton::clicked, this, &ActivityIndicator::cancelRequested);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(label);
    layout->addWidget(m_bar);
    layout->addWidget(cancel);
    setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Preferred); // keeps the label beside its bar
    m_delay.setSingleShot(true);
    m_delay.setInterval(400);
    connect(&m_delay, &QTimer::timeout, this, &QWidget::show);
}

void ActivityIndicator::setBusy(bool busy) {
    if (busy) {
        m_bar->setRange(0, 0);
        m_delay.start();
    } else {
        m_delay.stop();
        hide();
    }
}

void ActivityIndicator::setProgress(double shareDone) {
    m_bar->setRange(0, 100);
    m_bar->setValue(static_cast<int>(100 * shareDone));
}

} // namespace rahmonic
