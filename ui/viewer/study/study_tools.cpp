#include "ui/viewer/study/study_tools.h"

#include "ui/drawing/canvas/canvas.h"
#include "ui/drawing/document/document.h"
#include "ui/drawing/document/shapes.h"

#include <QMenu>
#include <QPainter>

namespace amoeboscope {

StudyTool::StudyTool(Canvas& canvas, Study& study, const QString& name, const QString& icon,
                     const QKeySequence& shortcut, const QString& hint)
    : Tool(name, icon, shortcut, hint), m_canvas(canvas), m_study(study) {}

std::optional<CopyRef> StudyTool::copyUnder(const Pointer& pointer) const {
    if (!m_canvas.document().isSettled())
        return {};
    return sectorAt(*m_canvas.document().structure(), m_canvas.viewport(), pointer.position);
}

void StudyTool::paint(QPainter& painter, const Canvas& canvas) const {
    const Viewport& viewport = canvas.viewport();
    const Theme& theme = canvas.theme();
    painter.setBrush(Qt::NoBrush);
    if (canvas.hovered() && canvas.document().contains(canvas.hovered()->cell)) {
        painter.setPen(QPen(withAlpha(theme.highlight, 0.7), 1.5));
        painter.drawPolygon(viewport.hexagon(canvas.hovered()->cell));
    }
    if (const std::optional<Cell> cell = ringed()) {
        const double radius = std::max(8.0, 0.66 * viewport.spacing);
        for (const QPen& pen : {QPen(theme.background, 5), QPen(theme.highlight, 2.5)}) {
            painter.setPen(pen);
            painter.drawEllipse(viewport.toPixel(*cell), radius, radius);
        }
    }
}

InspectTool::InspectTool(Canvas& canvas, Study& study, QMenu& menu)
    : StudyTool(canvas, study, "&Inspect", "inspect", Qt::Key_I,
                "Click an amoebot to see its pins and memory, or right-click to mute it. Point at a wire "
                "to light its circuit."),
      m_menu(menu) {}

void InspectTool::press(const Pointer& pointer) {
    m_pressed = m_canvas.mapToGlobal(pointer.position);
    m_study.inspect(copyUnder(pointer));
}

/// The menu opens on release; on press, it would take the release event that ends the gesture.
void InspectTool::release(const Pointer& pointer) {
    if (pointer.button == Qt::RightButton && m_study.inspected())
        m_menu.popup(QCursor::pos());
    // Play chooses this tool by itself, so a stroke was probably meant for the brush.
    else if ((m_canvas.mapToGlobal(pointer.position) - m_pressed).manhattanLength() > 24)
        emit m_canvas.remarked("To paint, choose the brush or press B.");
}

std::optional<Cell> InspectTool::ringed() const {
    if (!m_study.inspected())
        return {};
    return m_study.inspectedCell();
}

FocusTool::FocusTool(Canvas& canvas, Study& study, RunControl& control)
    : StudyTool(canvas, study, "&Focus", "focus", Qt::Key_O,
                "Click a hole or a tunnel to follow it alone. Click outside to see everything again."),
      m_control(control) {}

void FocusTool::press(const Pointer& pointer) {
    if (pointer.button != Qt::LeftButton) {
        m_study.dropQuestion();
        return;
    }
    if (m_control.setup().algorithm().decomposes)
        m_control.prepare();
    if (const std::optional<CopyRef> copy = copyUnder(pointer))
        m_study.focusTunnel(*copy);
    else
        m_study.focusHole(pointer.cell);
}

ProbeTool::ProbeTool(Canvas& canvas, Study& study)
    : StudyTool(canvas, study, "Convexity &Probe", "probe", Qt::Key_P,
                "Click two amoebots to see all shortest paths between them. Right-click a region to see "
                "why it is not convex.") {}

void ProbeTool::press(const Pointer& pointer) {
    const std::optional<CopyRef> copy = copyUnder(pointer);
    if (!copy) {
        cancel();
    } else if (pointer.button == Qt::RightButton) {
        m_from.reset();
        m_study.askWhyNotConvex(copy);
    } else if (ringed()) {
        drag(pointer);
    } else {
        cancel();
        m_from = pointer.cell;
    }
}

void ProbeTool::drag(const Pointer& pointer) {
    const std::optional<CopyRef> to = copyUnder(pointer);
    if (!m_from || !to || pointer.cell == *m_from)
        return;
    m_study.probe(m_canvas.document().structure()->find(*m_from), to->amoebot);
    m_answered = true;
}

void ProbeTool::release(const Pointer& /*pointer*/) {
    if (std::exchange(m_answered, false))
        m_from.reset();
}

void ProbeTool::cancel() {
    m_from.reset();
    m_answered = false;
    m_study.dropQuestion();
}

/// Undo, or another drawing, may have taken the first amoebot away.
std::optional<Cell> ProbeTool::ringed() const {
    return m_from && m_canvas.document().contains(*m_from) ? m_from : std::nullopt;
}

PickTool::PickTool(Canvas& canvas, Study& study, SetupModel& setup)
    : StudyTool(canvas, study, "Pic&k for the Algorithm", "pick", Qt::Key_K,
                "Click or drag to pick amoebots; the right button unpicks. Shift-click picks the "
                "reference."),
      m_setup(setup) {}

void PickTool::press(const Pointer& pointer) {
    m_last = pointer.cell;
    drag(pointer);
}

void PickTool::drag(const Pointer& pointer) {
    Document& document = m_canvas.document();
    const Algorithm& algorithm = m_setup.algorithm();
    const bool adding = pointer.button == Qt::LeftButton;
    const bool wantsReference = m_pick == Pick::Reference || pointer.modifiers.testFlag(Qt::ShiftModifier);
    if (!algorithm.referenceName.empty() && (wantsReference || algorithm.selectionName.empty())) {
        if (!adding || document.contains(pointer.cell))
            m_setup.setReference(adding ? std::optional(pointer.cell) : std::nullopt);
        return;
    }
    CellSet stroke = toSet(lineBetween(std::exchange(m_last, pointer.cell), pointer.cell));
    std::erase_if(stroke,
                  [&](Cell cell) { return !document.contains(cell) || holds(*document.selection(), cell) == adding; });
    if (!stroke.empty())
        document.select(adding ? unite(*document.selection(), stroke) : subtract(*document.selection(), stroke));
}

std::optional<Cell> PickTool::ringed() const {
    return m_setup.algorithm().referenceName.empty() ? std::nullopt : m_setup.reference();
}

} // namespace amoeboscope
