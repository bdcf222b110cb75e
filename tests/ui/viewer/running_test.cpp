#include "core/direct/direct_engine.h"
#include "core/formats/result_file.h"
#include "core/programs/catalogue.h"
#include "tests/ui/viewer/viewer_bench.h"

#include <QAction>
#include <QBuffer>
#include <QProgressBar>
#include <QTemporaryDir>
#include <QThread>

using namespace amoeboscope;
using testing::eventually;
using testing::ViewerBench;

namespace {

constexpr int heldRound = 20;
std::atomic<bool> holding = false;

/// Keeps a run from passing heldRound, deaf to Cancel, until the test lets go.
std::uint64_t holdingCoins(std::uint64_t seed, int round, int rank) {
    while (round > heldRound && holding)
        QThread::msleep(1);
    return fairCoins(seed, round, rank);
}

bool startHeldRun(ViewerBench& bench) {
    holding = true;
    RunInput input = bench.control().setup().input();
    input.coins = holdingCoins;
    bench.run().start(*builtInAlgorithms().front(), input);
    return eventually([&] { return bench.run().outline().lastRound() >= heldRound; });
}

int indexOfAlgorithm(std::string_view id) {
    return static_cast<int>(std::ranges::find(builtInAlgorithms(), id, &Algorithm::id) - builtInAlgorithms().begin());
}

QByteArray exportedResult(ViewerBench& bench) {
    const QTemporaryDir folder;
    QFile file(folder.filePath("result.json"));
    bench.expectFileDialog(file.fileName());
    bench.find<QAction>("exportResult").trigger();
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

std::vector<std::vector<int>> regionsIn(QByteArray result) {
    QBuffer buffer(&result);
    buffer.open(QIODevice::ReadOnly);
    return readResult(buffer).regions;
}

} // namespace

class RunningTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { holding = false; }

    void playSaysWhyItCannotStart() {
        ViewerBench bench{Structure()};
        for (const auto& [picture, reason] : {std::pair{"", "no amoebots"}, std::pair{"o o   o", "2 separate parts"}}) {
            bench.document().reset(testing::pictured(picture));
            QCOMPARE(bench.textOf("runStatus"), "");
            bench.type({"Space"});
            QVERIFY(eventually([&] { return !bench.run().busy(); }));
            QVERIFY2(bench.textOf("runStatus").contains(reason), qPrintable(bench.textOf("runStatus")));
            QVERIFY(!bench.playback().playing());
        }
    }

    void playsWhileTheRunIsStillGoing() {
        ViewerBench bench("thick-ring");
        QVERIFY(startHeldRun(bench));
        bench.playback().setSpeed(1000);
        bench.type({"Space"});
        QVERIFY(eventually([&] { return bench.shownRound() >= heldRound; }));
        QCOMPARE(bench.run().state(), BackgroundRun::State::Running);
        QVERIFY(bench.find<QProgressBar>("runProgress").isVisible());
        QVERIFY(bench.playback().playing());
        holding = false;
        QVERIFY(eventually([&] { return bench.playback().atEnd(); }));
    }

    void cancelKeepsTheRoundsSoFar() {
        ViewerBench bench("thick-ring");
        QVERIFY(startHeldRun(bench));
        bench.click("runOffer");
        QCOMPARE(bench.run().state(), BackgroundRun::State::Cancelled);
        holding = false;
        QVERIFY(bench.seek(heldRound));
        QVERIFY(!bench.playback().atEnd() && !bench.run().ending().result);
        bench.click("runOffer");
        QVERIFY(bench.finish());
    }

    void editingDropsTheRunWithoutWaiting() {
        ViewerBench bench("thick-ring");
        QVERIFY(startHeldRun(bench));
        QVERIFY(bench.seek(5));
        const int size = bench.structure().size();
        bench.clickCell(bench.structure().cell(0), Qt::RightButton);
        QCOMPARE(bench.run().state(), BackgroundRun::State::Idle);
        QCOMPARE(bench.shownRound(), -1);
        holding = false;
        QVERIFY(bench.finish());
        QCOMPARE(bench.scene().frame->structure().size(), size - 1);
    }

    void quittingDoesNotWait() {
        std::weak_ptr<const Recording> recording;
        {
            ViewerBench bench("thick-ring");
            QVERIFY(startHeldRun(bench));
            recording = bench.run().recording();
            QVERIFY(bench.window.close());
        }
        QVERIFY(!recording.expired());
        holding = false;
        QVERIFY(eventually([&] { return recording.expired(); }));
    }

    void failedElectionOffersAnotherSeed() {
        ViewerBench bench("smallest-ring");
        RunInput input = bench.control().setup().input();
        input.coins = [](std::uint64_t, int, int) { return std::uint64_t{0}; };
        bench.run().start(*builtInAlgorithms().front(), input);
        QVERIFY(eventually([&] { return !bench.run().busy(); }));
        QCOMPARE(bench.run().state(), BackgroundRun::State::Stopped);
        QVERIFY(bench.textOf("runStatus").startsWith("The run failed."));
        bench.click("runOffer");
        QVERIFY(bench.playback().playing());
        QVERIFY(bench.finish());
        QCOMPARE(bench.run().recording()->input().seed, 2U);
    }

    void verifierCanBeCancelledAndAskedAgain() {
        static Algorithm doubted = *builtInAlgorithms().front();
        doubted.verify = [](const RunInput&, const Frame&, const Job& job) -> std::optional<std::string> {
            for (; holding; QThread::msleep(1))
                job.checkpoint(0.25);
            return "A <fault> & more.";
        };
        holding = true;
        ViewerBench bench("pair");
        bench.control().setup().setAlgorithm(doubted);
        bench.type({"End"});
        QVERIFY(eventually([&] { return bench.run().verdict() == BackgroundRun::Verdict::Checking; }));
        QVERIFY(eventually([&] { return bench.find<QProgressBar>("runProgress").value() == 25; }));
        bench.click("runOffer");
        QVERIFY(bench.textOf("runStatus").contains("Not verified"));
        holding = false;
        bench.click("runOffer");
        QVERIFY(eventually([&] { return !bench.run().busy(); }));
        QCOMPARE(bench.textOf("runStatus"), "The result is not valid. A <fault> & more.");
    }

    void overBudgetOffersSomethingThatFits() {
        ViewerBench bench("three-holes");
        bench.run().setBudget(1000);
        const auto accept = [&] {
            bench.type({"Space"});
            if (!eventually([&] { return bench.textOf("runStatus").startsWith("Too large to record."); }))
                return false;
            bench.click("runOffer");
            return bench.finish() && bench.run().verdict() == BackgroundRun::Verdict::Valid;
        };
        QVERIFY(accept());
        QVERIFY(!bench.run().recording());
        const std::vector<Cuts> phases = decomposeDirectly(bench.structure());
        QVERIFY(bench.scene().regions->cuts == phases[2]);
        const auto direct = exportedResult(bench);
        QVERIFY(direct.contains(R"("engine": "direct")"));
        QCOMPARE(regionsIn(direct), findRegions(bench.structure(), phases[2]).amoebots);
        bench.type({"Left"});
        QVERIFY(eventually([&] { return bench.scene().regions->cuts == phases[1]; }));

        bench.choose("algorithm", indexOfAlgorithm("leader-election"));
        QVERIFY(accept());
        QCOMPARE(bench.scene().frame->count(Mark::Leader), 1);
        QVERIFY(exportedResult(bench).contains(R"("algorithm": "leader-election")"));
    }

    void exportsTheResult() {
        ViewerBench bench("thick-ring");
        QVERIFY(bench.finish());
        QCOMPARE(regionsIn(exportedResult(bench)), bench.scene().regions->regions.amoebots);
    }

    void everyAlgorithmEndsWithItsAnswerAndVerdict() {
        ViewerBench bench("hexagon");
        for (const Algorithm* algorithm : builtInAlgorithms()) {
            bench.choose("algorithm", indexOfAlgorithm(algorithm->id));
            QVERIFY(bench.finish());
            const Frame last = simulate(*algorithm, {bench.scene().structure}).last;
            QVERIFY(bench.textOf("runStatus")
                        .startsWith(QString::fromUtf8(algorithm->answer(last).summary), Qt::CaseInsensitive));
            QVERIFY(bench.textOf("runStatus").contains("Verified"));
        }
    }

    void picksReachTheAmoebots() {
        ViewerBench bench("line");
        const std::vector<Cell> cells = bench.structure().cells();
        bench.choose("algorithm", indexOfAlgorithm("root-and-prune"));
        bench.click("pickSelection");
        bench.drag({cells[1], cells[4]});
        bench.clickCell(cells[2], Qt::RightButton);
        bench.click("pickReference");
        bench.clickCell(cells[6]);
        QVERIFY(bench.structure().cells() == cells);
        QVERIFY(bench.finish());
        QCOMPARE(bench.run().recording()->input().selection, (std::vector{1, 3, 4}));
        QCOMPARE(bench.run().recording()->input().reference, std::optional(6));

        bench.choose("algorithm", indexOfAlgorithm("global-maxima"));
        bench.choose("heading", static_cast<int>(Heading::WSW));
        bench.type({"Space"});
        QVERIFY(eventually([&] { return bench.textOf("runStatus").contains("connected selection"); }));
        bench.click("pickSelection");
        bench.clickCell(cells[2]);
        QVERIFY(bench.finish());
        const RunInput& input = bench.run().recording()->input();
        QCOMPARE(input.parameters.heading, Heading::WSW);
        QCOMPARE(input.selection, (std::vector{1, 2, 3, 4}));
        QVERIFY(!input.reference);
    }
};

AMOEBOSCOPE_SUITE(RunningTest);
#include "running_test.moc"
