// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/TestSupport.h"

#include <clocale>

#ifdef QT_WIDGETS_LIB
#include <QApplication>
using TestApplication = QApplication;
#else
using TestApplication = QCoreApplication;
#endif

int main(int argc, char** argv) {
    // Tests must neither read nor change the user's settings and recovery files.
    const QTemporaryDir home;
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"})
        qputenv(name, home.path().toUtf8());
#ifdef QT_WIDGETS_LIB
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    qputenv("QT_FORCE_STDERR_LOGGING", "1"); // on Windows, Qt Test would write to the debugger instead of a pipe
    const TestApplication application(argc, argv);
    QCoreApplication::setOrganizationName("Rahmonic");
    std::setlocale(LC_NUMERIC, "C");
    return rahmonic::test::runTests(QCoreApplication::arguments());
}
