#include "tests/app/program.h"
#include "tests/support/fixtures.h"
#include "tests/support/lossy_runs.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

using namespace amoeboscope;
using namespace amoeboscope::testing;

class LossCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    const QString m_ring = casePath("smallest-ring");
    const std::shared_ptr<const Recording> m_plain =
        recordedToAnyEnd(decompositionAlgorithm(), inputFor(loadCase("smallest-ring")));

    QString textOf(Mute mute) const {
        const Cell cell = m_plain->input().structure->cell(mute.amoebot);
        return QString("%1:%2,%3").arg(mute.round).arg(cell.x).arg(cell.y);
    }

private slots:
    void onlyAVerifiedResultIsWrittenAndExitsWithZero() {
        using enum LossOutcome::Kind;
        for (const auto& [kind, ending, words] : {std::tuple{SameResult, "same", "is the same"},
                                                  {OtherResult, "other", "another one, but valid"},
                                                  {Invalid, "", "is invalid. Region"},
                                                  {Stopped, "", "was stopped. "}}) {
            const Mute mute = muteEndingIn(kind, m_plain);
            const QString trace = m_folder.filePath("trace.jsonl");
            const Outcome outcome = cli({"decompose", m_ring, "--mute", textOf(mute), "--no-verify", "--trace", trace});
            const bool valid = LossOutcome{kind}.isValid();
            COMPARE_STATUS(outcome, valid ? 0 : 1);
            QVERIFY2(outcome.messages.contains("1 beep was lost.") && outcome.messages.contains(words),
                     qPrintable(outcome.messages));
            QCOMPARE(outcome.json()["losses"].toObject()["ending"].toString(), ending);
            if (valid)
                COMPARE_STATUS(cli({"verify", "-"}, outcome.output), 0);

            const QByteArrayList lines = contentsOf(trace).split('\n');
            QCOMPARE(QJsonDocument::fromJson(lines[0])["losses"]["mutes"][0]["round"], mute.round);
            QVERIFY(!QJsonDocument::fromJson(lines[mute.round])["amoebots"][mute.amoebot]["lost"].toArray().isEmpty());
            QCOMPARE(lines.join().count(R"("lost")"), 1);
        }
    }

    void aRateOfZeroChangesNothing() {
        const Outcome outcome = cli({"decompose", m_ring, "--beep-loss", "0"});
        COMPARE_STATUS(outcome, 0);
        QCOMPARE(outcome.output, cli({"decompose", m_ring}).output);
    }

    void picturesOfABrokenRunAreWrittenAndSaySo() {
        const QString mute = textOf(muteEndingIn(LossOutcome::Kind::Invalid, m_plain));
        const QString figure = m_folder.filePath("figure.svg");
        for (const QStringList& options : {QStringList(), {"--sheet"}, {"--round", "3"}}) {
            QFile::remove(figure);
            COMPARE_STATUS(cli(QStringList{"render", m_ring, "--mute", mute, "-o", figure} + options), 1);
            QVERIFY(contentsOf(figure).contains("Run with losses"));
        }
        const QString page = m_folder.filePath("run.html");
        COMPARE_STATUS(cli({"publish", m_ring, "--mute", mute, "--rounds", "tour", "-o", page}), 1);
        QVERIFY(contentsOf(page).contains("1 muted beep") && contentsOf(page).contains(R"("kind":"invalid")"));
        COMPARE_STATUS(
            cli({"film", m_ring, "--beep-loss", "1", "--to", "2", "--width", "300", "-o", m_folder.filePath("frames")}),
            1);
        QCOMPARE(QDir(m_folder.filePath("frames")).entryList(QDir::Files).size(), 2);
    }

    void savedLossesCountUnlessOptionsOverrideThem() {
        const QByteArray mute = textOf(muteEndingIn(LossOutcome::Kind::Invalid, m_plain)).toUtf8();
        const QByteArray file = "# amoeboscope-setup mute: " + mute + "\n# amoeboscope-setup mute: 3:99,99\n" +
                                "# amoeboscope-setup beep-loss: 7\n" + contentsOf(m_ring);
        const Outcome saved = cli({"decompose", "-"}, file);
        COMPARE_STATUS(saved, 1);
        QVERIFY(saved.messages.contains("Left out 1 mute") && saved.messages.contains(R"(no value of "beep-loss")"));
        for (const QStringList& options :
             {QStringList{"--no-setup"}, {"--seed", "2"}, {"--engine", "direct"}, {"--mute", "9999:0,1"}})
            COMPARE_STATUS(cli(QStringList{"decompose", "-"} + options, file), 0);
    }

    void badLossesAreRefusedByName() {
        for (const QStringList& options : {QStringList{"--mute", "3"},
                                           {"--mute", "0:0,1"},
                                           {"--mute", "3:0,1,2"},
                                           {"--mute", "3:99,99"},
                                           {"--beep-loss", "1.5"},
                                           {"--beep-loss", "nan"},
                                           {"--beep-loss", "0,1"},
                                           {"--beep-loss", "0.1", "--engine", "direct"}}) {
            const Outcome outcome = cli(QStringList{"decompose", m_ring} + options);
            COMPARE_STATUS(outcome, 2);
            QVERIFY2(outcome.messages.contains(options[0]), qPrintable(outcome.messages));
        }
    }

    void anExperimentMeasuresBrokenRuns() {
        const Outcome outcome = cli({"experiment", "boundary-test", "--kinds", "ring", "--counts", "12", "--beep-loss",
                                     "0,0.001,1", "--plots", m_folder.filePath("plots"), "--format", "svg"});
        COMPARE_STATUS(outcome, 0);
        QCOMPARE(outcome.output.count('\n'), 10);
        QVERIFY(outcome.messages.contains("after losing beeps"));
        const QByteArray plot = contentsOf(m_folder.filePath("plots/losses-boundary-test-ring.svg"));
        QVERIFY(plot.contains(">0.001<") && plot.contains(">0.1<") && plot.contains(">100<"));
    }
};

AMOEBOSCOPE_SUITE(LossCommandsTest);
#include "losses_test.moc"
