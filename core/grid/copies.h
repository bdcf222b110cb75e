#pragma once

#include "core/grid/directions.h"

#include <vector>

namespace amoeboscope {

/// Sector d of an amoebot lies between its rays d and d+1. A copy is a maximal run of sectors with no cut between them.
using Sectors = SmallSet<6, struct SectorTag>;

constexpr Sectors wholeIf(bool condition) {
    return condition ? Sectors::all() : Sectors();
}

/// The cut rays of every amoebot of a structure, by index.
using Cuts = std::vector<Rays>;

/// The copy that holds `sector`.
constexpr Sectors copyAt(Rays cuts, int sector) {
    Sectors copy = Sectors::only(sector);
    for (int ray = turned(sector, 1); !cuts.has(ray) && !copy.has(ray); ray = turned(ray, 1))
        copy.add(ray);
    for (int ray = sector; !cuts.has(ray) && !copy.has(turned(ray, -1)); ray = turned(ray, -1))
        copy.add(turned(ray, -1));
    return copy;
}

/// copyAt() as a table, for inner loops.
inline constexpr auto copyTable = [] {
    std::array<std::array<Sectors, 6>, 64> table{};
    for (unsigned cuts = 0; cuts < table.size(); ++cuts)
        for (int sector = 0; sector < 6; ++sector)
            table[cuts][sector] = copyAt(Rays::fromBits(cuts), sector);
    return table;
}();

/// The rays that have a sector of the copy on their clockwise side.
constexpr Rays raysAfter(Sectors copy) {
    return Rays::fromBits(unsigned{copy.bits()} << 1U | unsigned{copy.bits()} >> 5U);
}

/// The rays with the copy on both sides: the only ones that it can cut.
constexpr Rays raysInside(Sectors copy) {
    return Rays::fromBits(copy.bits()) & raysAfter(copy);
}

/// The rays with the copy on at least one side: it has a lane of each edge along them.
constexpr Rays raysTouching(Sectors copy) {
    return Rays::fromBits(copy.bits()) | raysAfter(copy);
}

/// The unbroken runs that the rays form round an amoebot. The full circle counts as none.
constexpr int arcsOf(Rays rays) {
    return (rays - raysAfter(Sectors::fromBits(rays.bits()))).count();
}

/// The rays that are cut towards a gap and not as the end of a portal.
constexpr Rays nodeCutsAmong(Rays cuts, Rays neighbours) {
    return cuts - neighbours - Rays::fromBits(unsigned{cuts.bits()} << 3U | unsigned{cuts.bits()} >> 3U);
}

/// Names one copy of a structure by any of its sectors.
struct CopyRef {
    int amoebot = 0;
    int sector = 0;

    friend constexpr auto operator<=>(const CopyRef&, const CopyRef&) = default;
};

} // namespace amoeboscope
