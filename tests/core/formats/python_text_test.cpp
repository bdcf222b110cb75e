#include "tests/core/formats/reading.h"
#include "tests/support/suite.h"

using namespace amoeboscope;

/// The texts have the forms that Python 3, NumPy 2 and pandas print.
class PythonTextTest : public QObject {
    Q_OBJECT

private slots:
    void readsTheSameThreeAmoebots_data() {
        QTest::addColumn<QByteArray>("text");
        const auto row = [](const char* name, const QByteArray& text) { QTest::newRow(name) << text; };
        row("frozenset", "frozenset({(3, -1),\n           (4, 2),\n           (5, 0)})");
        row("assignment", "cells = [(3, -1),\n (4, 2), (5, 0)]");
        row("assignment without brackets", "cells = (3, -1), \n(4, 2), (5, 0)");
        row("annotated", "cells: list[tuple[int, int]] = [(3, -1), (4, 2), (5, 0)]");
        row("source",
            "import numpy as np\ncells = np.array([\n  [3, -1],  # a\n  [4, 2],\n  [5, 0],\n], dtype=np.int64)");
        row("notebook", "In [3]: cells\nOut[3]: array([[ 3, -1],\n  [ 4,  2],\n  [ 5,  0]])");
        row("printed with a label", "3 amoebots [(3, -1), (4, 2), (5, 0)]");
        row("floats", "array([[ 3., -1.],\n       [ 4.,  2.],\n       [ 5., -0.]],\n      dtype=float32)");
        row("exponents", "[[ 3.e+00 -1.e+00]\n [ 4.e+00  2.e+00]\n [ 5.e+00  0.e+00]]");
        row("scalars", "[(np.int64(3), np.int64(-1)),\n (np.float64(4.0),\n  np.int64(2)), (5, 0)]");
        row("list of arrays", "[array([ 3, -1], dtype=int8), array([4, 2], dtype=int8),\n array([5, 0], dtype=int8)]");
        row("an array a line", "array([ 3, -1])\narray([4, 2])\narray([5, 0])");
        row("fields", "array([(3, -1), (4, 2), (5, 0)], dtype=[('x', '<i4'), ('y', '<i4')])");
        row("named tuples", "{Hex(r=-1, q=3), Hex(r=2, q=4),\n Hex(r=0,\n q=5)}");
        row("dictionaries", "[{'y': -1, 'x': 3}, {'y': 2, 'x': 4}, {'y': 0, 'x': 5}]");
        row("savetxt", "# y x\n-1.000000000000000000e+00 3.000000000000000000e+00\n2.0e+00 4.0e+00\n0 5\n# end\n");
        row("frame", "   x  y\n0  3 -1\n1  4  2\n2  5  0");
        row("filtered frame", "    x  y\n7   3 -1\n2   4  2\n11  5  0");
        row("named index", "    x  y\nid      \n0   3 -1\n1   4  2\n2   5  0");
        row("frame without names", "   0  1\n0  3 -1\n1  4  2\n2  5  0");
        row("CSV without names", ",0,1\n0,3,-1\n1,4,2\n2,5,0");
        row("lists in a column", "x,y,near\n3,-1,\"[(0, 0), (1, 1)]\"\n4,2,[]\n5,0,none");
    }

    void readsTheSameThreeAmoebots() {
        QFETCH(QByteArray, text);
        QCOMPARE(testing::refusalOf(text), "Nothing was refused.");
        const StructureFile file = testing::parsed(text);
        QCOMPARE(file.structure.cells(), (std::vector<Cell>{{3, -1}, {4, 2}, {5, 0}}));
        QVERIFY(!file.notices.join(' ').contains("cut short"));
    }

    void readsMatrices_data() {
        QTest::addColumn<QByteArray>("text");
        const auto row = [](const char* name, const QByteArray& text) { QTest::newRow(name) << text; };
        row("array", "grid = array([[0, 1, 1, 0],\n       [1, 0, 0,\n        0]], dtype=uint8)");
        row("floats", "[[0. 1. 1. 0.]\n [1. 0. 0. 0.]]");
        row("truth values", "array([[False,  True,  True, False],\n       [ True, False, False, False]])");
        row("savetxt", "# my map\n0110\n1000\n");
        row("frame", "   0  1  2  3\n0  0  1  1  0\n1  1  0  0  0");
    }

    void readsMatrices() {
        QFETCH(QByteArray, text);
        QCOMPARE(testing::parsed(text, GridLayout::Axial).structure.cells(),
                 (std::vector<Cell>{{0, 1}, {1, 0}, {2, 0}}));
    }

    void aSummaryIsCutShort_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<int>("line");
        QTest::newRow("printed") << QByteArray("[[  0   0]\n ...\n [899   0]]") << 2;
        QTest::newRow("array") << QByteArray("array([[0, 0],\n ...,\n [899, 0]], shape=(900, 2))") << 2;
        QTest::newRow("matrix") << QByteArray("[[1 1 1 ... 1 1 1]\n [1 1 1 ... 1 1 1]]") << 1;
        QTest::newRow("list") << QByteArray("cells = [(0, 0), (1, 0), ...]") << 1;
        QTest::newRow("one character") << QByteArray("[(0, 0), \u2026, (9, 0)]") << 1;
        QTest::newRow("frame") << QByteArray("       x  y\n0      0  0\n..   ... ..\n899  899  0\n") << 3;
        QTest::newRow("wide frame") << QByteArray("   0  1  2  ...  69\n0  1  1  1  ...   1\n") << 1;
    }

    void aSummaryIsCutShort() {
        QFETCH(QByteArray, text);
        QFETCH(int, line);
        const QString message = testing::refusalOf(text);
        QVERIFY2(message.startsWith(QString("input, line %1: the dots stand for").arg(line)), qPrintable(message));
    }

    void savingOverAScriptWouldLoseItsNames() {
        QVERIFY(testing::parsed("cells = [(3, -1)]").heldMore);
        QVERIFY(testing::parsed("[(np.int64(3), np.int64(-1))]").heldMore);
    }

    void fieldsInAnotherOrderAreNotSwapped() {
        QVERIFY(testing::refusalOf("array([(3, -1), (4, 2)],\n dtype=[('y', '<i4'), ('x', '<i4')])")
                    .startsWith("input, line 2: "));
    }
};

AMOEBOSCOPE_SUITE(PythonTextTest);
#include "python_text_test.moc"
