#pragma once

#include <amoeboscope/cell.h>

#include <array>
#include <string_view>

namespace amoeboscope {

/// How the columns and rows of a table lie on the triangular grid. Both count from 0, and rows count downwards.
enum class GridLayout { Axial, OddR, EvenR, OddQ, EvenQ };

struct GridLayoutName {
    GridLayout layout;
    std::string_view id;
    std::string_view meaning;
};

/// In the order of GridLayout.
inline constexpr std::array<GridLayoutName, 5> gridLayouts{{
    {GridLayout::Axial, "axial", "Columns are x, rows are y"},
    {GridLayout::OddR, "odd-r", "Odd rows shift right"},
    {GridLayout::EvenR, "even-r", "Even rows shift right"},
    {GridLayout::OddQ, "odd-q", "Odd columns shift down"},
    {GridLayout::EvenQ, "even-q", "Even columns shift down"},
}};

/// Layouts with shifted rows keep their orientation. Those with shifted columns cannot; they get the axial q, r that
/// other tools give them, so that a table and its conversion by such a tool are the same structure.
constexpr Cell cellInLayout(GridLayout layout, int column, int row) {
    switch (layout) {
    case GridLayout::OddR:
        return {column + (row + (row & 1)) / 2, -row};
    case GridLayout::EvenR:
        return {column + (row - (row & 1)) / 2, -row};
    case GridLayout::OddQ:
        return {column, row - (column - (column & 1)) / 2};
    case GridLayout::EvenQ:
        return {column, row - (column + (column & 1)) / 2};
    case GridLayout::Axial:
        break;
    }
    return {column, row};
}

} // namespace amoeboscope
