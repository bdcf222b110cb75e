#include "core/direct/region.h"

namespace amoeboscope::direct {

void Region::gather(const Cuts& cuts, CopyRef start) {
    m_copies.clear();
    add(cuts, start, none);
    for (int copy = 0; copy < size(); ++copy) {
        const int here = amoebot(copy);
        const Sectors own = sectors(copy);
        for (const Direction direction : raysTouching(own) & m_structure.neighbours(here)) {
            const int there = m_structure.neighbour(here, direction);
            int other = copyOf(there);
            if (other == none)
                other = add(cuts, {there, own.has(direction) ? turned(direction, 2) : opposite(direction)}, copy);
            m_copies[copy].neighbours[direction] = other;
        }
    }
}

void Region::cutNode(int copy, Side side, Cuts& cuts) const {
    const Rays open = gaps(copy, side);
    cut(copy, open.has(side.firstRay) ? Rays::only(side.firstRay) : open, cuts);
}

int Region::add(const Cuts& cuts, CopyRef copy, int foundFrom) {
    m_copyOf[copy.amoebot] = size();
    const Sectors sectors = copyTable[cuts[copy.amoebot].bits()][copy.sector];
    m_copies.push_back({copy.amoebot, foundFrom, sectors, {none, none, none, none, none, none}});
    return m_copyOf[copy.amoebot];
}

} // namespace amoeboscope::direct
