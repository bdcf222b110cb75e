#include "core/merging/landmarks.h"

namespace amoeboscope::merging {
namespace {

/// Of each part. A long part may be tried again and again.
constexpr int mostStarts = 256;

} // namespace

void Landmarks::add(int amoebot, std::int64_t visits) {
    const Structure& structure = m_portals.structure();
    std::ranges::rotate(m_landmarks, m_landmarks.end() - 1);
    auto& [reached, distance] = m_landmarks.front();
    distance.resize(structure.size(), Structure::none);
    for (const int each : reached)
        distance[each] = Structure::none;
    reached.assign(1, amoebot);
    distance[amoebot] = 0;
    for (std::size_t next = 0; next < reached.size() && std::ssize(reached) < visits; ++next) {
        const int from = reached[next];
        for (const Direction direction : structure.neighbours(from)) {
            if (const int to = structure.neighbour(from, direction); distance[to] == Structure::none) {
                distance[to] = distance[from] + 1;
                reached.push_back(to);
            }
        }
    }
    m_work += std::ssize(reached);
}

int Landmarks::findMissing(UnionParts known, UnionParts others) {
    const Structure& structure = m_portals.structure();
    for (const auto& [reached, distance] : m_landmarks) {
        if (reached.empty() || !holds(known, reached.front()))
            continue;
        for (const Stretches* part : others) {
            for (const int amoebot : m_portals.amoebotsOf(*part, mostStarts)) {
                ++m_work;
                for (const Direction direction : structure.neighbours(amoebot))
                    if (const int next = structure.neighbour(amoebot, direction);
                        distance[amoebot] > 0 && distance[next] == distance[amoebot] - 1 && !holds(others, next) &&
                        !holds(known, next))
                        return next;
            }
        }
    }
    return Structure::none;
}

bool Landmarks::holds(UnionParts parts, int amoebot) const {
    const Stretch sought = m_portals.stretchOf(amoebot);
    return std::ranges::any_of(parts, [&](const Stretches* part) {
        return std::ranges::any_of(stretchesOn(*part, sought.portal),
                                   [&](const Stretch& stretch) { return stretch.span.meets(sought.span); });
    });
}

} // namespace amoeboscope::merging
