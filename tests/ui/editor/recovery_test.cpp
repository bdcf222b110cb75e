#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/drawing/canvas/notices.h"
#include "ui/editor/files/document_files.h"

#include <QApplication>
#include <QDir>
#include <QProcess>

#include <set>

using namespace amoeboscope;
using namespace amoeboscope::testing;

class RecoveryTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 30'000;

    static qsizetype copies() { return QDir(Recovery::folder()).entryList({"*.amoebots"}).size(); }

    static CellSet rowOf(int length) {
        CellSet row;
        for (int x = 0; x < length; ++x)
            row.push_back({x, 0});
        return row;
    }

    /// Starts this program again, to paint a row of each length in a window of its own and wait to be killed.
    static void startVictim(QProcess& process, const QString& lengths) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("AMOEBOSCOPE_TEST_VICTIM", lengths);
        process.setProcessEnvironment(environment);
        process.start(QCoreApplication::applicationFilePath(), {"RecoveryTest"});
    }

    static void killVictim(QProcess& process) {
        process.kill();
        QVERIFY(process.waitForFinished());
        QCOMPARE(process.exitStatus(), QProcess::CrashExit);
    }

private slots:
    void initTestCase() {
        if (!qEnvironmentVariableIsSet("AMOEBOSCOPE_TEST_VICTIM"))
            return;
        std::deque<Driver> drivers;
        for (const QString& length : qEnvironmentVariable("AMOEBOSCOPE_TEST_VICTIM").split(u' '))
            drivers.emplace_back(CellSet{}).drag({{0, 0}, {length.toInt() - 1, 0}});
        QTest::qWait(4 * patience);
        QFAIL("Nobody killed this process.");
    }

    void init() { Driver::forgetEverything(); }

    void bothWindowsOfAKilledProgramComeBackAndALivingOneIsLeftAlone() {
        QProcess victim;
        QProcess bystander;
        startVictim(victim, "3 5");
        startVictim(bystander, "9");
        QTRY_COMPARE_WITH_TIMEOUT(copies(), 3, patience);
        QVERIFY(Recovery::claimOrphans().empty());
        killVictim(victim);

        Driver driver;
        driver.window.files().offerRecovery();
        QVERIFY(Recovery::claimOrphans().empty());
        clickButton(driver.window.notices(), "Restore");
        QTRY_VERIFY(driver.window.isWindowModified());
        clickButton(driver.window.notices(), "Restore");
        const auto otherWindow = [&]() -> MainWindow* {
            for (QWidget* widget : QApplication::topLevelWidgets())
                if (widget != &driver.window && widget->isWindowModified())
                    return qobject_cast<MainWindow*>(widget);
            return nullptr;
        };
        QTRY_VERIFY(otherWindow());
        const std::unique_ptr<MainWindow> other(otherWindow());
        QCOMPARE((std::set{driver.cells(), other->document().draft().cells()}), (std::set{rowOf(3), rowOf(5)}));
        // A second crash right now would lose nothing either.
        QCOMPARE(copies(), 3);

        killVictim(bystander);
        driver.window.files().offerRecovery();
        clickButton(driver.window.notices(), "Discard");
        QTRY_COMPARE(copies(), 2);
    }

    void aLockThatNamesNoProcessOfThisComputerHidesNothing_data() {
        QTest::addColumn<QByteArray>("lock");
        QTest::newRow("empty") << QByteArray();
        QTest::newRow("another computer") << QByteArray("1\namoeboscope\nlab-7\n0123456789abcdef\nboot\n");
    }

    void aLockThatNamesNoProcessOfThisComputerHidesNothing() {
        QFETCH(QByteArray, lock);
        const QString path = Recovery::folder() + "/left.amoebots";
        QVERIFY(QDir().mkpath(Recovery::folder()));
        const QByteArray copy = "# {\"name\": \"pair\", \"amoebots\": 2, \"host\": \"lab-7\"}\n0 0\n1 0\n";
        for (const auto& [name, bytes] : {std::pair{path, copy}, {path + ".lock", lock}}) {
            QFile file(name);
            QVERIFY(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size());
        }
        Driver driver;
        driver.window.files().offerRecovery();
        QVERIFY(driver.window.notices().text(path).contains("on the computer lab-7"));
        clickButton(driver.window.notices(), "Restore");
        QTRY_COMPARE(driver.cells(), rowOf(2));
    }

    void aDismissedOfferComesAgain() {
        {
            Driver driver(CellSet{});
            driver.press({0, 0});
            driver.hover({3, 0});
            QTRY_COMPARE_WITH_TIMEOUT(copies(), 1, patience);
            driver.release({3, 0});
        }
        {
            Driver driver;
            driver.window.files().offerRecovery();
            QVERIFY(driver.window.close());
        }
        const QList<Recovery::Copy> orphans = Recovery::claimOrphans();
        QCOMPARE(orphans.size(), 1);
        QCOMPARE(orphans.front().amoebots, 4);
    }

    void undoneOrDroppedWorkLeavesNoCopy() {
        Driver driver(CellSet{});
        driver.drag({{0, 0}});
        QTRY_COMPARE_WITH_TIMEOUT(copies(), 1, patience);
        driver.type({"Ctrl+Z"});
        QTRY_COMPARE(copies(), 0);
        driver.type({"Ctrl+Y"});
        QTRY_COMPARE_WITH_TIMEOUT(copies(), 1, patience);
        driver.expectMessage("Save the changes", "Discard");
        QVERIFY(driver.window.close());
        QTRY_VERIFY(QDir(Recovery::folder()).isEmpty());
    }

    void theUserLearnsIfNoCopyCanBeKept() {
        QDir().mkpath(QFileInfo(Recovery::folder()).path());
        QFile obstacle(Recovery::folder());
        QVERIFY(obstacle.open(QIODevice::WriteOnly));
        const auto cleanUp = qScopeGuard([&] { obstacle.remove(); });
        Driver driver(CellSet{});
        driver.drag({{0, 0}});
        QTRY_VERIFY_WITH_TIMEOUT(driver.window.notices().text("autosave").contains("save often"), patience);
    }
};

AMOEBOSCOPE_SUITE(RecoveryTest);
#include "recovery_test.moc"
