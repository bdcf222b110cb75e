#include "ui/editor/dialogs/examples.h"

#include "core/formats/structure_file.h"

namespace amoeboscope {

QList<Example> examples() {
    return {
        {"every-step", "Every step", "Each rule of the algorithm has something to cut. Made for the guided tour."},
        {"thick-ring", "One hole", "A gentle start: two cuts open the ring, and a few more make every piece convex."},
        {"three-holes", "Three holes", "Every phase has work to do, and it is all easy to see."},
        {"amoeba", "Amoeba", "The showpiece: nearly five thousand amoebots around nine holes."},
        {"sieve", "Sieve", "As many holes as fit. All their boundaries elect their leaders at once."},
        {"smallest-ring", "The smallest hole", "Phase 1 cuts at the WNW-most and ESE-most amoebots of each hole."},
        {"three-holes-meet", "Three holes meet", "One amoebot lies on three boundaries and works for each of them."},
        {"rule-branch-portal", "Junction", "Phase 2 prunes the portal tree and cuts it where it branches."},
        {"rule-gate-split", "Split gate", "Phase 2 splits a gate from which several ways lead on."},
        {"rule-shared-portal-node", "Shared portal", "Phase 3 cuts the outermost portals that meet both gates."},
        {"rule-facing-portal-node", "Facing portals", "Where no portal meets both gates, the two that face are cut."},
        {"rule-nearest-not-westernmost", "Nearest gap",
         "A facing portal gets its node cut at the gap nearest its gate."},
        {"rule-two-candidates-for-g", "Two candidates for g", "The middle region offers two starts; one is right."},
        {"rule-middle", "Middle region", "The middle of a long tunnel is cut halfway, along all three axes."},
        {"rule-u-turn", "U-turn", "Where the way turns back, the halfway portal gets a node cut too."},
    };
}

Structure loadExample(const QString& name) {
    return loadStructure(":/examples/" + name + ".amoebots").structure;
}

} // namespace amoeboscope
