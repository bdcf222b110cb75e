#include "core/experiments/csv.h"
#include "core/experiments/plots.h"
#include "core/programs/catalogue.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

#include <cmath>

using namespace amoeboscope;

class ExperimentTest : public QObject {
    Q_OBJECT

    static std::vector<Trial> trialsOf(const Experiment& experiment, const Job& job = {}) {
        std::vector<Trial> trials;
        runExperiment(experiment, job, [&](Trial trial) { trials.push_back(std::move(trial)); });
        return trials;
    }

    static Experiment onRings(std::initializer_list<const char*> ids, std::vector<int> counts, int seeds = 1) {
        Experiment experiment{{}, {findGenerator("ring")}, std::move(counts), seeds};
        for (const char* id : ids)
            experiment.algorithms.push_back(findAlgorithm(id));
        return experiment;
    }

    static QStringList plotIds(const std::vector<Plot>& plots) {
        QStringList ids;
        for (const Plot& plot : plots)
            ids << plot.id.c_str();
        return ids;
    }

private slots:
    void aRowIsTheRunOfItsSeed() {
        Experiment experiment = onRings({"decomposition"}, {7});
        experiment.firstSeed = 5;
        const RunResult run = simulate(*builtInAlgorithms().front(), testing::inputFor(generate("ring", {6}), 5));
        const QString expected =
            "algorithm,direction,kind,hole_density,count,seed,amoebots,holes,outcome,note,regions_simple,"
            "regions_tunnels,regions_convex,gates_simple,rounds,rounds_simple,rounds_tunnels,rounds_convex\n"
            "decomposition,,ring,,7,5,6,1,valid,,2,2,6,6,%1,%2,%3,%4\n";
        QCOMPARE(csvOf(experiment, trialsOf(experiment)).c_str(), expected.arg(run.last.round())
                                                                      .arg(run.phases[0].rounds)
                                                                      .arg(run.phases[1].rounds)
                                                                      .arg(run.phases[2].rounds));
    }

    void failedAndRefusedRunsAreRowsToo() {
        Experiment experiment = onRings({"leader-election", "root-and-prune"}, {12});
        experiment.coins = [](std::uint64_t, int, int) { return std::uint64_t{0}; };
        std::vector<Trial> trials = trialsOf(experiment);
        QCOMPARE(trials.at(0).outcome, Trial::Outcome::Failed);
        QCOMPARE(trials.at(1).outcome, Trial::Outcome::Refused);
        QVERIFY(summaryOf(trials).starts_with("2 runs: 0 verified, 1 failed, 1 refused. This algorithm needs"));
        QVERIFY(plotsOf(experiment, trials).empty());
        trials[1].note = "a, \"b\"";
        QVERIFY(
            csvOf(experiment, trials).ends_with("\nroot-and-prune,,ring,,12,1,12,1,refused,\"a, \"\"b\"\"\",,,,,\n"));
    }

    void aWrongResultIsNeverValid() {
        Algorithm careless = *findAlgorithm("leader-election");
        careless.verify = [](const RunInput&, const Frame&, const Job&) { return std::optional<std::string>("No."); };
        const std::vector<Trial> trials = trialsOf({{&careless}, {findGenerator("blob")}, {5}});
        QCOMPARE(trials.at(0).outcome, Trial::Outcome::Invalid);
        QCOMPARE(summaryOf(trials).c_str(), "1 run: 0 verified, 1 failed.");
    }

    void plotsShowMeansAndBounds() {
        Experiment experiment = onRings({"decomposition"}, {96, 24}, 2);
        experiment.families.push_back(findGenerator("porous"));
        const std::vector<Trial> trials = trialsOf(experiment);
        QCOMPARE(std::ssize(trials), experiment.trialCount());
        const std::vector<Plot> plots = plotsOf(experiment, trials);
        QCOMPARE(plotIds(plots), QStringList({"phases-decomposition-ring", "phases-decomposition-porous",
                                              "kinds-decomposition", "regions", "simple-regions", "gates"}));
        const std::vector<Curve>& phases = plots[0].curves;
        QCOMPARE(std::ssize(phases), 4);
        QCOMPARE(phases[0].points.at(0), std::pair(std::log2(24), (trials[0].rounds + trials[2].rounds) / 2.0));
        QCOMPARE(phases[0].points.at(1).second,
                 phases[1].points[1].second + phases[2].points[1].second + phases[3].points[1].second);
        QCOMPARE(plots[3].curves.at(0).points.front().second, std::min(trials[0].regions[2], trials[2].regions[2]));
        QCOMPARE(plots[4].curves.back().points.back(), std::pair(10.0, 31.0));
    }

    void theTwoMaximaAlgorithmsShareAPlot() {
        const Experiment experiment = onRings({"global-maxima", "global-maxima-log2"}, {12, 48});
        const std::vector<Trial> trials = trialsOf(experiment);
        const Plot plot = plotsOf(experiment, trials).at(0);
        QCOMPARE(plot.id.c_str(), "algorithms-ring");
        QCOMPARE(plot.curves.at(0).points.at(1).second, trials[2].rounds);
        QCOMPARE(plot.curves.at(1).points.at(1).second, trials[3].rounds);
    }

    void cancellingKeepsWhatIsDone() {
        int done = 0;
        double last = 0;
        const Job job{[&] { return done == 3; }, [&](double fraction) { last = fraction; }};
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, runExperiment(onRings({"boundary-test"}, {12}, 6), job, [&](const Trial&) { ++done; }));
        QCOMPARE(done, 3);
        QVERIFY(last >= 2.0 / 6 && last <= 3.0 / 6);
    }

    void cancellingKeepsTheFinishedRunsOnAStructure() {
        Experiment experiment = onRings({"boundary-test", "leader-election"}, {12});
        experiment.lossRates = {0, 0.01, 0.1};
        std::vector<Trial> kept;
        QVERIFY_THROWS_EXCEPTION(Cancelled, runExperiment(experiment, {[&] { return kept.size() == 4; }},
                                                          [&](const Trial& trial) { kept.push_back(trial); }));
        std::vector<Trial> all = trialsOf(experiment);
        QCOMPARE(all.at(4).algorithm, experiment.algorithms[1]);
        QCOMPARE(all.at(4).lossRate, 0.01);
        all.resize(4);
        QCOMPARE(csvOf(experiment, kept), csvOf(experiment, all));
    }

    void readsSizesAndRefusesNonsense() {
        QCOMPARE(parseCounts(" 1000,10; 100 10,"), std::vector({10, 100, 1000}));
        for (const char* text : {"0", "-5", "1e3", "10,050", "4000001", "99999999999", "1.5"})
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, parseCounts(text));
        QVERIFY(whyNotRunnable(onRings({"pasc"}, {})));
        QVERIFY(whyNotRunnable(onRings({}, {6})));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, trialsOf(onRings({"pasc"}, {6, 12}, trialLimit)));
    }
};

AMOEBOSCOPE_SUITE(ExperimentTest);
#include "experiment_test.moc"
