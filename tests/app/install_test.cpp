#include "tests/app/program.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QTemporaryDir>

using namespace amoeboscope::testing;

class InstallTest : public QObject {
    Q_OBJECT

private slots:
    void theInstalledCopyWorksAfterMoving() {
        const QTemporaryDir folder;
        const QStringList install{"--install", AMOEBOSCOPE_BUILD_DIR, "--prefix", folder.filePath("first")};
        COMPARE_STATUS(runProgram(AMOEBOSCOPE_CMAKE, install), 0);
        const QDir prefix(folder.filePath("moved here"));
        QVERIFY(QDir().rename(folder.filePath("first"), prefix.path()));

        for (const char* file : {"applications/amoeboscope.desktop", "mime/packages/amoeboscope.xml",
                                 "icons/hicolor/scalable/apps/amoeboscope.svg", "doc/amoeboscope/command-line.md"})
            QVERIFY2(prefix.exists(QString("share/") + file), file);
        COMPARE_STATUS(runProgram(prefix.filePath("bin/amoeboscope"), {"--version"}), 0);

        const QFileInfoList examples =
            QDir(prefix.filePath("share/amoeboscope/examples")).entryInfoList(QDir::Files, QDir::Size);
        QVERIFY(!examples.empty());
        const QStringList render{"render", examples.back().filePath(), "-o", folder.filePath("example.png")};
        COMPARE_STATUS(runProgram(prefix.filePath("bin/amoeboscope-cli"), render), 0);
    }
};

AMOEBOSCOPE_SUITE(InstallTest);
#include "install_test.moc"
