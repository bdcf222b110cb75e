#include "ui/pictures/painting/callouts.h"

#include "ui/pictures/scene/geometry.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <limits>

namespace amoeboscope {
namespace {

/// In plane coordinates.
constexpr double angleRadius = 1.1;

/// How much of what matters a box would hide, from 0 to 1.
double shareHidden(const QRectF& box, const Scene& scene, const Viewport& viewport) {
    constexpr int columns = 7;
    constexpr int rows = 3;
    double hidden = 0;
    for (int sample = 0; sample < columns * rows; ++sample) {
        const int row = sample / columns;
        const QPointF point(box.width() * (sample % columns) / (columns - 1), box.height() * row / (rows - 1));
        const Cell cell = viewport.cellAt(box.topLeft() + point);
        const auto matters = [&](Cell at) {
            const int amoebot = scene.structure->find(at);
            return amoebot != Structure::none && (!scene.focus || (*scene.focus)[amoebot].any());
        };
        // Bits, numbers and node cuts stand beside their amoebots.
        bool beside = false;
        for (const Direction ray : Rays::all())
            beside = beside || matters(cell + offset(ray));
        hidden += matters(cell) ? 1 : !beside ? 0 : scene.structure->find(cell) != Structure::none ? 0.7 : 0.3;
    }
    return hidden / (columns * rows);
}

QPointF nearestPointOf(const QRectF& box, QPointF point) {
    return {std::clamp(point.x(), box.left(), box.right()), std::clamp(point.y(), box.top(), box.bottom())};
}

QLineF leaderOf(const PlacedCallout& callout) {
    return {callout.tip, nearestPointOf(callout.box, callout.tip)};
}

bool runsThrough(const QLineF& line, const QRectF& box) {
    return line.intersects({box.topLeft(), box.bottomRight()}) == QLineF::BoundedIntersection ||
           line.intersects({box.topRight(), box.bottomLeft()}) == QLineF::BoundedIntersection;
}

/// 0 if they keep clear of each other; most if one hides the other's words.
int clash(const PlacedCallout& a, const PlacedCallout& b) {
    const QRectF room = a.box.adjusted(-6, -6, 6, 6);
    const bool leadersCross = a.tip != b.tip && leaderOf(a).intersects(leaderOf(b)) == QLineF::BoundedIntersection;
    return 4 * int{room.intersects(b.box) || room.contains(b.tip)} + int{runsThrough(leaderOf(b), a.box)} +
           int{runsThrough(leaderOf(a), b.box)} + int{leadersCross};
}

void paintAngle(QPainter& painter, const Callout& callout, const Viewport& viewport, const Theme& theme) {
    painter.setPen(QPen(theme.ink, 2));
    painter.setBrush(withAlpha(theme.background, 0.55));
    for (const int first : callout.angle) {
        const auto along = [&](Direction ray) {
            return viewport.toPixel(callout.place + rayVector(ray) * callout.side);
        };
        const QPointF centre = viewport.toPixel(callout.place);
        const QPointF reach = QPointF(angleRadius, angleRadius) * viewport.spacing;
        constexpr int sixth = 60 * 16;
        if (callout.side > 0)
            painter.drawPolygon(QPolygonF({centre, along(first), along(turned(first, 1))}));
        else if (!callout.angle.has(turned(first, -1)))
            painter.drawPie(QRectF(centre - reach, centre + reach), first * sixth, callout.angle.count() * sixth);
    }
}

} // namespace

std::vector<PlacedCallout> placeCallouts(const Scene& scene, const Viewport& viewport, const QFont& font) {
    std::vector<PlacedCallout> placed;
    for (const Callout& callout : scene.callouts) {
        QLineF inwards({}, anchorOf(callout.angle));
        inwards.setLength(callout.side > 0 ? 0.55 * callout.side : 0.65 * angleRadius);
        if (const QPointF tip = viewport.toPixel(callout.place + inwards.p2()); viewport.rect().contains(tip))
            placed.push_back({callout.text, tip, {tip, QSizeF(0, 0)}});
    }
    const QFontMetricsF metrics(font);
    for (PlacedCallout& callout : placed) {
        const QSizeF size = metrics.size(0, callout.text) + QSizeF(14, 6);
        double leastCost = std::numeric_limits<double>::max();
        PlacedCallout trial = callout;
        for (int angle = 0; angle < 360; angle += 20) {
            for (const double reach : {30.0, 55.0, 85.0, 120.0, 165.0}) {
                const QPointF way = QLineF::fromPolar(1, angle).p2();
                trial.box = {{}, size};
                trial.box.moveCenter(callout.tip + way * (reach + viewport.spacing / 2) +
                                     QPointF(way.x() * size.width(), way.y() * size.height()) / 2);
                double cost = reach + 170 * shareHidden(trial.box, scene, viewport);
                cost += viewport.rect().adjusted(4, 4, -4, -4).contains(trial.box) ? 0 : 5000;
                for (const PlacedCallout& other : placed)
                    cost += &other != &callout ? 1000 * clash(trial, other) : 0;
                if (cost < leastCost) {
                    leastCost = cost;
                    callout.box = trial.box;
                }
            }
        }
    }
    return placed;
}

void paintCallouts(QPainter& painter, const Scene& scene, const Viewport& viewport, const Theme& theme) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Callout& callout : scene.callouts)
        paintAngle(painter, callout, viewport, theme);
    for (const PlacedCallout& callout : placeCallouts(scene, viewport, painter.font())) {
        // The arrow stops short, so as not to cover what it points at.
        const QLineF leader = leaderOf(callout);
        const QPointF head = leader.pointAt(std::min(0.2 * viewport.spacing, 14.0) / leader.length());
        const QLineF shaft(head, leader.p2());
        const QList<QLineF> arrow{shaft, QLineF::fromPolar(9, shaft.angle() + 25).translated(head),
                                  QLineF::fromPolar(9, shaft.angle() - 25).translated(head)};
        for (const auto& [colour, width] : {std::pair{theme.background, 4.0}, {theme.ink, 1.5}}) {
            painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::RoundCap));
            painter.drawLines(arrow);
        }
        painter.setPen(QPen(theme.ink, 1));
        painter.setBrush(theme.background);
        painter.drawRoundedRect(callout.box, 5, 5);
        painter.drawText(callout.box, Qt::AlignCenter, callout.text);
    }
    painter.restore();
}

} // namespace amoeboscope
