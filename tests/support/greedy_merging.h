#pragma once

#include "core/grid/structure.h"

#include <cstdint>
#include <utility>
#include <vector>

namespace amoeboscope::testing {

using RegionLists = std::vector<std::vector<int>>;

/// The regions that share an amoebot or have adjacent ones.
std::vector<std::pair<int, int>> touchingPairs(const Structure& structure, const RegionLists& regions);
std::vector<int> unionOf(const std::vector<int>& one, const std::vector<int>& other);

/// The yardstick for merging: each pass joins touching pairs in random order until none is left that fits. Returns the
/// number of regions that each pass leaves.
std::vector<int> greedyCounts(const Structure& structure, const RegionLists& regions, int passes);

} // namespace amoeboscope::testing
