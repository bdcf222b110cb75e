#include "tests/app/program.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

using namespace amoeboscope::testing;

class ReadingCommandsTest : public QObject {
    Q_OBJECT

    static QString inputPath(const QString& name) { return AMOEBOSCOPE_SOURCE_DIR "/tests/cases/inputs/" + name; }

    /// In a scratch folder, with the program as $cli and a ring as $ring. Qt can neither pass on nor remove
    /// a name with raw bytes.
    static Outcome shell(const QString& script) {
        const QTemporaryDir folder;
        return runProgram("/bin/sh", {"-ec", "cd \"$1\"; trap 'rm -rf \"$1\"/*' EXIT; cli=$2; ring=$3; " + script, "sh",
                                      folder.path(), AMOEBOSCOPE_CLI, casePath("smallest-ring")});
    }

private slots:
    void everyFormOfTheRingHasItsHole_data() {
        QTest::addColumn<bool>("needsLayout");
        QTest::addColumn<QString>("notice");
        QTest::newRow("offset-ring.csv") << true << "layout odd-r";
        QTest::newRow("grid-ring.txt") << true << "a grid of 3 columns and 3 rows";
        QTest::newRow("indented-ring.json") << false << "";
        QTest::newRow("objects-ring.json") << false << "";
        QTest::newRow("row-names-ring.txt") << false << "row names";
        QTest::newRow("cube-ring.txt") << false << "cube coordinates";
        QTest::newRow("numpy-ring.txt") << false << "";
        QTest::newRow("assigned-ring.txt") << false << "";
    }

    void everyFormOfTheRingHasItsHole() {
        QFETCH(bool, needsLayout);
        QFETCH(QString, notice);
        QStringList words{"decompose", inputPath(QTest::currentDataTag())};
        if (needsLayout) {
            const Outcome refused = cli(words);
            COMPARE_STATUS(refused, 2);
            QVERIFY(refused.messages.contains("--layout") && refused.output.isEmpty());
            words << "--layout=odd-r";
        }
        const Outcome outcome = cli(words);
        COMPARE_STATUS(outcome, 0);
        QCOMPARE(outcome.json()["amoebots"].toArray().size(), 6);
        QCOMPARE(outcome.json()["holes"].toInt(), 1);
        // Notices come before the summary.
        const QString notices = outcome.messages.left(outcome.messages.indexOf("6 amoebots, 1 hole:"));
        QVERIFY2(notices.contains(notice) && notices.isEmpty() == notice.isEmpty(), qPrintable(outcome.messages));
    }

    void convertKeepsEveryAmoebotOrRefuses_data() {
        QTest::addColumn<int>("amoebots");
        QTest::addColumn<QString>("message");
        QTest::newRow("grid-underscores.txt") << 10 << "5 columns and 3 rows";
        QTest::newRow("grid-hash-zero.txt") << 6 << "4 columns and 3 rows";
        QTest::newRow("grid-blanks.txt") << 0 << "line 2: it is unclear whether the blanks";
        QTest::newRow("empty-column.csv") << 0 << "line 2: \"y\" is empty";
    }

    void convertKeepsEveryAmoebotOrRefuses() {
        QFETCH(int, amoebots);
        QFETCH(QString, message);
        const Outcome outcome = cli({"convert", inputPath(QTest::currentDataTag()), "--layout=odd-r"});
        COMPARE_STATUS(outcome, amoebots > 0 ? 0 : 2);
        QCOMPARE(outcome.output.count('\n'), amoebots);
        QVERIFY2(outcome.messages.contains(message), qPrintable(outcome.messages));
    }

    void convertRefusesAnEmptyStructure() {
        const Outcome outcome = cli({"convert", "-"}, "x,y\n");
        COMPARE_STATUS(outcome, 2);
        QVERIFY(outcome.messages.contains("standard input holds no amoebots"));
    }

    void everyCommandThatReadsAStructureTakesALayout() {
        const QTemporaryDir folder;
        const QString grid = inputPath("grid-ring.txt");
        for (const QStringList& words : {QStringList{"run", "boundary-test", grid},
                                         {"render", grid, "--width", "200", "-o", folder.filePath("a.png")},
                                         {"film", grid, "--width", "200", "--to", "1", "-o", folder.filePath("frames")},
                                         {"convert", grid}}) {
            QVERIFY(cli(words).messages.contains("Add --layout"));
            COMPARE_STATUS(cli(words + QStringList{"--layout", "odd-r"}), 0);
        }
        QVERIFY(cli({"convert", grid, "--layout", "odd"}).messages.contains("must be one of axial, odd-r"));
        const Outcome elected =
            cli({"run", "leader-election", grid, "--layout", "odd-r", "--selection", "-"}, "col,row\n0,1\n");
        const int leader = elected.json()["leaders"].toArray().at(0).toInt(-1);
        QCOMPARE(elected.json()["amoebots"].toArray().at(leader).toArray(), QJsonArray({1, -1}));
    }

    void convertSaysWhatAFormatLoses() {
        const QTemporaryDir folder;
        QVERIFY(cli({"convert", inputPath("clipped-disc.svg")}).messages.contains("cannot draw: clipPath"));
        QVERIFY(cli({"convert", casePath("pair"), "-o", folder.filePath("a.aminit")})
                    .messages.contains("only for the algorithm that the file names"));
    }

    void standardOutputByNameIsAppendedTo() {
#ifdef Q_OS_UNIX
        const Outcome outcome = shell("echo old > log; echo 1 2 | \"$cli\" convert - -o /dev/stdout >> log; "
                                      "echo 3 4 | \"$cli\" convert - -o /dev/fd/3 3>> log; cat log");
        QCOMPARE(outcome.output, "old\n1 2\n3 4\n");
#else
        QSKIP("Needs /dev/stdout.");
#endif
    }

    void oddNamesAreReadAndWrittenAsTheyAre_data() {
        QTest::addColumn<QString>("name");
        QTest::newRow("colon") << ":a";
        QTest::newRow("Latin-1") << "gr\\374n";
    }

    void oddNamesAreReadAndWrittenAsTheyAre() {
#ifdef Q_OS_LINUX
        QFETCH(QString, name);
        const QString naming = QString("n=$(printf '%1'); echo 1 2 > $n.txt; ").arg(name);
        const Outcome written = shell(naming + "echo old > $n.csv; \"$cli\" convert $n.txt -o $n.csv; cat ./$n.csv; "
                                               "mkdir $n; cd $n; \"$cli\" convert ../$n.csv -o a; cat a; "
                                               "rm a ../$n.csv ../$n.txt; cd ..; rmdir $n; ls -A");
        COMPARE_STATUS(written, 0);
        QCOMPARE(written.output, "x,y\n1,2\n1 2\n");
        QVERIFY(shell(naming + "\"$cli\" decompose $n.txt -o ./$n.txt").messages.contains("would replace"));
        // A failure leaves no draft behind.
        QCOMPARE(shell(naming + "\"$cli\" decompose \"$ring\" -o $n --trace no/t || ls -A | wc -l").output, "1\n");
#else
        QSKIP("Needs a file system that takes any name.");
#endif
    }

    void aFolderIsNeverMadeUnderAnotherName() {
#ifdef Q_OS_LINUX
        const QString film = "\"$cli\" film \"$ring\" --to 1 --width 200 -o ";
        QCOMPARE(shell(film + ":a; ls").output, ":a\n");
        const Outcome refused = shell(film + "$(printf 'gr\\374n') || ls -A");
        QVERIFY(refused.output.isEmpty() && refused.messages.contains("valid UTF-8"));
#else
        QSKIP("Needs a file system that takes any name.");
#endif
    }
};

AMOEBOSCOPE_SUITE(ReadingCommandsTest);
#include "reading_test.moc"
