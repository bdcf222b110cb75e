#include "core/generators/generators.h"
#include "core/grid/topology.h"
#include "core/programs/catalogue.h"
#include "core/programs/decomposition/captions.h"
#include "core/programs/programs.h"
#include "core/programs/trees/captions.h"
#include "core/verifier/verifier.h"
#include "tests/support/suite.h"
#include "tests/ui/narration/toured.h"
#include "ui/narration/words/spots.h"
#include "ui/pictures/composing/composition.h"
#include "ui/pictures/painting/callouts.h"
#include "ui/pictures/scene/geometry.h"

#include <QDir>
#include <QRegularExpression>

#include <deque>
#include <map>
#include <set>

using namespace amoeboscope;
using testing::Toured;
namespace steps = decomposition::steps;

namespace {

bool hasHeading(const GuidePage& page, const QString& heading) {
    return std::ranges::count(page.passage.paragraphs, heading, &Paragraph::heading) > 0;
}

QString namesIn(const std::vector<LegendEntry>& legend) {
    QString names;
    for (const LegendEntry& entry : legend)
        names += " | " + entry.name;
    return names;
}

/// By breadth-first search, which the narrator's own searches do not share.
int stepsBetween(const Structure& structure, int from, int to) {
    std::map<int, int> steps{{from, 0}};
    for (std::deque<int> open{from}; !steps.contains(to); open.pop_front()) {
        for (const Direction ray : structure.neighbours(open.front())) {
            if (steps.emplace(structure.neighbour(open.front(), ray), steps[open.front()] + 1).second)
                open.push_back(structure.neighbour(open.front(), ray));
        }
    }
    return steps[to];
}

std::vector<int> amoebotsInFocus(const GuidePage& page) {
    std::vector<int> amoebots;
    for (int amoebot = 0; amoebot < std::ssize(*page.focus); ++amoebot) {
        if ((*page.focus)[amoebot].any())
            amoebots.push_back(amoebot);
    }
    return amoebots;
}

} // namespace

class GuidedTourTest : public QObject {
    Q_OBJECT

    static void checkPages(Toured& tour) {
        int round = 0;
        for (const GuidePage& page : tour.pages) {
            const QString words = testing::wordsOf(page);
            QVERIFY2(page.round >= std::exchange(round, page.round), qPrintable(words));
            QVERIFY2(!page.passage.title.isEmpty() && !page.passage.paragraphs.empty(), qPrintable(words));
            for (const Paragraph& paragraph : page.passage.paragraphs)
                QVERIFY2(paragraph.text.endsWith('.') && !paragraph.text.contains('%'), qPrintable(words));
            QVERIFY2(!hasHeading(page, "Nothing to do") || page.passage.paragraphs.size() == 1, qPrintable(words));
            const std::vector<LegendEntry> legend = legendOf(tour.sceneOf(page), tour.viewOf(page));
            QVERIFY2(legend.size() <= 7, qPrintable(page.passage.title + namesIn(legend)));
        }
        for (const StepSpan& span : tour.recording->steps()) {
            const bool summedUp =
                &tour.recording->algorithm() == &regionTreesAlgorithm() && span.step->phase != &trees::steps::growing;
            const auto endsIt = [&](const GuidePage& page) {
                if (summedUp)
                    return !page.step && hasHeading(page, "Outcome") && page.round >= span.last &&
                           tour.recording->info(page.round).step->phase == span.step->phase;
                return page.step == span.step && page.round == span.last && page.needsOutcome();
            };
            QVERIFY2(std::ranges::any_of(tour.pages, endsIt), std::string(span.step->id).c_str());
        }
        QCOMPARE(tour.pages.back().round, tour.recording->lastRound());
    }

    /// Each phase claims a fault exactly if the definitions find one, and the path that it draws is one.
    static void checkFaults(Toured& tour) {
        const Structure& structure = tour.structure();
        const GuidePage& simple = tour.openingOf(steps::simple);
        QCOMPARE(hasHeading(simple, "The fault"), countHoles(structure) > 0);
        QCOMPARE(simple.paths != nullptr, countHoles(structure) > 0);
        if (simple.paths) {
            std::vector<Cell> loop;
            for (const auto& edge : simple.paths->edges)
                loop.push_back(structure.cell(edge.first));
            QCOMPARE(simple.paths->edges.back().second, simple.paths->edges.front().first);
            QVERIFY(countHoles(Structure(loop)) > 0);
        }

        const GuidePage& tunnels = tour.openingOf(steps::tunnels);
        const GuidePage& convex = tour.openingOf(steps::convex);
        if (hasHeading(tunnels, "The fault"))
            QVERIFY(tunnels.regions->cuts != convex.regions->cuts && tunnels.callouts.size() > 2);
        QCOMPARE(hasHeading(convex, "The fault"),
                 convex.regions && verifyRegions(structure, convex.regions->regions.amoebots, Phase::Convex));

        bool open = false;
        for (const GuidePage& page : tour.pages) {
            open = open && !hasHeading(page, "Mended");
            if (page.round < convex.round || !hasHeading(page, "The fault") || &page == &tunnels)
                continue;
            open = true;
            const PathView& path = *page.paths;
            const std::vector<int> region = amoebotsInFocus(page);
            const auto inside = [&](int amoebot) { return std::ranges::binary_search(region, amoebot); };
            QVERIFY(inside(path.from) && inside(path.to) && !inside(path.edges.front().second));
            QCOMPARE(std::ssize(path.edges), stepsBetween(structure, path.from, path.to));
            QCOMPARE(findEscapingPath(structure, region).size(), path.edges.size() + 1);
        }
        QVERIFY(!open);
    }

private slots:
    void runsThroughOnEveryExample_data() {
        QTest::addColumn<QString>("name");
        const QFileInfoList files = QDir(AMOEBOSCOPE_SOURCE_DIR "/resources/examples").entryInfoList({"*.amoebots"});
        QVERIFY(files.size() > 10);
        for (const QFileInfo& file : files)
            QTest::newRow(qPrintable(file.baseName())) << file.baseName();
    }
    void runsThroughOnEveryExample() {
        QFETCH(QString, name);
        Toured tour(testing::exampleFile(name));
        checkPages(tour);
        checkFaults(tour);
    }

    void runsThroughOnRandomStructures() {
        for (int seed = 0; seed < testing::sampleCount(24) && !QTest::currentTestFailed(); ++seed) {
            Toured tour(testing::sampleStructure(seed), decompositionAlgorithm(), seed);
            checkPages(tour);
            checkFaults(tour);
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString::number(seed)));
        }
    }

    void runsThroughForEveryAlgorithm() {
        for (const Algorithm* algorithm : builtInAlgorithms()) {
            for (const char* picture : {"o", "o o", " o o\no   o\n o o"}) {
                const Structure structure = testing::pictured(picture);
                Toured tour(algorithm->needsHoleFree ? testing::withHolesFilled(structure) : structure, *algorithm);
                checkPages(tour);
            }
            Toured tour(testing::loadCase(algorithm->needsHoleFree ? "hexagon" : "three-holes"), *algorithm);
            checkPages(tour);
        }
    }

    /// The example's numbers, votes and paths are held against a search of their own.
    void theTreeToursSayWhatIsTrue() {
        int examples = 0;
        int detours = 0;
        int votes = 0;
        for (int seed = 0; seed < testing::sampleCount(18) && !QTest::currentTestFailed(); ++seed) {
            const Algorithm& algorithm = seed % 3 == 0 ? shortestPathTreeAlgorithm() : regionTreesAlgorithm();
            const Structure sample = testing::sampleStructure(seed);
            RunInput input =
                testing::inputFor(algorithm.needsHoleFree ? testing::withHolesFilled(sample) : sample, seed);
            input.parameters.until = seed % 3 == 1 ? Phase::Tunnels : Phase::Convex;
            Toured tour(algorithm, input);
            checkPages(tour);
            for (const GuidePage& page : tour.pages) {
                if (!page.paths)
                    continue;
                const PathView& paths = *page.paths;
                const QString words = testing::wordsOf(page);
                const int distance = stepsBetween(tour.structure(), paths.from, paths.to);
                if (!paths.detour.empty()) {
                    ++detours;
                    QVERIFY(input.parameters.until == Phase::Tunnels && std::ssize(paths.detour) - 1 > distance);
                    QCOMPARE(std::ssize(paths.stressed) - 1, distance);
                } else if (input.parameters.until == Phase::Convex && !paths.portals[2].empty()) {
                    ++examples;
                    QVERIFY2(words.contains(QString("=\u00a0%1 step").arg(distance)), qPrintable(words));
                } else if (input.parameters.until == Phase::Convex && page.step == &trees::steps::parents) {
                    ++votes;
                    for (const Callout& callout : page.callouts) {
                        const int neighbour = tour.structure().find(nearestCell(callout.place));
                        QCOMPARE(stepsBetween(tour.structure(), neighbour, paths.to) == distance - 1,
                                 callout.text.startsWith("Two votes"));
                    }
                    QVERIFY(!page.callouts.empty());
                }
            }
        }
        QVERIFY(examples > 8 && votes == examples && detours > 0);
    }

    void otherAlgorithmsAreShownCloseEnough() {
        Toured tree(testing::exampleFile("every-step"), *findAlgorithm("spanning-tree"));
        const auto blocks = std::ranges::find_if(
            tree.pages, [](const GuidePage& page) { return page.step && page.step->id == "compare"; });
        QVERIFY(blocks != tree.pages.end() && blocks->focus);
        const auto shown = std::ssize(amoebotsInFocus(*blocks));
        QVERIFY(shown > 0 && 3 * shown < tree.structure().size());

        Toured pasc(testing::exampleFile("every-step"), *findAlgorithm("pasc"));
        const GuidePage& outcome = pasc.pages[pasc.pages.size() - 2];
        QVERIFY(namesIn(legendOf(pasc.sceneOf(outcome), outcome.viewIn({560, 400}, pasc.structure())))
                    .contains("Number read"));
    }

    void theOpeningExampleNeedsEveryRule() {
        Toured tour(testing::exampleFile("every-step"));
        QVERIFY(tour.structure().size() <= 600);
        for (const GuidePage& page : tour.pages)
            QVERIFY2(!hasHeading(page, "Nothing to do") && !hasHeading(page, "No fault here"),
                     qPrintable(page.passage.title));
        // The last page on the cuts along x shows a path that they leave escaping.
        QVERIFY(tour.lastOn(steps::facingX).paths &&
                tour.lastOn(steps::facingX).paths != tour.openingOf(steps::convex).paths);
        const PathView& inCorner = *tour.lastOn(steps::facingX).paths;
        QCOMPARE(std::ssize(inCorner.edges), stepsBetween(tour.structure(), inCorner.from, inCorner.to));
        std::set<Mark> nodeCuts;
        for (const StepSpan& span : tour.recording->steps()) {
            const Frame outcome = tour.scenes.player().outcome(span.last);
            for (int amoebot = 0; span.step == &steps::facingX && amoebot < tour.structure().size(); ++amoebot) {
                for (const Mark portal : {Mark::SharedPortal, Mark::FacingPortal}) {
                    if (outcome.marked(amoebot, portal).meets(outcome.marked(amoebot, Mark::CutNode)))
                        nodeCuts.insert(portal);
                }
            }
        }
        QCOMPARE(nodeCuts.size(), 2U);
    }

    void thePathStaysUntilACutPartsItsEnds() {
        Toured tour(testing::exampleFile("every-step"));
        const GuidePage& opening = tour.openingOf(steps::convex);
        const GuidePage& cut = tour.firstOn(steps::cutAcross);
        int onTheTunnel = 0;
        for (const GuidePage& page : std::span(&opening + 1, &cut)) {
            if (*page.focus == *opening.focus) {
                QCOMPARE(page.paths, opening.paths);
                ++onTheTunnel;
            }
        }
        QVERIFY(opening.paths && onTheTunnel > 1);
        QVERIFY(hasHeading(cut, "Mended") && cut.paths->edges.empty());
        QVERIFY(cut.paths->from == opening.paths->from && cut.paths->to == opening.paths->to);
        const Scene scene = tour.sceneOf(cut);
        std::set<std::pair<bool, bool>> endsHeld;
        for (const std::vector<int>& region : scene.regions->regions.amoebots) {
            if (std::ranges::includes(amoebotsInFocus(opening), region))
                endsHeld.emplace(std::ranges::binary_search(region, cut.paths->from),
                                 std::ranges::binary_search(region, cut.paths->to));
        }
        QVERIFY(endsHeld.contains({true, false}) && endsHeld.contains({false, true}) &&
                !endsHeld.contains({true, true}));
    }

    /// The narrator works these out by itself, so they must be held against what the amoebots did.
    void theNumbersInTheTextAreThoseOfTheRun() {
        for (const char* name : {"every-step", "rule-middle", "rule-u-turn"}) {
            Toured tour(testing::exampleFile(name));
            const GuidePage& work = tour.firstOn(steps::halfway[0]);
            std::uint64_t longest = 0;
            const Scene scene = tour.sceneOf(work);
            for (const PascReading& reading : *scene.readings)
                longest =
                    (*work.focus)[reading.amoebot].any() ? std::max<std::uint64_t>(longest, reading.bits) : longest;
            const QString sum = testing::wordsOf(tour.firstOn(steps::halfway[1]));
            const auto match = QRegularExpression(R"(\((\d+) \+ (\d+) \+ (\d+)\) / 2 = (\d+))").match(sum);
            QVERIFY2(match.hasMatch(), qPrintable(sum));
            QCOMPARE(match.captured(1).toULongLong(), longest);
            QCOMPARE(match.captured(1).toInt() + match.captured(2).toInt() + match.captured(3).toInt(),
                     2 * match.captured(4).toInt());
        }
        for (const char* name : {"every-step", "three-holes", "thick-ring"}) {
            Toured tour(testing::exampleFile(name));
            const GuidePage& page = tour.lastOn(steps::holeMaxima.store);
            int bits = 0;
            for (int round = page.round; tour.recording->info(round).step == page.step; --round)
                bits = std::max<int>(bits, tour.recording->info(round).bitsRead);
            const QString stored = testing::wordsOf(page).replace(u'−', u'-');
            const auto match =
                QRegularExpression(R"(is ([-+]?\d+)\..* adds (\d+) .* hold (\d+), in binary ([01]+))").match(stored);
            QVERIFY2(match.hasMatch() && bits > 1, qPrintable(stored));
            // The last bit that PASC streamed is the sign.
            const int signBit = 1 << (bits - 1);
            QCOMPARE(match.captured(2).toInt(), signBit);
            QCOMPARE(match.captured(3).toInt(), match.captured(1).toInt() + signBit);
            QCOMPARE(match.captured(4).toInt(nullptr, 2), match.captured(3).toInt());
        }
    }

    void calloutsAreInViewAndApart() {
        Toured tour(testing::exampleFile("every-step"));
        QVERIFY(std::ranges::any_of(tour.pages, [](const GuidePage& page) { return page.callouts.size() > 2; }));
        for (const GuidePage& page : tour.pages) {
            const Viewport view = tour.viewOf(page);
            const std::vector<PlacedCallout> placed = placeCallouts(tour.sceneOf(page), view, QFont());
            QVERIFY2(placed.size() == page.callouts.size(), qPrintable(page.passage.title));
            for (const PlacedCallout& callout : placed) {
                const auto covers = [&](const PlacedCallout& other) { return other.box.intersects(callout.box); };
                QVERIFY2(view.rect().contains(callout.box) && std::ranges::count_if(placed, covers) == 1,
                         qPrintable(callout.text));
            }
        }
    }

    void aTreeTooLargeToReadIsLeftOut() {
        const auto recording = std::make_shared<Recording>(
            decompositionAlgorithm(),
            RunInput{.structure = std::make_shared<const Structure>(generate("sieve", {3'000})),
                     .parameters = {.until = Phase::Tunnels}});
        recording->record();
        const std::vector<StepSpan> spans = recording->steps();
        const auto pruning = std::ranges::find(spans, &steps::prune, &StepSpan::step);
        QVERIFY(pruning != spans.end());
        const Scene scene = RoundScenes(recording).at(pruning->first + 1);
        const auto showsTree = [&](const Viewport& view) {
            return std::ranges::any_of(Composer().compose(scene, view).stamps(),
                                       [](const Stamps& stamps) { return stamps.glyph.kind == GlyphKind::TreeNode; });
        };
        Viewport view = testing::viewportAround(*scene.structure, 10);
        QVERIFY(!showsTree(view));
        view.spacing = 40;
        QVERIFY(showsTree(view));
    }

    void noSymbolCoversAnotherCloseUp() {
        Toured tour(testing::exampleFile("rule-middle"));
        const Viewport view = testing::viewportAround(tour.structure(), 48);
        std::size_t most = 0;
        for (int round = 0; round <= tour.recording->lastRound(); ++round) {
            std::vector<QRectF> boxes;
            const Composition composition = Composer().compose(tour.scenes.at(round), view);
            for (const auto& [glyph, places] : composition.stamps()) {
                if (glyph.kind != GlyphKind::Token && glyph.kind != GlyphKind::Name &&
                    glyph.kind != GlyphKind::Bubble && glyph.kind != GlyphKind::StoredBit &&
                    glyph.kind != GlyphKind::TreeNode)
                    continue;
                QRectF extent;
                for (const InkedPath& shape : shapesOf(glyph, Theme::light(), view.spacing))
                    extent |= shape.path.boundingRect();
                for (const QPointF place : places) {
                    const QRectF box = extent.translated(place).adjusted(0.1, 0.1, -0.1, -0.1);
                    QVERIFY2(std::ranges::none_of(boxes, [&](const QRectF& other) { return other.intersects(box); }),
                             qPrintable(QString::number(round)));
                    boxes.push_back(box);
                }
            }
            most = std::max(most, boxes.size());
        }
        QVERIFY(most > 20);
    }

    void noRoundHasMoreThanSevenLegendEntries() {
        Toured tour(testing::exampleFile("every-step"));
        const Viewport view = testing::viewportAround(tour.structure(), 26);
        std::set<std::pair<const Step*, std::string_view>> seen;
        std::size_t most = 0;
        for (int round = 1; round <= tour.recording->lastRound(); ++round) {
            if (!seen.emplace(tour.recording->info(round).step, tour.recording->info(round).sentence).second)
                continue;
            const std::vector<LegendEntry> legend = legendOf(tour.scenes.at(round), view);
            QVERIFY2(legend.size() <= 7, qPrintable(QString::number(round) + namesIn(legend)));
            most = std::max(most, legend.size());
        }
        QVERIFY(most > 3);
    }

    void aLargerStructureKeepsItsShape() {
        const RunInput input = testing::inputFor(testing::loadCase("three-holes-meet"));
        const RunInput larger = enlarged(input, 4);
        QCOMPARE(larger.structure->size(), 16 * input.structure->size());
        QCOMPARE(countHoles(*larger.structure), countHoles(*input.structure));
        QCOMPARE(findParts(*larger.structure).count(), 1);
    }

    void theEndReportsTwoRealRuns() {
        Toured tour(testing::loadCase("smallest-ring"));
        const Growth growth = measureGrowth(decompositionAlgorithm(), tour.recording->input());
        QCOMPARE(growth.smaller.rounds, tour.recording->lastRound());
        QCOMPARE(growth.larger.amoebots, 1024 * 6);
        QVERIFY(growth.larger.rounds > growth.smaller.rounds && growth.larger.rounds < 3 * growth.smaller.rounds);
        QVERIFY(paragraphOn(growth).text.contains(
            QString("only %1 more").arg(growth.larger.rounds - growth.smaller.rounds)));
    }
};

AMOEBOSCOPE_SUITE(GuidedTourTest);
#include "guided_tour_test.moc"
