#include "ui/narration/words/portal_ways.h"

#include "core/grid/portal_paths.h"
#include "core/grid/topology.h"
#include "core/verifier/shortest_paths.h"

#include <algorithm>

namespace amoeboscope {

QString PortalWays::sum() const {
    return QString("(%1 + %2 + %3) / 2 = %4")
        .arg(lengths[0])
        .arg(lengths[1])
        .arg(lengths[2])
        .arg((lengths[0] + lengths[1] + lengths[2]) / 2)
        .replace(' ', QChar::Nbsp);
}

std::optional<PortalWays> portalWays(const Structure& structure, std::span<const int> region, int from, int to) {
    std::vector<Cell> cells;
    cells.reserve(region.size());
    for (const int amoebot : region)
        cells.push_back(structure.cell(amoebot));
    const Structure inside(std::move(cells));
    if (findParts(inside).count() != 1 || countHoles(inside) > 0)
        return {};
    const int start = inside.find(structure.cell(from));
    const int end = inside.find(structure.cell(to));

    PortalWays ways;
    for (const Axis axis : {Axis::X, Axis::Y, Axis::Z}) {
        const std::vector<std::vector<int>> path = portalPath(inside, start, end, axis);
        ways.lengths[along(axis)] = static_cast<int>(path.size()) - 1;
        for (const std::vector<int>& portal : path)
            for (const int amoebot : portal)
                ways.portals[along(axis)].push_back(region[amoebot]);
        std::ranges::sort(ways.portals[along(axis)]);
    }
    const std::optional<ShortestPaths> paths = allShortestPaths(inside, start, end);
    for (const auto& [amoebot, next] : paths->edges)
        ways.edges.emplace_back(region[amoebot], region[next]);
    ways.path = firstPathAmong(from, ways.edges);
    return ways;
}

} // namespace amoeboscope
