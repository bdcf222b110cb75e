#include "core/direct/axis_rules.h"
#include "core/direct/middle_region.h"
#include "core/direct/phases.h"

#include <algorithm>
#include <optional>
#include <stdexcept>

namespace amoeboscope::direct {
namespace {

/// Phase 3 on one region of phase 2 after another.
class ConvexRules {
public:
    ConvexRules(const Structure& structure, const Region& tunnel, const Cuts& tunnelCuts,
                std::span<const CopyRef> electedGates, Cuts& cuts)
        : m_tunnel(tunnel), m_cuts(cuts), m_elected(structure.size()), m_axes{{{tunnel, m_gates, Axis::X, tunnelCuts},
                                                                               {tunnel, m_gates, Axis::Z, tunnelCuts}}},
          m_pieces{Region(structure), Region(structure)}, m_middle(structure), m_middleRules(m_middle, cuts) {
        for (const CopyRef& copy : electedGates)
            m_elected.at(copy.amoebot).add(turned(copy.sector, 0));
    }

    void apply() {
        if (!findGates())
            return;
        const bool facingX = m_axes[0].apply();
        const bool facingZ = m_axes[1].apply();
        for (int copy = 0; copy < m_tunnel.size(); ++copy) {
            const int amoebot = m_tunnel.amoebot(copy);
            m_cuts[amoebot] |= m_axes[0].cuts()[amoebot] | m_axes[1].cuts()[amoebot];
        }
        if (facingX && facingZ && findMiddleRegion())
            m_middleRules.apply(findPointGate(0), findPointGate(1));
    }

private:
    /// Returns whether there are two.
    bool findGates() {
        int found = 0;
        for (int end = 0; end < m_tunnel.size(); ++end) {
            if (!m_tunnel.isCut(end) || m_tunnel.neighbour(end, ssw) != none)
                continue;
            std::vector<int>& gate = m_gates.at(found++);
            gate.clear();
            for (int copy = end; copy != none; copy = m_tunnel.neighbour(copy, nne))
                gate.push_back(copy);
        }
        if (found == 2 && rankAsG(m_gates[1]) < rankAsG(m_gates[0]))
            m_gates[0].swap(m_gates[1]);
        return found == 2;
    }

    std::pair<bool, int> rankAsG(const std::vector<int>& gate) const {
        const auto elected = [&](int copy) { return m_elected[m_tunnel.amoebot(copy)].meets(m_tunnel.sectors(copy)); };
        return {std::ranges::none_of(gate, elected), m_tunnel.amoebot(gate.front())};
    }

    /// Rule 3.3. Returns whether M holds anything.
    bool findMiddleRegion() {
        const std::optional<CopyRef> start = sectorInBothPieces();
        if (start)
            m_middle.gather(m_cuts, *start);
        return start.has_value();
    }

    std::optional<CopyRef> sectorInBothPieces() {
        // A portal between the facing portals lies wholly in its axis's piece, so the pieces need not be gathered.
        for (int copy = 0; copy < m_tunnel.size(); ++copy)
            if (m_axes[0].onTheWay(copy) && m_axes[1].onTheWay(copy))
                return CopyRef{m_tunnel.amoebot(copy), m_tunnel.sectors(copy).first()};
        for (const int axis : {0, 1})
            m_pieces[axis].gather(m_axes[axis].cuts(), m_axes[axis].betweenFacingPortals());
        const auto& [xPiece, zPiece] = m_pieces;
        for (int copy = 0; copy < xPiece.size(); ++copy) {
            const int other = zPiece.copyOf(xPiece.amoebot(copy));
            if (const Sectors both = other == none ? Sectors() : xPiece.sectors(copy) & zPiece.sectors(other);
                both.any())
                return CopyRef{xPiece.amoebot(copy), both.first()};
        }
        return std::nullopt;
    }

    /// Rule 3.4: g for gate 0 and g' for gate 1.
    int findPointGate(int gate) const {
        for (int copy = 0; copy < m_middle.size(); ++copy) {
            // M holds only a part of each amoebot on a facing portal.
            if (!m_middle.isCut(copy))
                continue;
            const int inTunnel = m_tunnel.copyOf(m_middle.amoebot(copy));
            bool facing = false;
            bool nearest = true;
            for (const AxisRules& axis : m_axes) {
                if (axis.onFacingPortal(gate, inTunnel)) {
                    facing = true;
                    nearest = nearest && m_middle.neighbour(copy, axis.towardsGate(gate)) == none;
                }
            }
            if (facing && nearest)
                return copy;
        }
        throw std::logic_error("A middle region does not reach a facing portal.");
    }

    const Region& m_tunnel;
    Cuts& m_cuts;
    std::vector<Sectors> m_elected;
    Gates m_gates;
    std::array<AxisRules, 2> m_axes;
    std::array<Region, 2> m_pieces;
    Region m_middle;
    MiddleRules m_middleRules;
};

} // namespace

Cuts splitIntoConvexRegions(Region& region, const Cuts& tunnels, std::span<const CopyRef> electedGates,
                            const Job& job) {
    Cuts cuts = tunnels;
    ConvexRules rules(region.structure(), region, tunnels, electedGates, cuts);
    forEachGatedRegion(tunnels, region, job, [&] { rules.apply(); });
    return cuts;
}

} // namespace amoeboscope::direct
