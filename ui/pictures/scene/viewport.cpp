#include "ui/pictures/scene/viewport.h"

#include "ui/pictures/scene/geometry.h"

#include <algorithm>
#include <cmath>

namespace amoeboscope {

namespace {

int clampedCoordinate(double value) {
    return static_cast<int>(std::clamp<double>(value, -coordinateLimit, coordinateLimit));
}

/// For the end of a range, which must be able to lie beyond every amoebot.
int clampedBound(double value) {
    return static_cast<int>(std::clamp(value, -coordinateLimit - 1.0, coordinateLimit + 1.0));
}

/// Structure::lowerBound() for a cell that lies at or after `from`, and quick if it lies near: a thin ring has nearly
/// as many columns as amoebots.
int lowerBoundFrom(const Structure& structure, int from, Cell cell) {
    int reach = 2;
    for (; from + reach < structure.size() && structure.cell(from + reach) < cell; reach *= 2)
        from += reach;
    const auto cells = structure.cells().begin();
    return static_cast<int>(std::lower_bound(cells + from, cells + std::min(from + reach, structure.size()), cell) -
                            cells);
}

QPointF clampedCentre(QPointF centre) {
    constexpr double reach = 1.5 * coordinateLimit;
    return {std::clamp(centre.x(), -reach, reach), std::clamp(centre.y(), -reach, reach)};
}

} // namespace

Cell nearestCell(QPointF point) {
    const double y = -point.y() / rowHeight;
    const double x = point.x() - y / 2;
    double column = std::round(x);
    double row = std::round(y);
    // Of the three coordinates x, y and x + y, the one that was rounded furthest follows from the other two.
    const double sum = std::round(x + y);
    const double columnError = std::abs(column - x);
    const double rowError = std::abs(row - y);
    if (std::max(columnError, rowError) > std::abs(sum - x - y)) {
        if (columnError > rowError)
            column = sum - row;
        else
            row = sum - column;
    }
    return {clampedCoordinate(column), clampedCoordinate(row)};
}

QRectF planeBounds(const std::vector<Cell>& cells) {
    if (cells.empty())
        return {};
    QPointF least = planePoint(cells.front());
    QPointF greatest = least;
    for (const Cell cell : cells) {
        const QPointF point = planePoint(cell);
        least = {std::min(least.x(), point.x()), std::min(least.y(), point.y())};
        greatest = {std::max(greatest.x(), point.x()), std::max(greatest.y(), point.y())};
    }
    return QRectF(least, greatest).adjusted(-0.5, -cellRadius, 0.5, cellRadius);
}

QPolygonF Viewport::hexagon(Cell cell) const {
    QPolygonF corners;
    for (const int sector : Sectors::all())
        corners << toPixel(cell) + corner(sector) * spacing;
    return corners;
}

void Viewport::pan(QPointF pixels) {
    centre = clampedCentre(centre - pixels / spacing);
}

void Viewport::zoom(double factor, QPointF pixel) {
    const QPointF fixed = toPlane(pixel);
    spacing = std::clamp(spacing * factor, leastSpacing, greatestSpacing);
    centre = clampedCentre(fixed - (pixel - rect().center()) / spacing);
}

void Viewport::fit(const QRectF& bounds, double margin, double spacingLimit) {
    centre = bounds.center();
    if (bounds.isEmpty()) {
        spacing = Viewport().spacing;
        return;
    }
    const double across = std::max(size.width() - 2 * margin, size.width() / 2) / bounds.width();
    const double down = std::max(size.height() - 2 * margin, size.height() / 2) / bounds.height();
    spacing = std::max(std::min({across, down, spacingLimit}), leastSpacing);
}

std::vector<IndexRun> visibleAmoebots(const Structure& structure, const Viewport& viewport, double margin) {
    const QPointF topLeft = viewport.toPlane({0, 0}) - QPointF(margin, margin);
    const QPointF bottomRight = viewport.toPlane(viewport.rect().bottomRight()) + QPointF(margin, margin);
    const double lowestRow = -bottomRight.y() / rowHeight;
    const double highestRow = -topLeft.y() / rowHeight;
    const int lastColumn = clampedBound(std::ceil(bottomRight.x() - lowestRow / 2));

    // Only columns that hold amoebots are visited, so empty space costs nothing.
    std::vector<IndexRun> runs;
    int next = structure.lowerBound({clampedBound(std::floor(topLeft.x() - highestRow / 2)), -coordinateLimit});
    while (next < structure.size() && structure.cell(next).x <= lastColumn) {
        const int x = structure.cell(next).x;
        const int low = clampedBound(std::ceil(std::max(lowestRow, 2 * (topLeft.x() - x))));
        const int high = clampedBound(std::floor(std::min(highestRow, 2 * (bottomRight.x() - x))));
        const int first = lowerBoundFrom(structure, next, {x, low});
        const IndexRun run{first, lowerBoundFrom(structure, first, {x, high + 1})};
        if (run.first < run.end)
            runs.push_back(run);
        next = lowerBoundFrom(structure, run.end, {x + 1, -coordinateLimit});
    }
    return runs;
}

} // namespace amoeboscope
