#pragma once

#include "ui/drawing/document/change.h"
#include "ui/pictures/scene/viewport.h"

class QPainter;

namespace amoeboscope {

/// Fills the hexagons of some cells and draws the line round them. Detail gives way when many are in view.
void paintCells(QPainter& painter, const Viewport& viewport, const CellSet& cells, const QColor& fill,
                const QColor& outline);

} // namespace amoeboscope
