#pragma once

#include "core/merging/portal_graph.h"

namespace amoeboscope::merging {

/// The part of a union that is joined to one of its amoebots within a hexagon round it.
///
/// No shortest path of a hole-free set leaves such a hexagon and comes back. So the excerpt of a simple, convex set is
/// simple and convex, and a dent or an escape in an excerpt is one of the whole union.
class Excerpt {
public:
    explicit Excerpt(const PortalGraph& portals) : m_portals(portals), m_taken(portals.size()) {}

    /// The union is that of `known` and `others`, and holds `centre`. The time follows the size of the excerpt.
    void take(UnionParts known, UnionParts others, int centre, int radius);

    const Stretches& whole() const { return m_whole; }
    /// What lies in one of the known parts.
    const Stretches& known() const { return m_known; }

private:
    const PortalGraph& m_portals;
    /// Per portal.
    std::vector<bool> m_taken;
    /// The stretches of the parts, which may overlap, and whether each is of a known one.
    std::vector<std::pair<Stretch, bool>> m_found;
    Stretches m_whole;
    Stretches m_known;
};

} // namespace amoeboscope::merging
