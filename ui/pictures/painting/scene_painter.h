#pragma once

#include "ui/pictures/scene/scene.h"
#include "ui/pictures/scene/theme.h"
#include "ui/pictures/scene/viewport.h"

class QPainter;

namespace amoeboscope {

/// Draws a scene as true vectors, clipped to viewport.rect(). The background is left to the caller.
void paintScene(QPainter& painter, const Scene& scene, const Viewport& viewport, const Theme& theme);

} // namespace amoeboscope
