#include "ui/drawing/canvas/canvas.h"

#include "ui/drawing/canvas/cell_painter.h"
#include "ui/drawing/document/document.h"
#include "ui/pictures/painting/callouts.h"

#include <QGesture>
#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace amoeboscope {

Canvas::Canvas(Document& document, QWidget* parent) : QWidget(parent), m_document(document) {
    setAccessibleName("Canvas");
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);
    grabGesture(Qt::PinchGesture);

    connect(&document, &Document::snapshotChanged, this, &Canvas::refreshScene);
    connect(&document, &Document::selectionChanged, this, qOverload<>(&QWidget::update));
    connect(&document, &Document::edited, this, [this] {
        m_fitted = false;
        update();
    });
    connect(&document, &Document::replaced, this, [this] {
        if (m_button != Qt::NoButton)
            cancelGesture();
        fit();
    });
    refreshScene();
}

void Canvas::setSceneSource(SceneSource source) {
    m_source = std::move(source);
    refreshScene();
}

void Canvas::refreshScene() {
    Scene drawing;
    drawing.structure = m_document.structure();
    drawing.stray = m_document.snapshot().stray;
    drawing.regions = m_document.snapshot().preview;
    m_scene = m_source ? m_source(std::move(drawing)) : std::move(drawing);
    update();
    emit sceneChanged();
}

void Canvas::setViewport(Viewport viewport) {
    viewport.size = size();
    m_viewport = viewport;
    m_fitted = false;
    if (m_pointer) {
        track(m_pointer->position, m_pointer->modifiers);
        if (m_button == Qt::NoButton)
            tellTool();
    }
    update();
    emit viewportChanged();
}

void Canvas::pan(QPointF pixels) {
    Viewport moved = m_viewport;
    moved.pan(pixels);
    setViewport(moved);
}

void Canvas::zoom(double factor) {
    zoomAbout(factor, m_pointer ? m_pointer->position : m_viewport.rect().center());
}

void Canvas::zoomAbout(double factor, QPointF pixel) {
    Viewport zoomed = m_viewport;
    zoomed.zoom(factor, pixel);
    setViewport(zoomed);
}

void Canvas::fit() {
    const int covered = std::min(m_covered, height() / 2);
    Viewport fitted{.size = size() - QSize(0, covered)};
    fitted.fit(m_document.isSettled() ? planeBounds(m_document.structure()->cells())
                                      : planeBounds(m_document.draft().cells()),
               36);
    fitted.pan({0, covered / 2.0});
    setViewport(fitted);
    m_fitted = true;
}

void Canvas::setCovered(int pixels) {
    if (std::exchange(m_covered, pixels) != pixels && m_fitted)
        fit();
}

void Canvas::setTool(Tool* tool) {
    if (tool == m_tool)
        return;
    if (m_button != Qt::NoButton)
        cancelGesture();
    if (m_tool) {
        m_tool->leave();
        m_tool->deactivate();
        m_tool->action()->setChecked(false);
    }
    m_tool = tool;
    if (m_tool) {
        m_tool->action()->setChecked(true);
        m_tool->activate();
    }
    tellTool();
    emit toolChanged();
}

bool Canvas::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::ShortcutOverride:
        // Block shortcuts during a gesture.
        if (m_button == Qt::NoButton)
            break;
        event->accept();
        return true;
    case QEvent::NativeGesture: {
        const auto* gesture = static_cast<QNativeGestureEvent*>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture)
            zoomAbout(1 + gesture->value(), gesture->position());
        else if (gesture->gestureType() == Qt::PanNativeGesture)
            pan(gesture->delta());
        return true;
    }
    case QEvent::Gesture:
        pinch(*static_cast<QGestureEvent*>(event));
        return true;
    default:
        break;
    }
    return QWidget::event(event);
}

void Canvas::pinch(const QGestureEvent& event) {
    const auto* gesture = static_cast<QPinchGesture*>(event.gesture(Qt::PinchGesture));
    if (!gesture)
        return;
    // The first finger began a stroke before the second one came down.
    if (m_button != Qt::NoButton)
        cancelGesture();
    if (gesture->state() != Qt::GestureUpdated)
        return;
    pan(gesture->centerPoint() - gesture->lastCenterPoint());
    zoomAbout(gesture->scaleFactor(), mapFromGlobal(gesture->centerPoint()));
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Theme& colours = theme();
    m_renderer.paint(painter, m_scene, m_viewport, colours);

    const Change& unsettled = m_document.unsettled();
    paintCells(painter, m_viewport, unsettled.removed, colours.background, colours.background);
    paintCells(painter, m_viewport, unsettled.added, colours.body, mixed(colours.body, colours.ink, 0.3));
    // A run that uses the selection already draws it as a mark.
    if (!m_scene.frame || m_scene.frame->count(Mark::Selected) == 0)
        paintCells(painter, m_viewport, *m_document.selection(), withAlpha(colours.highlight, 0.25), colours.highlight);

    if (m_document.size() == 0) {
        painter.setPen(colours.quietInk);
        painter.drawText(rect().adjusted(16, 0, -16, -24), Qt::AlignHCenter | Qt::AlignBottom | Qt::TextWordWrap,
                         "Drag to paint amoebots, or start from File ▸ Examples.");
    }
    paintCallouts(painter, m_scene, m_viewport, colours);
    if (m_tool) {
        painter.setRenderHint(QPainter::Antialiasing);
        m_tool->paint(painter, *this);
    }
    emit painted();
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    if (m_fitted)
        fit();
    else
        setViewport(m_viewport);
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    track(event->position(), event->modifiers());
    if (event->button() == Qt::MiddleButton) {
        m_panning = event->position();
        updateCursor();
    } else if (m_tool && m_button == Qt::NoButton && (event->button() & (Qt::LeftButton | Qt::RightButton))) {
        m_pointer->button = m_button = event->button();
        m_tool->press(Pointer(*m_pointer));
        updateCursor();
        update();
    }
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    // A release can get lost, to a dialog for instance.
    if (!(event->buttons() & m_button))
        finishGesture();
    if (!(event->buttons() & Qt::MiddleButton))
        m_panning.reset();

    track(event->position(), event->modifiers());
    if (m_panning)
        pan(event->position() - *std::exchange(m_panning, event->position()));
    else
        tellTool();
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    const bool moved = !m_pointer || m_pointer->position != event->position();
    track(event->position(), event->modifiers());
    if (event->button() == Qt::MiddleButton)
        m_panning.reset();
    if (event->button() == m_button) {
        if (moved)
            tellTool();
        finishGesture();
    }
    tellTool();
}

void Canvas::wheelEvent(QWheelEvent* event) {
    const bool fingers = event->deviceType() == QInputDevice::DeviceType::TouchPad ||
                         event->phase() != Qt::NoScrollPhase || event->angleDelta().x() != 0;
    if (fingers && !event->modifiers().testFlag(Qt::ControlModifier))
        pan(event->pixelDelta().isNull() ? QPointF(event->angleDelta()) / 2 : QPointF(event->pixelDelta()));
    else
        zoomAbout(std::pow(1.2, event->angleDelta().y() / 120.0), event->position());
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape)
        cancelGesture();
    else
        QWidget::keyPressEvent(event);
}

void Canvas::leaveEvent(QEvent* /*event*/) {
    if (m_button != Qt::NoButton)
        return;
    m_pointer.reset();
    if (m_tool)
        m_tool->leave();
    update();
    emit hoverChanged();
}

void Canvas::focusOutEvent(QFocusEvent* /*event*/) {
    finishGesture();
}

void Canvas::track(QPointF position, Qt::KeyboardModifiers modifiers) {
    const Cell cell = m_viewport.cellAt(position);
    const bool changed = !m_pointer || m_pointer->cell != cell;
    m_pointer = Pointer{cell, position, m_button, modifiers};
    if (changed)
        emit hoverChanged();
}

void Canvas::tellTool() {
    // The tool gets a copy, since what it does may move or drop the pointer.
    if (const std::optional<Pointer> pointer = m_pointer; m_tool && pointer) {
        if (m_button == Qt::NoButton)
            m_tool->hover(*pointer);
        else
            m_tool->drag(*pointer);
    }
    updateCursor();
    update();
}

void Canvas::finishGesture() {
    if (std::exchange(m_button, Qt::NoButton) == Qt::NoButton)
        return;
    const Pointer last = *m_pointer;
    m_pointer->button = Qt::NoButton;
    m_tool->release(last);
    update();
}

void Canvas::cancelGesture() {
    m_button = Qt::NoButton;
    if (m_pointer)
        m_pointer->button = Qt::NoButton;
    if (m_tool)
        m_tool->cancel();
    updateCursor();
    update();
}

void Canvas::updateCursor() {
    const Qt::CursorShape shape = m_panning ? Qt::ClosedHandCursor : m_tool ? m_tool->cursor() : Qt::ArrowCursor;
    if (shape != cursor().shape())
        setCursor(shape);
}

} // namespace amoeboscope
