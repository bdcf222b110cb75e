#pragma once

#include <compare>

namespace amoeboscope {

/// A point of the triangular grid in axial coordinates. It is drawn at (x + y/2, y*sqrt(3)/2), north up.
/// Cells order by x, then y.
struct Cell {
    int x = 0;
    int y = 0;

    friend constexpr auto operator<=>(const Cell&, const Cell&) = default;
};

/// No coordinate may lie further from zero than this.
inline constexpr int coordinateLimit = 100'000'000;

/// The most amoebots that a structure may have.
inline constexpr int amoebotLimit = 4'000'000;

} // namespace amoeboscope
