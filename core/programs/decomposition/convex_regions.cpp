#include "core/programs/decomposition/captions.h"
#include "core/programs/decomposition/phases.h"
#include "core/subroutines/election.h"
#include "core/subroutines/signals.h"

namespace amoeboscope::decomposition {
namespace {

void describeGates(Amoebot& amoebot) {
    auto& tunnel = amoebot.memory<Tunnel>();
    tunnel.onG = told(amoebot, portals(amoebot, Axis::Y), 0);
    tunnel.onGPrime = amoebot.memory<Gates>().gate - tunnel.onG;

    const Members members = regions(amoebot);
    const Sectors eastSides = members.where([](const Member& copy) { return sideOfGate(copy) == Side::Right; });
    tell(amoebot, members, 0, tunnel.onGPrime);
    tell(amoebot, members, 1, tunnel.onG & eastSides);
    tell(amoebot, members, 2, tunnel.onGPrime & eastSides);
}

void learnGates(Amoebot& amoebot) {
    auto& tunnel = amoebot.memory<Tunnel>();
    const Members members = regions(amoebot);
    tunnel.inTunnel = told(amoebot, members, 0);
    tunnel.onG &= tunnel.inTunnel;
    tunnel.eastOfG = told(amoebot, members, 1) & tunnel.inTunnel;
    tunnel.eastOfGPrime = told(amoebot, members, 2);
    tunnel.betweenFacing = tunnel.inTunnel;
}

void findTunnels(Run& run) {
    run.round("The leader tells its gate that it is G.",
              [](Amoebot& amoebot) { tell(amoebot, portals(amoebot, Axis::Y), 0, amoebot.memory<Election>().leader); });
    run.forget<Election>();
    run.round("Any other gate is G' and tells its region that it is a tunnel. Both gates also say on "
              "which side of them it lies.",
              describeGates);
    run.then(learnGates);
    run.forget<Echo>();
}

} // namespace

void splitIntoConvexRegions(Run& run) {
    run.beginStep(steps::gateElection);
    electGates(run);
    findTunnels(run);

    run.beginStep(steps::facingX);
    planCutsAcrossTunnels(run, Axis::X);
    run.beginStep(steps::facingZ);
    planCutsAcrossTunnels(run, Axis::Z);
    run.beginStep(steps::cutAcross);
    makeCuts(run, "All planned cuts are made at once.");

    splitMiddleRegions(run);
}

} // namespace amoeboscope::decomposition
