#pragma once

#include "core/direct/portal_tree.h"

namespace amoeboscope::direct {

/// Rules 3.5 and 3.6, on one middle region after another.
class MiddleRules {
public:
    MiddleRules(const Region& middle, Cuts& cuts);

    /// `g` and `gPrime` are copies of the middle region.
    void apply(int g, int gPrime);

private:
    void countPathsThrough(const PortalTree& tree, std::span<const int> path);
    bool inS(int copy) const { return copy != none && m_pathsThrough[copy] == 3; }
    int runsInS(int copy) const;
    void cutHalfwayPortal(const PortalTree& tree, std::span<const int> path);
    void cutTurningNode(const PortalTree& tree, std::span<const int> path);

    const Region& m_middle;
    Cuts& m_cuts;
    std::array<PortalTree, 3> m_trees;
    std::vector<std::uint8_t> m_pathsThrough;
};

} // namespace amoeboscope::direct
