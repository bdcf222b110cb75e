#include "core/direct/direct_engine.h"
#include "core/generators/generators.h"
#include "core/grid/topology.h"
#include "core/merging/merging.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/fixtures.h"
#include "tests/support/greedy_merging.h"
#include "tests/support/ladders.h"

#include <cstdio>
#include <ctime>
#include <functional>
#include <numeric>

namespace amoeboscope::benchmarks {
namespace {

/// One row per count, with its time over that of the row before.
void timeMerging(const std::string& name, const std::vector<int>& counts, const std::function<Structure(int)>& make) {
    double before = 0;
    for (const int count : counts) {
        const Structure structure = make(count);
        const Regions regions = findRegions(structure, decomposeDirectly(structure).back());
        // Short runs are repeated, since noise in them would show in the ratio.
        double seconds = std::numeric_limits<double>::infinity();
        int merged = 0;
        for (const std::clock_t first = std::clock(); std::clock() - first < CLOCKS_PER_SEC / 2;) {
            const std::clock_t start = std::clock();
            merged = mergeAndVerify(structure, regions, 1).count();
            seconds = std::min(seconds, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
        }
        std::printf("%-13s %9d %8d %9d %8d %14.3f", name.c_str(), structure.size(), countHoles(structure),
                    regions.count(), merged, seconds);
        if (before > 0)
            std::printf(" %7.1f", seconds / before);
        std::printf("\n");
        before = seconds;
    }
}

/// Ten times the amoebots may take at most fifteen times as long. Unless kinds are named, it takes all of them and a
/// ladder along each axis.
void mergingSpeed(const Workload& workload) {
    const std::vector<int> counts =
        workload.counts == Workload().counts ? std::vector{1000, 10'000, 100'000} : workload.counts;
    const bool all = workload.kinds == Workload().kinds;
    std::printf("%-13s %9s %8s %9s %8s %14s %7s\n", "kind", "amoebots", "holes", "regions", "merged", "processor s",
                "ratio");
    for (const Generator& generator : generators())
        if (all || std::ranges::count(workload.kinds, generator.id) > 0)
            timeMerging(std::string(generator.id), counts, [&](int count) { return generate(generator, {count}); });
    for (int axis = 0; all && axis < 3; ++axis)
        timeMerging(std::string("ladder-") + "xyz"[axis], counts,
                    [&](int count) { return testing::transformed(testing::ladderOf({}, count), axis, false); });
}
AMOEBOSCOPE_BENCHMARK("merge", mergingSpeed);

/// On structures of its own, since twenty greedy passes over a large one would take hours.
void mergingAgainstGreedy(const Workload& /*workload*/) {
    constexpr int passes = 20;
    std::printf("%-13s %10s %8s %11s %11s %8s %7s %6s\n", "kind", "structures", "regions", "greedy mean", "greedy best",
                "merged", "better", "worse");
    for (const Generator& generator : generators()) {
        struct {
            int structures = 0, regions = 0, allPasses = 0, best = 0, merged = 0, better = 0, worse = 0;
        } sums;
        for (const auto& [count, seeds] : {std::pair{100, 40}, {300, 20}, {1000, 4}, {3000, 1}}) {
            for (int seed = 1; seed <= seeds; ++seed) {
                const Structure structure = generate(generator, {count, static_cast<std::uint64_t>(seed)});
                const Regions regions = findRegions(structure, decomposeDirectly(structure).back());
                const std::vector<int> greedy = testing::greedyCounts(structure, regions.amoebots, passes);
                const int best = std::ranges::min(greedy);
                const int merged = mergeAndVerify(structure, regions, seed).count();
                ++sums.structures;
                sums.regions += regions.count();
                sums.allPasses += std::accumulate(greedy.begin(), greedy.end(), 0);
                sums.best += best;
                sums.merged += merged;
                sums.better += int{merged < best};
                sums.worse += int{merged > best};
            }
        }
        std::printf("%-13s %10d %8d %11d %11d %8d %7d %6d\n", std::string(generator.id).c_str(), sums.structures,
                    sums.regions, sums.allPasses / passes, sums.best, sums.merged, sums.better, sums.worse);
    }
}
AMOEBOSCOPE_BENCHMARK("merge-quality", mergingAgainstGreedy);

} // namespace
} // namespace amoeboscope::benchmarks
