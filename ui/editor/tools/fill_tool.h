#pragma once

#include "ui/editor/tools/drawing_tool.h"

namespace amoeboscope {

/// The bucket: the left button fills a hole, the right one erases a connected part.
class FillTool : public DrawingTool {
public:
    explicit FillTool(Canvas& canvas);

    void hover(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void paint(QPainter& painter, const Canvas& canvas) const override;

private:
    void fillHole(Cell cell);
    void erasePart(Cell cell);

    /// The hole under the pointer in `m_structure`, unless it is too large to preview.
    CellSet m_hole;
    std::weak_ptr<const Structure> m_structure;
};

} // namespace amoeboscope
