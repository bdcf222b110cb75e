#include "tests/app/program.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

using namespace amoeboscope::testing;

class SetupCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    const QByteArray m_rows = "0 0\n0 1\n1 0\n2 0\n";
    const QByteArray m_setup = "# amoeboscope-setup algorithm: global-maxima\n# amoeboscope-setup seed: 7\n"
                               "# amoeboscope-setup direction: E\n# amoeboscope-setup round: 5\n"
                               "# amoeboscope-setup view: 1,0.5,70,400,300\n# amoeboscope-setup selection: 0,0 1,0\n";
    const QString m_saved = fileWith(m_folder.filePath("saved.amoebots"), m_setup + m_rows);
    const QString m_bare = fileWith(m_folder.filePath("bare.amoebots"), m_rows);
    const QString m_picks = fileWith(m_folder.filePath("picks.amoebots"), "0 0\n1 0\n");

    /// The file that a command makes, or its messages if it fails.
    QByteArray made(const QString& words, const QString& structure) {
        QStringList arguments = words.split(' ');
        arguments.replaceInStrings("PICKS", m_picks);
        const QString output = m_folder.filePath(words.startsWith("render") ? "out.svg" : "out.json");
        const Outcome outcome = cli(arguments << structure << "-o" << output);
        return outcome.status == 0 ? contentsOf(output) : structure.toUtf8() + outcome.messages.toUtf8();
    }

private slots:
    void optionsOverrideTheSetup_data() {
        QTest::addColumn<QString>("onSaved");
        QTest::addColumn<QString>("onBare");
        const auto row = [](const char* onSaved, const QString& onBare) {
            QTest::newRow(onSaved) << QString(onSaved) << onBare;
        };
        const QString render = "render --algorithm global-maxima --direction E --selection PICKS ";
        const QString view = " --view 1,0.5,70,400,300";
        row("run global-maxima", "run global-maxima --seed 7 --direction E --selection PICKS");
        row("run global-maxima --seed 1 --direction N", "run global-maxima --selection PICKS");
        row("run global-maxima --no-setup", "run global-maxima");
        row("run leader-election", "run leader-election --seed 7");
        row("decompose", "decompose --seed 7");
        row("render", render + "--seed 7 --round 5" + view);
        row("render --seed 7 --whole", render + "--seed 7 --round 5");
        row("render --seed 8", render + "--seed 8" + view);
        row("render --result --centre 0,0", render + "--seed 7 --centre 0,0");
        row("render --sheet", "render --sheet --seed 7");
        row("render --engine direct", "render --engine direct" + view);
    }

    void optionsOverrideTheSetup() {
        QFETCH(QString, onSaved);
        QFETCH(QString, onBare);
        QCOMPARE(made(onSaved, m_saved), made(onBare, m_bare));
    }

    void untilKeepsAnAlgorithmThatTakesIt() {
        const QString trees =
            fileWith(m_folder.filePath("trees.amoebots"), "# amoeboscope-setup algorithm: region-trees\n" + m_rows);
        QCOMPARE(made("render --until tunnels", trees),
                 made("render --algorithm region-trees --until tunnels", m_bare));
    }

    void whatIsTakenIsSaid() {
        QVERIFY(cli({"run", "global-maxima", m_saved, "--seed", "3"})
                    .messages.startsWith("From the file's saved setup: direction E, 2 selected amoebots. "));
        QVERIFY(!cli({"decompose", m_saved, "--seed", "3"}).messages.contains("setup"));
    }

    void convertKeepsItWhereItCan() {
        const QString copy = m_folder.filePath("copy.amoebots");
        COMPARE_STATUS(cli({"convert", m_saved, "-o", copy}), 0);
        QCOMPARE(contentsOf(copy), m_setup + m_rows);
        COMPARE_STATUS(cli({"convert", m_saved, "--no-setup", "-o", copy}), 0);
        QCOMPARE(contentsOf(copy), m_rows);

        const Outcome piped = cli({"convert", m_saved});
        QCOMPARE(piped.output, m_rows);
        QVERIFY(piped.messages.contains("Left out the saved setup"));
        const QString text = fileWith(m_folder.filePath("saved.txt"), m_setup + m_rows);
        COMPARE_STATUS(cli({"convert", text, "-o", text}), 2);
    }

    void picksGoWithTheirPart() {
        const Outcome outcome = cli({"run", "global-maxima", "-", "--largest-part"},
                                    m_setup + "# amoeboscope-setup selection: 9,9\n9 9\n" + m_rows);
        QCOMPARE(outcome.json()["maxima"].toArray(), QJsonArray{2});
        QVERIFY(outcome.messages.contains("Left out 1 pick"));
    }
};

AMOEBOSCOPE_SUITE(SetupCommandsTest);
#include "setup_test.moc"
