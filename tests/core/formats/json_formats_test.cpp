#include "core/formats/result_file.h"
#include "tests/core/formats/reading.h"
#include "tests/support/suite.h"

using namespace amoeboscope;
using testing::json;

class JsonFormatsTest : public QObject {
    Q_OBJECT

    static ResultFile resultIn(const QByteArray& text) {
        testing::InputBytes input(json(text));
        return readResult(input);
    }

private slots:
    void expandedParticlesFillTwoCells() {
        const StructureFile file =
            testing::parsed(json("{'particles': [{'tailPos': {'y': 5, 'x': 0}, 'expansionDir': 4, 'name': 'Gr\xfcn'},"
                                 "{'tailPos': {'x': 1.0, 'y': 5}}], 'objects': [{'tailPos': {'x': 9, 'y': 9}}]}"));
        QCOMPARE(file.structure.cells(), (std::vector<Cell>{{-1, 6}, {0, 5}, {1, 5}}));
        QVERIFY(file.heldMore);
        QVERIFY(file.notices.join(' ').contains("1 expanded particle"));
        QVERIFY(file.notices.join(' ').contains("Left out 1 object"));
    }

    void historiesGiveTheirStart() {
        const StructureFile file = testing::parsed(
            json("{'particles': [{'tailPositionHistory': {'values': [{'x': 2, 'y': 3}, {'x': 7, 'y': 7}]},"
                 "'expansionDirHistory': {'values': [0, -1], 'rounds': [3, 5]}}]}"));
        QCOMPARE(file.structure.cells(), (std::vector<Cell>{{2, 3}, {3, 3}}));
        QVERIFY(file.notices.front().contains("starting positions"));
    }

    void aResultIsAStructureToo() {
        const StructureFile file = testing::parsed(
            json("\xef\xbb\xbf {'format': 'amoeboscope-result', 'amoebots': [[0, 1], [0, 2]], 'leaders': [1]}"));
        QCOMPARE(file.structure.cells(), (std::vector<Cell>{{0, 1}, {0, 2}}));
        QVERIFY(file.heldMore);
    }

    void regionsFollowTheirAmoebotsIntoOrder() {
        const ResultFile result = resultIn(
            "{'regions': [[0, 2], [1]], 'phase': 'tunnels', 'holes': 4, 'amoebots': [[2, 0], [0, 0], [1, 0]]}");
        QCOMPARE(result.regions, (std::vector<std::vector<int>>{{1, 2}, {0}}));
        QCOMPARE(result.phase, Phase::Tunnels);
        QCOMPARE(result.holes, 4);
    }

    void namesPlaceAndCause_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("part");
        const auto row = [](const char* name, const QByteArray& text, const QString& part) {
            QTest::newRow(name) << text << part;
        };
        row("cut short", "{'amoebots':\n[[0, 1],\n[0", "not valid JSON: parse error at line 3");
        row("something else", "{'name': 'x'}", "needs either \"amoebots\"");
        row("trace", "{'format': 'amoeboscope-trace'}\n{}", "found \"amoeboscope-trace\"");
        row("newer", "{'version': 2, 'amoebots': []}", "version: 2 needs a newer Amoeboscope");
        row("one coordinate", "{'amoebots': [[0, 1], [0]]}", "amoebots[1]: an amoebot has two coordinates");
        row("three coordinates", "{'amoebots': [[0, 1, 2]]}", "amoebots[0][2]: an amoebot has two coordinates");
        row("text", "{'amoebots': [[0, '1']]}", "amoebots[0][1]: expected a number, found a string");
        row("fraction", "{'amoebots': [[0.5, 1]]}", "amoebots[0][0]: expected a whole number");
        row("far", "{'particles': [{'tailPos': {'x': 4294967296}}]}", "particles[0].tailPos.x: expected a whole");
        row("no y", "{'particles': [{'tailPos': {'x': 1}}]}", "particles[0] has no position");
        row("odd direction", "{'particles': [{'expansionDir': 3}]}", "3 is not a direction of the grid");
        row("head too far", "{'particles': [{'tailPos': {'x': 1e8, 'y': 0}, 'expansionDir': 0}]}", "past the limit");
        row("twice", "{'amoebots': [], 'amoebots': []}", "this list twice");
        row("long", "{'a': '" + QByteArray(5'000'000, 'a'), "longer than the limit of 4 MiB");
        row("deep", "{'a': " + QByteArray(100'000, '['), "nested deeper than the limit of 64");
    }

    void namesPlaceAndCause() {
        QFETCH(QByteArray, text);
        QFETCH(QString, part);
        const QString message = testing::refusalOf(json(text));
        QVERIFY2(message.contains(part), qPrintable(message));
    }

    void refusesResultsThatCannotBeJudged() {
        const auto refusal = [](const QByteArray& rest) {
            return testing::refusalOf([&] { resultIn("{'phase': 'convex', 'holes': 0, " + rest + "}"); });
        };
        QCOMPARE(refusal("'amoebots': [[0, 0]], 'regions': [[1]]"),
                 "input: regions[0]: there is no amoebot with index 1.");
        QCOMPARE(refusal("'amoebots': [[0, 0], [0, 0]], 'regions': []"),
                 "input: amoebots: the same place is listed twice.");
        QVERIFY(refusal("'amoebots': [[0, 0]]").endsWith("it has no \"regions\"."));
    }
};

AMOEBOSCOPE_SUITE(JsonFormatsTest);
#include "json_formats_test.moc"
