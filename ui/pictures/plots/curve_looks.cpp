#include "ui/pictures/plots/curve_looks.h"

#include <QPainter>
#include <QPainterPath>

namespace amoeboscope {
namespace {

QColor curveColour(std::size_t place, const Theme& theme) {
    static constexpr std::array<QRgb, 8> onLight{0x0b5cd5, 0xe0580b, 0x00876c, 0xb80f5c,
                                                 0xb08900, 0x6b4fc8, 0x3aa0d8, 0x222b38};
    static constexpr std::array<QRgb, 8> onDark{0x62a8ff, 0xff9248, 0x3fcfa5, 0xff7ab8,
                                                0xe8cb4a, 0xb39dff, 0x9be4ff, 0xe9edf3};
    return (theme.isDark ? onDark : onLight)[place % onLight.size()];
}

/// A regular polygon, or a star if every other corner is drawn in to `inner` of the radius.
QPainterPath pointWithCorners(int corners, double radius, double firstAngle, double inner = 1) {
    QPolygonF polygon;
    for (int corner = 0; corner < corners; ++corner)
        polygon
            << QLineF::fromPolar(corner % 2 == 0 ? radius : radius * inner, firstAngle + 360.0 * corner / corners).p2();
    QPainterPath path;
    path.addPolygon(polygon);
    path.closeSubpath();
    return path;
}

/// Around (0, 0), and all of about the same area.
QPainterPath pointShape(std::size_t place) {
    QPainterPath disc;
    disc.addEllipse(QPointF(), 5, 5);
    const std::array shapes{disc,
                            pointWithCorners(4, 6.4, 45),
                            pointWithCorners(3, 6.8, 90),
                            pointWithCorners(4, 6.2, 90),
                            pointWithCorners(10, 7.2, 90, 0.48),
                            pointWithCorners(5, 5.8, 90)};
    return shapes[place % shapes.size()];
}

void paintCurveLine(QPainter& painter, const QPolygonF& points, Curve::Look look, std::size_t place,
                    const Theme& theme) {
    QPainterPath line;
    line.addPolygon(points);
    if (look == Curve::Look::JoinedPoints) {
        painter.strokePath(line, QPen(curveColour(place, theme), 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    } else if (look == Curve::Look::Bound) {
        // The dashes are filled shapes, since PathRecorder does not support dashed pens.
        const QPainterPathStroker dashes(QPen(Qt::black, 1.5, Qt::DashLine, Qt::FlatCap));
        painter.fillPath(dashes.createStroke(line), theme.quietInk);
    }
}

void paintCurvePoints(QPainter& painter, const QPolygonF& points, Curve::Look look, std::size_t place,
                      const Theme& theme) {
    if (look == Curve::Look::Bound)
        return;
    const QPainterPath shape = pointShape(place);
    painter.setBrush(curveColour(place, theme));
    painter.setPen(QPen(theme.background, 0.5));
    for (const QPointF& point : points)
        painter.drawPath(shape.translated(point));
}

} // namespace

void paintCurve(QPainter& painter, const QPolygonF& points, Curve::Look look, std::size_t place, const Theme& theme) {
    paintCurveLine(painter, points, look, place, theme);
    paintCurvePoints(painter, points, look, place, theme);
}

void paintCurveSample(QPainter& painter, const QRectF& box, Curve::Look look, std::size_t place, const Theme& theme) {
    const QPointF half(box.width() / 2, 0);
    paintCurveLine(painter, QList{box.center() - half, box.center() + half}, look, place, theme);
    paintCurvePoints(painter, QList{box.center()}, look, place, theme);
}

} // namespace amoeboscope
