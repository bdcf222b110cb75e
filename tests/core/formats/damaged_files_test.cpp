#include "core/formats/result_file.h"
#include "core/formats/text_input.h"
#include "core/support/random.h"
#include "tests/core/formats/reading.h"
#include "tests/support/suite.h"

#include <QTemporaryFile>

using namespace amoeboscope;

class DamagedFilesTest : public QObject {
    Q_OBJECT

    static QByteArray mutated(QByteArray bytes, Random& random) {
        static const QByteArrayList pieces =
            QByteArray("[|]|{|}|(|)|\"|,|;|\t|\r|\n|#|-|.|e99|null|2147483648|\xff\xfe|\xe2\x88|x|:| ").split('|');
        for (int edits = 1 + random.below(3); edits > 0 && !bytes.isEmpty(); --edits) {
            const int at = random.below(static_cast<int>(bytes.size()));
            const int length = 1 + random.below(12);
            switch (random.below(5)) {
            case 0:
                bytes[at] = static_cast<char>(random.below(256));
                break;
            case 1:
                bytes.remove(at, length);
                break;
            case 2:
                bytes.insert(at, bytes.mid(random.below(static_cast<int>(bytes.size())), length));
                break;
            case 3:
                bytes.insert(at, pieces[random.below(static_cast<int>(pieces.size()))]);
                break;
            default:
                bytes[at] = static_cast<char>('0' + random.below(10));
            }
        }
        return bytes;
    }

    static bool withinLimits(const Structure& structure) {
        return std::ranges::all_of(structure.cells(), [](Cell cell) {
            return std::max(std::abs(cell.x), std::abs(cell.y)) <= coordinateLimit;
        });
    }

private slots:
    void mutantsAreReadOrRefused_data() {
        QTest::addColumn<QByteArray>("sample");
        QTest::newRow("amoebots") << QByteArray("# A pair\n0 0\n-1 1 # here\n12 7\n");
        QTest::newRow("table") << QByteArray("Title\r\n\"id\";Q;R\r\n\"a\";3,0;\xe2\x88\x92"
                                             "1\r\nb;4;2\r\n");
        QTest::newRow("ids") << QByteArray("0\t5\t98\n1\t5\t99\n2\t6\t98\n");
        QTest::newRow("tuples") << QByteArray("[(0, 1), (2.0, -3e0),\n (4, 5)]");
        QTest::newRow("indented") << QByteArray("[\n [\n  10,\n  21\n ],\n [\n  32,\n  43\n ]\n]\n");
        QTest::newRow("objects") << testing::json("[{'q': 10, 'r': 20, 'note': 'the first'}, {'r': 11, 'q': 21}]");
        QTest::newRow("row names") << QByteArray("\"x\" \"y\"\n\"1\" 10 20\n\"2\" 11 21\n");
        QTest::newRow("grid") << QByteArray("Map\n0 1 1 0 1\n1 0 1 2 1\n# end\n");
        QTest::newRow("signs") << QByteArray("..##.\n#.#x#\n.###\n");
        QTest::newRow("NumPy") << QByteArray("c = array([(np.int64(10), 20.),\n Cell(11, 21)], dtype=int8)");
        QTest::newRow("frame") << QByteArray("    0   1\n0  10  20\n1  11  21\n");
        QTest::newRow("walls") << QByteArray("#___#\n#_#_#\n# A note\n#####\n");
        QTest::newRow("UTF-16") << QByteArray::fromHex("fffe78002c0079000a0031002c0032000a0033002c003400");
        QTest::newRow("aminit") << testing::json(
            "{'particles': [{'tailPos': {'x': 1, 'y': 0}, 'expansionDir': 2}], 'objects': [{}]}");
        QTest::newRow("amalgo") << testing::json(
            "{'particles': [{'tailPositionHistory': {'values': [{'x': 1, 'y': 0}]},"
            "'expansionDirHistory': {'values': [-1]}}]}");
        QTest::newRow("result") << testing::json(
            "{'version': 1, 'phase': 'convex', 'holes': 0, 'amoebots': [[0, 2], [0, 1]], 'regions': [[0, 1], [1]]}");
    }

    /// Any other exception fails the test, and under the sanitizers so does any fault of memory.
    void mutantsAreReadOrRefused() {
        QFETCH(QByteArray, sample);
        constexpr int trials = 1500;
        Random random(1);
        int accepted = 0;
        for (int trial = 0; trial < trials; ++trial) {
            const QByteArray bytes = mutated(sample, random);
            try {
                QVERIFY2(withinLimits(testing::parsed(bytes, GridLayout::Axial).structure), bytes.toPercentEncoding());
                ++accepted;
                testing::InputBytes input(bytes);
                const ResultFile result = readResult(input);
                for (const std::vector<int>& region : result.regions)
                    QVERIFY(region.empty() || (region.front() >= 0 && region.back() < result.structure->size()));
            } catch (const FileError& error) {
                QVERIFY2(error.message().startsWith("input") && error.message().size() < 300, error.what());
            }
        }
        QVERIFY(accepted > 10 && accepted < trials - 10);
    }

    void aHugeFileIsRefusedUnread() {
        QTemporaryFile file;
        QVERIFY(file.open() && file.resize(fileSizeLimit + 1));
        QVERIFY(testing::refusalOf([&] { readStructure(file); }).endsWith("larger than the limit of 1 GiB."));
        QCOMPARE(file.pos(), 0);
    }

    void tooManyAmoebotsAreRefusedAtTheLimit() {
        const QByteArray rows = QByteArray("0 0\n").repeated(amoebotLimit + 100'000);
        testing::InputBytes input(rows);
        QCOMPARE(testing::refusalOf([&] { readStructure(input); }),
                 "input, line 4000001: the file lists more than the limit of 4,000,000 amoebots.");
        QVERIFY(!input.atEnd());
    }

    void tooManyColumnsAreRefused() {
        QVERIFY(testing::refusalOf(QByteArray("1,").repeated(5000)).contains("limit of 1,000 columns"));
    }

    void readingCanBeCancelled() {
        testing::InputBytes input("0 0\n");
        QVERIFY_THROWS_EXCEPTION(Cancelled, readStructure(input, {.cancelled = [] { return true; }}));
    }
};

AMOEBOSCOPE_SUITE(DamagedFilesTest);
#include "damaged_files_test.moc"
