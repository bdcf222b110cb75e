#include "core/merging/merging.h"
#include "tests/ui/viewer/viewer_bench.h"
#include "ui/editor/files/document_files.h"
#include "ui/pictures/composing/composition.h"
#include "ui/viewer/guide/guide.h"

#include <QAction>
#include <QComboBox>
#include <QDialog>
#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProgressBar>
#include <QPushButton>
#include <QTemporaryDir>

using namespace amoeboscope;
using testing::eventually;
using testing::ViewerBench;

class MergeSwitchTest : public QObject {
    Q_OBJECT

    static bool showsMerged(const ViewerBench& bench) {
        return bench.scene().regions && bench.scene().regions->unmerged;
    }

    static Cuts raysDrawnAs(GlyphKind kind, const ViewerBench& bench) {
        const Viewport viewport = bench.canvas().viewport();
        const Composition composition = Composer().compose(bench.scene(), viewport);
        Cuts rays(bench.structure().size());
        for (const auto& [glyph, places] : composition.stamps())
            for (const QPointF place : glyph.kind == kind ? places : std::vector<QPointF>())
                rays[bench.structure().find(viewport.cellAt(place))] |= Rays::fromBits(glyph.bits);
        return rays;
    }

    static QByteArray saved(ViewerBench& bench, const char* command, const QString& name) {
        const QTemporaryDir folder;
        QFile file(folder.filePath(name));
        bench.expectFileDialog(file.fileName());
        bench.find<QAction>(command).trigger();
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

private slots:
    void anInspectedAmoebotHasNoRoundToMuteInTheMergedRegions() {
        ViewerBench bench("smallest-ring");
        bench.type({"I"});
        bench.clickCell(bench.structure().cell(0));
        bench.type({"End, Shift+M"});
        QVERIFY(eventually([&] { return showsMerged(bench); }));
        QVERIFY(!bench.find<QAction>("mute").isEnabled());
        QVERIFY(bench.textOf("inspected").contains("knows nothing of merging"));

        QVERIFY(bench.window.files().open(AMOEBOSCOPE_SOURCE_DIR "/tests/cases/inputs/merged-ring.amoebots"));
        bench.clickCell(bench.structure().cell(1));
        QVERIFY(eventually([&] { return showsMerged(bench); }));
        QVERIFY(bench.study().inspected() && !bench.find<QAction>("mute").isEnabled());
    }

    void theButtonMergesTheResultAndTakesItBack() {
        ViewerBench bench("thick-ring");
        QVERIFY(bench.finish());
        const auto cut = bench.scene().regions;
        bench.click("runOffer");
        QVERIFY(eventually([&] { return showsMerged(bench); }));
        const Regions merged = mergeRegions(bench.structure(), cut->regions, 1);
        QCOMPARE(bench.scene().regions->regions.amoebots, merged.amoebots);
        QVERIFY(bench.find<QAction>("merge").isChecked());
        QVERIFY(bench.textOf("runStatus").contains(QString("merged centrally into %1").arg(merged.count())));
        QVERIFY(bench.textOf("caption").contains("not the amoebots"));
        QVERIFY(bench.textOf("explanation").contains("Which cuts were needed?"));

        const Cuts needed = raysDrawnAs(GlyphKind::Cut, bench);
        const Cuts faint = raysDrawnAs(GlyphKind::NeedlessCut, bench);
        QVERIFY(needed == cutsBetween(merged, cut->cuts) && needed != cut->cuts);
        for (int amoebot = 0; amoebot < bench.structure().size(); ++amoebot)
            QVERIFY(faint[amoebot] == cut->cuts[amoebot] - needed[amoebot]);

        bench.type({"Left"});
        QVERIFY(bench.shows(bench.run().outline().lastRound() - 1));
        QVERIFY(!showsMerged(bench));
        bench.type({"End"});
        QVERIFY(eventually([&] { return showsMerged(bench); }));
        bench.click("runOffer");
        QCOMPARE(bench.scene().regions, cut);
        QVERIFY(bench.scene().frame && !bench.find<QAction>("merge").isChecked());
    }

    void cancelTurnsItOff() {
        ViewerBench bench("thick-ring");
        QVERIFY(bench.finish());
        // The result cannot arrive before the event loop runs again.
        bench.click("runOffer");
        QVERIFY(bench.find<QProgressBar>("runProgress").isVisible());
        QCOMPARE(bench.find<QPushButton>("runOffer").text(), "Cancel");
        QVERIFY(!bench.window.viewer().resultWriter());
        bench.click("runOffer");
        QVERIFY(!bench.control().merging().busy() && !bench.find<QAction>("merge").isChecked());
        QVERIFY(!bench.find<QProgressBar>("runProgress").isVisible() && !showsMerged(bench));
    }

    void itFollowsTheRunAndOnlyTheDecomposition() {
        ViewerBench bench("smallest-ring");
        bench.type({"Shift+M"});
        QVERIFY(eventually([&] { return showsMerged(bench); }));
        QCOMPARE(bench.scene().regions->regions.count(), 3);
        bench.type({"B"});
        bench.clickCell(bench.structure().cell(0), Qt::RightButton);
        QVERIFY(!showsMerged(bench));
        bench.type({"End"});
        QVERIFY(eventually([&] { return showsMerged(bench); }));
        QCOMPARE(bench.scene().regions->regions.count(), 1);

        bench.window.viewer().guide().start();
        QVERIFY(!showsMerged(bench) && bench.window.viewer().guide().isOn());
        bench.type({"Shift+M"});
        QVERIFY(!bench.window.viewer().guide().isOn());
        bench.choose("algorithm", 1);
        QVERIFY(!bench.find<QAction>("merge").isEnabled() && !bench.find<QAction>("merge").isChecked());
    }

    void aSavedDrawingReopensMerged() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("ring.amoebots");
        {
            ViewerBench author("smallest-ring");
            author.type({"Shift+M"});
            QVERIFY(eventually([&] { return showsMerged(author); }));
            author.expectFileDialog(path);
            author.type({"Ctrl+S"});
        }
        ViewerBench colleague("pair");
        colleague.expectFileDialog(path);
        colleague.type({"Ctrl+O"});
        QVERIFY(eventually([&] { return showsMerged(colleague); }));
        QCOMPARE(colleague.scene().regions->regions.count(), 3);
    }

    void exportsCarryIt() {
        ViewerBench bench("smallest-ring");
        for (const bool recorded : {true, false}) {
            if (!recorded)
                bench.control().playUnrecorded();
            bench.control().showMerged();
            QVERIFY(eventually([&] { return showsMerged(bench); }));
            const QJsonObject result = QJsonDocument::fromJson(saved(bench, "exportResult", "result.json")).object();
            QCOMPARE(result["merged"], true);
            QCOMPARE(result["regions"].toArray().size(), 3);
            QCOMPARE(result.contains("rounds"), recorded);
        }
        for (const auto& [content, words] :
             {std::pair{Qt::Key_Home, "by a central computation"}, {Qt::Key_End, "Merged centrally: 3"}}) {
            bench.expect([key = content](QDialog& dialog) {
                dialog.findChild<QComboBox*>("format")->setCurrentIndex(1);
                QTest::keyClick(dialog.findChild<QComboBox*>("content"), key);
                auto* confirm = dialog.findChild<QPushButton*>("export");
                QVERIFY(eventually([confirm] { return confirm->isEnabled(); }));
                QTest::mouseClick(confirm, Qt::LeftButton);
            });
            QVERIFY2(saved(bench, "exportFigure", "figure.svg").contains(words), words);
        }
    }
};

AMOEBOSCOPE_SUITE(MergeSwitchTest);
#include "merge_switch_test.moc"
