#include "core/direct/direct_engine.h"
#include "core/generators/generators.h"
#include "core/grid/regions.h"
#include "core/grid/topology.h"
#include "core/support/random.h"
#include "core/verifier/convexity_check.h"
#include "core/verifier/shortest_paths.h"
#include "core/verifier/verifier.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <numeric>
#include <set>

using namespace amoeboscope;

namespace {

/// The definitions, word for word.
class BruteForce {
public:
    explicit BruteForce(const Structure& structure)
        : m_size(structure.size()), m_distance(m_size, std::vector<int>(m_size, -1)) {
        for (int from = 0; from < m_size; ++from) {
            std::vector<int>& distance = m_distance[from];
            distance[from] = 0;
            std::vector<int> queue{from};
            for (std::size_t next = 0; next < queue.size(); ++next) {
                for (const Direction direction : structure.neighbours(queue[next])) {
                    if (const int other = structure.neighbour(queue[next], direction); distance[other] < 0) {
                        distance[other] = distance[queue[next]] + 1;
                        queue.push_back(other);
                    }
                }
            }
        }
    }

    int distance(int a, int b) const { return m_distance[a][b]; }
    bool between(int a, int via, int b) const { return distance(a, via) + distance(via, b) == distance(a, b); }

    bool isConvex(const std::vector<int>& set) const {
        for (int via = 0; via < m_size; ++via)
            if (std::ranges::count(set, via) == 0)
                for (const int a : set)
                    if (std::ranges::any_of(set, [&](int b) { return between(a, via, b); }))
                        return false;
        return true;
    }

    bool escapes(const std::vector<int>& path, const std::vector<int>& set) const {
        const int steps = static_cast<int>(path.size()) - 1;
        for (int step = 0; step <= steps; ++step)
            if ((std::ranges::count(set, path[step]) > 0) != (step == 0 || step == steps) ||
                (step > 0 && distance(path[step - 1], path[step]) != 1))
                return false;
        return steps >= 2 && distance(path.front(), path.back()) == steps;
    }

private:
    int m_size;
    std::vector<std::vector<int>> m_distance;
};

/// The part round a random amoebot of what a few random half-planes leave. Such sets have long straight rims and no
/// dents, so whether they are convex depends on the ways round the holes.
std::vector<int> randomSlice(const Structure& structure, Random& random) {
    const Cell centre = structure.cell(random.below(structure.size()));
    std::vector<Cell> cells = structure.cells();
    for (int cut = random.below(6); cut >= 0; --cut) {
        const auto heading = static_cast<Heading>(2 * random.below(6) + 1);
        const int limit = height(centre, heading) + random.below(6);
        std::erase_if(cells, [&](Cell cell) { return height(cell, heading) > limit; });
    }
    const Structure rest(cells);
    const Parts parts = findParts(rest);
    std::vector<int> slice;
    for (int amoebot = 0; amoebot < rest.size(); ++amoebot)
        if (parts.partOf[amoebot] == parts.partOf[rest.find(centre)])
            slice.push_back(structure.find(rest.cell(amoebot)));
    return slice;
}

bool isSimple(const Structure& structure, const std::vector<int>& set) {
    std::vector<Cell> cells(set.size());
    std::ranges::transform(set, cells.begin(), [&](int amoebot) { return structure.cell(amoebot); });
    const Structure alone(cells);
    return findParts(alone).count() == 1 && countHoles(alone) == 0;
}

} // namespace

class VerifierTest : public QObject {
    Q_OBJECT

    using Lists = std::vector<std::vector<int>>;

    /// In (x, y) order its amoebots lie W, NNW, SSW, NNE, SSE and E of the hole.
    const Structure m_ring = generate("ring", {6});

    void expectFault(const Lists& regions, Fault::Kind kind, int region, const std::set<int>& witness,
                     const char* sentence) const {
        const std::optional<Fault> fault = verifyRegions(m_ring, regions, Phase::Convex);
        QVERIFY(fault);
        QCOMPARE(fault->kind, kind);
        QCOMPARE(fault->region, region);
        QCOMPARE(std::set(fault->amoebots.begin(), fault->amoebots.end()), witness);
        QCOMPARE(fault->amoebots.size(), witness.size());
        QCOMPARE(fault->sentence.c_str(), sentence);
    }

private slots:
    void acceptsAnyOrderAndRepeats() {
        QVERIFY(!verifyRegions(m_ring, Lists{{3, 0, 1, 0, 3}, {5, 4, 2}}, Phase::Convex));
        QVERIFY(!verifyRegions({}, {}, Phase::Convex));
    }

    void namesEachFault() {
        using enum Fault::Kind;
        expectFault({{0}, {6}}, UnknownAmoebot, 1, {}, "Region 1 lists amoebot 6, which does not exist.");
        expectFault({{-1}}, UnknownAmoebot, 0, {}, "Region 0 lists amoebot -1, which does not exist.");
        expectFault({{0, 1, 3}, {}, {2, 4, 5}}, EmptyRegion, 1, {}, "Region 1 is empty.");
        expectFault({}, Uncovered, -1, {0}, "The amoebot at (-1, 0) lies in no region.");
        expectFault({{0, 1, 3}, {2, 4}}, Uncovered, -1, {5}, "The amoebot at (1, 0) lies in no region.");
        expectFault({{0, 5}, {1, 3}, {2, 4}}, Disconnected, 0, {0, 5},
                    "Region 0 is not connected: no path within it leads from (-1, 0) to (1, 0).");
        expectFault({{0, 1, 2, 3, 4, 5}}, Hole, 0, {0, 1, 2, 3, 4, 5}, "Region 0 has a hole at (0, 0).");
        expectFault({{2, 4}, {0, 1, 3, 5}}, EscapingPath, 1, {0, 2, 4, 5},
                    "Region 1 is not convex: a shortest path from (-1, 0) to (1, 0) passes (0, -1), outside it.");
    }

    void anEnclosedAmoebotIsAHoleToo() {
        const Structure disc = generate("solid", {7});
        QCOMPARE(verifyRegions(disc, Lists{{3}, {0, 1, 2, 4, 5, 6}}, Phase::Simple).value().kind, Fault::Kind::Hole);
    }

    void onlyTheLastPhaseMustBeConvex() {
        QVERIFY(!verifyRegions(m_ring, Lists{{2, 4}, {0, 1, 3, 5}}, Phase::Tunnels));
    }

    void agreesWithBruteForce() {
        Random random(1);
        std::array<int, 2> verdicts{};
        std::array<int, 2> simpleVerdicts{};
        for (int run = 0; run < 120; ++run) {
            const char* kind = std::array{"blob", "porous", "maze", "winding-ring", "solid"}[run % 5];
            const Structure structure = generate(kind, {30 + run, random.next(), 0.03});
            const BruteForce truth(structure);
            Lists sets = findRegions(structure, decomposeDirectly(structure)[run % 3]).amoebots;
            for (int slice = 0; slice < 30; ++slice)
                sets.push_back(randomSlice(structure, random));
            for (int damaged = 0; damaged < 10; ++damaged)
                sets[sets.size() - 1 - damaged].push_back(random.below(structure.size()));
            verifier::Subset subset(structure);
            verifier::ConvexityCheck check(subset, [] {});
            for (const std::vector<int>& set : sets) {
                const std::vector<int> path = findEscapingPath(structure, set);
                QCOMPARE(path.empty(), truth.isConvex(set));
                QVERIFY(path.empty() || truth.escapes(path, set));
                ++verdicts[path.empty() ? 1 : 0];
                if (isSimple(structure, set)) {
                    subset.assign(set);
                    QCOMPARE(check.isConvex(), path.empty());
                    ++simpleVerdicts[path.empty() ? 1 : 0];
                }
            }
        }
        QVERIFY(verdicts[0] > 1000 && verdicts[1] > 1000);
        QVERIFY(simpleVerdicts[0] > 300 && simpleVerdicts[1] > 300);
    }

    /// A triangle whose tip goes on as a corridor, round to the middle of its flat top. From neither end of the top is
    /// the way outside as short as from the middle.
    void findsAnEscapeFromTheMiddleOfALine() {
        for (const int chamfer : {2, 3}) {
            std::vector<Cell> cells{{0, 1}, {1, 1}, {2, 1}, {3, 1}};
            for (int y = 0; y >= -4; --y)
                for (int x = -y; x <= 4; ++x)
                    cells.push_back({x, y});
            for (const auto& [direction, steps] :
                 {std::pair{ssw, 1}, {east, 8}, {nne, 11 - chamfer}, {nnw, chamfer}, {west, 11 - chamfer}, {ssw, 4}})
                for (int step = 0; step < steps; ++step)
                    cells.push_back(cells.back() + offset(direction));
            // Each pose puts the top on another side of the portals.
            for (int pose = 0; pose < 12; ++pose) {
                const Structure structure = testing::transformed(Structure(cells), pose % 6, pose >= 6);
                const BruteForce truth(structure);
                verifier::Subset subset(structure);
                verifier::ConvexityCheck check(subset, [] {});
                std::vector<int> set;
                for (const Cell cell : std::span(cells).subspan(4)) {
                    set.push_back(structure.find(rotated(pose >= 6 ? mirrored(cell) : cell, pose % 6)));
                    const bool convex = truth.isConvex(set);
                    QCOMPARE(findEscapingPath(structure, set).empty(), convex);
                    subset.assign(set);
                    QVERIFY(!isSimple(structure, set) || check.isConvex() == convex);
                }
            }
        }
    }

    /// A search from each bend would cover much of the sieve each time.
    void aZigzagThroughASieveTakesFewStepsPerAmoebot() {
        const Structure sieve = generate("sieve", {30'000});
        std::vector<int> zigzag;
        for (int step = -70; step < 70; ++step)
            for (const Cell cell : {Cell{2 * step + 1, -step}, Cell{2 * step + 2, -step}})
                if (const int amoebot = sieve.find(cell); amoebot != Structure::none)
                    zigzag.push_back(amoebot);
        QVERIFY(zigzag.size() > 200 && isSimple(sieve, zigzag));
        verifier::Subset subset(sieve);
        subset.assign(zigzag);
        verifier::ConvexityCheck check(subset, [] {});
        QVERIFY(check.isConvex());
        QVERIFY(check.work() < 60 * std::ssize(zigzag));
    }

    void listsAllShortestPaths() {
        const Structure structure = generate("porous", {60});
        const BruteForce truth(structure);
        for (int pair = 0; pair < 60 * 60; pair += 7) {
            const int from = pair / 60;
            const int to = pair % 60;
            std::vector<int> amoebots;
            std::vector<std::pair<int, int>> edges;
            for (int a = 0; a < 60; ++a) {
                if (truth.between(from, a, to))
                    amoebots.push_back(a);
                for (int b = 0; b < 60; ++b)
                    if (truth.distance(a, b) == 1 &&
                        truth.distance(from, a) + 1 + truth.distance(b, to) == truth.distance(from, to))
                        edges.emplace_back(a, b);
            }
            const ShortestPaths paths = allShortestPaths(structure, from, to).value();
            QCOMPARE(paths.length, truth.distance(from, to));
            QVERIFY(std::ranges::is_permutation(paths.amoebots, amoebots));
            QVERIFY(std::ranges::is_permutation(paths.edges, edges));
        }
        QVERIFY(!allShortestPaths(Structure({{0, 0}, {5, 0}}), 0, 1));
    }

    void canBeCancelledOnTheWay() {
        const Structure structure = generate("solid", {40'000});
        const Regions regions = findRegions(structure, decomposeDirectly(structure).back());
        int asked = 0;
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, verifyRegions(structure, regions.amoebots, Phase::Convex, {[&] { return ++asked > 2; }}));
    }
};

AMOEBOSCOPE_SUITE(VerifierTest);
#include "verifier_test.moc"
