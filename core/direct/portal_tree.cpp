#include "core/direct/portal_tree.h"

#include <utility>

namespace amoeboscope::direct {

void PortalTree::build() {
    const Direction backwards = westwards(m_axis);
    m_portals.clear();
    m_portals.reserve(m_region.size() + 1);
    m_portalOf.assign(m_region.size(), none);
    m_copies.resize(m_region.size());
    int placed = 0;
    for (int first = 0; first < m_region.size(); ++first) {
        if (m_portalOf[first] != none)
            continue;
        const int portal = static_cast<int>(m_portals.size());
        // In a tree, the search can only have entered a portal from its parent.
        m_portals.emplace_back() = {first == 0 ? none : portalOf(m_region.foundFrom(first)), placed};
        int copy = first;
        while (m_region.neighbour(copy, backwards) != none)
            copy = m_region.neighbour(copy, backwards);
        for (; copy != none; copy = m_region.neighbour(copy, opposite(backwards))) {
            m_portalOf[copy] = portal;
            m_copies[placed++] = copy;
        }
    }
    m_portals.push_back({none, placed});
}

Side PortalTree::sideTowards(int portal, int neighbour) const {
    const Cell step = m_region.cell(copies(neighbour).front()) - m_region.cell(copies(portal).front());
    const int lines = m_axis == Axis::X ? step.y : m_axis == Axis::Y ? step.x : step.x + step.y;
    return lines > 0 ? greaterSide(m_axis) : greaterSide(m_axis).other();
}

std::span<const int> PortalTree::path(int fromCopy, int toCopy) {
    // The way up from one end grows from the front, the other from the back. Then the gap between them is closed.
    m_path.resize(size());
    auto front = m_path.begin();
    auto back = m_path.end();
    int from = portalOf(fromCopy);
    for (int to = portalOf(toCopy); from != to;) {
        if (from > to)
            *front++ = std::exchange(from, parent(from));
        else
            *--back = std::exchange(to, parent(to));
    }
    *front++ = from;
    m_path.erase(front, back);
    return m_path;
}

void PortalTree::cutPortal(int portal, Cuts& cuts) const {
    const Rays both = Rays::of({along(m_axis), opposite(along(m_axis))});
    for (const int copy : copies(portal))
        m_region.cut(copy, both, cuts);
}

} // namespace amoeboscope::direct
