#include "core/grid/topology.h"

#include <algorithm>
#include <numeric>

namespace amoeboscope {

Parts findParts(const Structure& structure) {
    std::vector<int> found(structure.size(), Structure::none);
    std::vector<int> sizes;
    std::vector<int> queue;
    for (int start = 0; start < structure.size(); ++start) {
        if (found[start] != Structure::none)
            continue;
        found[start] = static_cast<int>(sizes.size());
        queue.assign(1, start);
        for (std::size_t next = 0; next < queue.size(); ++next) {
            const int amoebot = queue[next];
            for (const Direction direction : structure.neighbours(amoebot)) {
                const int other = structure.neighbour(amoebot, direction);
                if (found[other] == Structure::none) {
                    found[other] = found[start];
                    queue.push_back(other);
                }
            }
        }
        sizes.push_back(static_cast<int>(queue.size()));
    }

    std::vector<int> order(sizes.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](int part) { return std::pair(-sizes[part], part); });
    std::vector<int> rank(sizes.size());
    Parts parts;
    for (const int part : order) {
        rank[part] = parts.count();
        parts.sizes.push_back(sizes[part]);
    }
    for (int& part : found)
        part = rank[part];
    parts.partOf = std::move(found);
    return parts;
}

Structure largestPart(const Structure& structure) {
    const Parts parts = findParts(structure);
    std::vector<Cell> cells;
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot)
        if (parts.partOf[amoebot] == 0)
            cells.push_back(structure.cell(amoebot));
    return Structure(std::move(cells));
}

int countHoles(const Structure& structure, int partCount) {
    int holes = partCount - structure.size();
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
        const Rays near = structure.neighbours(amoebot);
        holes += (near & Rays::of({east, nne, nnw})).count();
        holes -= int{near.has(east) && near.has(nne)} + int{near.has(nne) && near.has(nnw)};
    }
    return holes;
}

} // namespace amoeboscope
