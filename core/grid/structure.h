#pragma once

#include "core/grid/directions.h"

#include <vector>

namespace amoeboscope {

/// A set of amoebots, not necessarily connected. An amoebot's index is its rank in (x, y) order.
class Structure {
public:
    static constexpr int none = -1;

    Structure() = default;
    /// Takes the cells in any order; repeats count once.
    explicit Structure(std::vector<Cell> cells);

    int size() const { return static_cast<int>(m_cells.size()); }
    bool empty() const { return m_cells.empty(); }
    const std::vector<Cell>& cells() const { return m_cells; }
    Cell cell(int amoebot) const { return m_cells[amoebot]; }

    /// The amoebot next to this one, or `none`.
    int neighbour(int amoebot, Direction direction) const { return m_neighbourTable[amoebot][direction]; }
    Rays neighbours(int amoebot) const { return m_neighbours[amoebot]; }

    /// The amoebot at a cell, or `none`.
    int find(Cell cell) const;
    /// The first amoebot at or after a cell in (x, y) order; size() if there is none.
    int lowerBound(Cell cell) const;

private:
    void link(int amoebot, Direction direction, int other);

    std::vector<Cell> m_cells;
    std::vector<std::array<int, 6>> m_neighbourTable;
    std::vector<Rays> m_neighbours;
};

} // namespace amoeboscope
