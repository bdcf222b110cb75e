#include "ui/viewer/overlay_menu.h"

#include <QSettings>

namespace amoeboscope {

OverlayMenu::OverlayMenu(QWidget* parent) : QMenu("&Overlays", parent) {
    addOverlay(Overlay::Grid, "grid", "&Grid");
    addOverlay(Overlay::Coordinates, "coordinates", "&Coordinates");
    addOverlay(Overlay::Compass, "compass", "Com&pass");
    addSeparator();
    addOverlay(Overlay::Wires, "wires", "&Wires and Beeps");
    addOverlay(Overlay::GlobalCircuit, "globalCircuit", "G&lobal Circuit");
    addOverlay(Overlay::Marks, "marks", "&Marks of the Step");
    addOverlay(Overlay::Names, "names", "&Names: G, G', M, g, g'");
    addSeparator();
    addOverlay(Overlay::Boundaries, "boundaries", "&Holes and Boundaries");
    addOverlay(Overlay::XPortals, "xPortals", "&x-Portals");
    addOverlay(Overlay::YPortals, "yPortals", "&y-Portals");
    addOverlay(Overlay::ZPortals, "zPortals", "&z-Portals");
    addOverlay(Overlay::PortalTree, "portalTree", "Portal &Tree");
    addOverlay(Overlay::Gates, "gates", "G&ates");
}

void OverlayMenu::addOverlay(Overlay overlay, const QString& key, const QString& text) {
    const QString setting = "overlays/" + key;
    m_overlays.setFlag(overlay,
                       QSettings().value(setting, (Scene().overlays | Overlay::Compass).testFlag(overlay)).toBool());
    QAction* action = addAction(text);
    action->setObjectName(setting);
    action->setCheckable(true);
    action->setChecked(m_overlays.testFlag(overlay));
    connect(action, &QAction::toggled, this, [this, overlay, setting](bool on) {
        m_overlays.setFlag(overlay, on);
        QSettings().setValue(setting, on);
        emit overlaysChanged();
    });
}

} // namespace amoeboscope
