#include "core/subroutines/portals.h"

namespace amoeboscope {
namespace {

/// On an uncut edge, both ends choose the lane that is left of E, NNE or NNW.
Lanes linksOf(Sectors copy, Rays neighbours) {
    constexpr Lanes spare =
        Lanes::of({rightLane(east), rightLane(nne), rightLane(nnw), leftLane(west), leftLane(ssw), leftLane(sse)});
    return (lanesIn(copy) & lanesAlong(neighbours)) - (spare & lanesAlong(raysInside(copy)));
}

/// Two edges between the same portals follow each other across a triangle, so the first has none in front of it.
bool startsContact(const Member& copy, Direction direction, Axis axis) {
    const bool onLeft = raysOn(Side::Left, axis).has(direction);
    const Direction inFront = turned(direction, onLeft ? -1 : 1);
    return !copy.sectors.has(onLeft ? inFront : direction) || !raysOf(copy.lanes).has(inFront);
}

Rays planInsideCopies(Amoebot& amoebot, Sectors chosen, Rays rays) {
    Rays inside;
    for (const Member& copy : copies(amoebot).within(chosen))
        inside |= raysInside(copy.sectors) & rays;
    amoebot.memory<Division>().planned |= inside;
    return inside;
}

} // namespace

Members copies(Rays neighbours, Rays cuts) {
    Members members;
    for (Sectors rest = Sectors::all(); rest.any();) {
        const Sectors copy = copyAt(cuts, rest.first());
        members.add({copy, linksOf(copy, neighbours), {}, {}});
        rest -= copy;
    }
    return members;
}

Members copies(Amoebot& amoebot) {
    return copies(amoebot.neighbours(), amoebot.memory<Division>().cuts);
}

Members portals(Amoebot& amoebot, Axis axis) {
    Members members = copies(amoebot);
    for (Member& copy : members) {
        copy.lanes &= lanesAlong(raysAlong(axis));
        copy.out = copy.lanes & lanesAlong(Rays::only(along(axis)));
        copy.in = copy.lanes - copy.out;
    }
    return members;
}

Sectors westernEnds(const Members& portals, Axis axis) {
    return axis == Axis::Z ? portals.lasts() : portals.firsts();
}

Members portalTree(Members copies, Axis axis) {
    for (Member& copy : copies) {
        Rays dropped;
        for (const Direction direction : raysOf(copy.lanes) - raysAlong(axis))
            if (!startsContact(copy, direction, axis))
                dropped.add(direction);
        copy.lanes -= lanesAlong(dropped);
    }
    return copies;
}

Members regions(Amoebot& amoebot) {
    return portalTree(copies(amoebot), Axis::Y);
}

Members wholeStructure(Amoebot& amoebot) {
    return portalTree(copies(amoebot.neighbours(), {}), Axis::Y);
}

Sectors withGap(Amoebot& amoebot, Side side, Axis axis) {
    return wholeIf((raysOn(side, axis) - amoebot.neighbours()).any());
}

Rays planPortalCut(Amoebot& amoebot, Sectors onPortal, Axis axis) {
    return planInsideCopies(amoebot, onPortal, raysAlong(axis));
}

Rays planNodeCut(Amoebot& amoebot, Sectors nodes, Side side, Axis axis) {
    amoebot.memory<Division>().cutNode |= nodes;
    const Direction first = firstRayOn(side, axis);
    const Direction gap = amoebot.neighbours().has(first) ? turned(first, 1) : first;
    return planInsideCopies(amoebot, nodes, Rays::only(gap) - amoebot.neighbours());
}

void makeCuts(Run& run, std::string_view sentence) {
    run.noteCuts();
    run.round(sentence, [](Amoebot& amoebot) {
        auto& division = amoebot.memory<Division>();
        division.cuts |= std::exchange(division.planned, {});
    });
    run.then([](Amoebot& amoebot) { amoebot.memory<Division>().cutNode = {}; });
}

} // namespace amoeboscope
