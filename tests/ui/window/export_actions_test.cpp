#include "core/programs/catalogue.h"
#include "tests/support/suite.h"
#include "tests/ui/pictures/pictures.h"
#include "ui/window/export/export_dialog.h"
#include "ui/window/export/export_prompts.h"
#include "ui/window/export/publish_dialog.h"

#include <QAction>
#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QProgressBar>
#include <QPushButton>
#include <QSettings>
#include <QSignalSpy>
#include <QSpinBox>
#include <QTemporaryDir>
#include <QThread>
#include <QTimer>

using namespace amoeboscope;

namespace {

/// Acts once, when a modal dialog of that type comes up. If the dialog is then still open, as after a failed check,
/// it is closed.
template <class Dialog>
void answerDialog(QObject* owner, std::function<void(Dialog&)> act) {
    auto* timer = new QTimer(owner);
    QObject::connect(timer, &QTimer::timeout, owner, [timer, act = std::move(act)] {
        if (auto* dialog = qobject_cast<Dialog*>(QApplication::activeModalWidget())) {
            timer->stop();
            act(*dialog);
            if (dialog->isVisible())
                dialog->reject();
        }
    });
    timer->start(5);
}

void typeInto(QWidget* field, const QString& text) {
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(field, text);
}

} // namespace

class ExportActionsTest : public QObject {
    Q_OBJECT

    struct Bench {
        explicit Bench(ExportSource shown) : source(std::move(shown)) {}

        void trigger(const char* name) const { actions->findChild<QAction*>(name)->trigger(); }
        void saveAs(const QString& name) {
            answerDialog<QFileDialog>(&window, [path = directory.filePath(name)](QFileDialog& dialog) {
                auto* field = dialog.findChild<QLineEdit*>("fileNameEdit");
                field->setText(path);
                QTest::keyClick(field, Qt::Key_Return);
            });
        }

        ExportSource source;
        QTemporaryDir directory;
        QWidget window;
        ExportActions* actions = new ExportActions(&window, [this] { return source; });
    };

    ExportSource m_source;

private slots:
    void initTestCase() {
        const auto recording = std::make_shared<Recording>(*builtInAlgorithms().front(),
                                                           testing::inputFor(testing::loadCase("thick-ring")));
        m_source.result = std::make_shared<RunResult>(recording->record());
        m_source.recording = recording;
        m_source.scene = RoundScenes(recording).at(1);
        m_source.viewport = {{400, 300}, planePoint(m_source.scene.structure->cell(0)), 30};
    }

    void init() { QSettings().clear(); }

    void screenshotAndClipboardHoldTheViewWithoutThePointer() {
        Bench bench(m_source);
        const Frame& frame = *m_source.scene.frame;
        bench.source.scene.litCircuit =
            std::make_shared<Circuit>(traceCircuit(frame, 0, frame.partitionSets(0)[0].first()));
        const QImage expected = SceneRenderer().render(m_source.scene, m_source.viewport, m_source.theme);
        const QSignalSpy done(bench.actions, &ExportActions::done);
        bench.trigger("copyPicture");
        QCOMPARE(QApplication::clipboard()->image(), expected);
        bench.saveAs("shot");
        bench.trigger("saveScreenshot");
        QCOMPARE(QImage(bench.directory.filePath("shot.png")), expected);
        QCOMPARE(done.back()[0], "Saved shot.png");
    }

    void theDialogShowsTheSizeRefusesAndWritesTheChosenFormat() {
        Bench bench(m_source);
        answerDialog<ExportDialog>(&bench.window, [&](ExportDialog& dialog) {
            auto* summary = dialog.findChild<QLabel*>("summary");
            auto* confirm = dialog.findChild<QPushButton*>("export");
            typeInto(dialog.findChild<QSpinBox*>("width"), "50000");
            QTRY_VERIFY(summary->text().startsWith("50,000 × "));
            QVERIFY(!confirm->isEnabled());
            typeInto(dialog.findChild<QSpinBox*>("width"), "900");
            QVERIFY(dialog.findChild<QWidget*>("caption")->isEnabled());
            QTest::keyClick(dialog.findChild<QComboBox*>("content"), Qt::Key_End);
            QVERIFY(!dialog.findChild<QWidget*>("caption")->isEnabled());
            QTRY_VERIFY(summary->text().startsWith("900 × "));
            QVERIFY(!dialog.findChild<QLabel*>("preview")->pixmap().isNull());
            QTest::keyClick(dialog.findChild<QComboBox*>("format"), Qt::Key_Down);
            bench.saveAs("sheet.png");
            QTest::mouseClick(confirm, Qt::LeftButton);
        });
        bench.trigger("exportFigure");
        QFile file(bench.directory.filePath("sheet.png.svg"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QByteArray svg = file.readAll();
        QVERIFY(svg.contains(R"(width="900")") && svg.contains("Convex regions"));
    }

    void theDialogFilmsARange() {
        Bench bench(m_source);
        answerDialog<ExportDialog>(&bench.window, [&](ExportDialog& dialog) {
            QTest::keyClick(dialog.findChild<QComboBox*>("format"), Qt::Key_Home);
            QTest::keyClick(dialog.findChild<QComboBox*>("rounds"), Qt::Key_Down);
            typeInto(dialog.findChild<QSpinBox*>("width"), "200");
            typeInto(dialog.findChild<QSpinBox*>("to"), "3");
            const auto* summary = dialog.findChild<QLabel*>("summary");
            QTRY_VERIFY2(summary->text().contains("3 frames"), qPrintable(summary->text()));
            bench.saveAs("rounds");
            QTest::mouseClick(dialog.findChild<QPushButton*>("export"), Qt::LeftButton);
        });
        bench.trigger("exportFilm");
        QCOMPARE(QDir(bench.directory.filePath("rounds")).entryList(QDir::Files).size(), 3);
    }

    void aTypedFilmEndingIsWrittenOrRefused() {
        Bench bench(m_source);
        QString refusal;
        answerDialog<ExportDialog>(&bench.window, [&](ExportDialog& dialog) {
            QTest::keyClick(dialog.findChild<QComboBox*>("format"), Qt::Key_Home);
            QTest::keyClick(dialog.findChild<QComboBox*>("rounds"), Qt::Key_Down);
            typeInto(dialog.findChild<QSpinBox*>("width"), "200");
            typeInto(dialog.findChild<QSpinBox*>("to"), "3");
            answerDialog<QMessageBox>(&bench.window, [&](QMessageBox& box) { refusal = box.text(); });
            for (const char* name : {"film.mov", "film.webm"}) {
                QTRY_VERIFY(dialog.findChild<QPushButton*>("export")->isEnabled());
                bench.saveAs(name);
                QTest::mouseClick(dialog.findChild<QPushButton*>("export"), Qt::LeftButton);
            }
        });
        bench.trigger("exportFilm");
        QVERIFY2(refusal.contains("cannot be written as .mov"), qPrintable(refusal));
        QCOMPARE(QDir(bench.directory.path()).entryList(QDir::AllEntries | QDir::NoDotAndDotDot),
                 QStringList{"film.webm"});
        QFile film(bench.directory.filePath("film.webm"));
        QVERIFY(film.open(QIODevice::ReadOnly) && film.read(64).contains("webm"));
    }

    void eachDialogKeepsItsOwnChoicesOnceTheyWereExported() {
        const auto choicesIn = [](const char* command, const ExportSource& source) {
            QStringList choices;
            Bench bench(source);
            answerDialog<ExportDialog>(&bench.window, [&](ExportDialog& dialog) {
                for (const char* name : {"format", "content", "rounds", "theme"})
                    if (const auto* box = dialog.findChild<QComboBox*>(name))
                        choices << box->currentData().toString();
                for (const char* name : {"width", "rate"})
                    if (const auto* box = dialog.findChild<QSpinBox*>(name))
                        choices << box->cleanText();
                for (const char* name : {"legend", "caption", "grid"})
                    if (dialog.findChild<QCheckBox*>(name)->isChecked())
                        choices << name;
                // Cancelled, so not kept.
                typeInto(dialog.findChild<QSpinBox*>("width"), "77");
            });
            bench.trigger(command);
            return choices.join(' ');
        };
        const auto exportAfter = [&](const char* command, const std::function<void(ExportDialog&)>& choose) {
            Bench bench(m_source);
            answerDialog<ExportDialog>(&bench.window, [&](ExportDialog& dialog) {
                choose(dialog);
                QTRY_VERIFY(dialog.findChild<QPushButton*>("export")->isEnabled());
                bench.saveAs("out");
                QTest::mouseClick(dialog.findChild<QPushButton*>("export"), Qt::LeftButton);
            });
            bench.trigger(command);
        };
        QCOMPARE(choicesIn("exportFigure", m_source), "png structure light 1600 legend caption");
        exportAfter("exportFigure", [](ExportDialog& dialog) {
            QTest::keyClick(dialog.findChild<QComboBox*>("format"), Qt::Key_Down);
            QTest::keyClick(dialog.findChild<QComboBox*>("content"), Qt::Key_End);
            typeInto(dialog.findChild<QSpinBox*>("width"), "900");
            for (const char* name : {"legend", "grid"})
                QTest::keyClick(dialog.findChild<QCheckBox*>(name), Qt::Key_Space);
        });
        QCOMPARE(choicesIn("exportFilm", m_source), "mp4 structure tour light 1280 12 legend caption");
        exportAfter("exportFilm", [](ExportDialog& dialog) {
            QTest::keyClick(dialog.findChild<QComboBox*>("format"), Qt::Key_Up);
            QTest::keyClick(dialog.findChild<QComboBox*>("rounds"), Qt::Key_Down);
            typeInto(dialog.findChild<QSpinBox*>("to"), "2");
            typeInto(dialog.findChild<QSpinBox*>("rate"), "12");
            typeInto(dialog.findChild<QSpinBox*>("width"), "200");
        });
        QCOMPARE(choicesIn("exportFilm", m_source), "gif structure range light 200 12 legend caption");

        // The colours were never chosen, so they still follow the window.
        ExportSource dark = m_source;
        dark.theme = Theme::dark();
        QCOMPARE(choicesIn("exportFigure", dark), "svg phases dark 900 caption grid");

        for (const char* name : {"format", "width", "legend"})
            QSettings().setValue(QString("export/figure/") + name, "nonsense");
        QCOMPARE(choicesIn("exportFigure", m_source), "png phases light 1600 legend caption grid");
    }

    void aStepOfOneRoundProposesTheWholeRun() {
        const std::vector<StepSpan> steps = m_source.recording->steps();
        const auto brief = std::ranges::find_if(steps, [](const StepSpan& step) { return step.first == step.last; });
        QVERIFY(brief != steps.end());
        Bench bench(m_source);
        bench.source.scene = RoundScenes(m_source.recording).at(brief->first);
        int frames = 0;
        answerDialog<ExportDialog>(&bench.window, [&](ExportDialog& dialog) {
            frames = dialog.findChild<QSpinBox*>("to")->value() - dialog.findChild<QSpinBox*>("from")->value() + 1;
        });
        bench.trigger("exportFilm");
        QCOMPARE(frames, m_source.recording->lastRound() + 1);
    }

    void aRunThatWasNotRecordedHasAPhaseSheetButNoAnimation() {
        Bench bench(m_source);
        bench.source.recording = nullptr;
        bench.source.writeResult = [](QIODevice&) {};
        QString text;
        answerDialog<QMessageBox>(&bench.window, [&](QMessageBox& box) { text = box.text(); });
        bench.trigger("exportFilm");
        QVERIFY(text.contains("too large to record"));

        answerDialog<ExportDialog>(&bench.window, [&](ExportDialog& dialog) {
            QTest::keyClick(dialog.findChild<QComboBox*>("content"), Qt::Key_End);
            QTest::keyClick(dialog.findChild<QComboBox*>("format"), Qt::Key_Home);
            QTest::keyClick(dialog.findChild<QComboBox*>("format"), Qt::Key_Down);
            QTRY_VERIFY(dialog.findChild<QPushButton*>("export")->isEnabled());
            bench.saveAs("sheet");
            QTest::mouseClick(dialog.findChild<QPushButton*>("export"), Qt::LeftButton);
        });
        bench.trigger("exportFigure");
        QFile file(bench.directory.filePath("sheet.svg"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        QVERIFY(file.readAll().contains("Convex regions"));
    }

    void aFinishedRunIsPublishedAsAPageAndAsSlides() {
        const auto recording =
            std::make_shared<Recording>(*findAlgorithm("pasc"), testing::inputFor(testing::loadCase("pair")));
        Bench bench({.scene = {}, .viewport = {}, .recording = recording});
        QString text;
        answerDialog<QMessageBox>(&bench.window, [&](QMessageBox& box) { text = box.text(); });
        bench.trigger("publishWebPage");
        QVERIFY(text.contains("not reached its result"));

        bench.source.result = std::make_shared<RunResult>(recording->record());
        bench.source.scene = RoundScenes(recording).at(1);
        for (const auto& [command, name, start] :
             {std::tuple{"publishWebPage", "run.html", "<!DOCTYPE html>"}, {"publishSlides", "talk.pdf", "%PDF"}}) {
            answerDialog<ExportDialog>(&bench.window, [&bench, name = name](ExportDialog& dialog) {
                typeInto(dialog.findChild<QLineEdit*>("title"), "A & B");
                QTRY_VERIFY(!dialog.findChild<QLabel*>("preview")->pixmap().isNull());
                bench.saveAs(name);
                QTest::mouseClick(dialog.findChild<QPushButton*>("export"), Qt::LeftButton);
            });
            bench.trigger(command);
            QFile file(bench.directory.filePath(name));
            QVERIFY(file.open(QIODevice::ReadOnly) && file.peek(20).startsWith(start));
            QVERIFY(file.fileName().endsWith("pdf") || file.readAll().contains("<h1>A &amp; B</h1>"));
        }
    }

    void aLargePageShowsItsSizesAndProposesTheToursRounds() {
        const std::shared_ptr<const NarratedRun> run = narrateRun(testing::recordedCase("pair"), true);
        for (const auto& [all, proposed] :
             {std::pair{2'000'000, "All: about 2.0 MB"}, {30'000'000, "The tour's: about 1.0 MB"}}) {
            const PublishDialog dialog(nullptr, m_source, run, WebPageSizes{all, 1'000'000});
            QCOMPARE(dialog.findChild<QComboBox*>("rounds")->currentText(), proposed);
        }
    }

    void saysWhyThereIsNothingToExport() {
        for (const char* name : {"exportFigure", "exportFilm", "exportResult", "publishWebPage", "publishSlides"}) {
            Bench bench({});
            QString text;
            answerDialog<QMessageBox>(&bench.window, [&](QMessageBox& box) { text = box.text(); });
            bench.trigger(name);
            QVERIFY2(text.contains("first"), name);
        }
    }

    void longWorkCanBeCancelled() {
        QWidget window;
        answerDialog<QDialog>(&window, [](QDialog& dialog) {
            QTRY_COMPARE(dialog.findChild<QProgressBar*>()->value(), 50);
            QTest::mouseClick(dialog.findChild<QPushButton*>(), Qt::LeftButton);
        });
        QVERIFY(!runWithProgress(&window, "Waiting", [](const Job& job) {
            for (int step = 0; step < 4000; ++step) {
                job.checkpoint(0.5);
                QThread::msleep(5);
            }
        }));
    }
};

AMOEBOSCOPE_SUITE(ExportActionsTest);
#include "export_actions_test.moc"
