#include "ui/editor/tools/shape_tool.h"

namespace amoeboscope {

void ShapeTool::release(const Pointer& pointer) {
    const Shape shape = shapeAt(pointer);
    m_start.reset();
    const bool erases = pointer.button == Qt::RightButton;
    commit((erases ? QString("Erase %1") : QString("Draw %1")).arg(action()->iconText()), shape.size(), erases,
           [&] { return shape.cells(); });
}

void ShapeTool::paint(QPainter& painter, const Canvas& canvas) const {
    if (const std::optional<Pointer>& pointer = canvas.hovered())
        preview(painter, shapeAt(*pointer), pointer->button == Qt::RightButton);
}

Shape ShapeTool::shapeAt(const Pointer& pointer) const {
    return m_maker(m_start.value_or(pointer.cell), pointer.cell, m_options.filled);
}

} // namespace amoeboscope
