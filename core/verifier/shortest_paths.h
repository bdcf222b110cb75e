#pragma once

#include "core/grid/structure.h"

#include <optional>
#include <utility>

namespace amoeboscope {

/// The union of all shortest paths between two amoebots.
struct ShortestPaths {
    int length = 0;
    /// In order of distance from the start.
    std::vector<int> amoebots;
    /// Each leads away from the start.
    std::vector<std::pair<int, int>> edges;
};

/// Nothing if the two lie in different parts.
std::optional<ShortestPaths> allShortestPaths(const Structure& structure, int from, int to);
/// The amoebots of one of those paths, given ShortestPaths::edges.
std::vector<int> firstPathAmong(int from, const std::vector<std::pair<int, int>>& edges);

} // namespace amoeboscope
