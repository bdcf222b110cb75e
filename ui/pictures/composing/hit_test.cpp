#include "ui/pictures/composing/hit_test.h"

#include "ui/pictures/composing/composition.h"
#include "ui/pictures/glyphs/outlines.h"
#include "ui/pictures/glyphs/wires.h"
#include "ui/pictures/scene/geometry.h"

#include <algorithm>

namespace amoeboscope {

namespace {

double distanceToPath(const QPainterPath& path, QPointF point) {
    double least = std::numeric_limits<double>::infinity();
    for (const QPolygonF& line : path.toSubpathPolygons()) {
        for (int index = 1; index < line.size(); ++index) {
            const QPointF step = line[index] - line[index - 1];
            const double along =
                QPointF::dotProduct(point - line[index - 1], step) / std::max(QPointF::dotProduct(step, step), 1e-12);
            least = std::min(least, QLineF(point, line[index - 1] + step * std::clamp(along, 0.0, 1.0)).length());
        }
    }
    return least;
}

} // namespace

std::optional<WireHit> wireAt(const Scene& scene, const Viewport& viewport, QPointF pixel) {
    if (!scene.frame || !scene.overlays.testFlag(Overlay::Wires) || viewport.spacing < detailFrom::wires)
        return {};
    const Cell cell = viewport.cellAt(pixel);
    const int amoebot = scene.structure->find(cell);
    if (amoebot == Structure::none)
        return {};

    const WireFinder wiring(*scene.frame, AmoebotClasses(*scene.frame),
                            scene.overlays.testFlag(Overlay::GlobalCircuit));
    std::vector<Wire> wires;
    wiring.wiresOf(amoebot, wires);
    std::optional<WireHit> hit;
    double nearest = std::max(5.0, viewport.spacing * 0.08);
    for (const Wire& wire : wires) {
        if (!wiring.isDrawn(amoebot, wire))
            continue;
        const QPainterPath path =
            scaledOutline(wireCourse(wire.drawn, wire.end, wiring.style()).path, viewport.spacing);
        if (const double distance = distanceToPath(path, pixel - viewport.toPixel(cell)); distance < nearest) {
            nearest = distance;
            hit = {amoebot, wire.pins.first()};
        }
    }
    return hit;
}

std::optional<CopyRef> sectorAt(const Structure& structure, const Viewport& viewport, QPointF pixel) {
    const Cell cell = viewport.cellAt(pixel);
    const int amoebot = structure.find(cell);
    if (amoebot == Structure::none)
        return {};
    const QPointF away = viewport.toPlane(pixel) - planePoint(cell);
    const auto towards = [away](int sector) { return QPointF::dotProduct(away, corner(sector)); };
    return CopyRef{amoebot, std::ranges::max({0, 1, 2, 3, 4, 5}, {}, towards)};
}

} // namespace amoeboscope
