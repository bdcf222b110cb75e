#pragma once

#include "core/grid/directions.h"

#include <algorithm>
#include <limits>

namespace amoeboscope::verifier {

/// Where a search may still be in time for one of its goals. Along a way, the time plus the height towards any of six
/// sides never falls. So a way on which such a sum has passed that of every goal will be late at all of them.
class Reach {
public:
    Reach() { m_bounds.fill(std::numeric_limits<int>::min()); }

    void addGoal(Cell cell, int deadline) {
        const std::array<int, 6> heights = heightsOf(cell);
        for (int side = 0; side < 6; ++side)
            m_bounds[side] = std::max(m_bounds[side], deadline + heights[side]);
    }

    bool allows(Cell cell, int time) const {
        const std::array<int, 6> heights = heightsOf(cell);
        for (int side = 0; side < 6; ++side)
            if (time + heights[side] > m_bounds[side])
                return false;
        return true;
    }

private:
    /// Each changes by at most one along an edge.
    static std::array<int, 6> heightsOf(Cell cell) {
        return {cell.x, cell.y, cell.x + cell.y, -cell.x, -cell.y, -cell.x - cell.y};
    }

    std::array<int, 6> m_bounds{};
};

} // namespace amoeboscope::verifier
