#include "core/subroutines/boundaries.h"
#include "ui/pictures/composing/layers.h"
#include "ui/pictures/scene/geometry.h"

#include <QLineF>

namespace amoeboscope {
namespace {

/// The amoebot's places on the boundaries that have blocks. Within a selection, the others count as gaps.
Members placesInBlocks(const Frame& frame, int amoebot) {
    Rays neighbours = frame.structure().neighbours(amoebot);
    for (const Direction ray : frame.count(Mark::Selected) > 0 ? neighbours : Rays())
        neighbours.set(Rays::only(ray), frame.marked(frame.structure().neighbour(amoebot, ray), Mark::Selected).any());
    return occurrences(neighbours).within(frame.marked(amoebot, Mark::OnBoundary));
}

void addStoredBits(const ComposeContext& context, int amoebot, const Member& member) {
    const Frame& frame = *context.scene.frame;
    // Away from the gap, so that each number is a row of digits beside its band.
    QLineF away({}, member.sectors == Sectors::all() ? QPointF(0, 1) : -anchorOf(member.sectors));
    away.setLength(0.62);
    for (const auto& [bit, candidate] : {std::pair{Mark::BitOfMaximum, Mark::MaximumCandidate},
                                         std::pair{Mark::BitOfMinimum, Mark::MinimumCandidate}}) {
        if (frame.count(candidate) == 0)
            continue;
        context.stampSymbol(amoebot,
                            {GlyphKind::StoredBit, static_cast<std::uint8_t>(candidate),
                             frame.marked(amoebot, bit).meets(member.sectors)},
                            away.p2(), member.sectors);
        away.setLength(1.04);
    }
}

} // namespace

void addBlocks(const ComposeContext& context) {
    if (!context.showsBands())
        return;
    const Frame& frame = *context.scene.frame;
    const bool showsBits = context.showsNote(Mark::StoresBits) && context.spacing() >= detailFrom::distances;
    context.composition.forEachVisible([&](int amoebot) {
        if (frame.marked(amoebot, Mark::OnBoundary).none())
            return;
        for (const Member& member : placesInBlocks(frame, amoebot)) {
            // A band breaks between two blocks.
            Rays rays = frame.marked(amoebot, Mark::BlockStart).meets(member.sectors) ? Rays() : raysOf(member.in);
            for (const Direction ray : raysOf(member.out)) {
                if (!frame.marked(context.structure.neighbour(amoebot, ray), Mark::BlockStart).has(turned(ray, 2)))
                    rays.add(ray);
            }
            for (const bool inside : {false, true})
                context.stamp(amoebot, {.kind = GlyphKind::Band, .form = inside, .bits = rays.bits()}, {},
                              member.sectors);
            if (showsBits && frame.marked(amoebot, Mark::StoresBits).meets(member.sectors))
                addStoredBits(context, amoebot, member);
        }
    });
}

} // namespace amoeboscope
