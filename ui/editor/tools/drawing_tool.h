#pragma once

#include "ui/drawing/canvas/canvas.h"
#include "ui/drawing/document/document.h"
#include "ui/drawing/document/shapes.h"

namespace amoeboscope {

struct ToolOptions {
    static constexpr int largestBrush = 30;

    /// 1 is a single cell, and each size more adds a ring.
    int brushSize = 1;
    bool filled = true;
};

/// What the tools that paint with the left button and erase with the right one have in common.
class DrawingTool : public Tool {
public:
    DrawingTool(Canvas& canvas, const QString& name, const QString& icon, const QKeySequence& shortcut,
                const QString& hint)
        : Tool(name, icon, shortcut, hint), m_canvas(canvas) {}

    bool edits() const override { return true; }

protected:
    Document& document() const { return m_canvas.document(); }

    void preview(QPainter& painter, const CellSet& cells, bool erases) const;
    /// A shape too large to show cell by cell within a frame is shown by its outline.
    void preview(QPainter& painter, const Shape& shape, bool erases) const;
    /// Paints or erases `size` cells as one step. `cells` runs on another thread, unless `size` exceeds the limit.
    void commit(const QString& name, std::int64_t size, bool erases, const std::function<CellSet()>& cells);

    Canvas& m_canvas;
};

} // namespace amoeboscope
