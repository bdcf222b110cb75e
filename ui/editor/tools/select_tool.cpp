#include "ui/editor/tools/select_tool.h"

#include "ui/drawing/canvas/cell_painter.h"
#include "ui/editor/tools/busy_edit.h"

#include <QPainter>

namespace amoeboscope {

SelectTool::SelectTool(Canvas& canvas)
    : DrawingTool(canvas, "&Select and Move", "select", Qt::Key_S,
                  "Drag a box to select (Shift adds, Ctrl removes); drag the selection to move it.") {}

void SelectTool::press(const Pointer& pointer) {
    m_mode = grabs(pointer) ? Mode::Moving : Mode::Boxing;
    m_startCell = pointer.cell;
    m_startPoint = m_canvas.viewport().toPlane(pointer.position);
}

void SelectTool::release(const Pointer& pointer) {
    if (std::exchange(m_mode, Mode::Idle) == Mode::Boxing) {
        selectBox(pointer);
        return;
    }
    const Cell way = pointer.cell - m_startCell;
    const std::shared_ptr<const Selection> selection = document().floatingSelection();
    if (way == Cell() || selection->amoebots.empty())
        return;
    applyBusy(&m_canvas, document(), "Move", [&](const CellSet& drawing) {
        return moving(drawing, *selection, [way](Cell cell) { return cell + way; });
    });
}

void SelectTool::cancel() {
    if (std::exchange(m_mode, Mode::Idle) == Mode::Idle)
        document().select({});
}

void SelectTool::paint(QPainter& painter, const Canvas& canvas) const {
    if (!canvas.hovered())
        return;
    const Pointer& pointer = *canvas.hovered();
    const QColor colour = canvas.theme().highlight;
    Viewport viewport = canvas.viewport();
    if (m_mode == Mode::Moving) {
        viewport.centre -= planePoint(pointer.cell - m_startCell);
        paintCells(painter, viewport, *document().selection(), withAlpha(colour, 0.4), colour);
    } else if (m_mode == Mode::Boxing) {
        const QRectF box = boxTo(pointer);
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.setPen(colour);
        painter.setBrush(withAlpha(colour, 0.1));
        painter.drawRect(QRectF(viewport.toPixel(box.topLeft()), viewport.toPixel(box.bottomRight())));
    } else if (document().contains(pointer.cell) && !grabs(pointer)) {
        preview(painter, CellSet{pointer.cell}, false);
    }
}

Qt::CursorShape SelectTool::cursor() const {
    const bool overSelection = m_mode == Mode::Idle && m_canvas.hovered() && grabs(*m_canvas.hovered());
    return m_mode == Mode::Moving || overSelection ? Qt::SizeAllCursor : Qt::CrossCursor;
}

bool SelectTool::grabs(const Pointer& pointer) const {
    return pointer.modifiers == Qt::NoModifier && pointer.button != Qt::RightButton &&
           holds(*document().selection(), pointer.cell);
}

QRectF SelectTool::boxTo(const Pointer& pointer) const {
    return QRectF(m_startPoint, m_canvas.viewport().toPlane(pointer.position)).normalized();
}

void SelectTool::selectBox(const Pointer& pointer) {
    // A box takes the amoebots whose dots it touches, so a drag along a row takes that row.
    const QRectF box = boxTo(pointer).adjusted(-0.25, -0.25, 0.25, 0.25);
    const bool clicked = pointer.cell == m_startCell;
    CellSet boxed = document().draft().cells();
    std::erase_if(boxed, [&](Cell cell) { return clicked ? cell != pointer.cell : !box.contains(planePoint(cell)); });
    if (pointer.button == Qt::RightButton || pointer.modifiers.testFlag(Qt::ControlModifier))
        document().select(subtract(*document().selection(), boxed));
    else if (pointer.modifiers.testFlag(Qt::ShiftModifier))
        document().select(unite(*document().selection(), boxed));
    else
        document().select(std::move(boxed));
}

} // namespace amoeboscope
