#include "ui/pictures/painting/pin_diagram.h"

#include "ui/pictures/glyphs/ground.h"
#include "ui/pictures/glyphs/outlines.h"
#include "ui/pictures/glyphs/wires.h"
#include "ui/pictures/scene/geometry.h"

#include <QPainter>

namespace amoeboscope {

namespace {

/// Draws shapes given where neighbours are 1 apart.
struct DiagramPen {
    QPainter& painter;
    double spacing;

    void operator()(const QPainterPath& path, const QColor& colour, double width = 0) const {
        paintShape(painter, {scaledOutline(path, spacing), colour, width * spacing});
    }
};

void drawCopies(const DiagramPen& draw, const Scene& scene, int amoebot, const Theme& theme) {
    const Rays cuts = scene.frame->rays(amoebot, RayMark::Cut);
    forEachRun(Sectors::all(), cuts, [&](Sectors copy) {
        const RegionView* const view = scene.regions.get();
        const int base = view != nullptr ? view->colours[view->regions.ofSector[amoebot][copy.first()]] : Ground::body;
        draw(sectorOutline(copy), mixed(Ground::ofBase(base).colour(theme), theme.background, 0.3));
    });
    draw(sectorOutline(Sectors::all()), mixed(theme.body, theme.ink, 0.3), 0.006);
    draw(spokes(cuts, 0, 0.5), theme.ink, 0.014);
    for (const Direction ray : Rays::all()) {
        const QPointF place = rayVector(ray) * (ray % 3 == 0 ? 0.655 : 0.69);
        const bool present = scene.structure->neighbours(amoebot).has(ray);
        draw(textOutline(QString::fromUtf8(directionNames[ray]), 0.062).translated(place),
             present ? theme.ink : mixed(theme.quietInk, theme.background, 0.5));
    }
}

void drawSets(const DiagramPen& draw, const Frame& frame, int amoebot, const Theme& theme) {
    const Pins heard = frame.heard(amoebot) | frame.sent(amoebot);
    for (const bool beeping : {false, true}) {
        bool first = true;
        for (const Pins set : frame.partitionSets(amoebot)) {
            const WireEnd end = frame.partitionSets(amoebot).size() == 1 ? WireEnd::Plain
                                : std::exchange(first, false)            ? WireEnd::FirstOfSeveral
                                                                         : WireEnd::SecondOfSeveral;
            if (set.meets(heard) != beeping)
                continue;
            const WireCourse course = wireCourse(set, end, WireStyle::Diagram);
            const QColor colour = beeping ? theme.beep : theme.silentWire;
            draw(course.path, colour, beeping ? 0.02 : 0.008);
            if (course.knot)
                draw(discOutline(*course.knot, 0.024), colour);
        }
    }
}

void drawPins(const DiagramPen& draw, const Frame& frame, int amoebot, const Theme& theme, Pins changed) {
    Pins joined;
    for (const Pins set : frame.partitionSets(amoebot))
        joined |= set;
    const Pins sent = frame.sent(amoebot);
    const Pins heard = frame.heard(amoebot) | sent;
    for (const Pin pin : Pins::all()) {
        const Direction ray = directionOf(pin);
        const QPointF place = pinPoint(pin, WireStyle::Diagram);
        const bool linked = frame.structure().neighbours(amoebot).has(ray);
        const QColor colour = !linked          ? mixed(theme.quietInk, theme.background, 0.6)
                              : heard.has(pin) ? theme.beep
                                               : theme.silentWire;
        if (linked) {
            QPainterPath link(place);
            link.lineTo(place + rayVector(ray) * 0.07);
            draw(link, colour, heard.has(pin) ? 0.018 : 0.005);
        }
        // The global circuit's pins are square. Their wires are not drawn, since every amoebot joins them.
        const auto outline = [&](double radius) {
            return globalPins.has(pin)
                       ? QTransform().rotate(45 - 60 * ray).map(starOutline(4, radius * 1.25)).translated(place)
                       : discOutline(place, radius);
        };
        if (linked && sent.has(pin)) {
            draw(outline(0.028), theme.background);
            draw(outline(0.028), colour, 0.007);
        }
        draw(outline(0.015), joined.has(pin) || (linked && heard.has(pin)) ? colour : theme.background);
        draw(outline(0.015), colour, 0.005);
        if (linked && frame.lost(amoebot).has(pin))
            draw(spokes(Rays::of({nne, nnw, ssw, sse}), 0, 0.034).translated(place), theme.fault, 0.009);
        if (changed.has(pin))
            draw(starOutline(4, 0.022).translated(place + rayVector(ray) * 0.09), theme.highlight);
    }
}

} // namespace

void paintPinDiagram(QPainter& painter, const QRectF& box, const Scene& scene, int amoebot, const Theme& theme,
                     Pins changed) {
    if (!scene.frame)
        return;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(box.center());
    const DiagramPen draw{painter, std::min(box.width(), box.height()) / 1.4};
    drawCopies(draw, scene, amoebot, theme);
    drawSets(draw, *scene.frame, amoebot, theme);
    drawPins(draw, *scene.frame, amoebot, theme, changed);
    painter.restore();
}

} // namespace amoeboscope
