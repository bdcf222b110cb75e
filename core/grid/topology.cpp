#include "core/grid/topology.h"

#include "core/grid/label_union.h"

#include <algorithm>
#include <numeric>

namespace amoeboscope {

Parts findParts(const Structure& structure) {
    std::vector<int> found(structure.size(), Structure::none);
    LabelUnion labels;
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
        int& own = found[amoebot];
        // These three neighbours come earlier in (x, y) order.
        for (const Direction direction : {nnw, west, ssw})
            if (const int other = structure.neighbour(amoebot, direction); other != Structure::none)
                own = own == Structure::none || own == found[other] ? found[other] : labels.unite(own, found[other]);
        if (own == Structure::none)
            own = labels.fresh();
    }
    const std::vector<int> partOfLabel = std::move(labels).numbered();
    std::vector<int> sizes;
    for (int& part : found) {
        part = partOfLabel[part];
        if (part == std::ssize(sizes))
            sizes.push_back(0);
        ++sizes[part];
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
