#include "ui/editor/tools/brush_tool.h"

#include <QCoreApplication>

namespace amoeboscope {
namespace {

/// More cells than this in one move of the mouse would hold up the window.
constexpr std::int64_t mostCellsPerMove = 200'000;

/// Qt drops all but the last of the mouse moves that pile up during a frame, which would turn a fast curve into a
/// chord.
void followEveryMove(bool on) {
    QCoreApplication::setAttribute(Qt::AA_CompressHighFrequencyEvents, !on);
}

} // namespace

BrushTool::BrushTool(Canvas& canvas, const ToolOptions& options, Kind kind)
    : DrawingTool(canvas, kind == Kind::Brush ? QString("&Brush") : QString("&Eraser"),
                  kind == Kind::Brush ? "brush" : "eraser", kind == Kind::Brush ? Qt::Key_B : Qt::Key_E,
                  kind == Kind::Brush ? QString("Drag to paint; right-drag to erase.") : QString("Drag to erase.")),
      m_options(options), m_kind(kind) {}

void BrushTool::press(const Pointer& pointer) {
    followEveryMove(true);
    document().beginGesture();
    m_last = pointer.cell;
    strokeTo(pointer);
}

void BrushTool::drag(const Pointer& pointer) {
    if (pointer.cell != m_last)
        strokeTo(pointer);
}

void BrushTool::release(const Pointer& /*pointer*/) {
    followEveryMove(false);
    document().endGesture();
}

void BrushTool::cancel() {
    followEveryMove(false);
    document().abandonGesture();
}

void BrushTool::paint(QPainter& painter, const Canvas& canvas) const {
    if (const std::optional<Pointer>& pointer = canvas.hovered())
        preview(painter, hexagonAround(pointer->cell, m_options.brushSize - 1, true), erases(*pointer));
}

void BrushTool::strokeTo(const Pointer& pointer) {
    const int radius = m_options.brushSize - 1;
    if (std::int64_t{gridDistance(m_last, pointer.cell)} * (2 * radius + 1) > mostCellsPerMove) {
        emit m_canvas.remarked("From this far out a stroke covers too many cells. Zoom in to draw.");
        return;
    }
    std::vector<Cell> cells = strokeBetween(std::exchange(m_last, pointer.cell), pointer.cell, radius);
    if (erases(pointer))
        document().apply("Erase", {document().erasing(std::move(cells))});
    else
        document().apply("Paint", {document().painting(std::move(cells))});
}

} // namespace amoeboscope
