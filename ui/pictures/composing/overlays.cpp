#include "ui/pictures/composing/layers.h"

#include <algorithm>

namespace amoeboscope {

namespace {

constexpr std::array allAxes{Axis::Y, Axis::X, Axis::Z};

constexpr Rays raysAlong(Axis axis) {
    return Rays::of({along(axis), opposite(along(axis))});
}

constexpr Overlay portalOverlay(Axis axis) {
    return axis == Axis::X ? Overlay::XPortals : axis == Axis::Y ? Overlay::YPortals : Overlay::ZPortals;
}

/// That of the step while it has pruned portals in memory; otherwise that of the chosen portals.
Axis treeAxis(const Easel& easel) {
    const std::optional<Frame>& frame = easel.scene.frame;
    const Axis usual = frame && frame->info().step != nullptr ? frame->info().step->portals : Axis::Y;
    if (frame && frame->count(Mark::Pruned) > 0)
        return usual;
    const auto* const chosen =
        std::ranges::find_if(allAxes, [&](Axis axis) { return easel.shows(portalOverlay(axis)); });
    return chosen == allAxes.end() ? usual : *chosen;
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

void addPortalTree(const Easel& easel) {
    if (!easel.shows(Overlay::PortalTree) || easel.spacing() < detailFrom::portals)
        return;
    const Axis axis = treeAxis(easel);
    const std::optional<Frame>& frame = easel.scene.frame;
    const auto pruned = [&](int amoebot, int sector) {
        return frame && frame->marked(amoebot, Mark::Pruned).has(turned(sector, 0));
    };
    easel.composition.forEachVisible([&](int amoebot) {
        const Rays neighbours = easel.structure.neighbours(amoebot);
        std::array<Rays, 2> edges;
        for (const Direction ray : neighbours) {
            const int other = easel.structure.neighbour(amoebot, ray);
            const bool leftPruned = pruned(amoebot, ray) || pruned(other, ray + 2);
            const bool rightPruned = pruned(amoebot, ray - 1) || pruned(other, ray + 3);
            if (raysAlong(axis).has(ray)) {
                edges[leftPruned && rightPruned ? 1 : 0].add(ray);
                continue;
            }
            // Two portals' contact ends at the edge with no triangle of the same region ahead of it.
            const int ahead = turned(ray, -along(axis)) < 3 ? -1 : 1;
            if (!neighbours.has(turned(ray, ahead)) || easel.cuts(amoebot).has(ray))
                edges[(ahead > 0 ? rightPruned : leftPruned) ? 1 : 0].add(ray);
        }
        easel.stampRays(amoebot, GlyphKind::Tree, edges[0]);
        easel.stampRays(amoebot, GlyphKind::PrunedTree, edges[1]);
    });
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
    const GlyphKind kind = paths->escapes ? GlyphKind::EscapingPath : GlyphKind::Path;
    // Never dimmed: a path that leaves the focus is the very thing to see.
    for (const auto& [from, to] : paths->edges) {
        for (const Direction ray : composition.isVisible(from) ? Rays::all() : Rays()) {
            if (easel.structure.neighbour(from, ray) == to)
                composition.stamp({.kind = kind, .bits = Rays::only(ray).bits()}, easel.placeOf(from));
        }
    }
    if (paths->to != paths->from && composition.isVisible(paths->to))
        composition.stamp({GlyphKind::PathEnd, 1, paths->escapes}, easel.placeOf(paths->to));
    if (composition.isVisible(paths->from))
        composition.stamp({GlyphKind::PathEnd, 0, paths->escapes}, easel.placeOf(paths->from));
}

} // namespace amoeboscope
