#include "ui/drawing/document/live_preview.h"

#include "core/direct/direct_engine.h"
#include "ui/pictures/scene/scene.h"
#include "ui/widgets/work/worker.h"

namespace amoeboscope {

std::shared_ptr<const RegionView> previewRegions(const DrawingSnapshot& snapshot, const Job& job) {
    const Structure& structure = *snapshot.structure;
    if (structure.empty())
        return nullptr;
    std::vector<Cuts> phases = decomposeDirectly(structure, Phase::Convex, job);
    const auto view = makeRegionView(structure, std::move(phases.back()), nullptr);
    view->gates = std::move(phases[static_cast<int>(Phase::Tunnels)]);
    // Without rounds no cut is newer than another.
    view->newest.assign(view->cuts.size(), {});
    return freedInBackground(view);
}

} // namespace amoeboscope
