#include "ui/window/view_menu.h"

#include "ui/drawing/canvas/canvas.h"
#include "ui/drawing/document/document.h"
#include "ui/drawing/document/live_preview.h"
#include "ui/widgets/parts/commands.h"
#include "ui/widgets/style/appearance.h"

#include <QActionGroup>
#include <QSettings>

namespace amoeboscope {

ViewMenu::ViewMenu(Canvas& canvas, QWidget* parent) : QMenu("&View", parent) {
    addNavigation(canvas);
    addSeparator();
    addLivePreview(canvas);
    addThemes();
}

void ViewMenu::addNavigation(Canvas& canvas) {
    constexpr double step = 1.44;
    addCommand(*this, "zoomIn", "zoom-in", "Zoom &In", "+; =; Ctrl++; Ctrl+=", &canvas,
               [&canvas] { canvas.zoom(step); });
    addCommand(*this, "zoomOut", "zoom-out", "&Zoom Out", "-; Ctrl+-", &canvas, [&canvas] { canvas.zoom(1 / step); });
    addCommand(*this, "fit", "fit", "&Fit the Structure", "0; Ctrl+0", &canvas, &Canvas::fit);

    QMenu& menu = *addMenu("P&an");
    const auto addPan = [&](const char* name, const QString& text, const QString& key, QPointF way) {
        addCommand(menu, name, {}, text, key, &canvas, [&canvas, way] { canvas.pan(way * 80); });
    };
    addPan("panWest", "&West", "Alt+Shift+Left", {1, 0});
    addPan("panEast", "&East", "Alt+Shift+Right", {-1, 0});
    addPan("panNorth", "&North", "Alt+Shift+Up", {0, 1});
    addPan("panSouth", "&South", "Alt+Shift+Down", {0, -1});
}

void ViewMenu::addLivePreview(Canvas& canvas) {
    QAction* action = addAction(themedIcon("live-preview"), "&Live Preview");
    action->setObjectName("livePreview");
    action->setShortcut(Qt::Key_V);
    action->setStatusTip("Colour the convex regions while you paint, without running the amoebots.");
    action->setCheckable(true);
    connect(action, &QAction::toggled, &canvas, [&canvas](bool on) {
        QSettings().setValue("window/livePreview", on);
        canvas.document().setPreviewer(on ? Document::Previewer(previewRegions) : nullptr);
    });
    action->setChecked(QSettings().value("window/livePreview").toBool());
}

void ViewMenu::addThemes() {
    QMenu* menu = addMenu("&Theme");
    auto* group = new QActionGroup(menu);
    const auto add = [&](const char* name, const QString& text, Appearance appearance) {
        QAction* action = addCommand(*menu, name, {}, text, {}, this, [appearance] { setAppearance(appearance); });
        group->addAction(action)->setCheckable(true);
        // Another window may have changed it.
        connect(menu, &QMenu::aboutToShow, action, [=] { action->setChecked(savedAppearance() == appearance); });
    };
    add("systemTheme", "As the &System", Appearance::System);
    add("lightTheme", "&Light", Appearance::Light);
    add("darkTheme", "&Dark", Appearance::Dark);
}

} // namespace amoeboscope
