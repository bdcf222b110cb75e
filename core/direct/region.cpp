#include "core/direct/region.h"

namespace amoeboscope::direct {

void Region::makeRoom() {
    const std::size_t room = m_structure.size();
    m_amoebots.resize(room);
    m_foundFrom.resize(room);
    m_edges.resize(room);
    m_sectors.resize(room);
    m_copyOf.resize(room);
}

void Region::gather(const Cuts& cuts, CopyRef start) {
    if (m_copyOf.empty())
        makeRoom();
    int* const amoebots = m_amoebots.data();
    int* const foundFrom = m_foundFrom.data();
    int* const copyOfAmoebot = m_copyOf.data();
    Sectors* const sectors = m_sectors.data();
    int found = 0;
    const auto add = [&](int amoebot, Rays itsCuts, int sector, int from) {
        amoebots[found] = amoebot;
        foundFrom[found] = from;
        sectors[found] = itsCuts.none() ? Sectors::all() : copyTable[itsCuts.bits()][sector];
        copyOfAmoebot[amoebot] = found++;
    };

    add(start.amoebot, cuts[start.amoebot], start.sector, none);
    for (int copy = 0; copy < found; ++copy) {
        const int here = amoebots[copy];
        const Sectors own = sectors[copy];
        const Rays edges = m_edges[copy] = raysTouching(own) & m_structure.neighbours(here);
        // One branch per direction lets the processor predict the path through a thin region.
        for (Direction direction = 0; direction < 6; ++direction) {
            if (!edges.has(direction))
                continue;
            const int there = m_structure.neighbour(here, direction);
            if (const int other = copyOfAmoebot[there]; other >= found || amoebots[other] != there)
                add(there, cuts[there], own.has(direction) ? turned(direction, 2) : opposite(direction), copy);
        }
    }
    m_size = found;
}

void Region::cutNode(int copy, Side side, Cuts& cuts) const {
    const Rays open = gaps(copy, side);
    cut(copy, open.has(side.firstRay) ? Rays::only(side.firstRay) : open, cuts);
}

} // namespace amoeboscope::direct
