#include "core/grid/topology.h"
#include "core/support/random.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/drawing/canvas/notices.h"
#include "ui/drawing/document/shapes.h"

#include <QClipboard>
#include <QDialog>
#include <QGuiApplication>

using namespace amoeboscope;
using namespace amoeboscope::testing;

namespace {

/// The cells near the origin that pass a test: the plain answer to compare a tool with.
CellSet cellsWhere(const std::function<bool(Cell)>& test) {
    CellSet cells;
    for (int x = -40; x <= 40; ++x)
        for (int y = -40; y <= 40; ++y)
            if (test({x, y}))
                cells.push_back({x, y});
    return cells;
}

CellSet discOf(int radius) {
    return cellsWhere([radius](Cell cell) { return gridDistance({}, cell) <= radius; });
}

CellSet ringOf(int radius) {
    return subtract(discOf(radius), discOf(radius - 1));
}

CellSet shiftedBy(CellSet cells, Cell way) {
    for (Cell& cell : cells)
        cell = cell + way;
    return cells;
}

CellSet atOrigin(std::vector<Cell> cells) {
    cells = toSet(std::move(cells));
    return shiftedBy(cells, Cell() - cells.front());
}

/// A shape with no symmetry.
const CellSet hook{{0, 0}, {1, 0}, {2, 0}, {3, 0}, {3, 1}};

} // namespace

class ToolsTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::forgetEverything(); }

    void aGestureIsOneStep_data() {
        QTest::addColumn<QString>("keys");
        QTest::addColumn<CellSet>("start");
        QTest::addColumn<CellSet>("way");
        QTest::addColumn<bool>("right");
        QTest::addColumn<CellSet>("end");
        const CellSet row = cellsWhere([](Cell c) { return c.y == 0 && std::abs(c.x) <= 3; });
        const CellSet across{{-3, 0}, {0, 0}, {3, 0}};
        const CellSet outwards{{0, 0}, {1, 1}, {1, 2}};
        const auto leaning = [](Cell c) { return c.x >= 0 && c.x <= 4 && c.y >= 0 && c.y <= 2; };

        QTest::newRow("brush") << "B" << CellSet() << across << false << row;
        QTest::newRow("brush of size 3") << "B, ., ." << CellSet() << CellSet{{0, 0}} << false << discOf(2);
        QTest::newRow("brush, right") << "B" << discOf(3) << across << true << subtract(discOf(3), row);
        QTest::newRow("eraser") << "E" << discOf(3) << across << false << subtract(discOf(3), row);
        QTest::newRow("eraser of size 2") << "E, ." << discOf(2) << CellSet{{0, 0}} << false << ringOf(2);
        QTest::newRow("line") << "L" << CellSet() << CellSet{{-3, 0}, {0, 5}, {3, 0}} << false << row;
        QTest::newRow("hexagon") << "H" << CellSet() << outwards << false << discOf(3);
        QTest::newRow("hexagon outline") << "H, G" << CellSet() << outwards << false << ringOf(3);
        QTest::newRow("hexagon, right") << "H" << discOf(4) << outwards << true << ringOf(4);
        QTest::newRow("parallelogram") << "A" << CellSet() << CellSet{{0, 0}, {4, 2}} << false << cellsWhere(leaning);
        QTest::newRow("parallelogram, leaning west") << "A" << CellSet() << CellSet{{0, 0}, {-6, 2}} << false
                                                     << cellsWhere([&](Cell c) { return leaning(mirrored(c)); });
        QTest::newRow("parallelogram outline") << "A, G" << CellSet() << CellSet{{4, 2}, {0, 0}} << false
                                               << subtract(cellsWhere(leaning), {{1, 1}, {2, 1}, {3, 1}});
        QTest::newRow("bucket") << "F" << unite(ringOf(4), {{1, 1}}) << CellSet{{0, 0}} << false << discOf(4);
        QTest::newRow("bucket, right") << "F" << unite(ringOf(4), discOf(1)) << CellSet{{0, 0}} << true << ringOf(4);
        QTest::newRow("move") << "Ctrl+A" << hook << CellSet{{1, 0}, {-2, 5}} << false << shiftedBy(hook, {-3, 5});
    }

    void aGestureIsOneStep() {
        QFETCH(QString, keys);
        QFETCH(CellSet, start);
        QFETCH(CellSet, way);
        QFETCH(bool, right);
        QFETCH(CellSet, end);
        Driver driver(start);
        driver.type(keys);
        driver.drag(way, right ? Qt::RightButton : Qt::LeftButton);
        QCOMPARE(driver.cells(), end);
        QCOMPARE(driver.document().undoStack().count(), 1);
        QVERIFY(driver.window.isWindowModified());
        driver.type({"Ctrl+Z"});
        QCOMPARE(driver.cells(), start);
        QVERIFY(!driver.window.isWindowModified());
        driver.type({"Ctrl+Y"});
        QCOMPARE(driver.cells(), end);
    }

    void everyDrawingToolPreviewsAndEscapeTakesBack() {
        Driver driver(ringOf(6));
        for (const char* key : {"B", "E", "L", "H", "A", "F", "S"}) {
            driver.type({key});
            QTest::mouseMove(driver.window.windowHandle(), {1, 1});
            const QImage plain = driver.canvas().grab().toImage();
            driver.hover({6, 0});
            QVERIFY2(driver.canvas().grab().toImage() != plain, key);

            driver.press({0, 0});
            driver.hover({8, 0});
            driver.type(Qt::Key_Escape);
            driver.release({8, 0});
            QCOMPARE(driver.cells(), ringOf(6));
            QCOMPARE(driver.document().undoStack().count(), 0);
        }
    }

    void noCommandCutsIntoAStroke() {
        Driver driver(CellSet{});
        driver.drag({{0, 5}});
        driver.press({0, 0});
        driver.type({"Ctrl+Z"});
        driver.release({2, 0});
        QCOMPARE(driver.cells(), (CellSet{{0, 0}, {0, 5}, {1, 0}, {2, 0}}));
    }

    void noMouseMoveIsDroppedDuringAStroke() {
        QCoreApplication::setAttribute(Qt::AA_CompressHighFrequencyEvents);
        Driver driver(CellSet{});
        driver.press({0, 0});
        QVERIFY(!QCoreApplication::testAttribute(Qt::AA_CompressHighFrequencyEvents));
        driver.release({2, 0});
        QVERIFY(QCoreApplication::testAttribute(Qt::AA_CompressHighFrequencyEvents));
    }

    void strokesHaveNoGaps() {
        Random random(1);
        for (int trial = 0; trial < 60; ++trial) {
            const Cell from{random.below(41) - 20, random.below(41) - 20};
            const Cell to{random.below(41) - 20, random.below(41) - 20};
            const int radius = random.below(4);
            const std::vector<Cell> line = lineBetween(from, to);
            QCOMPARE(line.back(), to);
            CellSet stamped;
            for (std::size_t index = 0; index < line.size(); ++index) {
                QVERIFY(index == 0 || gridDistance(line[index - 1], line[index]) == 1);
                stamped = unite(stamped, shiftedBy(discOf(radius), line[index]));
            }
            QCOMPARE(toSet(strokeBetween(from, to, radius)), stamped);
            for (const Shape& shape : {parallelogramBetween(from, to, true), hexagonAround(to, radius, trial % 2 == 0)})
                QCOMPARE(shape.size(), std::ssize(shape.cells()));
        }
    }

    void theBucketFindsExactlyTheEnclosedSpace() {
        Random random(2);
        const CellSet field = discOf(7);
        for (int trial = 0; trial < 30; ++trial) {
            CellSet drawing = discOf(6);
            std::erase_if(drawing, [&](Cell) { return random.below(100) < 42; });
            const Structure space(subtract(field, drawing));
            for (int start = 0; start < space.size(); ++start) {
                const CellSet room = partAround(space, start);
                const auto hole = holeAround(drawing, space.cell(start));
                QCOMPARE(hole.has_value(), !holds(room, {7, 0}));
                QVERIFY(!hole || cellsIn(*hole) == room);
            }
        }
    }

    void theBucketNeverFloodsThePlane() {
        const CellSet drawing = unite(subtract(ringOf(3), {{3, 0}}), {{1'000'000, 1'000'000}});
        Driver driver(drawing);
        driver.type({"F"});
        driver.drag({{0, 0}});
        QCOMPARE(driver.cells(), drawing);
        QVERIFY(driver.window.notices().text("remark").contains("open to the outside"));
    }

    void whatIsTooLargeIsRefused() {
        Driver driver(CellSet{});
        driver.canvas().setViewport({.spacing = 1e-4});
        driver.type({"H"});
        driver.drag({{0, 0}, {1'000'000, 0}});
        QVERIFY(driver.window.notices().text("remark").contains("at most"));
        driver.type({"B"});
        driver.drag({{0, 0}, {1'000'000, 0}});
        QVERIFY(driver.window.notices().text("remark").contains("Zoom in"));

        driver.document().reset(Structure({{coordinateLimit, 0}}));
        driver.type({"Ctrl+A, Alt+Right"});
        QCOMPARE(driver.cells(), (CellSet{{coordinateLimit, 0}}));
        QVERIFY(driver.window.notices().text("remark").contains("coordinate"));
    }

    void boxesSelectAddAndRemove() {
        Driver driver(hook);
        driver.type({"S"});
        driver.drag({{-1, 0}, {2, 0}});
        QCOMPARE(*driver.document().selection(), (CellSet{{0, 0}, {1, 0}, {2, 0}}));
        driver.drag({{3, 1}}, Qt::LeftButton, Qt::ShiftModifier);
        driver.drag({{1, 0}}, Qt::LeftButton, Qt::ControlModifier);
        QVERIFY(driver.label("counts").startsWith("3 selected of 5 amoebots"));
        driver.type(Qt::Key_Delete);
        QCOMPARE(driver.cells(), (CellSet{{1, 0}, {3, 0}}));
        driver.type({"Ctrl+Z"});
        QCOMPARE(*driver.document().selection(), (CellSet{{0, 0}, {2, 0}, {3, 1}}));
        driver.type(Qt::Key_Escape);
        QVERIFY(driver.document().selection()->empty());
    }

    void aSelectionPassesOverOtherAmoebotsUnharmed() {
        Driver driver(CellSet{{0, 0}, {1, 0}});
        driver.type({"S"});
        driver.drag({{0, 0}});
        driver.type({"Alt+Right"});
        QCOMPARE(driver.cells(), (CellSet{{1, 0}}));
        driver.type({"Alt+Right"});
        QCOMPARE(driver.cells(), (CellSet{{1, 0}, {2, 0}}));
    }

    void pastingKeepsTheShape() {
        Driver driver(hook);
        driver.type({"Ctrl+A, Ctrl+C, B"});
        driver.hover({-4, 7});
        driver.type({"Ctrl+V"});
        const CellSet pasted = *driver.document().selection();
        QVERIFY(holds(pasted, {-4, 7}));
        QCOMPARE(atOrigin(pasted), hook);
        QCOMPARE(driver.cells(), unite(hook, pasted));
        driver.drag({{-4, 7}, {-4, 8}});
        QCOMPARE(driver.cells(), unite(hook, shiftedBy(pasted, {0, 1})));
        driver.type({"Ctrl+X"});
        QCOMPARE(driver.cells(), hook);

        QGuiApplication::clipboard()->setText("1 2\nthree <b>four</b>");
        driver.type({"Ctrl+V"});
        QCOMPARE(driver.cells(), hook);
        QVERIFY(driver.window.notices().text("remark").contains("line 2"));
    }

    void pastedTextIsReadLikeAFile() {
        Driver driver(CellSet{});
        QGuiApplication::clipboard()->setText("011\n101\n011\n");
        driver.expect([](QDialog& dialog) { QTest::keyClick(&dialog, Qt::Key_Escape); });
        driver.type({"Ctrl+V"});
        QVERIFY(driver.cells().empty());
        driver.expect(
            [](QDialog& dialog) { QTest::mouseDClick(dialog.findChild<QWidget*>("odd-r picture"), Qt::LeftButton); });
        driver.type({"Ctrl+V"});
        QTRY_VERIFY(driver.label("counts").contains("1 hole"));

        QGuiApplication::clipboard()->setText("across,down\n0,0\n1,0\n");
        driver.type({"Ctrl+V"});
        QVERIFY(driver.window.notices().text("opened").contains("across"));
    }

    void turningAndMirroringKeepTheShape() {
        const Structure shape(hook);
        Driver driver(hook);
        for (int sixths = 1; sixths <= 6; ++sixths) {
            driver.type({"Shift+R"});
            QCOMPARE(atOrigin(driver.cells()), atOrigin(transformed(shape, sixths, false).cells()));
        }
        QCOMPARE(driver.cells(), hook);
        driver.type({"X"});
        QCOMPARE(atOrigin(driver.cells()), atOrigin(transformed(shape, 0, true).cells()));
        driver.type({"Shift+X, R, R, R"});
        QCOMPARE(driver.cells(), hook);
    }

    void clearingAndKeepingTheLargestPart() {
        Driver driver(ringOf(2));
        driver.drag({{0, 0}});
        QCOMPARE(driver.label("counts"), "13 amoebots · 1 hole · 2 parts");
        QCOMPARE(std::ranges::count(*driver.canvas().scene().stray, true), 1);
        driver.type({"Ctrl+K"});
        QCOMPARE(driver.cells(), ringOf(2));
        QVERIFY(!driver.canvas().scene().stray);
        driver.type({"Ctrl+Del"});
        QCOMPARE(driver.label("counts"), "0 amoebots · 0 holes · 0 parts");
        driver.type({"Ctrl+Z"});
        QCOMPARE(driver.cells(), ringOf(2));
    }

    void randomEditsUndoneRestoreTheStart() {
        const QStringList keys{"B",      "E",      "L",      "H",      "A",      "F",      "S",      "S",
                               "G",      ".",      ",",      "R",      "X",      "Del",    "Ctrl+A", "Ctrl+C",
                               "Ctrl+X", "Ctrl+V", "Alt+Up", "Ctrl+K", "Ctrl+Z", "Ctrl+Y", "V",      "Ctrl+Shift+A"};
        Driver driver(ringOf(5));
        QGuiApplication::clipboard()->setText("0 0");
        QUndoStack& stack = driver.document().undoStack();
        Random random(3);
        const auto anywhere = [&] { return Cell{random.below(17) - 8, random.below(17) - 8}; };
        std::map<int, CellSet> history{{0, ringOf(5)}};
        for (int step = 0; step < 400; ++step) {
            if (random.below(2) == 0)
                driver.type(keys[random.below(static_cast<int>(keys.size()))]);
            else
                driver.drag({anywhere(), anywhere()}, random.below(4) == 0 ? Qt::RightButton : Qt::LeftButton);
            history[stack.index()] = driver.cells();
            QCOMPARE(driver.document().size(), std::ssize(driver.cells()));
        }
        QVERIFY(stack.index() > 50);
        while (stack.canUndo()) {
            driver.type({"Ctrl+Z"});
            QCOMPARE(driver.cells(), history.at(stack.index()));
        }
        QTRY_COMPARE(driver.document().structure()->cells(), ringOf(5));
    }
};

AMOEBOSCOPE_SUITE(ToolsTest);
#include "tools_test.moc"
