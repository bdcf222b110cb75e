#include "core/grid/gaps.h"
#include "ui/pictures/composing/layers.h"
#include "ui/pictures/glyphs/compass.h"

#include <cmath>

namespace amoeboscope {

namespace {

void addGrid(const ComposeContext& context) {
    const Viewport& viewport = context.composition.viewport();
    const QPointF topLeft = viewport.toPlane({0, 0});
    const QPointF bottomRight = viewport.toPlane(viewport.rect().bottomRight());
    const auto floored = [](double value) { return static_cast<int>(std::floor(value)); };
    for (int y = floored(-bottomRight.y() / rowHeight); y <= floored(-topLeft.y() / rowHeight) + 1; ++y) {
        const int first = floored(topLeft.x() - y / 2.0);
        const int last = floored(bottomRight.x() - y / 2.0) + 1;
        int before = Structure::none;
        for (int x = first; x <= last; ++x) {
            before =
                before != Structure::none ? context.structure.neighbour(before, east) : context.structure.find({x, y});
            if (before == Structure::none)
                context.composition.stamp({GlyphKind::GridPoint}, viewport.toPixel(Cell{x, y}));
        }
    }
}

CellGround baseGround(const ComposeContext& context, int amoebot, bool backdrop) {
    const Scene& scene = context.scene;
    const Ground tone = backdrop ? Ground::asBackdrop() : Ground();
    const bool stray = scene.stray && (*scene.stray)[amoebot];
    CellGround ground;
    if (context.damaged(amoebot)) {
        ground.fill(Ground::ofBase(Ground::damaged));
    } else if (stray || !scene.regions) {
        ground.fill(Ground::ofBase(stray ? Ground::stray : Ground::body) | tone);
    } else {
        const std::array<int, 6>& regions = scene.regions->regions.ofSector[amoebot];
        for (int sector = 0; sector < 6; ++sector)
            ground[sector] = Ground::ofBase(scene.regions->colours[regions[sector]]) | tone;
    }
    for (const int sector : ~context.inFocus(amoebot))
        ground[sector] = ground[sector] | Ground::outOfFocus();
    return ground;
}

void addAmoebots(const ComposeContext& context) {
    const Scene& scene = context.scene;
    const double spacing = context.spacing();
    std::optional<RoundLayer> round;
    if (scene.frame)
        round.emplace(context);
    // Hide the edges while wires are shown, as they would look like wires.
    const bool edges = !scene.frame || !context.shows(Overlay::Wires);
    const bool showsRims = spacing >= context.outlinesFrom();
    // The print theme has nodes where the others have only a rim.
    const bool showsInside = spacing >= detailFrom::emblems || context.outlinesFrom() == detailFrom::fewOutlines;
    const bool showsCuts = context.showsCuts();
    const bool backdrop = round && round->isBusy();
    const bool hasNewest =
        (!scene.frame || scene.frame->info().cuts) && scene.regions && !scene.regions->newest.empty();
    const RegionView* const unmerged = scene.regions ? scene.regions->unmerged.get() : nullptr;

    context.composition.forEachVisible([&](int amoebot) {
        CellGround ground = baseGround(context, amoebot, backdrop);
        if (showsRims) {
            const Rays neighbours = context.structure.neighbours(amoebot);
            if (showsInside || neighbours != Rays::all())
                context.stamp(amoebot, {.kind = GlyphKind::Cell,
                                        .form = edges,
                                        .part = !edges && backdrop && spacing >= detailFrom::wires,
                                        .bits = neighbours.bits()});
            if (spacing >= detailFrom::emblems && ground[0].base() == Ground::stray)
                context.stamp(amoebot, {GlyphKind::Stray});
            if (spacing >= detailFrom::emblems && context.damaged(amoebot))
                context.stamp(amoebot, {GlyphKind::Damaged});
        }
        if (showsCuts) {
            const Rays newest = hasNewest ? scene.regions->newest[amoebot] : Rays();
            if (const Rays cuts = unmerged ? unmerged->cuts[amoebot] : context.cuts(amoebot); cuts.any()) {
                const Rays needless = cuts - context.cuts(amoebot);
                context.stampRays(amoebot, GlyphKind::NeedlessCut, needless);
                context.stampCuts(amoebot, GlyphKind::Cut, cuts - newest - needless, cuts);
                context.stampCuts(amoebot, GlyphKind::NewCut, newest, cuts);
            }
        }
        if (round)
            round->add(amoebot, ground);
        context.composition.setGround(amoebot, ground);
    });
}

} // namespace

double gridPointsIn(const Scene& scene, const Viewport& viewport) {
    if (!scene.overlays.testFlag(Overlay::Grid) || viewport.spacing < detailFrom::grid)
        return 0;
    return viewport.size.width() * viewport.size.height() / (viewport.spacing * viewport.spacing * rowHeight);
}

Composition Composer::compose(const Scene& scene, const Viewport& viewport) {
    static const Structure nothing;
    const Structure& structure = scene.structure ? *scene.structure : nothing;
    Composition composition(structure, viewport);
    if (scene.frame)
        composition.setLayout(scene.frame->layout());
    const ComposeContext context{scene, structure, composition};

    // No picture can resolve more points. Only the preview of a refused export exceeds this.
    constexpr double mostGridPoints = 2e6;
    if (const double points = gridPointsIn(scene, viewport); points > 0 && points <= mostGridPoints)
        addGrid(context);
    if (composition.visibleCount() > 0) {
        // The tree comes first, since its dots cannot move and other symbols can.
        addPortalTree(context);
        addAmoebots(context);
        if (context.shows(Overlay::Boundaries))
            addBoundaries(context, holeSides(scene.structure));
        addPortals(context);
        addBlocks(context);
        addGates(context);
        addPaths(context);
        addNames(context);
        addCoordinates(context);
        addReadings(context);
    }
    if (context.shows(Overlay::Compass))
        composition.stamp({GlyphKind::Compass}, viewport.rect().bottomRight() - compassMargin);
    composition.finish();
    return composition;
}

const std::vector<Rays>& Composer::holeSides(const std::shared_ptr<const Structure>& structure) {
    if (m_structure.lock() != structure) {
        m_structure = structure;
        m_holeSides.assign(structure->size(), {});
        forEachHole(*structure, [this](std::span<const Gap> gaps) {
            for (const Gap gap : gaps)
                m_holeSides[gap.amoebot].add(gap.direction);
        });
    }
    return m_holeSides;
}

} // namespace amoeboscope
