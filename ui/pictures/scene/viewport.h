#pragma once

#include "core/grid/structure.h"

#include <QPolygonF>
#include <QRectF>

#include <span>

namespace amoeboscope {

/// The distance between two rows of the grid, where neighbours are 1 apart.
inline constexpr double rowHeight = 0.8660254037844386;
/// From a cell's centre to a corner of its hexagon.
inline constexpr double cellRadius = 0.5773502691896258;

/// A cell's centre in the plane. Neighbours are 1 apart and, as on screen, y grows southwards.
constexpr QPointF planePoint(Cell cell) {
    return {cell.x + cell.y / 2.0, -cell.y * rowHeight};
}

/// The cell whose hexagon holds a point of the plane, kept within coordinateLimit.
Cell nearestCell(QPointF point);
/// The box round the hexagons of some cells, in the plane. Null if there are none.
QRectF planeBounds(const std::vector<Cell>& cells);

/// Which part of the plane a picture shows. Pixels are device-independent.
struct Viewport {
    static constexpr double leastSpacing = 1e-6;
    static constexpr double greatestSpacing = 400;

    QSizeF size = {800, 600};
    /// The point of the plane in the middle of the picture.
    QPointF centre = {};
    /// Pixels between neighbouring amoebots.
    double spacing = 32;

    QRectF rect() const { return {QPointF(), size}; }
    QPointF toPixel(QPointF point) const { return (point - centre) * spacing + rect().center(); }
    QPointF toPixel(Cell cell) const { return toPixel(planePoint(cell)); }
    QPointF toPlane(QPointF pixel) const { return (pixel - rect().center()) / spacing + centre; }
    Cell cellAt(QPointF pixel) const { return nearestCell(toPlane(pixel)); }
    /// A cell's outline in pixels.
    QPolygonF hexagon(Cell cell) const;

    /// Calls `visit(index, pixel)` for each cell whose centre lies in an image of that size, with the pixel counted
    /// line by line. It is for millions of cells, and takes a few nanoseconds for each.
    template <class Visit>
    void forEachPixel(std::span<const Cell> cells, QSize image, Visit visit) const {
        const QPointF origin = toPixel(Cell());
        const double halfColumn = spacing / 2;
        const double row = spacing * rowHeight;
        const QSizeF limit = image;
        for (std::size_t index = 0; index < cells.size(); ++index) {
            const double x = origin.x() + (2 * cells[index].x + cells[index].y) * halfColumn;
            const double y = origin.y() - cells[index].y * row;
            if (x >= 0 && y >= 0 && x < limit.width() && y < limit.height())
                visit(index, static_cast<std::ptrdiff_t>(y) * image.width() + static_cast<std::ptrdiff_t>(x));
        }
    }

    /// Moves the picture by so many pixels.
    void pan(QPointF pixels);
    /// What lies under `pixel` stays there.
    void zoom(double factor, QPointF pixel);
    /// Centres a box of the plane with `margin` pixels round it, but zooms in no further than `spacingLimit`.
    void fit(const QRectF& bounds, double margin = 24, double spacingLimit = 72);

    friend bool operator==(const Viewport& a, const Viewport& b) {
        // QPointF compares fuzzily, which far from the origin would miss a small pan.
        return a.size == b.size && a.centre.x() == b.centre.x() && a.centre.y() == b.centre.y() &&
               a.spacing == b.spacing;
    }
};

/// The amoebots from `first` up to but not including `end`.
struct IndexRun {
    int first;
    int end;
};

/// The amoebots whose centres lie in the picture or within `margin` cells of it, ascending.
std::vector<IndexRun> visibleAmoebots(const Structure& structure, const Viewport& viewport, double margin = 1);

} // namespace amoeboscope
