#include "core/grid/topology.h"
#include "tests/core/formats/reading.h"
#include "tests/support/suite.h"

using namespace amoeboscope;

class LayoutsTest : public QObject {
    Q_OBJECT

    /// The same bytes must ask for a layout, and then give what naming it at once gives.
    static std::optional<StructureFile> answered(const QByteArray& bytes, GridLayout layout) {
        try {
            testing::parsed(bytes);
        } catch (const LayoutNeeded& question) {
            if (question.in(layout).structure.cells() == testing::parsed(bytes, layout).structure.cells())
                return question.in(layout);
        }
        return std::nullopt;
    }

private slots:
    /// The neighbours of the place in column 1 and row 1, and of that in column 2 and row 2.
    void eachLayoutHasItsOwnRings() {
        const std::array<QByteArrayList, 5> rings{{
            {"011\n101\n110", "0000\n0011\n0101\n0110"},
            {"011\n101\n011", "0000\n0110\n0101\n0110"},
            {"110\n101\n110", "0000\n0011\n0101\n0011"},
            {"010\n101\n111", "0000\n0111\n0101\n0010"},
            {"111\n101\n010", "0000\n0010\n0101\n0111"},
        }};
        for (const GridLayoutName& name : gridLayouts) {
            for (const QByteArray& ring : rings[static_cast<std::size_t>(name.layout)]) {
                const Structure structure = testing::parsed(ring, name.layout).structure;
                QCOMPARE(findParts(structure).sizes, std::vector<int>{6});
                QCOMPARE(countHoles(structure), 1);
            }
        }
    }

    void negativeRowsAndColumnsShiftAlike() {
        for (const GridLayoutName& name : gridLayouts) {
            const Cell way = cellInLayout(name.layout, -4, -4);
            for (int place = 0; place < 4; ++place)
                QCOMPARE(cellInLayout(name.layout, place % 2 - 4, place / 2 - 4),
                         way + cellInLayout(name.layout, place % 2, place / 2));
        }
    }

    void shiftedRowsStandUprightAndShiftedColumnsGiveTheUsualAxial() {
        QCOMPARE(cellInLayout(GridLayout::OddR, 0, 1), (Cell{1, -1}));
        QCOMPARE(cellInLayout(GridLayout::EvenR, 0, 1), (Cell{0, -1}));
        QCOMPARE(cellInLayout(GridLayout::OddQ, 3, 6), (Cell{3, 5}));
        QCOMPARE(cellInLayout(GridLayout::EvenQ, 3, 6), (Cell{3, 4}));
    }

    void columnsAndRowsNeedALayout_data() {
        QTest::addColumn<QByteArray>("bytes");
        const auto row = [](const char* name, const QByteArray& bytes) { QTest::newRow(name) << bytes; };
        row("header", "col,row\n1,0\n2,0\n0,1\n");
        row("swapped header", "id;Row;Column\n7;0;1\n8;0;2\n9;1;0\n");
        row("wordy header", "rowIndex\tgrid_col\n0\t1\n0\t2\n1\t0\n");
        row("short header", "r c\n0 1\n0 2\n1 0\n");
        row("offsets", "offset_x,offset_y\n1,0\n2,0\n0,1\n");
        row("header in a comment", "# row col\n0 1\n0 2\n1 0\n");
        row("row names", "\"col\" \"row\"\n\"1\" 1 0\n\"2\" 2 0\n\"3\" 0 1\n");
        row("objects", testing::json("[{'row': 0, 'col': 1}, {'col': 2, 'row': 0}, {'col': 0, 'row': 1}]"));
        row("digits", "011\n100\n");
        row("digits, dressed up", "\xef\xbb\xbf####\r\n# A hook\r\nMy map\r\n\r\n011 # top\r\n100 \r\n\r\n");
        row("spaced digits", "0 1 1 0\n 1 0 0 0\n");
        row("commas", "V1,V2,V3,V4\n\"0\",1,1,0\n1,0,0,0\n,,,\n");
        row("decimals", "0.0e+00 1.0e+00 1.0 0\n1. 0. 0. 0.\n");
        row("matrix", "[[0, 1, 1, 0], [1, 0,\n 0, 0]]");
        row("size above", "4 2\n0110\n1000\n");
        row("signs", ".##\n#..\n");
        row("spaced signs", ". # #\n# . .\n");
        row("short lines", "# A hook\n.##\n#\n");
        row("other characters", "x##\n#.\xc2\xb7\n");
    }

    void columnsAndRowsNeedALayout() {
        QFETCH(QByteArray, bytes);
        const std::optional<StructureFile> file = answered(bytes, GridLayout::OddR);
        QVERIFY2(file, qPrintable(testing::refusalOf(bytes)));
        QCOMPARE(file->structure.cells(), (std::vector<Cell>{{1, -1}, {1, 0}, {2, 0}}));
        QVERIFY(file->heldMore);
        QVERIFY(file->notices.back().contains("odd-r"));
    }

    void aGridWhoseLinesAllLookLikeCommentsIsRead() {
        QCOMPARE(answered("###\n#.#\n###\n", GridLayout::Axial).value_or(StructureFile()).structure.size(), 8);
        QVERIFY(testing::refusalOf("#####\n# None yet\n#####\n").contains("only comments"));
        QCOMPARE(testing::parsed("#####\n#.#.#\n0 1\n1 0\n").structure.size(), 2);
    }

    void saysWhatBecameOfOtherCharacters() {
        const StructureFile file = testing::parsed("Map A\n222\n012\n1S1\n010\n", GridLayout::Axial);
        QCOMPARE(file.structure.cells(), (std::vector<Cell>{{0, 2}, {1, 1}, {1, 3}, {2, 2}}));
        QVERIFY(file.notices.contains("Took 5 other characters as empty, the first in line 2: \"2\", \"S\"."));
        QVERIFY(file.notices.contains("Skipped 1 line of title or comment."));
    }

    void damagedGridsAreRefused_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("start");
        const auto row = [](const char* name, const QByteArray& bytes, const QString& start) {
            QTest::newRow(name) << bytes << start;
        };
        row("short row", "0110\n101\n", "input, line 2: this row of the grid has 3 places, but the first has 4");
        row("bad first row", "n/a,1,1,0\n1,0,0,1\n0,1,1,0\n", "input, line 1: expected a row of the grid");
        row("bad last row", "0110\n1001\nThe end\n", "input, line 3: expected a row of the grid");
        row("one bracket", "[0 1 1\n1 0 1]", "input, line 2: it is unclear which of the 6 columns");
        row("blanks as places", " ###\n## #\n", "input, line 2: it is unclear whether the blanks");
        row("blank fields", "1,1,1,1\n1,,,1\n", "input, line 2: it is unclear whether the blanks");
        row("numbered columns", "0,1,2,3\n0,1,1,0\n1,0,0,1\n", "input, line 1: the grid's rows or columns seem");
        row("numbered rows", "1 0 1 1\n2 1 0 1\n3 0 1 1\n", "input, line 1: the grid's rows or columns seem");
        row("cube", "1 0 -1\n0 1 -1\n", "input: the file's coordinates are axial");
        row("q and r", "q,r\n1,0\n", "input: the file's coordinates are axial");
        row("result", testing::json("{'amoebots': [[0, 1]]}"), "input: the file's coordinates are axial");
        row("too far", "col,row\n100000000,2\n", "input: in the layout odd-r, a cell lies outside the limits");
    }

    void damagedGridsAreRefused() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, start);
        QCOMPARE(testing::refusalOf([&] { testing::parsed(bytes, GridLayout::OddR); }).left(start.size()), start);
    }

    void barePairsFollowALayoutOnlyIfOneIsNamed() {
        QCOMPARE(testing::parsed("0 1\n1 1\n").structure.cells(), (std::vector<Cell>{{0, 1}, {1, 1}}));
        const StructureFile file = testing::parsed("0 1\n1 1\n", GridLayout::OddR);
        QCOMPARE(file.structure.cells(), (std::vector<Cell>{{1, -1}, {2, -1}}));
        QVERIFY(file.heldMore);
        QVERIFY(!testing::parsed("q,r\n0,1\n", GridLayout::Axial).heldMore);
    }

    void proseAboutRowsIsNoHeader() {
        for (const char* title : {"Sorted by row and column", "3 rows, 2 columns", "# 3 rows, 2 columns"})
            QCOMPARE(testing::parsed(title + QByteArray("\n3 4\n")).structure.cells(), (std::vector<Cell>{{3, 4}}));
    }
};

AMOEBOSCOPE_SUITE(LayoutsTest);
#include "layouts_test.moc"
