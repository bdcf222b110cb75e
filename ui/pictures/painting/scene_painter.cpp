#include "ui/pictures/painting/scene_painter.h"

#include "ui/pictures/composing/composition.h"

#include <QPainter>

#include <algorithm>
#include <map>

namespace amoeboscope {

namespace {

/// A point of the grid six times as fine, on which centres, sides' middles and corners all lie.
using FinePoint = Cell;

struct BorderPiece {
    FinePoint from;
    FinePoint to;
    bool walked = false;
};

constexpr FinePoint times(Cell cell, int factor) {
    return {cell.x * factor, cell.y * factor};
}

/// The borders of each field of equal ground, counter-clockwise. Hexagons give a toothed rim; a `smooth` one follows
/// the outermost edges at a distance.
std::map<Ground, std::vector<BorderPiece>> bordersOf(const Composition& composition, const Structure& structure,
                                                     bool smooth) {
    std::map<Ground, std::vector<BorderPiece>> borders;
    composition.forEachVisible([&](int amoebot) {
        const CellGround& ground = composition.ground(amoebot);
        const FinePoint centre = times(structure.cell(amoebot), 6);
        for (int sector = 0; sector < 6; ++sector) {
            const Direction next = turned(sector, 1);
            const auto border = [&](int other, int otherSector, FinePoint from, FinePoint to) {
                if (!composition.isVisible(other) ||
                    composition.ground(other)[turned(otherSector, 0)] != ground[sector])
                    borders[ground[sector]].push_back({centre + from, centre + to});
            };
            const FinePoint tip = times(offset(sector) + offset(next), 2);
            const int before = structure.neighbour(amoebot, sector);
            const int after = structure.neighbour(amoebot, next);
            const FinePoint first = times(offset(sector), smooth && before == Structure::none ? 2 : 3);
            const FinePoint last = times(offset(next), smooth && after == Structure::none ? 2 : 3);
            border(amoebot, sector - 1, {}, first);
            if (smooth && before == Structure::none && after == Structure::none) {
                border(Structure::none, 0, first, last);
            } else {
                border(before, sector + 2, first, tip);
                border(after, sector + 4, tip, last);
            }
            border(amoebot, next, last, {});
        }
    });
    return borders;
}

QPainterPath joinedBorders(std::vector<BorderPiece>& pieces, const Viewport& viewport) {
    std::ranges::sort(pieces, {}, [](const BorderPiece& piece) { return std::pair(piece.from, piece.to); });
    const auto pixel = [&](FinePoint point) { return viewport.toPixel(planePoint(point) / 6); };
    QPainterPath path;
    path.setFillRule(Qt::WindingFill);
    for (auto start = pieces.begin(); start != pieces.end(); ++start) {
        if (start->walked)
            continue;
        path.moveTo(pixel(start->from));
        for (auto piece = start; piece->to != start->from;) {
            auto next = std::ranges::lower_bound(pieces, piece->to, {}, &BorderPiece::from);
            while (next->walked)
                ++next;
            next->walked = true;
            if (next->to - next->from != piece->to - piece->from)
                path.lineTo(pixel(piece->to));
            piece = next;
        }
        start->walked = true;
        path.closeSubpath();
    }
    return path;
}

void paintGround(QPainter& painter, const Composition& composition, const Structure& structure, const Theme& theme) {
    const Viewport& viewport = composition.viewport();
    for (auto& [ground, pieces] : bordersOf(composition, structure, theme.isPrint)) {
        // The outline closes hairline gaps between fields, and keeps thin structures visible far out.
        const QColor colour = composition.colourOf(ground, theme);
        painter.setPen(QPen(colour, std::max(0.3, 1 - viewport.spacing), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.setBrush(colour);
        painter.drawPath(joinedBorders(pieces, viewport));
    }
}

} // namespace

void paintStamps(QPainter& painter, const Stamps& stamps, const Theme& theme, double spacing) {
    // Few paths make small files, but renderers and TeX fail on very long ones.
    constexpr int elementsPerPath = 400;
    for (const InkedPath& shape : shapesOf(stamps.glyph, theme, spacing)) {
        InkedPath batch{{}, shape.colour, shape.width, shape.cap};
        for (const QPointF& place : stamps.places) {
            batch.path.addPath(shape.path.translated(place));
            if (batch.path.elementCount() >= elementsPerPath || &place == &stamps.places.back()) {
                batch.path.setFillRule(Qt::WindingFill);
                paintShape(painter, batch);
                batch.path = {};
            }
        }
    }
}

void paintComposition(QPainter& painter, const Composition& composition, const Structure* structure,
                      const Theme& theme) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(composition.viewport().rect(), painter.hasClipping() ? Qt::IntersectClip : Qt::ReplaceClip);
    if (structure != nullptr)
        paintGround(painter, composition, *structure, theme);
    for (const Stamps& stamps : composition.stamps())
        paintStamps(painter, stamps, theme, composition.viewport().spacing);
    painter.restore();
}

void paintScene(QPainter& painter, const Scene& scene, const Viewport& viewport, const Theme& theme) {
    paintComposition(painter, Composer().compose(scene, viewport), scene.structure.get(), theme);
}

} // namespace amoeboscope
