#pragma once

#include "ui/pictures/scene/scene.h"
#include "ui/pictures/scene/theme.h"

class QPainter;
class QRectF;

namespace amoeboscope {

/// One amoebot of scene.frame, large: its copies, all its pins, its partition sets, and what it sent and heard.
/// Pins in `changed` are marked. It fills the largest square in `box`; 220 pixels or more read well.
void paintPinDiagram(QPainter& painter, const QRectF& box, const Scene& scene, int amoebot, const Theme& theme,
                     Pins changed = {});

} // namespace amoeboscope
