#include "core/programs/trees/forest.h"

#include "core/grid/regions.h"
#include "core/support/wording.h"

namespace amoeboscope::trees {

Forest forestOf(const Frame& frame) {
    const Structure& structure = frame.structure();
    const Cuts cuts = frame.cuts();
    Regions regions = findRegions(structure, cuts);
    const std::vector<Sectors> slivers = findSlivers(structure, cuts);
    Forest forest{std::move(regions.amoebots), {}};
    forest.parents.reserve(forest.regions.size());
    for (int region = 0; region < std::ssize(forest.regions); ++region) {
        std::vector<int>& parents = forest.parents.emplace_back();
        parents.reserve(forest.regions[region].size());
        for (const int amoebot : forest.regions[region]) {
            Sectors own;
            for (const int sector : ~slivers[amoebot])
                own.set(Sectors::only(sector), regions.ofSector[amoebot][sector] == region);
            const Lanes lanes = frame.parentLanes(amoebot) & lanesIn(own);
            parents.push_back(lanes.any() ? structure.neighbour(amoebot, laneDirection(lanes.first()))
                                          : Structure::none);
        }
    }
    return forest;
}

bool allowsDetours(const Algorithm& algorithm, const RunInput& input) {
    return algorithm.result == Algorithm::Result::RegionTrees && input.parameters.until != Phase::Convex;
}

std::string remarkOnDetours(const RunInput& input, const Frame& last) {
    if (input.parameters.until == Phase::Convex)
        return {};
    const Structure& structure = *input.structure;
    const Forest forest = forestOf(last);
    if (verifyTrees(structure, forest, ShortestWhere::InRegion))
        return {};
    const std::vector<Detour> detours = findDetours(structure, forest);
    if (detours.empty())
        return "With these roots, no tree path is longer than the structure's shortest. Only convex regions "
               "promise that: another seed or drawing may show one that is.";
    return "The regions are not all convex, so " + countedAs(static_cast<int>(detours.size()), "of", "of") + " the " +
           countedAs(static_cast<int>(forest.regions.size()), "tree", "trees") +
           (detours.size() == 1 ? " misses" : " miss") + " a shortcut through other regions. " +
           sentenceOn(structure, detours.front());
}

} // namespace amoeboscope::trees
