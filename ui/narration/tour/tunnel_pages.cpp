#include "ui/narration/tour/decomposition_narrator.h"

#include "core/verifier/verifier.h"
#include "ui/pictures/scene/geometry.h"

#include <algorithm>

namespace amoeboscope {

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
        say(page, "The fault", "A and B both lie in the tunnel in focus. " + inWords(m_escape));
    } else {
        say(page, "No fault here", "In this drawing every region happens to be convex already.");
    }
    pointAt(page, middleOf(m_structure, m_subject.spots), "Tunnel");
    aim(page, isSmall() ? Spots() : withPath(m_subject.spots, m_escape.path.get()));
    say(page, "Plan",
        "Amoebots cannot test for such paths. So they cut every tunnel by the same rules, into pieces whose "
        "shape rules them out.");
}

GuidePage& DecompositionNarrator::addOutcomeOn(const StepSpan& span, const GatedRegion& tunnel) {
    GuidePage& page = addOutcome(span, subjectOf(tunnel.spots));
    if (!isSubject(tunnel))
        page.paths.reset();
    return page;
}

/// Rules 3.1 and 3.2, each on a tunnel that it applies to.
void DecompositionNarrator::tellCutsAlongX(const StepSpan& span) {
    const Frame heard = m_scenes.player().seek(span.first + 1);
    GuidePage& work = addWork(span, m_subject);
    for (const auto& [mark, gate] : {std::pair{Mark::MeetsG, "G"}, {Mark::MeetsGPrime, "G'"}}) {
        Spots portals = carrying(heard, mark, m_subject.spots);
        // Avoid pointing at the gate itself, which would be ambiguous.
        std::erase_if(portals, [&](Spot spot) { return spot.sectors != Sectors::all(); });
        if (!portals.empty())
            pointAt(work, middleOf(m_structure, portals), QString("An x-portal that hears %1").arg(gate));
    }
    aim(work, m_subject.spots);

    const Frame outcome = outcomeOf(span);
    bool toldOfNodeCuts = false;
    for (const Mark portal : {Mark::SharedPortal, Mark::FacingPortal}) {
        if (outcome.count(portal) == 0)
            continue;
        const auto nodesOf = [&](const GatedRegion& tunnel) {
            const Spots portals = carrying(outcome, portal, tunnel.spots);
            return portals.empty() ? portals : carrying(outcome, Mark::CutNode, portals);
        };
        const auto hasTwo = [&](const GatedRegion& tunnel) {
            const Spots spots = carrying(outcome, portal, tunnel.spots);
            const auto row = [&](Spot spot) { return m_structure.cell(spot.amoebot).y; };
            return std::ranges::any_of(spots, [&](Spot spot) { return row(spot) != row(spots.front()); });
        };
        const GatedRegion& tunnel = bestRegion([&](const GatedRegion& each) {
            if (carrying(outcome, portal, each.spots).empty())
                return 0;
            return 1 + 8 * int{isSubject(each)} + 4 * int{hasTwo(each)} + 2 * int{!nodesOf(each).empty()};
        });
        GuidePage& page = addOutcomeOn(span, tunnel);
        page.passage.paragraphs.clear();
        const QString which = isSubject(tunnel) ? "our" : "this other";
        if (portal == Mark::FacingPortal) {
            say(page, "Outcome in case 2",
                QString("No x-portal of %1 tunnel runs from G to G'. Pruning its tree of x-portals leaves the way "
                        "between the gates. The last portal on that way that still touches G will be cut, and likewise "
                        "at G'. These facing portals chop off both ends of the tunnel, so that no piece reaches "
                        "both gates.")
                    .arg(which));
        } else if (hasTwo(tunnel)) {
            say(page, "Outcome in case 1",
                QString("In %1 tunnel some x-portals run straight from G to G'. A beep from each end of G stops at the "
                        "first such shared portal, and these two will be cut. What lies between them is a "
                        "parallelogram, which is convex.")
                    .arg(which));
        } else {
            say(page, "Outcome in case 1",
                QString("In %1 tunnel one x-portal runs straight from G to G', and will be cut. Were there several "
                        "such shared portals, the two outermost would be, leaving a convex parallelogram between them.")
                    .arg(which));
        }
        if (const Spots nodes = nodesOf(tunnel); !nodes.empty()) {
            pointAt(page, nodes.front(), "Planned node cut");
            // At the wedge, and clear of the portal's own callout.
            const Rays planned = outcome.rays(nodes.front().amoebot, RayMark::PlannedCut) - Rays::of({east, west});
            page.callouts.back().place =
                planePoint(m_structure.cell(nodes.front().amoebot)) + rayVector(planned.first()) / 2;
            if (!std::exchange(toldOfNodeCuts, true))
                say(page, "Node cuts",
                    "The amoebots of a cut portal belong to the pieces on both sides. So where the portal runs along a "
                    "gap, the piece on that side goes on as a thin strip, and could reach the other gate. A beep along "
                    "the portal stops at the first such gap, and a node cut breaks the strip there.");
            else
                say(page, {}, "Here too a node cut breaks the thin strip, if the portal runs along a gap.");
        }
        if (outcome.count(Mark::FacingPortal) == 0)
            say(page, "Case 2",
                "Every tunnel here has a shared x-portal. One that bends like a U has none. It would cut one x-portal "
                "near each gate, the last that still touches the gate, and so chop off both its ends.");
        if (outcome.count(Mark::SharedPortal) == 0)
            say(page, "Case 1",
                "No tunnel here has a shared x-portal. If one had several, it would cut the two outermost.");
        say(page, {}, QString::fromUtf8(span.step->words.outcome));
    }
}

} // namespace amoeboscope
