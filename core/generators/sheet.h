#pragma once

#include "core/grid/copies.h"
#include "core/support/random.h"

#include <vector>

namespace amoeboscope::shapes {

/// The square of the distance from the origin, as drawn.
constexpr int norm(Cell cell) {
    return cell.x * cell.x + cell.x * cell.y + cell.y * cell.y;
}

constexpr Cell scaled(Cell cell, int factor) {
    return {cell.x * factor, cell.y * factor};
}

/// Whether the directions are one unbroken arc short of the full circle. Adding or removing a cell whose neighbours
/// are such an arc changes neither parts nor holes.
constexpr bool isOneArc(Rays rays) {
    return arcsOf(rays) == 1;
}

/// The radius of a disc of at least `count` cells.
int discRadius(int count);

/// A set of cells in a dense array, which covers a disc about the origin and a margin of a few cells.
class Sheet {
public:
    explicit Sheet(int radius);
    /// The `count` cells nearest the origin.
    static Sheet disc(int count);

    int count() const { return m_count; }
    bool has(Cell cell) const { return m_filled[indexOf(cell)] != 0; }
    void set(Cell cell, bool filled);
    Rays neighbours(Cell cell) const;
    /// In (x, y) order.
    std::vector<Cell> cells() const;

private:
    std::size_t indexOf(Cell cell) const {
        return static_cast<std::size_t>(cell.x + m_extent) * (2 * m_extent + 1) + cell.y + m_extent;
    }

    int m_extent;
    int m_count = 0;
    std::vector<std::uint8_t> m_filled;
};

/// Unlike std::shuffle, the same on every platform.
template <class Range>
void shuffle(Range& items, Random& random) {
    for (int size = static_cast<int>(items.size()); size > 1; --size)
        std::swap(items[size - 1], items[random.below(size)]);
}

} // namespace amoeboscope::shapes
