#pragma once

#include "ui/editor/tools/drawing_tool.h"

namespace amoeboscope {

/// The brush and the eraser. The document changes as the stroke goes, so counts and the live preview keep up.
class BrushTool : public DrawingTool {
public:
    enum class Kind { Brush, Eraser };

    BrushTool(Canvas& canvas, const ToolOptions& options, Kind kind);

    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void cancel() override;
    void paint(QPainter& painter, const Canvas& canvas) const override;

private:
    bool erases(const Pointer& pointer) const { return m_kind == Kind::Eraser || pointer.button == Qt::RightButton; }
    void strokeTo(const Pointer& pointer);

    const ToolOptions& m_options;
    Kind m_kind;
    Cell m_last;
};

} // namespace amoeboscope
