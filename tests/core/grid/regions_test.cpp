#include "core/direct/direct_engine.h"
#include "core/generators/generators.h"
#include "core/grid/gaps.h"
#include "core/grid/regions.h"
#include "core/grid/topology.h"
#include "core/support/random.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <set>

using namespace amoeboscope;

class RegionsTest : public QObject {
    Q_OBJECT

    /// The amoebots of the connected set of copies that holds one sector, by a plain search over sectors.
    static std::vector<int> pieceOf(const Structure& structure, const Cuts& cuts, CopyRef start) {
        std::set<CopyRef> seen{start};
        std::set<int> amoebots;
        for (std::vector<CopyRef> open{start}; !open.empty();) {
            const auto [amoebot, sector] = open.back();
            open.pop_back();
            amoebots.insert(amoebot);
            const int after = turned(sector, 1);
            for (const CopyRef next : {CopyRef{cuts[amoebot].has(after) ? Structure::none : amoebot, after},
                                       {cuts[amoebot].has(sector) ? Structure::none : amoebot, turned(sector, -1)},
                                       {structure.neighbour(amoebot, sector), turned(sector, 2)},
                                       {structure.neighbour(amoebot, after), turned(after, 3)}})
                if (next.amoebot != Structure::none && seen.insert(next).second)
                    open.push_back(next);
        }
        return {amoebots.begin(), amoebots.end()};
    }

    static void compareWithDefinition(const Structure& structure, const Cuts& cuts) {
        const Regions regions = findRegions(structure, cuts);
        std::set<std::vector<int>> pieces;
        for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
            for (int sector = 0; sector < 6; ++sector) {
                const std::vector<int> piece = pieceOf(structure, cuts, {amoebot, sector});
                QVERIFY(std::ranges::includes(regions.amoebots.at(regions.ofSector[amoebot][sector]), piece));
                pieces.insert(piece);
            }
        }
        std::vector<std::vector<int>> reported;
        for (const std::vector<int>& piece : pieces)
            if (std::ranges::count_if(pieces, [&](const auto& other) { return std::ranges::includes(other, piece); }) ==
                1)
                reported.push_back(piece);
        QCOMPARE(regions.amoebots, reported);
    }

private slots:
    void agreesWithTheDefinitionOnRealCuts() {
        for (std::uint64_t seed = 0; seed < 6; ++seed) {
            const Structure structure = generate("porous", {40, seed});
            for (const Cuts& cuts : decomposeDirectly(structure))
                compareWithDefinition(structure, cuts);
        }
    }

    void agreesWithTheDefinitionOnAnyCuts() {
        Random random(1);
        for (int run = 0; run < 60; ++run) {
            const Structure structure = generate("blob", {1 + run / 3, random.next()});
            Cuts cuts(structure.size());
            for (Rays& rays : cuts)
                rays = Rays::fromBits(random.next()) | Rays::fromBits(run % 2 == 0 ? 0 : random.next());
            compareWithDefinition(structure, cuts);
        }
    }

    void nothingHasNoRegions() { QCOMPARE(findRegions({}, {}).count(), 0); }

    void walksEachHoleOnce() {
        for (const std::string& name : testing::caseNames()) {
            const Structure structure = testing::loadCase(name);
            int holes = 0;
            forEachHole(structure, [&](std::span<const Gap>) { ++holes; });
            QCOMPARE(holes, countHoles(structure));
        }
    }
};

AMOEBOSCOPE_SUITE(RegionsTest);
#include "regions_test.moc"
