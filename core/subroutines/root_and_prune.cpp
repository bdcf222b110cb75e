#include "core/subroutines/root_and_prune.h"

#include "core/subroutines/euler_tour.h"
#include "core/subroutines/signals.h"

namespace amoeboscope {
namespace {

Members treeCopies(Amoebot& amoebot, Axis axis) {
    return portalTree(copies(amoebot).within(amoebot.memory<Tree>().takingPart), axis);
}

Members treePortals(Amoebot& amoebot, Axis axis) {
    return portals(amoebot, axis).within(amoebot.memory<Tree>().takingPart);
}

void activateMarkedSteps(Amoebot& amoebot, Axis axis) {
    auto& tree = amoebot.memory<Tree>();
    for (const Member& copy : treeCopies(amoebot, axis).within(tree.marked - tree.root))
        if (copy.lanes.any())
            tree.activeSteps.add(copy.lanes.first());
    tree.counted = treeCopies(amoebot, axis).owners(tree.activeSteps);
}

void sendAlongTour(Amoebot& amoebot, Axis axis) {
    const auto& tree = amoebot.memory<Tree>();
    for (const Member& copy : treeCopies(amoebot, axis)) {
        for (const Lane arriving : copy.lanes) {
            const Lane leaving = laneAfter(arriving, copy.lanes);
            wireTourStep(amoebot, arriving, leaving, tree.activeSteps.has(leaving),
                         copy.sectors.meets(tree.root) && leaving == copy.lanes.first());
        }
    }
    amoebot.beepGloballyIf(tree.activeSteps.any());
}

/// The counts differ by the marked copies beyond the edge. Higher bits come later and overrule lower ones.
void compareBothPasses(Amoebot& amoebot, Axis axis) {
    auto& tree = amoebot.memory<Tree>();
    for (const Member& copy : treeCopies(amoebot, axis)) {
        for (const Lane lane : copy.lanes) {
            const bool leaving = bitLeaving(amoebot, lane);
            if (lane == copy.lanes.first())
                tree.bit.set(copy.sectors & tree.counted, leaving);
            if (leaving)
                tree.activeSteps -= Lanes::only(lane);
            if (leaving != bitArriving(amoebot, lane) && !raysAlong(axis).has(laneDirection(lane))) {
                tree.toParent.set(Lanes::only(lane), leaving);
                tree.toChild.set(Lanes::only(lane), !leaving);
            }
        }
    }
}

void announceKept(Amoebot& amoebot, Axis axis) {
    auto& tree = amoebot.memory<Tree>();
    const Members members = treePortals(amoebot, axis);
    tree.counted = tree.bit = {};
    tree.onKeptEdge = members.owners(tree.keptEdges());
    tell(amoebot, members, 0, tree.root | tree.onKeptEdge);
}

void learnKept(Amoebot& amoebot, Axis axis) {
    auto& tree = amoebot.memory<Tree>();
    tree.kept = told(amoebot, treePortals(amoebot, axis), 0);
    tree.pruned = tree.takingPart - tree.kept;
}

} // namespace

void rootPortalTree(Run& run, Axis axis) {
    run.then(activateMarkedSteps, axis);
    run.notePascStart(false);
    while (run.round("PASC counts the marked amoebots along the Euler tour. Each edge between two portals compares "
                     "this bit of its two passes.",
                     sendAlongTour, axis)) {
        run.then(compareBothPasses, axis);
        run.notePascBit();
    }
    run.notePascEnd();
}

void rootAndPrune(Run& run, Axis axis) {
    rootPortalTree(run, axis);
    run.round("An edge whose two counts differ leads to a marked portal. It tells its own portal to stay.",
              announceKept, axis);
    run.then(learnKept, axis);
}

} // namespace amoeboscope
