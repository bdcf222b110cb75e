#include "tests/app/program.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QTemporaryDir>

using namespace amoeboscope::testing;

class UsageTest : public QObject {
    Q_OBJECT

private slots:
    void everyCommandHasHelp() {
        const Outcome overview = cli({"--help"});
        COMPARE_STATUS(overview, 0);
        for (const QString command :
             {"decompose", "verify", "run", "render", "film", "publish", "generate", "convert", "experiment"}) {
            QVERIFY(overview.output.contains("\n  " + command.toUtf8()));
            QVERIFY(cli({command, "--help"}).output.startsWith("Usage: amoeboscope-cli " + command.toUtf8()));
        }
        QCOMPARE(cli({"--version"}).output, "amoeboscope-cli " AMOEBOSCOPE_VERSION "\n");
    }

    void mistakesNameTheCauseAndChangeNothing_data() {
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* words, const QString& cause) { QTest::newRow(words) << cause; };
        row("", "A command is missing");
        row("split @ring", "no command \"split\"");
        row("decompose", "FILE is missing");
        row("decompose @ring extra", "Did not expect \"extra\"");
        row("decompose @ring --fast", "Unknown option 'fast'");
        row("decompose @ring --engine quick", "--engine must be one of circuits, direct");
        row("decompose @ring --seed -1", "--seed must be a whole number");
        row("decompose @ring --engine direct --trace @t", "--trace needs --engine circuits");
        row("decompose @ring --trace -", "cannot both go to standard output");
        row("decompose @ring --trace @t -o @t", "would replace");
        row("decompose @ring -o @ring", "would replace");
        row("decompose @ring --trace @t -o @absent/result.json", "Cannot write");
        row("decompose @absent", "Cannot read");
        row("decompose @bad -o @ring", "line 2: \"o\" is not a number");
        row("decompose -", "standard input holds no amoebots");
        row("verify @ring", "not valid JSON");
        row("run sorting @ring", "must be one of decomposition");
        row("run leader-election @ring --direction N", "--direction means nothing to leader-election");
        row("run global-maxima @ring --direction NE", "--direction must be one of E, ENE");
        row("run pasc @ring --reference 40,40", "no amoebot at 40,40");
        row("run root-and-prune @ring", "without holes");
        row("generate blob", "--count");
        row("generate blob --count 4000001", "from 1 to 4000000");
        row("generate porous --count 9 --hole-density nan", "--hole-density must be a number");
        row("convert @ring -o @ring", "would replace");
        row("convert @ring -o @out.json", "a structure is saved as one of");
        row("convert @ring --invert", "for pictures only");
        row("render @ring -o @out.bmp", "ending in .png");
        row("render @ring --round 3 --result -o @out.png", "does not go with --round");
        row("render @ring --width 8.5cm -o @out.png", "is for SVG, PDF and TikZ");
        row("render @ring --width 8,5cm -o @out.pdf", "a length in cm, mm, in or pt");
        row("render @ring --width 1cm -o @out.pdf", "from 4 to 120 cm");
        row("render @ring --bare --seed 2 -o @out.pdf", "--seed does not go with --bare");
        row("film @ring --width 240pt -o @out.gif", "in pixels");
        row("experiment pasc --plots @plots --format pdf --width 800", "needs a unit");
        row("render @ring --round 99999 -o @out.png", "--round must be a whole number from 0 to");
        row("render @ring --show bees -o @out.png", "must be one of grid");
        row("render @ring --width 900000 -o @out.png", "pixels");
        row("publish @ring -o @out.svg", "ending in .html for a web page or .pdf for slides");
        row("publish @ring --rounds some -o @out.html", "--rounds must be one of all, tour");
        row("publish @ring --rounds tour -o @out.pdf", "--rounds is for a web page");
        row("publish @ring --show grid -o @out.html", "--show grid is for slides");
        row("publish @ring --until simple -o @out.pdf", "tells all three phases");
        row("publish @ring -o @absent/out.html", "Cannot write");
        row("film @ring", "Name the film with -o");
        row("film @ring --from 9 --to 3 -o @frames", "--to must be a whole number from 9");
    }

    /// In a row's name, @ stands for a scratch folder.
    void mistakesNameTheCauseAndChangeNothing() {
        QFETCH(QString, cause);
        const QTemporaryDir folder;
        const QByteArray ring = contentsOf(casePath("smallest-ring"));
        fileWith(folder.filePath("ring"), ring);
        fileWith(folder.filePath("bad"), "0 0\n1 o\n");

        const Outcome outcome = cli(
            QString(QTest::currentDataTag()).split(' ', Qt::SkipEmptyParts).replaceInStrings("@", folder.path() + '/'));
        COMPARE_STATUS(outcome, 2);
        QVERIFY2(outcome.messages.contains(cause), qPrintable(outcome.messages));
        QVERIFY(outcome.output.isEmpty());
        QCOMPARE(QDir(folder.path()).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot),
                 QStringList({"bad", "ring"}));
        QCOMPARE(contentsOf(folder.filePath("ring")), ring);
    }
};

AMOEBOSCOPE_SUITE(UsageTest);
#include "usage_test.moc"
