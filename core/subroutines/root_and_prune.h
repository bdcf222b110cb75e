#pragma once

#include "core/subroutines/portals.h"

namespace amoeboscope {

struct Tree {
    /// The Euler tour's steps are named by the lanes on which they leave.
    Lanes activeSteps;
    /// The kept edges between portals.
    Lanes toParent;
    Lanes toChild;
    Sectors takingPart;
    Sectors root;
    Sectors marked;
    Sectors kept;
    Sectors pruned;
    Sectors onKeptEdge;
    /// The marked copies that PASC numbers along the tour, and the last bit of that number.
    Sectors counted;
    Sectors bit;

    Lanes keptEdges() const { return toParent | toChild; }

    static constexpr std::string_view name = "portal tree";
    static std::vector<Field> fields() {
        return {{"active tour steps", &Tree::activeSteps, Mark::Active},
                {"edge to the parent", &Tree::toParent, RayMark::Parent},
                {"edges to children", &Tree::toChild},
                {"taking part", &Tree::takingPart, Mark::InPortalTree},
                {"root", &Tree::root, Mark::Root},
                {"marked", &Tree::marked, Mark::Marked},
                {"kept", &Tree::kept, Mark::Kept},
                {"pruned", &Tree::pruned, Mark::Pruned},
                {"has a kept edge", &Tree::onKeptEdge},
                {"counted on the tour", &Tree::counted, Mark::PascMember},
                {"bit read", &Tree::bit, Mark::ReadOne}};
    }
};

/// In every simple region with Tree::takingPart and one root copy: roots the portal tree there, and prunes the subtrees
/// without a marked copy, in O(log marked) rounds. Needs Division and Echo.
void rootAndPrune(Run& run, Axis axis);
/// The first half of rootAndPrune(): sets Tree::toParent at the child's end of each edge that leads to a marked copy.
void rootPortalTree(Run& run, Axis axis);

} // namespace amoeboscope
