#include "core/direct/axis_rules.h"

#include <stdexcept>

namespace amoeboscope::direct {

AxisRules::AxisRules(const Region& tunnel, const Gates& gates, Axis axis, Cuts tunnelCuts)
    : m_tunnel(tunnel), m_gates(gates), m_tree(tunnel, axis), m_cuts(std::move(tunnelCuts)) {}

bool AxisRules::apply() {
    m_tree.build();
    m_gatesMet.assign(m_tree.size(), {});
    for (const int gate : {0, 1})
        for (const int copy : m_gates[gate])
            m_gatesMet[m_tree.portalOf(copy)].add(gate);
    if (cutSharedPortals())
        return false;
    cutFacingPortals();
    return true;
}

Direction AxisRules::towardsGate(int gate) const {
    const bool westOfTunnel = m_tunnel.sectors(m_gates[gate].front()).meets(Sectors::of({4, 5, 0}));
    return westOfTunnel ? westwards(m_tree.axis()) : opposite(westwards(m_tree.axis()));
}

CopyRef AxisRules::betweenFacingPortals() const {
    const Side side = m_tree.sideTowards(m_facing[0], m_afterFacing);
    for (const int copy : m_tree.copies(m_facing[0])) {
        for (const Direction direction : side.rays()) {
            const int other = m_tunnel.neighbour(copy, direction);
            if (other != none && m_tree.portalOf(other) == m_afterFacing)
                return {m_tunnel.amoebot(copy), m_tunnel.sectorTowards(copy, direction)};
        }
    }
    throw std::logic_error("Neighbours in a portal tree do not touch.");
}

/// Rule 3.1. Returns whether it applies.
bool AxisRules::cutSharedPortals() {
    int southernmost = none;
    int northernmost = none;
    for (const int copy : m_gates[0]) {
        if (const int portal = m_tree.portalOf(copy); meets(portal, 1)) {
            southernmost = southernmost == none ? portal : southernmost;
            northernmost = portal;
        }
    }
    if (northernmost == none)
        return false;
    const Side north = greaterSide(m_tree.axis());
    const Direction eastwards = opposite(westwards(m_tree.axis()));
    m_tree.cutPortal(northernmost, m_cuts);
    m_tree.cutPortal(southernmost, m_cuts);
    cutFirstNode(northernmost, eastwards, north);
    cutFirstNode(southernmost, eastwards, north.other());
    return true;
}

/// Rule 3.2.
void AxisRules::cutFacingPortals() {
    // The portals that meet a gate form a subtree, so any path from gate to gate holds the shortest.
    std::span<const int> path = m_tree.path(m_gates[0].front(), m_gates[1].front());
    while (meets(path[1], 0))
        path = path.subspan(1);
    while (meets(path[path.size() - 2], 1))
        path = path.first(path.size() - 1);
    m_facing = {path.front(), path.back()};
    m_afterFacing = path[1];
    m_onTheWay.assign(m_tree.size(), false);
    for (const int portal : path.subspan(1, path.size() - 2))
        m_onTheWay[portal] = true;
    for (const int gate : {0, 1}) {
        const int next = gate == 0 ? path[1] : path[path.size() - 2];
        m_tree.cutPortal(m_facing[gate], m_cuts);
        cutFirstNode(m_facing[gate], opposite(towardsGate(gate)), m_tree.sideTowards(m_facing[gate], next));
    }
}

/// Walks the portal and cuts the first node that is on no gate and has a gap on that side.
void AxisRules::cutFirstNode(int portal, Direction walk, Side side) {
    const std::span<const int> copies = m_tree.copies(portal);
    int copy = walk == westwards(m_tree.axis()) ? copies.back() : copies.front();
    while (copy != none && (m_tunnel.isCut(copy) || m_tunnel.gaps(copy, side).none()))
        copy = m_tunnel.neighbour(copy, walk);
    if (copy != none)
        m_tunnel.cutNode(copy, side, m_cuts);
}

} // namespace amoeboscope::direct
