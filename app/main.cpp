// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/MainWindow.h"
#include "app/document/Document.h"
#include "app/files/ProjectKeeper.h"
#include "app/loudspeaker/LoudspeakerExamples.h"
#include "app/messages/Interruption.h"
#include "app/shell/Preferences.h"
#include "core/base/Version.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileOpenEvent>
#include <QTimer>

#include <clocale>

namespace {

/// macOS names the files to open in events, where other systems give arguments.
class FileOpenRelay : public QObject {
public:
    explicit FileOpenRelay(rahmonic::Shell& shell) : m_shell(shell) {}

    bool eventFilter(QObject* /*receiver*/, QEvent* event) override {
        if (event->type() != QEvent::FileOpen)
            return false;
        emit m_shell.openRequested({static_cast<QFileOpenEvent*>(event)->file()});
        return true;
    }

private:
    rahmonic::Shell& m_shell;
};

} // namespace

int main(int argc, char** argv) {
    using namespace rahmonic;
    const QApplication application(argc, argv);
    std::setlocale(LC_NUMERIC, "C"); // Qt applies the user's, and files must not depend on it
    QApplication::setOrganizationName("Rahmonic");
    QApplication::setApplicationName("Rahmonic");
    QApplication::setApplicationVersion(QString::fromUtf8(version()));
    QApplication::setDesktopFileName("org.rahmonic.Rahmonic");
    QApplication::setWindowIcon(QIcon(":/icons/rahmonic.svg"));
    Preferences::apply();
    tidyUpWhenInterrupted();

    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(
        "FILE", QApplication::translate("rahmonic::MainWindow", "Measurements, sounds or a project."), "[FILE...]");
    parser.process(application);

    MainWindow window;
    FileOpenRelay relay(window);
    if (QApplication::platformName() == u"cocoa") // such a filter sees every event
        qApp->installEventFilter(&relay);
    window.show();
    if (!parser.positionalArguments().isEmpty()) {
        emit window.openRequested(parser.positionalArguments());
    } else if (Preferences::takeFirstStart() && window.document().current() == 0) {
        LoudspeakerExamples::openTwoWay(window);
        window.document().markSaved();
    }
    QTimer::singleShot(0, window.findChild<ProjectKeeper*>(), &ProjectKeeper::offerRecovery);
    return QApplication::exec();
}
