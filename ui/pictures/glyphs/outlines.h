#pragma once

#include "core/grid/copies.h"

#include <QPainterPath>

namespace amoeboscope {

QPainterPath discOutline(QPointF centre, double radius);
QPainterPath closedOutline(const QPolygonF& corners);
/// A star with a tip to the north; with `innerRadius` 0, a regular polygon.
QPainterPath starOutline(int tips, double radius, double innerRadius = 0);
/// Bold text, centred on the origin.
QPainterPath textOutline(const QString& text, double size, bool italic = false);
/// The part of a cell that a run of sectors covers, where neighbours are 1 apart.
QPainterPath sectorOutline(Sectors run);
/// A line along each ray, between two distances from the centre.
QPainterPath spokes(Rays rays, double from, double to);
QPainterPath scaledOutline(const QPainterPath& path, double factor);

} // namespace amoeboscope
