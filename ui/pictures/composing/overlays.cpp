#include "ui/pictures/composing/layers.h"

#include "core/subroutines/portals.h"

#include <algorithm>

namespace amoeboscope {

namespace {

constexpr std::array allAxes{Axis::Y, Axis::X, Axis::Z};

void addPortalPath(const Easel& easel, const std::vector<int>& amoebots, Axis axis) {
    if (easel.spacing() < detailFrom::portals)
        return;
    for (const int amoebot : amoebots) {
        if (!easel.composition.isVisible(amoebot))
            continue;
        Rays rays;
        for (const Direction ray : raysAlong(axis))
            rays.set(Rays::only(ray), std::ranges::binary_search(amoebots, easel.structure.neighbour(amoebot, ray)));
        easel.composition.stamp(
            {.kind = GlyphKind::PathPortal, .form = static_cast<std::uint8_t>(axis), .bits = rays.bits()},
            easel.placeOf(amoebot));
    }
}

} // namespace

void addBoundaries(const Easel& easel, const std::vector<Rays>& holeSides) {
    Composition& composition = easel.composition;
    composition.forEachVisible([&](int amoebot) {
        const Rays outer = ~easel.structure.neighbours(amoebot) - holeSides[amoebot];
        if (easel.spacing() >= detailFrom::portals) {
            easel.stampRays(amoebot, GlyphKind::OuterRim, outer);
            easel.stampRays(amoebot, GlyphKind::HoleRim, holeSides[amoebot]);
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

void addPortals(const Easel& easel) {
    for (const Axis axis : allAxes) {
        if (!easel.shows(portalOverlay(axis)) || easel.spacing() < detailFrom::portals)
            continue;
        easel.composition.forEachVisible([&](int amoebot) {
            const Rays rays = easel.structure.neighbours(amoebot) & raysAlong(axis);
            easel.stamp(amoebot,
                        {.kind = GlyphKind::Portal, .form = static_cast<std::uint8_t>(axis), .bits = rays.bits()});
        });
    }
}

void addGates(const Easel& easel) {
    if (!easel.shows(Overlay::Gates))
        return;
    const RegionView* const view = easel.scene.regions.get();
    easel.composition.forEachVisible([&](int amoebot) {
        const Rays cuts = view != nullptr ? view->gates[amoebot] : easel.cuts(amoebot);
        // One ray alone, towards a gap, is a cut node.
        const Rays gate = cuts & raysAlong(Axis::Y);
        if (gate.count() == 2 || gate.meets(easel.structure.neighbours(amoebot)))
            easel.stampRays(amoebot, GlyphKind::Gate, gate);
    });
}

void addPaths(const Easel& easel) {
    const PathView* const paths = easel.scene.paths.get();
    if (paths == nullptr)
        return;
    Composition& composition = easel.composition;
    const GlyphKind kind = paths->from == Structure::none ? GlyphKind::Loop
                           : paths->escapes               ? GlyphKind::EscapingPath
                           : paths->stressed.empty()      ? GlyphKind::Path
                                                          : GlyphKind::OtherPath;
    // Never dimmed: a path that leaves the focus is the very thing to see.
    const auto addEdge = [&](GlyphKind look, int from, int to) {
        for (const Direction ray : composition.isVisible(from) ? Rays::all() : Rays()) {
            if (easel.structure.neighbour(from, ray) == to)
                composition.stamp({.kind = look, .bits = Rays::only(ray).bits()}, easel.placeOf(from));
        }
    };
    for (const auto& [from, to] : paths->edges)
        addEdge(kind, from, to);
    for (std::size_t next = 1; next < paths->stressed.size(); ++next)
        addEdge(GlyphKind::StressedPath, paths->stressed[next - 1], paths->stressed[next]);
    for (std::size_t next = 1; next < paths->detour.size(); ++next)
        addEdge(GlyphKind::Detour, paths->detour[next - 1], paths->detour[next]);
    for (const Axis axis : allAxes)
        addPortalPath(easel, paths->portals[along(axis)], axis);
    const auto addEnd = [&](std::uint8_t letter, int amoebot) {
        const Glyph end{GlyphKind::PathEnd, letter, paths->escapes};
        if (composition.isVisible(amoebot))
            composition.stamp(end, composition.claim(end, easel.placeOf(amoebot)));
    };
    addEnd(0, paths->from);
    if (paths->to != paths->from)
        addEnd(1, paths->to);
}

} // namespace amoeboscope
