#include "tests/app/program.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QImage>
#include <QTemporaryDir>

using namespace amoeboscope::testing;

class MakingCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QImage rendered(const QStringList& options) const {
        const QString path = m_folder.filePath("picture.png");
        QFile::remove(path);
        cli(QStringList{"render", casePath("thick-ring"), "--width", "400", "-o", path} + options);
        return QImage(path);
    }

private slots:
    void generateFollowsCountAndSeed() {
        const Outcome porous = cli({"generate", "porous", "--count", "300", "--seed", "7"});
        QCOMPARE(porous.output.count('\n'), 300);
        QCOMPARE(cli({"generate", "porous", "--count", "300", "--seed", "7"}).output, porous.output);
        QVERIFY(cli({"generate", "porous", "--count", "300"}).output != porous.output);
        QCOMPARE(cli({"generate", "porous", "--count", "300", "--hole-density", "0"}).messages,
                 "300 amoebots, 0 holes.\n");
        QVERIFY(cli({"generate", "sieve", "--count", "2"}).messages.contains("more than asked for"));
    }

    void convertGoesThroughEveryFormat() {
        QString path = fileWith(m_folder.filePath("start.txt"), "id;R;Q\n0;2;1\n1;3;1\n2;9;9\n");
        for (const QString next : {"a.aminit", "\u00e4 b.csv", "c.amoebots", "c.amoebots"}) {
            const Outcome outcome = cli({"convert", path, "-o", m_folder.filePath(next)});
            QVERIFY2(outcome.messages.contains("2 parts, of 2 and 1 amoebots"), qPrintable(outcome.messages));
            path = m_folder.filePath(next);
        }
        QCOMPARE(contentsOf(path), "1 2\n1 3\n9 9\n");
        const Outcome largest = cli({"convert", path, "--largest-part"});
        QCOMPARE(largest.output, "1 2\n1 3\n");
        QCOMPARE(largest.messages, "Kept the largest of 2 parts, of 2 and 1 amoebots.\nWrote 2 amoebots.\n");
    }

    void convertTracesAPicture() {
        QImage picture(70, 10, QImage::Format_RGB32);
        picture.fill(QColor(100, 100, 100));
        const QString path = m_folder.filePath("bar.png");
        QVERIFY(picture.save(path));
        QCOMPARE(cli({"convert", path, "--size", "7"}).output.count('\n'), 7);
        COMPARE_STATUS(cli({"convert", path, "--threshold", "50"}), 2);
        QCOMPARE(cli({"convert", path, "--threshold", "50", "--invert", "--size", "7"}).output.count('\n'), 7);
    }

    void everyOptionChangesThePicture() {
        QList<QImage> seen;
        for (const QString options :
             {"", "--until simple", "--round 0", "--round 5", "--round 5 --hide wires,marks", "--round 5 --caption",
              "--round 5 --legend", "--sheet", "--theme dark", "--transparent", "--title <&>", "--show y-portals",
              "--show grid", "--centre 3,3", "--centre 3,3 --spacing 20", "--algorithm spanning-tree"}) {
            const QImage picture = rendered(options.split(' ', Qt::SkipEmptyParts));
            QVERIFY2(picture.width() == 400 && !seen.contains(picture), qPrintable(options));
            seen << picture;
        }
        QCOMPARE(rendered({"--engine", "direct", "--centre", "0,0", "--height", "90"}).size(), QSize(400, 90));
    }

    void theEndingChoosesTheFormat() {
        for (const auto& [name, sign] : {std::pair{"a.svg", "<svg"}, {"a.PDF", "%PDF"}, {"a.tex", "tikzpicture"}}) {
            COMPARE_STATUS(cli({"render", casePath("smallest-ring"), "-o", m_folder.filePath(name)}), 0);
            QVERIFY(contentsOf(m_folder.filePath(name)).contains(sign));
        }
    }

    void filmWritesAFramePerRound() {
        const QDir frames(m_folder.filePath("frames"));
        COMPARE_STATUS(
            cli({"film", casePath("smallest-ring"), "--from", "2", "--to", "5", "--width", "320", "-o", frames.path()}),
            0);
        const QStringList names = frames.entryList(QDir::Files);
        QCOMPARE(names.size(), 4);
        QCOMPARE(QImage(frames.filePath(names.front())).width(), 320);
        QVERIFY(QImage(frames.filePath(names.front())) != QImage(frames.filePath(names.back())));
    }
};

AMOEBOSCOPE_SUITE(MakingCommandsTest);
#include "making_test.moc"
