#include "ui/pictures/glyphs/outlines.h"

#include "ui/pictures/scene/geometry.h"

#include <QFont>
#include <QFontMetricsF>
#include <QTransform>

#include <cmath>
#include <numbers>

namespace amoeboscope {

QPainterPath discOutline(QPointF centre, double radius) {
    QPainterPath path;
    path.addEllipse(centre, radius, radius);
    return path;
}

QPainterPath closedOutline(const QPolygonF& corners) {
    QPainterPath path;
    path.addPolygon(corners);
    path.closeSubpath();
    return path;
}

QPainterPath starOutline(int tips, double radius, double innerRadius) {
    const int count = innerRadius > 0 ? 2 * tips : tips;
    QPolygonF corners;
    for (int index = 0; index < count; ++index) {
        const double angle = 2 * std::numbers::pi * index / count;
        const double reach = innerRadius > 0 && index % 2 == 1 ? innerRadius : radius;
        corners << QPointF(std::sin(angle), -std::cos(angle)) * reach;
    }
    return closedOutline(corners);
}

QPainterPath textOutline(const QString& text, double size, bool italic) {
    // Laid out large and then scaled, to avoid the effects of hinting.
    constexpr int layoutSize = 100;
    QFont font;
    font.setPixelSize(layoutSize);
    font.setBold(true);
    font.setItalic(italic);
    const QFontMetricsF metrics(font);
    QPainterPath path;
    path.addText(-metrics.horizontalAdvance(text) / 2, metrics.capHeight() / 2, font, text);
    return scaledOutline(path, size / layoutSize);
}

QPainterPath sectorOutline(Sectors run) {
    const int first = firstSector(run);
    QPolygonF corners;
    for (int step = 0; step < run.count(); ++step)
        corners << corner(turned(first, step));
    if (run != Sectors::all())
        corners << rayVector(turned(first, run.count())) / 2 << QPointF() << rayVector(first) / 2;
    return closedOutline(corners);
}

QPainterPath spokes(Rays rays, double from, double to) {
    QPainterPath path;
    for (const Direction ray : rays) {
        const bool straightThrough = from == 0 && rays.has(opposite(ray));
        if (straightThrough && ray >= 3)
            continue;
        path.moveTo(rayVector(ray) * (straightThrough ? -to : from));
        path.lineTo(rayVector(ray) * to);
    }
    return path;
}

QPainterPath scaledOutline(const QPainterPath& path, double factor) {
    return QTransform::fromScale(factor, factor).map(path);
}

} // namespace amoeboscope
