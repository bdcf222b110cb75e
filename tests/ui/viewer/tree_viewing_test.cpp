#include "core/programs/catalogue.h"
#include "core/programs/programs.h"
#include "core/verifier/shortest_paths.h"
#include "tests/support/runs.h"
#include "tests/ui/viewer/viewer_bench.h"
#include "ui/viewer/guide/guide.h"

#include <QPushButton>
#include <QRegularExpression>

#include <algorithm>

using namespace amoeboscope;
using testing::clickButton;
using testing::eventually;
using testing::ViewerBench;

class TreeViewingTest : public QObject {
    Q_OBJECT

    /// On rule-middle, it elects a root to which the tunnel is the long way round.
    static constexpr int seedWithDetour = 2;

    static void chooseAlgorithm(ViewerBench& bench, const Algorithm& algorithm) {
        bench.choose("algorithm", static_cast<int>(std::ranges::find(builtInAlgorithms(), &algorithm) -
                                                   builtInAlgorithms().begin()));
    }

    static bool readsTourOf(ViewerBench& bench, const Algorithm& algorithm) {
        const Guide& guide = bench.window.viewer().guide();
        if (!eventually([&] { return guide.index() == 0 && guide.isOnPage(); }) ||
            &bench.run().recording()->algorithm() != &algorithm || bench.find<QWidget>("tourOffers").isVisible())
            return false;
        while (guide.page() != &guide.pages().back())
            bench.type(Qt::Key_PageDown);
        return eventually([&] { return guide.isOnPage(); });
    }

    static QString probed(ViewerBench& bench, int from, int to) {
        bench.type({"P"});
        bench.drag({bench.structure().cell(from), bench.structure().cell(to)});
        const bool answered = eventually([&] {
            const auto& paths = bench.study().finding().paths;
            return paths && paths->from == from && paths->to == to;
        });
        return answered ? bench.textOf("finding").replace(QChar::Nbsp, ' ') : QString();
    }

private slots:
    void init() { testing::Driver::forgetEverything(); }

    void holesLeadFromOneTreeToRegionTrees() {
        ViewerBench bench("thick-ring");
        chooseAlgorithm(bench, shortestPathTreeAlgorithm());
        bench.type({"Space"});
        QVERIFY(eventually([&] { return bench.textOf("runStatus").contains("1 hole"); }));
        clickButton(bench.window, "Run Region trees");
        QVERIFY(eventually([&] { return bench.run().recording() != nullptr; }));
        QVERIFY(bench.finish());
        QVERIFY(bench.textOf("runStatus").contains("with their trees"));
        QVERIFY(!bench.scene().paths);
    }

    void stoppingAfterPhase2ShowsALessonAndNoFailure() {
        ViewerBench bench("rule-middle");
        bench.control().setup().setSeed(seedWithDetour);
        QVERIFY(!bench.find<QWidget>("until").isVisible());
        chooseAlgorithm(bench, regionTreesAlgorithm());
        bench.choose("until", static_cast<int>(Phase::Tunnels));
        QVERIFY(bench.finish());
        QVERIFY(bench.textOf("runStatus").contains("Verified: shortest within each region"));
        QVERIFY(bench.textOf("explanation").contains("a shortcut through other regions"));
        const PathView paths = *bench.scene().paths;
        QCOMPARE(std::ssize(paths.stressed) - 1, allShortestPaths(bench.structure(), paths.from, paths.to)->length);
        QVERIFY(paths.detour.size() > paths.stressed.size());
        QVERIFY(bench.seek(bench.shownRound() - 1));
        QVERIFY(!bench.scene().paths);

        const RunSetup saved = bench.control().setup().saved();
        bench.choose("until", static_cast<int>(Phase::Convex));
        bench.control().setup().restore(saved);
        QVERIFY(bench.control().setup().input().parameters.until == Phase::Tunnels);

        chooseAlgorithm(bench, decompositionAlgorithm());
        QVERIFY(bench.finish());
        QCOMPARE(bench.run().outline().phases().size(), 3U);
    }

    void theToursLeadToEachOther() {
        ViewerBench bench("rule-middle");
        bench.control().setup().setSeed(seedWithDetour);
        bench.type(Qt::Key_F2);
        QVERIFY(readsTourOf(bench, decompositionAlgorithm()));
        clickButton(bench.window, "Shortest Paths in These Regions");
        QVERIFY(readsTourOf(bench, regionTreesAlgorithm()));
        QVERIFY(bench.textOf("explanation").contains("What convexity buys"));
        clickButton(bench.window, "What Goes Wrong Without Convexity");
        QVERIFY(eventually([&] { return bench.textOf("explanation").contains("A tree path that is too long"); }));
        QVERIFY(eventually([&] { return bench.scene().paths && !bench.scene().paths->detour.empty(); }));
    }

    void theTourLeadsToTheMergedRegions() {
        ViewerBench bench("thick-ring");
        bench.type(Qt::Key_F2);
        QVERIFY(readsTourOf(bench, decompositionAlgorithm()));
        const int unmerged = bench.scene().regions->regions.count();
        clickButton(bench.window, "Which Cuts Were Needed?");
        QVERIFY(eventually([&] { return bench.scene().regions->regions.count() < unmerged; }));
        QVERIFY(!bench.window.viewer().guide().isOn());
    }

    void theProbeHalvesTheSumOfThePortalPaths() {
        ViewerBench bench("hexagon");
        const int from = 0;
        const int to = bench.structure().size() - 2;
        const Cell way = bench.structure().cell(to) - bench.structure().cell(from);
        // A hexagon has one portal per grid line.
        const std::array lengths{std::abs(way.y), std::abs(way.x), std::abs(way.x + way.y)};
        const QString sum = QString("(%1 + %2 + %3) / 2 = %4")
                                .arg(lengths[0])
                                .arg(lengths[1])
                                .arg(lengths[2])
                                .arg(allShortestPaths(bench.structure(), from, to)->length);
        const QString text = probed(bench, from, to);
        QVERIFY2(text.contains(sum), qPrintable(text));
        for (const std::vector<int>& portals : bench.scene().paths->portals)
            QVERIFY(std::ranges::binary_search(portals, from) && std::ranges::binary_search(portals, to));
    }

    void theProbeKnowsNoPortalPathsRoundAHole() {
        ViewerBench bench("smallest-ring");
        const QString text = probed(bench, 0, 5);
        QVERIFY2(text.contains("3 steps apart") && !text.contains("half the sum"), qPrintable(text));
    }

    void aPathMeetsEachConvexRegionOnce() {
        const auto structure = std::make_shared<const Structure>(testing::loadCase("rule-middle"));
        const RunResult run = simulate(decompositionAlgorithm(), {structure});
        const QRegularExpression stretch(R"(\d+ \((\d+) step)");
        for (const Phase phase : {Phase::Tunnels, Phase::Convex}) {
            Evidence evidence{structure};
            evidence.regions = makeRegionView(*structure, run.phases[static_cast<int>(phase)].cuts, nullptr);
            int broken = 0;
            for (int from = 0; from < structure->size(); ++from) {
                for (int to = from + 1; to < structure->size(); ++to) {
                    const Finding finding = probeInDepth(evidence, from, to);
                    int steps = 0;
                    for (const QRegularExpressionMatch& match : stretch.globalMatch(finding.text))
                        steps += match.captured(1).toInt();
                    QCOMPARE(steps, allShortestPaths(*structure, from, to)->length);
                    broken += int{!finding.text.contains("one unbroken stretch")};
                }
            }
            QCOMPARE(broken > 0, phase == Phase::Tunnels);
        }
    }
};

AMOEBOSCOPE_SUITE(TreeViewingTest);
#include "tree_viewing_test.moc"
