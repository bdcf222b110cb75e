#pragma once

#include "ui/pictures/publishing/publication.h"

namespace amoeboscope {

/// The same run, whose tour ends on one more page: these verified, merged regions.
std::shared_ptr<const ToldRun> withMergedPage(const ToldRun& run, std::shared_ptr<const RegionView> merged);

} // namespace amoeboscope
