#include "core/direct/middle_region.h"

namespace amoeboscope::direct {
namespace {

/// A path of d steps has d + 1 portals, so this is ceil(d / 2).
std::size_t halfway(std::span<const int> path) {
    return path.size() / 2;
}

} // namespace

MiddleRules::MiddleRules(const Region& middle, Cuts& cuts)
    : m_middle(middle), m_cuts(cuts), m_trees{{{middle, Axis::X}, {middle, Axis::Y}, {middle, Axis::Z}}} {}

void MiddleRules::apply(int g, int gPrime) {
    std::array<std::span<const int>, 3> paths;
    m_pathsThrough.assign(m_middle.size(), 0);
    for (int axis = 0; axis < 3; ++axis) {
        m_trees[axis].build();
        paths[axis] = m_trees[axis].path(g, gPrime);
        countPathsThrough(m_trees[axis], paths[axis]);
    }
    for (int axis = 0; axis < 3; ++axis) {
        cutHalfwayPortal(m_trees[axis], paths[axis]);
        cutTurningNode(m_trees[axis], paths[axis]);
    }
}

void MiddleRules::countPathsThrough(const PortalTree& tree, std::span<const int> path) {
    for (const int portal : path)
        for (const int copy : tree.copies(portal))
            ++m_pathsThrough[copy];
}

int MiddleRules::runsInS(int copy) const {
    int runs = 0;
    for (const Direction direction : Rays::all())
        if (inS(m_middle.neighbour(copy, direction)) && !inS(m_middle.neighbour(copy, turned(direction, 1))))
            ++runs;
    return runs;
}

/// Rule 3.5.
void MiddleRules::cutHalfwayPortal(const PortalTree& tree, std::span<const int> path) {
    tree.cutPortal(path[halfway(path)], m_cuts);
}

/// Rule 3.6: where the way from g to g' turns back at the halfway portal, cut a node that it must pass.
void MiddleRules::cutTurningNode(const PortalTree& tree, std::span<const int> path) {
    if (path.size() < 3)
        return;
    const std::size_t at = halfway(path);
    const Side side = tree.sideTowards(path[at], path[at - 1]);
    if (side.firstRay != tree.sideTowards(path[at], path[at + 1]).firstRay)
        return;
    for (const int copy : tree.copies(path[at])) {
        if (inS(copy) && runsInS(copy) >= 2) {
            m_middle.cutNode(copy, side, m_cuts);
            return;
        }
    }
}

} // namespace amoeboscope::direct
