#include "ui/pictures/composing/layers.h"

#include "core/subroutines/portals.h"

#include <algorithm>

namespace amoeboscope {

namespace {

constexpr std::array allAxes{Axis::Y, Axis::X, Axis::Z};

void addPortalPath(const ComposeContext& context, const std::vector<int>& amoebots, Axis axis) {
    if (context.spacing() < detailFrom::portals)
        return;
    for (const int amoebot : amoebots) {
        if (!context.composition.isVisible(amoebot))
            continue;
        Rays rays;
        for (const Direction ray : raysAlong(axis))
            rays.set(Rays::only(ray), std::ranges::binary_search(amoebots, context.structure.neighbour(amoebot, ray)));
        context.composition.stamp(
            {.kind = GlyphKind::PathPortal, .form = static_cast<std::uint8_t>(axis), .bits = rays.bits()},
            context.placeOf(amoebot));
    }
}

} // namespace

void addBoundaries(const ComposeContext& context, const std::vector<Rays>& holeSides) {
    Composition& composition = context.composition;
    composition.forEachVisible([&](int amoebot) {
        const Rays outer = ~context.structure.neighbours(amoebot) - holeSides[amoebot];
        if (context.spacing() >= detailFrom::portals) {
            context.stampRays(amoebot, GlyphKind::OuterRim, outer);
            context.stampRays(amoebot, GlyphKind::HoleRim, holeSides[amoebot]);
        } else if (outer.any() || holeSides[amoebot].any()) {
            CellGround ground = composition.ground(amoebot);
            for (Ground& sector : ground) {
                if (!sector.hasMark())
                    sector = sector | Ground::ofMark(outer.any() ? Mark::OuterBoundary : Mark::HoleBoundary);
            }
            composition.setGround(amoebot, ground);
        }
    });
}

void addPortals(const ComposeContext& context) {
    for (const Axis axis : allAxes) {
        if (!context.shows(portalOverlay(axis)) || context.spacing() < detailFrom::portals)
            continue;
        context.composition.forEachVisible([&](int amoebot) {
            const Rays rays = context.structure.neighbours(amoebot) & raysAlong(axis);
            context.stamp(amoebot,
                          {.kind = GlyphKind::Portal, .form = static_cast<std::uint8_t>(axis), .bits = rays.bits()});
        });
    }
}

void addGates(const ComposeContext& context) {
    if (!context.shows(Overlay::Gates))
        return;
    const RegionView* const view = context.scene.regions.get();
    context.composition.forEachVisible([&](int amoebot) {
        const Rays cuts = view != nullptr ? view->gates[amoebot] : context.cuts(amoebot);
        // One ray alone, towards a gap, is a cut node.
        const Rays gate = cuts & raysAlong(Axis::Y);
        if (gate.count() == 2 || gate.meets(context.structure.neighbours(amoebot)))
            context.stampRays(amoebot, GlyphKind::Gate, gate);
    });
}

void addPaths(const ComposeContext& context) {
    const PathView* const paths = context.scene.paths.get();
    if (paths == nullptr)
        return;
    Composition& composition = context.composition;
    const GlyphKind kind = paths->from == Structure::none ? GlyphKind::Loop
                           : paths->escapes               ? GlyphKind::EscapingPath
                           : paths->stressed.empty()      ? GlyphKind::Path
                                                          : GlyphKind::OtherPath;
    // Never dimmed, so that a path which leaves the focus stays visible.
    const auto addEdge = [&](GlyphKind look, int from, int to) {
        for (const Direction ray : composition.isVisible(from) ? Rays::all() : Rays()) {
            if (context.structure.neighbour(from, ray) == to)
                composition.stamp({.kind = look, .bits = Rays::only(ray).bits()}, context.placeOf(from));
        }
    };
    for (const auto& [from, to] : paths->edges)
        addEdge(kind, from, to);
    for (std::size_t next = 1; next < paths->stressed.size(); ++next)
        addEdge(GlyphKind::StressedPath, paths->stressed[next - 1], paths->stressed[next]);
    for (std::size_t next = 1; next < paths->detour.size(); ++next)
        addEdge(GlyphKind::Detour, paths->detour[next - 1], paths->detour[next]);
    for (const Axis axis : allAxes)
        addPortalPath(context, paths->portals[along(axis)], axis);
    const auto addEnd = [&](std::uint8_t letter, int amoebot) {
        const Glyph end{GlyphKind::PathEnd, letter, paths->escapes};
        if (composition.isVisible(amoebot))
            composition.stamp(end, composition.claim(end, context.placeOf(amoebot)));
    };
    addEnd(0, paths->from);
    if (paths->to != paths->from)
        addEnd(1, paths->to);
}

} // namespace amoeboscope
