#include "core/grid/portal_paths.h"

namespace amoeboscope {

std::vector<std::vector<int>> portalPath(const Structure& structure, int from, int to, Axis axis) {
    const auto portalThrough = [&](int amoebot) {
        while (structure.neighbours(amoebot).has(opposite(along(axis))))
            amoebot = structure.neighbour(amoebot, opposite(along(axis)));
        std::vector<int> portal;
        for (; amoebot != Structure::none; amoebot = structure.neighbour(amoebot, along(axis)))
            portal.push_back(amoebot);
        return portal;
    };
    // For each amoebot, one of the next portal towards `to`.
    std::vector<int> onwards(structure.size(), Structure::none);
    std::vector<int> reached;
    const auto reach = [&](int entry, int cameFrom) {
        for (const int amoebot : portalThrough(entry)) {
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

    const int last = portalThrough(to).front();
    std::vector<std::vector<int>> path{portalThrough(from)};
    while (path.back().front() != last)
        path.push_back(portalThrough(onwards[path.back().front()]));
    return path;
}

} // namespace amoeboscope
