#pragma once

#include "core/grid/structure.h"
#include "core/support/job.h"

#include <optional>
#include <string>

namespace amoeboscope {

/// One tree in each region.
struct Forest {
    /// The amoebots of each region. The indices must be valid and must not repeat.
    std::vector<std::vector<int>> regions;
    /// In the same order: each amoebot's parent in that region, or Structure::none at the root. May be invalid.
    std::vector<std::vector<int>> parents;
};

/// Whether tree paths must be shortest within their region, or within the whole structure.
enum class ShortestWhere : std::uint8_t { InRegion, InStructure };

/// Checks by breadth-first search that each region's parents form one tree of shortest paths. Names the first fault.
std::optional<std::string> verifyTrees(const Structure& structure, const Forest& forest, ShortestWhere rivals,
                                       const Job& job = {});

/// Two paths from one amoebot to the root of its tree, both ends included.
struct Detour {
    int region = 0;
    std::vector<int> inTree;
    std::vector<int> shortest;

    int excess() const { return static_cast<int>(std::ssize(inTree) - std::ssize(shortest)); }
};

/// The worst detour of each tree that holds a path longer than the structure's shortest; the worst of all comes first.
/// Parents that form no tree are passed over.
std::vector<Detour> findDetours(const Structure& structure, const Forest& forest, const Job& job = {});

/// Such as "The tree path from (3, 4) to its root (0, 0) has 12 steps, but a path of 7 exists."
std::string sentenceOn(const Structure& structure, const Detour& detour);

} // namespace amoeboscope
