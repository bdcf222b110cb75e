#pragma once

#include "ui/scene/scene.h"
#include "ui/scene/theme.h"
#include "ui/scene/viewport.h"

class QPainter;

namespace amoeboscope {

/// Draws a scene as true vectors, clipped to viewport.rect(). The background is left to the caller.
void paintScene(QPainter& painter, const Scene& scene, const Viewport& viewport, const Theme& theme);

} // namespace amoeboscope
