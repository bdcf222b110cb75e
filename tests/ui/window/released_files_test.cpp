#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "tests/ui/viewer/viewer_bench.h"
#include "ui/drawing/canvas/notices.h"
#include "ui/editor/dialogs/generator_dialog.h"
#include "ui/editor/files/document_files.h"
#include "ui/editor/files/recent_files.h"
#include "ui/pictures/scene/theme.h"

#include <QAction>
#include <QCheckBox>
#include <QDir>
#include <QDockWidget>
#include <QSettings>
#include <QSpinBox>

using namespace amoeboscope;
using namespace amoeboscope::testing;

/// The window still opens the files in tests/release.
class ReleasedFilesTest : public QObject {
    Q_OBJECT

    static QString released(const char* name) { return AMOEBOSCOPE_SOURCE_DIR "/tests/release/" + QString(name); }

    static bool install(const char* name, const QString& path) {
        QFile::remove(path);
        return QDir().mkpath(QFileInfo(path).path()) && QFile::copy(released(name), path) &&
               QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner);
    }

private slots:
    void init() { Driver::forgetEverything(); }
    void cleanupTestCase() { Driver::forgetEverything(); }

    void theStructureAndTheResultOpen() {
        const Structure ring = loadCase("thick-ring");
        for (const char* name : {"structure.amoebots", "result.json", "merged.json", "trees.json", "losses.json"}) {
            Driver driver;
            QVERIFY(driver.window.files().open(released(name)));
            QVERIFY(std::ranges::equal(driver.cells(), ring.cells()));
        }
    }

    void aSavedSetupOpensOnItsRun() {
        ViewerBench bench("pair");
        const SetupModel& setup = bench.control().setup();
        QVERIFY(bench.window.files().open(released("setup-picks.amoebots")) && bench.shows(12));
        QVERIFY(setup.algorithm().id == "global-maxima" && setup.seed() == 7);
        QCOMPARE(*bench.document().selection(), CellSet({{0, 1}, {1, 0}}));
        QVERIFY(bench.window.files().open(released("setup-losses.amoebots")) && bench.shows(2));
        QVERIFY(setup.reference() == Cell({1, 0}) && setup.losses().rate == 0.001 && setup.losses().mutes.size() == 1);
        QVERIFY(bench.window.files().open(released("setup-phase.amoebots")) && setup.until() == Phase::Tunnels);
        QVERIFY(bench.window.files().open(released("setup-merged.amoebots")));
        QVERIFY(eventually([&] { return bench.playback().showsMerged(); }));
    }

    void theRecoveryFileIsOfferedAndRestored() {
        QVERIFY(install("recovery.amoebots", Recovery::folder() + "/0123456789abcdef0123456789abcdef.amoebots"));
        Driver driver;
        driver.window.files().offerRecovery();
        clickButton(driver.window.notices(), "Restore");
        QTRY_VERIFY(driver.window.isWindowModified());
        QCOMPARE(driver.document().origin().name, "untitled");
        // A stroke of the brush of size 3.
        CellSet stroke;
        for (int x = -5; x <= 1; ++x)
            for (int y = 1; y <= 5; ++y)
                if (x + y >= -2 && x + y <= 4)
                    stroke.push_back({x, y});
        QCOMPARE(driver.cells(), stroke);
    }

    void everySettingStillCounts() {
        QVERIFY(install("settings.conf", QSettings().fileName()));
        QSettings().sync();
        MainWindow window;
        window.show();
        QVERIFY(QTest::qWaitForWindowExposed(&window));
        const auto isOn = [&](const char* name) { return window.findChild<QAction*>(name)->isChecked(); };
        QVERIFY(isOn("livePreview") && isOn("overlays/boundaries") && !isOn("overlays/grid"));
        QVERIFY(window.canvas().theme().isDark);
        QCOMPARE(window.findChild<QSpinBox*>("brushSize")->value(), 3);
        QVERIFY(!window.findChild<QCheckBox*>("filled")->isChecked());
        QVERIFY(window.findChild<QDockWidget*>("inspectorDock")->isVisible());
        QCOMPARE(recentFiles(), QStringList{"/home/user/drawings/ring.amoebots"});
        QCOMPARE(GeneratorDialog().name(), "winding-ring-250-7");
        QCOMPARE(QSettings().value("export/directory"), "/home/user/drawings");
    }
};

AMOEBOSCOPE_SUITE(ReleasedFilesTest);
#include "released_files_test.moc"
