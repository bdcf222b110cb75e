#pragma once

#include "core/recording/run_outline.h"
#include "ui/viewer/running/round_source.h"

#include <QString>

namespace amoeboscope {

/// The answer to a viewer's question, in words and for the canvas.
struct Finding {
    QString title = {};
    QString text = {};
    std::shared_ptr<const Focus> focus = {};
    std::shared_ptr<const PathView> paths = {};
    std::vector<Callout> callouts = {};
};

/// The data that a question is answered from. It owns its parts, so that it can be used on another thread.
struct Evidence {
    std::shared_ptr<const Structure> structure;
    /// The regions on show; null before the first cut.
    std::shared_ptr<const RegionView> regions = {};
    /// A finished recording of the decomposition, if there is one.
    std::shared_ptr<RecordedRounds> source = {};
    RunOutline outline = {};
};

/// All shortest paths between two amoebots, and whether they stay in a region that holds both.
Finding probePaths(const Evidence& evidence, int from, int to);
/// The same, with the three portal paths if they share a simple region, and the regions that one path crosses.
Finding probeInDepth(const Evidence& evidence, int from, int to);
/// A shortest path that escapes from the region of `copy`, or from any region.
Finding whyNotConvex(const Evidence& evidence, std::optional<CopyRef> copy, const Job& job);
/// The hole that holds an empty cell, and where the amoebots cut it open.
Finding focusOnHole(const Evidence& evidence, Cell empty);
/// The region after phase 2 that holds `copy`, and the case of the paper that applied to it.
Finding focusOnTunnel(const Evidence& evidence, CopyRef copy, const Job& job);

} // namespace amoeboscope
