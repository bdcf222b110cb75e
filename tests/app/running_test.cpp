#include "core/simulator/coins.h"
#include "core/simulator/pins.h"
#include "tests/app/program.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

using namespace amoeboscope;
using namespace amoeboscope::testing;

class RunningCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    static Pins pinsIn(const QJsonValue& list) {
        Pins pins;
        for (const auto& pin : list.toArray())
            pins.add(pin.toInt());
        return pins;
    }

    /// What the second of two amoebots, NNE of the first, must hear if the trace is complete: a beep crosses each link.
    static bool beepsCrossTheEdge(const QJsonArray& pair) {
        const Pins first = pinsIn(pair[0]["heard"]);
        const Pins second = pinsIn(pair[1]["heard"]);
        for (Pin pin = nne * pinsPerEdge; pin < (nne + 1) * pinsPerEdge; ++pin)
            if (first.has(pin) != second.has(linkedPin(pin)))
                return false;
        return true;
    }

    /// Whether two amoebots toss alike for the first rounds, as they must if their election is to fail.
    static bool startsInStep(std::uint64_t seed) {
        for (int round = 1; round <= 20; ++round)
            if (((fairCoins(seed, round, 0) ^ fairCoins(seed, round, 1)) & 1U) != 0)
                return false;
        return true;
    }

private slots:
    void theDirectEngineWritesItsResult() {
        const Outcome outcome = cli({"decompose", "-", "--engine", "direct"}, "0 2\n0 1\n");
        COMPARE_STATUS(outcome, 0);
        QCOMPARE(QByteArray(outcome.output).replace('"', '\''),
                 "{'format': 'amoeboscope-result', 'version': 1, 'engine': 'direct', 'seed': 1, 'phase': 'convex',\n"
                 " 'amoebots': [[0, 1], [0, 2]],\n 'holes': 0,\n 'regions': [[0, 1]]}\n");
        QCOMPARE(outcome.messages, "2 amoebots, 0 holes: 1 region. Verified.\n");
    }

    void bothEnginesStopAtEachPhase() {
        for (const QString engine : {"circuits", "direct"}) {
            for (const auto& [phase, regions] : {std::pair{"simple", 10}, {"tunnels", 12}}) {
                const Outcome outcome =
                    cli({"decompose", casePath("three-holes"), "--engine", engine, "--until", phase});
                QCOMPARE(outcome.json()["phase"], phase);
                QCOMPARE(outcome.json()["holes"], 3);
                QCOMPARE(outcome.json()["regions"].toArray().size(), regions);
                QCOMPARE(outcome.json().contains("rounds"), engine == "circuits");
                COMPARE_STATUS(cli({"verify", "-"}, outcome.output), 0);
            }
        }
    }

    void equalInputsGiveEqualBytes() {
        const QString path = m_folder.filePath("result.json");
        const Outcome first = cli({"decompose", casePath("thick-ring"), "--seed", "18446744073709551615", "-o", path});
        COMPARE_STATUS(first, 0);
        QVERIFY(first.output.isEmpty());
        const Outcome again =
            cli({"decompose", "-", "--seed=18446744073709551615", "--no-verify"}, cli({"convert", path}).output);
        QCOMPARE(again.output, contentsOf(path));
        QVERIFY(again.output.contains("18446744073709551615"));
        QVERIFY(again.messages.endsWith("Not verified.\n"));
        const QJsonObject rounds = again.json()["rounds"].toObject();
        QCOMPARE(rounds["total"], rounds["simple"].toInt() + rounds["tunnels"].toInt() + rounds["convex"].toInt());
    }

    void verifyNamesTheFault() {
        const QJsonObject valid = cli({"decompose", casePath("smallest-ring"), "--until", "simple"}).json();
        const auto verdict = [&](const char* key, const QJsonValue& value) {
            QJsonObject changed = valid;
            changed[key] = value;
            const Outcome outcome = cli({"verify", "-"}, QJsonDocument(changed).toJson());
            return QString::number(outcome.status) + ' ' + outcome.output;
        };
        QCOMPARE(verdict("seed", 5), "0 valid: 6 amoebots in 2 simple regions\n");
        QCOMPARE(verdict("holes", 2), "1 invalid: The result claims 2 holes, but there are 1.\n");
        QVERIFY(verdict("phase", "convex").startsWith("1 invalid: "));
        QVERIFY(verdict("regions", QJsonArray()).startsWith("1 invalid: "));
        QCOMPARE(verdict("regions", "many"), "2 ");
    }

    void theTraceListsEveryRound() {
        const QString path = m_folder.filePath("trace.jsonl");
        const Outcome outcome = cli({"decompose", casePath("pair"), "--trace", path});
        const QByteArrayList lines = contentsOf(path).trimmed().split('\n');
        QCOMPARE(lines.size() - 1, outcome.json()["rounds"].toObject()["total"].toInt());
        const QJsonObject header = QJsonDocument::fromJson(lines[0]).object();
        QCOMPARE(header["pinsPerEdge"], pinsPerEdge);
        QCOMPARE(header["amoebots"], outcome.json()["amoebots"]);

        Pins everSent;
        QSet<QString> states;
        for (int round = 1; round < lines.size(); ++round) {
            const QJsonObject line = QJsonDocument::fromJson(lines[round]).object();
            QCOMPARE(line["round"], round);
            QVERIFY(line["step"].toString().contains('/'));
            const QJsonArray pair = line["amoebots"].toArray();
            QVERIFY(beepsCrossTheEdge(pair));
            QVERIFY((pinsIn(pair[0]["sent"]) - pinsIn(pair[0]["heard"])).none());
            QCOMPARE(pinsIn(pair[0]["sets"][0]), globalPins);
            everSent |= pinsIn(pair[0]["sent"]) | pinsIn(pair[1]["sent"]);
            states << pair[0]["state"].toString();
        }
        QCOMPARE((everSent & globalPins).count(), 1);
        QVERIFY(states.size() > 2);
    }

    void runWritesEachAnswer() {
        const QByteArray line = "0 0\n1 0\n2 0\n3 0\n";
        QCOMPARE(cli({"run", "leader-election", "-"}, line).json()["leaders"].toArray().size(), 1);
        QCOMPARE(cli({"run", "spanning-tree", "-"}, line).json()["parents"].toArray().toVariantList().count(-1), 1);
        const QString selection = fileWith(m_folder.filePath("selection.csv"), "x,y\n1,0\n2,0\n");
        for (const QString maxima : {"global-maxima", "global-maxima-log2"}) {
            QCOMPARE(cli({"run", maxima, "-", "--direction", "w"}, line).json()["maxima"].toArray(), QJsonArray{0});
            const QJsonObject result =
                cli({"run", maxima, "-", "--direction", "E", "--selection", selection}, line).json();
            QCOMPARE(result["maxima"].toArray(), QJsonArray{2});
            QVERIFY(result["rounds"]["total"].toInt() > 0);
        }
        const Outcome pasc = cli({"run", "pasc", "-", "--reference", "-1,1"}, "-1 0\n-1 1\n-1 2\n");
        QCOMPARE(pasc.json()["reference"].toArray(), QJsonArray{1});
        QCOMPARE(pasc.output.count("\"reference\""), 1);
    }

    void runWritesTrees() {
        const Outcome line = cli({"run", "shortest-path-tree", "-", "--reference", "1,0"}, "0 0\n1 0\n2 0\n3 0\n");
        QCOMPARE(line.json()["parents"].toArray(), (QJsonArray{1, -1, 1, 2}));
        const Outcome refused = cli({"run", "shortest-path-tree", casePath("thick-ring")});
        COMPARE_STATUS(refused, 2);
        QVERIFY(refused.messages.contains("1 hole") && refused.messages.contains("region-trees"));

        for (const QString until : {"tunnels", "convex"}) {
            const Outcome outcome = cli({"run", "region-trees", casePath("rule-middle"), "--seed=2", "--until", until});
            COMPARE_STATUS(outcome, 0);
            COMPARE_STATUS(cli({"verify", "-"}, outcome.output), 0);
            const QJsonObject result = outcome.json();
            QCOMPARE(result["regions"],
                     cli({"decompose", casePath("rule-middle"), "--seed=2", "--until", until}).json()["regions"]);
            for (int region = 0; region < result["regions"].toArray().size(); ++region) {
                const QJsonArray members = result["regions"][region].toArray();
                const QJsonArray parents = result["trees"][region].toArray();
                QCOMPARE(parents.size(), members.size());
                QCOMPARE(parents.toVariantList().count(-1), 1);
                for (const QJsonValue parent : parents)
                    QVERIFY(parent == -1 || members.contains(parent));
            }
            QCOMPARE(outcome.messages.contains("shortcut"), until == "tunnels");
            QCOMPARE(result["detours"][0]["tree"].toArray().size() > result["detours"][0]["shortest"].toArray().size(),
                     until == "tunnels");
        }
    }

    void aFailedElectionOffersAnotherSeed() {
        Outcome outcome{.status = 0, .output = {}, .messages = {}};
        for (std::uint64_t seed = 0; outcome.status == 0 && seed < 200'000'000; ++seed)
            if (startsInStep(seed))
                outcome = cli({"run", "leader-election", casePath("pair"), "--seed", QString::number(seed)});
        COMPARE_STATUS(outcome, 1);
        QVERIFY2(outcome.messages.contains("two leaders") && outcome.messages.contains("another --seed"),
                 qPrintable(outcome.messages));
        QVERIFY(outcome.output.isEmpty());
    }

    void severalPartsNeedLargestPart() {
        const QByteArray parts = "0 0\n1 0\n2 0\n9 9\n9 10\n-1000000 1000000\n";
        const Outcome refused = cli({"decompose", "-"}, parts);
        COMPARE_STATUS(refused, 2);
        QVERIFY(refused.messages.contains("3 parts, of 3, 2 and 1 amoebots. Add --largest-part"));
        QCOMPARE(cli({"decompose", "-", "--largest-part"}, parts).json()["amoebots"].toArray().size(), 3);
    }
};

AMOEBOSCOPE_SUITE(RunningCommandsTest);
#include "running_test.moc"
