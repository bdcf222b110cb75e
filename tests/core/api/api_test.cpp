#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <amoeboscope/decomposition.h>

#include <climits>

using namespace amoeboscope;

class ApiTest : public QObject {
    Q_OBJECT

    const std::vector<Cell> m_ring{{1, 0}, {0, 1}, {-1, 1}, {-1, 0}, {0, -1}, {1, -1}};

private slots:
    void bothEnginesDecompose() {
        const std::vector<Cell> sorted = testing::loadCase("three-holes").cells();
        std::vector<Cell> cells(sorted.rbegin(), sorted.rend());
        cells.push_back(cells.front());
        const Decomposition direct = decompose(cells, {.engine = Engine::Direct});
        QCOMPARE(direct.amoebots, sorted);
        QCOMPARE(direct.holes, 3);
        QCOMPARE(std::ssize(direct.regions), 54);
        QVERIFY(direct.rounds.empty());
        QVERIFY(!verify(direct));

        Decomposition tunnels = decompose(cells, {.until = Phase::Tunnels});
        QCOMPARE(tunnels.regions, decompose(cells, {.engine = Engine::Direct, .until = Phase::Tunnels}).regions);
        QCOMPARE(std::ssize(tunnels.rounds), 2);
        QVERIFY(!verify(tunnels));
        tunnels.phase = Phase::Convex;
        QCOMPARE(verify(tunnels).value().kind, Fault::Kind::EscapingPath);
    }

    void refusesWhatIsNoStructure() {
        for (const Engine engine : {Engine::Circuits, Engine::Direct})
            for (const std::vector<Cell>& cells :
                 {std::vector<Cell>{}, {{0, 0}, {2, 0}}, {{INT_MAX, 0}}, {{0, INT_MIN}}})
                QVERIFY_THROWS_EXCEPTION(std::invalid_argument, decompose(cells, {engine}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, verify({{{INT_MAX, 0}}, {{0}}}));
    }

    void verifiesInTheCallersOrder() {
        QVERIFY(!verify({m_ring, {{0, 1, 2}, {3, 4, 5}}}));
        const Fault fault = verify({m_ring, {{4, 5}, {0, 1, 2, 3}}}).value();
        QCOMPARE(fault.region, 1);
        QVERIFY(fault.amoebots == std::vector({3, 4, 5, 0}) || fault.amoebots == std::vector({0, 5, 4, 3}));
        QCOMPARE(verify({m_ring, {{6}}}).value().kind, Fault::Kind::UnknownAmoebot);
    }

    void aThrowingCallbackCancels() {
        struct Stop {};
        const ProgressCallback stop = [](double) { throw Stop(); };
        for (const Engine engine : {Engine::Circuits, Engine::Direct})
            QVERIFY_THROWS_EXCEPTION(Stop, decompose(m_ring, {.engine = engine, .progress = stop}));
        QVERIFY_THROWS_EXCEPTION(Stop, verify(decompose(m_ring), stop));
    }
};

AMOEBOSCOPE_SUITE(ApiTest);
#include "api_test.moc"
