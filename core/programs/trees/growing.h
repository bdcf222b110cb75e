#pragma once

#include "core/subroutines/root_and_prune.h"

namespace amoeboscope::trees {

struct PathTree {
    /// The edges into the parent portal, on each axis.
    Lanes nearerInX;
    Lanes nearerInY;
    Lanes nearerInZ;
    /// One edge per copy, and none at a root.
    Lanes parent;

    Lanes& nearerIn(Axis axis) { return axis == Axis::X ? nearerInX : axis == Axis::Y ? nearerInY : nearerInZ; }

    static constexpr std::string_view name = "shortest path tree";
    static std::vector<Field> fields() {
        return {{"votes of x", &PathTree::nearerInX},
                {"votes of y", &PathTree::nearerInY},
                {"votes of z", &PathTree::nearerInZ},
                {"parent", &PathTree::parent, RayMark::Parent}};
    }
};

/// In every simple region with one Tree::root: a tree of that region's shortest paths to it, in O(log n) rounds. Needs
/// Division.
void growTrees(Run& run);

} // namespace amoeboscope::trees
