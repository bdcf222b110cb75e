#include "core/grid/portal_paths.h"

namespace amoeboscope {

std::vector<int> amoebotsOfPortal(const Structure& structure, int amoebot, Axis axis) {
    while (structure.neighbours(amoebot).has(opposite(along(axis))))
        amoebot = structure.neighbour(amoebot, opposite(along(axis)));
    std::vector<int> portal;
    for (; amoebot != Structure::none; amoebot = structure.neighbour(amoebot, along(axis)))
        portal.push_back(amoebot);
    return portal;
}

std::vector<std::vector<int>> portalPath(const Structure& structure, int from, int to, Axis axis) {
    // For each amoebot, one of the next portal towards `to`.
    std::vector<int> onwards(structure.size(), Structure::none);
    std::vector<int> reached;
    const auto reach = [&](int entry, int cameFrom) {
        for (const int amoebot : amoebotsOfPortal(structure, entry, axis)) {
            onwards[amoebot] = cameFrom;
            reached.push_back(amoebot);
        }
    };
    reach(to, to);
    for (std::size_t next = 0; next < reached.size() && onwards[from] == Structure::none; ++next)
        for (const Direction direction : structure.neighbours(reached[next]))
            if (const int other = structure.neighbour(reached[next], direction); onwards[other] == Structure::none)
                reach(other, reached[next]);
    if (onwards[from] == Structure::none)
        return {};

    const int last = amoebotsOfPortal(structure, to, axis).front();
    std::vector<std::vector<int>> path{amoebotsOfPortal(structure, from, axis)};
    while (path.back().front() != last)
        path.push_back(amoebotsOfPortal(structure, onwards[path.back().front()], axis));
    return path;
}

} // namespace amoeboscope
