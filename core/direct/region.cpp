#include "core/direct/region.h"

namespace amoeboscope::direct {

Region::Region(const Structure& structure) : m_structure(structure), m_copyOf(structure.size()) {
    // Costs only address space until it is used, and saves moving a large region as it grows.
    m_copies.reserve(structure.size());
}

void Region::gather(const Cuts& cuts, CopyRef start) {
    m_copies.clear();
    add(cuts, start, none);
    for (int copy = 0; copy < size(); ++copy) {
        const int here = amoebot(copy);
        const Sectors own = sectors(copy);
        for (const Direction direction : (raysTouching(own) & m_structure.neighbours(here)) - m_copies[copy].linked) {
            const int there = m_structure.neighbour(here, direction);
            int other = copyOf(there);
            if (other == none)
                other = add(cuts, {there, own.has(direction) ? turned(direction, 2) : opposite(direction)}, copy);
            m_copies[copy].neighbours[direction] = other;
            m_copies[other].neighbours[opposite(direction)] = copy;
            m_copies[other].linked.add(opposite(direction));
        }
    }
}

void Region::cutNode(int copy, Side side, Cuts& cuts) const {
    const Rays open = gaps(copy, side);
    cut(copy, open.has(side.firstRay) ? Rays::only(side.firstRay) : open, cuts);
}

inline int Region::add(const Cuts& cuts, CopyRef start, int foundFrom) {
    const int copy = m_copyOf[start.amoebot] = size();
    Copy& added = m_copies.emplace_back();
    added.amoebot = start.amoebot;
    added.foundFrom = foundFrom;
    added.sectors = copyTable[cuts[start.amoebot].bits()][start.sector];
    return copy;
}

} // namespace amoeboscope::direct
