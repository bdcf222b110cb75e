#pragma once

#include "core/support/small_set.h"

#include <amoeboscope/cell.h>

#include <array>
#include <string_view>

namespace amoeboscope {

/// 0 to 5, counter-clockwise from east.
using Direction = int;
inline constexpr Direction east = 0, nne = 1, nnw = 2, west = 3, ssw = 4, sse = 5;
inline constexpr std::array<std::string_view, 6> directionNames{"E", "NNE", "NNW", "W", "SSW", "SSE"};

/// A set of directions: the neighbours that exist, or the rays that are cut.
using Rays = SmallSet<6, struct RayTag>;

/// Counter-clockwise; `sixths` may be negative.
constexpr Direction turned(Direction direction, int sixths) {
    const int sum = (direction + sixths) % 6;
    return sum < 0 ? sum + 6 : sum;
}

constexpr Direction opposite(Direction direction) {
    return direction < 3 ? direction + 3 : direction - 3;
}

constexpr Cell offset(Direction direction) {
    constexpr std::array<Cell, 6> offsets{{{1, 0}, {0, 1}, {-1, 1}, {-1, 0}, {0, -1}, {1, -1}}};
    return offsets[direction];
}

constexpr Cell operator+(Cell a, Cell b) {
    return {a.x + b.x, a.y + b.y};
}

constexpr Cell operator-(Cell a, Cell b) {
    return {a.x - b.x, a.y - b.y};
}

/// Counter-clockwise about the origin.
constexpr Cell rotated(Cell cell, int sixths) {
    for (int turns = turned(0, sixths); turns > 0; --turns)
        cell = {-cell.y, cell.x + cell.y};
    return cell;
}

/// Swaps east and west.
constexpr Cell mirrored(Cell cell) {
    return {-cell.x - cell.y, cell.y};
}

/// An x-portal runs along E, a y-portal along NNE, a z-portal along NNW.
enum class Axis : std::uint8_t { X, Y, Z };

constexpr Direction along(Axis axis) {
    return static_cast<Direction>(axis);
}

/// The twelve directions in which global maxima are sought, 30 degrees apart and counter-clockwise from east.
enum class Heading : std::uint8_t { E, ENE, NNE, N, NNW, WNW, W, WSW, SSW, S, SSE, ESE };
inline constexpr std::array<std::string_view, 12> headingNames{"E", "ENE", "NNE", "N", "NNW", "WNW",
                                                               "W", "WSW", "SSW", "S", "SSE", "ESE"};

/// How many grid lines a cell lies beyond the origin towards `heading`.
constexpr int height(Cell cell, Heading heading) {
    const int twelfths = static_cast<int>(heading);
    const Cell upright = rotated(cell, -(twelfths / 2));
    return twelfths % 2 == 0 ? 2 * upright.x + upright.y : upright.x + upright.y;
}

} // namespace amoeboscope
