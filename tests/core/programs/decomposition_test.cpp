#include "core/direct/direct_engine.h"
#include "core/generators/generators.h"
#include "core/programs/answers.h"
#include "core/programs/programs.h"
#include "tests/support/fixtures.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

using namespace amoeboscope;

class DecompositionTest : public QObject {
    Q_OBJECT

    /// Empty if both engines cut the same rays in every phase and the result is convex.
    static QString disagreement(const Structure& structure, int seed) {
        const RunInput input = testing::inputFor(structure, seed);
        const RunResult result = simulate(decompositionAlgorithm(), input);
        std::vector<CopyRef> gates;
        for (const int amoebot : amoebotsWith(result.last, Mark::GateG))
            for (const int sector : result.last.marked(amoebot, Mark::GateG))
                gates.push_back({amoebot, sector});
        const std::vector<Cuts> direct = decomposeDirectly(structure, Phase::Convex, {}, gates);
        if (result.phases.size() != direct.size())
            return "phases are missing";
        for (std::size_t phase = 0; phase < direct.size(); ++phase)
            if (result.phases[phase].cuts != direct[phase])
                return QString("cuts differ after phase %1").arg(phase + 1);
        return QString::fromStdString(decompositionAlgorithm().verify(input, result.last, {}).value_or(""));
    }

    static QString failureWith(CoinSource coins) {
        RunInput input = testing::inputFor(testing::loadCase("thick-ring"));
        input.coins = coins;
        try {
            simulate(decompositionAlgorithm(), input);
        } catch (const RunFailed& failure) {
            return failure.what();
        }
        return {};
    }

private slots:
    void agreesWithTheDirectEngineOnCases_data() {
        QTest::addColumn<QString>("name");
        for (const std::string& name : testing::caseNames())
            QTest::newRow(name.c_str()) << QString::fromStdString(name);
    }

    void agreesWithTheDirectEngineOnCases() {
        QFETCH(QString, name);
        const Structure structure = testing::loadCase(name.toStdString());
        for (int pose = 0; pose < 12; ++pose)
            QCOMPARE(disagreement(testing::transformed(structure, pose % 6, pose >= 6), pose + 1), QString());
    }

    void agreesWithTheDirectEngineOnRandomStructures() {
        for (int seed = 0; seed < testing::sampleCount(300); ++seed) {
            const QString difference = disagreement(testing::sampleStructure(seed), seed);
            QVERIFY2(difference.isEmpty(), qPrintable(QString("seed %1: %2").arg(seed).arg(difference)));
        }
    }

    void agreesWithTheDirectEngineOnLongBoundaries() {
        for (const char* kind : {"ring", "winding-ring", "solid"})
            QCOMPARE(disagreement(generate(kind, {3000, 5}), 5), QString());
    }

    void noRunFailsOnTheSmallestRing() {
        const Structure ring = testing::loadCase("smallest-ring");
        for (int seed = 1; seed <= testing::sampleCount(100); ++seed)
            QCOMPARE(disagreement(ring, seed), QString());
    }

    void noRunFailsOnTheSieve() {
        const Structure sieve = testing::loadCase("sieve");
        for (int seed = 1; seed <= testing::sampleCount(10); ++seed)
            QCOMPARE(disagreement(sieve, seed), QString());
    }

    void stopsAfterThePhaseAskedFor() {
        RunInput input = testing::inputFor(testing::loadCase("three-holes"));
        const RunResult whole = simulate(decompositionAlgorithm(), input);
        input.parameters.until = Phase::Tunnels;
        const RunResult part = simulate(decompositionAlgorithm(), input);
        QCOMPARE(part.phases.size(), 2U);
        QCOMPARE(part.last.round(), whole.phases[0].rounds + whole.phases[1].rounds);
        QVERIFY(part.last.cuts() == whole.phases[1].cuts);
    }

    void phasesThatNobodyNeedsTakeOneRound() {
        const RunResult result = simulate(decompositionAlgorithm(), testing::inputFor(testing::loadCase("hexagon")));
        QCOMPARE(result.phases[1].rounds, 1);
        QCOMPARE(result.phases[2].rounds, 1);
        QCOMPARE(result.last.info().step->id, "already-convex");
    }

    void runsAlikeWhereverTheStructureLies() {
        const Structure structure = testing::loadCase("rule-u-turn");
        std::vector<Cell> cells = structure.cells();
        for (Cell& cell : cells)
            cell = cell + Cell{-90'000'001, 777};
        std::ranges::reverse(cells);
        QCOMPARE(testing::frameDifference(simulate(decompositionAlgorithm(), testing::inputFor(structure)).last,
                                          simulate(decompositionAlgorithm(), testing::inputFor(Structure(cells))).last),
                 std::string());
    }

    void tiedElectionEndsTheRun() {
        QVERIFY(failureWith([](std::uint64_t, int, int) { return std::uint64_t{0}; }).contains("two leaders"));
    }

    void tieInALaterElectionEndsTheRun() {
        const auto fairAtFirst = [](std::uint64_t seed, int round, int rank) {
            return round < 60 ? fairCoins(seed, round, rank) : 0;
        };
        QVERIFY(failureWith(fairAtFirst).contains("two leaders"));
    }

    void endlessClockEndsTheRun() {
        const QString failure = failureWith([](std::uint64_t, int, int) { return ~std::uint64_t{0}; });
        QVERIFY(failure.contains("did not end") && failure.contains("fault of the program"));
    }

    void cancelStopsTheRun() {
        int checks = 0;
        const Job job{[&] { return ++checks > 20; }};
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, simulate(decompositionAlgorithm(), testing::inputFor(testing::loadCase("sieve")), job));
        QCOMPARE(checks, 21);
    }
};

AMOEBOSCOPE_SUITE(DecompositionTest);
#include "decomposition_test.moc"
