#include "ui/canvas/cell_painter.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace amoeboscope {
namespace {

constexpr double leastHexagonSpacing = 5;
constexpr int mostOutlinedCells = 3000;
constexpr int mostFilledRuns = 3000;

/// Neighbouring cells along NNE.
struct CellRun {
    Cell first;
    int count;

    Cell last() const { return {first.x, first.y + count - 1}; }
};

std::vector<CellRun> visibleRuns(const CellSet& cells, const Viewport& viewport) {
    const QPointF topLeft = viewport.toPlane({0, 0}) - QPointF(1, 1);
    const QPointF bottomRight = viewport.toPlane(viewport.rect().bottomRight()) + QPointF(1, 1);
    const double lowestRow = -bottomRight.y() / rowHeight;
    const double highestRow = -topLeft.y() / rowHeight;
    const auto firstFrom = [&](CellSet::const_iterator start, double x, double y) {
        const auto whole = [](double value) { return static_cast<int>(std::ceil(std::clamp(value, -1e9, 1e9))); };
        return std::lower_bound(start, cells.end(), Cell{whole(x), whole(y)});
    };

    // Searching only past what is out of sight keeps a thin shape, which has a column for every few cells, cheap.
    std::vector<CellRun> runs;
    auto cell = firstFrom(cells.begin(), topLeft.x() - highestRow / 2, -HUGE_VAL);
    while (cell != cells.end() && cell->x <= bottomRight.x() - lowestRow / 2) {
        const double low = std::max(lowestRow, 2 * (topLeft.x() - cell->x));
        if (cell->y < low)
            cell = firstFrom(cell, cell->x, low);
        else if (cell->y > std::min(highestRow, 2 * (bottomRight.x() - cell->x)))
            cell = firstFrom(cell, cell->x + 1, -HUGE_VAL);
        else if (const Cell next = *cell++; !runs.empty() && runs.back().last() + offset(nne) == next)
            ++runs.back().count;
        else
            runs.push_back({next, 1});
    }
    return runs;
}

/// From a cell's centre to the corner between its rays `sector` and `sector` + 1, in pixels.
std::array<QPointF, 6> cornerOffsets(double spacing) {
    std::array<QPointF, 6> corners;
    for (int sector = 0; sector < 6; ++sector)
        corners[sector] = planePoint(offset(sector) + offset(turned(sector, 1))) * spacing / 3;
    return corners;
}

void paintHexagons(QPainter& painter, const Viewport& viewport, const CellSet& cells, const std::vector<CellRun>& runs,
                   const QColor& outline) {
    const std::array<QPointF, 6> corners = cornerOffsets(viewport.spacing);
    QList<QLineF> rim;
    for (const CellRun run : runs) {
        QPolygonF eastSide;
        QPolygonF westSide{viewport.toPixel(run.first) + corners[3]};
        for (Cell cell = run.first; cell <= run.last(); ++cell.y) {
            const QPointF centre = viewport.toPixel(cell);
            eastSide << centre + corners[4] << centre + corners[5];
            westSide << centre + corners[2] << centre + corners[1];
            for (Direction side = 0; side < 6; ++side)
                if (!holds(cells, cell + offset(side)))
                    rim.append({centre + corners[turned(side, -1)], centre + corners[side]});
        }
        eastSide << viewport.toPixel(run.last()) + corners[0];
        std::ranges::reverse(westSide);
        painter.drawPolygon(eastSide + westSide);
    }
    // Lines wider than a pixel are ten times as slow.
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(outline, rim.size() < 400 ? 2 : 0, Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(rim);
}

void paintStrips(QPainter& painter, const Viewport& viewport, const std::vector<CellRun>& runs) {
    const QPointF across = planePoint(offset(east)) * viewport.spacing / 2;
    const QPointF along = planePoint(offset(nne)) * viewport.spacing / 2;
    for (const CellRun run : runs) {
        const QPointF start = viewport.toPixel(run.first) - along;
        const QPointF end = viewport.toPixel(run.last()) + along;
        const std::array strip{start - across, start + across, end + across, end - across};
        painter.drawPolygon(strip.data(), strip.size());
    }
}

/// One pixel of a coarse picture per cell or less, for more runs than QPainter draws within a frame.
void paintCoarsely(QPainter& painter, const Viewport& viewport, const std::vector<CellRun>& runs, const QColor& fill) {
    const double grain = std::max(1.0, viewport.spacing);
    const QSize size = (viewport.size / grain).toSize() + QSize(1, 1);
    QImage image(size, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    auto* pixels = reinterpret_cast<QRgb*>(image.bits());
    const QRgb colour = qPremultiply(fill.rgba());
    const QPointF step = planePoint(offset(nne)) * viewport.spacing / grain;
    for (const CellRun run : runs) {
        QPointF point = viewport.toPixel(run.first) / grain;
        for (int left = run.count; left > 0; --left, point += step)
            if (point.x() >= 0 && point.y() >= 0 && point.x() < size.width() && point.y() < size.height())
                pixels[static_cast<int>(point.y()) * size.width() + static_cast<int>(point.x())] = colour;
    }
    painter.drawImage(QRectF(QPointF(), QSizeF(size) * grain), image);
}

} // namespace

void paintCells(QPainter& painter, const Viewport& viewport, const CellSet& cells, const QColor& fill,
                const QColor& outline) {
    const std::vector<CellRun> runs = visibleRuns(cells, viewport);
    if (runs.empty())
        return;
    int visible = 0;
    for (const CellRun run : runs)
        visible += run.count;

    painter.save();
    // Antialiased fills would show seams where they meet.
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(Qt::NoPen);
    painter.setBrush(fill);
    if (viewport.spacing >= leastHexagonSpacing && visible <= mostOutlinedCells)
        paintHexagons(painter, viewport, cells, runs, outline);
    else if (viewport.spacing >= 1 && std::ssize(runs) <= mostFilledRuns)
        paintStrips(painter, viewport, runs);
    else
        paintCoarsely(painter, viewport, runs, fill);
    painter.restore();
}

} // namespace amoeboscope
