#include "ui/drawing/document/shapes.h"

#include "core/grid/topology.h"
#include "ui/pictures/scene/viewport.h"

#include <algorithm>
#include <set>

namespace amoeboscope {

int gridDistance(Cell a, Cell b) {
    const Cell way = b - a;
    return std::max({std::abs(way.x), std::abs(way.y), std::abs(way.x + way.y)});
}

std::vector<Cell> lineBetween(Cell from, Cell to) {
    const int steps = gridDistance(from, to);
    // A line exactly between two cells must pick the same side each time.
    const QPointF nudge(1e-4, 2.3e-4);
    const QPointF way = planePoint(to - from);
    std::vector<Cell> cells{from};
    for (int step = 1; step <= steps; ++step)
        cells.push_back(from + nearestCell(way * step / steps + nudge));
    return cells;
}

std::vector<Cell> strokeBetween(Cell from, Cell to, int radius) {
    std::vector<Cell> cells = hexagonAround(from, radius, true).cells();
    Cell previous = from;
    for (const Cell centre : lineBetween(from, to)) {
        // Each step uncovers just the two leading sides of the brush.
        const Cell step = centre - std::exchange(previous, centre);
        if (step == Cell())
            continue;
        Cell left = centre + Cell{step.x * radius, step.y * radius};
        Cell right = left;
        cells.push_back(left);
        for (int along = 0; along < radius; ++along) {
            cells.push_back(left = left + rotated(step, 2));
            cells.push_back(right = right + rotated(step, -2));
        }
    }
    return cells;
}

std::int64_t Shape::size() const {
    if (corners.size() == 2)
        return gridDistance(corners[0], corners[1]) + 1;
    std::int64_t rim = 0;
    std::int64_t triangles = 0;
    for (std::size_t index = 0; index < corners.size(); ++index) {
        const Cell a = corners[index] - corners[0];
        const Cell b = corners[(index + 1) % corners.size()] - corners[0];
        rim += gridDistance(a, b);
        triangles += std::int64_t{a.x} * b.y - std::int64_t{b.x} * a.y;
    }
    // Pick's theorem.
    return filled ? (std::abs(triangles) + rim) / 2 + 1 : std::max<std::int64_t>(rim, 1);
}

CellSet Shape::cells() const {
    if (corners.size() == 2)
        return toSet(lineBetween(corners[0], corners[1]));
    std::vector<Cell> rim;
    for (std::size_t index = 0; index < corners.size(); ++index)
        std::ranges::copy(lineBetween(corners[index], corners[(index + 1) % corners.size()]), std::back_inserter(rim));
    rim = toSet(std::move(rim));
    if (!filled)
        return rim;
    std::vector<Span> spans;
    for (const Cell cell : rim) {
        if (spans.empty() || spans.back().x != cell.x)
            spans.push_back({cell.x, cell.y, cell.y});
        spans.back().high = cell.y;
    }
    return cellsIn(std::move(spans));
}

Shape hexagonAround(Cell centre, int radius, bool filled) {
    Shape shape{{}, filled};
    for (Direction direction = 0; direction < 6; ++direction)
        shape.corners.push_back(centre + rotated({radius, 0}, direction));
    return shape;
}

Shape parallelogramBetween(Cell from, Cell to, bool filled) {
    const Cell way = to - from;
    const bool leansEast = (2 * std::int64_t{way.x} + way.y >= 0) == (way.y >= 0);
    const Cell side{leansEast ? 0 : -way.y, way.y};
    return {{from, to - side, to, from + side}, filled};
}

std::int64_t sizeOf(const std::vector<Span>& spans) {
    std::int64_t size = 0;
    for (const Span span : spans)
        size += span.high - span.low + 1;
    return size;
}

CellSet cellsIn(std::vector<Span> spans) {
    std::ranges::sort(spans, {}, [](Span span) { return Cell{span.x, span.low}; });
    CellSet cells;
    cells.reserve(sizeOf(spans));
    for (const Span span : spans)
        for (int y = span.low; y <= span.high; ++y)
            cells.push_back({span.x, y});
    return cells;
}

std::optional<std::vector<Span>> holeAround(const CellSet& drawing, Cell start, int maxSpans) {
    // The flood takes a whole gap between two amoebots of a grid line at a time, so it costs no more than the drawing.
    std::vector<Span> gaps;
    std::set<CellSet::const_iterator> seen;
    const auto floodStaysInside = [&](Span span) {
        auto above = std::ranges::lower_bound(drawing, Cell{span.x, span.low});
        for (int y = span.low; y <= span.high; y = above++->y + 1) {
            if (above == drawing.end() || above->x != span.x)
                return false;
            if (above->y == y)
                continue;
            if (above == drawing.begin() || std::prev(above)->x != span.x)
                return false;
            if (seen.insert(above).second)
                gaps.push_back({span.x, std::prev(above)->y + 1, above->y - 1});
        }
        return true;
    };
    if (!floodStaysInside({start.x, start.y, start.y}))
        return std::nullopt;
    for (int next = 0; next < std::ssize(gaps); ++next) {
        const Span gap = gaps[next];
        if (next >= maxSpans || !floodStaysInside({gap.x + 1, gap.low - 1, gap.high}) ||
            !floodStaysInside({gap.x - 1, gap.low, gap.high + 1}))
            return std::nullopt;
    }
    return gaps;
}

CellSet partAround(const Structure& structure, int amoebot) {
    const Parts parts = findParts(structure);
    CellSet cells;
    for (int other = 0; other < structure.size(); ++other)
        if (parts.partOf[other] == parts.partOf[amoebot])
            cells.push_back(structure.cell(other));
    return cells;
}

} // namespace amoeboscope
