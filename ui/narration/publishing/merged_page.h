#pragma once

#include "ui/narration/publishing/publication.h"

namespace amoeboscope {

/// The same run, whose tour ends on one more page: these verified, merged regions.
std::shared_ptr<const NarratedRun> withMergedPage(const NarratedRun& run, std::shared_ptr<const RegionView> merged);

} // namespace amoeboscope
