#include "core/direct/phases.h"
#include "core/direct/portal_tree.h"

namespace amoeboscope::direct {
namespace {

/// Phase 2 on one simple region after another.
class TunnelRules {
public:
    TunnelRules(const Region& region, Cuts& cuts) : m_region(region), m_tree(region, Axis::Y), m_cuts(cuts) {}

    void apply() {
        m_tree.build();
        pruneToGates();
        for (int portal = 0; portal < m_tree.size(); ++portal) {
            if (m_keptNeighbours[portal] >= 2 && (isGate(portal) || cutBranchPortal(portal))) {
                splitGate(portal, greaterSide(Axis::Y));
                splitGate(portal, greaterSide(Axis::Y).other());
            }
        }
    }

private:
    bool isGate(int portal) const { return m_region.isCut(m_tree.copies(portal).front()); }

    /// Rule 2.1. The root is a gate, so a portal stays if there is a gate at or below it. A pruned portal is left with
    /// no kept neighbours.
    void pruneToGates() {
        m_keptNeighbours.assign(m_tree.size(), 0);
        for (int portal = m_tree.size() - 1; portal > 0; --portal) {
            if (isGate(portal) || m_keptNeighbours[portal] > 0) {
                ++m_keptNeighbours[portal];
                ++m_keptNeighbours[m_tree.parent(portal)];
            }
        }
    }

    /// Rule 2.2, for a portal that is no gate. Returns whether its sides are gates now.
    bool cutBranchPortal(int portal) {
        if (m_keptNeighbours[portal] < 3)
            return false;
        m_tree.cutPortal(portal, m_cuts);
        return true;
    }

    /// Rule 2.3. A gate from phase 1 has no neighbours on its other side.
    void splitGate(int portal, Side side) {
        int touched = none;
        for (int copy = m_tree.copies(portal).back(); copy != none; copy = m_region.neighbour(copy, ssw)) {
            for (const Direction direction : side.rays()) {
                const int other = m_region.neighbour(copy, direction);
                const int neighbour = other == none ? none : m_tree.portalOf(other);
                if (neighbour == none || neighbour == touched || m_keptNeighbours[neighbour] == 0)
                    continue;
                if (touched != none)
                    m_region.cutNode(copy, side, m_cuts);
                touched = neighbour;
            }
        }
    }

    const Region& m_region;
    PortalTree m_tree;
    Cuts& m_cuts;
    std::vector<int> m_keptNeighbours;
};

} // namespace

Cuts splitIntoTunnels(Region& region, const Cuts& simple, const Job& job) {
    Cuts cuts = simple;
    TunnelRules rules(region, cuts);
    forEachGatedRegion(simple, region, job, [&] { rules.apply(); });
    return cuts;
}

} // namespace amoeboscope::direct
