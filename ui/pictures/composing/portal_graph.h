#pragma once

#include "ui/pictures/composing/layers.h"

namespace amoeboscope {

/// One node per portal of each region, as far as it is in view, and an edge wherever two touch.
struct PortalGraph {
    struct Node {
        /// The copy in the portal's middle.
        int amoebot;
        Sectors sectors;
        bool pruned;
    };
    std::vector<Node> nodes;
    std::vector<std::pair<int, int>> edges;
};

/// The graph of the round's portal tree or, with the overlay, of all portals. Empty if the picture shows neither.
PortalGraph portalGraphOf(const ComposeContext& context);

} // namespace amoeboscope
