#include "core/grid/portal_paths.h"
#include "core/grid/regions.h"
#include "core/grid/topology.h"
#include "core/programs/programs.h"
#include "core/programs/trees/forest.h"
#include "core/support/random.h"
#include "tests/support/fixtures.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

using namespace amoeboscope;

class TreesTest : public QObject {
    Q_OBJECT

    static constexpr int none = Structure::none;

    static QString textOf(const std::optional<std::string>& fault) {
        return QString::fromStdString(fault.value_or(""));
    }

    /// By a plain breadth-first search, which takes none of the verifier's short cuts.
    static std::vector<int> distancesFrom(const Structure& structure, int start) {
        std::vector<int> distances(structure.size(), -1);
        std::vector<int> queue{start};
        distances[start] = 0;
        for (std::size_t next = 0; next < queue.size(); ++next) {
            for (const Direction direction : structure.neighbours(queue[next])) {
                if (const int other = structure.neighbour(queue[next], direction); distances[other] < 0) {
                    distances[other] = distances[queue[next]] + 1;
                    queue.push_back(other);
                }
            }
        }
        return distances;
    }

    /// Those in which some parent is not one step nearer to the root than its child.
    static int countLongTrees(const Structure& structure, const Forest& forest) {
        int count = 0;
        for (std::size_t region = 0; region < forest.regions.size(); ++region) {
            const std::vector<int>& members = forest.regions[region];
            const std::vector<int>& parents = forest.parents[region];
            const auto distances =
                distancesFrom(structure, members.at(std::ranges::find(parents, none) - parents.begin()));
            bool tooLong = false;
            for (std::size_t place = 0; place < members.size(); ++place)
                tooLong =
                    tooLong || (parents[place] != none && distances[parents[place]] != distances[members[place]] - 1);
            count += int{tooLong};
        }
        return count;
    }

    static QString faultOf(const Algorithm& algorithm, const RunInput& input) {
        const Frame last = simulate(algorithm, input).last;
        if (const auto fault = algorithm.verify(input, last, {}))
            return textOf(fault);
        return countLongTrees(*input.structure, trees::forestOf(last)) > 0 ? "The verifier missed a long path." : "";
    }

    static QString faultOfBoth(const Structure& structure, int seed) {
        RunInput filled = testing::inputFor(testing::withHolesFilled(structure), seed);
        if (seed % 2 == 0)
            filled.reference = Random(seed).below(filled.structure->size());
        return faultOf(regionTreesAlgorithm(), testing::inputFor(structure, seed)) +
               faultOf(shortestPathTreeAlgorithm(), filled);
    }

    static bool isPath(const Structure& structure, const std::vector<int>& amoebots) {
        return std::ranges::adjacent_find(amoebots, [&](int one, int next) {
                   return distancesFrom(structure, one)[next] != 1;
               }) == amoebots.end();
    }

private slots:
    void bothAreRightOnEveryCaseInTwelvePoses() {
        for (const std::string& name : testing::caseNames()) {
            for (int pose = 0; pose < 12; ++pose) {
                const QString fault =
                    faultOfBoth(testing::transformed(testing::loadCase(name), pose % 6, pose >= 6), pose);
                QVERIFY2(fault.isEmpty(),
                         qPrintable(QString("%1, pose %2: %3").arg(name.c_str()).arg(pose).arg(fault)));
            }
        }
    }

    void bothAreRightOnRandomStructures() {
        for (int seed = 0; seed < testing::sampleCount(40); ++seed) {
            const QString fault = faultOfBoth(testing::sampleStructure(seed + 1000), seed);
            QVERIFY2(fault.isEmpty(), qPrintable(QString("seed %1: %2").arg(seed).arg(fault)));
        }
    }

    void treesGrowInTheRegionsOfTheDecomposition() {
        const RunInput input = testing::inputFor(testing::loadCase("three-holes"), 4);
        const RunResult alone = simulate(decompositionAlgorithm(), input);
        const RunResult run = simulate(regionTreesAlgorithm(), input);
        QCOMPARE(trees::forestOf(run.last).regions, findRegions(*input.structure, alone.last.cuts()).amoebots);
        QCOMPARE(run.last.round() - run.phases.back().rounds, alone.last.round());
    }

    void withoutPhaseThreeALongPathIsALessonAndNoFault() {
        const Algorithm& algorithm = regionTreesAlgorithm();
        int longTrees = 0;
        int allTrees = 0;
        for (int seed = 0; seed < testing::sampleCount(40); ++seed) {
            RunInput input = testing::inputFor(testing::sampleStructure(seed), seed);
            input.parameters.until = seed % 4 == 0 ? Phase::Simple : Phase::Tunnels;
            const Structure& structure = *input.structure;
            const Frame last = simulate(algorithm, input).last;
            QCOMPARE(textOf(algorithm.verify(input, last, {})), "");
            const Forest forest = trees::forestOf(last);
            const std::vector<Detour> detours = findDetours(structure, forest);
            QCOMPARE(std::ssize(detours), countLongTrees(structure, forest));
            QCOMPARE(verifyTrees(structure, forest, ShortestWhere::InStructure).has_value(), !detours.empty());
            QCOMPARE(algorithm.remark(input, last).starts_with("The regions are not all convex"), !detours.empty());
            for (const Detour& detour : detours) {
                QVERIFY(detour.excess() > 0 && detour.excess() <= detours.front().excess());
                QVERIFY(isPath(structure, detour.inTree) && isPath(structure, detour.shortest));
                QCOMPARE(detour.shortest.front(), detour.inTree.front());
                QCOMPARE(detour.shortest.back(), detour.inTree.back());
                QCOMPARE(std::ssize(detour.shortest) - 1,
                         distancesFrom(structure, detour.inTree.back())[detour.inTree.front()]);
            }
            longTrees += static_cast<int>(detours.size());
            allTrees += static_cast<int>(forest.regions.size());
        }
        QVERIFY(longTrees > 0 && longTrees < allTrees);
    }

    void theVerifierRejectsWrongTrees_data() {
        using Parents = std::vector<int>;
        QTest::addColumn<Parents>("parents");
        QTest::addColumn<QString>("fault");
        // The ring runs 0, 1, 3, 5, 4, 2, and the region is all of it but 2.
        QTest::newRow("right") << Parents{1, 3, none, 5, 3} << "";
        QTest::newRow("short cut outside") << Parents{none, 0, 1, 5, 3} << "has 4 steps, but a path of 2 steps";
        QTest::newRow("two roots") << Parents{none, 3, none, 5, 3} << "both have no parent";
        QTest::newRow("no root") << Parents{1, 3, 5, 5, 3} << "cycle";
        QTest::newRow("cycle beside the root") << Parents{1, 0, none, 5, 3} << "cycle";
        QTest::newRow("own parent") << Parents{0, 3, none, 5, 3} << "not its neighbour";
        QTest::newRow("far parent") << Parents{3, 3, none, 5, 3} << "not its neighbour";
        QTest::newRow("no amoebot") << Parents{99, -7, none, 5, 3} << "not its neighbour";
        QTest::newRow("parent outside") << Parents{2, 3, none, 5, 3} << "outside its region";
        QTest::newRow("too few") << Parents{1, 3, none} << "one parent per amoebot";
    }
    void theVerifierRejectsWrongTrees() {
        QFETCH(std::vector<int>, parents);
        QFETCH(QString, fault);
        const Structure ring = testing::loadCase("smallest-ring");
        const Forest forest{{{0, 2}, {0, 1, 3, 4, 5}}, {{none, 0}, parents}};
        const QString found = textOf(verifyTrees(ring, forest, ShortestWhere::InStructure));
        QVERIFY2(found.contains(fault) && found.isEmpty() == fault.isEmpty(), qPrintable(found));
        const bool onlyLong = fault.contains("steps");
        QCOMPARE(textOf(verifyTrees(ring, forest, ShortestWhere::InRegion)), onlyLong ? "" : found);
        QCOMPARE(findDetours(ring, forest).size(), onlyLong ? 1U : 0U);
    }

    void theVerifierRejectsEveryParentThatIsNotNearer() {
        RunInput input = testing::inputFor(testing::withHolesFilled(testing::loadCase("rule-u-turn")));
        input.reference = 3;
        const Structure& structure = *input.structure;
        const Forest right = trees::forestOf(simulate(shortestPathTreeAlgorithm(), input).last);
        const std::vector<int> distances = distancesFrom(structure, 3);
        for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
            for (const Direction direction : structure.neighbours(amoebot)) {
                Forest changed = right;
                const int parent = changed.parents[0][amoebot] = structure.neighbour(amoebot, direction);
                for (const ShortestWhere rivals : {ShortestWhere::InRegion, ShortestWhere::InStructure})
                    QCOMPARE(!verifyTrees(structure, changed, rivals), distances[parent] == distances[amoebot] - 1);
            }
        }
    }

    void theTreeMustHangFromThePickedSource() {
        RunInput input = testing::inputFor(testing::loadCase("hexagon"));
        input.reference = 0;
        const Frame last = simulate(shortestPathTreeAlgorithm(), input).last;
        input.reference = 1;
        QVERIFY(textOf(shortestPathTreeAlgorithm().verify(input, last, {})).contains("source"));
    }

    /// Such frames hold no parents, or several per amoebot, or ones that form cycles.
    void anyRoundCanBeReadAsAResult() {
        for (const Algorithm* algorithm : {&shortestPathTreeAlgorithm(), &regionTreesAlgorithm()}) {
            RunInput input = testing::inputFor(testing::loadCase(algorithm->needsHoleFree ? "hexagon" : "thick-ring"));
            input.parameters.until = Phase::Tunnels;
            int rejected = 0;
            const RunResult run = simulate(*algorithm, input, {}, [&](const Frame& frame) {
                QVERIFY(!algorithm->answer(frame).summary.empty());
                const bool wrong = algorithm->verify(input, frame, {}).has_value();
                QCOMPARE(!algorithm->remark || algorithm->remark(input, frame).empty(),
                         wrong || algorithm->needsHoleFree);
                rejected += int{wrong};
            });
            QVERIFY(rejected >= run.last.round() - 1);
        }
    }

    void holesLeadToRegionTrees() {
        const RunInput ring = testing::inputFor(testing::loadCase("thick-ring"));
        const QString reason = textOf(whyNotRunnable(shortestPathTreeAlgorithm(), ring));
        QVERIFY(reason.contains("1 hole") && reason.contains("region-trees"));
        QCOMPARE(alternativeTo(shortestPathTreeAlgorithm(), ring), &regionTreesAlgorithm());
        QVERIFY(!alternativeTo(rootAndPruneAlgorithm(), ring));
        for (const char* picture : {"", "o o", " o o\no   o     o\n o o"})
            QVERIFY(!alternativeTo(shortestPathTreeAlgorithm(), testing::inputFor(testing::pictured(picture))));
    }

    void aDistanceIsHalfTheSumOfThePortalDistances() {
        for (int seed = 0; seed < 40; ++seed) {
            const Structure structure = testing::withHolesFilled(testing::sampleStructure(seed));
            const int from = Random(seed).below(structure.size());
            const std::vector<int> distances = distancesFrom(structure, from);
            for (int to = seed % 5; to < structure.size(); to += 5) {
                int sum = 0;
                for (const Axis axis : {Axis::X, Axis::Y, Axis::Z}) {
                    const auto path = portalPath(structure, from, to, axis);
                    QVERIFY(std::ranges::count(path.front(), from) == 1 && std::ranges::count(path.back(), to) == 1);
                    sum += static_cast<int>(path.size()) - 1;
                }
                QCOMPARE(sum, 2 * distances[to]);
            }
        }
        QVERIFY(portalPath(testing::pictured("o   o"), 0, 1, Axis::X).empty());
    }
};

AMOEBOSCOPE_SUITE(TreesTest);
#include "trees_test.moc"
