// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/shell/HelpMenu.h"

#include "app/shell/Shell.h"
#include "core/base/Version.h"
#include "widgets/style/Theme.h"

#include <QAbstractTextDocumentLayout>
#include <QBoxLayout>
#include <QDialog>
#include <QDir>
#include <QFile>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QResizeEvent>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

#include <algorithm>

namespace rahmonic {
namespace {

class ManualBrowser : public QTextBrowser {
public:
    ManualBrowser() {
        setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn); // or the pictures would decide the width that decides them
        connect(this, &QTextBrowser::sourceChanged, this, [this](const QUrl& page) {
            padTables();
            nameHeadings();
            colourLinks();
            fitPictures();
            scrollToAnchor(page.fragment());
        });
    }

protected:
    void resizeEvent(QResizeEvent* event) override {
        const QTextBlock reading = cursorForPosition({viewport()->width() / 2, 0}).block();
        const QRectF before = document()->documentLayout()->blockBoundingRect(reading);
        const double readShare = (verticalScrollBar()->value() - before.top()) / std::max(1.0, before.height());
        QTextBrowser::resizeEvent(event);
        if (event->size().width() == event->oldSize().width())
            return;
        fitPictures();
        // Qt lays out a long page later, and the reader's place is needed now.
        verticalScrollBar()->setMaximum(std::max(0, qRound(document()->size().height()) - viewport()->height()));
        const QRectF after = document()->documentLayout()->blockBoundingRect(reading);
        verticalScrollBar()->setValue(qRound(after.top() + readShare * after.height()));
    }

private:
    /// Markdown cannot ask for a picture that shrinks with the page.
    void fitPictures() {
        const double room = viewport()->width() - 2 * document()->documentMargin();
        for (const QTextFormat& format : document()->allFormats()) {
            if (!format.isImageFormat())
                continue;
            const QUrl name = document()->baseUrl().resolved(QUrl(format.toImageFormat().name()));
            QImage picture = QImage::fromData(loadResource(QTextDocument::ImageResource, name).toByteArray());
            if (picture.width() > room) {
                picture = picture.scaledToWidth(qRound(room * devicePixelRatio()), Qt::SmoothTransformation);
                picture.setDevicePixelRatio(devicePixelRatio());
            }
            document()->addResource(QTextDocument::ImageResource, name, picture);
        }
        document()->markContentsDirty(0, document()->characterCount());
    }

    /// Nor can it ask for room around the text of a cell.
    void padTables() {
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setCellPadding(5);
                format.setCellSpacing(0);
                format.setBorderCollapse(true);
                format.setBorder(1);
                format.setBorderBrush(palette().mid());
                format.setBottomMargin(8);
                table->setFormat(format);
            }
        }
    }

    /// A system's palette may give links the colour of text.
    void colourLinks() {
        QTextCharFormat coloured;
        coloured.setForeground(colourOf(curveInk(0), palette()));
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            for (const QTextLayout::FormatRange& words : block.textFormats()) {
                if (words.format.anchorHref().isEmpty())
                    continue;
                QTextCursor cursor(block);
                cursor.setPosition(block.position() + words.start);
                cursor.setPosition(cursor.position() + words.length, QTextCursor::KeepAnchor);
                cursor.mergeCharFormat(coloured);
            }
        }
    }

    /// Links name a heading as GitHub does, by its words in lower case, but Qt gives it no anchor.
    void nameHeadings() {
        static const QRegularExpression punctuation("[^\\w -]");
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (block.blockFormat().headingLevel() == 0)
                continue;
            QTextCharFormat anchor;
            anchor.setAnchor(true);
            anchor.setAnchorNames({block.text().toLower().remove(punctuation).replace(' ', '-')});
            QTextCursor cursor(block);
            cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
            cursor.mergeCharFormat(anchor);
        }
    }
};

QString manualFolder() {
#if defined(Q_OS_WIN)
    return QCoreApplication::applicationDirPath() + "/docs";
#elif defined(Q_OS_MACOS)
    return QCoreApplication::applicationDirPath() + "/../Resources/docs";
#else
    return QCoreApplication::applicationDirPath() + "/../share/rahmonic/docs";
#endif
}

} // namespace

void HelpMenu::addTo(Shell& shell) {
    shell.addAction(Menu::Help, tr("&Manual"), QKeySequence::HelpContents, [&shell] { showManual(shell); });
    shell.addAction(Menu::Help, tr("&About Rahmonic"), {}, [&shell] {
        QMessageBox::about(
            &shell, tr("About Rahmonic"),
            tr("Rahmonic %1\n\nA workbench for cepstral loudspeaker analysis and vocoders.\n\n"
               "Free software under the GNU General Public License, version 3 or later, with no warranty.")
                .arg(QString::fromUtf8(version())));
    });
}

void HelpMenu::showManual(Shell& shell) {
    if (auto* open = shell.findChild<QDialog*>("manual")) {
        open->setWindowState(open->windowState() & ~Qt::WindowMinimized);
        open->raise();
        open->activateWindow();
        return;
    }
    auto* dialog = new QDialog(&shell, Qt::Window); // which can be put away, to follow a tutorial
    dialog->setObjectName("manual");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Manual"));
    dialog->resize(940, 660);
    auto* browser = new ManualBrowser;
    browser->setAccessibleName(tr("Manual"));
    browser->setOpenExternalLinks(true);
    const QString contentsPage = QDir::cleanPath(manualFolder() + "/README.md");
    if (QFile::exists(contentsPage))
        browser->setSource(QUrl::fromLocalFile(contentsPage));
    else
        browser->setPlainText(tr("The manual is missing: there is no %1.").arg(QDir::toNativeSeparators(contentsPage)));
    auto* contents = new QPushButton(tr("&Contents"));
    contents->setToolTip(tr("Go back to the list of pages"));
    QObject::connect(contents, &QPushButton::clicked, browser, &QTextBrowser::home);
    auto* back = new QPushButton(tr("&Back"));
    back->setToolTip(tr("Go back to the page before"));
    back->setEnabled(false);
    QObject::connect(back, &QPushButton::clicked, browser, &QTextBrowser::backward);
    QObject::connect(browser, &QTextBrowser::backwardAvailable, back, &QPushButton::setEnabled);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(contents);
    buttons->addWidget(back);
    buttons->addStretch();
    auto* layout = new QVBoxLayout(dialog);
    layout->addLayout(buttons);
    layout->addWidget(browser);
    dialog->show();
}

} // namespace rahmonic
