#include "core/programs/decomposition/phases.h"
#include "core/subroutines/root_and_prune.h"
#include "core/subroutines/signals.h"

namespace amoeboscope::decomposition {
namespace {

Members tunnelPortals(Amoebot& amoebot, Axis axis) {
    return portals(amoebot, axis).within(amoebot.memory<Tunnel>().inTunnel);
}

Members tunnels(Amoebot& amoebot) {
    return regions(amoebot).within(amoebot.memory<Tunnel>().inTunnel);
}

Members gateG(Amoebot& amoebot) {
    return portals(amoebot, Axis::Y).within(amoebot.memory<Tunnel>().onG);
}

Sectors offGateWithGap(Amoebot& amoebot, Side side, Axis axis) {
    return withGap(amoebot, side, axis) - amoebot.memory<Gates>().gate;
}

void tellPortalsOfGates(Amoebot& amoebot, Axis axis) {
    tell(amoebot, tunnelPortals(amoebot, axis), 0, amoebot.memory<Tunnel>().onG);
    tell(amoebot, tunnelPortals(amoebot, axis), 1, amoebot.memory<Tunnel>().onGPrime);
}

void announceSharedPortals(Amoebot& amoebot, Axis axis) {
    auto& crossing = amoebot.memory<Crossing>();
    crossing.meetsG = told(amoebot, tunnelPortals(amoebot, axis), 0);
    crossing.meetsGPrime = told(amoebot, tunnelPortals(amoebot, axis), 1);
    crossing.shared = crossing.meetsG & crossing.meetsGPrime;
    const Sectors senders = crossing.shared & amoebot.memory<Tunnel>().onG;
    tell(amoebot, tunnels(amoebot), 0, senders);
    amoebot.beepGloballyIf(senders.any());
}

void learnCase(Amoebot& amoebot) {
    auto& tunnel = amoebot.memory<Tunnel>();
    auto& crossing = amoebot.memory<Crossing>();
    crossing.noneShared = tunnel.inTunnel - told(amoebot, tunnels(amoebot), 0);
    tunnel.betweenFacing &= crossing.noneShared;
    // From here on these matter only where the facing portals are sought.
    crossing.meetsG &= crossing.noneShared;
    crossing.meetsGPrime &= crossing.noneShared;
}

// Case 1: some portals meet both gates.

constexpr Side northOf(Axis axis) {
    return axis == Axis::X ? Side::Left : Side::Right;
}

constexpr Side southOf(Axis axis) {
    return axis == Axis::X ? Side::Right : Side::Left;
}

void seekOutermostShared(Amoebot& amoebot) {
    const Members gate = gateG(amoebot);
    seekNearest(amoebot, gate, 0, gate.lasts(), amoebot.memory<Crossing>().shared);
    seekNearest(amoebot, gate, 1, gate.firsts(), amoebot.memory<Crossing>().shared);
}

void tellOutermostShared(Amoebot& amoebot, Axis axis) {
    const Members gate = gateG(amoebot);
    const Sectors shared = amoebot.memory<Crossing>().shared;
    const Members members = portals(amoebot, axis).within(shared);
    tell(amoebot, members, 0, nearest(amoebot, gate, 0, gate.lasts(), shared));
    tell(amoebot, members, 1, nearest(amoebot, gate, 1, gate.firsts(), shared));
}

void seekWesternmostGaps(Amoebot& amoebot, Axis axis) {
    auto& crossing = amoebot.memory<Crossing>();
    const Members members = portals(amoebot, axis).within(crossing.shared);
    crossing.northernmost = told(amoebot, members, 0);
    crossing.southernmost = told(amoebot, members, 1);
    crossing.shared = crossing.northernmost | crossing.southernmost;
    planPortalCut(amoebot, crossing.shared, axis);

    const Sectors ends = westernEnds(members, axis);
    seekNearest(amoebot, members.within(crossing.northernmost), 0, ends, offGateWithGap(amoebot, northOf(axis), axis));
    seekNearest(amoebot, members.within(crossing.southernmost), 1, ends, offGateWithGap(amoebot, southOf(axis), axis));
}

void planWesternmostGap(Amoebot& amoebot, Axis axis, Side side) {
    const bool north = side == northOf(axis);
    const auto& crossing = amoebot.memory<Crossing>();
    const Members members = portals(amoebot, axis).within(north ? crossing.northernmost : crossing.southernmost);
    const Sectors marked = members.sectors() & offGateWithGap(amoebot, side, axis);
    planNodeCut(amoebot, nearest(amoebot, members, north ? 0 : 1, westernEnds(members, axis), marked), side, axis);
}

void planSharedPortals(Run& run, Axis axis) {
    run.round("Case 1: beeps from both ends of G stop at the northernmost and the southernmost shared portal.",
              seekOutermostShared);
    run.round("Those two are told that they will be cut.", tellOutermostShared, axis);
    run.round(
        "On each, a beep from the western end stops at the first amoebot off the gates with a gap on the outer side.",
        seekWesternmostGaps, axis);
    run.then(planWesternmostGap, axis, Side::Left);
    run.then(planWesternmostGap, axis, Side::Right);
}

// Case 2: none does.

void rootAtG(Amoebot& amoebot) {
    auto& tree = amoebot.memory<Tree>();
    tree.takingPart = amoebot.memory<Crossing>().noneShared;
    const Sectors ends = portals(amoebot, Axis::Y).firsts() & tree.takingPart;
    tree.root = ends & amoebot.memory<Tunnel>().onG;
    tree.marked = ends & amoebot.memory<Tunnel>().onGPrime;
}

/// Along the path, a portal tells its parent whether it meets G, and its child whether it meets G'.
void greetAlongPath(Amoebot& amoebot) {
    const auto& tree = amoebot.memory<Tree>();
    const auto& crossing = amoebot.memory<Crossing>();
    greet(amoebot, (tree.toParent & lanesIn(crossing.meetsG)) | (tree.toChild & lanesIn(crossing.meetsGPrime)));
}

void announceFacing(Amoebot& amoebot, Axis axis) {
    const auto& tree = amoebot.memory<Tree>();
    const auto& crossing = amoebot.memory<Crossing>();
    const Lanes leavingGate =
        ((tree.toChild & lanesIn(crossing.meetsG)) | (tree.toParent & lanesIn(crossing.meetsGPrime))) -
        greeted(amoebot);
    const Members members = portals(amoebot, axis).within(tree.kept);
    tell(amoebot, members, 0, members.owners(leavingGate));
    tell(amoebot, members, 1, members.owners(leavingGate & lanesAlong(raysOn(Side::Left, axis))));
}

Sectors gapsTowardsPath(Amoebot& amoebot, Axis axis) {
    const auto& crossing = amoebot.memory<Crossing>();
    return (crossing.goesOnLeft & offGateWithGap(amoebot, Side::Left, axis)) |
           ((crossing.facing - crossing.goesOnLeft) & offGateWithGap(amoebot, Side::Right, axis));
}

void seekGapNearestGate(Amoebot& amoebot, Axis axis) {
    auto& crossing = amoebot.memory<Crossing>();
    const Members members = portals(amoebot, axis).within(amoebot.memory<Tree>().kept);
    crossing.facing = told(amoebot, members, 0);
    crossing.goesOnLeft = told(amoebot, members, 1);
    crossing.cuts = planPortalCut(amoebot, crossing.facing, axis);
    crossing.meetsG &= crossing.facing;
    crossing.meetsGPrime &= crossing.facing;

    auto& tunnel = amoebot.memory<Tunnel>();
    (axis == Axis::X ? tunnel.xFacingG : tunnel.zFacingG) = crossing.meetsG;
    (axis == Axis::X ? tunnel.xFacingGPrime : tunnel.zFacingGPrime) = crossing.meetsGPrime;
    seekNearest(amoebot, members.within(crossing.facing), 0, amoebot.memory<Gates>().gate,
                gapsTowardsPath(amoebot, axis));
}

void planGapNearestGate(Amoebot& amoebot, Axis axis) {
    auto& crossing = amoebot.memory<Crossing>();
    const Sectors nodes = nearest(amoebot, portals(amoebot, axis), 0, {}, gapsTowardsPath(amoebot, axis));
    crossing.cuts |= planNodeCut(amoebot, nodes & crossing.goesOnLeft, Side::Left, axis);
    crossing.cuts |= planNodeCut(amoebot, nodes - crossing.goesOnLeft, Side::Right, axis);
}

/// What the tunnel would fall into if only this axis's cuts were made.
Members pieces(Amoebot& amoebot) {
    const auto& crossing = amoebot.memory<Crossing>();
    const Members all = copies(amoebot.neighbours(), amoebot.memory<Division>().cuts | crossing.cuts);
    return portalTree(all.within(crossing.noneShared), Axis::Y);
}

void planFacingPortals(Run& run, Axis axis) {
    run.then(rootAtG);
    rootAndPrune(run, axis);
    run.round("Along the path from G to G', each portal tells its neighbours whether it meets a gate.", greetAlongPath);
    run.round("The last portal that meets G and the first that meets G' are the facing portals.", announceFacing, axis);
    run.then(seekGapNearestGate, axis);
    run.forget<Tree>();
    run.round(
        "On each, a beep from the gate stops at the first amoebot with a gap on the side where the path goes on.");
    run.then(planGapNearestGate, axis);
    run.round("The tunnel tries out these cuts. The one piece that hears both facing portals lies between them.",
              [](Amoebot& amoebot) {
                  tell(amoebot, pieces(amoebot), 0, amoebot.memory<Crossing>().meetsG);
                  tell(amoebot, pieces(amoebot), 1, amoebot.memory<Crossing>().meetsGPrime);
              });
    run.then([](Amoebot& amoebot) {
        amoebot.memory<Tunnel>().betweenFacing &= told(amoebot, pieces(amoebot), 0) & told(amoebot, pieces(amoebot), 1);
    });
}

} // namespace

void planCutsAcrossTunnels(Run& run, Axis axis) {
    run.round("G and G' beep along the portals that meet them, on a wire each.", tellPortalsOfGates, axis);
    const bool anyShared =
        run.round("A portal that heard both gates tells its tunnel that it is in case 1.", announceSharedPortals, axis);
    run.then(learnCase);
    if (anyShared)
        planSharedPortals(run, axis);
    run.forget<Echo>();
    if (run.round("Is any tunnel in case 2, with no portal that meets both gates? Its gate G beeps.",
                  [](Amoebot& amoebot) {
                      amoebot.beepGloballyIf(amoebot.memory<Crossing>().noneShared.meets(amoebot.memory<Tunnel>().onG));
                  }))
        planFacingPortals(run, axis);
    run.forget<Crossing, Echo>();
}

} // namespace amoeboscope::decomposition
