#include "core/experiments/csv.h"
#include "core/programs/catalogue.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/window/experiments/experiment_dialog.h"
#include "ui/window/experiments/plot_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTemporaryDir>

using namespace amoeboscope;
using namespace amoeboscope::testing;

class ExperimentDialogTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 60'000;

    std::unique_ptr<Driver> m_driver;
    ExperimentDialog* m_dialog = nullptr;
    QTemporaryDir m_folder;

    template <class Widget>
    Widget* child(const char* name) const {
        return m_dialog->findChild<Widget*>(name);
    }

    QString status() const { return child<QLabel>("status")->text(); }
    const Plot& plot() const { return child<PlotView>("plot")->plot(); }

    void typeSizes(const QString& text) const {
        QTest::keySequence(child<QLineEdit>("counts"), QKeySequence::SelectAll);
        QTest::keyClicks(child<QLineEdit>("counts"), text);
    }

    void tick(const char* id) const { QTest::mouseClick(child<QCheckBox>(id), Qt::LeftButton, {}, {8, 8}); }

    QByteArray savedBy(const QString& button, const QString& name) {
        m_driver->expectFileDialog(m_folder.filePath(name));
        clickButton(*m_dialog, button);
        QFile file(m_folder.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    QByteArray plotSavedAs(const QString& name) {
        m_driver->expect([&](QDialog& dialog) {
            if (!name.endsWith("png"))
                QTest::keyClick(dialog.findChild<QComboBox*>("format"), Qt::Key_Down);
            clickButton(dialog, "Export…");
        });
        return savedBy("Export Plot…", name);
    }

private slots:
    void init() {
        Driver::forgetEverything();
        m_driver = std::make_unique<Driver>();
        m_driver->type(QKeySequence("Ctrl+Shift+X"));
        m_dialog = m_driver->window.findChild<ExperimentDialog*>();
        QVERIFY(m_dialog && QTest::qWaitForWindowExposed(m_dialog));
    }

    void cleanup() { m_driver.reset(); }

    void plotsTheShareOfValidRunsAgainstTheLossRate() {
        for (int press = 0; press < 5; ++press)
            QTest::keyClick(child<QComboBox>("question"), Qt::Key_Down);
        typeSizes("8");
        QTest::keySequence(child<QLineEdit>("rates"), QKeySequence::SelectAll);
        QTest::keyClicks(child<QLineEdit>("rates"), "1e-9, 2");
        QVERIFY(status().startsWith("A loss rate must be a number from 0 to 1"));
        QTest::keyClick(child<QLineEdit>("rates"), Qt::Key_Backspace);
        clickButton(*m_dialog, "Run");
        QTRY_COMPARE_WITH_TIMEOUT(status(), "30 runs: 30 verified, 0 failed.", patience);
        QCOMPARE(plot().curves.at(0).points, (std::vector{std::pair{1e-9, 100.0}}));
    }

    void plotsAndSavesWhatItMeasured() {
        QTest::keyClick(child<QComboBox>("question"), Qt::Key_Down);
        QTest::keyClick(child<QComboBox>("question"), Qt::Key_Down);
        typeSizes("12, 48");
        QCOMPARE(status(), "These settings make 12 runs.");
        clickButton(*m_dialog, "Run");
        QTRY_COMPARE_WITH_TIMEOUT(status(), "12 runs: 12 verified, 0 failed.", patience);

        const Experiment same{{findAlgorithm("global-maxima"), findAlgorithm("global-maxima-log2")},
                              {findGenerator("ring")},
                              {12, 48},
                              3};
        std::vector<Trial> trials;
        runExperiment(same, {}, [&](const Trial& trial) { trials.push_back(trial); });
        QCOMPARE(plot().title, "Rounds by algorithm (ring)");
        const Curve& earlier = plot().curves.back();
        QCOMPARE(earlier.name, "Global maxima in O(log² n)");
        QCOMPARE(earlier.points[1].second, (trials[7].rounds + trials[9].rounds + trials[11].rounds) / 3.0);
        QCOMPARE(savedBy("Save CSV…", "runs.csv").toStdString(), csvOf(same, trials));

        const QImage shown = child<PlotView>("plot")->grab().toImage();
        QTest::keyClick(child<QComboBox>("plots"), Qt::Key_Down);
        QVERIFY(child<PlotView>("plot")->accessibleDescription().contains("by phase"));
        QVERIFY(child<PlotView>("plot")->grab().toImage() != shown);
        QCOMPARE(QImage::fromData(plotSavedAs("plot.png")).width(), 1600);
        QVERIFY(plotSavedAs("plot.svg").contains(">All phases</text>"));
        QVERIFY(plotSavedAs("plot.pdf").startsWith("%PDF"));
        QVERIFY(plotSavedAs("plot.tex").contains("{All phases};"));
    }

    void saysWhyItCannotRun() {
        const auto* run = child<QPushButton>("primary");
        typeSizes("10, <b>");
        QVERIFY(status().contains("\"<b>\"") && !run->isEnabled());
        typeSizes("10");
        QVERIFY(run->isEnabled());
        tick("decomposition");
        QCOMPARE(status(), "Choose at least one algorithm.");
        QCOMPARE(child<QComboBox>("question")->currentText(), "My own settings");
        QVERIFY(!run->isEnabled());
        tick("root-and-prune");
        clickButton(*m_dialog, "Run");
        QTRY_VERIFY_WITH_TIMEOUT(status().contains("6 refused") && status().contains("without holes"), patience);
        QVERIFY(!child<QPushButton>("exportPlot")->isEnabled());
    }

    void cancellingKeepsTheRunsThatAreDone() {
        typeSizes("12, 1000000");
        clickButton(*m_dialog, "Run");
        QTRY_COMPARE_WITH_TIMEOUT(status(), "6 of 12 runs are done.", patience);
        clickButton(*m_dialog, "Cancel");
        QCOMPARE(status(), "Cancelled after 6 runs: 6 verified, 0 failed.");
        QCOMPARE(savedBy("Save CSV…", "some.csv").count('\n'), 7);

        clickButton(*m_dialog, "Run");
        QTest::keyClick(m_dialog, Qt::Key_Escape);
        QVERIFY(!m_dialog->isVisible() && status().startsWith("Cancelled"));
        m_driver->type(QKeySequence("Ctrl+Shift+X"));
        QVERIFY(m_dialog->isVisible());
        // The window goes while this is under way.
        clickButton(*m_dialog, "Run");
    }
};

AMOEBOSCOPE_SUITE(ExperimentDialogTest);
#include "experiment_dialog_test.moc"
