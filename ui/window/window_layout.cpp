#include "ui/window/window_layout.h"

#include "ui/widgets/parts/commands.h"
#include "ui/widgets/parts/screen_fit.h"

#include <QBoxLayout>
#include <QDockWidget>
#include <QLabel>
#include <QScrollArea>
#include <QSettings>
#include <QToolBar>
#include <QToolButton>

namespace amoeboscope {
namespace {

constexpr int layoutVersion = 1;

/// The style's own title bar has bitmap buttons that follow neither the theme nor the scale.
QWidget* makeTitleBar(QDockWidget& dock) {
    auto* close = new QToolButton;
    close->setIcon(themedIcon("dismiss"));
    close->setAccessibleName(QString("Close %1").arg(dock.windowTitle()));
    close->setToolTip(close->accessibleName());
    close->setFocusPolicy(Qt::NoFocus);
    QObject::connect(close, &QToolButton::clicked, &dock, &QWidget::close);

    auto* bar = new QWidget;
    bar->setObjectName("dockTitle");
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(8, 4, 4, 0);
    row->addWidget(new QLabel(dock.windowTitle().toUpper()), 1);
    row->addWidget(close);
    return bar;
}

QList<QDockWidget*> panelsIn(const QMainWindow& window, Qt::DockWidgetArea area) {
    QList<QDockWidget*> panels = window.findChildren<QDockWidget*>();
    panels.removeIf([&](QDockWidget* dock) { return window.dockWidgetArea(dock) != area; });
    return panels;
}

/// Where the screen is too low for the panels on the right to be read one above the other, they become tabs.
void tabPanelsIfLow(QMainWindow& window) {
    const QList<QDockWidget*> panels = panelsIn(window, Qt::RightDockWidgetArea);
    if (panels.size() < 2 || roomOnScreen(window).height() >= grownWithFont(window, 440))
        return;
    for (QDockWidget* panel : panels.mid(1))
        window.tabifyDockWidget(panels.front(), panel);
    panels.front()->raise();
}

/// Left to their size hints, the panels would follow their texts and crowd out the canvas.
void sizePanels(QMainWindow& window) {
    const int width = std::min(grownWithFont(window, 340), window.width() * 3 / 8);
    for (QDockWidget* panel : window.findChildren<QDockWidget*>())
        window.resizeDocks({panel}, {width}, Qt::Horizontal);
}

} // namespace

void setUpLayout(QMainWindow& window, QMenu& menu) {
    window.setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    menu.addSeparator();
    QMenu* panels = menu.addMenu("Pa&nels");
    for (QDockWidget* dock : window.findChildren<QDockWidget*>()) {
        // A floating panel comes back behind the window, and on Wayland it cannot be docked again.
        dock->setFeatures(QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetMovable);
        dock->setTitleBarWidget(makeTitleBar(*dock));
        if (auto* text = qobject_cast<QScrollArea*>(dock->widget()))
            text->setMinimumWidth(grownWithFont(window, 190));
        panels->addAction(dock->toggleViewAction());
    }
    panels->addSeparator();
    for (const QToolBar* bar : window.findChildren<QToolBar*>(Qt::FindDirectChildrenOnly))
        panels->addAction(bar->toggleViewAction());

    const QSettings settings;
    if (!window.restoreGeometry(settings.value("window/geometry").toByteArray()))
        window.resize(QSize(grownWithFont(window, 1440), grownWithFont(window, 900)).boundedTo(roomOnScreen(window)));
    const auto restore = [&window](const QByteArray& state) {
        window.restoreState(state, layoutVersion);
        // Earlier versions let panels float.
        for (QDockWidget* dock : window.findChildren<QDockWidget*>())
            dock->setFloating(false);
        tabPanelsIfLow(window);
    };
    sizePanels(window);
    addCommand(menu, "resetLayout", {}, "&Reset the Layout", {}, &window,
               [restore, state = window.saveState(layoutVersion)] { restore(state); });
    restore(settings.value("window/layout").toByteArray());
}

void saveLayout(const QMainWindow& window) {
    QSettings settings;
    settings.setValue("window/geometry", window.saveGeometry());
    settings.setValue("window/layout", window.saveState(layoutVersion));
}

} // namespace amoeboscope
