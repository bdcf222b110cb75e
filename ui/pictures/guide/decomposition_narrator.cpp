#include "ui/pictures/guide/decomposition_narrator.h"

#include "core/formats/count_of.h"
#include "core/grid/topology.h"
#include "core/programs/decomposition/captions.h"
#include "core/verifier/verifier.h"
#include "ui/pictures/scene/geometry.h"

#include <algorithm>
#include <cmath>

namespace amoeboscope {
namespace {

namespace steps = decomposition::steps;

/// 0 for the ideal size, and less the further off it is.
double suitability(std::size_t size, double ideal) {
    return -std::abs(std::log(static_cast<double>(size) / ideal));
}

bool holdsAmoebot(const Spots& spots, int amoebot) {
    return std::ranges::find(spots, amoebot, &Spot::amoebot) != spots.end();
}

Spots joined(Spots spots, const PathView* path) {
    for (const auto& [from, to] : path != nullptr ? path->edges : std::vector<std::pair<int, int>>())
        spots.insert(spots.end(), {{from}, {to}});
    return spots;
}

/// The blocks of a hole's boundary, each from its start.
std::vector<Spots> blocksOf(const Frame& frame, Spots boundary) {
    const auto starts = [&](Spot spot) { return frame.marked(spot.amoebot, Mark::BlockStart).meets(spot.sectors); };
    // The amoebots count the other way round.
    std::ranges::reverse(boundary);
    std::ranges::rotate(boundary, std::ranges::find_if(boundary, starts));
    std::vector<Spots> blocks;
    for (const Spot spot : boundary) {
        if (starts(spot))
            blocks.emplace_back();
        blocks.back().push_back(spot);
    }
    return blocks;
}

void say(GuidePage& page, const QString& heading, const QString& text) {
    page.passage.paragraphs.push_back({heading, text});
}

} // namespace

void DecompositionNarrator::openRun() {
    Narrator::openRun();
    std::vector<Paragraph>& paragraphs = m_pages.back().passage.paragraphs;
    paragraphs.insert(paragraphs.begin() + 1,
                      {"Why", "Without holes, shortest paths are easy to compute. And in a convex region, a shortest "
                              "path found inside is also shortest in the whole structure."});
}

void DecompositionNarrator::openPhase(const PhaseSpan& phase) {
    GuidePage& page = addOpening(phase);
    m_subject = {};
    m_regions = page.regions ? gatedRegions(m_structure, page.regions->cuts) : std::vector<GatedRegion>();
    if (phase.phase == &steps::simple)
        showLoopAroundHole(page);
    else if (phase.phase == &steps::tunnels)
        showManyGates(page);
    else
        showEscapingPath(page);
}

void DecompositionNarrator::showLoopAroundHole(GuidePage& page) {
    const std::vector<Spots> holes = holeBoundaries(m_structure);
    if (holes.empty()) {
        say(page, "No fault here",
            "This drawing has no hole, so it is simple already. The amoebots do not know that "
            "yet. Erase a few in its middle to give them something to cut.");
        return;
    }
    // With one block, two of the steps would have nothing to show.
    const Frame& blocks = outcomeOf(*spanOf(steps::holeMaxima.blocks));
    const Spots& hole = *std::ranges::max_element(holes, {}, [&](const Spots& boundary) {
        return std::pair(std::min<std::size_t>(carrying(blocks, Mark::BlockStart, boundary).size(), 2),
                         suitability(boundary.size(), 32));
    });
    const std::vector<int> rim = amoebotsOf(hole);
    m_subject = {hole, focusOn(m_structure, spotsOf(rim))};

    Spots everyone = piecesOf(m_structure, {}, [](int) { return Sectors::all(); }).front();
    std::vector<int> loop =
        verifyRegions(m_structure, std::vector{rim, amoebotsOf(everyone)}, Phase::Simple, m_job)->amoebots;
    loop.push_back(loop.front());
    PathView path = faultyPath(loop);
    path.from = path.to = Structure::none;
    page.paths = std::make_shared<const PathView>(std::move(path));
    pointAt(page, {loop.front()}, "A loop around a hole");
    aim(page, isSmall() ? Spots() : hole);
    say(page, "The fault",
        QString("So far the whole structure is one region, and it has %1. The viewer has drawn a loop "
                "around one. After this phase, no region will hold such a loop.")
            .arg(countOf(std::ssize(holes), "hole")));
    say(page, "Plan",
        "Each hole finds its two ends: the amoebots of its boundary that lie furthest WNW and furthest "
        "ESE. The structure is then cut along the y-portals through them.");
}

void DecompositionNarrator::showManyGates(GuidePage& page) {
    if (m_regions.empty()) {
        say(page, "No fault here", "Nothing has been cut, so there are no gates.");
        return;
    }
    const Frame branches = outcomeOf(*spanOf(steps::branches));
    const Frame& pruning = outcomeOf(*spanOf(steps::prune));
    const GatedRegion& region = bestRegion([&](const GatedRegion& each) {
        return 8 * int{each.gates.size() > 2} + 4 * int{each.gates.size() > 1} +
               2 * int{!carrying(pruning, Mark::Pruned, each.spots).empty()} +
               int{!carrying(branches, Mark::BranchPortal, each.spots).empty()};
    });
    m_subject = subjectOf(region.spots);
    constexpr int mostNumbered = 6;
    for (int gate = 0; gate < std::min<int>(mostNumbered, static_cast<int>(region.gates.size())); ++gate)
        pointAt(page, middleOf(m_structure, region.gates[gate]), QString("Gate %1").arg(gate + 1));
    page.focus = m_subject.focus;
    page.overlays = Overlay::Gates;
    aim(page, isSmall() ? Spots() : region.spots);
    if (region.gates.size() > 2) {
        say(page, "The fault", QString("The region in focus has %1.").arg(countOf(std::ssize(region.gates), "gate")));
        say(page, "Plan", "Find the ways between a region's gates, and cut wherever they fork.");
    } else {
        say(page, "No fault here",
            "No region of this drawing has more than two gates. The amoebots cannot see that, so "
            "they still look for forks in the ways between gates.");
    }
}

void DecompositionNarrator::showEscapingPath(GuidePage& page) {
    std::erase_if(m_regions, [](const GatedRegion& region) { return region.gates.size() != 2; });
    if (m_regions.empty()) {
        say(page, "No fault here", "The one region is the whole structure, so no path can leave it.");
        return;
    }
    // One tunnel should last through the whole phase, so those with a middle region and a U-turn are tried first.
    const Frame& middle = outcomeOf(*spanOf(spanOf(steps::uTurns) != nullptr ? steps::uTurns : steps::middle));
    std::vector<std::pair<std::pair<int, double>, const GatedRegion*>> ranks;
    ranks.reserve(m_regions.size());
    for (const GatedRegion& tunnel : m_regions)
        ranks.push_back({{int{!carrying(middle, Mark::Middle, tunnel.spots).empty()} +
                              int{!carrying(middle, Mark::Bottleneck, tunnel.spots).empty()},
                          suitability(tunnel.spots.size(), 120)},
                         &tunnel});
    std::ranges::stable_sort(ranks, std::greater(), [](const auto& rank) { return rank.first; });
    // A search may cover the whole structure, so after a few the verifier names a region itself.
    constexpr std::size_t mostTried = 12;
    const auto escapes = [&](const auto& rank) { return findEscape(rank.second->spots, *page.regions); };
    if (std::ranges::none_of(std::span(ranks).first(std::min(ranks.size(), mostTried)), escapes)) {
        const Regions& regions = page.regions->regions;
        if (const std::optional<Fault> fault = verifyRegions(m_structure, regions.amoebots, Phase::Convex, m_job))
            findEscape(spotsOf(regions, fault->region), *page.regions);
    }

    m_subject = subjectOf(m_escape.path ? m_escape.piece : ranks.front().second->spots);
    page.focus = m_subject.focus;
    page.paths = m_escape.path;
    page.overlays = Overlay::Gates;
    if (m_escape.path) {
        pointAt(page, {m_escape.path->edges[m_escape.path->edges.size() / 2].first}, "Escaping path");
        say(page, "The fault", "A and B both lie in the tunnel in focus. " + describeEscape());
    } else {
        say(page, "No fault here", "In this drawing every region happens to be convex already.");
    }
    pointAt(page, middleOf(m_structure, m_subject.spots), "Tunnel");
    aim(page, isSmall() ? Spots() : joined(m_subject.spots, m_escape.path.get()));
    say(page, "Plan",
        "Amoebots cannot test for such paths. So they cut every tunnel by the same rules, into pieces whose "
        "shape rules them out.");
}

void DecompositionNarrator::tellStep(const StepSpan& span) {
    const Step* const step = span.step;
    if (addIfIdle(span))
        return;
    if (step == &steps::boundaryElection || step == &steps::boundaryTest) {
        addWork(span, m_subject);
        addOutcome(span, step == &steps::boundaryTest ? Subject() : m_subject);
    } else if (step->purpose == steps::findingEnds) {
        tellBlocks(span);
    } else if (step == &steps::openHoles) {
        addWork(span, isSmall() ? Subject() : Subject{m_subject.spots});
        showCuts(addOutcome(span, {}), span);
    } else if (step == &steps::rootElection || step == &steps::gateElection || step == &steps::halfway[1] ||
               step == &steps::halfway[2]) {
        addWhole(span, m_subject);
    } else if (step == &steps::branches || step == &steps::splitGates) {
        tellFork(span);
    } else if (step == &steps::facingX || step == &steps::facingZ) {
        tellCrossing(span);
    } else if (step == &steps::cutAcross || step == &steps::cutMiddle) {
        showCuts(addWhole(span, {}), span);
    } else if (step == &steps::middle) {
        tellMiddle(span);
    } else if (step == &steps::uTurns) {
        const Frame& outcome = outcomeOf(span);
        const auto turns = [&](const GatedRegion& each) {
            return int{!carrying(outcome, Mark::Bottleneck, each.spots).empty()};
        };
        if (turns({m_subject.spots, {}}) == 0)
            m_subject = subjectOf(carrying(outcome, Mark::Middle, bestRegion(turns).spots));
        addWhole(span, m_subject);
    } else {
        say(addWork(span, m_subject), {}, "The numbers are the portals' distances from g.");
        addOutcome(span, m_subject);
    }
}

/// What happens within a block is shown on one, and the rest on the whole hole.
void DecompositionNarrator::tellBlocks(const StepSpan& span) {
    const BoundaryMaximaSteps& search = steps::holeMaxima;
    const Frame heats = outcomeOf(*spanOf(search.blockMaxima));
    const std::vector<Spots> blocks = blocksOf(heats, m_subject.spots);
    if (span.step == &search.blocks) {
        addWork(span, m_subject);
        pointAt(addOutcome(span, m_subject), blocks[0][blocks[0].size() / 2],
                QString("A block of %1").arg(blocks[0].size()));
    } else if (span.step == &search.compare) {
        const Frame stored = outcomeOf(*spanOf(search.store));
        GuidePage& work = addWork(span, m_subject);
        work.callouts.clear();
        for (const Spots& block : std::span(blocks).first(std::min<std::size_t>(blocks.size(), 10))) {
            std::uint64_t number = 0;
            for (auto spot = block.rbegin(); spot != block.rend(); ++spot)
                number = 2 * number + (stored.marked(spot->amoebot, Mark::BitOfMaximum).meets(spot->sectors) ? 1 : 0);
            pointAt(work, block[block.size() / 2], QString::number(number));
        }
        say(work, {},
            "The labels are the viewer's: each block's number for ESE, read off its squares. The same contest runs for "
            "WNW, on the circles.");
        addOutcome(span, m_subject);
    } else {
        // With few ties, it is plainest who has won.
        const Spots& block = *std::ranges::min_element(blocks, {}, [&](const Spots& each) {
            return carrying(heats, Mark::MaximumCandidate, each).size() +
                   carrying(heats, Mark::MinimumCandidate, each).size();
        });
        const Subject one{block, focusOn(m_structure, spotsOf(amoebotsOf(block)))};
        say(addWork(span, one), {}, "One block is in focus. It seeks both ends at once, ESE and WNW.");
        addOutcome(span, one);
    }
}

/// Steps 2.2 and 2.3, on a region in which they cut.
void DecompositionNarrator::tellFork(const StepSpan& span) {
    const auto after = m_scenes.regionsAt(span.last);
    m_regions = gatedRegions(m_structure, m_scenes.regionsAt(span.first - 1)->cuts);
    const GatedRegion& region = bestRegion([&](const GatedRegion& each) {
        const auto isCut = [&](Spot spot) { return after->newest[spot.amoebot].meets(raysInside(spot.sectors)); };
        const Spot some = middleOf(m_structure, each.spots);
        return 2 * int{std::ranges::any_of(each.spots, isCut)} +
               int{(*m_subject.focus)[some.amoebot].meets(some.sectors)};
    });
    m_subject = subjectOf(region.spots);
    GuidePage& work = addWork(span, m_subject);
    if (span.step == &steps::branches) {
        const Spots junctions = carrying(outcomeOf(span), Mark::BranchPortal, m_subject.spots);
        if (!junctions.empty())
            pointAt(work, middleOf(m_structure, junctions), "This portal is a junction");
    }
    showCuts(addOutcome(span, {}), span);
}

/// Steps 3.1 and 3.2, each on a tunnel that it applies to.
void DecompositionNarrator::tellCrossing(const StepSpan& span) {
    const QChar axis = span.step->portals == Axis::X ? 'x' : 'z';
    addWork(span, m_subject);
    for (const Mark portal : {Mark::SharedPortal, Mark::FacingPortal}) {
        const Frame& outcome = outcomeOf(span);
        if (outcome.count(portal) == 0)
            continue;
        const auto nodesOf = [&](const GatedRegion& tunnel) {
            const Spots portals = carrying(outcome, portal, tunnel.spots);
            return portals.empty() ? portals : carrying(outcome, Mark::CutNode, portals);
        };
        const auto hasTwo = [&](const GatedRegion& tunnel) {
            const Spots spots = carrying(outcome, portal, tunnel.spots);
            const auto line = [&](Spot spot) {
                return height(m_structure.cell(spot.amoebot), axis == 'x' ? Heading::N : Heading::ENE);
            };
            return std::ranges::any_of(spots, [&](Spot spot) { return line(spot) != line(spots.front()); });
        };
        const GatedRegion& tunnel = bestRegion([&](const GatedRegion& each) {
            if (carrying(outcome, portal, each.spots).empty())
                return 0;
            const Spot some = middleOf(m_structure, each.spots);
            const bool followed = (*m_subject.focus)[some.amoebot].meets(some.sectors);
            return 1 + 8 * int{followed} + 4 * int{hasTwo(each)} + 2 * int{!nodesOf(each).empty()};
        });
        GuidePage& page = addOutcome(span, subjectOf(tunnel.spots));
        const bool shared = portal == Mark::SharedPortal;
        const QString text =
            !shared ? "This tunnel bends, so no %1-portal runs from G to G'. Of the %1-portals that touch G, the one "
                      "nearest to G' will be cut, and likewise at G'. These facing portals chop off both ends of the "
                      "tunnel."
            : hasTwo(tunnel)
                ? "In this tunnel some %1-portals run straight from G to G'. The two outermost of these shared portals "
                  "will be cut. What lies between them is a parallelogram, which is convex."
                : "In this tunnel one %1-portal runs straight from G to G', and will be cut. Were there several such "
                  "shared portals, the two outermost would be, leaving a convex parallelogram between them.";
        page.passage.paragraphs = {{shared ? "Outcome in case 1" : "Outcome in case 2", text.arg(axis)}};
        if (!nodesOf(tunnel).empty())
            say(page, "Node cuts",
                "Where such a portal passes a gap, the piece beside it would squeeze past the gap and "
                "go on towards the other gate. A node cut from the portal to the gap parts it there.");
        say(page, {}, QString::fromUtf8(span.step->words.outcome));
    }
}

void DecompositionNarrator::tellMiddle(const StepSpan& span) {
    const Frame& outcome = outcomeOf(span);
    Spots middle = carrying(outcome, Mark::Middle, m_subject.spots);
    if (middle.empty()) {
        const auto hasMiddle = [&](const GatedRegion& each) {
            return int{!carrying(outcome, Mark::Middle, each.spots).empty()};
        };
        middle = carrying(outcome, Mark::Middle, bestRegion(hasMiddle).spots);
    }
    m_subject = subjectOf(middle);
    const bool escapes = !m_escape.path && findEscape(middle, *m_scenes.regionsAt(span.last));
    GuidePage& page = addWhole(span, m_subject);
    if (escapes) {
        say(page, "The fault", "A and B both lie in this M. " + describeEscape());
        aim(page, joined(middle, m_escape.path.get()));
    } else if (!m_escape.path) {
        say(page, "No fault here", "This M happens to be convex. The amoebots cannot know that, so they go on.");
    }
}

void DecompositionNarrator::showCuts(GuidePage& page, const StepSpan& span) {
    const auto view = m_scenes.regionsAt(span.last);
    Spots portals;
    std::optional<QPointF> node;
    for (const Spot spot : m_subject.spots) {
        const Rays fresh = view->newest[spot.amoebot];
        const Rays neighbours = m_structure.neighbours(spot.amoebot);
        if (const Rays rays = fresh & nodeCutsAmong(view->cuts[spot.amoebot], neighbours); rays.any())
            node = planePoint(m_structure.cell(spot.amoebot)) + rayVector(rays.first()) / 4;
        else if (fresh.meets(neighbours))
            portals.push_back({spot.amoebot});
    }
    page.callouts.clear();
    if (!portals.empty())
        pointAt(page, middleOf(m_structure, portals), "New cut");
    if (node)
        page.callouts.push_back({*node, "Node cut"});
    aim(page, {});
    page.passage.paragraphs.back().text += QString(" There are %1 now.").arg(countOf(view->regions.count(), "region"));

    if (!m_escape.path)
        return;
    const PathView& path = *m_escape.path;
    const auto inside = focusOn(m_structure, m_escape.piece);
    const auto holdsBoth = [&](const Spots& piece) {
        return holdsAmoebot(piece, path.from) && holdsAmoebot(piece, path.to);
    };
    if (std::ranges::any_of(piecesOf(m_structure, view->cuts, [&](int amoebot) { return (*inside)[amoebot]; }),
                            holdsBoth)) {
        say(page, "Not mended yet", "One piece of the tunnel still holds both A and B, so their path still escapes.");
        return;
    }
    say(page, "Mended",
        "These cuts part A from B: no piece of the tunnel holds both any more. So the shortest path "
        "between them escapes from nothing.");
    page.paths = std::make_shared<const PathView>(PathView{path.from, path.to, {}, false});
    m_escape = {};
}

void DecompositionNarrator::closeRun() {
    Narrator::closeRun();
    GuidePage& page = m_pages.back();
    page.shows = GuidePage::Shows::Regions;
    page.regions = calmed(m_scenes.regionsAt(page.round));
    page.passage.paragraphs.front().text += " Every region is simple and convex, and each amoebot knows the cuts that "
                                            "pass through it. None ever knew where it is.";
}

QString DecompositionNarrator::calloutFor(Mark mark, const GuidePage& page) const {
    const bool decided = page.step == &steps::openHoles ||
                         (page.shows == GuidePage::Shows::Outcome &&
                          (page.step == &steps::holeMaxima.compare ||
                           (page.step == &steps::holeMaxima.store && spanOf(steps::holeMaxima.compare) == nullptr)));
    if (mark == Mark::MaximumCandidate || mark == Mark::MinimumCandidate) {
        const QString direction = mark == Mark::MaximumCandidate ? "ESE" : "WNW";
        const bool running = page.step == &steps::holeMaxima.blockMaxima && page.shows == GuidePage::Shows::Round;
        return QString(decided   ? "The hole's %1 end"
                       : running ? "Candidate for %1"
                                 : "Furthest %1 in its block")
            .arg(direction);
    }
    // Later on, gates go without saying.
    return mark == Mark::Gate && page.step != &steps::rootElection ? QString() : Narrator::calloutFor(mark, page);
}

bool DecompositionNarrator::findEscape(const Spots& piece, const RegionView& view) {
    const std::vector<int> amoebots = amoebotsOf(piece);
    const Spot some = piece.front();
    if (view.regions.amoebots[view.regions.ofSector[some.amoebot][some.sectors.first()]] != amoebots)
        return false;
    const std::vector<int> path = findEscapingPath(m_structure, amoebots, m_job);
    if (!path.empty())
        m_escape = {std::make_shared<const PathView>(faultyPath(path)), piece};
    return !path.empty();
}

QString DecompositionNarrator::describeEscape() const {
    return QString("Yet the viewer has found a shortest path between them, of %1, that runs outside it: no way "
                   "through the inside is shorter.")
        .arg(countOf(std::ssize(m_escape.path->edges), "step"));
}

const GatedRegion& DecompositionNarrator::bestRegion(const std::function<int(const GatedRegion&)>& score) const {
    std::vector<std::pair<int, double>> ranks;
    ranks.reserve(m_regions.size());
    for (const GatedRegion& region : m_regions)
        ranks.emplace_back(score(region), suitability(region.spots.size(), 120));
    return m_regions[std::ranges::max_element(ranks) - ranks.begin()];
}

} // namespace amoeboscope
