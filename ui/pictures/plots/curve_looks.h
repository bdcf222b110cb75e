#pragma once

#include "core/experiments/plots.h"
#include "ui/pictures/scene/theme.h"

#include <QPolygonF>

class QPainter;

namespace amoeboscope {

/// Draws a curve through `points`. `place`, its index in the plot, chooses its colour and, for colour-blind readers and
/// for print, the shape of its points.
void paintCurve(QPainter& painter, const QPolygonF& points, Curve::Look look, std::size_t place, const Theme& theme);

/// What stands for the curve in a legend.
void paintCurveSample(QPainter& painter, const QRectF& box, Curve::Look look, std::size_t place, const Theme& theme);

} // namespace amoeboscope
