#pragma once

#include "ui/editor/tools/drawing_tool.h"

namespace amoeboscope {

/// Pans with the left button, for those who have neither a middle one nor a touchpad.
class PanTool : public DrawingTool {
public:
    explicit PanTool(Canvas& canvas)
        : DrawingTool(canvas, "Pa&n", "pan", Qt::Key_M,
                      "Drag to move the view. The middle button does so with any tool.") {}

    bool edits() const override { return false; }
    void press(const Pointer& pointer) override { m_last = pointer.position; }
    void drag(const Pointer& pointer) override {
        m_canvas.pan(pointer.position - *std::exchange(m_last, pointer.position));
    }
    void release(const Pointer& /*pointer*/) override { m_last.reset(); }
    void cancel() override { m_last.reset(); }
    Qt::CursorShape cursor() const override { return m_last ? Qt::ClosedHandCursor : Qt::OpenHandCursor; }

private:
    std::optional<QPointF> m_last;
};

} // namespace amoeboscope
