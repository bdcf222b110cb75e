#include "ui/narration/publishing/merged_page.h"

namespace amoeboscope {

std::shared_ptr<const NarratedRun> withMergedPage(const NarratedRun& run, std::shared_ptr<const RegionView> merged) {
    GuidePage page{.round = run.outline.lastRound(), .passage = passageOnMerging(*merged)};
    page.regions = std::move(merged);
    const auto longer = std::make_shared<NarratedRun>(run);
    longer->pages.push_back(std::move(page));
    return longer;
}

} // namespace amoeboscope
