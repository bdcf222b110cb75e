#include "core/programs/catalogue.h"
#include "core/programs/loss_outcome.h"
#include "tests/support/lossy_runs.h"
#include "tests/ui/pictures/pictures.h"
#include "tests/ui/viewer/viewer_bench.h"
#include "ui/editor/files/document_files.h"
#include "ui/narration/publishing/publication.h"
#include "ui/pictures/composing/legend.h"
#include "ui/pictures/figures/figure_export.h"
#include "ui/viewer/guide/guide.h"
#include "ui/viewer/panels/timeline.h"
#include "ui/viewer/study/amoebot_report.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QMenu>
#include <QTemporaryDir>

using namespace amoeboscope;
using testing::eventually;
using testing::ViewerBench;

class MutingTest : public QObject {
    Q_OBJECT

    static bool legendNames(const Scene& scene, const QString& words) {
        const auto entries = legendOf(scene, testing::viewportAround(*scene.structure, 30));
        return std::ranges::any_of(entries, [&](const LegendEntry& entry) { return entry.name.contains(words); });
    }

    static bool judged(const ViewerBench& bench) {
        return eventually([&] { return bench.run().lossOutcome().has_value(); });
    }

    /// Inspects the sender in its round.
    static bool goTo(ViewerBench& bench, Mute mute) {
        bench.type({"I"});
        bench.clickCell(bench.structure().cell(mute.amoebot));
        return bench.seek(mute.round);
    }

private slots:
    void noCaptionProbeOrPictureBreaks_data() {
        QTest::addColumn<int>("place");
        for (int place = 0; place < std::ssize(builtInAlgorithms()); ++place)
            QTest::newRow(std::string(builtInAlgorithms()[place]->id).c_str()) << place;
    }
    void noCaptionProbeOrPictureBreaks() {
        QFETCH(int, place);
        const Algorithm& algorithm = *builtInAlgorithms()[place];
        for (int seed = 0; seed < testing::sampleCount(std::size(testing::lossRates)); ++seed) {
            const auto recording = testing::recordedToAnyEnd(algorithm, testing::lossyInput(algorithm, seed));
            const std::shared_ptr<const Structure> structure = recording->input().structure;
            const auto source = std::make_shared<RecordedRounds>(recording);
            const auto told = narrateRun(recording, true);
            const bool valid = recording->lossOutcome()->isValid();
            QCOMPARE(told->verdict.kind == VerdictText::Kind::Valid, valid);
            QCOMPARE(told->pages.back().passage.title, QString::fromUtf8(headlineOf(*recording->lossOutcome())));

            Random random(seed);
            const int last = recording->lastRound();
            for (const int round : {1 + random.below(last), last}) {
                const Moment moment = source->at(round, {});
                const int amoebot = random.below(structure->size());
                Scene scene;
                moment.drawOn(scene);
                QVERIFY(!moment.facts.empty() && !reportOnAmoebot({scene.frame.value(), {}, scene}, amoebot).empty());
                QVERIFY(roundCaption(*scene.frame).startsWith("Round"));
                QVERIFY(scene.lossNote.contains(QString::fromUtf8(headlineOf(*recording->lossOutcome()))));

                Evidence evidence{structure, scene.regions};
                QVERIFY(!probePaths(evidence, amoebot, random.below(structure->size())).title.isEmpty());
                QVERIFY(!whyNotConvex(evidence, {}, {}).title.isEmpty());
                QVERIFY(!whyNotConvex(evidence, CopyRef{amoebot, 0}, {}).title.isEmpty());
                if (algorithm.hasDirectEngine && recording->lossOutcome()->kind != LossOutcome::Kind::Stopped) {
                    evidence.source = source;
                    evidence.outline = told->outline;
                    QVERIFY(!focusOnTunnel(evidence, {amoebot, 0}, {}).title.isEmpty());
                    for (const Cell cell : structure->cells())
                        if (const Cell next{cell.x, cell.y + 1}; structure->find(next) == Structure::none)
                            focusOnHole(evidence, next);
                }

                scene.overlays = seed % 2 == 0 ? scene.overlays : ~Overlays(Overlay::Coordinates);
                Viewport view{{260, 200}, planePoint(structure->cell(amoebot)), round == last ? 7.0 : 24.0};
                QVERIFY(!testing::vectorPicture(scene, view).isNull());
            }
        }
    }

    void aMuteForksTheRunAndUnmuteTakesItBack() {
        ViewerBench bench("smallest-ring");
        QVERIFY(bench.finish());
        const auto plain = bench.run().recording();
        const Mute mute = testing::muteEndingIn(LossOutcome::Kind::Invalid, plain);
        QVERIFY(goTo(bench, mute));
        const QImage timeline = bench.find<Timeline>("timeline").grab().toImage();
        bool flashed = false;
        connect(&bench.playback(), &Playback::momentChanged, this, [&] { flashed |= !bench.playback().moment(); });

        bench.click("muteButton");
        QVERIFY(judged(bench));
        QVERIFY(eventually([&] { return bench.scene().frame->lost(mute.amoebot).any(); }));
        QCOMPARE(bench.shownRound(), mute.round);
        QCOMPARE(bench.run().recording()->undisturbed().get(), plain.get());
        QVERIFY(!flashed);
        QVERIFY(legendNames(bench.scene(), "Muted"));
        QVERIFY(bench.textOf("inspection").contains("lost on"));
        QVERIFY(bench.textOf("explanation").contains("The paper assumes that no beep is ever lost."));
        QVERIFY(bench.textOf("losses").contains(QString("in round %1").arg(mute.round)));
        const auto faultyPixels = [&](const QImage& image) {
            int count = 0;
            for (int pixel = 0; pixel < image.width() * image.height(); ++pixel)
                count += testing::colourGap(image.pixel(pixel % image.width(), pixel / image.width()),
                                            bench.canvas().theme().fault.rgb()) < 12;
            return count;
        };
        QVERIFY(faultyPixels(bench.find<Timeline>("timeline").grab().toImage()) > faultyPixels(timeline));

        QVERIFY(bench.finish());
        QVERIFY(bench.textOf("runStatus").startsWith("The result is invalid. 1 beep was lost."));
        QVERIFY(bench.textOf("runStatus").endsWith(QString::fromStdString(bench.run().lossOutcome()->reason)));
        QVERIFY(eventually([&] { return bench.scene().paths != nullptr; }));
        QVERIFY(legendNames(bench.scene(), "differs"));
        QVERIFY(figureBytes({.panels = {{bench.scene()}}}, FigureFormat::Svg).contains("Run with losses"));

        QVERIFY(bench.seek(mute.round));
        QVERIFY(bench.find<QAbstractButton>("muteButton").text().remove('&').startsWith("Unmute"));
        bench.type({"U"});
        QVERIFY(eventually([&] { return bench.scene().frame->lost(mute.amoebot).none(); }));
        QCOMPARE(bench.shownRound(), mute.round);
        QVERIFY(bench.finish());
        QCOMPARE(testing::frameDifference(*bench.scene().frame, Player(plain).seek(plain->lastRound())), "");
        QVERIFY(bench.textOf("runStatus").contains("Verified") && bench.textOf("losses").isEmpty());
        QVERIFY(bench.scene().lossNote.isEmpty() && !bench.scene().damage);
        bench.playback().disconnect(this);
    }

    void theEndSaysWhatCameOfAMuteFromTheContextMenu() {
        ViewerBench bench("smallest-ring");
        QVERIFY(bench.finish());
        const auto plain = bench.run().recording();
        bench.type({"I"});
        for (const auto kind :
             {LossOutcome::Kind::SameResult, LossOutcome::Kind::OtherResult, LossOutcome::Kind::Stopped}) {
            const Mute mute = testing::muteEndingIn(kind, plain);
            QVERIFY(bench.seek(mute.round));
            bench.clickCell(bench.structure().cell(mute.amoebot), Qt::RightButton);
            auto& menu = bench.find<QMenu>("amoebotMenu");
            QVERIFY(menu.isVisible());
            QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(menu.actions().front()).center());
            QVERIFY(judged(bench));
            QVERIFY(bench.seek(bench.run().outline().lastRound()));
            QVERIFY(bench.textOf("runStatus").contains(QString::fromUtf8(headlineOf({kind}))));

            bench.window.viewer().guide().start();
            QVERIFY(eventually([&] { return bench.window.viewer().guide().page(); }));
            QVERIFY(bench.textOf("explanation").contains("Run with losses"));
            bench.window.viewer().guide().end();

            bench.click("takeBackLosses");
            QVERIFY(eventually([&] { return !bench.run().busy(); }));
            QCOMPARE(bench.run().outline().lastRound(), plain->lastRound());
        }
    }

    void onlyABeepOnTheLanesCanBeMuted() {
        ViewerBench bench("smallest-ring");
        QVERIFY(bench.finish());
        QVERIFY(goTo(bench, {0, 2}));
        int globalOnly = 0;
        for (int round = 1; round < 25; ++round) {
            QVERIFY(bench.seek(round));
            const Pins sent = bench.scene().frame->sent(2);
            QCOMPARE(bench.find<QAbstractButton>("muteButton").isEnabled(), (sent - globalPins).any());
            globalOnly += sent == globalPins ? 1 : 0;
        }
        QVERIFY(globalOnly > 0);
    }

    void aRateIsAskedForUntilItIsOne() {
        ViewerBench bench("smallest-ring");
        const auto answer = [&](const char* text) {
            bench.expect([text](QDialog& dialog) {
                QTest::keyClicks(dialog.findChild<QLineEdit*>(), text);
                QTest::keyClick(&dialog, Qt::Key_Return);
            });
        };
        answer("2");
        answer("0.25");
        bench.find<QAction>("loss-rate").trigger();
        QCOMPARE(bench.textOf("losses"), "rate 0.25");
        bench.type({"End"});
        QVERIFY(judged(bench));
        QCOMPARE(bench.run().recording()->input().losses, Losses{.rate = 0.25});

        // A run that is too large to record still loses them.
        bench.run().setBudget(0);
        const std::int64_t lost = bench.run().lossOutcome()->lost;
        bench.type({"F5"});
        QVERIFY(eventually([&] { return bench.run().state() == BackgroundRun::State::TooLarge; }));
        bench.click("runOffer");
        QVERIFY(judged(bench));
        QCOMPARE(bench.run().lossOutcome()->lost, lost);
    }

    void lossesAreSavedAndMutesEndWithTheirRun() {
        const QTemporaryDir folder;
        ViewerBench bench("smallest-ring");
        bench.control().setup().setAlgorithm(*findAlgorithm("leader-election"));
        bench.document().select({bench.structure().cell(0), bench.structure().cell(3)});
        const SavedLosses losses{{{2, bench.structure().cell(0)}, {9, bench.structure().cell(3)}}, 0.125};
        bench.control().setLosses(losses);
        bench.expectFileDialog(folder.filePath("lossy.amoebots"));
        bench.type({"Ctrl+Shift+S"});

        bench.control().setup().setSeed(5);
        QCOMPARE(bench.control().setup().losses(), SavedLosses{.rate = 0.125});
        bench.document().reset(testing::loadCase("pair"));
        QCOMPARE(bench.control().setup().losses(), SavedLosses());
        QVERIFY(bench.window.files().open(folder.filePath("lossy.amoebots")));
        QCOMPARE(bench.control().setup().losses(), losses);
    }

    void goesToTheNextAndPreviousBeepOrChange() {
        ViewerBench bench("smallest-ring");
        QVERIFY(bench.finish());
        QVERIFY(goTo(bench, {60, 2}));
        Player player(bench.run().recording());
        const int next = player.find({2}, 60, true).value();
        bench.type({"N"});
        QVERIFY(bench.shows(next));
        bench.type({"Shift+N"});
        QVERIFY(bench.shows(player.find({2}, next, false).value()));

        const int from = bench.shownRound();
        int field = 0;
        while (!player.find({2, field}, from, true))
            ++field;
        bench.choose("watched", field + 1);
        bench.click("nextEvent");
        QVERIFY(bench.shows(player.find({2, field}, from, true).value()));

        QString remark;
        connect(&bench.canvas(), &Canvas::remarked, this, [&](const QString& text) { remark = text; });
        QVERIFY(bench.seek(1));
        bench.click("previousEvent");
        QVERIFY(eventually([&] { return remark.endsWith("does not change before round 1."); }));
    }
};

AMOEBOSCOPE_SUITE(MutingTest);
#include "muting_test.moc"
