#include "tests/core/formats/reading.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

using namespace amoeboscope;

class CoordinateListTest : public QObject {
    Q_OBJECT

    static QByteArray encoded(const QString& text, QStringConverter::Encoding encoding, bool marked) {
        return QStringEncoder(encoding, marked ? QStringEncoder::Flag::WriteBom : QStringEncoder::Flag::Default)(text);
    }

private slots:
    void readsTheSameTwoAmoebots_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<bool>("heldMore");
        const auto plain = [](const char* name, const QByteArray& bytes) { QTest::newRow(name) << bytes << false; };
        const auto more = [](const char* name, const QByteArray& bytes) { QTest::newRow(name) << bytes << true; };

        plain("spaces", "3 -1\n4 2\n");
        plain("any order, no last line end", "4 2\n3 -1");
        plain("padded", "   3    -1  \n\t4 \t 2\t\n");
        plain("tabs", "3\t-1\n4\t\t2\n");
        plain("commas", "3,-1\n4,\t2,\n");
        plain("semicolons", "3;-1\n4; 2;;\n");
        plain("matrix rows", "3, -1;\n4 2;\n");
        plain("tuples", "(3, -1),\n(4, 2)\n");
        plain("tuples on a line", "[(3, -1), (4, 2)]\n");
        plain("set of tuples", "{(3, -1), (4, 2)}");
        plain("nested arrays", "[[ 3 -1]\n [ 4  2]]\n");
        plain("brackets on their own lines", "[\n [3, -1],\n [4, 2]\n]\n");
        plain("indented arrays", "[\n  [\n    3,\n    -1\n  ],\n\n  [\n    4,\n    2\n  ]\n]\n");
        plain("arrays broken anywhere", "[[3\n, -1], [\n4, 2\n]]");
        plain("rows inside one bracket", "[\n3 -1\n4 2\n]");
        plain("objects", testing::json("[\n {'q': 3, 'r': -1},\n {'r': '2', 'q': 4.0}\n]"));
        more("cube tuples", "[[3, -1, -2],\n [4,\n 2, -6]]");
        plain("quoted tuples", "\"(3, -1)\"\n\"(4, 2)\"\n");
        plain("quotes", "\"3\",\"-1\"\n'4','2'\n");
        plain("quoted rows", "\"3,-1\"\n\"4,2\"\n");
        plain("decimals", "3.0 -1.0\n+4 2.\n");
        plain("three decimals throughout", "3.000 -1.000\n4.000 2.000\n");
        plain("exponents", "3.000000e+00 -1.000000e+00\n0.4E1 2e0\n");
        plain("decimal commas", "3,0;-1,0\n4,0;2,0\n");
        plain("decimal commas between tabs", "3,0\t-1,0\n4,0\t2,0\n");
        plain("header", "x,y\n3,-1\n4,2\n");
        plain("swapped header", "\"R\" \"Q\"\n-1 3\n2 4\n");
        plain("wordy header", "Y (axial);pos_x\n-1;3\n2;4\n");
        plain("repeated header", "x,y\n3,-1\nx,y\n4,2\n");
        plain("empty rows", "\n\nx,y\n,\n3,-1\n  \n4,2\n,,\n");
        plain("Markdown fence", "```csv\nx,y\n3,-1\n4,2\n```\n");
        plain("CRLF", "3 -1\r\n4 2\r\n\x1a");
        plain("CR", "3 -1\r4 2\r");
        plain("word processor", "\u201c3\u201d\u00a0\u22121\n\u200b\uff14 2\n");
        plain("UTF-8 mark", encoded("3 -1\n4 2\n", QStringConverter::Utf8, true));
        plain("UTF-16LE", encoded("x\ty\r\n3\t-1\r\n4\t2\r\n", QStringConverter::Utf16LE, true));
        plain("UTF-16BE", encoded("3 -1\n4 2\n", QStringConverter::Utf16BE, true));
        plain("UTF-16 unmarked", encoded("3 -1\n4 2\n", QStringConverter::Utf16LE, false));
        plain("UTF-32", encoded("3 -1\n4 2\n", QStringConverter::Utf32LE, true));

        more("comments", "# A pair\n3 -1 # west\n4 2\n");
        more("title", "My shape, version 2\n\n3 -1\n4 2\n");
        more("numeric title above a header", "2024 results;\nq;r\n3;-1\n4;2\n");
        more("title that mentions x and y", "Table of x and y\ny,x\n-1,3\n2,4\n");
        more("code page", "Gr\xf6\xdf"
                          "e\nx;y\n3;\x96"
                          "1\n4\xa0;2\n");
        more("id column", "id,q,r\n7,3,-1\n9,4,2\n");
        more("unnamed index column", "\tx\ty\n0\t3\t-1\n1\t4\t2\n");
        more("labels", "name,x,y,note\n\"a, #1\",3,-1,ok\n,4,2\n");
        more("header in a comment", "# Each line: node_id, q, r\n5,3,-1\n2,4,2\n");
        more("swapped header in a comment", "# y x\n-1 3\n2 4\n");
        more("prose in a comment", "# Axial coordinates, y, x\n3 -1\n4 2\n");
        more("cube triples", "3 -1 -2\n4 2 -6\n");
        more("objects with more", testing::json("[{'id': [7], 'Y': -1, 'X': 3}, {'X': 4, 'Y': 2}]"));
        more("row names", "\"y\" \"x\"\n\"7\" -1 3\n\"2\" 2 4\n");
        more("row names, joined", "x y\na 3 -1\nx y\nb 4 2\n");
        more("bare row names", "x\ty\n1\t3\t-1\n2\t4\t2\n");
        more("row names, unknown header", "\"V1\" \"V2\"\n\"7\" 3 -1\n\"2\" 4 2\n");
        more("ids that count", "1 3 -1\n2 4 2\n");
    }

    void readsTheSameTwoAmoebots() {
        QFETCH(QByteArray, bytes);
        const StructureFile file = testing::parsed(bytes);
        QCOMPARE(file.structure.cells(), (std::vector<Cell>{{3, -1}, {4, 2}}));
        QTEST(file.heldMore, "heldMore");
    }

    void namesLineAndCause_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("start");
        const auto row = [](const char* name, const QByteArray& bytes, const QString& start) {
            QTest::newRow(name) << bytes << start;
        };
        row("word", "# c\r\n0 0\r\n\r\n1 one\r\n", "input, line 4: \"one\" is not a number");
        row("typo in the first row", "1 O\n0 0\n", "input, line 1: expected two whole numbers");
        row("typo at the very start", "l 0\n0 0\n", "input, line 1: expected two whole numbers");
        row("lone first number", "7\n0 0\n", "input, line 1: expected two whole numbers");
        row("prose", "Dear reader,\nhello.\n", "input, line 1: expected two whole numbers");
        row("one value", "0 0\n1\n", "input, line 2: expected 2 values, found 1");
        row("three values", "0 0\n1 2 3\n", "input, line 2: expected 2 values, found 3");
        row("empty value", "x,y\n,4\n", "input, line 2: \"x\" is empty");
        row("empty last value", "id;q;r\n1;4;\n", "input, line 2: \"r\" is empty");
        row("empty column of digits", "x,y\n10,\n11,\n", "input, line 2: \"y\" is empty");
        row("one column", "x\n1\n0\n-1\n", "input, line 2: expected two whole numbers");
        row("line break in quotes", "x,y,note\n1,2,\"a\nb\"\n", "input, line 3: a value in quotes goes on");
        row("half a row of decimal commas", "1,0;2,0\n3,0;\n", "input, line 2: expected 2 values, found 1");
        row("fraction", "0 0\n0.5 0.866\n", "input, line 2: \"0.5\" is not a whole number");
        row("not finite", "0 0\nnan 1\n", "input, line 2: \"nan\" is not a number");
        row("thousands", "999;0\n1.000;0\n", "input, line 2: \"1.000\" could have a decimal mark or a thousands");
        row("too far", "0 0\n0 -100000001\n", "input, line 2: \"-100000001\" is outside the limits");
        row("past 64 bits", "99999999999999999999999 0\n", "input, line 1: \"99999999999999999999999\" is outside");
        row("three unnamed columns", "5 1 2\n3 1 3\n", "input, line 1: it is unclear which of the 3 columns");
        row("a line in cube coordinates", "0 0 0\n1 0 -1\n2 0 -2\n", "input, line 1: it is unclear");
        row("a line with a flag", "0 0 1\n1 0 1\n2 0 1\n", "input, line 1: it is unclear");
        row("four unnamed columns", "\n3,0,4,0\n", "input, line 2: it is unclear which of the 4 columns");
        row("nearly cube", "1 0 -1\n0 1 -1\n1 1 1\n", "input, line 3: it is unclear which of the 3 columns");
        row("a header that lacks its last", "x,y\n1,5,7\n4,5,7\n", "input, line 3: it is unclear which of the 3");
        row("tuple cut short", "[[0, 1],\n[2,\n3", "input, line 2: the numbers that start here lack their closing");
        row("null in a tuple", "[[0, 1], [\nnull,\n3\n]]", "input, line 4: \"null\" is not a number");
        row("object without keys", testing::json("[{'a': 1, 'b': 2}]"), "input: object [0]: it has no keys for");
        row("object that lacks one", testing::json("[{'x': 1, 'y': 2}, {'x': 1}]"),
            "input: object [1]: \"y\" is missing");
        row("object with a fraction", testing::json("[{'x': 1.5, 'y': 2}]"), "input: object [0]: \"x\" is not a whole");
        row("no object", testing::json("[{'x': 1, 'y': 2}, 3]"), "input: [1]: expected an object");
        row("picture", QByteArray("II*\0", 4), "input: this is a picture (TIFF)");
        row("two signs", "0 0\n+-1 1\n", "input, line 2: \"+-1\" is not a number");
        row("two pairs", "x,y,q,r\n1,2,3,4\n", "input, line 1: the header names more than one pair");
        row("spreadsheet error", "x,y\n0,0\n#N/A,1\n", "input, line 3: \"#N/A\" is not a number");
        row("total", "id,x,y\n0,1,1\n1,1,2\nTotal,2,3\n", "input, line 4: \"Total\" labels a summary");
        row("lost column", "id,q\n0,5\n1,5\n", "input, line 1: expected two whole numbers");
        row("lost column under a comment", "# id, q, r\n0,5\n", "input, line 2: expected 3 values, found 2");
        row("header alone", "Title\nx,y\n", "input, line 2: no coordinates follow");
        row("JSON after a comment", "// note\n{\"x\": 1, \"y\": 2}", "input, line 2: this looks like JSON");
        row("binary",
            QByteArray("\x7f"
                       "ELF\0\0",
                       6),
            "input: this is not a text file");
        row("workbook", "PK\x03\x04", "input: this is a spreadsheet");
        row("escape codes", "0 0\n1 \x1b[2J\n", "input, line 2: \"?[2J\" is not a number");
    }

    void namesLineAndCause() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, start);
        QCOMPARE(testing::refusalOf(bytes).left(start.size()), start);
    }

    void saysWhatItLeftOut() {
        const StructureFile file = testing::parsed("Ring\nid,q,r\n0,1,1\n1,1,1\n2,1,1\n");
        QCOMPARE(file.structure.size(), 1);
        QCOMPARE(file.notices,
                 QStringList({"Skipped 1 line above the coordinates, starting with \"Ring\".",
                              "Left out 1 column: \"id\".", "Left out 2 repeated amoebots: each place counts once."}));
        QVERIFY(testing::parsed("x,y\n1,1\n").notices.empty());
    }

    void saysHowItReadColumnsThatNoHeaderNames() {
        for (const char* text : {"i,j\n3,4\n", "no,east,north\n1,3,4\n2,3,5\n", "a,b,c\n3,4,-7\n"})
            QVERIFY2(testing::parsed(text).notices.back().endsWith("as axial x and y, in that order."), text);
        QVERIFY(testing::parsed("3 4\n").notices.empty());
    }

    void saysThatAListMayBeCutShort() {
        QVERIFY(testing::parsed("[[0, 1],\n[1, 1],\n").notices.join(' ').contains("cut short"));
        QVERIFY(testing::parsed("[\n[\n0,\n1\n],\n[1, 1]\n]").notices.empty());
    }

    void noRowsAreAnEmptyStructure() {
        for (const char* text : {"", "\n", "x,y\n"})
            QVERIFY(testing::parsed(text).structure.empty());
    }

    /// Rows of five characters put the seams between the pieces of a long file at every place in a row.
    void countsLinesAcrossPieces() {
        const QString text = QString("1 2\r\n").repeated(70'000) + "oops";
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE})
            QVERIFY(testing::refusalOf(encoded(text, encoding, true)).startsWith("input, line 70001: "));
    }
};

AMOEBOSCOPE_SUITE(CoordinateListTest);
#include "coordinate_list_test.moc"
