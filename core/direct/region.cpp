#include "core/direct/region.h"

namespace amoeboscope::direct {

void Region::makeRoom() {
    const std::size_t room = m_structure.size();
    m_amoebots = std::make_unique_for_overwrite<int[]>(room);
    m_foundFrom = std::make_unique_for_overwrite<int[]>(room);
    m_neighbours = std::make_unique_for_overwrite<std::array<int, 6>[]>(room);
    m_sectors.resize(room);
    m_copyOf.resize(room);
}

void Region::gather(const Cuts& cuts, CopyRef start) {
    if (m_copyOf.empty())
        makeRoom();
    int* const amoebots = m_amoebots.get();
    int* const foundFrom = m_foundFrom.get();
    int* const copyOfAmoebot = m_copyOf.data();
    Sectors* const sectors = m_sectors.data();
    int found = 0;
    const auto add = [&](int amoebot, Rays itsCuts, int sector, int from) {
        amoebots[found] = amoebot;
        foundFrom[found] = from;
        sectors[found] = itsCuts.none() ? Sectors::all() : copyTable[itsCuts.bits()][sector];
        return copyOfAmoebot[amoebot] = found++;
    };

    add(start.amoebot, cuts[start.amoebot], start.sector, none);
    for (int copy = 0; copy < found; ++copy) {
        const int here = amoebots[copy];
        const Sectors own = sectors[copy];
        std::array<int, 6>& neighbours = m_neighbours[copy];
        neighbours.fill(none);
        for (const Direction direction : raysTouching(own) & m_structure.neighbours(here)) {
            const int there = m_structure.neighbour(here, direction);
            int other = copyOfAmoebot[there];
            if (other >= found || amoebots[other] != there)
                other = add(there, cuts[there], own.has(direction) ? turned(direction, 2) : opposite(direction), copy);
            neighbours[direction] = other;
        }
    }
    m_size = found;
}

void Region::cutNode(int copy, Side side, Cuts& cuts) const {
    const Rays open = gaps(copy, side);
    cut(copy, open.has(side.firstRay) ? Rays::only(side.firstRay) : open, cuts);
}

} // namespace amoeboscope::direct
