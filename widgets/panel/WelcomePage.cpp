// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/panel/WelcomePage.h"

#include "widgets/style/Icons.h"
#include "widgets/style/Text.h"

#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace rahmonic {
namespace {

constexpr int columnPx = 460;
constexpr qsizetype shownRecentFiles = 5;

QPushButton* addButton(QBoxLayout& layout, const QString& text, const QString& tip) {
    auto* button = new QPushButton(plainMenuText(text));
    describeControl(button, text, tip);
    layout.addWidget(button);
    return button;
}

QLabel* heading(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setContentsMargins(0, 14, 0, 0);
    return label;
}

} // namespace

WelcomePage::WelcomePage(const QMenu& examples, QWidget* parent)
    : QWidget(parent), m_recentHeading(heading(tr("Recent files:"))), m_recentRows(new QVBoxLayout) {
    auto* column = new QWidget;
    column->setFixedWidth(columnPx);
    auto* rows = new QVBoxLayout(column);
    rows->setSpacing(4);
    QLabel* title = plainLabel(QStringLiteral("Rahmonic"));
    QFont large = title->font();
    large.setPointSizeF(2 * QFontInfo(large).pointSizeF());
    title->setFont(large);
    rows->addWidget(title);
    QLabel* purpose = plainLabel(tr("Open a loudspeaker measurement to take the room out of it, or a sound to run it "
                                    "through a vocoder. You can also drop files here."));
    purpose->setMargin(2); // the dots of a capital umlaut rise above the font's ascent
    rows->addWidget(purpose);
    rows->addSpacing(8);

    auto* starts = new QHBoxLayout;
    rows->addLayout(starts);
    QPushButton* open = addButton(*starts, tr("Open…"), tr("Open measurements, sounds or a project"));
    QPushButton* measure = addButton(*starts, tr("Measure…"), tr("Measure a loudspeaker with a microphone"));
    open->setIcon(iconOf(Icon::Open));
    measure->setIcon(iconOf(Icon::Microphone));
    connect(open, &QPushButton::clicked, this, [this] { emit openRequested({}); });
    connect(measure, &QPushButton::clicked, this, &WelcomePage::measuringRequested);

    rows->addWidget(m_recentHeading);
    rows->addLayout(m_recentRows);
    m_recentHeading->hide();
    rows->addWidget(heading(tr("Or try an example:")));
    for (QAction* example : examples.actions()) {
        if (!example->isSeparator())
            connect(addButton(*rows, example->iconText(), tr("Open this example")), &QPushButton::clicked, example,
                    &QAction::trigger);
    }

    auto* layout = new QGridLayout(this);
    layout->addWidget(column, 1, 1);
    layout->setRowStretch(0, 2);
    layout->setRowStretch(2, 3);
    layout->setColumnStretch(0, 1);
    layout->setColumnStretch(2, 1);
}

void WelcomePage::setRecentFiles(const QStringList& paths) {
    while (const std::unique_ptr<QLayoutItem> row{m_recentRows->takeAt(0)}) {
        row->widget()->hide();
        row->widget()->deleteLater();
    }
    m_recentHeading->setVisible(!paths.isEmpty());
    for (const QString& path : paths.mid(0, shownRecentFiles)) {
        const QFileInfo file(path);
        const QString name = QStringLiteral("%1 – %2").arg(file.fileName(), file.dir().dirName());
        QPushButton* button = addButton(*m_recentRows, fontMetrics().elidedText(name, Qt::ElideMiddle, columnPx - 50),
                                        plainToolTip(QDir::toNativeSeparators(path)));
        connect(button, &QPushButton::clicked, this, [this, path] { emit openRequested({path}); });
    }
}

} // namespace rahmonic
