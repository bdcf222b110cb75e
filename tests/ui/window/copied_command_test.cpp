#include "core/formats/file_names.h"
#include "core/formats/structure_file.h"
#include "core/programs/catalogue.h"
#include "tests/support/runs.h"
#include "tests/ui/viewer/viewer_bench.h"
#include "ui/editor/files/document_files.h"
#include "ui/window/experiments/experiment_dialog.h"
#include "ui/window/export/shell_words.h"

#include <QAction>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDirIterator>
#include <QLabel>
#include <QLineEdit>
#include <QProcess>
#include <QPushButton>
#include <QSpinBox>
#include <QTemporaryDir>

using namespace amoeboscope;
using namespace amoeboscope::testing;

class CopiedCommandTest : public QObject {
    Q_OBJECT

    using Choices = std::function<void(QDialog&)>;

    static inline const QString awkward = QString::fromUtf8(R"(-it's "$HOME" `x` \n * é!)");

    std::optional<QTemporaryDir> m_folder;
    QString m_command;
    QString m_note;

    static QByteArray inShell(const QString& line, const QString& folder) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("PATH", QCoreApplication::applicationDirPath() + "/../bin:" + environment.value("PATH"));
        QProcess shell;
        shell.setProcessEnvironment(environment);
        shell.setWorkingDirectory(folder);
        shell.start("sh", {"-c", line});
        if (!shell.waitForFinished(-1) || shell.exitCode() != 0)
            qWarning() << line << shell.readAllStandardError();
        return shell.readAllStandardOutput();
    }

    /// Of the files below a folder, in the order of their names.
    static QByteArrayList contentsBelow(const QString& folder, const QString& pattern) {
        QMap<QString, QByteArray> contents;
        for (QDirIterator files(folder, {pattern}, QDir::Files, QDirIterator::Subdirectories); files.hasNext();)
            if (QFile file(files.next()); file.open(QIODevice::ReadOnly))
                contents[file.fileName()] = file.readAll();
        return contents.values();
    }

    static void pick(QDialog& dialog, const char* name, const char* choice) {
        auto* box = dialog.findChild<QComboBox*>(name);
        QTest::keyClick(box, Qt::Key_Home);
        for (int step = box->findData(QString(choice)); step > 0; --step)
            QTest::keyClick(box, Qt::Key_Down);
        QCOMPARE(box->currentData().toString(), choice);
    }

    static void enter(QDialog& dialog, const char* name, const QString& text) {
        QTest::keyClick(dialog.findChild<QWidget*>(name), Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(dialog.findChild<QWidget*>(name), text);
    }

    static void toggle(QDialog& dialog, const char* name) {
        QTest::keyClick(dialog.findChild<QCheckBox*>(name), Qt::Key_Space);
    }

    /// Copies and exports in the dialog that `open` brings up, then runs the command and compares.
    void expectTheSameFile(Driver& driver, const std::function<void()>& open, const QString& output,
                           const Choices& choose, const QString& drawingCopy = {}, const QString& pattern = "*") {
        const QTemporaryDir byDialog;
        const QTemporaryDir byCommand;
        QGuiApplication::clipboard()->clear();
        driver.expect([&](QDialog& dialog) {
            choose(dialog);
            if (!drawingCopy.isEmpty()) {
                driver.expectMessage("no file holds it", "Save a Copy…");
                driver.expectFileDialog(m_folder->filePath(drawingCopy));
            }
            clickButton(dialog, "Copy as Command");
            m_note = dialog.findChild<QLabel*>("summary")->text();
            driver.expectFileDialog(byDialog.filePath(output));
            clickButton(dialog, "Export…");
        });
        open();
        m_command = QGuiApplication::clipboard()->text();
        inShell(m_command, byCommand.path());
        const QByteArrayList exported = contentsBelow(byDialog.path(), "*");
        QVERIFY(!exported.empty());
        QVERIFY2(contentsBelow(byCommand.path(), pattern) == exported, qPrintable(m_command));
    }

    static std::function<void()> keys(Driver& driver, const char* shortcut) {
        return [&driver, shortcut] { driver.type({shortcut}); };
    }

private slots:
    void init() {
        Driver::forgetEverything();
        m_folder.emplace();
    }

    void theShellPassesEveryWordOnUnchanged() {
        QString line = "printf '<%s>'";
        QByteArray expected;
        for (const QString& word : QStringList{"", "a b", "'", "a\n", "~", "#", "{a,b}", "$(exit)", ";", awkward,
                                               nameFromBytes("caf\xe9 '%s.txt")}) {
            line += ' ' + shellQuoted(word);
            expected += '<' + QByteArray::fromStdString(nativePath(word).string()) + '>';
        }
        QCOMPARE(inShell(line, m_folder->path()), expected);
        QCOMPARE(shellCommand({"render", "/a/b.amoebots", "--view", "-1,2.5"}),
                 "amoeboscope-cli render /a/b.amoebots --view -1,2.5");
    }

    void aRoundInAViewOfAFileWithAnotherSetup() {
        const QString path = m_folder->filePath(awkward + ".amoebots");
        saveStructure(path, loadCase("smallest-ring").cells(), RunSetup{findAlgorithm("spanning-tree"), 9});
        ViewerBench bench("pair");
        QVERIFY(bench.window.files().open(path));
        bench.control().setup().setAlgorithm(*findAlgorithm("pasc"));
        bench.control().setup().setSeed(4);
        bench.control().setup().setHeading(Heading::SSE);
        bench.control().setup().setReference(bench.cells().front());
        SavedLosses losses;
        losses.rate = 1e-7;
        losses.mutes = {{1, bench.cells().front()}, {2, bench.cells().back()}};
        bench.control().setup().setLosses(losses);
        bench.canvas().zoom(1.37);
        bench.canvas().pan({31, -12});
        bench.type(Qt::Key_End);
        QVERIFY(eventually([&] { return bench.playback().atEnd(); }) && bench.seek(3));
        expectTheSameFile(bench, keys(bench, "Ctrl+E"), "out.tex", [](QDialog& dialog) {
            pick(dialog, "format", "tex");
            pick(dialog, "content", "view");
            pick(dialog, "theme", "print");
            pick(dialog, "unit", "pt");
            dialog.activateWindow();
            QVERIFY(QTest::qWaitForWindowActive(&dialog));
            QTest::keySequence(&dialog, {"Alt+W"});
            QCOMPARE(dialog.focusWidget()->objectName(), "paperWidth");
            QTest::keyClick(dialog.focusWidget(), Qt::Key_Tab);
            QCOMPARE(dialog.focusWidget()->objectName(), "unit");
            enter(dialog, "paperWidth", "229.5");
            dialog.findChild<QLineEdit*>("title")->setText(awkward);
        });
        QVERIFY2(m_command.contains("--width 229.5pt --theme print"), qPrintable(m_command));
        QCOMPARE(m_command.count("--mute"), 2);
        QVERIFY2(m_note.endsWith("-round-3.tex."), qPrintable(m_note));

        expectTheSameFile(bench, keys(bench, "Ctrl+E"), "out.svg",
                          [](QDialog& dialog) { pick(dialog, "format", "svg"); });
        QVERIFY2(m_command.contains("--width 229.5pt --theme print"), "The choices are kept.");
    }

    void aFilmOfASelectionThatNoFileHolds() {
        ViewerBench bench("smallest-ring");
        bench.control().setup().setAlgorithm(*findAlgorithm("leader-election"));
        bench.document().select({bench.cells()[0], bench.cells()[2]});
        QVERIFY(bench.finish());
        const Choices choose = [](QDialog& dialog) {
            pick(dialog, "format", "frames");
            pick(dialog, "rounds", "range");
            pick(dialog, "theme", "dark");
            enter(dialog, "from", "1");
            enter(dialog, "to", "2");
            enter(dialog, "width", "200");
            for (const char* name : {"transparent", "grid", "caption"})
                toggle(dialog, name);
        };
        expectTheSameFile(bench, keys(bench, "Ctrl+Shift+E"), "frames", choose, "copy.amoebots");
    }

    void theDrawingAloneAndItsSheet() {
        const QString path = m_folder->filePath("ring.amoebots");
        saveStructure(path, loadCase("smallest-ring").cells());
        ViewerBench bench("pair");
        QVERIFY(bench.window.files().open(path));
        expectTheSameFile(bench, keys(bench, "Ctrl+E"), "out.png",
                          [](QDialog& dialog) { enter(dialog, "width", "200"); });
        const Choices sheet = [](QDialog& dialog) { pick(dialog, "content", "phases"); };
        bench.document().select({bench.cells().front()});
        keys(bench, "Del")();
        QVERIFY(eventually([&] { return bench.structure().size() == 5; }));
        expectTheSameFile(bench, keys(bench, "Ctrl+E"), "out.png", sheet, "edited.amoebots");
        QVERIFY(m_command.contains("--engine direct"));
    }

    void mergedRegionsAndTreesThatStopEarly() {
        const QString path = m_folder->filePath("ring.amoebots");
        saveStructure(path, loadCase("smallest-ring").cells());
        ViewerBench bench("pair");
        QVERIFY(bench.window.files().open(path));
        bench.control().showMerged();
        QVERIFY(eventually([&] { return bench.scene().regions && bench.scene().regions->unmerged; }));
        for (const char* content : {"phases", "structure"}) {
            expectTheSameFile(bench, keys(bench, "Ctrl+E"), "out.svg", [&](QDialog& dialog) {
                pick(dialog, "format", "svg");
                pick(dialog, "content", content);
            });
            QVERIFY(m_command.contains("--merge"));
        }
        bench.control().setup().setAlgorithm(*findAlgorithm("region-trees"));
        bench.control().setup().setUntil(Phase::Tunnels);
        QVERIFY(bench.finish());
        expectTheSameFile(bench, keys(bench, "Ctrl+E"), "out.svg", [](QDialog&) {});
        QVERIFY(m_command.contains("--until tunnels") && !m_note.contains("lack"));
    }

    void aWebPage() {
        const QString path = m_folder->filePath("pair.amoebots");
        saveStructure(path, loadCase("pair").cells());
        ViewerBench bench("single");
        QVERIFY(bench.window.files().open(path));
        bench.control().setup().setAlgorithm(*findAlgorithm("pasc"));
        QVERIFY(bench.finish());
        const auto open = [&] { bench.window.findChild<QAction*>("publishWebPage")->trigger(); };
        expectTheSameFile(bench, open, "out.html", [](QDialog& dialog) {
            pick(dialog, "rounds", "tour");
            pick(dialog, "theme", "print");
            dialog.findChild<QLineEdit*>("title")->setText(awkward);
        });
    }

    void aPlot() {
        Driver driver(std::vector<Cell>{{0, 0}});
        driver.type({"Ctrl+Shift+X"});
        auto& experiments = *driver.window.findChild<ExperimentDialog*>();
        QVERIFY(QTest::qWaitForWindowExposed(&experiments));
        enter(experiments, "counts", "7");
        clickButton(experiments, "Run");
        QVERIFY(eventually([&] { return experiments.findChild<QPushButton*>("exportPlot")->isEnabled(); }));
        const QString name = experiments.findChild<QComboBox*>("plots")->currentData().toString() + ".svg";
        const Choices choose = [](QDialog& dialog) {
            pick(dialog, "format", "svg");
            pick(dialog, "theme", "print");
            pick(dialog, "unit", "mm");
        };
        expectTheSameFile(
            driver, [&] { clickButton(experiments, "Export Plot…"); }, name, choose, {}, name);
        QVERIFY2(m_command.endsWith("--theme print --width 85mm"), qPrintable(m_command));
    }

    void whatNoOptionCanAskForIsSaid() {
        ViewerBench bench("smallest-ring");
        QVERIFY(bench.finish());
        bench.type(Qt::Key_P);
        bench.drag({bench.cells().front(), bench.cells().back()});
        QVERIFY(eventually([&] { return bench.scene().paths != nullptr; }));
        bench.expect([&](QDialog& dialog) {
            bench.expectMessage("no file holds it", "Save a Copy…");
            bench.expectFileDialog(m_folder->filePath("copy.amoebots"));
            clickButton(dialog, "Copy as Command");
            m_note = dialog.findChild<QLabel*>("summary")->text();
            dialog.reject();
        });
        bench.type({"Ctrl+E"});
        QVERIFY2(m_note.contains("will lack") && m_note.contains("the paths"), qPrintable(m_note));
    }
};

AMOEBOSCOPE_SUITE(CopiedCommandTest);
#include "copied_command_test.moc"
