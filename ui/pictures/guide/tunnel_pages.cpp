#include "ui/pictures/guide/decomposition_narrator.h"

#include "core/verifier/verifier.h"
#include "ui/pictures/scene/geometry.h"

#include <QLineF>

#include <algorithm>

namespace amoeboscope {
namespace {

/// Where a cut along x meets a gate.
struct Corner {
    const GatedRegion* tunnel;
    Spot spot;
    /// Of the triangle that the cuts along z make of its sharp side; 0 if they make none.
    int triangleSide = 0;

    bool facesEast() const { return spot.sectors.has(0); }
    int sharpSector() const { return facesEast() ? 0 : 3; }
};

int sideOfTriangleIn(const Corner& corner, const Structure& structure, const Regions& regions) {
    const std::vector<int>& region = regions.amoebots[regions.ofSector[corner.spot.amoebot][corner.sharpSector()]];
    const Cell tip = structure.cell(corner.spot.amoebot);
    const int sign = corner.facesEast() ? 1 : -1;
    int side = 0;
    for (const int amoebot : region) {
        const int x = sign * (structure.cell(amoebot).x - tip.x);
        const int y = sign * (structure.cell(amoebot).y - tip.y);
        if (x < 0 || y < 0)
            return 0;
        side = std::max(side, x + y);
    }
    return 2 * std::ssize(region) == std::int64_t{side + 1} * (side + 2) ? side : 0;
}

} // namespace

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
        // On the gate itself, it would not be clear what is meant.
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
            if (!std::exchange(toldOfNodeCuts, true))
                say(page, "Node cuts",
                    "The amoebots of a cut portal belong to the pieces on both sides. So the piece beside it would run "
                    "on along the portal, past any gap, and could reach the other gate. A beep along the portal stops "
                    "at the first gap, and a node cut ends the piece there.");
        }
        if (outcome.count(Mark::FacingPortal) == 0)
            say(page, "Case 2",
                "No tunnel here is in it. One that is cuts the last x-portal that touches each gate, its facing "
                "portal, "
                "and so chops off both its ends.");
        if (outcome.count(Mark::SharedPortal) == 0)
            say(page, "Case 1", "No tunnel here is in it. One that is cuts its two outermost shared portals.");
        say(page, {}, QString::fromUtf8(span.step->words.outcome));
    }
}

/// First why x is not enough, on the corner that shows it best.
void DecompositionNarrator::tellCutsAlongZ(const StepSpan& span) {
    const StepSpan& alongX = *spanOf(steps::facingX);
    const Frame planned = outcomeOf(alongX);
    const auto after = m_scenes.regionsAt(spanOf(steps::cutAcross)->last);
    std::vector<Corner> corners;
    for (const GatedRegion& tunnel : m_regions) {
        for (const Spots& gate : tunnel.gates) {
            for (const Mark portal : {Mark::SharedPortal, Mark::FacingPortal}) {
                for (const Spot spot : carrying(planned, portal, gate)) {
                    Corner corner{&tunnel, spot};
                    if (!spot.sectors.has(corner.sharpSector()))
                        continue;
                    corner.triangleSide = sideOfTriangleIn(corner, m_structure, after->regions);
                    corners.push_back(corner);
                }
            }
        }
    }
    const auto hasWideSide = [&](const Corner& corner) {
        return m_structure.neighbours(corner.spot.amoebot).has(turned(corner.sharpSector(), -1));
    };
    const auto best = std::ranges::max_element(corners, {}, [&](const Corner& corner) {
        return std::tuple(corner.triangleSide > 1, hasWideSide(corner), std::min(corner.triangleSide, 4),
                          isSubject(*corner.tunnel));
    });

    GuidePage& why = addAside(alongX, m_subject, "Why x is not enough");
    say(why, "Wide corners are safe",
        "Where a cut along x meets a gate, it leaves a corner of 120° and one of 60°. Around the wide one, walking "
        "along its two borders is as short as any way on the grid can be. So no way outside can match it.");
    say(why, "Sharp ones are not",
        "Around the sharp one that walk is a detour. If a gap bars the short cut across the corner, a way through "
        "other regions may win: an escaping path.");
    const auto angle = [&](const QString& text, Sectors sectors) {
        return Callout{planePoint(m_structure.cell(best->spot.amoebot)), text, sectors};
    };
    Spots around;
    if (best != corners.end()) {
        const Spots& spots = best->tunnel->spots;
        std::ranges::copy_if(spots, std::back_inserter(around), [&](Spot spot) {
            return QLineF(placeOf(m_structure, spot), placeOf(m_structure, best->spot)).length() <= 7;
        });
        why.focus = focusOn(m_structure, spots);
        why.paths.reset();
        why.hidden = Overlay::Names;
        const int sharp = best->sharpSector();
        why.callouts = {angle("Sharp corner", Sectors::only(sharp)),
                        angle("Wide corner", Sectors::of({turned(sharp, -1), turned(sharp, -2)}))};
        aim(why, around);
    }

    const bool showsCorner = best != corners.end() && best->triangleSide > 0;
    if (showsCorner) {
        GuidePage& page = addWhole(span, {around, focusOn(m_structure, best->tunnel->spots)});
        page.paths.reset();
        page.hidden = Overlay::Names;
        page.callouts.push_back(
            angle("A cut along z closes this corner into a triangle", Sectors::only(best->sharpSector())));
        if (isSubject(*best->tunnel) && around.size() == best->tunnel->spots.size())
            return;
    }
    GuidePage& page = showsCorner ? addOutcome(span, m_subject) : addWhole(span, m_subject);
    if (showsCorner)
        page.passage.paragraphs.clear();
    const auto caseOf = [&](const Frame& frame) {
        return carrying(frame, Mark::FacingPortal, m_subject.spots).empty() ? 1 : 2;
    };
    say(page, "Our tunnel",
        QString("It is in case %1 for x and in case %2 for z. The dashed lines are all its planned cuts.")
            .arg(caseOf(planned))
            .arg(caseOf(outcomeOf(span))));
}

} // namespace amoeboscope
