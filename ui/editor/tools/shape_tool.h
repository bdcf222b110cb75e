#pragma once

#include "ui/editor/tools/drawing_tool.h"

namespace amoeboscope {

/// Drags out a line, a hexagon or a parallelogram.
class ShapeTool : public DrawingTool {
public:
    using Maker = Shape (*)(Cell from, Cell to, bool filled);

    ShapeTool(Canvas& canvas, const ToolOptions& options, Maker maker, const QString& name, const QString& icon,
              const QKeySequence& shortcut, const QString& hint)
        : DrawingTool(canvas, name, icon, shortcut, hint), m_options(options), m_maker(maker) {}

    void press(const Pointer& pointer) override { m_start = pointer.cell; }
    void release(const Pointer& pointer) override;
    void cancel() override { m_start.reset(); }
    void paint(QPainter& painter, const Canvas& canvas) const override;

private:
    Shape shapeAt(const Pointer& pointer) const;

    const ToolOptions& m_options;
    Maker m_maker;
    std::optional<Cell> m_start;
};

} // namespace amoeboscope
