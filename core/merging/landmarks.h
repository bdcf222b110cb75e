#pragma once

#include "core/merging/portal_graph.h"

#include <cstdint>

namespace amoeboscope::merging {

/// The distances from the last few amoebots at which an escaping path ended.
///
/// One amoebot can rule out many joins far from it: the rail of a ladder is convex with one rung, but not with a second
/// at any distance. With the distances from the first rung at hand, each of the others is refused in a few steps.
class Landmarks {
public:
    explicit Landmarks(const PortalGraph& portals) : m_portals(portals) {}

    /// Measures about as far as `visits` amoebots reach. The oldest landmark makes way.
    void add(int amoebot, std::int64_t visits);

    /// Looks for an amoebot outside the union that lies on a shortest path from `others` to a landmark in `known`.
    /// Structure::none proves nothing.
    int findMissing(UnionParts known, UnionParts others);

    /// The amoebots visited so far.
    std::int64_t work() const { return m_work; }

private:
    struct Landmark {
        /// Nearest first, so the landmark itself leads.
        std::vector<int> reached;
        /// Per amoebot.
        std::vector<int> distance;
    };

    bool holds(UnionParts parts, int amoebot) const;

    const PortalGraph& m_portals;
    std::array<Landmark, 4> m_landmarks;
    std::int64_t m_work = 0;
};

} // namespace amoeboscope::merging
