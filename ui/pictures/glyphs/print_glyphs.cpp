#include "ui/pictures/glyphs/print_glyphs.h"

#include "ui/pictures/glyphs/outlines.h"

#include <algorithm>

namespace amoeboscope {

namespace {

/// At a smaller spacing, the nodes would blur into grey.
constexpr double printNodesFrom = 5;
constexpr double printNodeRadius = 0.135;

/// Under wires the graph is drawn paler, so that its edges are not mistaken for wires.
InkedPaths printedAmoebot(Rays neighbours, bool underWires, const Theme& theme, double spacing) {
    const QPainterPath edges = spokes(neighbours, 0, 0.5);
    const double hairline = std::max(0.02, 0.45 / spacing);
    if (!underWires)
        return {{edges, theme.quietInk, hairline, Qt::FlatCap}, {discOutline({}, printNodeRadius), theme.ink}};
    const QPainterPath node = discOutline({}, 0.17);
    return {{edges, withAlpha(theme.ink, 0.09), 0.1, Qt::FlatCap},
            {node, theme.background},
            {node, theme.silentWire, hairline}};
}

} // namespace

std::optional<InkedPaths> printShapes(const Glyph& glyph, const Theme& theme, double spacing) {
    const Rays rays = Rays::fromBits(glyph.bits);
    if (glyph.kind == GlyphKind::Cell)
        return spacing < printNodesFrom ? InkedPaths() : printedAmoebot(rays, glyph.part != 0, theme, spacing);
    // A cut must stand out from the edges, and a new one from the old, by its weight.
    const auto cut = [&](const QColor& colour, double width, double pixels) -> InkedPaths {
        const double line = std::max(width, std::min(pixels / spacing, 1.8 * width));
        return {{spokes(rays, 0, 0.51), colour, line, Qt::FlatCap}, {discOutline({}, line / 2), colour}};
    };
    // A thin line would be hidden by the edge that it lies on.
    if (glyph.kind == GlyphKind::NeedlessCut)
        return InkedPaths{{spokes(rays, 0.25, 0.5), theme.background, 0.2, Qt::FlatCap},
                          {spokes(rays, 0.37, 0.5), theme.ink, 0.09, Qt::FlatCap}};
    if (glyph.kind == GlyphKind::Cut)
        return cut(theme.ink, 0.1, 1.4);
    if (glyph.kind == GlyphKind::NewCut)
        return cut(theme.accent, 0.16, 2.2);
    return {};
}

} // namespace amoeboscope
