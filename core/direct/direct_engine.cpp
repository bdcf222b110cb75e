#include "core/direct/direct_engine.h"

#include "core/direct/phases.h"

namespace amoeboscope {

std::vector<Cuts> decomposeDirectly(const Structure& structure, Phase until, const Job& job,
                                    std::span<const CopyRef> electedGates) {
    const double tunnelsDone = until == Phase::Convex ? 0.3 : 1;
    std::vector<Cuts> phases;
    direct::Region region(structure);
    job.checkpoint(0);
    phases.push_back(direct::splitIntoSimpleRegions(structure));
    if (until >= Phase::Tunnels)
        phases.push_back(direct::splitIntoTunnels(region, phases.back(), job.part(0, tunnelsDone)));
    if (until >= Phase::Convex)
        phases.push_back(direct::splitIntoConvexRegions(region, phases.back(), electedGates, job.part(tunnelsDone, 1)));
    return phases;
}

} // namespace amoeboscope
