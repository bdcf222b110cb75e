#pragma once

#include "core/grid/structure.h"
#include "core/support/job.h"

#include <amoeboscope/fault.h>
#include <amoeboscope/phase.h>

#include <optional>
#include <span>

namespace amoeboscope {

/// Checks from the definitions that the regions cover the structure and that each is connected and hole-free; for
/// Phase::Convex also that each holds every shortest path between two of its amoebots. Returns the first fault. The
/// lists may hold any numbers in any order; a repeated index counts once. `threads` = 0 chooses automatically.
std::optional<Fault> verifyRegions(const Structure& structure, std::span<const std::vector<int>> regions, Phase phase,
                                   const Job& job = {}, int threads = 0);

/// Why one set of amoebots is not convex: a shortest path of the structure with both ends in the set and all else
/// outside. Empty if the set is convex. It may have holes or several parts, but its indices must be valid.
std::vector<int> findEscapingPath(const Structure& structure, std::span<const int> region, const Job& job = {});

} // namespace amoeboscope
