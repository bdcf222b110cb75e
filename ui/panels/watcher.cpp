#include "ui/panels/watcher.h"

#include "ui/canvas/canvas.h"
#include "ui/canvas/commands.h"
#include "ui/panels/explanation.h"
#include "ui/panels/inspector.h"
#include "ui/panels/outline.h"
#include "ui/panels/overlay_menu.h"
#include "ui/panels/presentation.h"
#include "ui/panels/study_tools.h"
#include "ui/panels/transport.h"
#include "ui/panels/wire_hover.h"

#include <QBoxLayout>
#include <QDockWidget>
#include <QKeyEvent>
#include <QToolBar>

namespace amoeboscope {
namespace {

QWidget* formAboveOutline(QWidget* form, QWidget* outline) {
    auto* panel = new QWidget;
    auto* layout = new QVBoxLayout(panel);
    layout->setContentsMargins(6, 4, 6, 0);
    layout->addWidget(form);
    layout->addWidget(outline, 1);
    return panel;
}

} // namespace

/// In the order of their making. The widgets are members too, so that they go before what they show.
struct Watcher::Members {
    struct Dock : QDockWidget {
        Dock(const QString& title, const QString& name, QWidget* content, QWidget& window)
            : QDockWidget(title, &window) {
            setObjectName(name);
            setWidget(content);
        }
    };

    Document& document;
    Canvas& canvas;
    QMainWindow& window;

    RunControl control{document};
    Study study{document, control.runner(), control.playback()};
    InspectTool inspectTool{canvas, study};
    FocusTool focusTool{canvas, study, control};
    ProbeTool probeTool{canvas, study};
    PickTool pickTool{canvas, study, control.setup()};
    WireHover wireHover{canvas, control.playback(), study};

    QMenu runMenu{tr("&Run"), &window};
    QMenu inspectMenu{tr("&Inspect"), &window};
    OverlayMenu overlayMenu{&window};
    QAction presentAction{themedIcon("presentation"), tr("&Presentation Mode")};
    RunActions actions = fillRunMenu(runMenu, control);

    QToolBar transportBar{tr("Transport"), &window};
    Transport* transport = new Transport(control, actions);
    SetupForm* form = new SetupForm(document, control.setup(), actions.anotherSeed);
    Explanation* explanation = new Explanation(control, study);
    Dock runDock{tr("Run"), "runDock", formAboveOutline(form, new Outline(control.runner(), control.playback())),
                 window};
    Dock inspectorDock{tr("Inspector"), "inspectorDock", new Inspector(control.playback(), study), window};
    Dock explanationDock{tr("Explanation"), "explanationDock", explanation, window};
    Presentation presentation{window, transportBar};
    Tool* toolBeforePresenting = nullptr;

    Members(Document& document, Canvas& canvas, QMainWindow& window)
        : document(document), canvas(canvas), window(window) {}
};

Watcher::Watcher(Document& document, Canvas& canvas, QMainWindow& window)
    : m_members(std::make_unique<Members>(document, canvas, window)) {
    Members& m = *m_members;
    m.transportBar.setObjectName("transportBar");
    m.transportBar.setMovable(false);
    m.transportBar.addWidget(m.transport);
    m.inspectorDock.hide();
    // The canvas keeps Escape to itself; from any other widget it rises to the window.
    canvas.installEventFilter(this);
    window.installEventFilter(this);
    fillInspectMenu();
    connectPicking();
    connectPresentation();

    connect(&m.control.playback(), &Playback::momentChanged, this, &Watcher::sceneChanged);
    connect(&m.control.playback(), &Playback::pulsed, this, &Watcher::sceneChanged);
    connect(&m.study, &Study::litCircuitChanged, this, &Watcher::sceneChanged);
    connect(&m.study, &Study::findingChanged, this, &Watcher::sceneChanged);
    connect(&m.overlayMenu, &OverlayMenu::overlaysChanged, this, &Watcher::sceneChanged);
    connect(&m.study, &Study::inspectedChanged, this, &Watcher::showInspector);
    connect(&m.study, &Study::findingChanged, this, [&m] {
        if (!m.study.finding().title.isEmpty() && !m.presentation.isOn())
            m.explanationDock.show();
    });
    // Queued, because a layout must not change in the middle of painting.
    connect(
        &canvas, &Canvas::painted, this, [&m] { m.explanation->legend().setEntries(m.canvas.legend()); },
        Qt::QueuedConnection);
}

Watcher::~Watcher() {
    m_members->canvas.setSceneSource({});
    if (tools().contains(m_members->canvas.tool()))
        m_members->canvas.setTool(nullptr);
}

void Watcher::fillInspectMenu() {
    Members& m = *m_members;
    for (Tool* tool : tools())
        m.inspectMenu.addAction(tool->action());
    m.inspectMenu.addSeparator();
    addCommand(m.inspectMenu, "why-not-convex", {}, tr("&Why Is This Region Not Convex?"), "W", this,
               [&m] { m.study.askWhyNotConvex(m.study.inspected()); });
    addCommand(m.inspectMenu, "find-escape", {}, tr("Find a &Region That Is Not Convex"), "Shift+W", this,
               [&m] { m.study.askWhyNotConvex({}); });
    addCommand(m.inspectMenu, "clear-study", {}, tr("&Clear"), {}, this, &Watcher::dismiss);
}

void Watcher::connectPicking() {
    Members& m = *m_members;
    connect(m.form, &SetupForm::pickWanted, this, [this, &m](Pick pick) {
        m.pickTool.setPick(pick);
        emit toolWanted(&m.pickTool);
    });
    const auto follow = [this, &m] {
        const Algorithm& algorithm = m.control.setup().algorithm();
        const bool picks = !algorithm.selectionName.empty() || !algorithm.referenceName.empty();
        if (!picks && m.canvas.tool() == &m.pickTool)
            emit toolWanted(&m.inspectTool);
        m.pickTool.action()->setEnabled(picks);
    };
    connect(&m.control.setup(), &RunSetup::changed, this, follow);
    follow();
}

void Watcher::connectPresentation() {
    Members& m = *m_members;
    m.presentAction.setObjectName("presentation");
    m.presentAction.setCheckable(true);
    m.presentAction.setShortcut(Qt::Key_F11);
    connect(&m.presentAction, &QAction::toggled, &m.presentation, &Presentation::setOn);
    connect(&m.presentation, &Presentation::toggled, this, [this, &m](bool on) {
        m.presentAction.setChecked(on);
        m.transport->setPresenting(on);
        // A stray click during a talk must not paint, which would end the run.
        if (on)
            m.toolBeforePresenting = m.canvas.tool();
        if (Tool* tool = on ? &m.inspectTool : m.toolBeforePresenting)
            emit toolWanted(tool);
    });
}

void Watcher::showInspector() {
    Members& m = *m_members;
    m.canvas.update();
    if (m.study.inspected() && !m.presentation.isOn()) {
        m.inspectorDock.show();
        m.inspectorDock.raise();
    }
}

bool Watcher::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape)
        dismiss();
    return false;
}

void Watcher::dismiss() {
    m_members->study.clear();
    m_members->inspectorDock.hide();
}

QList<QDockWidget*> Watcher::docks() const {
    return {&m_members->runDock, &m_members->explanationDock};
}

QDockWidget* Watcher::inspectorDock() const {
    return &m_members->inspectorDock;
}

QToolBar* Watcher::transportBar() const {
    return &m_members->transportBar;
}

QList<QMenu*> Watcher::menus() const {
    return {&m_members->runMenu, &m_members->inspectMenu};
}

QList<QAction*> Watcher::viewActions() const {
    return {m_members->overlayMenu.menuAction(), &m_members->presentAction};
}

QList<Tool*> Watcher::tools() const {
    return {&m_members->inspectTool, &m_members->focusTool, &m_members->probeTool, &m_members->pickTool};
}

Scene Watcher::sceneOver(Scene drawing) const {
    const Playback& playback = control().playback();
    if (const Moment* moment = playback.moment()) {
        drawing.frame = moment->scene.frame;
        drawing.regions = moment->scene.regions;
        drawing.readings = moment->scene.readings;
        drawing.pulse = playback.pulse();
        drawing.litCircuit = study().litCircuit();
    }
    drawing.overlays = m_members->overlayMenu.overlays();
    drawing.focus = study().finding().focus;
    drawing.paths = study().finding().paths;
    return drawing;
}

std::shared_ptr<const Recording> Watcher::recording() const {
    return control().runner().recording();
}

std::shared_ptr<const RunResult> Watcher::result() const {
    return control().runner().ending().result;
}

std::function<void(QIODevice&)> Watcher::resultWriter() const {
    return control().runner().ending().writeResult;
}

RunControl& Watcher::control() const {
    return m_members->control;
}

Study& Watcher::study() const {
    return m_members->study;
}

} // namespace amoeboscope
