#include "tests/ui/viewer/viewer_bench.h"
#include "ui/viewer/guide/guide.h"
#include "ui/viewer/introduction/introduction_dialog.h"
#include "ui/widgets/parts/glossary_label.h"

#include <QLabel>
#include <QPushButton>
#include <QToolTip>

using namespace amoeboscope;
using testing::clickButton;
using testing::eventually;
using testing::ViewerBench;

class TeachingTest : public QObject {
    Q_OBJECT

    static Guide& guideOf(ViewerBench& bench) { return bench.window.viewer().guide(); }
    static bool arrives(ViewerBench& bench, int page) {
        return eventually([&] { return guideOf(bench).index() == page && guideOf(bench).isOnPage(); });
    }

    static IntroductionDialog& introductionOf(ViewerBench& bench) {
        clickButton(bench.window, "Introduction");
        auto& dialog = *bench.window.findChild<IntroductionDialog*>();
        static_cast<void>(QTest::qWaitForWindowExposed(&dialog));
        return dialog;
    }
    static void turn(IntroductionDialog& dialog, int pages) {
        for (int page = 0; page < pages; ++page)
            clickButton(dialog, "Next");
    }
    static QString resultIn(const IntroductionDialog& dialog) {
        return dialog.findChild<QLabel*>("lessonResult")->text();
    }
    static QPoint pixelOf(const Canvas& canvas, Cell cell) { return canvas.viewport().toPixel(cell).toPoint(); }

private slots:
    void init() { testing::Driver::forgetEverything(); }

    void theTourGoesForthAndBackToItsEnd() {
        ViewerBench bench("rule-u-turn");
        const CellSet before = bench.cells();
        Guide& guide = guideOf(bench);
        clickButton(bench.window, "Guided Tour");
        QVERIFY(arrives(bench, 0));
        for (int page = 1; page < std::ssize(guide.pages()); ++page) {
            page % 2 == 0 ? clickButton(bench.window, "Next") : bench.type(Qt::Key_PageDown);
            QVERIFY(arrives(bench, page));
            QVERIFY(bench.textOf("explanation").contains(guide.page()->passage.paragraphs.front().text));
            QCOMPARE(bench.scene().focus, guide.page()->focus);
            QCOMPARE(bench.playback().position(), guide.page()->round);
        }
        QVERIFY(eventually([&] { return bench.textOf("explanation").contains("How it scales"); }));
        const int last = guide.index();
        clickButton(bench.window, "Back");
        QVERIFY(arrives(bench, last - 1));
        clickButton(bench.window, "Next");
        clickButton(bench.window, "Finish");
        QVERIFY(!guide.isOn() && !bench.scene().focus && bench.scene().callouts.empty());
        QVERIFY(bench.cells() == before);
    }

    void theCameraGoesToTheHoleAndReturns() {
        ViewerBench bench("three-holes");
        bench.type(Qt::Key_F2);
        QVERIFY(arrives(bench, 0));
        const auto restingSpacing = [&] {
            return eventually([&] { return !guideOf(bench).isMoving(); }) ? bench.canvas().viewport().spacing : 0;
        };
        const double whole = restingSpacing();
        QVERIFY(whole > 0);
        bench.type(Qt::Key_PageDown);
        bench.type(Qt::Key_PageDown);
        QVERIFY(arrives(bench, 2));
        QVERIFY(restingSpacing() > 1.3 * whole);
        bench.type(Qt::Key_PageUp);
        bench.type(Qt::Key_PageUp);
        QCOMPARE(restingSpacing(), whole);
    }

    void thePagesFollowTheReaderAndAnEditEndsTheTour() {
        ViewerBench bench("rule-middle");
        bench.type(Qt::Key_F2);
        QVERIFY(arrives(bench, 0));
        for (const StepSpan& span : bench.run().recording()->steps()) {
            QVERIFY(bench.seek(span.first));
            QVERIFY(eventually([&] { return guideOf(bench).page()->step == span.step; }));
        }
        bench.type(QKeySequence::SelectAll);
        bench.type(QKeySequence::Delete);
        QVERIFY(eventually([&] { return !guideOf(bench).isOn(); }));
    }

    void aDrawingThatCannotRunStartsNoTour() {
        ViewerBench bench(testing::pictured("o o     o"));
        bench.type(Qt::Key_F2);
        QVERIFY(eventually([&] { return bench.run().state() == BackgroundRun::State::Refused; }));
        QVERIFY(!guideOf(bench).isOn() && !bench.run().recording());
    }

    void pointingAtATermDefinesItAndLightsAnInstance() {
        ViewerBench bench("three-holes");
        auto& label = bench.find<GlossaryLabel>("explanation");
        QWindow* const window = bench.window.windowHandle();
        for (int step = 0; step < 4000 && !bench.scene().focus; ++step)
            QTest::mouseMove(window, label.mapTo(&bench.window, QPoint(step % 30 * 10, step / 30 * 5)));
        QCOMPARE(bench.scene().callouts.size(), 1U);
        const Term* const term = termOfLink("term:" + bench.scene().callouts.front().text);
        QVERIFY(term != nullptr && QToolTip::text().contains(term->meaning.toHtmlEscaped()));
        bench.hoverAt(bench.canvas().rect().center());
        QVERIFY(eventually([&] { return !bench.scene().focus; }));
    }

    void theIntroductionBlocksNothingAndLeadsToTheTour() {
        ViewerBench bench("smallest-ring");
        const CellSet before = bench.cells();
        IntroductionDialog& dialog = introductionOf(bench);
        QVERIFY(!dialog.isModal());
        const Canvas& canvas = *dialog.findChild<Canvas*>();
        for (int page = 0; page < 8; ++page) {
            turn(dialog, page > 0 ? 1 : 0);
            const QImage picture = dialog.grab().toImage();
            QTest::mouseClick(dialog.findChild<QPushButton*>("lessonButton"), Qt::LeftButton);
            QVERIFY2(dialog.grab().toImage() != picture && !resultIn(dialog).isEmpty(),
                     qPrintable(QString::number(page)));
            for (const Cell cell : canvas.scene().structure->cells())
                QVERIFY(canvas.rect().contains(pixelOf(canvas, cell)));
        }
        clickButton(dialog, "Take the Tour");
        QVERIFY(arrives(bench, 0));
        QVERIFY(bench.cells() == before && !bench.window.isWindowModified());
    }

    void aClickedAmoebotBeepsAndItsCircuitHears() {
        ViewerBench bench("smallest-ring");
        IntroductionDialog& dialog = introductionOf(bench);
        turn(dialog, 1);
        Canvas& canvas = *dialog.findChild<Canvas*>();
        const Structure structure = *canvas.scene().structure;
        const int sender = structure.size() - 1;
        QTest::mouseClick(&canvas, Qt::LeftButton, {}, pixelOf(canvas, structure.cell(sender)));
        const Frame& frame = *canvas.scene().frame;
        for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
            QCOMPARE(frame.sent(amoebot).any(), amoebot == sender);
            const Cell away = structure.cell(sender) - structure.cell(amoebot);
            bool inPortal = away.y == 0;
            for (int x = 0; x < away.x; ++x)
                inPortal = inPortal && structure.find(structure.cell(amoebot) + Cell{x, 0}) != Structure::none;
            QCOMPARE(frame.heard(amoebot).any(), inPortal);
        }
    }

    void theRaceAndPascShowWhatTheirWordsSay() {
        ViewerBench bench("smallest-ring");
        IntroductionDialog& dialog = introductionOf(bench);
        turn(dialog, 2);
        QVERIFY(resultIn(dialog).contains("round 4, the message has reached 5 of 12 amoebots above, and 12 below."));
        turn(dialog, 1);
        const Canvas& canvas = *dialog.findChild<Canvas*>();
        for (const int bit : {1, 2, 0}) {
            const Frame& frame = *canvas.scene().frame;
            for (int amoebot = 1; amoebot < 8; ++amoebot)
                QCOMPARE(frame.marked(amoebot, Mark::Active).any(), amoebot % (1 << bit) == 0);
            clickButton(dialog, "Next Round");
        }
    }

    void aDraggedPathEscapesOnlyFromTheRegionThatIsNotConvex() {
        ViewerBench bench("smallest-ring");
        IntroductionDialog& dialog = introductionOf(bench);
        Canvas& canvas = *dialog.findChild<Canvas*>();
        const auto escapes = [&] {
            return std::ranges::count(canvas.scene().callouts, "A shortest path escapes from it", &Callout::text) > 0;
        };
        turn(dialog, 5);
        QVERIFY(escapes());
        const Structure structure = *canvas.scene().structure;
        const int a = canvas.scene().paths->from;
        const QPoint beside = pixelOf(canvas, structure.cell(structure.neighbour(a, structure.neighbours(a).first())));
        QTest::mousePress(&canvas, Qt::LeftButton, {}, pixelOf(canvas, structure.cell(canvas.scene().paths->to)));
        QTest::mouseMove(&canvas, beside);
        QTest::mouseRelease(&canvas, Qt::LeftButton, {}, beside);
        QCOMPARE(canvas.scene().paths->edges.size(), 1U);
        QVERIFY(!escapes());
        turn(dialog, 1);
        for (int move = 0; move < structure.size(); ++move) {
            clickButton(dialog, "Move B");
            QVERIFY(!escapes());
        }
    }
};

AMOEBOSCOPE_SUITE(TeachingTest);
#include "teaching_test.moc"
