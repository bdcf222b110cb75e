#pragma once

#include <amoeboscope/cell.h>

#include <QAction>
#include <QPointF>

class QPainter;

namespace amoeboscope {

class Canvas;

/// Where the pointer is on the grid, and what is held down.
struct Pointer {
    Cell cell;
    /// In the canvas's pixels, for tools that aim at something finer than a cell.
    QPointF position;
    /// The left or the right button during a gesture; none while hovering.
    Qt::MouseButton button = Qt::NoButton;
    Qt::KeyboardModifiers modifiers;
};

/// What the pointer does on the canvas. A gesture is press(), any number of drag(), then release() or cancel().
/// The canvas repaints after each call.
class Tool {
public:
    /// `icon` is a name for themedIcon(); `hint` tells the status bar in one line how the tool is used.
    Tool(const QString& name, const QString& icon, const QKeySequence& shortcut, const QString& hint);
    virtual ~Tool() = default;

    /// Checked while this is the current tool.
    QAction* action() { return &m_action; }

    /// Whether a click or a drag may change the drawing, which ends a run.
    virtual bool edits() const { return false; }

    virtual void activate() {}
    virtual void deactivate() {}
    virtual void hover(const Pointer& /*pointer*/) {}
    /// The pointer left the canvas.
    virtual void leave() {}
    virtual void press(const Pointer& /*pointer*/) {}
    virtual void drag(const Pointer& /*pointer*/) {}
    virtual void release(const Pointer& /*pointer*/) {}
    /// The gesture was broken off. Escape also calls this outside a gesture.
    virtual void cancel() {}

    /// Draws on top of the scene, in the canvas's pixels. Exports never show it.
    virtual void paint(QPainter& /*painter*/, const Canvas& /*canvas*/) const {}
    virtual Qt::CursorShape cursor() const { return Qt::CrossCursor; }

private:
    QAction m_action;
};

} // namespace amoeboscope
