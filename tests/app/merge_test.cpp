#include "tests/app/program.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

using namespace amoeboscope::testing;

class MergeCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void bothEnginesWriteMergedRegions() {
        for (const QString engine : {"circuits", "direct"}) {
            const QStringList command{"decompose", casePath("smallest-ring"), "--engine", engine};
            const Outcome merged = cli(command + QStringList{"--merge"});
            COMPARE_STATUS(merged, 0);
            QVERIFY2(merged.messages.contains("6 regions") &&
                         merged.messages.endsWith(", merged centrally into 3. Verified.\n"),
                     qPrintable(merged.messages));
            QCOMPARE(merged.json()["merged"], true);
            QCOMPARE(merged.json()["regions"].toArray().size(), 3);
            COMPARE_STATUS(cli({"verify", "-"}, merged.output), 0);
            QCOMPARE(cli(command + QStringList{"--merge"}).output, merged.output);
            const QJsonObject plain = cli(command).json();
            QVERIFY(!plain.contains("merged"));
            QCOMPARE(merged.json()["rounds"].toObject(), plain["rounds"].toObject());
        }
    }

    void aPictureSaysThatItIsMerged() {
        const QString path = m_folder.filePath("merged.svg");
        const QStringList command{"render", casePath("smallest-ring"), "--merge", "--legend", "-o", path};
        COMPARE_STATUS(cli(command), 0);
        QVERIFY(contentsOf(path).contains("6 regions, merged into 3 by a central computation"));
        QVERIFY(contentsOf(path).contains("Needless cut"));
        COMPARE_STATUS(cli(command + QStringList{"--sheet", "--engine", "direct"}), 0);
        QVERIFY(contentsOf(path).contains("Convex regions: 6") && contentsOf(path).contains("Merged centrally: 3"));
    }

    void aSavedDrawingReopensMerged() {
        const QString path = m_folder.filePath("saved.svg");
        const QByteArray drawing =
            "# amoeboscope-setup round: 9999\n# amoeboscope-setup merge: yes\n" + contentsOf(casePath("smallest-ring"));
        COMPARE_STATUS(cli({"render", "-", "-o", path}, drawing), 0);
        QVERIFY(contentsOf(path).contains("merged into 3"));
        COMPARE_STATUS(cli({"render", "-", "-o", path, "--result"}, drawing), 0);
        QVERIFY(!contentsOf(path).contains("merged"));
        QCOMPARE(cli({"decompose", "-"}, drawing).json()["regions"].toArray().size(), 6);
    }

    void slidesEndOnThem() {
        const auto slides = [&](const QStringList& options) {
            const QString path = m_folder.filePath("talk.pdf");
            return cli(QStringList{"publish", casePath("smallest-ring"), "-o", path} + options)
                .messages.section(' ', 1, 1)
                .toInt();
        };
        QCOMPARE(slides({"--merge"}), slides({}) + 1);
    }

    void anExperimentCountsThem() {
        const Outcome outcome =
            cli({"experiment", "decomposition", "--kinds", "ring", "--counts", "6", "--seeds", "1", "--merge"});
        QVERIFY2(outcome.output.contains(",regions_merged\n") && outcome.output.endsWith(",3\n"), outcome.output);
    }

    void refusesWhatLeavesNoConvexRegions() {
        const QString ring = casePath("smallest-ring");
        const QString picture = m_folder.filePath("refused.png");
        for (const auto& [words, cause] : QList<std::pair<QStringList, QString>>{
                 {{"decompose", ring, "--until", "tunnels"}, "--until must be convex"},
                 {{"render", ring, "-o", picture, "--round", "3"}, "does not go with --merge"},
                 {{"render", ring, "-o", picture, "--algorithm", "pasc"}, "for the decomposition only"},
                 {{"experiment", "pasc"}, "for the decomposition only"}}) {
            const Outcome outcome = cli(words + QStringList{"--merge"});
            COMPARE_STATUS(outcome, 2);
            QVERIFY2(outcome.messages.contains(cause), qPrintable(outcome.messages));
        }
    }
};

AMOEBOSCOPE_SUITE(MergeCommandsTest);
#include "merge_test.moc"
