#include "tests/support/suite.h"
#include "tests/ui/window/random_user.h"
#include "ui/viewer/guide/guide.h"
#include "ui/viewer/study/study.h"
#include "ui/viewer/viewer.h"

#include <QClipboard>
#include <QGuiApplication>

using namespace amoeboscope;
using namespace amoeboscope::testing;

class RandomUseTest : public QObject {
    Q_OBJECT

    static constexpr int eventsPerSeed = 1000;

    /// Over all seeds.
    std::optional<QSet<QString>> m_untried;
    QSet<QString> m_seen;

private slots:
    void theWindowStaysConsistent_data() {
        QTest::addColumn<int>("seed");
        // For a longer hunt, set the number of seeds.
        for (int seed = 1; seed <= std::max(3, qEnvironmentVariableIntValue("AMOEBOSCOPE_TEST_SEEDS")); ++seed)
            QTest::addRow("seed %d", seed) << seed;
    }

    void theWindowStaysConsistent() {
        QFETCH(int, seed);
        Driver::forgetEverything();
        QGuiApplication::clipboard()->clear();
        Driver driver;
        driver.window.resize(800, 560);
        Document& document = driver.document();
        const Viewer& viewer = driver.window.viewer();
        CellSet start;
        connect(&document, &Document::replaced, &document, [&] { start = driver.cells(); });
        RandomUser user(driver, seed);
        user.startAfresh();

        for (int step = 0; step < eventsPerSeed && !QTest::currentTestFailed(); ++step) {
            user.act();
            const CellSet cells = driver.cells();
            const Scene& scene = driver.canvas().scene();
            QCOMPARE(document.size(), std::ssize(cells));
            QVERIFY(std::ranges::includes(cells, *document.selection()));
            QVERIFY(document.isModified() || cells == start || !document.origin().path.isEmpty());
            QCOMPARE(scene.structure, document.structure());
            QVERIFY(!scene.regions || std::ssize(scene.regions->cuts) == scene.structure->size());
            // A round on show belongs to the drawing as it is now, and so do the mutes and the inspected amoebot.
            QVERIFY(!scene.frame || scene.frame->structure().cells() == cells);
            for (const SavedMute& mute : viewer.control().setup().losses().mutes)
                QVERIFY(holds(cells, mute.cell));
            QVERIFY(!viewer.study().inspected() ||
                    cells.at(viewer.study().inspected()->amoebot) == viewer.study().inspectedCell());

            if (scene.frame)
                m_seen << "a round";
            if (viewer.guide().isOnPage() && viewer.guide().index() > 3)
                m_seen << "a late page of the tour";
        }
        document.undoStack().setIndex(0);
        QCOMPARE(driver.cells(), start);
        const QStringList left = user.untriedCommands();
        const QSet<QString> untried(left.begin(), left.end());
        m_untried = m_untried.value_or(untried) & untried;
    }

    /// Or the test above would prove little.
    void itGotEverywhere() {
        QVERIFY(m_untried);
        qInfo() << "Never enabled:" << m_untried->values();
        // How far the workers have got depends on the machine, and with it what is enabled.
        QCOMPARE_LE(m_untried->size(), 10);
        QVERIFY(m_seen.contains("a round") && m_seen.contains("a late page of the tour"));
    }
};

AMOEBOSCOPE_SUITE(RandomUseTest);
#include "random_use_test.moc"
