#include "ui/document/live_preview.h"

#include "core/direct/direct_engine.h"
#include "ui/document/worker.h"
#include "ui/scene/scene.h"

namespace amoeboscope {

std::shared_ptr<const RegionView> previewRegions(const DrawingSnapshot& snapshot, const Job& job) {
    const Structure& structure = *snapshot.structure;
    if (structure.empty())
        return nullptr;
    RegionView view = *makeRegionView(structure, decomposeDirectly(structure, Phase::Convex, job).back(), nullptr);
    // Without rounds no cut is newer than another.
    view.newest.assign(view.cuts.size(), {});
    return freedInBackground(std::make_shared<const RegionView>(std::move(view)));
}

} // namespace amoeboscope
