#pragma once

#include "core/experiments/plots.h"
#include "ui/pictures/scene/theme.h"

#include <QPolygonF>

class QPainter;

namespace amoeboscope {

/// Draws a curve through `points`. Its place in the plot gives it a colour and, for colour-blind eyes and for print,
/// a shape of point.
void paintCurve(QPainter& painter, const QPolygonF& points, Curve::Look look, std::size_t place, const Theme& theme);

/// What stands for the curve in a legend.
void paintCurveSample(QPainter& painter, const QRectF& box, Curve::Look look, std::size_t place, const Theme& theme);

} // namespace amoeboscope
