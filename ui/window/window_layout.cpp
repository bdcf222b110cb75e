#include "ui/window/window_layout.h"

#include "ui/widgets/parts/commands.h"

#include <QBoxLayout>
#include <QDockWidget>
#include <QLabel>
#include <QScreen>
#include <QSettings>
#include <QToolBar>
#include <QToolButton>

namespace amoeboscope {
namespace {

constexpr int layoutVersion = 1;

/// The style's own has bitmap buttons that follow neither the theme nor the scale.
QWidget* makeTitleBar(QDockWidget& dock) {
    auto* close = new QToolButton;
    close->setIcon(themedIcon("dismiss"));
    close->setAccessibleName(QDockWidget::tr("Close %1").arg(dock.windowTitle()));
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

} // namespace

void setUpLayout(QMainWindow& window, QMenu& menu) {
    window.setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    menu.addSeparator();
    QMenu* panels = menu.addMenu(QMenu::tr("Pa&nels"));
    for (QDockWidget* dock : window.findChildren<QDockWidget*>()) {
        dock->setTitleBarWidget(makeTitleBar(*dock));
        panels->addAction(dock->toggleViewAction());
    }
    panels->addSeparator();
    for (const QToolBar* bar : window.findChildren<QToolBar*>(Qt::FindDirectChildrenOnly))
        panels->addAction(bar->toggleViewAction());
    addCommand(menu, "resetLayout", {}, QMenu::tr("&Reset the Layout"), {}, &window,
               [&window, state = window.saveState(layoutVersion)] { window.restoreState(state, layoutVersion); });

    const QSettings settings;
    if (!window.restoreGeometry(settings.value("window/geometry").toByteArray()))
        window.resize(QSize(1440, 900).boundedTo(window.screen()->availableSize() - QSize(24, 56)));
    window.restoreState(settings.value("window/layout").toByteArray(), layoutVersion);
}

void saveLayout(const QMainWindow& window) {
    QSettings settings;
    settings.setValue("window/geometry", window.saveGeometry());
    settings.setValue("window/layout", window.saveState(layoutVersion));
}

} // namespace amoeboscope
