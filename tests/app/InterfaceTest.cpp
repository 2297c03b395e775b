// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/MainWindow.h"
#include "app/document/Document.h"
#include "app/messages/Language.h"
#include "app/messages/Wording.h"
#include "tests/support/WindowSupport.h"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QMenu>
#include <QScopeGuard>
#include <QScrollArea>
#include <QScrollBar>
#include <QSlider>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTranslator>

using namespace rahmonic;
using namespace rahmonic::test;

/// What holds for every control of the main window, in every language.
class InterfaceTest : public QObject {
    Q_OBJECT

    static bool isControl(QWidget* widget) {
        const bool qtOwn = widget->objectName().startsWith("qt_") || widget->inherits("QTableCornerButton") ||
                           qobject_cast<QDialogButtonBox*>(widget->parent()) != nullptr;
        return !qtOwn &&
               (qobject_cast<QAbstractButton*>(widget) != nullptr || qobject_cast<QComboBox*>(widget) != nullptr ||
                qobject_cast<QAbstractSpinBox*>(widget) != nullptr || qobject_cast<QSlider*>(widget) != nullptr);
    }

    /// Whatever sticks out of a 1280 x 720 window, or out of the inspector's side.
    static QStringList crowding(const MainWindow& window) {
        QStringList faults;
        if (const QSize least = window.minimumSizeHint(); least.width() > 1280 || least.height() > 690)
            faults << QStringLiteral("needs %1 x %2").arg(least.width()).arg(least.height());
        for (const QScrollArea* area : window.findChildren<QScrollArea*>()) {
            if (area->isVisible() && area->horizontalScrollBar()->maximum() > 0)
                faults << QStringLiteral("the inspector is %1 too wide").arg(area->horizontalScrollBar()->maximum());
        }
        return faults;
    }

    /// The links and the anchors of the page that is shown.
    static std::pair<QList<QUrl>, QStringList> linksAndAnchors(const QTextBrowser& browser) {
        QList<QUrl> links;
        QStringList anchors;
        for (QTextBlock block = browser.document()->begin(); block.isValid(); block = block.next()) {
            for (const QTextLayout::FormatRange& words : block.textFormats()) {
                anchors << words.format.anchorNames();
                if (const QUrl link(words.format.anchorHref()); !link.isEmpty() && link.isRelative())
                    links << browser.source().resolved(link);
            }
        }
        return {links, anchors};
    }

private slots:
    void everyLinkOfTheManualLeadsSomewhere() {
        MainWindow window;
        QVERIFY(showWindow(window) && trigger(window, "Manual"));
        const QList<QTextBrowser*> browsers = window.findChildren<QTextBrowser*>();
        QTextBrowser& browser = *browsers.last();
        QList<QUrl> links{browser.source()};
        int scrolled = 0;
        for (qsizetype i = 0; i < links.size(); ++i) {
            const QUrl link = links[i];
            QVERIFY2(QFile::exists(link.toLocalFile()), qPrintable(link.toString()));
            browser.setSource(link);
            const auto [further, anchors] = linksAndAnchors(browser);
            QVERIFY2(!link.hasFragment() || anchors.contains(link.fragment()), qPrintable(link.toString()));
            scrolled += link.hasFragment() && browser.verticalScrollBar()->value() > 0 ? 1 : 0;
            for (const QUrl& next : further) {
                if (!links.contains(next))
                    links << next;
            }
        }
        VERIFY_AT_LEAST(links.size(), 20);
        VERIFY_AT_LEAST(scrolled, 10);
    }

    void aNarrowedManualShrinksItsPicturesAndKeepsItsPlace() {
        MainWindow window;
        QVERIFY(showWindow(window) && trigger(window, "Manual"));
        QTextBrowser& browser = *window.findChildren<QTextBrowser*>().last();
        browser.setSource(browser.source().resolved(QUrl("tutorial-loudspeaker.md#3-let-the-reflection-in")));
        const double wideHeight = browser.document()->size().height();
        for (const int width : {500, 940}) {
            browser.window()->resize(width, 660);
            QTRY_VERIFY(browser.viewport()->width() < width && browser.viewport()->width() > width - 100);
            VERIFY_AT_MOST(browser.document()->size().width(), browser.viewport()->width());
            VERIFY_NEAR(browser.cursorRect(browser.document()->find("3. Let the reflection in")).top(), 0, 20);
        }
        VERIFY_NEAR(browser.document()->size().height(), wideHeight, 1);
    }

    void everyControlHasATooltipANameAndKeyboardAccess() {
        MainWindow window;
        QVERIFY(showWindow(window));
        for (const QAction* example : window.menu(Menu::Examples)->actions())
            QVERIFY(trigger(window, example) && settle());
        for (const QAction* page : window.pageActions())
            QVERIFY(trigger(window, page) && settle());
        QStringList faults;
        int controls = 0;
        for (QWidget* widget : window.findChildren<QWidget*>()) {
            if (!isControl(widget))
                continue;
            ++controls;
            if (widget->toolTip().isEmpty() || widget->accessibleName().isEmpty() ||
                (widget->focusPolicy() & Qt::TabFocus) == 0)
                faults << widget->metaObject()->className() +
                              (' ' + widget->accessibleName() + widget->property("text").toString());
        }
        VERIFY_AT_LEAST(controls, 100);
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join("; ")));
    }

    void fitsASmallScreen_data() {
        QTest::addColumn<QString>("language");
        QTest::addColumn<QString>("fileMenu");
        QTest::addColumn<QString>("methodList");
        QTest::addColumn<QString>("effectList");
        QTest::newRow("English") << "en"
                                 << "&File"
                                 << "Method"
                                 << "Effect";
        QTest::newRow("German") << "de"
                                << "&Datei"
                                << "Verfahren"
                                << "Effekt";
    }

    void fitsASmallScreen() {
        QFETCH(QString, language);
        QFETCH(QString, fileMenu);
        QFETCH(QString, methodList);
        QFETCH(QString, effectList);
        installTranslations(language);
        const auto uninstall =
            qScopeGuard([] { qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>()); });
        MainWindow window;
        QVERIFY(showWindow(window));
        QCOMPARE(window.menu(Menu::File)->title(), fileMenu);
        QStringList faults;
        for (QAction* example : window.menu(Menu::Examples)->actions()) {
            QVERIFY(trigger(window, example) && settle());
            const bool isSound = window.document().currentSound() != nullptr;
            auto* kinds = reach<QComboBox>(window, isSound ? effectList : methodList);
            QVERIFY(kinds);
            for (int kind = 0; kind < kinds->count(); ++kind) {
                QVERIFY(choose(*kinds, kind) && settle());
                for (const QString& fault : crowding(window))
                    faults << kinds->currentText() + ": " + fault;
            }
        }
        for (const QAction* page : window.pageActions()) {
            QVERIFY(trigger(window, page) && settle());
            for (const QString& fault : crowding(window))
                faults << page->text() + ": " + fault;
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join("; ")));
    }
};

RAHMONIC_TEST(InterfaceTest)
#include "InterfaceTest.moc"
