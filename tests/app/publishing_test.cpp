#include "tests/app/program.h"
#include "tests/support/suite.h"

#include <QFileInfo>
#include <QTemporaryDir>

using namespace amoeboscope::testing;

class PublishCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void threeHolesStaysSmall() {
        const QString path = m_folder.filePath("run.html");
        const Outcome outcome = cli({"publish", casePath("three-holes"), "-o", path});
        COMPARE_STATUS(outcome, 0);
        QVERIFY(outcome.messages.contains("Wrote 219 rounds and a guided tour"));
        QVERIFY(QFileInfo(path).size() < 5'000'000);
    }

    void equalInputsGiveEqualPages() {
        const QStringList paths{m_folder.filePath("a.html"), m_folder.filePath("b.HTM")};
        for (const QString& path : paths)
            COMPARE_STATUS(cli({"publish", casePath("smallest-ring"), "--algorithm", "pasc", "-o", path}), 0);
        QVERIFY(contentsOf(paths[0]) == contentsOf(paths[1]));
    }

    void slidesAreWideVectorPagesWithRealText() {
        const QString path = m_folder.filePath("talk.pdf");
        const QString title = "Ring (1) \\end <b>";
        const Outcome outcome = cli({"publish", casePath("smallest-ring"), "--title", title, "-o", path});
        COMPARE_STATUS(outcome, 0);
        QVERIFY(runProgram("pdfinfo", {path}).output.contains("720 x 405 pts"));
        const QString text = QString::fromUtf8(runProgram("pdftotext", {path, "-"}).output);
        QVERIFY(outcome.messages.contains(QString("Wrote %1 slides").arg(text.count('\f'))));
        for (const QString& words : QStringList{title, "Simple regions", "Verified", "How it scales"})
            QVERIFY2(text.contains(words), qPrintable(words));
        QVERIFY(!text.contains("underlined"));
        constexpr int headerLines = 2;
        QCOMPARE(runProgram("pdfimages", {"-list", path}).output.count('\n'), headerLines);
    }

    void aStructureBeyondTheLimitIsRefusedBeforeItRuns() {
        const QString path = m_folder.filePath("large.html");
        const Outcome outcome = cli({"publish", "-", "-o", path}, cli({"generate", "blob", "--count", "21000"}).output);
        COMPARE_STATUS(outcome, 2);
        QVERIFY2(outcome.messages.contains("at most 20,000 amoebots"), qPrintable(outcome.messages));
        QVERIFY(!QFileInfo::exists(path));
    }
};

AMOEBOSCOPE_SUITE(PublishCommandTest);
#include "publishing_test.moc"
