#include "core/programs/decomposition/captions.h"
#include "core/programs/decomposition/phases.h"
#include "core/subroutines/halfway.h"
#include "core/subroutines/signals.h"

namespace amoeboscope::decomposition {
namespace {

constexpr std::array axes{Axis::X, Axis::Y, Axis::Z};
constexpr std::array sides{Side::Left, Side::Right};

Members middleCopies(Amoebot& amoebot) {
    return copies(amoebot).within(amoebot.memory<MiddleRegion>().inM);
}

/// The copy of M on a gate's facing portals from which none of them goes on, within M, towards the gate.
Sectors entrance(Amoebot& amoebot, Sectors xFacing, Sectors zFacing, Sectors eastOfGate) {
    return middleCopies(amoebot).within(xFacing | zFacing).where([&](const Member& copy) {
        const bool gateIsWest = copy.sectors.meets(eastOfGate);
        const Rays links = raysOf(copy.lanes);
        const bool goesOnAlongX = copy.sectors.meets(xFacing) && links.has(gateIsWest ? west : east);
        const bool goesOnAlongZ = copy.sectors.meets(zFacing) && links.has(gateIsWest ? nnw : sse);
        return !goesOnAlongX && !goesOnAlongZ;
    });
}

void findMiddle(Amoebot& amoebot) {
    auto& tunnel = amoebot.memory<Tunnel>();
    auto& middle = amoebot.memory<MiddleRegion>();
    middle.inM = middle.onAllPaths = tunnel.betweenFacing;
    middle.g = entrance(amoebot, tunnel.xFacingG, tunnel.zFacingG, tunnel.eastOfG);
    middle.gPrime = entrance(amoebot, tunnel.xFacingGPrime, tunnel.zFacingGPrime, tunnel.eastOfGPrime);
    amoebot.beepGloballyIf(middle.g.any());

    // The gates stay, so that a run can be compared with the direct engine.
    Tunnel gatesOnly{};
    gatesOnly.onG = tunnel.onG;
    gatesOnly.onGPrime = tunnel.onGPrime;
    tunnel = gatesOnly;
}

Sectors& turnsBack(Amoebot& amoebot, Axis axis, Side side) {
    using M = MiddleRegion;
    constexpr std::array<std::array<Sectors M::*, 2>, 3> fields{
        {{&M::xTurnsLeft, &M::xTurnsRight}, {&M::yTurnsLeft, &M::yTurnsRight}, {&M::zTurnsLeft, &M::zTurnsRight}}};
    return amoebot.memory<M>().*fields[static_cast<int>(axis)][static_cast<int>(side)];
}

Members halfwayPortal(Amoebot& amoebot, Axis axis) {
    return portals(amoebot, axis).within(amoebot.memory<Halfway>().halfway);
}

void tellSidesOfPath(Amoebot& amoebot, Axis axis) {
    const auto& tree = amoebot.memory<Tree>();
    const Members members = halfwayPortal(amoebot, axis);
    planPortalCut(amoebot, members.sectors(), axis);
    amoebot.memory<MiddleRegion>().onAllPaths &= tree.kept;
    for (const Side side : sides) {
        const Lanes onSide = lanesAlong(raysOn(side, axis));
        tell(amoebot, members, 2 * static_cast<int>(side), members.owners(tree.toParent & onSide));
        tell(amoebot, members, 2 * static_cast<int>(side) + 1, members.owners(tree.toChild & onSide));
    }
}

void learnSidesOfPath(Amoebot& amoebot, Axis axis) {
    const Members members = halfwayPortal(amoebot, axis);
    for (const Side side : sides)
        turnsBack(amoebot, axis, side) =
            told(amoebot, members, 2 * static_cast<int>(side)) & told(amoebot, members, 2 * static_cast<int>(side) + 1);
}

void planHalfwayPortal(Run& run, Axis axis) {
    run.beginStep(steps::halfway[static_cast<int>(axis)]);
    run.then([](Amoebot& amoebot) {
        const auto& middle = amoebot.memory<MiddleRegion>();
        auto& tree = amoebot.memory<Tree>();
        tree.takingPart = middle.inM;
        tree.root = middle.g;
        tree.marked = middle.gPrime;
    });
    rootAndPrune(run, axis);
    findHalfwayPortal(run, axis);
    run.round("The halfway portal knows itself, and finds out on which sides the path comes and goes.", tellSidesOfPath,
              axis);
    run.then(learnSidesOfPath, axis);
    run.forget<Tree, Halfway, Echo>();
}

Members turningPortals(Amoebot& amoebot, Axis axis) {
    return portals(amoebot, axis).within(turnsBack(amoebot, axis, Side::Left) | turnsBack(amoebot, axis, Side::Right));
}

Sectors onTurningPortals(Amoebot& amoebot) {
    Sectors sectors;
    for (const Axis axis : axes)
        sectors |= turningPortals(amoebot, axis).sectors();
    return sectors;
}

/// The portals of different axes use different edges, so all three are searched in one round.
void seekWesternmostBottleneck(Amoebot& amoebot) {
    auto& middle = amoebot.memory<MiddleRegion>();
    const Lanes toS = greeted(amoebot);
    middle.bottleneck =
        copies(amoebot).within(middle.onAllPaths & onTurningPortals(amoebot)).where([&](const Member& copy) {
            return arcsOf(raysOf(copy.lanes & toS)) >= 2;
        });
    for (const Axis axis : axes) {
        const Members members = turningPortals(amoebot, axis);
        seekNearest(amoebot, members, 0, westernEnds(members, axis), middle.bottleneck);
    }
}

void planBottleneckCuts(Amoebot& amoebot) {
    for (const Axis axis : axes) {
        const Members members = turningPortals(amoebot, axis);
        const Sectors nodes =
            nearest(amoebot, members, 0, westernEnds(members, axis), amoebot.memory<MiddleRegion>().bottleneck);
        for (const Side side : sides)
            planNodeCut(amoebot, nodes & turnsBack(amoebot, axis, side), side, axis);
    }
}

void planUTurns(Run& run) {
    if (!run.round("Halfway portals at which the path turns back beep on the global circuit.",
                   [](Amoebot& amoebot) { amoebot.beepGloballyIf(onTurningPortals(amoebot).any()); }))
        return;
    run.round("The amoebots on all three portal paths form S, the shortest paths from g to g'. They beep to their "
              "neighbours.",
              [](Amoebot& amoebot) {
                  for (const Member& copy : copies(amoebot).within(amoebot.memory<MiddleRegion>().onAllPaths))
                      greet(amoebot, copy.lanes);
              });
    run.round("Where S narrows to one amoebot, that one is marked. A beep from the portal's western end stops at the "
              "first.",
              seekWesternmostBottleneck);
    run.round("That amoebot will make a node cut, on the side of the path.", planBottleneckCuts);
}

} // namespace

void splitMiddleRegions(Run& run) {
    run.beginStep(steps::middle);
    run.forget<Gates>();
    if (!run.round("Is anything left between the facing portals of both axes? If so it is M, and its corner g beeps.",
                   findMiddle)) {
        run.beginStep(steps::nothingInTheMiddle);
        run.round("The global circuit was silent, so the amoebots stop.");
        return;
    }
    for (const Axis axis : axes)
        planHalfwayPortal(run, axis);
    run.beginStep(steps::uTurns);
    planUTurns(run);
    run.beginStep(steps::cutMiddle);
    makeCuts(run, "The planned cuts of the middle regions are made, and the amoebots stop.");
}

} // namespace amoeboscope::decomposition
