#include "core/programs/catalogue.h"
#include "tests/ui/viewer/viewer_bench.h"
#include "ui/viewer/panels/caption.h"
#include "ui/viewer/panels/timeline.h"
#include "ui/viewer/panels/transport.h"

#include <QDockWidget>
#include <QLineEdit>
#include <QMenuBar>
#include <QTemporaryDir>
#include <QTreeWidget>

#include <numeric>
#include <set>

using namespace amoeboscope;
using testing::eventually;
using testing::ViewerBench;

class PlayingTest : public QObject {
    Q_OBJECT

private slots:
    void paintsPlaysToTheEndStepsBackAndExports() {
        ViewerBench bench{Structure()};
        bench.canvas().setViewport({.spacing = 40});
        bench.drag({{2, 0}, {0, 2}, {-2, 2}, {-2, 0}, {0, -2}, {2, -2}, {2, 0}});
        QCOMPARE(bench.document().size(), 12);

        std::vector<int> shown;
        connect(&bench.playback(), &Playback::momentChanged, this, [&] {
            if (bench.playback().moment())
                shown.push_back(bench.shownRound());
        });
        bench.playback().setSpeed(1000);
        bench.click("primary");
        QVERIFY(eventually([&] { return bench.playback().atEnd() && !bench.run().busy(); }));
        QVERIFY(!bench.playback().playing());

        const RunResult expected = simulate(*builtInAlgorithms().front(), {bench.scene().structure});
        const int last = expected.last.round();
        std::vector<int> everyRound(last + 1);
        std::iota(everyRound.begin(), everyRound.end(), 0);
        QCOMPARE(shown, everyRound);
        QVERIFY(bench.scene().regions->cuts == expected.last.cuts());
        const QString status = bench.textOf("runStatus");
        const int regions = findRegions(bench.structure(), expected.last.cuts()).count();
        QVERIFY2(status.startsWith(QString("%1 regions, %2 rounds").arg(regions).arg(last)), qPrintable(status));
        QVERIFY(status.contains("Verified"));

        bench.type({"Left"});
        QVERIFY(bench.shows(last - 1));
        QCOMPARE(bench.textOf("roundCounter"), QString("Round %1 of %2").arg(last - 1).arg(last));
        const auto& counter = bench.find<QLabel>("roundCounter");
        QVERIFY(counter.width() >= counter.fontMetrics().horizontalAdvance("Round 1000 of 1000"));
        QVERIFY(!bench.textOf("runStatus").contains("Verified"));

        const QTemporaryDir folder;
        bench.expectFileDialog(folder.filePath("ring.png"));
        bench.type({"F12"});
        QVERIFY(eventually([&] { return QFile::exists(folder.filePath("ring.png")); }));
        const QImage exported(folder.filePath("ring.png"));
        QCOMPARE(exported.size(), bench.canvas().size());
        const QPointF inSector = bench.canvas().viewport().toPixel(Cell{0, 2}) + QPointF(0, -17);
        QVERIFY(exported.pixelColor(inSector.toPoint()) != bench.canvas().theme().background);
    }

    void keysStrideByRoundStepAndPhase() {
        ViewerBench bench("rule-middle");
        bench.type({"Ctrl+Right"});
        QVERIFY(eventually([&] { return bench.run().state() == BackgroundRun::State::Finished; }));
        const RunOutline& outline = bench.run().outline();
        QCOMPARE(outline.phases().size(), 3U);
        const int phaseEnd = outline.phases()[0].last;
        QVERIFY(bench.shows(phaseEnd));
        QVERIFY(bench.scene().regions->cuts == bench.run().ending().result->phases[0].cuts);

        bench.type({"Right"});
        QVERIFY(bench.shows(phaseEnd + 1));
        bench.type({"Shift+Left"});
        QVERIFY(bench.shows(phaseEnd));
        bench.type({"Home"});
        QVERIFY(bench.shows(0));
        QVERIFY(!bench.scene().regions);
        bench.type({"Shift+Right"});
        QVERIFY(bench.shows(outline.steps()[0].last));
    }

    void highlightsAreTheDefaultAndPulse() {
        ViewerBench bench("smallest-ring");
        QCOMPARE(bench.playback().speed(), Playback::highlightsSpeed);
        std::vector<double> pulses;
        connect(&bench.canvas(), &Canvas::sceneChanged, this, [&] {
            if (bench.shownRound() == 1)
                pulses.push_back(bench.scene().pulse);
        });
        bench.type({"Space"});
        QVERIFY(bench.shows(1));
        bench.type({"Space"});
        QVERIFY(!bench.playback().playing());
        QVERIFY(eventually([&] { return bench.scene().pulse == 1; }));
        QCOMPARE(pulses.front(), 0.0);
        QVERIFY(std::ranges::is_sorted(pulses));

        bench.type({"]"});
        bench.type({"]"});
        QCOMPARE(bench.playback().speed(), 1.0);
        bench.choose("speed", 0);
        QCOMPARE(bench.playback().speed(), Playback::highlightsSpeed);
    }

    void highlightsPlayInOrder() {
        ViewerBench bench("smallest-ring");
        QVERIFY(bench.finish());
        const std::vector<Highlight> tour = highlightsOf(*bench.run().recording());
        const auto beforeGap =
            std::ranges::adjacent_find(tour, [](Highlight a, Highlight b) { return b.round > a.round + 1; });
        QVERIFY(beforeGap != tour.end());
        QVERIFY(bench.seek(beforeGap->round));
        // Not by a key, whose events could give a slow machine time for a further stop.
        bench.control().togglePlay();
        QCOMPARE(bench.playback().position(), std::next(beforeGap)->round);
    }

    void timelineScrubsAndOutlineJumps() {
        ViewerBench bench("thick-ring");
        QVERIFY(bench.finish());
        auto& timeline = bench.find<Timeline>("timeline");
        const auto at = [&](int round) { return QPointF(timeline.xOf(round), 20).toPoint(); };
        QTest::mousePress(&timeline, Qt::LeftButton, {}, at(10));
        for (int round = 10; round <= 150; round += 10)
            QTest::mouseMove(&timeline, at(round));
        QTest::mouseRelease(&timeline, Qt::LeftButton, {}, at(150));
        QVERIFY(std::abs(bench.playback().position() - 150) <= 1);
        QVERIFY(bench.shows(bench.playback().position()));

        auto& outline = bench.find<QTreeWidget>("outline");
        const std::vector<PhaseResult>& phases = bench.run().ending().result->phases;
        QCOMPARE(outline.topLevelItemCount(), 3);
        for (int phase = 0; phase < 3; ++phase)
            QCOMPARE(outline.topLevelItem(phase)->text(1).toInt(), phases[phase].rounds);
        QTreeWidgetItem* item = outline.topLevelItem(1)->child(0);
        outline.scrollToItem(item);
        QTest::mouseClick(outline.viewport(), Qt::LeftButton, {}, outline.visualItemRect(item).center());
        QVERIFY(bench.shows(phases[0].rounds + 1));
        QVERIFY(bench.seek(1));
        QCOMPARE(outline.currentItem(), outline.topLevelItem(0)->child(0)->child(0));
        QCOMPARE(outline.currentItem()->parent()->text(0), "Find the holes");
    }

    void wordsAndLampAreThoseOfTheRound() {
        ViewerBench bench("rule-u-turn");
        QVERIFY(bench.finish());
        Player player(bench.run().recording());
        std::set<bool> lampStates;
        for (const StepSpan& span : bench.run().recording()->steps()) {
            QVERIFY(bench.seek(span.last));
            const Frame before = player.seek(span.last - 1);
            const Frame frame = player.seek(span.last);
            QCOMPARE(bench.textOf("caption"),
                     QString::fromUtf8(frame.info().sentence) + '\n' + QString::fromUtf8(roundFacts(before, frame)));
            QVERIFY(bench.textOf("explanation").contains(QString::fromUtf8(span.step->words.goal)));
            QVERIFY(bench.textOf("explanation").contains(QString::fromUtf8(span.step->words.idea)));
            QCOMPARE(bench.window.findChild<GlobalLamp*>()->isLit(), frame.info().globalBeep);
            lampStates.insert(frame.info().globalBeep);
        }
        QCOMPARE(lampStates.size(), 2U);
    }

    void theCaptionGivesUpItsFactsRatherThanBeCutOff() {
        Caption caption;
        const QString sentence = "Candidates toss a coin: heads beep, and tails that hear it retire.";
        const QString facts = "330 candidates have retired; 309 are left.";
        caption.setWords(sentence, facts);
        caption.show();
        const int height = 2 * caption.fontMetrics().lineSpacing() + 6;
        const int width = caption.fontMetrics().horizontalAdvance(sentence);
        for (const auto& [percent, withFacts] : {std::pair{110, true}, std::pair{90, true}, std::pair{65, false}}) {
            caption.resize(width * percent / 100, height);
            QVERIFY(eventually([&] { return caption.heightForWidth(caption.width()) <= height; }));
            QCOMPARE(caption.text().contains(facts), withFacts);
            QCOMPARE(caption.toolTip().contains(facts), !withFacts);
        }
    }

    void coloursDoNotDependOnTheWayThere() {
        ViewerBench bench("three-holes");
        QVERIFY(bench.finish());
        const std::vector<PhaseSpan> phases = bench.run().outline().phases();
        std::map<int, std::vector<std::uint8_t>> backwards;
        for (const int phase : {2, 1, 0}) {
            QVERIFY(bench.seek(phases[phase].last));
            backwards[phase] = bench.scene().regions->colours;
        }
        bench.type({"Shift+F5"});
        QCOMPARE(bench.shownRound(), -1);
        for (const int phase : {0, 1, 2}) {
            bench.type({"Ctrl+Right"});
            QVERIFY(bench.shows(phases[phase].last));
            QCOMPARE(bench.scene().regions->colours, backwards[phase]);
        }
    }

    void seedComesFromItsField() {
        ViewerBench bench("smallest-ring");
        QVERIFY(bench.finish());
        auto& field = bench.find<QLineEdit>("seed");
        field.selectAll();
        QTest::keyClicks(&field, "-x184467440737095516159");
        QCOMPARE(field.text(), "18446744073709551615");
        QCOMPARE(bench.shownRound(), -1);
        QVERIFY(bench.finish());
        QCOMPARE(bench.run().recording()->input().seed, std::numeric_limits<std::uint64_t>::max());
    }

    void presentationLeavesCanvasAndCaption() {
        ViewerBench bench("smallest-ring");
        const Tool* tool = bench.canvas().tool();
        auto& dock = bench.find<QDockWidget>("runDock");
        bench.type({"F11"});
        QVERIFY(!dock.isVisible() && !bench.window.menuBar()->isVisible());
        QVERIFY(!bench.find<Timeline>("timeline").isVisible());
        bench.type({"Right"});
        QVERIFY(bench.shows(1));
        QVERIFY(bench.textOf("caption").contains(QString::fromUtf8(bench.scene().frame->info().step->title)));
        bench.clickCell(bench.structure().cell(0) + Cell{-1, 0});
        QCOMPARE(bench.shownRound(), 1);

        bench.type({"Esc"});
        QVERIFY(dock.isVisible() && bench.window.menuBar()->isVisible() && !bench.window.isFullScreen());
        bench.type({"Shift+F5"});
        QCOMPARE(bench.canvas().tool(), tool);

        bench.type({"F11"});
        bench.window.close();
        MainWindow next;
        next.show();
        QVERIFY(next.findChild<QDockWidget*>("runDock")->isVisible() && !next.isFullScreen());
    }
};

AMOEBOSCOPE_SUITE(PlayingTest);
#include "playing_test.moc"
