#include "core/verifier/escape_search.h"

namespace amoeboscope::verifier {
namespace {

/// Greater than any distance, and still safe to add a height to.
constexpr int unreached = std::numeric_limits<int>::max() / 2;
constexpr std::size_t workPerPulse = 1 << 16;
/// Up to here, searching from each line is about as fast as ConvexityCheck.
constexpr std::size_t fewLines = 12;

} // namespace

EscapeSearch::EscapeSearch(const Subset& set, std::function<void()> pulse)
    : m_set(set), m_structure(set.structure()), m_pulse(std::move(pulse)), m_check(set, m_pulse),
      m_onALine(m_structure.size()), m_distance(m_structure.size(), unreached) {}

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
    layLines();
    if (m_lineEnds.size() > fewLines && m_check.isConvex())
        return {};
    std::vector<int> path;
    for (std::size_t next = 0, begin = 0; next < m_lineEnds.size() && path.empty(); begin = m_lineEnds[next++]) {
        const std::span<const int> line = std::span(m_lines).subspan(begin, m_lineEnds[next] - begin);
        path = searchFrom(line.first(1));
        if (path.empty() && line.size() > 1)
            path = searchFrom(line.last(1));
        if (path.empty() && line.size() > 2)
            path = searchFrom(line);
    }
    return path;
}

void EscapeSearch::findRim() {
    m_rim.clear();
    for (const int member : m_set.members()) {
        m_onALine[member] = false;
        if (m_set.outwards(member).any())
            m_rim.push_back(member);
    }
}

void EscapeSearch::layLines() {
    m_lines.clear();
    m_lineEnds.clear();
    // A path can be found from either end, so the last rim amoebot needs no search.
    for (std::size_t next = 0; next + 1 < m_rim.size(); ++next)
        if (!m_onALine[m_rim[next]])
            layLineThrough(m_rim[next]);
}

/// Adds the longest straight run of rim amoebots through this one that are on no line yet.
void EscapeSearch::layLineThrough(int member) {
    const auto walk = [&](Direction direction) {
        int end = member;
        int steps = 0;
        for (; m_set.inwards(end).has(direction); ++steps) {
            const int next = m_structure.neighbour(end, direction);
            if (m_onALine[next] || m_set.outwards(next).none())
                break;
            end = next;
        }
        return std::pair(end, steps);
    };
    const std::size_t begin = m_lines.size();
    for (const Direction direction : {east, nne, nnw}) {
        const auto [start, behind] = walk(opposite(direction));
        const std::size_t end = begin + static_cast<std::size_t>(behind + 1 + walk(direction).second);
        if (end <= m_lines.size())
            continue;
        m_lines.resize(begin);
        m_lines.push_back(start);
        while (m_lines.size() < end)
            m_lines.push_back(m_structure.neighbour(m_lines.back(), direction));
    }
    for (const int each : std::span(m_lines).subspan(begin))
        m_onALine[each] = true;
    m_lineEnds.push_back(m_lines.size());
}

std::vector<int> EscapeSearch::searchFrom(std::span<const int> sources) {
    measureInside(sources);
    return searchOutside();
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

/// Searches outwards from the members in order of distance. The first path that re-enters the set and is no longer than
/// the path inside is a shortest path, since a shorter one would have been found earlier.
std::vector<int> EscapeSearch::searchOutside() {
    Reach reach;
    for (const int member : m_rim)
        reach.addGoal(m_structure.cell(member), m_distance[member]);
    const auto stepTo = [&](int outsider, int distance) {
        if (m_distance[outsider] != unreached || !reach.allows(m_structure.cell(outsider), distance))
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
