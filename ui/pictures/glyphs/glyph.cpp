#include "ui/pictures/glyphs/glyph.h"

#include "ui/pictures/glyphs/compass.h"
#include "ui/pictures/glyphs/mark_looks.h"
#include "ui/pictures/glyphs/outlines.h"
#include "ui/pictures/glyphs/print_glyphs.h"
#include "ui/pictures/glyphs/wires.h"
#include "ui/pictures/scene/geometry.h"

#include <QPainter>

#include <algorithm>

namespace amoeboscope {

namespace {

/// Draws glyphs where neighbours are 1 apart.
class GlyphDrawer {
public:
    GlyphDrawer(const Glyph& glyph, const Theme& theme, double spacing)
        : m_glyph(glyph), m_rays(Rays::fromBits(glyph.bits)), m_theme(theme), m_spacing(spacing) {}

    InkedPaths draw() const {
        if (const auto shapes = m_theme.isPrint ? printShapes(m_glyph, m_theme, m_spacing) : std::nullopt)
            return *shapes;
        const Mark mark{m_glyph.form};
        switch (m_glyph.kind) {
        case GlyphKind::GridPoint:
            return gridPoint();
        case GlyphKind::Cell:
            return cell();
        case GlyphKind::Stray:
            return {{QTransform().rotate(90).map(spokes(Rays::of({nne, nnw, ssw, sse}), 0, atLeast(0.26, 3))),
                     m_theme.fault, atLeast(0.08, 1.2)}};
        case GlyphKind::Damaged:
            return {{dashed(scaledOutline(sectorOutline(Sectors::all()), 0.84), atLeast(0.06, 1.2), 0.15, 0.0925),
                     m_theme.fault}};
        case GlyphKind::LostBeep:
            return lostBeep();
        case GlyphKind::Area:
            return patchShapes(mark, m_glyph.look, Sectors::fromBits(m_glyph.bits), Ribbon::unpacked(m_glyph.part),
                               m_theme);
        case GlyphKind::Gate:
            return {{spokes(m_rays, 0, 0.5), markColour(Mark::Gate, m_theme), atLeast(0.36, 3), Qt::FlatCap},
                    {spokes(m_rays, 0, 0.5), m_theme.background, 0.22, Qt::FlatCap}};
        case GlyphKind::OuterRim:
            return {{sides(m_rays), markColour(Mark::OuterBoundary, m_theme), atLeast(0.12, 2)}};
        case GlyphKind::HoleRim:
            return {{sides(m_rays), markColour(Mark::HoleBoundary, m_theme), atLeast(0.12, 2)},
                    {spokes(m_rays, 0.5, 0.72), markColour(Mark::HoleBoundary, m_theme), atLeast(0.07, 1)}};
        case GlyphKind::NeedlessCut:
            return {{spokes(m_rays, 0.14, 0.38), withAlpha(m_theme.ink, 0.42), cutWidth(0.045, 0.8), Qt::FlatCap}};
        case GlyphKind::Cut:
            return {{spokes(m_rays, 0, 0.5), mixed(m_theme.ink, m_theme.body, 0.12), cutWidth(0.055, 1)}};
        case GlyphKind::NewCut:
            return {{spokes(m_rays, 0, 0.5), m_theme.accent, cutWidth(0.1, 1.7)}};
        case GlyphKind::PlannedCut:
            return {{spokes(m_rays, 0.13, 0.37), m_theme.background, cutWidth(0.16, 2.2), Qt::FlatCap},
                    {spokes(m_rays, 0.13, 0.37), m_theme.accent, cutWidth(0.11, 1.7), Qt::FlatCap}};
        case GlyphKind::Portal:
        case GlyphKind::PathPortal:
            return portal();
        case GlyphKind::Band:
            return band();
        case GlyphKind::NodeCut:
            return nodeCut();
        case GlyphKind::PrunedTreeEdge:
        case GlyphKind::TreeEdge:
            return treeEdge();
        case GlyphKind::TreeNode: {
            const QPainterPath disc = discOutline({}, atLeast(0.15, 2.2));
            return {{disc, m_glyph.form != 0 ? m_theme.background : m_theme.ink},
                    {disc, m_glyph.form != 0 ? m_theme.ink : m_theme.background, atLeast(0.04, 0.8)}};
        }
        case GlyphKind::StoredBit:
            return storedBit();
        case GlyphKind::Compass:
            break;
        case GlyphKind::Parent:
            return arrows(markColour(Mark::Root, m_theme), atLeast(0.075, 1.1));
        case GlyphKind::LitWire:
        case GlyphKind::SilentWire:
        case GlyphKind::BeepingWire:
            return wire();
        case GlyphKind::Sender:
            return {{discOutline({}, atLeast(0.32, 4)), m_theme.background, atLeast(0.13, 2.8)},
                    {discOutline({}, atLeast(0.32, 4)), m_theme.beep, atLeast(0.075, 1.7)}};
        case GlyphKind::SenderDot:
            return {{discOutline({}, 0.24), m_theme.background}};
        case GlyphKind::Path:
            return arrows(m_theme.highlight, atLeast(0.085, 1.6));
        case GlyphKind::OtherPath:
            return {{spokes(m_rays, 0, 1), mixed(m_theme.highlight, m_theme.background, 0.3), atLeast(0.05, 1)}};
        case GlyphKind::StressedPath:
            return arrows(m_theme.highlight, atLeast(0.15, 3.4));
        case GlyphKind::Detour:
            return detour();
        case GlyphKind::EscapingPath:
        case GlyphKind::Loop:
            return arrows(m_theme.fault, atLeast(0.15, 2.8));
        case GlyphKind::Token:
            return sized(emblemShapes(mark, m_glyph.look, m_theme),
                         atLeast(std::array{0.235, 0.175, 0.135}[m_glyph.part], 3.2));
        case GlyphKind::PathEnd:
            return sized(badgeShapes(m_glyph.form == 0 ? "A" : "B",
                                     m_glyph.part != 0 ? m_theme.fault : m_theme.highlight, m_theme),
                         atLeast(0.34, 9));
        case GlyphKind::Name:
            return sized(badgeShapes(markSymbol(mark), markColour(mark, m_theme), m_theme), atLeast(0.32, 8.5));
        case GlyphKind::Bubble:
            return bubble();
        case GlyphKind::Letter:
            return letter();
        }
        return {};
    }

private:
    double atLeast(double size, double pixels) const { return std::max(size, pixels / m_spacing); }
    /// Zoomed out, cuts get thinner so that they do not hide the regions.
    double cutWidth(double size, double pixels) const { return atLeast(size, pixels * std::min(1.0, m_spacing / 9)); }

    static InkedPaths sized(InkedPaths shapes, double radius) {
        for (InkedPath& shape : shapes)
            shape = {scaledOutline(shape.path, radius), shape.colour, shape.width * radius};
        return shapes;
    }

    /// The hexagon's sides across some rays.
    static QPainterPath sides(Rays rays) {
        QPainterPath path;
        for (const Direction ray : rays) {
            if (ray == 0 || !rays.has(ray - 1))
                path.moveTo(corner(turned(ray, -1)));
            path.lineTo(corner(ray));
        }
        return path;
    }

    /// A sender's ring, crossed out.
    InkedPaths lostBeep() const {
        const double radius = atLeast(0.32, 4);
        const double arm = 0.95 * radius;
        QPainterPath cross(QPointF(-arm, -arm));
        cross.lineTo(arm, arm);
        cross.moveTo(-arm, arm);
        cross.lineTo(arm, -arm);
        return {{discOutline({}, radius), m_theme.background, atLeast(0.13, 2.8)},
                {cross, m_theme.background, atLeast(0.15, 3.2)},
                {discOutline({}, radius), m_theme.quietInk, atLeast(0.06, 1.3)},
                {cross, m_theme.fault, atLeast(0.085, 1.9)}};
    }

    InkedPaths gridPoint() const {
        const QColor colour = mixed(m_theme.background, m_theme.grid, std::min(1.0, m_spacing / 22));
        return {{spokes(Rays::all(), 0, 0.5), colour, atLeast(0.012, 0.9), Qt::FlatCap}};
    }

    InkedPaths cell() const {
        InkedPaths shapes;
        if (m_spacing >= 12) {
            const double strength = m_glyph.form != 0 ? 0.4 : 0.55;
            shapes.push_back({sides(m_rays & Rays::of({east, nne, nnw})), withAlpha(m_theme.background, strength),
                              atLeast(0.025, 0.9), Qt::FlatCap});
            if (m_glyph.form != 0)
                shapes.push_back(
                    {spokes(m_rays, 0, 0.5), withAlpha(m_theme.ink, 0.16), atLeast(0.018, 0.8), Qt::FlatCap});
        }
        if (m_spacing >= 9) {
            shapes.push_back(m_glyph.form != 0 ? InkedPath{discOutline({}, 0.095), withAlpha(m_theme.ink, 0.8)}
                                               : InkedPath{discOutline({}, 0.06), withAlpha(m_theme.ink, 0.24)});
        }
        shapes.push_back({sides(~m_rays), mixed(m_theme.body, m_theme.ink, 0.3), atLeast(0.025, 1.1)});
        return shapes;
    }

    InkedPaths portal() const {
        const QColor colour = markColour(std::array{Mark::MeetsG, Mark::Kept, Mark::Skeleton}[m_glyph.form], m_theme);
        QPainterPath path = spokes(m_rays, 0, 0.5);
        for (const Direction ray : Rays::of({m_glyph.form, m_glyph.form + 3}) - m_rays) {
            path.moveTo({});
            path.lineTo(rayVector(ray) * 0.25);
            path.moveTo(rayVector(ray) * 0.25 + leftOf(ray) * 0.13);
            path.lineTo(rayVector(ray) * 0.25 - leftOf(ray) * 0.13);
        }
        return {{path, colour, atLeast(0.06, 1)}};
    }

    InkedPaths arrows(const QColor& colour, double width) const {
        InkedPaths shapes{{spokes(m_rays, 0, 1), colour, width}};
        const double wing = 0.07 + width * 0.9;
        for (const Direction ray : m_spacing >= 12 ? m_rays : Rays()) {
            const QPointF base = rayVector(ray) * 0.42;
            shapes.push_back(
                {closedOutline({base + leftOf(ray) * wing, base - leftOf(ray) * wing, rayVector(ray) * 0.74}), colour});
        }
        return shapes;
    }

    /// Hollow, so that more than its colour sets it apart from the short path.
    InkedPaths detour() const {
        InkedPaths shapes = arrows(m_theme.fault, atLeast(0.17, 3.4));
        shapes.insert(shapes.begin() + 1, {spokes(m_rays, 0, 1), m_theme.background, atLeast(0.06, 1.2)});
        return shapes;
    }

    static QPainterPath dashed(const QPainterPath& path, double width, double dash, double gap) {
        // Qt's stroker is too coarse for small numbers.
        QPainterPathStroker stroker(QPen(Qt::black, 100 * width, Qt::SolidLine, Qt::FlatCap));
        stroker.setDashPattern({dash / width, gap / width});
        stroker.setDashOffset(-gap / width / 2);
        return scaledOutline(stroker.createStroke(scaledOutline(path, 100)), 0.01);
    }

    InkedPaths band() const {
        const QColor colour =
            mixed(markColour(Mark::BlockStart, m_theme), m_theme.background, m_glyph.form != 0 ? 0.8 : 0.1);
        const double width = m_glyph.form != 0 ? 0.8 - 2 * atLeast(0.035, 1) : 0.8;
        return {{spokes(m_rays, 0, 0.51), colour, width, Qt::FlatCap}, {discOutline({}, width / 2), colour}};
    }

    InkedPaths storedBit() const {
        const QColor colour = markColour(Mark{m_glyph.form}, m_theme);
        const double half = atLeast(0.17, 5);
        const QPainterPath plate = Mark{m_glyph.form} == Mark::MaximumCandidate
                                       ? closedOutline({{-half, -half}, {half, -half}, {half, half}, {-half, half}})
                                       : discOutline({}, half * 1.1);
        const bool one = m_glyph.part != 0;
        return {{plate, one ? colour : m_theme.background},
                {plate, colour, 0.8 / m_spacing},
                {scaledOutline(textOutline(one ? "1" : "0", 1.7), half), one ? m_theme.background : colour}};
    }

    /// A wedge driven in from the gap: the half edge alone is too short to see.
    InkedPaths nodeCut() const {
        const GlyphKind kind{m_glyph.form};
        const QColor colour = kind == GlyphKind::Cut ? m_theme.ink : m_theme.accent;
        const double half = kind == GlyphKind::Cut ? 0.11 : 0.2;
        QPainterPath wedges;
        for (const Direction ray : m_rays) {
            const QPointF base = rayVector(ray) * (kind == GlyphKind::Cut ? 0.52 : 0.72);
            wedges.addPath(closedOutline({{}, base + leftOf(ray) * half, base - leftOf(ray) * half}));
        }
        if (kind == GlyphKind::PlannedCut)
            return {{wedges, m_theme.background}, {wedges, colour, atLeast(0.055, 1.2)}};
        return {{wedges, colour}};
    }

    InkedPaths treeEdge() const {
        const auto [x, y] = std::bit_cast<std::array<float, 2>>(m_glyph.bits);
        QPainterPath line;
        line.lineTo(x, y);
        if (m_glyph.kind == GlyphKind::PrunedTreeEdge)
            return {{dashed(line, atLeast(0.05, 1), 0.14, 0.1), m_theme.ink}};
        return {{line, m_theme.ink, atLeast(0.09, 1.5)}};
    }

    /// A beep makes it thick and bright. Its role shows in the line: solid, dotted, hollow or dashed.
    InkedPaths wire() const {
        const auto [style, end] = wireLookOf(m_glyph.part);
        const WireCourse course = wireCourse(Pins::fromBits(m_glyph.bits), end, style);
        if (m_glyph.kind == GlyphKind::LitWire)
            return {{course.path, mixed(m_theme.highlight, m_theme.background, 0.45), atLeast(0.22, 7)}};
        const WireRole role{m_glyph.form};
        const bool crowded = style == WireStyle::Mesh || isOnTour(role);
        const bool beeping = m_glyph.kind == GlyphKind::BeepingWire;
        const double width = beeping ? atLeast(crowded ? 0.05 : 0.075, crowded ? 1.4 : 1.8) : atLeast(0.018, 0.75);
        const QColor colour = !beeping ? m_theme.silentWire : role == WireRole::Vote ? m_theme.vote : m_theme.beep;
        InkedPaths shapes;
        if (role == WireRole::Vote)
            shapes = {{dashed(course.path, beeping ? width : 1.6 * width, 0.06, 0.065), colour}};
        else if (role == WireRole::Secondary || role == WireRole::TourSecondary)
            shapes = {{dashed(course.path, width, 0.21, 0.123), colour}};
        else if (role == WireRole::Primary && beeping)
            shapes = {{course.path, colour, 1.35 * width, Qt::FlatCap},
                      {course.path, m_theme.background, 0.35 * width, Qt::FlatCap}};
        else
            shapes = {{course.path, colour, width}};
        // In greyscale only this glow tells a beep from a cut.
        if (beeping && m_theme.isPrint)
            shapes.insert(shapes.begin(), {course.path, withAlpha(colour, 0.26), 3.6 * width, Qt::FlatCap});
        if (course.knot)
            shapes.push_back({discOutline(*course.knot, width / 2 + 0.025), colour});
        return shapes;
    }

    InkedPaths bubble() const {
        const double size = letterSize(LetterStyle::Distance, m_spacing) / m_spacing;
        const LetterStyle widest = m_glyph.part > 1 ? LetterStyle::Bits : LetterStyle::Distance;
        const double width = m_glyph.form * letterAdvance(widest, m_spacing) / m_spacing + size * 0.45;
        const double height = size * (m_glyph.part > 1 ? 1.9 : 1.1);
        QPainterPath plate;
        plate.addRoundedRect(QRectF(-width / 2, -height / 2, width, height), size * 0.35, size * 0.35);
        return {{plate, withAlpha(m_theme.background, 0.92)}, {plate, m_theme.highlight, 0.7 / m_spacing}};
    }

    InkedPaths letter() const {
        const LetterStyle style{m_glyph.part};
        const QColor colour = style == LetterStyle::Distance ? m_theme.highlight
                              : style == LetterStyle::Bits   ? m_theme.quietInk
                                                             : m_theme.ink;
        const QString text(QChar::fromLatin1(static_cast<char>(m_glyph.form)));
        return {{textOutline(text, letterSize(style, m_spacing) / m_spacing), colour}};
    }

    const Glyph& m_glyph;
    Rays m_rays;
    const Theme& m_theme;
    double m_spacing;
};

} // namespace

InkedPaths shapesOf(const Glyph& glyph, const Theme& theme, double spacing) {
    if (glyph.kind == GlyphKind::Compass)
        return compassShapes(theme);
    InkedPaths shapes = GlyphDrawer(glyph, theme, spacing).draw();
    std::erase_if(shapes, [](const InkedPath& shape) { return shape.path.isEmpty(); });
    for (InkedPath& shape : shapes) {
        shape.path = scaledOutline(shape.path, spacing);
        shape.path.setFillRule(Qt::WindingFill);
        shape.width *= spacing;
        if (glyph.dimmed)
            shape.colour = withAlpha(mixed(shape.colour, theme.background, dimming), shape.colour.alphaF());
    }
    return shapes;
}

void paintShape(QPainter& painter, const InkedPath& shape) {
    if (shape.width > 0) {
        painter.setPen(QPen(shape.colour, shape.width, Qt::SolidLine, shape.cap, Qt::RoundJoin));
        painter.setBrush(Qt::NoBrush);
    } else {
        painter.setPen(Qt::NoPen);
        painter.setBrush(shape.colour);
    }
    painter.drawPath(shape.path);
}

double letterSize(LetterStyle style, double spacing) {
    const double size = std::max(8.5, spacing * 0.16);
    return style == LetterStyle::Distance ? size * 1.1 : size * 0.9;
}

double letterAdvance(LetterStyle style, double spacing) {
    return letterSize(style, spacing) * 0.66;
}

} // namespace amoeboscope
