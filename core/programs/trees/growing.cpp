#include "core/programs/trees/growing.h"

#include "core/programs/trees/captions.h"

namespace amoeboscope::trees {
namespace {

constexpr std::array bothSides{Side::Left, Side::Right};

Lanes lanesOn(Side side, Axis axis) {
    return lanesAlong(raysOn(side, axis));
}

/// Both portals of a contact hear its beep, and the wire says which is the parent: the one on this side.
int wireTowards(Side side) {
    return static_cast<int>(side);
}

void keepOnlyRoot(Amoebot& amoebot) {
    auto& tree = amoebot.memory<Tree>();
    const Sectors root = tree.root;
    tree = {};
    tree.root = root;
}

/// With a mark in every portal nothing could be pruned, and every edge learns its direction.
void markEveryPortal(Amoebot& amoebot, Axis axis) {
    auto& tree = amoebot.memory<Tree>();
    tree.takingPart = Sectors::all();
    tree.marked = portals(amoebot, axis).firsts();
}

/// The edges between two portals form a zigzag: each shares a triangle with the next. Joining them makes it a circuit.
void beepAlongContacts(Amoebot& amoebot, Axis axis) {
    for (const Side side : bothSides) {
        for (const Member& copy : copies(amoebot)) {
            const Lanes edges = copy.lanes & lanesOn(side, axis);
            if (edges.count() < 2 || !copy.sectors.has(firstRayOn(side, axis)))
                continue;
            for (const Side parentSide : bothSides)
                amoebot.join(wire(edges, wireTowards(parentSide)));
        }
        amoebot.beep(wire(amoebot.memory<Tree>().toParent & lanesOn(side, axis), wireTowards(side)));
    }
}

void learnVotes(Amoebot& amoebot, Axis axis) {
    Lanes nearer;
    for (const Side side : bothSides)
        for (const Lane lane : lanesOn(side, axis) & lanesAlong(amoebot.neighbours()))
            nearer.set(Lanes::only(lane), amoebot.heard(wire(Lanes::only(lane), wireTowards(side))));
    keepOnlyRoot(amoebot);
    amoebot.memory<Tree>().toParent = amoebot.memory<PathTree>().nearerIn(axis) = nearer;
}

/// An edge lies along one axis and crosses the portals of the other two. So with two votes, the sum of the three portal
/// distances falls by two, and the distance by one.
void chooseParents(Amoebot& amoebot) {
    auto& tree = amoebot.memory<PathTree>();
    const Lanes twoVotes = (tree.nearerInX & (tree.nearerInY | tree.nearerInZ)) | (tree.nearerInY & tree.nearerInZ);
    for (const Member& copy : copies(amoebot))
        if (const Lanes nearer = copy.lanes & twoVotes; nearer.any())
            tree.parent.add(nearer.first());
}

} // namespace

void growTrees(Run& run) {
    for (const Axis axis : {Axis::X, Axis::Y, Axis::Z}) {
        run.beginStep(steps::rooting[along(axis)]);
        run.then(keepOnlyRoot);
        run.then(markEveryPortal, axis);
        rootPortalTree(run, axis);

        run.beginStep(steps::voting[along(axis)]);
        run.round("The edge to each parent portal beeps along all edges between the two portals.", beepAlongContacts,
                  axis);
        run.then(learnVotes, axis);
    }
    run.beginStep(steps::parents);
    run.then(keepOnlyRoot);
    run.round("Everyone but a root takes a neighbour with two votes as its parent, and the amoebots stop.",
              chooseParents);
}

} // namespace amoeboscope::trees
