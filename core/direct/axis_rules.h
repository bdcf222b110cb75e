#pragma once

#include "core/direct/portal_tree.h"

namespace amoeboscope::direct {

/// The copies of the two gates of a tunnel, each from its SSW end: first G, then G'.
using Gates = std::array<std::vector<int>, 2>;

/// Rules 3.1 and 3.2 for the x or the z axis, on one tunnel after another.
class AxisRules {
public:
    AxisRules(const Region& tunnel, const Gates& gates, Axis axis, Cuts tunnelCuts);

    /// Applies the rules. Returns whether the tunnel has facing portals; the functions below need them.
    bool apply();

    /// The cuts after phase 2 and those of this axis.
    const Cuts& cuts() const { return m_cuts; }

    bool onFacingPortal(int gate, int copy) const { return m_tree.portalOf(copy) == m_facing[gate]; }
    /// Whether the copy's portal lies on the portal path between the two facing portals.
    bool onTheWay(int copy) const { return m_onTheWay[m_tree.portalOf(copy)]; }
    /// The way along a facing portal that leads to its gate.
    Direction towardsGate(int gate) const;
    /// The direction along a facing portal that leads to its gate.
    CopyRef betweenFacingPortals() const;

private:
    bool meets(int portal, int gate) const { return m_gatesMet[portal].has(gate); }
    bool cutSharedPortals();
    void cutFacingPortals();
    void cutFirstNode(int portal, Direction walk, Side side);

    const Region& m_tunnel;
    const Gates& m_gates;
    PortalTree m_tree;
    Cuts m_cuts;
    std::vector<SmallSet<2, struct GateTag>> m_gatesMet;
    std::vector<bool> m_onTheWay;
    std::array<int, 2> m_facing{};
    /// The portal after G's facing portal on the path to G'.
    int m_afterFacing = none;
};

} // namespace amoeboscope::direct
