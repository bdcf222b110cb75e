#pragma once

#include "core/programs/algorithm.h"
#include "core/verifier/tree_verifier.h"

namespace amoeboscope::trees {

// For reading the trees from outside. The amoebots' memory may hold anything.

/// The reported regions of a frame, each with the parents that its own copies chose. The trees of slivers are left out.
Forest forestOf(const Frame& frame);

/// Whether the run grows trees in regions that need not be convex. A path that is too long is then no fault.
bool allowsDetours(const Algorithm& algorithm, const RunInput& input);
/// A few sentences on the detours of such a run; empty in convex regions, and if its trees are wrong.
std::string remarkOnDetours(const RunInput& input, const Frame& last);

} // namespace amoeboscope::trees
