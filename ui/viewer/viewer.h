#pragma once

#include "ui/pictures/scene/scene.h"

#include <QList>
#include <QObject>

class QAction;
class QDockWidget;
class QIODevice;
class QMainWindow;
class QMenu;
class QToolBar;

namespace amoeboscope {

class Canvas;
class Document;
class Guide;
class RunControl;
class Study;
class Tool;
struct Term;

/// Everything about watching a run, for the main window to own and place. It drops the run whenever the document
/// changes. Destroy it before the document and the canvas; that never waits for a run.
class Viewer : public QObject {
    Q_OBJECT

public:
    /// The window becomes the parent of the docks, the bar and the menus, but nothing is added to it.
    Viewer(Document& document, Canvas& canvas, QMainWindow& window);
    ~Viewer() override;

    /// For the right side, from top to bottom. They have object names, for QMainWindow::saveState().
    QList<QDockWidget*> docks() const;
    /// For a side of its own. It stays hidden until an amoebot is inspected.
    QDockWidget* inspectorDock() const;
    /// For the bottom: the round's sentence, the transport and the timeline.
    QToolBar* transportBar() const;
    /// "Run" and "Inspect", for the menu bar.
    QList<QMenu*> menus() const;
    /// For the View menu: the overlays' submenu and presentation mode.
    QList<QAction*> viewActions() const;
    /// For the Help menu: the introduction and the guided tour.
    QList<QAction*> helpActions() const;
    /// Inspect, focus, probe and pick, for the tool bar. The viewer owns them.
    QList<Tool*> tools() const;

    /// What the canvas should show, given the scene of the plain drawing: that with the chosen overlays, the probe's
    /// paths and, during a run, the current round and its regions. Cheap.
    Scene sceneOver(Scene drawing) const;
    /// The run being watched, or null.
    std::shared_ptr<const Recording> recording() const;
    /// Null until the amoebots have finished.
    std::shared_ptr<const RunResult> result() const;
    /// Empty until the amoebots or the direct engine have finished.
    std::function<void(QIODevice&)> resultWriter() const;

    RunControl& control() const;
    Study& study() const;
    Guide& guide() const;

signals:
    /// sceneOver() would now return a different scene.
    void sceneChanged();
    /// Asks the window to make one of tools() the current tool.
    void toolWanted(amoeboscope::Tool* tool);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Members;

    void fillInspectMenu();
    void connectPicking();
    void connectPresentation();
    void connectGuide();
    void putToolAside();
    void handToolBack();
    void lightTerm(const Term* term);
    void showInspector();
    void dismiss();

    std::unique_ptr<Members> m_members;
};

} // namespace amoeboscope
