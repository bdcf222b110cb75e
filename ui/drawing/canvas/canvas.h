#pragma once

#include "ui/drawing/canvas/tool.h"
#include "ui/pictures/painting/scene_renderer.h"

#include <QWidget>

class QGestureEvent;

namespace amoeboscope {

class Document;

/// An unbounded view of the document. It draws a Scene and, on top, the edits that the scene still lacks, the selection
/// and the tool's preview. The left and right buttons go to the tool; the canvas pans and zooms by itself.
class Canvas : public QWidget {
    Q_OBJECT

public:
    /// Turns the scene of the plain drawing into the one to show.
    using SceneSource = std::function<Scene(Scene drawing)>;

    explicit Canvas(Document& document, QWidget* parent = nullptr);

    Document& document() const { return m_document; }

    const Scene& scene() const { return m_scene; }
    void setSceneSource(SceneSource source);
    /// Gets the scene from the SceneSource again.
    void refreshScene();
    const Theme& theme() const { return Theme::of(palette()); }
    /// What the last picture showed.
    std::vector<LegendEntry> legend() const { return m_renderer.legend(); }

    const Viewport& viewport() const { return m_viewport; }
    /// Ignores the viewport's size, and keeps that of the widget.
    void setViewport(Viewport viewport);
    void pan(QPointF pixels);
    /// About the pointer if that is over the canvas, else about the middle.
    void zoom(double factor);
    /// Shows the whole drawing, and keeps doing so on resizing until the user pans, zooms or edits.
    void fit();
    bool isFitted() const { return m_fitted; }
    /// Sets how many pixels at the top are covered by other widgets. fit() avoids them.
    void setCovered(int pixels);

    Tool* tool() const { return m_tool; }
    /// The tool may be null, and must outlive its time as the current one.
    void setTool(Tool* tool);
    /// Absent while the pointer is elsewhere.
    const std::optional<Pointer>& hovered() const { return m_pointer; }

    QSize sizeHint() const override { return {900, 600}; }
    QSize minimumSizeHint() const override { return {240, 160}; }

signals:
    void sceneChanged();
    void viewportChanged();
    void hoverChanged();
    void toolChanged();
    /// A picture was drawn, so legend() may answer differently.
    void painted();
    /// A tool explains why it did nothing.
    void remarked(const QString& text);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void zoomAbout(double factor, QPointF pixel);
    void pinch(const QGestureEvent& event);
    void track(QPointF position, Qt::KeyboardModifiers modifiers);
    void tellTool();
    void finishGesture();
    void cancelGesture();
    void updateCursor();

    Document& m_document;
    SceneSource m_source;
    Scene m_scene;
    SceneRenderer m_renderer;
    Viewport m_viewport;
    bool m_fitted = true;
    int m_covered = 0;

    Tool* m_tool = nullptr;
    std::optional<Pointer> m_pointer;
    /// The button of the tool's unfinished gesture.
    Qt::MouseButton m_button = Qt::NoButton;
    /// Where the middle button last was, while it pans.
    std::optional<QPointF> m_panning;
};

} // namespace amoeboscope
