#include "ui/viewer/viewer.h"

#include "ui/drawing/canvas/canvas.h"
#include "ui/narration/words/instances.h"
#include "ui/viewer/bookmarks.h"
#include "ui/viewer/guide/guide.h"
#include "ui/viewer/guide/guide_bar.h"
#include "ui/viewer/introduction/introduction_dialog.h"
#include "ui/viewer/loss_actions.h"
#include "ui/viewer/overlay_menu.h"
#include "ui/viewer/panels/explanation.h"
#include "ui/viewer/panels/inspector.h"
#include "ui/viewer/panels/outline.h"
#include "ui/viewer/panels/transport.h"
#include "ui/viewer/presentation.h"
#include "ui/viewer/study/study_tools.h"
#include "ui/viewer/study/wire_hover.h"
#include "ui/widgets/parts/commands.h"
#include "ui/widgets/parts/labels.h"

#include <QBoxLayout>
#include <QDockWidget>
#include <QKeyEvent>
#include <QPointer>
#include <QScrollArea>
#include <QToolBar>

namespace amoeboscope {
namespace {

QWidget* formAboveOutline(QWidget* form, QWidget* outline) {
    // It scrolls only where the screen is too low for the form.
    auto* panel = new QScrollArea;
    auto* layout = new QVBoxLayout(scrollingContent(*panel, "Run"));
    panel->setFocusPolicy(Qt::NoFocus);
    panel->setHorizontalScrollBarPolicy(Qt::ScrollBarAsNeeded);
    layout->setContentsMargins(6, 4, 6, 0);
    layout->addWidget(form);
    layout->addWidget(outline, 1);
    return panel;
}

QWidget* aboveBar(QWidget* content, QWidget* bar) {
    auto* panel = new QWidget;
    auto* layout = new QVBoxLayout(panel);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(content, 1);
    layout->addWidget(bar);
    return panel;
}

} // namespace

/// In order of construction. The widgets are members too, so that they are destroyed before what they show.
struct Viewer::Members {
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
    Study study{document, control.run(), control.playback()};
    Guide guide{control, canvas};
    Bookmarks bookmarks{document, control, study, guide};
    RoundSearch search{control, study};
    QMenu amoebotMenu{&window};
    InspectTool inspectTool{canvas, study, amoebotMenu};
    FocusTool focusTool{canvas, study, control};
    ProbeTool probeTool{canvas, study};
    PickTool pickTool{canvas, study, control.setup()};
    WireHover wireHover{canvas, control.playback(), study};

    QMenu runMenu{"&Run", &window};
    QMenu inspectMenu{"&Inspect", &window};
    OverlayMenu overlayMenu{&window};
    QAction presentAction{themedIcon("presentation"), "&Presentation Mode"};
    RunActions actions = fillRunMenu(runMenu, control);
    QAction* takeBackLosses = addLossMenu(runMenu, control);
    QAction* mute = addMuteAction(amoebotMenu, control, study);

    QMenu guideMenu;
    GuideActions guideActions = addGuideActions(guideMenu, guide);
    QToolBar transportBar{"Transport", &window};
    Transport* transport = new Transport(control, actions);
    SetupForm* form = new SetupForm(document, control.setup(), actions.anotherSeed, takeBackLosses);
    Explanation* explanation = new Explanation(control, study, guide);
    Dock runDock{"Run", "runDock", formAboveOutline(form, new Outline(control.run(), control.playback())), window};
    Dock inspectorDock{"Inspector", "inspectorDock", new Inspector(control.playback(), study, search, mute), window};
    Dock explanationDock{"Explanation", "explanationDock", aboveBar(explanation, makeGuideBar(guide, guideActions)),
                         window};
    Presentation presentation{window, transportBar};
    QPointer<IntroductionDialog> introduction;
    Tool* toolAside = nullptr;
    QByteArray layoutBeforeTour;
    int widthBeforeTour = 0;
    /// The scene with an instance of the term under the pointer.
    std::optional<Scene> litTerm;

    Members(Document& document, Canvas& canvas, QMainWindow& window)
        : document(document), canvas(canvas), window(window) {}
};

Viewer::Viewer(Document& document, Canvas& canvas, QMainWindow& window)
    : m_members(std::make_unique<Members>(document, canvas, window)) {
    Members& m = *m_members;
    m.transportBar.setObjectName("transportBar");
    m.transportBar.setMovable(false);
    m.transportBar.addWidget(m.transport);
    m.inspectorDock.hide();
    // The canvas consumes Escape; from any other widget it propagates to the window.
    canvas.installEventFilter(this);
    window.installEventFilter(this);
    fillInspectMenu();
    connectPicking();
    connectPresentation();
    connectGuide();

    connect(&m.control, &RunControl::watchingBegan, this, &Viewer::putToolAside);
    connect(&m.control.run(), &BackgroundRun::changed, this, &Viewer::handToolBack);
    connect(&m.control.playback(), &Playback::momentChanged, this, &Viewer::sceneChanged);
    connect(&m.control.playback(), &Playback::pulsed, this, &Viewer::sceneChanged);
    connect(&m.study, &Study::litCircuitChanged, this, &Viewer::sceneChanged);
    connect(&m.study, &Study::findingChanged, this, &Viewer::sceneChanged);
    connect(&m.overlayMenu, &OverlayMenu::overlaysChanged, this, &Viewer::sceneChanged);
    connect(&m.study, &Study::inspectedChanged, this, &Viewer::showInspector);
    connect(&m.study, &Study::findingChanged, this, [&m] {
        if (!m.study.finding().title.isEmpty() && !m.presentation.isOn())
            m.explanationDock.show();
    });
    // Queued, because a layout must not change in the middle of painting.
    connect(
        &canvas, &Canvas::painted, this, [&m] { m.explanation->legend().setEntries(m.canvas.legend()); },
        Qt::QueuedConnection);
}

Viewer::~Viewer() {
    m_members->canvas.setSceneSource({});
    if (tools().contains(m_members->canvas.tool()))
        m_members->canvas.setTool(nullptr);
}

void Viewer::fillInspectMenu() {
    Members& m = *m_members;
    for (Tool* tool : tools())
        m.inspectMenu.addAction(tool->action());
    m.inspectMenu.addSeparator();
    m.amoebotMenu.setObjectName("amoebotMenu");
    m.amoebotMenu.setToolTipsVisible(true);
    m.amoebotMenu.addActions(m.search.actions());
    m.inspectMenu.addActions(m.amoebotMenu.actions());
    connect(&m.search, &RoundSearch::remarked, &m.canvas, &Canvas::remarked);
    m.inspectMenu.addSeparator();
    addCommand(m.inspectMenu, "why-not-convex", {}, "&Why Is This Region Not Convex?", "W", this,
               [&m] { m.study.askWhyNotConvex(m.study.inspected()); });
    addCommand(m.inspectMenu, "find-escape", {}, "Find a &Region That Is Not Convex", "Shift+W", this,
               [&m] { m.study.askWhyNotConvex({}); });
    addCommand(m.inspectMenu, "clear-study", {}, "&Clear", {}, this, &Viewer::dismiss);
}

void Viewer::connectPicking() {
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
    connect(&m.control.setup(), &SetupModel::changed, this, follow);
    follow();
}

void Viewer::connectPresentation() {
    Members& m = *m_members;
    m.presentAction.setObjectName("presentation");
    m.presentAction.setCheckable(true);
    m.presentAction.setShortcut(Qt::Key_F11);
    connect(&m.presentAction, &QAction::toggled, &m.presentation, &Presentation::setOn);
    connect(&m.presentation, &Presentation::toggled, this, [this, &m](bool on) {
        m.presentAction.setChecked(on);
        m.transport->setPresenting(on);
        if (m.guide.isOn())
            m.explanationDock.show();
        if (on)
            putToolAside();
        else
            handToolBack();
    });
}

void Viewer::connectGuide() {
    Members& m = *m_members;
    connect(m.guideActions.introduction, &QAction::triggered, this, [&m] {
        if (!m.introduction) {
            m.introduction = new IntroductionDialog(&m.window);
            m.introduction->setAttribute(Qt::WA_DeleteOnClose);
            connect(m.introduction, &IntroductionDialog::tourWanted, &m.guide, &Guide::start);
        }
        m.introduction->show();
        m.introduction->activateWindow();
    });
    connect(&m.guide, &Guide::changed, this, &Viewer::sceneChanged);
    connect(&m.guide, &Guide::failed, &m.canvas, &Canvas::remarked);
    connect(m.explanation, &Explanation::pointedAt, this, &Viewer::lightTerm);
    connect(m.transport, &Transport::pointedAt, this, &Viewer::lightTerm);
    connect(&m.control.playback(), &Playback::momentChanged, this, [this] { lightTerm(nullptr); });
    // During the guided tour, its text fills the whole side of the window.
    connect(&m.guide, &Guide::toggled, this, [this, &m](bool on) {
        m.presentation.setOn(false);
        if (on) {
            dismiss();
            m.layoutBeforeTour = m.window.saveState();
            m.widthBeforeTour = m.runDock.isVisible() ? m.runDock.width() : 0;
            m.runDock.hide();
            m.explanationDock.show();
            m.explanationDock.raise();
            m.window.resizeDocks({&m.explanationDock}, {std::max(m.explanationDock.width(), m.window.width() * 2 / 7)},
                                 Qt::Horizontal);
        } else {
            m.window.restoreState(m.layoutBeforeTour);
            // Qt does not restore the width of tabbed panels.
            if (m.widthBeforeTour > 0)
                m.window.resizeDocks({&m.runDock}, {m.widthBeforeTour}, Qt::Horizontal);
        }
        if (on)
            putToolAside();
        else
            handToolBack();
    });
}

/// Switches to the inspect tool, so that a stray click cannot edit the drawing and thereby end the run.
void Viewer::putToolAside() {
    Members& m = *m_members;
    if (Tool* tool = m.canvas.tool(); tool && tool->edits()) {
        m.toolAside = tool;
        emit toolWanted(&m.inspectTool);
    }
}

void Viewer::handToolBack() {
    Members& m = *m_members;
    if (m.presentation.isOn() || m.guide.isOn() || m.control.run().isOnShow())
        return;
    if (Tool* tool = std::exchange(m.toolAside, nullptr); tool && m.canvas.tool() == &m.inspectTool)
        emit toolWanted(tool);
}

void Viewer::lightTerm(const Term* term) {
    Members& m = *m_members;
    if (std::exchange(m.litTerm, {}))
        emit sceneChanged();
    if (term != nullptr) {
        m.litTerm = withInstanceLit(m.canvas.scene(), *term, m.canvas.viewport());
        emit sceneChanged();
    }
}

void Viewer::showInspector() {
    Members& m = *m_members;
    m.canvas.update();
    if (m.study.inspected() && !m.presentation.isOn()) {
        m.inspectorDock.show();
        m.inspectorDock.raise();
    }
}

bool Viewer::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape)
        dismiss();
    // A closing window saves its layout, which must be the usual one.
    if (event->type() == QEvent::Close)
        m_members->guide.end();
    return false;
}

void Viewer::dismiss() {
    m_members->study.clear();
    m_members->inspectorDock.hide();
}

QList<QDockWidget*> Viewer::docks() const {
    return {&m_members->runDock, &m_members->explanationDock};
}

QDockWidget* Viewer::inspectorDock() const {
    return &m_members->inspectorDock;
}

QToolBar* Viewer::transportBar() const {
    return &m_members->transportBar;
}

QList<QMenu*> Viewer::menus() const {
    return {&m_members->runMenu, &m_members->inspectMenu};
}

QList<QAction*> Viewer::viewActions() const {
    return {m_members->overlayMenu.menuAction(), &m_members->presentAction};
}

QList<QAction*> Viewer::helpActions() const {
    return m_members->guideMenu.actions();
}

QList<Tool*> Viewer::tools() const {
    return {&m_members->inspectTool, &m_members->focusTool, &m_members->probeTool, &m_members->pickTool};
}

Scene Viewer::sceneOver(Scene drawing) const {
    if (m_members->litTerm && m_members->litTerm->structure == drawing.structure)
        return *m_members->litTerm;
    const Playback& playback = control().playback();
    if (const Moment* moment = playback.moment()) {
        moment->drawOn(drawing);
        drawing.pulse = playback.pulse();
        // The LossOutcome may have become known since the round was fetched.
        if (recording())
            drawing.lossNote = lossNoteOf(*recording());
        drawing.litCircuit = study().litCircuit();
    }
    drawing.overlays = m_members->overlayMenu.overlays();
    drawing = guide().sceneOver(std::move(drawing));
    if (const Finding& finding = study().finding(); finding.focus || finding.paths) {
        drawing.focus = finding.focus;
        drawing.paths = finding.paths;
        drawing.callouts = finding.callouts;
    }
    return drawing;
}

std::shared_ptr<const Recording> Viewer::recording() const {
    return control().run().recording();
}

std::shared_ptr<const RunResult> Viewer::result() const {
    return control().run().ending().result;
}

std::function<void(QIODevice&)> Viewer::resultWriter() const {
    const MergeSwitch& merging = control().merging();
    return merging.view() || merging.busy() ? merging.resultWriter() : control().run().ending().writeResult;
}

RunControl& Viewer::control() const {
    return m_members->control;
}

Guide& Viewer::guide() const {
    return m_members->guide;
}

Study& Viewer::study() const {
    return m_members->study;
}

} // namespace amoeboscope
