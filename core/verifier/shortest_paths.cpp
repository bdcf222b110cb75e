#include "core/verifier/shortest_paths.h"

namespace amoeboscope {

std::optional<ShortestPaths> allShortestPaths(const Structure& structure, int from, int to) {
    constexpr int unreached = -1;
    std::vector<int> toGo(structure.size(), unreached);
    std::vector<int> queue{to};
    toGo[to] = 0;
    for (std::size_t next = 0; next < queue.size() && toGo[from] == unreached; ++next) {
        const int amoebot = queue[next];
        for (const Direction direction : structure.neighbours(amoebot)) {
            if (const int other = structure.neighbour(amoebot, direction); toGo[other] == unreached) {
                toGo[other] = toGo[amoebot] + 1;
                queue.push_back(other);
            }
        }
    }
    if (toGo[from] == unreached)
        return std::nullopt;

    ShortestPaths paths{toGo[from], {from}, {}};
    std::vector<bool> listed(structure.size());
    for (std::size_t next = 0; paths.amoebots[next] != to; ++next) {
        const int amoebot = paths.amoebots[next];
        for (const Direction direction : structure.neighbours(amoebot)) {
            const int other = structure.neighbour(amoebot, direction);
            if (toGo[other] != toGo[amoebot] - 1)
                continue;
            paths.edges.emplace_back(amoebot, other);
            if (!listed[other])
                paths.amoebots.push_back(other);
            listed[other] = true;
        }
    }
    return paths;
}

std::vector<int> firstPathAmong(int from, const std::vector<std::pair<int, int>>& edges) {
    // The edges are in order of distance from the start.
    std::vector<int> path{from};
    for (const auto& [amoebot, next] : edges)
        if (amoebot == path.back())
            path.push_back(next);
    return path;
}

} // namespace amoeboscope
