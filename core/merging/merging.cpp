#include "core/merging/merging.h"

#include "core/merging/grouping.h"
#include "core/verifier/verifier.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <tuple>

namespace amoeboscope {
namespace {

/// The search also ends once it has regrown every group this often in vain.
constexpr int mostIdleSweeps = 100;

/// In steps of work, of which the first growth has taken `spent`.
std::int64_t searchBudget(std::int64_t amoebots, std::int64_t regions, std::int64_t spent) {
    // A few regions make only a few unions worth trying, however many amoebots they have.
    const auto full = std::max<std::int64_t>(5'000'000, std::min(1500 * amoebots, 30 * amoebots + 400'000 * regions));
    // Where growing is dear, the groups are long and the search gains little.
    return std::clamp(full * 5 / 3 - spent, full / 3, full);
}

Regions regionsOfGroups(const Regions& pieces, const merging::Grouping& grouping) {
    std::vector<std::vector<int>> members(pieces.count());
    for (int amoebot = 0; amoebot < std::ssize(pieces.ofSector); ++amoebot)
        for (const int piece : pieces.ofSector[amoebot])
            if (std::vector<int>& group = members[grouping.headOf(piece)]; group.empty() || group.back() != amoebot)
                group.push_back(amoebot);
    std::vector<int> heads;
    for (int piece = 0; piece < pieces.count(); ++piece)
        if (grouping.headOf(piece) == piece)
            heads.push_back(piece);
    std::ranges::sort(heads, [&](int a, int b) { return std::tie(members[a], a) < std::tie(members[b], b); });

    Regions merged{pieces.ofSector, {}};
    std::vector<int> regionOfHead(pieces.count());
    for (const int head : heads) {
        regionOfHead[head] = merged.count();
        merged.amoebots.push_back(std::move(members[head]));
    }
    for (std::array<int, 6>& sectors : merged.ofSector)
        for (int& region : sectors)
            region = regionOfHead[grouping.headOf(region)];
    return merged;
}

} // namespace

Regions mergeRegions(const Structure& structure, const Regions& regions, std::uint64_t seed, const Job& job) {
    constexpr double grownShare = 0.2;
    double done = 0;
    job.checkpoint(done);
    merging::Grouping grouping(structure, regions, seed, [&] {
        done = std::max(done, grownShare * (1 - 1.0 * grouping.count() / regions.count()));
        job.checkpoint(done);
    });
    grouping.growAll();

    // The search is bounded by work and not by time, so that its result is the same on every machine.
    const std::int64_t start = grouping.work();
    const std::int64_t budget = searchBudget(structure.size(), regions.count(), start);
    for (int idle = 0; idle < mostIdleSweeps && grouping.work() - start < budget;) {
        const int before = grouping.count();
        for (int piece = 0; piece < regions.count() && grouping.work() - start < budget; ++piece) {
            done =
                std::lerp(grownShare, 1.0, static_cast<double>(grouping.work() - start) / static_cast<double>(budget));
            if (grouping.headOf(piece) == piece)
                grouping.regrow(piece);
        }
        idle = grouping.count() < before ? 0 : idle + 1;
        job.checkpoint(done);
    }
    grouping.growLongGroups();
    return regionsOfGroups(regions, grouping);
}

Regions mergeAndVerify(const Structure& structure, const Regions& regions, std::uint64_t seed, const Job& job) {
    constexpr double mergedShare = 0.95;
    Regions merged = mergeRegions(structure, regions, seed, job.part(0, mergedShare));
    if (const auto fault = verifyRegions(structure, merged.amoebots, Phase::Convex, job.part(mergedShare, 1)))
        throw std::logic_error("Merging went wrong, which is a fault of the program. " + fault->sentence);
    return merged;
}

Cuts cutsBetween(const Regions& regions, Cuts cuts) {
    for (std::size_t amoebot = 0; amoebot < cuts.size(); ++amoebot)
        for (const Direction ray : cuts[amoebot])
            if (regions.ofSector[amoebot][ray] == regions.ofSector[amoebot][turned(ray, -1)])
                cuts[amoebot] -= Rays::only(ray);
    return cuts;
}

} // namespace amoeboscope
