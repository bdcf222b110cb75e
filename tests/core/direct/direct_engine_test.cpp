#include "core/direct/direct_engine.h"
#include "core/generators/generators.h"
#include "core/grid/regions.h"
#include "core/grid/topology.h"
#include "core/verifier/verifier.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <fstream>

using namespace amoeboscope;

class DirectEngineTest : public QObject {
    Q_OBJECT

    /// Empty if all is well after every phase.
    static QString faultOf(const Structure& structure, std::span<const CopyRef> elected = {}) {
        const std::vector<Cuts> phases = decomposeDirectly(structure, Phase::Convex, {}, elected);
        for (const Phase phase : {Phase::Simple, Phase::Tunnels, Phase::Convex}) {
            const Regions regions = findRegions(structure, phases.at(static_cast<int>(phase)));
            if (const auto fault = verifyRegions(structure, regions.amoebots, phase))
                return QString::fromStdString(fault->sentence);
        }
        const int holes = countHoles(structure, findParts(structure).count());
        if (findRegions(structure, phases[0]).count() > 3 * holes + findParts(structure).count())
            return "Too many simple regions.";
        return countGates(structure, phases[0]) > 6 * holes ? "Too many gates." : "";
    }

    /// One sector of every cut amoebot.
    static std::vector<CopyRef> gatesFacing(Direction sector, const Cuts& tunnels) {
        std::vector<CopyRef> copies;
        for (int amoebot = 0; amoebot < std::ssize(tunnels); ++amoebot)
            if (tunnels[amoebot].any())
                copies.push_back({amoebot, sector});
        return copies;
    }

private slots:
    void givesTheExpectedCounts() {
        std::ifstream table(AMOEBOSCOPE_SOURCE_DIR "/tests/cases/expected.tsv");
        std::string name;
        std::getline(table, name);
        std::size_t rows = 0;
        for (std::vector<int> expected(5);
             table >> name >> expected[0] >> expected[1] >> expected[2] >> expected[3] >> expected[4]; ++rows) {
            const Structure structure = testing::loadCase(name);
            std::vector<int> counts{structure.size(), countHoles(structure)};
            for (const Cuts& cuts : decomposeDirectly(structure))
                counts.push_back(findRegions(structure, cuts).count());
            QVERIFY2(counts == expected, name.c_str());
        }
        QCOMPARE(rows, testing::caseNames().size());
    }

    void everyCaseIsValidHoweverTurned() {
        for (const std::string& name : testing::caseNames())
            for (int pose = 0; pose < 12; ++pose)
                QCOMPARE(faultOf(testing::transformed(testing::loadCase(name), pose % 6, pose >= 6)), "");
    }

    void generatedStructuresAreValid() {
        for (const Generator& generator : generators()) {
            const int runs = generator.id == "winding-ring" ? 300 : 40;
            for (int run = 0; run < runs; ++run) {
                const Structure structure = generate(generator, {10 + run * 37 % 300, static_cast<std::uint64_t>(run)});
                QCOMPARE(faultOf(structure), "");
            }
        }
    }

    void phaseOneCutsBesideTheHole() {
        const Structure ring = testing::loadCase("smallest-ring");
        const Rays portal = Rays::of({nne, ssw});
        // In (x, y) order: W, NNW, SSW, NNE, SSE and E of the hole.
        const Cuts expected{portal, portal | Rays::only(sse), {}, {}, portal, portal | Rays::only(west)};
        QCOMPARE(decomposeDirectly(ring, Phase::Simple), std::vector<Cuts>{expected});
        QCOMPARE(countGates(ring, expected), 6);
    }

    void deadEndsMakeNoBranches() {
        int tried = 0;
        for (std::uint64_t seed = 0; seed < 100; ++seed) {
            if (const Structure blob = generate("blob", {100, seed}); countHoles(blob) == 1) {
                const std::vector<Cuts> phases = decomposeDirectly(blob, Phase::Tunnels);
                QCOMPARE(phases[1], phases[0]);
                ++tried;
            }
        }
        QVERIFY(tried >= 10);
    }

    void theElectedGateDecidesOnlyTheRounding() {
        int changed = 0;
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            const Structure structure = generate("winding-ring", {80, seed});
            const std::vector<Cuts> byDefault = decomposeDirectly(structure);
            // Each tunnel of a ring lies between the WNW-most portal, which is the default, and the ESE-most one.
            QCOMPARE(decomposeDirectly(structure, Phase::Convex, {}, gatesFacing(east, byDefault[1])), byDefault);
            const std::vector<CopyRef> others = gatesFacing(west, byDefault[1]);
            const std::vector<Cuts> elected = decomposeDirectly(structure, Phase::Convex, {}, others);
            QCOMPARE(elected[1], byDefault[1]);
            QCOMPARE(faultOf(structure, others), "");
            changed += elected[2] == byDefault[2] ? 0 : 1;
        }
        QVERIFY(changed >= 10);
    }

    void decomposesEachPartByItself() {
        const Structure part = testing::loadCase("three-holes");
        std::vector<Cell> cells = part.cells();
        for (const Cell cell : part.cells())
            cells.push_back(cell + Cell{coordinateLimit - 100, 100 - coordinateLimit});
        const Structure both(cells);
        QCOMPARE(findRegions(both, decomposeDirectly(both).back()).count(), 2 * 54);
        QCOMPARE(faultOf(both), "");
        QCOMPARE(decomposeDirectly(Structure()), std::vector<Cuts>(3));
    }

    void reportsProgressAndCanBeCancelled() {
        const Structure structure = generate("porous", {40'000});
        std::vector<double> fractions;
        decomposeDirectly(structure, Phase::Convex, {{}, [&](double fraction) { fractions.push_back(fraction); }});
        QVERIFY(std::ranges::is_sorted(fractions));
        QVERIFY(fractions.back() > 0.5 && fractions.back() <= 1);
        int asked = 0;
        QVERIFY_THROWS_EXCEPTION(Cancelled, decomposeDirectly(structure, Phase::Convex, {[&] { return ++asked > 2; }}));
    }
};

AMOEBOSCOPE_SUITE(DirectEngineTest);
#include "direct_engine_test.moc"
