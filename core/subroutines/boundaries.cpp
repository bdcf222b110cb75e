#include "core/subroutines/boundaries.h"

#include "core/subroutines/election.h"
#include "core/subroutines/signals.h"

namespace amoeboscope {
namespace {

constexpr int windingWires = 3;

/// +1 if the direction of travel turns left into east or past it here, -1 if it turns right out of east or past it.
/// Round a hole these add up to +1, round the outer boundary to -1.
int winding(const Member& occurrence) {
    const Direction arriving = opposite(laneDirection(occurrence.in.first()));
    const int gaps = occurrence.sectors.count() - 1;
    const int leaving = arriving + 2 - gaps;
    return leaving < 0 ? -1 : leaving / 6;
}

int shiftedWire(const Member& occurrence, int number) {
    return (number + winding(occurrence) + windingWires) % windingWires;
}

/// Each occurrence twists three wires by its winding, so the wires add up modulo 3 in a single round.
void sendRoundTheBoundary(Amoebot& amoebot) {
    for (const Member& occurrence : boundaryCycles(amoebot)) {
        if (occurrence.lanes.none())
            continue;
        if (occurrence.sectors.meets(amoebot.memory<Boundaries>().head)) {
            amoebot.beep(wire(occurrence.out, shiftedWire(occurrence, 0)));
            continue;
        }
        for (int number = 0; number < windingWires; ++number)
            amoebot.join(wire(occurrence.in, number) | wire(occurrence.out, shiftedWire(occurrence, number)));
    }
}

void announceHoles(Amoebot& amoebot) {
    const Members cycles = boundaryCycles(amoebot);
    const Sectors holes = amoebot.memory<Boundaries>().head & nudged(amoebot, cycles, 1, &Member::in);
    tell(amoebot, cycles, 0, holes);
    amoebot.beepGloballyIf(holes.any());
}

} // namespace

Members occurrences(Rays neighbours) {
    Members members;
    if (neighbours.none())
        members.add({Sectors::all(), {}, {}, {}});
    for (const Direction next : neighbours) {
        if (neighbours.has(turned(next, 1)))
            continue;
        Sectors sectors = Sectors::only(next);
        Direction previous = turned(next, 1);
        for (; !neighbours.has(previous); previous = turned(previous, 1))
            sectors.add(previous);
        const Lanes in = Lanes::only(rightLane(previous));
        const Lanes out = Lanes::only(leftLane(next));
        members.add({sectors, in | out, in, out});
    }
    return members;
}

Members allOccurrences(Amoebot& amoebot) {
    return occurrences(amoebot.neighbours());
}

Members boundaryCycles(Amoebot& amoebot) {
    const auto& boundaries = amoebot.memory<Boundaries>();
    return occurrences(amoebot.neighbours() - boundaries.ignored).within(boundaries.takingPart);
}

Members boundaryChains(Amoebot& amoebot) {
    return boundaryCycles(amoebot).openedAt(amoebot.memory<Boundaries>().head);
}

void electBoundaryHeads(Run& run) {
    run.then([](Amoebot& amoebot) { amoebot.memory<Election>().candidate = boundaryCycles(amoebot).sectors(); });
    elect(run, boundaryCycles);
    run.then([](Amoebot& amoebot) { amoebot.memory<Boundaries>().head = amoebot.memory<Election>().leader; });
    run.forget<Election>();
}

bool testBoundaries(Run& run) {
    run.round("Each leader sends one beep along its boundary, on three wires that shift by one wherever it turns "
              "through east.",
              sendRoundTheBoundary);
    const bool anyHole = run.round(
        "A leader whose beep came back one wire further out is on the boundary of a hole, and says so.", announceHoles);
    run.round("Every boundary now knows whether it faces a hole or the outside.", [](Amoebot& amoebot) {
        auto& boundaries = amoebot.memory<Boundaries>();
        const Members cycles = boundaryCycles(amoebot);
        boundaries.hole = told(amoebot, cycles, 0);
        boundaries.outer = cycles.sectors() - boundaries.hole;
    });
    return anyHole;
}

void keepOnly(Amoebot& amoebot, Sectors Boundaries::*kind) {
    auto& boundaries = amoebot.memory<Boundaries>();
    boundaries.takingPart = boundaries.*kind;
    boundaries.head &= boundaries.takingPart;
}

} // namespace amoeboscope
