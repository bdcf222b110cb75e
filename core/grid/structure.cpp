#include "core/grid/structure.h"

#include <algorithm>

namespace amoeboscope {

Structure::Structure(std::vector<Cell> cells) : m_cells(std::move(cells)) {
    if (!std::ranges::is_sorted(m_cells))
        std::ranges::sort(m_cells);
    m_cells.erase(std::unique(m_cells.begin(), m_cells.end()), m_cells.end());
    m_neighbourTable.assign(m_cells.size(), {none, none, none, none, none, none});
    m_neighbours.resize(m_cells.size());

    // Translating keeps the order, so one sweep per direction finds every edge.
    for (const Direction direction : {east, nne, sse}) {
        int other = 0;
        for (int amoebot = 0; amoebot < size(); ++amoebot) {
            const Cell wanted = cell(amoebot) + offset(direction);
            while (other < size() && cell(other) < wanted)
                ++other;
            if (other < size() && cell(other) == wanted) {
                link(amoebot, direction, other);
                link(other, opposite(direction), amoebot);
            }
        }
    }
}

int Structure::find(Cell cell) const {
    const int amoebot = lowerBound(cell);
    return amoebot < size() && m_cells[amoebot] == cell ? amoebot : none;
}

int Structure::lowerBound(Cell cell) const {
    return static_cast<int>(std::ranges::lower_bound(m_cells, cell) - m_cells.begin());
}

void Structure::link(int amoebot, Direction direction, int other) {
    m_neighbourTable[amoebot][direction] = other;
    m_neighbours[amoebot].add(direction);
}

} // namespace amoeboscope
