#include "ui/editor/tools/drawing_tool.h"

#include "ui/drawing/canvas/cell_painter.h"
#include "ui/editor/tools/busy_edit.h"

#include <QPainter>

namespace amoeboscope {

void DrawingTool::preview(QPainter& painter, const CellSet& cells, bool erases) const {
    const QColor colour = erases ? m_canvas.theme().fault : m_canvas.theme().highlight;
    paintCells(painter, m_canvas.viewport(), cells, withAlpha(colour, 0.22), colour);
}

void DrawingTool::preview(QPainter& painter, const Shape& shape, bool erases) const {
    const Viewport& viewport = m_canvas.viewport();
    if (shape.size() <= 20'000 && viewport.spacing >= 5) {
        preview(painter, shape.cells(), erases);
        return;
    }
    QPolygonF outline;
    for (const Cell corner : shape.corners)
        outline << viewport.toPixel(corner);
    const QColor colour = erases ? m_canvas.theme().fault : m_canvas.theme().highlight;
    painter.setPen(QPen(colour, 1.5));
    painter.setBrush(shape.filled ? QBrush(withAlpha(colour, 0.22)) : QBrush());
    painter.drawPolygon(outline);
}

void DrawingTool::commit(const QString& name, std::int64_t size, bool erases, const std::function<CellSet()>& cells) {
    if (size > amoebotLimit) {
        emit m_canvas.remarked(QString("That covers %L1 cells, and a structure can have at most %L2 amoebots.")
                                   .arg(size)
                                   .arg(amoebotLimit));
        return;
    }
    applyBusy(&m_canvas, document(), name, [&](const CellSet& drawing) {
        return Edit{erases ? Change{{}, intersect(cells(), drawing)} : Change{subtract(cells(), drawing), {}}};
    });
}

} // namespace amoeboscope
