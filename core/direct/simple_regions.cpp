#include "core/direct/phases.h"
#include "core/grid/gaps.h"

namespace amoeboscope::direct {
namespace {

void cutWholeYPortal(const Structure& structure, int start, Cuts& cuts) {
    // Many holes can share one long portal.
    if (cuts[start].has(nne))
        return;
    for (const Direction direction : {nne, ssw})
        for (int amoebot = start; amoebot != none; amoebot = structure.neighbour(amoebot, direction))
            cuts[amoebot] |= Rays::of({nne, ssw});
}

/// Rule 1: cut the y-portals of the hole's WNW-most and ESE-most boundary amoebots, and each of them towards the hole.
void cutAtExtremes(const Structure& structure, std::span<const Gap> boundary, Cuts& cuts) {
    int least = boundary.front().amoebot;
    int greatest = least;
    for (const Gap& gap : boundary) {
        const Cell cell = structure.cell(gap.amoebot);
        const Cell best = structure.cell(least);
        if (cell.x < best.x || (cell.x == best.x && cell.y > best.y))
            least = gap.amoebot;
        if (cell > structure.cell(greatest))
            greatest = gap.amoebot;
    }
    cutWholeYPortal(structure, least, cuts);
    cutWholeYPortal(structure, greatest, cuts);
    cuts[least].add(sse);
    cuts[greatest].add(west);
}

} // namespace

Cuts splitIntoSimpleRegions(const Structure& structure) {
    Cuts cuts(structure.size());
    forEachHole(structure, [&](std::span<const Gap> boundary) { cutAtExtremes(structure, boundary, cuts); });
    return cuts;
}

} // namespace amoeboscope::direct
