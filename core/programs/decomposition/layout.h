#pragma once

#include "core/programs/decomposition/phases.h"
#include "core/subroutines/blocks.h"
#include "core/subroutines/boundaries.h"
#include "core/subroutines/boundary_maxima.h"
#include "core/subroutines/election.h"
#include "core/subroutines/halfway.h"
#include "core/subroutines/signals.h"

namespace amoeboscope::decomposition {

/// The decomposition's memory, plus the parts `Later` of a program that continues after it.
template <MemoryPart... Later>
Layout layoutWith() {
    return Layout::of<Input, Division, Echo, Election, Boundaries, Pasc, Blocks, Extremes, BitMarker, StoredOffsets,
                      HoleExtremes, Gates, Tree, Tunnel, Crossing, MiddleRegion, ReversePasc, Halfway, Later...>();
}

} // namespace amoeboscope::decomposition
