#include "core/programs/decomposition/captions.h"
#include "core/programs/decomposition/phases.h"
#include "core/subroutines/election.h"
#include "core/subroutines/root_and_prune.h"
#include "core/subroutines/signals.h"

namespace amoeboscope::decomposition {
namespace {

constexpr int branchingDegree = 3;

void markGates(Amoebot& amoebot) {
    amoebot.memory<Gates>().gate = wholeIf(amoebot.memory<Division>().cuts.any());
}

Members gatePortals(Amoebot& amoebot) {
    return portals(amoebot, Axis::Y).within(amoebot.memory<Gates>().gate);
}

Members keptInnerPortals(Amoebot& amoebot) {
    return portals(amoebot, Axis::Y).within(amoebot.memory<Tree>().kept - amoebot.memory<Gates>().gate);
}

int keptEdgesAt(Amoebot& amoebot, const Member& copy) {
    return (amoebot.memory<Tree>().keptEdges() & lanesIn(copy.sectors)).count();
}

/// Counts in unary: the beep shifts by one wire per kept edge, and at the third edge it is not passed on.
void countKeptNeighbours(Amoebot& amoebot) {
    for (const Member& copy : keptInnerPortals(amoebot)) {
        const int edges = keptEdgesAt(amoebot, copy);
        if (copy.in.none())
            amoebot.beep(wire(copy.out, edges));
        for (int count = 0; count + edges < branchingDegree; ++count)
            amoebot.join(wire(copy.in, count) | wire(copy.out, count + edges));
    }
}

void announceBranching(Amoebot& amoebot) {
    const Members members = keptInnerPortals(amoebot);
    const Sectors branching = members.within(members.lasts() - members.firsts()).where([&](const Member& copy) {
        for (int count = 0; count + keptEdgesAt(amoebot, copy) < branchingDegree; ++count)
            if (amoebot.heard(wire(copy.in, count)))
                return false;
        return true;
    });
    tell(amoebot, members, 0, branching);
    amoebot.beepGloballyIf(branching.any());
}

void cutBranchingPortals(Run& run) {
    run.round("Each kept portal that is no gate sends a beep from its SSW end, which moves over one wire per kept "
              "neighbour.",
              countKeptNeighbours);
    if (!run.round("If no beep reached its NNE end, the portal is a junction, and that end says so.",
                   announceBranching))
        return;
    run.then([](Amoebot& amoebot) {
        auto& gates = amoebot.memory<Gates>();
        gates.branching = told(amoebot, keptInnerPortals(amoebot), 0);
        planPortalCut(amoebot, gates.branching, Axis::Y);
    });
    makeCuts(run, "The junctions are cut.");
    run.then(markGates);
}

void seekNorthernmostContact(Amoebot& amoebot) {
    const Members gates = gatePortals(amoebot);
    amoebot.memory<Gates>().contact = gates.owners(amoebot.memory<Tree>().keptEdges());
    seekNearest(amoebot, gates, 0, gates.lasts(), amoebot.memory<Gates>().contact);
}

void planCutsAtOtherContacts(Amoebot& amoebot) {
    const Members gates = gatePortals(amoebot);
    const Sectors contacts = amoebot.memory<Gates>().contact;
    for (const Member& copy : gates.within(contacts - nearest(amoebot, gates, 0, gates.lasts(), contacts)))
        planNodeCut(amoebot, copy.sectors, sideOfGate(copy), Axis::Y);
}

} // namespace

Side sideOfGate(const Member& copy) {
    return copy.sectors.meets(Sectors::of({1, 2, 3})) ? Side::Left : Side::Right;
}

void electGates(Run& run) {
    run.then(markGates);
    run.then([](Amoebot& amoebot) { amoebot.memory<Election>().candidate = gatePortals(amoebot).firsts(); });
    elect(run, regions);
}

void splitIntoTunnels(Run& run) {
    run.beginStep(steps::rootElection);
    electGates(run);

    run.beginStep(steps::prune);
    run.then([](Amoebot& amoebot) {
        auto& tree = amoebot.memory<Tree>();
        tree.takingPart = Sectors::all();
        tree.root = amoebot.memory<Election>().leader;
        tree.marked = gatePortals(amoebot).firsts();
    });
    run.forget<Election, Echo>();
    rootAndPrune(run, Axis::Y);
    run.round("The portals that heard nothing are pruned. The kept ones connect the gates.");

    run.beginStep(steps::branches);
    run.then([](Amoebot& amoebot) { amoebot.memory<Tree>().root = amoebot.memory<Tree>().marked = {}; });
    run.forget<Echo>();
    cutBranchingPortals(run);

    run.beginStep(steps::splitGates);
    run.round(
        "Each gate marks where it first touches each kept portal. A beep from its NNE end stops at the first mark.",
        seekNorthernmostContact);
    run.then(planCutsAtOtherContacts);
    makeCuts(run, "Every mark but a gate's first makes a node cut towards the gap beside it.");
    run.forget<Tree, Gates, Echo>();
}

} // namespace amoeboscope::decomposition
