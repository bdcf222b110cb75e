#pragma once

#include "core/grid/structure.h"

namespace amoeboscope::testing {

/// Two rails with rungs between them, all measured in cells. The default has three rows, with every second amoebot of
/// the middle one missing.
struct Ladder {
    int railWidth = 1;
    int rungLength = 1;
    int rungWidth = 1;
    int gap = 1;
    /// How far each rung goes on beyond one of the rails, as the tooth of a comb.
    int toothLength = 0;
};

/// It runs along x, and ends with the first rung that brings it to `count` amoebots.
Structure ladderOf(const Ladder& ladder, int count);

/// The default ladder, bent into a hexagon of about `count` amoebots.
Structure closedLadder(int count);

} // namespace amoeboscope::testing
