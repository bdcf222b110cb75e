#include "core/experiments/experiment.h"
#include "core/generators/generators.h"
#include "core/verifier/verifier.h"
#include "tests/support/runs.h"
#include "tests/ui/viewer/viewer_bench.h"
#include "ui/drawing/document/shapes.h"
#include "ui/editor/files/recovery.h"
#include "ui/pictures/composing/hit_test.h"
#include "ui/widgets/work/busy.h"
#include "ui/window/experiments/experiment_dialog.h"

#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QTemporaryDir>

#include <future>

using namespace amoeboscope;
using namespace amoeboscope::testing;

/// Sets every kind of thread to work, briefly, since CI runs this suite under ThreadSanitizer. Whatever starts using
/// another thread needs a visit here.
class ThreadsTest : public QObject {
    Q_OBJECT

private slots:
    void init() { Driver::forgetEverything(); }

    void playersReadWhileTheRunGoesOn() {
        const RunInput input = inputFor(loadCase("thick-ring"));
        std::vector<Frame> frames;
        simulate(decompositionAlgorithm(), input, {}, [&](const Frame& frame) { frames.push_back(frame); });
        const auto recording = std::make_shared<Recording>(decompositionAlgorithm(), input);
        std::array<std::string, 2> differences;
        {
            const auto follow = [&](std::string& difference) {
                Player player(recording);
                for (int round = 0; round < std::ssize(frames);)
                    if (round = recording->lastRound(); round > 0 && !recording->steps().empty()) {
                        difference += frameDifference(player.seek(round), frames[round - 1]);
                        if (player.readings(round).empty() != (recording->info(round).bitsRead <= 0))
                            difference += "Wrong readings in round " + std::to_string(round) + ". ";
                    }
            };
            const auto first = std::async(std::launch::async, follow, std::ref(differences[0]));
            const auto second = std::async(std::launch::async, follow, std::ref(differences[1]));
            recording->record();
            first.wait();
            second.wait();
        }
        QCOMPARE(differences[0] + differences[1], std::string());
    }

    void threadsCarryTheSameBeeps() {
        RunInput input = inputFor(generate("porous", {500}));
        const Frame alone = simulate(decompositionAlgorithm(), input).last;
        // By hops, and by wires.
        for (const Tuning tuning : {Tuning{3, 0}, Tuning{3, 0, 0}}) {
            input.tuning = tuning;
            QCOMPARE(frameDifference(simulate(decompositionAlgorithm(), input).last, alone), std::string());
        }
        auto elsewhere = std::async(std::launch::async, [&] { return alone.regions(); });
        const auto regions = alone.regions();
        QCOMPARE(elsewhere.get(), regions);
    }

    void threadsFindTheSameFirstFault() {
        RunInput input = inputFor(generate("porous", {500}));
        const Structure& structure = *input.structure;
        for (const Phase until : {Phase::Simple, Phase::Convex}) {
            input.parameters.until = until;
            const auto regions = simulate(decompositionAlgorithm(), input).last.regions();
            const auto sentence = [&](int threads) {
                return verifyRegions(structure, regions->amoebots, Phase::Convex, {}, threads)
                    .value_or(Fault())
                    .sentence;
            };
            QCOMPARE(sentence(1).empty(), until == Phase::Convex);
            QCOMPARE(sentence(3), sentence(1));
        }
    }

    void theRenderersHelpersDrawTheSameEachTime() {
        Scene scene;
        scene.structure = std::make_shared<const Structure>(loadCase("thick-ring"));
        for (const double spacing : {0.1, 1.0, 20.0}) {
            const Viewport viewport{.size = {100, 600}, .spacing = spacing};
            QCOMPARE(SceneRenderer().render(scene, viewport, Theme::light()),
                     SceneRenderer().render(scene, viewport, Theme::light()));
        }
    }

    void aRunIsWatchedStudiedExportedAndEditedAway() {
        ViewerBench bench("smallest-ring");
        bench.window.resize(760, 520);
        bench.type({"V, Space"});
        QVERIFY(bench.finish());
        QVERIFY(bench.seek(2));

        const QPoint centre = bench.canvas().viewport().toPixel(bench.structure().cell(0)).toPoint();
        QPoint onWire = centre + QPoint(-40, 9);
        while (onWire.x() < centre.x() + 40 && !wireAt(bench.scene(), bench.canvas().viewport(), onWire))
            ++onWire.rx();
        bench.hoverAt(onWire);
        QVERIFY(eventually([&] { return bench.scene().litCircuit != nullptr; }));
        bench.type({"P"});
        bench.drag({bench.structure().cell(0), bench.structure().cell(5)});
        QVERIFY(eventually([&] { return bench.scene().paths != nullptr; }));

        const QTemporaryDir folder;
        bench.expect([&](QDialog& dialog) {
            dialog.findChild<QComboBox*>("format")->setCurrentIndex(1);
            QVERIFY(eventually([&] { return !dialog.findChild<QLabel*>("preview")->pixmap().isNull(); }));
            bench.expectFileDialog(folder.filePath("figure.svg"));
            clickButton(dialog, "Export…");
        });
        bench.type({"Ctrl+E"});
        QVERIFY(QFile::exists(folder.filePath("figure.svg")));

        bench.type({"Ctrl+A, Alt+Right, Space, Alt+Right"});
        QVERIFY(eventually([&] { return bench.document().isSettled() && bench.scene().regions; }));
        QCOMPARE(bench.shownRound(), -1);
        // The window goes while this run is under way.
        bench.type({"Space"});
    }

    void anExperimentHandsOverItsRuns() {
        QWidget window;
        ExperimentDialog dialog(&window);
        dialog.show();
        QTest::keySequence(dialog.findChild<QLineEdit*>("counts"), QKeySequence::SelectAll);
        QTest::keyClicks(dialog.findChild<QLineEdit*>("counts"), "6");
        clickButton(dialog, "Run");
        QVERIFY(eventually([&] { return dialog.findChild<QLabel*>("status")->text().contains("6 verified"); }));
    }

    void runsSideBySideShareTheirStructure() {
        const Experiment experiment{
            .algorithms = {4, &decompositionAlgorithm()}, .families = {findGenerator("porous")}, .counts = {100}};
        std::vector<int> rounds;
        runExperiment(experiment, {}, [&](const Trial& trial) { rounds.push_back(trial.rounds); });
        const RunInput input = inputFor(generate("porous", {100}));
        QCOMPARE(rounds, std::vector(4, simulate(decompositionAlgorithm(), input).last.round()));
    }

    void slowWorkIsAwaitedWhileEventsFlow() {
        std::atomic<bool> ticked = false;
        QTimer::singleShot(0, this, [&] { ticked = true; });
        int result = 0;
        QVERIFY(runBusy(nullptr, "Waiting…", [&](const Job& job) {
            while (!ticked)
                job.checkpoint(0.5);
            result = 7;
        }));
        QCOMPARE(result, 7);
    }

    void recoveryWritesAndRemovesInOrder() {
        Document document;
        const auto copies = [] { return QDir(Recovery::folder()).entryList({"*.amoebots"}).size(); };
        {
            Recovery recovery(document);
            document.apply("Paint", {{hexagonAround({}, 2, true).cells(), {}}});
            QVERIFY(eventually([&] { return copies() == 1; }));
            recovery.discard();
        }
        QVERIFY(QDir(Recovery::folder()).isEmpty());
    }
};

AMOEBOSCOPE_SUITE(ThreadsTest);
#include "threads_test.moc"
