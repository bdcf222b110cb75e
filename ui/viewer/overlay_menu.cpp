#include "ui/viewer/overlay_menu.h"

#include <QSettings>

namespace amoeboscope {

OverlayMenu::OverlayMenu(QWidget* parent) : QMenu(tr("&Overlays"), parent) {
    addOverlay(Overlay::Grid, "grid", tr("&Grid"));
    addOverlay(Overlay::Coordinates, "coordinates", tr("&Coordinates"));
    addOverlay(Overlay::Compass, "compass", tr("Com&pass"));
    addSeparator();
    addOverlay(Overlay::Wires, "wires", tr("&Wires and Beeps"));
    addOverlay(Overlay::GlobalCircuit, "globalCircuit", tr("G&lobal Circuit"));
    addOverlay(Overlay::Marks, "marks", tr("&Marks of the Step"));
    addOverlay(Overlay::Names, "names", tr("&Names: G, G', M, g, g'"));
    addSeparator();
    addOverlay(Overlay::Boundaries, "boundaries", tr("&Holes and Boundaries"));
    addOverlay(Overlay::XPortals, "xPortals", tr("&x-Portals"));
    addOverlay(Overlay::YPortals, "yPortals", tr("&y-Portals"));
    addOverlay(Overlay::ZPortals, "zPortals", tr("&z-Portals"));
    addOverlay(Overlay::PortalTree, "portalTree", tr("Portal &Tree"));
    addOverlay(Overlay::Gates, "gates", tr("G&ates"));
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
