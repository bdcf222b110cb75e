#include "core/merging/portal_graph.h"

namespace amoeboscope::merging {

int countAmoebots(const Stretches& stretches) {
    int count = 0;
    for (const Stretch& stretch : stretches)
        count += (stretch.span.high - stretch.span.low) / 2 + 1;
    return count;
}

void appendStretch(Stretches& stretches, Stretch next) {
    if (!stretches.empty() && stretches.back().portal == next.portal && next.span.low <= stretches.back().span.high + 2)
        stretches.back().span.high = std::max(stretches.back().span.high, next.span.high);
    else
        stretches.push_back(next);
}

void unite(const Stretches& one, const Stretches& other, Stretches& both) {
    both.clear();
    auto a = one.begin();
    auto b = other.begin();
    while (a != one.end() || b != other.end())
        appendStretch(both, b == other.end() || (a != one.end() && a->start() < b->start()) ? *a++ : *b++);
}

PortalGraph::PortalGraph(const Structure& structure) : m_structure(structure), m_portalOf(structure.size()) {
    // In (x, y) order, the amoebots of a y-portal follow each other, and so do the portals on one side of it.
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
        const Cell cell = structure.cell(amoebot);
        const int place = 2 * cell.y + cell.x;
        if (!structure.neighbours(amoebot).has(ssw))
            m_portals.push_back({cell.x, {place, place}, amoebot});
        m_portals.back().span.high = place;
        m_portalOf[amoebot] = size() - 1;
    }
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
        for (const Direction direction : structure.neighbours(amoebot) - Rays::of({nne, ssw})) {
            const int other = m_portalOf[structure.neighbour(amoebot, direction)];
            auto& [first, end] = m_portals[m_portalOf[amoebot]].beside[offset(direction).x > 0 ? 1 : 0];
            first = first == end ? other : std::min(first, other);
            end = std::max(end, other + 1);
        }
    }
}

Stretch PortalGraph::stretchOf(int amoebot) const {
    const Portal& portal = m_portals[m_portalOf[amoebot]];
    const int place = portal.span.low + 2 * (amoebot - portal.firstAmoebot);
    return {m_portalOf[amoebot], {place, place}};
}

Stretches PortalGraph::stretchesOf(std::span<const int> amoebots) const {
    Stretches stretches;
    for (const int amoebot : amoebots)
        appendStretch(stretches, stretchOf(amoebot));
    return stretches;
}

std::vector<int> PortalGraph::amoebotsOf(const Stretches& stretches, int most) const {
    std::vector<int> amoebots;
    for (const auto& [portal, span] : stretches) {
        for (int place = span.low; place <= span.high; place += 2) {
            if (std::ssize(amoebots) == most)
                return amoebots;
            amoebots.push_back(amoebotAt(portal, place));
        }
    }
    return amoebots;
}

} // namespace amoeboscope::merging
