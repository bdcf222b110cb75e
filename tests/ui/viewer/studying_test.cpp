#include "core/programs/catalogue.h"
#include "core/verifier/shortest_paths.h"
#include "tests/support/runs.h"
#include "tests/ui/viewer/viewer_bench.h"
#include "ui/viewer/panels/explanation.h"
#include "ui/viewer/running/words.h"
#include "ui/viewer/study/amoebot_report.h"

#include <QAction>

using namespace amoeboscope;
using testing::eventually;
using testing::ViewerBench;

namespace {

/// Whether one portal of a region meets two of its gates, worked out from the cuts alone.
bool sharesAPortal(const Structure& structure, const RegionView& view, int region, Axis axis) {
    const Direction way = along(axis);
    for (const int start : view.regions.amoebots[region]) {
        for (const int lane : {way, turned(way, -1)}) {
            if (!view.cuts[start].has(nne) || view.regions.ofSector[start][lane] != region)
                continue;
            for (int next = structure.neighbour(start, way); next != Structure::none;
                 next = structure.neighbour(next, way)) {
                if (view.cuts[next].has(nne))
                    return true;
            }
        }
    }
    return false;
}

} // namespace

class StudyingTest : public QObject {
    Q_OBJECT

private slots:
    void namesPins() {
        QCOMPARE(pinNames({}), "none");
        QCOMPARE(pinNames(Pins::of({0, 1, 34}) | globalPins), "E\u00a00,1; W\u00a07; global");
    }

    void inspectorShowsMemoryAndWhatChanged() {
        ViewerBench bench("smallest-ring");
        QVERIFY(bench.finish());
        bench.type({"I"});
        bench.clickCell(bench.structure().cell(2));
        QVERIFY(bench.textOf("inspected").contains(cellName(bench.structure().cell(2)).simplified()));
        QVERIFY(bench.textOf("inspection").contains("region"));

        Player player(bench.run().recording());
        int changes = 0;
        for (int round = 1; round < 30; ++round) {
            QVERIFY(bench.seek(round));
            const std::vector<FieldValue> before = player.seek(round - 1).fields(2);
            const Frame frame = player.seek(round);
            const std::vector<FieldValue> fields = frame.fields(2);
            const QString text = bench.textOf("inspection").simplified();
            QVERIFY(text.contains(pinNames(frame.heard(2)).simplified()));
            for (std::size_t field = 0; field < fields.size(); ++field) {
                const QString name = QString::fromUtf8(fields[field].name);
                const bool changed = fields[field].value != before[field].value;
                changes += changed ? 1 : 0;
                if (changed || fields[field].set) {
                    const QString row = name + (changed ? " ● " : " ") + QString::fromUtf8(fields[field].value);
                    QVERIFY2(text.contains(row), qPrintable(row + " in " + text));
                }
            }
        }
        QVERIFY(changes > 0);
        bench.type({"Esc"});
        QCOMPARE(bench.textOf("inspected"), "");

        bench.clickCell(bench.structure().cell(2));
        QTest::keyClick(&bench.find<QWidget>("outline"), Qt::Key_Escape);
        QVERIFY(!bench.study().inspected());
    }

    void inspectorShowsPascBitsGrowingIntoTheDistance() {
        ViewerBench bench("line");
        bench.control().setup().setAlgorithm(*findAlgorithm("pasc"));
        bench.control().setup().setHeading(Heading::ENE);
        bench.control().setup().setReference(bench.structure().cell(0));
        QVERIFY(bench.finish());
        bench.type({"I"});
        bench.clickCell(bench.structure().cell(6));
        QStringList readings;
        for (int round = 1; round <= bench.run().outline().lastRound(); ++round) {
            QVERIFY(bench.seek(round));
            for (const ReportRow& row : reportOnAmoebot({*bench.scene().frame, {}, bench.scene()}, 6)) {
                if (row.group.contains("not its memory"))
                    readings << row.value;
            }
        }
        readings.removeDuplicates();
        QCOMPARE(readings.mid(0, 4), (QStringList{"0 = 0", "10 = -2", "110 = -2", "0110 = 6"}));
    }

    void hoveringAWireLightsItsCircuit() {
        ViewerBench bench("smallest-ring");
        QVERIFY(bench.finish());
        QVERIFY(bench.seek(2));
        const QPoint centre = bench.canvas().viewport().toPixel(bench.structure().cell(0)).toPoint();
        std::optional<WireHit> wire;
        for (int step = -40; step < 40 && !wire; ++step) {
            bench.hoverAt(centre + QPoint(step, 9));
            wire = wireAt(bench.scene(), bench.canvas().viewport(), centre + QPoint(step, 9));
        }
        QVERIFY(wire);
        QVERIFY(eventually([&] { return bench.scene().litCircuit != nullptr; }));
        QCOMPARE(bench.scene().litCircuit->amoebots, 6);
        QVERIFY(bench.textOf("circuitNote").startsWith("Voting circuit A circuit of 6 amoebots"));

        // The inspector pushes the canvas aside, and the pointer stays where it is.
        const Viewport before = bench.canvas().viewport();
        const QPointF onWire = bench.canvas().hovered()->position;
        const QPointF pointer = bench.canvas().mapToGlobal(onWire);
        const int left = bench.canvas().x();
        bench.study().inspect(CopyRef{});
        QVERIFY(eventually([&] { return bench.canvas().x() > left; }));
        const QPointF shift =
            bench.canvas().mapFromGlobal(pointer) - bench.canvas().viewport().toPixel(before.toPlane(onWire));
        bench.canvas().pan(shift);
        QVERIFY(wireAt(bench.scene(), bench.canvas().viewport(), bench.canvas().mapFromGlobal(pointer)));
        QVERIFY(eventually([&] { return bench.scene().litCircuit != nullptr; }));

        bench.hoverAt({1, 1});
        QVERIFY(!bench.scene().litCircuit);
        QCOMPARE(bench.textOf("circuitNote"), "");
    }

    void probeShowsAllShortestPaths() {
        ViewerBench bench("smallest-ring");
        bench.type({"P"});
        bench.clickCell(bench.structure().cell(0));
        bench.clickCell(bench.structure().cell(5));
        QVERIFY(eventually([&] { return bench.scene().paths != nullptr; }));
        QCOMPARE(bench.scene().paths->edges.size(), 6U);
        QVERIFY(bench.textOf("finding").contains("3 steps apart"));

        bench.drag({bench.structure().cell(0), bench.structure().cell(1)});
        QVERIFY(eventually([&] { return bench.scene().paths && bench.scene().paths->edges.size() == 1; }));
        bench.type({"B"});
        bench.clickCell(bench.structure().cell(0), Qt::RightButton);
        QVERIFY(!bench.scene().paths);
    }

    void theProbeRingGoesWithItsAmoebot() {
        ViewerBench bench("smallest-ring");
        const Cell painted = bench.structure().cell(5) + offset(east);
        bench.type({"B"});
        bench.clickCell(painted);
        QVERIFY(eventually([&] { return bench.structure().size() == 7; }));
        bench.type({"P"});
        bench.clickCell(painted);
        const QImage ringed = bench.canvas().grab().toImage();
        bench.type({"Escape"});
        QVERIFY(bench.canvas().grab().toImage() != ringed);
        bench.clickCell(painted);
        QCOMPARE(bench.canvas().grab().toImage(), ringed);
        bench.type({"Ctrl+Z"});
        QVERIFY(eventually([&] { return bench.structure().size() == 6; }));
        const QImage afterUndo = bench.canvas().grab().toImage();
        bench.type({"Escape"});
        QCOMPARE(bench.canvas().grab().toImage(), afterUndo);
    }

    void escapingPathShowsBeforePhase3AndNotAfter() {
        ViewerBench bench("rule-middle");
        QVERIFY(bench.finish());
        QVERIFY(bench.seek(bench.run().outline().phases()[1].last));
        bench.type({"W"});
        QVERIFY(eventually([&] { return bench.scene().paths != nullptr; }));
        const PathView path = *bench.scene().paths;
        QVERIFY(path.escapes);
        QCOMPARE(std::ssize(path.edges), allShortestPaths(bench.structure(), path.from, path.to)->length);

        bench.type({"P"});
        bench.drag({bench.structure().cell(path.from), bench.structure().cell(path.to)});
        QVERIFY(eventually([&] { return bench.textOf("finding").contains("so it is not convex"); }));

        bench.type({"W"});
        QVERIFY(bench.finish());
        QVERIFY(eventually([&] { return bench.textOf("finding").startsWith("Every region is convex"); }));
        QVERIFY(!bench.scene().paths);
    }

    void anotherDrawingEndsTheStudy() {
        ViewerBench bench("three-holes");
        QVERIFY(bench.finish());
        const std::vector<Cell> cells = bench.structure().cells();
        bench.type({"I"});
        bench.clickCell(cells.back());
        bench.type({"P"});
        bench.drag({cells.back(), cells.front()});
        QVERIFY(eventually([&] { return bench.scene().paths != nullptr; }));
        bench.document().reset(testing::loadCase("pair"));
        QVERIFY(!bench.scene().paths && !bench.scene().frame);
        QVERIFY(bench.textOf("inspected").startsWith("Click an amoebot"));
        QVERIFY(bench.finish());
        QCOMPARE(bench.textOf("finding"), "");
    }

    void focusOnAHoleNamesItsExtremes() {
        ViewerBench bench(testing::pictured(" o o o\n"
                                            "o . . o\n"
                                            " o o o o o\n"));
        bench.type({"O"});
        const Cell hole = testing::cellsOf(" o o o\no . . o", ".").front();
        bench.clickCell(hole);
        QVERIFY(eventually([&] { return bench.study().finding().text.contains("furthest"); }));
        const QString text = bench.study().finding().text;
        QVERIFY2(text.contains(cellName(hole + Cell{-1, 1}) + " lies furthest WNW"), qPrintable(text));
        QVERIFY2(text.contains(cellName(hole + Cell{2, 0}) + " furthest ESE"), qPrintable(text));
        QCOMPARE(std::ranges::count(*bench.scene().focus, Sectors::all()), 8);

        bench.clickCell(hole + Cell{0, 2});
        QVERIFY(eventually([&] { return !bench.scene().focus; }));
    }

    void focusOnATunnelNamesItsCase() {
        QStringList all;
        for (const char* name : {"three-holes", "rule-middle", "rule-u-turn", "thick-ring"}) {
            ViewerBench bench(name);
            QVERIFY(bench.finish());
            const RunOutline& outline = bench.run().outline();
            const Evidence evidence{bench.scene().structure, nullptr,
                                    std::static_pointer_cast<RecordedRounds>(bench.run().source()), outline};
            const auto view = evidence.source->regionsAt(outline.phases()[1].last, {});
            for (int region = 0; region < view->regions.count(); ++region) {
                const int amoebot = view->regions.amoebots[region].front();
                const auto& sectors = view->regions.ofSector[amoebot];
                const int sector = static_cast<int>(std::ranges::find(sectors, region) - sectors.begin());
                const Finding finding = focusOnTunnel(evidence, {amoebot, sector}, {});
                for (int other = 0; other < bench.structure().size(); ++other) {
                    for (const int at : Sectors::all())
                        QCOMPARE((*finding.focus)[other].has(at), view->regions.ofSector[other][at] == region);
                }
                QCOMPARE(finding.text.contains("Case 1 for x"),
                         sharesAPortal(bench.structure(), *view, region, Axis::X));
                QCOMPARE(finding.text.contains("Case 1 for z"),
                         sharesAPortal(bench.structure(), *view, region, Axis::Z));
                all << finding.text;
            }
            bench.type({"O"});
            bench.clickCell(bench.structure().cell(3));
            QVERIFY(eventually([&] { return bench.scene().focus && (*bench.scene().focus)[3].any(); }));
        }
        for (const char* words : {"Case 1 for x", "Case 2 for z", "middle region M", "fewer than two gates"})
            QVERIFY2(all.join(' ').contains(words), words);
    }

    void overlaysAndLegendFollowTheMenu() {
        ViewerBench bench("thick-ring");
        const LegendView& legend = *bench.window.findChild<LegendView*>();
        QVERIFY(!bench.scene().overlays.testFlag(Overlay::YPortals));
        bench.find<QAction>("overlays/yPortals").trigger();
        QVERIFY(bench.scene().overlays.testFlag(Overlay::YPortals));
        QVERIFY(eventually([&] { return legend.accessibleDescription().contains("y-portal"); }));
        QVERIFY(legend.entries() == legendOf(bench.scene(), bench.canvas().viewport()));
        QVERIFY(MainWindow().canvas().scene().overlays.testFlag(Overlay::YPortals));
    }
};

AMOEBOSCOPE_SUITE(StudyingTest);
#include "studying_test.moc"
