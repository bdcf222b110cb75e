#include "core/direct/portal_tree.h"

namespace amoeboscope::direct {

void PortalTree::build() {
    const Direction backwards = westwards(m_axis);
    m_portals.clear();
    m_portals.reserve(m_region.size());
    m_portalOf.assign(m_region.size(), none);
    m_copies.resize(m_region.size());
    int placed = 0;
    for (int first = 0; first < m_region.size(); ++first) {
        if (m_portalOf[first] != none)
            continue;
        int copy = first;
        while (m_region.neighbour(copy, backwards) != none)
            copy = m_region.neighbour(copy, backwards);
        const int begin = placed;
        for (; copy != none; copy = m_region.neighbour(copy, opposite(backwards))) {
            m_portalOf[copy] = size();
            m_copies[placed++] = copy;
        }
        // In a tree, the search can only have entered a portal from its parent.
        m_portals.emplace_back() = {first == 0 ? none : portalOf(m_region.foundFrom(first)), begin, placed - begin};
    }
}

Side PortalTree::sideTowards(int portal, int neighbour) const {
    const Cell step = m_region.cell(copies(neighbour).front()) - m_region.cell(copies(portal).front());
    const int lines = m_axis == Axis::X ? step.y : m_axis == Axis::Y ? step.x : step.x + step.y;
    return lines > 0 ? greaterSide(m_axis) : greaterSide(m_axis).other();
}

std::span<const int> PortalTree::path(int fromCopy, int toCopy) {
    m_path.assign(1, portalOf(fromCopy));
    m_pathBack.assign(1, portalOf(toCopy));
    while (m_path.back() != m_pathBack.back()) {
        std::vector<int>& later = m_path.back() > m_pathBack.back() ? m_path : m_pathBack;
        later.push_back(parent(later.back()));
    }
    m_path.insert(m_path.end(), m_pathBack.rbegin() + 1, m_pathBack.rend());
    return m_path;
}

void PortalTree::cutPortal(int portal, Cuts& cuts) const {
    const Rays both = Rays::of({along(m_axis), opposite(along(m_axis))});
    for (const int copy : copies(portal))
        m_region.cut(copy, both, cuts);
}

} // namespace amoeboscope::direct
