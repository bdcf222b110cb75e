#include "ui/pictures/composing/layers.h"
#include "ui/pictures/composing/portal_graph.h"
#include "ui/pictures/glyphs/mark_looks.h"
#include "ui/pictures/scene/geometry.h"
#include "ui/pictures/scene/reading_words.h"

#include <algorithm>
#include <set>

namespace amoeboscope {

namespace {

struct MarkedCopy {
    int amoebot;
    Sectors run;
};

/// Writes a mark's symbol once on each connected group of visible copies that carry it.
void nameStretches(const ComposeContext& context, Mark mark, std::vector<bool>& taken) {
    const Frame& frame = *context.scene.frame;
    std::vector<Sectors> unnamed(context.structure.size());
    context.composition.forEachVisible([&](int amoebot) { unnamed[amoebot] = frame.marked(amoebot, mark); });

    std::vector<MarkedCopy> stretch;
    const auto reach = [&](int amoebot, int sector) {
        if (amoebot == Structure::none || !unnamed[amoebot].has(sector))
            return;
        // A gate ends at a cut towards a gap, but keeps its one name when its tunnel is cut across.
        const Rays ends = isGate(mark) ? Rays::of({nne, ssw}) | ~context.structure.neighbours(amoebot) : Rays::all();
        const Sectors run = copyAt(context.cuts(amoebot) & ends, sector) & unnamed[amoebot];
        unnamed[amoebot] -= run;
        stretch.push_back({amoebot, run});
    };
    const auto placeOf = [&](MarkedCopy copy) {
        return planePoint(context.structure.cell(copy.amoebot)) + anchorOf(copy.run);
    };
    context.composition.forEachVisible([&](int start) {
        while (unnamed[start].any()) {
            stretch.clear();
            reach(start, unnamed[start].first());
            QPointF sum;
            for (std::size_t next = 0; next < stretch.size(); ++next) { // NOLINT(modernize-loop-convert): it grows
                const MarkedCopy copy = stretch[next];
                sum += placeOf(copy);
                for (const int sector : copy.run) {
                    reach(context.structure.neighbour(copy.amoebot, sector), turned(sector, 2));
                    reach(context.structure.neighbour(copy.amoebot, turned(sector, 1)), turned(sector, 4));
                }
            }
            const QPointF middle = sum / static_cast<double>(stretch.size());
            const MarkedCopy central = std::ranges::min(stretch, {}, [&](MarkedCopy copy) {
                const bool busy = taken[copy.amoebot] || frame.rays(copy.amoebot, RayMark::PlannedCut).any();
                return QLineF(placeOf(copy), middle).length() + (busy ? 3 : 0);
            });
            taken[central.amoebot] = true;
            context.stampSymbol(central.amoebot, {GlyphKind::Name, static_cast<std::uint8_t>(mark)},
                                anchorOf(central.run) * 1.7, central.run);
        }
    });
}

/// A place for a label that leaves free both the wires through the centre and the emblems of these sectors.
QPointF awayFrom(Sectors sectors) {
    QLineF arm({}, -anchorOf(sectors));
    if (arm.length() < 0.01)
        return {0, 0.38};
    arm.setLength(0.5);
    return arm.p2();
}

} // namespace

void addNames(const ComposeContext& context) {
    if (!context.scene.frame || !context.shows(Overlay::Names) || !context.showsNames())
        return;
    std::vector<bool> taken(context.structure.size());
    for (const int number : context.marks()) {
        const auto mark = static_cast<Mark>(number);
        // The emblems of g and g' are their names already.
        if (!describe(mark).symbol.empty() && (describe(mark).look.isPatch() || !context.shows(Overlay::Marks)))
            nameStretches(context, mark, taken);
    }
}

void addCoordinates(const ComposeContext& context) {
    if (!context.shows(Overlay::Coordinates) || context.spacing() < detailFrom::coordinates)
        return;
    const double spacing = context.spacing();
    context.composition.forEachVisible([&](int amoebot) {
        const Cell cell = context.structure.cell(amoebot);
        const std::string x = std::to_string(cell.x) + ',';
        const std::string y = std::to_string(cell.y);
        const auto write = [&](const std::string& text, double down) {
            context.composition.write(text, LetterStyle::Coordinate, context.dimmed(amoebot),
                                      context.placeOf(amoebot) + QPointF(0, down * spacing));
        };
        if (static_cast<double>((x + y).size()) * letterAdvance(LetterStyle::Coordinate, spacing) < spacing) {
            write(x + y, -0.26);
        } else {
            write(x, -0.24);
            write(y, 0.24);
        }
    });
}

void addReadings(const ComposeContext& context) {
    const Scene& scene = context.scene;
    if (!scene.frame || !scene.readings || !context.shows(Overlay::Marks) || context.spacing() < detailFrom::distances)
        return;
    // Skip readings where stored bits take their place, and in steps that mark the gates G and G'.
    if (scene.frame->info().bitsRead <= 0 || scene.frame->shownMarks().meets(markSet({Mark::StoresBits, Mark::GateG})))
        return;
    // Where a whole portal reads one number, it stands once, at the portal's dot.
    std::set<int> dots;
    if (scene.frame->info().step->marks.has(static_cast<int>(Mark::HalfwayPortal))) {
        for (const PortalGraph::Node& node : portalGraphOf(context).nodes)
            dots.insert(node.amoebot);
    }
    const bool withBits = context.spacing() >= detailFrom::bits;
    const double size = letterSize(LetterStyle::Distance, context.spacing());
    for (const IndexRun run : context.composition.visible()) {
        const auto first = std::ranges::lower_bound(*scene.readings, run.first, {}, &PascReading::amoebot);
        const auto end = std::ranges::lower_bound(*scene.readings, run.end, {}, &PascReading::amoebot);
        for (auto reading = first; reading != end; ++reading) {
            const int amoebot = reading->amoebot;
            const bool follows = reading != first && std::prev(reading)->amoebot == amoebot;
            const bool alone = !follows && (std::next(reading) == end || std::next(reading)->amoebot != amoebot);
            if ((follows && !withBits) || (!dots.empty() && !dots.contains(amoebot)))
                continue;
            const auto [bits, distance] = readingInWords(*reading, scene.frame->info());
            const bool twoLines = withBits && alone;
            const QPointF shift = alone || !withBits ? awayFrom(reading->sectors) : anchorOf(reading->sectors) * 1.3;
            const auto width = twoLines ? std::max(bits.size(), distance.size() + 1) : distance.size();
            const bool dimmed = context.dimmed(amoebot, reading->sectors);
            const Glyph bubble{GlyphKind::Bubble, static_cast<std::uint8_t>(width),
                               static_cast<std::uint8_t>(twoLines ? 2 : 1), dimmed};
            const QPointF place =
                context.composition.claim(bubble, context.placeOf(amoebot) + shift * context.spacing());
            context.composition.stamp(bubble, place);
            if (twoLines)
                context.composition.write(bits, LetterStyle::Bits, dimmed, place - QPointF(0, size * 0.45));
            context.composition.write(distance, LetterStyle::Distance, dimmed,
                                      place + QPointF(0, twoLines ? size * 0.42 : 0));
        }
    }
}

} // namespace amoeboscope
