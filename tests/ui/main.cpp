#include "tests/support/suite.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

int main(int argc, char** argv) {
    // Tests never touch the user's settings or recovery files. A process that a test starts shares its parent's.
    std::optional<QTemporaryDir> home;
    if (!qEnvironmentVariableIsSet("AMOEBOSCOPE_TEST_HOME"))
        qputenv("AMOEBOSCOPE_TEST_HOME", QFile::encodeName(home.emplace().path()));
    qputenv("XDG_CONFIG_HOME", qgetenv("AMOEBOSCOPE_TEST_HOME") + "/config");
    qputenv("XDG_DATA_HOME", qgetenv("AMOEBOSCOPE_TEST_HOME") + "/data");
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");

    const QApplication application(argc, argv);
    QApplication::setOrganizationName("AmoeboscopeTests");
    QApplication::setApplicationName("Amoeboscope");
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QSettings::setDefaultFormat(QSettings::IniFormat);
    return amoeboscope::testing::runSuites(QApplication::arguments());
}
