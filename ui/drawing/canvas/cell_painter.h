#pragma once

#include "ui/drawing/document/change.h"
#include "ui/pictures/scene/viewport.h"

class QPainter;

namespace amoeboscope {

/// Fills the hexagons of some cells and outlines them, with less detail when many are in view.
void paintCells(QPainter& painter, const Viewport& viewport, const CellSet& cells, const QColor& fill,
                const QColor& outline);

} // namespace amoeboscope
