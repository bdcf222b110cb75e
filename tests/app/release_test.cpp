#include "core/generators/generators.h"
#include "core/programs/algorithm.h"
#include "core/programs/catalogue.h"
#include "tests/app/program.h"
#include "tests/support/suite.h"

#include <QCryptographicHash>
#include <QTemporaryDir>

using namespace amoeboscope;
using namespace amoeboscope::testing;

/// The command line still does what tests/release says that it did.
class ReleaseTest : public QObject {
    Q_OBJECT

    static QString released(const char* name) { return AMOEBOSCOPE_SOURCE_DIR "/tests/release/" + QString(name); }

    static QList<QByteArray> linesOf(const QByteArray& text) { return text.trimmed().split('\n'); }

    static QString digestOf(const QByteArray& bytes) {
        return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex().left(12);
    }

    static QList<QStringList> rowsOf(const char* table) {
        QList<QStringList> rows;
        for (const QByteArray& line : linesOf(contentsOf(released(table))).mid(1))
            rows << QString(line).split(u'\t');
        return rows;
    }

    /// The first `named` columns name a row.
    static void addRowsOf(const char* table, int named) {
        QTest::addColumn<QStringList>("row");
        for (const QStringList& row : rowsOf(table))
            QTest::newRow(qPrintable(row.first(named).join(u' '))) << row;
    }

    static bool hasRowFor(const char* table, std::string_view id) {
        return std::ranges::any_of(rowsOf(table), [id](const QStringList& row) { return row[0].toStdString() == id; });
    }

    /// A later version may add fields, and lay out an amoebot's memory otherwise.
    static bool holdsAllOf(const QJsonValue& now, const QJsonValue& then) {
        if (then.isObject()) {
            return std::ranges::all_of(then.toObject().keys(), [&](const QString& key) {
                return key == "state" ? now[key].isString() : holdsAllOf(now[key], then[key]);
            });
        }
        if (!then.isArray())
            return now == then;
        bool same = now.isArray() && now.toArray().size() == then.toArray().size();
        for (qsizetype index = 0; same && index < then.toArray().size(); ++index)
            same = holdsAllOf(now[index], then[index]);
        return same;
    }

private slots:
    void everyAlgorithmAndGeneratorIsPinned() {
        for (const Algorithm* algorithm : builtInAlgorithms())
            QVERIFY2(hasRowFor("runs.tsv", algorithm->id), std::string(algorithm->id).c_str());
        for (const Generator& generator : generators())
            QVERIFY2(hasRowFor("shapes.tsv", generator.id), std::string(generator.id).c_str());
    }

    void aRunKeepsItsRoundsStepsBeepsAndResult_data() { addRowsOf("runs.tsv", 3); }

    void aRunKeepsItsRoundsStepsBeepsAndResult() {
        QFETCH(const QStringList, row);
        const QTemporaryDir directory;
        const QString trace = directory.filePath("trace.jsonl");
        const Outcome outcome =
            cli(QStringList{"run", row[0], AMOEBOSCOPE_SOURCE_DIR "/" + row[1], "--trace", trace} + row[2].split(u' '));
        COMPARE_STATUS(outcome, 0);
        const QList<QByteArray> rounds = linesOf(contentsOf(trace)).mid(1);
        QByteArray steps;
        QByteArray beeps;
        for (const QByteArray& line : rounds) {
            const QJsonDocument round = QJsonDocument::fromJson(line);
            steps += round["step"].toString().toUtf8() + '\n';
            for (const QJsonValue amoebot : round["amoebots"].toArray())
                beeps += QJsonDocument(QJsonArray{amoebot["sent"], amoebot["heard"]}).toJson(QJsonDocument::Compact);
        }
        QCOMPARE(rounds.size(), row[3].toInt());
        QCOMPARE(digestOf(steps), row[4]);
        QCOMPARE(digestOf(beeps), row[5]);
        QCOMPARE(digestOf(outcome.output), row[6]);
    }

    void aGeneratorKeepsItsShapes_data() { addRowsOf("shapes.tsv", 2); }

    void aGeneratorKeepsItsShapes() {
        QFETCH(const QStringList, row);
        const Outcome outcome = cli(QStringList{"generate", row[0]} + row[1].split(u' '));
        COMPARE_STATUS(outcome, 0);
        QList<QByteArray> cells = linesOf(outcome.output);
        cells.removeIf([](const QByteArray& line) { return line.startsWith('#'); });
        QCOMPARE(cells.size(), row[2].toInt());
        QCOMPARE(digestOf(cells.join('\n') + '\n'), row[3]);
    }

    void theStructureAndTheResultOpenWhole() {
        const QTemporaryDir directory;
        for (const char* name : {"structure.amoebots", "result.json", "merged.json", "trees.json", "losses.json"}) {
            const QString copy = directory.filePath(name) + ".amoebots";
            COMPARE_STATUS(cli({"convert", released(name), "-o", copy}), 0);
            QCOMPARE(contentsOf(copy), contentsOf(released("structure.amoebots")));
        }
        const Outcome verdict = cli({"verify", released("result.json")});
        COMPARE_STATUS(verdict, 0);
        QVERIFY2(verdict.output.startsWith("valid") && verdict.output.contains("14 "), verdict.output);
        QCOMPARE(cli({"decompose", released("structure.amoebots")}).output, contentsOf(released("result.json")));
    }

    void resultsWithMergingTreesOrLossesStillHold() {
        const QString ring = released("structure.amoebots");
        QCOMPARE(cli({"verify", released("merged.json")}).output, "valid: 72 amoebots in 3 simple, convex regions\n");
        for (const auto& [name, words] :
             {std::pair{"trees.json", QStringList{"run", "region-trees", ring}},
              {"losses.json", {"decompose", ring, "--beep-loss", "0.001", "--seed", "2"}}}) {
            COMPARE_STATUS(cli({"verify", released(name)}), 0);
            QCOMPARE(cli(words).output, contentsOf(released(name)));
        }
    }

    void aSavedSetupKeepsEveryKey() {
        const QTemporaryDir directory;
        for (const char* name :
             {"setup-picks.amoebots", "setup-losses.amoebots", "setup-phase.amoebots", "setup-merged.amoebots"}) {
            COMPARE_STATUS(cli({"convert", released(name), "-o", directory.filePath(name)}), 0);
            QCOMPARE(contentsOf(directory.filePath(name)), contentsOf(released(name)));
        }
    }

    void aTraceStillHoldsEveryField() {
        const QTemporaryDir directory;
        const QString trace = directory.filePath("trace.jsonl");
        COMPARE_STATUS(cli({"run", "leader-election", casePath("pair"), "--trace", trace}), 0);
        const QList<QByteArray> now = linesOf(contentsOf(trace));
        const QList<QByteArray> then = linesOf(contentsOf(released("trace.jsonl")));
        QCOMPARE(now.size(), then.size());
        for (qsizetype line = 0; line < then.size(); ++line) {
            const QJsonObject old = QJsonDocument::fromJson(then[line]).object();
            QVERIFY(old.contains("amoebots"));
            QVERIFY2(holdsAllOf(QJsonDocument::fromJson(now[line]).object(), old), now[line]);
        }
    }
};

AMOEBOSCOPE_SUITE(ReleaseTest);
#include "release_test.moc"
