#include "ui/drawing/document/edits.h"

#include "core/grid/directions.h"
#include "ui/pictures/scene/viewport.h"

namespace amoeboscope {

Cell centreOf(const CellSet& cells) {
    if (cells.empty())
        return {};
    // Summing offsets keeps the rounding the same wherever the shape lies.
    QPointF sum;
    for (const Cell cell : cells)
        sum += planePoint(cell - cells.front());
    return cells.front() + nearestCell(sum / static_cast<double>(cells.size()));
}

CellSet moved(const CellSet& cells, const Motion& motion) {
    const Cell centre = centreOf(cells);
    std::vector<Cell> result;
    result.reserve(cells.size());
    for (const Cell cell : cells)
        result.push_back(centre + motion(cell - centre));
    return toSet(std::move(result));
}

Edit moving(const CellSet& drawing, const Selection& selection, const Motion& motion) {
    if (selection.amoebots.empty()) {
        const CellSet target = moved(drawing, motion);
        return {{subtract(target, drawing), subtract(drawing, target)}};
    }
    const Change lifting = deleting(selection).change;
    Edit edit = pasting(lifting.appliedTo(drawing), moved(selection.amoebots, motion));
    edit.change = lifting.then(edit.change);
    return edit;
}

Edit pasting(const CellSet& drawing, CellSet shape) {
    Change change{subtract(shape, drawing), {}};
    CellSet covered = intersect(shape, drawing);
    return {std::move(change), Selection{std::move(shape), std::move(covered)}};
}

Edit deleting(const Selection& selection) {
    return {{{}, subtract(selection.amoebots, selection.covered)}, Selection()};
}

} // namespace amoeboscope
