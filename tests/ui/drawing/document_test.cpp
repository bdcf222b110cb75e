#include "core/support/random.h"
#include "tests/support/suite.h"
#include "ui/drawing/document/document.h"
#include "ui/drawing/document/shapes.h"
#include "ui/editor/tools/busy_edit.h"

#include <QSignalSpy>

using namespace amoeboscope;

class DocumentTest : public QObject {
    Q_OBJECT

    static constexpr std::size_t columnBytes = 100 * sizeof(Cell);

    static void paintColumn(Document& document, int x) {
        document.apply(QString::number(x), {{cellsIn({{x, 0, 99}}), {}}});
    }

private slots:
    void aLargeDrawingSettlesOnEveryEdit() {
        Document document;
        CellSet expected = hexagonAround({}, 70, true).cells();
        document.reset(Structure(expected));
        const QSignalSpy settled(&document, &Document::settled);
        Random random(4);
        for (int step = 0; step < 150; ++step) {
            const CellSet cells = hexagonAround({random.below(9) + 66, random.below(9) - 4}, 1, true).cells();
            const bool paints = random.below(2) == 0;
            const int before = document.undoStack().index();
            document.apply("Edit", {paints ? document.painting(cells) : document.erasing(cells)});
            if (random.below(3) == 0)
                document.undoStack().setIndex(before);
            else
                expected = paints ? unite(expected, cells) : subtract(expected, cells);
            QTest::qWait(random.below(3));
            QCOMPARE(document.draft().cells(), expected);
        }
        QTRY_VERIFY(document.isSettled());
        QVERIFY(!settled.empty());
        QCOMPARE(document.structure()->cells(), expected);
    }

    void theHistoryForgetsItsOldestSteps_data() {
        QTest::addColumn<int>("savedAt");
        QTest::addColumn<int>("cleanIndex");
        QTest::newRow("saved before what is kept") << 6 << -1;
        QTest::newRow("saved at its start") << 7 << 0;
        QTest::newRow("saved within it") << 9 << 2;
    }

    void theHistoryForgetsItsOldestSteps() {
        QFETCH(int, savedAt);
        QFETCH(int, cleanIndex);
        Document document(3 * columnBytes);
        QUndoStack& stack = document.undoStack();
        const QSignalSpy cleanChanges(&stack, &QUndoStack::cleanChanged);
        for (int x = 0; x < 10; ++x) {
            if (x == savedAt)
                stack.setClean();
            paintColumn(document, x);
        }
        // A false report of saved work would delete the recovery copy.
        QCOMPARE(cleanChanges.size(), 3);
        QCOMPARE(stack.count(), 3);
        QCOMPARE(stack.cleanIndex(), cleanIndex);
        QCOMPARE(stack.text(0), "7");
        stack.setIndex(0);
        QCOMPARE(document.size(), 700);
        stack.setIndex(3);
        QCOMPARE(document.size(), 1000);
    }

    void aSelectionThatStepsShareCountsOnce() {
        Document document(6 * columnBytes);
        document.reset(Structure(cellsIn({{-1, 0, 199}})));
        document.select(document.draft().cells());
        for (int x = 0; x < 10; ++x)
            paintColumn(document, x);
        QCOMPARE(document.undoStack().count(), 4);
    }

    void theLastStepCanBeUndoneWhateverItsSize() {
        Document document(1);
        paintColumn(document, 0);
        paintColumn(document, 1);
        document.undoStack().setIndex(0);
        QCOMPARE(document.size(), 100);
    }

    void anEditWithoutMemoryIsRefused() {
        Document document;
        const QSignalSpy refusals(&document, &Document::refused);
        QVERIFY(!applyBusy(nullptr, document, "Edit", [](const CellSet&) -> Edit { throw std::bad_alloc(); }));
        QCOMPARE(refusals.value(0).value(0).toString(), "There is not enough memory.");
    }
};

AMOEBOSCOPE_SUITE(DocumentTest);
#include "document_test.moc"
