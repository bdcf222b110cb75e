#include "core/programs/catalogue.h"
#include "tests/core/formats/reading.h"
#include "tests/support/suite.h"

using namespace amoeboscope;
using namespace amoeboscope::testing;

class SavedSetupTest : public QObject {
    Q_OBJECT

    static QByteArray written(const RunSetup& setup) {
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        writeSetup(buffer, setup);
        return buffer.data();
    }

    /// Lines such as "seed: 7", with | between them.
    static QByteArray comments(const QByteArray& lines) {
        QByteArray text;
        for (const QByteArray& line : lines.split('|'))
            text += "# amoeboscope-setup " + line + '\n';
        return text;
    }

private slots:
    void everyAlgorithmsSetupComesBack() {
        QByteArray rows;
        std::vector<Cell> cells;
        for (int x = -12; x < 12; ++x) {
            cells.push_back({x, 5});
            rows += QByteArray::number(x) + " 5\n";
        }
        for (const Algorithm* algorithm : builtInAlgorithms()) {
            const RunSetup setup{.algorithm = algorithm,
                                 .seed = ~std::uint64_t{0},
                                 .parameters = {.until = Phase::Tunnels, .heading = Heading::WSW},
                                 .selection = cells,
                                 .reference = Cell{-3, 5},
                                 .round = 94,
                                 .view = SavedView{-99'999'999.25, 0.5, 0.00125, 900, 600}};
            const StructureFile file = parsed(written(setup) + rows);
            QCOMPARE(file.notices, {});
            QVERIFY(!file.heldMore);
            QCOMPARE(file.structure.cells(), cells);
            const RunSetup& back = file.setup.value();
            QCOMPARE(back.algorithm, algorithm);
            QCOMPARE(back.seed, setup.seed);
            QCOMPARE(back.parameters.until == Phase::Tunnels, algorithm->decomposes);
            QCOMPARE(back.parameters.heading == Heading::WSW, algorithm->takesHeading);
            QCOMPARE(back.selection == cells, !algorithm->selectionName.empty());
            QCOMPARE(back.reference == setup.reference, !algorithm->referenceName.empty());
            QCOMPARE(back.round, 94);
            QCOMPARE(back.view, setup.view);

            // As for version 1.0.0, which knows no marker: each line in turn is a plain comment above the first row.
            for (QByteArray line : written(setup).split('\n')) {
                const StructureFile plain = parsed(line.replace("amoeboscope-", "") + '\n' + rows);
                QCOMPARE(plain.structure.cells(), cells);
                QCOMPARE(plain.notices, {});
                QVERIFY(!plain.setup);
            }
        }
    }

    void aBadLineCostsOnlyItself_data() {
        QTest::addColumn<QByteArray>("lines");
        QTest::addColumn<QByteArray>("kept");
        QTest::addColumn<QString>("notice");
        const auto row = [](const char* lines, const char* kept, const char* notice) {
            QTest::newRow(lines) << QByteArray(lines) << QByteArray(kept) << QString(notice);
        };
        const char* const seven = "algorithm: decomposition|seed: 7";
        row("seed: 7|tempo: 3", seven, "line 2 of the saved setup: this version does not know \"tempo\"");
        row("seed: -1|seed: 7", seven, "\"-1\" is no value of \"seed\"");
        row("seed: 7|seed: 8", seven, "\"seed\" was given before");
        row("seed: 7|rou", seven, "expected a name, a colon and a value");
        row("seed: 7|round: 99999999999", seven, "no value of \"round\"");
        row("seed: 7|view: 0,0,0,800,600", seven, "no value of \"view\"");
        row("seed: 7|view: nan,0,1,800,600", seven, "no value of \"view\"");
        row("seed: 7|until: never", seven, "no value of \"until\"");
        row("seed: 7|a:|b:|c:|d:|e:", seven, "Left out 2 more lines");
        row("algorithm: later|seed: 7|round: 3|selection: 0,0", seven, "\"later\" is no value of \"algorithm\"");
        row("algorithm: leader-election|selection: 0,0 1|selection: 1,0",
            "algorithm: leader-election|seed: 1|selection: 1,0", "line 2");
        row("algorithm: root-and-prune|selection: 9,9 1,0 1,0|reference: 4,4",
            "algorithm: root-and-prune|seed: 1|selection: 1,0", "Left out 2 picks");
    }

    void aBadLineCostsOnlyItself() {
        QFETCH(QByteArray, lines);
        QFETCH(QByteArray, kept);
        QFETCH(QString, notice);
        const StructureFile file = parsed(comments(lines) + "0 0\n1 0\n");
        QCOMPARE(file.structure.size(), 2);
        QCOMPARE(written(file.setup.value()), comments(kept));
        QVERIFY2(file.notices.join(' ').contains(notice), qPrintable(file.notices.join(' ')));
        QCOMPARE(file.heldMore, !notice.contains("picks"));
    }

    void aSetupMayBeTypedLoosely() {
        const StructureFile file = parsed("# y, x\r\n#Amoeboscope-Setup Algorithm : PASC # mine\r\n0,1\r\n"
                                          "  # amoeboscope-setup direction: sse,,\r\n"
                                          "# amoeboscope-setup reference: 1, 0\r\n");
        QCOMPARE(written(file.setup.value()), comments("algorithm: pasc|seed: 1|direction: SSE|reference: 1,0"));
        QVERIFY(file.heldMore);
    }
};

AMOEBOSCOPE_SUITE(SavedSetupTest);
#include "saved_setup_test.moc"
