#include "core/generators/generators.h"
#include "core/programs/programs.h"
#include "tests/support/lossy_runs.h"
#include "tests/support/runs.h"
#include "tests/ui/viewer/viewer_bench.h"
#include "ui/drawing/canvas/tool.h"
#include "ui/viewer/guide/guide.h"

#include <QSignalSpy>

using namespace amoeboscope;
using testing::eventually;
using testing::ViewerBench;

class BookmarksTest : public QObject {
    Q_OBJECT

    static QString toolIn(const ViewerBench& bench) { return bench.canvas().tool()->action()->iconText(); }

    static void eraseAnAmoebot(ViewerBench& bench, Cell cell) {
        bench.type({"B"});
        bench.clickCell(cell, Qt::RightButton);
        QVERIFY(!bench.document().contains(cell) && !bench.run().isOnShow());
    }

private slots:
    void watchingPutsEveryEditingToolAside() {
        ViewerBench bench("thick-ring");
        for (const char* keys : {"B, Space", "E, End", "L, Right", "H, F5", "A, Shift+M", "F, Space", "S, F2"}) {
            bench.type({QString(keys).left(1)});
            const QString tool = toolIn(bench);
            QVERIFY2(bench.canvas().tool()->edits(), keys);
            bench.type({QString(keys).mid(3)});
            QVERIFY(eventually([&] { return bench.playback().moment() != nullptr; }));
            bench.clickCell(bench.structure().cell(0), Qt::LeftButton);
            QCOMPARE(toolIn(bench), "Inspect");
            QVERIFY(bench.run().recording() && !bench.document().isModified());
            bench.type({"Shift+F5"});
            QCOMPARE(toolIn(bench), tool);
        }
        bench.type({"P, Space"});
        QCOMPARE(toolIn(bench), "Convexity Probe");
        bench.type({"Space, B, Space"});
        QCOMPARE(toolIn(bench), "Inspect");
    }

    void onlyAStrokeIsToldHowToPaint() {
        ViewerBench bench("thick-ring");
        QVERIFY(bench.finish());
        QSignalSpy remarks(&bench.canvas(), &Canvas::remarked);
        const QPoint place = bench.at(bench.structure().cell(0));
        QTest::mousePress(bench.window.windowHandle(), Qt::LeftButton, {}, place);
        QVERIFY(eventually([&] { return bench.at(bench.structure().cell(0)) != place; }));
        QTest::mouseRelease(bench.window.windowHandle(), Qt::LeftButton, {}, place);
        QCOMPARE(remarks.size(), 0);
        bench.drag({bench.structure().cell(0), bench.structure().cell(30)});
        QCOMPARE(remarks.size(), 1);
    }

    void aRefusedRunHandsTheBrushBack() {
        ViewerBench bench(Structure({{0, 0}, {5, 0}}));
        bench.type({"Space"});
        QVERIFY(eventually([&] { return bench.run().state() == BackgroundRun::State::Refused; }));
        QCOMPARE(toolIn(bench), "Brush");
    }

    void undoReturnsToTheRoundItsMutesAndTheInspectedAmoebot() {
        ViewerBench bench("smallest-ring");
        QVERIFY(bench.finish());
        const Mute mute = testing::muteEndingIn(LossOutcome::Kind::Invalid, bench.run().recording());
        const Cell muted = bench.structure().cell(mute.amoebot);
        QVERIFY(bench.seek(mute.round));
        bench.clickCell(muted);
        bench.type({"U"});
        QVERIFY(eventually([&] { return bench.scene().frame->lost(mute.amoebot).any(); }));
        const Frame frame = *bench.scene().frame;
        const auto isBack = [&] {
            return bench.shows(mute.round) && testing::frameDifference(*bench.scene().frame, frame).empty() &&
                   bench.scene().frame->lost(mute.amoebot).any() && bench.study().inspected() &&
                   bench.study().inspectedCell() == muted && !bench.playback().playing();
        };

        eraseAnAmoebot(bench, muted);
        bench.type({"Ctrl+F5, Space"});
        QVERIFY(eventually([&] { return bench.run().ended(); }) && bench.seek(7));
        bench.type({"Ctrl+Z"});
        QVERIFY(isBack());
        QCOMPARE(bench.control().setup().seed(), 1U);
        bench.type({"Ctrl+Y"});
        QVERIFY(bench.shows(7));
        QCOMPARE(bench.control().setup().seed(), 2U);
        // Too quickly for any run to get there.
        bench.type({"Ctrl+Z, Ctrl+Y, Ctrl+Z"});
        QVERIFY(isBack());

        bench.type({"B"});
        bench.press(muted, Qt::RightButton);
        bench.type({"Esc"});
        bench.release(muted, Qt::RightButton);
        QVERIFY(isBack());
        QCOMPARE(toolIn(bench), "Brush");
    }

    void undoReturnsToMergedRegionsAndToTheToursPage() {
        ViewerBench bench("thick-ring");
        const Guide& guide = bench.window.viewer().guide();
        bench.type({"Shift+M"});
        QVERIFY(eventually([&] { return bench.playback().showsMerged(); }));
        eraseAnAmoebot(bench, bench.structure().cell(0));
        bench.type({"Ctrl+Z"});
        QVERIFY(eventually([&] { return bench.playback().showsMerged(); }));

        bench.type({"F2"});
        QVERIFY(eventually([&] { return guide.isOnPage(); }));
        bench.type({"PgDown, PgDown, PgDown"});
        bench.type({"Ctrl+A, Del"});
        QVERIFY(!guide.isOn());
        bench.type({"Ctrl+Z"});
        QVERIFY(eventually([&] { return guide.isOnPage(); }));
        QCOMPARE(guide.index(), 3);
    }

    void undoBringsBackAnErasedReferenceButKeepsALaterSeed() {
        ViewerBench bench("thick-ring");
        const Cell reference = bench.structure().cell(3);
        bench.control().setup().setAlgorithm(shortestPathTreeAlgorithm());
        bench.control().setup().setReference(reference);
        eraseAnAmoebot(bench, reference);
        bench.control().setup().setSeed(9);
        bench.type({"Ctrl+Z"});
        QVERIFY(bench.control().setup().reference() == reference && !bench.run().isOnShow());
        QCOMPARE(bench.control().setup().seed(), 9U);
    }

    void undoWaitsForALargeDrawing() {
        ViewerBench bench(generate("solid", {11'000}));
        bench.type({"Right, Right"});
        QVERIFY(bench.shows(bench.playback().wanted()));
        const int round = bench.shownRound();
        bench.type({"Ctrl+A, Del"});
        QVERIFY(eventually([&] { return bench.document().isSettled(); }));
        bench.type({"Ctrl+Z, Ctrl+Y, Ctrl+Z"});
        QVERIFY(round > 0 && bench.shows(round));
    }
};

AMOEBOSCOPE_SUITE(BookmarksTest);
#include "bookmarks_test.moc"
