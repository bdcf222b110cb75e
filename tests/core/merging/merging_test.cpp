#include "core/direct/direct_engine.h"
#include "core/experiments/csv.h"
#include "core/experiments/plots.h"
#include "core/grid/topology.h"
#include "core/merging/grouping.h"
#include "core/merging/merging.h"
#include "core/merging/union_judge.h"
#include "core/programs/catalogue.h"
#include "core/support/random.h"
#include "core/verifier/verifier.h"
#include "tests/support/fixtures.h"
#include "tests/support/greedy_merging.h"
#include "tests/support/ladders.h"
#include "tests/support/suite.h"

#include <amoeboscope/decomposition.h>

#include <algorithm>

using namespace amoeboscope;

class MergingTest : public QObject {
    Q_OBJECT

    static Regions regionsOf(const Structure& structure) {
        return findRegions(structure, decomposeDirectly(structure).back());
    }

    /// By the verifier, for a connected set.
    static bool isSimpleAndConvex(const Structure& structure, const std::vector<int>& set) {
        std::vector<Cell> cells(set.size());
        std::ranges::transform(set, cells.begin(), [&](int amoebot) { return structure.cell(amoebot); });
        return countHoles(Structure(cells)) == 0 && findEscapingPath(structure, set).empty();
    }

private slots:
    void theJudgeAgreesWithTheVerifier() {
        std::array<int, 3> verdicts{};
        Random random(1);
        for (const Generator& generator : generators()) {
            const Structure structure = generate(generator, {120, random.next()});
            const merging::PortalGraph portals(structure);
            merging::UnionJudge judge(portals, [] {});
            // A set grows by a random neighbour at a time, and mostly keeps only those that leave it convex.
            for (int start = 0; start < 4; ++start) {
                std::vector<int> convex{random.below(structure.size())};
                std::vector<int> set = convex;
                for (int step = 0; step < 300; ++step) {
                    const int next =
                        structure.neighbour(set[random.below(static_cast<int>(set.size()))], random.below(6));
                    if (next == Structure::none || std::ranges::binary_search(set, next))
                        continue;
                    set = testing::unionOf(set, {next});
                    const merging::Verdict verdict = judge.judge(portals.stretchesOf(set), portals.stretchesOf(convex));
                    ++verdicts[static_cast<int>(verdict.kind)];
                    const bool fits = verdict.kind == merging::Verdict::Kind::Fits;
                    QCOMPARE(fits, isSimpleAndConvex(structure, set));
                    QVERIFY(!std::ranges::binary_search(set, verdict.missing));
                    if (fits)
                        convex = set;
                    else if (random.below(3) == 0)
                        set = convex;
                }
            }
        }
        QVERIFY(std::ranges::min(verdicts) >= 20);
    }

    void leavesWholeValidRegionsOfWhichNoTwoFit() {
        std::uint64_t seed = 0;
        for (const char* kind : {"blob", "porous", "maze", "winding-ring", "sieve", "solid"}) {
            const Structure structure = generate(kind, {45, ++seed});
            const Regions regions = regionsOf(structure);
            const Regions merged = mergeRegions(structure, regions, seed);
            QVERIFY(!verifyRegions(structure, merged.amoebots, Phase::Convex));
            QVERIFY(std::ranges::is_sorted(merged.amoebots));
            testing::RegionLists unions(merged.count());
            for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
                for (int sector = 0; sector < 6; ++sector) {
                    std::vector<int>& holder = unions[merged.ofSector[amoebot][sector]];
                    holder = testing::unionOf(holder, regions.amoebots[regions.ofSector[amoebot][sector]]);
                }
            }
            QCOMPARE(unions, merged.amoebots);
            for (const auto& [one, other] : testing::touchingPairs(structure, merged.amoebots))
                QVERIFY(!isSimpleAndConvex(structure, testing::unionOf(merged.amoebots[one], merged.amoebots[other])));
            QVERIFY(merged.count() <= std::ranges::min(testing::greedyCounts(structure, regions.amoebots, 20)));
        }
    }

    /// Each is long enough for joins on trust, and for groups that others leave alone.
    void leavesNoTwoThatFitOnLongShapes() {
        for (const Structure& structure :
             {testing::ladderOf({}, 3000), testing::transformed(testing::ladderOf({}, 3000), 1, false),
              testing::ladderOf({.toothLength = 4}, 5000), testing::ladderOf({.rungLength = 42, .gap = 19}, 12'000),
              testing::closedLadder(5000)}) {
            const Regions merged = mergeAndVerify(structure, regionsOf(structure), 1);
            const merging::PortalGraph portals(structure);
            merging::UnionJudge judge(portals, [] {});
            for (const auto& [one, other] : testing::touchingPairs(structure, merged.amoebots)) {
                const std::vector<int>& first = merged.amoebots[one];
                const std::vector<int>& second = merged.amoebots[other];
                QVERIFY(judge
                            .judge(portals.stretchesOf(testing::unionOf(first, second)),
                                   portals.stretchesOf(first.size() > second.size() ? first : second))
                            .kind != merging::Verdict::Kind::Fits);
            }
        }
    }

    void theRailsOfALadderStayWhole() {
        for (int axis = 0; axis < 3; ++axis) {
            const Structure ladder = testing::transformed(testing::ladderOf({}, 3000), axis, false);
            const Regions merged = mergeRegions(ladder, regionsOf(ladder), 1);
            QVERIFY(std::ranges::any_of(merged.amoebots, [](const auto& region) { return region.size() >= 1200; }));
        }
    }

    /// Walking a rail for each rung would take over 10,000 steps per amoebot at this size.
    void growingTakesFewStepsPerAmoebotOnThinShapes() {
        constexpr int count = 10'000;
        const auto stepsPerAmoebot = [](const Structure& structure) {
            const Regions regions = regionsOf(structure);
            merging::Grouping grouping(structure, regions, 1, [] {});
            grouping.growAll();
            return grouping.work() / structure.size();
        };
        std::vector<Structure> shapes{testing::closedLadder(count)};
        for (int pose = 0; pose < 12; ++pose)
            shapes.push_back(testing::transformed(testing::ladderOf({}, count), pose % 6, pose >= 6));
        for (const testing::Ladder& ladder : {testing::Ladder{3, 2, 3, 2}, {1, 7, 1, 3}, {.toothLength = 4}})
            for (int axis = 0; axis < 3; ++axis)
                shapes.push_back(testing::transformed(testing::ladderOf(ladder, count), axis, false));
        for (const Structure& shape : shapes) {
            const std::int64_t steps = stepsPerAmoebot(shape);
            QVERIFY2(steps < 3000, qPrintable(QString::number(steps)));
        }
    }

    void theCasesMergeIntoAtMost93Regions() {
        int total = 0;
        for (const std::string& name : testing::caseNames()) {
            const Structure structure = testing::loadCase(name);
            total += mergeAndVerify(structure, regionsOf(structure), 1).count();
        }
        QVERIFY2(total <= 93, qPrintable(QString::number(total)));
    }

    void threeHolesMergeIntoNineTheSameWayEverywhere() {
        const Decomposition result =
            decompose(testing::loadCase("three-holes").cells(), {.engine = Engine::Direct, .merge = true});
        QVERIFY(!verify(result));
        std::vector<int> sizes(result.regions.size());
        std::ranges::transform(result.regions, sizes.begin(),
                               [](const std::vector<int>& region) { return static_cast<int>(region.size()); });
        QCOMPARE(sizes, (std::vector<int>{52, 15, 13, 68, 249, 20, 55, 21, 55}));
    }

    void theLibraryMergesOnlyConvexRegions() {
        const std::vector<Cell> ring = testing::loadCase("smallest-ring").cells();
        const Decomposition merged = decompose(ring, {.merge = true});
        QCOMPARE(std::ssize(merged.regions), 3);
        QCOMPARE(merged.rounds, decompose(ring).rounds);
        QCOMPARE(std::ssize(decompose({{0, 0}}, {.merge = true}).regions), 1);
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, decompose(ring, {.until = Phase::Tunnels, .merge = true}));
    }

    void reportsProgressAndCanBeCancelled() {
        const Structure structure = generate("porous", {60});
        std::vector<double> shares;
        const Job job{[&] { return shares.size() == 4; }, [&](double share) { shares.push_back(share); }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, mergeRegions(structure, regionsOf(structure), 1, job));
        QVERIFY(std::ranges::is_sorted(shares) && shares.front() == 0 && shares[2] < shares[3] && shares[3] < 1);
    }

    void anExperimentAddsOneColumnAndAPlot() {
        Experiment experiment{{&decompositionAlgorithm(), builtInAlgorithms()[1]}, {findGenerator("ring")}, {6}};
        std::vector<Trial> trials;
        const auto rows = [&] {
            trials.clear();
            runExperiment(experiment, {}, [&](Trial trial) { trials.push_back(std::move(trial)); });
            return QString::fromStdString(csvOf(experiment, trials)).split('\n');
        };
        const QStringList plain = rows();
        experiment.merge = true;
        QCOMPARE(rows(), QStringList({plain[0] + ",regions_merged", plain[1] + ",3", plain[2] + ',', ""}));
        const std::vector<Plot> plots = plotsOf(experiment, trials);
        const auto plot = std::ranges::find(plots, "merging-ring", &Plot::id);
        QVERIFY(plot != plots.end());
        QCOMPARE(plot->curves.at(0).points.at(0).second, 6.0);
        QCOMPARE(plot->curves.at(1).points.at(0).second, 3.0);
    }
};

AMOEBOSCOPE_SUITE(MergingTest);
#include "merging_test.moc"
