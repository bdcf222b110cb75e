#pragma once

#include "core/support/job.h"
#include "ui/drawing/document/snapshot.h"

namespace amoeboscope {

/// The convex regions of a snapshot by the direct engine. It is a Document::Previewer.
std::shared_ptr<const RegionView> previewRegions(const DrawingSnapshot& snapshot, const Job& job = {});

} // namespace amoeboscope
