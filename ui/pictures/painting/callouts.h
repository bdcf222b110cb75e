#pragma once

#include "ui/pictures/scene/scene.h"
#include "ui/pictures/scene/theme.h"
#include "ui/pictures/scene/viewport.h"

#include <QFont>

class QPainter;

namespace amoeboscope {

struct PlacedCallout {
    QString text;
    /// Both in pixels.
    QPointF tip;
    QRectF box;
};

/// Finds room for the scene's callouts that point into the view: near their places, apart, and off what is in focus.
std::vector<PlacedCallout> placeCallouts(const Scene& scene, const Viewport& viewport, const QFont& font);
/// In the painter's font.
void paintCallouts(QPainter& painter, const Scene& scene, const Viewport& viewport, const Theme& theme);

} // namespace amoeboscope
