#pragma once

#include "core/grid/copies.h"
#include "core/grid/structure.h"

namespace amoeboscope {

/// The reported regions that a set of cuts leaves. A sliver, whose amoebots all lie in one other region, counts as
/// part of that region.
struct Regions {
    /// The region of each sector of each amoebot.
    std::vector<std::array<int, 6>> ofSector;
    /// The amoebots of each region, ascending; the regions in lexicographic order.
    std::vector<std::vector<int>> amoebots;

    int count() const { return static_cast<int>(amoebots.size()); }
};

Regions findRegions(const Structure& structure, const Cuts& cuts);
/// For each amoebot, its sectors that lie in a sliver.
std::vector<Sectors> findSlivers(const Structure& structure, const Cuts& cuts);

/// The y-portals of cut copies, slivers included. Meant for the cuts after phase 1 or 2.
int countGates(const Structure& structure, const Cuts& cuts);

} // namespace amoeboscope
