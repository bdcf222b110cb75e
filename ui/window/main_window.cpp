#include "ui/window/main_window.h"

#include "ui/drawing/canvas/canvas.h"
#include "ui/drawing/canvas/notices.h"
#include "ui/editor/dialogs/examples.h"
#include "ui/editor/files/document_files.h"
#include "ui/editor/files/recent_files.h"
#include "ui/editor/tools/edit_menu.h"
#include "ui/editor/tools/toolbox.h"
#include "ui/viewer/running/run_control.h"
#include "ui/viewer/viewer.h"
#include "ui/widgets/parts/commands.h"
#include "ui/widgets/style/appearance.h"
#include "ui/window/experiments/experiment_dialog.h"
#include "ui/window/export/export_actions.h"
#include "ui/window/help/manual_dialog.h"
#include "ui/window/kept_setup.h"
#include "ui/window/status_bar.h"
#include "ui/window/view_menu.h"
#include "ui/window/window_layout.h"

#include <QApplication>
#include <QCloseEvent>
#include <QDir>
#include <QDockWidget>
#include <QMenuBar>
#include <QMimeData>
#include <QPointer>
#include <QToolBar>
#include <QToolButton>

namespace amoeboscope {
namespace {

constexpr int statusMilliseconds = 5000;

QToolBar* makeBar(const char* name, const QString& title, int iconSize, QWidget* parent) {
    auto* bar = new QToolBar(title, parent);
    bar->setObjectName(name);
    bar->setMovable(false);
    bar->setIconSize({iconSize, iconSize});
    return bar;
}

void nameKeysInTips(const QToolBar& bar) {
    for (QAction* action : bar.actions())
        if (const QString key = action->shortcut().toString(QKeySequence::NativeText); !key.isEmpty())
            action->setToolTip(QString("%1 (%2)").arg(action->iconText().remove(u'…').trimmed(), key));
}

/// Shortcuts stop working while the menu bar is hidden, unless their actions are also added to the window.
void addKeysTo(QWidget& window, const QList<QAction*>& actions) {
    for (QAction* action : actions) {
        if (action->menu())
            addKeysTo(window, action->menu()->actions());
        else if (!action->shortcut().isEmpty())
            window.addAction(action);
    }
}

void closeMainWindows() {
    QList<QPointer<MainWindow>> windows;
    for (QWidget* widget : QApplication::topLevelWidgets())
        windows << qobject_cast<MainWindow*>(widget);
    for (const QPointer<MainWindow>& window : windows)
        if (window && !window->close())
            return;
}

QString droppedFile(const QDropEvent& event) {
    const QList<QUrl> urls = event.mimeData()->urls();
    return urls.empty() ? QString() : urls.front().toLocalFile();
}

} // namespace

MainWindow::MainWindow() : m_canvas(new Canvas(m_document)), m_notices(new Notices(*m_canvas)) {
    // The interface is in English, so numbers are formatted to match.
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));
    setAppearance(savedAppearance());
    setWindowIcon(themedIcon("amoeboscope"));
    setAcceptDrops(true);
    setCentralWidget(m_canvas);
    m_files = std::make_unique<DocumentFiles>(m_document, *m_notices, *this);

    addFileMenu();
    m_editMenu = new EditMenu(*m_canvas, this);
    menuBar()->addMenu(m_editMenu);
    QToolBar* tools = makeBar("tools", "Tools", 22, this);
    addToolBar(Qt::LeftToolBarArea, tools);
    m_toolbox = std::make_unique<Toolbox>(*m_canvas, *menuBar()->addMenu("&Tools"), *tools);
    auto* viewMenu = new ViewMenu(*m_canvas, this);
    menuBar()->addMenu(viewMenu);
    addMainBar();
    addViewer(*viewMenu);
    addHelpMenu();
    setStatusBar(new StatusBar(*m_canvas, *findChild<QAction*>("keepLargestPart")));
    nameKeysInTips(*tools);
    addKeysTo(*this, menuBar()->actions());

    setUpLayout(*this, *viewMenu);
    connectDocument();
    keepSetupInFiles(*m_files, *m_viewer, *m_canvas);
    m_document.reset(loadExample("every-step"), {"every-step"});
    m_canvas->setFocus();
}

MainWindow::~MainWindow() {
    // Qt would delete the widgets only after the members that they refer to. Signals are blocked and not
    // disconnected, since Qt's caches of styles and of accessible objects must still hear destroyed().
    m_document.blockSignals(true);
    m_toolbox.reset();
    m_canvas->blockSignals(true);
    m_canvas->setSceneSource({});
    m_viewer.reset();
    m_files.reset();
    delete m_canvas;
}

MainWindow& MainWindow::showNew() {
    auto* window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->show();
    return *window;
}

void MainWindow::addFileMenu() {
    QMenu& menu = *menuBar()->addMenu("&File");
    DocumentFiles* files = m_files.get();
    addCommand(menu, "new", "new", "&New", "Ctrl+N", files, &DocumentFiles::startNew);
    addCommand(menu, "newWindow", {}, "New &Window", "Ctrl+Shift+N", this, [] { showNew().files().startNew(); });
    addCommand(menu, "open", "open", "&Open…", "Ctrl+O", files, &DocumentFiles::chooseFile);
    menu.addMenu(makeRecentMenu(menu, [files](const QString& path) { files->open(path); }));
    menu.addSeparator();
    addCommand(menu, "examples", "examples", "E&xamples…", "Ctrl+Shift+O", files, &DocumentFiles::chooseExample);
    addCommand(menu, "generate", "generate", "&Generate…", "Ctrl+G", files, &DocumentFiles::generate);
    addCommand(menu, "importPicture", "silhouette", "&Import a Picture…", "Ctrl+I", files,
               &DocumentFiles::choosePicture);
    menu.addSeparator();
    addCommand(menu, "save", "save", "&Save", "Ctrl+S", files, &DocumentFiles::save);
    addCommand(menu, "saveAs", {}, "Save &As…", "Ctrl+Shift+S", files, &DocumentFiles::saveAs);
    menu.addSeparator();

    auto* exports = new ExportActions(this, [this] {
        const Origin& origin = m_document.origin();
        // The compass would lie on a figure that is cropped to its structure.
        Scene scene = m_canvas->scene();
        scene.overlays.setFlag(Overlay::Compass, false);
        return ExportSource{scene,
                            m_canvas->viewport(),
                            m_canvas->theme(),
                            m_viewer->recording(),
                            m_viewer->result(),
                            m_viewer->resultWriter(),
                            origin.path.isEmpty() ? QDir(recentFolder()).filePath(origin.name) : origin.path,
                            m_viewer->control().setup().saved()};
    });
    menu.addActions(exports->actions());
    const auto report = [this](const QString& message) { statusBar()->showMessage(message, statusMilliseconds); };
    connect(exports, &ExportActions::done, this, report);
    connect(files, &DocumentFiles::done, this, report);
    connect(files, &DocumentFiles::windowWanted, this,
            [](const Recovery::Copy& orphan) { showNew().files().restore(orphan); });
    menu.addSeparator();
    addCommand(menu, "close", {}, "Close Win&dow", "Ctrl+W", this, &QWidget::close);
    addCommand(menu, "quit", {}, "&Quit", "Ctrl+Q", this, closeMainWindows)->setMenuRole(QAction::QuitRole);
}

void MainWindow::addHelpMenu() {
    QMenu& menu = *menuBar()->addMenu("&Help");
    menu.addActions(m_viewer->helpActions());
    menu.addSeparator();
    addCommand(menu, "manual", "manual", "&Manual", "F1", this, [this] { showManual("window.md"); });
    addCommand(menu, "shortcuts", {}, "&Keyboard Shortcuts", {}, this, [this] { showManual("window.md#shortcuts"); });
    addCommand(menu, "glossary", {}, "G&lossary", {}, this, [this] { showManual("glossary.md"); });
    addCommand(menu, "algorithm", {}, "How the Algorithm &Works", {}, this, [this] { showManual("algorithm.md"); });
    menu.addSeparator();
    addCommand(menu, "about", {}, "&About Amoeboscope", {}, this, [this] {
        showAbout(this);
    })->setMenuRole(QAction::AboutRole);
}

void MainWindow::addMainBar() {
    QToolBar* bar = makeBar("main", "Commands", 20, this);
    addToolBar(bar);
    const auto add = [&](const QStringList& names, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly) {
        for (const QString& name : names) {
            auto* action = findChild<QAction*>(name);
            bar->addAction(action);
            if (style != Qt::ToolButtonIconOnly)
                action->setIconText(action->iconText().remove(u'…'));
            static_cast<QToolButton*>(bar->widgetForAction(action))->setToolButtonStyle(style);
        }
    };
    add({"new", "open", "save"});
    bar->addSeparator();
    add({"examples", "generate"}, Qt::ToolButtonTextBesideIcon);
    bar->addSeparator();
    add({"undo", "redo"});
    bar->addSeparator();
    add({"rotateLeft", "rotateRight", "mirror"});
    bar->addSeparator();
    m_toolbox->addOptionsTo(*bar);
    auto* space = new QWidget;
    space->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(space);
    add({"livePreview"}, Qt::ToolButtonTextBesideIcon);
    bar->addSeparator();
    add({"zoomOut", "zoomIn", "fit"});
    bar->addSeparator();
    add({"exportFigure"}, Qt::ToolButtonTextBesideIcon);
    nameKeysInTips(*bar);
}

void MainWindow::addViewer(QMenu& viewMenu) {
    m_viewer = std::make_unique<Viewer>(m_document, *m_canvas, *this);
    for (QDockWidget* dock : m_viewer->docks())
        addDockWidget(Qt::RightDockWidgetArea, dock);
    addDockWidget(Qt::LeftDockWidgetArea, m_viewer->inspectorDock());
    addToolBar(Qt::BottomToolBarArea, m_viewer->transportBar());
    for (QMenu* menu : m_viewer->menus())
        menuBar()->addMenu(menu);
    QMenu& runMenu = *m_viewer->menus().constFirst();
    runMenu.addSeparator();
    addCommand(runMenu, "experiments", {}, "E&xperiments…", "Ctrl+Shift+X", this,
               [this] { ExperimentDialog::showFor(*this); });
    viewMenu.addActions(m_viewer->viewActions());
    m_toolbox->add(m_viewer->tools());
    m_canvas->setSceneSource([this](Scene drawing) { return m_viewer->sceneOver(std::move(drawing)); });
    connect(m_viewer.get(), &Viewer::sceneChanged, m_canvas, &Canvas::refreshScene);
    connect(m_viewer.get(), &Viewer::toolWanted, m_canvas, &Canvas::setTool);
}

void MainWindow::connectDocument() {
    connect(&m_document, &Document::originChanged, this, &MainWindow::showTitle);
    connect(&m_document.undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::showTitle);
    connect(&m_document, &Document::replaced, this, &MainWindow::offerLargestPart);
    connect(&m_document, &Document::edited, this, [this] { m_notices->withdraw("parts"); });
    connect(&m_document, &Document::refused, m_notices, &Notices::remark);
    connect(m_editMenu, &EditMenu::noticed, this, [this](const QString& text) { m_notices->post("opened", text); });
    connect(m_canvas, &Canvas::remarked, m_notices, &Notices::remark);
    connect(m_editMenu, &EditMenu::selected, this, [this] { m_canvas->setTool(&m_toolbox->selectTool()); });
}

void MainWindow::showTitle() {
    const Origin& origin = m_document.origin();
    QString name = origin.path.isEmpty() ? origin.name : QFileInfo(origin.path).fileName();
    // Qt reads "[*]" as the placeholder for the unsaved mark, and "[*][*]" as the literal text.
    setWindowTitle(name.replace("[*]", "[*][*]") + "[*] – Amoeboscope");
    setWindowModified(m_document.isModified());
}

void MainWindow::offerLargestPart() {
    const DrawingSnapshot& snapshot = m_document.snapshot();
    if (snapshot.parts <= 1)
        return;
    m_notices->post(
        "parts",
        QString("This structure is in %L1 parts, and the amoebots must be connected to run. The largest part "
                "has %L2 of the %L3.")
            .arg(snapshot.parts)
            .arg(snapshot.largest)
            .arg(snapshot.structure->size()),
        {{"Keep the Largest Part", [this] { m_editMenu->keepLargestPart(); }}});
}

void MainWindow::showManual(const QString& link) {
    if (!m_manual)
        m_manual = new ManualDialog(this);
    m_manual->show();
    m_manual->showPage(link);
    m_manual->raise();
    m_manual->activateWindow();
}

bool MainWindow::event(QEvent* event) {
    // Later, since Qt is still going through its windows.
    if (event->type() == QEvent::ThemeChange)
        QTimer::singleShot(0, this, followSystemAppearance);
    return QMainWindow::event(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(m_files->mayClose());
    if (event->isAccepted())
        saveLayout(*this);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    // Never a move, after which the file manager would delete the file.
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(!droppedFile(*event).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Later, so that the other program's drag is over before any dialog opens.
    QTimer::singleShot(0, this, [this, path = droppedFile(*event), count = event->mimeData()->urls().size()] {
        if (m_files->open(path) && count > 1)
            m_notices->remark("A window holds one drawing, so only the first file was opened.");
    });
}

} // namespace amoeboscope
