#include "core/verifier/verifier.h"

#include "core/grid/gaps.h"
#include "core/support/parallel.h"
#include "core/support/wording.h"
#include "core/verifier/escape_search.h"

#include <algorithm>
#include <atomic>
#include <utility>

namespace amoeboscope {
namespace {

using verifier::EscapeSearch;
using verifier::Subset;

Fault regionFault(Fault::Kind kind, int region, std::vector<int> amoebots, const std::string& predicate) {
    return {kind, region, std::move(amoebots), "Region " + std::to_string(region) + " " + predicate + "."};
}

std::optional<Fault> checkCover(const Structure& structure, std::span<const std::vector<int>> regions) {
    std::vector<bool> covered(structure.size());
    for (int region = 0; region < std::ssize(regions); ++region) {
        if (regions[region].empty())
            return regionFault(Fault::Kind::EmptyRegion, region, {}, "is empty");
        for (const int amoebot : regions[region]) {
            if (amoebot < 0 || amoebot >= structure.size())
                return regionFault(Fault::Kind::UnknownAmoebot, region, {},
                                   "lists amoebot " + std::to_string(amoebot) + ", which does not exist");
            covered[amoebot] = true;
        }
    }
    const int missed = static_cast<int>(std::find(covered.begin(), covered.end(), false) - covered.begin());
    if (missed == structure.size())
        return std::nullopt;
    return Fault{Fault::Kind::Uncovered,
                 -1,
                 {missed},
                 "The amoebot at " + coordinatesOf(structure.cell(missed)) + " lies in no region."};
}

/// Euler's formula, for a connected set.
bool enclosesAHole(const Subset& set) {
    std::ptrdiff_t holes = 1 - std::ssize(set.members());
    for (const int member : set.members()) {
        const Rays near = set.inwards(member);
        holes += int{near.has(east)} + int{near.has(nne)} + int{near.has(nnw)};
        holes -= int{near.has(east) && near.has(nne)} + int{near.has(nne) && near.has(nnw)};
    }
    return holes > 0;
}

Fault holeFault(const Subset& set, int region) {
    std::vector<Cell> cells;
    cells.reserve(set.members().size());
    for (const int member : set.members())
        cells.push_back(set.structure().cell(member));
    const Structure alone(std::move(cells));
    std::vector<int> ring;
    Cell enclosed;
    forEachHole(alone, [&](std::span<const Gap> boundary) {
        if (!ring.empty())
            return;
        enclosed = alone.cell(boundary.front().amoebot) + offset(boundary.front().direction);
        int previous = boundary.back().amoebot;
        for (const Gap& gap : boundary)
            if (std::exchange(previous, gap.amoebot) != gap.amoebot)
                ring.push_back(set.structure().find(alone.cell(gap.amoebot)));
    });
    return regionFault(Fault::Kind::Hole, region, std::move(ring), "has a hole at " + coordinatesOf(enclosed));
}

std::optional<Fault> checkRegion(const Subset& set, EscapeSearch& search, int region, Phase phase) {
    const auto at = [&](int amoebot) { return coordinatesOf(set.structure().cell(amoebot)); };
    if (const int stray = search.findUnreachable(); stray != Structure::none) {
        const int first = set.members().front();
        return regionFault(Fault::Kind::Disconnected, region, {first, stray},
                           "is not connected: no path within it leads from " + at(first) + " to " + at(stray));
    }
    if (enclosesAHole(set))
        return holeFault(set, region);
    if (phase != Phase::Convex)
        return std::nullopt;
    const std::vector<int> path = search.findInSimpleSet();
    if (path.empty())
        return std::nullopt;
    return regionFault(Fault::Kind::EscapingPath, region, path,
                       "is not convex: a shortest path from " + at(path.front()) + " to " + at(path.back()) +
                           " passes " + at(path[1]) + ", outside it");
}

/// Consecutive regions, which one thread checks.
struct Batch {
    int begin = 0;
    int end = 0;
    std::size_t amoebots = 0;
    std::optional<Fault> fault = {};
};

std::vector<Batch> batchesOf(std::span<const std::vector<int>> regions, std::size_t amoebotsEach) {
    std::vector<Batch> batches(1);
    for (int region = 0; region < std::ssize(regions); ++region) {
        if (batches.back().amoebots >= amoebotsEach)
            batches.push_back({region, region});
        ++batches.back().end;
        batches.back().amoebots += regions[region].size();
    }
    return batches;
}

void checkBatch(const Structure& structure, std::span<const std::vector<int>> regions, Phase phase, Batch& batch,
                const Job& job) {
    double done = 0;
    Subset set(structure);
    EscapeSearch search(set, [&] { job.checkpoint(done / static_cast<double>(batch.amoebots)); });
    for (int region = batch.begin; region < batch.end && !batch.fault; ++region) {
        set.assign(regions[region]);
        batch.fault = checkRegion(set, search, region, phase);
        done += static_cast<double>(regions[region].size());
    }
}

} // namespace

std::optional<Fault> verifyRegions(const Structure& structure, std::span<const std::vector<int>> regions, Phase phase,
                                   const Job& job, int threads) {
    constexpr int batchesPerThread = 8;
    job.checkpoint(0);
    if (std::optional<Fault> fault = checkCover(structure, regions))
        return fault;
    if (threads == 0)
        threads = threadsFor(structure.size());
    std::vector<Batch> batches =
        batchesOf(regions, threads == 1 ? SIZE_MAX : 1 + structure.size() / (threads * batchesPerThread));
    std::optional<Fault> first;
    // Batches start in order, so those not yet started come after the fault and can be skipped.
    std::atomic<bool> found = false;
    inParallelInOrder(
        batches.size(), threads, job,
        [&](std::size_t index, const Job& part) {
            if (!found)
                checkBatch(structure, regions, phase, batches[index], part);
        },
        [&](std::size_t index) {
            if (batches[index].fault && !found.exchange(true))
                first = batches[index].fault;
        });
    return first;
}

std::vector<int> findEscapingPath(const Structure& structure, std::span<const int> region, const Job& job) {
    if (region.empty())
        return {};
    Subset set(structure);
    set.assign(region);
    EscapeSearch search(set, [&] { job.checkpoint(0); });
    const bool simple = search.findUnreachable() == Structure::none && !enclosesAHole(set);
    return simple ? search.findInSimpleSet() : search.findInAnySet();
}

} // namespace amoeboscope
