#include "core/generators/generators.h"
#include "core/grid/topology.h"
#include "core/support/random.h"
#include "tests/support/suite.h"

#include <cmath>

using namespace amoeboscope;

class GeneratorsTest : public QObject {
    Q_OBJECT

private slots:
    void isConnectedAndNearTheCount_data() {
        QTest::addColumn<QByteArray>("id");
        for (const Generator& generator : generators())
            QTest::newRow(std::string(generator.id).c_str()) << QByteArrayView(generator.id).toByteArray();
    }

    void isConnectedAndNearTheCount() {
        QFETCH(QByteArray, id);
        const Generator& generator = *findGenerator(id.constData());
        for (int count = 1; count < 20'000; count += count < 120 ? 1 : count / 2) {
            const Recipe recipe{count, static_cast<std::uint64_t>(count) * 7};
            const Structure structure = generate(generator, recipe);
            QCOMPARE(findParts(structure).count(), 1);
            const int slack = generator.exact ? 0 : 6 + count / 50;
            QVERIFY2(std::abs(structure.size() - count) <= slack,
                     qPrintable(QString("%1 for %2").arg(structure.size()).arg(count)));
            QCOMPARE(generate(generator, recipe).cells(), structure.cells());
        }
    }

    void theSeedMatters() {
        for (const char* id : {"blob", "porous", "maze", "winding-ring", "solid"})
            QVERIFY2(generate(id, {500, 1}).cells() != generate(id, {500, 2}).cells(), id);
    }

    void porousHasTheDensityAskedFor() {
        for (const double density : {0.0, 0.01, 0.1, 0.2, holeDensityLimit}) {
            const Structure structure = generate("porous", {10'000, 3, density});
            QCOMPARE(structure.size(), 10'000);
            QCOMPARE(findParts(structure).count(), 1);
            QCOMPARE(countHoles(structure), std::lround(density * 10'000));
            for (int count = 1; count < 60; ++count)
                QCOMPARE(generate("porous", {count, 3, density}).size(), count);
        }
    }

    void eachFamilyHasItsHoles() {
        const auto holes = [](const char* id) { return countHoles(generate(id, {3000})); };
        QCOMPARE(holes("ring"), 1);
        QCOMPARE(holes("spiral"), 1);
        QCOMPARE(holes("winding-ring"), 1);
        QCOMPARE(holes("solid"), 5);
        QVERIFY(holes("blob") >= 3);
        QVERIFY(holes("maze") >= 50);
        QVERIFY(holes("sieve") >= 1300);
    }

    void refusesWhatIsOutOfRange() {
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, generate("cube", {10}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, generate("blob", {0}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, generate("blob", {amoebotLimit + 1}));
        for (const double density : {-0.1, 0.3, std::nan("")})
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, generate("porous", {10, 1, density}));
    }

    void canBeCancelledOnTheWay() {
        int asked = 0;
        QVERIFY_THROWS_EXCEPTION(Cancelled, generate("blob", {amoebotLimit}, {[&] { return ++asked > 2; }}));
    }
};

AMOEBOSCOPE_SUITE(GeneratorsTest);
#include "generators_test.moc"
