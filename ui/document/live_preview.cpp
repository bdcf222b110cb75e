#include "ui/document/live_preview.h"

#include "core/direct/direct_engine.h"
#include "ui/scene/scene.h"

namespace amoeboscope {

std::shared_ptr<const RegionView> previewRegions(const DrawingSnapshot& snapshot, const Job& job) {
    const Structure& structure = *snapshot.structure;
    if (structure.empty())
        return nullptr;
    return makeRegionView(structure, decomposeDirectly(structure, Phase::Convex, job).back(), nullptr);
}

} // namespace amoeboscope
