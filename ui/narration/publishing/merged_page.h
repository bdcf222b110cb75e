#pragma once

#include "ui/narration/publishing/publication.h"

namespace amoeboscope {

/// A copy of the run whose guided tour has an extra last page with these verified, merged regions.
std::shared_ptr<const NarratedRun> withMergedPage(const NarratedRun& run, std::shared_ptr<const RegionView> merged);

} // namespace amoeboscope
