#include "tests/app/program.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QImage>
#include <QTemporaryDir>

using namespace amoeboscope::testing;

class ExperimentCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void generateAndRunRepeatARow() {
        const Outcome outcome = cli({"experiment", "global-maxima", "--kinds", "blob,maze", "--counts", "90,30",
                                     "--seeds", "2", "--seed", "6", "--direction", "wnw"});
        COMPARE_STATUS(outcome, 0);
        QCOMPARE(outcome.messages, "8 runs: 8 verified, 0 failed.\n");
        const QByteArrayList rows = outcome.output.trimmed().split('\n');
        QCOMPARE(rows.size(), 9);
        QVERIFY(rows.last().startsWith("global-maxima,WNW,maze,,90,7,"));
        const QByteArray maze = cli({"generate", "maze", "--count", "90", "--seed", "7"}).output;
        const QJsonObject run = cli({"run", "global-maxima", "-", "--seed", "7", "--direction", "WNW"}, maze).json();
        QCOMPARE(rows.last().split(',').at(rows.first().split(',').indexOf("rounds")).toInt(),
                 run["rounds"].toObject()["total"].toInt());
    }

    void writesThePlots() {
        const QDir plots(m_folder.filePath("new folder"));
        COMPARE_STATUS(cli({"experiment", "decomposition", "--counts", "20,60", "--seeds", "1", "--plots", plots.path(),
                            "--theme", "dark"}),
                       0);
        QCOMPARE(plots.entryList(QDir::Files),
                 QStringList({"gates.png", "phases-decomposition-porous.png", "regions.png", "simple-regions.png"}));
        QVERIFY(QImage(plots.filePath("regions.png")).pixelColor(2, 2).lightness() < 50);

        COMPARE_STATUS(cli({"experiment", "pasc", "--counts", "20", "--plots", plots.path(), "--format", "tex"}), 0);
        QFile tex(plots.filePath("phases-pasc-porous.tex"));
        QVERIFY(tex.open(QIODevice::ReadOnly) && tex.readAll().contains("{Rounds};"));
    }

    void namesWhatIsWrong() {
        const QString file = fileWith(m_folder.filePath("file"), "text");
        for (const auto& [words, cause] : QList<std::pair<QStringList, QString>>{
                 {{"pasc,sorting"}, "\"sorting\""},
                 {{"pasc", "--kinds", "cube"}, "\"cube\""},
                 {{"pasc", "--counts", "10,many"}, "\"many\""},
                 {{"pasc", "--seeds", "1000000"}, "1,000,000 runs"},
                 {{"spanning-tree", "--direction", "N"}, "--direction"},
                 {{"pasc", "--format", "svg"}, "needs --plots"},
                 {{"pasc", "--plots", file}, "cannot write"},
                 {{"root-and-prune", "--kinds", "ring", "--counts", "6"}, "without holes"}}) {
            const Outcome outcome = cli(QStringList{"experiment"} + words);
            COMPARE_STATUS(outcome, 2);
            QVERIFY2(outcome.messages.contains(cause), qPrintable(outcome.messages));
        }
    }
};

AMOEBOSCOPE_SUITE(ExperimentCommandTest);
#include "experiment_test.moc"
