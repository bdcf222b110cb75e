#include "core/experiments/plots.h"
#include "core/programs/catalogue.h"
#include "tests/support/runs.h"
#include "tests/support/wave_algorithm.h"
#include "tests/ui/pictures/pictures.h"
#include "tests/ui/viewer/viewer_bench.h"
#include "ui/editor/files/document_files.h"
#include "ui/narration/publishing/publication.h"
#include "ui/pictures/composing/legend.h"
#include "ui/pictures/films/film.h"
#include "ui/pictures/painting/scene_renderer.h"
#include "ui/viewer/guide/guide.h"
#include "ui/window/experiments/experiment_form.h"

#include <QBuffer>
#include <QCheckBox>
#include <QComboBox>
#include <QMenuBar>
#include <QTemporaryDir>
#include <QTreeWidget>

using namespace amoeboscope;
using namespace amoeboscope::testing;

/// Everything serves an algorithm that no line of ui/ knows.
class AddedAlgorithmTest : public QObject {
    Q_OBJECT

    /// The source takes one round to make itself known, and the wave across k amoebots 2k + 1.
    static constexpr int waveRounds = 1 + 100 * 101 + 100;

    static Structure lineOf(int count) {
        std::vector<Cell> cells(count);
        for (int x = 0; x < count; ++x)
            cells[x] = {x, 0};
        return Structure(std::move(cells));
    }

    static void chooseWaves(ViewerBench& bench) {
        auto& box = bench.find<QComboBox>("algorithm");
        bench.choose("algorithm", box.findText("Waves"));
        QCOMPARE(bench.control().setup().algorithm().id, "waves");
        bench.control().setup().setReference(Cell{0, 0});
    }

    static std::shared_ptr<const Recording> recorded(int count, double lossRate = 0) {
        RunInput input = inputFor(lineOf(count));
        input.reference = 0;
        input.losses.rate = lossRate;
        const auto recording = std::make_shared<Recording>(*findAlgorithm("waves"), input);
        recording->record();
        return recording;
    }

private slots:
    void init() {
        Driver::forgetEverything();
        addAlgorithm(makeWave());
    }
    void cleanup() { removeAlgorithm("waves"); }

    void theWindowShowsTenThousandRoundsInFourSteps() {
        ViewerBench bench(lineOf(100));
        chooseWaves(bench);
        QVERIFY(bench.finish());
        QCOMPARE(bench.shownRound(), waveRounds);
        QCOMPARE(bench.textOf("runStatus"), "100 asleep, 10,201 rounds\nNot checked: this algorithm has no verifier");
        QStringList rows;
        for (QTreeWidgetItemIterator row(&bench.find<QTreeWidget>("outline")); *row; ++row)
            rows << (*row)->text(0) + ' ' + (*row)->text(1);
        QCOMPARE(rows.join("; "), "Phase 1: Outwards 2; Find the source 1; Call 1; Phase 2: Back 10199; Reply 1; "
                                  "Repeat from “Call” 10198");

        // The second wave has just begun, and the last amoebot is asleep.
        QVERIFY(bench.seek(203));
        bench.clickCell({0, 0});
        QVERIFY(bench.textOf("inspection").contains("Crest of the wave"));
        QVERIFY(bench.textOf("caption").contains("The crest calls to its neighbours."));

        QBuffer file;
        QVERIFY(file.open(QIODevice::WriteOnly));
        bench.window.viewer().resultWriter()(file);
        QVERIFY2(file.data().contains(R"("rounds": {"total": 10201, "outwards": 5051, "back": 5150})"), file.data());

        const Guide& guide = bench.window.viewer().guide();
        bench.type({"F2"});
        QVERIFY(eventually([&] { return guide.isOnPage(); }));
        QCOMPARE(guide.pages().size(), 8U);
        while (guide.index() < 7) {
            bench.type({"PgDown"});
            QVERIFY(eventually([&] { return guide.isOnPage(); }));
        }
        QCOMPARE(guide.pages()[6].callouts.at(0).text, "Crest of the wave");
        QVERIFY(bench.textOf("explanation").endsWith("100 amoebots found 100 asleep in 10,201 rounds."));
    }

    void itsMarksHaveTheirNamesAndColoursAtAnyZoom() {
        const Scene scene = RoundScenes(recorded(6)).at(17);
        for (const double spacing : {40.0, 6.0}) {
            const Viewport view = viewportAround(*scene.structure, spacing);
            std::map<QString, MarkLook> looks;
            for (const LegendEntry& entry : legendOf(scene, view))
                looks[entry.name] = entry.look;
            QVERIFY((looks["Asleep"] == MarkLook{Motif::Checks, Hue::Green}));
            QVERIFY(spacing < 10 || (looks["Crest of the wave"] == MarkLook{Motif::Star, Hue::Violet}));
            const QColor asleep = SceneRenderer()
                                      .render(scene, view, Theme::light(), 1)
                                      .pixelColor((view.toPixel(Cell{5, 0}) + QPointF(0.2, 0.2) * spacing).toPoint());
            QVERIFY2(asleep.green() > std::max(asleep.red(), asleep.blue()) + 10, qPrintable(asleep.name()));
        }
    }

    void thePageAndTheFilmStayShort() {
        const std::shared_ptr<const Recording> recording = recorded(100);
        const QByteArray page =
            publishedBytes({narrateRun(recording, true)}, PublicationFormat::WebPage, WebRounds::OfTheTour);
        QVERIFY(page.contains("Not checked") && page.contains("Crest of the wave") && !page.contains("Verified"));
        QCOMPARE_LT(page.size(), 500'000);

        Film film{recording, highlightFrames(*recording, 1), 1, {.panels = {}, .width = 300}};
        QCOMPARE_LT(film.frames.size(), 70U);
        const QTemporaryDir folder;
        exportFilm(film, FilmFormat::Frames, folder.path());
        QCOMPARE(QDir(folder.path()).entryList({"*.png"}).size(), std::ssize(film.frames));
    }

    void nothingCallsAnUncheckedResultValid() {
        Experiment experiment{{findAlgorithm("waves")}, {findGenerator("ring")}, {12, 30}};
        std::vector<Trial> trials;
        runExperiment(experiment, {}, [&](Trial trial) { trials.push_back(std::move(trial)); });
        QCOMPARE(summaryOf(trials), "2 runs: 0 verified, 0 failed, 2 not checked.");
        QCOMPARE(plotsOf(experiment, trials).at(0).curves.at(0).points.size(), 2U);

        const QString verdict = narrateRun(recorded(6, 1), true)->verdict.sentence;
        QVERIFY2(verdict.endsWith("The result is another one, and is not checked."), qPrintable(verdict));
    }

    void aLongRunCountsTowardsTheMemoryNeeded() {
        ViewerBench bench(lineOf(2000));
        chooseWaves(bench);
        bench.type({"Space"});
        QVERIFY(eventually([&] { return bench.run().state() == BackgroundRun::State::TooLarge; }));
    }

    void algorithmsComeAndGoWhileTheyAreOnShow() {
        ViewerBench bench(lineOf(6));
        const ExperimentForm form;
        const auto timesOffered = [&](const QString& title) {
            const QList<QAction*> actions = actionsBelow(bench.window.menuBar()->actions());
            return int{bench.find<QComboBox>("algorithm").findText(title) >= 0} +
                   std::ranges::count_if(actions,
                                         [&](QAction* one) { return one->isVisible() && one->text() == title; }) +
                   std::ranges::count(form.findChildren<QCheckBox*>(), title, &QCheckBox::text);
        };
        QCOMPARE(timesOffered("Waves"), 3);
        chooseWaves(bench);
        QVERIFY(bench.finish() && bench.seek(4));
        const QTemporaryDir folder;
        bench.expectFileDialog(folder.filePath("waves.amoebots"));
        bench.type({"Ctrl+S"});

        const std::weak_ptr<const void> first = findAlgorithm("waves")->owner;
        std::optional<Frame> frame = bench.scene().frame;
        addAlgorithm(makeWave("Ripples"));
        QCOMPARE(timesOffered("Ripples"), 3);
        QVERIFY(bench.seek(2) && bench.textOf("caption").contains("The crest calls"));
        QVERIFY(bench.window.files().open(folder.filePath("waves.amoebots")) && bench.shows(4));
        QCOMPARE(bench.run().recording()->algorithm().title, "Ripples");
        QCOMPARE(timesOffered("Waves"), 0);
        QCOMPARE(frame->info().sentence, "The crest calls to its neighbours.");
        frame.reset();
        QVERIFY(eventually([&] { return first.expired(); }));

        removeAlgorithm("waves");
        QVERIFY(bench.finish());
        bench.choose("algorithm", 0);
        QCOMPARE(timesOffered("Ripples"), 0);
    }

    void aBadIdIsRefused() {
        for (const char* id : {"pasc", "", "my waves", "a\"b"}) {
            const std::shared_ptr<Algorithm> wave = makeWave();
            wave->id = id;
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, addAlgorithm(wave));
        }
    }
};

AMOEBOSCOPE_SUITE(AddedAlgorithmTest);
#include "added_algorithm_test.moc"
