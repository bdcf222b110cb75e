#pragma once

#include "core/direct/region.h"

#include <span>

namespace amoeboscope::direct {

/// The direction along an axis in which (x, y) falls.
constexpr Direction westwards(Axis axis) {
    return axis == Axis::Z ? nnw : opposite(along(axis));
}

/// The side on which y, or for a y-portal x, is greater.
constexpr Side greaterSide(Axis axis) {
    return {turned(westwards(axis), axis == Axis::Y ? 1 : -2)};
}

/// The portals of a simple region along one axis. The root is the portal of copy 0, and a parent comes before its
/// children.
class PortalTree {
public:
    PortalTree(const Region& region, Axis axis) : m_region(region), m_axis(axis) {}

    /// Call after the region has changed.
    void build();

    Axis axis() const { return m_axis; }
    int size() const { return static_cast<int>(m_portals.size()) - 1; }
    int portalOf(int copy) const { return m_portalOf[copy]; }
    int parent(int portal) const { return m_portals[portal].parent; }
    /// The portal's copies, from west to east.
    std::span<const int> copies(int portal) const {
        return std::span(m_copies).subspan(m_portals[portal].begin,
                                           m_portals[portal + 1].begin - m_portals[portal].begin);
    }

    /// The side of a portal on which one of its neighbours lies.
    Side sideTowards(int portal, int neighbour) const;
    /// The portals from one copy's to another's. Valid until the next call.
    std::span<const int> path(int fromCopy, int toCopy);

    void cutPortal(int portal, Cuts& cuts) const;

private:
    struct Portal {
        int parent;
        int begin;
    };

    const Region& m_region;
    Axis m_axis;
    /// Has one extra entry, whose `begin` is the end of the last portal.
    std::vector<Portal> m_portals;
    std::vector<int> m_portalOf;
    std::vector<int> m_copies;
    std::vector<int> m_path;
};

} // namespace amoeboscope::direct
