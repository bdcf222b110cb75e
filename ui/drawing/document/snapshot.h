#pragma once

#include "core/grid/structure.h"
#include "ui/drawing/document/change.h"

#include <QString>

#include <memory>

namespace amoeboscope {

struct RegionView;

/// A drawing with all that takes time to work out about it. Cheap to copy, and safe to make on any thread.
struct DrawingSnapshot {
    std::shared_ptr<const Structure> structure = std::make_shared<const Structure>();
    int parts = 0;
    int holes = 0;
    /// The amoebots in the largest part.
    int largest = 0;
    /// Per amoebot: whether it lies outside the largest part. Absent unless there are several parts.
    std::shared_ptr<const std::vector<bool>> stray;
    /// The live preview's regions, if it is on.
    std::shared_ptr<const RegionView> preview;
};

DrawingSnapshot takeSnapshot(Structure structure);

/// Such as "487 amoebots · 3 holes · 1 part".
QString describe(const DrawingSnapshot& snapshot);

} // namespace amoeboscope
