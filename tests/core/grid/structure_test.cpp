#include "core/grid/copies.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

using namespace amoeboscope;

class StructureTest : public QObject {
    Q_OBJECT

private slots:
    void sortsAndDropsRepeats() {
        const Structure structure({{1, 0}, {0, 1}, {1, 0}, {0, 0}});
        QCOMPARE(structure.cells(), (std::vector<Cell>{{0, 0}, {0, 1}, {1, 0}}));
    }

    void neighbourTableAgreesWithLookUp() {
        for (const std::string& name : testing::caseNames()) {
            const Structure structure = testing::loadCase(name);
            for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
                for (const Direction direction : Rays::all()) {
                    const int expected = structure.find(structure.cell(amoebot) + offset(direction));
                    QCOMPARE(structure.neighbour(amoebot, direction), expected);
                    QCOMPARE(structure.neighbours(amoebot).has(direction), expected != Structure::none);
                }
            }
        }
    }

    void copiesRunFromCutToCut() {
        const Rays cuts = Rays::of({nne, ssw, sse});
        QCOMPARE(copyAt(cuts, 2), Sectors::of({1, 2, 3}));
        QCOMPARE(copyAt(cuts, 4), Sectors::of({4}));
        QCOMPARE(copyAt(cuts, 0), Sectors::of({5, 0}));
        QCOMPARE(copyAt({}, 3), Sectors::all());
        QCOMPARE(raysInside(Sectors::of({1, 2, 3})), Rays::of({nnw, west}));
    }
};

AMOEBOSCOPE_SUITE(StructureTest);
#include "structure_test.moc"
