#include "ui/pictures/glyphs/mark_looks.h"

#include "ui/pictures/glyphs/outlines.h"

#include <QTransform>

namespace amoeboscope {

namespace {

/// By Hue: on a light background, and on a dark one.
constexpr std::array<std::pair<QRgb, QRgb>, 11> hueShades{{{0x1558c0, 0x6fb1ff},
                                                           {0x1690c9, 0x7fdcf5},
                                                           {0x00807a, 0x3fd6c4},
                                                           {0x2b7d1e, 0x86dd6a},
                                                           {0x8a7a00, 0xd9d36a},
                                                           {0x8a4b14, 0xe0a670},
                                                           {0xc0182f, 0xff7d85},
                                                           {0xc23a96, 0xf78fd6},
                                                           {0x6a34c2, 0xbb9bff},
                                                           {0x666d78, 0x8b929c},
                                                           {0x222b38, 0xe9edf3}}};

/// 0 for a mark that is not about portals. Marks that can share a portal differ in width, so that both show.
double ribbonWidth(Mark mark) {
    switch (mark) {
    case Mark::Kept:
    case Mark::MeetsG:
    case Mark::BranchPortal:
    case Mark::SharedPortal:
    case Mark::FacingPortal:
        return 0.58;
    case Mark::Pruned:
    case Mark::MeetsGPrime:
        return 0.4;
    default:
        return isGate(mark) ? 0.76 : 0;
    }
}

/// A hundred times as large as the cell.
QPainterPath ribbonOutline(double width, Sectors run, Ribbon ribbon) {
    const auto reach = [](bool goesOn) { return goesOn ? 51.0 : 36.0; };
    QPainterPath band;
    band.addRect(
        QRectF(QPointF(-reach(ribbon.goesBackwards), -50 * width), QPointF(reach(ribbon.goesForwards), 50 * width)));
    return QTransform().rotate(-60 * along(ribbon.axis)).map(band).intersected(scaledOutline(sectorOutline(run), 200));
}

/// Covers a cell whose neighbours are 100 apart: Qt's path clipping is too coarse for smaller numbers.
QPainterPath patternOutline(Motif motif) {
    QPainterPath path;
    path.setFillRule(Qt::WindingFill);
    for (int row = -2; row <= 2; ++row) {
        const double y = row * 25.0;
        if (motif == Motif::Stripes || motif == Motif::Mesh)
            path.addRect(-70, y - 2.6, 140, 5.2);
        if (motif == Motif::Mesh)
            path.addRect(y - 2.6, -70, 5.2, 140);
        if (motif == Motif::Bands)
            path.addRect(-70, y * 1.3 - 8, 140, 16);
        for (int column = -2; column <= 2; ++column) {
            const QPointF at(column * 25.0, y);
            const bool even = (row + column) % 2 == 0;
            if (motif == Motif::Dots)
                path.addPath(starOutline(8, 5.5).translated(at));
            if (motif == Motif::Checks && even)
                path.addRect(QRectF(at - QPointF(11.5, 11.5), QSizeF(23, 23)));
            if (motif == Motif::Rings && even) {
                path.addPath(starOutline(12, 11.5).translated(at));
                path.addPath(starOutline(12, 6.5).toReversed().translated(at));
            }
        }
    }
    return path;
}

QPainterPath emblemOutline(Motif motif) {
    switch (motif) {
    case Motif::Hourglass:
        return closedOutline({{-0.5, -0.7}, {0.5, -0.7}, {0.1, 0}, {0.5, 0.7}, {-0.5, 0.7}, {-0.1, 0}});
    case Motif::Diamond:
        return starOutline(4, 1);
    case Motif::Star:
        return starOutline(5, 1.45, 0.66);
    case Motif::Hexagon:
        return starOutline(6, 1.15);
    case Motif::Plus: {
        QPolygonF corners;
        for (int arm = 0; arm < 4; ++arm)
            corners << QTransform().rotate(90 * arm).map(QPolygonF{{-0.33, -1.1}, {0.33, -1.1}, {0.33, -0.33}});
        return closedOutline(corners);
    }
    case Motif::Square:
        return closedOutline({{-0.8, -0.8}, {0.8, -0.8}, {0.8, 0.8}, {-0.8, 0.8}});
    case Motif::Pointer:
        return closedOutline({{-1, -1}, {1.2, 0}, {-1, 1}, {-0.45, 0}});
    case Motif::Triangle:
        return starOutline(3, 1.2);
    case Motif::Burst:
        return starOutline(8, 1.35, 0.8);
    case Motif::Target:
        return discOutline({}, 1.1);
    default:
        return discOutline({}, 0.7);
    }
}

} // namespace

QColor colourOf(Hue hue, const Theme& theme) {
    const auto [onLight, onDark] = hueShades[static_cast<int>(hue)];
    return theme.isDark ? onDark : onLight;
}

Ribbon Ribbon::of(Mark mark, Axis portals, Rays neighbours) {
    if (ribbonWidth(mark) == 0)
        return {};
    const Axis axis = isGate(mark) ? Axis::Y : portals;
    return {axis, neighbours.has(along(axis)), neighbours.has(opposite(along(axis)))};
}

InkedPaths patchShapes(Mark mark, MarkLook look, Sectors run, Ribbon ribbon, const Theme& theme) {
    const QColor colour = colourOf(look.hue, theme);
    const double width = ribbonWidth(mark);
    // Both shapes are smaller than the cell, so that the region's colour stays visible.
    const QPainterPath large = width > 0 ? ribbonOutline(width, run, ribbon) : scaledOutline(sectorOutline(run), 90);
    const QPainterPath patch = scaledOutline(large, 0.01);
    InkedPaths shapes{{patch, withAlpha(mixed(colour, theme.background, 0.56), width > 0 ? 1 : 0.82)}};
    if (look.motif == Motif::Outline) {
        shapes.push_back({scaledOutline(patch, 0.94), colour, 0.05});
    } else {
        const QPainterPath pattern = QTransform().rotate(look.turn).map(patternOutline(look.motif));
        shapes.push_back({scaledOutline(pattern.intersected(large), 0.01), withAlpha(colour, 0.36)});
    }
    return shapes;
}

InkedPaths emblemShapes(Mark mark, MarkLook look, const Theme& theme) {
    const QColor colour = colourOf(look.hue, theme);
    if (look.motif == Motif::One) {
        const QPainterPath plate = discOutline({}, 0.85);
        return {{plate, theme.background, 0.3}, {plate, colour}, {textOutline("1", 1.45), theme.background}};
    }
    if (look.motif == Motif::Symbol) {
        InkedPaths shapes = badgeShapes(markSymbol(mark), colour, theme);
        for (InkedPath& shape : shapes)
            shape = {scaledOutline(shape.path, 1.6), shape.colour, shape.width * 1.6};
        return shapes;
    }

    QPainterPath outline = QTransform().rotate(look.turn).map(emblemOutline(look.motif));
    if (mark == Mark::PascMember)
        outline = scaledOutline(outline, 0.6);
    if (look.hollow)
        return {{outline, theme.background}, {outline, colour, 0.28}};
    InkedPaths shapes{{outline, theme.background, 0.36}, {outline, colour}};
    if (look.motif == Motif::Target)
        shapes.push_back({discOutline({}, 0.6), theme.background, 0.3});
    return shapes;
}

InkedPaths badgeShapes(const QString& text, const QColor& colour, const Theme& theme) {
    // A prime is easy to miss, so its plate is square.
    QPainterPath plate;
    const double rounding = text.size() > 1 ? 0.25 : 1;
    plate.addRoundedRect(-1, -1, 2, 2, rounding, rounding);
    QPainterPath letters = textOutline(text, 1.3, true);
    letters.translate(-letters.boundingRect().center());
    return {{plate, theme.background, 0.24}, {plate, colour}, {letters, theme.background}};
}

QString markSymbol(Mark mark) {
    return QString::fromUtf8(describe(mark).symbol).replace('\'', QChar(0x2019));
}

} // namespace amoeboscope
