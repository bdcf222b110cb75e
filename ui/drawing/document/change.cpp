#include "ui/drawing/document/change.h"

#include <algorithm>
#include <iterator>

namespace amoeboscope {

CellSet toSet(std::vector<Cell> cells) {
    if (!std::ranges::is_sorted(cells))
        std::ranges::sort(cells);
    cells.erase(std::unique(cells.begin(), cells.end()), cells.end());
    return cells;
}

bool holds(const CellSet& set, Cell cell) {
    return std::ranges::binary_search(set, cell);
}

CellSet unite(const CellSet& a, const CellSet& b) {
    CellSet result;
    result.reserve(a.size() + b.size());
    std::ranges::set_union(a, b, std::back_inserter(result));
    return result;
}

CellSet subtract(const CellSet& a, const CellSet& b) {
    CellSet result;
    std::ranges::set_difference(a, b, std::back_inserter(result));
    return result;
}

CellSet intersect(const CellSet& a, const CellSet& b) {
    CellSet result;
    std::ranges::set_intersection(a, b, std::back_inserter(result));
    return result;
}

Change Change::then(const Change& next) const {
    if (empty())
        return next;
    return {unite(subtract(added, next.removed), subtract(next.added, removed)),
            unite(subtract(removed, next.added), subtract(next.removed, added))};
}

CellSet Change::appliedTo(const CellSet& cells) const {
    return removed.empty() ? unite(cells, added) : unite(subtract(cells, removed), added);
}

} // namespace amoeboscope
