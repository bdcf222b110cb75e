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
                                 "icons/hicolor/scalable/apps/amoeboscope.svg", "doc/amoeboscope/command-line.md",
                                 "doc/amoeboscope/copyright"})
            QVERIFY2(prefix.exists(QString("share/") + file), file);
        COMPARE_STATUS(runProgram(prefix.filePath("bin/amoeboscope"), {"--version"}), 0);

        const QFileInfoList examples =
            QDir(prefix.filePath("share/amoeboscope/examples")).entryInfoList(QDir::Files, QDir::Size);
        QVERIFY(!examples.empty());
        const QStringList render{"render", examples.back().filePath(), "-o", folder.filePath("example.png")};
        COMPARE_STATUS(runProgram(prefix.filePath("bin/amoeboscope-cli"), render), 0);
    }

#ifdef Q_OS_UNIX
    void theManPagesSayAllThatHelpSays() {
        const QTemporaryDir prefix;
        COMPARE_STATUS(runProgram(AMOEBOSCOPE_CMAKE, {"--install", AMOEBOSCOPE_BUILD_DIR, "--prefix", prefix.path()}),
                       0);
        for (const QString& page :
             QStringList{"amoeboscope", "amoeboscope-cli", "amoeboscope-cli-film", "amoeboscope-cli-convert"}) {
            const QString roff = QString::fromUtf8(contentsOf(prefix.filePath("share/man/man1/" + page + ".1")))
                                     .replace("\\-", "-")
                                     .replace("\\e", "\\");
            QVERIFY(roff.contains(".SH NAME\n" + page + " - "));

            const QStringList command = page.split('-').mid(2);
            const Outcome help =
                runProgram(prefix.filePath("bin/" + page.section('-', 0, 1)), command + QStringList("--help"));
            COMPARE_STATUS(help, 0);
            qsizetype place = 0;
            // From the summary on. Headings change their case and lose their colon.
            for (const QString& word : QString::fromUtf8(help.output).section('\n', 1).simplified().split(' ')) {
                place = roff.indexOf(word.endsWith(':') ? word.chopped(1) : word, place, Qt::CaseInsensitive);
                QVERIFY2(place >= 0, qPrintable(page + ": " + word));
            }
        }
    }
#endif
};

AMOEBOSCOPE_SUITE(InstallTest);
#include "install_test.moc"
