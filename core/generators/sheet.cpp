#include "core/generators/sheet.h"

namespace amoeboscope::shapes {

int discRadius(int count) {
    // A disc holds about 3.63 cells per square of its radius.
    int radius = 1;
    while (7LL * radius * radius < 2LL * count)
        ++radius;
    return radius + 1;
}

// A disc reaches 2 / sqrt(3) times its radius in either coordinate.
Sheet::Sheet(int radius)
    : m_extent(radius * 7 / 6 + 8), m_filled(static_cast<std::size_t>(2 * m_extent + 1) * (2 * m_extent + 1)) {}

Sheet Sheet::disc(int count) {
    const int radius = discRadius(count);
    Sheet sheet(radius);
    const auto forEachCell = [&](auto visit) {
        for (int x = -sheet.m_extent; x <= sheet.m_extent; ++x)
            for (int y = -sheet.m_extent; y <= sheet.m_extent; ++y)
                visit(Cell{x, y}, norm({x, y}));
    };
    std::vector<int> withNorm(radius * radius + 1);
    forEachCell([&](Cell, int square) {
        if (square <= radius * radius)
            ++withNorm[square];
    });
    int outermost = 0;
    int left = count;
    for (; left > withNorm[outermost]; ++outermost)
        left -= withNorm[outermost];
    forEachCell([&](Cell cell, int square) {
        if (square < outermost || (square == outermost && left-- > 0))
            sheet.set(cell, true);
    });
    return sheet;
}

void Sheet::set(Cell cell, bool filled) {
    m_count += int{filled} - int{has(cell)};
    m_filled[indexOf(cell)] = filled ? 1 : 0;
}

Rays Sheet::neighbours(Cell cell) const {
    unsigned bits = 0;
    for (Direction direction = 0; direction < 6; ++direction)
        bits |= unsigned{m_filled[indexOf(cell + offset(direction))]} << direction;
    return Rays::fromBits(bits);
}

std::vector<Cell> Sheet::cells() const {
    std::vector<Cell> cells;
    cells.reserve(m_count);
    for (int x = -m_extent; x <= m_extent; ++x)
        for (int y = -m_extent; y <= m_extent; ++y)
            if (has({x, y}))
                cells.push_back({x, y});
    return cells;
}

} // namespace amoeboscope::shapes
