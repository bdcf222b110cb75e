#pragma once

#include "ui/pictures/scene/scene.h"

#include <span>

namespace amoeboscope {

/// The three portal paths between two amoebots of a simple region.
struct PortalWays {
    /// By axis: the edges of the path in the portal tree, and the amoebots of its portals, ascending.
    std::array<int, 3> lengths{};
    std::array<std::vector<int>, 3> portals;
    /// All shortest paths within the region and one of them, found by a search that knows nothing of portals.
    std::vector<std::pair<int, int>> edges;
    std::vector<int> path;

    /// Such as "(3 + 4 + 5) / 2 = 6".
    QString sum() const;
};

/// `region` ascends and holds both ends. Nothing unless it is connected and has no hole.
std::optional<PortalWays> portalWays(const Structure& structure, std::span<const int> region, int from, int to);

} // namespace amoeboscope
