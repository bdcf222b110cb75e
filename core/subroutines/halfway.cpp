#include "core/subroutines/halfway.h"

namespace amoeboscope {
namespace {

constexpr int reverseWire = 2;

/// A whole portal is one member of PASC, so only the copy on the edge to the predecessor ever crosses its wires.
Members pathMembers(Amoebot& amoebot, Axis axis, Lanes Tree::*toPredecessor) {
    const auto& tree = amoebot.memory<Tree>();
    Members members = portals(amoebot, axis).within(tree.kept);
    for (Member& copy : members) {
        copy.lanes |= tree.keptEdges() & lanesIn(copy.sectors);
        copy.in = copy.lanes & tree.*toPredecessor;
    }
    return members;
}

void startFromBothEnds(Amoebot& amoebot, Axis axis) {
    const auto& tree = amoebot.memory<Tree>();
    amoebot.memory<Pasc>() = Pasc::alongLinks(pathMembers(amoebot, axis, &Tree::toParent), tree.root);
    amoebot.memory<ReversePasc>() = {Pasc::alongLinks(pathMembers(amoebot, axis, &Tree::toChild), tree.marked)};
}

void sendFromBothEnds(Amoebot& amoebot, Axis axis) {
    amoebot.memory<Pasc>().send(amoebot, pathMembers(amoebot, axis, &Tree::toParent));
    amoebot.memory<ReversePasc>().send(amoebot, pathMembers(amoebot, axis, &Tree::toChild), reverseWire);
    amoebot.beepGloballyIf(amoebot.memory<Pasc>().active.any());
}

/// Halfway, the distances differ by 0 or 1: every bit of the difference but the lowest is 0.
void subtractBits(Amoebot& amoebot, Axis axis, bool lowestBit) {
    auto& fromRoot = amoebot.memory<Pasc>();
    auto& fromEnd = amoebot.memory<ReversePasc>();
    fromRoot.read(amoebot, pathMembers(amoebot, axis, &Tree::toParent));
    fromEnd.read(amoebot, pathMembers(amoebot, axis, &Tree::toChild), reverseWire);

    auto& difference = amoebot.memory<Halfway>();
    const Sectors unequal = fromRoot.bit ^ fromEnd.bit;
    if (!lowestBit)
        difference.offCentre |= unequal ^ difference.borrow;
    difference.borrow = (fromEnd.bit - fromRoot.bit) | (difference.borrow - unequal);
}

} // namespace

std::vector<Field> ReversePasc::fields() {
    std::vector<Field> fields = Pasc::fields();
    // Viewers follow the PASC from the root only.
    for (Field& field : fields)
        field.mark.reset();
    return fields;
}

void findHalfwayPortal(Run& run, Axis axis) {
    run.then(startFromBothEnds, axis);
    run.notePascStart(false);
    // The last iteration reads only zeros, so a borrow that is left over shows in it.
    for (bool more = true, lowestBit = true; more; lowestBit = false) {
        more =
            run.round("PASC runs from both ends of the path at once. Each portal subtracts its two distances, bit by "
                      "bit.",
                      sendFromBothEnds, axis);
        run.then(subtractBits, axis, lowestBit);
        run.notePascBit();
    }
    run.then([](Amoebot& amoebot) {
        auto& difference = amoebot.memory<Halfway>();
        difference = {{}, {}, amoebot.memory<Tree>().kept - difference.offCentre};
    });
    run.forget<Pasc, ReversePasc>();
    run.notePascEnd();
}

} // namespace amoeboscope
