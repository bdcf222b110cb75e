#include "ui/pictures/glyphs/compass.h"

#include "ui/pictures/glyphs/outlines.h"
#include "ui/pictures/scene/geometry.h"

namespace amoeboscope {

InkedPaths compassShapes(const Theme& theme) {
    QPainterPath plate;
    plate.addRoundedRect(QRectF(-compassMargin, compassMargin).adjusted(6, 6, -6, -6), 8, 8);
    const QPointF ese = -leftOf(nne);
    QPainterPath across(ese * 38);
    across.lineTo(-ese * 38);
    InkedPaths shapes{{plate, withAlpha(theme.background, 0.92)},
                      {plate, theme.grid, 1},
                      {across, theme.quietInk, 0.7},
                      {spokes(Rays::all(), 0, 38), theme.ink, 1.3}};
    const auto write = [&](const QString& text, QPointF place, double size, const QColor& colour) {
        shapes.push_back({textOutline(text, size).translated(place), colour});
    };
    for (const Direction ray : Rays::all())
        write(QString::fromUtf8(directionNames[ray]), rayVector(ray) * (ray % 3 == 0 ? 48 : 53), 9.5, theme.quietInk);
    write("ESE", ese * 55, 9.5, theme.quietInk);
    write("WNW", -ese * 56, 9.5, theme.quietInk);
    for (const Direction ray : {east, nne, nnw}) {
        shapes.push_back({discOutline(rayVector(ray) * 26, 7.5), theme.ink});
        write(QChar('x' + ray), rayVector(ray) * 26 - QPointF(0, 1.2), 11.5, theme.background);
    }
    return shapes;
}

} // namespace amoeboscope
