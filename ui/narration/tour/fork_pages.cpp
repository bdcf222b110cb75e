#include "ui/narration/tour/decomposition_narrator.h"

#include "core/formats/count_of.h"
#include "ui/pictures/scene/geometry.h"

#include <algorithm>

namespace amoeboscope {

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

void DecompositionNarrator::tellPruning(const StepSpan& span) {
    const Frame& outcome = outcomeOf(span);
    const GatedRegion& region = bestRegion([&](const GatedRegion& each) {
        constexpr std::size_t plainToSee = 6;
        const std::size_t pruned = carrying(outcome, Mark::Pruned, each.spots).size();
        return 8 * int{each.gates.size() > 1} + 4 * int{pruned > 0} + 2 * int{pruned >= plainToSee} +
               int{isSubject(each)};
    });
    const Subject subject = subjectOf(region.spots);
    const Spots deadEnd = carrying(outcome, Mark::Pruned, region.spots);
    GuidePage& work = addWork(span, subject);
    if (!deadEnd.empty()) {
        const auto inDeadEnd = focusOn(m_structure, deadEnd);
        const std::vector<Spots> branches =
            piecesOf(m_structure, {}, [&](int amoebot) { return (*inDeadEnd)[amoebot]; });
        pointAt(work, middleOf(m_structure, *std::ranges::max_element(branches, {}, std::ranges::size)),
                "A dead end: the same count out and back");
    }
    if (deadEnd.empty())
        say(work, {}, "This region has no dead end, so all its portals will be kept.");
    else if (!isSubject(region))
        say(work, {}, "Another region is in focus, which shows this better.");
    addOutcome(span, subject);
}

/// Steps 2.2 and 2.3, on a region in which they cut.
void DecompositionNarrator::tellFork(const StepSpan& span) {
    const auto after = m_scenes.regionsAt(span.last);
    m_regions = gatedRegions(m_structure, m_scenes.regionsAt(span.first - 1)->cuts);
    const GatedRegion& region = bestRegion([&](const GatedRegion& each) {
        const auto isCut = [&](Spot spot) { return after->newest[spot.amoebot].meets(raysInside(spot.sectors)); };
        return 2 * int{std::ranges::any_of(each.spots, isCut)} + int{isSubject(each)};
    });
    m_subject = subjectOf(region.spots);
    GuidePage& work = addWork(span, m_subject);
    if (span.step == &steps::branches) {
        const Spots junctions = carrying(outcomeOf(span), Mark::BranchPortal, m_subject.spots);
        if (!junctions.empty())
            pointAt(work, middleOf(m_structure, junctions), "This portal is a junction");
    } else {
        const auto cutOf = [&](Spot spot) { return after->newest[spot.amoebot] & raysInside(spot.sectors); };
        const auto cut = std::ranges::find_if(region.spots, [&](Spot spot) { return cutOf(spot).any(); });
        if (cut != region.spots.end()) {
            work.callouts = {{placeOf(m_structure, *cut), "A later mark: it will cut"},
                             {planePoint(m_structure.cell(cut->amoebot)) + rayVector(cutOf(*cut).first()),
                              "The gap between two ways"}};
        }
    }
    showCuts(addOutcome(span, {}), span);
}

} // namespace amoeboscope
