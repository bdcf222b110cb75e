#include "core/programs/decomposition/captions.h"
#include "core/programs/decomposition/phases.h"
#include "core/subroutines/halfway.h"
#include "core/subroutines/signals.h"

namespace amoeboscope::decomposition {
namespace {

// Cuts the middle region M between its single-node gates g and g'. In the paper's symbols, for q = x, y and z:
//
//   P_q               the halfway portal on the path of q-portals from g to g'
//   R_q(g) = R_q(g')  a U-turn: the path comes to P_q and leaves it on the same side
//   S_M               the copies on all three paths, MiddleRegion::onAllPaths
//   B_q, b_q          the bottlenecks of S_M, and the westernmost of them on P_q

constexpr std::array axes{Axis::X, Axis::Y, Axis::Z};

// On a halfway portal: which side the path comes from, and which side it goes to.
constexpr int fromLeftWire = 0;
constexpr int toLeftWire = 1;
constexpr int fromRightWire = 2;
constexpr int toRightWire = 3;

Members middleCopies(Amoebot& amoebot) {
    return copies(amoebot).within(amoebot.memory<MiddleRegion>().inM);
}

/// The copy of M on a gate's facing portals from which none of them goes on, within M, towards the gate. The
/// paper picks among three candidates for g, but two of them can lie in M.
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

Members halfwayPortal(Amoebot& amoebot, Axis axis) {
    return portals(amoebot, axis).within(amoebot.memory<Halfway>().halfway);
}

void noteHalfwayPortal(Amoebot& amoebot, Axis axis) {
    planPortalCut(amoebot, halfwayPortal(amoebot, axis).sectors(), axis);
    amoebot.memory<MiddleRegion>().onAllPaths &= amoebot.memory<Tree>().kept;
}

void tellSidesOfPath(Amoebot& amoebot, Axis axis) {
    const auto& tree = amoebot.memory<Tree>();
    const Members portal = halfwayPortal(amoebot, axis);
    const Lanes left = lanesAlong(raysOn(Side::Left, axis));
    const Lanes right = lanesAlong(raysOn(Side::Right, axis));
    tell(amoebot, portal, fromLeftWire, portal.owners(tree.toParent & left));
    tell(amoebot, portal, toLeftWire, portal.owners(tree.toChild & left));
    tell(amoebot, portal, fromRightWire, portal.owners(tree.toParent & right));
    tell(amoebot, portal, toRightWire, portal.owners(tree.toChild & right));
}

/// Is R_q(g) = R_q(g')? The side is kept too, since b_q is cut on it.
void learnUTurn(Amoebot& amoebot, Axis axis) {
    const Members portal = halfwayPortal(amoebot, axis);
    amoebot.memory<MiddleRegion>().uTurn(axis) = {
        .left = told(amoebot, portal, fromLeftWire) & told(amoebot, portal, toLeftWire),
        .right = told(amoebot, portal, fromRightWire) & told(amoebot, portal, toRightWire)};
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
    run.then(noteHalfwayPortal, axis);
    run.round("The halfway portal knows itself, and finds out on which sides the path comes and goes.", tellSidesOfPath,
              axis);
    run.then(learnUTurn, axis);
    run.forget<Tree, Halfway, Echo>();
}

Members turningPortals(Amoebot& amoebot, Axis axis) {
    const UTurn turn = amoebot.memory<MiddleRegion>().uTurn(axis);
    return portals(amoebot, axis).within(turn.left | turn.right);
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
        const UTurn turn = amoebot.memory<MiddleRegion>().uTurn(axis);
        planNodeCut(amoebot, nodes & turn.left, Side::Left, axis);
        planNodeCut(amoebot, nodes & turn.right, Side::Right, axis);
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
