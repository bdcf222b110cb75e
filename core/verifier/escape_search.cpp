#include "core/verifier/escape_search.h"

#include <algorithm>
#include <limits>

namespace amoeboscope::verifier {
namespace {

/// Greater than any distance, and still safe to add a height to.
constexpr int unreached = std::numeric_limits<int>::max() / 2;
constexpr std::size_t workPerPulse = 1 << 16;

/// Each changes by at most one along an edge.
constexpr std::array<int, 6> heightsOf(Cell cell) {
    return {cell.x, cell.y, cell.x + cell.y, -cell.x, -cell.y, -cell.x - cell.y};
}

} // namespace

EscapeSearch::EscapeSearch(const Subset& set, std::function<void()> pulse)
    : m_set(set), m_structure(set.structure()), m_pulse(std::move(pulse)), m_cleared(m_structure.size()),
      m_distance(m_structure.size(), unreached) {}

int EscapeSearch::findUnreachable() {
    const std::vector<int>& members = m_set.members();
    measureInside(std::span(members).first(1));
    const auto stray = std::ranges::find_if(members, [&](int member) { return m_distance[member] == unreached; });
    return stray == members.end() ? Structure::none : *stray;
}

std::vector<int> EscapeSearch::findInAnySet() {
    findRim();
    std::vector<int> path;
    for (std::size_t next = 0; next < m_rim.size() && path.empty(); ++next)
        path = searchFrom({&m_rim[next], 1});
    return path;
}

std::vector<int> EscapeSearch::findInSimpleSet() {
    findRim();
    std::vector<int> path;
    // A path can be found from either end, so the last rim amoebot needs no search.
    for (std::size_t next = 0; next + 1 < m_rim.size() && path.empty(); ++next) {
        if (m_cleared[m_rim[next]])
            continue;
        layLineThrough(m_rim[next]);
        const std::span<const int> line = m_line;
        path = searchFrom(line.first(1));
        if (path.empty() && line.size() > 1)
            path = searchFrom(line.last(1));
        if (path.empty() && line.size() > 2)
            path = searchFrom(line);
        for (const int member : line)
            m_cleared[member] = true;
    }
    return path;
}

void EscapeSearch::findRim() {
    m_rim.clear();
    for (const int member : m_set.members()) {
        m_cleared[member] = false;
        if (m_set.outwards(member).any())
            m_rim.push_back(member);
    }
}

/// Makes m_line the longest straight run of rim amoebots through this one that are not yet cleared.
void EscapeSearch::layLineThrough(int member) {
    const auto walk = [&](Direction direction) {
        int end = member;
        int steps = 0;
        for (; m_set.inwards(end).has(direction); ++steps) {
            const int next = m_structure.neighbour(end, direction);
            if (m_cleared[next] || m_set.outwards(next).none())
                break;
            end = next;
        }
        return std::pair(end, steps);
    };
    m_line.clear();
    for (const Direction direction : {east, nne, nnw}) {
        const auto [start, behind] = walk(opposite(direction));
        const int length = behind + 1 + walk(direction).second;
        if (length <= std::ssize(m_line))
            continue;
        m_line.assign(1, start);
        while (std::ssize(m_line) < length)
            m_line.push_back(m_structure.neighbour(m_line.back(), direction));
    }
}

std::vector<int> EscapeSearch::searchFrom(std::span<const int> sources) {
    measureInside(sources);
    return searchOutside(reachOfRim());
}

void EscapeSearch::measureInside(std::span<const int> sources) {
    for (std::vector<int>* queue : {&m_inner, &m_outer}) {
        for (const int amoebot : *queue)
            m_distance[amoebot] = unreached;
        m_work += queue->size();
        queue->clear();
    }
    if (m_work >= workPerPulse) {
        m_work = 0;
        m_pulse();
    }
    for (const int source : sources) {
        m_distance[source] = 0;
        m_inner.push_back(source);
    }
    for (std::size_t next = 0; next < m_inner.size(); ++next) {
        const int member = m_inner[next];
        for (const Direction direction : m_set.inwards(member)) {
            if (const int other = m_structure.neighbour(member, direction); m_distance[other] == unreached) {
                m_distance[other] = m_distance[member] + 1;
                m_inner.push_back(other);
            }
        }
    }
}

/// Distance plus height never falls along a way from the sources. So a way that has passed this bound would come too
/// late at every rim amoebot, and the search outside stays near the set.
EscapeSearch::Reach EscapeSearch::reachOfRim() const {
    Reach reach;
    reach.fill(-unreached);
    for (const int member : m_rim) {
        const std::array<int, 6> heights = heightsOf(m_structure.cell(member));
        for (int side = 0; side < 6; ++side)
            reach[side] = std::max(reach[side], m_distance[member] + heights[side]);
    }
    return reach;
}

/// Goes on from the members in order of distance. The first way back in that is not late is a shortest path, since a
/// shorter one would have come back earlier.
std::vector<int> EscapeSearch::searchOutside(const Reach& reach) {
    const auto stepTo = [&](int outsider, int distance) {
        if (m_distance[outsider] != unreached)
            return;
        const std::array<int, 6> heights = heightsOf(m_structure.cell(outsider));
        for (int side = 0; side < 6; ++side)
            if (distance + heights[side] > reach[side])
                return;
        m_distance[outsider] = distance;
        m_outer.push_back(outsider);
    };
    std::size_t inner = 0;
    std::size_t outer = 0;
    for (int distance = 0; inner < m_inner.size() || outer < m_outer.size(); ++distance) {
        for (; inner < m_inner.size() && m_distance[m_inner[inner]] == distance; ++inner)
            for (const Direction direction : m_set.outwards(m_inner[inner]))
                stepTo(m_structure.neighbour(m_inner[inner], direction), distance + 1);
        for (; outer < m_outer.size() && m_distance[m_outer[outer]] == distance; ++outer) {
            const int outsider = m_outer[outer];
            for (const Direction direction : m_structure.neighbours(outsider)) {
                const int other = m_structure.neighbour(outsider, direction);
                if (!m_set.has(other))
                    stepTo(other, distance + 1);
                else if (m_distance[other] > distance)
                    return traceBack(other, outsider);
            }
        }
    }
    return {};
}

std::vector<int> EscapeSearch::traceBack(int end, int lastOutside) const {
    std::vector<int> path{end, lastOutside};
    while (!m_set.has(path.back())) {
        const int amoebot = path.back();
        for (const Direction direction : m_structure.neighbours(amoebot)) {
            if (const int other = m_structure.neighbour(amoebot, direction); m_distance[other] < m_distance[amoebot]) {
                path.push_back(other);
                break;
            }
        }
    }
    std::ranges::reverse(path);
    return path;
}

} // namespace amoeboscope::verifier
