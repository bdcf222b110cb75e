#include "ui/drawing/canvas/cell_painter.h"

#include <QPainter>

#include <algorithm>
#include <cmath>
#include <optional>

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

/// The part of the grid that a viewport shows, and a cell more on each side.
class VisibleArea {
public:
    explicit VisibleArea(const Viewport& viewport)
        : m_topLeft(viewport.toPlane({0, 0}) - QPointF(1, 1)),
          m_bottomRight(viewport.toPlane(viewport.rect().bottomRight()) + QPointF(1, 1)) {}

    /// All cells of the columns that pass through it.
    std::span<const Cell> columnsOf(std::span<const Cell> cells) const {
        cells = from(cells, m_topLeft.x() - highestRow() / 2, -HUGE_VAL);
        return cells.first(cells.size() - from(cells, m_bottomRight.x() - lowestRow() / 2, -HUGE_VAL).size());
    }

    /// Nothing if there are more than `most`.
    std::optional<std::vector<CellRun>> runsOf(std::span<const Cell> cells, int most) const {
        std::vector<CellRun> runs;
        while (!cells.empty()) {
            const Cell cell = cells.front();
            if (const double low = std::max(lowestRow(), 2 * (m_topLeft.x() - cell.x)); cell.y < low) {
                cells = from(cells, cell.x, low);
            } else if (cell.y > std::min(highestRow(), 2 * (m_bottomRight.x() - cell.x))) {
                cells = from(cells, cell.x + 1, -HUGE_VAL);
            } else {
                if (runs.empty() || runs.back().last() + offset(nne) != cell)
                    runs.push_back({cell, 0});
                if (std::ssize(runs) > most)
                    return std::nullopt;
                ++runs.back().count;
                cells = cells.subspan(1);
            }
        }
        return runs;
    }

private:
    double lowestRow() const { return -m_bottomRight.y() / rowHeight; }
    double highestRow() const { return -m_topLeft.y() / rowHeight; }

    static std::span<const Cell> from(std::span<const Cell> cells, double x, double y) {
        const auto whole = [](double value) { return static_cast<int>(std::ceil(std::clamp(value, -1e9, 1e9))); };
        return {std::ranges::lower_bound(cells, Cell{whole(x), whole(y)}), cells.end()};
    }

    QPointF m_topLeft;
    QPointF m_bottomRight;
};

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
void paintCoarsely(QPainter& painter, const Viewport& viewport, std::span<const Cell> cells, const QColor& fill) {
    const double grain = std::max(1.0, viewport.spacing);
    const QSize size = (viewport.size / grain).toSize() + QSize(1, 1);
    QImage image(size, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    auto* pixels = reinterpret_cast<QRgb*>(image.bits());
    const QRgb colour = qPremultiply(fill.rgba());
    const Viewport coarse{viewport.size / grain, viewport.centre, viewport.spacing / grain};
    coarse.forEachPixel(cells, size, [&](std::size_t /*index*/, std::ptrdiff_t pixel) { pixels[pixel] = colour; });
    painter.drawImage(QRectF(QPointF(), QSizeF(size) * grain), image);
}

} // namespace

void paintCells(QPainter& painter, const Viewport& viewport, const CellSet& cells, const QColor& fill,
                const QColor& outline) {
    const VisibleArea sight(viewport);
    const std::span<const Cell> columns = sight.columnsOf(cells);
    if (columns.empty())
        return;
    const auto runs = viewport.spacing >= 1 ? sight.runsOf(columns, mostFilledRuns) : std::nullopt;
    if (!runs) {
        paintCoarsely(painter, viewport, columns, fill);
        return;
    }
    int visible = 0;
    for (const CellRun run : *runs)
        visible += run.count;

    painter.save();
    // Antialiased fills would show seams where they meet.
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(Qt::NoPen);
    painter.setBrush(fill);
    if (viewport.spacing >= leastHexagonSpacing && visible <= mostOutlinedCells)
        paintHexagons(painter, viewport, cells, *runs, outline);
    else
        paintStrips(painter, viewport, *runs);
    painter.restore();
}

} // namespace amoeboscope
