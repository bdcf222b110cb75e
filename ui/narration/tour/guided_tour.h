#pragma once

#include "core/experiments/growth.h"
#include "ui/narration/tour/guide_page.h"

namespace amoeboscope {

/// The pages that explain a finished run of any algorithm, in order. It takes about as long as the run did.
std::vector<GuidePage> guidedTour(const std::shared_ptr<const Recording>& recording, const Job& job = {});

/// For the last page.
Paragraph paragraphOn(const Growth& growth);

} // namespace amoeboscope
