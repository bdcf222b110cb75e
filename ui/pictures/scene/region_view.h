#pragma once

#include "core/grid/regions.h"
#include "core/support/job.h"

#include <memory>

namespace amoeboscope {

/// Regions with the cuts that made them and a palette index each.
struct RegionView {
    Cuts cuts;
    /// The cuts that the previous view lacked; they are drawn in the accent colour.
    Cuts newest;
    /// The cuts of phases 1 and 2, whose y-portals are the gates. The y-portals that phase 3 cuts are not gates.
    Cuts gates;
    Regions regions;
    std::vector<std::uint8_t> colours;
    /// Set if these regions were merged centrally: the view before merging. Its additional cuts were needless.
    std::shared_ptr<const RegionView> unmerged = {};
};

/// Touching regions get different colours, and one that was not split keeps its colour from `previous`, if given.
/// `gates` starts out as all the cuts.
std::shared_ptr<RegionView> makeRegionView(const Structure& structure, Cuts cuts, const RegionView* previous);

/// `merged` is what mergeRegions() made of the regions of `unmerged`.
std::shared_ptr<const RegionView> makeMergedView(const Structure& structure, std::shared_ptr<const RegionView> unmerged,
                                                 Regions merged);

/// The same with no cut stressed as the newest. Takes null too.
std::shared_ptr<const RegionView> withoutNewestCuts(const std::shared_ptr<const RegionView>& view);

/// A view for each phase of the decomposition, given the cuts after each in order.
std::vector<std::shared_ptr<const RegionView>> phaseViews(const Structure& structure, std::vector<Cuts> phases,
                                                          const Job& job = {});

} // namespace amoeboscope
