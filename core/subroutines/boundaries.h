#pragma once

#include "core/subroutines/members.h"

namespace amoeboscope {

struct Boundaries {
    /// Neighbours that count as gaps, because they lie outside the selection.
    Rays ignored;
    Sectors takingPart;
    /// The leader, where the cycle is opened into a chain.
    Sectors head;
    Sectors hole;
    Sectors outer;

    static constexpr std::string_view name = "boundaries";
    static std::vector<Field> fields() {
        return {{"ignored neighbours", &Boundaries::ignored},
                {"taking part", &Boundaries::takingPart, Mark::OnBoundary},
                {"head of the chain", &Boundaries::head, Mark::Leader},
                {"hole", &Boundaries::hole, Mark::HoleBoundary},
                {"outer", &Boundaries::outer, Mark::OuterBoundary}};
    }
};

/// One member per run of gaps around the amoebot. A boundary is travelled with its gaps on the left, which is
/// counter-clockwise round a hole.
Members occurrences(Rays neighbours);
/// Those of an amoebot that ignores no neighbour, whether they take part or not.
Members allOccurrences(Amoebot& amoebot);

/// The boundaries that take part, as cycles and as chains.
Members boundaryCycles(Amoebot& amoebot);
Members boundaryChains(Amoebot& amoebot);

/// Elects a head on every boundary of the amoebots with Boundaries::takingPart. Needs Election and Echo.
void electBoundaryHeads(Run& run);

/// Sets Boundaries::hole and Boundaries::outer. Returns whether there is a hole.
bool testBoundaries(Run& run);

/// From now on only the holes take part, or only the outer boundary.
void keepOnly(Amoebot& amoebot, Sectors Boundaries::*kind);

} // namespace amoeboscope
