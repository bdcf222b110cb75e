#include "tests/core/formats/reading.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

using namespace amoeboscope;

/// Titles and comments are skipped, and amoebots never are.
class SkippedLinesTest : public QObject {
    Q_OBJECT

    static QString refusalAsGrid(const QByteArray& text) {
        return testing::refusalOf([&] { testing::parsed(text, GridLayout::Axial); });
    }

private slots:
    void realTitlesAreSkipped_data() {
        QTest::addColumn<QByteArray>("title");
        for (const char* title :
             {"Ring", "Ring (6 amoebots)", "Ring around (0, 0)", "From (0, 0) to (5, 5)", "hexagon(3)",
              "Figure 3: a ring", "Saved on December 24, 2024", "Exported 2024-12-24 10:30", "Size: (3, 3)",
              "n = 6, holes = 1", "=======", "To be continued ...", "// A ring", "cells:", "# 7 7",
              "# cells = [(7, 7), (8, 8)]", "#-------#", "# v2"})
            QTest::newRow(title) << QByteArray(title);
    }

    void realTitlesAreSkipped() {
        QFETCH(QByteArray, title);
        for (const char* rows : {"\n1 0\n2 0\n0 1\n", "\n[(1, 0), (2, 0),\n (0, 1)]", "\nc = [(1, 0), (2, 0), (0, 1)]",
                                 "\n0110\n1000\n", "\n.##.\n#...\n"}) {
            QCOMPARE(refusalAsGrid(title + rows), "Nothing was refused.");
            QCOMPARE(testing::parsed(title + rows, GridLayout::Axial).structure.cells(),
                     (std::vector<Cell>{{0, 1}, {1, 0}, {2, 0}}));
        }
    }

    void amoebotsAreNoTitle_data() {
        QTest::addColumn<QByteArray>("line");
        for (const char* line : {"(1, 0) is the leader", "The leader 1 0", "leader = (1, 0)", "Cells, (1, 0),", "1|0",
                                 "x=1, y=0", "cells = [1 0; 0 1]", "cells = {(1, 0): 'a',", "cells = [1, 0", "nan nan",
                                 "- [1, 0]", "[(1, 0), (0, 1)] and", "x, y = zip((1, 0), (0, 1))"})
            QTest::newRow(line) << QByteArray(line);
    }

    void amoebotsAreNoTitle() {
        QFETCH(QByteArray, line);
        const QString message = testing::refusalOf("Ring\n" + line + "\n5 5\n6 5\n");
        QVERIFY2(message.startsWith("input, line 2: expected two whole numbers"), qPrintable(message));
    }

    void everyRowOfAGridCounts_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<int>("amoebots");
        QTest::addColumn<Cell>("last");
        const auto row = [](const char* name, const QByteArray& text, int amoebots, Cell last) {
            QTest::newRow(name) << text << amoebots << last;
        };
        row("several odd rows first", "#___#\n#_S_#\n#####\n", 9, {4, 2});
        row("no usual row", "#____\n#____\n##___\n", 4, {1, 2});
        row("odd row last", "####\n#..#\nS__#\n", 7, {3, 2});
        row("signs among zeros", "000#\n#000\n####\n", 6, {3, 2});
        row("spaced signs among zeros", "0 0 # #\n# # 0 0\n", 4, {3, 0});
        row("other digits", "221\n222\n011\n111\n110\n", 8, {2, 3});
        row("size above", "4 3\n####\n#..#\n####\n", 10, {3, 2});
        row("dots", "#.#\n...\n#.#\n", 4, {2, 2});
        row("comments between", "#.#\n# The middle\n#.#\n#end of it\n", 4, {2, 1});
        row("a comment as wide as the rows", "#map\n.##.\n#..#\n#end\n", 4, {3, 1});
        row("an underline as wide as the rows", "Ring\n----\n0110\n1001\n", 4, {3, 1});
        row("dashes as places", "----\n--#-\n#---\n----\n", 2, {2, 1});
        row("spaced places", "# _ _\n_ # _\n_ _ #\n", 3, {2, 2});
        row("capitals as places", "#####\n#SES#\n#####\n", 12, {4, 2});
        row("letters as places", "#xo\n.#x\no##\n#ox\n", 5, {2, 2});
        row("a row commented out", "011\n#111\n110\n", 4, {2, 0});
    }

    void everyRowOfAGridCounts() {
        QFETCH(QByteArray, text);
        QCOMPARE(refusalAsGrid(text), "Nothing was refused.");
        const Structure structure = testing::parsed(text, GridLayout::Axial).structure;
        QTEST(structure.size(), "amoebots");
        QTEST(structure.cells().back(), "last");
    }

    void doubtIsRefused_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("start");
        const auto row = [](const char* name, const QByteArray& text, const QString& start) {
            QTest::newRow(name) << text << "input" + start;
        };
        row("two lists", "cells = [(1, 0), (0, 1)]\nholes = [(0, 0)]", ", line 2: more follows the list in line 1");
        row("a list above rows", "Bounds: [(0, 0), (5, 5)]\n1 1\n", ", line 2: more follows the list in line 1");
        row("a call above tuples", "hexagon(3, 4)\n(1, 1)\n", ", line 2: more follows the list in line 1");
        row("a colour first", "colour,x,y\nred,0,0\n#ff0000,1,0\n", ", line 3: this could be a row or a comment");
        row("blanks and letters", "#######\n#..#..#\n#Go on#\n#.....#\n", ", line 3: it is unclear whether the blanks");
        row("a short odd row", "#_\n#..#\n####\n", ", line 1: \"#_\" could be a row");
        row("a labelled row", "grid = 0110\n1001\n0110\n", ", line 1: \"grid = 0110\" could be a row");
        row("a sign among digits", "0110\n#101\n0110\n", ", line 2: \"#101\" could be a row");
        row("a framed comment", "######\n# A map\n######\n.#.\n", ", line 2: \"# A map\" could be a row");
        row("an empty comment", "# A map\n#\n.##\n", ", line 2: this # could be a row");
        row("only comments", "# nothing\n", ", line 1: there are only comments");
        row("only a header", "id;q;r\n", ", line 1: no coordinates follow");
        row("only zeros", "000\n020\n000\n", ", line 1: the grid that starts here has no amoebots");
        row("only brackets", "[]", ": it lists no amoebots");
        row("only separators", ",,\n", ": it lists no amoebots");
        row("an empty result", testing::json("{'amoebots': []}"), ": it lists no amoebots");
        row("only objects", testing::json("{'particles': [], 'objects': [{}]}"), ": it lists no amoebots");
        row("RLE", "#N Glider\nx = 3, y = 3, rule = B2/S34H\nbo$2bo$3o!\n",
            ", line 2: this is a pattern in Golly's RLE");
        row("RLE without a rule", "x = 3, y = 1\n3o!\n", ", line 1: this is a pattern in Golly's RLE");
        row("RLE without a header", "bo$2bo$3o!\n", ", line 1: this is a pattern in Golly's RLE");
    }

    void doubtIsRefused() {
        QFETCH(QByteArray, text);
        QFETCH(QString, start);
        QCOMPARE(refusalAsGrid(text).left(start.size()), start);
    }

    void tooManyRowsAreRefusedAtTheLimit() {
        for (const char* row : {"#.##\n", "1011\n", "#___\n"})
            QCOMPARE(refusalAsGrid(QByteArray(row).repeated(100'001)),
                     "input, line 100001: the grid has more than the limit of 100,000 rows.");
        QCOMPARE(testing::parsed(QByteArray("#.\n").repeated(100'000), GridLayout::Axial).structure.size(), 100'000);
    }

    void aSavedEmptyDrawingOpens() {
        const QTemporaryDir folder;
        const std::optional<RunSetup> setup = testing::parsed("# amoeboscope-setup seed: 7\n").setup;
        QVERIFY(setup);
        for (const StructureFormat& format : structureFormats()) {
            const QString path = folder.filePath("empty." + QString::fromUtf8(format.suffix));
            saveStructure(path, {}, setup);
            QVERIFY(loadStructure(path).structure.empty());
        }
        QVERIFY(testing::parsed(testing::json("# {'amoebots':0,'format':'amoeboscope-recovery'}\n")).structure.empty());
    }
};

AMOEBOSCOPE_SUITE(SkippedLinesTest);
#include "skipped_lines_test.moc"
