#pragma once

#include "ui/drawing/canvas/tool.h"
#include "ui/viewer/panels/setup_form.h"
#include "ui/viewer/running/run_control.h"
#include "ui/viewer/study/study.h"

class QMenu;

namespace amoeboscope {

/// A tool that looks at the drawing and never changes it.
class StudyTool : public Tool {
public:
    void paint(QPainter& painter, const Canvas& canvas) const override;
    Qt::CursorShape cursor() const override { return Qt::ArrowCursor; }

protected:
    StudyTool(Canvas& canvas, Study& study, const QString& name, const QString& icon, const QKeySequence& shortcut,
              const QString& hint);

    std::optional<CopyRef> copyUnder(const Pointer& pointer) const;
    /// The cell that the tool keeps ringed, if any.
    virtual std::optional<Cell> ringed() const { return {}; }

    Canvas& m_canvas;
    Study& m_study;
};

class InspectTool : public StudyTool {
public:
    /// The right button opens `menu` on an amoebot.
    InspectTool(Canvas& canvas, Study& study, QMenu& menu);

    void press(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;

private:
    std::optional<Cell> ringed() const override;

    QMenu& m_menu;
    /// On the screen, since the inspector moves the canvas as it opens.
    QPointF m_pressed;
};

/// Dims all but one hole or tunnel.
class FocusTool : public StudyTool {
public:
    FocusTool(Canvas& canvas, Study& study, RunControl& control);

    void press(const Pointer& pointer) override;

private:
    RunControl& m_control;
};

/// Shows the shortest paths between two amoebots, picked by two clicks or one drag.
class ProbeTool : public StudyTool {
public:
    ProbeTool(Canvas& canvas, Study& study);

    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void cancel() override;
    void deactivate() override { m_from.reset(); }

private:
    std::optional<Cell> ringed() const override;

    std::optional<Cell> m_from;
    bool m_answered = false;
};

/// Picks what an algorithm starts from: its selected amoebots or its reference.
class PickTool : public StudyTool {
public:
    PickTool(Canvas& canvas, Study& study, SetupModel& setup);

    void setPick(Pick pick) { m_pick = pick; }
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    Qt::CursorShape cursor() const override { return Qt::PointingHandCursor; }

private:
    std::optional<Cell> ringed() const override;

    SetupModel& m_setup;
    Pick m_pick = Pick::Selection;
    Cell m_last;
};

} // namespace amoeboscope
