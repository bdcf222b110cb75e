#pragma once

#include "ui/pictures/scene/scene.h"

#include <QMenu>

namespace amoeboscope {

/// What the canvas draws besides the amoebots. The choice is kept in the settings.
class OverlayMenu : public QMenu {
    Q_OBJECT

public:
    explicit OverlayMenu(QWidget* parent);

    Overlays overlays() const { return m_overlays; }

signals:
    void overlaysChanged();

private:
    void addOverlay(Overlay overlay, const QString& key, const QString& text);

    Overlays m_overlays;
};

} // namespace amoeboscope
