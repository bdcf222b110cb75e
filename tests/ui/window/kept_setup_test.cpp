#include "core/formats/structure_file.h"
#include "core/programs/catalogue.h"
#include "tests/ui/viewer/viewer_bench.h"
#include "ui/drawing/canvas/notices.h"
#include "ui/editor/files/document_files.h"

#include <QDir>
#include <QLineEdit>
#include <QTemporaryDir>

using namespace amoeboscope;
using namespace amoeboscope::testing;

class KeptSetupTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    static const Algorithm& pasc() { return **std::ranges::find(builtInAlgorithms(), "pasc", &Algorithm::id); }

    static void chooseARun(ViewerBench& bench) {
        bench.choose("algorithm",
                     static_cast<int>(std::ranges::find(builtInAlgorithms(), &pasc()) - builtInAlgorithms().begin()));
        bench.choose("heading", static_cast<int>(Heading::SSE));
        bench.control().setup().setSeed(77);
        bench.control().setup().setReference(bench.cells().back());
        bench.canvas().zoom(1.7);
        bench.canvas().pan({31, -12});
        bench.type({"End"});
        QVERIFY(bench.seek(3));
    }

    static void expectThatRun(ViewerBench& bench, const Viewport& view) {
        QVERIFY(bench.shows(3));
        const Recording& recording = *bench.run().recording();
        QCOMPARE(&recording.algorithm(), &pasc());
        QCOMPARE(recording.input().seed, 77U);
        QCOMPARE(recording.input().parameters.heading, Heading::SSE);
        QCOMPARE(recording.input().reference, bench.structure().size() - 1);
        QCOMPARE(bench.find<QLineEdit>("seed").text(), "77");
        QVERIFY(QLineF(bench.canvas().viewport().centre, view.centre).length() < 0.001);
        QVERIFY(std::abs(bench.canvas().viewport().spacing / view.spacing - 1) < 0.05);
    }

private slots:
    void init() { Driver::forgetEverything(); }

    void aFileReopensAsItWasAndSavesAgainWithoutAQuestion() {
        const QString path = m_folder.filePath("lesson.amoebots");
        Viewport view;
        {
            ViewerBench author("thick-ring");
            chooseARun(author);
            view = author.canvas().viewport();
            author.expectFileDialog(path);
            author.type({"Ctrl+S"});
        }
        ViewerBench colleague("pair");
        colleague.expectFileDialog(path);
        colleague.type({"Ctrl+O"});
        expectThatRun(colleague, view);
        QVERIFY(!colleague.window.isWindowModified());

        colleague.type({"Shift+F5"});
        colleague.canvas().fit();
        colleague.type({"Ctrl+S"});
        const RunSetup again = loadStructure(path).setup.value();
        QVERIFY(!again.round && !again.view && again.seed == 77);
    }

    void aDamagedSetupGivesANoticeAndTheRest() {
        QFile file(m_folder.filePath("damaged.amoebots"));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write("# amoeboscope-setup algorithm: leader-election\n# amoeboscope-setup seed: x7\n"
                   "# amoeboscope-setup selection: 1,0\n# amoeboscope-setup round: 9999\n0 0\n1 0\n");
        file.close();
        ViewerBench bench("line");
        bench.control().setup().setSeed(5);
        QVERIFY(bench.window.files().open(file.fileName()));
        QVERIFY(bench.window.notices().text("opened").contains("line 2 of the saved setup"));
        QVERIFY(eventually([&] { return bench.playback().atEnd(); }));
        QCOMPARE(bench.run().recording()->input().selection, std::vector{1});
        QCOMPARE(bench.run().recording()->input().seed, 1U);
    }

    void recoveryKeepsWhatChangedAfterTheLastEdit() {
        const auto copiedRound = []() -> std::optional<int> {
            const QFileInfoList copies = QDir(Recovery::folder()).entryInfoList({"*.amoebots"});
            return copies.empty() ? std::nullopt
                                  : std::optional(loadStructure(copies[0].filePath()).setup.value().round.value_or(0));
        };
        Viewport view;
        {
            ViewerBench crashing("thick-ring");
            crashing.document().undoStack().resetClean();
            QVERIFY(eventually([&] { return copiedRound() == 0; }));
            chooseARun(crashing);
            view = crashing.canvas().viewport();
            QVERIFY(eventually([&] { return copiedRound() == 3; }));
        }
        ViewerBench bench("pair");
        QVERIFY(bench.window.files().restore(Recovery::claimOrphans().constFirst()));
        expectThatRun(bench, view);
    }
};

AMOEBOSCOPE_SUITE(KeptSetupTest);
#include "kept_setup_test.moc"
