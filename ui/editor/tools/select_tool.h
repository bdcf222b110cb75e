#pragma once

#include "ui/editor/tools/drawing_tool.h"

namespace amoeboscope {

/// Selects amoebots with a box, and moves the selected ones.
class SelectTool : public DrawingTool {
public:
    explicit SelectTool(Canvas& canvas);

    void press(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void cancel() override;
    void paint(QPainter& painter, const Canvas& canvas) const override;
    Qt::CursorShape cursor() const override;

private:
    enum class Mode { Idle, Boxing, Moving };

    bool grabs(const Pointer& pointer) const;
    /// In plane coordinates.
    QRectF boxTo(const Pointer& pointer) const;
    void selectBox(const Pointer& pointer);

    Mode m_mode = Mode::Idle;
    Cell m_startCell;
    QPointF m_startPoint;
};

} // namespace amoeboscope
