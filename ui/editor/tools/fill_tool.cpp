#include "ui/editor/tools/fill_tool.h"

#include "ui/editor/tools/busy_edit.h"
#include "ui/widgets/work/busy.h"

namespace amoeboscope {

FillTool::FillTool(Canvas& canvas)
    : DrawingTool(canvas, "Bucket &Fill", "fill", Qt::Key_F,
                  "Click a hole to fill it; right-click a part to erase it.") {}

void FillTool::hover(const Pointer& pointer) {
    const std::shared_ptr<const Structure>& structure = document().structure();
    if (m_structure.lock() == structure && holds(m_hole, pointer.cell))
        return;
    m_structure = structure;
    const auto hole = holeAround(structure->cells(), pointer.cell, 3000);
    m_hole = hole && sizeOf(*hole) <= 300'000 ? cellsIn(*hole) : CellSet();
}

void FillTool::release(const Pointer& pointer) {
    if (pointer.button == Qt::RightButton)
        erasePart(pointer.cell);
    else
        fillHole(pointer.cell);
}

void FillTool::paint(QPainter& painter, const Canvas& canvas) const {
    if (!canvas.hovered())
        return;
    const Pointer& pointer = *canvas.hovered();
    const bool erases = pointer.button == Qt::RightButton;
    const bool overHole = !erases && m_structure.lock() == document().structure() && holds(m_hole, pointer.cell);
    if (overHole)
        preview(painter, m_hole, false);
    else
        preview(painter, CellSet{pointer.cell}, erases);
}

void FillTool::fillHole(Cell cell) {
    if (document().contains(cell)) {
        emit m_canvas.remarked("There is an amoebot here already. Click inside a hole to fill it.");
        return;
    }
    std::optional<std::vector<Span>> hole;
    const Draft draft = document().draft();
    if (!runBusy(&m_canvas, "Finding the hole…", [&](const Job&) { hole = holeAround(draft.cells(), cell); }))
        return;
    if (hole)
        commit("Fill", sizeOf(*hole), false, [&] { return cellsIn(*hole); });
    else
        emit m_canvas.remarked("This space is open to the outside. The bucket fills only enclosed holes.");
}

void FillTool::erasePart(Cell cell) {
    if (!document().contains(cell))
        return;
    applyBusy(&m_canvas, document(), "Erase Part", [cell](const CellSet& drawing) {
        const Structure structure(drawing);
        return Edit{{{}, partAround(structure, structure.find(cell))}};
    });
}

} // namespace amoeboscope
