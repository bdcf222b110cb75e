#pragma once

#include "core/grid/structure.h"
#include "ui/drawing/document/change.h"

#include <optional>

namespace amoeboscope {

/// The length of a shortest way between two cells of the empty grid.
int gridDistance(Cell a, Cell b);

/// The cells nearest to the straight line, in order; each is a neighbour of the one before.
std::vector<Cell> lineBetween(Cell from, Cell to);
/// All that a hexagonal brush touches on its way along that line; cells may repeat.
std::vector<Cell> strokeBetween(Cell from, Cell to, int radius);

/// A convex shape, known by its corners so that even a huge one costs nothing until its cells are wanted.
struct Shape {
    /// Two for a line. With more, every side runs along an axis.
    std::vector<Cell> corners;
    bool filled = false;

    /// The exact number of cells, or a little more for a degenerate outline.
    std::int64_t size() const;
    CellSet cells() const;
};

Shape hexagonAround(Cell centre, int radius, bool filled);
/// Its sides run east and along whichever other axis keeps it between the two opposite corners.
Shape parallelogramBetween(Cell from, Cell to, bool filled);

/// The cells from (x, low) to (x, high).
struct Span {
    int x = 0;
    int low = 0;
    int high = 0;
};

std::int64_t sizeOf(const std::vector<Span>& spans);
CellSet cellsIn(std::vector<Span> spans);

/// The enclosed empty space around an empty cell. Nothing if it is open to the outside or has more than `maxSpans`.
std::optional<std::vector<Span>> holeAround(const CellSet& drawing, Cell start, int maxSpans = amoebotLimit);
/// The amoebots connected to one.
CellSet partAround(const Structure& structure, int amoebot);

} // namespace amoeboscope
