#pragma once

#include "core/direct/region.h"
#include "core/support/job.h"

#include <span>

namespace amoeboscope::direct {

Cuts splitIntoSimpleRegions(const Structure& structure);
// These two use `region` as scratch space, so that it is allocated only once.
Cuts splitIntoTunnels(Region& region, const Cuts& simple, const Job& job);
Cuts splitIntoConvexRegions(Region& region, const Cuts& tunnels, std::span<const CopyRef> electedGates, const Job& job);

/// For each region that has a gate: loads it into `region`, with copy 0 on a gate, and calls `visit`.
template <class Visit>
void forEachGatedRegion(const Cuts& cuts, Region& region, const Job& job, Visit visit) {
    constexpr int copiesPerCheckpoint = 1 << 14;
    std::vector<Sectors> done(cuts.size());
    int sinceCheckpoint = copiesPerCheckpoint;
    for (int amoebot = 0; amoebot < std::ssize(cuts); ++amoebot) {
        // The sector after a cut ray is the first of its copy.
        for (const int sector : cuts[amoebot]) {
            if (done[amoebot].has(sector))
                continue;
            if (sinceCheckpoint >= copiesPerCheckpoint) {
                sinceCheckpoint = 0;
                job.checkpoint(amoebot / static_cast<double>(cuts.size()));
            }
            region.gather(cuts, {amoebot, sector});
            for (int copy = 0; copy < region.size(); ++copy)
                done[region.amoebot(copy)] |= region.sectors(copy);
            sinceCheckpoint += region.size();
            visit();
        }
    }
}

} // namespace amoeboscope::direct
