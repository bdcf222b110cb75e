#include "tests/support/ladders.h"

namespace amoeboscope::testing {

Structure ladderOf(const Ladder& ladder, int count) {
    const int width = 2 * ladder.railWidth + ladder.rungLength;
    std::vector<Cell> cells;
    for (int x = 0;; ++x) {
        const int phase = x % (ladder.rungWidth + ladder.gap);
        const bool rung = phase < ladder.rungWidth;
        for (int y = 0; y < width + (rung ? ladder.toothLength : 0); ++y)
            if (rung || y < ladder.railWidth || y >= width - ladder.railWidth)
                cells.push_back({x, y});
        if (phase == ladder.rungWidth - 1 && std::ssize(cells) >= count)
            return Structure(std::move(cells));
    }
}

Structure closedLadder(int count) {
    std::vector<Cell> cells;
    for (int row = 0; row < 3; ++row) {
        const int radius = count / 15 + row;
        for (int side = 0; side < 6; ++side)
            for (int step = 0; step < radius; step += row == 1 ? 2 : 1)
                cells.push_back(rotated({radius - step, step}, side));
    }
    return Structure(std::move(cells));
}

} // namespace amoeboscope::testing
