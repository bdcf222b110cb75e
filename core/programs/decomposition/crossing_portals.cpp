#include "core/programs/decomposition/phases.h"
#include "core/subroutines/root_and_prune.h"
#include "core/subroutines/signals.h"

namespace amoeboscope::decomposition {
namespace {

// Cuts each tunnel at portals of one axis, q = x or z. In the paper's symbols:
//
//   portal_q(G), portal_q(G')  Crossing::meetsG and meetsGPrime; a portal in both is shared
//   case 1: P_up, P_down       Crossing::northernmost and southernmost, of the shared portals
//           b_up, b_down       the westernmost gap on the outer side of each
//   case 2: P_q^G, P_q^G'      the facing portals, Tunnel::facingG() and facingGPrime()
//           b_q^G, b_q^G'      the gap nearest to the gate on each
//           R_q                the piece between the facing portals

// Wires for rounds in which both gates, or both ends of G, beep.
constexpr int wireOfG = 0;
constexpr int wireOfGPrime = 1;
constexpr int northWire = 0;
constexpr int southWire = 1;
// On the portals of the path from G to G'.
constexpr int facingWire = 0;
constexpr int goesOnLeftWire = 1;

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
    tell(amoebot, tunnelPortals(amoebot, axis), wireOfG, amoebot.memory<Tunnel>().onG);
    tell(amoebot, tunnelPortals(amoebot, axis), wireOfGPrime, amoebot.memory<Tunnel>().onGPrime);
}

void announceSharedPortals(Amoebot& amoebot, Axis axis) {
    auto& crossing = amoebot.memory<Crossing>();
    crossing.meetsG = told(amoebot, tunnelPortals(amoebot, axis), wireOfG);
    crossing.meetsGPrime = told(amoebot, tunnelPortals(amoebot, axis), wireOfGPrime);
    crossing.shared = crossing.meetsG & crossing.meetsGPrime;
    const Sectors senders = crossing.shared & amoebot.memory<Tunnel>().onG;
    tell(amoebot, tunnels(amoebot), 0, senders);
    amoebot.beepGloballyIf(senders.any());
}

/// Only for display, so that just the relevant portals stay marked. No rule reads the cleared flags again.
void forgetGatesMetExcept(Crossing& crossing, Sectors portalsInPlay) {
    crossing.meetsG &= portalsInPlay;
    crossing.meetsGPrime &= portalsInPlay;
}

void learnCase(Amoebot& amoebot) {
    auto& tunnel = amoebot.memory<Tunnel>();
    auto& crossing = amoebot.memory<Crossing>();
    crossing.noneShared = tunnel.inTunnel - told(amoebot, tunnels(amoebot), 0);
    tunnel.betweenFacing &= crossing.noneShared;
    forgetGatesMetExcept(crossing, crossing.noneShared);
}

// Case 1: some portals meet both gates.

constexpr Side northOf(Axis axis) {
    return axis == Axis::X ? Side::Left : Side::Right;
}

constexpr Side southOf(Axis axis) {
    return axis == Axis::X ? Side::Right : Side::Left;
}

/// Every shared portal meets G, so the outermost are those nearest to the ends of G.
void seekOutermostShared(Amoebot& amoebot) {
    const Members gate = gateG(amoebot);
    seekNearest(amoebot, gate, northWire, gate.lasts(), amoebot.memory<Crossing>().shared);
    seekNearest(amoebot, gate, southWire, gate.firsts(), amoebot.memory<Crossing>().shared);
}

void tellOutermostShared(Amoebot& amoebot, Axis axis) {
    const Members gate = gateG(amoebot);
    const Sectors shared = amoebot.memory<Crossing>().shared;
    const Members members = portals(amoebot, axis).within(shared);
    tell(amoebot, members, northWire, nearest(amoebot, gate, northWire, gate.lasts(), shared));
    tell(amoebot, members, southWire, nearest(amoebot, gate, southWire, gate.firsts(), shared));
}

void planOutermostShared(Amoebot& amoebot, Axis axis) {
    auto& crossing = amoebot.memory<Crossing>();
    const Members members = portals(amoebot, axis).within(crossing.shared);
    crossing.northernmost = told(amoebot, members, northWire);
    crossing.southernmost = told(amoebot, members, southWire);
    planPortalCut(amoebot, crossing.northernmost | crossing.southernmost, axis);
    // For the picture, those in between forget that they are shared.
    crossing.shared &= crossing.northernmost | crossing.southernmost;
}

/// The search for b_up or b_down.
struct OuterGapSearch {
    Members portal;
    Side outerSide;
    int wire;
};

std::array<OuterGapSearch, 2> outerGapSearches(Amoebot& amoebot, Axis axis) {
    const auto& crossing = amoebot.memory<Crossing>();
    return {{{portals(amoebot, axis).within(crossing.northernmost), northOf(axis), northWire},
             {portals(amoebot, axis).within(crossing.southernmost), southOf(axis), southWire}}};
}

void seekWesternmostGaps(Amoebot& amoebot, Axis axis) {
    for (const auto& [portal, outerSide, wire] : outerGapSearches(amoebot, axis))
        seekNearest(amoebot, portal, wire, westernEnds(portal, axis), offGateWithGap(amoebot, outerSide, axis));
}

void planWesternmostGaps(Amoebot& amoebot, Axis axis) {
    for (const auto& [portal, outerSide, wire] : outerGapSearches(amoebot, axis)) {
        const Sectors gaps = portal.sectors() & offGateWithGap(amoebot, outerSide, axis);
        planNodeCut(amoebot, nearest(amoebot, portal, wire, westernEnds(portal, axis), gaps), outerSide, axis);
    }
}

void planSharedPortals(Run& run, Axis axis) {
    run.round("Case 1: beeps from both ends of G stop at the northernmost and the southernmost shared portal.",
              seekOutermostShared);
    run.round("Those two are told that they will be cut.", tellOutermostShared, axis);
    run.then(planOutermostShared, axis);
    run.round(
        "On each, a beep from the western end stops at the first amoebot off the gates with a gap on the outer side.",
        seekWesternmostGaps, axis);
    run.then(planWesternmostGaps, axis);
}

// Case 2: no portal meets both gates.

/// The paper marks all of portal_q(G) and portal_q(G'). Here the SSW end of each gate stands in for its set. What is
/// left after pruning is then one path, which leaves the first set at P_q^G and enters the second at P_q^G'.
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
    tell(amoebot, members, facingWire, members.owners(leavingGate));
    tell(amoebot, members, goesOnLeftWire, members.owners(leavingGate & lanesAlong(raysOn(Side::Left, axis))));
}

void planFacingPortalCuts(Amoebot& amoebot, Axis axis) {
    auto& crossing = amoebot.memory<Crossing>();
    const Members members = portals(amoebot, axis).within(amoebot.memory<Tree>().kept);
    crossing.facing = told(amoebot, members, facingWire);
    crossing.goesOnLeft = told(amoebot, members, goesOnLeftWire);
    crossing.cuts = planPortalCut(amoebot, crossing.facing, axis);

    auto& tunnel = amoebot.memory<Tunnel>();
    tunnel.facingG(axis) = crossing.facing & crossing.meetsG;
    tunnel.facingGPrime(axis) = crossing.facing & crossing.meetsGPrime;
    forgetGatesMetExcept(crossing, crossing.facing);
}

Sectors gapsTowardsPath(Amoebot& amoebot, Axis axis) {
    const auto& crossing = amoebot.memory<Crossing>();
    return (crossing.goesOnLeft & offGateWithGap(amoebot, Side::Left, axis)) |
           ((crossing.facing - crossing.goesOnLeft) & offGateWithGap(amoebot, Side::Right, axis));
}

/// The paper says "closest to the gate" in one section and "westernmost" in another. Only the first is right.
void seekGapNearestGate(Amoebot& amoebot, Axis axis) {
    const Members facing = portals(amoebot, axis).within(amoebot.memory<Crossing>().facing);
    seekNearest(amoebot, facing, 0, amoebot.memory<Gates>().gate, gapsTowardsPath(amoebot, axis));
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

void tellPiecesOfFacing(Amoebot& amoebot, Axis axis) {
    tell(amoebot, pieces(amoebot), wireOfG, amoebot.memory<Tunnel>().facingG(axis));
    tell(amoebot, pieces(amoebot), wireOfGPrime, amoebot.memory<Tunnel>().facingGPrime(axis));
}

/// M is what lies in both R_x and R_z. The paper's test, to meet a facing portal of each gate, lets other regions pass.
void keepPieceBetweenFacing(Amoebot& amoebot) {
    amoebot.memory<Tunnel>().betweenFacing &=
        told(amoebot, pieces(amoebot), wireOfG) & told(amoebot, pieces(amoebot), wireOfGPrime);
}

void planFacingPortals(Run& run, Axis axis) {
    run.then(rootAtG);
    rootAndPrune(run, axis);
    run.round("Along the path from G to G', each portal tells its neighbours whether it meets a gate.", greetAlongPath);
    run.round("The last portal that meets G and the first that meets G' are the facing portals.", announceFacing, axis);
    run.then(planFacingPortalCuts, axis);
    run.then(seekGapNearestGate, axis);
    run.forget<Tree>();
    run.round(
        "On each, a beep from the gate stops at the first amoebot with a gap on the side where the path goes on.");
    run.then(planGapNearestGate, axis);
    run.round("The tunnel tries out these cuts. The one piece that hears both facing portals lies between them.",
              tellPiecesOfFacing, axis);
    run.then(keepPieceBetweenFacing);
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
