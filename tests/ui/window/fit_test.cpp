#include "core/programs/catalogue.h"
#include "tests/support/suite.h"
#include "tests/ui/clipping.h"
#include "tests/ui/driver.h"
#include "ui/editor/files/document_files.h"
#include "ui/viewer/guide/guide.h"
#include "ui/viewer/running/run_control.h"
#include "ui/viewer/viewer.h"
#include "ui/window/experiments/plot_dialog.h"

#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QMenuBar>
#include <QProcess>
#include <QPushButton>
#include <QScreen>
#include <QTemporaryDir>

using namespace amoeboscope;
using namespace amoeboscope::testing;

class FitTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 60'000;

    QStringList m_faults;
    QStringList m_seen;

    static QString written(const QTemporaryDir& directory, const QString& name, const QByteArray& contents) {
        QFile file(directory.filePath(name));
        return file.open(QIODevice::WriteOnly) && file.write(contents) > 0 ? file.fileName() : QString();
    }

    /// Qt learns the screen only as it starts, so this runs the current row in a process of its own.
    static void runAgainOn(QSize screen) {
        const QTemporaryDir directory;
        written(directory, "screen.json",
                QString(R"({"windowFrameMargins": true, "screens": [{"name": "test", "x": 0, "y": 0, "width": %1,
                            "height": %2, "logicalDpi": 96, "logicalBaseDpi": 96, "dpr": 1}]})")
                    .arg(screen.width())
                    .arg(screen.height())
                    .toUtf8());
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("QT_QPA_PLATFORM", "offscreen:configfile=screen.json");
        environment.insert("AMOEBOSCOPE_TEST_SCREEN", "1");
        QProcess process;
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(directory.path());
        process.setProcessChannelMode(QProcess::ForwardedChannels);
        process.start(QCoreApplication::applicationFilePath(),
                      {"FitTest", QString("%1:%2").arg(QTest::currentTestFunction(), QTest::currentDataTag())});
        QVERIFY(process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit);
        QCOMPARE(process.exitCode(), 0);
    }

    void examine(const QWidget& window, const QString& name) {
        // A change of layout rises by one widget with each pass.
        for (int pass = 0; pass < 8; ++pass)
            QCoreApplication::processEvents();
        for (const QString& fault : clippingIn(window))
            m_faults << name + ": " + fault;
    }

    /// With every choice of its lists, and on every page.
    void examineDialog(QDialog& dialog) {
        const QString name = QString(dialog.metaObject()->className()).section("::", -1);
        m_seen << name;
        examine(dialog, name);
        for (QComboBox* box :
             dialog.inherits("QFileDialog") ? QList<QComboBox*>() : dialog.findChildren<QComboBox*>()) {
            for (int index = box->count() - 1; index >= 0; --index) {
                box->setCurrentIndex(index);
                examine(dialog, name);
            }
        }
        const auto* page = dialog.findChild<QLabel*>("lessonPage");
        QCOMPARE(page != nullptr, name == "IntroductionDialog");
        while (page && page->text().section(u' ', 0, 0) != page->text().section(u' ', -1) &&
               !QTest::currentTestFailed()) {
            clickButton(dialog, "Next");
            examine(dialog, name);
            QTest::mouseClick(dialog.findChild<QPushButton*>("lessonButton"), Qt::LeftButton);
            examine(dialog, name);
        }
        dialog.reject();
    }

    void examineMainWindow(Driver& driver) {
        const auto look = [&](const char* state) {
            examine(driver.window, state);
            // A tool bar hides what it has no room for.
            QVERIFY2(driver.window.findChild<QWidget*>("speed")->isVisible(), state);
        };
        RunControl& control = driver.window.viewer().control();
        const auto shownRound = [&] { return control.playback().moment() ? control.playback().moment()->round : -1; };
        for (const Algorithm* algorithm : std::vector(builtInAlgorithms().rbegin(), builtInAlgorithms().rend())) {
            control.setup().setAlgorithm(*algorithm);
            look("At the start");
        }
        const int canvasWidth = driver.canvas().width();
        driver.type(Qt::Key_F2);
        const Guide& guide = driver.window.viewer().guide();
        QTRY_VERIFY_WITH_TIMEOUT(guide.page(), patience);
        look("On the tour");
        driver.type(Qt::Key_F2);
        driver.type(Qt::Key_End);
        QTRY_VERIFY_WITH_TIMEOUT(driver.label("runStatus").contains("Verified"), patience);
        look("At the result");
        QCOMPARE(driver.canvas().width(), canvasWidth);
        for (const StepSpan& step : control.run().outline().steps()) {
            control.playback().seek(step.first);
            QTRY_COMPARE_WITH_TIMEOUT(shownRound(), step.first, patience);
            look("During a run");
        }
        driver.type(Qt::Key_I);
        driver.drag({driver.cells().front()});
        QVERIFY(driver.window.findChild<QWidget*>("inspectorDock")->isVisible());
        look("With the inspector");
        for (const double rate : {0.00001, 0.1}) {
            control.setLosses({.rate = rate});
            QTRY_VERIFY_WITH_TIMEOUT(control.run().lossOutcome(), patience);
            for (const int round : {1, control.run().outline().lastRound()}) {
                control.playback().seek(round);
                QTRY_COMPARE_WITH_TIMEOUT(shownRound(), round, patience);
                look("With losses");
            }
        }
        control.setLosses({});
        QTRY_VERIFY_WITH_TIMEOUT(!control.run().busy(), patience);
        driver.type(Qt::Key_Escape);
    }

private slots:
    void everyWindowFitsTheScreenAndTheFont_data() {
        QTest::addColumn<QSize>("screen");
        QTest::addColumn<int>("points");
        QTest::newRow("small screen") << QSize(1024, 600) << 9;
        QTest::newRow("large font") << QSize(1920, 1080) << 16;
        QTest::newRow("both") << QSize(1024, 600) << 16;
    }

    void everyWindowFitsTheScreenAndTheFont() {
        QFETCH(const QSize, screen);
        QFETCH(const int, points);
        if (!qEnvironmentVariableIsSet("AMOEBOSCOPE_TEST_SCREEN"))
            return runAgainOn(screen);
        QCOMPARE(QApplication::primaryScreen()->size(), screen);
        QApplication::setFont(QFont(QApplication::font().family(), points));
        Driver::forgetEverything();
        Driver driver(Driver::atItsOwnSize);
        QCOMPARE(driver.window.fontInfo().pointSize(), points);
        examineMainWindow(driver);

        driver.otherwise = [this](QDialog& dialog) { examineDialog(dialog); };
        const QStringList help{"introduction", "manual", "about"};
        for (QAction* action : actionsBelow(driver.window.menuBar()->actions())) {
            if (action->text().endsWith(u'…') || help.contains(action->objectName()))
                action->trigger();
            for (QDialog* dialog : driver.window.findChildren<QDialog*>())
                if (dialog->isVisible())
                    examineDialog(*dialog);
        }
        PlotDialog(&driver.window, {}, {}, true).exec();
        const QTemporaryDir directory;
        DocumentFiles& files = driver.window.files();
        files.open(written(directory, "picture.pbm", "P1 2 2 1 1 1 0\n"));
        files.open(written(directory, "rows.csv", "col,row\n0,0\n1,0\n0,1\n"));
        files.open(written(directory, "damaged.amoebots", "0 0\n1 one\n"));
        QVERIFY(files.open(written(directory, "parts.amoebots", "0 0\n0 0\n5 5\n")));
        examine(driver.window, "With notices");
        driver.type({"Ctrl+K"});
        driver.type({"Ctrl+N"});

        m_faults.removeDuplicates();
        for (const QString& fault : std::as_const(m_faults))
            qInfo("%s", qPrintable(fault));
        QCOMPARE(m_faults.size(), 0);
        for (const char* name :
             {"GalleryDialog", "GeneratorDialog", "SilhouetteDialog", "FigureDialog", "FilmDialog", "PublishDialog",
              "ExperimentDialog", "IntroductionDialog", "ManualDialog", "LayoutDialog", "QMessageBox", "QFileDialog"})
            QVERIFY2(m_seen.contains(name), name);
    }

    void theCheckNoticesWhatIsCutOff() {
        QWidget window;
        window.resize(200, 100);
        (new QPushButton("Another Seed", &window))->setGeometry(0, 0, 40, 30);
        (new QPushButton("Below", &window))->move(0, 90);
        auto* label = new QLabel("One sentence that needs several lines", &window);
        label->setWordWrap(true);
        label->setGeometry(0, 40, 80, 16);
        window.show();
        QCOMPARE(clippingIn(window).size(), 3);
        window.resize(200, window.screen()->size().height() + 1);
        QVERIFY(clippingIn(window).front().contains("off the screen"));
    }
};

AMOEBOSCOPE_SUITE(FitTest);
#include "fit_test.moc"
