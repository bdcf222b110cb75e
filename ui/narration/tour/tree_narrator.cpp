#include "ui/narration/tour/tree_narrator.h"

#include "core/formats/count_of.h"
#include "core/programs/trees/captions.h"
#include "core/programs/trees/forest.h"
#include "ui/pictures/scene/detour_view.h"

#include <QStringList>

#include <algorithm>

namespace amoeboscope {
namespace {

/// How far two cells lie apart on each axis, the least first. The last is their distance on the full grid.
std::array<int, 3> linesBetween(Cell from, Cell to) {
    const Cell way = to - from;
    std::array lines{std::abs(way.x), std::abs(way.y), std::abs(way.x + way.y)};
    std::ranges::sort(lines);
    return lines;
}

QString stepsOn(const std::vector<int>& path) {
    return countOf(std::ssize(path) - 1, "step");
}

} // namespace

void TreeNarrator::openRun() {
    m_last = m_scenes.player().seek(m_outline.lastRound());
    const Cuts cuts = m_last->cuts();
    m_forest = trees::forestOf(*m_last);
    m_regions = findRegions(m_structure, cuts);
    m_slivers = findSlivers(m_structure, cuts);
    m_fault = m_recording.algorithm().verify(m_recording.input(), *m_last, m_job.part(0, 0));
    if (!m_fault) {
        m_detours = findDetours(m_structure, m_forest, m_job.part(0, 0));
        chooseExample();
    }

    Narrator::openRun();
    std::vector<Paragraph>& paragraphs = m_pages.back().passage.paragraphs;
    if (trees::allowsDetours(m_recording.algorithm(), m_recording.input()))
        paragraphs.front().text = "Splits the structure into regions and grows a shortest path tree in each. This time "
                                  "the cutting stops before the regions are convex, to see what goes wrong.";
    const QString why =
        "A shortest path tree shows every amoebot its quickest way to one of them, the root: to move there, or to pass "
        "energy along. Finding it from neighbour to neighbour takes one round per step. ";
    paragraphs.insert(
        paragraphs.begin() + 1,
        {"Why", why + (hasRegions() ? "With circuits it takes about log n rounds, but only without holes. So the "
                                      "amoebots first cut the holes open."
                                    : "With circuits it takes about log n rounds, however long the paths are.")});
}

void TreeNarrator::chooseExample() {
    const auto rank = [&](int region) {
        // A thin region has portals of single amoebots, which show nothing.
        const std::vector<int>& amoebots = m_forest.regions[region];
        const auto inner = std::ranges::count_if(amoebots, [&](int amoebot) {
            return m_structure.neighbours(amoebot) == Rays::all() && m_last->rays(amoebot, RayMark::Cut).none();
        });
        return suitability(amoebots.size(), 60) + suitability(static_cast<std::size_t>(inner) + 1, 30);
    };
    int region = 0;
    double best = rank(0);
    for (int other = 1; other < std::ssize(m_forest.regions); ++other) {
        if (const double its = rank(other); its > best)
            std::tie(region, best) = std::pair(other, its);
    }
    const Spots copies = copiesOf(region);
    if (hasRegions() && m_forest.regions.size() > 1)
        m_subject = subjectOf(copies);

    const std::vector<int>& parents = m_forest.parents[region];
    const int root = m_forest.regions[region][std::ranges::find(parents, Structure::none) - parents.begin()];
    // Near enough to count by eye, off the axes, and with neighbours all round.
    const Spot spot = std::ranges::max(copies, {}, [&](Spot each) {
        const auto lines = linesBetween(m_structure.cell(each.amoebot), m_structure.cell(root));
        const int neighbours = (m_structure.neighbours(each.amoebot) & raysTouching(each.sectors)).count();
        return std::tuple(lines[2] <= 5, std::min(lines[0], 1), lines[2] > 0, neighbours, lines[0], lines[2]);
    });
    if (spot.amoebot == root)
        return;
    if (std::optional<PortalWays> ways = portalWays(m_structure, m_forest.regions[region], spot.amoebot, root))
        m_example = {spot, root, std::move(*ways)};
}

Spots TreeNarrator::copiesOf(int region) const {
    Spots spots = spotsOf(m_regions, region);
    for (Spot& spot : spots)
        spot.sectors -= m_slivers[spot.amoebot];
    return spots;
}

void TreeNarrator::openPhase(const PhaseSpan& phase) {
    if (phase.phase != &trees::steps::growing) {
        sumUp(phase);
    } else if (hasRegions()) {
        say(addOpening(phase), "All at once",
            "No region has a hole, so the method works in each. They all run it in the same rounds, since each side of "
            "a cut has wires of its own.");
    }
}

void TreeNarrator::sumUp(const PhaseSpan& phase) {
    GuidePage& page = addOpening(phase);
    page.round = phase.last;
    page.regions = m_scenes.regionsAt(phase.last);
    constexpr std::array goals{
        "Cut every hole open, so that each region is simple: it surrounds no hole. That is all a tree needs to grow.",
        "Cut the regions where they branch, until each is a tunnel or a dead end. A shortest path may still leave its "
        "region and come back.",
        "Cut until every region is convex: it holds all shortest paths between its amoebots. Then a tree that sees "
        "only its own region misses no shortcut."};
    page.passage.paragraphs.front().text = goals.at(&phase - m_outline.phases().data());
    const int regions = page.regions ? page.regions->regions.count() : 1;
    say(page, "Outcome",
        QString("This took %1, and leaves %2.")
            .arg(countOf(phase.last - phase.first + 1, "round"), countOf(regions, "region")));
    if (phase.first == 1)
        say(page, {},
            "To see how the amoebots find their cuts, take the tour of the algorithm “Convex decomposition”.");
}

void TreeNarrator::tellStep(const StepSpan& span) {
    if (span.step->phase != &trees::steps::growing)
        return;
    if (span.step->purpose == trees::steps::findingRoots) {
        tellRoots(span);
        tellLemma(span);
    } else if (span.step->purpose == trees::steps::collectingVotes) {
        tellAxis(span);
    } else {
        tellParents(span);
        tellDetour(span);
    }
}

void TreeNarrator::tellRoots(const StepSpan& span) {
    if (addIfIdle(span))
        return;
    addWork(span, m_subject);
    GuidePage& page = addOutcome(span, {});
    if (std::ranges::any_of(m_slivers, &Sectors::any))
        say(page, "Extra leaders",
            "A cut along a rim leaves a thin strip beside it. The amoebots treat that as one more region, with a "
            "leader and a tree. The result leaves such strips out.");
}

void TreeNarrator::tellLemma(const StepSpan& span) {
    if (!m_example)
        return;
    const PortalWays& ways = m_example->ways;
    const auto addPage = [&](const QString& title, std::array<std::vector<int>, 3> portals) -> GuidePage& {
        GuidePage& page = addAside(span, m_subject, title);
        page.passage.trail.replace(QString::fromUtf8(span.step->purpose), "Why portals help");
        page.shows = GuidePage::Shows::Regions;
        page.regions = withoutNewestCuts(m_scenes.regionsAt(page.round));
        page.paths = std::make_shared<const PathView>(PathView{.from = m_example->spot.amoebot,
                                                               .to = m_example->root,
                                                               .edges = {},
                                                               .stressed = ways.path,
                                                               .portals = std::move(portals)});
        frame(page, ways.path);
        return page;
    };
    GuidePage& one = addPage("Count the portals on the way", {ways.portals[0], {}, {}});
    say(one, "Idea",
        "How far is an amoebot A from the root B? Look at the rows, the x-portals. Without holes they form a tree, the "
        "portal tree, so just one sequence of them leads from A to B. Every path must pass those.");
    say(one, "Here",
        QString("The viewer has drawn them, and a shortest path. The path changes its x-portal %1. That number is the "
                "portal distance on the x axis.")
            .arg(countOf(ways.lengths[0], "time")));

    GuidePage& all = addPage("The distance is half the sum", ways.portals);
    say(all, "Idea",
        "The same holds for the y- and z-portals. Each step stays in its portal on one axis and changes it on the "
        "other "
        "two. So the three portal distances count every step of a shortest path twice.");
    say(all, "Here",
        QString("They are %1, %2 and %3, so A is %4 %5 from B.")
            .arg(ways.lengths[0])
            .arg(ways.lengths[1])
            .arg(ways.lengths[2])
            .arg(ways.sum(), ways.path.size() == 2 ? "step" : "steps"));
    say(all, "The plan",
        "No amoebot can store such numbers, and none needs to. It only has to learn, for each axis, which of its "
        "neighbours lie one portal nearer to the root.");
}

void TreeNarrator::tellAxis(const StepSpan& span) {
    const Axis axis = span.step->portals;
    const bool votes = span.step == &trees::steps::voting[along(axis)];
    // Votes cover all other edges, so with the portals the picture would be a full grid.
    const Overlays portals = votes ? Overlays() : portalOverlay(axis);
    if (m_example && votes)
        m_example->votes[along(axis)] =
            raysOf(outcomeOf(span).parentLanes(m_example->spot.amoebot) & lanesIn(m_example->spot.sectors));
    if (axis == Axis::X) {
        addWork(span, m_subject);
        addOutcome(span, m_subject).overlays = portals;
        return;
    }
    GuidePage& page = addWhole(span, m_subject);
    page.overlays = portals;
    // The idea is that of the x axis again.
    Passage& passage = page.passage;
    const auto idea = std::ranges::find(passage.paragraphs, "Idea", &Paragraph::heading);
    passage.detail = idea->text + ' ' + passage.detail;
    passage.paragraphs.erase(idea);
}

void TreeNarrator::tellParents(const StepSpan& span) {
    if (!m_example) {
        addWhole(span, {});
        return;
    }
    const int amoebot = m_example->spot.amoebot;
    GuidePage& page = addWork(span, m_subject);
    page.shows = GuidePage::Shows::Regions;
    page.regions = withoutNewestCuts(m_scenes.regionsAt(page.round));
    page.callouts.clear();
    int choices = 0;
    for (const Direction ray : m_structure.neighbours(amoebot)) {
        QStringList voters;
        for (const int axis : {0, 1, 2})
            if (m_example->votes[axis].has(ray))
                voters << QChar('x' + axis);
        const int neighbour = m_structure.neighbour(amoebot, ray);
        if (!voters.empty())
            pointAt(page, {neighbour}, (voters.size() > 1 ? "Two votes: " : "One vote: ") + voters.join(" and "));
        choices += int{voters.size() > 1};
    }
    say(page, "Here",
        choices > 1
            ? "Two neighbours of A have two votes. Both lie on shortest paths to the root B, so either will do."
            : "One neighbour of A has two votes. It lies on the shortest paths to the root B, and becomes A's parent.");
    page.paths = std::make_shared<const PathView>(PathView{amoebot, m_example->root, m_example->ways.edges});
    frame(page, m_example->ways.path);
    addOutcome(span, m_subject);
}

void TreeNarrator::tellDetour(const StepSpan& span) {
    if (m_detours.empty())
        return;
    const Detour& detour = m_detours.front();
    Spots spots = copiesOf(detour.region);
    const auto inside = focusOn(m_structure, spots);
    std::vector<int> both = detour.inTree;
    for (const int amoebot : detour.shortest) {
        both.push_back(amoebot);
        if ((*inside)[amoebot].none())
            spots.push_back({amoebot});
    }
    GuidePage& page = addAside(span, subjectOf(spots), "A tree path that is too long");
    page.paths = viewOf(detour);
    page.callouts = calloutsOn(m_structure, detour);
    frame(page, both);
    say(page, "What went wrong",
        QString("The tree leads from A to its root B in %1, and no path inside the region is shorter. But the viewer "
                "finds one of only %2 that leaves the region.")
            .arg(stepsOn(detour.inTree), stepsOn(detour.shortest)));
    say(page, "The lesson",
        "The amoebots made no mistake: a tree sees only its own region, and this one is not convex. The phase that was "
        "left out cuts until every region is. Then no such shortcut is left.");
}

void TreeNarrator::closeRun() {
    Narrator::closeRun();
    GuidePage& page = m_pages.back();
    if (m_fault) {
        say(page, "A fault", QString::fromStdString(*m_fault));
    } else if (!m_detours.empty()) {
        page.paths = viewOf(m_detours.front());
        say(page, "What convexity would buy",
            QString("Every path is shortest within its region. But in %1 of the %2, some path is longer than the "
                    "shortest of the whole structure.")
                .arg(m_detours.size())
                .arg(countOf(std::ssize(m_forest.regions), "tree")));
    } else if (trees::allowsDetours(m_recording.algorithm(), m_recording.input())) {
        say(page, "Nothing went wrong", QString::fromStdString(trees::remarkOnDetours(m_recording.input(), *m_last)));
    } else if (hasRegions()) {
        say(page, "What convexity buys",
            "Each tree saw only its own region. Yet the viewer has searched the whole structure, and no path to a root "
            "is shorter than the tree's: no shortest path leaves a convex region.");
    } else {
        say(page, "Checked",
            "The viewer has run a breadth-first search, and no path to the source is shorter than the tree's. No "
            "amoebot ever knew a distance.");
    }
}

QString TreeNarrator::calloutFor(Mark mark, const GuidePage& page) const {
    return mark == Mark::Marked ? QString("Stands for its portal") : Narrator::calloutFor(mark, page);
}

void TreeNarrator::frame(GuidePage& page, std::span<const int> amoebots) const {
    page.camera = boundsOf(m_structure, spotsOf(amoebots)).adjusted(-3, -2.5, 3, 2.5);
}

} // namespace amoeboscope
