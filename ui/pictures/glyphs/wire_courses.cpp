#include "ui/pictures/glyphs/wires.h"
#include "ui/pictures/scene/geometry.h"

#include <QLineF>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace amoeboscope {

namespace {

/// How far a pin lies to the left of its edge.
double sideways(Pin pin, WireStyle style) {
    const int place = pin % pinsPerEdge - wiresPerLane;
    constexpr std::array uneven{0.0, 0.065, 0.115, 0.195, 0.25};
    const double distance = style == WireStyle::Diagram ? 0.06 * std::abs(place) : uneven[std::abs(place)];
    return place > 0 ? distance : -distance;
}

QPointF inwards(Pin pin) {
    return -rayVector(directionOf(pin));
}

/// From a left lane counter-clockwise to a right lane, round the far side of the centre, so that it crosses no cut.
QPainterPath wayRound(Pin left, Pin right, int sixths, WireStyle style) {
    const double radius = (sideways(left, style) - sideways(right, style)) / 2;
    const double angle = (directionOf(left) + sixths / 2.0) * std::numbers::pi / 3;
    const QPointF middle = QPointF(std::cos(angle), -std::sin(angle)) * radius;
    const QPointF tangent = QPointF(-std::sin(angle), -std::cos(angle)) * (0.06 + radius * 0.24 * (sixths - 3));
    const QPointF from = pinPoint(left, style);
    const QPointF to = pinPoint(right, style);
    const double reach = 0.12 + 0.1 * (sixths - 2);
    QPainterPath path(from);
    path.cubicTo(from + inwards(left) * reach, middle - tangent, middle);
    path.cubicTo(middle + tangent, to + inwards(right) * reach, to);
    return path;
}

QPainterPath wayThrough(Pin one, Pin other, WireStyle style) {
    if (sideways(one, style) < sideways(other, style))
        std::swap(one, other);
    const int sixths = turned(directionOf(other), -directionOf(one) - 1) + 1;
    if (sideways(one, style) > 0 && sideways(other, style) < 0 && sixths > 3)
        return wayRound(one, other, sixths, style);

    const QPointF from = pinPoint(one, style);
    const QPointF to = pinPoint(other, style);
    const double reach =
        sixths == 6 ? 0.1 + 1.5 * QLineF(from, to).length() : std::clamp(0.48 * QLineF(from, to).length(), 0.1, 0.4);
    QPainterPath path(from);
    if (sixths == 3 && std::abs(sideways(one, style) + sideways(other, style)) < 1e-9)
        path.lineTo(to);
    else
        path.cubicTo(from + inwards(one) * reach, to + inwards(other) * reach, to);
    return path;
}

} // namespace

QPointF pinPoint(Pin pin, WireStyle style) {
    return rayVector(directionOf(pin)) / 2 + leftOf(directionOf(pin)) * sideways(pin, style);
}

WireCourse wireCourse(Pins drawn, WireEnd end, WireStyle style) {
    const Pin first = drawn.first();
    if (drawn.count() == 1) {
        QPainterPath path(pinPoint(first, style));
        path.lineTo(pinPoint(first, style) + inwards(first) * (end == WireEnd::Sending ? 0.26 : 0.22));
        return {path, path.currentPosition()};
    }
    if (drawn.count() == 2)
        return {wayThrough(first, (drawn - Pins::only(first)).first(), style), {}};

    // Branches meet on the side that their lanes are on, so that the copies of a cut amoebot keep apart.
    QPointF lanes;
    int laneCount = 0;
    for (const Pin pin : drawn) {
        lanes += leftOf(directionOf(pin)) * sideways(pin, style);
        laneCount += globalPins.has(pin) ? 0 : 1;
    }
    QPointF knot = lanes / std::max(laneCount, 1);
    if (end != WireEnd::Plain && std::hypot(knot.x(), knot.y()) < 0.05)
        knot += QPointF(0.04, 0.07) * (end == WireEnd::FirstOfSeveral ? 1 : -1);
    QPainterPath path;
    for (const Pin pin : drawn) {
        const QPointF from = pinPoint(pin, style);
        path.moveTo(from);
        if (std::abs(QPointF::dotProduct(from - knot, leftOf(directionOf(pin)))) < 1e-9)
            path.lineTo(knot);
        else
            path.quadTo(from + inwards(pin) * 0.4 * QLineF(from, knot).length(), knot);
    }
    return {path, knot};
}

} // namespace amoeboscope
